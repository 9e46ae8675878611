// The one slow path of scalars. Anything beyond holding a value (read-only, tied, weak, `pos`, a buffer,
// a punctuation variable) is a `Special` that sits in the scalar in place of the value, so a scalar that
// holds a primitive needs no other check.
import { type Counted, makeRootClass } from './counted.ts';
import type { Scalar } from './scalar.ts';
import type { Value } from './value.ts';

export abstract class Special implements Counted {
  count = 1;
  /** `pos` in characters, or -1. */
  position = -1;
  /** The `//g` match that set `position` was empty, so the next may not be. */
  matchedEmpty = false;

  free(): void {}

  abstract get(): Value;
  abstract set(value: Value, holder: Scalar): void;

  /** The value, if it can be had without running any code. */
  peek(): Value {
    return undefined;
  }

  /** For a variable of which `local` saves something other than the value: gives what restores it. */
  saveForLocal?(): () => void;

  /** True if `local` assigns to this variable and later assigns the old value back, as for `$|`. */
  get localizesInPlace(): boolean {
    return false;
  }
}

makeRootClass(Special);
