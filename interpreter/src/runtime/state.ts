// The interpreter's registers. They share one object so that emitted code reaches each with one load.
import type { Frame } from './frames.ts';

/** The last successful match. The regex layer defines what it holds; scopes only save and restore it. */
export interface LastMatch {
  readonly isMatch: true;
}

export type Phase = 'START' | 'CHECK' | 'INIT' | 'RUN' | 'END' | 'DESTRUCT';

class State {
  /** The id of the running statement's `Site`. */
  site = 0;
  /** The running operation, for warnings that name it: see `operations.ts`. */
  operation = 0;
  /** The height of the stack of temporaries. */
  temporaries = 0;
  frame: Frame | undefined = undefined;
  lastMatch: LastMatch | undefined = undefined;
  /** Loop iterations left before pending signals are looked for. */
  fuel = 0;
  /** Goes up whenever a sub or an `@ISA` changes, which outdates every method cache. */
  methodEpoch = 1;
  /** See `numified.ts`. */
  hasNonNumeric = false;
  /** Goes up whenever the parser runs code or gives a warning. */
  compileTimeActions = 0;
  /** Whether any class has overloaded `@{}` or one of its kin. */
  overloadsDereference = false;
  /** `$!` */
  errno = 0;
  /** `$?` */
  childStatus = 0;
  /** `$^W` */
  warnByDefault = false;
  /** `-W` and `-X`, which override `use warnings`. */
  forcedWarnings: boolean | undefined = undefined;
  /** How many catchers of errors are waiting that have no `eval` frame. */
  catchers = 0;
  phase: Phase = 'START';
}

export const state = new State();

/** `TSPERL_OPTIMIZE=0` leaves only the general forms, so that the fast ones can be checked against them. */
export const optimizes = process.env.TSPERL_OPTIMIZE !== '0';
