// How perl's messages spell a string between double quotes.
import { codePointsOf } from './strings.ts';

/** `next` is the code that follows: an octal escape takes all three digits before a digit. */
function quoteCharacter(code: number, next = 0): string {
  if (code > 0xff) return `\\x{${code.toString(16)}}`;
  const character = String.fromCharCode(code);
  const letter = 'tnvfr"\\'['\t\n\v\f\r"\\'.indexOf(character)];
  if (letter !== undefined) return `\\${letter}`;
  if (code >= 0x20 && code < 0x7f) return character;
  return `\\${code.toString(8).padStart(next >= 0x30 && next <= 0x39 ? 3 : 1, '0')}`;
}

/** The spelling of each character of the text. */
export const quoteCharacters = (text: string): string[] =>
  codePointsOf(text).map((code, index, codes) => quoteCharacter(code, codes[index + 1]));
