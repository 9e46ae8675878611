// Arrays.
import { type Counted, releaseContent, retainContent, temporary } from './counted.ts';
import { die } from './errors.ts';
import { Identity, Referent } from './referent.ts';
import { Lvalue, Positioned, Scalar, type Slot, takeValue, undefinedScalar, valueOf } from './scalar.ts';
import type { Stash } from './stash.ts';
import type { Value } from './value.ts';

/** What takes over an array that is tied or computed. Indexes are never negative. */
export interface ArrayMagic {
  readonly length: number;
  get(index: number): Value;
  set(index: number, value: Value): void;
  exists(index: number): boolean;
  delete(index: number): Value;
  resize(length: number): void;
  assign(values: Value[]): void;
  pushAll(values: Value[]): void;
  pop(): Value;
  shift(): Value;
  unshift(values: Value[]): void;
  splice(offset: number, count: number, values: Value[]): Value[];
  /** The element as a container; the default calls `get` and `set`. */
  element?(index: number): Scalar;
  /** True if this takes negative indexes after all, as `$NEGATIVE_INDICES` asks. */
  readonly takesNegativeIndexes?: boolean;
  /** Runs when the array is freed. */
  detach?(): void;
}

/** Stands for an element that does not exist. It reads as undef, and must never be aliased. */
export const hole = new Scalar(undefined);

/** Makes a hole that has been aliased: it moves with the other elements, and exists once it is assigned to. */
class Absent extends Positioned {
  constructor() {
    super(undefined);
  }
}

export const isAbsent = (slot: Slot): boolean =>
  slot instanceof Scalar && (slot === hole || slot.value instanceof Absent);

// V8 aborts the process when a fast array outgrows about 2^27 elements.
const longestArray = 110_000_000;

export function dieNonCreatable(index: number): never {
  die(`Modification of non-creatable array value attempted, subscript ${index}`);
}

export function checkListLength(length: number, what = 'array'): void {
  if (length > longestArray) die(`Out of memory during ${what} extend`);
}

export class PerlArray extends Referent {
  override count = 1;
  override blessing: Stash | undefined = undefined;
  protected override identity: Identity | undefined = undefined;
  /** The elements are `items` from `start` on, which makes `shift` O(1). Empty while there is magic. */
  items: Slot[];
  start = 0;
  magic: ArrayMagic | undefined = undefined;
  /** Where `each` is. */
  cursor = 0;

  /** Takes over `items` and the caller's counts on them; `newArray` does not take the counts. */
  constructor(items: Slot[] = []) {
    super();
    this.items = items;
  }

  get typeName(): string {
    return 'ARRAY';
  }

  get length(): number {
    return this.magic === undefined ? this.items.length - this.start : this.magic.length;
  }

  get(index: number): Value {
    const at = this.start + index;
    return index >= 0 && at < this.items.length ? valueOf(this.items[at]) : this.getUnusual(index);
  }

  /** The same, but it may be a container, for a caller that is quicker at telling. */
  slotAt(index: number): Slot {
    const at = this.start + index;
    return index >= 0 && at < this.items.length ? this.items[at] : this.getUnusual(index);
  }

  private getUnusual(index: number): Value {
    const at = this.normalize(index);
    if (at === undefined) return undefined;
    if (this.magic !== undefined) return this.magic.get(at);
    return at < this.length ? this.get(at) : undefined;
  }

  set(index: number, value: Value): void {
    const at = this.start + index;
    if (index < 0 || at >= this.items.length) return this.setUnusual(index, value);
    const slot = this.items[at];
    if (typeof slot !== 'object') this.items[at] = retainContent(value);
    else if (slot instanceof Scalar && slot !== hole) slot.set(value);
    else this.bind(index, value);
  }

  private setUnusual(index: number, value: Value): void {
    index = this.normalize(index) ?? dieNonCreatable(index);
    if (this.magic !== undefined) return this.magic.set(index, value);
    if (index < this.length) return this.set(index, value);
    if (index > this.length) this.resize(index);
    this.push(value);
  }

  /** Makes `slot` itself the element, in place of assigning to the old one. */
  bind(index: number, slot: Slot): void {
    if (this.magic !== undefined) return this.magic.set(index, valueOf(slot));
    if (index >= this.length) this.resize(index + 1);
    const previous = this.items[this.start + index];
    this.items[this.start + index] = retainContent(slot);
    releaseContent(previous);
  }

  /** Counts a negative index from the end; undefined if that is before the start. */
  normalize(index: number): number | undefined {
    if (index >= 0 || this.magic?.takesNegativeIndexes) return index;
    index += this.length;
    return index < 0 ? undefined : index;
  }

