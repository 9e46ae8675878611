// Call frames, for `caller`, `wantarray` and leaving subs.
import { growStack } from '../os/stack.ts';
import type { Code } from './code.ts';
import {
  type Counted,
  dispose,
  isOnlyTemporary,
  keepAllAlive,
  releaseTemporaries,
  renewed,
  renewTemporaries,
  retainContent,
  temporary,
} from './counted.ts';
import { passSafePoint } from './safe-points.ts';
import type { Slot } from './scalar.ts';
import { state } from './state.ts';
import type { PerlString } from './strings.ts';
import { Want } from './value.ts';
import { warnIf } from './warnings.ts';

/** What an `eval` frame runs: a block, a string, or a file for `require` or `do`. */
export interface Evaluation {
  readonly text: PerlString | undefined;
  readonly isRequire: boolean;
  /** False for `require`, which passes errors on, and so leaves `$^S` alone. */
  readonly catches: boolean;
  /** True round a destructor, whose errors become warnings and leave `$@` alone. */
  readonly keepsError?: boolean;
}

/** One level of the call stack. Each is used again by the next call at its depth, so keep none. */
export class Frame {
  readonly parent: Frame | undefined;
  readonly depth: number;
  child: Frame | undefined = undefined;
  /** Undefined in an `eval` frame. */
  code: Code | undefined = undefined;
  /** Meaningful only in an `eval` frame. */
  private running: Evaluation | undefined = undefined;
  /** The id of the caller's site. */
  site = 0;
  want: Want = Want.Void;

  constructor(parent: Frame | undefined) {
    this.parent = parent;
    this.depth = parent === undefined ? 1 : parent.depth + 1;
  }

  /** Undefined if the sub shares its caller's `@_`. */
  get args(): Slot[] | undefined {
    return argumentsByDepth[this.depth];
  }

  get evaluation(): Evaluation | undefined {
    return this.code === undefined ? this.running : undefined;
  }

  startEvaluation(evaluation: Evaluation): void {
    this.running = evaluation;
  }
}

const outermost = new Frame(undefined);
let argumentsByDepth: (Slot[] | undefined)[] = [undefined, undefined];

/** Call now and then: see `renewed`. */
export function renewStacks(): void {
  argumentsByDepth = renewed(argumentsByDepth);
  renewTemporaries();
}

function pushFrame(code: Code | undefined, args: Slot[] | undefined, want: Want): Frame {
  const parent = state.frame;
  const frame = parent === undefined ? outermost : (parent.child ?? addChild(parent));
  frame.code = code;
  frame.site = siteRegister;
  frame.want = want;
  argumentsByDepth[frame.depth] = args;
  return (state.frame = frame);
}

// The usual 8 MB stack is ample up to this depth, so most programs never pay for raising the limit.
const depthNeedingMoreStack = 200;
const deepRecursion = 100;

function addChild(parent: Frame): Frame {
  if (parent.depth >= depthNeedingMoreStack) growStack();
  argumentsByDepth.push(undefined);
  return (parent.child = new Frame(parent));
}

let pendingGoto: number | undefined;

function warnOfRecursion(code: Code): void {
  const which = code.name === '__ANON__' ? 'anonymous subroutine' : `subroutine "${code.fullName}"`;
  const caller = siteRegister;
  siteRegister = pendingGoto ?? caller;
  pendingGoto = undefined;
  warnIf('recursion', `Deep recursion on ${which}`);
  siteRegister = caller;
}

/** Call just before `goto &sub` enters a Perl sub. The `goto`, and not the caller, answers for deep recursion. */
export function noteGoto(target: Code, site: number): void {
  if (target.depth === deepRecursion - 1) pendingGoto = site;
}

function beforeRecursing(code: Code): void {
  if (code.depth === deepRecursion - 1) warnOfRecursion(code);
  passSafePoint();
}

export function enterSub(code: Code, args: Slot[] | undefined, want: Want): Frame {
  if (code.depth > 0) beforeRecursing(code);
  code.depth++;
  code.count++;
  return pushFrame(code, args, want);
}

export function leaveFrame(frame: Frame): void {
  state.frame = frame.parent;
  siteRegister = frame.site;
}

export function leaveSub(code: Code, frame: Frame): void {
  state.frame = frame.parent;
  siteRegister = frame.site;
  code.depth--;
  if (--code.count === 0) dispose(code);
}

export function enterEval(evaluation: Evaluation, want: Want): Frame {
  const frame = pushFrame(undefined, undefined, want);
  frame.startEvaluation(evaluation);
  return frame;
}

/**
 * Readies a result to outlive the scopes that are about to be left: the temporaries above `floor` go,
 * and what the result refers to becomes a temporary in their place.
 */
export function protectResult<Outcome extends Slot | Slot[]>(result: Outcome, floor: number): Outcome {
  if (typeof result === 'object') protectObject(result, floor);
  else if (temporariesRegister > floor) releaseTemporaries(floor);
  return result;
}

function protectObject(result: Counted | Slot[], floor: number): void {
  if (Array.isArray(result)) return protectList(result, floor);
  if (isOnlyTemporary(result, floor)) return;
  retainContent(result);
  if (temporariesRegister > floor) releaseTemporaries(floor);
  temporary(result);
}

function protectList(slots: Slot[], floor: number): void {
  if (temporariesRegister === floor) return keepAllAlive(slots);
  for (let index = 0; index < slots.length; index++) retainContent(slots[index]);
  releaseTemporaries(floor);
  for (let index = 0; index < slots.length; index++) temporary(slots[index]);
}
