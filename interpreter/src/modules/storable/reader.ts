// Reading Storable's format.
import { attachTie } from '../../builtins/tie.ts';
import { decodeLeniently } from '../../io/encodings.ts';
import { hole, PerlArray } from '../../runtime/array.ts';
import type { Container } from '../../runtime/code.ts';
import { toBoolean, toPerlString } from '../../runtime/convert.ts';
import { keepAlive, retain, temporary } from '../../runtime/counted.ts';
import { toScalar } from '../../runtime/dereference.ts';
import { bless } from '../../runtime/destructors.ts';
import { die, unsupported } from '../../runtime/errors.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { hooks } from '../../runtime/hooks.ts';
import { findMethod, inheritsFrom } from '../../runtime/inheritance.ts';
import { callMethod } from '../../runtime/methods.ts';
import { fromBigInt } from '../../runtime/numbers.ts';
import { overloadsOf } from '../../runtime/overload.ts';
import { Referent } from '../../runtime/referent.ts';
import {
  falseScalar,
  newScalar,
  ReadOnly,
  referenceTo,
  Scalar,
  ScalarReference,
  trueScalar,
  undefinedScalar,
} from '../../runtime/scalar.ts';
import { CharacterString, makeString, narrowestString, type PerlString } from '../../runtime/strings.ts';
import { moduleFile, stashNamed } from '../../runtime/symbols.ts';
import { type Value, VersionString } from '../../runtime/value.ts';
import { weaken } from '../../runtime/weak.ts';
import { callNamed } from '../callers.ts';
import { RestrictedHash } from '../core/internals.ts';
import {
  cloningArgument,
  fileSignature,
  formatVersion,
  HookFlag,
  Item,
  KeyFlag,
  nativeLayout,
  Permission,
  restrictedHashFlag,
  storableSetting,
  tiedHookBase,
} from './format.ts';

/** Thrown when an image ends too soon, which is no Perl error: the result is undef. */
class Truncation {}

export interface ImageSource {
  /** Up to `length` bytes. */
  read(length: number): string;
  readonly kind: 'file' | 'string';
}

const referenceToItem = (item: Container): Referent => (item instanceof Scalar ? referenceTo(item) : item);

const sizeNames = ['Integer', 'Long integer', 'Pointer', 'Double'];

export class ImageReader {
  private readonly source: ImageSource;
  private readonly permissions: number;
  private readonly isCloning: boolean;
  isNetworkOrder = false;
  private version = '';
  /** Every item so far, by its tag. Each is a temporary. */
  private readonly items: Container[] = [];
  private readonly classes: string[] = [];
  private readonly weakReferences: Scalar[] = [];

  constructor(source: ImageSource, permissions: number, isCloning = false) {
    this.source = source;
    this.permissions = permissions;
    this.isCloning = isCloning;
  }

  /** A reference to the image's root. */
  readImage(): Value {
    try {
      this.readHeader();
      const root = this.readReference();
      this.weakReferences.forEach(weaken);
      return root;
    } catch (thrown) {
      if (!(thrown instanceof Truncation)) throw thrown;
      return this.version === ''
        ? die(`Magic number checking on storable ${this.source.kind} failed`)
        : undefined;
    }
  }

  private readHeader(): void {
    if (this.source.kind === 'file' && this.bytes(fileSignature.length) !== fileSignature)
      die('File is not a perl storable');
    const first = this.byte();
    const minor = this.byte();
    const version = `v${first >> 1}.${minor}`;
    const own = `v${formatVersion.major}.${formatVersion.minor}`;
    const isTooNew =
      first >> 1 === formatVersion.major &&
      minor > formatVersion.minor &&
      !toBoolean(storableSetting('accept_future_minor'));
    if (first >> 1 > formatVersion.major || isTooNew)
      die(`Storable binary image ${version} more recent than I am (${own})`);
    if (first >> 1 < formatVersion.major) unsupported(`Storable images of ${version}`);
    this.isNetworkOrder = (first & 1) === 1;
    if (!this.isNetworkOrder) this.checkLayout();
    this.version = version;
  }

  private checkLayout(): void {
    if (this.bytes(this.byte()) !== nativeLayout.slice(1, -sizeNames.length))
      die('Byte order is not compatible');
    const sizes = nativeLayout.slice(-sizeNames.length);
    for (const [index, name] of sizeNames.entries())
      if (this.bytes(1) !== sizes[index]) die(`${name} size is not compatible`);
  }

