// Backslash escapes in double-quoted strings and `tr`.
import { upperHex, uvMax } from '../runtime/numbers.ts';
import { fromCodePoint } from '../runtime/strings.ts';
import { sequenceLength } from '../runtime/utf8.ts';
import { flawInAlias } from '../unicode/names.ts';
import { characterNamed, hasOwnTranslator } from './overloaded-constants.ts';
import type { Parser } from './parser.ts';

export interface Escaped {
  readonly text: string;
  /** Whether it makes the whole literal a character string. */
  readonly isCharacters: boolean;
}

const simpleEscapes: Record<string, string | undefined> = {
  n: '\n',
  t: '\t',
  r: '\r',
  f: '\f',
  b: '\b',
  a: '\x07',
  e: '\x1b',
};
const octalDigits = /[0-7]{1,3}/y;
const hexDigits = /[\da-fA-F]{0,2}/y;
const braced = /\{[ \t]*([^}]*?)[ \t]*\}/y;
const largestCodePoint = 2n ** 63n - 1n;
const largestPortable = 2n ** 31n - 1n;
const nothing: Escaped = { text: '', isCharacters: false };

const fromCode = (code: number | bigint): Escaped => ({
  text: fromCodePoint(code),
  isCharacters: code > 255,
});

/** Reads one character of the source as it stands. */
export function readCharacter(parser: Parser): Escaped {
  const start = parser.position;
  const width = parser.isUtf8 ? sequenceLength(parser.text.charCodeAt(start)) || 1 : 1;
  parser.position += width;
  return { text: parser.decode(parser.text.slice(start, start + width)), isCharacters: width > 1 };
}

/** Reads what follows a backslash. */
export function readEscape(parser: Parser): Escaped {
  const letter = parser.at();
  if (letter === '') return fromCode(92);
  if (letter >= '0' && letter <= '7') return fromCode(parseInt(parser.match(octalDigits)![0], 8));
  if (!/[A-Za-z\d]/.test(letter)) return readCharacter(parser);
  parser.position++;
  switch (letter) {
    case 'x':
      return parser.at() === '{' ? readBracedNumber(parser, 'x') : readShortHex(parser);
    case 'o':
      return readBracedNumber(parser, 'o');
    case 'c':
      return readControl(parser);
    case 'N':
      return readNamedCharacter(parser);
  }
  const text = simpleEscapes[letter];
  if (!text) parser.warn('misc', `Unrecognized escape \\${letter} passed through`);
  return { text: text ?? letter, isCharacters: false };
}

function refuse(parser: Parser, message: string, quote = 'string'): Escaped {
  parser.queue(`${message}${parser.where()}, within ${quote}\n`);
  return nothing;
}

function readShortHex(parser: Parser): Escaped {
  const digits = parser.match(hexDigits)![0];
  if (digits.length < 2 && parser.at() !== '') {
    const resolved = `\\x${digits.padStart(2, '0')}`;
    parser.warn(
      'digit',
      `Non-hex character '${parser.at()}' terminates \\x early.  Resolved as "${resolved}"`,
    );
  }
  return fromCode(parseInt(`0${digits}`, 16));
}

function readBraces(parser: Parser, letter: string): string | undefined {
  const inside = parser.match(braced)?.[1];
  if (inside === undefined)
    refuse(parser, `Missing ${parser.at() === '{' ? 'right brace' : 'braces'} on \\${letter}{}`);
  return inside;
}

function readBracedNumber(parser: Parser, letter: 'x' | 'o'): Escaped {
  const inside = readBraces(parser, letter);
  if (inside === undefined) return nothing;
  if (inside === '' && letter === 'o') return refuse(parser, 'Empty \\o{}');
  const digits = (letter === 'x' ? /^(?:_?[\da-fA-F])*/ : /^(?:_?[0-7])*/).exec(inside)![0];
  if (digits !== inside) {
    const [radix, resolved] =
      letter === 'x' ? ['hex', digits.padStart(2, '0')] : ['octal', digits.padStart(3, '0')];
    const problem = `Non-${radix} character '${inside[digits.length]}' terminates \\${letter} early.`;
    parser.warn('digit', `${problem}  Resolved as "\\${letter}{${resolved}}"`);
  }
  return fromCode(checkedCodePoint(parser, `0${letter}0${digits}`));
}

function checkedCodePoint(parser: Parser, numeral: string): bigint {
  const code = BigInt(numeral.replaceAll('_', ''));
  const shown = `0x${upperHex(code)}`;
  if (code > largestPortable && code <= largestCodePoint)
    parser.warn(
      'portable',
      `Code point ${shown} is not Unicode, requires a Perl extension, and so is not portable`,
    );
  if (code <= largestCodePoint) return code;
  const refusal = `Use of code point ${shown} is not allowed; the permissible max is 0x7FFFFFFFFFFFFFFF`;
  if (code <= uvMax) parser.fail(refusal);
  refuse(parser, `${refusal} (0x7FFFFFFFFFFFFFFF)`);
  return 0n;
}

function readControl(parser: Parser): Escaped {
  const character = parser.at();
  if (character === '') return refuse(parser, 'Missing control char name in \\c');
  parser.position++;
  if (character < ' ' || character > '~')
    return refuse(parser, 'Character following "\\c" must be printable ASCII');
  if (character === '{') return refuse(parser, 'Use ";" instead of "\\c{"');
  const control = fromCode(character.toUpperCase().charCodeAt(0) ^ 64);
  if (control.text >= ' ' && control.text <= '~') {
    const plain = /\w/.test(control.text) ? control.text : `\\${control.text}`;
    parser.warn('syntax', `"\\c${character}" is more clearly written simply as "${plain}"`);
  }
  return control;
}

/** Reads the braces of `\N{…}`. */
export function readNamedCharacter(parser: Parser, quote = 'string'): Escaped {
  if (quote === 'pattern' && !parser.looksAt(braced))
    return refuse(parser, 'Missing right brace on \\N{} or unescaped left brace after \\N', quote);
  const name = readBraces(parser, 'N');
  if (name === undefined) return nothing;
  if (name.startsWith('U+')) {
    if (!/^U\+[\da-fA-F](?:_?[\da-fA-F])*$/.test(name))
      return refuse(parser, 'Invalid hexadecimal number in \\N{U+...}');
    return { text: fromCodePoint(checkedCodePoint(parser, `0x${name.slice(2)}`)), isCharacters: true };
  }
  const text = characterNamed(parser, parser.decode(name));
  if (text === undefined) return refuse(parser, `Unknown charname '${parser.decode(name)}'`, quote);
  const flaw = hasOwnTranslator() ? flawInAlias(parser.decode(name)) : undefined;
  return flaw === undefined ? { text, isCharacters: true } : refuse(parser, flaw, quote);
}
