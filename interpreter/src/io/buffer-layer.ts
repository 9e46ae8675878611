// `:perlio`, which buffers.
import { preservingErrno, settleOwedCalls } from '../os/errno.ts';
import { isRegularFile } from '../os/file-system.ts';
import { isTerminal, SEEK_CUR, SEEK_SET } from '../os/files.ts';
import { noteWhole } from '../runtime/parts.ts';
import { type Access, Layer } from './layer.ts';
import { LazySeek } from './lazy-seek.ts';
import { showPrompts, terminalWriters } from './terminals.ts';
import { UnixLayer } from './unix-layer.ts';

/** Programs can see this size: in what `sysread` or a child finds next, and in when output appears. */
export const bufferSize = 8192;

/** No file system refuses to seek this far. */
const surelyReachable = 2 ** 31;

export class BufferLayer extends Layer {
  declare readonly below: Layer;
  /** Written but not yet passed down. */
  protected output = '';
  /** How much output is gathered before it is passed down. */
  protected capacity = bufferSize;
  /** As `STDERR` is. */
  isUnbuffered = false;
  private readonly isTerminal: boolean;
  /** Where the layer below is. */
  protected position: number;
  /** Made once a `seek` has shown that the file can be moved about in. */
  private lazySeek: LazySeek | undefined = undefined;
  /** From a `readline` on an output handle until the next write, perl takes the waiting output for input. */
  protected mistakesOutput = false;
  /** Input that was pushed back and did not fit the buffer ends here. A write before it is read loses both. */
  private overflowEnd = 0;

  constructor(access: Access, below: Layer) {
    super(access, below);
    const { descriptor } = below;
    // As in perl, these two leave ENOTTY or ESPIPE in `$!` after a successful `open`.
    this.isTerminal = descriptor >= 0 && isTerminal(descriptor);
    this.position = Math.max(below.tell(), 0);
    if (!below.keepsPushedBack) below.flush();
    if (this.isTerminal && access.canWrite) terminalWriters.add(this);
  }

  get name(): string {
    return 'perlio';
  }

  /** What to hand up for the bytes from below; `raw` is empty at their end. */
  protected decode(raw: string): string {
    return raw;
  }

  /** The bytes from below that the reader has not reached. */
  protected readAhead(): string {
    return this.input.slice(this.offset);
  }

  protected dropInput(): void {
    this.setInput('');
  }

  /** Passes down the first `length` bytes of the output. */
  protected drain(length: number): boolean {
    const bytes = this.output.slice(0, length);
    this.output = this.output.slice(length);
    return this.passDown(bytes);
  }

  protected passDown(bytes: string): boolean {
    this.position += bytes.length;
    return (this.below.write(bytes) && this.below.flush()) || this.fail();
  }

  override beginRead(): void {
    if (this.output !== '' && this.input !== '') this.drain(this.output.length);
  }

  override reachEnd(): void {
    this.mistakesOutput = !this.access.canRead;
  }

  override hasMore(): boolean {
    if (this.mistakesOutput && this.output.length > 1) this.output = '';
    return super.hasMore();
  }

  fill(wanted: number): boolean {
    if (!this.access.canRead) return this.refuse();
    if (this.output !== '' && !this.drain(this.output.length)) return false;
    const glance = this.lazySeek?.glance(wanted);
    if (glance) {
      this.position += glance.length;
      return this.setInput(glance);
    }
    settleOwedCalls();
    if (this.offset < this.input.length) return true;
    if (this.isTerminal) showPrompts();
    this.prepareBelow();
    // Whole buffers that the reader will use up are fetched together.
    const size = wanted < 2 * bufferSize ? bufferSize : wanted - (wanted % bufferSize || 0);
    for (;;) {
      const raw = this.below.take(size);
      this.position += raw.length;
      noteWhole(raw);
      if (this.setInput(this.decode(raw))) return true;
      if (raw !== '') continue;
      this.noteNothingFrom(this.below);
      return false;
    }
  }

