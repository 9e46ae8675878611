// Unary and binary operators.
import { smartMatch } from '../builtins/smartmatch.ts';
import {
  add,
  type BinaryOperation,
  divide,
  integerArithmetic,
  modulo,
  multiply,
  negate,
  power,
  subtract,
} from '../runtime/arithmetic.ts';
import {
  bitwiseOperations,
  complement,
  isStringUsedAsNumber,
  neutralBits,
  withNumber,
} from '../runtime/bitwise.ts';
import { comparisonOperations, integerComparisons, isInstanceOf, logicalNot } from '../runtime/comparison.ts';
import { concat, mutationOperand, repeat } from '../runtime/concatenation.ts';
import { toBoolean, toPerlString } from '../runtime/convert.ts';
import { alreadyNumified } from '../runtime/numified.ts';
import type { Value } from '../runtime/value.ts';
import type { BinaryOperator, Expression, Node } from '../syntax/ast.ts';
import { describeOperator } from '../syntax/descriptions.ts';
import { emitCondition, truthOf } from './conditions.ts';
import { emitReference } from './constructors.ts';
import { Operand, quote } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { concatenationPath, fastPath, guarded, hasType, jsComparisons } from './fast-paths.ts';
import { emitModularProduct } from './modular-products.ts';
import { emitPlace } from './places.ts';
import { isAggregate, isInert, isPlainLexical, isPlainVariable, unwrap } from './shapes.ts';
import { isFolded } from './undefined-names.ts';
import type { Unit } from './unit.ts';
import { lexicalVariable } from './variables.ts';

const operations: Record<string, BinaryOperation> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': modulo,
  '**': power,
  '.': concat,
  x: repeat,
  isa: isInstanceOf,
  '~~': (left, right) => smartMatch(left, right),
  ...bitwiseOperations,
  ...comparisonOperations,
};

const integerOperations: Partial<typeof operations> = { ...integerArithmetic, ...integerComparisons };

// These convert their left operand first; the numeric operators start with the right.
const leftToRight = new Set([
  '.',
  '&',
  '|',
  '^',
  '&.',
  '|.',
  '^.',
  'lt',
  'gt',
  'le',
  'ge',
  'eq',
  'ne',
  'cmp',
]);
function describe(unit: Unit, operator: string): string {
  const description = describeOperator(operator);
  if (/^[&|^]$/.test(operator) && unit.hints.hasFeature('bitwise')) return `numeric ${description}`;
  const isIntegerOperation = unit.usesInteger && operator in integerOperations && operator !== '**';
  return isIntegerOperation ? `integer ${description.replace('numeric ', '')}` : description;
}

// `$x += 1` and `$x .= "a"` take an undefined `$x` without a warning.
const undefinedStarts: Record<string, string | undefined> = {
  '+': '0',
  '-': '0',
  '.': '""',
  '|.': '""',
  '^.': '""',
};

function assignedOperand(unit: Unit, operator: string, left: Operand, right: Operand): string {
  const operand = unit.call(mutationOperand, left, quote(`${operator}=`));
  const start = /^[|^]$/.test(operator) ? unit.call(neutralBits, right) : undefinedStarts[operator];
  return start === undefined ? operand : `${operand}??${start}`;
}

/** Whether both were read from one named variable. */
const isRepeated = (left: Operand, right: Operand): boolean =>
  left.variable !== undefined && left.variable === right.variable;

/** JS for an operator's result, whatever its operands are. */
function generalForm(
  unit: Unit,
  operator: BinaryOperator,
  left: Operand,
  right: Operand,
  assigning: boolean,
): string {
  const operate = (unit.usesInteger ? integerOperations[operator] : undefined) ?? operations[operator];
  const isNumeric = /^(?:[-+*/%<>=!]+|[&|^])$/.test(operator);
  const isQuiet = assigning && /^([-+.|^]|[|^]\.)$/.test(operator);
  const operands = [
    isQuiet ? Object.assign(new Operand(left.code, 'defined'), { isQuiet: operator === '.' }) : left,
    right,
  ];
  const isReused = isNumeric && (isRepeated(left, right) || left.wasNumified) && !/^[&|^]$/.test(operator);
  const first = assigning ? assignedOperand(unit, operator, left, right) : left;
  const call = unit.perform(
    describe(unit, operator),
    leftToRight.has(operator) ? operands : operands.reverse(),
    operate,
    isReused ? unit.call(alreadyNumified, first) : first,
    right,
    ...(assigning ? ['true'] : []),
  );
  if (!isNumeric && operator !== 'x') return call;
  return unit.numifying(call, isNumeric && !assigning ? [left, right] : [right]);
}

