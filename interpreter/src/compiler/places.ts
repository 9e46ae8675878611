// Scalar lvalues. A place is found once, and can then be read, written or aliased.
import { builtins } from '../builtins/table.ts';
import type { PerlArray } from '../runtime/array.ts';
import { toInteger, toText } from '../runtime/convert.ts';
import { keepAlive, temporary } from '../runtime/counted.ts';
import { vivifyElement } from '../runtime/dereference.ts';
import { globValue } from '../runtime/glob.ts';
import { KeySite } from '../runtime/hash-sites.ts';
import { PerlHash } from '../runtime/hash.ts';
import {
  assignLocalGlob,
  localizeArrayElement,
  localizeHashElement,
  localizeScalar,
} from '../runtime/local.ts';
import { numified, numifyElement } from '../runtime/numified.ts';
import { unsearchable } from '../runtime/operations.ts';
import {
  assignSlot,
  Computed,
  falseScalar,
  readOnlyScalar,
  Scalar,
  scalarOf,
  type Slot,
  temporaryScalar,
  trueScalar,
  undefinedScalar,
} from '../runtime/scalar.ts';
import { CharacterString, narrowestString } from '../runtime/strings.ts';
import { assignGlob, globScalar } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import type { Expression, Node, Sigil } from '../syntax/ast.ts';
import { describeExpression } from '../syntax/descriptions.ts';
import { announceUpdate, emitAssignToPlace, emitIncrement, emitOperateAssign } from './assignment.ts';
import { emitBuiltinContainer } from './builtin-calls.ts';
import { emitLvalueCall } from './calls.ts';
import { emitCondition, shortCircuitTest } from './conditions.ts';
import { retainCode, valueCode } from './counting.ts';
import { type Js, type Operand, type Origin, quote } from './emitter.ts';
import { emitScalar, emitVoid } from './expressions.ts';
import { emitChosenSlot, emitList } from './lists.ts';
import { aboveTemporaries } from './scope.ts';
import {
  hasOwnEffects,
  holdsCopies,
  identityOf,
  isAggregate,
  isKeyCount,
  isListTarget,
  isLiteralUndef,
  isRemoval,
  isScalarStorage,
  isSingle,
  isSlicedItem,
  sigilOf,
  unwrap,
} from './shapes.ts';
import { emitRemoval } from './special-forms.ts';
import { emitStatements } from './statements.ts';
import { emitOperand } from './undefined-names.ts';
import type { LexicalVariable, Unit } from './unit.ts';
import {
  boxedLexical,
  elementNamer,
  emitGlobOf,
  emitIndex,
  emitLexical,
  emitVariable,
  keyOperand,
  variableName,
} from './variables.ts';

export interface Place {
  get(): Operand;
  set(value: Operand): void;
  /** JS for the `Scalar`. With `isArgument`, a missing element is created only if it is assigned to. */
  container(isArgument?: boolean): string;
  /** For an element: JS for its value, which if undefined first becomes a reference. */
  vivified?(sigil: Sigil): string;
  /** For an element: makes it exist. */
  create?(): void;
  /** Set for an element. */
  readonly origin?: Origin;
  /** Set for a lexical. */
  readonly variable?: LexicalVariable;
}

function nameOf(node: Expression): Operand['name'] {
  const name = variableName(node);
  return name === undefined ? undefined : () => quote(`$${name}`);
}

export function containerPlace(unit: Unit, scalar: Js, name?: Operand['name']): Place {
  // Among several suspects, perl cannot tell which is an alias of undef itself.
  const nameUnlessShared: Operand['name'] = (mustExist) =>
    mustExist ? `${scalar}===${unit.constant(undefinedScalar)}?"":${name!(true)}` : name!(false);
  return {
    get() {
      const announce = unit.readsMayWarn ? unit.reserve() : undefined;
      const value = unit
        .hold(`${scalar}.get()`)
        .named(name && nameUnlessShared, () => unit.call(numified, scalar));
      value.announce = announce;
      return value;
    },
    set: (value) => unit.line(`${scalar}.set(${value});`),
    container: () => `${scalar}`,
  };
}

