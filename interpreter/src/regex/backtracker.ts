// The backtracking engine: runs a program from one starting point, on a stack that lives on the heap.
import { die } from '../runtime/errors.ts';
import { hooks } from '../runtime/hooks.ts';
import { codePointsOf, nextOffset } from '../runtime/strings.ts';
import { isScriptRun } from '../unicode/script-runs.ts';
import { FailureCache } from './failure-cache.ts';
import { type Instruction, Op, type Program, registersPerGroup } from './instructions.ts';
import { warnOfLocale } from './locale-warnings.ts';
import { Frame, frameSize, kindBits, kindMask, Machine } from './machine.ts';
import { isAccept } from './measure.ts';
import { hasMemberAt, isWordAt, matchPrimitive } from './primitives.ts';
import * as repeats from './repeats.ts';
import type { CodeNode, NodeOf } from './tree.ts';
import { Verbs } from './verbs.ts';

/** A pattern that `(??{ })` gave, with the means to run its own code blocks. */
export interface Subpattern {
  readonly program: Program;
  readonly blocks: BlockRunner | undefined;
}

export interface BlockRunner {
  /** Gives a condition's truth, or the pattern that a `(??{ })` stands for. */
  run(node: CodeNode, engine: Backtracker): boolean | Subpattern;
}

/** A running recursion or `(??{ })`. It works on a copy of the registers, so its captures end with it. */
interface Activation {
  readonly caller: Context;
  readonly counter: number;
  /** -1 for a `(??{ })`. */
  readonly group: number;
  readonly offset: number;
  /** How many activations round this one began at the same offset. */
  readonly stalls: number;
}

type Context = Pick<Backtracker, 'code' | 'registers' | 'parens' | 'blocks' | 'activation' | 'returnedAt'>;

