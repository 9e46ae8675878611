// Reaching the container behind a variable: lexical, global or dereferenced.
import { PerlArray } from '../runtime/array.ts';
import { toInteger, toKey, toText } from '../runtime/convert.ts';
import { retain } from '../runtime/counted.ts';
import {
  arrayIn,
  asGlob,
  hashIn,
  scalarIn,
  toArray,
  toCode,
  toGlob,
  toHash,
  toScalar,
  vivified,
} from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import type { Glob } from '../runtime/glob.ts';
import type { Key, PerlHash } from '../runtime/hash.ts';
import { localizeArray, localizeGlob, localizeHash } from '../runtime/local.ts';
import { unsearchable } from '../runtime/operations.ts';
import { overloadsOf } from '../runtime/overload.ts';
import { quoteCharacters } from '../runtime/quoting.ts';
import { Referent } from '../runtime/referent.ts';
import { declaredCode, mainStash } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import type { Expression, Lexical, Node } from '../syntax/ast.ts';
import { argumentToVivify, isArgumentElement, topicGlob } from './arguments.ts';
import { applyVariableAttributes } from './attributes.ts';
import { emitLvalueCall, mayCallLvalueSub } from './calls.ts';
import { Choice, type Operand, quote } from './emitter.ts';
import { emitScalar, emitVoid } from './expressions.ts';
import { emitVivifiedField, isField } from './fields.ts';
import { emitPlace } from './places.ts';
import { newContainer } from './scope.ts';
import {
  isArgumentArray,
  isLiteralUndef,
  isPlainVariable,
  isScalarStorage,
  sigilOf,
  soleExpression,
  unwrap,
  yieldsContainer,
} from './shapes.ts';
import { isOccupied } from './slices.ts';
import type { LexicalVariable, Unit } from './unit.ts';

export function lexicalVariable(unit: Unit, lexical: Lexical): LexicalVariable {
  const known = unit.variables.get(lexical) ?? unit.importCaptured(lexical);
  if (known !== undefined) return known;
  // Its declaration is in code that was dropped or has not run, as a format's variables can be.
  return {
    name: unit.constant((lexical.cell ??= newContainer(lexical))),
    boxed: new Choice(true),
    loopDepth: 0,
  };
}

/** The JS variable that holds the lexical's container, which it then must have. */
export function boxedLexical(variable: LexicalVariable): string {
  variable.boxed.isGeneral = true;
  return variable.name;
}

export function emitLexical(unit: Unit, node: Node<'lexical' | 'my'>): LexicalVariable {
  if (node.kind === 'lexical') return lexicalVariable(unit, node.lexical);
  const variable = unit.scope.declare(node.lexical);
  if (node.attributes.length > 0) {
    unit.run(
      applyVariableAttributes,
      boxedLexical(variable),
      unit.constant(node.attributes),
      unit.constant(node.lexical.type),
    );
  }
  return variable;
}

/** JS for a `Slot` that is about to be dereferenced. If it is undefined, it is a `Scalar` to be vivified. */
export function emitVivified(unit: Unit, node: Expression, sigil: '$' | '@' | '%'): string {
  node = unwrap((node.kind === 'do' && soleExpression(node.body)) || node);
  if (node.kind === 'list' && node.items.length > 1) {
    node.items.slice(0, -1).forEach((item) => emitVoid(unit, item));
    return emitVivified(unit, node.items.at(-1)!, sigil);
  }
  if (
    node.kind === 'conditional' &&
    [node.whenTrue, node.whenFalse].every((branch) => isScalarStorage(branch) || isLiteralUndef(branch)) &&
    yieldsContainer(node)
  )
    return emitPlace(unit, node).container();
  if (mayCallLvalueSub(node)) return emitLvalueCall(unit, node, 'scalar', false);
  if (isArgumentElement(node)) return argumentToVivify(unit, node, sigil);
  if (!isScalarStorage(node)) return emitScalar(unit, node).code;
  if (isField(unit, node)) return emitVivifiedField(unit, node, sigil);
  const place = emitPlace(unit, node);
  if (place.variable === undefined) return place.vivified?.(sigil) ?? place.container();
  const { name, boxed } = place.variable;
  const filled = `${name}??=${unit.call(newReferent, quote(sigil))}`;
  return unit.either(boxed, filled, name, filled);
}

const newReferent = (sigil: '$' | '@' | '%'): Value => retain(vivified(sigil));

const dereferencers = { $: toScalar, '@': toArray, '%': toHash, '*': toGlob, '&': toCode };
const vivifyingDereferencers = { $: scalarIn, '@': arrayIn, '%': hashIn };
const operationNames = {
  $: 'scalar dereference',
  '@': 'array dereference',
  '%': 'hash dereference',
  '*': 'ref-to-glob cast',
  '&': 'subroutine dereference',
};

function emitDereference(unit: Unit, { sigil, reference }: Node<'dereference'>, vivifies: boolean): Operand {
  if (vivifies && sigil !== '*' && sigil !== '&') {
    return unit.hold(unit.call(vivifyingDereferencers[sigil], emitVivified(unit, reference, sigil)));
  }
  const value = emitScalar(unit, reference);
  const dereference = dereferencers[sigil];
  const unusual = unit.perform(operationNames[sigil], [value], dereference, value);
  return unit.hold(`${value}===undefined?${unusual}:${unit.call(dereference, value)}`);
}

