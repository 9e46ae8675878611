// The state of one parse, and its errors and warnings in perl's wording.
import { growStack } from '../os/stack.ts';
import { raiseUnhooked, raiseWhileCompiling } from '../runtime/errors.ts';
import { compiling, compilingSite } from '../runtime/hints.ts';
import { hooks } from '../runtime/hooks.ts';
import { describeMalformation } from '../runtime/malformed-utf8.ts';
import { startOperation } from '../runtime/operations.ts';
import type { Site } from '../runtime/site.ts';
import { isAscii, makeString, narrowestString, type PerlString } from '../runtime/strings.ts';
import { type Category, isEnabled, warn, warnByDefault, warnIf } from '../runtime/warnings.ts';
import type { Expression, SubDefinition } from './ast.ts';
import { fromSite, newDefinition } from './environment.ts';
import {
  followsTerm,
  isTooSoonForAnother,
  nearbySource,
  refuseConflictMarker,
  runawayStringHint,
  showSource,
  sourceBeforeQuote,
  startsRunaway,
  unrecognizedCharacter,
  warnOfMissingOperator,
} from './error-context.ts';
import type { ParserHost, SourceUnit } from './host.ts';
import type { Input, Location } from './input.ts';
import { Scanner } from './scanner.ts';
import { Scope } from './scopes.ts';

/** Blocks and expressions nest this deep at most, which keeps parser and compiler within the stack. */
const nestingLimit = 25_000;
const depthNeedingMoreStack = 200;
const errorLimit = 10;
/** What is blamed for a wide character in a warning. */
const compilingOperations = { main: 'print', file: 'require', eval: 'eval "string"' };

type Experiment = Category extends infer Name
  ? Name extends `experimental::${infer Feature}`
    ? Feature
    : never
  : never;

/** Thrown at a syntax error, which has been queued by then. The innermost block catches it and goes on. */
export class BadToken {
  readonly expectsTerm: boolean;
  readonly scope: Scope;

  constructor(expectsTerm: boolean, scope: Scope) {
    this.expectsTerm = expectsTerm;
    this.scope = scope;
  }
}

interface LateCheck {
  readonly run: (site: Site) => void;
  /** That of the statement which it is about, once that has ended. */
  site: Site | undefined;
}

export class Parser extends Scanner {
  readonly source: SourceUnit;
  readonly host: ParserHost;
  readonly unit: SubDefinition;
  /** The innermost sub being parsed. */
  definition: SubDefinition;
  scope: Scope;
  hasLexicalSubs = false;
  /** The place that the current statement will report; undefined until a token settles it. */
  statementLocation: Location | undefined = undefined;
  /** Barewords that `strict subs` refuses unless something takes them as a name before their sub ends. */
  readonly barewords = new Set<Expression>();
  /** Matches, substitutions and transliterations that `=~` has not yet given a target. */
  readonly unboundPatterns = new Set<Expression>();
  readonly errors: string[] = [];
  /** Checks that perl makes only when it has compiled the whole sub or file. */
  readonly lateChecks: LateCheck[] = [];
  /** How much of the text is the epilogue. */
  addedAtEnd = 0;
  /** Where parsing went on after the last syntax error, if there has been one. */
  resumedAt: number | undefined = undefined;
  depth = 0;
  private unmatchedAt = -1;

  constructor(input: Input, isCharacters: boolean, source: SourceUnit, host: ParserHost) {
    super(input, isCharacters);
    this.source = source;
    this.host = host;
    const kind = source.kind === 'eval' ? 'eval' : 'file';
    const site = compilingSite(source.file, source.firstLine);
    this.unit = this.definition = newDefinition(kind, '', source.outer?.owner, site);
    this.scope = new Scope(undefined, this.unit);
    for (const name of source.outer?.visible.keys() ?? []) this.hasLexicalSubs ||= name[0] === '&';
  }

  get isEvalText(): boolean {
    return this.source.kind === 'eval' && !this.input.outer;
  }

  site(offset = this.position): Site {
    const { file, line } = this.locate(offset);
    return compilingSite(file, line);
  }

