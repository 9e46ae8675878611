// A pattern made ready for one kind of subject: picks the engine, and finds where to start it.
import { narrowestString, nextOffset, type PerlString, textOf } from '../runtime/strings.ts';
import { globNamed } from '../runtime/symbols.ts';
import { SearchPlan } from './analysis.ts';
import { assemble } from './assembler.ts';
import { Backtracker } from './backtracker.ts';
import { withCodeBlocks } from './code-blocks.ts';
import type { Program } from './instructions.ts';
import { Match } from './match.ts';
import { measure } from './measure.ts';
import { translateToNative } from './native.ts';
import { largestCount } from './parser.ts';
import { hasMemberAt } from './primitives.ts';
import type { Regex } from './regex.ts';
import { specialize, type Target } from './specialize.ts';
import { hasCaptures, type Node, someNode } from './tree.ts';

const allowsNative = process.env.TSPERL_NATIVE_REGEX !== '0';

/** From this many units on, it pays to rule out a match before V8 tries every start. */
const longSubject = 200;

/** A code block may start a match of its own, so one engine is not enough. */
const idleEngines: Backtracker[] = [];

function isComplexLoop(node: Node): boolean {
  if (node.kind !== 'repeat' || node.max < Infinity) return false;
  const body = node.body.kind === 'capture' ? node.body.body : node.body;
  const { min, max } = measure(body);
  return min !== max || hasCaptures(body);
}

export class Matcher {
  readonly plan: SearchPlan;
  /** The whole pattern, if it is plain text. */
  readonly literal: string | undefined;
  native: RegExp | undefined;
  /** perl gives up on a complex loop after `largestCount` turns, and V8 does not. */
  readonly longestNativeMatch: number;
  private readonly tree: Node;
  private readonly groupCount: number;
  private readonly isWide: boolean;
  private isStartWanted = false;
  private assembled: Program | undefined = undefined;

  constructor(parsed: Node, groupCount: number, target: Target) {
    const tree = (this.tree = specialize(parsed, target));
    this.groupCount = groupCount;
    this.isWide = target.ceiling === Infinity;
    this.plan = new SearchPlan(tree, target.ceiling);
    const isFast = allowsNative && !this.isWide;
    this.literal = isFast && tree.kind === 'text' ? tree.text : undefined;
    this.native = isFast && this.literal === undefined ? translateToNative(tree) : undefined;
    this.longestNativeMatch = this.native && someNode(tree, isComplexLoop) ? largestCount : Infinity;
  }

  get program(): Program {
    return (this.assembled ??= assemble(this.tree, this.groupCount));
  }

  /** The first match from `from` on that ends no earlier than `minEnd`. \G matches at `position`. */
  search(
    regex: Regex,
    subject: PerlString,
    from: number,
    position: number,
    minEnd: number,
  ): Match | undefined {
    const text = typeof subject === 'string' ? subject : subject.text;
    const { plan, native, literal } = this;
    if (literal !== undefined) {
      const start = text.indexOf(literal, from);
      return start < 0
        ? undefined
        : new Match(regex, subject, start, start + literal.length, undefined, undefined);
    }
    if (native === undefined) return this.backtrack(regex, subject, from, position, minEnd, false);
    if (plan.usesPosition) from = position;
    else if (text.length - from > longSubject) {
      if (plan.wildcard !== undefined) return this.backtrack(regex, subject, from, position, minEnd, false);
      from = Math.max(from, text.length - plan.distanceFromEnd);
      if (this.lacksRequiredText(text, from)) return undefined;
    }
    let match: Match | undefined;
    try {
      match = this.searchNatively(native, regex, subject, text, from);
    } catch {
      // V8 ran out of stack, or found the pattern too large.
      return this.backtrack(regex, subject, from, position, minEnd, false);
    }
    if (match === undefined) return undefined;
    if (match.end < minEnd && plan.maxLength === 0 && !plan.usesPosition) {
      return from < text.length ? this.search(regex, subject, from + 1, position, minEnd) : undefined;
    }
    const isTooLong =
      match.end - from > this.longestNativeMatch && match.end - match.start > this.longestNativeMatch;
    return match.end < minEnd || isTooLong
      ? this.backtrack(regex, subject, from, position, minEnd, false)
      : match;
  }

