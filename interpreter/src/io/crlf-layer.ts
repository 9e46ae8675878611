// `:crlf`, a buffer that also translates line endings. Its `input` holds only what was pushed back and did not fit.
import { preservingErrno, settleOwedCalls } from '../os/errno.ts';
import { isTerminal, lseek, SEEK_CUR, SEEK_SET } from '../os/files.ts';
import { checkStringLength } from '../runtime/buffer.ts';
import { bufferSize } from './buffer-layer.ts';
import { CrlfBuffer } from './crlf-buffer.ts';
import { type Access, Layer } from './layer.ts';
import { showPrompts, terminalWriters } from './terminals.ts';

const isTwoWay = (descriptor: number): boolean =>
  descriptor >= 0 && preservingErrno(() => lseek(descriptor, 0, SEEK_CUR)) < 0;

export class CrlfLayer extends Layer {
  declare readonly below: Layer;
  private readonly isTerminal: boolean;
  private readonly incoming: CrlfBuffer;
  /** The same buffer, but for a socket or a terminal, to which perl gives one for each direction. */
  private readonly outgoing: CrlfBuffer;

  constructor(access: Access, below: Layer) {
    super(access, below);
    this.isTerminal = below.descriptor >= 0 && isTerminal(below.descriptor);
    const position = below.tell();
    if (!below.keepsPushedBack) below.flush();
    this.incoming = new CrlfBuffer(position === -1 ? 0 : position);
    this.outgoing =
      access.canRead && access.canWrite && isTwoWay(below.descriptor) ? new CrlfBuffer(0) : this.incoming;
    if (this.isTerminal && access.canWrite) terminalWriters.add(this);
  }

  get name(): string {
    return 'crlf';
  }

  override get changesData(): boolean {
    return true;
  }

  private get pushedBack(): number {
    return this.input.length - this.offset;
  }

  /** How many bytes can be read before the next line ending has to be looked for. */
  private lookAhead(): number {
    const buffer = this.incoming;
    if (!buffer.isReading) return 0;
    const beforeReturn = buffer.markLineEnding();
    if (beforeReturn !== 0) return beforeReturn ?? buffer.ready;
    // Only the next byte can say what this CR is, so it moves to the front of the next fetch.
    buffer.cursor++;
    return this.fetch('\r') ? this.lookAhead() : buffer.ready;
  }

  /** Starts the buffer afresh with `kept` and what comes next from below. */
  private fetch(kept = ''): boolean {
    const buffer = this.incoming;
    // A layer that decodes has given perl all that it had by now, where ours would have to encode the rest again.
    const flushesBelow = buffer.isWriting || !this.below.changesData;
    const isEmptied = this.empty(buffer, kept.length) && (!flushesBelow || this.flushBelow());
    const fetched = isEmptied ? this.takeFromBelow(bufferSize - kept.length) : '';
    buffer.load(kept + fetched);
    return (buffer.isReading = fetched !== '');
  }

  private takeFromBelow(size: number): string {
    if (this.isTerminal) showPrompts();
    const bytes = this.below.take(size);
    if (bytes === '') this.noteNothingFrom(this.below);
    return bytes;
  }

  /** The next `count` bytes, which are ready. */
  private consume(count: number): string {
    const buffer = this.incoming;
    const bytes = buffer.text(buffer.cursor, buffer.cursor + count);
    buffer.advance(count);
    return bytes;
  }

  /** Finding that it is not counts as a failure. */
  private isReadable(): boolean {
    return this.access.canRead || this.refuse();
  }

  /** The buffer never passes through `input`. */
  fill(): boolean {
    this.isReadable();
    return false;
  }

  override take(wanted: number): string {
    if (this.pushedBack > 0) return super.take(wanted);
    let ready = this.lookAhead();
    if (ready <= 0 && this.isReadable() && this.fetch()) ready = this.lookAhead();
    return ready > 0 ? this.consume(Math.min(ready, wanted)) : '';
  }

  override read(length: number): string {
    if (!this.isReadable()) return '';
    let bytes = this.pushedBack > 0 ? super.take(length) : '';
    while (bytes.length < length) {
      let ready = this.lookAhead();
      // A read that uses up what was ready looks further, even if it wants no more.
      for (; ready > 0 && bytes.length + ready <= length; ready = this.lookAhead())
        bytes += this.consume(ready);
      if (bytes.length === length) break;
      if (ready > 0) return bytes + this.consume(length - bytes.length);
      if (!this.fetch()) break;
    }
    return bytes;
  }

  override readToEnd(): string {
    return this.readThrough(undefined);
  }

