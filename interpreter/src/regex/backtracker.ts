// The backtracking engine: runs a program from one starting point, on a stack that lives on the heap.
import { hooks } from '../runtime/hooks.ts';
import { codePointsOf, nextOffset } from '../runtime/strings.ts';
import { isScriptRun } from '../unicode/script-runs.ts';
import { awaitsSuccess, isAbandoned } from './abandonment.ts';
import { type Activation, type BlockRunner, callGroup, returnToCaller, runBlock } from './calls.ts';
import { FailureCache } from './failure-cache.ts';
import { type Instruction, Op, type Program, registersPerGroup } from './instructions.ts';
import { warnOfLocale } from './locale-warnings.ts';
import { Frame, frameSize, kindBits, kindMask, Machine } from './machine.ts';
import { isAccept } from './measure.ts';
import { hasMemberAt, isWordAt, matchPrimitive } from './primitives.ts';
import * as repeats from './repeats.ts';
import type { CodeNode, NodeOf } from './tree.ts';
import { Verbs } from './verbs.ts';

export class Backtracker extends Machine {
  /** Where the match began, or the last \K. */
  start = 0;
  /** A match that ends before this does not count. */
  minEnd = 0;
  blocks: BlockRunner | undefined = undefined;
  activation: Activation | undefined = undefined;
  /** The height of the stack when a recursion or a `(??{ })` first returned on the current path, or -1. */
  returnedAt = -1;
  readonly failures = new FailureCache();
  readonly verbs = new Verbs();
  /** Counted so that an `alarm` can end a match that runs away. */
  private retreats = 0;

  /** Makes ready for the attempts of one search. \G matches at `position`. */
  prepare(program: Program, text: string, isWide: boolean, position: number, minEnd: number): void {
    this.text = text;
    this.isWide = isWide;
    this.position = position;
    this.minEnd = minEnd;
    this.activation = this.blocks = undefined;
    this.hasHitLimit = false;
    this.load(program);
    this.verbs.reset(program.hasVerbs);
  }

  /** Whether there is a match from `start`. It then ends at `offset`. */
  attempt(start: number): boolean {
    this.start = this.offset = start;
    this.counter = this.top = 0;
    this.hasAccepted = false;
    this.returnedAt = -1;
    if (this.verbs.areUsed) this.verbs.startAttempt(start);
    this.unwindGroups(0);
    for (;;) {
      const instruction = this.code[this.counter];
      if (instruction.op === Op.End && this.activation === undefined) {
        if (this.offset >= this.minEnd && (this.verbs.abandoning === undefined || !awaitsSuccess(this)))
          return true;
      } else if (this.step(instruction)) continue;
      if (!this.backtrack()) return false;
    }
  }

  /** Where to try next once `start` has failed. A verb may have ruled out the nearest places. */
  startAfter(start: number): number {
    return Math.max(this.verbs.nextStart, nextOffset(this.text, start));
  }

  private advanceTo(offset: number): boolean {
    this.offset = offset;
    this.counter++;
    return offset >= 0;
  }

  goTo(counter: number): boolean {
    this.counter = counter;
    return true;
  }

  /** Runs one instruction, and says whether the match goes on. */
  private step(instruction: Instruction): boolean {
    const { text, offset, registers } = this;
    switch (instruction.op) {
      case Op.Text:
        return text.startsWith(instruction.text, offset) && this.advanceTo(offset + instruction.text.length);
      case Op.Set:
        return hasMemberAt(instruction.set!, text, offset) && this.advanceTo(nextOffset(text, offset));
      case Op.Primitive:
        return this.advanceTo(matchPrimitive(instruction, this));
      case Op.Run:
      case Op.LazyRun:
        return repeats.startRun(this, instruction);
      case Op.Branch:
        if (instruction.guard && !hasMemberAt(instruction.guard, text, offset))
          return this.goTo(instruction.target);
        this.pushBranch(instruction);
        break;
      case Op.Jump:
        return this.goTo(instruction.target);
      case Op.Open:
        registers[instruction.group * registersPerGroup + 2] = offset;
        this.lastOpened = instruction.group;
        break;
      case Op.Close:
        this.close(instruction.group, registers[instruction.group * registersPerGroup + 2]);
        break;
      case Op.FixedStart:
        return repeats.continueFixed(this, instruction, 0, this.parens);
      case Op.FixedNext:
        return this.endFixedTurn(instruction);
      case Op.LoopStart:
        repeats.startLoop(this, instruction);
        break;
      case Op.Loop:
        return repeats.continueLoop(this, instruction, this.activation ? undefined : this.failures);
      case Op.Fail:
        return false;
      default:
        return this.stepUnusual(instruction);
    }
    this.counter++;
    return true;
  }

