// `goto &sub`. A chain of them runs in a loop, so that it needs no more stack than one call.
import { Code } from '../runtime/code.ts';
import { keepAlive } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { noteGoto, protectResult } from '../runtime/frames.ts';
import { callable } from '../runtime/methods.ts';
import { passSafePoint } from '../runtime/safe-points.ts';
import type { Slot } from '../runtime/scalar.ts';
import { state } from '../runtime/state.ts';
import { Want, type Result } from '../runtime/value.ts';
import { topicGlob } from './arguments.ts';

let runningArgs: Slot[] | undefined;

export function checkGotoTarget(target: Code): void {
  const isKnown =
    target.isDefined ||
    target.stash?.globs.get('AUTOLOAD') ||
    target.stash?.globs.get(target.name)?.slots.code?.isDefined;
  if (!isKnown) die(`Goto undefined subroutine${target.name === '__ANON__' ? '' : ` &${target.fullName}`}`);
}

/** What `goto &sub` calls once the current sub has been left. It keeps the sub and `@_` alive till then. */
export class TailCall {
  private readonly code: Code;
  private readonly args: Slot[];
  private readonly site = state.site;
  /** The sub that is left was called as `&name;`, so the next one works on its caller's `@_` too. */
  private readonly sharesArguments: boolean;

  constructor(target: Code, sharesArguments: boolean) {
    this.sharesArguments = sharesArguments;
    checkGotoTarget(target);
    this.code = keepAlive(callable(target));
    this.args = topicGlob.array.aliases().map(keepAlive);
  }

  /** `leftArgs` are those of the sub that has been left, by which it knows whether a `TailCall` called it. */
  run(want: Want, leftArgs: Slot[]): Result | TailCall {
    if (leftArgs === runningArgs) return this;
    const [outerArgs, floor] = [runningArgs, state.temporaries];
    try {
      let result = this.call(want);
      while (result instanceof TailCall) {
        protectResult([result.code, ...result.args], floor);

        passSafePoint();
        result = result.call(want);
      }
      return result;
    } finally {
      runningArgs = outerArgs;
    }
  }

  private call(want: Want): Result | TailCall {
    checkGotoTarget(this.code);
    runningArgs = this.code.template && this.args;
    if (runningArgs) noteGoto(this.code, this.site);
    const body = (this.sharesArguments && this.code.template?.sharingBody()) || this.code.body;
    return body.call(this.code, this.args, want);
  }
}
