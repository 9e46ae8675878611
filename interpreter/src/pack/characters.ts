// Moving through UTF-8 by characters, for templates that run in character mode.
import { warnOfMalformation } from '../runtime/malformed-utf8.ts';
import { fromCodePoint, hasWideCharacters } from '../runtime/strings.ts';
import { decodeSequence, isInterchangeable, sequenceLength } from '../runtime/utf8.ts';
import { warnIf } from '../runtime/warnings.ts';
import type { Direction } from './template.ts';

export const isContinuation = (bytes: string, offset: number): boolean =>
  (bytes.charCodeAt(offset) & 0xc0) === 0x80;

/** The offset `count` characters on, or back if it is negative. Past either end, each byte counts as one. */
export function hop(bytes: string, offset: number, count: number): number {
  for (; count > 0 && offset < bytes.length; count--) offset += sequenceLength(bytes.charCodeAt(offset)) || 1;
  for (; count < 0 && offset > 0; count++) {
    do offset--;
    while (offset > 0 && isContinuation(bytes, offset));
  }
  return offset + count;
}

/** Whether one of the first `count` characters claims more bytes than there are. */
export function endsWithinCharacter(bytes: string, count: number): boolean {
  let offset = 0;
  for (; count > 0 && offset < bytes.length; count--) offset = hop(bytes, offset, 1);
  return offset > bytes.length;
}

/** The lead byte that perl takes `lead` for when it follows a byte that starts no character of Unicode. */
function mistakenLead(lead: number): string {
  if (lead < 0xc2 || lead === 0xed || lead > 0xf4) return '\xc2';
  if (lead < 0xe0) return '\xe1';
  if (lead < 0xf0) return lead === 0xe0 ? '\xf0' : lead === 0xef ? '\xf4' : '\xef';
  return lead === 0xf0 ? '\xff' : lead === 0xf4 ? '\xf1' : '\xe0';
}

/** Some malformed sequences pass for a character, with no warning: unpack("C0 U", "\x80\xf9\xbd") is 3709. */
function misreadCharacter(bytes: string, offset: number): Decoded | undefined {
  const [first, second] = [bytes.charCodeAt(offset), bytes.charCodeAt(offset + 1)];
  if (!(second >= 0xc0) || (first >= 0xc2 && first <= 0xf4 && first !== 0xed)) return undefined;
  const lead = mistakenLead(second);
  const rest = bytes.slice(offset + 2, offset + 1 + sequenceLength(lead.charCodeAt(0)));
  const standIn = decodeSequence(lead + rest, 0);
  if (standIn === undefined || !isInterchangeable(Number(standIn))) return undefined;
  let codePoint = BigInt(((first < 0xc0 ? 0 : first & 0x7f) << 6) | (second & 0x3f));
  for (const byte of rest) codePoint = (codePoint << 6n) | BigInt(byte.charCodeAt(0) & 0x3f);
  return { codePoint, length: rest.length + 2 };
}

interface Decoded {
  readonly codePoint: bigint;
  /** In bytes. */
  readonly length: number;
}

/** A malformed character is 0, with a warning. */
export function decodeCharacter(bytes: string, offset: number): Decoded {
  const codePoint = decodeSequence(bytes, offset);
  if (codePoint !== undefined) return { codePoint, length: sequenceLength(bytes.charCodeAt(offset)) };
  return misreadCharacter(bytes, offset) ?? { codePoint: 0n, length: warnOfMalformation(bytes, offset) };
}

/** Malformed UTF-8 as a warning quotes it. */
export function quotedCharacters(bytes: string): string {
  let text = '';
  for (let offset = 0; offset < bytes.length;) {
    const { codePoint, length } = decodeCharacter(bytes, offset);
    text += fromCodePoint(Number(codePoint));
    offset += length;
  }
  return text;
}

export function warnOfWrapping(code: string, direction: Direction, subject = 'Character'): void {
  warnIf(direction, `${subject} in '${code}' format wrapped in ${direction}`);
}

/** The low byte of each character, with a warning if that loses anything. */
export function wrapToBytes(text: string, code: string, direction: Direction): string {
  if (!hasWideCharacters(text)) return text;
  warnOfWrapping(code, direction, 'Character(s)');
  return Buffer.from(text.replace(/[\ud800-\udbff]/g, ''), 'latin1').toString('latin1');
}
