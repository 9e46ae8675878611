// Builtins that depend on the form of their operand, or whose commonest use is worth emitting in place.
import { referenceType, undefineContainer } from '../builtins/references.ts';
import type { PerlArray } from '../runtime/array.ts';
import { keepAlive } from '../runtime/counted.ts';
import { findCode, globExists, isScalarDefined } from '../runtime/dereference.ts';
import type { PerlHash } from '../runtime/hash.ts';
import { deleteLocal } from '../runtime/local.ts';
import type { Slot } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { emitShiftAlias, emitShiftArgument } from './arguments.ts';
import { type Operand, undefinedOperand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { emitList } from './lists.ts';
import { emitPlace, emitSubscript } from './places.ts';
import type { Context } from './results.ts';
import { flatten, isArgumentArray, isSingle, sigilOf, unwrap } from './shapes.ts';
import { emitSlice } from './slices.ts';
import type { Unit } from './unit.ts';
import { emitVariable, emitVivified } from './variables.ts';

type KnownContext = Exclude<Context, 'caller'>;

/** The sub that `&name` names, or undefined; unlike `\&name`, this declares nothing. */
function emitExistingCode(unit: Unit, node: Expression): string {
  if (node.kind === 'global') return `${unit.constant(node.glob)}.slots.code`;
  return node.kind === 'dereference'
    ? unit.call(findCode, emitScalar(unit, node.reference))
    : emitVariable(unit, node);
}

function emitDefined(unit: Unit, node: Expression): Operand {
  if (sigilOf(node) === '&') return unit.hold(`${emitExistingCode(unit, node)}?.isDefined===true`, 'boolean');
  if (node.kind === 'dereference' && node.sigil === '*')
    return unit.hold(unit.call(globExists, emitScalar(unit, node.reference)), 'boolean');
  if (node.kind === 'dereference' && node.sigil === '$')
    return unit.hold(unit.call(isScalarDefined, emitVivified(unit, node.reference, '$')), 'boolean');
  const value = emitScalar(unit, node);
  if (value.announce) unit.operation('defined operator', [value]);
  return unit.hold(`${value}!==undefined`, 'boolean');
}

function emitExists(unit: Unit, node: Expression): Operand {
  if (node.kind !== 'arrayElement' && node.kind !== 'hashElement')
    return unit.hold(`${emitExistingCode(unit, node)}!==undefined`, 'boolean');
  const { aggregate, key } = emitSubscript(unit, node, 'exists');
  return unit.hold(`${aggregate}.exists(${key})`, 'boolean');
}

const deleteElement = (aggregate: PerlArray | PerlHash, key: never): Value => aggregate.delete(key);

function emitDelete(unit: Unit, operand: Expression, context: KnownContext): Operand {
  const isLocal = operand.kind === 'local';
  const node = isLocal ? unwrap(operand.target) : operand;
  if (isLocal) unit.scope.expectLocal();
  if (node.kind === 'arraySlice' || node.kind === 'hashSlice') {
    const deleted = emitSlice(unit, node, isLocal ? deleteLocal : deleteElement, 'delete');
    return unit.hold(context === 'list' ? deleted : `${deleted}.at(-1)`);
  }
  const { aggregate, key } = emitSubscript(unit, node as Node<'arrayElement' | 'hashElement'>, 'delete');
  return unit.hold(isLocal ? unit.call(deleteLocal, aggregate, key) : `${aggregate}.delete(${key})`);
}

/** Takes an element out, and gives its container if it has one. */
function removeSlot(aggregate: PerlArray | PerlHash, key: never, remove: () => Value): Slot {
  const slot =
    aggregate.magic === undefined && aggregate.exists(key)
      ? keepAlive(aggregate.copiedArgument(key))
      : undefined;
  const value = remove();
  return slot ?? value;
}

const shiftSlot = (array: PerlArray): Slot => removeSlot(array, 0 as never, () => array.shift());
const popSlot = (array: PerlArray): Slot => removeSlot(array, -1 as never, () => array.pop());
const deleteSlot = (aggregate: PerlArray | PerlHash, key: never): Slot =>
  removeSlot(aggregate, key, () => aggregate.delete(key));

/** For a call of which `isRemoval` holds, as an alias. */
export function emitRemoval(unit: Unit, { name, arguments: [operand] }: Node<'builtin'>): Operand {
  const node = unwrap(operand);
  if (name === 'shift' && isArgumentArray(node)) return emitShiftAlias(unit, shiftSlot);
  if (name !== 'delete')
    return unit.hold(unit.call(name === 'pop' ? popSlot : shiftSlot, emitVariable(unit, node)));
  const { aggregate, key } = emitSubscript(unit, node as Node<'arrayElement' | 'hashElement'>, 'delete');
  return unit.hold(unit.call(deleteSlot, aggregate, key));
}

function emitUndef(unit: Unit, node: Expression | undefined): Operand {
  if (node === undefined) return undefinedOperand;
  const sigil = sigilOf(node) ?? '$';
  if (sigil === '$') emitPlace(unit, node).set(undefinedOperand);
  else unit.run(undefineContainer, sigil === '&' ? emitExistingCode(unit, node) : emitVariable(unit, node));
  return undefinedOperand;
}

function emitPush(unit: Unit, [target, ...rest]: Expression[]): Operand | undefined {
  const items = flatten(rest);
  if (items.length !== 1 || !isSingle(items[0])) return undefined;
  const array = emitVariable(unit, target);
  unit.line(`${array}.push(${emitScalar(unit, items[0])});`);
  return undefinedOperand;
}

/** Undefined if the call is an ordinary one, for the table. */
export function emitSpecialForm(
  unit: Unit,
  node: Node<'builtin'>,
  context: KnownContext,
): Operand | undefined {
  const first = node.arguments[0] && unwrap(node.arguments[0]);
  switch (node.name) {
    case 'scalar':
      // It hides a constant from perl's search for a name.
      return emitScalar(unit, first).with({ isSuspect: true });
    case 'defined':
      return emitDefined(unit, first);
    case 'ref': {
      const value = emitScalar(unit, first);
      return unit.hold(`typeof ${value}==="object"?${unit.call(referenceType, value)}:""`, 'defined');
    }
    case 'isSought':
      // See `labels.ts`.
      return unit.hold(`${emitList(unit, node.arguments)}.includes(sought)`, 'boolean');
    case 'exists':
      return emitExists(unit, first);
    case 'delete':
      return emitDelete(unit, first, context);
    case 'undef':
      return emitUndef(unit, first);
    case 'lock':
      return emitScalar(unit, sigilOf(first) === '$' ? first : { kind: 'reference', target: first });
    case 'shift':
      return isArgumentArray(first)
        ? emitShiftArgument(unit)
        : unit.hold(`${emitVariable(unit, first)}.shift()`);
    case 'pop':
      return unit.hold(`${emitVariable(unit, first)}.pop()`);
    case 'push':
      return context === 'void' ? emitPush(unit, node.arguments) : undefined;
    default:
      return undefined;
  }
}