  /** The element as a container, created if need be. */
  element(index: number): Scalar {
    const at = this.normalize(index) ?? dieNonCreatable(index);
    if (this.magic !== undefined) return this.magic.element?.(at) ?? this.proxy(at);
    if (at >= this.length) this.resize(at + 1);
    const slot = this.items[this.start + at];
    if (!(slot instanceof Scalar) || slot === hole)
      return (this.items[this.start + at] = new Scalar(slot === hole ? undefined : (slot as Value)));
    if (slot.value instanceof Absent) slot.set(undefined);
    return slot;
  }

  /**
   * The element as a sub's argument: a missing one is created only if the sub assigns to it. A loop over the array
   * `keepsHole`, and leaves no trace there.
   */
  argument(index: number, keepsHole?: boolean): Scalar {
    const at = this.start + index;
    if (index >= 0 && at < this.items.length) {
      const slot = this.items[at];
      if (!(slot instanceof Scalar)) return (this.items[at] = new Scalar(slot));
      if (slot !== hole) return slot;
      return keepsHole ? this.proxy(index) : (this.items[at] = new Scalar(new Absent()));
    }
    if (this.magic !== undefined) return this.element(index);
    if (index >= 0) return this.proxy(index);
    return index >= -this.length ? this.argument(index + this.length) : this.beforeStart(index);
  }

  /** The element as it is stored, for a sub that only copies it. */
  copiedArgument(index: number, keepsHole?: boolean): Slot {
    const slot =
      index >= 0 && index < this.items.length - this.start ? this.items[this.start + index] : undefined;
    return slot === undefined || slot === hole ? this.argument(index, keepsHole) : slot;
  }

  /** An element before the first, which does not come to exist even if the array grows. */
  private beforeStart(index: number): Scalar {
    const nothing = (): undefined => undefined;
    return temporary(new Scalar(new ElementProxy(this, nothing, () => dieNonCreatable(index), nothing)));
  }

  private proxy(index: number): Scalar {
    const get = (): Value => this.get(index);
    const existing = (): Scalar | undefined => (this.exists(index) ? this.element(index) : undefined);
    return temporary(
      new Scalar(
        new ElementProxy(this, get, (value) => this.set(index, value), this.magic ? undefined : existing),
      ),
    );
  }

  exists(index: number): boolean {
    const at = this.normalize(index);
    if (at === undefined) return false;
    if (this.magic !== undefined) return this.magic.exists(at);
    return at < this.length && !isAbsent(this.items[this.start + at]);
  }

  /** Whether there is an element, or a missing one that has been aliased. */
  isOccupied(index: number): boolean {
    const at = this.magic === undefined ? this.normalize(index) : undefined;
    return at !== undefined && at < this.length && this.items[this.start + at] !== hole;
  }

  delete(index: number): Value {
    const at = this.normalize(index);
    if (at === undefined) return undefined;
    if (this.magic !== undefined) return this.magic.delete(at);
    if (at >= this.length) return undefined;
    const slot = this.items[this.start + at];
    this.items[this.start + at] = hole;
    if (at === this.length - 1) while (this.length > 0 && this.items.at(-1) === hole) this.items.pop();
    return takeValue(slot);
  }

  resize(length: number): void {
    if (this.magic !== undefined) return this.magic.resize(length);
    checkListLength(length);
    while (this.length < length) this.items.push(hole);
    while (this.length > length) releaseContent(this.items.pop());
  }

  push(value: Value): void {
    if (this.magic === undefined) this.items.push(retainContent(value));
    else this.magic.pushAll([value]);
  }

  pushAll(values: Value[]): void {
    if (this.magic !== undefined) return this.magic.pushAll(values);
    for (let index = 0; index < values.length; index++) this.items.push(retainContent(values[index]));
  }

  pop(): Value {
    if (this.items.length > this.start) return takeValue(this.items.pop());
    return this.magic?.pop();
  }

  shift(): Value {
    if (this.items.length === this.start) return this.magic?.shift();
    const slot = this.items[this.start];
    this.items[this.start++] = 0;
    this.dropLongFront();
    return takeValue(slot);
  }

  unshift(values: Value[]): void {
    if (this.magic !== undefined) return this.magic.unshift(values);
    if (values.length > this.start) {
      // Leave room in front, so that a run of unshifts is linear.
      const room = values.length + (this.length >> 1);
      const items: Slot[] = [];
      while (items.length < room) items.push(0);
      for (let at = this.start; at < this.items.length; at++) items.push(this.items[at]);
      this.items = items;
      this.start = room;
    }
    for (let index = values.length - 1; index >= 0; index--)
      this.items[--this.start] = retainContent(values[index]);
  }

