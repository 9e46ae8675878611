// Perl keeps the number that it read from a variable's string beside that string. So "isn't numeric" is said
// once for each value, `++` then counts in place of stepping through letters, and `|` takes it for a number.
// Likewise it keeps the integer that it read from a whole float, which from then on prints with all its digits.
//
// Conversions see only values. They note the ones that matter, and emitted code then marks the variables
// that hold those.
import type { PerlArray } from './array.ts';
import { StringBuffer } from './buffer.ts';
import { release, temporary } from './counted.ts';
import { PerlHash } from './hash.ts';
import { isLargeWholeFloat, parseNumber, parsePlainDecimal } from './numbers.ts';
import { heldBy, Positioned, ReadOnly, Scalar, type Slot, temporaryScalar } from './scalar.ts';
import { Special } from './special.ts';
import { state } from './state.ts';
import { isString, type PerlString, textOf } from './strings.ts';
import { Dual, NumifiedString, type Value } from './value.ts';

const mostNoted = 16;
/** A ring, in which the latest notes replace the earliest. */
const noted: unknown[] = new Array(mostNoted).fill('');
/** For each, its number if it is a plain decimal, and else NaN. */
const notedNumbers = new Float64Array(mostNoted);
/** An operation that marks no variable leaves its notes behind, so they say whose they are. */
const noter = { site: 0, operation: 0, count: 0 };

const areNotesCurrent = (): boolean =>
  noter.site === siteRegister && noter.operation === operationRegister >> 1;

/** For a string that has been used as a number, or a large whole float that has been used as an integer. */
export function noteNumified(value: PerlString | number, plain = NaN): void {
  if (!state.hasNumified || !areNotesCurrent()) noter.count = 0;
  notedNumbers[noter.count & (mostNoted - 1)] = plain;
  noted[noter.count++ & (mostNoted - 1)] = value;
  noter.site = siteRegister;
  noter.operation = operationRegister >> 1;
  state.hasNumified = true;
}

/** "-0" loses its sign where it is tried as an integer. */
export const isIntegerZero = (value: Value): value is PerlString =>
  isString(value) && value.length > 1 && /^\s*-0+\s*$/.test(textOf(value));

export function noteUsedAsInteger(value: Value): void {
  if (isLargeWholeFloat(value)) noteNumified(value);
  else if (isIntegerZero(value)) noteNumified(value, 0);
}

/** Its place among the notes, or -1. */
function noteOf(value: unknown): number {
  let at = areNotesCurrent() ? Math.min(noter.count, mostNoted) - 1 : -1;
  while (at >= 0 && noted[at] !== value) at--;
  return at;
}

function withNumber(string: PerlString, plain = parsePlainDecimal(textOf(string))): Dual {
  if (!Number.isNaN(plain)) return new Dual(plain, string);
  const { value, isClean } = parseNumber(textOf(string));
  return isClean ? new Dual(value, string) : new NumifiedString(value, string);
}

/** What a variable holds after an operation, with the same count. */
export function numified(slot: Slot): Slot {
  if (typeof slot !== 'string')
    return typeof slot === 'object' || isLargeWholeFloat(slot) ? numifiedOther(slot) : slot;
  const note = noteOf(slot);
  return note < 0 ? slot : withNumber(slot, notedNumbers[note]);
}

function numifiedOther(slot: Slot): Slot {
  const held = heldBy(slot);
  const value = held instanceof Positioned ? held.value : held instanceof StringBuffer ? held.cached : held;
  const note = noteOf(value);
  if (note < 0) return slot;
  const marked =
    typeof value === 'number' ? BigInt(value) : withNumber(value as PerlString, notedNumbers[note]);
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

export function numifyElement(aggregate: PerlArray | PerlHash, key: never): void {
  if (aggregate.magic !== undefined) return;
  // Not by a store, which would change the form of a hash's key.
  const isHash = aggregate instanceof PerlHash;
  const slots = isHash ? aggregate.slots : aggregate.items;
  const at = isHash ? aggregate.placeOf(key) : aggregate.start + (aggregate.normalize(key) ?? NaN);
  if (at >= 0 && at < slots.length) slots[at] = numified(slots[at]);
}

/** Marks an item that is put in numeric order. One that is no number is left to be warned of. */
export function numifiedItem(slot: Slot): Slot {
  const text = slot instanceof Scalar ? slot.value : slot;
  const marked = typeof text === 'string' ? withNumber(text) : undefined;
  if (marked === undefined || marked instanceof NumifiedString) return slot;
  if (!(slot instanceof Scalar)) return marked;
  slot.value = marked;
  return slot;
}

export function numifyItems(items: Slot[], from = 0): void {
  for (let at = from; at < items.length; at++)
    if (typeof items[at] !== 'number') items[at] = numifiedItem(items[at]);
}

/** Passes on the result of an operation, once its variables have been marked. */
export function afterNumifying<Outcome>(result: Outcome, _marked: unknown): Outcome {
  state.hasNumified = false;
  return result;
}

/** The second use of a variable in one operation, as in `$x * $x`. */
export const alreadyNumified = (value: Value): Value =>
  isString(value) && !parseNumber(textOf(value)).isClean ? temporary(withNumber(value)) : value;
