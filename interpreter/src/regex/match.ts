// A successful match. It works out no more than it is asked for.
import { Scalar } from '../runtime/scalar.ts';
import { Special } from '../runtime/special.ts';
import { type LastMatch, state } from '../runtime/state.ts';
import { CharacterString, type PerlString, textOf } from '../runtime/strings.ts';
import { registersPerGroup } from './instructions.ts';
import type { Regex } from './regex.ts';

/** Offsets count units of the subject's text. */
export class Match implements LastMatch {
  readonly regex: Regex;
  readonly subject: PerlString;
  readonly end: number;
  /** Negative while only V8 knows it: then it is `~` of where the search began. */
  private knownStart: number;
  /** The groups' texts, if V8 made the match and has given them. */
  private texts: RegExpExecArray | undefined;
  /** The engine's registers, with its `parens` in the third. */
  private registers: readonly number[] | undefined;

  constructor(
    regex: Regex,
    subject: PerlString,
    start: number,
    end: number,
    texts: RegExpExecArray | undefined,
    registers: readonly number[] | undefined,
  ) {
    this.regex = regex;
    this.subject = subject;
    this.end = end;
    this.knownStart = start;
    this.texts = texts;
    this.registers = registers;
  }

  get isMatch(): true {
    return true;
  }

  get start(): number {
    if (this.knownStart < 0) this.askForTexts();
    return this.knownStart;
  }

  private askForTexts(): void {
    const { regex, subject, knownStart } = this;
    this.texts = regex
      .matcherFor(subject)
      .native!.textsFrom(textOf(subject), knownStart < 0 ? ~knownStart : knownStart);
    this.knownStart = this.texts.index;
  }

  get isEmpty(): boolean {
    return (
      (this.knownStart >= 0 || this.regex.matcherFor(this.subject).plan.minLength === 0) &&
      this.start === this.end
    );
  }

  /** V8's way of giving offsets slows every match, so the few that need them are run again on our engine. */
  private details(): readonly number[] {
    const { regex, subject } = this;
    if (regex.groupCount === 0) return [0, 0, 0];
    return (this.registers ??= regex
      .matcherFor(subject)
      .backtrack(regex, subject, this.start, this.start, 0, true)!.registers!);
  }

  get highestGroup(): number {
    if (this.registers !== undefined) return this.registers[2] >> 16;
    let group = this.regex.groupCount;
    while (group > 0 && this.group(group) === undefined) group--;
    return group;
  }

  get lastClosedGroup(): number {
    return this.details()[2] & 0xffff;
  }

  /** Where a group starts (`side` 0) or ends (`side` 1); -1 if it is unset. */
  offset(group: number, side: 0 | 1): number {
    if (group === 0) return side === 0 ? this.start : this.end;
    if (group > this.regex.groupCount) return -1;
    const registers = this.details();
    return registers[group * registersPerGroup + 1] < 0 ? -1 : registers[group * registersPerGroup + side];
  }

  slice(start: number, end?: number): PerlString {
    const { subject } = this;
    return typeof subject === 'string'
      ? subject.slice(start, end)
      : new CharacterString(subject.text.slice(start, end));
  }

  group(group: number): PerlString | undefined {
    if (this.texts === undefined && this.registers === undefined) {
      if (group > this.regex.groupCount) return undefined;
      if (group === 0 || this.regex.isOneGroup) return this.slice(this.start, this.end);
      this.askForTexts();
    }
    if (this.texts !== undefined) {
      const text = this.texts[group];
      return text === undefined || typeof this.subject === 'string' ? text : new CharacterString(text);
    }
    const end = this.offset(group, 1);
    // A \K that was not taken back can put the start after the end.
    return end < 0 || this.offset(group, 0) > end ? undefined : this.slice(this.offset(group, 0), end);
  }

  /** The first group of this name that is set. */
  named(name: string): PerlString | undefined {
    for (const group of this.regex.names.get(name) ?? []) {
      const text = this.group(group);
      if (text !== undefined) return text;
    }
    return undefined;
  }

  /** An offset in characters. */
  indexOf(offset: number): number {
    return typeof this.subject === 'string' ? offset : this.subject.characterIndex(offset);
  }
}

/** The target's `pos` as an offset in `subject`; 0 if it has none. */
export function positionIn(subject: PerlString, target: Scalar | undefined): number {
  const held = target?.value;
  if (!(held instanceof Special) || held.position <= 0) return 0;
  const index = Math.min(held.position, subject.length);
  return typeof subject === 'string' ? index : subject.unitOffset(index);
}

export const lastMatch = (): Match | undefined => state.lastMatch as Match | undefined;
