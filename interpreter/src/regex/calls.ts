// Recursions such as `(?1)`, and code blocks, which may give a pattern to call. Each function says whether the match goes on.
import { die } from '../runtime/errors.ts';
import type { Backtracker } from './backtracker.ts';
import { type Instruction, Op, type Program } from './instructions.ts';
import type { CodeNode } from './tree.ts';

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
export interface Activation {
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

/** Saves what a call or a return is about to change, and restores it on backtracking. */
function saveContext(engine: Backtracker): Context {
  const { code, registers, parens, blocks, activation, returnedAt } = engine;
  const context = { code, registers, parens, blocks, activation, returnedAt };
  engine.onBacktrack(() => switchTo(engine, context));
  return context;
}

function switchTo(engine: Backtracker, context: Context): void {
  engine.code = context.code;
  engine.registers = context.registers;
  engine.parens = context.parens;
  engine.blocks = context.blocks;
  engine.activation = context.activation;
  engine.returnedAt = context.returnedAt;
}

/** A cycle of calls that makes no progress passes through each of the pattern's groups at most once. */
function lastEntryTo(group: number, { activation, registers, code }: Backtracker): Activation | undefined {
  let outer = activation;
  for (let steps = registers.length; outer !== undefined && steps > 0; steps--) {
    if (outer.group === group && outer.caller.code === code) return outer;
    outer = outer.caller.activation;
  }
  return undefined;
}

function activate(engine: Backtracker, group: number): void {
  const { offset, activation } = engine;
  engine.failures.noteHistory();
  const stalls = activation?.offset === offset ? activation.stalls + 1 : 0;
  if (group < 0 && stalls > mostStalls) die('EVAL without pos change exceeded limit in regex');
  if (group >= 0 && lastEntryTo(group, engine)?.offset === offset) die('Infinite recursion in regex');
  engine.activation = { caller: saveContext(engine), counter: engine.counter + 1, group, offset, stalls };
}

export function callGroup(engine: Backtracker, { group, target }: Instruction): boolean {
  activate(engine, group);
  engine.registers = engine.registers.slice();
  return engine.goTo(target);
}

/** The turns that a verb abandons stay counted, also when the same call returns again. */
function keepAbandonedCounts({ verbs, registers }: Backtracker, caller: Context): void {
  if (verbs.abandoning === undefined) return;
  for (const { op, register } of caller.code) {
    if (op !== Op.Loop) continue;
    caller.registers[register] = registers[register];
    caller.registers[register + 1] = registers[register + 1];
  }
}

export function returnToCaller(engine: Backtracker): boolean {
  const { caller, counter } = engine.activation!;
  saveContext(engine);
  switchTo(engine, caller);
  engine.hasAccepted = false;
  if (engine.returnedAt < 0) engine.returnedAt = engine.top;
  engine.registers = caller.registers.slice();
  if (engine.verbs.areUsed) engine.onBacktrack(() => keepAbandonedCounts(engine, caller));
  return engine.goTo(counter);
}

export function runBlock(engine: Backtracker, node: CodeNode, otherwise: number): boolean {
  if (node.role === 'statement') engine.failures.noteCode();
  else engine.failures.noteHistory();
  const outcome = engine.blocks!.run(node, engine);
  if (typeof outcome === 'boolean') return engine.goTo(outcome ? engine.counter + 1 : otherwise);
  activate(engine, -1);
  engine.load(outcome.program);
  engine.blocks = outcome.blocks;
  if (outcome.program.hasVerbs) engine.verbs.areUsed = true;
  return engine.goTo(0);
}
