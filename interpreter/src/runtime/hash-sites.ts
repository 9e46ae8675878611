// What each place in the source remembers about the small hashes that pass through it.
import type { Slot } from './scalar.ts';

/** Up to this many keys, a hash is searched linearly and may share its list of keys. */
export const mostUnindexedKeys = 8;
export const noKeys: (string | undefined)[] = [];

/** One use of a constant key in the source. Objects of one class tend to have the key in the same place. */
export class KeySite {
  place = 0;
  /** The shared keys of the last hash that this key was added to, and the same with the key. */
  keysBefore: (string | undefined)[] | undefined = undefined;
  keysAfter = noKeys;
}

/** One place in the source that builds hashes, which tend to have the same keys each time. */
export class ShapeSite {
  keys: string[] = [];
}

/** False unless the keys of the pairs from `from` on are distinct byte strings. */
export function rememberKeys(pairs: Slot[], from: number, site: ShapeSite): boolean {
  const keys: string[] = [];
  for (let at = from; at < pairs.length; at += 2) {
    const key = pairs[at];
    if (typeof key !== 'string' || keys.includes(key)) return false;
    keys.push(key);
  }
  site.keys = keys;
  return true;
}
