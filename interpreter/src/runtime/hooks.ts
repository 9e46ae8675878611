// Calls from the runtime's foundations up to code that is built on them. Each owner fills in its own.
import type { Glob } from './glob.ts';
import type { Handle } from './handle.ts';
import type { PerlHash } from './hash.ts';
import type { Referent } from './referent.ts';
import type { Stash } from './stash.ts';
import type { Value } from './value.ts';

interface Hooks {
  /** I/O: `, <FH> line 3` for the end of a message, or nothing. */
  inputLocation(): string;
  /** I/O: prints a warning or an uncaught error to the current `STDERR`. */
  printError(message: Value, ignoresTie?: boolean): void;
  /** I/O: a new handle that is not open, blessed into `IO::File`, with one count. */
  createHandle(glob: Glob): Handle;
  /** Processes: runs the handlers of signals that have arrived. Loops call it every few thousand turns. */
  dispatchSignals(): void;
  /** Modules: loads a file as `require` does. */
  requireFile(path: string): void;
  /** Dies if the class inherits from itself. */
  checkInheritance(stash: Stash): void;
  /** Turns a plain hash that is assigned to `*Name::` into that package. */
  makeStash(glob: Glob, hash: PerlHash): void;
  /** Sets `$@` before the stack unwinds, so that destructors can see the error. */
  announceError(error: Value): void;
  /** Calls `DESTROY`. */
  destroy(object: Referent): void;
  /** `$SIG{__DIE__}` and `$SIG{__WARN__}`, set through `handlers.ts`. */
  dieHandler: ((error: Value) => void) | undefined;
  warnHandler: ((warning: Value) => void) | undefined;
}

function missing(name: string): never {
  throw new Error(`the ${name} hook is not installed`);
}

export const hooks: Hooks = {
  inputLocation: () => '',
  printError: () => missing('printError'),
  createHandle: () => missing('createHandle'),
  dispatchSignals: () => {},
  requireFile: () => missing('requireFile'),
  checkInheritance: () => missing('checkInheritance'),
  makeStash: () => missing('makeStash'),
  announceError: () => {},
  destroy: () => missing('destroy'),
  dieHandler: undefined,
  warnHandler: undefined,
};
