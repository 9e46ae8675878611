// The state of reading one pattern: where the parser is, what it has seen, and its complaints.
import { toInteger } from '../runtime/convert.ts';
import { controlName } from '../runtime/special-variables.ts';
import { nextOffset, type PerlString, textOf } from '../runtime/strings.ts';
import { findGlob } from '../runtime/symbols.ts';
import type { Category } from '../runtime/warnings.ts';
import type { PatternRules } from './folding.ts';
import type { Groups, Modifiers, Node, Watch } from './tree.ts';

export class PatternError {
  readonly message: string;
  /** What the pattern earned before the error. */
  warnings: readonly PatternWarning[] = [];

  constructor(message: string) {
    this.message = message;
  }
}

export interface PatternWarning {
  readonly category: Category;
  readonly message: string;
  readonly byDefault: boolean;
}

export interface ParseOptions {
  /** `use re 'strict'` */
  readonly strict: boolean;
  /** The package in which user-defined properties are looked for. */
  readonly packageName: string;
  /** Given where a code block starts, says where it ends. Blocks are asked for in order. */
  readonly findCodeEnd: (start: number) => number;
  /** The text of `\N{name}`, if that is not left to Unicode's names. */
  readonly translateName?: (name: string) => string | undefined;
  /** The pattern is the `…` of `\p{name=/…/}`. */
  readonly isWildcard?: boolean;
}

const patternSpace = /[\t-\r \x85\u200e\u200f\u2028\u2029]/;
const longestShown = 127;
const deepestNesting = 1000;
const nestingVariable = `main::${controlName('R')}E_COMPILE_RECURSION_LIMIT`;

export class Scanner {
  readonly source: string;
  readonly options: ParseOptions;
  offset = 0;
  modifiers: Modifiers;
  strict: boolean;
  /** The number of the last group opened, which a branch reset winds back. */
  lastGroup = 0;
  groupCount = 0;
  blockCount = 0;
  depth = 0;
  lookDepth = 0;
  /** The `depth` at which the `(?[ ])` that is being read began. */
  setDepth: number | undefined = undefined;
  isInScriptRun = false;
  readonly names = new Map<string, Groups>();
  /** What each recursion enters. */
  readonly calls: Groups[] = [];
  readonly warnings: PatternWarning[] = [];
  /** The furthest offset that a warning has pointed at. */
  lastWarned = -1;
  /** Something other than one character has a quantifier. */
  hasLoops = false;
  /** Checks that need the whole tree. */
  readonly finalChecks: ((root: Node) => void)[] = [];
  /** Those that must come first, because they fill in references to groups. */
  readonly referenceChecks: ((root: Node) => void)[] = [];
  /** perl reads a pattern again if it needs to know the number of groups beforehand. */
  isReadTwice = false;
  /** Something in the pattern turns /d into /u. */
  needsUnicode = false;
  /** perl then shows the `u` only if it had to read the pattern again. */
  showsUnicode = false;
  /** Something so far would mean another thing under /u. */
  dependsOnCharset = false;
  usesLocale: boolean;
  hasWideLiteral = false;
  /** perl holds the pattern as UTF-8: it came so, or a wide character has made perl start again. */
  isUtf8: boolean;
  /** How many of the warnings came before perl started again. */
  warningsBeforeWide = 0;
  /** The result depends on perl's very steps: as with a verb, an endless recursion, or a group in a negative assertion. */
  showsSteps = false;
  keepsCopy = false;
  /** Some property holds the code points beyond Unicode. */
  hasEndlessProperty = false;
  endsInComment = false;

  constructor(source: PerlString, modifiers: Modifiers, options: ParseOptions) {
    this.source = textOf(source);
    this.isUtf8 = typeof source !== 'string';
    this.options = options;
    this.modifiers = modifiers;
    this.strict = options.strict;
    this.usesLocale = modifiers.charset === 'l';
  }

  /** Inside `(?[ ])`, whose members must all be known at once. */
  get isInSet(): boolean {
    return this.setDepth !== undefined;
  }

  /** As far as the pattern has been read. */
  get patternRules(): PatternRules {
    return { rules: this.isUtf8 || this.needsUnicode ? 'u' : 'd', isCharacters: this.isUtf8 };
  }

