// Bytes as strings of binary or hexadecimal digits: `b`, `B`, `h` and `H`.
import { latin1Text } from '../runtime/latin1.ts';
import { codePointsOf, type PerlString } from '../runtime/strings.ts';

export const digitsPerByte = (code: string): number => (code === 'b' || code === 'B' ? 8 : 2);

/** Where in its byte the digit at `place` goes. A capital letter puts the high bits first. */
function shiftOf(code: string, place: number): number {
  const width = 8 / digitsPerByte(code);
  return code === 'b' || code === 'h' ? place * width : 8 - width - place * width;
}

/** Any letter goes on from `a` as 10, and any other byte gives its low bits. */
const hexadecimalValue = (byte: number): number => (((byte | 0x20) - 0x61) >>> 0 < 26 ? byte + 9 : byte) & 15;

/** Writes the first `count` of `digits`, which may be any characters, to `bytes`, which are zero there. */
export function writeDigits(
  code: string,
  digits: Uint8Array,
  count: number,
  bytes: Buffer,
  start: number,
): void {
  const perByte = digitsPerByte(code);
  const [first, step] = [shiftOf(code, 0), shiftOf(code, 1) - shiftOf(code, 0)];
  for (let index = 0, at = start; index < count; index += perByte) {
    const places = count - index < perByte ? count - index : perByte;
    let byte = 0;
    for (let place = 0; place < places; place++) {
      const digit = digits[index + place];
      byte |= (perByte === 8 ? digit & 1 : hexadecimalValue(digit)) << (first + step * place);
    }
    bytes[at++] = byte;
  }
}

/** What counts of a wide character is its low four bits. */
export const digitBytes = (string: PerlString): Uint8Array =>
  typeof string === 'string'
    ? Buffer.from(string, 'latin1')
    : Buffer.from(codePointsOf(string.text).map((point) => (point < 0x80 ? point : point & 15)));

const spellings = new Map<string, Uint16Array>();

/** The digits of each of the 256 bytes, two to an element. */
function spellingFor(code: string): Uint16Array {
  if (!spellings.has(code)) {
    const perByte = digitsPerByte(code);
    const digitAt = (index: number): number =>
      (Math.floor(index / perByte) >> shiftOf(code, index % perByte)) & (perByte === 8 ? 1 : 15);
    const digits = new Uint8Array(256 * perByte).map((_, index) =>
      '0123456789abcdef'.charCodeAt(digitAt(index)),
    );
    spellings.set(code, new Uint16Array(digits.buffer));
  }
  return spellings.get(code)!;
}

export function digitsOf(code: string, bytes: string): string {
  const [spelling, perByte] = [spellingFor(code), digitsPerByte(code) / 2];
  const digits = Buffer.allocUnsafe(2 * perByte * bytes.length);
  const pairs = new Uint16Array(digits.buffer, digits.byteOffset, digits.length / 2);
  for (let index = 0, at = 0; index < bytes.length; index++) {
    const from = bytes.charCodeAt(index) * perByte;
    for (let place = 0; place < perByte; place++) pairs[at++] = spelling[from + place];
  }
  return latin1Text(digits, 0, digits.length);
}

/** How many of the first `count` bits are set. */
export function countOnes(code: string, bytes: string, count: number): number {
  const whole = Math.min(Math.floor(count / 8), bytes.length);
  let ones = digitsOf(code, bytes.slice(whole))
    .slice(0, count - 8 * whole)
    .replaceAll('0', '').length;
  for (let index = 0; index < whole; index++) {
    const byte = bytes.charCodeAt(index);
    const pairs = byte - ((byte >> 1) & 0x55);
    const halves = (pairs & 0x33) + ((pairs >> 2) & 0x33);
    ones += (halves + (halves >> 4)) & 15;
  }
  return ones;
}
