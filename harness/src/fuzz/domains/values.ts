// Scalars as Perl literals, biased to the edges where implementations go wrong.
import fc from 'fast-check';
import {
  anyOf,
  anyWord,
  flag,
  form,
  type Grammar,
  integer,
  just,
  leaf,
  listOf,
  oneOf,
  perl,
  valueOf,
} from '../grammar.ts';

const namedEscapes: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r' };

export const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** A double-quoted literal. `upgraded` turns on the character flag, as any `\N{U+…}` does. */
export function quote(text: string, upgraded = false): string {
  const pieces = [...text].map((character, at) => {
    const hex = codeOf(character).toString(16).padStart(2, '0');
    if (upgraded && at === 0) return `\\N{U+${hex}}`;
    if (/[ -~]/.test(character)) return character.replace(/["$@\\]/, '\\$&');
    return namedEscapes[character] ?? (hex.length > 2 ? `\\x{${hex}}` : `\\x${hex}`);
  });
  return `"${pieces.join('')}"`;
}

export const characterOf = (characters: string): Grammar<string> => valueOf([...characters]);
export const characterIn = (first: number, last: number): Grammar<string> =>
  form([integer(first, last)], String.fromCodePoint);
export const joined = (
  item: Grammar<string>,
  fewest: number,
  most: number,
  separator = '',
): Grammar<string> => form([listOf(item, fewest, most)], (items) => items.join(separator));

export const byte = oneOf('value/byte', {
  letter: [4, characterOf('abcABZ')],
  digit: characterOf('1079'),
  NUL: [1.5, just('\0')],
  space: [1.5, characterOf(' \n\t\r')],
  ASCII: [1.5, characterIn(1, 0x7f)],
  high: [3, anyOf(characterOf('\xff\x80\xe9\xdf\xa0\x85\xc3\xa9'), characterIn(0x80, 0xff))],
});

export const wideCharacter = characterOf(
  '\u0100\u263a\u017f\u01c5\u03a3\u0130\u07ff\u0800\ufb00\ufffd\u{10000}\u{1f600}',
);

const character = anyOf([3, byte], wideCharacter);

export const bytes = form([joined(byte, 0, 9)], quote);

// As a constant, "1e999" may become Inf in an attempt at folding that perl then abandons.
const numericText = anyWord(String.raw`
  "1" "0" "-1" "12" "007" "0.0" "1.5" "-0" "+3" "1e3" "1E-2" ".5" "5." "\x2042" "42\x20" "3\n" "3abc" "0x1f" "0b11" "0o17" "1_000"
  "0\x20but\x20true" "inf" "-Infinity" "nan" "1e" "-" "9223372036854775808" "18446744073709551616" do{"1e999".$^A}`);

export const text = oneOf('value/text', {
  word: [3, anyWord('"a" "abc" "b" "Hello" "Az" "zz" "a9" "aXbXc" "abcabc" "abcdefghij"')],
  empty: just('""'),
  bytes: [4, bytes],
  padded: form([joined(byte, 0, 3), joined(characterOf(' \0\n\t'), 1, 3)], (start, end) =>
    quote(start + end),
  ),
  numeric: numericText,
  upgraded: form([joined(byte, 1, 5)], (characters) => quote(characters, true)),
  wide: form([joined(character, 0, 2), wideCharacter, joined(character, 0, 2)], (...pieces) =>
    quote(pieces.join('')),
  ),
  long: [
    0.5,
    perl`(${anyWord(String.raw`"a" "ab" "\xff" "a\0b"`)} x ${valueOf([15, 16, 17, 45, 46, 63, 64, 127, 128, 255, 256, 257])})`,
  ],
});

const nearPowerOfTwo = (exponents: Grammar<number>) =>
  form([exponents, integer(-1, 1), flag(0.3, 'value/sign:negative')], (exponent, step, isNegative) =>
    String((2n ** BigInt(exponent) + BigInt(step)) * (isNegative ? -1n : 1n)),
  );

export const wholeNumber = oneOf('value/integer', {
  small: [4, form([integer(1, 20)], String)],
  zero: just('0'),
  negative: [2, form([integer(-20, -1)], String)],
  byte: [2, form([integer(0, 300)], String)],
  'width limit': [4, nearPowerOfTwo(valueOf([7, 8, 15, 16, 31, 32]))],
  'power of two': [2, nearPowerOfTwo(integer(1, 62))],
  '2^53': nearPowerOfTwo(just(53)),
  'IV or UV limit': [2, nearPowerOfTwo(valueOf([63, 64]))],
  '32 bits': form([leaf(fc.noBias(fc.integer({ min: 0, max: 2 ** 31 - 1 })), 0)], String),
  '64 bits': form([leaf(fc.noBias(fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n)), 0n)], String),
});

export const fraction = oneOf('value/float', {
  half: [2, anyWord('0.5 1.5 2.5 -0.5 -1.5 -2.5 0.25 0.125 3.5 255.5')],
  decimal: [
    3,
    form([integer(-99999, 99999), integer(1, 7)], (digits, places) => String(digits / 10 ** places)),
  ],
  'rounding edge': [
    2,
    anyWord(
      '0.1 0.05 0.15 2.675 9.995 0.9999999 999999.5 0.0001 0.00001 0.30000000000000004 0.3333333333333333',
    ),
  ],
  whole: anyWord('1.0 100.0 1e5 1e6 1e14 1e15 1e16 1e19 1e21 -1e15 123456789012345678.0'),
  extreme: anyWord(
    '1e100 1e-100 1.7976931348623157e308 2.2250738585072014e-308 5e-324 3.4028235e38 3.5e38 1e-45 -1e308',
  ),
  any: form([leaf(fc.double({ noNaN: true, noDefaultInfinity: true }), 0)], String),
  'negative zero': [0.5, just('-0.0')],
  infinite: [0.4, anyWord('(9**9**9) (-9**9**9)')],
  NaN: [0.3, just('("nan" + 0)')],
});

const undefinedValue = just('undef');

/** What is handed to something that wants an integer. */
export const integerLike = oneOf('value/as integer', {
  integer: [16, wholeNumber],
  float: [2, fraction],
  text: anyOf([3, numericText], text),
  undef: [0.4, undefinedValue],
});

export const floatLike = oneOf('value/as float', {
  integer: [2, wholeNumber],
  float: [10, fraction],
  text: numericText,
  undef: [0.3, undefinedValue],
});

export const textLike = oneOf('value/as text', {
  text: [16, text],
  number: [1.5, anyOf(wholeNumber, fraction)],
  undef: [0.4, undefinedValue],
});

export const scalar = oneOf('value/scalar', {
  integer: [5, wholeNumber],
  text: [4, text],
  float: [2, fraction],
  numeric: numericText,
  undef: [0.7, undefinedValue],
});

/** A position or length: inside, at the end of, and beyond a short string or list, from either end. */
export function position(topic: string, most = 12): Grammar<number> {
  return oneOf(topic, {
    positive: [4, integer(1, 4)],
    zero: [2, just(0)],
    negative: [3, integer(-4, -1)],
    large: [1.5, integer(5, most)],
    'very negative': integer(-most, -5),
  });
}
