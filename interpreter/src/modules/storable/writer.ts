// Writing Storable's format.
import { tied } from '../../builtins/tie.ts';
import { regexOf } from '../../regex/regex-object.ts';
import { Regex } from '../../regex/regex.ts';
import { hole, PerlArray } from '../../runtime/array.ts';
import { StringBuffer } from '../../runtime/buffer.ts';
import { callList } from '../../runtime/code.ts';
import { toBoolean, toBytes, toInteger, toPerlString } from '../../runtime/convert.ts';
import { keepAlive } from '../../runtime/counted.ts';
import { die, unsupported } from '../../runtime/errors.ts';
import { GlobValue } from '../../runtime/glob.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { findMethod } from '../../runtime/inheritance.ts';
import { callable } from '../../runtime/methods.ts';
import { ivMax, ivMin, type Numeric } from '../../runtime/numbers.ts';
import { overloadsOf } from '../../runtime/overload.ts';
import { Referent } from '../../runtime/referent.ts';
import {
  falseScalar,
  ReadOnly,
  referenceTo,
  Scalar,
  ScalarReference,
  type Slot,
  trueScalar,
  undefinedScalar,
  valueOf,
} from '../../runtime/scalar.ts';
import { Stash } from '../../runtime/stash.ts';
import { compareStrings, hasWideCharacters, textOf } from '../../runtime/strings.ts';
import { TiedArray, TiedHash, TiedScalar } from '../../runtime/tie.ts';
import { encodeUtf8, internalBytes } from '../../runtime/utf8.ts';
import { type Value, VersionString } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { isWeak } from '../../runtime/weak.ts';
import { hexadecimal } from '../byte-strings.ts';
import { hiddenKeys, RestrictedHash } from '../core/internals.ts';
import { slotOfHash, slotsOfArray } from '../slots.ts';
import {
  cloningArgument,
  formatVersion,
  HookFlag,
  Item,
  KeyFlag,
  nativeLayout,
  restrictedHashFlag,
  storableSetting,
  tiedHookBase,
} from './format.ts';

const byte = String.fromCharCode;
const hookTypes: Record<string, number> = { ARRAY: HookFlag.array, HASH: HookFlag.hash };

const immortals = new Map<Scalar, number>([
  [undefinedScalar, Item.immortalUndefined],
  [trueScalar, Item.yes],
  [falseScalar, Item.no],
]);

export class ImageWriter {
  readonly image: StringBuffer;
  private readonly isNetworkOrder: boolean;
  private readonly isCloning: boolean;
  private readonly isCanonical = toBoolean(storableSetting('canonical'));
  /** Items are numbered as they are written, so that a second mention can point at the first. */
  private readonly tags = new Map<Scalar | Referent, number>();
  private nextTag = 0;
  private depth = 0;
  /** -1 means none. */
  private readonly depthLimit = toInteger(storableSetting('recursion_limit') ?? -1);
  private readonly hashDepthLimit = toInteger(storableSetting('recursion_limit_hash') ?? -1);
  private readonly classes = new Map<Stash, number>();
  private readonly scratch = Buffer.alloc(8);

  constructor(isNetworkOrder: boolean, isCloning = false) {
    this.isNetworkOrder = isNetworkOrder;
    this.isCloning = isCloning;
    this.image = new StringBuffer(
      byte(formatVersion.major * 2 + Number(isNetworkOrder), formatVersion.minor) +
        (isNetworkOrder ? '' : nativeLayout),
    );
  }

  private word(number: number, isBigEndian = this.isNetworkOrder): string {
    const [low, second, third, high] = [
      number & 255,
      (number >> 8) & 255,
      (number >> 16) & 255,
      number >>> 24,
    ];
    return isBigEndian ? byte(high, third, second, low) : byte(low, second, third, high);
  }

  private length(number: number, isLong: boolean): string {
    return isLong ? this.word(number) : byte(number);
  }

  private writeBytes(bytes: string, shortItem: number, longItem: number): void {
    const isLong = bytes.length > 255;
    this.image.append(byte(isLong ? longItem : shortItem) + this.length(bytes.length, isLong) + bytes);
  }

  /** Gives false, having written a pointer to it, if the item is in the image already. */
  private claim(item: Scalar | Referent): boolean {
    const tag = this.tags.get(item);
    if (tag === undefined) this.tags.set(keepAlive(item), this.nextTag++);
    else this.image.append(byte(Item.repeat) + this.word(tag, true));
    return tag === undefined;
  }

