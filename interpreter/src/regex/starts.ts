// Tries a pattern at just the places where perl would. That matters when an attempt which fails leaves a
// trace: a verb can rule out later starts, and /l can warn.
import { countCharacters, nextOffset, previousOffset } from '../runtime/strings.ts';
import { encodeUtf8 } from '../runtime/utf8.ts';
import type { Backtracker } from './backtracker.ts';
import { ClassSearch } from './class-search.ts';
import { type Landmark, weightOf } from './landmarks.ts';
import type { Study } from './study.ts';
import type { Node } from './tree.ts';

export class StartSearch {
  private readonly text: string;

  constructor(
    private readonly study: Study,
    private readonly engine: Backtracker,
    private readonly isCharacters: boolean,
  ) {
    this.text = engine.text;
  }

  /** -1 if a match is ruled out. */
  firstStart(from: number): number {
    const start = this.hasBytes(from, this.study.minLength) ? this.guess(from) : -1;
    return start >= 0 && this.hasBytes(start, this.study.minLength) ? start : -1;
  }

  /** perl often compares a number of characters with the bytes that are left. */
  private hasBytes(from: number, count: number): boolean {
    return count < Infinity && this.byteLength(this.text.slice(from, from + count)) >= count;
  }

  run(start: number): boolean {
    const { text } = this;
    const { anchored, floating, startClass } = this.study;
    if (this.isAnchored) return this.engine.attempt(start);
    if (this.isByLine) return this.tryLines(start);
    if (anchored?.min === 0 && this.study.skipsRuns)
      return this.tryRuns(start, anchored.text.slice(0, nextOffset(anchored.text, 0)));
    const landmark = anchored ?? (floating && this.hasBytes(start, floating.max + 1) ? floating : undefined);
    if (landmark) return this.tryNear(start, landmark);
    if (startClass === undefined) return this.tryEach(start, Math.max(start, this.lastStart));
    const isText = startClass.kind === 'alternation' || startClass.caseless !== undefined;
    const end = isText ? text.length : this.hop(text.length, Math.min(1 - this.study.minLength, 0));
    return this.findClass(startClass, start, end, (at) => this.engine.attempt(at));
  }

  private get isAnchored(): boolean {
    return this.study.anchor === 'start' || this.study.anchor === 'position';
  }

  private get isByLine(): boolean {
    return this.study.anchor === 'lineStart';
  }

  /** perl works out in characters how much of the end it need not try, and then takes off as many bytes. */
  private get lastStart(): number {
    const { text } = this;
    const { floating } = this.study;
    const found =
      floating && !floating.end
        ? text.lastIndexOf(floating.text)
        : text.length - (floating?.text.length ?? 0);
    const tail = floating ? this.byteLength(text.slice(found)) + floating.min : 0;
    let spared = tail < this.study.minLength ? this.study.minLength - 1 : tail;
    let last = text.length;
    for (let previous; last > 0; last = previous) {
      previous = previousOffset(text, last);
      if ((spared -= this.byteLength(text.slice(previous, last))) < 0) break;
    }
    return last;
  }

  private byteLength(text: string): number {
    return (this.isCharacters ? encodeUtf8(text) : text).length;
  }

  /** The offset `count` characters away, or the end that comes first. */
  private hop(offset: number, count: number): number {
    const { text } = this;
    if (!this.engine.isWide || Math.abs(count) >= text.length)
      return Math.max(0, Math.min(offset + count, text.length));
    for (; count > 0 && offset < text.length; count--) offset = nextOffset(text, offset);
    for (; count < 0 && offset > 0; count++) offset = previousOffset(text, offset);
    return offset;
  }

  private after(start: number): number {
    return Math.max(this.engine.verbs.nextStart, nextOffset(this.text, start));
  }

  /** Where the landmark of a match from `start` could first be, or -1. */
  private find({ text: wanted, min, end }: Landmark, start: number): number {
    const { text } = this;
    if (start + min > text.length) return -1;
    const from = this.hop(start, min);
    if (end === undefined) return text.indexOf(wanted, from);
    const beforeNewline = text.indexOf(
      `${wanted}\n`,
      end === 'line' ? from : Math.max(from, text.length - wanted.length - 1),
    );
    if (beforeNewline >= 0) return beforeNewline;
    return text.endsWith(wanted) && text.length - wanted.length >= from ? text.length - wanted.length : -1;
  }

  /** The weightier landmark must also leave room for the rest of the shortest match. */
  private leavesRoom({ text, min, end }: Landmark, found: number): boolean {
    const rest = this.study.minLength - min - countCharacters(text);
    return (
      end !== undefined || rest <= 0 || this.engine.before(this.text.length, rest) >= found + text.length
    );
  }

  /** The first start that agrees with the landmarks and with the class, or -1. */
  private guess(from: number): number {
    const { anchored, floating, startClass, anchor, isImplicit } = this.study;
    const landmarks = [anchored, floating].filter((each) => each !== undefined);
    if (landmarks.length === 0) return from;
    if (anchor === 'start' && !isImplicit && from > 0) return -1;
    const checked = weightOf(anchored) > weightOf(floating) ? 0 : landmarks.length - 1;
    for (let start = from; start <= this.text.length && (start === from || !this.isAnchored);) {
      const found = landmarks.map((each) => this.find(each, start));
      if (found.includes(-1) || !this.leavesRoom(landmarks[checked], found[checked])) return -1;
      let earliest = Math.max(start, ...landmarks.map(({ max }, index) => this.hop(found[index], -max)));
      if (this.isByLine && !isImplicit && earliest > 0)
        earliest = this.text.indexOf('\n', earliest - 1) + 1 || Infinity;
      const isSettled = this.isAnchored && landmarks[checked] === anchored;
      if (earliest > start) start = earliest;
      else if (startClass === undefined || startClass.kind === 'alternation' || isSettled) return start;
      else {
        const latest =
          anchored || (this.isByLine && !isImplicit) ? start : this.hop(found[0], -floating!.min);
        const length = startClass.caseless ? countCharacters(startClass.caseless.text) : 1;
        if (this.findClass(startClass, start, this.hop(latest, length), () => true)) return start;
        start = nextOffset(this.text, latest);
      }
    }
    return -1;
  }

  private tryEach(start: number, last: number): boolean {
    for (; start <= last; start = this.after(start)) if (this.engine.attempt(start)) return true;
    return false;
  }

  private tryLines(start: number): boolean {
    while (start >= 0 && !this.engine.attempt(start)) {
      const next = this.text.indexOf('\n', this.after(start) - 1) + 1;
      start = next > 0 ? this.guess(next) : -1;
    }
    return start >= 0;
  }

  private tryRuns(start: number, character: string): boolean {
    const { text } = this;
    while ((start = text.indexOf(character, start)) >= 0) {
      if (this.engine.attempt(start)) return true;
      while (text.startsWith(character, start)) start += character.length;
    }
    return false;
  }

  private tryNear(start: number, landmark: Landmark): boolean {
    for (let found; (found = this.find(landmark, start)) >= 0;) {
      const last = this.hop(found, -landmark.min);
      if (this.tryEach(Math.max(start, this.hop(found, -landmark.max)), last)) return true;
      start = this.after(Math.max(start, last));
    }
    return false;
  }

  private findClass(node: Node, start: number, end: number, accept: (start: number) => boolean): boolean {
    return new ClassSearch(this.engine, this.isCharacters, end, accept).find(
      node,
      start,
      this.study.skipsRuns,
    );
  }
}
