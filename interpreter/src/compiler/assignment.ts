// Scalar assignment, `+=` and its kin, `++` and `--`.
import { builtins } from '../builtins/table.ts';
import { dieNonCreatable, PerlArray } from '../runtime/array.ts';
import type { Container } from '../runtime/code.ts';
import { append, repeatList } from '../runtime/concatenation.ts';
import { keepAlive } from '../runtime/counted.ts';
import { decrement, increment } from '../runtime/increment.ts';
import { unsearchable } from '../runtime/operations.ts';
import { heldBy, scalarOf } from '../runtime/scalar.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { describeIncrement, describeOperator } from '../syntax/descriptions.ts';
import { forEachChild, type TreeNode } from '../syntax/walk.ts';
import { emitAliasAssign } from './aliasing.ts';
import { isArgumentElement, topicGlob } from './arguments.ts';
import { emitBuiltinAssign, stringifiedScalar } from './builtin-calls.ts';
import { emitLvalueCall } from './calls.ts';
import { emitCondition, shortCircuitTest } from './conditions.ts';
import { namedByFirstMention } from './element-aliases.ts';
import { anotherSuspect, Operand, quote } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { afterUnary, noteAssigned, originOfVariable } from './floatness.ts';
import { foldedValue } from './folding.ts';
import { emitListAssign } from './list-assignment.ts';
import { originOf } from './operands.ts';
import { applyOperator, emitInterpolation, mergeAppend, mergeConcatenation } from './operators.ts';
import { containerPlace, elementPlace, emitPlace, type Place, valuePlace } from './places.ts';
import {
  identityOf,
  isArgumentArray,
  isInert,
  isListTarget,
  isPlainLexical,
  isPlainVariable,
  isScalarStorage,
  sigilOf,
  unwrap,
} from './shapes.ts';
import { emitOperand } from './undefined-names.ts';
import type { Unit } from './unit.ts';
import { boxedLexical, emitLexical, emitVariable, lexicalVariable, variableName } from './variables.ts';

const initializedStates = new WeakSet<Container>();

function isFirstInitialization(container: Container): boolean {
  return !initializedStates.has(container) && initializedStates.add(container) !== undefined;
}

/** Emits `state $x = …` so that it runs once for each closure. False if `target` is no such thing. */
export function emitOnce(
  unit: Unit,
  target: Expression,
  emitAssignment: (variable: Expression) => void,
): boolean {
  if (target.kind !== 'my' || target.lexical.storage !== 'state') return false;
  unit.braces(`if(${unit.call(isFirstInitialization, boxedLexical(emitLexical(unit, target)))})`, () =>
    emitAssignment({ kind: 'lexical', lexical: target.lexical }),
  );
  return true;
}

/** A place that is about to be written. A sub must then be an lvalue sub. */
export function emitTarget(unit: Unit, node: Expression, isAssigned = false): Place {
  if (node.kind !== 'call' && node.kind !== 'methodCall') return emitPlace(unit, node, isAssigned);
  return containerPlace(unit, unit.hold(unit.call(scalarOf, emitLvalueCall(unit, node, 'scalar', true))));
}

const hasAliasTarget = (node: Expression): boolean =>
  node.kind === 'conditional'
    ? hasAliasTarget(node.whenTrue) || hasAliasTarget(node.whenFalse)
    : node.kind === 'reference';

/** `$condition ? \$alias : $plain = VALUE` */
function emitMixedAssign(unit: Unit, target: Expression, value: Operand): void {
  if (target.kind === 'reference') return emitAliasAssign(unit, target.target, value);
  if (target.kind !== 'conditional') return emitTarget(unit, target).set(value);
  unit.braces(`if(${emitCondition(unit, target.condition)})`, () =>
    emitMixedAssign(unit, target.whenTrue, value),
  );
  unit.braces('else', () => emitMixedAssign(unit, target.whenFalse, value));
}

function checkCreatable(array: PerlArray, index: number): void {
  if (array.magic === undefined && index < -array.length) dieNonCreatable(index);
}

/** An element of a named variable, found before what is assigned to it has been joined. That may warn or die. */
function findEarly(unit: Unit, target: Expression, areAllRead: boolean): Place | undefined {
  if (target.kind !== 'arrayElement' && target.kind !== 'hashElement') return undefined;
  const variable = target.kind === 'arrayElement' ? target.array : target.hash;
  if (!identityOf(variable) || isArgumentArray(variable) || !(areAllRead || isInert(target)))
    return undefined;
  const index = target.kind === 'arrayElement' ? foldedValue(target.index) : undefined;
  if (typeof index === 'number' && index < 0)
    unit.run(checkCreatable, emitVariable(unit, variable), Math.trunc(index));
  return emitTarget(unit, target, true);
}

