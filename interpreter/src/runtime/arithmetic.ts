// The arithmetic operators. Emitted code handles small JS numbers itself and calls these for the rest.
import { pow } from '../os/libm.ts';
import { isLargeInteger, smallRemainder, toBigInt, wrappedResult } from './bits.ts';
import { looksLikeNumber, toIV, toNumeric, toPerlString } from './convert.ts';
import { die } from './errors.ts';
import {
  fromBigInt,
  isInteger,
  isLargeWholeFloat,
  ivMax,
  ivMin,
  type Numeric,
  smallLimit,
  uvMax,
} from './numbers.ts';
import { isIntegerZero, noteUsedAsInteger } from './numified.ts';
import { applyBinary, applyUnary, notOverloaded } from './overload.ts';
import { concatenate, isString, sliceString, textOf } from './strings.ts';
import { Dual, NumifiedString, type Value } from './value.ts';

/** `assigning` is true for `+=` and the like. */
export type BinaryOperation = (left: Value, right: Value, assigning?: boolean) => Value;

/** Adds overloading to an operation. */
export function overloadable(
  operator: string,
  operate: (left: Value, right: Value) => Value,
): BinaryOperation {
  return (left, right, assigning) => {
    if (typeof left === 'object' || typeof right === 'object') {
      const result = applyBinary(operator, left, right, assigning);
      if (result !== notOverloaded) return result;
    }
    return operate(left, right);
  };
}

/** Undef, "5." and a string that is no number count as floats, whatever their values. */
export function isNeverInteger(value: Value): boolean {
  if (value === undefined || value instanceof NumifiedString) return true;
  if (value instanceof Dual) return /^\s*[-+]?\d*\.\d*\s*$/.test(textOf(value.string));
  return isString(value) && (!looksLikeNumber(value) || /\.\d*\s*$/.test(textOf(value)));
}

/** Whether the value itself shows that it is a float. */
export const isFloat = (value: Value): boolean =>
  typeof value === 'boolean' ||
  (value instanceof Dual && /^\s*[-+]?\d*(\.\d*|[.\d]+e[-+]?\d+)\s*$/i.test(textOf(value.string))) ||
  (typeof value === 'number' && !(Number.isInteger(value) && Math.abs(value) < smallLimit));

/** Whether the operator takes two floats as they are. */
export function takesTwoFloats(operator: string, numbers: Numeric[]): boolean {
  if (!/^[-+*]$/.test(operator)) return /^([<>]|.=)$/.test(operator);
  return !numbers.every(isWholeInIVRange) || (operator !== '*' && numbers.every(isAddend));
}

const changesAsInteger = (value: Value, number: Numeric): boolean =>
  number === 0 ? isIntegerZero(value) : isLargeWholeFloat(value);

/** Otherwise perl tries the right operand as an integer, and then the left. */
function noteIntegerOperands(operator: string, left: Value, right: Value, rightNumber: Numeric): void {
  if (operator === 'atan2') return;
  if (isFloat(left) && isFloat(right) && takesTwoFloats(operator, [toNumeric(left), rightNumber])) return;
  noteUsedAsInteger(right);
  if (operator === '%' ? fitsUV(rightNumber) : isInteger(rightNumber) && !isNeverInteger(right))
    noteUsedAsInteger(left);
}

/** Perl converts the right operand first, which shows in the order of warnings. */
export function numericOperation(
  operator: string,
  operate: (left: Numeric, right: Numeric) => Value,
): BinaryOperation {
  return overloadable(operator, (left, right) => {
    const rightNumber = toNumeric(right);
    const leftNumber = toNumeric(left);
    if (changesAsInteger(left, leftNumber) || changesAsInteger(right, rightNumber))
      noteIntegerOperands(operator, left, right, rightNumber);
    return operate(leftNumber, rightNumber);
  });
}

