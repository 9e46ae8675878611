// What a Perl scalar can hold.
import type { Counted } from './counted.ts';
import type { GlobValue } from './glob.ts';
import type { Numeric } from './numbers.ts';
import type { Referent } from './referent.ts';
import type { PerlString } from './strings.ts';

/**
 * - `undefined` is undef; `true` and `false` are `!!1` and `!!0`.
 * - Numbers are described in `numbers.ts` and strings in `strings.ts`.
 * - A reference is its referent: a `PerlArray` value is an array reference, a `Glob` value is `\*name`.
 * - `*name` itself is a `GlobValue`.
 */
export type Value = undefined | boolean | Numeric | PerlString | Dual | Referent | GlobValue;

/** A number and a string at once, like `$!`. */
export class Dual implements Counted {
  count = 1;
  readonly number: Numeric;
  readonly string: PerlString;

  constructor(number: Numeric, string: PerlString) {
    this.number = number;
    this.string = string;
  }

  free(): void {}
}

/** A string with something attached. Its `number` means nothing. */
export abstract class TaggedString extends Dual {
  /** What `ref` says of a scalar that holds it. */
  abstract get typeName(): string;
}

/** A string that has been used as a number, and is none: see `numified.ts`. */
export class NumifiedString extends Dual {}

/** `v1.22.3`: a string that remembers how it was written. */
export class VersionString extends TaggedString {
  readonly literal: string;

  get typeName(): string {
    return 'VSTRING';
  }

  constructor(string: PerlString, literal: string) {
    super(0, string);
    this.literal = literal;
  }
}

export const Want = { Void: 0, Scalar: 1, List: 2 } as const;
export type Want = (typeof Want)[keyof typeof Want];

/** What a sub returns. Only in list context may it be an array, and even there one value may stand alone. */
export type Result = Value | Value[];

/** Shapes a list for its context, as the comma operator does. */
export function listResult(values: Value[], want: Want): Result {
  return want === Want.List ? values : values[values.length - 1];
}
