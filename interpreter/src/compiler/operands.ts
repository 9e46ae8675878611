// The operands of an operator, where it shows that perl passes variables and not their values.
import { PerlArray } from '../runtime/array.ts';
import { toText } from '../runtime/convert.ts';
import { Glob } from '../runtime/glob.ts';
import type { PerlHash } from '../runtime/hash.ts';
import { isInteger } from '../runtime/numbers.ts';
import { noteUsedAsInteger } from '../runtime/numified.ts';
import { warnUninitialized } from '../runtime/operations.ts';
import type { Scalar } from '../runtime/scalar.ts';
import { isFetched } from '../runtime/tie.ts';
import type { Value } from '../runtime/value.ts';
import { worksInFloats } from '../runtime/whole-floats.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { topicGlob } from './arguments.ts';
import { namedAsItWas, namedByFirstMention, rereadOperand } from './element-aliases.ts';
import type { Operand, Origin } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { foldedValue, remainderOf } from './folding.ts';
import { isInert, isPlainVariable, isScalarStorage, unwrap } from './shapes.ts';
import { emitOperand, withoutScalar } from './undefined-names.ts';
import type { Unit } from './unit.ts';

/** An integer constant is a float to perl from the first time that it is compared with anything but an integer. */
function meetConstant(constant: { isFloat: boolean }, value: Value): void {
  noteUsedAsInteger(value);
  constant.isFloat = worksInFloats(value, 0);
}

/** Gives the constant of `grep { $_ > 1 }`. Which floats it marks as integers shows in what is kept. */
export function comparedWithTopic(unit: Unit, left: Operand, right: Operand): Operand {
  if (left.variable !== topicGlob || unit.topic || !isInteger(right.literal)) return right;
  const constant = unit.constant({ isFloat: false });
  const meet = unit.numifying(unit.call(meetConstant, constant, left), [left]);
  unit.line(`if((typeof ${left}!=="number"||(${left}|0)!==${left})&&!${constant}.isFloat)${meet};`);
  return right.with({ floatness: `${constant}.isFloat` });
}

function isSameElement(aggregate: PerlArray | PerlHash, first: Value, second: Value): boolean {
  if (aggregate.magic !== undefined) return false;
  if (!(aggregate instanceof PerlArray)) return toText(first) === toText(second);
  return aggregate.normalize(first as number) === aggregate.normalize(second as number);
}

function isSameOrigin(holder: object | undefined, key: Value, other: unknown, otherKey: Value): boolean {
  if (holder === undefined || holder !== other) return false;
  return key === undefined || isSameElement(holder as PerlArray | PerlHash, key, otherKey);
}

/** Where the operand was read from. The holder is undefined if that was no variable. */
export function originOf(unit: Unit, { variable, element, chosen }: Operand): Origin {
  return element ?? chosen?.() ?? [variable ? unit.constant(variable) : 'undefined', 'undefined'];
}

/** JS for whether both operands are one scalar, read once; undefined if they cannot be. */
export function sameness(unit: Unit, left: Operand, right: Operand): string | undefined {
  const { variable } = left;
  const mayBe = (one: Operand, other: Operand): boolean =>
    one.candidates.some((candidate) => candidate === other.variable || other.candidates.includes(candidate));
  if (mayBe(left, right) || mayBe(right, left))
    return `(${left}===${right}&&${unit.call(isSameOrigin, ...originOf(unit, left), ...originOf(unit, right))})`;
  if (variable === undefined || variable !== right.variable) return undefined;
  if (left.element && right.element) return unit.call(isSameElement, ...left.element, right.element[1]);
  if (left.element || right.element) return undefined;
  return variable instanceof Glob
    ? `!${unit.call(isFetched, `${unit.constant(variable)}.slots.scalar`)}`
    : 'true';
}

/** The right operand, which is named as the left is if they are one element: `$a[4] / $a[-1]`. */
export function namedAsFirst(left: Operand, right: Operand, isSame: string | undefined): Operand {
  const [first, second] = [left.name, right.name];
  if (!isSame || !left.isSuspect || !left.element || !first || !second) return right;
  return right.with({ name: (mustExist) => `(${isSame}?${first(true)}:${second(mustExist)})` });
}

