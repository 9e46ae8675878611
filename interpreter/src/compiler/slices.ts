// Slices of arrays, hashes and lists.
import { PerlArray } from '../runtime/array.ts';
import { toInteger, toKey } from '../runtime/convert.ts';
import type { PerlHash } from '../runtime/hash.ts';
import { scalarOf, type Slot, undefinedScalar } from '../runtime/scalar.ts';
import { isString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { describeExpression } from '../syntax/descriptions.ts';
import { Operand } from './emitter.ts';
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

export function emitSlice(
  unit: Unit,
  node: Node<'arraySlice' | 'hashSlice'>,
  access: SliceAccess<never, never>,
  operation = describeExpression(node),
): string {
  const isArray = node.kind === 'arraySlice';
  const { list: subscripts, operands } = emitSubscripts(unit, isArray ? node.indexes : node.keys);
  const aggregate = emitVariable(unit, isArray ? node.array : node.hash);
  unit.line(`${unit.operation(operation, operands)};`);
  return unit.hold(
    unit.call(
      isArray ? sliceArray : sliceHash,
      aggregate,
      subscripts,
      `${node.pairs}`,
      unit.constant(access),
    ),
  ).code;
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
