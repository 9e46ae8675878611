// Defining punctuation variables. Each is set up only when a program first mentions its name.
// A name is what follows the sigil; `controlName` spells those with a caret.
import type { ArrayMagic } from './array.ts';
import type { HashMagic } from './hash.ts';
import { Computed } from './scalar.ts';
import { onGlobCreated } from './symbols.ts';
import type { Value } from './value.ts';

/** `controlName('W')` names `$^W`, and `controlName('GLOBAL_PHASE')` names `${^GLOBAL_PHASE}`. */
export const controlName = (name: string): string =>
  String.fromCharCode(name.charCodeAt(0) ^ 64) + name.slice(1);

/** Read-only if there is no `set`. `local` assigns through `set`, and assigns the old value back. */
export function defineMagicScalar(name: string, get: () => Value, set?: (value: Value) => void): void {
  onGlobCreated(name, (glob) => glob.scalar.replace(new Computed(get, set)));
}

/** An ordinary variable with a first value. */
export function definePlainScalar(name: string, initial: () => Value): void {
  onGlobCreated(name, (glob) => glob.scalar.set(initial()));
}

/** `observed.ts` has base classes for the magic. */
export function defineMagicArray(name: string, create: () => ArrayMagic): void {
  onGlobCreated(name, (glob) => (glob.array.magic = create()));
}

/** `local %name` on such a hash saves the entries, clears it, and puts them back. */
export function defineMagicHash(name: string, create: () => HashMagic): void {
  onGlobCreated(name, (glob) => (glob.hash.magic = create()));
}
