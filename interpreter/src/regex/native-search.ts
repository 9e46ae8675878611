// Runs a pattern on V8's engine, and learns from its use which work is worth doing.
import { leadingRun, requiredBeginning } from './analysis.ts';
import { characterSet, type CharacterSet } from './instructions.ts';
import { setSource } from './native.ts';
import type { SearchPlan } from './search-plan.ts';
import type { Node } from './tree.ts';

/** After this many searches, a pattern is worth compiling in a second form. */
const searchesBeforeTuning = 300;
const mostCredit = 1000;

export class NativeSearch {
  /** Where the match just found starts; `~` of where the search began if that is not known. */
  start = 0;
  end = 0;
  /** Whether a match has been asked for what only `exec` gives, which takes twice as long as `test`. */
  private wantsTexts = false;
  private readonly pattern: RegExp;
  private readonly tree: Node;
  private readonly plan: SearchPlan;
  /** For an anchored pattern, what must stand at the anchor. */
  private readonly first: CharacterSet | undefined;
  /** Looking for the required text first goes on for as long as it saves enough searches. */
  private credit: number;
  private searches = 0;
  /** The pattern, made to start only where its leading run does. */
  private tuned: { readonly pattern: RegExp; readonly run: CharacterSet } | undefined = undefined;

  constructor(pattern: RegExp, tree: Node, plan: SearchPlan) {
    const isAnchored = plan.anchor === 'start' || plan.anchor === 'position';
    const first = isAnchored ? requiredBeginning(tree) : undefined;
    this.pattern = pattern;
    this.tree = tree;
    this.plan = plan;
    this.first = first && characterSet(first);
    this.credit = isAnchored || plan.requiredText === '' ? 0 : 100;
  }

  /** Null if there is no match. Otherwise the groups' texts, or undefined if they were not worked out. */
  run(text: string, from: number): RegExpExecArray | null | undefined {
    if (this.isRuledOut(text, from)) return null;
    // V8 compiles a pattern again for its second run, which one that is used once should be spared.
    const isFirst = this.searches === 0;
    const pattern = this.patternFor(text, from);
    pattern.lastIndex = from;
    if (this.wantsTexts || isFirst) {
      const texts = pattern.exec(text);
      if (texts !== null) this.start = texts.index;
      this.end = pattern.lastIndex;
      return texts;
    }
    if (!pattern.test(text)) return null;
    const { anchor, minLength, maxLength } = this.plan;
    const end = (this.end = pattern.lastIndex);
    this.start =
      anchor === 'start' || anchor === 'position' ? from : minLength === maxLength ? end - minLength : ~from;
    return undefined;
  }

  /** The texts of the match that a search from `from` found. From now on every search notes them. */
  textsFrom(text: string, from: number): RegExpExecArray {
    this.wantsTexts = true;
    this.pattern.lastIndex = from;
    return this.pattern.exec(text)!;
  }

  private isRuledOut(text: string, from: number): boolean {
    if (this.first !== undefined) return from >= text.length || !this.first.has(text.charCodeAt(from));
    if (this.credit === 0) return false;
    const isMissing = text.indexOf(this.plan.requiredText, from) < 0;
    this.credit = isMissing ? Math.min(this.credit + 2, mostCredit) : this.credit - 1;
    return isMissing;
  }

  private patternFor(text: string, from: number): RegExp {
    const { tuned } = this;
    if (tuned !== undefined)
      return from > 0 && tuned.run.has(text.charCodeAt(from - 1)) ? this.pattern : tuned.pattern;
    if (
      this.searches <= searchesBeforeTuning &&
      (this.searches += 1 + (text.length >> 6)) > searchesBeforeTuning
    ) {
      const run = leadingRun(this.tree);
      const source = run && `(?<!${setSource(run)})${this.pattern.source}`;
      this.tuned = run && { pattern: new RegExp(source!, 'g'), run: characterSet(run) };
      return this.patternFor(text, from);
    }
    return this.pattern;
  }
}
