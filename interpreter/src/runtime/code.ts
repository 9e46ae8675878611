// Subs as values, and calling them from TypeScript.
import type { PerlArray } from './array.ts';
import { release } from './counted.ts';
import { die } from './errors.ts';
import type { Glob } from './glob.ts';
import type { PerlHash } from './hash.ts';
import { Identity, Referent } from './referent.ts';
import type { Scalar, Slot } from './scalar.ts';
import type { Stash } from './stash.ts';
import type { PerlString } from './strings.ts';
import { type Result, type Value, Want } from './value.ts';

/** The callee does not own `args`, and must not change the JS array. `valueOf` reads an argument. */
export type Body = (this: Code, args: Slot[], want: Want) => Result;

/**
 * What a sub does with its arguments, which tells callers whether they need to make aliases. These three
 * values are the ones that unoptimised code can test for without a call.
 */
export const ArgumentUse = {
  /** It may modify them, keep references to them or pass them on. */
  Aliases: undefined,
  Reads: false,
  /** It has read them before it changes any variable. */
  Copies: true,
} as const;
export type ArgumentUse = (typeof ArgumentUse)[keyof typeof ArgumentUse];

/** A lexical sub is captured as a scalar that holds it. */
export type Container = Scalar | PerlArray | PerlHash;

/** The compiler's side of a sub that is written in Perl. All closures of one `sub {…}` share it. */
export interface Template {
  /** How many of the closure's `captures`, from the first, hold a count. */
  readonly countedCaptures: number;
  readonly file: string;
  readonly line: number;
  /** The package that it was compiled in. */
  readonly stash: Stash;
  /** For `&name;`: runs with the caller's `@_`. */
  sharingBody(): Body;
  /** For an lvalue sub that is being assigned to or aliased: its result holds scalars. */
  lvalueBody(isAssigned: boolean): (this: Code, args: Slot[], want: Want) => Slot | Slot[];
}

const noCaptures: Container[] = [];

function undefinedBody(this: Code): never {
  die(
    this.name === '__ANON__'
      ? 'Undefined subroutine called'
      : `Undefined subroutine &${this.fullName} called`,
  );
}

export class Code extends Referent {
  override count = 1;
  override blessing: Stash | undefined = undefined;
  protected override identity: Identity | undefined = undefined;
  body: Body;
  argumentUse: ArgumentUse = ArgumentUse.Aliases;
  /** Undefined for a sub that is written in TypeScript, or only declared. */
  template: Template | undefined = undefined;
  captures: Container[] = noCaptures;
  /** Where it was named; undefined for a lexical sub. */
  stash: Stash | undefined;
  name: string;
  prototype: PerlString | undefined = undefined;
  isLvalue = false;
  /** For an lvalue sub that has no template: gives the scalar that an assignment to the call goes to. */
  declare target?: (args: Slot[]) => Slot;
  /** Holds the sub that runs in its place where the parser has seen the call. */
  declare direct?: Glob;
  /** It runs the block that it is given with its caller's `@_`, as `List::Util::first` does. */
  declare lendsArguments?: boolean;
  isMethod = false;
  isFormat = false;
  /** What a constant sub returns, so that calls can be inlined. */
  constant: Value[] | undefined = undefined;
  /** How many calls of it are running. */
  depth = 0;

  constructor(stash: Stash | undefined, name: string, body: Body = undefinedBody) {
    super();
    this.stash = stash;
    this.name = name;
    this.body = body;
  }

  get typeName(): string {
    return this.isFormat ? 'FORMAT' : 'CODE';
  }

  get fullName(): string {
    return this.stash === undefined ? this.name : `${this.stash.name}::${this.name}`;
  }

  get isDefined(): boolean {
    return this.body !== undefinedBody;
  }

  /** `undef &name` */
  undefine(): void {
    this.empty();
    this.body = undefinedBody;
    this.argumentUse = ArgumentUse.Aliases;
    this.template = this.constant = this.prototype = undefined;
  }

  protected empty(): void {
    const captures = this.captures;
    if (captures === noCaptures) return;
    this.captures = noCaptures;
    this.body = undefinedBody;
    for (let index = this.template!.countedCaptures - 1; index >= 0; index--) release(captures[index]);
  }
}

export function constantCode(stash: Stash, name: string, values: Value[]): Code {
  const isSingle = values.length === 1;
  const code = new Code(stash, name, (_args, want) => {
    if (isSingle) return values[0];
    return want === Want.List ? values.slice() : values.length;
  });
  for (const value of values) if (typeof value === 'object') value.count++;
  code.constant = values;
  code.prototype = '';
  return code;
}

/** A returned reference lives until the temporaries are released, at the end of the running statement. */
export function callScalar(code: Code, args: Slot[]): Value {
  return code.body(args, Want.Scalar) as Value;
}

export function callList(code: Code, args: Slot[]): Value[] {
  const result = code.body(args, Want.List);
  return Array.isArray(result) ? result : [result];
}
