// List::Util.
import { random } from '../../builtins/random.ts';
import { add, multiply } from '../../runtime/arithmetic.ts';
import { callScalar, Code } from '../../runtime/code.ts';
import { compareAsStrings, comparisonOperations } from '../../runtime/comparison.ts';
import { toBoolean, toDouble, toInteger, toNumeric, toText } from '../../runtime/convert.ts';
import { keepAlive, releaseTemporaries } from '../../runtime/counted.ts';
import { die } from '../../runtime/errors.ts';
import { fromInteger, ivMax, smallLimit } from '../../runtime/numbers.ts';
import { numifiedItem } from '../../runtime/numified.ts';
import { applyUnary, notOverloaded, overloadsOf } from '../../runtime/overload.ts';
import { type Slot, temporaryScalar, valueOf } from '../../runtime/scalar.ts';
import { state } from '../../runtime/state.ts';
import { globNamed } from '../../runtime/symbols.ts';
import { type Result, type Value, Want } from '../../runtime/value.ts';
import { exportOnRequest } from '../exports.ts';
import type { Installer, NativePackage } from '../registry.ts';
import { callbackOf, defineWithCallback, withAliases } from './callbacks.ts';
import { definePairFunctions, defineZipFunctions } from './list-pairs.ts';
import { utilVersion } from './scalar-util.ts';

/** The index in `args` of the first item for which the block, `args[0]`, gives `wanted`; or -1. */
function search(name: string, args: Slot[], wanted: boolean): number {
  const block = callbackOf(args, name);
  const floor = state.temporaries;
  return withAliases(['_'], (topic) => {
    for (let index = 1; index < args.length; index++) {
      topic.bind(args[index]);
      const isFound = toBoolean(block(Want.Scalar) as Value) === wanted;
      releaseTemporaries(floor);
      if (isFound) return index;
    }
    return -1;
  });
}

/** The last running result, or with `keepsAll` each of them. */
function reduce(name: string, args: Slot[], keepsAll: boolean): Value[] {
  const block = callbackOf(args, name);
  if (args.length < 2) return [];
  const total = temporaryScalar(valueOf(args[1]));
  const totals = [keepAlive(total.get())];
  const floor = state.temporaries;
  return withAliases(['a', 'b'], (first, second) => {
    first.bind(total);
    for (let index = 2; index < args.length; index++) {
      second.bind(args[index]);
      total.set(block(Want.Scalar) as Value);
      if (keepsAll) totals.push(keepAlive(total.get()));
      else releaseTemporaries(floor);
    }
    return keepsAll ? totals : [total.get()];
  });
}

const asFloat = (value: Value): Value => (overloadsOf(value) ? value : toDouble(value));

/** `sum` and `product` are exact only on integers that are held as such, and only up to the largest IV. */
const asNumber = (value: Value): Value =>
  typeof value === 'bigint' && value <= ivMax ? value : asFloat(value);

const isLargeFloat = (value: Value): boolean => typeof value === 'number' && !(Math.abs(value) < smallLimit);

function accumulate(operator: '+' | '*', total: Value, value: Value): Value {
  const next = asNumber(value);
  const isFloat = (isLargeFloat(total) || isLargeFloat(next)) && !overloadsOf(total) && !overloadsOf(next);
  if (isFloat) return operator === '+' ? Number(total) + Number(next) : Number(total) * Number(next);
  const result = (operator === '+' ? add : multiply)(total, next);
  return typeof result === 'bigint' ? asNumber(result) : result;
}

const isPlainNumber = (value: Value): value is number => typeof value === 'number' && !Number.isNaN(value);
const smaller = (best: number, next: number): number => (next < best ? next : best);
const larger = (best: number, next: number): number => (next > best ? next : best);

function sum(values: Value[]): Value {
  let total = asNumber(values[0]);
  for (let index = 1; index < values.length; index++) {
    const value = values[index];
    const isSmall =
      typeof total === 'number' && typeof value === 'number' && Math.abs(total + value) < smallLimit;
    total = isSmall ? (total as number) + value : accumulate('+', total, value);
  }
  return total;
}

