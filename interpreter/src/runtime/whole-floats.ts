// Where it matters that a whole number is a float to perl: `1.0 + 1e18` is an integer, and `1 + 1e18` is not.
// The value cannot say, so the compiler does (`compiler/floatness.ts`), with the help of the notes kept here.
import {
  type BinaryOperation,
  isAddend,
  isFloat,
  isLargeAddend,
  isNeverInteger,
  takesTwoFloats,
} from './arithmetic.ts';
import { PerlArray } from './array.ts';
import { looksLikeNumber } from './convert.ts';
import { fromBigInt, isInteger, type Numeric, parseNumber } from './numbers.ts';
import { afterNumifying } from './numified.ts';
import { isString, textOf } from './strings.ts';
import { Dual, type Value } from './value.ts';

/** The number that a value holds already. A string holds none until it has been used as one. */
function heldNumber(value: Value): Numeric | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'boolean') return Number(value);
  return value instanceof Dual && looksLikeNumber(value) ? value.number : undefined;
}

const numberIn = (value: Value): Numeric | undefined =>
  isString(value) ? parseNumber(textOf(value)).value : heldNumber(value);

/** Whether perl cannot take both for integers, so that it converts them to floats and gives a float. */
export function worksInFloats(left: Value, right: Value): boolean {
  if (isLargeAddend(left) && isLargeAddend(right)) return false;
  return [left, right].some((value) => isNeverInteger(value) || !isInteger(numberIn(value)));
}

/** Of the powers of integers, those with a negative exponent or of a power of two are floats too. */
export const isFloatPower = (base: Value, exponent: Value): boolean =>
  worksInFloats(base, exponent) || numberIn(exponent)! < 0 || isPowerOfTwo(Number(numberIn(base)));

export const isPowerOfTwo = (base: number): boolean =>
  base === 0 || Number.isInteger(Math.log2(Math.abs(base)));

/** By variable and subscript. A note holds for as long as the number is the same. */
const floatsHeld = new WeakMap<object, Map<Value, number>>();

const placeIn = (holder: object, key: Value): Value =>
  holder instanceof PerlArray && holder.magic === undefined ? holder.normalize(key as number) : key;

/** For a variable that has been used as a float. */
export function noteFloat(holder: object | undefined, key: Value, value: Value): void {
  const number = numberIn(value);
  // An integer that a float cannot hold stays an integer.
  if (holder === undefined || !Number.isInteger(Number(number)) || BigInt(Number(number)) !== BigInt(number!))
    return;
  if (!floatsHeld.has(holder)) floatsHeld.set(holder, new Map());
  floatsHeld.get(holder)!.set(placeIn(holder, key), Number(number));
}

export function noteStored(holder: object | undefined, key: Value, value: Value, isFloat: boolean): void {
  if (isFloat) noteFloat(holder, key, value);
  else if (holder !== undefined) floatsHeld.get(holder)?.delete(placeIn(holder, key));
}

export function noteFloatElements(array: PerlArray, floats: [index: number, value: number][]): void {
  floatsHeld.set(array, new Map(floats));
}

export function holdsFloat(holder: object | undefined, key: Value, value: Value): boolean {
  const noted = holder && floatsHeld.get(holder)?.get(placeIn(holder, key));
  return noted !== undefined && noted === Number(heldNumber(value));
}

/** These have a way of their own with two floats. */
export const mindsFloats = (operator: string): boolean => /^([-+<>]|[<>=!]=)$/.test(operator);

type FloatOperation = (
  left: Value,
  right: Value,
  assigning?: boolean,
  isLeftFloat?: boolean,
  isRightFloat?: boolean,
) => Value;

/** A quotient is said to be a float, but one that only an integer can hold is not. */
const isTakenForFloat = (value: Value, isSaid: boolean): boolean =>
  isSaid ? typeof value !== 'bigint' || BigInt(Number(value)) === value : isFloat(value);

/** `operation`, made to take word of which operands are floats. `known` is what the source shows. */
export function withFloats(
  operator: string,
  operation: BinaryOperation,
  known: [left: boolean, right: boolean],
): FloatOperation {
  if (!mindsFloats(operator)) return operation;
  return (left, right, assigning, isLeftFloat = known[0], isRightFloat = known[1]) => {
    if (!isTakenForFloat(left, isLeftFloat) || !isTakenForFloat(right, isRightFloat))
      return operation(left, right, assigning);
    const [first, second] = [Number(heldNumber(left)), Number(heldNumber(right))];
    if ((operator === '+' || operator === '-') && isAddend(first) && isAddend(second))
      return fromBigInt(operator === '+' ? BigInt(first) + BigInt(second) : BigInt(first) - BigInt(second));
    const result = operation(left, right, assigning);
    // Then neither has been used as an integer.
    return takesTwoFloats(operator, [first, second]) ? afterNumifying(result, undefined) : result;
  };
}
