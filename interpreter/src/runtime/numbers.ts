// IV, UV and NV.
//
// Below 1e15 in size, perl prints a whole NV and the equal integer alike, so one JS number serves for both.
// From there up a JS number is always an NV, and an IV or UV is a `bigint`.
import { Dual } from './value.ts';

export type Numeric = number | bigint;

export const smallLimit = 1e15;
export const ivMin = -(1n << 63n);
export const ivMax = (1n << 63n) - 1n;
export const uvMax = (1n << 64n) - 1n;

/** Whether this is an IV or UV, or an NV that perl can take for one. */
export const isInteger = (value: unknown): boolean =>
  typeof value === 'bigint' || Number.isSafeInteger(value);

/** An NV that an integer holds exactly, and yet prints with an exponent. */
export const isLargeWholeFloat = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) >= smallLimit && Number.isSafeInteger(value);

/** An IV or UV; past their range, the nearest NV. */
export function fromBigInt(integer: bigint): Numeric {
  if (integer < 1_000_000_000_000_000n && integer > -1_000_000_000_000_000n) return Number(integer);
  return integer < ivMin || integer > uvMax ? Number(integer) : integer;
}

/** A whole, finite JS number as an IV or UV. */
export function fromInteger(whole: number): Numeric {
  return whole < smallLimit && whole > -smallLimit ? whole : fromBigInt(BigInt(whole));
}

/** `integer * base + digit`, for a base of up to 128. It becomes a `bigint` before it can reach 1e15. */
export function withDigit(integer: Numeric, base: number, digit: number): Numeric {
  if (typeof integer === 'number' && integer < 2 ** 42) return integer * base + digit;
  return BigInt(integer) * BigInt(base) + BigInt(digit);
}

/** Casts as perl does to a signed integer: NVs saturate, and what only fits a UV wraps. */
export function numericToIV(number: Numeric): bigint {
  return BigInt.asIntN(64, numericToUV(number));
}

/** Casts as perl does to an unsigned integer: NVs saturate, and negative numbers wrap. */
export function numericToUV(number: Numeric): bigint {
  if (typeof number === 'bigint') return BigInt.asUintN(64, number);
  if (Number.isNaN(number)) return 0n;
  if (number >= 2 ** 64) return uvMax;
  return BigInt.asUintN(64, number <= -(2 ** 63) ? ivMin : BigInt(Math.trunc(number)));
}

const thousand = (pad: number): string[] =>
  Array.from({ length: 1000 }, (_, number) => `${number}`.padStart(pad, '0'));
let shortTexts: string[] = [];
let paddedTexts: string[] = [];
let conversions = 0;
const conversionsBeforeTables = 2000;

/**
 * The digits of a 32-bit integer. V8's own conversion keeps each result in a cache, where the garbage
 * collector has to copy it, so a program that converts many gets them from tables.
 */
export function integerText(integer: number): string {
  if (integer < 0 || integer >= 1e9 || shortTexts.length === 0) {
    if (++conversions === conversionsBeforeTables) [shortTexts, paddedTexts] = [thousand(1), thousand(3)];
    return `${integer}`;
  }
  if (integer < 1000) return shortTexts[integer];
  const thousands = (integer / 1000) | 0;
  const last = paddedTexts[integer - thousands * 1000];
  if (thousands < 1000) return shortTexts[thousands] + last;
  const millions = (thousands / 1000) | 0;
  return shortTexts[millions] + paddedTexts[thousands - millions * 1000] + last;
}

export const upperHex = (number: Numeric, digits = 1): string =>
  number.toString(16).toUpperCase().padStart(digits, '0');

/** The text of a byte string or a 32-bit integer, which converting cannot warn of; otherwise undefined. */
export function plainTextOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return (value | 0) === value ? integerText(value | 0) : undefined;
  return value instanceof Dual && typeof value.string === 'string' ? value.string : undefined;
}

/** Digits with a point in them, less the zeros at the end, and the point if nothing follows it. */
function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits.charCodeAt(end - 1) === 48) end--;
  return digits.slice(0, digits.charCodeAt(end - 1) === 46 ? end - 1 : end);
}

