// The registers and the stack of the backtracking engine.
//
// As in perl, closing a group is not undone on backtracking. Instead a failed branch unsets the groups
// above the highest that had closed before it, and a loop saves its groups before each turn. Programs can
// see the difference: "abac" =~ /^(?:(a)b|ac)*$/ leaves $-[1] at 2.
import { die } from '../runtime/errors.ts';
import { previousOffset } from '../runtime/strings.ts';
import { type Instruction, type Program, registersPerGroup } from './instructions.ts';

/** What to do when backtracking reaches a frame. Those before `Choice` only undo; the rest try again. */
export const enum Frame {
  Registers,
  Group,
  Parens,
  Undo,
  Failure,
  Choice,
  Branch,
  Run,
  LazyRun,
  GreedyLoop,
  LazyLoop,
  FixedStop,
  FixedBack,
  FixedMore,
  StepBack,
  Verb,
}

/** A frame is its kind and an index in one slot, then three operands. */
export const frameSize = 4;
export const kindBits = 4;
export const kindMask = 15;

const initialStackSize = 1024;
const largestStackSize = 2 ** 29;

export class Machine {
  text = '';
  /** Some character of the text takes more than one unit. */
  isWide = false;
  /** Where \G matches. */
  position = 0;
  offset = 0;
  /** The index of the next instruction. */
  counter = 0;
  code: readonly Instruction[] = [];
  registers: number[] = [];
  /** The highest group closed, shifted by 16 bits, and the group closed last. */
  parens = 0;
  lastOpened = 0;
  /** A loop has taken as many turns as perl allows, which is warned of once. */
  hasHitLimit = false;
  /** Once any (*ACCEPT) has been passed, perl ends a fixed loop after one turn, and the match with it. */
  hasAccepted = false;
  stack = new Int32Array(initialStackSize);
  top = 0;
  /** What `Undo` frames run. */
  undos: (() => void)[] = [];

  load(program: Program): void {
    this.code = program.code;
    this.registers = [];
    for (let index = 0; index < program.registerCount; index++) this.registers.push(-1);
    this.parens = 0;
  }

  /** Lets go of what a large match needed. */
  shrink(): void {
    if (this.stack.length > initialStackSize ** 2) this.stack = new Int32Array(initialStackSize);
    if (this.undos.length > 0) this.undos = [];
  }

  push(kind: Frame, index: number, first: number, second: number, third: number): void {
    const { top } = this;
    if (top === this.stack.length) this.grow();
    const { stack } = this;
    stack[top] = (index << kindBits) | kind;
    stack[top + 1] = first;
    stack[top + 2] = second;
    stack[top + 3] = third;
    this.top = top + frameSize;
  }

  private grow(): void {
    if (this.stack.length >= largestStackSize) die('Out of memory while backtracking in a pattern match');
    const larger = new Int32Array(this.stack.length * 2);
    larger.set(this.stack);
    this.stack = larger;
  }

  /** A lasting undo is run even if an atomic group or an assertion has ended since. */
  onBacktrack(undo: () => void, isLasting = false): void {
    this.push(Frame.Undo, Number(isLasting), this.undos.push(undo) - 1, 0, 0);
  }

  /** The number of the earliest lasting undo from this height of the stack on, or -1. */
  firstLastingUndo(from: number): number {
    for (let at = from; at < this.top; at += frameSize)
      if (this.stack[at] === ((1 << kindBits) | Frame.Undo)) return this.stack[at + 1];
    return -1;
  }

  /** Sets a pair of registers until this point is backtracked over. */
  assign(register: number, first: number, second: number, isTurn = false): void {
    const { registers } = this;
    this.push(Frame.Registers, register, registers[register], registers[register + 1], isTurn ? 1 : 0);
    registers[register] = first;
    registers[register + 1] = second;
  }

  close(group: number, start: number): void {
    this.registers[group * registersPerGroup] = start;
    this.registers[group * registersPerGroup + 1] = this.offset;
    this.parens = (Math.max(this.parens >> 16, group) << 16) | group;
  }

  unwindGroups(parens: number): void {
    for (let group = this.parens >> 16; group > parens >> 16; group--)
      this.registers[group * registersPerGroup + 1] = -1;
    this.parens = parens;
  }

  saveGroups(loop: Instruction): void {
    const { registers, parens } = this;
    const floor = registers[loop.register + 2];
    // The choice before a greedy loop's optional turn does all that is needed then.
    const isOptional = !loop.lazy && registers[loop.register] >= loop.min;
    if (isOptional && loop.lastGroup === 0 && parens >> 16 <= floor) return;
    this.push(Frame.Parens, 0, parens, 0, 0);
    for (let group = Math.max(loop.lastGroup, parens >> 16); group > floor; group--) {
      const first = group * registersPerGroup;
      this.push(Frame.Group, first, registers[first], registers[first + 1], registers[first + 2]);
    }
  }

  /** The offset `count` characters before `offset`. */
  before(offset: number, count: number): number {
    if (!this.isWide) return offset - count;
    for (; count > 0; count--) offset = previousOffset(this.text, offset);
    return offset;
  }
}
