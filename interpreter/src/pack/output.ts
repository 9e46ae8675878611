// What `pack` has written so far, as the bytes that perl would hold.
import { checkStringLength, longestString } from '../runtime/buffer.ts';
import { latin1Text } from '../runtime/latin1.ts';
import { dieOfMalformation } from '../runtime/malformed-utf8.ts';
import { CharacterString, type PerlString } from '../runtime/strings.ts';
import { decodeUtf8, encodeUtf8 } from '../runtime/utf8.ts';

const initialSize = 4096;

export class Output {
  bytes = Buffer.allocUnsafe(initialSize);
  length = 0;
  /** The bytes are the UTF-8 of a character string. */
  isUtf8 = false;
  /** Each byte that is packed becomes a character. In U0 mode it does not, though `isUtf8` holds. */
  encodes = false;
  /** Where each open group began, outermost first. */
  readonly groupStarts: number[] = [];

  /** Makes room for `count` more bytes, and gives their offset. */
  reserve(count: number): number {
    const start = this.length;
    if ((this.length += count) > this.bytes.length) {
      checkStringLength(this.length);
      const larger = Buffer.allocUnsafe(Math.min(this.length * 2, longestString));
      this.bytes.copy(larger, 0, 0, start);
      this.bytes = larger;
    }
    return start;
  }

  addRaw(bytes: string): void {
    const start = this.reserve(bytes.length);
    if (bytes.length > 32) this.bytes.write(bytes, start, 'latin1');
    else
      for (let index = 0; index < bytes.length; index++) this.bytes[start + index] = bytes.charCodeAt(index);
  }

  add(text: string): void {
    this.addRaw(this.encodes ? encodeUtf8(text) : text);
  }

  pad(byte: number, count: number): void {
    const start = this.reserve(count);
    if (count > 32) this.bytes.fill(byte, start, this.length);
    else for (let index = start; index < this.length; index++) this.bytes[index] = byte;
  }

  since(start: number, end = this.length): string {
    return latin1Text(this.bytes, Math.min(start, end), end);
  }

  /** Turns the bytes from `start` on into characters. */
  encodeFrom(start: number): void {
    const bytes = this.since(start);
    this.length = start;
    this.addRaw(encodeUtf8(bytes));
  }

  upgrade(): void {
    if (this.isUtf8) return;
    this.groupStarts.forEach(
      (start, depth) => (this.groupStarts[depth] = encodeUtf8(this.since(0, start)).length),
    );
    this.encodeFrom(0);
    this.isUtf8 = true;
  }

  /** Gives the result, and is then empty again. */
  finish(): PerlString {
    const bytes = this.length === 1 ? String.fromCharCode(this.bytes[0]) : this.since(0);
    const { isUtf8 } = this;
    this.length = 0;
    this.isUtf8 = this.encodes = false;
    if (this.bytes.length > initialSize ** 1.5) this.bytes = Buffer.allocUnsafe(initialSize);
    if (!isUtf8) return bytes;
    return new CharacterString(decodeUtf8(bytes) ?? dieOfMalformation(bytes));
  }
}
