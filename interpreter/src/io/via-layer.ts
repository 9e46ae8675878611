// `:via(Class)`: a layer whose methods are written in Perl. Unless it can open files, the layers below it do.
import { Errno, failed } from '../os/errno.ts';
import { callScalar } from '../runtime/code.ts';
import { isNumber, toBoolean, toBytes, toInteger } from '../runtime/convert.ts';
import { exchange, release, retain } from '../runtime/counted.ts';
import { unsupported } from '../runtime/errors.ts';
import { Glob } from '../runtime/glob.ts';
import { findMethod } from '../runtime/inheritance.ts';
import { callable } from '../runtime/methods.ts';
import { Referent } from '../runtime/referent.ts';
import { temporaryScalar, type Slot } from '../runtime/scalar.ts';
import { Stash } from '../runtime/stash.ts';
import { findStash } from '../runtime/symbols.ts';
import { type Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { ensureHandle } from './file-handle.ts';
import { Layer, type Access } from './layer.ts';
import { layerKinds, type LayerRequest, Stream } from './stream.ts';

function modeLetters({ canRead, canWrite, appends }: Access): string {
  return (appends ? 'a' : canRead ? 'r' : 'w') + (canRead && canWrite ? '+' : '');
}

type Opener = 'OPEN' | 'SYSOPEN';

class ViaLayer extends Layer {
  private readonly stash: Stash;
  /** What `PUSHED` gave. It and `handle` each hold a count. */
  private object: Value;
  /** A handle on the layers below, if there are any, which every method gets last. */
  private readonly handle: Glob | undefined = undefined;

  private constructor(access: Access, stash: Stash, below: Stream | undefined) {
    super(access, below?.top);
    this.stash = stash;
    this.object = stash.nameValue;
    if (below === undefined) return;
    this.handle = new Glob(stash, '_GEN_0');
    ensureHandle(this.handle).attach(below);
    ensureHandle(this.handle).isBorrowed = true;
  }

  /** `below` is a stream of its own over the layers so far. Undefined if the class is missing or refuses. */
  static push(name: string, below: Stream): ViaLayer | undefined {
    const stash = findViaClass(name);
    if (stash === undefined) {
      warnIf('layer', `Cannot find package '${name}'`);
      return failed(Errno.ENOSYS, undefined);
    }
    return new ViaLayer(below.top.access, stash, below).announce('');
  }

  /** A layer with nothing below it, on whatever the class's `method` opens. */
  static open(stash: Stash, access: Access, method: Opener, args: Value[]): ViaLayer | undefined {
    const layer = new ViaLayer(access, stash, undefined).announce(method === 'SYSOPEN' ? '#' : '');
    return layer && toBoolean(layer.call(method, ...args) ?? false) ? layer : void layer?.letGo();
  }

  private announce(modePrefix: string): this | undefined {
    const object = this.call('PUSHED', modePrefix + modeLetters(this.access));
    if (object === null || (isNumber(object) && toInteger(object) !== 0)) return void this.letGo();
    if (object instanceof Referent) this.object = retain(object);
    this.isUtf8 = toBoolean(this.call('UTF8', this.below?.isUtf8 ?? false) ?? false);
    return this;
  }

  /** Null if the class has no such method. */
  private call(name: string, ...args: Slot[]): Value | null {
    const method = findMethod(this.stash, name);
    return method
      ? callScalar(callable(method), [this.object, ...args, ...(this.handle ? [this.handle] : [])])
      : null;
  }

  /** For a method that gives -1 when it fails. */
  private status(name: string, fallback: number, ...args: Slot[]): number {
    const result = this.call(name, ...args);
    return result === null ? fallback : toInteger(result ?? 0);
  }

  get name(): string {
    return 'via';
  }

  override get argument(): string {
    return this.stash.name;
  }

  override get changesData(): boolean {
    return this.below !== undefined;
  }

  private fetch(wanted: number): Value {
    const filled = this.call('FILL');
    if (filled !== null) return filled;
    const buffer = temporaryScalar('');
    return this.status('READ', 0, buffer, Math.min(wanted, 8192)) > 0 ? buffer.get() : undefined;
  }

  fill(wanted: number): boolean {
    if (!this.access.canRead) return this.refuse();
    for (let piece; (piece = this.fetch(wanted)) !== undefined;)
      if (this.setInput(toBytes(piece))) return true;
    this.isAtEnd = true;
    return false;
  }

  write(bytes: string): boolean {
    return bytes === '' || this.status('WRITE', -1, bytes) > 0;
  }

  override flush(): boolean {
    return this.status('FLUSH', 0) === 0;
  }

  seek(offset: number, whence: number): number {
    this.setInput('');
    return this.status('SEEK', -1, offset, whence);
  }

  tell(): number {
    return this.status('TELL', -1);
  }

  copy(below: Layer | undefined): Layer {
    if (below === undefined) unsupported('duplicating a handle that a :via class opened');
    return ViaLayer.push(this.stash.name, Stream.view(below)) ?? below;
  }

  private letGo(): void {
    this.call('POPPED');
    if (this.handle) {
      ensureHandle(this.handle).detach();
      release(this.handle);
    }
    this.object = exchange(this.object, undefined);
  }

  override detach(): void {
    this.flush();
    this.letGo();
  }

  override close(): boolean {
    const isClosed = super.close();
    const isAccepted = this.status('CLOSE', 0) === 0;
    this.letGo();
    return isClosed && isAccepted;
  }
}

/** A class in PerlIO::via:: may be named without that. */
const findViaClass = (name: string): Stash | undefined =>
  findStash(`PerlIO::via::${name}`) ?? findStash(name);

/** Null if no class among the layers has `method`. Otherwise the topmost opens the file, and those below go unused. */
export function openThroughClass(
  requests: LayerRequest[],
  access: Access,
  method: Opener,
  args: Value[],
): Stream | undefined | null {
  for (let index = requests.length - 1; index >= 0; index--) {
    const { name, argument = '' } = requests[index];
    const stash = name === 'via' ? findViaClass(argument) : undefined;
    if (stash === undefined || !findMethod(stash, method)) continue;
    const layer = ViaLayer.open(stash, access, method, args);
    return layer && new Stream(layer).withLayers(requests.slice(index + 1));
  }
  return null;
}

layerKinds.set('via', (stream, name = '') => {
  const layer = ViaLayer.push(name, Stream.view(stream.top));
  return layer !== undefined && stream.push(layer);
});
