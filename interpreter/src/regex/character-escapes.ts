// The backslash sequences that stand for characters, inside and outside brackets (perlrebackslash).
import { upperHex } from '../runtime/numbers.ts';
import { codePointAt, fromCodePoint } from '../runtime/strings.ts';
import { lookupCharacterName } from '../unicode/names.ts';
import type { Scanner } from './scanner.ts';

const controlEscapes: Record<string, string> = { a: '\x07', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' };
const invalidNumber = 'Invalid hexadecimal number in \\N{U+...}';
const largestCodePoint = (1n << 63n) - 1n;

const radixes = {
  x: { name: 'hex', prefix: '0x', width: 2, digits: /(?:_?[\da-fA-F])*/y },
  o: { name: 'octal', prefix: '0o', width: 3, digits: /(?:_?[0-7])*/y },
};

const quoted = (character: string): string =>
  /[ -~]/.test(character)
    ? `'${character}'`
    : `\\x{${codePointAt(character, 0).toString(16).padStart(2, '0')}}`;

function checkedCharacter(scanner: Scanner, digits: string, letter: 'x' | 'o'): string {
  const codePoint = BigInt(radixes[letter].prefix + (digits || '0'));
  const hex = upperHex(codePoint);
  if (codePoint > largestCodePoint) {
    const limit = '0x7FFFFFFFFFFFFFFF';
    const [shown, max] =
      letter === 'x' ? [`0x${digits}`, limit] : [`0${digits}`, `0${'7'.repeat(21)} (${limit})`];
    scanner.fail(`Use of code point ${shown} is not allowed; the permissible max is ${max}`);
  }
  if (codePoint > 0x7fffffff) {
    const message = `Code point 0x${hex} is not Unicode, requires a Perl extension, and so is not portable`;
    scanner.warn(message, scanner.offset, 'portable');
  }
  return fromCodePoint(codePoint);
}

function readBraced(scanner: Scanner, letter: 'x' | 'o'): string {
  const { name, width, digits: digitPattern } = radixes[letter];
  const end = scanner.source.indexOf('}', scanner.offset);
  scanner.skipBlanks();
  const digits = scanner.take(digitPattern)![0].replaceAll('_', '');
  if (end < 0) scanner.fail(`Missing right brace on \\${letter}{}`);
  if (!scanner.look(/[ \t]*\}/y)) {
    const stray = scanner.next();
    if (scanner.strict) scanner.fail(`Non-${name} character`);
    const resolved = `"\\${letter}{${digits.padStart(width, '0')}}"`;
    const message = `Non-${name} character ${quoted(stray)} terminates \\${letter} early.  Resolved as ${resolved}`;
    scanner.warn(message, end + 1, 'digit');
  } else if (digits === '' && (letter === 'o' || scanner.strict))
    scanner.fail(`Empty \\${letter}{}`, end + 1);
  scanner.offset = end + 1;
  return checkedCharacter(scanner, digits, letter);
}

function readHex(scanner: Scanner): string {
  if (scanner.eat('{')) return readBraced(scanner, 'x');
  if (scanner.atEnd && scanner.strict) scanner.fail('Empty \\x');
  const [digits] = scanner.take(/[\da-fA-F]{0,2}/y)!;
  if (scanner.strict) {
    if (digits.length < 2) scanner.failAfterNext('Non-hex character');
    if (scanner.take(/[\da-fA-F]/y)) scanner.fail('Use \\x{...} for more than two hex characters');
  } else if (digits.length < 2 && !scanner.atEnd) {
    const stray = scanner.peek();
    const resolved = `"\\x${digits.padStart(2, '0')}${/[ -~]/.test(stray) ? stray : ''}"`;
    const message = `Non-hex character ${quoted(stray)} terminates \\x early.  Resolved as ${resolved}`;
    scanner.warn(message, scanner.offset, 'digit');
  }
  return String.fromCharCode(parseInt(digits || '0', 16));
}

function readOctal(scanner: Scanner, inClass: boolean): string {
  const isExact = inClass && scanner.strict;
  const [digits] = scanner.take(isExact ? /[0-7]{1,4}/y : /[0-7]{1,3}/y)!;
  if (isExact && digits.length !== 3) scanner.failAfterNext('Need exactly 3 octal digits');
  const stray = scanner.peek();
  if (digits.length < 3 && (stray === '8' || stray === '9')) {
    const resolved = `"\\${digits.padStart(3, '0')}${stray}"`;
    scanner.warn(
      `Non-octal character '${stray}' terminates \\0 early.  Resolved as ${resolved}`,
      scanner.offset + 1,
    );
  }
  return String.fromCharCode(parseInt(digits, 8));
}

function readControl(scanner: Scanner): string {
  const letter = scanner.next();
  if (!/[ -~]/.test(letter)) scanner.fail('Character following "\\c" must be printable ASCII');
  if (letter === '{') scanner.fail('Use ";" instead of "\\c{"');
  const character = String.fromCharCode(letter.toUpperCase().charCodeAt(0) ^ 64);
  if (/[ -~]/.test(character)) {
    const plain = /\w/.test(character) ? character : `\\${character}`;
    scanner.warn(`"\\c${letter}" is more clearly written simply as "${plain}"`, scanner.offset, 'syntax');
  }
  return character;
}

/** The text of `\N{…}`, which may be several characters. The scanner is past the brace. */
export function readNamedCharacters(scanner: Scanner): string {
  const end = scanner.source.indexOf('}', scanner.offset);
  if (end < 0) scanner.fail('Missing right brace on \\N{}');
  scanner.requireUnicode();
  scanner.skipBlanks();
  let text = '';
  if (scanner.eat('U+')) {
    do {
      const digits = scanner.take(/[\da-fA-F](?:_?[\da-fA-F])*/y);
      if (!digits && text !== '' && scanner.offset === end) scanner.fail(invalidNumber);
      if (!digits || !scanner.look(/\.|[ \t]*\}/y)) scanner.failAfterNext(invalidNumber);
      text += checkedCharacter(scanner, digits![0].replaceAll('_', ''), 'x');
    } while (scanner.eat('.'));
  } else {
    const name = scanner.source.slice(scanner.offset, end).replace(/[ \t]+$/, '');
    const { translateName = lookupCharacterName } = scanner.options;
    // `_` is how the compiler spells a name that a custom translator maps to no characters.
    text = name === '_' ? '' : (translateName(name) ?? scanner.fail(`Unknown charname '${name}'`, end));
    if (text === '' && scanner.strict) scanner.fail('Zero length \\N{}', end + 1);
  }
  scanner.offset = end + 1;
  return text;
}

/** The character of the escape whose backslash the scanner has just passed. */
export function readCharacterEscape(scanner: Scanner, inClass: boolean): string {
  if (scanner.look(/[0-7]/y)) return readOctal(scanner, inClass);
  const letter = scanner.next();
  if (letter === 'x') return readHex(scanner);
  if (letter === 'c') return readControl(scanner);
  if (letter === 'o')
    return scanner.eat('{') ? readBraced(scanner, 'o') : scanner.fail('Missing braces on \\o{}');
  if (letter === 'b') return '\b';
  if (Object.hasOwn(controlEscapes, letter)) return controlEscapes[letter];
  if (/[a-zA-Z\d]/.test(letter)) {
    const message = `Unrecognized escape \\${letter}`;
    if (inClass)
      scanner.complain(`${message} in character class`, `${message} in character class passed through`);
    else if (scanner.peek() !== '{') scanner.warn(`${message} passed through`);
  }
  return letter;
}
