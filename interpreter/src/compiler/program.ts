// Running a whole program, from compiling it to global destruction.
import '../builtins/index.ts';
import { release, releaseTemporaries } from '../runtime/counted.ts';
import { destroyRemainingObjects } from '../runtime/destructors.ts';
import { ExitRequest } from '../runtime/errors.ts';
import { compiling } from '../runtime/hints.ts';
import { hooks } from '../runtime/hooks.ts';
import { state } from '../runtime/state.ts';
import { mainStash } from '../runtime/symbols.ts';
import { Want } from '../runtime/value.ts';
import type { SourceUnit } from '../syntax/host.ts';
import { caughtValue } from './catching.ts';
import { compileSource } from './host.ts';
import { runQueue } from './phases.ts';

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
  const status = state.errno & 255 || (state.childStatus >> 8) & 255 || 255;
  survives(() => hooks.printError(error));
  state.childStatus = status;
  release(error);
}

/** Returns the exit status. */
export function runProgram(unit: SourceUnit, { checkOnly }: { checkOnly: boolean }): number {
  const finished = survives(() => {
    const program = compileSource(unit, mainStash, compiling.hints);
    runQueue('CHECK');
    if (checkOnly) return hooks.printError(`${unit.file} syntax OK\n`);
    runQueue('INIT');
    state.phase = 'RUN';
    state.errno = 0;
    program.body([], Want.Void);
  });
  if (finished) state.childStatus = 0;
  state.site = 0;
  while (!checkOnly && !survives(() => runQueue('END')));
  const status = state.childStatus;
  state.phase = 'DESTRUCT';
  while (!survives(destroyRemainingObjects));
  survives(() => releaseTemporaries(0));
  return status & 255;
}