  override readThrough(separator: string | undefined): string {
    let record = separator ? super.readThrough(separator) : super.take(Infinity);
    // Kept apart, as looking at the end of a growing string would copy it each time.
    let tail = separator ? record.slice(-separator.length) : '';
    if (tail === separator) return record;
    const lastByte = separator?.charCodeAt(separator.length - 1);
    for (let ready = this.lookAhead(); ;) {
      const distance = lastByte === undefined || ready <= 0 ? -1 : this.incoming.find(lastByte);
      const count = distance >= 0 && distance < ready ? distance + 1 : Math.max(ready, 0);
      let piece = this.consume(count);
      ready -= count;
      // perl takes the first byte after a line ending by itself, which matters to where it has looked ahead.
      if (count === 0) {
        piece = this.read(1);
        ready = this.lookAhead();
      }
      checkStringLength(record.length + piece.length);
      record += piece;
      if (separator) tail = (tail + piece).slice(-separator.length);
      if (piece !== '' && tail !== separator) continue;
      this.incoming.advance(0);
      return record;
    }
  }

  private findsInput(): boolean {
    if (this.pushedBack > 0 || this.lookAhead() > 0) return true;
    const next = this.read(1);
    if (next !== '') this.unread(next);
    return next !== '';
  }

  override hasMore(): boolean {
    if (preservingErrno(() => this.findsInput())) return true;
    // Output that a `readline` has taken for input is cut down to one byte.
    if (this.lookAhead() < -1) this.incoming.advance(this.incoming.ready + 1);
    return false;
  }

  override sample(size: number): string {
    return this.findsInput() ? this.incoming.text(0, Math.min(this.incoming.limit, size)) : '';
  }

  /** Unlike the other layers, this one goes on saying that it has met the end. */
  override unread(bytes: string): void {
    const buffer = this.incoming;
    if (this.pushedBack === 0) {
      buffer.unmark();
      if (buffer.isWriting) this.flush();
      // perl takes what is left over from the wrong end.
      bytes = bytes.slice(bytes.length - buffer.putBack(bytes));
    }
    this.setInput(bytes + this.input.slice(this.offset));
  }

  write(bytes: string): boolean {
    if (!this.access.canWrite || this.pushedBack > 0) return bytes === '';
    const buffer = this.outgoing;
    for (let rest = bytes.replaceAll('\n', '\r\n'); rest !== '';) {
      // A line ending is never split.
      const room = Math.max(rest[buffer.room] === '\n' ? buffer.room - 1 : buffer.room, 0);
      const wanted = (this.isTerminal && rest.lastIndexOf('\n') + 1) || rest.length;
      const piece = rest.slice(0, Math.min(wanted, room));
      rest = rest.slice(piece.length);
      buffer.append(piece);
      const isDue = piece.length === room || (this.isTerminal && piece.endsWith('\n'));
      if (isDue && !this.flush()) return false;
    }
    return true;
  }

  /** Writes what is waiting, or else gives back what was read ahead. The first `skipped` bytes do not count. */
  private empty(buffer: CrlfBuffer, skipped = 0): boolean {
    settleOwedCalls();
    buffer.unmark();
    const { below } = this;
    const position = buffer.start + buffer.cursor - skipped;
    const isWritten = !buffer.isWriting || below.write(buffer.text(skipped, buffer.cursor));
    const isAhead = !buffer.isWriting && buffer.isReading && buffer.cursor < buffer.limit;
    // A pipe cannot move, so its input is kept.
    if (isAhead && preservingErrno(() => below.seek(position, SEEK_SET)) < 0) return true;
    if (buffer.isWriting || buffer.isReading) buffer.start = position;
    buffer.clear();
    return isWritten || this.fail();
  }

  private flushBelow(): boolean {
    return this.below.flush() || this.fail();
  }

  override flush(): boolean {
    this.setInput('');
    return this.empty(this.outgoing) && this.flushBelow();
  }

  seek(offset: number, whence: number): number {
    if (!this.flush()) return -1;
    this.isAtEnd = false;
    const position = this.below.seek(offset, whence);
    return position < 0 ? -1 : (this.incoming.start = position);
  }

  tell(): number {
    const buffer = this.incoming;
    if (buffer.isWriting && this.access.appends) {
      this.flush();
      buffer.start = this.below.tell();
    }
    return buffer.start + buffer.cursor - this.pushedBack;
  }

  copy(below: Layer, access: Access): Layer {
    return new CrlfLayer(access, below);
  }

  override abandon(): void {
    if (!this.incoming.isWriting) this.incoming.clear();
  }

  /** What it has read ahead from a pipe is lost, as it is in perl. */
  override detach(): void {
    this.flush();
    terminalWriters.delete(this);
  }

  override close(): boolean {
    terminalWriters.delete(this);
    return super.close();
  }
}
