// The simplest patterns, found with no engine at all: plain text, and a run of one class such as `\s+`,
// `^\d+$` or `\G(\w+)`. Calling V8's engine costs more than most such searches do.
import { beginningOf, isAnchor, isOneCharacter, spineOf } from './analysis.ts';
import { characterSet, type CharacterSet, unbounded } from './instructions.ts';
import { setSource } from './native.ts';
import type { Node } from './tree.ts';

export interface Finder {
  /** Where the first match from `from` on starts, or -1. For a pattern with \G, `from` is its place. */
  find(text: string, from: number): number;
  /** Where the match just found ends. */
  readonly end: number;
}

class TextFinder implements Finder {
  end = 0;
  private readonly wanted: string;

  constructor(wanted: string) {
    this.wanted = wanted;
  }

  find(text: string, from: number): number {
    const start = text.indexOf(this.wanted, from);
    this.end = start + this.wanted.length;
    return start;
  }
}

interface Run {
  readonly set: CharacterSet;
  readonly min: number;
  readonly max: number;
  readonly opening: 'start' | 'position' | undefined;
  readonly closing: 'end' | 'finalNewline' | undefined;
}

/** Past this many characters, V8 is quicker at finding the first member. */
const longestOwnScan = 24;
const newline = 0x0a;

class RunFinder implements Finder {
  end = 0;
  private readonly run: Run;
  private seeker: RegExp | undefined = undefined;

  constructor(run: Run) {
    this.run = run;
  }

  find(text: string, from: number): number {
    const { set, min, max, opening, closing } = this.run;
    if (opening === undefined && closing !== undefined) return this.findBackwards(text, from);
    if (opening === 'start' && from > 0) return -1;
    const start = opening === undefined && min > 0 ? this.firstMember(text, from) : from;
    if (start < 0) return -1;
    const limit = Math.min(text.length, start + max);
    let end = start;
    while (end < limit && set.has(text.charCodeAt(end))) end++;
    this.end = end;
    return end - start >= min && (closing === undefined || end >= this.earliestEnd(text)) ? start : -1;
  }

  private earliestEnd(text: string): number {
    const last = text.length - 1;
    return this.run.closing === 'finalNewline' && last >= 0 && text.charCodeAt(last) === newline
      ? last
      : last + 1;
  }

  private findBackwards(text: string, from: number): number {
    const { set, min } = this.run;
    const end = (this.end = set.has(newline) ? text.length : Math.max(from, this.earliestEnd(text)));
    let start = end;
    while (start > from && set.has(text.charCodeAt(start - 1))) start--;
    return end - start >= min ? start : -1;
  }

  private firstMember(text: string, from: number): number {
    const { set } = this.run;
    const limit = Math.min(text.length, from + longestOwnScan);
    for (let offset = from; offset < limit; offset++) if (set.has(text.charCodeAt(offset))) return offset;
    if (limit === text.length) return -1;
    const seeker = (this.seeker ??= new RegExp(setSource(set.members), 'g'));
    seeker.lastIndex = limit;
    return seeker.test(text) ? seeker.lastIndex - 1 : -1;
  }
}

function runOf(spine: Node[]): Run | undefined {
  const opening = (['start', 'position'] as const).find((anchor) => isAnchor(spine[0], anchor));
  const closing = (['end', 'finalNewline'] as const).find((anchor) => isAnchor(spine.at(-1), anchor));
  const middle = spine.slice(opening ? 1 : 0, closing ? -1 : undefined);
  if (middle.length !== 1) return undefined;
  const [node] = middle;
  const { body, min, max, lazy } =
    node.kind === 'repeat' ? node : { body: node, min: 1, max: 1, lazy: false };
  if (lazy || !isOneCharacter(body)) return undefined;
  // Otherwise the first member, or the last run, need not be where the match is.
  if (!opening && (closing ? max < Infinity : min > 1)) return undefined;
  return { set: characterSet(beginningOf(body).set), min, max: Math.min(max, unbounded), opening, closing };
}

/** For subjects with one unit to a character. The pattern's only group, if any, must be the whole match. */
export function finderFor(tree: Node): Finder | undefined {
  const spine = spineOf(tree);
  if (spine.length === 1 && spine[0].kind === 'text') return new TextFinder(spine[0].text);
  const run = runOf(spine);
  return run && new RunFinder(run);
}
