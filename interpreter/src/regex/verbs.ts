// The backtracking control verbs, and the marks behind $REGMARK and $REGERROR.
import { currentSite } from '../runtime/site.ts';
import { narrowestString } from '../runtime/strings.ts';
import { Frame, type Machine } from './machine.ts';
import type { NodeOf } from './tree.ts';

interface Mark {
  readonly name: string;
  readonly offset: number;
  /** The height of the stack when it was passed. */
  readonly top: number;
  readonly previous: Mark | undefined;
}

export class Verbs {
  /** Whether $REGMARK and $REGERROR are to be set. */
  areUsed = false;
  /** The name of the last verb passed. Only backtracking over a (*MARK) takes it back. */
  passedName: string | undefined = undefined;
  /** The name of the last verb that took part in a failure. */
  failedName: string | undefined = undefined;
  /** No attempt may start before this offset. */
  nextStart = 0;
  /** Which choices backtracking is passing over: all of them, or those before the next alternative. */
  abandoning: 'attempt' | 'branch' | undefined = undefined;
  private marks: Mark | undefined = undefined;
  private attemptStart = 0;

  reset(areUsed: boolean): void {
    this.areUsed = areUsed;
    this.passedName = this.failedName = this.abandoning = this.marks = undefined;
    this.nextStart = 0;
  }

  startAttempt(start: number): void {
    this.attemptStart = start;
    this.passedName = this.abandoning = this.marks = undefined;
  }

  get hasMarks(): boolean {
    return this.marks !== undefined;
  }

  /** (*SKIP:name) does not see the marks of an atomic group or an assertion that has ended. */
  forgetMarksFrom(top: number): void {
    while (this.marks !== undefined && this.marks.top >= top) this.marks = this.marks.previous;
  }

  /** Runs a verb going forwards, and says whether the match goes on. */
  pass({ verb, name }: NodeOf<'verb'>, machine: Machine): boolean {
    let skipTarget = machine.offset;
    if (verb === 'SKIP' && name !== undefined) {
      let mark = this.marks;
      while (mark && mark.name !== name) mark = mark.previous;
      if (!mark) return true;
      skipTarget = mark.offset;
    } else if (name !== undefined) this.remember(name, verb === 'MARK', machine);
    if (verb === 'THEN' && name === undefined) this.passedName = undefined;
    if (verb === 'COMMIT') this.nextStart = machine.text.length + 1;
    if (verb === 'FAIL') return false;
    if (verb !== 'MARK' && verb !== 'ACCEPT') machine.push(Frame.Verb, machine.counter, skipTarget, 0, 0);
    return true;
  }

  private remember(name: string, isMark: boolean, machine: Machine): void {
    const { marks } = this;
    const { offset, top } = machine;
    this.passedName = this.failedName = name;
    if (!isMark) return;
    machine.onBacktrack(() => {
      this.passedName = marks?.name;
      this.marks = marks;
    });
    this.marks = { name, offset, top, previous: marks };
  }

  /** Sets $REGMARK and $REGERROR once the search has ended. */
  report(found: boolean): void {
    const name = found ? this.passedName : this.failedName;
    const value = name === undefined ? true : narrowestString(name);
    const { stash } = currentSite();
    stash.glob('REGMARK').scalar.set(found && value);
    stash.glob('REGERROR').scalar.set(!found && value);
  }

  backtrackOver({ verb, name }: NodeOf<'verb'>, offset: number): void {
    this.abandoning = verb === 'THEN' ? 'branch' : 'attempt';
    if (verb === 'SKIP' && offset > this.attemptStart) this.nextStart = offset;
    this.failedName = name ?? this.failedName;
  }
}
