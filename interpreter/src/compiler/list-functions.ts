// `map` and `grep`, whose blocks are compiled in place.
import { PerlArray } from '../runtime/array.ts';
import { dispose, releaseTemporaries } from '../runtime/counted.ts';
import { protectResult } from '../runtime/frames.ts';
import { aliasSlots, Glob } from '../runtime/glob.ts';
import { isLargeWholeFloat } from '../runtime/numbers.ts';
import { ownedScalar, Scalar, type Slot, valuesOf } from '../runtime/scalar.ts';
import { Special } from '../runtime/special.ts';
import type { Block, Expression, Node } from '../syntax/ast.ts';
import { topicGlob } from './arguments.ts';
import { truthOf } from './conditions.ts';
import { onlyReadsItems } from './effects.ts';
import type { Operand } from './emitter.ts';
import { appendAll, isReading, type ListMode } from './list-builder.ts';
import { emitList } from './lists.ts';
import { signalCheck } from './loops.ts';
import { deliver } from './results.ts';
import { aboveTemporaries, inScope, type Scope } from './scope.ts';
import { flatten, holdsSubstr, isArgumentArray, sigilOf } from './shapes.ts';
import { emitStatements } from './statements.ts';
import type { Destination, Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

function restoreGlobal(glob: Glob, saved: Scalar | undefined): void {
  if (saved === undefined) return;
  const { slots } = glob;
  const current = slots.scalar;
  slots.scalar = saved;
  if (--current.count === 0) dispose(current);
}

/** Lends a global scalar out until `scope` ends. The result emits code that aliases it. */
export function borrowGlobal(unit: Unit, scope: Scope, glob: string): (slot: string) => void {
  const [held, saved] = [scope.variable(), scope.variable()];
  unit.line(`${held}=${glob};${saved}=${unit.call(ownedScalar, `${held}.slots.scalar`)};`);
  scope.onExit(`${unit.call(restoreGlobal, held, saved)};`);
  return (slot) => unit.run(aliasSlots, `${held}.slots`, slot);
}

function emitBody(unit: Unit, body: Block | Expression, destination: Destination): void {
  if ('statements' in body) emitStatements(unit, body, destination, true);
  else inScope(unit, () => deliver(unit, body, destination), true);
}

/** JS for the list that each `map` or `grep` was given, when it was last emitted. */
const givenItems = new WeakMap<Expression, string>();

/** Runs the body for each item with `$_` aliased to it. `collect` says where its value goes. */
function emitForEachItem(
  unit: Unit,
  node: Node<'map' | 'grep'>,
  needsAliases: boolean,
  collect: (results: string) => Destination,
): string {
  const [first, ...rest] = flatten(node.arguments);
  const isCopied =
    !needsAliases &&
    rest.length === 0 &&
    first &&
    sigilOf(first) === '@' &&
    !isArgumentArray(first) &&
    onlyReadsItems(node.body);
  const array = isCopied ? emitVariable(unit, first) : undefined;
  const items = array ? unit.hold(`${array}.copiedArguments()`) : emitList(unit, node.arguments, 'topics');
  givenItems.set(node, `${items}`);
  const results = unit.hold('[]').code;
  const index = unit.freshName('i');
  const original: Unit['original'] =
    array === undefined ? undefined : { variable: topicGlob, element: [array, index] };
  const readsMayWarn = holdsSubstr(node.arguments);
  inScope(unit, (scope) => {
    const alias = borrowGlobal(unit, scope, unit.constant(topicGlob));
    unit.braces(`for(let ${index}=0;${index}<${items}.length;${index}++)`, () => {
      unit.line(signalCheck(unit));
      alias(`${items}[${index}]`);
      if (readsMayWarn) unit.line(`${unit.operation(`${node.kind} iterator`)};`);
      unit.within({ loopDepth: unit.loopDepth + 1, readsMayWarn, original }, () =>
        aboveTemporaries(unit, () => emitBody(unit, node.body, collect(results))),
      );
    });
  });
  return results;
}

export function emitMap(unit: Unit, node: Node<'map' | 'grep'>): string {
  return emitForEachItem(unit, node, false, (results) => {
    const { floor } = unit;
    const store = (result: string): void => {
      const value = unit.hold(result);
      unit.line(
        `if(typeof ${value}!=="object"&&temporariesRegister===${floor})${results}.push(${value});else`,
      );
      unit.run(appendAll, results, unit.call(protectResult, value, floor));
    };
    return { context: 'list', store };
  });
}

/** The container only if a reader could tell it from its value. */
function tracedSlot(scalar: Scalar, array?: PerlArray, index?: number): Slot {
  const held = scalar.value;
  if (isLargeWholeFloat(held)) return array?.element(index!) ?? scalar;
  return held === undefined || held instanceof Special ? scalar : held;
}

export function emitGrep(unit: Unit, node: Node<'map' | 'grep'>, mode: ListMode): string {
  // A `substr` that is kept is read again only once all have been tested.
  if (mode === 'values' && holdsSubstr(node.arguments))
    return unit.hold(unit.call(valuesOf, emitGrep(unit, node, 'traced'))).code;
  return emitForEachItem(unit, node, !isReading(mode), (kept) => {
    const { floor } = unit;
    const store = (result: string): void => {
      // The test may have changed `$_`, which for a temporary is not the item that went in.
      const topic = `${unit.constant(topicGlob)}.slots.scalar`;
      const slot =
        mode === 'values'
          ? `${topic}.get()`
          : mode === 'traced'
            ? unit.call(tracedSlot, topic, ...(unit.original?.element ?? []))
            : topic;
      const item = unit.call(protectResult, slot, floor);
      unit.line(
        `if(${truthOf(unit, unit.hold(result))})${kept}.push(${item});else ${unit.call(releaseTemporaries, floor)};`,
      );
    };
    return { context: 'scalar', store };
  });
}

/** `map` or `grep` in scalar context. */
export function emitItemCount(unit: Unit, node: Node<'map' | 'grep'>): Operand {
  const mode = holdsSubstr(node.arguments) ? 'traced' : 'values';
  const results = node.kind === 'map' ? emitMap(unit, node) : emitGrep(unit, node, mode);
  // For an empty list perl has a zero ready, which is a float too.
  return unit.hold(`${results}.length`, 'number').with({ floatness: `${givenItems.get(node)}.length===0` });
}