/** An operation that is exact on integers, and otherwise `onFloats`. */
function arithmeticOperation(
  operator: string,
  operate: (left: Numeric, right: Numeric) => Numeric,
  onFloats: (left: number, right: number) => number,
): BinaryOperation {
  return overloadable(operator, (left, right) => {
    let rightNumber = toNumeric(right);
    let leftNumber = toNumeric(left);
    if (rightNumber === 0 && isIntegerZero(right)) rightNumber = 0;
    if (leftNumber === 0 && isIntegerZero(left) && isInteger(rightNumber) && !isNeverInteger(right))
      leftNumber = 0;
    if (changesAsInteger(left, leftNumber) || changesAsInteger(right, rightNumber))
      noteIntegerOperands(operator, left, right, rightNumber);
    // A boolean is a float too.
    const besideBoolean = typeof left === 'boolean' ? right : typeof right === 'boolean' ? left : undefined;
    if (isLargeAddend(besideBoolean) && (operator === '+' || operator === '-'))
      return operate(BigInt(leftNumber), BigInt(rightNumber));
    const result = operate(leftNumber, rightNumber);
    if (left === leftNumber && right === rightNumber) return result;
    const large = operator === '**' && typeof rightNumber === 'bigint' ? rightNumber : leftNumber;
    const mayDiffer = typeof result === 'bigint' || typeof large === 'bigint' || result === 0;
    return mayDiffer && (isNeverInteger(left) || isNeverInteger(right))
      ? onFloats(Number(leftNumber), Number(rightNumber))
      : result;
  });
}

const isWholeInIVRange = (number: Numeric): boolean =>
  Number.isInteger(number) && Math.abs(number as number) < 2 ** 63;

/** Perl adds and subtracts two floats as integers if both are like this. */
export const isAddend = (value: Value): value is number =>
  typeof value === 'number' && value >= -(2 ** 62) && value < 2 ** 62 && Number.isInteger(value);
export const isLargeAddend = (value: Value): boolean => isAddend(value) && Math.abs(value) >= smallLimit;

function areIntegers(left: Numeric, right: Numeric): boolean {
  return (isInteger(left) && isInteger(right)) || (isLargeAddend(left) && isLargeAddend(right));
}

function exactOr(exact: bigint, approximate: number): Numeric {
  return exact < ivMin || exact > uvMax ? approximate : fromBigInt(exact);
}

/** A sum that is too negative for an integer is still rounded only once, if its size fits a UV. */
function exactSumOr(exact: bigint, approximate: number): Numeric {
  return exact < -uvMax || exact > uvMax ? approximate : fromBigInt(exact);
}

function isSmall(left: Numeric, right: Numeric, result: number): boolean {
  return typeof left === 'number' && typeof right === 'number' && Math.abs(result) < smallLimit;
}

export function addNumbers(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'bigint' && isInteger(right)) {
    const exact = left + toBigInt(right);
    if (isLargeInteger(exact)) return exact;
  }
  const sum = Number(left) + Number(right);
  if (isSmall(left, right, sum) || !areIntegers(left, right)) return sum + 0;
  return exactSumOr(BigInt(left) + BigInt(right), sum);
}

function subtractNumbers(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'bigint' && isInteger(right)) {
    const exact = left - toBigInt(right);
    if (isLargeInteger(exact)) return exact;
  }
  const difference = Number(left) - Number(right);
  if (isSmall(left, right, difference) || !areIntegers(left, right)) return difference + 0;
  return exactSumOr(BigInt(left) - BigInt(right), difference);
}

function multiplyNumbers(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'bigint' && isInteger(right)) {
    const exact = left * toBigInt(right);
    if (isLargeInteger(exact)) return exact;
  }
  const product = Number(left) * Number(right);
  if (!areIntegers(left, right)) return product;
  // Adding zero turns the -0 of `0 * -1` into the integer 0.
  return isSmall(left, right, product) ? product + 0 : exactOr(BigInt(left) * BigInt(right), product);
}

function divideNumbers(left: Numeric, right: Numeric): Numeric {
  if (right === 0) die('Illegal division by zero');
  const quotient = Number(left) / Number(right);
  // Only where an NV would lose digits does perl try an integer division.
  if (typeof left !== 'bigint' || !isInteger(right) || magnitude(left) <= 1n << 53n) return quotient;
  return left % BigInt(right) === 0n ? exactOr(left / BigInt(right), quotient) : quotient;
}

const magnitude = (integer: bigint): bigint => (integer < 0n ? -integer : integer);
const bitLength = (size: bigint): number =>
  size > 0n && size <= 0xffffffffn ? 32 - Math.clz32(Number(size)) : size.toString(2).length;
const fitsUV = (number: Numeric): boolean => typeof number === 'bigint' || Math.abs(number) < 2 ** 64;
const truncated = (number: Numeric): bigint =>
  typeof number === 'bigint' ? number : BigInt(Math.trunc(number));