  private bytes(length: number): string {
    const bytes = this.source.read(length);
    if (bytes.length < length) throw new Truncation();
    return bytes;
  }

  private byte(): number {
    return this.bytes(1).charCodeAt(0);
  }

  private word(isBigEndian = this.isNetworkOrder): number {
    const bytes = this.bytes(4);
    let number = 0;
    for (let index = 0; index < 4; index++)
      number = number * 256 + bytes.charCodeAt(isBigEndian ? index : 3 - index);
    return number;
  }

  private length(isLong: boolean | number): number {
    return isLong ? this.word() : this.byte();
  }

  private characters(length: number): PerlString {
    return new CharacterString(decodeLeniently(this.bytes(length)));
  }

  private add<Kind extends Container>(item: Kind, className: string | undefined): Kind {
    this.items.push(temporary(item));
    if (className !== undefined && this.permissions & Permission.bless)
      bless(referenceToItem(item), stashNamed(className));
    return item;
  }

  private itemWithTag(tag: number): Container {
    return this.items[tag] ?? die(`Object #${tag} should have been retrieved already`);
  }

  private readClass(isByIndex: boolean, number: number): string {
    if (isByIndex) return this.classes[number] ?? die(`Class name #${number} should have been seen already`);
    this.classes.push(decodeLeniently(this.bytes(number)));
    return this.classes.at(-1)!;
  }

  private readItem(className?: string, type = this.byte()): Container {
    switch (type) {
      case Item.repeat:
        return this.itemWithTag(this.word(true));
      case Item.bless:
      case Item.blessByIndex: {
        const number = this.byte();
        return this.readItem(
          this.readClass(type === Item.blessByIndex, number & 0x80 ? this.word() : number),
        );
      }
      case Item.array:
        return this.readArray(className);
      case Item.hash:
      case Item.flaggedHash:
        return this.readHash(className, type === Item.flaggedHash);
      case Item.tiedArray:
        return this.readTie(new PerlArray(), className);
      case Item.tiedHash:
        return this.readTie(new PerlHash(), className);
      case Item.tiedScalar:
        return this.readTie(newScalar(), className);
      case Item.hook:
        return this.readHooked();
      case Item.regex:
        return this.readRegex(className);
      default: {
        const scalar = this.add(newScalar(), className);
        scalar.set(this.readValue(type));
        if (type === Item.weakReference || type === Item.weakOverloadedReference)
          this.weakReferences.push(scalar);
        return scalar;
      }
    }
  }

  private readValue(type: number): Value {
    // prettier-ignore
    switch (type) {
      case Item.undefined: case Item.immortalUndefined: case Item.undefinedElement: return undefined;
      case Item.yes: case Item.no: return type === Item.yes;
      case Item.byte: return this.byte() - 128;
      case Item.networkInteger: return this.word(true) | 0;
      case Item.integer: return fromBigInt(Buffer.from(this.bytes(8), 'latin1').readBigInt64LE());
      case Item.double: return Buffer.from(this.bytes(8), 'latin1').readDoubleLE();
      case Item.scalar: case Item.longScalar: return this.bytes(this.length(type === Item.longScalar));
      case Item.characters: case Item.longCharacters: return this.characters(this.length(type === Item.longCharacters));
      case Item.version: case Item.longVersion: return this.readVersion(this.length(type === Item.longVersion));
      case Item.reference: case Item.weakReference:
return this.readReference();
      case Item.overloadedReference: case Item.weakOverloadedReference: return this.readOverloaded();
      case Item.code: return unsupported('code in Storable images');
      default: return die(`Corrupted storable ${this.source.kind} (binary ${this.version})`);
    }
  }

  private readReference(): Referent {
    const type = this.byte();
    const item = this.readItem(undefined, type);
    const immortal =
      type === Item.immortalUndefined
        ? undefinedScalar
        : type === Item.yes
          ? trueScalar
          : type === Item.no
            ? falseScalar
            : undefined;
    return referenceToItem(immortal ?? item);
  }

  private readVersion(length: number): Value {
    const literal = this.bytes(length);
    return new VersionString(toPerlString(this.readValue(this.byte())), literal);
  }

  private readOverloaded(): Value {
    const object = referenceToItem(this.readItem());
    if (object.blessing && !overloadsOf(object)) loadClass(object.blessing.name);
    return object;
  }

