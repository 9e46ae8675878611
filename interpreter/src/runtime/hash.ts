// Hashes: keys and values in insertion order, searched linearly while small and indexed once large.
import { ElementProxy } from './array.ts';
import { releaseContent, releaseTemporaries, retainContent, temporary } from './counted.ts';
import { KeySite, mostUnindexedKeys, noKeys, rememberKeys, ShapeSite } from './hash-sites.ts';
import { KeyIndex } from './key-index.ts';
import { Identity, Referent } from './referent.ts';
import { Scalar, type Slot, takeValue, valueOf } from './scalar.ts';
import type { Stash } from './stash.ts';
import { state } from './state.ts';
import { CharacterString, type PerlString } from './strings.ts';
import type { Value } from './value.ts';
import { warnByDefault } from './warnings.ts';

/** Always a `PerlString`, unless the magic `takesAnyKey`. `toKey` makes one from any value. */
export type Key = Value;

/** What takes over a hash that is tied, restricted, computed or a stash. */
export interface HashMagic {
  get(key: Key): Value;
  set(key: Key, value: Value): void;
  exists(key: Key): boolean;
  delete(key: Key): Value;
  clear(): void;
  resetIterator(): void;
  /** Undefined after the last key, and then it starts over. */
  nextKey(): Value;
  /** The number of keys; the default goes through them. */
  readonly size?: number;
  /** The hash in scalar context; the default counts the keys. */
  scalar?(): Value;
  /** The element as a container; the default calls `get` and `set`. */
  element?(key: Key): Scalar;
  /** Runs when the hash is freed. */
  detach?(): void;
  readonly takesAnyKey?: boolean;
  /** True if the hash as a whole may be neither blessed nor undefined. */
  readonly isReadOnly?: boolean;
  /** For magic that only translates keys: the hash behind it, which is what `tie` then works on. */
  readonly inner?: PerlHash;
}

const noSlots: Slot[] = [];

const textOfKey = (key: Key): string => (typeof key === 'string' ? key : (key as CharacterString).text);

/** V8 compares in line only where it has never seen anything but strings. */
const isKey = (stored: string | undefined, text: string): boolean => stored !== undefined && stored === text;

/** What only large hashes, iterated hashes and hashes with character keys need. */
class Bookkeeping {
  index: KeyIndex | undefined = undefined;
  /** By place: whether the key is a character string. Undefined while none has been. */
  characterKeys: boolean[] | undefined = undefined;
  deleted = 0;
  /** Compacting can bring `cursor` back to 0 in the middle of an iteration. */
  isIterating = false;
  cursor = 0;
  /** Where `each` stops: a loop that adds a key on every turn must still end. */
  end = 0;
  hasGrown = false;
  reserved = 0;
}

export class PerlHash extends Referent {
  override count = 1;
  override blessing: Stash | undefined = undefined;
  protected override identity: Identity | undefined = undefined;
  /** Undefined marks a deleted entry. Hashes made from one literal share this array until one changes. */
  private keyTexts: (string | undefined)[];
  private ownsKeys = false;
  slots: Slot[];
  private books: Bookkeeping | undefined = undefined;
  magic: HashMagic | undefined = undefined;

  /** `keys` are a few distinct byte strings. Takes over `slots` and the caller's counts on them. */
  constructor(keys: (string | undefined)[] = noKeys, slots: Slot[] = noSlots) {
    super();
    this.keyTexts = keys;
    this.slots = slots;
  }

  get typeName(): string {
    return 'HASH';
  }

  /** The key's place in `slots`, or -1. */
  find(text: string): number {
    const keys = this.keyTexts;
    if (keys.length > mostUnindexedKeys) return this.books!.index!.find(text);
    for (let at = 0; at < keys.length; at++) if (isKey(keys[at], text)) return at;
    return -1;
  }

  /** The same for any key. A magical hash has none of its own. */
  placeOf(key: Key): number {
    return this.magic === undefined ? this.find(textOfKey(key)) : -1;
  }

