// List::Util's functions on key/value lists, and on several arrays in step.
import { PerlArray, temporaryArray } from '../../runtime/array.ts';
import { toBoolean } from '../../runtime/convert.ts';
import { keepAlive } from '../../runtime/counted.ts';
import { toArray } from '../../runtime/dereference.ts';
import { bless } from '../../runtime/destructors.ts';
import { die } from '../../runtime/errors.ts';
import { type Slot, valueOf } from '../../runtime/scalar.ts';
import { type Result, type Value, Want } from '../../runtime/value.ts';
import { warnIf } from '../../runtime/warnings.ts';
import { pairsOf } from '../pairs.ts';
import { NativePackage } from '../registry.ts';
import { type Callback, callbackOf, defineWithCallback, withAliases } from './callbacks.ts';

function checkedPairs<Item extends Slot>(name: string, items: Item[]): [Item, Item | undefined][] {
  if (items.length % 2 === 1) warnIf('misc', `Odd number of elements in ${name}`);
  return pairsOf(items);
}

/** `run` gets the pairs, and a function that aliases `$a` and `$b` to one and returns the block. */
function defineWithBlock(
  module: NativePackage,
  name: string,
  run: (pairs: Slot[][], blockFor: (pair: Slot[]) => Callback, want: Want) => Result,
): void {
  defineWithCallback(module, name, (args, want) => {
    const block = callbackOf(args, name);
    return withAliases(['a', 'b'], (first, second) => {
      const blockFor = ([key, value]: Slot[]): Callback => {
        first.bind(key);
        second.bind(value);
        return block;
      };
      return run(checkedPairs(name, args.slice(1)), blockFor, want);
    });
  });
}

export function definePairFunctions(module: NativePackage): void {
  const pairClass = new NativePackage('List::Util::_Pair')
    .sub('key', ([pair]) => toArray(pair).get(0))
    .sub('value', ([pair]) => toArray(pair).get(1))
    .sub('TO_JSON', ([pair]) => temporaryArray(toArray(pair).values()));
  module
    .sub(
      'pairs',
      (items) => checkedPairs('pairs', items).map((pair) => bless(temporaryArray(pair), pairClass.stash)),
      '@',
    )
    .sub('unpairs', (pairs) => pairs.map(toArray).flatMap((pair) => [pair.get(0), pair.get(1)]), '@')
    .sub('pairkeys', (items) => checkedPairs('pairkeys', items).map(([key]) => key), '@')
    .sub('pairvalues', (items) => checkedPairs('pairvalues', items).map(([, value]) => value), '@');
  defineWithBlock(module, 'pairmap', (pairs, blockFor, want) => {
    const mapped = pairs.flatMap((pair) => [blockFor(pair)(Want.List)].flat().map(keepAlive));
    return want === Want.List ? mapped : mapped.length;
  });
  defineWithBlock(module, 'pairgrep', (pairs, blockFor, want) => {
    const kept = pairs.filter((pair) => toBoolean(blockFor(pair)(Want.Scalar) as Value));
    return want === Want.List ? kept.flat().map(valueOf) : kept.length;
  });
  defineWithBlock(module, 'pairfirst', (pairs, blockFor, want) => {
    const found = pairs.find((pair) => toBoolean(blockFor(pair)(Want.Scalar) as Value));
    return want === Want.List ? (found?.map(valueOf) ?? []) : found && true;
  });
}

function rows(references: Value[], pickLength: (...lengths: number[]) => number): Value[][] {
  const arrays = references.map((value) =>
    value instanceof PerlArray ? value : die('Expected an ARRAY reference to zip'),
  );
  const length = arrays.length === 0 ? 0 : pickLength(...arrays.map((array) => array.length));
  return Array.from({ length }, (_, index) => arrays.map((array) => array.get(index)));
}

export function defineZipFunctions(module: NativePackage): void {
  for (const [suffix, pickLength] of [
    ['', Math.max],
    ['_longest', Math.max],
    ['_shortest', Math.min],
  ] as const) {
    module
      .sub(`zip${suffix}`, (arrays) => rows(arrays, pickLength).map((row) => temporaryArray(row)))
      .sub(`mesh${suffix}`, (arrays) => rows(arrays, pickLength).flat());
  }
}
