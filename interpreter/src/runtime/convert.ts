// Using any value as a string, a number or a truth, with perl's warnings and overloading.
import { isUtf8Locale } from '../os/locale.ts';
import { die } from './errors.ts';
import { GlobValue } from './glob.ts';
import type { Key, PerlHash } from './hash.ts';
import { Hint } from './hints.ts';
import {
  formatNumber,
  fromBigInt,
  integerText,
  ivMax,
  type Numeric,
  numericToIV,
  numericToUV,
  parseNumber,
  parsePlainDecimal,
  parseShortDecimal,
  smallLimit,
  upperHex,
} from './numbers.ts';
import { noteNumified, noteUsedAsInteger } from './numified.ts';
import { currentOperation, warnUninitialized } from './operations.ts';
import { convertOverloaded } from './overload.ts';
import { Referent } from './referent.ts';
import { currentSite } from './site.ts';
import {
  CharacterString,
  exactCodePointAt,
  fromCodePoint,
  hasWideCharacters,
  isString,
  narrowestString,
  nextOffset,
  type PerlString,
  textOf,
} from './strings.ts';
import { internalBytes } from './utf8.ts';
import { Dual, NumifiedString, TaggedString, type Value } from './value.ts';
import { isEnabled, warnIf } from './warnings.ts';

export function toPerlString(value: Value): PerlString {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return (value | 0) === value ? integerText(value | 0) : formatNumber(value);
  return unusualToString(value);
}

function unusualToString(value: Exclude<Value, string | number>): PerlString {
  if (typeof value === 'object') {
    if (value instanceof CharacterString) return value;
    if (value instanceof Dual) return value.string;
    if (value instanceof GlobValue) return narrowestString(`*${value.glob.shownName}`);
    const converted = convertOverloaded(value, '""');
    return converted === value
      ? (value.builtinString() ?? describeReference(value))
      : toPerlString(converted);
  }
  if (value === undefined) warnUninitialized();
  return typeof value === 'bigint' ? `${value}` : value ? '1' : '';
}

const hexadecimalDigit = (bits: number): number => (bits & 15) + ((bits & 15) < 10 ? 48 : 87);

/** Six digits. V8's own conversion to hexadecimal is slow. */
const sixDigits = (bits: number): string =>
  String.fromCharCode(
    hexadecimalDigit(bits >> 20),
    hexadecimalDigit(bits >> 16),
    hexadecimalDigit(bits >> 12),
    hexadecimalDigit(bits >> 8),
    hexadecimalDigit(bits >> 4),
    hexadecimalDigit(bits),
  );

/** Addresses have twelve digits, as in perl. */
const addressText = (address: number): string => sixDigits(address / 2 ** 24) + sixDigits(address);

/** `Class=HASH(0x…)`, whatever the class overloads. */
export function describeReference(referent: Referent): PerlString {
  const plain = `${referent.typeName}(0x${addressText(referent.address)})`;
  return referent.blessing === undefined ? plain : narrowestString(`${referent.blessing.name}=${plain}`);
}

/** The characters, without the flag. */
export function toText(value: Value): string {
  return typeof value === 'string' ? value : textOf(toPerlString(value));
}

/** The bytes that a system call gets. */
export function toBytes(value: Value): string {
  return internalBytes(toPerlString(value));
}

/** The value's characters as bytes. One that does not fit is an error in `place`. */
export function toNarrowText(value: Value, place: string): string {
  return narrowTextOf(value) ?? die(`Wide character in ${place}`);
}

/** The value's characters as bytes, if they all fit. */
export function narrowTextOf(value: Value): string | undefined {
  if (typeof value === 'string') return value;
  const text = toText(value);
  return hasWideCharacters(text) ? undefined : text;
}

export function toKey(hash: PerlHash, value: Value): Key {
  return typeof value === 'string' || hash.magic?.takesAnyKey ? value : toPerlString(value);
}

export function toNumeric(value: Value): Numeric {
  return typeof value === 'number' ? value : unusualToNumeric(value);
}

function unusualToNumeric(value: Exclude<Value, number>): Numeric {
  if (typeof value === 'string') return stringToNumeric(value);
  if (typeof value === 'bigint') return value;
  if (typeof value === 'object') {
    if (value instanceof Dual && !(value instanceof TaggedString)) return value.number;
    if (value instanceof Referent) {
      const converted = convertOverloaded(value, '0+');
      return converted === value ? value.address : toNumeric(converted);
    }
    return stringToNumeric(toPerlString(value));
  }
  if (value === undefined) warnUninitialized();
  return value ? 1 : 0;
}

