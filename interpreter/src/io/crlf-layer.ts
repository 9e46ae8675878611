// `:crlf`, a buffer that also translates line endings.
import { preservingErrno } from '../os/errno.ts';
import { BufferLayer, bufferSize } from './buffer-layer.ts';
import type { Access, Layer } from './layer.ts';

export class CrlfLayer extends BufferLayer {
  /** The bytes that `input` was made from. */
  private raw = '';
  /** A carriage return at the end of a fetch, which the next byte decides on. */
  private heldBack = '';
  /** The file has been found to end in `heldBack`. Only a `readline` can still get that. */
  private hasLastReturn = false;
  /** The last read asked for so many bytes, and not for a line. */
  private hasTaken = false;
  /** Whether the reads had found the next line ending. The first write after them settles this. */
  private hasLookedAhead: boolean | undefined = undefined;

  override get name(): string {
    return 'crlf';
  }

  override get changesData(): boolean {
    return true;
  }

  protected override decode(raw: string): string {
    if (raw === '' && this.heldBack) this.isAtEnd = this.below.isAtEnd;
    this.hasLastReturn = false;
    this.raw = this.heldBack + raw;
    this.heldBack = raw.endsWith('\r') ? '\r' : '';
    if (this.heldBack) this.raw = this.raw.slice(0, -1);
    return this.raw.replaceAll('\r\n', '\n');
  }

  protected override readAhead(): string {
    let start = this.raw.length;
    let unspent = this.input.length - this.offset;
    for (; unspent > 0 && start > 0; unspent--) start -= this.raw.endsWith('\r\n', start) ? 2 : 1;
    const pushedBack = this.input.slice(this.offset, this.offset + unspent).replaceAll('\n', '\r\n');
    return pushedBack + this.raw.slice(start) + this.heldBack;
  }

  override abandon(): void {
    this.dropInput();
  }

  protected override dropInput(): void {
    super.dropInput();
    this.raw = this.heldBack = '';
    this.hasLastReturn = false;
  }

  override beginRead(): void {
    this.hasTaken = false;
    this.hasLookedAhead = undefined;
    if (this.offset >= this.input.length) super.beginRead();
  }

  override take(wanted: number): string {
    this.loseLastReturn();
    const bytes = super.take(wanted);
    this.hasTaken = true;
    if (bytes.length === wanted && this.heldBack && this.offset === this.input.length) this.lookPastReturn();
    return bytes;
  }

  /** A read that stops just before a carriage return makes perl look past it. */
  private lookPastReturn(): void {
    if (this.below.hasInput(bufferSize)) return;
    this.isAtEnd = this.hasLastReturn = true;
    this.raw = '';
  }

  private loseLastReturn(): void {
    if (!this.hasLastReturn) return;
    this.position -= this.heldBack.length;
    this.heldBack = '';
    this.hasLastReturn = false;
  }

  override unread(bytes: string): void {
    // Unlike the other layers, this one goes on saying that it has met the end.
    const { isAtEnd } = this;
    this.loseLastReturn();
    this.putBack(bytes);
    this.isAtEnd = isAtEnd;
    this.hasLookedAhead = false;
  }

  private putBack(bytes: string): void {
    if (this.output !== '') this.drain(this.output.length);
    if (!bytes.includes('\n')) return super.unread(bytes);
    const unspent = this.input.length - this.offset;
    const rest = this.readAhead().slice(0, this.heldBack ? -1 : undefined);
    // Each newline goes back as two bytes, whatever it was made from, over what has been read.
    const restored = bytes.replaceAll('\n', '\r\n');
    const start = this.raw.length - rest.length - restored.length;
    if (start < 0) return super.unread(bytes);
    this.raw = this.raw.slice(0, start) + restored + rest;
    this.setInput(this.raw.replaceAll('\r\n', '\n'));
    this.offset = this.input.length - unspent - bytes.length;
  }

  override fill(wanted: number): boolean {
    super.beginRead();
    return super.fill(wanted);
  }

  override peek(): boolean {
    this.loseLastReturn();
    const isFilled = this.fill(1);
    if (this.input.length === 1 && this.heldBack) this.lookPastReturn();
    this.loseLastReturn();
    return isFilled;
  }

  override flush(): boolean {
    if (this.hasLastReturn) {
      this.loseLastReturn();
      this.dropInput();
    }
    return super.flush();
  }

  override dropMistakenOutput(): void {
    if (this.mistakesOutput) this.output = this.output.slice(0, 1);
  }

  override write(bytes: string): boolean {
    if (this.hasLastReturn) this.dropInput();
    const translated = bytes.replaceAll('\n', '\r\n');
    if (this.input !== '' && bytes !== '' && this.sharesBuffer()) return this.overwriteInput(translated);
    const { mistakesOutput, position } = this;
    this.mistakesOutput = false;
    const isWritten = super.write(translated);
    this.mistakesOutput = mistakesOutput && this.output !== '' && this.position === position;
    return isWritten;
  }

  /** perl gives a socket or a terminal one buffer for each direction. */
  private sharesBuffer(): boolean {
    return this.access.canWrite && preservingErrno(() => this.below.tell()) >= 0;
  }

  /**
   * With no `seek` between a read and a write, perl writes into the buffer that it was reading, and later
   * passes down all of it so far. It also puts back the CR of the next line ending that it had looked at.
   */
  private overwriteInput(bytes: string): boolean {
    const unread = this.keepSpentInput();
    this.hasLookedAhead ??= this.hasTaken || (this.output !== '' && !this.output.endsWith('\r\n'));
    const ending = this.hasLookedAhead ? unread.search(/\r\n|\r$/) : -1;
    if (ending >= 0 && ending < bytes.length)
      return super.write(`${bytes.slice(0, ending)}\r${bytes.slice(ending + 1)}`);
    const waiting = this.output.length + bytes.length;
    const isWritten = super.write(bytes);
    if (this.output.length === waiting) {
      const rest = unread.slice(bytes.length);
      this.position += rest.length;
      this.setInput(this.decode(rest));
    }
    return isWritten;
  }

  /** Moves what has been read to the output, and gives the rest of the input, which is dropped. */
  private keepSpentInput(): string {
    const [fetched, unread] = [this.raw + this.heldBack, this.readAhead()];
    this.output += fetched.slice(0, Math.max(fetched.length - unread.length, 0));
    this.position -= fetched.length;
    this.dropInput();
    return unread;
  }

  protected override drain(length: number): boolean {
    if (this.input === '' || !this.sharesBuffer()) return super.drain(length);
    this.keepSpentInput();
    return super.drain(this.output.length);
  }

  override copy(below: Layer, access: Access): Layer {
    return new CrlfLayer(access, below);
  }
}
