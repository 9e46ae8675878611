// `sort`. The commonest blocks are recognised, and need not be run for every comparison.
import { sortByKeys } from '../builtins/keyed-sort.ts';
import { sortByBuiltinOrder, sortWith, sortWithSub } from '../builtins/sort.ts';
import { Hint } from '../runtime/hints.ts';
import { optimizes } from '../runtime/state.ts';
import type { Block, Expression, Node } from '../syntax/ast.ts';
import { quote } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { emitNestedFunction } from './functions.ts';
import { type ListMode } from './list-builder.ts';
import { emitList } from './lists.ts';
import { givesOnlyValues } from './loops.ts';
import { deliver } from './results.ts';
import { unwrap } from './shapes.ts';
import { emitStatements } from './statements.ts';
import { Unit } from './unit.ts';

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
    const keyOf = emitNestedFunction(unit, 'key', (destination) => deliver(unit, key, destination));
    return `{isNumeric:${isNumeric},isReversed:${isReversed},keyOf:${keyOf}}`;
  });
  return unit.call(sortByKeys, items, `[${orders}]`);
}

export function emitSort(unit: Unit, { comparator, arguments: list }: Node<'sort'>, mode: ListMode): string {
  const order =
    comparator === undefined
      ? (['cmp', false] as const)
      : 'statements' in comparator && builtinOrder(unit, comparator);
  const sub = comparator && !('statements' in comparator) && emitScalar(unit, comparator);
  const items = emitList(
    unit,
    list,
    mode === 'values' || list.every(givesOnlyValues) ? 'values' : 'arguments',
  );
  unit.line(`${unit.operation('sort')};`);
  if (order) return unit.hold(unit.call(sortByBuiltinOrder, items, quote(order[0]), `${order[1]}`)).code;
  const targets = { kind: 'barrier', labels: [], outer: unit.targets } as const;
  if (sub) return unit.hold(unit.call(sortWithSub, items, sub, `${mode !== 'values'}`)).code;
  const compare = unit.within({ targets, loopDepth: unit.loopDepth + 1 }, () =>
    emitNestedFunction(unit, 'sort', (destination) => emitStatements(unit, comparator as Block, destination)),
  );
  const keyed = unit.within({ loopDepth: unit.loopDepth + 1 }, () =>
    emitKeyedSort(unit, comparator as Block, items),
  );
  return unit.hold(`${keyed}??${unit.call(sortWith, items, compare, `${mode !== 'values'}`)}`).code;
}
