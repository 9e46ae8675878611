// Passing a builtin on to the object that its handle is tied to.
import { handleOf } from '../io/file-handle.ts';
import type { Glob } from '../runtime/glob.ts';
import { callMethod } from '../runtime/methods.ts';
import type { Slot } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';

/** The method's result if the handle is tied, and otherwise that of `untied`. Left-out arguments are null. */
export function unlessTied(
  glob: Glob | undefined,
  method: string,
  args: (Slot | null)[],
  untied: () => Value,
): Value {
  const object = handleOf(glob)?.tied;
  return object === undefined
    ? untied()
    : callMethod(
        object,
        method,
        args.filter((argument) => argument !== null),
      );
}
