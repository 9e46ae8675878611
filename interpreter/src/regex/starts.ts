// Tries a pattern at just the places where perl would. That matters when an attempt which fails leaves a
// trace: a verb can rule out later starts, and /l can warn.
import { nextOffset, previousOffset } from '../runtime/strings.ts';
import { encodeUtf8 } from '../runtime/utf8.ts';
import type { Backtracker } from './backtracker.ts';
import { ClassSearch, storedLength } from './class-search.ts';
import { type Landmark, lengthOf } from './landmarks.ts';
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
    // Where there are enough bytes for what comes before a bare `$`, perl tries once, however few the characters.
    if (landmark?.text === '' && start + landmark.min > text.length) return this.engine.attempt(start);
    if (landmark) return this.tryNear(start, landmark);
    if (startClass === undefined) {
      const { lastStart } = this;
      return lastStart >= 0 && this.tryEach(start, Math.max(start, lastStart));
    }
    const isText = startClass.kind === 'alternation' || startClass.caseless !== undefined;
    const end = isText ? text.length : this.hop(text.length, Math.min(1 - this.study.minLength, 0));
    return this.findClass(startClass, start, end, (at) => this.engine.attempt(at));
  }

  private get isAnchored(): boolean {
    return this.study.anchor === 'start' || this.study.anchor === 'position';
  }

  /** The checked landmark can be in only one place. */
  private get isInPlace(): boolean {
    const { isImplicit, checked } = this.study;
    return this.isAnchored && !isImplicit && checked?.min === checked?.max;
  }

  private get isByLine(): boolean {
    return this.study.anchor === 'lineStart';
  }

  /** perl works out in characters how much of the end it need not try, and then takes off as many bytes. -1 if it tries nothing. */
  private get lastStart(): number {
    const { text } = this;
    const { floating } = this.study;
    if (floating?.end === 'string' && this.find({ ...floating, min: 0 }, 0) < 0) return -1;
    const tail = floating ? this.byteLength(text.slice(this.lastPlaceOf(floating))) + floating.min : 0;
    let spared = tail < this.study.minLength ? this.study.minLength - 1 : tail;
    let last = text.length;
    for (let previous; last > 0; last = previous) {
      previous = previousOffset(text, last);
      if ((spared -= this.byteLength(text.slice(previous, last))) < 0) break;
    }
    return last;
  }

  private lastPlaceOf({ text: wanted, end }: Landmark): number {
    const { text } = this;
    return end === 'line' ? text.length - wanted.length : text.lastIndexOf(wanted);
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

  /** Where the landmark of a match from `start` could first be, or -1. */
  private find({ text: wanted, min, end }: Landmark, start: number, text = this.text): number {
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

  /**
   * The part of the text that can hold the landmark of a match that starts by `latest`. A `$` in the landmark is
   * taken to match at the end of that.
   */
  private roomFor(landmark: Landmark, latest: number): string {
    const end = this.hop(
      this.text.length,
      Math.min(0, landmark.min + lengthOf(landmark) - this.study.minLength),
    );
    return this.text.slice(0, Math.min(end, this.hop(latest, landmark.max + lengthOf(landmark))));
  }

  /** The first start that agrees with the landmarks and with the class, or -1. */
  private guess(from: number): number {
    const { checked, anchor, isImplicit } = this.study;
    if (checked === undefined) return from;
    if (anchor === 'start' && !isImplicit && from > 0) return -1;
    const room = this.isInPlace
      ? this.text
      : this.roomFor(checked, this.isAnchored && !isImplicit ? from : this.text.length);
    // In its one place, perl does not look for the end of a line after the text.
    const sought = this.isInPlace && checked.end === 'line' ? { ...checked, end: undefined } : checked;
    for (let start = from; start <= this.text.length && (start === from || !this.isAnchored);) {
      const found = this.find(sought, start, room);
      if (found < 0) return -1;
      const next = this.nextCandidate(start, checked, found);
      if (next === start) return start;
      start = next;
    }
    return -1;
  }

  /** `start`, if it suits the checked landmark at `found` and all else that is known. Otherwise a later one. */
  private nextCandidate(start: number, checked: Landmark, found: number): number {
    const { text } = this;
    const { anchored, floating, startClass, isImplicit } = this.study;
    const [earliest, latest] = [this.hop(found, -checked.max), this.hop(found, -checked.min)];
    if (earliest > start) return earliest;
    const other = this.isInPlace ? undefined : checked === anchored ? floating : anchored;
    const otherFound = other ? this.find(other, start, this.roomFor(other, latest)) : start;
    if (otherFound < 0) return nextOffset(text, latest);
    if (other && this.hop(otherFound, -other.max) > start) return this.hop(otherFound, -other.max);
    const startsLine = this.isByLine && !isImplicit;
    if (startsLine && start > 0 && text[start - 1] !== '\n') return text.indexOf('\n', start) + 1 || Infinity;
    if (startClass === undefined || startClass.kind === 'alternation') return start;
    const last = anchored || startsLine ? start : latest;
    const end = this.hop(last, startClass.caseless ? storedLength(startClass) : 1);
    return this.findClass(startClass, start, end, () => true) ? start : nextOffset(text, last);
  }

  private tryEach(start: number, last: number): boolean {
    for (; start <= last; start = this.engine.startAfter(start)) if (this.engine.attempt(start)) return true;
    return false;
  }

  private tryLines(start: number): boolean {
    while (start >= 0 && !this.engine.attempt(start)) {
      const next = this.text.indexOf('\n', this.engine.startAfter(start) - 1) + 1;
      start = next > 0 ? this.guess(next) : -1;
    }
    return start >= 0;
  }

  private tryRuns(start: number, character: string): boolean {
    const { text } = this;
    while (start < text.length && (start = text.indexOf(character, start)) >= 0) {
      if (this.engine.attempt(start)) return true;
      start = this.engine.startAfter(start);
      while (text.startsWith(character, start)) start += character.length;
    }
    return false;
  }

  /** A verb that skips ahead moves the search for the landmark, but not the first start that goes with it. */
  private tryNear(start: number, landmark: Landmark): boolean {
    for (let from = start, found; (found = this.find(landmark, from)) >= 0;) {
      const last = this.hop(found, -landmark.min);
      if (this.tryEach(Math.max(start, this.hop(found, -landmark.max)), last)) return true;
      start = nextOffset(this.text, Math.max(start, last));
      from = Math.max(start, this.engine.verbs.nextStart);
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
