// The bit operators, on numbers and on strings.
import { type BinaryOperation, overloadable } from './arithmetic.ts';
import { combineBits, shiftBits } from './bits.ts';
import { toStringOperand } from './comparison.ts';
import { isNumber, toDouble, toUV } from './convert.ts';
import { die } from './errors.ts';
import { Hint } from './hints.ts';
import { latin1Text } from './latin1.ts';
import { type Numeric, smallLimit } from './numbers.ts';
import { isIntegerZero, noteNumified, noteUsedAsInteger } from './numified.ts';
import { currentOperation } from './operations.ts';
import { applyUnary, convertOverloaded, notOverloaded } from './overload.ts';
import { Referent } from './referent.ts';
import { currentSite } from './site.ts';
import { hasWideCharacters, isString, makeString, type PerlString, textOf } from './strings.ts';
import type { Value } from './value.ts';

const usesInteger = (): boolean => currentSite().hints.has(Hint.integer);
const isAlwaysNumeric = (): boolean => currentSite().hints.hasFeature('bitwise');

/** Right only in its low 64 bits. */
function integerOf(value: Value): Numeric {
  const isSmall = typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < smallLimit;
  return isSmall || typeof value === 'bigint' ? value : toUV(value);
}

function bitsOf(value: Value): Numeric {
  const bits = integerOf(value);
  if (isString(value)) noteNumified(value, isIntegerZero(value) ? 0 : NaN);
  return bits;
}

function bytesOf(string: PerlString): Buffer {
  const text = textOf(string);
  if (typeof string !== 'string' && hasWideCharacters(text)) {
    die(
      `Use of strings with code points over 0xFF as arguments to ${currentOperation().replace(/^string (.*)\.\)$/, '$1)')} operator is not allowed`,
    );
  }
  return Buffer.from(text, 'latin1');
}

/** From this many bytes on it pays to work on four at a time. Node starts every buffer on a word. */
const worthWords = 128;
const wordsOf = ({ buffer, byteOffset, length }: Buffer): Int32Array =>
  new Int32Array(buffer, byteOffset, length >> 2);

type Units = Buffer | Int32Array;

function combineInto(
  operator: '&' | '|' | '^',
  target: Units,
  other: Units,
  start: number,
  end: number,
): void {
  if (operator === '&') for (let index = start; index < end; index++) target[index] &= other[index];
  else if (operator === '|') for (let index = start; index < end; index++) target[index] |= other[index];
  else for (let index = start; index < end; index++) target[index] ^= other[index];
}

const shortResult = Buffer.alloc(worthWords);

/** For these, making buffers would be most of the work. */
function combineShortStrings(operator: '&' | '|' | '^', left: string, right: string): string {
  const length = (operator === '&' ? Math.min : Math.max)(left.length, right.length);
  for (let index = 0; index < length; index++) {
    const first = index < left.length ? left.charCodeAt(index) : 0;
    const second = index < right.length ? right.charCodeAt(index) : 0;
    shortResult[index] =
      operator === '&' ? first & second : operator === '|' ? first | second : first ^ second;
  }
  return latin1Text(shortResult, 0, length);
}

function combineStrings(operator: '&' | '|' | '^', left: Value, right: Value): PerlString {
  if (typeof left === 'string' && typeof right === 'string' && left.length + right.length <= worthWords)
    return combineShortStrings(operator, left, right);
  const operands = [toStringOperand(left), toStringOperand(right)];
  const [shorter, longer] = operands.map(bytesOf).sort((one, other) => one.length - other.length);
  const { length } = shorter;
  const inWords = length < worthWords ? 0 : length >> 2;
  if (inWords > 0) combineInto(operator, wordsOf(longer), wordsOf(shorter), 0, inWords);
  combineInto(operator, longer, shorter, 4 * inWords, length);
  const bytes = longer.toString('latin1', 0, operator === '&' ? length : longer.length);
  return makeString(
    bytes,
    operands.some((operand) => typeof operand !== 'string'),
  );
}

function bitOperation(operator: '&' | '|' | '^'): BinaryOperation {
  return overloadable(operator, (left, right) => {
    if (!isNumber(left) && !isNumber(right) && !isAlwaysNumeric())
      return combineStrings(operator, left, right);
    const rightBits = bitsOf(right);
    return combineBits(operator, bitsOf(left), rightBits, usesInteger());
  });
}

function shiftOperation(operator: '<<' | '>>', direction: number): BinaryOperation {
  return overloadable(operator, (left, right) => {
    noteUsedAsInteger(right);
    const distance = (Math.trunc(toDouble(right)) || 0) * direction;
    return shiftBits(integerOf(left), distance, usesInteger());
  });
}

/** What an undefined variable stands for in `|=` and `^=`. */
export const neutralBits = (other: Value): Value => (isNumber(other) || isAlwaysNumeric() ? 0 : '');

export const bitwiseOperations = {
  '&': bitOperation('&'),
  '|': bitOperation('|'),
  '^': bitOperation('^'),
  '&.': overloadable('&.', (left, right) => combineStrings('&', left, right)),
  '|.': overloadable('|.', (left, right) => combineStrings('|', left, right)),
  '^.': overloadable('^.', (left, right) => combineStrings('^', left, right)),
  '<<': shiftOperation('<<', 1),
  '>>': shiftOperation('>>', -1),
};

export function complement(value: Value, operator: '~' | '~.'): Value {
  const overloaded = applyUnary(operator, value);
  if (overloaded !== notOverloaded) return overloaded;
  if (operator === '~' && value instanceof Referent) value = convertOverloaded(value, '0+');
  if (operator === '~' && (isNumber(value) || value instanceof Referent || isAlwaysNumeric()))
    return combineBits('^', integerOf(value), -1, usesInteger());
  const bytes = bytesOf(toStringOperand(value));
  const words = wordsOf(bytes);
  for (let index = 0; index < words.length; index++) words[index] = ~words[index];
  for (let index = 4 * words.length; index < bytes.length; index++) bytes[index] = ~bytes[index];
  return bytes.toString('latin1');
}
