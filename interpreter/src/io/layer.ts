// One level of a handle's stack of PerlIO layers. All data are byte strings.
import { Errno, failed } from '../os/errno.ts';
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

  /** Loses what perl loses when `eof` or `getc` follows a `readline` on an output handle. */
  dropMistakenOutput(): void {}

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
  peek(): boolean {
    return this.fill(1);
  }

  hasInput(wanted: number): boolean {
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

  protected refuse(): false {
    return this.fail(Errno.EBADF);
  }

  clearError(): void {
    this.error = 0;
    this.isAtEnd = false;
    this.below?.clearError();
  }
}
