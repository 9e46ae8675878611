// Writing the JavaScript of one function.
//
// Expressions are emitted as statements that leave their value in a JS variable, so `do` blocks, `map`,
// `return` and `next` can stand anywhere and still be plain JS control flow. Nothing from a Perl program
// reaches the text except through `quote` or the constant pool.
import { writeSync } from 'node:fs';
import { state } from '../runtime/state.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression } from '../syntax/ast.ts';

/** What is known of a value when the code is emitted. `defined` promises only that it is not undef. */
export type StaticType = 'number' | 'string' | 'boolean' | 'defined' | 'any';

/** JS for a lexical or a glob and for undefined, or for an array or a hash and a subscript. */
export type Origin = [holder: Js, key: Js];

const noCandidates: readonly object[] = [];

/** A value that has been computed: a JS name or literal, which is free to repeat. */
export class Operand {
  readonly code: string;
  readonly type: StaticType;
  /** Set for a literal. */
  literal: Value = undefined;
  /** Whether perl would think that it could be the undefined operand. A constant cannot, nor the left of `.=`. */
  isSuspect = true;
  /**
   * JS that gives the variable's name for an "uninitialized" warning. Where several operands could be the
   * undefined one, perl names an element only if it exists.
   */
  name: ((mustExist: boolean) => string) | undefined = undefined;

  /** Set for a choice among operands, such as `?:`. */
  written: Expression | undefined = undefined;
  /** Adds JS before the read, if that may warn in the name of the operation that is going to use it. */
  announce: ((start: string) => void) | undefined = undefined;
  /** The source shows that it is a float, even if it is whole. */
  isFloat = false;
  /** For the result of an operator: JS for whether it is a float. See `floatness.ts`. */
  floatness: string | undefined = undefined;
  /** An earlier comparison in the same chain has used it as a number. */
  wasNumified = false;
  /** The lexical or glob that it was read from, and for an element, JS for its array or hash and its subscript. */
  variable: object | undefined = undefined;
  element: [aggregate: Js, key: Js] | undefined = undefined;
  /** For the result of a branch: the variables, arrays and hashes that it may have been read from. */
  candidates: readonly object[] = noCandidates;
  /** It is the result of `?:`, `&&` or their kin, whose `numify` may be used outside an enclosing branch. */
  isBranching = false;
  /** Where among them it was read from. */
  chosen: (() => Origin) | undefined = undefined;
  /** JS that marks the variable that it was read from as having been used as a number. */
  numify: (() => string) | undefined = undefined;

  constructor(code: string, type: StaticType = 'any') {
    this.code = code;
    this.type = type;
  }

  get isPrimitive(): boolean {
    return this.type !== 'any' && this.type !== 'defined';
  }

  named(name: Operand['name'], numify?: Operand['numify']): this {
    this.name = name;
    this.numify = numify;
    return this;
  }

  with(changes: Partial<Operand>): Operand {
    return Object.assign(new Operand(this.code), this, changes);
  }

  toString(): string {
    return this.code;
  }
}

export type Js = Operand | string | number;

export const undefinedOperand = new Operand('undefined');
/** Stands for an operand that is defined, though perl cannot tell that when it looks for a name. */
export const anotherSuspect = new Operand('0', 'defined');
export const quote = (text: string): string => JSON.stringify(text);

export const isQuoted = (code: string): boolean => /^"[^"\\]*"$/.test(code);
export const unquote = (code: string): string => JSON.parse(code) as string;

/** A decision between a fast and a general form that is settled only when the whole function is known. */
export class Choice {
  isGeneral: boolean;
  /** Asks for the form between the two, which serves only if every use has one. */
  wantsMiddle = false;
  hasMiddle = true;

  constructor(isGeneral = false) {
    this.isGeneral = isGeneral;
  }

  pick(fast: string, general: string, middle: string): string {
    if (this.isGeneral || (this.wantsMiddle && !this.hasMiddle)) return general;
    return this.wantsMiddle ? middle : fast;
  }
}

const mostNamedConstants = 2000;
// `quote` escapes control characters, so this mark cannot come from a Perl string.
const choiceMark = '\x01';

type Factory = (pool: unknown[], ...named: unknown[]) => unknown;

const longestShared = 2000;
const mostShared = 500;
const sharedFactories = new Map<string, Factory>();

function factoryFor(source: string, constants: number, isShareable: boolean): Factory {
  const parameters = ['pool', ...Array.from({ length: constants }, (_, index) => `k${index}`)];
  const compile = (): Factory => evaluateBesideRegisters(`(function(${parameters}){${source}})`) as Factory;
  if (!isShareable || source.length > longestShared) return compile();
  if (sharedFactories.size >= mostShared) sharedFactories.clear();
  if (!sharedFactories.has(source)) sharedFactories.set(source, compile());
  return sharedFactories.get(source)!;
}

/**
 * The JS variables that hold one function's intermediate values. V8 gives each declaration a place in the
 * frame, clears them all on every call and tracks them all while it optimises, so the names are used again.
 */