/** As perl prints a number: `%.15g` for an NV. */
export function formatNumber(number: Numeric): string {
  if (typeof number === 'bigint' || (Number.isInteger(number) && Math.abs(number) < smallLimit))
    return `${number}`;
  if (!Number.isFinite(number)) return Number.isNaN(number) ? 'NaN' : number > 0 ? 'Inf' : '-Inf';
  const size = Math.abs(number);
  if (size >= 1e-4 && size < smallLimit) {
    const shortest = `${number}`;
    if (shortest.length <= 16) return shortest;
    // Only a number that ends in 5 can be a tie.
    if (size < 1e13 && !shortest.endsWith('5')) return withoutTrailingZeros(number.toPrecision(15));
  }
  return (number < 0 ? '-' : '') + formatFifteenDigits(size);
}

function formatFifteenDigits(size: number): string {
  let scientific = size.toExponential(14);
  // JS rounds an exact tie up; C rounds it to even.
  if (/[02468]5e/.test(size.toExponential(15))) {
    const tie = /^(\d\.\d{14})50*(e.*)$/.exec(size.toExponential(60));
    if (tie) scientific = tie[1] + tie[2];
  }
  const exponent = Number(scientific.slice(17));
  const digits = (scientific[0] + scientific.slice(2, 16)).replace(/0+$/, '');
  if (exponent < -4 || exponent >= 15) {
    const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
    return `${digits[0]}${fraction}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
  }
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  if (digits.length <= exponent + 1) return digits.padEnd(exponent + 1, '0');
  return `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
}

const decimalPrefix = /^[ \t\n\r\f\v]*([-+]?(?:\d+(\.\d*)?|(\.\d+))([eE][-+]?\d+)?)[ \t\n\r\f\v]*/;
const infiniteOrNanPrefix =
  /^[ \t\n\r\f\v]*([-+]?)(?:(1\.?#inf0+|(?:1\.?#)?inf(?:inity)?)|1\.?#ind0*|(?:1\.?#)?[qs]?nan[qs]?(?:\((?:\d+|0x[\da-f]+|0b[01]+)\))?)[ \t\n\r\f\v]*/i;

/** Its sign bit is set, as in the NaN that the processor makes. `pack` shows the difference. */
const parsedNaN = new Float64Array(new BigUint64Array([0xfff8n << 48n]).buffer)[0];

/** The value of up to 15 plain digits, or -1 for any other text. */
function parseDigits(text: string): number {
  if (text.length === 0 || text.length > 15) return -1;
  let value = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const digit = text.charCodeAt(offset) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Those that a double holds exactly. */
export const powersOfTen = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The value of a short decimal such as `-12.50`, or NaN. Both integers are exact, so one division rounds rightly. */
export function parseShortDecimal(text: string): number {
  if (text.length > 24) return NaN;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let offset = start; offset < text.length; offset++) {
    const digit = text.charCodeAt(offset) - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === -2 && point < 0) point = offset;
    else return NaN;
  }
  if (digits === 0) return NaN;
  // With a point it is an NV however long it is, but this many digits need proper rounding.
  if (digits >= smallLimit || text.length > 16)
    return point < 0 || point === text.length - 1 ? NaN : Number(text);
  return (start === 0 ? digits : -digits) / powersOfTen[point < 0 ? 0 : text.length - 1 - point];
}

/** The value of digits or of a short decimal, or NaN if it takes `parseNumber`. */
export function parsePlainDecimal(text: string): number {
  const digits = parseDigits(text);
  return digits >= 0 ? digits : parseShortDecimal(text);
}

/** The number at the start of `text`, and whether that is all of it. */
export function parseNumber(text: string): { value: Numeric; isClean: boolean } {
  const decimal = decimalPrefix.exec(text);
  if (decimal && text[decimal[0].length] !== '#') {
    const [whole, literal, fraction, bareFraction, exponent] = decimal;
    const isClean = whole.length === text.length || text === '0 but true';
    const number = Number(literal);
    if (!isClean || !(Math.abs(number) >= smallLimit && Math.abs(number) < Infinity))
      return { value: number, isClean };
    // With an exponent, perl takes any whole number for an integer: "1e16" + 1 is exact.
    if (exponent) return { value: Number.isInteger(number) ? fromInteger(number) : number, isClean };
    return { value: fraction || bareFraction ? number : fromBigInt(BigInt(literal)), isClean };
  }
  const special = infiniteOrNanPrefix.exec(text);
  // A minus sign with only space after it passes for a number.
  if (!special)
    return { value: decimal ? Number(decimal[1]) : 0, isClean: /^[ \t-\r]*-[ \t-\r]+$/.test(text) };
  const value = special[2] ? (special[1] === '-' ? -Infinity : Infinity) : parsedNaN;
  return { value, isClean: special[0].length === text.length };
}
