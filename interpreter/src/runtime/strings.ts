// Byte strings and character strings.
//
// A byte string is a JS string whose units are all below 256. A character string (perl's UTF8 flag) is a
// `CharacterString`. Both keep their content as *text*: a JS string in UTF-16, extended so that any Perl
// character fits. A surrogate or a code point past U+10FFFF is written as seven high surrogates and one
// low, ten bits each. So a character is always "any high surrogates, then one other unit", and texts can
// be joined, tested for equality and used as hash keys as they are.
import { type Counted, makeRootClass } from './counted.ts';

export type PerlString = string | CharacterString;

const surrogate = /[\ud800-\udfff]/;
const aboveByte = /[^\x00-\xff]/;
const aboveAscii = /[^\x00-\x7f]/;
const extendedUnits = 8;

export const isHighSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xd800;
export const hasSurrogates = (text: string): boolean => surrogate.test(text);
export const hasWideCharacters = (text: string): boolean => aboveByte.test(text);

export function isAscii(text: string): boolean {
  // A loop is quicker than a call into the regex engine only for a few characters.
  if (text.length > 12) return !aboveAscii.test(text);
  for (let offset = 0; offset < text.length; offset++) if (text.charCodeAt(offset) > 0x7f) return false;
  return true;
}

export class CharacterString implements Counted {
  count = 1;
  readonly text: string;
  /** The number of characters, or -1 until someone asks. */
  knownLength: number;
  private starts: Uint32Array | undefined = undefined;
  private knownAscii: boolean | undefined = undefined;

  constructor(text: string, knownLength = -1) {
    this.text = text;
    this.knownLength = knownLength;
  }

  free(): void {}

  get length(): number {
    if (this.knownLength < 0) this.knownLength = countCharacters(this.text);
    return this.knownLength;
  }

  get isAscii(): boolean {
    return (this.knownAscii ??= isAscii(this.text));
  }

  /** Where in `text` the character at `index` (0 to `length`) starts. */
  unitOffset(index: number): number {
    return this.length === this.text.length ? index : this.characterStarts()[index];
  }

  /** The index of the character that starts at `offset` in `text`. */
  characterIndex(offset: number): number {
    if (this.length === this.text.length) return offset;
    const starts = this.characterStarts();
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (starts[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private characterStarts(): Uint32Array {
    if (this.starts) return this.starts;
    const starts = new Uint32Array(this.length + 1);
    for (let index = 1; index < starts.length; index++)
      starts[index] = nextOffset(this.text, starts[index - 1]);
    return (this.starts = starts);
  }
}

makeRootClass(CharacterString);

export function countCharacters(text: string): number {
  if (!hasSurrogates(text)) return text.length;
  let count = 0;
  for (let offset = 0; offset < text.length; offset++) if (!isHighSurrogate(text.charCodeAt(offset))) count++;
  return count;
}

export function textOf(string: PerlString): string {
  return typeof string === 'string' ? string : string.text;
}

export function makeString(text: string, isCharacters: boolean): PerlString {
  return isCharacters ? new CharacterString(text) : text;
}

/** A byte string if the text fits one, otherwise a character string. */
export function narrowestString(text: string): PerlString {
  return makeString(text, hasWideCharacters(text));
}

export function concatenate(left: PerlString, right: PerlString): PerlString {
  if (typeof left === 'string' && typeof right === 'string') return left + right;
  const leftLength = typeof left === 'string' ? left.length : left.knownLength;
  return new CharacterString(textOf(left) + textOf(right), leftLength < 0 ? -1 : leftLength + right.length);
}

/** The characters from `start` up to `end`, both within the string. */
export function sliceString(string: PerlString, start: number, end: number): PerlString {
  if (typeof string === 'string') return string.slice(start, end);
  return new CharacterString(
    string.text.slice(string.unitOffset(start), string.unitOffset(end)),
    end - start,
  );
}

/** The offset of the character after the one at `offset`. */
export function nextOffset(text: string, offset: number): number {
  while (isHighSurrogate(text.charCodeAt(offset))) offset++;
  return offset + 1;
}

/** The offset of the character before the one at `offset`. */
export function previousOffset(text: string, offset: number): number {
  offset--;
  while (offset > 0 && isHighSurrogate(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

/** The text of one character. */
export function fromCodePoint(codePoint: number | bigint): string {
  if (typeof codePoint === 'number' && codePoint < 0xd800) return String.fromCharCode(codePoint);
  if (codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff)) {
    return String.fromCodePoint(Number(codePoint));
  }
  let rest = BigInt(codePoint);
  let text = '';
  for (let unit = 0; unit < extendedUnits; unit++, rest >>= 10n) {
    text = String.fromCharCode((unit === 0 ? 0xdc00 : 0xd800) | Number(rest & 0x3ffn)) + text;
  }
  return text;
}

/** The code point that starts at `offset`, rounded if it is past 2^53. */
export function codePointAt(text: string, offset: number): number {
  const unit = text.charCodeAt(offset);
  if (!isHighSurrogate(unit)) return unit;
  if (!isHighSurrogate(text.charCodeAt(offset + 1))) return text.codePointAt(offset)!;
  return Number(exactCodePointAt(text, offset));
}

export function exactCodePointAt(text: string, offset: number): bigint {
  if (nextOffset(text, offset) - offset < extendedUnits) return BigInt(text.codePointAt(offset)!);
  let codePoint = 0n;
  for (let unit = 0; unit < extendedUnits; unit++) {
    codePoint = (codePoint << 10n) | BigInt(text.charCodeAt(offset + unit) & 0x3ff);
  }
  return codePoint;
}

export function codePointsOf(text: string): number[] {
  const codePoints: number[] = [];
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    codePoints.push(codePointAt(text, offset));
  }
  return codePoints;
}

/** Orders by code point, as `cmp` does. */
export function compareStrings(left: PerlString, right: PerlString): number {
  const leftText = textOf(left);
  const rightText = textOf(right);
  if (leftText === rightText) return 0;
  if (typeof left === 'string' || typeof right === 'string') return leftText < rightText ? -1 : 1;
  let offset = 0;
  while (leftText.charCodeAt(offset) === rightText.charCodeAt(offset)) offset++;
  if (offset === leftText.length) return -1;
  if (offset === rightText.length) return 1;
  const [leftUnit, rightUnit] = [leftText.charCodeAt(offset), rightText.charCodeAt(offset)];
  if (leftUnit < 0xd800 || rightUnit < 0xd800) return leftUnit < rightUnit ? -1 : 1;
  offset = previousOffset(leftText, offset + 1);
  return exactCodePointAt(leftText, offset) < exactCodePointAt(rightText, offset) ? -1 : 1;
}

export const isString = (held: unknown): held is PerlString =>
  typeof held === 'string' || held instanceof CharacterString;
