// `:encoding(…)`: above it is perl's UTF-8, and below it the named encoding.
import { die } from '../runtime/errors.ts';
import { BufferLayer } from './buffer-layer.ts';
import { type Encoding, splitIncomplete } from './encodings.ts';
import type { Access, Layer } from './layer.ts';
import { UnixLayer } from './unix-layer.ts';

export class EncodingLayer extends BufferLayer {
  declare below: Layer;
  private readonly encoding: Encoding;
  /** The start of a character whose other bytes are still below. */
  private heldBack = '';
  /** `read` or `eof` has found that the file ends in `heldBack`. Perl then keeps that, even across a `seek`. */
  private isStranded = false;

  constructor(access: Access, below: Layer, encoding: Encoding) {
    super(access, below);
    this.encoding = encoding;
    this.isUtf8 = true;
    this.capacity = 1024;
  }

  override get name(): string {
    return 'encoding';
  }

  override get argument(): string {
    return this.encoding.name;
  }

  override get changesData(): boolean {
    return true;
  }

  protected override decode(raw: string): string {
    this.isStranded = false;
    if (raw === '') return '';
    const [utf8, rest] = this.encoding.decode(this.heldBack + raw);
    this.heldBack = rest;
    return utf8;
  }

  protected override readAhead(): string {
    const unspent = super.readAhead();
    return (unspent && this.encoding.encode(unspent)) + this.heldBack;
  }

  protected override dropInput(): void {
    super.dropInput();
    if (!this.isStranded) this.heldBack = '';
  }

  /** What has been decoded and not read goes back into a buffer below, so there must be one. */
  protected override prepareBelow(): void {
    if (this.below instanceof UnixLayer) this.below = new BufferLayer(this.access, this.below);
  }

  /** A buffer above gets whole characters, as the rest may have to be encoded again. */
  override take(wanted: number): string {
    const bytes = super.take(wanted);
    const [whole, rest] = bytes.length > this.capacity ? splitIncomplete(bytes) : [bytes, ''];
    this.offset -= rest.length;
    return whole;
  }

  override read(length: number): string {
    const bytes = super.read(length);
    if (bytes.length < length) this.isStranded = this.heldBack !== '';
    return bytes;
  }

  protected override peek(): boolean {
    const hasMore = super.peek();
    this.isStranded = !hasMore && this.heldBack !== '';
    return hasMore;
  }

  override write(bytes: string): boolean {
    if (this.input === '' && bytes !== '') this.giveBackInput();
    return super.write(bytes);
  }

  protected override drain(length: number): boolean {
    const [start, end] = splitIncomplete(this.output.slice(0, length));
    const whole = end === '' || this.encoding.waitsFor(end) ? start : start + end;
    this.output = this.output.slice(whole.length);
    return this.passDown(this.encoding.encode(whole));
  }

  /** The layer below keeps it in its own buffer. */
  protected override giveBackInput(): void {
    if (this.isStranded) return;
    const unspent = this.readAhead();
    this.dropInput();
    if (unspent !== '') this.below.unread(unspent);
  }

  override flush(): boolean {
    if (this.output !== '') return super.flush();
    this.giveBackInput();
    return true;
  }

  override seek(offset: number, whence: number): number {
    return this.flush() ? super.seek(offset, whence) : -1;
  }

  override close(): boolean {
    if (this.mistakesOutput) this.output = '';
    this.dropInput();
    const isClosed = super.close();
    if (this.output === '') return isClosed;
    this.output = '';
    return die('Close with partial character');
  }

  override tell(): number {
    this.flush();
    return this.below.tell();
  }

  override copy(below: Layer, access: Access): Layer {
    return new EncodingLayer(access, below, this.encoding.renew());
  }
}
