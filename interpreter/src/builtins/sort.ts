// `sort`.
import { isNeverInteger } from '../runtime/arithmetic.ts';
import type { Code } from '../runtime/code.ts';
import { compareNumbers, comparisonOperations, toStringOperand } from '../runtime/comparison.ts';
import { looksLikeNumber, toDouble, toNumeric } from '../runtime/convert.ts';
import { release, releaseTemporaries, retain } from '../runtime/counted.ts';
import { asGlob, findCode, symbolicGlob } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import { aliasSlots } from '../runtime/glob.ts';
import { callApart } from '../runtime/jumps.ts';
import { callable } from '../runtime/methods.ts';
import { isInteger, isLargeWholeFloat } from '../runtime/numbers.ts';
import { noteUsedAsInteger, numified } from '../runtime/numified.ts';
import { warnUninitialized } from '../runtime/operations.ts';
import { overloadsOf } from '../runtime/overload.ts';
import { Referent } from '../runtime/referent.ts';
import { passSafePoint } from '../runtime/safe-points.ts';
import { ownedScalar, Scalar, scalarOf, type Slot, valueOf, valuesOf } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import { state } from '../runtime/state.ts';
import { compareStrings, textOf } from '../runtime/strings.ts';
import { declaredCode } from '../runtime/symbols.ts';
import { isFetched } from '../runtime/tie.ts';
import { Dual, type Value, Want } from '../runtime/value.ts';
import { isEnabled } from '../runtime/warnings.ts';
import { sortAsPerlDoes } from './merge-sort.ts';

/** Sorts by a key that is worked out once for each item. */
function sortByKey<Key>(
  items: Slot[],
  keyOf: (value: Value) => Key,
  compare: (left: Key, right: Key) => number,
): Slot[] {
  const keys = items.map((item) => keyOf(valueOf(item)));
  return items
    .map((_, index) => index)
    .sort((left, right) => compare(keys[left], keys[right]))
    .map((index) => items[index]);
}

/** V8's own sort takes longer to start than this does to finish. */
function sortByInsertion(numbers: number[], isReversed: boolean): number[] {
  for (let end = 1; end < numbers.length; end++) {
    const number = numbers[end];
    let at = end;
    for (; at > 0 && (isReversed ? numbers[at - 1] < number : numbers[at - 1] > number); at--)
      numbers[at] = numbers[at - 1];
    numbers[at] = number;
  }
  return numbers;
}

const longestShortList = 16;

function sortNumbers(numbers: number[], isReversed: boolean): number[] {
  if (numbers.length <= longestShortList && !numbers.includes(NaN))
    return sortByInsertion(numbers, isReversed);
  // A typed array sorts without calling back, but tells -0 from 0.
  if (numbers.length < 50 || numbers.some((number) => number !== number || Object.is(number, -0)))
    return numbers.sort((left, right) => (isReversed ? right - left : left - right));
  const areSmall = numbers.every((number) => (number | 0) === number);
  const sorted = (areSmall ? new Int32Array(numbers) : new Float64Array(numbers)).sort();
  for (let index = 0; index < sorted.length; index++) numbers[index] = sorted[index];
  return isReversed ? numbers.reverse() : numbers;
}

/** `sort LIST`, and the blocks `$a <=> $b`, `$b cmp $a` and so on. */
export function sortByBuiltinOrder(
  items: Slot[],
  operator: 'cmp' | '<=>',
  isReversed: boolean,
  nameOf: (slot: Slot) => string,
): Slot[] {
  const sign = isReversed ? -1 : 1;
  if (operator === 'cmp' && items.every((item) => typeof item === 'string'))
    return isReversed ? items.sort().reverse() : items.sort();
  if (operator === '<=>' && items.every((item) => typeof item === 'number' && !isLargeWholeFloat(item)))
    return sortNumbers(items as number[], isReversed);
  if (
    items.some((item) =>
      item instanceof Referent
        ? overloadsOf(item)
        : item instanceof Scalar && overloadsOf(item.value as Value),
    )
  ) {
    const compare = comparisonOperations[operator];
    return sortByKey(
      items,
      (value) => value,
      (left, right) => toDouble(isReversed ? compare(right, left) : compare(left, right)),
    );
  }
  if (operator === 'cmp')
    return sortWarily(items, toStringOperand, (left, right) => sign * compareStrings(left, right), nameOf);
  return sortWarily(items, toNumeric, (left, right) => sign * compareNumbers(left, right), nameOf);
}

