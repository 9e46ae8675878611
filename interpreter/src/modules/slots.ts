// Looking at elements as they are stored, for modules that must notice aliases and weak references.
import { PerlArray } from '../runtime/array.ts';
import { PerlHash } from '../runtime/hash.ts';
import { type Slot } from '../runtime/scalar.ts';
import { textOf, type PerlString } from '../runtime/strings.ts';
import { RestrictedHash } from './core/internals.ts';

/** A missing element is `hole`. */
export const slotsOfArray = (array: PerlArray): Slot[] =>
  array.magic ? array.values() : array.items.slice(array.start);

export function slotOfHash(hash: PerlHash, key: PerlString): Slot {
  if (hash.magic)
    return hash.magic instanceof RestrictedHash && hash.exists(key) ? hash.element(key) : hash.get(key);
  const at = hash.find(textOf(key));
  return at < 0 ? undefined : hash.slots[at];
}
