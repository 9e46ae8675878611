// Perl keeps the number that it read from a variable's string beside that string. So "isn't numeric" is said
// once for each value, and `++` then counts in place of stepping through letters.
import { PerlArray } from './array.ts';
import { temporary } from './counted.ts';
import { PerlHash } from './hash.ts';
import { parseNumber } from './numbers.ts';
import { heldBy, ReadOnly, Scalar, type Slot, temporaryScalar } from './scalar.ts';
import { state } from './state.ts';
import { CharacterString, type PerlString, textOf } from './strings.ts';
import { Dual, NumifiedString, type Value } from './value.ts';

/** Those that the running operation has warned of. */
const warnedOf: PerlString[] = [];

export function noteNonNumeric(string: PerlString): void {
  // Operations that mark no variable leave their entries behind.
  if (warnedOf.push(string) > 20) warnedOf.shift();
  state.hasNonNumeric = true;
}

const withNumber = (string: PerlString): Dual =>
  new NumifiedString(parseNumber(textOf(string)).value, string);

/** What a variable holds after an operation, with the same count. */
export function numified(slot: Slot): Slot {
  const held = heldBy(slot);
  if (held instanceof ReadOnly && warnedOf.includes(held.value as PerlString))
    (slot as Scalar).replace(new ReadOnly(temporary(withNumber(held.value as PerlString))));
  if (!warnedOf.includes(held as PerlString)) return slot;
  if (!(slot instanceof Scalar)) return withNumber(held as PerlString);
  slot.value = withNumber(held as PerlString);
  return slot;
}

/** Marks a variable that is about to be used as a number. */
export function numify(scalar: Scalar): void {
  if (isString(scalar.value)) scalar.value = withNumber(scalar.value);
}

const isString = (held: unknown): held is PerlString =>
  typeof held === 'string' || held instanceof CharacterString;

/** Each repetition in `(LIST) x 3` is the same variable, which shows if its string is no ordinary number. */
export function sharingOddStrings(values: Value[]): Slot[] {
  const isOrdinary = (string: PerlString): boolean => /^\d{1,15}$/.test(textOf(string));
  return values.map((value) => (isString(value) && !isOrdinary(value) ? temporaryScalar(value) : value));
}

export function numifyElement(aggregate: PerlArray | PerlHash, key: never): void {
  if (aggregate.magic === undefined && aggregate.exists(key)) numified(aggregate.element(key));
}

/** Passes on the result of an operation, once its variables have been marked. */
export function afterNumifying<Outcome>(result: Outcome, _marked: unknown): Outcome {
  if (state.hasNonNumeric) warnedOf.length = 0;
  state.hasNonNumeric = false;
  return result;
}

/** The second use of a variable in one operation, as in `$x * $x`. */
export const alreadyNumified = (value: Value): Value =>
  isString(value) && !parseNumber(textOf(value)).isClean ? temporary(withNumber(value)) : value;