/** perl converts each item beforehand, and one that is undefined or fetched again when it is compared. */
function sortWarily<Key>(
  items: Slot[],
  convert: (value: Value) => Key,
  compare: (left: Key, right: Key) => number,
  nameOf: (slot: Slot) => string,
): Slot[] {
  const isNumeric = convert === toNumeric;
  const names = new Map<number, string>();
  const values: Value[] = [];
  const fetched = new Set<Slot>();
  const warnOf = (index: number): void => void (names.has(index) && warnUninitialized(names.get(index)));
  const keys = items.map((item, index) => {
    const value = (values[index] = valueOf(item));
    if (value === undefined && isEnabled('uninitialized')) names.set(index, nameOf(item));
    if (isFetched(item)) fetched.add(item);
    warnOf(index);
    return convert(value ?? false);
  });
  const indexes = items.map((_, index) => index);
  if (names.size === 0 && fetched.size === 0 && !keys.some(isLargeWholeFloat))
    return indexes.sort((left, right) => compare(keys[left], keys[right])).map((index) => items[index]);
  const revisit = (index: number): void => {
    if (fetched.has(items[index])) void (isNumeric ? convert(values[index] ?? false) : valueOf(items[index]));
    warnOf(index);
  };
  const sorted = sortAsPerlDoes(indexes, (left, right) => {
    revisit(isNumeric ? right : left);
    if (isNumeric) fetched.delete(items[right]);
    revisit(isNumeric ? left : right);
    if (!isNumeric) return compare(keys[left], keys[right]);
    // The right item is tried as an integer, and if it is one, the left. See `numified.ts`.
    const hasFailedBefore = values[right] instanceof Dual && isNeverInteger(values[right]);
    const isWhole = looksLikeNumber(values[right]) && isInteger(keys[right]) && !hasFailedBefore;
    for (const index of isWhole ? [right, left] : [right]) {
      fetched.delete(items[index]);
      noteUsedAsInteger(values[index]);
      if (isLargeWholeFloat(values[index])) items[index] = numified(items[index]);
    }
    return compare(keys[left], keys[right]);
  });
  return sorted.map((index) => items[index]);
}

/** Sorts with `$a` and `$b` aliased to the two items while `compare` runs. */
export function sortWith(
  items: Slot[],
  compare: (left: Scalar, right: Scalar) => Value,
  wantsAliases: boolean,
): Slot[] {
  const { stash } = currentSite();
  const [first, second] = [stash.glob('a').slots, stash.glob('b').slots];
  const saved = [ownedScalar(first.scalar), ownedScalar(second.scalar)];
  let scalars = items.map(scalarOf);
  const { site, operation, temporaries } = state;
  try {
    scalars = sortAsPerlDoes(scalars, (left, right) => {
      passSafePoint();
      aliasSlots(first, left);
      aliasSlots(second, right);
      const order = compare(left, right);
      if (typeof order === 'number') return order | 0 || Math.trunc(order) || 0;
      Object.assign(state, { site, operation });
      const number = Math.trunc(toDouble(order));
      releaseTemporaries(temporaries);
      return number || 0;
    });
  } finally {
    aliasSlots(first, saved[0]);
    aliasSlots(second, saved[1]);
    saved.forEach(release);
    state.site = site;
  }
  return wantsAliases ? scalars : valuesOf(scalars);
}

function comparatorNamed(value: Value): Code {
  const code = findCode(value);
  if (code?.isDefined) return code;
  if (code?.name === '__ANON__') die('Undefined subroutine in sort');
  const { stash, name } = code?.stash
    ? { stash: code.stash, name: code.name }
    : (asGlob(value) ?? symbolicGlob(value));
  if (!stash.globs.get('AUTOLOAD')?.slots.code)
    die(`Undefined sort subroutine "${stash.name}::${name}" called`);
  return callable(declaredCode(stash.glob(name)));
}

export function sortWithSub(items: Slot[], comparator: Value, wantsAliases: boolean): Slot[] {
  const code = retain(comparatorNamed(comparator));
  const takesArguments = code.template === undefined || textOf(code.prototype ?? '') === '$$';
  const body = takesArguments ? code.body : code.template!.sharingBody();
  try {
    return sortWith(
      items,
      (left, right) => callApart(code, [left, right], Want.Scalar, body) as Value,
      wantsAliases,
    );
  } finally {
    release(code);
  }
}
