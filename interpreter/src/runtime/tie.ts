// Tied scalars, arrays and hashes. The I/O layer handles tied handles.
import type { ArrayMagic } from './array.ts';
import { callList } from './code.ts';
import { toBoolean, toInteger } from './convert.ts';
import { exchange, release, retain } from './counted.ts';
import { die } from './errors.ts';
import type { HashMagic, Key } from './hash.ts';
import { findMethod } from './inheritance.ts';
import { callMethod, resolveMethod } from './methods.ts';
import { Referent } from './referent.ts';
import { Computed, referenceTo, Scalar, ScalarReference, type Slot } from './scalar.ts';
import { Special } from './special.ts';
import type { Value } from './value.ts';

export const hasMethod = (object: Value, name: string): boolean =>
  object instanceof Referent &&
  object.blessing !== undefined &&
  findMethod(object.blessing, name) !== undefined;

export class TiedScalar extends Special {
  readonly object: Value;
  /** The last value fetched or stored: what `FETCH` and `STORE` see in the variable, and `untie` leaves. */
  last: Value;
  private isBusy = false;
  private readonly holder: Scalar;

  /** A variable that is tied to itself holds no count on itself, or it could never be freed. */
  private readonly isSelfTied: boolean;

  constructor(object: Value, last: Value, holder: Scalar) {
    super();
    this.holder = holder;
    this.isSelfTied = object === holder.reference;
    this.object = this.isSelfTied ? object : retain(object);
    this.last = retain(last);
  }

  private call(name: string, args: Slot[]): Value {
    this.isBusy = true;
    retain(this);
    try {
      const result = callMethod(
        this.isSelfTied ? referenceTo((this.object as ScalarReference).target) : this.object,
        name,
        args,
      );
      if (name === 'FETCH') this.last = exchange(this.last, result);
      // `FETCH` may have untied the variable, which then keeps what was fetched.
      if (name === 'FETCH' && !(this.holder.value instanceof Special)) this.holder.set(result);
      return result;
    } finally {
      this.isBusy = false;
      release(this);
    }
  }

  get(): Value {
    return this.isBusy ? this.last : this.call('FETCH', []);
  }

  set(value: Value): void {
    this.last = exchange(this.last, value);
    this.position = -1;
    if (!this.isBusy) this.call('STORE', [value]);
  }

  override get localizesInPlace(): boolean {
    return true;
  }

  override free(): void {
    if (!this.isSelfTied) release(this.object);
    release(this.last);
  }
}

class TiedContainer {
  readonly object: Value;
  /** Gives the container back what it held before the `tie`. */
  readonly restore: () => void;

  constructor(object: Value, restore: () => void) {
    this.object = retain(object);
    this.restore = restore;
  }

  protected call(name: string, ...args: Slot[]): Value {
    return callMethod(this.object, name, args);
  }

  get(key: Value): Value {
    return this.call('FETCH', key);
  }

  set(key: Value, value: Value): void {
    this.call('STORE', key, value);
  }

  exists(key: Value): boolean {
    return toBoolean(this.call('EXISTS', key));
  }

  delete(key: Value): Value {
    return this.call('DELETE', key);
  }

  canDelete(): boolean {
    const { object } = this;
    return (hasMethod(object, 'EXISTS') && hasMethod(object, 'DELETE')) || hasMethod(object, 'AUTOLOAD');
  }

  detach(): void {
    this.restore();
    release(this.object);
  }
}

export class TiedArray extends TiedContainer implements ArrayMagic {
  get takesNegativeIndexes(): boolean {
    const stash = this.object instanceof Referent ? this.object.blessing : undefined;
    return toBoolean(stash?.globs.get('NEGATIVE_INDICES')?.scalar.get());
  }

  get length(): number {
    const length = toInteger(this.call('FETCHSIZE'));
    return length < 0 ? die('FETCHSIZE returned a negative value') : length;
  }

  resize(length: number): void {
    this.call('STORESIZE', length);
  }

  assign(values: Value[]): void {
    this.call('CLEAR');
    if (values.length > 0) this.call('EXTEND', values.length);
    values.forEach((value, index) => this.set(index, value));
  }

  pushAll(values: Value[]): void {
    callMethod(this.object, 'PUSH', values);
  }

  pop(): Value {
    return this.call('POP');
  }

  shift(): Value {
    return this.call('SHIFT');
  }

  unshift(values: Value[]): void {
    callMethod(this.object, 'UNSHIFT', values);
  }

  splice(offset: number, count: number, values: Value[]): Value[] {
    return callList(resolveMethod(this.object, 'SPLICE'), [this.object, offset, count, ...values]);
  }
}

export class TiedHash extends TiedContainer implements HashMagic {
  readonly takesAnyKey = true;
  private lastKey: Key = undefined;

  clear(): void {
    this.resetIterator();
    this.call('CLEAR');
  }

  override detach(): void {
    this.resetIterator();
    super.detach();
  }

  resetIterator(): void {
    this.lastKey = exchange(this.lastKey, undefined);
  }

  nextKey(): Value {
    const key = this.lastKey === undefined ? this.call('FIRSTKEY') : this.call('NEXTKEY', this.lastKey);
    return (this.lastKey = exchange(this.lastKey, key));
  }

  scalar(): Value {
    if (hasMethod(this.object, 'SCALAR')) return this.call('SCALAR');
    return this.lastKey !== undefined || this.call('FIRSTKEY') !== undefined ? 1 : 0;
  }
}

/** Whether each read runs code, and so leaves nothing behind for the next. */
export const isFetched = (slot: Slot): boolean =>
  slot instanceof Scalar && (slot.value instanceof Computed || slot.value instanceof TiedScalar);