function emitLocalized(unit: Unit, target: Expression): Operand {
  const sigil = sigilOf(target);
  if (isArgumentArray(target)) unit.realArguments.isGeneral = true;
  const glob = emitGlobOf(unit, target);
  unit.scope.expectLocal();
  return unit.hold(
    unit.call(sigil === '@' ? localizeArray : sigil === '%' ? localizeHash : localizeGlob, glob),
  );
}

/** The glob that `local` works on: `local $$name` and `local @{*glob}` go through one. */
export function emitGlobOf(unit: Unit, node: Expression): string {
  if (node.kind === 'global') return unit.constant(node.glob);
  if (node.kind !== 'dereference') throw new Error(`a ${node.kind} has no glob`);
  const reference = emitScalar(unit, node.reference);
  return unit.hold(unit.call(node.sigil === '*' ? toGlob : globToLocalize, reference)).code;
}

function globToLocalize(value: Value): Glob {
  if (value instanceof Referent && asGlob(value) === undefined) die("Can't localize through a reference");
  return toGlob(value);
}

/** The `Scalar`, `PerlArray`, `PerlHash`, `Glob` or `Code` of a variable. `local $x` is a place instead. */
export function emitVariable(unit: Unit, node: Expression, vivifies = true): string {
  switch (node.kind) {
    case 'lexical':
    case 'my':
      return boxedLexical(emitLexical(unit, node)) + (node.lexical.sigil === '&' ? '.get()' : '');
    case 'global':
      return emitGlobal(unit, node);
    case 'dereference':
      return emitDereference(unit, node, vivifies).code;
    case 'local':
      return emitLocalized(unit, node.target).code;
    case 'list':
      return emitVariable(unit, node.items[node.items.length - 1], vivifies);
    default:
      unit.fail('Experimental operation on a scalar or an expression where an array or a hash is needed');
      return 'undefined';
  }
}

function emitGlobal(unit: Unit, node: Node<'global'>): string {
  const glob = unit.constant(node.glob);
  if (node.sigil === '*' && node.glob === topicGlob) unit.realArguments.isGeneral = true;
  if (node.sigil === '*') return glob;
  if (node.sigil === '&') return unit.hold(unit.call(declaredCode, glob)).code;
  if (isArgumentArray(node)) unit.realArguments.isGeneral = true;
  return unit.hold(glob + { $: '.slots.scalar', '@': '.array', '%': '.hash' }[node.sigil]).code;
}

export function emitIndex(unit: Unit, node: Expression, operation = 'array element'): Operand {
  const index = emitScalar(unit, node);
  if (typeof index.literal === 'number' && index.literal < 0) unit.siteOfNegativeIndex = unit.site;
  if (typeof index.literal === 'number' && (index.literal | 0) === index.literal) return index;
  const general = unit.numifying(unit.perform(operation, [index], toIndex, index), [index]);
  return unit.hold(
    unit.isHot ? `typeof ${index}==="number"&&(${index}|0)===${index}?${index}|0:${general}` : general,
    'number',
  );
}

function toIndex(value: Value): number {
  if (value instanceof Referent && !overloadsOf(value))
    warnIf('misc', `Use of reference "${toText(value)}" as array index`);
  return toInteger(value);
}

export function keyOperand(unit: Unit, hash: string, key: Operand, operation = 'hash element'): Operand {
  if (key.type === 'string') return key;
  const general = unit.perform(operation, [key], toKey, hash, key);
  return unit.hold(`typeof ${key}==="string"?${key}:${general}`);
}

/** What warnings call a variable, without its sigil; undefined if it is reached through a reference. */
export function variableName(node: Expression): string | undefined {
  if (node.kind === 'lexical' || node.kind === 'my') return node.lexical.name.slice(1);
  if (node.kind !== 'global') return undefined;
  const { name, stash, fullName } = node.glob;
  if (stash !== mainStash) return fullName;
  if (name >= ' ') return name;
  return `^${String.fromCharCode(name.charCodeAt(0) ^ 64)}${name.slice(1)}`;
}

export function elementName(
  name: string,
  container: PerlArray | PerlHash,
  key: Key,
  mustExist: boolean,
): string {
  if (
    key === undefined ||
    (mustExist && (container.magic || unsearchable.has(container) || !isOccupied(container, key as never)))
  )
    return '';
  if (container instanceof PerlArray) return `$${name}[${key as number}]`;
  return entryName(name, key);
}

const longestShownKey = 32;

export function entryName(name: string, key: Value): string {
  let shown = '';
  for (const piece of quoteCharacters(toText(key))) {
    if (shown.length + piece.length > longestShownKey) return `$${name}{"${shown}"...}`;
    shown += piece;
  }
  return `$${name}{"${shown}"}`;
}

/** How warnings name an element of `variable`, whose subscript is written as `subscript`. */
export function elementNamer(
  unit: Unit,
  variable: Expression,
  subscript: Expression,
  container: string,
  key: Operand,
): Operand['name'] {
  const name = variableName(variable);
  if (name === undefined) return undefined;
  if (subscript.kind === 'constant' || isPlainVariable(subscript)) {
    return (mustExist) => unit.call(elementName, quote(name), container, key, `${mustExist}`);
  }
  return (mustExist) => quote(mustExist ? '' : `within ${sigilOf(variable)}${name}`);
}
