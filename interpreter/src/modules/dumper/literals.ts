// How Data::Dumper's XS half writes strings, numbers, keys, patterns and the names of globs.
import { Regex } from '../../regex/regex.ts';
import { toPerlString, toText } from '../../runtime/convert.ts';
import { Glob } from '../../runtime/glob.ts';
import { smallLimit } from '../../runtime/numbers.ts';
import {
  exactCodePointAt,
  isAscii,
  narrowestString,
  textOf,
  type PerlString,
} from '../../runtime/strings.ts';
import { Dual, VersionString, type Value } from '../../runtime/value.ts';
import { hexadecimal } from '../byte-strings.ts';

const controlEscapes: Record<string, string> = {
  '\x07': '\\a',
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '\x1b': '\\e',
};
const nonAscii = /[\ud800-\udbff]*[^\0-\x7f]/g;
const safeDecimal = /^(?:0|-?[1-9]\d{0,8})$/;

const escapeCharacter = (character: string): string => `\\x{${hexadecimal(exactCodePointAt(character, 0))}}`;

function escapeByte(byte: string, offset: number, text: string): string {
  const digits = byte.charCodeAt(0).toString(8);
  return controlEscapes[byte] ?? `\\${/\d/.test(text.charAt(offset + 1)) ? digits.padStart(3, '0') : digits}`;
}

export const singleQuoted = (text: string): string => `'${text.replace(/[\\']/g, '\\$&')}'`;

function quoteString(string: PerlString, usesDoubleQuotes: boolean): string {
  const text = textOf(string);
  const hasCharacters = typeof string !== 'string' && !isAscii(text);
  if (!usesDoubleQuotes && !hasCharacters) return singleQuoted(text);
  let escaped = text.replace(/[\\"$@]/g, '\\$&');
  if (hasCharacters) escaped = escaped.replace(nonAscii, escapeCharacter);
  return `"${usesDoubleQuotes ? escaped.replace(/[^ -~]/g, escapeByte) : escaped}"`;
}

/** A value that is neither a reference nor a glob. */
export function plainLiteral(value: Value, usesDoubleQuotes: boolean): string {
  if (value === undefined) return 'undef';
  if (value instanceof VersionString) return value.literal;
  const number = value instanceof Dual ? value.number : value === true ? 1 : value;
  if (
    typeof number === 'bigint' ||
    (typeof number === 'number' && Number.isInteger(number) && Math.abs(number) < smallLimit)
  ) {
    const digits = `${number}`;
    if (digits === toText(value)) return digits.length > 10 ? `'${digits}'` : digits;
  }
  const string = toPerlString(value);
  return usesDoubleQuotes && safeDecimal.test(textOf(string))
    ? textOf(string)
    : quoteString(string, usesDoubleQuotes);
}

export function keyLiteral(key: PerlString, usesDoubleQuotes: boolean, isAlwaysQuoted: boolean): string {
  const text = textOf(key);
  const isBare = !isAlwaysQuoted && (/^[A-Za-z_]\w*$/.test(text) || safeDecimal.test(text));
  return isBare ? text : quoteString(key, usesDoubleQuotes);
}

export function patternLiteral({ source, modifierLetters }: Regex): string {
  const escape = (part: string): string => (part === '/' ? '\\/' : part === '$' ? '${\\q($)}' : part);
  const text = textOf(source).replace(/\\.|\$(?![)|]|$)|\//gs, escape);
  const escaped = typeof source === 'string' ? text : text.replace(nonAscii, escapeCharacter);
  return `qr/${escaped}/${modifierLetters}`;
}

export function globLiteral({ fullName }: Glob, usesDoubleQuotes: boolean): string {
  const name = fullName.replace(/^main::/, '::');
  if (/^(?:[A-Za-z_]\w*)?(?:::[A-Za-z_]\w*)+$/.test(name)) return `*${name}`;
  return `*{${quoteString(narrowestString(name), usesDoubleQuotes)}}`;
}
