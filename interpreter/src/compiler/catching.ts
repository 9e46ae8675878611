// Catching errors, and `$@`.
import { errorGlob } from '../builtins/errors.ts';
import { release, releaseTemporaries, retain } from '../runtime/counted.ts';
import { ExitRequest, expectingErrors, locate, PerlError } from '../runtime/errors.ts';
import { hooks } from '../runtime/hooks.ts';
import { localizeScalar, onScopeExit } from '../runtime/local.ts';
import { newScalar, ReadOnly } from '../runtime/scalar.ts';
import { state } from '../runtime/state.ts';
import { type Value, Want } from '../runtime/value.ts';

function setError(value: Value): void {
  const { scalar } = errorGlob;
  if (scalar.value instanceof ReadOnly) errorGlob.slots.scalar = newScalar(value);
  else scalar.set(value);
}

hooks.announceError = (error) => {
  let { frame } = state;
  while (frame !== undefined && !frame.evaluation?.catches) frame = frame.parent;
  if (frame !== undefined && !frame.evaluation!.keepsError) setError(error);
  if (frame === undefined && isUncaught()) throw new ExitRequest(reportFatalError(error));
};

function isUncaught(): boolean {
  for (let { frame } = state; frame !== undefined; frame = frame.parent) if (frame.evaluation) return false;
  return state.phase === 'RUN' && state.catchers === 0;
}

/** Gives the exit status. As in perl, both come before any destructor or `local` can change what they show. */
export function reportFatalError(error: Value): number {
  const status = state.errno & 255 || (state.childStatus >> 8) & 255 || 255;
  try {
    expectingErrors(() => hooks.printError(error));
  } catch (thrown) {
    // A tied STDERR has died, and would do so again.
    hooks.printError(caughtValue(thrown), true);
  }
  return (state.childStatus = status);
}

/** Ends an `eval` that succeeded. In void context its value goes first, as a destructor may set `$@`. */
export function finishEval(want: Want, floor: number): void {
  // A signal that came while it ran is still its to catch.
  hooks.dispatchSignals();
  if (want === Want.Void) releaseTemporaries(floor);
  clearError();
}

export function clearError(): void {
  if (errorGlob.slots.scalar.value !== '') setError('');
}

export function localizeError(): void {
  localizeScalar(errorGlob).set('');
  state.catchers++;
  onScopeExit(() => state.catchers--);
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
