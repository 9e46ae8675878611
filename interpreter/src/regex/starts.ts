// Tries a pattern at just the places where perl would. That matters when an attempt which fails leaves a
// trace: a verb can rule out later starts, and /l can warn.
import { countCharacters, nextOffset, previousOffset } from '../runtime/strings.ts';
import { encodeUtf8 } from '../runtime/utf8.ts';
import { beginningOf, type SearchPlan, spineOf } from './analysis.ts';
import type { Backtracker } from './backtracker.ts';
import { characterSet, Instruction, Op } from './instructions.ts';
import { warnOfCharacters, warnOfRule } from './locale-warnings.ts';
import { hasMemberAt, matchPrimitive } from './primitives.ts';
import { type Landmark, type Study, weightOf } from './study.ts';
import type { Node, NodeOf } from './tree.ts';

const isBoundary = ({ kind }: Node): boolean => kind === 'boundary' || kind === 'wordBoundary';

export class StartSearch {
  private readonly text: string;

  constructor(
    private readonly study: Study,
    private readonly plan: SearchPlan,
    private readonly engine: Backtracker,
    private readonly isCharacters: boolean,
  ) {
    this.text = engine.text;
  }

  /** -1 if a match is ruled out. */
  firstStart(from: number): number {
    const { minLength } = this.plan;
    const rest = this.text.slice(from, from + minLength);
    // perl compares the least number of characters with the bytes that are left.
    return this.byteLength(rest) < minLength ? -1 : this.guess(from);
  }

  run(start: number): boolean {
    const { plan, text } = this;
    const { anchored, floating, startClass } = this.study;
    if (this.isAnchored) return this.attempt(start);
    if (this.isByLine) return this.tryLines(start);
    if (anchored?.min === 0 && this.study.skipsRuns)
      return this.tryRuns(start, anchored.text.slice(0, nextOffset(anchored.text, 0)));
    const landmark = anchored ?? (floating && floating.max < text.length - start ? floating : undefined);
    if (landmark) return this.tryNear(start, landmark);
    if (startClass === undefined) return this.tryEach(start, Math.max(start, this.lastStart));
    const isText = startClass.kind === 'alternation' || startClass.watch?.kind === 'caseless';
    const end = isText ? text.length : this.hop(text.length, Math.min(1 - plan.minLength, 0));
    return this.findClass(startClass, start, end, (at) => this.attempt(at));
  }

  private get isAnchored(): boolean {
    return this.plan.anchor === 'start' || this.plan.anchor === 'position' || this.plan.wildcard === 'text';
  }

  private get isByLine(): boolean {
    return this.plan.anchor === 'lineStart' || this.plan.wildcard === 'line';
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
    let spared = tail < this.plan.minLength ? this.plan.minLength - 1 : tail;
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

  private attempt(start: number): boolean {
    this.engine.verbs.abandoning = undefined;
    return this.engine.attempt(start);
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

  /** The first start that agrees with the landmarks and with the class, or -1. */
  private guess(from: number): number {
    const { anchored, floating, startClass } = this.study;
    const landmarks = [anchored, floating].filter((each) => each !== undefined);
    // A lone `$` is looked for only as the attempts are made.
    if (landmarks.every(({ text }) => text === '')) return from;
    for (let start = from; start <= this.text.length && (start === from || !this.isAnchored);) {
      const found = landmarks.map((each) => this.find(each, start));
      if (found.includes(-1)) return -1;
      let earliest = Math.max(start, ...landmarks.map(({ max }, index) => this.hop(found[index], -max)));
      if (this.plan.anchor === 'lineStart' && earliest > 0)
        earliest = this.text.indexOf('\n', earliest - 1) + 1 || Infinity;
      const isSettled = this.isAnchored && weightOf(anchored) > weightOf(floating);
      if (earliest > start) start = earliest;
      else if (startClass === undefined || startClass.kind === 'alternation' || isSettled) return start;
      else {
        const latest = anchored || this.isByLine ? start : this.hop(found[0], -floating!.min);
        if (this.findClass(startClass, start, this.hop(latest, 1), () => true)) return start;
        start = nextOffset(this.text, latest);
      }
    }
    return -1;
  }

  private tryEach(start: number, last: number): boolean {
    for (; start <= last; start = this.after(start)) if (this.attempt(start)) return true;
    return false;
  }

  private tryLines(start: number): boolean {
    while (start >= 0 && !this.attempt(start)) {
      const next = this.text.indexOf('\n', this.after(start) - 1) + 1;
      start = next > 0 ? this.guess(next) : -1;
    }
    return start >= 0;
  }

  private tryRuns(start: number, character: string): boolean {
    const { text } = this;
    while ((start = text.indexOf(character, start)) >= 0) {
      if (this.attempt(start)) return true;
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

  /** Offers each place before `end` at which the node matches, until one is accepted. */
  private findClass(node: Node, start: number, end: number, accept: (start: number) => boolean): boolean {
    if (node.watch) warnOfRule(node.watch);
    // A boundary is tried at the start of the string unseen.
    const isOffered = (at: number): boolean =>
      (node.kind === 'boundary' && at === 0) || this.matchesAt(node, at);
    const last = isBoundary(node) ? end : end - 1;
    const skipsRuns = this.study.skipsRuns && node.kind === 'set' && node.watch?.kind !== 'caseless';
    if (node.kind === 'boundary' && start === end && start > 0) return false;
    for (let isInRun = false; start <= last; start = this.after(start)) {
      const matches = isOffered(start);
      if (matches && !isInRun && accept(start)) return true;
      isInRun = matches && skipsRuns;
    }
    return false;
  }

  private matchesAt(node: Node, offset: number): boolean {
    const { text } = this;
    if (node.kind === 'alternation')
      return node.branches.some((branch) =>
        text.startsWith((spineOf(branch)[0] as NodeOf<'text'>).text, offset),
      );
    if (node.watch?.kind === 'caseless') {
      const shortest = Math.ceil(countCharacters(node.watch.text) / 3);
      return this.hop(text.length, -shortest) >= offset && warnOfCharacters(node.watch, text, offset);
    }
    if (node.watch) warnOfCharacters(node.watch, text, offset);
    if (!isBoundary(node))
      return hasMemberAt(characterSet(node.kind === 'set' ? node.set : beginningOf(node).set), text, offset);
    const instruction = new Instruction(Op.Primitive, node);
    if (node.kind === 'wordBoundary') instruction.set = characterSet(beginningOf(node.word).set);
    return matchPrimitive(instruction, { text, offset, position: 0, registers: [] }) >= 0;
  }
}