function moduloNumbers(left: Numeric, right: Numeric): Numeric {
  if (
    typeof left === 'bigint' &&
    typeof right === 'number' &&
    right >>> 0 === right &&
    right > 0 &&
    left > 0n
  )
    return smallRemainder(left, right);
  if (!fitsUV(left) || !fitsUV(right)) {
    const remainder = moduloDoubles(Number(left), Number(right), fitsUV(right));
    if (remainder !== 0) return remainder;
    // Among floats, even a zero is negated for a negative right operand.
    return Object.is(left, -0) !== right < 0 ? -0 : 0;
  }
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(right) < smallLimit) {
    return moduloDoubles(Math.trunc(left), Math.trunc(right), false);
  }
  const divisor = truncated(right);
  if (divisor === 0n) die('Illegal modulus zero');
  const remainder = truncated(left) % divisor;
  return fromBigInt(remainder !== 0n && remainder < 0n !== divisor < 0n ? remainder + divisor : remainder);
}

function moduloDoubles(left: number, right: number, roundsRight: boolean): number {
  const divisor = roundsRight ? Math.sign(right) * Math.round(Math.abs(right)) : right;
  if (divisor === 0) die('Illegal modulus zero');
  const remainder = left % divisor;
  return remainder !== 0 && remainder < 0 !== divisor < 0 ? remainder + divisor : remainder + 0;
}

/** perl's count of the bits in a power can wrap round, and it then works in 64 bits: 3 ** 2**63 is 1. */
function wrappedPower(base: bigint, exponent: bigint): Numeric | undefined {
  let factor = magnitude(base);
  const bits = BigInt.asUintN(64, BigInt(bitLength(factor)) * exponent);
  if (bits > 64n || (factor & (factor - 1n)) === 0n) return undefined;
  let result = 1n;
  for (let rest = exponent; rest > 0n; rest >>= 1n, factor = BigInt.asUintN(64, factor * factor))
    if (rest & 1n) result = BigInt.asUintN(64, result * factor);
  return fromBigInt(base < 0n && exponent & 1n ? -result : result);
}

/** The power of whole numbers, if it is below `smallLimit` and so exact. */
function smallPower(base: number, exponent: number): number | undefined {
  if (exponent > 50) return undefined;
  let power = 1;
  for (let rest = exponent, factor = base; rest > 0; rest >>= 1, factor *= factor)
    if (rest & 1) power *= factor;
  return Math.abs(power) < smallLimit ? power + 0 : undefined;
}

function powerOfNumbers(base: Numeric, exponent: Numeric): Numeric {
  if (typeof exponent === 'bigint' && exponent > 0n && isInteger(base)) {
    const size = magnitude(BigInt(base));
    // Perl works out a power of a power of two itself, and so does not lose the last bit of the exponent.
    if (base < 0 && (size & (size - 1n)) === 0n)
      return (exponent & 1n ? -1 : 1) * (size === 1n ? 1 : Infinity);
    return wrappedPower(BigInt(base), exponent) ?? pow(Number(base), Number(exponent));
  }
  if (typeof exponent === 'number' && exponent >= 0 && Number.isInteger(exponent) && isInteger(base)) {
    const small = typeof base === 'number' ? smallPower(base, exponent) : undefined;
    if (small !== undefined) return small;
    const size = magnitude(BigInt(base));
    const isPowerOfTwo = (size & (size - 1n)) === 0n;
    if (bitLength(size) * exponent <= (isPowerOfTwo ? 1000 : 64)) {
      const exact = BigInt(base) ** BigInt(exponent);
      // Powers of two are exact as NVs, and perl leaves them so: 2**50 prints as 1.12589990684262e+15.
      return isPowerOfTwo ? Number(exact) : fromBigInt(exact);
    }
  }
  return pow(Number(base), Number(exponent));
}

/** By how much `root * root`, which rounds to `rounded`, was really larger: Dekker's exact product. */
function squaringError(root: number, rounded: number): number {
  const split = root * 134217729;
  const high = split - (split - root);
  const low = root - high;
  return high * high - rounded + 2 * high * low + low * low;
}

// libm's `pow` is off by at most 0.52 of the last place. So it agrees with exact rounding, and need not be
// called, unless the true result is almost halfway between two numbers.
const isFarFromHalfway = (rounded: number, error: number): boolean => rounded + error * 1.07 === rounded;

/** `$base ** 2`, for a base below 3e7 in size. */
export function square(base: number): number {
  const rounded = base * base;
  return base === 0 || (rounded > 1e-200 && isFarFromHalfway(rounded, squaringError(base, rounded)))
    ? rounded
    : pow(base, 2);
}

function squareRoot(base: number): number {
  const root = Math.sqrt(base);
  const error = (base - root * root - squaringError(root, root * root)) / (2 * root);
  return isFarFromHalfway(root, error) ? root : pow(base, 0.5);
}