/** Whether both are one lexical, one argument or `$_`, any of which may stand for a constant. */
function isSameAlias(first: Expression, second: Expression): boolean {
  if (first.kind === 'lexical') return second.kind === 'lexical' && first.lexical === second.lexical;
  if (isArgumentElement(first)) return isArgumentElement(second) && first.index.value === second.index.value;
  return [first, second].every(
    (node) => node.kind === 'global' && node.sigil === '$' && node.glob === topicGlob,
  );
}

/** `$x = $x . $x`, which warns of an undefined `$x` only once, as `$x .= $x` does. */
function isDoubling(target: Expression, written: Expression): boolean {
  const source = unwrap(written);
  const isJoined = source.kind === 'binary' && source.operator === '.';
  const parts = isJoined ? [source.left, source.right] : source.kind === 'interpolation' ? source.parts : [];
  return parts.length === 2 && parts.every((part) => isSameAlias(target, unwrap(part)));
}

export function emitAssignToPlace(unit: Unit, { target, source }: Node<'assign'>): Place {
  if (
    emitOnce(unit, target, (variable) =>
      emitAssignToPlace(unit, { kind: 'assign', target: variable, source }),
    )
  ) {
    return emitPlace(unit, target);
  }
  // Perl copies nothing here, so even a read-only variable allows it.
  if (isSameAlias(target, source)) return emitPlace(unit, target);
  if (isPlainLexical(target) && isDoubling(target, source)) {
    const isUndefined = `${unit.call(heldBy, lexicalVariable(unit, target.lexical).name)}===undefined`;
    const append = { kind: 'operateAssign', operator: '.', target, source: target } as const;
    unit.braces(`if(${isUndefined})`, () => emitOperateAssign(unit, append));
  }
  let found: Place | undefined;
  if (target.kind !== 'lexical' && target.kind !== 'my' && target.kind !== 'local')
    mergeConcatenation(source, (areAllRead) => (found = findEarly(unit, target, areAllRead)));
  const value = emitScalar(unit, source);
  if (value.announce) unit.operation('scalar assignment', [value.with({ isSuspect: false })]);
  if (hasAliasTarget(target)) {
    emitMixedAssign(unit, target, value);
    return valuePlace(unit, value);
  }
  // Localizing may free what the value refers to, as in `local $SIG{ALRM} = $SIG{ALRM}`.
  if (target.kind === 'local' && !value.isPrimitive) unit.run(keepAlive, value);
  const place = found ?? emitTarget(unit, target, true);
  // An alias of `vec` or `substr` warns of this, and perl then names the alias.
  if (source.kind === 'builtin' && source.name === 'undef' && unit.mayWarnOfUndefined) {
    const name = isArgumentElement(target) ? `_[${target.index.value}]` : variableName(target);
    const assigned = new Operand(value.code).named(() => quote(name === undefined ? '' : `$${name}`));
    unit.line(`${unit.operation('scalar assignment', [assigned])};`);
  }
  place.set(value);
  noteAssigned(unit, () => place.origin ?? originOfVariable(unit, target), value, source);
  return place;
}

export function emitVoidAssign(unit: Unit, node: Node<'assign'>): void {
  const { target } = node;
  if (isListTarget(target)) emitListAssign(unit, node, 'void');
  else if (target.kind !== 'builtin' || !builtins.get(target.name)?.assign) emitAssignToPlace(unit, node);
  else emitBuiltinAssign(unit, target, emitScalar(unit, node.source));
}

/** Whether `source` could tell if the element `target` exists, as `@a`, `keys %h` or `$a[-1]` can. */
function seesElement(source: TreeNode, target: Node<'arrayElement' | 'hashElement'>): boolean {
  const partsOf = (node: typeof target): Expression[] =>
    node.kind === 'arrayElement' ? [node.array, node.index] : [node.hash, node.key];
  const [variable, subscript] = partsOf(target);
  if (source.kind === 'lexical' || source.kind === 'global')
    return identityOf(source) === identityOf(variable);
  if (source.kind === 'arrayElement' || source.kind === 'hashElement') {
    const [other, key] = partsOf(source);
    const mayBeTarget =
      key.kind === 'constant' &&
      (key.value === foldedValue(subscript) || (typeof key.value === 'number' && key.value < 0));
    return (mayBeTarget && seesElement(other, target)) || seesElement(key, target);
  }
  let sees = false;
  forEachChild(source, (child) => (sees ||= seesElement(child, target)));
  return sees;
}

/** A place that is read and then written. A `source` that looks or runs code must find the element there already. */
function emitUpdatedPlace(unit: Unit, node: Expression, source?: Expression): Place {
  if (node.kind !== 'hashElement' && node.kind !== 'arrayElement') return emitTarget(unit, node);
  const isLookedUp = node.kind === 'hashElement' && node.key.kind !== 'constant';
  const place = isLookedUp ? elementPlace(unit, node, true) : emitTarget(unit, node);
  if (source === undefined) return place;
  if (isLookedUp && !isInert(source)) return containerPlace(unit, place.container());
  if (identityOf(node.kind === 'arrayElement' ? node.array : node.hash) && seesElement(source, node))
    place.create?.();
  return place;
}

