// A constant that is no number warns only the first time that it is used as one, as a variable does.
import { looksLikeNumber } from '../runtime/convert.ts';
import { numified } from '../runtime/numified.ts';
import { readOnlyScalar } from '../runtime/scalar.ts';
import { isString, type PerlString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression } from '../syntax/ast.ts';
import { Operand } from './emitter.ts';
import { foldedValue, remainderOf } from './folding.ts';
import { flatten, soleExpression } from './shapes.ts';
import type { Unit } from './unit.ts';

const isNoNumber = (value: Value): value is PerlString => isString(value) && !looksLikeNumber(value);

/** The expressions that this one can pass on as they are. */
export function choicesOf(node: Expression): Expression[] {
  switch (node.kind) {
    case 'conditional':
      return [node.whenTrue, node.whenFalse];
    case 'logical':
      return [node.left, node.right];
    case 'listSlice':
      return flatten([node.list]);
    case 'builtin':
      return node.name === 'scalar' ? node.arguments : [];
    case 'do': {
      const body = soleExpression(node.body);
      return body ? [body] : [];
    }
    default:
      return [];
  }
}

function constantsIn(written: Expression): PerlString[] {
  const value = foldedValue(written);
  if (value === undefined) return choicesOf(remainderOf(written)).flatMap(constantsIn);
  return isNoNumber(value) ? [value] : [];
}

const mostRemembered = 4;

/** An operand that is about to be used as a number, made to remember that in code that can run again. */
export function remembering(unit: Unit, operand: Operand): Operand {
  if (unit.loopDepth === 0 && !unit.isSub) return operand;
  const { literal, written, isSuspect, wasNumified } = operand;
  if (isNoNumber(literal)) {
    const scalar = unit.constant(readOnlyScalar(literal));
    const numify = (): string => unit.call(numified, scalar);
    return new Operand(unit.variable(`${scalar}.get()`), 'defined').with({ isSuspect, wasNumified, numify });
  }
  const constants = written && literal === undefined ? constantsIn(written) : [];
  return constants.length > mostRemembered
    ? operand
    : constants.reduce((sofar, constant) => rememberingOne(unit, sofar, constant), operand);
}

function rememberingOne(unit: Unit, operand: Operand, constant: PerlString): Operand {
  const scalar = unit.constant(readOnlyScalar(constant));
  const isIt = unit.hold(`${operand}===${unit.literal(constant)}`);
  const marks = [operand.numify, () => `${isIt}&&${unit.call(numified, scalar)}`];
  return operand.with({
    code: unit.variable(`${isIt}?${scalar}.get():${operand}`),
    type: operand.type === 'any' ? 'any' : 'defined',
    numify: () => marks.flatMap((mark) => mark?.() ?? []).join(),
  });
}
