// What the compiler knows while it emits one sub, file or `eval`.
import { ArgumentUse } from '../runtime/code.ts';
import { die } from '../runtime/errors.ts';
import { Hint, type Hints } from '../runtime/hints.ts';
import { afterNumifying } from '../runtime/numified.ts';
import { asOperation, noteReader, noteUndefined, operationId, type Step } from '../runtime/operations.ts';
import type { JumpTarget, Site } from '../runtime/site.ts';
import { optimizes } from '../runtime/state.ts';
import { isString } from '../runtime/strings.ts';
import { isEnabled } from '../runtime/warnings.ts';
import type { Expression, Lexical, SubDefinition } from '../syntax/ast.ts';
import { Choice, Emitter, isQuoted, type Js, Operand, quote, unquote } from './emitter.ts';
import type { Scope } from './scope.ts';

/**
 * A lexical's JS variable. It holds the value itself, or once `boxed` is general, the container. In the
 * middle form it is a `Slot`, which gets a container only when it is passed to a sub that needs an alias.
 */
export interface LexicalVariable {
  readonly name: string;
  readonly boxed: Choice;
  /** How many loops surround its declaration. */
  readonly loopDepth: number;
  /** Its place in the closure's `captures`, if it comes from there. */
  readonly captureIndex?: number;
}

/**
 * Where the value of a block goes. `caller` is the context in the JS variable `want`. A list may be left as
 * a lone value.
 */
export interface Destination {
  readonly context: 'void' | 'scalar' | 'list' | 'caller';
  /** The result holds containers, as an lvalue sub's does. */
  readonly aliases?: boolean;
  /** Emits the statement that stores or returns the result. */
  readonly store: (result: string, isPrimitive: boolean) => void;
}

export const nowhere: Destination = { context: 'void', store: () => {} };

/** A construct that `last`, `goto` and their kin can reach with a JS `break` or `continue`. */
export interface Exit {
  readonly target: JumpTarget;
  /** The JS statement for a jump; `label` is that of a `goto`. */
  readonly jump: (verb: string, label?: string) => string;
}

/** The nearest place in the current JS function that an error can reach with a `break`: see `dying.ts`. */
export interface Catcher {
  /** The JS statement that takes a `PerlError` there. */
  readonly receive: (error: Js) => string;
  /** False for the end of a sub, where the error only goes on. */
  readonly handles: boolean;
}

/** `assigned` is `lvalue` for a call that is the target of an assignment. */
export type Variant = 'plain' | 'sharing' | 'lvalue' | 'assigned';

export class Unit extends Emitter {
  readonly definition: SubDefinition;
  readonly variant: Variant;
  readonly variables = new Map<Lexical, LexicalVariable>();
  /** See `late-reads.ts`. */
  readonly evaluatedAhead = new Map<Expression, () => Operand>();
  /** General when `@_` must be a real array; otherwise it is the JS array `args` from `shifted` on. */
  readonly realArguments: Choice;
  scope!: Scope;
  site: Site;
  /** The JS variable that holds the height down to which statements release temporaries. */
  floor = 'floor';
  /** False before a statement that is not to release any, such as the first of a function. */
  releasesTemporaries = true;
  /** Where `return` goes. */
  returning: Destination = nowhere;
  /** Where the value of a `when` block goes: to that of the enclosing `given`. */
  topicResult: Destination = nowhere;
  /** Innermost last. Only those within the current JS function. */
  exits: Exit[] = [];
  catcher: Catcher | undefined = undefined;
  isInEval = false;
  targets: JumpTarget | undefined = undefined;
  loopDepth = 0;
  /** In a loop whose body cannot change `$_`: the value that `$_` was given. */
  topic: Operand | undefined = undefined;
  /** Where a loop's variable is a copy of an element: that element, which is to remember having been used as a number. */
  original: { variable: Operand['variable']; element: [array: string, index: string] } | undefined =
    undefined;
  /** In a block in which `$_`, `$a` or `$b` may stand for a `substr`, which is worked out at each read. */
  readsMayWarn = false;
  /** The last statement that had a constant negative index: see `element-aliases.ts`. */
  siteOfNegativeIndex: Site | undefined = undefined;
  /** Goes up with each call, so a loop can tell whether a jump might be thrown at it. */
  calls = 0;
  /** Whether what has been emitted so far may change a variable that the caller can reach. */
  hasEffects = false;
  /** What has been done with the arguments so far, unless `realArguments` is general. */
  argumentUse: ArgumentUse = ArgumentUse.Copies;
  /** The lexicals of outer subs, by their places in the closure's `captures`. */
  private readonly captureIndexes = new Map<Lexical, number>();
  private importedCaptures = 0;
  private readonly starters = new Map<string, string>();
  private readonly addToHead = this.reserve();
  /** The error for `goto &sub`, if the code is inside something that it cannot leave. */
  confinement: string | undefined = undefined;

  constructor(definition: SubDefinition, variant: Variant, captured: readonly Lexical[]) {
    super();
    captured.forEach((lexical, index) => this.captureIndexes.set(lexical, index));
    this.definition = definition;
    this.variant = variant;
    this.site = definition.site;
    this.isShareable = definition.kind === 'eval' && optimizes;
    this.realArguments = new Choice(!optimizes || !this.ownsArguments);
  }

