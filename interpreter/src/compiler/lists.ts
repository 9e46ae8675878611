// Expressions in list context.
import { valueAliases } from '../builtins/hashes.ts';
import { ElementProxy, type PerlArray } from '../runtime/array.ts';
import { repeatList } from '../runtime/concatenation.ts';
import type { PerlHash } from '../runtime/hash.ts';
import { Range } from '../runtime/increment.ts';
import { localizeArrayElement, localizeHashElement } from '../runtime/local.ts';
import { Scalar, scalarOf, type Slot, undefinedScalar, valueOf, valuesOf } from '../runtime/scalar.ts';
import { optimizes } from '../runtime/state.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { describeExpression } from '../syntax/descriptions.ts';
import { argumentAliases, argumentValues } from './arguments.ts';
import { announceUpdate } from './assignment.ts';
import { emitBuiltin, emitBuiltinContainer, scalarsOf } from './builtin-calls.ts';
import { emitCall, emitLvalueCall } from './calls.ts';
import { emitBranches, shortCircuitTest } from './conditions.ts';
import { buildData, isConstantData } from './constant-data.ts';
import { referenceToScalar } from './constructors.ts';
import { type Js, Operand } from './emitter.ts';
import { emitBlockValue } from './evaluation.ts';
import { emitScalar } from './expressions.ts';
import { takenBranch } from './folding.ts';
import { evaluateAhead, takeEvaluated } from './late-reads.ts';
import { emitListAssign } from './list-assignment.ts';
import { isModifying, isReading, ListBuilder, type ListMode, passedOn, WholeTarget } from './list-builder.ts';
import { emitGrep, emitMap } from './list-functions.ts';
import { emitInTurn } from './operands.ts';
import { aliasedTargets, emitPatternOperation } from './patterns.ts';
import { emitPlace, emitSubscript } from './places.ts';
import {
  flatten,
  hasOwnEffects,
  holdsSubstr,
  isAggregate,
  isArgumentArray,
  isInert,
  isKeyCount,
  isLiteralUndef,
  isRemoval,
  isScalarStorage,
  isSingle,
  sigilOf,
  unwrap,
  yieldsContainer,
} from './shapes.ts';
import { emitSlice, emitSubscripts, sliceAccess, sliceList } from './slices.ts';
import { emitSort } from './sort.ts';
import { emitRemoval } from './special-forms.ts';
import { variablesIn } from './undefined-names.ts';
import type { Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

/** The name of a new JS array that holds the list. */
export function emitList(unit: Unit, nodes: readonly Expression[], mode: ListMode = 'values'): string {
  const builder = new ListBuilder(unit, mode);
  const items = flatten(nodes);
  // A long table of constants is copied from the pool, which spares V8 from compiling it.
  if (mode === 'values' && items.length > 16 && items.every((item) => item.kind === 'constant')) {
    return unit.hold(`${unit.constant(items.map((item) => item.value))}.slice()`).code;
  }
  if (mode === 'values') evaluateAhead(unit, items);
  if (mode === 'values' && optimizes && !unit.isHot && items.length > 2) addTable(builder, items);
  else for (const item of items) addToList(builder, item);
  return builder.finish();
}

/** The values for `operation`, in whose name a `substr` that `grep` or `sort` has passed on is read. */
export function emitListFor(unit: Unit, nodes: Expression[], operation: string): string {
  if (!holdsSubstr(flatten(nodes).filter((node) => !isSingle(node)))) return emitList(unit, nodes);
  const slots = emitList(unit, nodes, 'traced');
  return unit.hold(`(${unit.operation(operation)},${unit.call(valuesOf, slots)})`).code;
}

/** Adds each run of constant data in one step. */
function addTable(builder: ListBuilder, items: Expression[]): void {
  const { unit } = builder;
  for (let start = 0, end = 0; start < items.length; start = end) {
    while (end < items.length && isConstantData(items[end])) end++;
    const run = items.slice(start, end);
    if (run.length > 8 || run.some(({ kind }) => kind !== 'constant'))
      builder.addWith((list) => unit.call(buildData, unit.constant(run), list));
    else run.forEach((item) => addToList(builder, item));
    if (end < items.length) addToList(builder, items[end++]);
  }
}

export function hashAliases(hash: PerlHash, list: Slot[]): Slot[] {
  for (const key of hash.keys()) list.push(key, hash.element(key));
  return list;
}

function tracedValues(array: PerlArray, list: Slot[]): Slot[] {
  const start = list.length;
  array.values(list as Value[]);
  if (array.magic !== undefined) return list;
  for (let at = list.indexOf(undefined, start); at >= 0; at = list.indexOf(undefined, at + 1))
    if (array.isOccupied(at - start)) list[at] = array.argument(at - start);
  return list;
}

function tracedPairs(hash: PerlHash, list: Slot[]): Slot[] {
  const start = list.length;
  hash.pairs(list as Value[]);
  if (hash.magic !== undefined) return list;
  for (let at = list.indexOf(undefined, start); at >= 0; at = list.indexOf(undefined, at + 1))
    list[at] = hash.element(list[at - 1] as Value);
  return list;
}

function addAggregate(builder: ListBuilder, node: Expression): void {
  const { unit, mode } = builder;
  if (mode === 'targets')
    return builder.add(`new ${unit.constant(WholeTarget)}(${emitVariable(unit, node)})`);
  if (isArgumentArray(node) && mode !== 'lvalues') {
    return builder.addWith((list) => (isReading(mode) ? argumentValues : argumentAliases)(unit, list));
  }
  const aggregate = emitVariable(unit, node, !isReading(mode));
  if (mode === 'existing' && sigilOf(node) === '@')
    return builder.addWith((list) => `${aggregate}.existingAliases(${list})`);
  if (mode === 'traced' && sigilOf(node) === '@')
    return builder.addWith((list) => unit.call(tracedValues, aggregate, list));
  if (mode === 'traced') return builder.addWith((list) => unit.call(tracedPairs, aggregate, list));
  builder.addWith((list) => {
    if (sigilOf(node) === '@')
      return `${aggregate}.${builder.wantsAliases ? 'aliases' : 'values'}(${list === '[]' ? '' : list})`;
    return builder.wantsAliases ? unit.call(hashAliases, aggregate, list) : `${aggregate}.pairs(${list})`;
  });
}

function addLocalized(builder: ListBuilder, target: Expression): void {
  const { unit } = builder;
  if (target.kind === 'list')
    return target.items.forEach((item) => addToList(builder, { kind: 'local', target: item }));
  if (target.kind !== 'arraySlice' && target.kind !== 'hashSlice') return addToList(builder, target);
  unit.scope.expectLocal();
  builder.addSlots(
    emitSlice(unit, target, target.kind === 'arraySlice' ? localizeArrayElement : localizeHashElement),
  );
}

const referencesTo = (slots: Slot[]): Value[] => slots.map((slot) => referenceToScalar(scalarOf(slot)));

/** `\(@a)` refers to each element, but in `\(@a, @b)` each array stays whole. */
function addReferences(builder: ListBuilder, target: Expression): void {
  const { unit } = builder;
  if (target.kind === 'local' && target.target.kind === 'list') {
    const items = target.target.items.map((item): Expression => ({ kind: 'local', target: item }));
    addReferences(builder, { ...target.target, items });
  } else if (target.kind === 'list' && !(target.items.length === 1 && isAggregate(target.items[0]))) {
    for (const item of target.items) addToList(builder, { kind: 'reference', target: item });
  } else {
    builder.addAll(unit.call(referencesTo, emitList(unit, [target], 'lvalues')));
  }
}

/** The `A || B` of `scalar(A || B)`, or the like. */
function logicalInScalar(node: Expression): Node<'logical'> | undefined {
  const operand = node.kind === 'builtin' && node.name === 'scalar' ? unwrap(node.arguments[0]) : undefined;
  return operand?.kind === 'logical' ? operand : undefined;
}

/** `scalar(A || B)` and the like, whose operands are no lvalues. */
function isForcedChoice(node: Expression): boolean {
  const operand = logicalInScalar(node);
  return operand !== undefined && takenBranch(operand) === undefined;
}

const unlessMissing = (scalar: Scalar): Scalar =>
  scalar.value instanceof ElementProxy && scalar.value.existing ? undefinedScalar : scalar;

/** `?:`, `&&` or one of their kin, perhaps inside `scalar`, that may give a variable. */
function isChoice(node: Expression): boolean {
  if (node.kind === 'builtin' && node.name === 'scalar') return isChoice(unwrap(node.arguments[0]));
  return (node.kind === 'conditional' || node.kind === 'logical') && isSingle(node) && yieldsContainer(node);
}

/** What a choice gives, with each branch taken as an item in that mode. */
export function emitChosenSlot(unit: Unit, node: Expression, mode: ListMode = 'existing'): Js {
  if (node.kind === 'builtin') return emitChosenSlot(unit, unwrap(node.arguments[0]), mode);
  const result = unit.variable();
  const take = (branch: Expression): void => {
    const slot = isSingle(branch) ? emitSingleSlot(unit, unwrap(branch), mode) : emitScalar(unit, branch);
    unit.line(`${result}=${slot};`);
  };
  if (node.kind === 'conditional') emitBranches(unit, node, take);
  else if (node.kind === 'logical') {
    const [slot, left] = emitLeftSide(unit, node, mode);
    unit.line(`${result}=${slot};`);
    unit.braces(`if(${shortCircuitTest(unit, node.operator, left)})`, () => take(node.right));
  }
  return result;
}

/** The left side of a logical operator as an item of a list, and its value. A missing element stays so. */
function emitLeftSide(unit: Unit, node: Node<'logical'>, mode: ListMode): [slot: Js, value: Operand] {
  const left = unwrap(node.left);
  if (mode === 'values' || !isSingle(left) || !yieldsContainer(left)) {
    const value = emitScalar(unit, left);
    return [value, value];
  }
  const isLvalue = node.operator !== '//' && left.kind !== 'arrayElement' && left.kind !== 'hashElement';
  const slot = unit.hold(`${emitSingleSlot(unit, left, isLvalue || isReading(mode) ? mode : 'existing')}`);
  announceUpdate(unit, left, describeExpression(node));
  return [slot, unit.hold(unit.call(valueOf, slot))];
}

/** `scalar(A || f())`, which gives A itself if that decides. */
function isHalfChoice(node: Expression): boolean {
  const operand = logicalInScalar(node);
  return operand !== undefined && !isSingle(operand) && yieldsContainer(operand.left);
}

/** JS for a single scalar as an item of a list. */
export function emitSingleSlot(unit: Unit, node: Expression, mode: ListMode): Js {
  const readsOnly =
    mode === 'traced' || (mode === 'existing' && node.kind === 'builtin' && node.name === 'substr');
  if (mode === 'values' || (readsOnly && variablesIn(node).length === 0)) return emitResult(unit, node, mode);
  const createsNothing = mode === 'existing' || mode === 'traced';
  if ((createsNothing && isChoice(node)) || isHalfChoice(node)) return emitChosenSlot(unit, node, mode);
  if (mode === 'existing' && node.kind === 'lastIndex') return emitScalar(unit, node);
  if (node.kind === 'builtin' && isRemoval(node) && (isModifying(mode) || node.name === 'shift'))
    return mode === 'topics'
      ? `${emitRemoval(unit, node)}??${unit.constant(undefinedScalar)}`
      : emitRemoval(unit, node);
  const isContainer =
    (node.kind === 'constant' && !node.isFolded) || isLiteralUndef(node) || yieldsContainer(node);
  if (createsNothing && (node.kind === 'arrayElement' || node.kind === 'hashElement')) {
    const { aggregate, key } = emitSubscript(unit, node);
    return unit.hold(unit.call(sliceAccess.existing, aggregate, key));
  }
  if (node.kind === 'transliterate' && mode !== 'existing') aliasedTargets.add(node.target);
  // Perl takes `tr` for its target here, and so creates that.
  if (
    mode === 'topics' &&
    node.kind === 'transliterate' &&
    isScalarStorage(unwrap(node.target)) &&
    isInert(node.target)
  )
    emitPlace(unit, unwrap(node.target)).create?.();
  if ((mode === 'topics' || (mode === 'arguments' && !unit.isHot)) && isKeyCount(node))
    return emitPlace(unit, node).container();
  if (mode === 'topics' && node.kind === 'conditional') return emitChosenSlot(unit, node, mode);
  if (isContainer && !isModifying(mode) && node.kind === 'builtin' && node.name === 'substr')
    return emitBuiltinContainer(unit, node, true);
  if (mode === 'topics' && isContainer && isForcedChoice(node))
    return unit.hold(unit.call(unlessMissing, emitPlace(unit, node).container(true)));
  const creates = isModifying(mode) || (mode === 'topics' && isScalarStorage(node));
  if (isContainer || (isModifying(mode) && node.kind === 'unary'))
    return emitPlace(unit, node).container(!creates);
  return emitResult(unit, node, mode);
}

/** An operator that has no result gives perl's one read-only undef, and no copy of it. */
function emitResult(unit: Unit, node: Expression, mode: ListMode): Js {
  const value = emitScalar(unit, node);
  const isShared = (mode === 'topics' || mode === 'existing') && value.type === 'any';
  return isShared ? `${value}??${unit.constant(undefinedScalar)}` : value;
}

function addBranches(builder: ListBuilder, node: Node<'conditional' | 'logical'>): void {
  const { unit } = builder;
  builder.finish();
  if (node.kind === 'conditional') {
    return emitBranches(unit, node, (branch) => {
      addToList(builder, branch);
      builder.finish();
    });
  }
  const [slot, left] = emitLeftSide(unit, node, builder.mode);
  builder.branch(`if(${shortCircuitTest(unit, node.operator, left)})`, () => addToList(builder, node.right));
  builder.branch('else', () => builder.add(slot));
}

export function emitRange(unit: Unit, node: Node<'range'>): string {
  const ends = emitInTurn(unit, [node.left, node.right]);
  return unit.hold(`(${unit.operation('range (or flop)', ends)},new ${unit.constant(Range)}(${ends}))`).code;
}

function addBuiltin(builder: ListBuilder, node: Node<'builtin'>): void {
  const { unit, mode } = builder;
  if (builder.wantsAliases && node.name === 'reverse')
    return builder.addAll(`${emitList(unit, node.arguments, passedOn(mode))}.reverse()`);
  if (!isReading(mode) && node.name === 'values')
    return builder.addAll(unit.call(valueAliases, emitVariable(unit, node.arguments[0])));
  builder.addAll(emitBuiltin(unit, node, 'list').code);
}

/** `items` is JS for the list on the left of `x`. */
export function addRepetition(builder: ListBuilder, { right }: Node<'binary'>, items: string): void {
  const { unit } = builder;
  const count = emitScalar(unit, right);
  builder.addAll(`(${unit.operation('repeat (x)', [count])},${unit.call(repeatList, items, count)})`);
}

export function addToList(builder: ListBuilder, node: Expression): void {
  const evaluated = takeEvaluated(builder.unit, node);
  if (evaluated === undefined) addByKind(builder, node);
  else if (isSingle(node)) builder.add(evaluated);
  else builder.addResult(evaluated);
  builder.unit.hasEffects ||= hasOwnEffects(node);
}

function addByKind(builder: ListBuilder, node: Expression): void {
  const { unit, mode } = builder;
  if (isSingle(node)) return builder.add(emitSingleSlot(unit, unwrap(node), mode));
  if (isAggregate(node)) return addAggregate(builder, node);
  switch (node.kind) {
    case 'list':
      return node.items.forEach((item) => addToList(builder, item));
    case 'arraySlice':
    case 'hashSlice':
      return builder.addAll(emitSlice(unit, node, sliceAccess[mode]));
    case 'listSlice': {
      const { list: indexes, operands } = emitSubscripts(unit, node.indexes);
      const items = emitList(
        unit,
        [node.list],
        mode === 'lvalues' ? mode : mode === 'targets' ? 'values' : passedOn(mode),
      );
      unit.line(`${unit.operation('list slice', operands)};`);
      return builder.addAll(
        unit.call(
          sliceList,
          items,
          indexes,
          mode === 'topics' || mode === 'existing' ? unit.constant(undefinedScalar) : 'undefined',
        ),
      );
    }
    case 'range': {
      const range = emitRange(unit, node);
      return builder.addWith((list) => `${range}.values(${list})`);
    }
    case 'binary': {
      const slots = emitList(unit, [node.left], mode);
      // Each repetition is the same variable, but what an operator passes on is copied by whatever takes it.
      const areCopied =
        mode === 'existing' && flatten([node.left]).every((item) => isSingle(item) || item.kind === 'range');
      return addRepetition(builder, node, isReading(mode) || areCopied ? slots : unit.call(scalarsOf, slots));
    }
    case 'conditional':
    case 'logical':
      return addBranches(builder, node);
    case 'assign':
      return void emitListAssign(unit, node, builder);
    case 'operateAssign':
      emitScalar(unit, node);
      return addToList(builder, node.target);
    case 'local':
      return addLocalized(builder, node.target);
    case 'reference':
      return addReferences(builder, node.target);
    default:
      addCall(builder, node);
  }
}

function addCall(builder: ListBuilder, node: Expression): void {
  const { unit, mode } = builder;
  switch (node.kind) {
    case 'call':
    case 'methodCall':
      if (mode === 'targets') return builder.addAll(emitLvalueCall(unit, node, 'list', true));
      if (mode === 'lvalues' || (!isReading(mode) && node.kind === 'call' && node.known?.isLvalue)) {
        return builder.addAll(emitLvalueCall(unit, node, 'list', false));
      }
      return builder.addResult(emitCall(unit, node, 'list'));
    case 'builtin':
      return addBuiltin(builder, node);
    case 'map':
      return builder.addAll(emitMap(unit, node));
    case 'grep':
      return builder.addAll(emitGrep(unit, node, mode));
    case 'sort':
      return builder.addAll(emitSort(unit, node, mode));
    case 'do': {
      // A block of one statement is no scope of its own, so nothing copies its values on the way out.
      const aliases = mode === 'lvalues' && node.body.statements.length === 1;
      return builder.addResult(emitBlockValue(unit, node, 'list', aliases));
    }
    case 'evalBlock':
    case 'evalString':
      return builder.addResult(emitBlockValue(unit, node, 'list'));
    case 'match':
    case 'split':
      return builder.addAll(emitPatternOperation(unit, node, 'list').code);
    default:
      throw new Error(`a ${node.kind} is not a list`);
  }
}
