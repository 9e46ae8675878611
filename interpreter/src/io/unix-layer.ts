// `:unix`: unbuffered reads and writes on a descriptor.
import { close } from '../os/descriptors.ts';
import { Errno, preservingErrno } from '../os/errno.ts';
import { lseek, mostBytesAtOnce, readBytes, SEEK_CUR, writeBytes } from '../os/files.ts';
import { die } from '../runtime/errors.ts';
import { hooks } from '../runtime/hooks.ts';
import { state } from '../runtime/state.ts';
import { type Access, Layer } from './layer.ts';

/** How many layers use each descriptor: after `<&=`, it stays open until the last is closed. */
const users = new Map<number, number>();

export const userCount = (descriptor: number): number => users.get(descriptor) ?? 0;

export class UnixLayer extends Layer {
  private number: number;
  /** Where the descriptor was when input was pushed back. `tell` goes by that, even after a `sysseek`. */
  private pushedBackAt = -1;

  constructor(descriptor: number, access: Access, below?: Layer) {
    super(access, below);
    this.number = descriptor;
    users.set(descriptor, userCount(descriptor) + 1);
  }

  override get keepsPushedBack(): boolean {
    return false;
  }

  get name(): string {
    return 'unix';
  }

  override get descriptor(): number {
    return this.number;
  }

  /** After a failed call: true if a signal interrupted it, and its handler has returned. */
  private shouldRetry(): boolean {
    if (state.errno === Errno.EINTR) {
      hooks.dispatchSignals();
      return true;
    }
    return state.errno !== Errno.EAGAIN && this.fail();
  }

  fill(wanted: number): boolean {
    // As in perl, the end of the file and a failure both last until a `seek` or `clearerr`.
    if (!this.access.canRead || this.isAtEnd || this.error !== 0) return false;
    do {
      const bytes = readBytes(this.number, Math.min(wanted, mostBytesAtOnce));
      if (bytes === undefined) continue;
      if (this.setInput(bytes)) return true;
      this.isAtEnd = true;
      state.errno = 0;
      return false;
    } while (this.shouldRetry());
    return false;
  }

  /** One system call, however little it gives. */
  override read(length: number): string {
    const pushedBack = this.unspent > 0 ? this.take(length) : '';
    return pushedBack.length < length ? pushedBack + this.take(length - pushedBack.length) : pushedBack;
  }

  write(bytes: string): boolean {
    // perl keeps what `eof` pushed back in a layer of its own, which cannot be written to.
    if (this.unspent > 0 && lseek(this.number, 0, SEEK_CUR) >= 0) return bytes === '';
    while (bytes !== '') {
      const count = writeBytes(this.number, bytes);
      if (count >= 0) bytes = bytes.slice(count);
      else if (!this.shouldRetry()) return false;
      // A signal cuts a long write short without an error, and the next would block again.
      if (bytes !== '') hooks.dispatchSignals();
    }
    return true;
  }

  /** What `eof` or `ungetc` pushed back is lost, as it is in perl. */
  override flush(): boolean {
    this.setInput('');
    return super.flush();
  }

  seek(offset: number, whence: number): number {
    this.setInput('');
    const position = lseek(this.number, offset, whence);
    if (position < 0) return -1;
    this.isAtEnd = false;
    return position;
  }

  tell(): number {
    const position =
      this.unspent > 0 && this.pushedBackAt >= 0 ? this.pushedBackAt : lseek(this.number, 0, SEEK_CUR);
    return position < 0 ? -1 : position - this.unspent;
  }

  protected override peek(): boolean {
    const isFilled = this.fill(1);
    this.notePushingBack();
    return isFilled;
  }

  override sample(size: number): string {
    return this.unspent > 0 ? super.sample(size) : die('-T and -B not implemented on filehandles');
  }

  override unread(bytes: string): void {
    if (this.unspent === 0) this.notePushingBack();
    super.unread(bytes);
  }

  private notePushingBack(): void {
    this.pushedBackAt = preservingErrno(() => lseek(this.number, 0, SEEK_CUR));
  }

  private get unspent(): number {
    return this.input.length - this.offset;
  }

  copy(below: Layer | undefined, access: Access): Layer {
    return new UnixLayer(below?.descriptor ?? this.number, access, below);
  }

  override detach(): void {
    users.set(this.number, userCount(this.number) - 1);
  }

  override close(): boolean {
    const { number } = this;
    this.detach();
    this.number = -1;
    const closed = userCount(number) > 0 || close(number) === 0;
    return super.close() && closed;
  }
}