function lexicalPlace(unit: Unit, node: Node<'lexical' | 'my'>): Place {
  const variable = emitLexical(unit, node);
  const { name, boxed } = variable;
  let isFresh = node.kind === 'my' && node.lexical.storage === 'my' && unit.scope.isPassedOnce;
  const store = (value: Operand): string => {
    if (isFresh) return `${name}=${value};${value.isPrimitive ? '' : retainCode(unit, name)}`;
    const counted = `${name}=${unit.call(assignSlot, name, value)};`;
    const isPlain = `typeof ${name}!=="object"${value.isPrimitive ? '' : `&&typeof ${value}!=="object"`}`;
    return unit.isHot ? `if(${isPlain})${name}=${value};else ${counted}` : counted;
  };
  return {
    variable,
    get: () =>
      unit
        .hold(unit.either(boxed, name, `${name}.get()`, valueCode(unit, name)))
        .named(nameOf(node), () => `${name}=${unit.call(numified, name)}`),
    set(value) {
      const unboxed = store(value);
      isFresh = false;
      unit.line(unit.either(boxed, unboxed, `${name}.set(${value});`, unboxed));
    },
    container: () => boxedLexical(variable),
  };
}

/** A constant key loses the character flag if it can. */
function emitKey(unit: Unit, node: Expression): Operand {
  const key = emitOperand(unit, node);
  const isText = key.literal instanceof CharacterString && !key.isSuspect;
  return isText ? unit.literal(narrowestString(toText(key.literal))) : key;
}

/** The array or hash of an element, its index or key, and how warnings name it. */
export function emitSubscript(unit: Unit, node: Node<'arrayElement' | 'hashElement'>, operation?: string) {
  const [variable, subscript] =
    node.kind === 'arrayElement' ? [node.array, node.index] : [node.hash, node.key];
  const aggregate = emitVariable(unit, variable);
  const key =
    node.kind === 'arrayElement'
      ? emitIndex(unit, subscript, operation)
      : keyOperand(unit, aggregate, emitKey(unit, subscript), operation);
  return { aggregate, key, name: elementNamer(unit, variable, subscript, aggregate, key) };
}

/** JS that reads an element, and JS that writes it. */
type Access = [read: () => string, write: (value: Operand) => string];

function elementAccess(
  unit: Unit,
  isHash: boolean,
  aggregate: string,
  key: Operand,
  isUpdated: boolean,
): Access {
  const write = (value: Operand): string => `${aggregate}.set(${key},${value})`;
  if (unit.isHot && !isHash && unit.loopDepth > 0)
    return [() => `(${valueCode(unit, unit.hold(`${aggregate}.slotAt(${key})`))})`, write];
  if (unit.isHot && isHash && typeof key.literal === 'string') {
    const site = unit.constant(new KeySite());
    return [
      () => `${aggregate}.getConstant(${key},${site})`,
      (value) => `${aggregate}.setConstant(${key},${value},${site})`,
    ];
  }
  if (!(unit.isHot && isHash && isUpdated)) return [() => `${aggregate}.get(${key})`, write];
  const [place, slots] = [unit.variable(-1), unit.scratch()];
  return [
    () => `(${slots}=${aggregate}.slots,${aggregate}.getFound(${key},${place}=${aggregate}.placeOf(${key})))`,
    (value) => `${aggregate}.setFound(${key},${value},${place},${slots})`,
  ];
}

function createElement(aggregate: PerlArray | PerlHash, key: never): void {
  if (aggregate.magic === undefined && !aggregate.exists(key)) aggregate.element(key);
}

/** With `isUpdated`, the element is read and then written, and its key need be found only once. */
export function elementPlace(
  unit: Unit,
  node: Node<'arrayElement' | 'hashElement'>,
  isUpdated = false,
): Place {
  const { aggregate, key, name } = emitSubscript(unit, node);
  const [read, write] = elementAccess(unit, node.kind === 'hashElement', aggregate, key, isUpdated);
  return {
    get() {
      const value = unit.hold(read()).named(name, () => unit.call(numifyElement, aggregate, key));
      value.variable = identityOf(node.kind === 'arrayElement' ? node.array : node.hash);
      value.element = [aggregate, key];
      return value;
    },
    origin: [aggregate, key],
    create: () => unit.run(createElement, aggregate, key),
    set: (value) => unit.line(`${write(value)};`),
    container: (isArgument) => unit.hold(`${aggregate}.${isArgument ? 'argument' : 'element'}(${key})`).code,
    vivified: (sigil) => `${read()}??${unit.call(vivifyElement, aggregate, key, quote(sigil))}`,
  };
}

function globPlace(unit: Unit, glob: string): Place {
  return {
    get: () => unit.hold(unit.call(globValue, glob), 'defined'),
    set: (value) => unit.run(assignGlob, glob, value),
    container: () => unit.hold(unit.call(globScalar, glob)).code,
  };
}

function localGlobPlace(unit: Unit, target: Expression): Place {
  const glob = emitGlobOf(unit, target);
  unit.scope.expectLocal();
  return { ...globPlace(unit, glob), set: (value) => unit.run(assignLocalGlob, glob, value) };
}

