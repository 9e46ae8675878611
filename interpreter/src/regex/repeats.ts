// Runs the three forms of repeat. Each function says whether the match goes on; it is called with
// `counter` at the repeat's own instruction.
import { codePointAt, fromCodePoint, nextOffset } from '../runtime/strings.ts';
import { encodeUtf8 } from '../runtime/utf8.ts';
import { warnIf } from '../runtime/warnings.ts';
import { soleMember } from '../unicode/code-point-set.ts';
import type { FailureCache } from './failure-cache.ts';
import { type Instruction, registersPerGroup, unbounded } from './instructions.ts';
import { warnOfRun } from './locale-warnings.ts';
import { Frame, type Machine } from './machine.ts';
import { hasMemberAt } from './primitives.ts';
import { largestCount } from './quantifiers.ts';
import type { RepeatNode } from './tree.ts';

/** Passes up to `count` members of the run's set, and gives how many there were. */
function scan(machine: Machine, run: Instruction, count: number): number {
  const { text, offset: start } = machine;
  const set = run.set!;
  let offset = start;
  if (machine.isWide) {
    let passed = 0;
    for (; passed < count && offset < text.length && set.has(codePointAt(text, offset)); passed++)
      offset = nextOffset(text, offset);
    machine.offset = offset;
    return passed;
  }
  const end = Math.min(text.length, start + count);
  while (offset < end && set.has(text.charCodeAt(offset))) offset++;
  machine.offset = offset;
  return offset - start;
}

export function startRun(machine: Machine, run: Instruction): boolean {
  if (run.min > 0 && scan(machine, run, run.min) < run.min) return false;
  const floor = machine.offset;
  if (run.lazy) return extendRun(machine, run, run.min);
  scan(machine, run, run.max - run.min);
  if (!run.possessive) return shortenRun(machine, run, floor);
  machine.counter++;
  return run.guard === undefined || hasMemberAt(run.guard, machine.text, machine.offset);
}

/** Goes on from the longest run that ends here or before, and no earlier than `floor`. */
export function shortenRun(machine: Machine, { guard }: Instruction, floor: number): boolean {
  let { offset } = machine;
  while (guard !== undefined && !hasMemberAt(guard, machine.text, offset)) {
    if (offset <= floor) return false;
    offset = machine.before(offset, 1);
  }
  if (offset > floor) machine.push(Frame.Run, machine.counter, machine.before(offset, 1), floor, 0);
  machine.offset = offset;
  machine.counter++;
  return true;
}

/** Goes on from the shortest run that ends here, `count` characters long, or later. */
export function extendRun(machine: Machine, run: Instruction, count: number): boolean {
  const { text } = machine;
  let { offset } = machine;
  for (; ; offset = nextOffset(text, offset), count++) {
    const canExtend = count < run.max && hasMemberAt(run.set!, text, offset);
    if (run.guard === undefined || hasMemberAt(run.guard, text, offset)) {
      if (canExtend) machine.push(Frame.LazyRun, machine.counter, nextOffset(text, offset), count + 1, 0);
      break;
    }
    if (!canExtend) return false;
  }
  machine.offset = offset;
  machine.counter++;
  return true;
}

/** Takes just `count` turns, with the warnings that perl gives for each such step. */
function scanWatched(machine: Machine, run: Instruction, count: number): boolean {
  const { body } = run.node as RepeatNode;
  if (count > 0 && body.watch) warnOfRun(body, run.set!, count, machine);
  return scan(machine, run, count) === count;
}

export const startWatchedRun = (machine: Machine, run: Instruction): boolean =>
  scanWatched(machine, run, run.min) && extendWatchedRun(machine, run, run.min, 0);

/** perl does not look for a character in the last bytes that could hold it, but just tries what follows. */
function isTooNearEnd({ guard, max, isInCharacters }: Instruction, text: string, offset: number): boolean {
  const [first] = guard!.members;
  if (soleMember(guard!.members) === undefined && (!isInCharacters || first <= 0x7f)) return false;
  if (!isInCharacters) return first <= 0xff && offset === text.length - 1;
  if (offset > text.length || (offset === text.length && max === unbounded)) return false;
  const { length } = encodeUtf8(fromCodePoint(first));
  return encodeUtf8(text.slice(offset, offset + length + 1)).length <= length;
}

