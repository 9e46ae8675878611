// Call frames, for `caller`, `wantarray` and leaving subs.
import { growStack } from '../os/stack.ts';
import type { Code } from './code.ts';
import { keepAlive, release, releaseTemporaries, retain, temporary } from './counted.ts';
import type { Slot } from './scalar.ts';
import { state } from './state.ts';
import type { PerlString } from './strings.ts';
import type { Want } from './value.ts';
import { warnIf } from './warnings.ts';

/** What an `eval` frame runs: a block, a string, or a file for `require` or `do`. */
export interface Evaluation {
  readonly text: PerlString | undefined;
  readonly isRequire: boolean;
  /** False for `require`, which passes errors on, and so leaves `$^S` alone. */
  readonly catches: boolean;
}

export class Frame {
  readonly parent: Frame | undefined;
  /** Undefined in an `eval` frame. */
  readonly code: Code | undefined;
  /** The id of the caller's site. */
  readonly site: number;
  readonly want: Want;
  /** Undefined if the sub shares its caller's `@_`. */
  readonly args: Slot[] | undefined;
  readonly depth: number;

  constructor(code: Code | undefined, args: Slot[] | undefined, want: Want) {
    const parent = state.frame;
    this.parent = parent;
    this.code = code;
    this.site = state.site;
    this.want = want;
    this.args = args;
    this.depth = parent === undefined ? 1 : parent.depth + 1;
  }
}

export class EvalFrame extends Frame {
  readonly evaluation: Evaluation;

  constructor(evaluation: Evaluation, want: Want) {
    super(undefined, undefined, want);
    this.evaluation = evaluation;
  }
}

// The usual 8 MB stack is ample up to this depth, so most programs never pay for raising the limit.
const depthNeedingMoreStack = 200;
const deepRecursion = 100;

function noteDepth(code: Code, frame: Frame): void {
  if (frame.depth >= depthNeedingMoreStack) growStack();
  if (code.depth !== deepRecursion - 1) return;
  const which = code.name === '__ANON__' ? 'anonymous subroutine' : `subroutine "${code.fullName}"`;
  warnIf('recursion', `Deep recursion on ${which}`);
}

export function enterSub(code: Code, args: Slot[] | undefined, want: Want): Frame {
  const frame = new Frame(code, args, want);
  if (frame.depth >= deepRecursion) noteDepth(code, frame);
  code.depth++;
  code.count++;
  return (state.frame = frame);
}

export function leaveFrame(frame: Frame): void {
  state.frame = frame.parent;
  state.site = frame.site;
}

export function leaveSub(code: Code, frame: Frame): void {
  leaveFrame(frame);
  code.depth--;
  if (code.count > 1) code.count--;
  else release(code);
}

export function enterEval(evaluation: Evaluation, want: Want): Frame {
  const frame = new EvalFrame(evaluation, want);
  if (frame.depth >= depthNeedingMoreStack) growStack();
  return (state.frame = frame);
}

/**
 * Readies a result to outlive the scopes that are about to be left: the temporaries above `floor` go,
 * and what the result refers to becomes a temporary in their place.
 */
export function protectResult<Outcome extends Slot | Slot[]>(result: Outcome, floor: number): Outcome {
  if (typeof result !== 'object') {
    if (state.temporaries > floor) releaseTemporaries(floor);
  } else if (Array.isArray(result)) {
    protectList(result, floor);
  } else {
    retain(result as Slot);
    if (state.temporaries > floor) releaseTemporaries(floor);
    temporary(result as Slot);
  }
  return result;
}

function protectList(slots: Slot[], floor: number): void {
  if (state.temporaries === floor) {
    for (let index = 0; index < slots.length; index++) keepAlive(slots[index]);
    return;
  }
  slots.forEach(retain);
  releaseTemporaries(floor);
  slots.forEach(temporary);
}