/** Reading `vec` or `substr` as an lvalue may warn, in the name of the operation that updates it. */
export function announceUpdate(unit: Unit, target: Expression, description: string): void {
  if (target.kind === 'builtin') unit.line(`${unit.operation(description)};`);
}

function emitAppend(unit: Unit, place: Place, value: Operand): void {
  const { variable } = place;
  // A string that grows in a loop needs a container, to be able to move to a buffer.
  if (variable !== undefined && variable.loopDepth >= unit.loopDepth) {
    if (!variable.boxed.isGeneral)
      return place.set(applyOperator(unit, '.', place.get(), value, { assigning: true }));
  }
  const scalar = place.container();
  unit.line(
    `${unit.operation('concatenation (.) or string', variable ? [value] : [value, anotherSuspect])};`,
  );
  unit.run(append, scalar, value);
}

function emitRepeatArray(unit: Unit, target: Expression, source: Expression): Place {
  const array = emitVariable(unit, target);
  unit.line(`${array}.assign(${unit.call(repeatList, `${array}.values()`, emitScalar(unit, source))});`);
  return valuePlace(unit, unit.hold(`${array}.length`, 'number'));
}

/** Perl makes a string of a lone scalar as part of appending it to a lexical, and warns in that name. */
function emitUpdateSource(unit: Unit, { operator, target, source }: Node<'operateAssign'>): Operand {
  const scalar =
    operator === '.' && unwrap(target).kind === 'lexical' ? stringifiedScalar(source) : undefined;
  return scalar ? emitInterpolation(unit, [scalar], describeOperator('.')) : emitOperand(unit, source);
}

export function emitOperateAssign(unit: Unit, node: Node<'operateAssign'>): Place {
  const { operator, source } = node;
  const target = unwrap(node.target);
  if (operator === 'x' && sigilOf(target) === '@') return emitRepeatArray(unit, target, source);
  if (operator === '&&' || operator === '||' || operator === '//') {
    const place = emitUpdatedPlace(unit, target, source);
    announceUpdate(unit, target, describeOperator(`${operator}=`));
    // The element exists by the time the right side runs.
    const kept =
      place.variable || (isScalarStorage(target) && isInert(source) && operator !== '&&')
        ? place
        : containerPlace(unit, place.container());
    unit.braces(`if(${shortCircuitTest(unit, operator, kept.get())})`, () =>
      kept.set(emitScalar(unit, source)),
    );
    return kept;
  }
  const place = emitUpdatedPlace(unit, target, source);
  if (operator === '.' && target.kind !== 'lexical') mergeAppend(target, source);
  // Of two tied variables, the left is fetched first.
  const early =
    operator !== '.' && isPlainVariable(target) && isPlainVariable(source) ? place.get() : undefined;
  const [value] = namedByFirstMention(unit, [target, source], [emitUpdateSource(unit, node)]);
  announceUpdate(unit, target, describeOperator(operator));
  if (operator === '.' && isScalarStorage(target)) emitAppend(unit, place, value);
  else {
    const left = early ?? place.get();
    left.variable ??= identityOf(target);
    // An element that is being updated exists, and so can be named.
    const { name, element } = left;
    if (name && element)
      left.name = (mustExist) =>
        mustExist ? `(${unit.constant(unsearchable)}.has(${element[0]})?"":${name(false)})` : name(false);
    const result = applyOperator(unit, operator, left, value, { assigning: true });
    place.set(result);
    noteAssigned(unit, () => originOf(unit, left), result);
  }
  return place;
}

export function emitIncrement(unit: Unit, node: Node<'increment'>): { place: Place; value: () => Operand } {
  const { operator, prefix } = node;
  const place = emitUpdatedPlace(unit, unwrap(node.target));
  const description = describeIncrement(operator, prefix);
  announceUpdate(unit, node.target, description);
  const before = place.get();
  if (!prefix) unit.line(`if(typeof ${before}==="object")${unit.call(keepAlive, before)};`);
  const general = unit.perform(description, [], operator === '++' ? increment : decrement, before);
  const isSmall = `typeof ${before}==="number"&&${before}<9e14&&${before}>-9e14`;
  const after = unit.hold(unit.isHot ? `${isSmall}?${before}${operator[0]}1:${general}` : general, 'defined');
  place.set(after);
  const operand = before.with({ variable: before.variable ?? identityOf(unwrap(node.target)) });
  noteAssigned(unit, () => originOf(unit, operand), afterUnary(unit, operator, operand, after));
  // `$x++` gives 0 for an undefined `$x`, but `$x--` gives undef.
  return {
    place,
    value: () => (prefix ? place.get() : operator === '++' ? unit.hold(`${before}??0`, 'defined') : before),
  };
}
