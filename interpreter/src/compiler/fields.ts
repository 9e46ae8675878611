// Reading `$reference->{constant}`, the commonest step of object-oriented Perl, in one call.
import { hashIn, vivifyElement } from '../runtime/dereference.ts';
import { KeySite } from '../runtime/hash-sites.ts';
import { PerlHash } from '../runtime/hash.ts';
import { numifyElement } from '../runtime/numified.ts';
import { heldBy, type Slot } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { type Js, type Operand, quote } from './emitter.ts';
import type { Unit } from './unit.ts';
import { emitVivified } from './variables.ts';

type Field = Node<'hashElement'> & { hash: Node<'dereference'>; key: { value: string } };

export const isField = (unit: Unit, node: Expression): node is Field =>
  unit.isHot &&
  node.kind === 'hashElement' &&
  node.hash.kind === 'dereference' &&
  node.key.kind === 'constant' &&
  typeof node.key.value === 'string';

const field = (holder: Slot, key: string, site: KeySite): Value => hashIn(holder).getConstant(key, site);

function vivifiedField(holder: Slot, key: string, site: KeySite, sigil: '$' | '@' | '%'): Value {
  const hash = hashIn(holder);
  return hash.getConstant(key, site) ?? vivifyElement(hash, key as never, sigil);
}

function numifyField(holder: Slot, key: string): void {
  const held = heldBy(holder);
  if (held instanceof PerlHash) numifyElement(held, key as never);
}

function emitParts(unit: Unit, { hash, key }: Field): [holder: Js, key: Js, site: Js] {
  return [
    unit.hold(emitVivified(unit, hash.reference, '%')),
    unit.literal(key.value),
    unit.constant(new KeySite()),
  ];
}

/** Undefined if the element is of another kind. */
export function emitField(unit: Unit, node: Expression): Operand | undefined {
  if (!isField(unit, node)) return undefined;
  const [holder, key, site] = emitParts(unit, node);
  return unit
    .hold(unit.call(field, holder, key, site))
    .named(undefined, () => unit.call(numifyField, holder, key));
}

/** JS for the field's value, which if undefined first becomes a reference. */
export const emitVivifiedField = (unit: Unit, node: Field, sigil: '$' | '@' | '%'): string =>
  unit.call(vivifiedField, ...emitParts(unit, node), quote(sigil));
