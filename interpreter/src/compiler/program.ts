// Running a whole program, from compiling it to global destruction.
import '../builtins/index.ts';
import { Errno } from '../os/errno.ts';
import { Code } from '../runtime/code.ts';
import { release, releaseTemporaries } from '../runtime/counted.ts';
import { destroyRemainingObjects } from '../runtime/destructors.ts';
import { ExitRequest } from '../runtime/errors.ts';
import { compiling } from '../runtime/hints.ts';
import { hooks } from '../runtime/hooks.ts';
import { state } from '../runtime/state.ts';
import { mainStash } from '../runtime/symbols.ts';
import { Want } from '../runtime/value.ts';
import type { SourceUnit } from '../syntax/host.ts';
import { caughtValue, reportFatalError } from './catching.ts';
import { compileSource } from './host.ts';
import { runQueue } from './phases.ts';
import './core-subs.ts';

/** Runs one phase. If it dies or exits, puts the exit status in `$?` and returns false. */
function survives(run: () => void): boolean {
  try {
    run();
    return true;
  } catch (thrown) {
    if (thrown instanceof ExitRequest) state.childStatus = thrown.status;
    else reportDeath(thrown);
    return false;
  }
}

function reportDeath(thrown: unknown): void {
  const error = caughtValue(thrown);
  survives(() => reportFatalError(error));
  release(error);
}

/** Compiles the program and runs its checks. These run even after a failure, and `exit 0` in them is no end. */
function prepareProgram(unit: SourceUnit): { program: Code | undefined; status: number } {
  let program: Code | undefined;
  let status = 0;
  const attempt = (step: () => void): boolean => {
    const survived = survives(step);
    if (!survived) status = state.childStatus;
    return survived;
  };
  attempt(() => (program = compileSource(unit, mainStash, compiling.hints)));
  while (!attempt(() => runQueue('UNITCHECK')));
  while (!attempt(() => runQueue('CHECK')));
  return { program, status };
}

function runMain(program: Code | undefined, errno: number): void {
  runQueue('INIT');
  state.phase = 'RUN';
  state.errno = errno;
  program?.body([], Want.Void);
}

/** Returns the exit status. */
export function runProgram(unit: SourceUnit, { checkOnly }: { checkOnly: boolean }): number {
  const { program, status: earlyStatus } = prepareProgram(unit);
  // A program that perl has read from standard input starts with this in `$!`, and so dies with status 9.
  const errno = unit.file === '-' ? Errno.EBADF : 0;
  const run = checkOnly ? () => hooks.printError(`${unit.file} syntax OK\n`) : () => runMain(program, errno);
  if (earlyStatus !== 0 || survives(run)) state.childStatus = earlyStatus;
  state.site = 0;
  while (!checkOnly && !survives(() => runQueue('END')));
  const status = state.childStatus;
  state.phase = 'DESTRUCT';
  while (!survives(destroyRemainingObjects));
  survives(() => releaseTemporaries(0));
  return status & 255;
}
