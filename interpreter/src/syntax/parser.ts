// The state of one parse, and its errors and warnings in perl's wording.
import { growStack } from '../os/stack.ts';
import { raise } from '../runtime/errors.ts';
import { compiling, compilingSite } from '../runtime/hints.ts';
import type { Site } from '../runtime/site.ts';
import { isAscii, makeString, narrowestString, type PerlString } from '../runtime/strings.ts';
import { type Category, isEnabled, warn, warnByDefault, warnIf } from '../runtime/warnings.ts';
import type { Expression, SubDefinition } from './ast.ts';
import { fromSite, newDefinition } from './environment.ts';
import {
  nearbySource,
  refuseConflictMarker,
  runawayStringHint,
  showSource,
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

type Experiment = Category extends infer Name
  ? Name extends `experimental::${infer Feature}`
    ? Feature
    : never
  : never;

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
  /** Barewords that `strict subs` refuses unless something takes them as a name before the statement ends. */
  readonly barewords = new Map<Expression, string>();
  /** Matches, substitutions and transliterations that `=~` has not yet given a target. */
  readonly unboundPatterns = new Set<Expression>();
  readonly errors: string[] = [];
  /** Warnings that perl gives only when it has compiled the whole sub or file. */
  readonly lateWarnings: (() => void)[] = [];
  /** How much of the text is the epilogue. */
  addedAtEnd = 0;
  private depth = 0;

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

  site(offset = this.position): Site {
    const { file, line } = this.locate(offset);
    return compilingSite(file, line);
  }

  /** Hands something over to be installed or run, unless errors have left the tree unfit for that. */
  callHost(call: () => void): void {
    if (this.errors.length === 0) fromSite(this.site(this.position - 1), call);
  }

  /** Source text as a Perl string: characters only if it has some that are not ASCII. */
  stringOf(text: string): PerlString {
    return makeString(text, this.isUtf8 && !isAscii(text));
  }

  where({ file, line } = this.locate()): string {
    return line === 0 ? '' : ` at ${file} line ${line}`;
  }

  settleStatementLocation(): Location {
    return (this.statementLocation ??= this.locate());
  }

  unbound(operation: Expression): Expression {
    this.unboundPatterns.add(operation);
    return operation;
  }

  descend(): void {
    if (this.depth === depthNeedingMoreStack) growStack();
    if (++this.depth > nestingLimit) this.fail(`Code is nested more than ${nestingLimit} levels deep`);
  }

  /** `a . b . c` and `$x->a->b` are read in a loop, but their trees are as deep as they are long. */
  lengthenChain(length: number): void {
    if (length === depthNeedingMoreStack) growStack();
    if (length > nestingLimit) this.fail(`Code is nested more than ${nestingLimit} levels deep`);
  }

  ascend(): void {
    this.depth--;
  }

  expect(token: string): void {
    if (this.accept(token)) return;
    if (this.at() === '' && (token === '}' || token === ']')) {
      const where = this.input.outer ? 'within string' : 'at end of line';
      this.queue(`Missing right curly or square bracket${this.where()}, ${where}\n`);
    }
    this.syntaxError();
  }

  /** Stops at a token that cannot come here. */
  syntaxError(): never {
    const next = this.peek();
    if (next === '' && this.definition.kind === 'patternCode' && this.errors.length === 0) {
      this.queue(`Missing right curly or square bracket${this.where()}, within pattern\n`);
    }
    if (next > '~' ? !this.startsWord() : next !== '' && next < ' ') this.fail(unrecognizedCharacter(this));
    refuseConflictMarker(this);
    warnOfMissingOperator(this);
    this.errorNear('syntax error');
    this.abort();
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

  /** Queues an error about the arguments of the call that has just been read. */
  errorInCall(message: string): void {
    if (this.text[this.previousEnd - 1] !== ')') return this.errorNear(message);
    const end = this.position;
    this.position = this.previousEnd - 1;
    this.spaceEnd = -1;
    this.errorNear(message);
    this.position = end;
  }

  /** Queues an error and goes on, so that one run reports several. */
  error(message: string): void {
    this.queue(`${message}${this.where()}.\n`);
  }

  queue(message: string): void {
    this.errors.push(message);
    if (this.errors.length >= errorLimit) this.raise(`${this.locate().file} has too many errors.\n`);
  }

  /** Stops at once. */
  fail(message: string, location = this.locate()): never {
    this.raise(`${message}${this.where(location)}.\n`);
  }

  /** Stops with the errors queued so far. */
  abort(): never {
    const { kind, file, checkOnly } = this.source;
    if (kind !== 'main') this.raise('');
    this.raise(
      checkOnly
        ? `${file} had compilation errors.\n`
        : `Execution of ${file} aborted due to compilation errors.\n`,
    );
  }

  private raise(ending: string): never {
    return fromSite(this.site(), () => raise(narrowestString(this.errors.join('') + ending)));
  }

  warn(category: Category, message: string, location?: Location): void {
    if (!isEnabled(category, compiling.hints)) return;
    const { file, line } = location ?? this.locate();
    this.warnAt(category, message, compilingSite(file, line));
  }

  warnAt(category: Category, message: string, site: Site): void {
    fromSite(site, () => warnIf(category, message));
  }

  giveLateWarnings(kept: number): void {
    for (const warn of this.lateWarnings.splice(kept)) if (this.errors.length === 0) warn();
  }

  warnAlways(message: string, { file, line }: Location): void {
    fromSite(compilingSite(file, line), () => warn(message));
  }

  /** A warning that is on unless it has been turned off. */
  warnByDefault(category: Category, message: string): void {
    fromSite(this.site(), () => warnByDefault(category, message));
  }

  warnExperimental(feature: Experiment, subject: string): void {
    this.warnByDefault(`experimental::${feature}`, `${subject} is experimental`);
  }

  /** Where the last token ended. */
  get previousEnd(): number {
    return this.spaceEnd === this.position ? this.spaceStart : this.position;
  }
}
