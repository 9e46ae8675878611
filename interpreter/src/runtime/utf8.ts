// Perl's lax UTF-8, which also encodes surrogates and code points up to 2^63.
import { latin1Text } from './latin1.ts';
import {
  exactCodePointAt,
  fromCodePoint,
  hasSurrogates,
  isAscii,
  nextOffset,
  type PerlString,
} from './strings.ts';

// The first code point that does not fit a sequence of each length. Perl jumps from 7 bytes to 13.
const sequenceLimits: readonly (readonly [number, bigint])[] = [
  [1, 0x80n],
  [2, 0x800n],
  [3, 0x10000n],
  [4, 0x200000n],
  [5, 0x4000000n],
  [6, 0x80000000n],
  [7, 1n << 36n],
  [13, 1n << 63n],
];

const shortestLength = (codePoint: bigint): number =>
  sequenceLimits.find(([, limit]) => codePoint < limit)?.[0] ?? 0;

/** How many bytes the sequence that starts with `lead` has; 0 for a continuation byte. */
export function sequenceLength(lead: number): number {
  if (lead < 0xc0) return lead < 0x80 ? 1 : 0;
  return lead === 0xff ? 13 : Math.clz32(~(lead << 24));
}

export const isContinuation = (bytes: string, offset: number): boolean =>
  (bytes.charCodeAt(offset) & 0xc0) === 0x80;

/** How many characters start in the bytes. */
export function countEncoded(bytes: string): number {
  let count = 0;
  for (let index = 0; index < bytes.length; index++) if (!isContinuation(bytes, index)) count++;
  return count;
}

export function encodeCodePoint(codePoint: bigint): string {
  const length = shortestLength(codePoint) || 13;
  if (length === 1) return String.fromCharCode(Number(codePoint));
  let bytes = '';
  for (let index = 1; index < length; index++, codePoint >>= 6n) {
    bytes = String.fromCharCode(0x80 | Number(codePoint & 0x3fn)) + bytes;
  }
  return String.fromCharCode(((0xff00 >> Math.min(length, 8)) & 0xff) | Number(codePoint)) + bytes;
}

/** A call into Node costs more than going through a text of up to this length. */
const longestShort = 48;
const shortBytes = Buffer.allocUnsafe(3 * longestShort);

/** Undefined if the text has surrogates. */
function encodeShort(text: string): string | undefined {
  let length = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if ((unit & 0xf800) === 0xd800) return undefined;
    if (unit < 0x80) shortBytes[length++] = unit;
    else {
      if (unit >= 0x800) shortBytes[length++] = 0xe0 | (unit >> 12);
      shortBytes[length++] = unit < 0x800 ? 0xc0 | (unit >> 6) : 0x80 | ((unit >> 6) & 0x3f);
      shortBytes[length++] = 0x80 | (unit & 0x3f);
    }
  }
  return latin1Text(shortBytes, 0, length);
}

export function encodeUtf8(text: string): string {
  if (isAscii(text)) return text;
  const short = text.length <= longestShort ? encodeShort(text) : undefined;
  if (short !== undefined) return short;
  if (!hasSurrogates(text) || !/[\ud800-\udbff]{2}/.test(text)) return Buffer.from(text).toString('latin1');
  let bytes = '';
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    bytes += encodeCodePoint(exactCodePointAt(text, offset));
  }
  return bytes;
}

/** The code point of the sequence at `offset`, or undefined if it is malformed, overlong or cut short. */
export function decodeSequence(bytes: string, offset: number): bigint | undefined {
  const lead = bytes.charCodeAt(offset);
  const length = sequenceLength(lead);
  if (length <= 1) return length === 1 ? BigInt(lead) : undefined;
  let codePoint = BigInt(lead & (0x7f >> length));
  for (let index = 1; index < length; index++) {
    if (!isContinuation(bytes, offset + index)) return undefined;
    codePoint = (codePoint << 6n) | BigInt(bytes.charCodeAt(offset + index) & 0x3f);
  }
  return shortestLength(codePoint) === length ? codePoint : undefined;
}

/** With U+FFFD for whatever is not strict UTF-8. */
function decodeStrictly(bytes: string): string {
  if (bytes.length > shortBytes.length) return Buffer.from(bytes, 'latin1').toString();
  for (let offset = 0; offset < bytes.length; offset++) shortBytes[offset] = bytes.charCodeAt(offset);
  return shortBytes.toString(undefined, 0, bytes.length);
}

/** The text that `bytes` encode, or undefined if they are malformed. */
export function decodeUtf8(bytes: string): string | undefined {
  if (isAscii(bytes)) return bytes;
  const strict = decodeStrictly(bytes);
  if (!strict.includes('\ufffd')) return strict;
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += sequenceLength(bytes.charCodeAt(offset))) {
    const codePoint = decodeSequence(bytes, offset);
    if (codePoint === undefined) return undefined;
    text += fromCodePoint(codePoint);
  }
  return text;
}

/** The bytes that perl holds internally: what `use bytes` and system calls see. */
export function internalBytes(string: PerlString): string {
  return typeof string === 'string' ? string : encodeUtf8(string.text);
}

export const isNoncharacter = (codePoint: number): boolean =>
  (codePoint & 0xfffe) === 0xfffe || (codePoint >= 0xfdd0 && codePoint <= 0xfdef);

export const isInterchangeable = (codePoint: number): boolean =>
  codePoint <= 0x10ffff && (codePoint & 0xfff800) !== 0xd800 && !isNoncharacter(codePoint);
