// Sorting by keys that are worked out once for each item, for blocks such as
// `{ $count{$b} <=> $count{$a} or $a cmp $b }`.
import { looksLikeNumber, toNumeric, toText } from '../runtime/convert.ts';
import { hooks } from '../runtime/hooks.ts';
import { numifiedItem } from '../runtime/numified.ts';
import { Scalar, type Slot, valueOf } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import { CharacterString, hasSurrogates } from '../runtime/strings.ts';
import { Dual, type Value } from '../runtime/value.ts';

export interface KeyOrder {
  readonly isNumeric: boolean;
  readonly isReversed: boolean;
  /** The `plainKey` of the item that is in `$a`. */
  readonly keyOf: () => number | string | undefined;
}

/** Undefined for a value whose comparison warns, is overloaded, or is not JS's own. */
export function plainKey(value: Value, isNumeric: boolean): number | string | undefined {
  if (typeof value === 'object' && !(value instanceof CharacterString || value instanceof Dual))
    return undefined;
  if (value === undefined) return undefined;
  if (!isNumeric)
    return typeof value === 'object' && hasSurrogates(toText(value)) ? undefined : toText(value);
  const number = typeof value === 'number' || looksLikeNumber(value) ? toNumeric(value) : NaN;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}

class KeyedSort {
  /** False once a key has turned up that is not plain. */
  isValid = true;
  private readonly items: Slot[];
  private readonly orders: KeyOrder[];
  /** For each order. Those after the first are worked out only to break a tie. */
  private readonly keys: (number | string | undefined)[][];
  private readonly current: Scalar;

  constructor(items: Slot[], orders: KeyOrder[], current: Scalar) {
    this.items = items;
    this.orders = orders;
    this.current = current;
    this.keys = orders.map(() => new Array(items.length).fill(undefined));
  }

  private workOut(level: number, index: number): number | string {
    const item = (this.current.value = valueOf(this.items[index]));
    const key = this.isValid ? this.orders[level].keyOf() : undefined;
    // The key was `$a` itself, which now remembers its number.
    if (this.current.value !== item) this.items[index] = numifiedItem(this.items[index]);
    this.isValid &&= key !== undefined;
    return (this.keys[level][index] = key ?? 0);
  }

  private comesAfter(left: number, right: number): boolean {
    for (let level = 0; level < this.keys.length; level++) {
      const keys = this.keys[level];
      const first = keys[left] ?? this.workOut(level, left);
      const second = keys[right] ?? this.workOut(level, right);
      // Two comparisons, so that V8 sees only numbers in one and only strings in the other.
      if (typeof first === 'number' && typeof second === 'number') {
        if (first !== second) return first > second !== this.orders[level].isReversed;
      } else if (first !== second) return first > second !== this.orders[level].isReversed;
    }
    return false;
  }

  private merge(from: number[], to: number[], start: number, middle: number, end: number): void {
    let left = start;
    let right = middle;
    for (let at = start; at < end; at++) {
      const takesRight = left >= middle || (right < end && this.comesAfter(from[left], from[right]));
      to[at] = takesRight ? from[right++] : from[left++];
    }
  }

  /** A stable merge sort. */
  run(): Slot[] {
    const { length } = this.items;
    let from = this.items.map((_, index) => index);
    let to = from.slice();
    for (let width = 1; width < length && this.isValid; width *= 2) {
      for (let start = 0; start < length; start += 2 * width)
        this.merge(from, to, start, Math.min(start + width, length), Math.min(start + 2 * width, length));
      [from, to] = [to, from];
    }
    return from.map((index) => this.items[index]);
  }
}

/** Undefined if the block itself must be run after all. */
export function sortByKeys(items: Slot[], orders: KeyOrder[]): Slot[] | undefined {
  const { slots } = currentSite().stash.glob('a');
  const saved = slots.scalar;
  const current = (slots.scalar = new Scalar(undefined));
  const sort = new KeyedSort(items, orders, current);
  const { warnHandler } = hooks;
  // A key that warns must do so at every comparison, and name `$b` where perl does.
  hooks.warnHandler = () => void (sort.isValid = false);
  try {
    const sorted = sort.run();
    return sort.isValid ? sorted : undefined;
  } finally {
    slots.scalar = saved;
    hooks.warnHandler = warnHandler;
  }
}
