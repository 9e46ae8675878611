// What perl says about a byte sequence that is not UTF-8.
import { die } from './errors.ts';
import { ivMax } from './numbers.ts';
import { currentOperation } from './operations.ts';
import { decodeSequence, encodeCodePoint, isInterchangeable, sequenceLength } from './utf8.ts';
import { warn, warnByDefault } from './warnings.ts';

interface Malformation {
  /** How many bytes to pass over. */
  readonly length: number;
  readonly messages: string[];
}

const hex = (byte: string): string => byte.charCodeAt(0).toString(16).padStart(2, '0');
const dump = (bytes: string): string => bytes.replace(/[^]/g, (byte) => `\\x${hex(byte)}`);

/** The code point of a sequence of `size` bytes that begins with `start` and goes on with `filler`. */
function completed(start: string, size: number, filler: string): bigint {
  const lead = BigInt(start.charCodeAt(0) & (0x7f >> size));
  return [...start.padEnd(size, filler).slice(1)].reduce(
    (bits, byte) => (bits << 6n) | BigInt(byte.charCodeAt(0) & 0x3f),
    lead,
  );
}

const overflows = (start: string, size: number): boolean => completed(start, size, '\x80') > ivMax;
const isOverlong = (start: string, size: number): boolean =>
  encodeCodePoint(completed(start, size, '\xbf')).length < size;

/** Whether a sequence that has been cut short is right as far as it goes. */
export function startsCharacter(start: string): boolean {
  const size = sequenceLength(start.charCodeAt(0));
  return /^.[\x80-\xbf]*$/s.test(start) && !overflows(start, size) && !isOverlong(start, size);
}

function describeOverlong(start: string, size: number): string {
  if (start.length < size) {
    const advice = 'which can and should be represented with a different, shorter sequence';
    return `any UTF-8 sequence that starts with "${dump(start)}" is overlong ${advice}`;
  }
  const codePoint = completed(start, size, '');
  const digits = codePoint
    .toString(16)
    .toUpperCase()
    .padStart(codePoint < 256 ? 2 : 4, '0');
  const name = `${codePoint > 0x10ffff ? '0x' : 'U+'}${digits}`;
  return `overlong; instead use ${dump(encodeCodePoint(codePoint))} to represent ${name}`;
}

function describeIntruder(available: string, at: number, size: number): string {
  const place = at === 1 ? 'immediately' : `${at} bytes`;
  const where = `${place} after start byte 0x${hex(available)}; need ${size} bytes, got ${at}`;
  return `unexpected non-continuation byte 0x${hex(available[at])}, ${where}`;
}

function examine(bytes: string, offset: number): Malformation {
  const size = sequenceLength(bytes.charCodeAt(offset));
  const available = bytes.substr(offset, size || 1);
  const [start] = /^[^][\x80-\xbf]*/.exec(available)!;
  const messages: string[] = [];
  const add = (shown: string, flaw: string): number =>
    messages.push(`Malformed UTF-8 character: ${dump(shown)} (${flaw})`);
  if (size === 0) {
    add(start, `unexpected continuation byte 0x${hex(start)}, with no preceding start byte`);
    return { length: 1, messages };
  }
  if (overflows(start, size)) add(start, 'overflows');
  if (available.length < size)
    add(
      available,
      `too short; ${available.length} byte${available.length > 1 ? 's' : ''} available, need ${size}`,
    );
  if (start !== available)
    add(available.replace(/\0[^]*/, '\0'), describeIntruder(available, start.length, size));
  if (isOverlong(start, size)) add(available, describeOverlong(start, size));
  return { length: start.length, messages };
}

/** Warns about the bad sequence at `offset`, and gives its length. */
export function warnOfMalformation(bytes: string, offset: number): number {
  const { length, messages } = examine(bytes, offset);
  for (const message of messages) warnByDefault('utf8', `${message} in ${currentOperation()}`);
  return length;
}

/** What is wrong with the first bad sequence. */
export function describeMalformation(bytes: string): string[] {
  let offset = 0;
  while (decodeSequence(bytes, offset) !== undefined) offset += sequenceLength(bytes.charCodeAt(offset));
  return examine(bytes, offset).messages;
}

/** Describes the first bad sequence, whatever the pragmas say, and dies. */
export function dieOfMalformation(bytes: string): never {
  for (const message of describeMalformation(bytes)) warn(`${message} in ${currentOperation()}`);
  die('Malformed UTF-8 character (fatal)');
}

/** The lead byte that perl takes `lead` for when it follows a byte that starts no character of Unicode. */
function mistakenLead(lead: number): string {
  if (lead < 0xc2 || lead === 0xed || lead > 0xf4) return '\xc2';
  if (lead < 0xe0) return '\xe1';
  if (lead < 0xf0) return lead === 0xe0 ? '\xf0' : lead === 0xef ? '\xf4' : '\xef';
  return lead === 0xf0 ? '\xff' : lead === 0xf4 ? '\xf1' : '\xe0';
}

/** Some malformed sequences pass for a character, with no warning: unpack("C0 U", "\x80\xf9\xbd") is 3709. */
export function misreadCharacter(bytes: string, offset: number): Decoded | undefined {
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

export interface Decoded {
  readonly codePoint: bigint;
  /** In bytes. */
  readonly length: number;
}