  /** Gives a lexical of an outer sub its JS variable, on first use. */
  importCaptured(lexical: Lexical): LexicalVariable | undefined {
    const captureIndex = this.captureIndexes.get(lexical);
    if (captureIndex === undefined) return undefined;
    const variable = { name: this.freshName('c'), boxed: new Choice(true), loopDepth: -1, captureIndex };
    if (this.importedCaptures++ === 0) this.addToHead('const {captures}=this;');
    this.addToHead(`let ${variable.name}=captures[${captureIndex}];`);
    this.variables.set(lexical, variable);
    return variable;
  }

  get isSub(): boolean {
    return !['file', 'eval', 'patternCode'].includes(this.definition.kind);
  }

  get ownsArguments(): boolean {
    return this.isSub && this.variant !== 'sharing' && this.definition.kind !== 'format';
  }

  get hints(): Hints {
    return this.site.hints;
  }

  get mayRunOften(): boolean {
    return this.loopDepth > 0 || (this.isSub && this.definition.kind !== 'phase');
  }

  /** Fast paths are spelt out only in code that can run often; elsewhere they cost more to compile. */
  get isHot(): boolean {
    return optimizes && this.mayRunOften;
  }

  protected override get poolsLiterals(): boolean {
    return this.isShareable && !this.isHot;
  }

  /** A JS statement that makes `site` the running one. */
  enterSite({ id }: Site): string {
    return `siteRegister=${this.poolsLiterals ? this.constant(id) : id};`;
  }

  get usesInteger(): boolean {
    return this.hints.has(Hint.integer);
  }

  /** A JS expression that starts an operation, naming those of `operands` that are undefined, in order.
   * `hasMore` says that the caller goes on to name others. */
  operation(description: string, operands: readonly Operand[] = [], hasMore = false): string {
    let code = `operationRegister=${operationId(description)}`;
    for (const { announce, name } of operands) {
      const isSole = announce && operands.filter(({ isSuspect }) => isSuspect).length === 1;
      announce?.(`${code},${this.call(noteReader, (isSole && name?.(false)) || '""')};`);
    }
    for (const [operand, name] of this.namesOf(operands, hasMore))
      code += `,${operand}===undefined&&${this.call(noteUndefined, name)}`;
    return code;
  }

  /** The operands that may need naming, each with JS for its name. */
  private namesOf(operands: readonly Operand[], hasMore = false): [Operand, string][] {
    const unknown = operands.filter((operand) => operand.type === 'any');
    if (!(hasMore || unknown.some((operand) => operand.name)) || !this.mayWarnOfUndefined) return [];
    const mustExist = operands.filter(({ isSuspect }) => isSuspect).length > 1;
    return unknown.map((operand) => [operand, operand.name?.(mustExist) ?? '""']);
  }

  /**
   * JS that starts an operation and calls `run`, with up to three arguments. This is for the general form
   * beside a fast path. It seldom runs, so where the names are known already it is one short call.
   */
  perform(description: string, operands: readonly Operand[], run: Step, ...args: Js[]): string {
    const names = this.namesOf(operands).map(([operand, name]) => [args.indexOf(operand), name] as const);
    if (
      !this.isHot ||
      this.readsMayWarn ||
      names.some(([place, name]) => place < 0 || place > 1 || !isQuoted(name))
    )
      return `(${this.operation(description, operands)},${this.call(run, ...args)})`;
    const key = `${this.constant(run)} ${description} ${names}`;
    let starter = this.starters.get(key);
    if (starter === undefined) {
      const suspects = names.map(([place, name]) => ({ place, name: unquote(name) }));
      this.starters.set(key, (starter = this.constant(asOperation(description, suspects, run))));
    }
    return `${starter}(${args.join(',')})`;
  }

  /** JS for `call`, which uses `operands` as numbers. */
  numifying(call: string, operands: readonly Operand[]): string {
    const marks = operands.flatMap(({ numify }) => numify?.() ?? []);
    // What is noted of a constant must not be taken for a later variable that holds the same.
    const leavesNote = !this.isHot && operands.some(({ literal }) => isString(literal));
    if (marks.length === 0) return leavesNote ? this.call(afterNumifying, call, 0) : call;
    return this.call(afterNumifying, call, `${this.state}.hasNumified&&(${marks})`);
  }

  /** Evaluates `call`, which may die after it has used `operands` as numbers. Only an `eval` lets that show. */
  holdDeadly(call: string, operands: readonly Operand[]): Operand {
    const marks = this.isHot || !this.isInEval ? [] : operands.flatMap(({ numify }) => numify?.() ?? []);
    if (marks.length === 0) return this.hold(call);
    const result = this.scratch();
    const marking = this.call(afterNumifying, 0, `${this.state}.hasNumified&&(${marks})`);
    this.line(`try{${result}=${call};}catch(error){${marking};throw error;}`);
    return new Operand(result);
  }

  get mayWarnOfUndefined(): boolean {
    return this.hints.warnings === undefined || isEnabled('uninitialized', this.hints);
  }

  /** Emits a `die`. */
  fail(message: string): void {
    this.run(die, quote(message));
  }

  /** Runs `emit` with some fields changed. */
  within<Outcome>(changes: Partial<Unit>, emit: () => Outcome): Outcome {
    const saved: Record<string, unknown> = {};
    for (const key in changes) saved[key] = this[key as keyof Unit];
    Object.assign(this, changes);
    const outcome = emit();
    Object.assign(this, saved);
    return outcome;
  }
}
