// Byte strings that are written in place. A JS string would have to be copied whole for each write.
import { retain } from './counted.ts';
import { die, ExitRequest } from './errors.ts';
import { hooks } from './hooks.ts';
import { latin1Text } from './latin1.ts';
import { keepable } from './parts.ts';
import { Scalar, type Slot, valueOf } from './scalar.ts';
import { Special } from './special.ts';
import type { Value } from './value.ts';

/** V8's longest string. */
export const longestString = 2 ** 29 - 24;

/** No process has this many addresses. */
const beyondAnyMemory = 2 ** 47;

export function checkStringLength(length: number): void {
  if (length <= longestString || Number.isNaN(length)) return;
  if (length < beyondAnyMemory) die(`Out of memory: a string cannot be longer than ${longestString} bytes`);
  if (length >= 2 ** 64) die('Out of memory during string extend');
  // perl has asked for it, and no `eval` catches the refusal.
  hooks.printError('Out of memory!\n', true);
  throw new ExitRequest(1);
}

/** Below this many bytes, copying a JS string is cheaper than keeping a buffer. */
export const worthBuffering = 2048;

/** The system backs a large buffer with memory only as it is written, so large steps waste none. */
const growth = (length: number): number => (length > 1 << 17 ? 8 : 2);

/** About what V8 needs for each piece of a joined string. */
const bytesForJoint = 64;

export class StringBuffer extends Special {
  private store: Buffer;
  /** The end of the content, not yet in `store`. Copying many short pieces at once is far cheaper. */
  private appended = '';
  length: number;
  /** The content as a JS string, until the next write. */
  cached: string | undefined;
  /** What `cached` last was, as long as there have only been appends since. */
  private beginning = '';
  /** How many pieces have been joined to make `cached`. To read any part of it, V8 must then copy all. */
  private joints = 0;
  /** What slices have cost since the last write, counted in bytes. */
  private readCost = 0;

  constructor(content: string) {
    super();
    this.store = Buffer.alloc(content.length + 16);
    this.length = this.bytes.write(content, 'latin1');
    this.cached = content;
  }

  /** Zero from `length` on. */
  get bytes(): Buffer {
    if (this.appended !== '') this.storeAppended();
    return this.store;
  }

  private storeAppended(): void {
    const { appended, length } = this;
    this.appended = '';
    this.length -= appended.length;
    this.extend(length);
    this.write(length - appended.length, appended);
  }

  get(): string {
    return (this.cached ??= this.makeString());
  }

  /** A sub that ends in `$text .= …` reads the string after every append, so only what is new is copied. */
  private makeString(): string {
    const { beginning, bytes, length } = this;
    if (beginning.length * 2 > length && ++this.joints * bytesForJoint < length)
      return beginning + latin1Text(bytes, beginning.length, length);
    this.joints = 0;
    return bytes.toString('latin1', 0, length);
  }

  /** Until reads without a write have cost as much as making the whole string, they go to the bytes. */
  private readsBytes(size: number): boolean {
    return (this.cached === undefined || this.joints > 0) && (this.readCost += 256 + size) < this.length;
  }

  set(value: Value, holder: Scalar): void {
    holder.replace(retain(value));
  }

  slice(start: number, end: number): string {
    if (end - start === 1) return String.fromCharCode(this.bytes[start]);
    if (this.readsBytes(end - start)) return latin1Text(this.bytes, start, end);
    const whole = this.get();
    return keepable(whole.slice(start, end), whole);
  }

  /** As the method of a JS string. */
  search(method: 'indexOf' | 'lastIndexOf', bytes: string, from: number): number {
    if (bytes === '' || !this.readsBytes(0)) return this.get()[method](bytes, from);
    const content = this.bytes.subarray(0, this.length);
    return content[method](bytes, Math.min(Math.max(from, 0), this.length), 'latin1');
  }

  /** Takes off the last byte, and gives it. */
  chop(): string {
    const { length } = this;
    const last = this.slice(length - 1, length);
    this.splice(length - 1, length, '');
    return last;
  }

  /** Call after any write to `bytes`. */
  changed(): void {
    this.cached = undefined;
    this.beginning = '';
    this.readCost = 0;
    this.position = -1;
  }

  /** Lengthens the string with NULs. */
  extend(length: number): void {
    if (length > this.bytes.length) {
      checkStringLength(length);
      const larger = Buffer.alloc(
        Math.max(length, Math.min(this.bytes.length * growth(length), longestString)),
      );
      this.bytes.copy(larger, 0, 0, this.length);
      this.store = larger;
    }
    this.length = length;
  }

  private write(offset: number, content: string): void {
    const { bytes } = this;
    if (content.length > 40) bytes.write(content, offset, 'latin1');
    else
      for (let index = 0; index < content.length; index++) bytes[offset + index] = content.charCodeAt(index);
  }

  append(content: string): void {
    checkStringLength(this.length + content.length);
    this.length += content.length;
    if ((this.appended += content).length > worthBuffering) this.storeAppended();
    const beginning = this.cached ?? this.beginning;
    this.changed();
    this.beginning = beginning;
  }

  /** Replaces the bytes from `start` up to `end`. */
  splice(start: number, end: number, content: string): void {
    const oldLength = this.length;
    const newLength = oldLength + content.length - (end - start);
    if (start === 0 && newLength < oldLength) {
      // Eating a string from the front moves nothing.
      this.store = this.bytes.subarray(oldLength - newLength);
      this.length = newLength;
    } else if (newLength !== oldLength) {
      this.extend(newLength);
      this.bytes.copyWithin(start + content.length, end, oldLength);
      if (newLength < oldLength) this.bytes.fill(0, newLength, oldLength);
    }
    const rest = start === 0 && content === '' && this.joints === 0 ? this.cached?.slice(end) : undefined;
    this.write(start, content);
    this.changed();
    this.cached = rest;
  }
}

/** The scalar's buffer. A plain byte string of `shortest` bytes or more is first moved to one. */
export function bufferOf(scalar: Scalar, shortest = worthBuffering): StringBuffer | undefined {
  const held = scalar.value;
  if (typeof held === 'string')
    return held.length < shortest ? undefined : (scalar.value = new StringBuffer(held));
  return held instanceof StringBuffer ? held : undefined;
}

/** For a function that can read a buffer: the scalar if it has one, and otherwise the value. */
export const bufferedOrValue = (slot: Slot): Slot => (existingBuffer(slot) ? slot : valueOf(slot));

/** The buffer of a scalar that has one. Reading from it spares making a string of all of it. */
export function existingBuffer(slot: Slot): StringBuffer | undefined {
  return slot instanceof Scalar && slot.value instanceof StringBuffer ? slot.value : undefined;
}
