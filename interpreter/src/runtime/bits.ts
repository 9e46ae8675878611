// 64-bit integers as two 32-bit halves. V8 calls into C++ for each operation on a `bigint`, but moves one
// through a typed array in line.
import { type Numeric, smallLimit } from './numbers.ts';

const asUnsigned = new BigUint64Array(2);
const asSigned = new BigInt64Array(asUnsigned.buffer);
/** The low half of the first operand, its high half, and the same for the second. */
const halves = new Int32Array(asUnsigned.buffer);

/** `integer` is a `bigint` or a safe integer, and only its low 64 bits count. */
function load(operand: 0 | 1, integer: Numeric): void {
  if (typeof integer === 'bigint') asUnsigned[operand] = integer;
  else {
    halves[2 * operand] = integer | 0;
    halves[2 * operand + 1] = Math.floor(integer / 2 ** 32);
  }
}

function resultOf(low: number, high: number, isSigned: boolean): Numeric {
  const estimate = (isSigned ? high | 0 : high >>> 0) * 2 ** 32 + (low >>> 0);
  if (Math.abs(estimate) < smallLimit) return estimate;
  halves[0] = low;
  halves[1] = high;
  return isSigned ? asSigned[0] : asUnsigned[0];
}

export function combineBits(
  operator: '&' | '|' | '^',
  left: Numeric,
  right: Numeric,
  isSigned: boolean,
): Numeric {
  load(0, left);
  load(1, right);
  if (operator === '&') return resultOf(halves[0] & halves[2], halves[1] & halves[3], isSigned);
  if (operator === '|') return resultOf(halves[0] | halves[2], halves[1] | halves[3], isSigned);
  return resultOf(halves[0] ^ halves[2], halves[1] ^ halves[3], isSigned);
}

/** The low 64 bits of a sum, a difference or a product, as an IV. */
export function wrappedResult(operator: '+' | '-' | '*', left: Numeric, right: Numeric): Numeric {
  load(0, left);
  load(1, right);
  // V8 keeps to machine words where it sees that the result is cut to 64 bits.
  if (operator === '*') asSigned[0] = BigInt.asIntN(64, asSigned[0] * asSigned[1]);
  else if (operator === '+') asSigned[0] = BigInt.asIntN(64, asSigned[0] + asSigned[1]);
  else asSigned[0] = BigInt.asIntN(64, asSigned[0] - asSigned[1]);
  return resultOf(halves[0], halves[1], true);
}

/** `integer % modulus`, for a UV and a whole modulus from 1 to 2^32. No step leaves the exact numbers. */
export function smallRemainder(integer: bigint, modulus: number): number {
  load(0, integer);
  const reduced = (number: number): number => number - Math.floor(number / modulus) * modulus;
  const upper = reduced(reduced(halves[1] >>> 0) * 65536 + (halves[0] >>> 16));
  return reduced(upper * 65536 + (halves[0] & 65535));
}

/** To the left, or with a negative `distance` to the right. */
export function shiftBits(integer: Numeric, distance: number, isSigned: boolean): Numeric {
  load(0, integer);
  const low = halves[0];
  const high = halves[1];
  const count = Math.abs(distance) & 31;
  if (distance >= 64) return 0;
  if (distance >= 32) return resultOf(0, low << count, isSigned);
  if (distance >= 0)
    return resultOf(low << count, (high << count) | ((low >>> 1) >>> (31 - count)), isSigned);
  const sign = isSigned ? high >> 31 : 0;
  const shiftedHigh = isSigned ? high >> count : high >>> count;
  if (distance > -32) return resultOf((low >>> count) | (high << (32 - count)), shiftedHigh, isSigned);
  return resultOf(distance > -64 ? shiftedHigh : sign, sign, isSigned);
}

/** For a `bigint` or a safe integer. */
export function toBigInt(integer: Numeric): bigint {
  if (typeof integer === 'bigint') return integer;
  load(0, integer);
  return asSigned[0];
}

/** Whether this is certainly an IV or UV that stays a `bigint`. Near the ends of that range it may say no. */
export function isLargeInteger(integer: bigint): boolean {
  asSigned[0] = integer;
  if (Math.abs(halves[1]) <= Math.ceil(smallLimit / 2 ** 32)) return false;
  return asSigned[0] === integer || asUnsigned[0] === integer;
}
