// Assigning to a reference, as in `\$x = \$y` (the `refaliasing` feature).
import { PerlArray, retainAll } from '../runtime/array.ts';
import { Code } from '../runtime/code.ts';
import { exchange } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { assignToGlob } from '../runtime/glob-assignment.ts';
import { Glob } from '../runtime/glob.ts';
import { PerlHash } from '../runtime/hash.ts';
import { deleteLocal } from '../runtime/local.ts';
import { Referent } from '../runtime/referent.ts';
import { referenceTo, type Scalar, ScalarReference, type Slot } from '../runtime/scalar.ts';
import { globScalar } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node, Sigil } from '../syntax/ast.ts';
import { emitCondition } from './conditions.ts';
import { type Js, quote } from './emitter.ts';
import { emitVoid } from './expressions.ts';
import { emitSubscript } from './places.ts';
import { sigilOf } from './shapes.ts';
import { emitSlice } from './slices.ts';
import type { Unit } from './unit.ts';
import { boxedLexical, emitGlobOf, emitLexical } from './variables.ts';

const expectations = {
  $: [ScalarReference, 'a SCALAR'],
  '@': [PerlArray, 'an ARRAY'],
  '%': [PerlHash, 'a HASH'],
  '&': [Code, 'a CODE'],
} as const;

function checkedReference(value: Value, sigil: Exclude<Sigil, '*'>): Referent {
  const [type, name] = expectations[sigil];
  if (value instanceof type) return value;
  if (sigil === '$' && value instanceof Glob) return referenceTo(globScalar(value));
  die(`Assigned value is not ${value instanceof Referent ? name : 'a'} reference`);
}

function aliasedContainer(value: Value, sigil: Exclude<Sigil, '*'>): Referent | Scalar {
  const reference = checkedReference(value, sigil);
  return reference instanceof ScalarReference ? reference.target : reference;
}

/** `\(@array) = LIST` */
export function aliasElements(array: PerlArray, references: Value[]): void {
  array.replaceItems(retainAll(references.map((reference) => aliasedContainer(reference, '$'))));
}

/** `\@array[LIST] = LIST`, and likewise for a hash. */
export function emitSliceAliases(
  unit: Unit,
  slice: Node<'arraySlice' | 'hashSlice'>,
  references: Js,
  isLocal: boolean,
): void {
  let remaining: Value[] = [];
  const bind = (aggregate: PerlArray | PerlHash, key: never): Slot => {
    if (isLocal) deleteLocal<never>(aggregate, key);
    aggregate.bind(key, aliasedContainer(remaining.shift(), '$'));
    return undefined;
  };
  if (isLocal) unit.scope.expectLocal();
  unit.run((values: Value[]) => (remaining = values.slice()), references);
  emitSlice(unit, slice, bind);
}

/** Makes `target` another name for what `reference` refers to. */
export function emitAliasAssign(unit: Unit, target: Expression, reference: Js): void {
  const sigil = quote(sigilOf(target) ?? '$');
  const container = unit.call(aliasedContainer, reference, sigil);
  switch (target.kind) {
    case 'lexical':
    case 'my': {
      const name = boxedLexical(emitLexical(unit, target));
      if (target.lexical.sigil === '&') return unit.line(`${name}.set(${container});`);
      const index = unit.variables.get(target.lexical)?.captureIndex;
      const holder = index === undefined ? name : `${name}=this.captures[${index}]`;
      return unit.line(`${holder}=${unit.call(exchange, name, container)};`);
    }
    case 'global':
    case 'dereference':
      return unit.run(assignToGlob, emitGlobOf(unit, target), unit.call(checkedReference, reference, sigil));
    case 'arrayElement':
    case 'hashElement': {
      const { aggregate, key } = emitSubscript(unit, target);
      return unit.line(`${aggregate}.bind(${key},${container});`);
    }
    case 'local':
      emitVoid(unit, target);
      return emitAliasAssign(unit, target.target, reference);
    case 'conditional':
      unit.braces(`if(${emitCondition(unit, target.condition)})`, () =>
        emitAliasAssign(unit, target.whenTrue, reference),
      );
      return unit.braces('else', () => emitAliasAssign(unit, target.whenFalse, reference));
    case 'list':
      if (target.items.length === 1) return emitAliasAssign(unit, target.items[0], reference);
      return unit.fail("Can't modify reference to list in assignment");
    default:
      unit.fail("Can't modify reference to this expression in assignment");
  }
}
