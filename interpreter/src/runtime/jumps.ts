// `next`, `last`, `redo` and `goto` that leave a sub or an `eval`, or whose label is computed.
import { Code } from './code.ts';
import { die } from './errors.ts';
import type { Slot } from './scalar.ts';
import { currentSite, type JumpTarget, siteWithId } from './site.ts';
import { state } from './state.ts';
import { type Result, Want } from './value.ts';
import { warnIf } from './warnings.ts';

export type Verb = 'next' | 'last' | 'redo' | 'goto' | 'break' | 'continue' | 'return';

/** A jump in flight. The innermost running instance of its target catches it. */
export class Jump {
  readonly verb: Verb;
  readonly target: JumpTarget;
  readonly label: string | undefined;

  constructor(verb: Verb, target: JumpTarget, label?: string) {
    this.verb = verb;
    this.target = target;
    this.label = label;
  }
}

/** The jump, if it is one that ends at `target`; anything else is thrown on. */
export function catchJump(thrown: unknown, target: JumpTarget): Jump {
  if (thrown instanceof Jump && thrown.target === target) return thrown;
  throw thrown;
}

/** The depth of the outermost frame that a jump may leave. */
let barrier = 0;

/** Calls a sub for the interpreter itself, as for `tie` or `sort`: `last` and `goto` cannot leave it. */
export function callApart(code: Code, args: Slot[], want: Want, body = code.body): Result {
  const outer = barrier;
  barrier = (state.frame?.depth ?? 0) + 1;
  try {
    return body.call(code, args, want);
  } finally {
    barrier = outer;
  }
}

function findTarget(verb: Verb, accepts: (target: JumpTarget) => boolean): JumpTarget | undefined {
  const warnOfExit = (what: string): void => {
    if (verb === 'next' || verb === 'last' || verb === 'redo')
      warnIf('exiting', `Exiting ${what} via ${verb}`);
  };
  let site = currentSite();
  for (let frame = state.frame; ; frame = frame.parent) {
    for (let target = site.targets; target !== undefined; target = target.outer) {
      if (accepts(target)) return target.isUnreachable ? undefined : target;
      if (target.kind === 'substitution') warnOfExit('substitution');
      if (target.kind !== 'barrier') continue;
      if (target.keyword) die(`Can't "${verb}" out of a "${target.keyword}" block`);
      if (verb === 'goto') die('Can\'t "goto" out of a pseudo block');
      return void warnOfExit('pseudo-block');
    }
    if (frame === undefined || frame.depth <= barrier || frame.code?.name === 'BEGIN') return undefined;
    warnOfExit(frame.code === undefined ? 'eval' : frame.code.isFormat ? 'format' : 'subroutine');
    site = siteWithId(frame.site);
  }
}

export function leaveLoop(verb: 'next' | 'last' | 'redo', label: string | undefined): never {
  const target = findTarget(
    verb,
    ({ kind, labels }) => kind === 'loop' && (label === undefined || labels.includes(label)),
  );
  if (target !== undefined) throw new Jump(verb, target);
  die(
    label === undefined ? `Can't "${verb}" outside a loop block` : `Label not found for "${verb} ${label}"`,
  );
}

export function goToLabel(label: string): never {
  if (label === '') die('goto must have label');
  const target = findTarget('goto', ({ kind, labels }) => kind === 'goto' && labels.includes(label));
  throw new Jump('goto', target ?? die(`Can't find label ${label}`), label);
}

/** `break`, `continue`, or the end of a `when` block, from a sub called inside a `given`. */
export function leaveTopic(verb: 'break' | 'continue', failure: string): never {
  const target = findTarget(verb, ({ kind }) => kind === (verb === 'break' ? 'topic' : 'when'));
  throw new Jump(verb, target ?? die(failure));
}
