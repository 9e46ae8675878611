// Following which whole numbers are floats: see `runtime/whole-floats.ts`. What the source shows is known
// everywhere. Variables and the results of operators are followed only in code that runs once.
import { looksLikeNumber } from '../runtime/convert.ts';
import { isInteger, smallLimit } from '../runtime/numbers.ts';
import {
  holdsFloat,
  isFloatPower,
  noteFloat,
  noteFloatElements,
  noteStored,
  worksInFloats,
} from '../runtime/whole-floats.ts';
import type { Expression } from '../syntax/ast.ts';
import { givesFloat } from '../syntax/floats.ts';
import type { Operand, Origin } from './emitter.ts';
import { remainderOf } from './folding.ts';
import { originOf } from './operands.ts';
import { choicesOf } from './remembered-constants.ts';
import { flatten, identityOf, isSingle, sigilOf, unwrap } from './shapes.ts';
import type { Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

const followsFloats = (unit: Unit): boolean => !unit.isHot && !unit.usesInteger;
const isVariable = ({ variable, chosen }: Operand): boolean => variable !== undefined || chosen !== undefined;
const isIntegerLiteral = ({ literal, isFloat, floatness }: Operand): boolean =>
  !isFloat &&
  floatness === undefined &&
  isInteger(literal) &&
  !(typeof literal === 'number' && Math.abs(literal) >= smallLimit);

const floatIf = (result: Operand, condition: string): Operand =>
  result.with({ floatness: `typeof ${result}==="number"&&(${condition})` });

/** The whole floats among the constants that a choice can give. */
function floatConstantsIn(written: Expression | undefined): number[] {
  const node = written && remainderOf(written);
  if (node?.kind !== 'constant') return node ? choicesOf(node).flatMap(floatConstantsIn) : [];
  return node.isFloat && Number.isInteger(node.value) ? [Number(node.value)] : [];
}

/** JS for whether the operand is known to be a float. */
function floatnessOf(unit: Unit, operand: Operand): string {
  if (operand.isFloat) return 'true';
  const tests = floatConstantsIn(operand.written).map((value) => `${operand}===${value}`);
  if (isVariable(operand)) tests.push(unit.call(holdsFloat, ...originOf(unit, operand), operand));
  return [operand.floatness ?? 'false', ...tests].join('||');
}

/** JS for whether each is a float, unless that can make no difference or is known already. */
export function floatnessOfBoth(unit: Unit, operands: [Operand, Operand]): string[] | undefined {
  const isOpen = (operand: Operand): boolean =>
    isVariable(operand) || (operand.floatness ?? operand.written) !== undefined;
  if (!followsFloats(unit) || operands.some(isIntegerLiteral) || !operands.some(isOpen)) return undefined;
  return operands.map((operand) => floatnessOf(unit, operand));
}

/** Notes that the variables among `operands` have been used as floats, if `condition` holds. */
export function noteUsedAsFloats(unit: Unit, operands: Operand[], condition = 'true'): void {
  if (!followsFloats(unit)) return;
  for (const operand of operands.filter(isVariable))
    unit.line(`if(${condition})${unit.call(noteFloat, ...originOf(unit, operand), operand)};`);
}

/** Call with the result of an operator. `startsAtZero` is for `+=` and `-=`, which take undef for an integer. */
export function afterOperator(
  unit: Unit,
  operator: string,
  [left, right]: [Operand, Operand],
  result: Operand,
  startsAtZero: boolean,
): Operand {
  if (!followsFloats(unit) || !/^([-+*/<>]|[<>=!]=|<=>|\*\*|atan2)$/.test(operator)) return result;
  const isAlways = operator === '/' || operator === 'atan2';
  const test = operator === '**' ? isFloatPower : worksInFloats;
  if (result.literal !== undefined)
    return /^[-+*/]/.test(operator) && test(left.literal, right.literal)
      ? result.with({ isFloat: true })
      : result;
  const condition = isAlways ? 'true' : unit.call(test, startsAtZero ? `${left}??0` : left, right);
  if (isAlways || !(isIntegerLiteral(left) || isIntegerLiteral(right)))
    noteUsedAsFloats(unit, [left, right], condition);
  return /^[<>=!]/.test(operator) ? result : floatIf(result, condition);
}

/** The right operand of a comparison as the next one in a chain finds it. */
export function afterComparison(unit: Unit, left: Operand, right: Operand): Operand {
  if (!followsFloats(unit)) return right;
  return right.with({
    floatness: `${right.floatness ?? false}||${unit.call(looksLikeNumber, right)}&&${unit.call(worksInFloats, left, right)}`,
  });
}

/** Call with the result of an operator of one operand. `abs` and `++` make an integer of a float if they can. */
export function afterUnary(unit: Unit, operator: string, operand: Operand, result: Operand): Operand {
  if (!followsFloats(unit)) return result;
  const isStep = operator === '++' || operator === '--';
  const isNoInteger = unit.call(worksInFloats, isStep ? `${operand}??0` : operand, 0);
  if (operator === 'abs' || operator === '++') return floatIf(result, isNoInteger);
  // A variable is asked now, since a later operator may use it as a float.
  const wasFloat = floatnessOf(unit, operand);
  return floatIf(result, `${isNoInteger}||${isVariable(operand) ? unit.hold(wasFloat) : wasFloat}`);
}

/** Call once `value`, which `source` gave, has been stored in `target`. */
export function noteAssigned(
  unit: Unit,
  target: () => Origin | undefined,
  value: Operand,
  source?: Expression,
): void {
  if (!followsFloats(unit)) return;
  const isFloat = value.isFloat || (source !== undefined && givesFloat(remainderOf(source)));
  if (value.literal !== undefined && !(isFloat && Number.isInteger(value.literal))) return;
  const origin = isFloat || value.floatness !== undefined ? target() : undefined;
  if (origin) unit.run(noteStored, ...origin, value, `${isFloat || value.floatness}`);
}

/** The origin of a scalar variable that has a name. */
export function originOfVariable(unit: Unit, node: Expression): Origin | undefined {
  const variable = node.kind === 'my' ? node.lexical : identityOf(node);
  return variable && sigilOf(node) === '$' ? [unit.constant(variable), 'undefined'] : undefined;
}

/** Call after a list assignment, for the constants such as `1.0` in it. */
export function noteAssignedConstants(unit: Unit, targets: Expression[], source: Expression): void {
  if (!followsFloats(unit)) return;
  const items = flatten([source]);
  const floats = items.flatMap((item, index): [number, number][] =>
    item.kind === 'constant' && item.isFloat && Number.isInteger(item.value)
      ? [[index, Number(item.value)]]
      : [],
  );
  if (floats.length === 0 || targets.length === 0 || !items.every(isSingle)) return;
  const [first] = targets;
  if (sigilOf(first) === '@' && (first.kind === 'my' || identityOf(first))) {
    const array: Expression = first.kind === 'my' ? { kind: 'lexical', lexical: first.lexical } : first;
    unit.run(noteFloatElements, emitVariable(unit, array), unit.constant(floats));
  } else if (targets.every(isSingle))
    for (const [index, value] of floats.filter(([index]) => index < targets.length))
      noteAssigned(
        unit,
        () => originOfVariable(unit, unwrap(targets[index])),
        unit.literal(value),
        items[index],
      );
}
