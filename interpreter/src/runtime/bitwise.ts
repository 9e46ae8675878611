// The bit operators, on numbers and on strings.
import { type BinaryOperation, overloadable, wrapToIV } from './arithmetic.ts';
import { isNumber, toInteger, toIV, toText, toUV } from './convert.ts';
import { die } from './errors.ts';
import { Hint } from './hints.ts';
import { fromBigInt, type Numeric } from './numbers.ts';
import { currentOperation } from './operations.ts';
import { applyUnary, notOverloaded } from './overload.ts';
import { currentSite } from './site.ts';
import { hasWideCharacters } from './strings.ts';
import type { Value } from './value.ts';

const usesInteger = (): boolean => currentSite().hints.has(Hint.integer);
const isAlwaysNumeric = (): boolean => currentSite().hints.hasFeature('bitwise');
const wrap = (bits: bigint): Numeric =>
  usesInteger() ? wrapToIV(bits) : fromBigInt(BigInt.asUintN(64, bits));

function bytesOf(value: Value): Buffer {
  const text = toText(value);
  if (hasWideCharacters(text)) {
    die(
      `Use of strings with code points over 0xFF as arguments to ${currentOperation()} operator is not allowed`,
    );
  }
  return Buffer.from(text, 'latin1');
}

function combineStrings(operator: '&' | '|' | '^', left: Value, right: Value): string {
  const [shorter, longer] = [bytesOf(left), bytesOf(right)].sort((one, other) => one.length - other.length);
  for (let index = 0; index < shorter.length; index++) {
    const [one, other] = [shorter[index], longer[index]];
    longer[index] = operator === '&' ? one & other : operator === '|' ? one | other : one ^ other;
  }
  return longer.toString('latin1', 0, operator === '&' ? shorter.length : longer.length);
}

function bitOperation(
  operator: '&' | '|' | '^',
  combine: (left: bigint, right: bigint) => bigint,
): BinaryOperation {
  return overloadable(operator, (left, right) => {
    if (!isNumber(left) && !isNumber(right) && !isAlwaysNumeric())
      return combineStrings(operator, left, right);
    const rightBits = toUV(right);
    return wrap(combine(toUV(left), rightBits));
  });
}

function shiftOperation(operator: '<<' | '>>', direction: number): BinaryOperation {
  return overloadable(operator, (left, right) => {
    const distance = BigInt(Math.max(-64, Math.min(64, toInteger(right))) * direction);
    return wrap((usesInteger() ? toIV(left) : toUV(left)) << distance);
  });
}

export const bitwiseOperations = {
  '&': bitOperation('&', (left, right) => left & right),
  '|': bitOperation('|', (left, right) => left | right),
  '^': bitOperation('^', (left, right) => left ^ right),
  '&.': overloadable('&.', (left, right) => combineStrings('&', left, right)),
  '|.': overloadable('|.', (left, right) => combineStrings('|', left, right)),
  '^.': overloadable('^.', (left, right) => combineStrings('^', left, right)),
  '<<': shiftOperation('<<', 1),
  '>>': shiftOperation('>>', -1),
};

export function complement(value: Value, operator: '~' | '~.'): Value {
  const overloaded = applyUnary(operator, value);
  if (overloaded !== notOverloaded) return overloaded;
  if (operator === '~' && (isNumber(value) || isAlwaysNumeric())) return wrap(~toUV(value));
  const bytes = bytesOf(value);
  for (let index = 0; index < bytes.length; index++) bytes[index] = ~bytes[index];
  return bytes.toString('latin1');
}