  private add(key: Key, slot: Slot): void {
    if (!this.ownsKeys) this.copyKeys();
    if (this.books !== undefined) {
      this.books.hasGrown = true;
      if (this.books.deleted * 2 > Math.max(this.keyTexts.length, mostUnindexedKeys)) this.compact();
    }
    const text = textOfKey(key);
    const length = this.keyTexts.push(text);
    this.slots.push(slot);
    if (length > mostUnindexedKeys + 1) this.books!.index!.add(length - 1);
    else if (length > mostUnindexedKeys) this.buildIndex();
    this.keepForm(key, length - 1);
  }

  private copyKeys(): void {
    if (this.keyTexts.length > 0) this.keyTexts = this.keyTexts.slice();
    else {
      this.keyTexts = [];
      this.slots = [];
    }
    this.ownsKeys = true;
  }

  private bookkeeping(): Bookkeeping {
    return (this.books ??= new Bookkeeping());
  }

  private buildIndex(): void {
    this.bookkeeping().index = new KeyIndex(this.keyTexts);
  }

  private compact(): void {
    const { keyTexts } = this;
    const books = this.bookkeeping();
    if (books.isIterating) {
      const keptBefore = (end: number): number =>
        keyTexts.slice(0, end).filter((text) => text !== undefined).length;
      books.cursor = keptBefore(books.cursor);
      books.end = keptBefore(books.end);
    }
    const isKept = (_: unknown, at: number): boolean => keyTexts[at] !== undefined;
    this.slots = this.slots.filter(isKept);
    books.characterKeys = books.characterKeys?.filter(isKept);
    this.keyTexts = keyTexts.filter(isKept);
    books.deleted = 0;
    books.index?.retire();
    books.index = undefined;
    if (this.keyTexts.length > mostUnindexedKeys) this.buildIndex();
  }

  get(key: Key): Value {
    if (this.magic !== undefined) return this.magic.get(key);
    const at = this.find(textOfKey(key));
    return at < 0 ? undefined : valueOf(this.slots[at]);
  }

  /** The same, but it may be a container. */
  slotAt(key: Key): Slot {
    const at = this.placeOf(key);
    return at < 0 ? this.magic?.get(key) : this.slots[at];
  }

  getConstant(key: string, site: KeySite): Value {
    const at = site.place;
    if (at < this.keyTexts.length && isKey(this.keyTexts[at], key)) return valueOf(this.slots[at]);
    return this.getElsewhere(key, site);
  }

  private getElsewhere(key: string, site: KeySite): Value {
    const at = this.placeOf(key);
    if (at >= 0) site.place = at;
    return this.getFound(key, at);
  }

  /** `at` is what `placeOf` has just given. */
  getFound(key: Key, at: number): Value {
    return at < 0 ? this.magic?.get(key) : valueOf(this.slots[at]);
  }

  setConstant(key: string, value: Value, site: KeySite): void {
    const at = site.place;
    if (at < this.keyTexts.length && isKey(this.keyTexts[at], key)) this.setAt(at, value);
    else if (!this.addShared(key, value, site)) site.place = this.setElsewhere(key, value);
  }

  /** Objects that are filled key by key come to share their keys, as those made by one literal do. */
  private addShared(key: string, value: Value, site: KeySite): boolean {
    const { keyTexts } = this;
    if (this.ownsKeys || this.books !== undefined || this.magic !== undefined) return false;
    if (keyTexts !== site.keysBefore) {
      if (keyTexts.length >= mostUnindexedKeys || keyTexts.includes(key)) return false;
      site.keysBefore = keyTexts;
      site.keysAfter = keyTexts.concat(key);
    }
    site.place = keyTexts.length;
    this.keyTexts = site.keysAfter;
    if (keyTexts.length === 0) this.slots = [];
    this.slots.push(retainContent(value));
    return true;
  }

