// `@_`. A sub that only shifts, copies and reads its arguments uses the caller's JS array as it is;
// any other use makes it put a real array in the glob.
import { PerlArray, retainAll } from '../runtime/array.ts';
import { release } from '../runtime/counted.ts';
import { vivified, vivify } from '../runtime/dereference.ts';
import { Scalar, type Slot, valueOf } from '../runtime/scalar.ts';
import { mainStash } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { type Operand, quote } from './emitter.ts';
import { isArgumentArray } from './shapes.ts';
import type { Unit } from './unit.ts';

export const topicGlob = mainStash.glob('_');

/** Returns the caller's `@_`, for `unbindArguments`. */
export function bindArguments(args: Slot[]): PerlArray | undefined {
  const previous = topicGlob.slots.array;
  topicGlob.slots.array = new PerlArray(retainAll(args.slice()));
  return previous;
}

export function unbindArguments(previous: PerlArray | undefined): void {
  const current = topicGlob.slots.array;
  topicGlob.slots.array = previous;
  release(current);
}

function either(unit: Unit, fast: string, onRealArray: (array: string) => string): string {
  return unit.either(unit.realArguments, fast, onRealArray(`${unit.constant(topicGlob)}.array`));
}

export const argumentCount = (unit: Unit): string =>
  either(unit, 'args.length-shifted', (array) => `${array}.length`);

export function emitShiftArgument(unit: Unit): Operand {
  const fast = `shifted<args.length?${unit.call(valueOf, 'args[shifted++]')}:undefined`;
  return unit.hold(either(unit, fast, (array) => `${array}.shift()`));
}

/** `$_[INDEX]` for an index that is not negative. */
export function emitArgument(unit: Unit, index: number): Operand {
  const fast = `shifted+${index}<args.length?${unit.call(valueOf, `args[shifted+${index}]`)}:undefined`;
  return unit.hold(either(unit, fast, (array) => `${array}.get(${index})`));
}

type ArgumentElement = Node<'arrayElement'> & { index: { value: number } };

export function isArgumentElement(node: Expression): node is ArgumentElement {
  if (node.kind !== 'arrayElement' || !isArgumentArray(node.array) || node.index.kind !== 'constant')
    return false;
  const { value } = node.index;
  return typeof value === 'number' && Number.isInteger(value) && value >= 0;
}

function vivifyArgument(slot: Slot, sigil: '$' | '@' | '%'): Value {
  return slot instanceof Scalar ? vivify(slot, sigil) : (slot ?? vivified(sigil));
}

/** The reference in `$_[0]{key}` and the like. */
export function emitArgumentReference(
  unit: Unit,
  { index }: ArgumentElement,
  sigil: '$' | '@' | '%',
): string {
  const slot = either(unit, `args[shifted+${index.value}]`, (array) => `${array}.element(${index.value})`);
  return unit.hold(unit.call(vivifyArgument, slot, quote(sigil))).code;
}

function argumentValuesFrom(args: Slot[], from: number): Value[] {
  const values = new Array<Value>(Math.max(args.length - from, 0));
  for (let index = 0; index < values.length; index++) values[index] = valueOf(args[from + index]);
  return values;
}

function appendArgumentValues(args: Slot[], from: number, list: Value[]): Value[] {
  for (let index = from; index < args.length; index++) list.push(valueOf(args[index]));
  return list;
}

function appendArguments(args: Slot[], from: number, list: Slot[]): Slot[] {
  for (let index = from; index < args.length; index++) list.push(args[index]);
  return list;
}

/** JS that appends the arguments from `skipped` on to `list`. */
export function argumentValues(unit: Unit, list: string, skipped = 0): string {
  const from = `shifted+${skipped}`;
  const fast =
    list === '[]'
      ? unit.call(argumentValuesFrom, 'args', from)
      : unit.call(appendArgumentValues, 'args', from, list);
  return either(unit, fast, (array) =>
    skipped ? `${array}.values().slice(${skipped})` : `${array}.values(${list})`,
  );
}

/** JS that appends the arguments themselves to `list`, to be passed on. */
export function argumentAliases(unit: Unit, list: string): string {
  return either(
    unit,
    unit.call(appendArguments, 'args', 'shifted', list),
    (array) => `${array}.aliases(${list})`,
  );
}
