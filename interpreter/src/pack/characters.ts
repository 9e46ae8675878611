// Moving through UTF-8 by characters, for templates that run in character mode.
import { die } from '../runtime/errors.ts';
import { type Decoded, misreadCharacter, warnOfMalformation } from '../runtime/malformed-utf8.ts';
import { fromCodePoint, hasWideCharacters } from '../runtime/strings.ts';
import { decodeSequence, isContinuation, sequenceLength } from '../runtime/utf8.ts';
import { warnByDefault, warnIf } from '../runtime/warnings.ts';
import type { Direction } from './template.ts';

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

/** How many characters `hop` finds. One that is cut off is warned of, and does not count. */
export function countHops(bytes: string): number {
  let [offset, count] = [0, 0];
  for (; offset < bytes.length; count++) offset = hop(bytes, offset, 1);
  if (offset === bytes.length) return count;
  warnByDefault('utf8', 'Malformed UTF-8 character (unexpected end of string) in unpack');
  return count - 1;
}

/** Where `X!` goes among characters. It counts from the start, and so takes in a last one that is not all there. */
export function alignedBack(bytes: string, size: number, direction: Direction): number {
  let aligned = 0;
  for (let [offset, count] = [0, 1]; offset < bytes.length; count++) {
    offset = hop(bytes, offset, 1);
    if (count % size === 0) aligned = offset;
  }
  return aligned > bytes.length ? die(`Malformed UTF-8 string in ${direction}`) : aligned;
}

function decodeQuietly(bytes: string, offset: number): Decoded | undefined {
  const codePoint = decodeSequence(bytes, offset);
  if (codePoint === undefined) return misreadCharacter(bytes, offset);
  return { codePoint, length: sequenceLength(bytes.charCodeAt(offset)) };
}

/** A malformed character is 0, with a warning. */
export const decodeCharacter = (bytes: string, offset: number): Decoded =>
  decodeQuietly(bytes, offset) ?? { codePoint: 0n, length: warnOfMalformation(bytes, offset) };

/** Gives `count` characters and their end. If any is malformed, perl then goes over them again to warn. */
export function decodeSeveral(bytes: string, start: number, count: number): [bigint[], number] {
  let [end, isMalformed] = [start, false];
  const codePoints = Array.from({ length: count }, () => {
    if (end >= bytes.length) return 0n;
    const decoded = decodeQuietly(bytes, end);
    isMalformed ||= decoded === undefined;
    end = decoded ? end + decoded.length : hop(bytes, end, 1);
    return decoded?.codePoint ?? 0n;
  });
  for (let at = start; isMalformed && at < Math.min(end, bytes.length); at = hop(bytes, at, 1))
    decodeCharacter(bytes, at);
  return [codePoints, end];
}

/** Malformed UTF-8 as a warning quotes it. */
export function quotedCharacters(bytes: string): string {
  let text = '';
  for (let offset = 0; offset < bytes.length; offset = hop(bytes, offset, 1))
    text += fromCodePoint(Number(decodeCharacter(bytes, offset).codePoint));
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