function setLastIndex(array: PerlArray, index: Value): void {
  unsearchable.add(array);
  array.resize(Math.max(toInteger(index) + 1, 0));
}

/** It does not keep the array alive. */
function lastIndexScalar(array: PerlArray): Scalar {
  unsearchable.add(array);
  const get = (): Value => (array.count > 0 ? array.length - 1 : undefined);
  const set = (index: Value): void =>
    array.count > 0 ? setLastIndex(array, index) : warnIf('misc', 'Attempt to set length of freed array');
  return temporary(new Scalar(new Computed(get, set)));
}

function lastIndexPlace(unit: Unit, array: string): Place {
  return {
    get: () => unit.hold(`${array}.length-1`, 'number'),
    set: (value) => unit.run(setLastIndex, array, value),
    container: () => unit.hold(unit.call(lastIndexScalar, array)).code,
  };
}

function localPlace(unit: Unit, target: Expression, isAssigned: boolean): Place {
  if (target.kind === 'list') return localPlace(unit, target.items[target.items.length - 1], isAssigned);
  unit.scope.expectLocal();
  if (target.kind === 'arrayElement' || target.kind === 'hashElement') {
    const { aggregate, key } = emitSubscript(unit, target);
    const localize = target.kind === 'arrayElement' ? localizeArrayElement : localizeHashElement;
    return containerPlace(unit, unit.hold(unit.call(localize, aggregate, key, `${isAssigned}`)));
  }
  if (target.kind !== 'global' && target.kind !== 'dereference') return emitPlace(unit, target);
  return containerPlace(
    unit,
    unit.hold(unit.call(localizeScalar, emitGlobOf(unit, target), `${isAssigned}`)),
  );
}

function emitBranchContainer(unit: Unit, node: Node<'conditional' | 'logical'>, isArgument: boolean): string {
  // Unlike `&&` and `||`, `//` makes no lvalues of its operands.
  if (node.kind === 'logical' && node.operator === '//')
    return unit.hold(unit.call(scalarOf, emitChosenSlot(unit, node))).code;
  const result = unit.variable();
  const placeOf = (written: Expression): Place => {
    const branch = unwrap(written);
    if (branch.kind === 'lastIndex')
      return containerPlace(unit, unit.hold(emitPlace(unit, branch).container()));
    if (branch.kind !== 'builtin' || branch.name !== 'substr' || branch.arguments.length > 3)
      return emitPlace(unit, branch);
    return containerPlace(unit, emitBuiltinContainer(unit, branch, isArgument));
  };
  const take = (branch: Expression): void => unit.line(`${result}=${placeOf(branch).container(isArgument)};`);
  if (node.kind === 'conditional') {
    unit.braces(`if(${emitCondition(unit, node.condition)})`, () => take(node.whenTrue));
    unit.braces('else', () => take(node.whenFalse));
    return result;
  }
  const left = placeOf(node.left);
  announceUpdate(unit, unwrap(node.left), describeExpression(node));
  unit.braces(`if(${shortCircuitTest(unit, node.operator, left.get())})`, () => take(node.right));
  unit.braces('else', () => unit.line(`${result}=${left.container(isArgument)};`));
  return result;
}

function emitBlockContainer(unit: Unit, node: Node<'do'>): string {
  const result = unit.variable();
  const store = (slot: string): void => unit.line(`${result}=${unit.call(keepAlive, slot)};`);
  aboveTemporaries(unit, () => emitStatements(unit, node.body, { context: 'scalar', aliases: true, store }));
  return unit.hold(unit.call(scalarOf, result)).code;
}

/** A place that holds a computed value, which has a container only if one is asked for. */
export function valuePlace(unit: Unit, value: Operand): Place {
  let scalar: Place | undefined;
  const boxed = (): Place => (scalar ??= containerPlace(unit, unit.hold(unit.call(temporaryScalar, value))));
  return {
    get: () => scalar?.get() ?? value,
    set: (next) => boxed().set(next),
    container: () => boxed().container(),
  };
}

function constantPlace(unit: Unit, value: Value): Place {
  const scalar = containerPlace(
    unit,
    unit.constant(value === undefined ? undefinedScalar : readOnlyScalar(value)),
  );
  return { ...scalar, get: () => unit.literal(value) };
}

/** Where one scalar is wanted, as in `undef @h{@keys}`, a slice makes all its elements and stands for the last. */
function slicePlace(unit: Unit, slice: Node<'arraySlice' | 'hashSlice'>): Place {
  const last = `${emitList(unit, [slice], 'lvalues')}.at(-1)??${unit.constant(undefinedScalar)}`;
  return containerPlace(unit, unit.hold(last).code);
}