  private stepUnusual(instruction: Instruction): boolean {
    const { offset, registers } = this;
    const { register, target, node } = instruction;
    switch (instruction.op) {
      case Op.Enter:
        registers[register] = this.top;
        registers[register + 1] = offset;
        if (target >= 0) this.push(Frame.Choice, target, offset, 0, 0);
        break;
      case Op.Watch:
        warnOfLocale(instruction, this);
        break;
      case Op.Cut:
        if (!this.cutTo(registers[register], false)) return false;
        break;
      case Op.WatchedRun:
        return repeats.startWatchedRun(this, instruction);
      case Op.Word:
        if (!isWordAt(node, this.text, offset)) return this.goTo(target);
        this.pushBranch(instruction);
        break;
      case Op.Expect:
        if (instruction.guard && !hasMemberAt(instruction.guard, this.text, offset)) return false;
        break;
      case Op.Reference:
        this.failures.noteHistory();
        return this.advanceTo(matchPrimitive(instruction, this));
      case Op.Rewind:
        return this.advanceTo(registers[register + 1]);
      case Op.StepBack:
        return this.startLookbehind(instruction);
      case Op.AtEntry:
        return offset === registers[register + 1] && this.advanceTo(offset);
      case Op.ScriptRun:
        this.failures.noteHistory();
        if (instruction.step === 0) this.assign(register, offset, 0);
        else if (!isScriptRun(codePointsOf(this.text.slice(registers[register], offset)))) return false;
        break;
      case Op.Test:
        this.failures.noteHistory();
        return this.goTo(this.holds(node as NodeOf<'conditional'>) ? this.counter + 1 : target);
      case Op.Call:
        return callGroup(this, instruction);
      case Op.Code:
        return runBlock(this, node as CodeNode, target);
      case Op.Verb:
      case Op.CloseEarly:
      case Op.EndIfAccepted:
        return this.stepVerb(instruction);
      case Op.Keep: {
        const { start } = this;
        this.onBacktrack(() => this.verbs.abandoning ?? (this.start = start));
        this.start = offset;
        break;
      }
      case Op.End:
        return returnToCaller(this);
    }
    return this.advanceTo(offset);
  }

  private stepVerb({ op, node, group, target }: Instruction): boolean {
    if (op === Op.EndIfAccepted && this.hasAccepted) return this.mayEnd && this.goTo(target);
    // perl takes the groups above the one that opened last to be closed, though a recursion may have opened that.
    if (op === Op.CloseEarly && group <= this.lastOpened)
      this.close(group, this.registers[group * registersPerGroup + 2]);
    if (op === Op.Verb) {
      this.hasAccepted ||= isAccept(node);
      if (!this.verbs.pass(node as NodeOf<'verb'>, this)) return false;
    }
    return this.advanceTo(this.offset);
  }

  private pushBranch({ target, keepsGroups, catchesThen }: Instruction): void {
    this.push(Frame.Branch, target, this.offset, keepsGroups ? -1 : this.parens, catchesThen ? 1 : 0);
  }

  private endFixedTurn({ target }: Instruction): boolean {
    const loop = this.code[(this.counter = target)];
    const { registers } = this;
    const count = registers[loop.register] + 1;
    const parens = registers[loop.register + 2];
    if (!this.cutTo(registers[loop.register + 1], loop.isRun)) return false;
    if (this.hasAccepted && !loop.isRun) return repeats.leaveFixed(this, loop, count, parens);
    return repeats.continueFixed(this, loop, count, parens);
  }

  /** Even in an assertion, (*ACCEPT) is refused where the whole match may not end, though it has closed its groups. */
  private get mayEnd(): boolean {
    return this.offset >= this.minEnd || this.activation !== undefined;
  }