  /** A buffer below gives back what it has read ahead, and so reads it anew from where it believes itself to be. */
  protected prepareBelow(): void {
    if (this.below.name === 'perlio') this.below.flush();
  }

  write(bytes: string): boolean {
    if (!this.access.canWrite || bytes === '') return bytes === '';
    if (this.input !== '' && !this.turnToWriting()) return false;
    if (this.mistakesOutput && this.output !== '') this.drain(this.output.length);
    this.mistakesOutput = false;
    const { length } = (this.output += bytes);
    if (length >= this.capacity && !this.drain(length - (length % this.capacity))) return false;
    if (this.isUnbuffered) return this.flush();
    return !this.isTerminal || !bytes.includes('\n') || this.drain(this.output.lastIndexOf('\n') + 1);
  }

  private turnToWriting(): boolean {
    const isRefused = this.offset < this.overflowEnd;
    if (isRefused) this.offset = this.overflowEnd;
    else this.giveBackInput();
    return !isRefused;
  }

  override unread(bytes: string): void {
    if (this.output !== '' && this.access.canRead) this.drain(this.output.length);
    const overflow = this.input === '' ? 0 : bytes.length - this.offset;
    super.unread(bytes);
    this.overflowEnd = overflow;
  }

  protected override setInput(bytes: string): boolean {
    this.overflowEnd = 0;
    return super.setInput(bytes);
  }

  /** Moves the layer below to where the reader is. A pipe cannot move, so its input is kept. */
  protected giveBackInput(): void {
    settleOwedCalls();
    const { length: ahead } = this.readAhead();
    // The escapes that stand for bad input can be longer than all that was read.
    const length = Math.min(ahead, this.position || ahead);
    if (length > 0 && preservingErrno(() => this.below.seek(this.position - length, SEEK_SET)) < 0) return;
    this.position -= length;
    this.dropInput();
  }

  override flush(): boolean {
    settleOwedCalls();
    if (this.output !== '') return this.drain(this.output.length);
    if (this.input !== '') this.giveBackInput();
    return this.below.flush();
  }

  seek(offset: number, whence: number): number {
    if ((this.output !== '' || whence === SEEK_CUR) && !this.flush()) return -1;
    this.isAtEnd = this.mistakesOutput = false;
    const isLazy =
      this.lazySeek !== undefined && whence === SEEK_SET && offset >= 0 && offset < surelyReachable;
    if (isLazy) this.lazySeek!.moveTo(offset);
    const position = isLazy ? offset : this.below.seek(offset, whence);
    if (position < 0) {
      this.giveBackInput();
      return -1;
    }
    this.dropInput();
    if (position > 0 && this.below instanceof UnixLayer && !this.changesData)
      this.lazySeek ??= this.makeLazySeek();
    return (this.position = position);
  }

  private makeLazySeek(): LazySeek | undefined {
    if (!isRegularFile(this.descriptor)) return undefined;
    return new LazySeek(this.below, bufferSize, (bytes) => {
      this.input += bytes;
      this.position += bytes.length;
    });
  }

  tell(): number {
    if (this.output !== '' && this.access.appends) {
      this.flush();
      this.position = this.below.tell();
    }
    return this.position - this.readAhead().length + this.output.length;
  }

  copy(below: Layer, access: Access): Layer {
    const copy = new BufferLayer(access, below);
    copy.isUnbuffered = this.isUnbuffered;
    return copy;
  }

  override detach(): void {
    this.flush();
    terminalWriters.delete(this);
    if (this.readAhead() !== '') this.below.unread(this.readAhead());
  }

  override close(): boolean {
    terminalWriters.delete(this);
    const closed = super.close();
    this.dropInput();
    return closed;
  }
}

/** `:stdio` buffers as `:perlio` does, and is listed without the `:unix` below it. */
export class StdioLayer extends BufferLayer {
  override get name(): string {
    return 'stdio';
  }
}
