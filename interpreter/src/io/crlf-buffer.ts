// The one buffer through which `:crlf` reads and writes.
//
// Programs can tell how perl uses it, if they write after reading with no `seek` between: the write lands at the
// reader's place, and all of the buffer up to there is later written out. Input is not translated in advance.
// Only the CR of the next line ending is made an LF, and it is put back, over whatever has been written there
// since, when the reader passes it or the buffer is flushed.
import { latin1Text } from '../runtime/latin1.ts';
import { bufferSize } from './buffer-layer.ts';

const [CR, LF] = [13, 10];
const noMark = -1;

export class CrlfBuffer {
  /** Passing a line ending can take the cursor one byte beyond what was written. */
  private readonly bytes = Buffer.alloc(bufferSize + 1);
  /** Where in the file the first byte belongs. */
  start: number;
  cursor = 0;
  /** The end of what was fetched. */
  limit = 0;
  isReading = false;
  isWriting = false;
  /** The next line ending, or a CR at the limit that may be the start of one. */
  private mark = noMark;

  constructor(start: number) {
    this.start = start;
  }

  /** How many bytes can be handed to a reader as they stand. Writing past the mark makes this negative. */
  get ready(): number {
    return (this.mark === noMark ? this.limit : this.mark + 1) - this.cursor;
  }

  get room(): number {
    return bufferSize - this.cursor;
  }

  /** Marks the next line ending. Gives the distance to a CR that ends the buffer, if that comes first. */
  markLineEnding(): number | undefined {
    const { bytes, limit } = this;
    if (this.mark !== noMark && bytes[this.mark] !== CR) return undefined;
    let at = bytes.indexOf(CR, this.mark === noMark ? this.cursor : this.mark);
    while (at >= 0 && at + 1 < limit && bytes[at + 1] !== LF) at = bytes.indexOf(CR, at + 1);
    if (at < 0 || at >= limit) return undefined;
    if (at + 1 < limit) bytes[at] = LF;
    else if (at <= this.cursor) return 0;
    this.mark = at;
    return at + 1 < limit ? undefined : at - this.cursor;
  }

  unmark(): void {
    if (this.mark !== noMark) this.bytes[this.mark] = CR;
    this.mark = noMark;
  }

  advance(count: number): void {
    this.cursor += count;
    this.isReading = true;
    if (this.mark === noMark || this.cursor <= this.mark) return;
    this.unmark();
    this.cursor++;
  }

  text(from: number, to: number): string {
    return from < to ? latin1Text(this.bytes, from, Math.min(to, this.bytes.length)) : '';
  }

  /** The distance from the cursor to `byte`, or -1. */
  find(byte: number): number {
    return Math.max(this.bytes.indexOf(byte, this.cursor) - this.cursor, -1);
  }

  load(text: string): void {
    this.cursor = 0;
    this.limit = this.bytes.write(text, 0, 'latin1');
  }

  /** `text` must fit. */
  append(text: string): void {
    if (text !== '') this.cursor += this.bytes.write(text, this.cursor, 'latin1');
    this.isWriting = true;
  }

  /** Puts as much of the end of `text` before the cursor as fits, and gives the length of the rest. */
  putBack(text: string): number {
    if (!this.isReading) {
      this.cursor = this.limit = bufferSize;
      this.start -= bufferSize;
      this.isReading = true;
    }
    let { length } = text;
    while (length > 0 && this.cursor > 0) {
      const byte = (this.bytes[--this.cursor] = text.charCodeAt(--length));
      if (byte === LF && this.cursor > 0) this.bytes[--this.cursor] = CR;
    }
    return length;
  }

  clear(): void {
    this.unmark();
    this.cursor = this.limit = 0;
    this.isReading = this.isWriting = false;
  }
}
