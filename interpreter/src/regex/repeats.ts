// Runs the three forms of repeat. Each function says whether the match goes on; it is called with
// `counter` at the repeat's own instruction.
import { codePointAt, nextOffset } from '../runtime/strings.ts';
import { warnIf } from '../runtime/warnings.ts';
import type { Instruction } from './instructions.ts';
import { Frame, type Machine } from './machine.ts';
import { largestCount } from './parser.ts';
import { hasMemberAt } from './primitives.ts';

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
  return true;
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

export function leaveFixed(machine: Machine, loop: Instruction, count: number, parens: number): boolean {
  machine.push(loop.lazy ? Frame.FixedMore : Frame.FixedBack, machine.counter, machine.offset, count, parens);
  if (loop.group > 0) {
    if (count > 0) machine.close(loop.group, machine.before(machine.offset, loop.step));
    else machine.registers[loop.group * 3 + 1] = -1;
  }
  machine.counter = loop.target;
  return true;
}

/** Remembers where loops have failed, once a match has taken enough turns to be worth it. */
export class FailureCache {
  private patience = 0;
  private size = 0;
  private width = 0;
  private bits: Uint8Array | undefined = undefined;
  private hasWarned = false;

  reset(rows: number, textLength: number): void {
    this.width = textLength + 1;
    this.patience = this.size = Math.min(rows * this.width, 2 ** 30);
    this.bits = undefined;
    this.hasWarned = false;
  }

  /** False if the loop has failed here before. Otherwise arranges to note it if it fails now. */
  admits(machine: Machine, row: number): boolean {
    if (this.bits === undefined && this.patience-- > 0) return true;
    this.bits ??= new Uint8Array((this.size >> 3) + 1);
    const bit = row * this.width + machine.offset;
    if (bit >= this.size) return true;
    if (this.bits[bit >> 3] & (1 << (bit & 7))) return false;
    machine.push(Frame.Failure, 0, bit, 0, 0);
    return true;
  }

  note(bit: number): void {
    this.bits![bit >> 3] |= 1 << (bit & 7);
  }

  warnOfLimit(): void {
    if (!this.hasWarned)
      warnIf('regexp', `Complex regular subexpression recursion limit (${largestCount}) exceeded`);
    this.hasWarned = true;
  }
}

/** A general loop's registers are the turns taken, where the last one began, and the last group that it does not save. */
export function startLoop(machine: Machine, { register, group }: Instruction): void {
  const floor = Math.min(group, machine.parens >> 16);
  machine.assign(register, 0, -1);
  if (machine.registers[register + 2] !== floor) machine.assign(register + 2, floor, 0);
}

export function turnLoop(machine: Machine, loop: Instruction): boolean {
  machine.saveGroups(loop);
  machine.assign(loop.register, machine.registers[loop.register] + 1, machine.offset);
  machine.counter++;
  return true;
}

export function mayTurn(machine: Machine, loop: Instruction, failures: FailureCache): boolean {
  const count = machine.registers[loop.register];
  if (count > largestCount) failures.warnOfLimit();
  return count < loop.max && count <= largestCount;
}

export function continueLoop(machine: Machine, loop: Instruction, failures: FailureCache): boolean {
  const { registers, offset } = machine;
  if (registers[loop.register] < loop.min) return turnLoop(machine, loop);
  // An empty turn ends the loop.
  if (registers[loop.register + 1] !== offset) {
    if (loop.cacheRow >= 0 && !failures.admits(machine, loop.cacheRow)) return false;
    if (loop.lazy) machine.push(Frame.LazyLoop, machine.counter, offset, 0, 0);
    else if (mayTurn(machine, loop, failures)) {
      machine.push(Frame.GreedyLoop, loop.target, offset, machine.parens, 0);
      return turnLoop(machine, loop);
    }
  }
  machine.counter = loop.target;
  return true;
}