/** Whether both are written alike, and can only give one of their variables. */
export function giveSameVariable(first: Expression, second: Expression): boolean {
  [first, second] = [unwrap(first), unwrap(second)];
  if (first.kind !== second.kind) return false;
  const agree = (...fields: string[]): boolean =>
    fields.every((field) => Reflect.get(first, field) === Reflect.get(second, field));
  const match = (...fields: string[]): boolean =>
    fields.every((field) => giveSameVariable(Reflect.get(first, field), Reflect.get(second, field)));
  const select = (field: string): boolean => {
    const [one, other] = [first, second].map((node) => foldedValue(Reflect.get(node, field)));
    return one !== undefined && one === other;
  };
  switch (first.kind) {
    case 'lexical':
    case 'global':
      return agree('lexical', 'glob', 'sigil');
    case 'arrayElement':
      return match('array') && select('index');
    case 'hashElement':
      return match('hash') && select('key');
    case 'listSlice':
      return match('list') && select('indexes');
    case 'builtin':
      return (
        first.name === 'scalar' &&
        agree('name') &&
        giveSameVariable(first.arguments[0], (second as typeof first).arguments[0])
      );
    default:
      return false;
  }
}

/** The first of two fetches from one variable warns at once if it gives undef. */
function warnedBeforeRefetch(scalar: Scalar): Value {
  if (!isFetched(scalar)) return undefined;
  warnUninitialized();
  return false;
}

function emitGlobalTwice(unit: Unit, node: Node<'global'>, description: string): [Operand, Operand] {
  const first = emitScalar(unit, node);
  const warned = `(${unit.operation(description, [first.with({ isSuspect: false })])},${unit.call(warnedBeforeRefetch, `${unit.constant(node.glob)}.slots.scalar`)})`;
  const left = unit.hold(`${first}===undefined?${warned}:${first}`).named(first.name, first.numify);
  left.variable = first.variable;
  return [left, emitScalar(unit, node)];
}

function onlyReads(written: Expression): boolean {
  const node = unwrap(written);
  return node.kind === 'constant' || (isScalarStorage(node) && isInert(node));
}

/** Of the operands after an element, for one that creates it. A chain of `.` can have thousands. */
export const mostLookedAt = 8;

/**
 * Emits all but the plain variables and what only reads at the end. Perl reads a variable when its operator runs,
 * so that `$x + ($x = 5)` is 10.
 */
export function emitEarlyOperands(unit: Unit, nodes: Expression[]): (Operand | undefined)[] {
  const last = nodes.findLastIndex((node) => !onlyReads(node));
  const operands = nodes.map((node, index) =>
    index > last || isPlainVariable(remainderOf(withoutScalar(node)))
      ? undefined
      : namedAsItWas(unit, emitOperand(unit, node), nodes.slice(index + 1, index + 1 + mostLookedAt)),
  );
  if (nodes.length === 2 && last === 1 && operands[0]) rereadOperand(unit, operands[0], nodes[1]);
  return operands;
}

export const emitInTurn = (unit: Unit, nodes: Expression[]): Operand[] =>
  emitEarlyOperands(unit, nodes).map((operand, index) => operand ?? emitOperand(unit, nodes[index]));

export function emitOperands(
  unit: Unit,
  leftNode: Expression,
  rightNode: Expression,
  description: string,
): [Operand, Operand] {
  const [first, second] = [unwrap(leftNode), unwrap(rightNode)];
  if (first.kind === 'global' && isPlainVariable(first) && giveSameVariable(first, second))
    return emitGlobalTwice(unit, first, description);
  const nodes = [leftNode, rightNode];
  const [left, right] = namedByFirstMention(unit, nodes, emitInTurn(unit, nodes));
  if (left.variable === undefined && giveSameVariable(first, second)) left.variable = right.variable = first;
  return [left, right];
}
