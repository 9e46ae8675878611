// Working out operators on constants while parsing, as perl does. What might warn or die is left for run time.
import {
  add,
  type BinaryOperation,
  divide,
  modulo,
  multiply,
  power,
  subtract,
} from '../runtime/arithmetic.ts';
import { compiling, Hint } from '../runtime/hints.ts';
import { concatenate, isString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { withFloats, worksInFloats } from '../runtime/whole-floats.ts';
import type { BinaryOperator, Expression } from './ast.ts';
import { givesFloat } from './floats.ts';
import { withoutParentheses } from './nodes.ts';

const arithmetic: Partial<Record<BinaryOperator, BinaryOperation>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': modulo,
  '**': power,
};

const isPlainNumber = (value: Value): boolean => typeof value === 'number' || typeof value === 'bigint';

function foldedValue(operator: BinaryOperator, left: Value, right: Value, floats: [boolean, boolean]): Value {
  if (operator === '.')
    return isString(left) && isString(right) && !compiling.hints.has(Hint.bytes)
      ? concatenate(left, right)
      : undefined;
  if (!isPlainNumber(left) || !isPlainNumber(right) || compiling.hints.has(Hint.integer)) return undefined;
  if ((operator === '/' || operator === '%') && Math.abs(Number(right)) < 1) return undefined;
  // `pow` would load libm.
  if (
    operator === '**' &&
    !(Number.isInteger(left) && Number.isInteger(right) && Number(right) >= 0 && Number(right) <= 64)
  )
    return undefined;
  const operation = arithmetic[operator];
  return operation && withFloats(operator, operation, floats)(left, right);
}

export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  const [first, second] = [withoutParentheses(left), withoutParentheses(right)];
  const areConstant =
    first.kind === 'constant' && second.kind === 'constant' && !first.bareword && !second.bareword;
  const node: Expression = { kind: 'binary', operator, left, right };
  if (!areConstant) return node;
  const value = foldedValue(operator, first.value, second.value, [givesFloat(first), givesFloat(second)]);
  if (value === undefined) return node;
  const isFloat = givesFloat(node) || (/^[-+*]$/.test(operator) && worksInFloats(first.value, second.value));
  return { kind: 'constant', value, isFolded: true, isFloat };
}