  /** `at` is what `placeOf` gave when this hash had these `slots`, in which a place never goes to another key. */
  setFound(key: Key, value: Value, at: number, slots: Slot[]): void {
    const isStillThere =
      at >= 0 && slots === this.slots && (!this.books?.deleted || this.keyTexts[at] !== undefined);
    if (!isStillThere) return void this.setElsewhere(key, value);
    this.keepForm(key, at);
    this.setAt(at, value);
  }

  /** Gives the place where the key is likely to be next time. */
  private setElsewhere(key: Key, value: Value): number {
    const at = this.placeOf(key);
    if (at >= 0) {
      this.keepForm(key, at);
      this.setAt(at, value);
    } else if (this.magic === undefined) this.add(key, retainContent(value));
    else this.magic.set(key, value);
    return at >= 0 ? at : Math.max(this.slots.length - 1, 0);
  }

  /** Fills an empty hash from keys and values, if those are a few distinct byte strings with a value each. */
  fillQuickly(pairs: Slot[], site: ShapeSite, from = 0): boolean {
    const size = (pairs.length - from) >> 1;
    if (size < 0 || size > mostUnindexedKeys || from + size * 2 !== pairs.length) return false;
    if (this.magic !== undefined || this.slots.length > 0) return false;
    let isSame = site.keys.length === size;
    for (let at = 0; isSame && at < size; at++) isSame = site.keys[at] === pairs[from + at * 2];
    if (!isSame && !rememberKeys(pairs, from, site)) return false;
    const { keys } = site;
    const slots = new Array<Slot>(size);
    for (let at = 0; at < size; at++) {
      const slot = pairs[from + at * 2 + 1];
      slots[at] = typeof slot === 'object' ? retainContent(valueOf(slot)) : slot;
    }
    this.keyTexts = keys;
    this.ownsKeys = false;
    this.slots = slots;
    return true;
  }

  set(key: Key, value: Value): void {
    if (this.magic !== undefined) return this.magic.set(key, value);
    const at = this.find(textOfKey(key));
    if (at < 0) return this.add(key, retainContent(value));
    this.keepForm(key, at);
    this.setAt(at, value);
  }

  /** A key has the form, bytes or characters, in which it was last stored or fetched as an lvalue. */
  private keepForm(key: Key, at: number): void {
    const forms = this.books?.characterKeys;
    if (forms !== undefined) forms[at] = typeof key !== 'string';
    else if (typeof key !== 'string')
      this.bookkeeping().characterKeys = this.keyTexts.map((_, place) => place === at);
  }

  private setAt(at: number, value: Value): void {
    const slot = this.slots[at];
    if (typeof slot === 'object' && slot instanceof Scalar) return slot.set(value);
    this.slots[at] = retainContent(value);
    releaseContent(slot);
  }

  /** Makes `slot` itself the element, in place of assigning to the old one. */
  bind(key: Key, slot: Slot): void {
    if (this.magic !== undefined) return this.magic.set(key, valueOf(slot));
    const at = this.find(textOfKey(key));
    if (at < 0) return this.add(key, retainContent(slot));
    const previous = this.slots[at];
    this.slots[at] = retainContent(slot);
    releaseContent(previous);
  }

  /** The element as a container, created if need be. */
  element(key: Key): Scalar {
    if (this.magic !== undefined) return this.magic.element?.(key) ?? this.proxy(key);
    const at = this.find(textOfKey(key));
    if (at >= 0) {
      this.keepForm(key, at);
      return this.elementAt(at);
    }
    const scalar = new Scalar(undefined);
    this.add(key, scalar);
    return scalar;
  }

  private elementAt(at: number): Scalar {
    const slot = this.slots[at];
    return typeof slot === 'object' && slot instanceof Scalar ? slot : (this.slots[at] = new Scalar(slot));
  }