/** `assigning` is for `+=` and the like. */
export function applyOperator(
  unit: Unit,
  operator: BinaryOperator,
  left: Operand,
  right: Operand,
  assigning = false,
): Operand {
  if (operator === 'xor') return unit.hold(`(${truthOf(unit, left)})!==(${truthOf(unit, right)})`, 'boolean');
  const general = generalForm(unit, operator, left, right, assigning);
  const fast = unit.isHot ? fastPath(unit, operator, left, right) : undefined;
  const isCertainBoolean = left.isPrimitive && right.isPrimitive && jsComparisons[operator] !== undefined;
  return unit.hold(fast ? guarded(fast, general) : general, isCertainBoolean ? 'boolean' : 'any');
}

/** JS for the truth of `<`, `eq` or one of their kin, in code that can run often. */
export function emitComparison(unit: Unit, { operator, left, right }: Node<'binary'>): string {
  const operands = emitOperands(unit, left, right);
  const general = unit.call(toBoolean, generalForm(unit, operator, ...operands, false));
  return `(${guarded(fastPath(unit, operator, ...operands)!, general)})`;
}

/** A variable on the left is read after the right side has run, as in perl: `$x + ($x = 5)` is 10. */
function emitOperands(unit: Unit, leftNode: Expression, rightNode: Expression): [Operand, Operand] {
  if (!isPlainVariable(unwrap(leftNode)) || isInert(rightNode))
    return [emitOperand(unit, leftNode), emitOperand(unit, rightNode)];
  const right = emitOperand(unit, rightNode);
  return [emitScalar(unit, leftNode), right];
}

export function emitOperand(unit: Unit, node: Expression): Operand {
  const operand = emitScalar(unit, node);
  operand.isQuiet ||= operand.literal === undefined && unit.mayWarnOfUndefined && isFolded(node);
  return operand;
}

/** Fetching a tied variable on the right can change a plain one on the left, which perl reads last. */
function emitVariableConcatenation(unit: Unit, leftNode: Node<'lexical'>, rightNode: Expression): Operand {
  const [early, right] = [emitScalar(unit, leftNode), emitScalar(unit, rightNode)];
  const { name, boxed } = lexicalVariable(unit, leftNode.lexical);
  const late = unit.either(
    boxed,
    early.code,
    `typeof ${name}.value==="object"?${early}:${name}.value`,
    early.code,
  );
  return applyOperator(unit, '.', unit.hold(late).named(early.name), right);
}

function emitSmartOperand(unit: Unit, node: Expression): Operand {
  node = unwrap(node);
  if (isAggregate(node)) return emitReference(unit, node);
  if (node.kind === 'arraySlice' || node.kind === 'hashSlice')
    return emitScalar(unit, { kind: 'anonymousArray', items: [node] });
  if (node.kind !== 'match' || node.target.kind !== 'global' || node.target.glob.name !== '_')
    return emitScalar(unit, node);
  return emitScalar(unit, { kind: 'quoteRegex', pattern: node.pattern });
}

