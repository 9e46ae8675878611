// A list slice as an operand, as in `(sort @a)[0] + 1`. Perl passes on the very variable or element.
import { PerlArray } from '../runtime/array.ts';
import { PerlHash } from '../runtime/hash.ts';
import { numified, numifyElement } from '../runtime/numified.ts';
import { heldBy, Scalar, type Slot, valueOf } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import type { Operand } from './emitter.ts';
import { foldedValue } from './folding.ts';
import { emitList } from './lists.ts';
import { flatten, identityOf, sigilOf } from './shapes.ts';
import { emitSources, isShortEnough, mostSearched, nameOfSlot, type Source } from './undefined-names.ts';
import type { Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

/** A traced list has no containers for defined elements, so those are recognised by their values. */
const isHeldIn = (stored: Slot, item: Slot): boolean =>
  item instanceof Scalar ? stored === item : item !== undefined && heldBy(stored) === item;

function subscriptOf([, variable, written]: Source, item: Slot): Value {
  if (variable instanceof PerlArray && variable.magic === undefined && isShortEnough(variable)) {
    if (written !== undefined)
      return variable.exists(written) && isHeldIn(variable.copiedArgument(written), item)
        ? written
        : undefined;
    const at = variable.items.findIndex((stored, index) => index >= variable.start && isHeldIn(stored, item));
    return at < 0 ? undefined : at - variable.start;
  }
  if (variable instanceof PerlHash && variable.magic === undefined && variable.slots.length <= mostSearched)
    return variable.keys().find((key) => isHeldIn(variable.copiedArgument(key), item));
  return undefined;
}

/** As an `Origin`. `identities` has the lexical or glob of each source. */
function findOrigin(item: Slot, sources: Source[], identities: object[]): [object | undefined, Value] {
  for (const [index, source] of sources.entries()) {
    if (source[1] === item) return [identities[index], undefined];
    const key = subscriptOf(source, item);
    if (key !== undefined) return [source[1], key];
  }
  return [undefined, undefined];
}

function numifyItem(item: Slot, sources: Source[]): void {
  if (item instanceof Scalar) return void numified(item);
  const [holder, key] = findOrigin(item, sources, []);
  if (holder !== undefined) numifyElement(holder as PerlArray | PerlHash, key as never);
}

/** The last item of the slice. `variables` are those that may be in its list. */
export function emitSlicedItem(unit: Unit, slice: Node<'listSlice'>, variables: Expression[]): Operand {
  const slot = unit.hold(`${emitList(unit, [slice], 'traced')}.at(-1)`);
  const sources = emitSources(unit, variables);
  const operand = unit.hold(unit.call(valueOf, slot)).named(
    () => unit.call(nameOfSlot, slot, sources),
    () => unit.call(numifyItem, slot, sources),
  );
  const [items, index] = [flatten([slice.list]), foldedValue(slice.indexes)];
  if (typeof index === 'number' && items.length === 1 && sigilOf(items[0]) === '@') {
    const element: Operand['element'] = [emitVariable(unit, items[0]), Math.trunc(index)];
    const numify = (): string => unit.call(numifyElement, ...element);
    return operand.with({ variable: identityOf(items[0]), element, numify });
  }
  if (unit.isHot) return operand;
  const identities = variables.map((node) => identityOf(node.kind === 'arrayElement' ? node.array : node)!);
  const origin = unit.call(findOrigin, slot, sources, unit.constant(identities));
  return operand.with({ candidates: identities, chosen: () => [`${origin}[0]`, `${origin}[1]`] });
}
