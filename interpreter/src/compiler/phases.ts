// `BEGIN`, `UNITCHECK`, `CHECK`, `INIT` and `END` blocks.
import type { Code } from '../runtime/code.ts';
import { toPerlString } from '../runtime/convert.ts';
import { release, releaseTemporaries, temporary } from '../runtime/counted.ts';
import { die, locate, raiseWhileCompiling } from '../runtime/errors.ts';
import { enterEval, leaveFrame } from '../runtime/frames.ts';
import { state } from '../runtime/state.ts';
import { concatenate, type PerlString } from '../runtime/strings.ts';
import { Want } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { caughtValue } from './catching.ts';

const queues: Record<string, Code[]> = { UNITCHECK: [], CHECK: [], INIT: [], END: [] };

/** Takes over the caller's count on `code`. */
export function queuePhaseBlock(code: Code): void {
  const isLate =
    state.phase !== 'START' && !(code.name === 'INIT' && (state.phase === 'CHECK' || state.phase === 'INIT'));
  if (code.name !== 'END' && isLate) warnIf('void', `Too late to run ${code.name} block`);
  else if (code.name === 'INIT') queues.INIT.push(code);
  else queues[code.name].unshift(code);
}

const phaseEvaluation = { text: undefined, isRequire: false, catches: false };

/** Runs the block and releases it. */
export function runPhaseBlock(code: Code): void {
  const floor = state.temporaries;
  const frame = enterEval(phaseEvaluation, Want.Void);
  let error: PerlString | undefined;
  try {
    code.body([], Want.Void);
  } catch (thrown) {
    error = toPerlString(temporary(caughtValue(thrown)));
  } finally {
    leaveFrame(frame);
    release(code);
  }
  if (error !== undefined && code.name === 'BEGIN')
    raiseWhileCompiling(locate(concatenate(error, 'BEGIN failed--compilation aborted')));
  if (error !== undefined) die(concatenate(error, `${code.name} failed--call queue aborted`));
  releaseTemporaries(floor);
}

/** Runs what is left of a queue. A block that dies or exits is not run again. */
export function runQueue(phase: 'UNITCHECK' | 'CHECK' | 'INIT' | 'END'): void {
  if (phase !== 'UNITCHECK') state.phase = phase;
  while (queues[phase].length > 0) runPhaseBlock(queues[phase].shift()!);
}