  get atEnd(): boolean {
    return this.offset >= this.source.length;
  }

  /** The unit `ahead` of the next, or '' past the end. */
  peek(ahead = 0): string {
    return this.source.charAt(this.offset + ahead);
  }

  /** Whether the next unit is one of these. */
  sees(units: string): boolean {
    return !this.atEnd && units.includes(this.source[this.offset]);
  }

  /** Takes a whole character, or '' at the end. */
  next(): string {
    if (this.atEnd) return '';
    const start = this.offset;
    this.offset = nextOffset(this.source, start);
    return this.source.slice(start, this.offset);
  }

  eat(text: string): boolean {
    if (!this.source.startsWith(text, this.offset)) return false;
    this.offset += text.length;
    return true;
  }

  /** What the sticky `pattern` matches here. */
  look(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.source);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const found = this.look(pattern);
    if (found) this.offset += found[0].length;
    return found;
  }

  since(start: number): string {
    return this.source.slice(start, this.offset);
  }

  skipBlanks(): void {
    while (this.peek() === ' ' || this.peek() === '\t') this.offset++;
  }

  /** Skips `(?#…)`, and under /x white space and `#` comments. */
  skipIgnored(): void {
    for (;;) {
      const character = this.peek();
      if (character === '(' && this.peek(1) === '?' && this.peek(2) === '#') {
        this.offset =
          this.source.indexOf(')', this.offset) + 1 || this.failWhole('Sequence (?#... not terminated');
      } else if (this.modifiers.extended === 0) return;
      else if (character === '#') {
        const end = this.source.indexOf('\n', this.offset);
        this.endsInComment = end < 0;
        this.offset = end + 1 || this.source.length;
      } else if (patternSpace.test(character)) this.offset++;
      else return;
    }
  }

  openParenthesis(): void {
    const limit = findGlob(nestingVariable)?.slots.scalar?.get();
    if (++this.depth >= (limit === undefined ? deepestNesting : toInteger(limit)))
      this.fail('Too many nested open parens');
  }

  watchIfLocale(watch: Watch): Watch | undefined {
    return this.modifiers.charset === 'l' ? watch : undefined;
  }

  noteWideLiteral(): void {
    if (!this.isUtf8) this.warningsBeforeWide = this.warnings.length;
    this.hasWideLiteral = this.isUtf8 = true;
  }

  requireUnicode(): void {
    if (this.modifiers.charset !== 'd') return;
    if (!this.needsUnicode && this.dependsOnCharset) this.showsUnicode = true;
    this.needsUnicode = true;
  }

  private marked(message: string, offset: number): string {
    const [before, after] = [this.source.slice(0, offset), this.source.slice(offset)];
    return `${message} in regex; marked by <-- HERE in m/${before} <-- HERE ${after}/`;
  }

  fail(message: string, offset = this.offset): never {
    throw new PatternError(this.marked(message, offset));
  }

  /** Fails, pointing past the next character. */
  failAfterNext(message: string): never {
    this.next();
    this.fail(message);
  }

  failWhole(message: string): never {
    const { source } = this;
    const shown = source.length > longestShown ? `${source.slice(0, longestShown - 10)}...` : source;
    throw new PatternError(`${message} in regex m/${shown}/`);
  }

  warn(message: string, offset = this.offset, category: Category = 'regexp', byDefault = false): void {
    this.lastWarned = Math.max(this.lastWarned, offset);
    this.warnPlainly(this.marked(message, offset), category, byDefault);
  }

  /** perl gives at most one warning that points at the end of the pattern. */
  get hasWarnedAtEnd(): boolean {
    return this.lastWarned >= this.source.length;
  }

  warnPlainly(message: string, category: Category = 'regexp', byDefault = false): void {
    this.warnings.push({ category, message, byDefault: byDefault || this.options.strict });
  }

  /** Passes something doubtful with a warning, unless the rules are strict. */
  complain(message: string, lenientMessage = message): void {
    if (this.strict) this.fail(message);
    this.warn(lenientMessage);
  }

  forbidInWildcard(what: string): void {
    if (this.options.isWildcard)
      this.fail(`Use of ${what} is not allowed in Unicode property wildcard subpatterns`);
  }
}
