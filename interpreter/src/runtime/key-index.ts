// Finds the place of a key in a large hash. A JS `Map` is slower, as it calls into C++ to hash each new
// string and reads every key along a chain, and it holds at most 2^24 keys.

const seed = (Math.random() * 2 ** 31) | 0;

export function hashText(text: string): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return hash ^ (hash >>> 14);
}

/**
 * Two words that stand for a key. One of up to eight bytes, none of them NUL, is spelt out in them, so
 * finding it need not fetch the stored string from memory. For any other, `low` is 0 and `high` is its hash.
 */
const token = { low: 0, high: 0 };

function setToken(text: string): void {
  const { length } = text;
  let low = 0;
  let high = 0;
  let unfit = length > 8 ? 256 : 0;
  for (let index = 0; index < length && unfit === 0; index++) {
    const unit = text.charCodeAt(index);
    unfit = (unit | (unit - 1)) & ~255;
    high = (high << 8) | (low >>> 24);
    low = (low << 8) | unit;
  }
  token.low = unfit === 0 ? low : 0;
  token.high = unfit === 0 ? high : hashText(text);
}

function scatter(low: number, high: number): number {
  const first = Math.imul(low ^ seed, 0x2c1b3c6d);
  const second = Math.imul(first ^ (first >>> 15) ^ high, 0x297a2d39);
  const third = Math.imul(second ^ (second >>> 16), 0x2c1b3c6d);
  return third ^ (third >>> 15);
}

/** An entry is a place plus one, or 0 if it is free, and then a token. */
const entryWords = 3;
const fewestEntries = 32;

/** Tables that hashes have finished with, by the logarithm of their capacity. A new one costs a `malloc` and a finaliser. */
const spareTables = Array.from({ length: 12 }, (): Int32Array[] => []);
const mostSpares = 8;

const sparesOf = (capacity: number): Int32Array[] | undefined => spareTables.at(31 - Math.clz32(capacity));

const emptyTable = (capacity: number): Int32Array =>
  sparesOf(capacity)?.pop()?.fill(0) ?? new Int32Array(capacity * entryWords);

function spare(table: Int32Array): void {
  const spares = sparesOf(table.length / entryWords);
  if (spares !== undefined && spares.length < mostSpares) spares.push(table);
}

/** Open addressing, at most half full. */
export class KeyIndex {
  private entries: Int32Array;
  private mask: number;
  private size = 0;
  /** The hash's own list, in which undefined marks a deleted key. */
  private readonly keys: readonly (string | undefined)[];

  /** `model` is the index of a list with the same keys. */
  constructor(keys: readonly (string | undefined)[], model?: KeyIndex) {
    let capacity = fewestEntries;
    while (capacity < keys.length * 2) capacity *= 2;
    this.keys = keys;
    this.mask = model?.mask ?? capacity - 1;
    this.entries = emptyTable(this.mask + 1);
    if (model !== undefined) {
      this.entries.set(model.entries);
      this.size = model.size;
    } else for (let place = 0; place < keys.length; place++) if (keys[place] !== undefined) this.add(place);
  }

  /** The index must not be used after this. */
  retire(): void {
    spare(this.entries);
  }

  /** The key's place, or -1. */
  find(text: string): number {
    return this.entries[this.entryFor(text) * entryWords] - 1;
  }

  /** The key's entry, or the free one where the search for it ends. */
  private entryFor(text: string): number {
    setToken(text);
    const { entries, mask } = this;
    const { low, high } = token;
    for (let entry = scatter(low, high) & mask; ; entry = (entry + 1) & mask) {
      const at = entry * entryWords;
      if (entries[at] === 0) return entry;
      if (entries[at + 1] !== low || entries[at + 2] !== high) continue;
      if (low !== 0 || this.keys[entries[at] - 1] === text) return entry;
    }
  }

  /** Call after putting a new key in the list. */
  add(place: number): void {
    if (this.size++ * 2 > this.mask) this.grow();
    setToken(this.keys[place]!);
    this.store(place + 1, token.low, token.high);
  }

  private store(placePlusOne: number, low: number, high: number): void {
    const { entries, mask } = this;
    let entry = scatter(low, high) & mask;
    while (entries[entry * entryWords] !== 0) entry = (entry + 1) & mask;
    const at = entry * entryWords;
    entries[at] = placePlusOne;
    entries[at + 1] = low;
    entries[at + 2] = high;
  }

  private grow(): void {
    const old = this.entries;
    this.mask = this.mask * 2 + 1;
    this.entries = emptyTable(this.mask + 1);
    for (let at = 0; at < old.length; at += entryWords)
      if (old[at] !== 0) this.store(old[at], old[at + 1], old[at + 2]);
    spare(old);
  }

  /** Call before marking the key as deleted in the list. Gives its place, or -1. */
  remove(text: string): number {
    const { entries, mask } = this;
    let gap = this.entryFor(text);
    const place = entries[gap * entryWords] - 1;
    if (place < 0) return place;
    this.size--;
    // A later entry moves back into the gap if a search for it would pass there.
    for (let entry = (gap + 1) & mask; entries[entry * entryWords] !== 0; entry = (entry + 1) & mask) {
      const at = entry * entryWords;
      if (((entry - scatter(entries[at + 1], entries[at + 2])) & mask) < ((entry - gap) & mask)) continue;
      for (let word = 0; word < entryWords; word++) entries[gap * entryWords + word] = entries[at + word];
      gap = entry;
    }
    entries[gap * entryWords] = 0;
    return place;
  }
}
