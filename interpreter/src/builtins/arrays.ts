// Functions on arrays and lists.
import { dieNonCreatable, isAbsent, type PerlArray, retainAll } from '../runtime/array.ts';
import { callList } from '../runtime/code.ts';
import { toInteger } from '../runtime/convert.ts';
import { keepAlive, release, releaseTemporaries } from '../runtime/counted.ts';
import { latin1Text } from '../runtime/latin1.ts';
import { resolveMethod } from '../runtime/methods.ts';
import { unsearchable } from '../runtime/operations.ts';
import type { Slot } from '../runtime/scalar.ts';
import { state } from '../runtime/state.ts';
import { CharacterString, codePointsOf, fromCodePoint, hasSurrogates } from '../runtime/strings.ts';
import { mainStash } from '../runtime/symbols.ts';
import { TiedArray } from '../runtime/tie.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { joinValues } from './strings.ts';
import { defineBuiltin } from './table.ts';

function defineGrowing(name: string, grow: (array: PerlArray, values: Value[]) => void): void {
  const growAndCount = (array: PerlArray, values: Value[]): number => {
    grow(array, values);
    return array.length;
  };
  defineBuiltin(name, ['array', 'values'], growAndCount, { void: grow });
}

defineGrowing('push', (array, values) => array.pushAll(values));
defineGrowing('unshift', (array, values) => array.unshift(values));

function splice(array: PerlArray, offset: Value | null, count: Value | null, values: Value[]): Value[] {
  if (array.magic instanceof TiedArray) {
    const { object } = array.magic;
    return callList(resolveMethod(object, 'SPLICE'), [
      object,
      ...[offset, count].filter((given) => given !== null),
      ...values,
    ]);
  }
  const { length } = array;
  const wanted = offset === null ? 0 : toInteger(offset);
  const start = Math.min(array.normalize(wanted) ?? dieNonCreatable(wanted), length);
  if (wanted > length && count !== null) warnIf('misc', 'splice() offset past end of array');
  const size = count === null || count === undefined ? length : toInteger(count);
  return array.splice(
    start,
    size < 0 ? Math.max(length - start + size, 0) : Math.min(size, length - start),
    values,
  );
}

/** What is removed and not wanted goes at once, first to last, where temporaries would go last to first. */
function spliceAway(...args: Parameters<typeof splice>): void {
  const floor = state.temporaries;
  const removed = splice(...args);
  if (removed.length < 2) return;
  retainAll(removed);
  releaseTemporaries(floor);
  removed.forEach(release);
}

defineBuiltin('splice', ['array', 'value?', 'value?', 'values'], (...args) => splice(...args).at(-1), {
  void: spliceAway,
  list: splice,
});

function reverseText(text: string): string {
  if (hasSurrogates(text)) return codePointsOf(text).reverse().map(fromCodePoint).join('');
  return text.split('').reverse().join('');
}

const shortReversed = Buffer.allocUnsafe(64);

function reverseBytes(bytes: string): string {
  const { length } = bytes;
  if (length > shortReversed.length) return Buffer.from(bytes, 'latin1').reverse().toString('latin1');
  for (let index = 0; index < length; index++) shortReversed[length - 1 - index] = bytes.charCodeAt(index);
  return latin1Text(shortReversed, 0, length);
}

function reverseString(values: Slot[]): Value {
  const string = joinValues('', values.length === 0 ? [mainStash.glob('_').scalar.get()] : values);
  return typeof string === 'string' ? reverseBytes(string) : new CharacterString(reverseText(string.text));
}

defineBuiltin('reverse', ['values'], reverseString, { list: (values) => values.reverse() });

/** Missing elements stay missing. */
export function reverseInPlace(array: PerlArray): void {
  const { magic } = array;
  if (magic === undefined && !array.items.some(isAbsent)) {
    array.items = array.items.slice(array.start).reverse();
    array.start = array.cursor = 0;
    return;
  }
  const values = array.values().map(keepAlive);
  const canHaveGaps = magic === undefined || (magic instanceof TiedArray && magic.canDelete());
  const gaps = canHaveGaps
    ? [...values.keys()].filter((index) => values[index] === undefined && !array.exists(index))
    : [];
  const aliased = gaps.filter((index) => array.isOccupied(index));
  const last = values.length - 1;
  array.assign(values.reverse());
  if (gaps.length === 0) return;
  for (const index of gaps) array.delete(last - index);
  // From an array that has had an iterator, perl deletes a last element that is to be missing, which shortens it.
  if (!unsearchable.has(array) || gaps.includes(last)) array.resize(last + 1);
  for (const index of aliased) array.argument(last - index);
}
