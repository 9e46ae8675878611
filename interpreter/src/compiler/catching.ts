// Catching errors, and `$@`.
import { errorGlob } from '../builtins/errors.ts';
import { release, releaseTemporaries, retain } from '../runtime/counted.ts';
import { locate, PerlError } from '../runtime/errors.ts';
import { newScalar, ReadOnly } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';

function setError(value: Value): void {
  const { scalar } = errorGlob;
  if (scalar.value instanceof ReadOnly) errorGlob.slots.scalar = newScalar(value);
  else scalar.set(value);
}

export function clearError(): void {
  if (errorGlob.slots.scalar.value !== '') setError('');
}

/** The value that was died with, and a count on it. What is no Perl error is thrown on. */
export function caughtValue(thrown: unknown): Value {
  if (thrown instanceof PerlError) return thrown.value;
  // Running out of stack or of room for a string is the program's doing, and no bug of the interpreter.
  if (thrown instanceof RangeError) {
    if (thrown.message.includes('call stack'))
      return retain(locate('Deep recursion limit exceeded: the stack is full'));
    if (/Invalid (string|array|typed array) length|allocation failed|maximum size/i.test(thrown.message)) {
      return retain(locate('Out of memory: a string, list or hash is too large'));
    }
  }
  throw thrown;
}

/** Ends an `eval` that failed. Destructors run first, so that they cannot change `$@`. */
export function catchError(thrown: unknown, floor: number): void {
  const error = caughtValue(thrown);
  releaseTemporaries(floor);
  setError(error);
  release(error);
}
