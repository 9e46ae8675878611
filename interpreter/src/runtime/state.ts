// The interpreter's registers and flags.
import type { Frame } from './frames.ts';

/** The last successful match. The regex layer defines what it holds; scopes only save and restore it. */
export interface LastMatch {
  readonly isMatch: true;
}

export type Phase = 'START' | 'CHECK' | 'INIT' | 'RUN' | 'END' | 'DESTRUCT';

// The busiest registers are variables round the bundle (tools/bundle-frame.js), which emitted code shares.
// Until V8 optimises a function, reaching a property costs it a call and reaching a variable does not.
// Only `runtime/` and emitted code name them; the rest goes through `state`.
declare global {
  /** The id of the running statement's `Site`. */
  let siteRegister: number;
  /** The running operation, for warnings that name it: see `operations.ts`. */
  let operationRegister: number;
  /** The height of the stack of temporaries. */
  let temporariesRegister: number;
  /** Loop iterations left before pending signals are looked for. */
  let fuelRegister: number;
  let matchRegister: LastMatch | undefined;
  function evaluateBesideRegisters(source: string): unknown;
}

class State {
  get site(): number {
    return siteRegister;
  }

  set site(id: number) {
    siteRegister = id;
  }

  get operation(): number {
    return operationRegister;
  }

  set operation(id: number) {
    operationRegister = id;
  }

  get temporaries(): number {
    return temporariesRegister;
  }

  get lastMatch(): LastMatch | undefined {
    return matchRegister;
  }

  set lastMatch(match: LastMatch | undefined) {
    matchRegister = match;
  }

  frame: Frame | undefined = undefined;
  /** Goes up whenever a sub or an `@ISA` changes, which outdates every method cache. */
  methodEpoch = 1;
  private subChanges = 0;

  /** The same, less the changes of subs alone, which leave packages and their ancestry as they are. */
  get packageEpoch(): number {
    return this.methodEpoch - this.subChanges;
  }

  noteSubChange(): void {
    this.methodEpoch++;
    this.subChanges++;
  }
  /** See `numified.ts`. */
  hasNumified = false;
  catchesAlarm = false;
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
