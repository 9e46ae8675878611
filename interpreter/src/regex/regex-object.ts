// Patterns as Perl values: what qr// returns, and what that refers to.
import { release, retain, temporary } from '../runtime/counted.ts';
import { bless } from '../runtime/destructors.ts';
import { Referent } from '../runtime/referent.ts';
import { Scalar, ScalarReference } from '../runtime/scalar.ts';
import type { PerlString } from '../runtime/strings.ts';
import { stashNamed } from '../runtime/symbols.ts';
import { Dual, type Value } from '../runtime/value.ts';
import type { Regex } from './regex.ts';

const retainBlocks = ({ blocks }: Regex): void => blocks.forEach(({ code }) => retain(code));
const releaseBlocks = ({ blocks }: Regex): void => blocks.forEach(({ code }) => release(code));

/** `${qr/x/}`: a string that is still a compiled pattern. */
export class BareRegex extends Dual {
  readonly regex: Regex;

  constructor(regex: Regex) {
    super(0, regex.asString);
    this.regex = regex;
    retainBlocks(regex);
  }

  override free(): void {
    releaseBlocks(this.regex);
  }
}

export class RegexObject extends Referent {
  private readonly original: Regex;
  /** Made when the object is first dereferenced. Assigning to it can leave no pattern at all. */
  private scalar: Scalar | undefined = undefined;

  constructor(regex: Regex) {
    super();
    this.original = regex;
    retainBlocks(regex);
  }

  get regex(): Regex | undefined {
    return this.scalar === undefined ? this.original : bareRegexIn(this.scalar);
  }

  get typeName(): string {
    return this.regex ? 'REGEXP' : 'SCALAR';
  }

  override builtinString(): PerlString | undefined {
    return this.regex?.asString;
  }

  override asScalar(): Scalar {
    return (this.scalar ??= new Scalar(new BareRegex(this.original)));
  }

  protected empty(): void {
    releaseBlocks(this.original);
    release(this.scalar);
  }
}

const bareRegexIn = ({ value }: Scalar): Regex | undefined =>
  value instanceof BareRegex ? value.regex : undefined;

/** The pattern that a value is or refers to, overloading aside. */
export function regexOf(value: Value): Regex | undefined {
  if (value instanceof RegexObject || value instanceof BareRegex) return value.regex;
  return value instanceof ScalarReference ? bareRegexIn(value.target) : undefined;
}

export const newRegexObject = (regex: Regex): RegexObject =>
  bless(temporary(new RegexObject(regex)), stashNamed('Regexp'));