function elementOf(
  slice: Node<'arraySlice' | 'hashSlice'>,
): Node<'arrayElement' | 'hashElement'> | undefined {
  if (slice.kind === 'arraySlice')
    return isSingle(slice.indexes)
      ? { kind: 'arrayElement', array: slice.array, index: slice.indexes }
      : undefined;
  return isSingle(slice.keys) ? { kind: 'hashElement', hash: slice.hash, key: slice.keys } : undefined;
}

/** `isAssigned` tells `local` that a value follows at once. */
export function emitPlace(unit: Unit, node: Expression, isAssigned = false): Place {
  if (sigilOf(node) === '*')
    return node.kind === 'local' && isAssigned
      ? localGlobPlace(unit, node.target)
      : globPlace(unit, emitVariable(unit, node));
  if (isAggregate(node) || sigilOf(node) === '&') return valuePlace(unit, emitScalar(unit, node));
  switch (node.kind) {
    case 'lexical':
    case 'my':
      return lexicalPlace(unit, node);
    case 'global':
    case 'dereference':
      return containerPlace(unit, emitVariable(unit, node), nameOf(node));
    case 'arrayElement':
    case 'hashElement':
      return elementPlace(unit, node);
    case 'arraySlice':
    case 'hashSlice': {
      if (node.pairs) return valuePlace(unit, emitScalar(unit, node));
      const element = elementOf(node);
      return element ? elementPlace(unit, element) : slicePlace(unit, node);
    }
    case 'lastIndex':
      return lastIndexPlace(unit, emitVariable(unit, node.array));
    case 'local':
      return localPlace(unit, node.target, isAssigned);
    case 'constant':
      return node.isFolded ? valuePlace(unit, unit.literal(node.value)) : constantPlace(unit, node.value);
    default:
      unit.hasEffects ||= hasOwnEffects(node);
      return computedPlace(unit, node) ?? valuePlace(unit, emitScalar(unit, node));
  }
}

/** A bare undefined value is undef itself, unless it is a copy. */
function lastScalar(items: Slot[], areCopies: boolean): Scalar {
  const item = items.at(-1);
  return item !== undefined || (areCopies && items.length > 0) ? scalarOf(item) : undefinedScalar;
}

const truthScalar = (value: Value): Scalar =>
  value === true ? trueScalar : value === false ? falseScalar : temporaryScalar(value);

function computedPlace(unit: Unit, node: Expression): Place | undefined {
  switch (node.kind) {
    case 'list':
      node.items.slice(0, -1).forEach((item) => emitVoid(unit, item));
      return node.items.length === 0 ? undefined : emitPlace(unit, node.items[node.items.length - 1]);
    case 'assign':
      return isListTarget(node.target) ? undefined : emitAssignToPlace(unit, node);
    case 'operateAssign':
      return emitOperateAssign(unit, node);
    case 'increment':
      return node.prefix ? emitIncrement(unit, node).place : undefined;
    case 'conditional':
    case 'logical':
      return containerPlace(unit, emitBranchContainer(unit, node, true));
    case 'do':
      return containerPlace(unit, emitBlockContainer(unit, node));
    case 'call':
    case 'methodCall':
      return containerPlace(
        unit,
        unit.hold(unit.call(scalarOf, emitLvalueCall(unit, node, 'scalar', false))),
      );
    case 'unary':
      return node.operator === '!'
        ? containerPlace(unit, unit.hold(unit.call(truthScalar, emitScalar(unit, node))))
        : undefined;
    case 'builtin':
      if (isLiteralUndef(node)) return containerPlace(unit, unit.constant(undefinedScalar));
      if (isRemoval(node))
        return containerPlace(unit, unit.hold(unit.call(scalarOf, emitRemoval(unit, node))));
      if (node.name === 'lock' && isScalarStorage(node.arguments[0]))
        return emitPlace(unit, node.arguments[0]);
      if (
        node.name === 'scalar' &&
        (isSingle(node.arguments[0]) || node.arguments[0].kind === 'call' || isKeyCount(node))
      )
        return emitPlace(unit, node.arguments[0]);
      if (isSlicedItem(node)) {
        const items = emitList(unit, node.arguments, 'existing');
        return containerPlace(
          unit,
          unit.hold(unit.call(lastScalar, items, `${holdsCopies(node.arguments)}`)),
        );
      }
      if (builtins.get(node.name)?.lvalue === undefined || node.arguments.length > 3) return undefined;
      return containerPlace(unit, emitBuiltinContainer(unit, node));
    default:
      return undefined;
  }
}