/** As `extendRun`, but by `least` turns or more, and in perl's order: what follows is looked for first. */
export function extendWatchedRun(machine: Machine, run: Instruction, count: number, least: 0 | 1): boolean {
  const { text } = machine;
  let turns: number = least;
  let offset = least === 0 ? machine.offset : nextOffset(text, machine.offset);
  if (run.guard !== undefined && count + turns > run.max) return false;
  if (run.guard !== undefined && !isTooNearEnd(run, text, offset)) {
    for (; offset < text.length && !hasMemberAt(run.guard, text, offset); turns++)
      offset = nextOffset(text, offset);
    if (offset >= text.length || count + turns > run.max) return false;
  }
  if (!scanWatched(machine, run, turns) || count + turns > run.max) return false;
  machine.push(Frame.LazyRun, machine.counter++, machine.offset, count + turns, 0);
  return true;
}

/** After `count` turns of a fixed loop, takes another or leaves. Its registers are the count, the stack's height and `parens`. */
export function continueFixed(machine: Machine, loop: Instruction, count: number, parens: number): boolean {
  if (count >= (loop.lazy ? loop.min : loop.max)) return leaveFixed(machine, loop, count, parens);
  return turnFixed(machine, loop, count, parens);
}

export function turnFixed(machine: Machine, loop: Instruction, count: number, parens: number): boolean {
  const { registers } = machine;
  registers[loop.register] = count;
  registers[loop.register + 1] = machine.top;
  registers[loop.register + 2] = parens;
  if (!loop.lazy && count >= loop.min)
    machine.push(Frame.FixedStop, machine.counter, machine.offset, count, parens);
  machine.counter++;
  return true;
}

export function isWorthLeaving(
  { text, hasAccepted }: Machine,
  { guard, isRun }: Instruction,
  offset: number,
): boolean {
  if (guard === undefined || hasMemberAt(guard, text, offset)) return true;
  return !isRun && (hasAccepted || offset === text.length);
}

export function leaveFixed(machine: Machine, loop: Instruction, count: number, parens: number): boolean {
  // After an (*ACCEPT) the match ends here or not at all.
  if (!machine.hasAccepted || loop.isRun)
    machine.push(
      loop.lazy ? Frame.FixedMore : Frame.FixedBack,
      machine.counter,
      machine.offset,
      count,
      parens,
    );
  if (!isWorthLeaving(machine, loop, machine.offset)) return false;
  if (loop.group > 0) {
    if (count > 0) machine.close(loop.group, machine.before(machine.offset, loop.step));
    else if (machine.hasAccepted && !loop.isRun) machine.close(loop.group, machine.offset);
    else machine.registers[loop.group * registersPerGroup + 1] = -1;
  }
  machine.counter = loop.target;
  return true;
}

/** A general loop's registers are the turns taken, where the last one began, and the last group that it does not save. */
export function startLoop(machine: Machine, { register, group }: Instruction): void {
  const floor = Math.min(group, machine.parens >> 16);
  machine.assign(register, 0, -1);
  if (machine.registers[register + 2] !== floor) machine.assign(register + 2, floor, 0);
}

export function turnLoop(machine: Machine, loop: Instruction): boolean {
  machine.saveGroups(loop);
  machine.assign(loop.register, machine.registers[loop.register] + 1, machine.offset, true);
  machine.counter++;
  return true;
}

export function mayTurn(machine: Machine, loop: Instruction): boolean {
  const count = machine.registers[loop.register];
  if (count <= largestCount) return count < loop.max;
  if (!machine.hasHitLimit)
    warnIf('regexp', `Complex regular subexpression recursion limit (${largestCount}) exceeded`);
  machine.hasHitLimit = true;
  return false;
}

/** What follows a loop in a recursion depends on the caller, so there it has no `failures`. */
export function continueLoop(
  machine: Machine,
  loop: Instruction,
  failures: FailureCache | undefined,
): boolean {
  const { registers, offset } = machine;
  if (registers[loop.register] < loop.min) return turnLoop(machine, loop);
  // An empty turn ends the loop.
  if (registers[loop.register + 1] !== offset) {
    if (loop.cacheRow >= 0 && failures?.admits(machine, loop) === false) return false;
    if (loop.lazy) machine.push(Frame.LazyLoop, machine.counter, offset, 0, 0);
    else if (mayTurn(machine, loop)) {
      machine.push(Frame.GreedyLoop, loop.target, offset, machine.parens, 0);
      return turnLoop(machine, loop);
    }
  }
  machine.counter = loop.target;
  return true;
}