  /** Hands something over to be installed or run, unless errors have left the tree unfit for that. */
  callHost(call: () => void): void {
    const isAtEnd = this.spaceEnd === this.text.length;
    if (this.errors.length === 0) fromSite(this.site(isAtEnd ? this.position : this.position - 1), call);
  }

  /** Source text as a Perl string: characters only if it has some that are not ASCII. */
  stringOf(text: string): PerlString {
    return makeString(text, this.isUtf8 && !isAscii(text));
  }

  where({ file, line } = this.locate()): string {
    return line === 0 ? '' : ` at ${file} line ${line}`;
  }

  /** Ends a message that quotes no source. As with `die`, it names the last line of input. */
  sentenceEnd(location = this.locate()): string {
    return `${this.where(location)}${hooks.inputLocation()}.\n`;
  }

  settleStatementLocation(): Location {
    return (this.statementLocation ??= this.locate());
  }

  private statementSite(): Site {
    const { file, line } = this.statementLocation ?? this.locate();
    return compilingSite(file, line);
  }

  unbound(operation: Expression): Expression {
    this.unboundPatterns.add(operation);
    return operation;
  }

  descend(): void {
    this.checkDepth(++this.depth);
  }

  /** Also for `a . b . c` and `$x->a->b`, which are read in a loop, but whose trees are as deep as they are long. */
  checkDepth(depth: number): void {
    if (depth === depthNeedingMoreStack) growStack();
    if (depth > nestingLimit) this.fail(`Code is nested more than ${nestingLimit} levels deep`);
  }

  ascend(): void {
    this.depth--;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.syntaxError();
  }

  /** Reads the `}` or `]` that ends a construct which has counted its opening one. */
  expectClosing(bracket: string): void {
    this.expect(bracket);
    this.closeBracket();
  }

  closeBracket(): void {
    if (this.openBrackets > 0) this.openBrackets--;
  }

  /** At a `}` or `]`. */
  checkBracketIsOpen(): void {
    if (this.openBrackets > 0 || this.unmatchedAt === this.position) return;
    this.unmatchedAt = this.position;
    const shape = this.at() === '}' ? 'curly' : 'square';
    this.queue(`Unmatched right ${shape} bracket${this.where()}, at end of line\n`);
  }

  /** At the end of the source or of a quote. */
  checkBracketsAreClosed(): void {
    if (this.openBrackets <= this.input.bracketsOutside) return;
    const quote = this.definition.kind === 'patternCode' ? 'within pattern' : 'within string';
    this.queue(
      `Missing right curly or square bracket${this.where()}, ${this.input.outer ? quote : 'at end of line'}\n`,
    );
  }

  /** Leaves the statement at a token that cannot come here. With `expectsTerm`, perl misses no operator before it. */
  syntaxError(expectsTerm = false): never {
    const next = this.peek();
    if (next === '') this.checkBracketsAreClosed();
    else if (next === '}' || next === ']') this.checkBracketIsOpen();
    else if (next > '~' ? !this.startsWord() : next < ' ') this.fail(unrecognizedCharacter(this));
    refuseConflictMarker(this);
    if (!expectsTerm) warnOfMissingOperator(this);
    if (!isTooSoonForAnother(this) && !startsRunaway(this)) this.errorNear('syntax error');
    if (next === '' || this.input.outer) this.abort();
    throw new BadToken(expectsTerm || !followsTerm(this), this.scope);
  }

  /** The same for a token that began at `start` and has been read. */
  syntaxErrorSince(start: number): never {
    this.errorSince('syntax error', start);
    throw new BadToken(false, this.scope);
  }

  /** Queues an error that quotes the tokens on either side of the position. */
  errorNear(message: string): void {
    this.peek();
    // In a string eval, perl takes any semicolon for the one that it adds at the end.
    const isAtEnd = this.at() === '' || (this.source.kind === 'eval' && this.at() === ';');
    const where = isAtEnd ? 'at EOF' : `near "${nearbySource(this)}"`;
    this.queue(`${message}${this.where()}, ${where}\n${runawayStringHint(this)}`);
  }

