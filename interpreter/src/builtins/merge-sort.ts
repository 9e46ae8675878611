// Sorts with the same comparisons, in the same order, as perl. Programs can see them in the warnings that a
// comparison gives, and in the result of a block that is no true order. To see perl's:
// perl -e '@s = sort { print "$a:$b "; $a <=> $b } 1 .. 20, 5, 4'

type Compare<Item> = (left: Item, right: Item) => number;

/** A run is looked for only among more items than this. Otherwise each pair counts as one. */
const shortestRun = 16;
/** A search goes one item at a time for this long, and then doubles its steps. */
const singleSteps = 6;

class MergeSort<Item> {
  private readonly items: Item[];
  private readonly compare: Compare<Item>;
  /** Where each run starts, and then where the last one ends. */
  private readonly bounds = [0];

  constructor(items: Item[], compare: Compare<Item>) {
    this.items = items;
    this.compare = compare;
  }

  sort(): Item[] {
    const { items, bounds } = this;
    let isFalling = this.fallsAt(1);
    for (let start = 0; start + 1 < items.length; isFalling = !isFalling) {
      let end = start + 2;
      while (end + 1 < items.length && this.fallsAt(end + 1) === isFalling) end += 2;
      start = this.findRuns(start, end, isFalling);
    }
    if (bounds.at(-1)! < items.length) bounds.push(items.length);
    this.mergeRuns(items.slice(), items, 0, bounds.length - 1);
    return items;
  }

  private fallsAt(index: number): boolean {
    return this.compare(this.items[index - 1], this.items[index]) > 0;
  }

  /** Divides pairs that all rise, or all fall, into runs. The result is where the last one ends. */
  private findRuns(start: number, end: number, isFalling: boolean): number {
    // The last pair that is known to belong to the run at `start`.
    let joined = start;
    while (start + shortestRun < end) {
      const probe = start + shortestRun;
      let joint = probe;
      while (joint > joined && this.fallsAt(joint) === isFalling) joint -= 2;
      if (joint > joined) {
        this.addShortRuns(start, joined, joint, isFalling);
        [start, joined] = [joint, probe];
      } else start = joined = this.addLongRun(start, probe + 2, end, isFalling);
    }
    if (joined > start && joined + 2 === end) return this.addLongRun(start, end, end, isFalling);
    this.addShortRuns(start, joined, end, isFalling);
    return Math.max(start, end);
  }

  private addLongRun(start: number, end: number, limit: number, isFalling: boolean): number {
    while (end < limit && this.fallsAt(end) === isFalling) end += 2;
    if (end + 1 === this.items.length && this.fallsAt(end) === isFalling) end++;
    this.addRun(start, end, isFalling);
    return end;
  }

  private addShortRuns(start: number, joined: number, end: number, isFalling: boolean): void {
    for (let next = joined + 2; next <= end; start = next, next += 2) this.addRun(start, next, isFalling);
  }

  private addRun(start: number, end: number, isFalling: boolean): void {
    const { items } = this;
    this.bounds.push(end);
    if (!isFalling) return;
    for (let last = end - 1; start < last; start++, last--) {
      const item = items[start];
      items[start] = items[last];
      items[last] = item;
    }
  }

  /** Merges `count` runs into `target`. Both lists hold them to begin with. */
  private mergeRuns(spare: Item[], target: Item[], first: number, count: number): void {
    if (count < 2) return;
    const { bounds } = this;
    const half = (count + 1) >> 1;
    this.mergeRuns(target, spare, first, half);
    this.mergeRuns(target, spare, first + half, count - half);
    this.merge(spare, target, bounds[first], bounds[first + half], bounds[first + count]);
  }

  private merge(source: Item[], target: Item[], start: number, middle: number, end: number): void {
    let left = start;
    let right = middle;
    let filled = start;
    while (left < middle && right < end) {
      if (this.compare(source[left], source[right]) <= 0) {
        const place = this.placeOf(source[right], source, left, middle, true);
        while (left < place) target[filled++] = source[left++];
        target[filled++] = source[right++];
      } else {
        const place = this.placeOf(source[left], source, right, end, false);
        while (right < place) target[filled++] = source[right++];
        target[filled++] = source[left++];
      }
    }
    while (left < middle) target[filled++] = source[left++];
    while (right < end) target[filled++] = source[right++];
  }

  /** Where `item` belongs in a run, given that this is after `passed`. */
  private placeOf(item: Item, run: Item[], passed: number, end: number, passesEqual: boolean): number {
    let isBounded = false;
    for (let steps = 1, step = 1; passed + 1 < end; steps++) {
      const next = isBounded ? (passed + end) >> 1 : Math.min(passed + step, end - 1);
      const order = this.compare(item, run[next]);
      if (order > 0 || (passesEqual && order === 0)) passed = next;
      else {
        end = next;
        isBounded = true;
      }
      if (steps >= singleSteps) step *= 2;
    }
    return end;
  }
}

/** Sorts `items` in place. */
export const sortAsPerlDoes = <Item>(items: Item[], compare: Compare<Item>): Item[] =>
  items.length < 2 ? items : new MergeSort(items, compare).sort();