function defineFolds(module: NativePackage): void {
  const fold = (name: string, whenEmpty: Value, run: (values: Value[]) => Value): void =>
    void module.sub(name, (values) => (values.length === 0 ? whenEmpty : run(values)), '@');
  const extreme = (operator: '<' | '>') => (values: Value[]) => {
    if (values.every(isPlainNumber)) return values.reduce(operator === '<' ? smaller : larger);
    const numbers = values.map(asFloat);
    let best = 0;
    // Each is only asked whether it is below the best, so for `max` a tie or a NaN takes the lead.
    for (let index = 1; index < numbers.length; index++) {
      const isBelow = toBoolean(comparisonOperations['<'](numbers[index], numbers[best]));
      if (isBelow === (operator === '<')) best = index;
    }
    return numifiedItem(values[best]) as Value;
  };
  fold('sum', undefined, sum);
  fold('sum0', 0, sum);
  fold('product', 1, ([first, ...rest]) =>
    rest.reduce((total, value) => accumulate('*', total, value), asNumber(first)),
  );
  fold('min', undefined, extreme('<'));
  fold('max', undefined, extreme('>'));
  fold('minstr', undefined, (values) =>
    values.reduce((best, value) => (compareAsStrings(value, best) < 0 ? value : best)),
  );
  fold('maxstr', undefined, (values) =>
    values.reduce((best, value) => (compareAsStrings(value, best) > 0 ? value : best)),
  );
}

function wholePart(value: Value): Value {
  const overloaded = applyUnary('int', value);
  if (overloaded !== notOverloaded) return overloaded;
  const number = toNumeric(value);
  return typeof number === 'number' && Number.isFinite(number) ? fromInteger(Math.trunc(number) + 0) : number;
}

/** Equal numbers have one key, however they are held. */
function numericKey(value: Value): unknown {
  const number = toNumeric(value);
  return typeof number === 'number' && Number.isInteger(number) ? BigInt(number) : number;
}

function defineUniques(module: NativePackage): void {
  const unique = (
    name: string,
    keyOf: (value: Value) => unknown,
    prepare = (value: Value): Value => value,
  ): void =>
    void module.sub(
      name,
      (values, want) => {
        const seen = new Set<unknown>();
        const kept = values.map(prepare).filter((value) => seen.size < seen.add(keyOf(value)).size);
        return want === Want.List ? kept : kept.length;
      },
      '@',
    );
  unique('uniq', (value) => (value === undefined ? undefined : toText(value)));
  unique('uniqstr', toText, (value) => value ?? toText(value));
  unique('uniqnum', numericKey, (value) => value ?? toNumeric(value));
  unique('uniqint', (value) => (overloadsOf(value) ? toText(value) : `${numericKey(value)}`), wholePart);
}

function randomIndex(limit: number): number {
  const source = globNamed('List::Util::RAND').scalar.get();
  return Math.floor(limit * (source instanceof Code ? toDouble(callScalar(source, [])) % 1 : random()));
}

function shuffle(values: Value[]): Result {
  for (let count = values.length; count > 1; count--) {
    const other = randomIndex(count);
    [values[count - 1], values[other]] = [values[other], values[count - 1]];
  }
  return values;
}

function sample([size, ...rest]: Value[]): Result {
  // perl moves the last item into the place of the count, which shows in a seeded run.
  const values = [...rest.slice(-1), ...rest.slice(0, -1)];
  const count = Math.max(0, Math.min(toInteger(size), values.length));
  for (let index = 0; index < count; index++) {
    const other = index + randomIndex(values.length - index);
    [values[index], values[other]] = [values[other], values[index]];
  }
  return values.slice(0, count);
}

const sizeIn = (values: Value[], name: string): number =>
  values.length > 0 ? toInteger(values[0]) : die(`Usage: List::Util::${name}(size, ...)`);

function tail(values: Value[]): Result {
  const count = sizeIn(values, 'tail');
  return count === 0 ? [] : values.slice(1).slice(-count);
}

export const installListUtil: Installer = (module) => {
  module
    .scalar('VERSION', utilVersion)
    .scalar('XS_VERSION', utilVersion)
    .scalar('REAL_MULTICALL', 1)
    .sub('shuffle', shuffle, '@')
    .sub('sample', sample, '$@')
    .sub('head', (values) => values.slice(1).slice(0, sizeIn(values, 'head')), '$@')
    .sub('tail', tail, '$@');
  defineWithCallback(module, 'first', (args) => valueOf(args[search('first', args, true)]));
  defineWithCallback(module, 'any', (args) => search('any', args, true) > 0);
  defineWithCallback(module, 'none', (args) => search('none', args, true) < 0);
  defineWithCallback(module, 'all', (args) => search('all', args, false) < 0);
  defineWithCallback(module, 'notall', (args) => search('notall', args, false) > 0);
  defineWithCallback(module, 'reduce', (args) => reduce('reduce', args, false)[0]);
  defineWithCallback(module, 'reductions', (args) => reduce('reductions', args, true));
  defineFolds(module);
  defineUniques(module);
  definePairFunctions(module);
  defineZipFunctions(module);
  exportOnRequest(module);
};
