// A list holds variables themselves, and perl reads them only when it uses the list: `($i, $i++)` is (2, 1)
// if `$i` was 1. Emitted lists hold values, so what could change such a variable is evaluated ahead of it.
import { valuesOf } from '../runtime/scalar.ts';
import type { Expression } from '../syntax/ast.ts';
import { forEachChild, type TreeNode } from '../syntax/walk.ts';
import { emitCall } from './calls.ts';
import { isConstantData } from './constant-data.ts';
import { namedAsItWas, rereadOperand } from './element-aliases.ts';
import { Operand } from './emitter.ts';
import type { ListMode } from './list-builder.ts';
import { emitList } from './lists.ts';
import { giveSameVariable, mostLookedAt } from './operands.ts';
import { containerPlace, emitPlace } from './places.ts';
import {
  identityOf,
  isInert,
  isPlainLexical,
  isPlainVariable,
  isSingle,
  mentionsVariable,
  sigilOf,
  unwrap,
} from './shapes.ts';
import { emitOperand } from './undefined-names.ts';
import type { Unit } from './unit.ts';

const isElement = ({ kind }: Expression): boolean => kind === 'arrayElement' || kind === 'hashElement';

/** What an assignment or an increment changes. */
const targetOf = (node: Expression): Expression | undefined =>
  node.kind === 'assign' || node.kind === 'operateAssign' || node.kind === 'increment'
    ? unwrap(node.target)
    : undefined;

function givesVariable(node: Expression): boolean {
  if (node.kind === 'increment' && !node.prefix) return false;
  return isPlainVariable(targetOf(node) ?? node) && isSingle(node);
}

const isOperation = (item: Expression): boolean => /^(binary|unary|builtin)$/.test(unwrap(item).kind);

/** Whether the item may use one of the `earlier` variables as a number, which that then remembers. */
const mayNumify = (item: Expression, earlier: Expression[]): boolean =>
  isOperation(item) &&
  earlier.some((other) => isPlainVariable(other) && mentionsVariable(item, identityOf(other)!));

/** The same for an element, which can only be seen to be the same if it is written alike. */
function mayNumifyElement(item: Expression, earlier: Expression[]): boolean {
  const mentions = (node: TreeNode, element: Expression): boolean => {
    let isFound = node.kind === element.kind && giveSameVariable(node as Expression, element);
    forEachChild(node, (child) => (isFound ||= mentions(child, element)));
    return isFound;
  };
  return isOperation(item) && earlier.some((other) => isElement(other) && mentions(item, other));
}

/** Does what the item does now, and gives what reads its result later. */
function prepare(
  unit: Unit,
  [item, ...later]: Expression[],
  holdsElements: boolean,
  mode: ListMode,
): () => Operand {
  if (givesVariable(item)) return emitPlace(unit, item).get;
  if (holdsElements && isElement(item))
    return containerPlace(unit, emitPlace(unit, item).container(true)).get;
  if (holdsElements && sigilOf(item) === '@') {
    const slots = emitList(unit, [item], 'existing');
    return () => unit.hold(unit.call(valuesOf, slots));
  }
  const isCall = item.kind === 'call' || item.kind === 'methodCall';
  const result = isCall
    ? emitCall(unit, item, 'list')
    : isSingle(item)
      ? namedAsItWas(unit, emitOperand(unit, item), later)
      : new Operand(emitList(unit, [item], mode));
  return () => result;
}

/**
 * Call before emitting the values of `items`, which are flat. Each is then found in `unit.evaluatedAhead`.
 * `modeOf` says how one that is a list will be asked for.
 */
export function evaluateAhead(
  unit: Unit,
  items: readonly Expression[],
  modeOf = (_item: Expression): ListMode => 'values',
): void {
  if (items.length < 2) return;
  const mindsNumbers = !unit.isHot && items.length <= mostLookedAt;
  const marksElement = (item: Expression, index: number): boolean =>
    mindsNumbers && mayNumifyElement(item, items.slice(0, index));
  const lastActive = items.findLastIndex(
    (item, index) =>
      !isInert(item) || (mindsNumbers && mayNumify(item, items.slice(0, index))) || marksElement(item, index),
  );
  if (lastActive < 1 || unit.evaluatedAhead.has(items[lastActive])) return;
  // Holding an element gives it a container for good, so that is done only where one is plainly changed.
  const changed = targetOf(items[lastActive]);
  const holdsElements = changed !== undefined && isElement(changed);
  const marking = items.findLast(marksElement);
  const readsVariable = items.some((item, index) => index < lastActive && givesVariable(item));
  if (!holdsElements && !marking && !readsVariable) return;
  items.forEach((item, index) => {
    if (index > lastActive || isConstantData(item) || isPlainLexical(item)) return;
    const read = prepare(
      unit,
      items.slice(index, index + mostLookedAt),
      holdsElements && index < lastActive,
      modeOf(item),
    );
    unit.evaluatedAhead.set(item, marking ? () => rereadOperand(unit, read(), marking) : read);
  });
}

/** The item's result, if it has been evaluated already. For a list that is a JS array, or what a sub returned. */
export function takeEvaluated(unit: Unit, item: Expression): Operand | undefined {
  const read = unit.evaluatedAhead.size === 0 ? undefined : unit.evaluatedAhead.get(item);
  if (read !== undefined) unit.evaluatedAhead.delete(item);
  return read?.();
}
