// Making references: `\`, `[…]`, `{…}` and `*name{SLOT}`.
import { ElementProxy, temporaryArray } from '../runtime/array.ts';
import { toText } from '../runtime/convert.ts';
import { retainContent, temporary } from '../runtime/counted.ts';
import type { Glob } from '../runtime/glob.ts';
import { mostUnindexedKeys, ShapeSite } from '../runtime/hash-sites.ts';
import { PerlHash } from '../runtime/hash.ts';
import { referenceTo, type Scalar } from '../runtime/scalar.ts';
import { narrowestString } from '../runtime/strings.ts';
import { GlobAlias } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import type { Operand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { evaluateAhead } from './late-reads.ts';
import { copyHash, fillHash } from './list-assignment.ts';
import { emitList, emitListFor } from './lists.ts';
import { emitPlace } from './places.ts';
import { flatten, isSingle, sigilOf, unwrap } from './shapes.ts';
import type { Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

/** A reference to one variable or scalar. */
export function emitReference(unit: Unit, target: Expression): Operand {
  const node = unwrap(target);
  if ((sigilOf(node) ?? '$') !== '$') return unit.hold(emitVariable(unit, node), 'defined');
  return unit.hold(unit.call(referenceToScalar, emitPlace(unit, node).container()), 'defined');
}

export function referenceToScalar(scalar: Scalar): Value {
  const held = scalar.value;
  if (held instanceof GlobAlias) return held.glob;
  return referenceTo(held instanceof ElementProxy ? (held.created() ?? scalar) : scalar);
}

export function emitAnonymousArray(unit: Unit, { items }: Node<'anonymousArray'>): Operand {
  return unit.hold(unit.call(temporaryArray, emitListFor(unit, items, 'anonymous array ([])')), 'defined');
}

export function anonymousHash(values: Value[], site: ShapeSite): PerlHash {
  const hash = temporary(new PerlHash());
  return hash.fillQuickly(values, site)
    ? hash
    : fillHash(hash, values, 'Odd number of elements in anonymous hash');
}

/** The keys, if they are a few distinct constants that each have one value. */
function literalKeys(items: Expression[]): string[] | undefined {
  if (items.length % 2 === 1 || items.length > mostUnindexedKeys * 2 || !items.every(isSingle))
    return undefined;
  const keys = items.flatMap((item, index) =>
    index % 2 === 0 && item.kind === 'constant' && typeof item.value === 'string' ? item.value : [],
  );
  return new Set(keys).size * 2 === items.length ? keys : undefined;
}

export function emitAnonymousHash(unit: Unit, node: Node<'anonymousHash'>): Operand {
  const items = flatten(node.items);
  if (items.length === 1 && sigilOf(items[0]) === '%') {
    const source = emitVariable(unit, items[0], false);
    return unit.hold(
      unit.call(copyHash, unit.call(temporary, `new ${unit.constant(PerlHash)}()`), source),
      'defined',
    );
  }
  const keys = unit.isHot ? literalKeys(items) : undefined;
  if (keys === undefined) {
    const values = emitList(unit, items);
    return unit.hold(
      `(${unit.operation('anonymous hash ({})')},${unit.call(anonymousHash, values, unit.constant(new ShapeSite()))})`,
      'defined',
    );
  }
  evaluateAhead(unit, items);
  const values = items.filter((_, index) => index % 2 === 1).map((item) => emitScalar(unit, item));
  const slots = values.map((value) => (value.isPrimitive ? value : unit.call(retainContent, value)));
  return unit.hold(
    unit.call(temporary, `new ${unit.constant(PerlHash)}(${unit.constant(keys)},[${slots}])`),
    'defined',
  );
}

function globSlot(glob: Glob, slot: Value): Value {
  switch (toText(slot)) {
    case 'SCALAR':
      return referenceToScalar(glob.scalar);
    case 'ARRAY':
      return glob.slots.array;
    case 'HASH':
      return glob.slots.hash;
    case 'CODE':
      return glob.slots.code;
    case 'IO':
    case 'FILEHANDLE':
      return glob.slots.handle;
    case 'FORMAT':
      return glob.slots.format;
    case 'GLOB':
      return glob;
    case 'NAME':
      return narrowestString(glob.name);
    case 'PACKAGE':
      return narrowestString(glob.stash.name);
    default:
      return undefined;
  }
}

export function emitGlobSlot(unit: Unit, node: Node<'globSlot'>): Operand {
  const glob =
    sigilOf(node.glob) === '*'
      ? node.glob
      : { kind: 'dereference' as const, sigil: '*' as const, reference: node.glob };
  const [variable, slot] = [emitVariable(unit, glob), emitScalar(unit, node.slot)];
  return unit.hold(`(${unit.operation('glob elem', [slot])},${unit.call(globSlot, variable, slot)})`);
}