  /** Writes what a reference points at. */
  writeReferent(referent: Referent): void {
    const limit = referent instanceof PerlHash ? this.hashDepthLimit : this.depthLimit;
    const isLeaf = referent instanceof ScalarReference && referent.typeName !== 'REF';
    if (this.depth++ >= limit && limit >= 0 && !isLeaf)
      die('Max. recursion depth with nested structures exceeded');
    this.writeContents(referent);
    this.depth--;
  }

  private writeContents(referent: Referent): void {
    if (referent instanceof ScalarReference) return this.writeSlot(referent.target);
    if (!this.claim(referent) || this.writeBlessing(referent)) return;
    if (referent instanceof PerlArray) this.writeArray(referent);
    else if (referent instanceof PerlHash) this.writeHash(referent);
    else this.writeUnstorable(referent);
  }

  private writeUnstorable(referent: Referent): void {
    if (referent.typeName === 'CODE' && toBoolean(storableSetting('Deparse')))
      unsupported('code in Storable images');
    if (!toBoolean(storableSetting('forgive_me'))) die(`Can't store ${referent.typeName} items`);
    const description = `${referent.typeName}(0x${hexadecimal(referent.address)})`;
    warn(`Can't store item ${description}`);
    this.writeValue(`You lost ${description}`);
  }

  private writeSlot(slot: Slot): void {
    if (!(slot instanceof Scalar) || slot === hole) {
      this.nextTag++;
      if (slot === hole) this.image.append(byte(Item.immortalUndefined));
      else this.writeValue(valueOf(slot));
      return;
    }
    if (immortals.has(slot)) {
      // These three are themselves again when they are read.
      this.nextTag++;
      return void this.image.append(byte(immortals.get(slot)!));
    }
    if (!this.claim(slot) || (slot.reference && this.writeBlessing(slot.reference))) return;
    if (slot.value instanceof TiedScalar) return this.writeTie(Item.tiedScalar, slot.value.object);
    const regex = regexOf(slot.reference);
    if (regex) this.writeRegex(regex);
    else this.writeValue(slot.get(), isWeak(slot));
  }

  private writeTie(item: number, object: Value): void {
    this.image.append(byte(item));
    this.writeSlot(object);
  }

  private writeRegex({ source, modifierLetters }: Regex): void {
    const pattern = internalBytes(source);
    const isLong = pattern.length > 255;
    this.image.append(byte(Item.regex, Number(isLong)) + this.length(pattern.length, isLong) + pattern);
    this.image.append(byte(modifierLetters.length) + modifierLetters);
  }

  private writeValue(value: Value, isWeakReference = false): void {
    if (value instanceof Referent) {
      const items = isWeakReference
        ? [Item.weakReference, Item.weakOverloadedReference]
        : [Item.reference, Item.overloadedReference];
      this.image.append(byte(items[overloadsOf(value) ? 1 : 0]));
      return this.writeReferent(value);
    }
    if (value === undefined) return void this.image.append(byte(Item.undefined));
    if (value instanceof GlobValue) return this.writeUnstorable(value.glob);
    if ((typeof value === 'number' || typeof value === 'bigint') && this.writeNumber(value)) return;
    if (value instanceof VersionString) this.writeBytes(value.literal, Item.version, Item.longVersion);
    const string = toPerlString(value);
    if (typeof string === 'string') this.writeBytes(string, Item.scalar, Item.longScalar);
    else this.writeBytes(encodeUtf8(string.text), Item.characters, Item.longCharacters);
  }

  /** False for a number that can only be written as a string. */
  private writeNumber(number: Numeric): boolean {
    const { scratch, isNetworkOrder } = this;
    const isInteger =
      (typeof number === 'bigint' || Number.isInteger(number)) && number >= ivMin && number <= ivMax;
    if (isInteger && number >= -128 && number <= 127)
      this.image.append(byte(Item.byte, Number(number) + 128));
    else if (isNetworkOrder) {
      if (!isInteger || number < -(2 ** 31) || number >= 2 ** 31) return false;
      this.image.append(byte(Item.networkInteger) + this.word(Number(number)));
    } else {
      if (isInteger) scratch.writeBigInt64LE(BigInt(number));
      else if (typeof number === 'bigint') return false;
      else scratch.writeDoubleLE(number);
      this.image.append(byte(isInteger ? Item.integer : Item.double) + scratch.toString('latin1'));
    }
    return true;
  }

  private writeArray(array: PerlArray): void {
    if (array.magic instanceof TiedArray) return this.writeTie(Item.tiedArray, array.magic.object);
    const slots = slotsOfArray(array);
    this.image.append(byte(Item.array) + this.word(slots.length));
    // In an array, the usual mark of undef itself is that of a missing element.
    for (const slot of slots) this.writeSlot(slot === undefinedScalar ? undefined : slot);
  }

