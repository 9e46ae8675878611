// The comparison operators.
import { type BinaryOperation, numericOperation, onIntegers, overloadable } from './arithmetic.ts';
import { toBoolean, toPerlString } from './convert.ts';
import { Hint } from './hints.ts';
import { findMethod, inheritsFrom } from './inheritance.ts';
import { callMethod } from './methods.ts';
import type { Numeric } from './numbers.ts';
import { orderTests } from './order.ts';
import { applyUnary, notOverloaded } from './overload.ts';
import { Referent } from './referent.ts';
import { currentSite } from './site.ts';
import { compareStrings, isString, type PerlString, textOf } from './strings.ts';
import { internalBytes } from './utf8.ts';
import type { Value } from './value.ts';

/** -1, 0 or 1; NaN if either is NaN. */
export function compareNumbers(left: Numeric, right: Numeric): number {
  // An integer meets an NV that is no exact integer as an NV: 9007199254740993 == 9007199254740992.0.
  if (typeof left !== typeof right) [left, right] = [Number(left), Number(right)];
  return left < right ? -1 : left > right ? 1 : left === right ? 0 : NaN;
}

/** A string operand, which under `use bytes` is its internal bytes. */
export function toStringOperand(value: Value): PerlString {
  const string = toPerlString(value);
  return typeof string !== 'string' && currentSite().hints.has(Hint.bytes) ? internalBytes(string) : string;
}

export const compareAsStrings = (left: Value, right: Value): number =>
  compareStrings(toStringOperand(left), toStringOperand(right));

const comparisons = [
  ...orderTests,
  ['<=>', 'cmp', (order: number) => (Number.isNaN(order) ? undefined : order)],
] as const;

/** By operator, numeric and textual alike. */
export const comparisonOperations: Record<string, BinaryOperation> = {};

/** The numeric ones under `use integer`. */
export const integerComparisons: Record<string, BinaryOperation> = {};

for (const [numeric, textual, judge] of comparisons) {
  comparisonOperations[numeric] = numericOperation(numeric, (left, right) =>
    judge(compareNumbers(left, right)),
  );
  comparisonOperations[textual] = overloadable(textual, (left, right) =>
    judge(compareAsStrings(left, right)),
  );
  integerComparisons[numeric] = onIntegers(numeric, (left, right) => judge(compareNumbers(left, right)));
}

/** Two character strings are equal just if their texts are, which spares the search for overloading. */
function withTextShortcut(operator: 'eq' | 'ne'): void {
  const general = comparisonOperations[operator];
  comparisonOperations[operator] = (left, right) =>
    isString(left) && isString(right) && !currentSite().hints.has(Hint.bytes)
      ? (textOf(left) === textOf(right)) === (operator === 'eq')
      : general(left, right);
}

withTextShortcut('eq');
withTextShortcut('ne');

export function logicalNot(value: Value): Value {
  const overloaded = typeof value === 'object' ? applyUnary('!', value) : notOverloaded;
  return overloaded === notOverloaded ? !toBoolean(value) : overloaded;
}

/** The `isa` operator. */
export function isInstanceOf(object: Value, className: Value): boolean {
  if (!(object instanceof Referent) || object.blessing === undefined) return false;
  if (findMethod(object.blessing, 'isa')?.template) return toBoolean(callMethod(object, 'isa', [className]));
  return inheritsFrom(object.blessing, textOf(toPerlString(className)));
}