  /** `offset` and `count` must lie within the array. */
  splice(offset: number, count: number, values: Value[]): Value[] {
    if (this.magic !== undefined) return this.magic.splice(offset, count, values);
    const at = this.start + offset;
    if (offset === 0 && values.length === 0) return this.shiftMany(count);
    if (values.length < count && offset * 8 < this.length) return this.spliceNearFront(offset, count, values);
    retainAll(values);
    if (values.length < 1000) return this.items.splice(at, count, ...values).map(takeValue);
    const removed = this.items.slice(at, at + count);
    this.items = this.items.slice(0, at).concat(values, this.items.slice(at + count));
    return removed.map(takeValue);
  }

  /** Moves the few elements before the gap, and not the many after it. */
  private spliceNearFront(offset: number, count: number, values: Value[]): Value[] {
    const { items, start } = this;
    const at = start + offset;
    const removed = items.slice(at, at + count);
    const gap = count - values.length;
    values.forEach((value, index) => (items[at + gap + index] = retainContent(value)));
    for (let from = at - 1; from >= start; from--) items[from + gap] = items[from];
    items.fill(0, start, (this.start += gap));
    this.dropLongFront();
    return removed.map(takeValue);
  }

  private dropLongFront(): void {
    if (this.start <= 32 || this.start <= this.length * 4) return;
    this.items = this.items.slice(this.start);
    this.start = 0;
  }

  private shiftMany(count: number): Value[] {
    const removed: Value[] = [];
    while (removed.length < count) removed.push(this.shift());
    return removed;
  }

  /** Replaces the contents. Takes over the JS array `values`. */
  assign(values: Value[]): void {
    if (this.magic !== undefined) return this.magic.assign(values);
    this.replaceItems(retainAll(values));
  }

  /** Takes over `items` and the caller's counts on them. */
  replaceItems(items: Slot[]): void {
    const previous = this.items;
    const start = this.start;
    this.items = items;
    this.start = this.cursor = 0;
    for (let at = previous.length - 1; at >= start; at--) releaseContent(previous[at]);
  }

  /** Appends the values to `list`. */
  values(list?: Value[]): Value[] {
    const { items, magic } = this;
    if (list === undefined && magic === undefined) {
      const values = items.slice(this.start);
      for (let at = 0; at < values.length; at++)
        if (values[at] instanceof Scalar) values[at] = valueOf(values[at]);
      return values as Value[];
    }
    list ??= [];
    if (magic === undefined) for (let at = this.start; at < items.length; at++) list.push(valueOf(items[at]));
    else for (let index = 0, length = magic.length; index < length; index++) list.push(magic.get(index));
    return list;
  }

  /** Appends the elements themselves to `list`. */
  aliases(list: Slot[] = []): Slot[] {
    for (let index = 0, length = this.length; index < length; index++) list.push(this.argument(index));
    return list;
  }

  /** The elements themselves, with undef itself for those that the array has never had. */
  existingAliases(list: Slot[] = []): Slot[] {
    if (this.magic !== undefined) return this.aliases(list);
    for (let index = 0, length = this.length; index < length; index++)
      list.push(this.isOccupied(index) ? this.argument(index) : undefinedScalar);
    return list;
  }

  /** Appends the elements to `list`, for a sub that only copies them. */
  copiedArguments(list?: Slot[]): Slot[] {
    if (list === undefined && this.magic === undefined) {
      const slots = this.items.slice(this.start);
      for (let at = 0; at < slots.length; at++)
        if (slots[at] === undefined || slots[at] === hole) slots[at] = this.argument(at);
      return slots;
    }
    list ??= [];
    for (let index = 0, length = this.length; index < length; index++) list.push(this.copiedArgument(index));
    return list;
  }

  protected empty(): void {
    const magic = this.magic;
    this.magic = undefined;
    magic?.detach?.();
    if (this.items.length > 0) this.replaceItems([]);
  }
}

/** An element of a magical container, or one that does not exist yet. */
export class ElementProxy extends Lvalue {
  /** The element, once it exists. */
  readonly existing: (() => Scalar | undefined) | undefined;

  constructor(
    target: Counted,
    get: () => Value,
    set: (value: Value) => void,
    existing?: () => Scalar | undefined,
  ) {
    super(target, get, set);
    this.existing = existing;
  }

  /** The element, which is made to exist; undefined for a magical array or hash. */
  created(): Scalar | undefined {
    if (this.existing !== undefined && this.existing() === undefined) this.set(undefined);
    return this.existing?.();
  }

  override get isLvalueType(): boolean {
    return false;
  }
}

export function retainAll<Item extends Slot>(slots: Item[]): Item[] {
  for (let index = 0; index < slots.length; index++) retainContent(slots[index]);
  return slots;
}

/** Takes over the JS array `values`. The caller owns the result's count. */
const newArray = (values: Value[] = []): PerlArray => new PerlArray(retainAll(values));

/** `[LIST]`. Takes over the JS array `values`. */
export const temporaryArray = (values: Value[] = []): PerlArray => temporary(newArray(values));
