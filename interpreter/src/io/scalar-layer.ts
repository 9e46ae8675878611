// `:scalar`: a file held in a variable, which the program may change between reads and writes.
import { Errno, failed, failWith } from '../os/errno.ts';
import { SEEK_CUR, SEEK_END, SEEK_SET } from '../os/files.ts';
import { bufferOf, checkStringLength, StringBuffer } from '../runtime/buffer.ts';
import { toText } from '../runtime/convert.ts';
import { release, retain } from '../runtime/counted.ts';
import { newScalar, type Scalar } from '../runtime/scalar.ts';
import { hasWideCharacters } from '../runtime/strings.ts';
import { warnIf } from '../runtime/warnings.ts';
import { type Access, Layer } from './layer.ts';

/** The variable's bytes; undefined, with a warning, if it holds wide characters. */
export function contentOf(variable: Scalar): string | undefined {
  const value = variable.get() ?? '';
  if (typeof value === 'string') return value;
  const text = toText(value);
  if (!hasWideCharacters(text)) return text;
  warnIf('utf8', 'Strings with code points over 0xFF may not be mapped into in-memory file handles\n');
  return failed(Errno.EINVAL, undefined);
}

/** `offset` is the position in the file, except while `input` is something that was pushed back. */
export class ScalarLayer extends Layer {
  private variable: Scalar;
  /** The position to go on from after pushed-back input. */
  private resumeAt: number | undefined = undefined;

  /** Input that was pushed back reaches this far. As in perl, nothing can be written until it has been read. */
  private pushedBackTo = 0;

  constructor(access: Access, variable: Scalar, position = 0) {
    super(access);
    this.variable = retain(variable);
    this.offset = position;
  }

  get name(): string {
    return 'scalar';
  }

  override beginRead(): void {
    if (this.resumeAt === undefined) this.input = this.access.canRead ? (contentOf(this.variable) ?? '') : '';
  }

  fill(): boolean {
    if (!this.access.canRead) return this.refuse();
    if (this.resumeAt !== undefined) {
      this.moveTo(this.resumeAt);
      this.beginRead();
    }
    // As in perl, beyond the end is not the end, so a layer above takes it for a failure.
    this.isAtEnd = this.offset === this.input.length;
    return this.offset < this.input.length;
  }

  /** Unlike other reads, that leaves perl at the end of the variable, even if it started beyond. */
  override reachEnd(): void {
    this.moveTo(contentOf(this.variable)?.length ?? 0);
  }

  override unread(bytes: string): void {
    this.beginRead();
    this.pushedBackTo = Math.max(this.pushedBackTo, this.tell());
    if (this.resumeAt === undefined && !this.input.endsWith(bytes, this.offset)) {
      this.resumeAt = this.offset;
      this.setInput(bytes);
    } else super.unread(bytes);
  }

  private moveTo(position: number): number {
    this.resumeAt = undefined;
    this.pushedBackTo = 0;
    return (this.offset = position);
  }

  write(bytes: string): boolean {
    if (!this.access.canWrite || bytes === '') return bytes === '';
    if (this.tell() < this.pushedBackTo) return false;
    const held = this.variable.value;
    const isAtEnd = typeof held === 'string' && held.length === this.offset;
    const buffer = isAtEnd ? undefined : bufferOf(this.variable);
    const content = buffer ?? contentOf(this.variable);
    if (content === undefined) return false;
    const start = this.access.appends ? content.length : this.tell();
    const end = this.moveTo(start + bytes.length);
    checkStringLength(end);
    if (content instanceof StringBuffer) {
      if (end > content.length) content.extend(end);
      content.splice(start, end, bytes);
    } else if (start === content.length) this.variable.set(content + bytes);
    else this.variable.set(content.slice(0, start).padEnd(start, '\0') + bytes + content.slice(end));
    return true;
  }

  /** What was pushed back is lost, as it is in perl. */
  override flush(): boolean {
    if (this.tell() < this.pushedBackTo) this.moveTo(this.pushedBackTo);
    return true;
  }

  seek(offset: number, whence: number): number {
    this.flush();
    if (whence !== SEEK_SET && whence !== SEEK_CUR && whence !== SEEK_END) return failWith(Errno.EINVAL);
    const base =
      whence === SEEK_SET ? 0 : whence === SEEK_CUR ? this.tell() : (contentOf(this.variable)?.length ?? 0);
    if (base + offset >= 0) return this.moveTo(base + offset);
    warnIf('layer', 'Offset outside string');
    return failWith(Errno.EINVAL);
  }

  tell(): number {
    return this.resumeAt === undefined ? this.offset : this.resumeAt - (this.input.length - this.offset);
  }

  copy(_below: undefined, access: Access): Layer {
    return new ScalarLayer(access, this.variable, this.tell());
  }

  /** As in perl, a handle made with `>&` has a variable of its own. */
  moveToCopy(): void {
    const original = this.variable;
    this.variable = newScalar(original.get());
    release(original);
  }

  override close(): boolean {
    release(this.variable);
    return true;
  }
}
