// The instructions of the backtracking engine.
import { type CodePointSet, contains } from '../unicode/code-point-set.ts';
import type { Node } from './tree.ts';

export const enum Op {
  Text,
  Set,
  /** Any node that matches in one way or not at all: see `primitives.ts`. */
  Primitive,
  /** A repeated single character. */
  Run,
  LazyRun,
  /** A lazy run that gives the warnings of /l. */
  WatchedRun,
  /** Tries what follows, and failing that `target`. */
  Branch,
  /** The same in a trie, where a branch whose word is not there is never entered. */
  Word,
  Jump,
  Open,
  Close,
  /** A loop whose body has one length and no groups, so that no turn needs to be remembered. */
  FixedStart,
  FixedNext,
  LoopStart,
  Loop,
  /** Starts an atomic group or an assertion, which goes to `target` if it fails. */
  Enter,
  Cut,
  /** Goes back to where `Enter` was. */
  Rewind,
  StepBack,
  AtEntry,
  ScriptRun,
  /** Goes to `target` unless the condition holds. */
  Test,
  Call,
  Code,
  Verb,
  /** Closes a group that (*ACCEPT) is in. */
  CloseEarly,
  /** After an (*ACCEPT) or a fixed loop: goes to `target` if any (*ACCEPT) has been passed. */
  EndIfAccepted,
  Reference,
  /** Fails unless the next character suits the guard. */
  Expect,
  Keep,
  /** Gives the warnings of /l for the node that follows. */
  Watch,
  Fail,
  End,
}

export class CharacterSet {
  readonly members: CodePointSet;
  readonly bytes = new Uint8Array(256);

  constructor(members: CodePointSet) {
    this.members = members;
    for (let index = 0; members[index] < 256; index += 2)
      this.bytes.fill(1, members[index], Math.min(members[index + 1] ?? 256, 256));
  }

  has(codePoint: number): boolean {
    return codePoint < 256 ? this.bytes[codePoint] === 1 : contains(this.members, codePoint);
  }
}

const characterSets = new WeakMap<CodePointSet, CharacterSet>();

export function characterSet(members: CodePointSet): CharacterSet {
  let set = characterSets.get(members);
  if (!set) characterSets.set(members, (set = new CharacterSet(members)));
  return set;
}

/** Stands for an unbounded count, so that counts stay small integers. */
export const unbounded = 0x3fffffff;

/** All instructions have one shape, which keeps the engine's reads monomorphic. */
export class Instruction {
  readonly op: Op;
  /** What it was made from. */
  readonly node: Node;
  target = 0;
  /** The first of its registers. */
  register = 0;
  group = 0;
  /** The highest group in a loop. */
  lastGroup = 0;
  min = 0;
  max = 0;
  /** The length of a fixed loop's body. */
  step = 0;
  lazy = false;
  /** Nothing can be gained by giving back part of a run. */
  possessive = false;
  /** A fixed loop of one character in a group, which perl runs as a whole and so no verb can stop. */
  isRun = false;
  /** A watched run in a character string. */
  isInCharacters = false;
  /** An assertion that chooses between the arms of a conditional. */
  isCondition = false;
  /** A choice among plain words, which does not unset the groups that closed after it. */
  keepsGroups = false;
  /** A branch where (*THEN) resumes. */
  catchesThen = false;
  /** A loop's row in the cache of failures, or -1. */
  cacheRow = -1;
  text = '';
  set: CharacterSet | undefined = undefined;
  /** The next character must be one of these for a branch, or what follows a repeat, to be worth trying. */
  guard: CharacterSet | undefined = undefined;

  constructor(op: Op, node: Node) {
    this.op = op;
    this.node = node;
  }
}

/** Group `n` has three registers from `3 * n`: its start, its end, and where it last opened. */
export const registersPerGroup = 3;

export interface Program {
  readonly code: readonly Instruction[];
  readonly groupCount: number;
  readonly registerCount: number;
  readonly cacheRows: number;
  readonly hasVerbs: boolean;
  readonly hasCode: boolean;
  /** What a match must begin with. */
  readonly beginning: CharacterSet | undefined;
}