function stringToNumeric(string: PerlString): Numeric {
  const text = textOf(string);
  const plain = parsePlainDecimal(text);
  if (!Number.isNaN(plain)) {
    noteNumified(string, plain);
    return plain;
  }
  const { value, isClean } = parseNumber(text);
  if (!isClean && isEnabled('numeric')) {
    const operation = currentOperation();
    const shown = showArgument(currentSite().hints.has(Hint.bytes) ? internalBytes(string) : string);
    warnIf('numeric', `Argument "${shown}" isn't numeric${operation && ` in ${operation}`}`);
  }
  noteNumified(string);
  return value;
}

const argumentEscapes: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\f': '\\f',
  '\\': '\\\\',
  '\0': '\\0',
};

function showByte(byte: number): string {
  if (byte >= 0xa0 && isUtf8Locale()) return String.fromCharCode(byte);
  if (byte > 127) return `M-${showByte(byte - 128)}`;
  const character = String.fromCharCode(byte);
  return (
    argumentEscapes[character] ??
    (byte < 32 || byte === 127 ? `^${String.fromCharCode(byte ^ 64)}` : character)
  );
}

function showCharacter(codePoint: bigint): string {
  return codePoint >= 32 && codePoint < 127
    ? String.fromCharCode(Number(codePoint))
    : `\\x{${codePoint.toString(16)}}`;
}

/** A string as "isn't numeric" quotes it: escaped, and cut short. */
export function showArgument(string: PerlString): string {
  const [text, isBytes] = [textOf(string), typeof string === 'string'];
  let shown = '';
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    if (shown.length >= (isBytes ? 56 : 32)) return `${shown}...`;
    shown += isBytes ? showByte(text.charCodeAt(offset)) : showCharacter(exactCodePointAt(text, offset));
  }
  return shown;
}

export function toDouble(value: Value): number {
  return typeof value === 'number' ? value : Number(unusualToNumeric(value));
}

/** The number, for an operator that goes on to make an integer of it. */
export function toIntegral(value: Value): Numeric {
  const number = toNumeric(value);
  if (number === 0 && typeof value !== 'number') noteUsedAsInteger(value);
  if (typeof number === 'bigint') return number;
  if (Math.abs(number) >= smallLimit) noteUsedAsInteger(value);
  // The digits before a point count as they are written, however a float rounds them: "1.99999999999999999" | 0 is 1.
  const mayBeRounded = isString(value) && value.length > 16;
  const whole = mayBeRounded ? /^\s*([-+]?\d+)\.\d*\s*$/.exec(textOf(value)) : null;
  return whole ? fromBigInt(BigInt(whole[1])) : number;
}

export function toIV(value: Value): bigint {
  if (typeof value === 'bigint') return BigInt.asIntN(64, value);
  return typeof value === 'number' && (value | 0) === value
    ? BigInt(value | 0)
    : numericToIV(toIntegral(value));
}
export const toUV = (value: Value): bigint => numericToUV(toIntegral(value));

/** The IV as a JS number, for indexes, counts and flags. It is rounded past 2^53. */
export function toInteger(value: Value): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  const number = toIntegral(value);
  return typeof number === 'number' && Math.abs(number) < 2 ** 53
    ? Math.trunc(number) + 0
    : Number(numericToIV(number));
}

export function toBoolean(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return value !== 0;
  if (typeof value === 'string') return value !== '' && value !== '0';
  return value !== undefined && unusualToBoolean(value);
}

function unusualToBoolean(value: Exclude<Value, undefined | boolean | number | string>): boolean {
  if (value instanceof Referent) {
    const converted = convertOverloaded(value, 'bool');
    return converted === value || toBoolean(converted);
  }
  return toBoolean(toText(value));
}

/** Whether a value is a number and no string, which picks numeric or string bit operations. */
export function isNumber(value: Value): boolean {
  const type = typeof value;
  if (type === 'number' || type === 'bigint' || type === 'boolean') return true;
  return value instanceof Dual && !(value instanceof TaggedString);
}

export function looksLikeNumber(value: Value): boolean {
  if (value instanceof NumifiedString) return false;
  if (isNumber(value) || (typeof value === 'string' && !Number.isNaN(parseShortDecimal(value)))) return true;
  return isString(value) && parseNumber(textOf(value)).isClean;
}

/** The text of the character with this finite code. */
export function toCharacter(code: Numeric): string {
  if (typeof code === 'number' && code >= 0 && code < 0xd800) return String.fromCharCode(code);
  const codePoint = numericToUV(code);
  if (codePoint <= ivMax) return fromCodePoint(codePoint);
  const limit = 'the permissible max is 0x7FFFFFFFFFFFFFFF';
  die(`Use of code point 0x${upperHex(codePoint)} is not allowed; ${limit}`);
}

/** Whether `value`, whose number is `number`, is Inf or NaN. Digits that merely overflow, like "1e999", are not. */
export function isInfiniteOrNan(value: Value, number: Numeric): boolean {
  if (typeof number === 'bigint' || Number.isFinite(number)) return false;
  return isNumber(value) || value instanceof Referent || !/^\s*[-+]?[\d.]+(?![\d.#])/.test(toText(value));
}