export const add = arithmeticOperation('+', addNumbers, (left, right) => left + right);
export const subtract = arithmeticOperation('-', subtractNumbers, (left, right) => left - right);
export const multiply = arithmeticOperation('*', multiplyNumbers, (left, right) => left * right);
export const divide = arithmeticOperation('/', divideNumbers, (left, right) => left / right);
export const modulo = numericOperation('%', moduloNumbers);
export const power = arithmeticOperation('**', raise, (base, exponent) => pow(base, exponent));

function raise(base: Numeric, exponent: Numeric): Numeric {
  if (typeof base === 'number' && Math.abs(base) < 3e7) {
    if (exponent === 2) return square(base);
    if (exponent === 0.5 && base > 1e-100) return squareRoot(base);
  }
  return powerOfNumbers(base, exponent);
}

const wrapToIV = (integer: bigint): Numeric => fromBigInt(BigInt.asIntN(64, integer));

/** Under `use integer`, both operands become IVs. */
export function onIntegers(
  operator: string,
  operate: (left: bigint, right: bigint) => Value,
): BinaryOperation {
  return overloadable(operator, (left, right) => {
    const rightInteger = toIV(right);
    if (operator === '/' && rightInteger === 0n) die('Illegal division by zero');
    return operate(toIV(left), rightInteger);
  });
}

const isSmallNumber = (value: Value): value is number =>
  typeof value === 'number' && Math.abs(value) < smallLimit;

/** Right only in its low 64 bits. */
const truncatedOperand = (value: Value): Numeric | undefined =>
  typeof value === 'bigint' ? value : isSmallNumber(value) ? Math.trunc(value) : undefined;

function wrappingOperation(operator: '+' | '-' | '*'): BinaryOperation {
  const general = onIntegers(operator, (left, right) => wrappedResult(operator, left, right));
  return (left, right, isAssigning) => {
    const first = truncatedOperand(left);
    const second = truncatedOperand(right);
    if (first === undefined || second === undefined) return general(left, right, isAssigning);
    return wrappedResult(operator, first, second);
  };
}

/** `onNumbers` serves while all is small enough for a JS number to be exact. */
function dividingOperation(
  operator: string,
  onNumbers: (left: number, right: number) => number,
  operate: (left: bigint, right: bigint) => bigint,
): BinaryOperation {
  const general = onIntegers(operator, (left, right) => wrapToIV(operate(left, right)));
  return (left, right, isAssigning) => {
    const result =
      isSmallNumber(left) && isSmallNumber(right) ? onNumbers(Math.trunc(left), Math.trunc(right)) : NaN;
    // Adding zero makes -0 an integer.
    return isSmallNumber(result) ? result + 0 : general(left, right, isAssigning);
  };
}

/** The operators under `use integer`, which leaves `**` alone. */
// prettier-ignore
export const integerArithmetic = {
  '+': wrappingOperation('+'),
  '-': wrappingOperation('-'),
  '*': wrappingOperation('*'),
  '/': dividingOperation('/', (left, right) => Math.trunc(left / right), (left, right) => left / right),
  '%': dividingOperation('%', (left, right) => left % right, (left, right) =>
    right === 0n ? die('Illegal modulus zero') : left % right,
  ),
};

/** `-"foo"` is "-foo", `-"-foo"` is "+foo", and `-"+1.0"` is "-1.0". */
function negateString(given: Value): Value {
  const value = given instanceof NumifiedString ? given.string : given;
  if (!isString(value)) return undefined;
  const text = textOf(value);
  if (/^[A-Za-z_]/.test(text)) return concatenate('-', value);
  if (text[0] !== '+' && (text[0] !== '-' || looksLikeNumber(value))) return undefined;
  return concatenate(text[0] === '-' ? '+' : '-', sliceString(toPerlString(value), 1, value.length));
}

export function negate(value: Value, asInteger = false): Value {
  const overloaded = applyUnary('neg', value);
  if (overloaded !== notOverloaded) return overloaded;
  const negated = negateString(value);
  if (negated !== undefined) return negated;
  if (asInteger) return wrapToIV(-toIV(value));
  const number = toNumeric(value);
  if (number === 0) noteUsedAsInteger(value);
  // An integer has no negative zero, and a string is taken for an integer where it can be.
  if (typeof number === 'number') return number === 0 && !isNeverInteger(value) ? 0 : -number;
  return number > ivMax + 1n ? -Number(number) : -number;
}
