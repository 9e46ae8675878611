// Laying out one string or number as a `sprintf` directive asks.
import { checkStringLength } from '../runtime/buffer.ts';
import { die } from '../runtime/errors.ts';
import {
  formatNumber,
  type Numeric,
  numericToIV,
  numericToUV,
  smallLimit,
  upperHex,
} from '../runtime/numbers.ts';
import { type PerlString, sliceString, textOf } from '../runtime/strings.ts';
import { fixed, general, hexadecimal, scientific } from './float-format.ts';
import type { Directive, Field } from './sprintf-plan.ts';

const shortRuns = (filler: string): string[] =>
  Array.from({ length: 33 }, (_, length) => filler.repeat(length));
const [spaceRuns, zeroRuns] = [shortRuns(' '), shortRuns('0')];

function run(runs: string[], length: number): string {
  if (length < runs.length) return runs[length];
  checkStringLength(length);
  return runs[1].repeat(length);
}

/** Zeros go between `prefix` and `body`, which is `length` characters long. */
function pad(prefix: string, body: string, length: number, field: Field, usesZeros: boolean): string {
  const room = field.width - length - prefix.length;
  if (room <= 0) return prefix + body;
  if (field.isLeftAligned) return prefix + body + run(spaceRuns, room);
  return usesZeros ? prefix + run(zeroRuns, room) + body : run(spaceRuns, room) + prefix + body;
}

export function formatString(string: PerlString, field: Field): string {
  const { precision } = field;
  const cut = precision >= 0 && precision < string.length ? sliceString(string, 0, precision) : string;
  return field.width === 0 ? textOf(cut) : pad('', textOf(cut), cut.length, field, field.padsWithZeros);
}

function castInteger(number: Numeric, isSigned: boolean, { size, conversion }: Directive): Numeric {
  const bits = (size !== 'h' && size !== 'hh') || 'DUO'.includes(conversion) ? 64 : size === 'h' ? 16 : 8;
  if (
    bits === 64 &&
    typeof number === 'number' &&
    number < smallLimit &&
    number > (isSigned ? -smallLimit : -1)
  )
    return Math.trunc(number);
  return isSigned ? BigInt.asIntN(bits, numericToIV(number)) : BigInt.asUintN(bits, numericToUV(number));
}

function digitsOf(size: Numeric, conversion: string): string {
  switch (conversion) {
    case 'x':
    case 'p':
      return size.toString(16);
    case 'X':
      return upperHex(size);
    case 'o':
    case 'O':
      return size.toString(8);
    case 'b':
    case 'B':
      return size.toString(2);
    default:
      return `${size}`;
  }
}

export function formatInteger(number: Numeric, directive: Directive, field: Field): string {
  const { conversion } = directive;
  const { precision } = field;
  const isSigned = conversion === 'd' || conversion === 'i' || conversion === 'D';
  const integer = castInteger(number, isSigned, directive);
  let digits = digitsOf(integer < 0 ? -integer : integer, conversion);
  const isZero = digits === '0';
  if (precision > digits.length) digits = run(zeroRuns, precision - digits.length) + digits;
  else if (precision === 0 && isZero) digits = '';
  let prefix = integer < 0 ? '-' : isSigned ? field.plus : '';
  if (field.isAlternate) {
    if ('oO'.includes(conversion) && !digits.startsWith('0')) digits = `0${digits}`;
    else if ('xXbBp'.includes(conversion) && !isZero) prefix = `0${conversion === 'p' ? 'x' : conversion}`;
  }
  return pad(prefix, digits, digits.length, field, field.padsWithZeros && precision < 0);
}

function floatDigits(size: number, conversion: string, { precision, isAlternate }: Field): string {
  const places = precision < 0 ? 6 : precision;
  switch (conversion) {
    case 'f':
    case 'F':
      return isAlternate && places === 0 ? `${fixed(size, 0)}.` : fixed(size, places);
    case 'e':
    case 'E':
      return scientific(size, places, isAlternate);
    case 'g':
    case 'G':
      return general(size, places, isAlternate);
    default:
      return hexadecimal(size, precision < 0 ? undefined : precision, isAlternate);
  }
}

export function formatNonFinite(number: number, field: Field): string {
  const text = number === Infinity && field.plus ? '+Inf' : formatNumber(number);
  return pad('', text, text.length, field, field.padsWithZeros);
}

export function formatFloat(number: number, conversion: string, field: Field): string {
  if (!Number.isFinite(number)) return formatNonFinite(number, field);
  if (Math.max(field.precision, field.width) >= 2 ** 31 - 400) die('Numeric format result too large');
  if (conversion !== 'g' && conversion !== 'G') checkStringLength(field.precision);
  const sign = number < 0 || Object.is(number, -0) ? '-' : field.plus;
  const prefix = conversion === 'a' || conversion === 'A' ? `${sign}0x` : sign;
  const body = floatDigits(Math.abs(number), conversion, field);
  const text = pad(prefix, body, body.length, field, field.padsWithZeros);
  return conversion >= 'a' ? text : text.toUpperCase();
}
