// Perl keeps the number that it read from a variable's string beside that string. So "isn't numeric" is said
// once for each value, `++` then counts in place of stepping through letters, and `|` takes it for a number.
// Likewise it keeps the integer that it read from a whole float, which from then on prints with all its digits.
//
// Conversions see only values. They note the ones that matter, and emitted code then marks the variables
// that hold those. A plain decimal such as "12.5" is noted only by the bit operators and outside loops and subs,
// which keeps arithmetic quick where that matters.
import { PerlArray } from './array.ts';
import { StringBuffer } from './buffer.ts';
import { release, temporary } from './counted.ts';
import { PerlHash } from './hash.ts';
import { isLargeWholeFloat, parseNumber } from './numbers.ts';
import { heldBy, Positioned, ReadOnly, Scalar, type Slot, temporaryScalar } from './scalar.ts';
import { Special } from './special.ts';
import { state } from './state.ts';
import { isString, type PerlString, textOf } from './strings.ts';
import { Dual, NumifiedString, type Value } from './value.ts';

const noted: unknown[] = [];
/** An operation that marks no variable leaves its notes behind, so they say whose they are. */
const noter = { site: 0, operation: 0 };
const mostNoted = 20;

const areNotesCurrent = (): boolean =>
  noter.site === siteRegister && noter.operation === operationRegister >> 1;

/** For a string that has been used as a number, or a large whole float that has been used as an integer. */
export function noteNumified(value: PerlString | number): void {
  if (!state.hasNumified || !areNotesCurrent()) noted.length = 0;
  if (noted.push(value) > mostNoted) noted.shift();
  noter.site = siteRegister;
  noter.operation = operationRegister >> 1;
  state.hasNumified = true;
}

export function noteUsedAsInteger(value: Value): void {
  if (isLargeWholeFloat(value)) noteNumified(value);
}

function withNumber(string: PerlString): Dual {
  const { value, isClean } = parseNumber(textOf(string));
  return isClean ? new Dual(value, string) : new NumifiedString(value, string);
}

/** What a variable holds after an operation, with the same count. */
export function numified(slot: Slot): Slot {
  const held = heldBy(slot);
  const value = held instanceof Positioned ? held.value : held instanceof StringBuffer ? held.cached : held;
  if (!noted.includes(value) || !areNotesCurrent()) return slot;
  const marked = typeof value === 'number' ? BigInt(value) : withNumber(value as PerlString);
  if (!(slot instanceof Scalar)) return marked;
  slot.replace(held instanceof Special ? rewrapped(held, marked) : marked);
  return slot;
}

/** The new value, as read-only as the old one and with its `pos`. */
function rewrapped(old: Special, value: Dual | bigint): Value | Special {
  if (old.position < 0 && !(old instanceof ReadOnly)) return value;
  const special = old instanceof ReadOnly ? new ReadOnly(value) : new Positioned(value);
  release(value);
  return Object.assign(special, { position: old.position, matchedEmpty: old.matchedEmpty });
}

/** Marks a variable that is about to be used as a number. */
export function numify(scalar: Scalar, asInteger: boolean): void {
  const held = scalar.value;
  if (asInteger && isLargeWholeFloat(held)) scalar.value = BigInt(held);
  if (isString(held)) scalar.value = new NumifiedString(parseNumber(textOf(held)).value, held);
}

const changesWhenNumified = (value: Value): boolean =>
  isString(value) ? !/^\d{1,15}$/.test(textOf(value)) : isLargeWholeFloat(value);

/** Each repetition in `(LIST) x 3` is the same variable, which shows if it holds an odd string or float. */
export const sharingOddValues = (values: Value[]): Slot[] =>
  values.map((value) => (changesWhenNumified(value) ? temporaryScalar(value) : value));

/** The element as a container, without the change that an lvalue makes to the form of a key. */
const existingElement = (aggregate: PerlArray | PerlHash, key: never): Scalar =>
  aggregate instanceof PerlHash ? aggregate.argument(key) : aggregate.element(key);

export function numifyElement(aggregate: PerlArray | PerlHash, key: never): void {
  if (aggregate.magic === undefined && aggregate.exists(key)) numified(existingElement(aggregate, key));
}

/** Starts an operation in code that runs only once. */
export function notePlainNumbers(): void {
  state.notesPlainNumbers = true;
}

/** Passes on the result of an operation, once its variables have been marked. */
export function afterNumifying<Outcome>(result: Outcome, _marked: unknown): Outcome {
  state.hasNumified = state.notesPlainNumbers = false;
  return result;
}

/** The second use of a variable in one operation, as in `$x * $x`. */
export const alreadyNumified = (value: Value): Value =>
  isString(value) && !parseNumber(textOf(value)).isClean ? temporary(withNumber(value)) : value;
