// Magic for containers that behave as usual but act on changes, or whose contents are computed.
import { type ArrayMagic, PerlArray } from './array.ts';
import { release } from './counted.ts';
import { type HashMagic, type Key, PerlHash } from './hash.ts';
import { dieReadOnly } from './scalar.ts';
import type { Value } from './value.ts';

/** Keeps the elements in `backing`, and passes every change through `change`. */
export abstract class ObservedArray implements ArrayMagic {
  backing = new PerlArray();

  protected abstract change<Outcome>(apply: (array: PerlArray) => Outcome): Outcome;

  /** Becomes the magic of `array`, whose elements stay as they are. */
  attach(array: PerlArray): void {
    this.backing = new PerlArray(array.items.slice(array.start));
    array.items = [];
    array.start = 0;
    array.magic = this;
  }

  get length(): number {
    return this.backing.length;
  }

  get(index: number): Value {
    return this.backing.get(index);
  }

  exists(index: number): boolean {
    return this.backing.exists(index);
  }

  set(index: number, value: Value): void {
    this.change((array) => array.set(index, value));
  }

  delete(index: number): Value {
    return this.change((array) => array.delete(index));
  }

  resize(length: number): void {
    this.change((array) => array.resize(length));
  }

  assign(values: Value[]): void {
    this.change((array) => array.assign(values));
  }

  pushAll(values: Value[]): void {
    if (values.length > 0) this.change((array) => array.pushAll(values));
  }

  pop(): Value {
    return this.change((array) => array.pop());
  }

  shift(): Value {
    return this.change((array) => array.shift());
  }

  unshift(values: Value[]): void {
    this.change((array) => array.unshift(values));
  }

  splice(offset: number, count: number, values: Value[]): Value[] {
    return this.change((array) => array.splice(offset, count, values));
  }

  detach(): void {
    release(this.backing);
  }
}

export class ReadOnlyArray extends ObservedArray {
  protected change(): never {
    return dieReadOnly();
  }
}

/** A read-only array such as `@-`. */
export class ComputedArray extends ReadOnlyArray {
  private readonly count: () => number;
  override readonly get: (index: number) => Value;

  constructor(count: () => number, get: (index: number) => Value) {
    super();
    this.count = count;
    this.get = get;
  }

  override get length(): number {
    return this.count();
  }

  override exists(index: number): boolean {
    return index < this.length;
  }
}

/** Keeps the entries in `backing`. Override what should do more, as `%ENV` does for `set`. */
export class ObservedHash implements HashMagic {
  readonly backing = new PerlHash();

  get(key: Key): Value {
    return this.backing.get(key);
  }

  set(key: Key, value: Value): void {
    this.backing.set(key, value);
  }

  exists(key: Key): boolean {
    return this.backing.exists(key);
  }

  delete(key: Key): Value {
    return this.backing.delete(key);
  }

  clear(): void {
    for (const key of this.backing.keys()) this.delete(key);
  }

  get size(): number {
    return this.backing.size;
  }

  resetIterator(): void {
    this.backing.resetIterator();
  }

  nextKey(): Value {
    return this.backing.nextKey();
  }

  detach(): void {
    release(this.backing);
  }
}

/** A hash whose keys come from a list that is made anew for each iteration. Read-only unless overridden. */
export abstract class ComputedHash implements HashMagic {
  private remaining: Value[] | undefined = undefined;

  protected abstract listKeys(): Value[];
  abstract get(key: Key): Value;
  abstract exists(key: Key): boolean;

  set(_key: Key, _value: Value): void {
    dieReadOnly();
  }

  delete(_key: Key): Value {
    return dieReadOnly();
  }

  clear(): void {
    dieReadOnly();
  }

  resetIterator(): void {
    this.remaining = undefined;
  }

  nextKey(): Value {
    const key = (this.remaining ??= this.listKeys().reverse()).pop();
    if (key === undefined) this.resetIterator();
    return key;
  }

  scalar(): Value {
    return this.listKeys().length;
  }
}