  private writeHash(hash: PerlHash): void {
    if (hash.magic instanceof TiedHash) return this.writeTie(Item.tiedHash, hash.magic.object);
    const isRestricted = hash.magic instanceof RestrictedHash;
    const keys = [...hash.keys().map(toPerlString), ...hiddenKeys(hash)];
    if (this.isCanonical) keys.sort(compareStrings);
    const isFlagged = isRestricted || keys.some((key) => typeof key !== 'string');
    this.image.append(
      (isFlagged ? byte(Item.flaggedHash, isRestricted ? restrictedHashFlag : 0) : byte(Item.hash)) +
        this.word(keys.length),
    );
    for (const key of keys) {
      const slot = isRestricted && !hash.exists(key) ? hole : slotOfHash(hash, key);
      this.writeSlot(slot);
      const isWide = typeof key !== 'string' && hasWideCharacters(key.text);
      let flags = typeof key === 'string' ? 0 : isWide ? KeyFlag.characters : KeyFlag.wasCharacters;
      if (slot === hole) flags |= KeyFlag.hidden | KeyFlag.locked;
      else if (isRestricted && slot instanceof Scalar && slot.value instanceof ReadOnly)
        flags |= KeyFlag.locked;
      const bytes = isWide ? encodeUtf8(key.text) : textOf(key);
      this.image.append((isFlagged ? byte(flags) : '') + this.word(bytes.length) + bytes);
    }
  }

  /** The class's number if it has been written before. Otherwise it is given one. */
  private classIndex(stash: Stash): number | undefined {
    const index = this.classes.get(stash);
    if (index === undefined) this.classes.set(stash, this.classes.size);
    return index;
  }

  /** Writes the class of an object. True if its hook has written the contents as well. */
  private writeBlessing(referent: Referent): boolean {
    const stash = referent.blessing;
    if (stash === undefined) return false;
    const hook = findMethod(stash, 'STORABLE_freeze');
    const object = referent instanceof ScalarReference ? referenceTo(referent.target) : referent;
    const frozen = hook ? callList(callable(hook), [object, cloningArgument(this.isCloning)]) : [];
    if (frozen.length > 0) {
      this.writeHooked(referent, stash, frozen);
      return true;
    }
    const index = this.classIndex(stash);
    const name = index === undefined ? internalBytes(stash.nameValue) : '';
    const number = index ?? name.length;
    this.image.append(
      byte(index === undefined ? Item.bless : Item.blessByIndex) +
        (number > 127 ? `\x80${this.word(number)}` : byte(number)) +
        name,
    );
    return false;
  }

  private writeHooked(referent: Referent, stash: Stash, [serialized, ...extras]: Value[]): void {
    const ownType = hookTypes[referent.typeName] ?? HookFlag.scalar;
    const tie = tied(
      referent instanceof ScalarReference ? referent.target : (referent as PerlArray | PerlHash),
    );
    const type = tie ? HookFlag.typeMask : ownType;
    let afterFlags = tie ? byte(tiedHookBase + ownType) : '';
    const writeFlags = (flags: number): void => {
      this.image.append(byte(type | flags) + afterFlags);
      afterFlags = '';
    };
    if (extras.length > 0 && findMethod(stash, 'STORABLE_attach'))
      die(`Freeze cannot return references if ${stash.name} class is using STORABLE_attach`);
    this.image.append(byte(Item.hook));
    const tags = extras.map((extra, index) => {
      if (!(extra instanceof Referent))
        die(`Item #${index + 1} returned by STORABLE_freeze for ${stash.name} is not a reference`);
      const item = extra instanceof ScalarReference ? extra.target : extra;
      if (!this.tags.has(item)) {
        writeFlags(HookFlag.recurses);
        this.writeReferent(extra);
      }
      return this.word(this.tags.get(item)!, true);
    });
    const index = this.classIndex(stash);
    const name = index === undefined ? internalBytes(stash.nameValue) : '';
    const bytes = toBytes(serialized ?? '');
    const [classNumber, count] = [index ?? name.length, tags.length];
    const flagIf = (condition: boolean, flag: number): number => (condition ? flag : 0);
    const sizes =
      flagIf(classNumber > 255, HookFlag.longClass) |
      flagIf(bytes.length > 255, HookFlag.longString) |
      flagIf(count > 255, HookFlag.longList);
    writeFlags(
      sizes | flagIf(index !== undefined, HookFlag.classByIndex) | flagIf(count > 0, HookFlag.hasList),
    );
    this.image.append(
      this.length(classNumber, classNumber > 255) +
        name +
        this.length(bytes.length, bytes.length > 255) +
        bytes,
    );
    if (count > 0) this.image.append(this.length(count, count > 255) + tags.join(''));
    if (tie) this.writeSlot(tie);
  }
}