  /** Forgets the choices above `top`, as a part that matches in only one way ends. False if a verb forbids it. */
  private cutTo(top: number, isUnstoppable: boolean): boolean {
    const { verbs } = this;
    if (verbs.areUsed) {
      if (verbs.abandoning !== undefined && !isUnstoppable) return false;
      verbs.forgetMarksFrom(top);
      if (this.returnedAt > top) this.returnedAt = -1;
    }
    const undo = this.blocks === undefined ? -1 : this.firstLastingUndo(top);
    this.top = top;
    if (undo >= 0) this.push(Frame.Undo, 1, undo, 0, 0);
    return true;
  }

  /** The longest candidate is tried first. */
  private startLookbehind({ min, max }: Instruction): boolean {
    const nearest = this.before(this.offset, min);
    return nearest >= 0 && this.lookFrom(Math.max(0, this.before(this.offset, max)), nearest);
  }

  private lookFrom(offset: number, nearest: number): boolean {
    if (offset < nearest) this.push(Frame.StepBack, this.counter, nextOffset(this.text, offset), nearest, 0);
    return this.advanceTo(offset);
  }

  private holds({ condition }: NodeOf<'conditional'>): boolean {
    const { groups } = condition as { groups: number[] };
    if (condition.kind === 'matched') {
      return groups.some(
        (group) => group <= this.parens >> 16 && this.registers[group * registersPerGroup + 1] >= 0,
      );
    }
    return this.activation !== undefined && (groups.length === 0 || groups[0] === this.activation.group);
  }

  /** Pops frames until one gives another way to go on. */
  private backtrack(): boolean {
    if ((this.retreats = (this.retreats + 1) & 0xffff) === 0) hooks.dispatchSignals();
    while (this.top > 0) {
      const { stack } = this;
      const top = (this.top -= frameSize);
      const kind: Frame = stack[top] & kindMask;
      const index = stack[top] >> kindBits;
      if (this.verbs.abandoning !== undefined && isAbandoned(this, kind, stack[top + 3])) continue;
      if (kind < Frame.Choice) this.undo(kind, index, stack[top + 1], stack[top + 2], stack[top + 3]);
      else {
        this.counter = index;
        this.offset = stack[top + 1];
        if (this.retry(kind, this.code[index], stack[top + 2], stack[top + 3])) return true;
      }
    }
    return false;
  }

  private undo(kind: Frame, index: number, first: number, second: number, third: number): void {
    if (kind === Frame.Parens) return this.unwindGroups(first);
    if (kind === Frame.Failure) return this.failures.note(first, second);
    if (kind === Frame.Undo) {
      this.undos.length = first + 1;
      return this.undos.pop()!();
    }
    this.registers[index] = first;
    this.registers[index + 1] = second;
    if (kind === Frame.Group) this.registers[index + 2] = third;
  }

  /** With nothing to look for, perl takes another turn of `(a)??` before it finds that there are too many. */
  private lookAtSpareTurn({ isRun, guard }: Instruction): false {
    const turn = this.code[this.counter + 1];
    if (isRun && guard === undefined && turn.op === Op.Watch) warnOfLocale(turn, this);
    return false;
  }

  private retry(kind: Frame, instruction: Instruction, second: number, third: number): boolean {
    switch (kind) {
      case Frame.Branch:
      case Frame.GreedyLoop:
        if (second >= 0) this.unwindGroups(second);
        return true;
      case Frame.Run:
        return repeats.shortenRun(this, instruction, second);
      case Frame.LazyRun:
        return instruction.op === Op.LazyRun
          ? repeats.extendRun(this, instruction, second)
          : repeats.extendWatchedRun(this, instruction, second, 1);
      case Frame.LazyLoop:
        return repeats.mayTurn(this, instruction) && repeats.turnLoop(this, instruction);
      case Frame.FixedStop:
        return repeats.leaveFixed(this, instruction, second, third);
      case Frame.FixedBack:
        this.unwindGroups(third);
        if (second <= instruction.min) return false;
        this.offset = this.before(this.offset, instruction.step);
        return repeats.leaveFixed(this, instruction, second - 1, third);
      case Frame.FixedMore:
        this.unwindGroups(third);
        if (second < instruction.max) return repeats.turnFixed(this, instruction, second, third);
        return this.lookAtSpareTurn(instruction);
      case Frame.StepBack:
        return this.lookFrom(this.offset, second);
      case Frame.Verb:
        this.verbs.backtrackOver(instruction.node as NodeOf<'verb'>, this.offset);
        return false;
      default:
        return true;
    }
  }
}