const mostStalls = 10;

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
        if (this.offset >= this.minEnd && (this.verbs.abandoning === undefined || !this.awaitsSuccess()))
          return true;
      } else if (this.step(instruction)) continue;
      if (!this.backtrack()) return false;
    }
  }

  /**
   * Once a verb has been backtracked over, perl takes the success of an assertion, an atomic group or a turn of
   * a fixed loop for failure. So too that of the whole pattern, if a general loop, a call, a (*MARK) or a (*THEN) is under way.
   */
  private awaitsSuccess(): boolean {
    const { stack, code } = this;
    if (this.verbs.hasMarks || this.returnedAt >= 0) return true;
    for (let at = 0; at < this.top; at += frameSize) {
      const [kind, index] = [stack[at] & kindMask, stack[at] >> kindBits];
      if (kind === Frame.Branch && stack[at + 3] === 1) return true;
      if (kind === Frame.Registers && code.some(({ op, register }) => op === Op.Loop && register === index))
        return true;
    }
    return false;
  }

  private advanceTo(offset: number): boolean {
    this.offset = offset;
    this.counter++;
    return offset >= 0;
  }

  private goTo(counter: number): boolean {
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
        this.push(
          Frame.Branch,
          instruction.target,
          offset,
          instruction.keepsGroups ? -1 : this.parens,
          instruction.catchesThen ? 1 : 0,
        );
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
      case Op.FixedNext: {
        const loop = this.code[(this.counter = instruction.target)];
        if (!this.cutTo(registers[loop.register + 1], loop.isRun)) return false;
        if (this.hasAccepted && !loop.isRun)
          return repeats.leaveFixed(this, loop, registers[loop.register] + 1, registers[loop.register + 2]);
        return repeats.continueFixed(this, loop, registers[loop.register] + 1, registers[loop.register + 2]);
      }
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
        this.push(Frame.Branch, target, offset, instruction.keepsGroups ? -1 : this.parens, 0);
        break;
      case Op.Expect:
        if (instruction.guard && !hasMemberAt(instruction.guard, this.text, offset)) return false;
        break;
      case Op.Reference:
        this.failures.noteHistory();
        return this.advanceTo(matchPrimitive(instruction, this));
      case Op.CloseEarly:
        // perl takes the groups above the one that opened last to be closed, though a recursion may have opened that.
        if (instruction.group <= this.lastOpened)
          this.close(instruction.group, registers[instruction.group * registersPerGroup + 2]);
        break;
      case Op.EndIfAccepted:
        if (this.hasAccepted) return this.mayEnd && this.goTo(target);
        break;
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
        this.activate(instruction.group);
        this.registers = registers.slice();
        return this.goTo(target);
      case Op.Code:
        return this.runBlock(instruction);
      case Op.Verb:
        this.hasAccepted ||= isAccept(node);
        if (isAccept(node) && !this.mayEnd) return false;
        return this.verbs.pass(node as NodeOf<'verb'>, this) && this.advanceTo(offset);
      case Op.Keep: {
        const { start } = this;
        this.onBacktrack(() => this.verbs.abandoning ?? (this.start = start));
        this.start = offset;
        break;
      }
      case Op.End:
        return this.returnToCaller(this.activation!);
    }
    return this.advanceTo(offset);
  }

  /** Even in an assertion, (*ACCEPT) is refused where the whole match may not end. */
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

  /** Saves what a call or a return is about to change, and restores it on backtracking. */
  private saveContext(): Context {
    const { code, registers, parens, blocks, activation, returnedAt } = this;
    const context = { code, registers, parens, blocks, activation, returnedAt };
    this.onBacktrack(() => this.switchTo(context));
    return context;
  }

  private switchTo(context: Context): void {
    this.code = context.code;
    this.registers = context.registers;
    this.parens = context.parens;
    this.blocks = context.blocks;
    this.activation = context.activation;
    this.returnedAt = context.returnedAt;
  }

  /** A cycle of calls that makes no progress passes through each of the pattern's groups at most once. */
  private lastEntryTo(group: number): Activation | undefined {
    let outer = this.activation;
    for (let steps = this.registers.length; outer !== undefined && steps > 0; steps--) {
      if (outer.group === group && outer.caller.code === this.code) return outer;
      outer = outer.caller.activation;
    }
    return undefined;
  }

  private activate(group: number): void {
    const { offset, activation } = this;
    this.failures.noteHistory();
    const stalls = activation?.offset === offset ? activation.stalls + 1 : 0;
    if (group < 0 && stalls > mostStalls) die('EVAL without pos change exceeded limit in regex');
    if (group >= 0 && this.lastEntryTo(group)?.offset === offset) die('Infinite recursion in regex');
    this.activation = { caller: this.saveContext(), counter: this.counter + 1, group, offset, stalls };
  }

  private returnToCaller({ caller, counter }: Activation): boolean {
    this.saveContext();
    this.switchTo(caller);
    this.hasAccepted = false;
    if (this.returnedAt < 0) this.returnedAt = this.top;
    this.registers = caller.registers.slice();
    return this.goTo(counter);
  }

  private runBlock({ node, target }: Instruction): boolean {
    if ((node as CodeNode).role === 'statement') this.failures.noteCode();
    else this.failures.noteHistory();
    const outcome = this.blocks!.run(node as CodeNode, this);
    if (typeof outcome === 'boolean') return this.goTo(outcome ? this.counter + 1 : target);
    this.activate(-1);
    this.load(outcome.program);
    this.blocks = outcome.blocks;
    if (outcome.program.hasVerbs) this.verbs.areUsed = true;
    return this.goTo(0);
  }

  /** Pops frames until one gives another way to go on. */
  private backtrack(): boolean {
    if ((this.retreats = (this.retreats + 1) & 0xffff) === 0) hooks.dispatchSignals();
    while (this.top > 0) {
      const { stack } = this;
      const top = (this.top -= frameSize);
      const kind: Frame = stack[top] & kindMask;
      const index = stack[top] >> kindBits;
      if (this.verbs.abandoning !== undefined && this.isAbandoned(kind, stack[top + 3])) continue;
      if (kind < Frame.Choice) this.undo(kind, index, stack[top + 1], stack[top + 2], stack[top + 3]);
      else {
        this.counter = index;
        this.offset = stack[top + 1];
        if (this.retry(kind, this.code[index], stack[top + 2], stack[top + 3])) return true;
      }
    }
    return false;
  }

  /** After a verb, backtracking restores no groups and no counts, and a loop's turn that it passes over has not failed. */
  private isAbandoned(kind: Frame, flag: number): boolean {
    if (kind < Frame.Choice)
      return kind === Frame.Group || kind === Frame.Parens || (kind === Frame.Registers && flag === 1);
    const isLoop = kind === Frame.GreedyLoop || kind === Frame.LazyLoop;
    if (isLoop && (this.stack[this.top - frameSize] & kindMask) === Frame.Failure) this.top -= frameSize;
    return !this.verbs.stopsAt(kind, flag);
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
        return second < instruction.max && repeats.turnFixed(this, instruction, second, third);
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
