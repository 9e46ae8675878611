// B's functions that write a string as source code.
import { toBytes, toPerlString } from '../../runtime/convert.ts';
import { exactCodePointAt, textOf } from '../../runtime/strings.ts';
import { type Value } from '../../runtime/value.ts';
import { hexadecimal, octalEscape } from '../byte-strings.ts';

const escapes: Record<string, string> = {
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\x07': '\\a',
  '\b': '\\b',
  '\f': '\\f',
};

function escapeForC(byte: string): string {
  if (byte === '"' || byte === "'") return `\\${byte}`;
  return escapes[byte] ?? (byte === '\v' ? '\\v' : octalEscape(byte));
}

export function cLiteral(value: Value): string {
  // A question mark is escaped where it could start a trigraph.
  return value === undefined ? '0' : `"${toBytes(value).replace(/["\\]|[^ -~]|\?(?=\?.)/gs, escapeForC)}"`;
}

export const cCharacter = (value: Value): string =>
  `'${(toBytes(value)[0] ?? '\0').replace(/['\\]|[^ -~]/, escapeForC)}'`;

export function perlString(value: Value): string {
  if (value === undefined) return '0';
  const string = toPerlString(value);
  const escape = (character: string): string => {
    if ('"$@'.includes(character)) return `\\${character}`;
    if (typeof string === 'string') return escapes[character] ?? octalEscape(character);
    return (
      escapes[character] ??
      (character === '\x1b' ? '\\e' : `\\x{${hexadecimal(exactCodePointAt(character, 0))}}`)
    );
  };
  return `"${textOf(string).replace(/["$@\\]|[\ud800-\udbff]*[^ -~]/g, escape)}"`;
}
