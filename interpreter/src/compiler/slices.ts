// Slices of arrays, hashes and lists.
import { PerlArray } from '../runtime/array.ts';
import { toInteger, toKey, toPerlString } from '../runtime/convert.ts';
import type { PerlHash } from '../runtime/hash.ts';
import { scalarOf, type Slot, undefinedScalar } from '../runtime/scalar.ts';
import { isString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { describeExpression } from '../syntax/descriptions.ts';
import { constant, list } from '../syntax/nodes.ts';
import { Operand } from './emitter.ts';
import { foldedValue } from './folding.ts';
import type { ListMode } from './list-builder.ts';
import { emitList } from './lists.ts';
import { emitInTurn } from './operands.ts';
import { flatten, isSingle } from './shapes.ts';
import type { Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

/** How each element of a slice is reached. */
export type SliceAccess<Aggregate, Key> = (aggregate: Aggregate, key: Key) => Slot;

function sliceArray(
  array: PerlArray,
  indexes: Value[],
  pairs: boolean,
  access: SliceAccess<PerlArray, number>,
): Slot[] {
  if (!pairs) return indexes.map((index) => access(array, toInteger(index)));
  return indexes.flatMap((index) => [index, access(array, toInteger(index))]);
}

function sliceHash(
  hash: PerlHash,
  keys: Value[],
  pairs: boolean,
  access: SliceAccess<PerlHash, Value>,
): Slot[] {
  if (!pairs) return keys.map((key) => access(hash, toKey(hash, key)));
  return keys.flatMap((key) => [key, access(hash, toKey(hash, key))]);
}

/** Whether there is a scalar for the element, even if it only stands for a missing one. */
export const isOccupied = (aggregate: PerlArray | PerlHash, key: never): boolean =>
  aggregate instanceof PerlArray ? aggregate.isOccupied(key) : aggregate.exists(key);

export const sliceAccess: Record<ListMode, SliceAccess<PerlArray | PerlHash, never>> = {
  values: (aggregate, key) => aggregate.get(key),
  // Unlike single elements, those of a slice are created even when they are only passed to a sub.
  arguments: (aggregate, key) => aggregate.element(key),
  topics: (aggregate, key) => aggregate.element(key),
  existing: (aggregate, key) =>
    aggregate.magic !== undefined
      ? aggregate.element(key)
      : isOccupied(aggregate, key)
        ? aggregate.argument(key)
        : undefinedScalar,
  traced: (aggregate, key) =>
    aggregate.get(key) ??
    (aggregate.magic === undefined && isOccupied(aggregate, key) ? aggregate.argument(key) : undefined),
  lvalues: (aggregate, key) => aggregate.element(key),
  targets: (aggregate, key) => aggregate.element(key),
};

/** The subscripts of a slice, and if they are few enough to be told apart, each as an operand. */
export function emitSubscripts(unit: Unit, node: Expression): { list: string; operands: Operand[] } {
  const items = flatten([node]);
  if (items.length > 8 || !items.every(isSingle)) return { list: emitList(unit, items), operands: [] };
  const operands = emitInTurn(unit, items);
  return { list: unit.hold(`[${operands}]`).code, operands };
}

/** Perl turns constant keys into strings while compiling, which shows where a slice gives them back. */
function keysOf({ keys, pairs }: Node<'hashSlice'>, operation: string): Expression {
  if (!pairs || operation === 'delete') return keys;
  const items = flatten([keys]).map((key) => {
    const value = foldedValue(key);
    return typeof value === 'number' || typeof value === 'bigint' ? constant(toPerlString(value)) : key;
  });
  return list(items, true);
}

/** JS for the array or hash of a slice and for its subscripts, with the operation that converts them started. */
function emitSliceParts(
  unit: Unit,
  node: Node<'arraySlice' | 'hashSlice'>,
  operation = describeExpression(node),
): [aggregate: string, subscripts: string] {
  const isArray = node.kind === 'arraySlice';
  const subscripts = emitSubscripts(unit, isArray ? node.indexes : keysOf(node, operation));
  const aggregate = emitVariable(unit, isArray ? node.array : node.hash);
  unit.line(`${unit.operation(operation, subscripts.operands)};`);
  return [aggregate, subscripts.list];
}

function valuesAtIndexes(array: PerlArray, indexes: Value[]): Value[] {
  const values = new Array<Value>(indexes.length);
  for (let at = 0; at < indexes.length; at++) values[at] = array.get(toInteger(indexes[at]));
  return values;
}

function valuesAtKeys(hash: PerlHash, keys: Value[]): Value[] {
  const values = new Array<Value>(keys.length);
  for (let at = 0; at < keys.length; at++) values[at] = hash.get(toKey(hash, keys[at]));
  return values;
}

export function emitSlice(
  unit: Unit,
  node: Node<'arraySlice' | 'hashSlice'>,
  access: SliceAccess<never, never>,
  operation?: string,
): string {
  const isArray = node.kind === 'arraySlice';
  const parts = emitSliceParts(unit, node, operation);
  const call =
    access === sliceAccess.values && !node.pairs
      ? unit.call(isArray ? valuesAtIndexes : valuesAtKeys, ...parts)
      : unit.call(isArray ? sliceArray : sliceHash, ...parts, `${node.pairs}`, unit.constant(access));
  return unit.hold(call).code;
}

/** Perl finds every element before it assigns to any, which shows if one is magical or cannot be made. */
function storeInElements(elements: Slot[], values: Value[]): void {
  elements.forEach((element, at) => scalarOf(element).set(values[at]));
}

const isPlainIndex = (index: Value): boolean => typeof index === 'number' && index >= 0;

function storeAtIndexes(array: PerlArray, indexes: Value[], values: Value[]): void {
  if (array.magic !== undefined || !indexes.every(isPlainIndex))
    return storeInElements(sliceArray(array, indexes, false, sliceAccess.targets as never), values);
  for (let at = 0; at < indexes.length; at++)
    array.set(toInteger(indexes[at]), at < values.length ? values[at] : undefined);
}

function storeAtKeys(hash: PerlHash, keys: Value[], values: Value[]): void {
  if (hash.magic !== undefined)
    return storeInElements(sliceHash(hash, keys, false, sliceAccess.targets as never), values);
  for (let at = 0; at < keys.length; at++)
    hash.set(toKey(hash, keys[at]), at < values.length ? values[at] : undefined);
}

/** Assigns to a slice without giving its elements containers, which would slow every later use of them. */
export function emitSliceStore(unit: Unit, node: Node<'arraySlice' | 'hashSlice'>, values: string): void {
  unit.run(node.kind === 'arraySlice' ? storeAtIndexes : storeAtKeys, ...emitSliceParts(unit, node), values);
}

export function sliceList(items: Slot[], indexes: Value[], missing: Slot): Slot[] {
  if (items.length === 0) return [];
  // Where aliases are wanted, an item that is picked twice is one scalar, which is no number only once.
  if (missing !== undefined && indexes.length > 1)
    items = items.map((item) => (isString(item) ? scalarOf(item) : item));
  return indexes
    .map(toInteger)
    .map((index) => (index < items.length && index >= -items.length ? items.at(index) : missing));
}
