// The class that a method was called on.
import { toText } from '../runtime/convert.ts';
import { Referent } from '../runtime/referent.ts';
import type { Stash } from '../runtime/stash.ts';
import { stashNamed } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';

/** An object's class, or the one that a string names, which is made if need be. */
export const classOf = (invocant: Value): Stash =>
  (invocant instanceof Referent && invocant.blessing) || stashNamed(toText(invocant));
