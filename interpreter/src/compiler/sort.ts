// `sort`. The commonest blocks are recognised, and need not be run for every comparison.
import { plainKey, sortByKeys } from '../builtins/keyed-sort.ts';
import { sortByBuiltinOrder, sortWith, sortWithSub } from '../builtins/sort.ts';
import { hole, type PerlArray } from '../runtime/array.ts';
import { Hint } from '../runtime/hints.ts';
import { numifyItems } from '../runtime/numified.ts';
import { type Slot, valueOf, valuesOf } from '../runtime/scalar.ts';
import { optimizes } from '../runtime/state.ts';
import type { Block, Expression, Node } from '../syntax/ast.ts';
import { sigilOf } from '../syntax/nodes.ts';
import { withEarlierMentions } from './element-aliases.ts';
import { quote } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { emitNestedFunction } from './functions.ts';
import { appendAll, type ListMode, passedOn } from './list-builder.ts';
import { emitList } from './lists.ts';
import { givesOnlyValues } from './loops.ts';
import { flatten, holdsSubstr, identityOf, isArgumentArray, isKeyCount, isSingle, unwrap } from './shapes.ts';
import { emitStatements } from './statements.ts';
import { emitSources, nameOfSlot, type Source, variablesIn } from './undefined-names.ts';
import { Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

/** For `{ $a <=> $b }` and its three kin, the operator and whether the order is reversed. */
function builtinOrder(unit: Unit, comparator: Block): [string, boolean] | undefined {
  const [statement, ...rest] = comparator.statements;
  if (statement?.kind !== 'expression' || rest.length > 0 || unit.usesInteger) return undefined;
  const test = unwrap(statement.expression);
  if (test.kind !== 'binary' || (test.operator !== '<=>' && test.operator !== 'cmp')) return undefined;
  const names = [test.left, test.right]
    .map((side) =>
      side.kind === 'global' && side.sigil === '$' && side.glob.stash === unit.site.stash
        ? side.glob.name
        : '?',
    )
    .join();
  return names === 'a,b' || names === 'b,a' ? [test.operator, names === 'b,a'] : undefined;
}

const keyBuiltins = new Set(['lc', 'uc', 'fc', 'length', 'abs', 'int', 'scalar']);

const sortVariable = (unit: Unit, node: Expression): string | undefined =>
  node.kind === 'global' &&
  node.sigil === '$' &&
  node.glob.stash === unit.site.stash &&
  /^[ab]$/.test(node.glob.name)
    ? node.glob.name
    : undefined;

/** Whether `second` is `first` with `$b` for `$a`, and only looks things up. */
function isMirrored(unit: Unit, first: Expression, second: Expression): boolean {
  [first, second] = [unwrap(first), unwrap(second)];
  if (first.kind !== second.kind) return false;
  if (sortVariable(unit, first) || sortVariable(unit, second))
    return sortVariable(unit, first) === 'a' && sortVariable(unit, second) === 'b';
  const agree = (...fields: string[]): boolean =>
    fields.every((field) => Reflect.get(first, field) === Reflect.get(second, field));
  const mirror = (...fields: string[]): boolean =>
    fields.every((field) => isMirrored(unit, Reflect.get(first, field), Reflect.get(second, field)));
  switch (first.kind) {
    case 'constant':
    case 'lexical':
    case 'global':
      return agree('value', 'lexical', 'glob', 'sigil');
    case 'dereference':
      return agree('sigil') && mirror('reference');
    case 'arrayElement':
      return mirror('array', 'index');
    case 'hashElement':
      return mirror('hash', 'key');
    case 'builtin':
      return (
        keyBuiltins.has(first.name) &&
        agree('name') &&
        isMirrored(unit, first.arguments[0], (second as typeof first).arguments[0])
      );
    default:
      return false;
  }
}

interface Criterion {
  readonly key: Expression;
  readonly isNumeric: boolean;
  readonly isReversed: boolean;
}

/** The comparisons of a chain such as `A <=> B or C cmp D`, if each has the same key on both sides. */
function criteriaOf(unit: Unit, written: Expression): Criterion[] | undefined {
  const node = unwrap(written);
  if (node.kind === 'logical' && node.operator === '||') {
    const [first, rest] = [criteriaOf(unit, node.left), criteriaOf(unit, node.right)];
    return first && rest && [...first, ...rest];
  }
  if (node.kind !== 'binary' || (node.operator !== '<=>' && node.operator !== 'cmp')) return undefined;
  const isNumeric = node.operator === '<=>';
  if (isMirrored(unit, node.left, node.right)) return [{ key: node.left, isNumeric, isReversed: false }];
  return isMirrored(unit, node.right, node.left)
    ? [{ key: node.right, isNumeric, isReversed: true }]
    : undefined;
}

/** JS that sorts by keys, and gives undefined if it cannot. */
function emitKeyedSort(unit: Unit, { statements }: Block, items: string): string {
  const [statement, ...rest] = statements;
  const isPlain =
    optimizes &&
    rest.length === 0 &&
    statement?.site.hints === unit.hints &&
    !unit.hints.has(Hint.integer | Hint.locale | Hint.bytes);
  const criteria =
    isPlain && statement.kind === 'expression' ? criteriaOf(unit, statement.expression) : undefined;
  if (criteria === undefined) return 'undefined';
  const orders = criteria.map(({ key, isNumeric, isReversed }) => {
    const keyOf = emitNestedFunction(unit, 'key', (destination) => {
      const value = emitScalar(unit, key);
      const plain = unit.call(plainKey, value, `${isNumeric}`);
      destination.store(unit.hold(isNumeric ? unit.numifying(plain, [value]) : plain).code, false);
    });
    return `{isNumeric:${isNumeric},isReversed:${isReversed},keyOf:${keyOf}}`;
  });
  return unit.call(sortByKeys, items, `[${orders}]`);
}

function sortInOrder(
  items: Slot[],
  operator: 'cmp' | '<=>',
  isReversed: boolean,
  sources: Source[],
  wantsValues: boolean,
): Slot[] {
  if (operator === '<=>') numifyItems(items);
  const sorted = sortByBuiltinOrder(items, operator, isReversed, (slot) => nameOfSlot(slot, sources));
  if (wantsValues) for (let index = 0; index < sorted.length; index++) sorted[index] = valueOf(sorted[index]);
  return sorted;
}

/** Takes out of `items`, which are the array's, those that it never had. */
function dropHoles(items: Slot[], array: PerlArray): void {
  if (array.magic !== undefined || !items.includes(undefined)) return;
  const kept = items.filter((_, index) => array.items[array.start + index] !== hole);
  items.length = 0;
  appendAll(items, kept);
}

/** Whether an item is, or repeats, an element, a size or a `substr`, which an alias would create or write to. */
function isAliasedSpecially(node: Expression): boolean {
  if (node.kind === 'binary') return node.operator === 'x' && flatten([node.left]).some(isAliasedSpecially);
  if (node.kind === 'conditional') return flatten([node.whenTrue, node.whenFalse]).some(isAliasedSpecially);
  if (node.kind === 'transliterate') return isAliasedSpecially(unwrap(node.target));
  if (node.kind === 'builtin') return holdsSubstr([node]) || isKeyCount(node);
  return /(array|hash)(Element|Slice)|lastIndex/.test(node.kind);
}

function aliasHoles(array: PerlArray): void {
  if (array.magic === undefined && array.items.includes(hole, array.start)) array.copiedArguments();
}

function numifyArray(array: PerlArray): void {
  if (array.magic === undefined) numifyItems(array.items, array.start);
}

/** The named arrays among the items, repeated or not. */
const arraysIn = (nodes: Expression[]): Expression[] =>
  flatten(nodes).flatMap((node) => {
    if (node.kind === 'binary') return isSingle(node) ? [] : arraysIn([node.left]);
    return sigilOf(node) === '@' && identityOf(node) && !isArgumentArray(node) ? node : [];
  });

/** Code could change `$a` and `$b`, so the elements that it is to compare are created. */
function emitItemsForCode(
  unit: Unit,
  list: Expression[],
  mode: ListMode,
  isTraced: boolean,
  dropsHoles: boolean,
): string {
  const nodes = flatten(list);
  if (
    nodes.some(isAliasedSpecially) ||
    (mode === 'existing' && nodes.some((node) => sigilOf(node) === '@'))
  ) {
    const items = emitList(unit, list, 'topics');
    return mode === 'values' ? unit.hold(unit.call(valuesOf, items)).code : items;
  }
  if (!dropsHoles) for (const array of arraysIn(nodes)) unit.run(aliasHoles, emitVariable(unit, array));
  return emitList(unit, list, isTraced ? 'traced' : mode === 'traced' ? 'existing' : mode);
}

/** `dropsHoles` is for `@a = sort @a`. */
export function emitSort(unit: Unit, node: Node<'sort'>, mode: ListMode, dropsHoles = false): string {
  const { comparator, arguments: list } = node;
  const order =
    comparator === undefined
      ? (['cmp', false] as const)
      : 'statements' in comparator && builtinOrder(unit, comparator);
  // Code gets a `substr` as an lvalue, and reads it anew for each comparison.
  if (!order && mode === 'values' && holdsSubstr(list))
    return unit.hold(unit.call(valuesOf, emitSort(unit, node, 'existing'))).code;
  const sub = comparator && !('statements' in comparator) && emitScalar(unit, comparator);
  const variables = order && unit.mayWarnOfUndefined ? list.flatMap(variablesIn) : [];
  const itemMode = list.every(givesOnlyValues) ? 'values' : passedOn(mode);
  const isTraced =
    itemMode === 'values' && (variables.length > 0 || list.some(({ kind }) => kind === 'grep'));
  if (order && order[0] === '<=>')
    for (const array of arraysIn(list)) unit.run(numifyArray, emitVariable(unit, array));
  const items = order
    ? emitList(unit, list, isTraced ? 'traced' : itemMode)
    : emitItemsForCode(unit, list, itemMode, isTraced, dropsHoles);
  if (dropsHoles) unit.run(dropHoles, items, emitVariable(unit, list[0]));
  unit.line(`${unit.operation('sort')};`);
  if (order) {
    const sources = emitSources(unit, withEarlierMentions(list, variables));
    const sorted = unit.call(sortInOrder, items, quote(order[0]), `${order[1]}`, sources, `${isTraced}`);
    return unit.hold(sorted).code;
  }
  const targets = { kind: 'barrier', labels: [], outer: unit.targets } as const;
  if (sub) return unit.hold(unit.call(sortWithSub, items, sub, `${mode !== 'values'}`)).code;
  const compare = unit.within(
    { targets, loopDepth: unit.loopDepth + 1, readsMayWarn: holdsSubstr(list) },
    () =>
      emitNestedFunction(unit, 'sort', (destination) =>
        emitStatements(unit, comparator as Block, destination),
      ),
  );
  const keyed = unit.within({ loopDepth: unit.loopDepth + 1 }, () =>
    emitKeyedSort(unit, comparator as Block, items),
  );
  const sorted = `${keyed}??${unit.call(sortWith, items, compare, `${mode !== 'values'}`)}`;
  return unit.hold(isTraced && mode === 'values' ? unit.call(valuesOf, sorted) : sorted).code;
}