class Variables {
  readonly prefix: string;
  inUse = 0;
  private declared = 0;

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  take(): string {
    if (this.inUse === this.declared) this.declared++;
    return this.prefix + this.inUse++;
  }

  get declaration(): string {
    let names = `${this.prefix}0`;
    for (let index = 1; index < this.declared; index++) names += `,${this.prefix}${index}`;
    return `var ${names};`;
  }
}

export class Emitter {
  private readonly lines: string[] = [];
  private readonly constants = new Map<unknown, number>([[state, 0]]);
  private readonly undecided: (() => string)[] = [];
  private names = 0;
  private intermediates = new Variables('t');

  /** Keeps literals out of the text, so that string `eval`s that differ only in those are compiled once. */
  isShareable = false;

  /** The JS name of `state`. */
  readonly state = 'k0';

  line(code: string): void {
    this.lines.push(code);
  }

  /** Leaves room for a line that depends on what follows; the result adds to it. */
  reserve(): (code: string) => void {
    const index = this.lines.push('') - 1;
    return (code) => (this.lines[index] += code);
  }

  /** What `emitBody` holds lasts only to the closing brace. */
  braces(header: string, emitBody: () => void): void {
    const { inUse } = this.intermediates;
    this.line(`${header}{`);
    emitBody();
    this.line('}');
    this.intermediates.inUse = inUse;
  }

  /** Emits a JS function inside this one, with variables of its own. */
  nestedFunction(name: string, emitBody: () => void): void {
    const outer = this.intermediates;
    this.intermediates = new Variables(`${name}t`);
    this.line(`const ${name}=()=>{`);
    emitBody();
    this.line(`${this.intermediates.declaration}};`);
    this.intermediates = outer;
  }

  freshName(prefix: string): string {
    return prefix + this.names++;
  }

  /** Evaluates `code` now. */
  hold(code: Js, type: StaticType = 'any'): Operand {
    return new Operand(this.variable(code), type);
  }

  /** A JS variable that is assigned to before it is read. */
  scratch(): string {
    return this.intermediates.take();
  }

  variable(initial: Js = 'undefined'): string {
    const name = this.scratch();
    this.line(`${name}=${initial};`);
    return name;
  }

  constant(object: unknown): string {
    let index = this.constants.get(object);
    if (index === undefined) this.constants.set(object, (index = this.constants.size));
    return index < mostNamedConstants ? `k${index}` : `pool[${index}]`;
  }

  /** JS that calls a function of the runtime. */
  call(callee: (...args: never[]) => unknown, ...args: Js[]): string {
    return `${this.constant(callee)}(${args.join(',')})`;
  }

  /** The same, as a statement. */
  run(callee: (...args: never[]) => unknown, ...args: Js[]): void {
    this.line(`${this.call(callee, ...args)};`);
  }

  protected get poolsLiterals(): boolean {
    return this.isShareable;
  }

  literal(value: Value): Operand {
    let operand: Operand;
    if (this.poolsLiterals && (typeof value === 'string' || (typeof value === 'number' && value !== 0)))
      operand = new Operand(this.constant(value), typeof value === 'string' ? 'string' : 'number');
    else if (typeof value === 'string')
      operand = new Operand(value.length < 200 ? quote(value) : this.constant(value), 'string');
    else if (typeof value === 'number')
      operand = new Operand(Object.is(value, -0) ? '(-0)' : `(${value})`, 'number');
    else if (typeof value === 'boolean') operand = new Operand(`${value}`, 'boolean');
    else
      operand = value === undefined ? new Operand('undefined') : new Operand(this.constant(value), 'defined');
    operand.literal = value;
    operand.isSuspect = value === undefined;
    return operand;
  }

  /** One of the forms, as `choice` turns out. None may hold another choice. */
  either(choice: Choice, fast: string, general: string, middle?: string): string {
    if (choice.isGeneral) return general;
    choice.hasMiddle &&= middle !== undefined;
    return choiceMark + (this.undecided.push(() => choice.pick(fast, general, middle!)) - 1) + choiceMark;
  }

  /** Compiles the lines as the body of a function with these parameters. */
  finish(parameters: string, name: string): unknown {
    const pieces = this.lines.join('\n').split(choiceMark);
    for (let index = 1; index < pieces.length; index += 2)
      pieces[index] = this.undecided[Number(pieces[index])]();
    const body = pieces.join('');
    const pool = [...this.constants.keys()];
    const named = pool.slice(0, mostNamedConstants);
    // The name shows in profiles. The parentheses make V8 compile at once, not scan now and parse later.
    const source = `return(function perl_${name.replace(/\W/g, '_')}(${parameters}){${this.intermediates.declaration}\n${body}\n})`;
    if (process.env.TSPERL_SHOW_CODE) writeSync(2, `${source}\n`);
    return factoryFor(source, named.length, this.isShareable)(pool, ...named);
  }
}
