// `@_`. A sub that only shifts, copies and reads its arguments uses the caller's JS array as it is;
// any other use makes it put a real array in the glob.
import { PerlArray, retainAll } from '../runtime/array.ts';
import { ArgumentUse } from '../runtime/code.ts';
import { release } from '../runtime/counted.ts';
import { vivified } from '../runtime/dereference.ts';
import { type Slot, valueOf } from '../runtime/scalar.ts';
import { mainStash } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { valueCode } from './counting.ts';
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

/** `shifted` may run past the end, where JS reads undefined. */
const argumentAt = (index: number): string => (index === 0 ? 'args[shifted]' : `args[shifted+${index}]`);

function noteRead(unit: Unit): void {
  const isLate = unit.hasEffects || unit.calls > 0 || unit.loopDepth > 0 || unit.confinement !== undefined;
  if (isLate && unit.argumentUse === ArgumentUse.Copies) unit.argumentUse = ArgumentUse.Reads;
}

export const argumentCount = (unit: Unit): string =>
  either(unit, '(shifted===0?args.length:Math.max(args.length-shifted,0))', (array) => `${array}.length`);

function emitRead(unit: Unit, slot: string, onRealArray: (array: string) => string): Operand {
  noteRead(unit);
  const held = unit.hold(either(unit, slot, onRealArray));
  return unit.hold(unit.either(unit.realArguments, valueCode(unit, held), held.code));
}

export function emitShiftArgument(unit: Unit): Operand {
  return emitRead(unit, 'args[shifted++]', (array) => `${array}.shift()`);
}

/** `shift`, where the argument itself is wanted. */
export function emitShiftAlias(unit: Unit, shiftSlot: (array: PerlArray) => Slot): Operand {
  unit.argumentUse = ArgumentUse.Aliases;
  return unit.hold(either(unit, 'args[shifted++]', (array) => unit.call(shiftSlot, array)));
}

/** `$_[INDEX]` for an index that is not negative. */
export function emitArgument(unit: Unit, index: number): Operand {
  return emitRead(unit, argumentAt(index), (array) => `${array}.get(${index})`);
}

/** The same, but it may be a container. */
export function emitArgumentSlot(unit: Unit, index: number): Operand {
  noteRead(unit);
  return unit.hold(either(unit, argumentAt(index), (array) => `${array}.slotAt(${index})`));
}

/** For a loop that only reads its items. What it gives may be used at any time, but not in another choice. */
export function argumentSequence(unit: Unit): { length: string; item: (index: string) => string } {
  unit.within({ loopDepth: 1 }, () => noteRead(unit));
  return {
    length: argumentCount(unit),
    item: (index) => either(unit, `args[shifted+${index}]`, (array) => `${array}.copiedArgument(${index})`),
  };
}

type ArgumentElement = Node<'arrayElement'> & { index: { value: number } };

export function isArgumentElement(node: Expression): node is ArgumentElement {
  if (node.kind !== 'arrayElement' || !isArgumentArray(node.array) || node.index.kind !== 'constant')
    return false;
  const { value } = node.index;
  return typeof value === 'number' && Number.isInteger(value) && value >= 0;
}

/** JS for the slot in `$_[0]{key}` and the like. Callers pass an undefined variable as its container. */
export function argumentToVivify(unit: Unit, { index }: ArgumentElement, sigil: '$' | '@' | '%'): string {
  noteRead(unit);
  const fast = `${argumentAt(index.value)}??${unit.call(vivified, quote(sigil))}`;
  return either(unit, fast, (array) => `${array}.element(${index.value})`);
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
  noteRead(unit);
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
  unit.argumentUse = ArgumentUse.Aliases;
  return either(
    unit,
    unit.call(appendArguments, 'args', 'shifted', list),
    (array) => `${array}.aliases(${list})`,
  );
}
