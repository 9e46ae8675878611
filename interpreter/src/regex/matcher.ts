// A pattern made ready for one kind of subject: picks the engine, and finds where to start it.
import { state } from '../runtime/state.ts';
import { hasWideCharacters, nextOffset, type PerlString, textOf } from '../runtime/strings.ts';
import { internalBytes } from '../runtime/utf8.ts';
import { assemble, type Fidelity } from './assembler.ts';
import { Backtracker } from './backtracker.ts';
import type { Target } from './class-members.ts';
import { matchSoFar, withCodeBlocks } from './code-blocks.ts';
import { type Finder, finderFor } from './finders.ts';
import { type Program, unbounded } from './instructions.ts';
import { Match } from './match.ts';
import { NativeSearch } from './native-search.ts';
import { translateToNative } from './native.ts';
import { perlNodes } from './perl-nodes.ts';
import { hasMemberAt } from './primitives.ts';
import { largestCount } from './quantifiers.ts';
import type { Regex } from './regex.ts';
import { SearchPlan } from './search-plan.ts';
import { specialize } from './specialize.ts';
import { StartSearch } from './starts.ts';
import { Study } from './study.ts';
import { type Node, someNode } from './tree.ts';

const allowsNative = process.env.TSPERL_NATIVE_REGEX !== '0';

/** From this many units on, it pays to rule out a match before V8 tries every start. */
const longSubject = 200;

/** A code block may start a match of its own, so one engine is not enough. */
const idleEngines: Backtracker[] = [];

const isUnboundedLoop = (node: Node): boolean =>
  node.kind === 'repeat' && node.max === Infinity && node.form === 'general';

/** Under /l, whether any node could warn. With bytes on both sides, only those that follow Unicode's rules can. */
function mayWarn({ parsed, isCharacters }: Regex, { ceiling }: Target): boolean {
  const isWide = (node: Node): boolean => node.kind === 'literal' && hasWideCharacters(node.text);
  const followsUnicode = ({ watch }: Node): boolean => watch === 'boundary' || watch === 'extendedClass';
  return (
    ceiling > 0xff || isCharacters || someNode(parsed.tree, (node) => isWide(node) || followsUnicode(node))
  );
}

const nodesOf = ({ parsed }: Regex, target: Target): Node =>
  perlNodes(parsed.tree, { ...target, ceiling: Infinity, isUtf8: parsed.isUtf8 });

/** What perl's optimiser knows of the pattern. */
export const studyOf = (regex: Regex, target: Target, tree = nodesOf(regex, target)): Study =>
  new Study(tree, regex, () => nodesOf(regex, { ...target, unicodeRules: !target.unicodeRules }));

export class Matcher {
  readonly plan: SearchPlan;
  readonly finder: Finder | undefined;
  readonly native: NativeSearch | undefined;
  /** perl gives up on a complex loop after `largestCount` turns, and V8 does not. */
  private readonly longestNativeMatch: number;
  private readonly tree: Node;
  private readonly groupCount: number;
  private readonly isWide: boolean;
  private readonly isForCharacters: boolean;
  /** For a pattern whose failed attempts can be seen. */
  private readonly study: Study | undefined;
  private readonly fidelity: Fidelity;
  private assembled: Program | undefined = undefined;

  /** With `warnsOfLocale`, the nodes that are under /l give their warnings. */
  constructor(regex: Regex, target: Target, warnsOfLocale: boolean) {
    const { parsed, groupCount, isOneGroup } = regex;
    const isWatched = parsed.usesLocale
      ? warnsOfLocale && mayWarn(regex, target)
      : parsed.hasEndlessProperty && target.ceiling === Infinity;
    const isVisible = isWatched || parsed.showsSteps;
    const tree = (this.tree = isVisible ? nodesOf(regex, target) : specialize(parsed.tree, target));
    this.groupCount = groupCount;
    this.isWide = target.ceiling === Infinity;
    this.isForCharacters = target.ceiling > 0xff;
    this.plan = new SearchPlan(tree, target.ceiling);
    this.study = isVisible ? studyOf(regex, target, tree) : undefined;
    this.fidelity = !isVisible ? 'results' : isWatched ? 'watched' : 'steps';
    const isFast = allowsNative && !this.isWide && !isVisible;
    this.finder = isFast && (groupCount === 0 || isOneGroup) ? finderFor(tree) : undefined;
    const pattern = isFast && this.finder === undefined ? translateToNative(tree) : undefined;
    this.native = pattern && new NativeSearch(pattern, tree, this.plan);
    this.longestNativeMatch =
      pattern && parsed.hasLoops && someNode(tree, isUnboundedLoop) ? largestCount : unbounded;
  }

  get program(): Program {
    return (this.assembled ??= assemble(this.tree, this.groupCount, this.fidelity, this.isForCharacters));
  }

  /** V8 cannot be interrupted, and `alarm` is how programs put a limit on a match. */
  private get mustBeInterruptible(): boolean {
    return state.catchesAlarm && this.plan.maxLength === Infinity;
  }