  /** Queues an error that quotes the source from `start` up to the position. */
  errorSince(message: string, start: number): void {
    const context = showSource(this, start, this.position);
    this.queue(`${message}${this.where()}, near "${context}"\n`);
  }

  /** Queues an error in the quote whose delimiter is at `opening`. perl shows only what came before. */
  errorBefore(message: string, opening: number): void {
    const before = sourceBeforeQuote(this, opening);
    this.queue(`${message}${this.where()}, ${before ? `near "${before}"` : 'at end of line'}\n`);
  }

  /** Queues an error about the arguments of the call that has just been read. */
  errorInCall(message: string): void {
    if (this.text[this.previousEnd - 1] === ')') this.errorAtBracket(message);
    else this.errorNear(message);
  }

  /** Queues an error that quotes the closing bracket that has just been read. */
  errorAtBracket(message: string): void {
    const end = this.position;
    this.backUpTo(this.previousEnd - 1);
    this.errorNear(message);
    this.position = end;
  }

  /** Queues an error and goes on, so that one run reports several. No number of these ends the parse. */
  error(message: string): void {
    this.errors.push(message + this.sentenceEnd());
  }

  queue(message: string): void {
    this.errors.push(message);
    if (this.errors.length >= errorLimit) this.stopWith(`${this.locate().file} has too many errors.\n`);
  }

  protected refuseMalformed(bytes: string): never {
    // perl examines the source, so it may show bytes from past the end of the token.
    const start = this.text.lastIndexOf(bytes, this.position);
    for (const message of describeMalformation(start < 0 ? bytes : this.text.slice(start)))
      this.warnAlways(message, this.locate());
    this.fail('Malformed UTF-8 character (fatal)');
  }

  /** Stops at once. Outside the main program the message takes the place of any that are queued, as in `$@`. */
  fail(message: string, location = this.locate()): never {
    if (this.source.kind !== 'main') this.errors.length = 0;
    this.stopWith(message + this.sentenceEnd(location));
  }

  /** Stops with the errors queued so far. */
  abort(namesFile = this.source.kind === 'main'): never {
    const { kind, checkOnly } = this.source;
    const { file } = kind === 'main' ? this.source : this.locate();
    // In a file or `eval`, errors that were only queued reach `$@` without passing `$SIG{__DIE__}`.
    if (!namesFile) this.stopWith('', raiseUnhooked);
    this.stopWith(
      checkOnly
        ? `${file} had compilation errors.\n`
        : `Execution of ${file} aborted due to compilation errors.\n`,
    );
  }

  /** Stops with the errors queued so far, and then `ending`. */
  stopWith(ending: string, stop = raiseWhileCompiling): never {
    return fromSite(this.site(), () => stop(narrowestString(this.errors.join('') + ending)));
  }

  warn(category: Category, message: string, location?: Location): void {
    if (!isEnabled(category, compiling.hints)) return;
    const { file, line } = location ?? this.locate();
    this.warnAt(category, message, compilingSite(file, line));
  }

  warnAt(category: Category, message: string, site: Site): void {
    this.giveWarning(site, () => warnIf(category, message));
  }

  checkLater(run: LateCheck['run']): void {
    this.lateChecks.push({ run, site: undefined });
  }

  /** Makes the late checks after the first `kept`. perl throws a sub away unchecked if there has been an error. */
  makeLateChecks(kept: number, despiteErrors = false): void {
    const checks = this.lateChecks.splice(kept);
    if (this.errors.length > 0 && !despiteErrors) return;
    for (const { run, site } of checks) run(site ?? this.statementSite());
  }

  warnAlways(message: string, { file, line }: Location): void {
    this.giveWarning(compilingSite(file, line), () => warn(message));
  }

  /** A warning that is on unless it has been turned off. */
  warnByDefault(category: Category, message: string, site = this.site()): void {
    this.giveWarning(site, () => warnByDefault(category, message));
  }

  private giveWarning(site: Site, give: () => void): void {
    startOperation(compilingOperations[this.source.kind]);
    fromSite(site, give);
  }

  warnExperimental(feature: Experiment, subject: string): void {
    this.warnByDefault(`experimental::${feature}`, `${subject} is experimental`);
  }
}
