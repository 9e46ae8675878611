// `keys`, `values` and `each`, on hashes and arrays.
import { PerlArray } from '../runtime/array.ts';
import { toBoolean, toInteger } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import type { PerlHash } from '../runtime/hash.ts';
import { unsearchable } from '../runtime/operations.ts';
import { Lvalue, Scalar, type Slot } from '../runtime/scalar.ts';
import { TiedHash } from '../runtime/tie.ts';
import type { Value } from '../runtime/value.ts';
import { defineBuiltin } from './table.ts';

type Aggregate = PerlArray | PerlHash;

function resetIterator(aggregate: Aggregate): void {
  if (aggregate instanceof PerlArray) {
    aggregate.cursor = 0;
    unsearchable.add(aggregate);
  } else aggregate.resetIterator();
}

function count(aggregate: Aggregate): number {
  resetIterator(aggregate);
  return aggregate instanceof PerlArray ? aggregate.length : aggregate.size;
}

/** `keys` as a condition, which need not count a tied hash. */
export function hasKeys(aggregate: Aggregate): boolean {
  if (aggregate instanceof PerlArray || !(aggregate.magic instanceof TiedHash)) return count(aggregate) > 0;
  aggregate.resetIterator();
  return toBoolean(aggregate.scalar());
}

function keys(aggregate: Aggregate): Value[] {
  return aggregate instanceof PerlArray
    ? Array.from({ length: count(aggregate) }, (_, index) => index)
    : aggregate.keys();
}

function values(aggregate: Aggregate): Value[] {
  resetIterator(aggregate);
  return aggregate.values();
}

export function valueAliases(aggregate: Aggregate): Slot[] {
  resetIterator(aggregate);
  return aggregate instanceof PerlArray ? aggregate.existingAliases() : aggregate.aliases();
}

/** For code that only copies them. An undefined one is still given as its container, which may be vivified. */
export function copiedValues(aggregate: Aggregate): Slot[] {
  const copies = aggregate.magic === undefined ? values(aggregate) : undefined;
  return copies === undefined || copies.includes(undefined) ? valueAliases(aggregate) : copies;
}

function nextKey(aggregate: Aggregate): Value {
  if (!(aggregate instanceof PerlArray)) return aggregate.nextKey();
  return aggregate.cursor < aggregate.length ? aggregate.cursor++ : void resetIterator(aggregate);
}

function each(aggregate: Aggregate): Value[] {
  const key = nextKey(aggregate);
  return key === undefined ? [] : [key, aggregate.get(key as never)];
}

function keysAsLvalue(aggregate: Aggregate): Scalar {
  return temporary(
    new Scalar(
      new Lvalue(
        aggregate,
        () => count(aggregate),
        (wanted) => aggregate instanceof PerlArray || aggregate.reserve(toInteger(wanted)),
      ),
    ),
  );
}

defineBuiltin('keys', ['hash'], count, { list: keys, void: resetIterator, lvalue: keysAsLvalue });
defineBuiltin('values', ['hash'], count, { list: values, void: resetIterator });
defineBuiltin('each', ['hash'], nextKey, { list: each });
