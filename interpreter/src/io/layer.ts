// One level of a handle's stack of PerlIO layers. All data are byte strings.
import { Errno, failed, preservingErrno } from '../os/errno.ts';
import { checkStringLength } from '../runtime/buffer.ts';
import { state } from '../runtime/state.ts';

export interface Access {
  readonly canRead: boolean;
  readonly canWrite: boolean;
  readonly appends: boolean;
}

/** A layer's `error` after a failure that left nothing in `$!`. */
export const unexplainedError = -1;

export abstract class Layer {
  readonly access: Access;
  readonly below: Layer | undefined;
  /** What has been fetched. Readers consume it by moving `offset`. */
  input = '';
  offset = 0;
  isUtf8 = false;
  isAtEnd = false;
  /** The first failure's `$!`, which `close` reports; 0 if there was none. */
  error = 0;

  constructor(access: Access, below?: Layer) {
    this.access = access;
    this.below = below;
  }

  abstract get name(): string;

  /** Replaces the spent `input`; false at the end or on failure. `wanted` is what the reader could use. */
  abstract fill(wanted: number): boolean;
  abstract write(bytes: string): boolean;
  /** Gives the new position, or -1. */
  abstract seek(offset: number, whence: number): number;
  abstract tell(): number;
  /** A layer like this one for a duplicate handle. */
  abstract copy(below: Layer | undefined, access: Access): Layer;

  get argument(): string | undefined {
    return undefined;
  }

  get descriptor(): number {
    return this.below?.descriptor ?? -1;
  }

  /** Whether `:raw` removes this layer. */
  get changesData(): boolean {
    return false;
  }

  /** Whether what was pushed back lasts when a buffer is put on top. That takes a buffer of its own. */
  get keepsPushedBack(): boolean {
    return this.below !== undefined;
  }

  /** Called when this is removed together with the layer above, as perl flushes only the top one. */
  abandon(): void {}

  /** Call before looking at `input`. */
  beginRead(): void {}

  /** Called when the search for the end of a line has run out of input. */
  reachEnd(): void {}

  /** Writes what is waiting, and gives back what was read ahead. */
  flush(): boolean {
    return this.below?.flush() ?? true;
  }

  close(): boolean {
    const flushed = this.flush();
    return (this.below?.close() ?? true) && flushed;
  }

  /** Readies the layer below to take over. */
  detach(): void {
    this.flush();
  }

  /** As `fill`, for `eof`, with which perl reads one byte and puts it back. */
  protected peek(): boolean {
    return this.fill(1);
  }

  /** The opposite of `eof`. */
  hasMore(): boolean {
    this.beginRead();
    return this.offset < this.input.length || preservingErrno(() => this.peek());
  }

  /** What `-T` judges by: the start of the buffer, wherever the reader is. */
  sample(size: number): string {
    this.beginRead();
    return this.hasInput(size) ? this.input.slice(0, size) : '';
  }

  private hasInput(wanted: number): boolean {
    return this.offset < this.input.length || this.fill(wanted);
  }

  /** Up to `wanted` bytes, from one fetch at most. Empty at the end. */
  take(wanted: number): string {
    this.beginRead();
    if (!this.hasInput(wanted)) return '';
    const start = this.offset;
    this.offset = Math.min(start + wanted, this.input.length);
    return this.input.slice(start, this.offset);
  }

  /** `length` bytes, unless the input ends first. */
  read(length: number): string {
    let bytes = '';
    for (let piece; bytes.length < length && (piece = this.take(length - bytes.length));) bytes += piece;
    return bytes;
  }

  /** The bytes up to and including `separator`, or to the end. */
  readThrough(separator: string): string {
    let record = '';
    // The end of the record so far, in which a separator that spans two fetches would start.
    let tail = '';
    while (this.hasInput(1)) {
      const { input, offset } = this;
      const spanning =
        tail === '' ? -1 : (tail + input.slice(offset, offset + separator.length - 1)).indexOf(separator);
      const found = spanning < 0 ? input.indexOf(separator, offset) : offset + spanning - tail.length;
      const isComplete = spanning >= 0 || found >= 0;
      this.offset = isComplete ? found + separator.length : input.length;
      const piece = input.slice(offset, this.offset);
      checkStringLength(record.length + piece.length);
      record += piece;
      if (isComplete) break;
      if (separator.length > 1) tail = (tail + piece).slice(1 - separator.length);
    }
    return record;
  }

  readToEnd(): string {
    let content = '';
    for (let piece; (piece = this.take(Infinity)); content += piece)
      checkStringLength(content.length + piece.length);
    return content;
  }

  unread(bytes: string): void {
    this.beginRead();
    this.isAtEnd = false;
    if (this.input.endsWith(bytes, this.offset)) this.offset -= bytes.length;
    else this.setInput(bytes + this.input.slice(this.offset));
  }

  protected setInput(bytes: string): boolean {
    this.input = bytes;
    this.offset = 0;
    return bytes !== '';
  }

  /** Remembers a failure, by default the one in `$!`. */
  protected fail(errno = state.errno): false {
    this.error = errno;
    return failed(errno, false);
  }

  /** The layer below gave nothing. Only a new failure sets `$!`, and that layer has seen to it. */
  protected noteNothingFrom(below: Layer): void {
    if (below.isAtEnd) this.isAtEnd = true;
    else this.error = below.error || state.errno || unexplainedError;
  }

  protected refuse(): false {
    return this.fail(Errno.EBADF);
  }

  clearError(): void {
    this.error = 0;
    this.isAtEnd = false;
    this.below?.clearError();
  }
}