/** A variable whose string a bit operator has used as a number is a number to the next bit operator. */
function emitBitOperation(unit: Unit, { operator, left, right }: Node<'binary'>): Operand {
  const operands = emitOperands(unit, left, right);
  const result = applyOperator(unit, operator, ...operands);
  [left, right].map(unwrap).forEach((node, side) => {
    if (node.kind !== 'lexical' || operands[side].type !== 'any') return;
    const place = emitPlace(unit, node);
    const { name, boxed } = place.variable!;
    const isUsed = unit.call(
      isStringUsedAsNumber,
      unit.either(boxed, name, `${name}.value`),
      operands[1 - side],
    );
    unit.braces(`if(typeof ${operands[side]}!=="number"&&${isUsed})`, () =>
      place.set(unit.hold(unit.call(withNumber, place.get()), 'defined')),
    );
  });
  return result;
}

export function emitBinary(unit: Unit, node: Node<'binary'>): Operand {
  const { operator, left, right } = node;
  const fused = emitModularProduct(unit, node);
  if (fused !== undefined) return fused;
  if (/^[&|^]$/.test(operator)) return emitBitOperation(unit, node);
  if (operator === '.' && isPlainLexical(left) && isPlainVariable(right))
    return emitVariableConcatenation(unit, left, right);
  if (operator !== '~~') return applyOperator(unit, operator, ...emitOperands(unit, left, right));
  unit.scope.expectMatch();
  return applyOperator(unit, operator, emitSmartOperand(unit, left), emitSmartOperand(unit, right));
}

export function emitComparisonChain(unit: Unit, { operators, operands }: Node<'comparisonChain'>): Operand {
  const result = unit.variable();
  const compareFrom = (index: number, left: Operand): void => {
    const right = emitScalar(unit, operands[index + 1]);
    const outcome = applyOperator(unit, operators[index], left, right);
    unit.line(`${result}=${outcome};`);
    if (index + 1 < operators.length)
      unit.braces(`if(${truthOf(unit, outcome)})`, () => {
        right.wasNumified = /^[<>=!]/.test(operators[index]);
        compareFrom(index + 1, right);
      });
  };
  compareFrom(0, emitScalar(unit, operands[0]));
  return new Operand(result);
}

function concatAll(values: Value[]): Value {
  return values.reduce((text, value, index) => concat(text, value, index > 1));
}

export function emitInterpolation(unit: Unit, nodes: Expression[]): Operand {
  if (nodes.length === 0) return unit.literal('');
  const parts = [
    ...(nodes.length > 1 ? emitOperands(unit, nodes[0], nodes[1]) : [emitScalar(unit, nodes[0])]),
  ];
  for (const node of nodes.slice(2)) parts.push(emitScalar(unit, node));
  const general =
    parts.length === 1
      ? unit.perform('string', parts, toPerlString, parts[0])
      : parts.length === 2
        ? unit.perform(describeOperator('.'), parts, concat, ...parts)
        : `(${unit.operation(describeOperator('.'), parts)},${unit.call(concatAll, `[${parts}]`)})`;
  return unit.hold(unit.isHot ? guarded(concatenationPath(unit, parts), general) : general, 'defined');
}

export function emitUnary(unit: Unit, { operator, operand: node }: Node<'unary'>): Operand {
  if (operator === '!' && unwrap(node).kind === 'logical')
    return unit.hold(`!(${emitCondition(unit, node)})`, 'boolean');
  const operand = emitScalar(unit, node);
  if (operator === '!') {
    if (operand.isPrimitive) return unit.hold(`!(${truthOf(unit, operand)})`, 'boolean');
    return unit.hold(`typeof ${operand}==="boolean"?!${operand}:${unit.call(logicalNot, operand)}`);
  }
  if (operator !== '-') {
    const description = operator === '~' ? "1's complement (~)" : "string 1's complement (~)";
    return unit.hold(
      `(${unit.operation(description, [operand])},${unit.call(complement, operand, quote(operator))})`,
    );
  }
  const start = unit.operation(`${unit.usesInteger ? 'integer ' : ''}negation (-)`, [operand]);
  const general = `(${start},${unit.numifying(unit.call(negate, operand, `${unit.usesInteger}`), [operand])})`;
  return unit.hold(
    unit.usesInteger
      ? general
      : guarded({ guards: hasType(operand, 'number'), result: `${operand}===0?0:-${operand}` }, general),
  );
}