  private readSlot(type = this.byte()): Scalar {
    const item = this.readItem(undefined, type);
    return item instanceof Scalar
      ? item
      : die(`Corrupted storable ${this.source.kind} (binary ${this.version})`);
  }

  private readArray(className: string | undefined): PerlArray {
    const array = this.add(new PerlArray(), className);
    for (let left = this.word(); left > 0; left--) {
      const type = this.byte();
      const slot = this.readSlot(type);
      array.items.push(type === Item.immortalUndefined ? hole : retain(slot));
    }
    return array;
  }

  private readHash(className: string | undefined, isFlagged: boolean): PerlHash {
    const hash = this.add(new PerlHash(), className);
    const isRestricted = isFlagged && (this.byte() & restrictedHashFlag) !== 0;
    const hidden: PerlString[] = [];
    for (let left = this.word(); left > 0; left--) {
      const slot = this.readSlot();
      const flags = isFlagged ? this.byte() : 0;
      const length = this.word();
      const key =
        flags & KeyFlag.characters
          ? this.characters(length)
          : makeString(this.bytes(length), (flags & KeyFlag.wasCharacters) !== 0);
      hash.bind(key, slot);
      if (flags & KeyFlag.hidden) hidden.push(key);
      else if (isRestricted && flags & KeyFlag.locked) slot.replace(new ReadOnly(slot.get()));
    }
    if (isRestricted) new RestrictedHash(hash);
    for (const key of hidden) hash.delete(key);
    return hash;
  }

  private readTie(container: Container, className: string | undefined): Container {
    this.tie(this.add(container, className));
    return container;
  }

  private tie(container: Container): void {
    if (!(this.permissions & Permission.tie)) die('Tying is disabled.');
    attachTie(container, this.readSlot().get());
  }

  private readRegex(className: string | undefined): Scalar {
    const pattern = this.bytes(this.length(this.byte() & 1));
    const flags = this.bytes(this.byte());
    const text = flags.includes('u') ? narrowestString(decodeLeniently(pattern)) : pattern;
    return this.add(retain(toScalar(callNamed('Storable::_make_re', [text, flags]))), className);
  }

  private readHooked(): Container {
    let flags = this.byte();
    const tag = this.items.length;
    const isTied = (flags & HookFlag.typeMask) === HookFlag.typeMask;
    const type = isTied ? this.byte() - tiedHookBase : flags & HookFlag.typeMask;
    const item = this.add(
      type === HookFlag.hash ? new PerlHash() : type === HookFlag.array ? new PerlArray() : newScalar(),
      undefined,
    );
    for (; flags & HookFlag.recurses; flags = this.byte()) this.readItem();
    const className = this.readClass(
      (flags & HookFlag.classByIndex) !== 0,
      this.length(flags & HookFlag.longClass),
    );
    const serialized = this.bytes(this.length(flags & HookFlag.longString));
    const extras: Value[] = [];
    for (let left = flags & HookFlag.hasList ? this.length(flags & HookFlag.longList) : 0; left > 0; left--)
      extras.push(referenceToItem(this.itemWithTag(this.word(true))));
    if (this.permissions & Permission.bless)
      this.items[tag] = this.thaw(item, className, [cloningArgument(this.isCloning), serialized, ...extras]);
    if (isTied) this.tie(this.items[tag]);
    return this.items[tag];
  }

  private thaw(item: Container, className: string, args: Value[]): Container {
    const stash = stashNamed(className);
    if (!findMethod(stash, 'STORABLE_attach') && !findMethod(stash, 'STORABLE_thaw')) loadClass(className);
    if (findMethod(stash, 'STORABLE_attach')) {
      const object = keepAlive(callMethod(stash.nameValue, 'STORABLE_attach', args));
      if (!(object instanceof Referent && object.blessing && inheritsFrom(object.blessing, className)))
        die(`STORABLE_attach did not return a ${className} object`);
      return object instanceof ScalarReference ? object.target : (object as PerlHash | PerlArray);
    }
    if (!findMethod(stash, 'STORABLE_thaw'))
      die(
        `No STORABLE_thaw defined for objects of class ${className} (even after a "require ${className};")`,
      );
    callMethod(bless(referenceToItem(item), stash), 'STORABLE_thaw', args);
    return item;
  }
}

function loadClass(name: string): void {
  if (!/^\w+(::\w+)*$/.test(name)) die(`Cannot load the class "${name}" that a Storable image names`);
  hooks.requireFile(moduleFile(name));
}