  /** The element as a sub's argument: a missing one is created only if the sub assigns to it. */
  argument(key: Key): Scalar {
    if (this.magic !== undefined)
      return this.magic.element && this.exists(key) ? this.element(key) : this.proxy(key);
    const at = this.find(textOfKey(key));
    return at < 0 ? this.proxy(key) : this.elementAt(at);
  }

  /** The element as it is stored, for a sub that only copies it. */
  copiedArgument(key: Key): Slot {
    const at = this.placeOf(key);
    return (at < 0 ? undefined : this.slots[at]) ?? this.argument(key);
  }

  private proxy(key: Key): Scalar {
    const get = (): Value => this.get(key);
    const existing = (): Scalar | undefined =>
      this.magic === undefined && this.exists(key) ? this.argument(key) : undefined;
    return temporary(
      new Scalar(
        new ElementProxy(this, get, (value) => this.set(key, value), this.magic ? undefined : existing),
      ),
    );
  }

  exists(key: Key): boolean {
    return this.magic === undefined ? this.find(textOfKey(key)) >= 0 : this.magic.exists(key);
  }

  delete(key: Key): Value {
    if (this.magic !== undefined) return this.magic.delete(key);
    const text = textOfKey(key);
    const at = this.books?.index?.remove(text) ?? this.find(text);
    if (at < 0) return undefined;
    if (!this.ownsKeys) this.copyKeys();
    const books = this.bookkeeping();
    const slot = this.slots[at];
    this.keyTexts[at] = this.slots[at] = undefined;
    books.deleted++;
    return takeValue(slot);
  }

  clear(): void {
    if (this.magic !== undefined) return this.magic.clear();
    const slots = this.slots;
    if (slots.length === 0) return;
    const reserved = this.books === undefined ? 0 : this.capacity;
    this.keyTexts = noKeys;
    this.ownsKeys = false;
    this.slots = noSlots;
    this.books?.index?.retire();
    this.books = undefined;
    if (reserved > 0) this.reserve(reserved);
    for (let at = 0; at < slots.length; at++) releaseContent(slots[at]);
  }

  /** `undef %hash`. A destructor that it runs still sees the entries that have not gone yet. */
  undefine(): void {
    if (this.books !== undefined) this.books.reserved = 0;
    while (this.slots.some((slot) => slot instanceof Referent && slot.blessing !== undefined)) {
      for (const key of this.keys()) {
        const floor = state.temporaries;
        this.delete(key);
        releaseTemporaries(floor);
      }
    }
    this.clear();
    this.books = undefined;
  }

  /** How many keys fit before the hash has to grow, as `Hash::Util` reports it. It shrinks only on `undef`. */
  get capacity(): number {
    const needed = Math.max(this.books?.reserved ?? 0, this.slots.length, mostUnindexedKeys);
    return 2 * (1 << (31 - Math.clz32(needed - 1)));
  }

  /** `keys %hash = COUNT` */
  reserve(count: number): void {
    if (count > this.capacity) this.bookkeeping().reserved = Math.min(count, 2 ** 30);
  }

  /** Fills an empty hash with the keys and values of another, unless either is more than plain. */
  copyQuickly(source: PerlHash): boolean {
    const { books, slots } = source;
    if (this.slots.length > 0 || this.magic || source.magic || books?.deleted || books?.characterKeys)
      return false;
    source.resetIterator();
    if (slots.length === 0) return true;
    this.keyTexts = source.ownsKeys ? source.keyTexts.slice() : source.keyTexts;
    this.ownsKeys = source.ownsKeys;
    this.slots = slots.slice();
    for (let at = 0; at < slots.length; at++) this.slots[at] = retainContent(valueOf(slots[at]));
    if (books?.index) this.bookkeeping().index = new KeyIndex(this.keyTexts, books.index);
    return true;
  }

  /** Moves the entries into a new hash, leaving this one empty. */
  takeEntries(): PerlHash {
    const moved = new PerlHash();
    moved.adoptEntries(this);
    return moved;
  }

