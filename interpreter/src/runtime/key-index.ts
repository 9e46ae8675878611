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

/** Open addressing. The low bits of an entry are a place plus one, and the rest come from the key's hash. */
export class KeyIndex {
  private entries!: Int32Array;
  /** The hash's own list, in which undefined marks a deleted key. */
  private readonly keys: readonly (string | undefined)[];

  /** `model` is the index of a list with the same keys. */
  constructor(keys: readonly (string | undefined)[], model?: KeyIndex) {
    this.keys = keys;
    if (model === undefined) this.rebuild();
    else this.entries = model.entries.slice();
  }

  /** The key's place, or -1. */
  find(text: string): number {
    const { entries, keys } = this;
    const mask = entries.length - 1;
    const hash = hashText(text);
    for (let at = hash & mask; entries[at] !== 0; at = (at + 1) & mask) {
      const entry = entries[at];
      if (((entry ^ hash) & ~mask) === 0 && keys[(entry & mask) - 1] === text) return (entry & mask) - 1;
    }
    return -1;
  }

  /** Call after pushing a key onto the list. */
  addLast(): void {
    const { keys } = this;
    if (keys.length * 2 > this.entries.length) this.rebuild();
    else this.insert(keys.length - 1);
  }

  private insert(place: number): void {
    const { entries, keys } = this;
    const mask = entries.length - 1;
    const hash = hashText(keys[place]!);
    let at = hash & mask;
    while (entries[at] !== 0 && keys[(entries[at] & mask) - 1] !== undefined) at = (at + 1) & mask;
    entries[at] = (hash & ~mask) | (place + 1);
  }

  private rebuild(): void {
    const { keys } = this;
    let size = 64;
    while (size < keys.length * 3) size *= 2;
    this.entries = new Int32Array(size);
    for (let place = 0; place < keys.length; place++) if (keys[place] !== undefined) this.insert(place);
  }
}