  /** The first match from `from` on that ends no earlier than `minEnd`. \G matches at `position`. */
  search(
    regex: Regex,
    subject: PerlString,
    from: number,
    position: number,
    minEnd: number,
  ): Match | undefined {
    const { finder, native } = this;
    const text = typeof subject === 'string' ? subject : subject.text;
    const origin = this.plan.usesPosition ? position : from;
    if (finder !== undefined) {
      const start = finder.find(text, origin);
      if (start < 0) return undefined;
      if (finder.end >= minEnd) return new Match(regex, subject, start, finder.end, undefined, undefined);
    } else if (native !== undefined && !this.mustBeInterruptible) {
      const match = this.searchNatively(native, regex, subject, origin);
      if (match === undefined || (match !== null && match.end >= minEnd)) return match;
      if (match !== null && this.plan.maxLength === 0 && !this.plan.usesPosition)
        return from < text.length ? this.search(regex, subject, from + 1, position, minEnd) : undefined;
    }
    return this.backtrack(regex, subject, from, position, minEnd, false);
  }

  /** Null if the search must be left to our own engine. */
  private searchNatively(
    native: NativeSearch,
    regex: Regex,
    subject: PerlString,
    from: number,
  ): Match | undefined | null {
    const { plan, longestNativeMatch } = this;
    const text = textOf(subject);
    if (text.length - from > longSubject && !plan.usesPosition) {
      if (plan.impliedAnchor !== undefined) return null;
      from = Math.max(from, text.length - plan.distanceFromEnd);
      if (this.lacksRequiredText(text, from)) return undefined;
    }
    let texts: RegExpExecArray | null | undefined;
    try {
      texts = native.run(text, from);
    } catch {
      // V8 ran out of stack, or found the pattern too large.
      return null;
    }
    if (texts === null) return undefined;
    const match = new Match(regex, subject, native.start, native.end, texts, undefined);
    return match.end - from > longestNativeMatch && match.end - match.start > longestNativeMatch
      ? null
      : match;
  }

  /** An anchored pattern is not worth a scan of the whole text, unless it may itself take as long. */
  private lacksRequiredText(text: string, from: number): boolean {
    const { requiredText, requiredEnding, anchor, maxLength } = this.plan;
    if (requiredEnding !== '' && !text.endsWith(requiredEnding) && !text.endsWith(`${requiredEnding}\n`))
      return true;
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
    const engine = this.engineFor(subject, position, minEnd);
    const match = this.runEngine(engine, regex, subject, this.earliestStart(engine, from), onlyAtStart);
    engine.shrink();
    idleEngines.push(engine);
    return match;
  }

  private engineFor(subject: PerlString, position: number, minEnd: number): Backtracker {
    const { program } = this;
    const text = textOf(subject);
    const engine = idleEngines.pop() ?? new Backtracker();
    engine.prepare(program, text, this.isWide, position, minEnd);
    const followsPerl = this.fidelity !== 'results' && program.cacheRows > 0 && text.length < longSubject;
    engine.failures.reset(
      program.cacheRows,
      followsPerl ? internalBytes(subject).length : text.length,
      followsPerl,
    );
    return engine;
  }

  /** A match starts before `from` if there is text before its \G. */
  private earliestStart(engine: Backtracker, from: number): number {
    const { anchor, usesPosition, positionDistance } = this.plan;
    if (anchor === 'position') return engine.position;
    if (!usesPosition) return from;
    return positionDistance > from ? 0 : Math.max(0, engine.before(from, positionDistance));
  }

  private runEngine(
    engine: Backtracker,
    regex: Regex,
    subject: PerlString,
    from: number,
    onlyAtStart: boolean,
  ): Match | undefined {
    const { study } = this;
    const search = study && new StartSearch(study, engine, typeof subject !== 'string');
    const start = search ? search.firstStart(from) : this.firstStart(engine.text, from);
    if (start < 0) return undefined;
    if (study?.isOnlyText)
      return new Match(regex, subject, start, start + study.anchored!.text.length, undefined, undefined);
    const run = (): boolean => (search ? search.run(start) : this.scan(engine, start, onlyAtStart));
    const found = this.program.hasCode ? withCodeBlocks(regex, subject, engine, run) : run();
    if (engine.verbs.areUsed) engine.verbs.report(found);
    return found ? matchSoFar(regex, subject, engine, engine.registers) : undefined;
  }

  /** -1 if a match is ruled out. */
  private firstStart(text: string, from: number): number {
    const start = Math.max(from, text.length - this.plan.distanceFromEnd);
    return text.length - start < this.plan.minLength || this.lacksRequiredText(text, start) ? -1 : start;
  }

  private scan(engine: Backtracker, from: number, onlyAtStart: boolean): boolean {
    const { anchor, impliedAnchor, minLength } = this.plan;
    const { beginning } = this.program;
    const { text, verbs } = engine;
    if (onlyAtStart || anchor === 'start' || anchor === 'position') return engine.attempt(from);
    const byLine = anchor === 'lineStart' || (impliedAnchor === 'lineStart' && engine.minEnd <= from);
    for (let start = from; start <= text.length - minLength;) {
      if (beginning === undefined || hasMemberAt(beginning, text, start)) {
        if (engine.attempt(start)) return true;
        if (impliedAnchor === 'start' && engine.minEnd <= from) return false;
      }
      start = Math.max(
        verbs.nextStart,
        byLine ? text.indexOf('\n', start) + 1 || text.length + 1 : nextOffset(text, start),
      );
    }
    return false;
  }
}
