// Patterns as Perl values: what qr// returns, and what that refers to.
import { release, retain, temporary } from '../runtime/counted.ts';
import { bless } from '../runtime/destructors.ts';
import { Scalar, ScalarReference } from '../runtime/scalar.ts';
import type { PerlString } from '../runtime/strings.ts';
import { stashNamed } from '../runtime/symbols.ts';
import { TaggedString, type Value } from '../runtime/value.ts';
import type { Regex } from './regex.ts';

/** `${qr/x/}`: a string that is still a compiled pattern. */
class BareRegex extends TaggedString {
  readonly regex: Regex;

  get typeName(): string {
    return 'REGEXP';
  }

  constructor(regex: Regex) {
    super(0, regex.asString);
    this.regex = regex;
    for (const { code } of regex.blocks) retain(code);
  }

  override free(): void {
    for (const { code } of this.regex.blocks) release(code);
  }
}

/** A reference that reads as its pattern, for as long as its scalar holds one. */
class RegexReference extends ScalarReference {
  override builtinString(): PerlString | undefined {
    return regexOf(this)?.asString;
  }
}

/** The pattern that a value is or refers to, overloading aside. */
export function regexOf(value: Value): Regex | undefined {
  const held = value instanceof ScalarReference ? value.target.value : value;
  return held instanceof BareRegex ? held.regex : undefined;
}

export function newRegexObject(regex: Regex): ScalarReference {
  const scalar = new Scalar(new BareRegex(regex));
  const reference = (scalar.reference = temporary(new RegexReference(scalar)));
  release(scalar);
  return bless(reference, stashNamed('Regexp'));
}
