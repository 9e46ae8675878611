// How a match goes on once it has backtracked over a verb. As in perl, the verb fails only the assertion, the turn
// of a fixed loop or the way out of a lazy one that it is in, though no other choice is tried after that.
import type { Backtracker } from './backtracker.ts';
import { Op } from './instructions.ts';
import { Frame, frameSize, kindBits, kindMask } from './machine.ts';
import { isWorthLeaving } from './repeats.ts';

const stops = [Frame.Choice, Frame.StepBack, Frame.FixedStop, Frame.LazyLoop];

/** Whether the frame just popped is passed over. `flag` marks a loop's turn, a lazy loop's failure, or a branch that catches (*THEN). */
export function isAbandoned(engine: Backtracker, kind: Frame, flag: number): boolean {
  const { verbs, stack, top } = engine;
  // A loop whose choices were not all tried has not failed, as far as the cache goes.
  if (kind === Frame.Failure) return flag === 1;
  if (kind === Frame.GreedyLoop && (stack[top - frameSize] & kindMask) === Frame.Failure)
    engine.top -= frameSize;
  // Neither groups nor counts are restored.
  if (kind < Frame.Choice)
    return kind === Frame.Group || kind === Frame.Parens || (kind === Frame.Registers && flag === 1);
  // Where a fixed loop sees that it is no use to go on, it changes its count without backtracking.
  const loop =
    kind === Frame.FixedBack || kind === Frame.FixedMore ? engine.code[stack[top] >> kindBits] : undefined;
  if (loop?.isRun === false) return isWorthLeaving(engine, loop, stack[top + 1]);
  if (kind !== Frame.Branch) return !stops.includes(kind);
  if (flag === 1 && verbs.abandoning === 'branch') verbs.abandoning = undefined;
  return flag !== 1;
}

/**
 * perl then takes the success of an assertion, an atomic group or a turn of a fixed loop for failure. So too that
 * of the whole pattern, if this says that a general loop, a call, a (*MARK) or a (*THEN) is under way.
 */
export function awaitsSuccess({ stack, top, code, verbs, returnedAt }: Backtracker): boolean {
  if (verbs.hasMarks || returnedAt >= 0) return true;
  for (let at = 0; at < top; at += frameSize) {
    const [kind, index] = [stack[at] & kindMask, stack[at] >> kindBits];
    if (kind === Frame.Branch && stack[at + 3] === 1) return true;
    if (kind === Frame.Registers && code.some(({ op, register }) => op === Op.Loop && register === index))
      return true;
  }
  return false;
}