  private searchNatively(
    native: RegExp,
    regex: Regex,
    subject: PerlString,
    text: string,
    from: number,
  ): Match | undefined {
    native.lastIndex = from;
    if (this.groupCount === 0 && !this.isStartWanted) {
      const start = this.plan.usesPosition ? from : ~from;
      return native.test(text)
        ? new Match(regex, subject, start, native.lastIndex, undefined, undefined)
        : undefined;
    }
    const texts = native.exec(text);
    return texts === null
      ? undefined
      : new Match(regex, subject, texts.index, native.lastIndex, texts, undefined);
  }

  /** Where V8's match from `from` starts, which `test` does not tell. Once asked, later searches note it. */
  findStart(text: string, from: number): number {
    this.isStartWanted = true;
    this.native!.lastIndex = from;
    return this.native!.exec(text)!.index;
  }

  /** An anchored pattern is not worth a scan of the whole text, unless it may itself take as long. */
  private lacksRequiredText(text: string, from: number): boolean {
    const { requiredText, requiredEnding, anchor, maxLength } = this.plan;
    if (!text.endsWith(requiredEnding) && !text.endsWith(`${requiredEnding}\n`)) return true;
    if (requiredText === '' || anchor === 'position' || (anchor === 'start' && maxLength < Infinity))
      return false;
    return !text.includes(requiredText, from);
  }

  /** `search` on our own engine. With `onlyAtStart` no later start is tried. */
  backtrack(
    regex: Regex,
    subject: PerlString,
    from: number,
    position: number,
    minEnd: number,
    onlyAtStart: boolean,
  ): Match | undefined {
    const { program, plan } = this;
    const text = textOf(subject);
    const engine = idleEngines.pop() ?? new Backtracker();
    engine.text = text;
    engine.isWide = this.isWide;
    engine.position = position;
    engine.minEnd = minEnd;
    engine.activation = engine.blocks = undefined;
    engine.load(program);
    engine.failures.reset(program.cacheRows, text.length);
    engine.verbs.reset(program.hasVerbs);
    if (plan.anchor === 'position') from = position;
    else if (plan.usesPosition)
      from = plan.positionDistance > from ? 0 : Math.max(0, engine.before(from, plan.positionDistance));
    from = Math.max(from, text.length - plan.distanceFromEnd);
    const isPossible = text.length - from >= plan.minLength && !this.lacksRequiredText(text, from);
    const found =
      isPossible &&
      (program.hasCode
        ? withCodeBlocks(regex, subject, engine, () => this.scan(engine, from, onlyAtStart))
        : this.scan(engine, from, onlyAtStart));
    if (isPossible && engine.verbs.areUsed) reportVerbs(engine, found);
    const match = found ? matchSoFar(regex, subject, engine, engine.registers) : undefined;
    engine.shrink();
    idleEngines.push(engine);
    return match;
  }

  private scan(engine: Backtracker, from: number, onlyAtStart: boolean): boolean {
    const { anchor, wildcard, minLength } = this.plan;
    const { beginning } = this.program;
    const { text, verbs } = engine;
    if (onlyAtStart || anchor === 'start' || anchor === 'position') return engine.attempt(from);
    const byLine = anchor === 'lineStart' || (wildcard === 'line' && engine.minEnd <= from);
    for (let start = from; start <= text.length - minLength;) {
      if (beginning === undefined || hasMemberAt(beginning, text, start)) {
        if (engine.attempt(start)) return true;
        if (wildcard === 'text' && engine.minEnd <= from) return false;
        verbs.abandoning = undefined;
      }
      start = Math.max(
        verbs.nextStart,
        byLine ? text.indexOf('\n', start) + 1 || text.length + 1 : nextOffset(text, start),
      );
    }
    return false;
  }
}

/** The match up to where the engine has got. It keeps `registers`. */
export function matchSoFar(
  regex: Regex,
  subject: PerlString,
  engine: Backtracker,
  registers: number[],
): Match {
  registers[2] = engine.parens;
  return new Match(regex, subject, engine.start, engine.offset, undefined, registers);
}

function reportVerbs({ verbs }: Backtracker, found: boolean): void {
  const name = found ? verbs.passedName : verbs.failedName;
  const report = name === undefined ? true : narrowestString(name);
  globNamed('main::REGMARK').scalar.set(found && report);
  globNamed('main::REGERROR').scalar.set(!found && report);
}