  /** Moves the entries of `other` into this hash, which must be empty. */
  adoptEntries(other: PerlHash): void {
    [this.keyTexts, other.keyTexts] = [other.keyTexts, noKeys];
    [this.ownsKeys, other.ownsKeys] = [other.ownsKeys, false];
    [this.slots, other.slots] = [other.slots, noSlots];
    [this.books, other.books] = [other.books, undefined];
  }

  /** The number of keys. On a magical hash this may iterate. */
  get size(): number {
    if (this.magic !== undefined) return this.magic.size ?? this.keys().length;
    return this.slots.length - (this.books?.deleted ?? 0);
  }

  /** The hash in scalar context. */
  scalar(): Value {
    return this.magic?.scalar ? this.magic.scalar() : this.size;
  }

  resetIterator(): void {
    if (this.magic !== undefined) this.magic.resetIterator();
    else if (this.books !== undefined) this.books.isIterating = false;
  }

  private keyOf(text: string, at: number): PerlString {
    return this.books?.characterKeys?.[at] ? new CharacterString(text) : text;
  }

  /** The next key for `each`. Undefined after the last, and then it starts over. */
  nextKey(): Value {
    if (this.magic !== undefined) return this.magic.nextKey();
    const books = this.bookkeeping();
    if (!books.isIterating) [books.isIterating, books.cursor, books.end] = [true, 0, this.keyTexts.length];
    else if (books.hasGrown) warnOfInsertion();
    books.hasGrown = false;
    while (books.cursor < books.end) {
      const text = this.keyTexts[books.cursor++];
      if (text !== undefined) return this.keyOf(text, books.cursor - 1);
    }
    books.isIterating = false;
    return undefined;
  }

  /** Resets the iterator, as do `values`, `aliases` and `pairs`. */
  keys(): Key[] {
    const keys: Key[] = [];
    this.resetIterator();
    if (this.magic === undefined) {
      if (!this.books?.deleted && !this.books?.characterKeys) return this.keyTexts.slice();
      this.keyTexts.forEach((text, at) => text !== undefined && keys.push(this.keyOf(text, at)));
    } else {
      for (let key = this.nextKey(); key !== undefined; key = this.nextKey()) keys.push(key);
    }
    return keys;
  }

  values(): Value[] {
    if (this.magic !== undefined) return this.keys().map((key) => this.get(key));
    const values: Value[] = [];
    this.resetIterator();
    for (let at = 0; at < this.slots.length; at++)
      if (this.keyTexts[at] !== undefined) values.push(valueOf(this.slots[at]));
    return values;
  }

  /** The elements themselves. */
  aliases(): Scalar[] {
    if (this.magic !== undefined) return this.keys().map((key) => this.element(key));
    const scalars: Scalar[] = [];
    this.resetIterator();
    for (let at = 0; at < this.slots.length; at++)
      if (this.keyTexts[at] !== undefined) scalars.push(this.elementAt(at));
    return scalars;
  }

  /** Appends each key and its value to `list`. */
  pairs(list: Value[] = []): Value[] {
    if (this.magic !== undefined) {
      for (const key of this.keys()) list.push(key, this.get(key));
      return list;
    }
    this.resetIterator();
    for (let at = 0; at < this.slots.length; at++) {
      const text = this.keyTexts[at];
      if (text !== undefined) list.push(this.keyOf(text, at), valueOf(this.slots[at]));
    }
    return list;
  }

  protected empty(): void {
    const magic = this.magic;
    this.magic = undefined;
    magic?.detach?.();
    this.clear();
  }
}

function warnOfInsertion(): void {
  warnByDefault(
    'internal',
    'Use of each() on hash after insertion without resetting hash iterator results in undefined behavior',
  );
}

/** A new hash, alive to the end of the statement. */
export function temporaryHash(entries: Record<string, Value> = {}): PerlHash {
  const hash = temporary(new PerlHash());
  for (const [key, value] of Object.entries(entries)) hash.set(key, value);
  return hash;
}
