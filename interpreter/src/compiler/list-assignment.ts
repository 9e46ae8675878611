// List assignment.
import { reverseInPlace } from '../builtins/arrays.ts';
import { PerlArray, temporaryArray } from '../runtime/array.ts';
import { toKey } from '../runtime/convert.ts';
import { keepAlive, keepAllAlive } from '../runtime/counted.ts';
import { ShapeSite } from '../runtime/hash-sites.ts';
import type { PerlHash } from '../runtime/hash.ts';
import { Referent } from '../runtime/referent.ts';
import { scalarOf, type Slot, undefinedScalar } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { aliasElements, emitAliasAssign, emitSliceAliases } from './aliasing.ts';
import { argumentValues, emitArgument } from './arguments.ts';
import { emitOnce, emitTarget } from './assignment.ts';
import { type Operand, undefinedOperand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { noteAssignedConstants } from './floatness.ts';
import { evaluateAhead } from './late-reads.ts';
import { ListBuilder, WholeTarget } from './list-builder.ts';
import { emitList, emitListFor, hashAliases } from './lists.ts';
import { emitSplit } from './patterns.ts';
import { flatten, holdsSubstr, isAggregate, isArgumentArray, isSingle, sigilOf, unwrap } from './shapes.ts';
import { emitSliceStore } from './slices.ts';
import { emitSort } from './sort.ts';
import type { Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

/** Stores keys and values in a hash, over what is there. */
export function fillHash(hash: PerlHash, values: Value[], oddWarning: string): PerlHash {
  if (values.length % 2 === 1) {
    const isLoneReference =
      values.length === 1 && values[0] instanceof Referent && /^(HASH|ARRAY)$/.test(values[0].typeName);
    warnIf(
      'misc',
      isLoneReference && oddWarning.endsWith('assignment')
        ? 'Reference found where even-sized list expected'
        : oddWarning,
    );
  }
  for (let index = 0; index < values.length; index += 2)
    hash.set(toKey(hash, values[index]), values[index + 1]);
  return hash;
}

function assignHash(hash: PerlHash, values: Value[], site: ShapeSite): void {
  if (hash.slots.length > 0 || hash.magic !== undefined) {
    keepAllAlive(values);
    hash.clear();
  }
  if (!hash.fillQuickly(values, site)) fillHash(hash, values, 'Odd number of elements in hash assignment');
}

/** `%target = %source` */
export function copyHash(target: PerlHash, source: PerlHash): PerlHash {
  if (!target.copyQuickly(source)) assignHash(target, source.pairs(), new ShapeSite());
  return target;
}

/** Returns where in `values` the next target starts. */
function assignScalars(targets: Slot[], values: Value[], from: number): number {
  for (const target of targets) {
    if (target instanceof WholeTarget) {
      const rest = values.slice(from, (from = values.length));
      if (target.aggregate instanceof PerlArray) target.aggregate.assign(rest);
      else assignHash(target.aggregate, rest, new ShapeSite());
    } else if (target === undefinedScalar) from++;
    else scalarOf(target).set(values[from++]);
  }
  return from;
}

function assignedSlots(targets: Slot[]): Slot[] {
  return targets.flatMap((target) => {
    if (!(target instanceof WholeTarget)) return target;
    return target.aggregate instanceof PerlArray
      ? target.aggregate.aliases()
      : hashAliases(target.aggregate, []);
  });
}

/** One node for each target: `local ($a, $b)` becomes `local $a, local $b`, and likewise `\(…)`. */
function targetsOf(node: Expression): Expression[] {
  if (node.kind === 'list') return node.items.flatMap(targetsOf);
  // In `\(@a, (@b))` only the array in its own parentheses is spread.
  if (node.kind === 'reference' && node.target.kind === 'list' && node.target.items.length > 1)
    return node.target.items.flatMap((target) =>
      targetsOf(isUndef(target) ? target : { kind: 'reference', target }),
    );
  if (node.kind !== 'local' && node.kind !== 'reference') return [node];
  const isSpread =
    node.kind === 'reference' && node.target.kind === 'list' && sigilOf(unwrap(node.target)) === '@';
  return isSpread
    ? [node]
    : targetsOf(node.target).map((target) => (isUndef(target) ? target : { kind: node.kind, target }));
}

const isUndef = (node: Expression): boolean => node.kind === 'builtin' && node.name === 'undef';

/** The values on the right, taken one at a time and then all that remain. */
interface Source {
  next(): Operand;
  rest(): string;
  count(): string;
  /** JS that tries to fill a new hash with all that remain, and is true if it did. */
  fill?(hash: string, site: string): string;
  /** Assigns to as many scalars as there turn out to be. */
  spread?(scalars: string): void;
}

function operandSource(operands: Operand[]): Source {
  let taken = 0;
  return {
    next: () => operands[taken++] ?? undefinedOperand,
    rest: () => `[${operands.slice(taken, (taken = Infinity))}]`,
    count: () => `${operands.length}`,
  };
}

/** `my (…) = @_`, which nothing on the left can disturb. */
function argumentSource(unit: Unit): Source {
  let taken = 0;
  return {
    next: () => emitArgument(unit, taken++),
    rest: () => argumentValues(unit, '[]', taken),
    fill: (hash, site) =>
      unit.either(unit.realArguments, `${hash}.fillQuickly(args,${site},shifted+${taken})`, 'false'),
    count: () => '',
  };
}

/** `my (SCALARS) = @array` */
function elementSource(unit: Unit, variable: string): Source {
  // A tied array has every element fetched.
  const array = unit.hold(
    `${variable}.magic===undefined?${variable}:${unit.call(temporaryArray, `${variable}.values()`)}`,
  );
  let taken = 0;
  return { next: () => unit.hold(`${array}.get(${taken++})`), rest: () => '[]', count: () => '' };
}

function arraySource(unit: Unit, values: string, isWhole: boolean): Source {
  const count = unit.hold(`${values}.length`).code;
  const taken = unit.variable(0);
  return {
    next: () => unit.hold(`${taken}<${count}?${values}[${taken}++]:undefined`),
    rest: () => (isWhole ? values : `${values}.slice(${taken},${taken}=${count})`),
    count: () => count,
    spread: (scalars) => unit.line(`${taken}=${unit.call(assignScalars, scalars, values, taken)};`),
  };
}

function emitSource(unit: Unit, targets: Expression[], source: Expression, isVoid: boolean): Source {
  const items = flatten([source]);
  const areFresh = targets.every((target) => target.kind === 'my' || isUndef(target));
  const areKnown = targets.every((target) => isSingle(target) || isAggregate(target));
  const endsAtAggregate = !targets.slice(0, -1).some(isAggregate);
  if (isVoid && areFresh && endsAtAggregate && items.length === 1 && isArgumentArray(items[0]))
    return argumentSource(unit);
  if (isVoid && areFresh && targets.every(isSingle) && items.length === 1 && sigilOf(items[0]) === '@')
    return elementSource(unit, emitVariable(unit, items[0], false));
  // An earlier assignment may free what a later one is to store: `($a, $b) = ($b, $a)`.
  const needsKeeping = !areFresh && (targets.length > 1 || !areKnown || targets[0]?.kind === 'local');
  if (areKnown && items.length <= (unit.isHot ? 50 : 4) && items.every(isSingle)) {
    evaluateAhead(unit, items);
    const operands = items.map((item) => emitScalar(unit, item));
    if (needsKeeping) for (const operand of operands) if (!operand.isPrimitive) unit.run(keepAlive, operand);
    return operandSource(operands);
  }
  const first = unwrap(source);
  const isLimited = first.kind === 'split' && targets.every(isSingle);
  // What is only counted is not read.
  if (targets.length === 0 && holdsSubstr(items))
    return arraySource(unit, emitList(unit, items, 'traced'), false);
  const values = isLimited
    ? emitSplit(unit, first, targets.length + 1).code
    : emitListFor(unit, items, 'list assignment');
  if (needsKeeping) unit.run(keepAllAlive, values);
  return arraySource(unit, values, targets.length === 1);
}

/** `@a = reverse @a`, in which perl keeps missing elements missing, or `@a = sort @a`, in which it drops them. */
function isInPlace(target: Expression, { arguments: operands }: Node<'builtin' | 'sort'>): boolean {
  if (operands.length !== 1) return false;
  const list = unwrap(operands[0]);
  if (sigilOf(target) !== '@' || sigilOf(list) !== '@') return false;
  if (target.kind === 'lexical') return list.kind === 'lexical' && list.lexical === target.lexical;
  return target.kind === 'global' && list.kind === 'global' && list.glob === target.glob;
}

/** Emits the assignment to one target, and returns what adds that to the result. */
type Assigner = (source: Source) => (result: ListBuilder) => void;

function prepareAggregate(unit: Unit, target: Expression): Assigner {
  const aggregate = emitVariable(unit, target);
  return (source) => {
    if (sigilOf(target) === '@') {
      unit.line(`${aggregate}.assign(${source.rest()});`);
      return (result) =>
        result.addWith((list) => `${aggregate}.${result.wantsAliases ? 'aliases' : 'values'}(${list})`);
    }
    unit.line(`${unit.operation('list assignment')};`);
    const site = unit.constant(new ShapeSite());
    if (source.fill && unit.isHot && unit.scope.isPassedOnce)
      unit.line(`if(${source.fill(aggregate, site)}===false)`);
    unit.run(assignHash, aggregate, source.rest(), site);
    return (result) =>
      result.addWith((list) =>
        result.wantsAliases ? unit.call(hashAliases, aggregate, list) : `${aggregate}.pairs(${list})`,
      );
  };
}

/** Finds a target. All are found before any is assigned to, as `($node, $node->{next}) = …` shows. */
function prepareTarget(unit: Unit, target: Expression): Assigner {
  if (isUndef(target)) {
    return (source) => {
      const skipped = source.next();
      return (result) => result.add(skipped);
    };
  }
  if (target.kind === 'reference') return (source) => emitAliasTarget(unit, target, source);
  if (isAggregate(target)) return prepareAggregate(unit, target);
  if (isSingle(target)) {
    const place = emitTarget(unit, target, true);
    return (source) => {
      place.set(source.next());
      return (result) => result.add(result.wantsAliases ? place.container() : place.get());
    };
  }
  const scalars = emitList(unit, [target], 'targets');
  return (source) => {
    source.spread!(scalars);
    return (result) => result.addSlots(unit.call(assignedSlots, scalars));
  };
}

function emitAliasTarget(unit: Unit, node: Node<'reference'>, source: Source): (result: ListBuilder) => void {
  const slice = node.target.kind === 'local' ? node.target.target : node.target;
  if (slice.kind === 'arraySlice' || slice.kind === 'hashSlice') {
    const references = unit.hold(source.rest());
    emitSliceAliases(unit, slice, references, slice !== node.target);
    return (result) => result.addAll(references.code);
  }
  if (node.target.kind === 'list') {
    const references = unit.hold(source.rest());
    unit.run(aliasElements, emitVariable(unit, node.target), references);
    return (result) => result.addAll(references.code);
  }
  const reference = source.next();
  emitAliasAssign(unit, node.target, reference);
  return (result) => result.add(reference);
}

/** Emits an assignment in void context that has a way of its own. False for any other. */
function emitWholeAssign(unit: Unit, { target, source }: Node<'assign'>): boolean {
  if (source.kind === 'sort' && isInPlace(target, source)) {
    const sorted = emitSort(unit, source, 'values', true);
    unit.line(`${emitVariable(unit, target)}.assign(${sorted});`);
  } else if (source.kind === 'builtin' && source.name === 'reverse' && isInPlace(target, source)) {
    unit.run(reverseInPlace, emitVariable(unit, target));
  } else if (sigilOf(target) === '%' && target.kind !== 'local' && sigilOf(unwrap(source)) === '%') {
    const original = emitVariable(unit, unwrap(source), false);
    unit.run(copyHash, emitVariable(unit, target), original);
  } else if (unit.isHot && (target.kind === 'arraySlice' || target.kind === 'hashSlice')) {
    const values = emitListFor(unit, [source], 'list assignment');
    unit.run(keepAllAlive, values);
    emitSliceStore(unit, target, values);
  } else return false;
  return true;
}

/** In scalar context, gives JS for the number of values on the right. With a builder, adds the left to it. */
export function emitListAssign(
  unit: Unit,
  node: Node<'assign'>,
  context: 'void' | 'scalar' | ListBuilder,
): string {
  const assignOnce = (target: Expression): void => void emitListAssign(unit, { ...node, target }, 'void');
  if (emitOnce(unit, node.target, assignOnce)) {
    if (context instanceof ListBuilder) context.addAll(emitList(unit, [node.target], context.mode));
    return context === 'scalar' ? emitScalar(unit, node.target).code : '';
  }
  // Reading an argument that is `vec` or `substr` may warn.
  if (isArgumentArray(unwrap(node.source))) unit.line(`${unit.operation('list assignment')};`);
  if (context === 'void' && emitWholeAssign(unit, node)) return '';
  const targets = targetsOf(node.target);
  const source = emitSource(unit, targets, node.source, context === 'void');
  const results = targets.map((target) => prepareTarget(unit, target)).map((assign) => assign(source));
  noteAssignedConstants(unit, targets, node.source);
  if (context instanceof ListBuilder) results.forEach((addTo) => addTo(context));
  return source.count();
}
