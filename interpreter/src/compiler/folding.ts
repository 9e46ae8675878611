// Working out operators on constants while compiling, as perl does unless that warns or dies. Programs can tell:
// a constant is never blamed for an undefined value, and it remembers having been used as a number.
// The parser has already folded the arithmetic that it needs itself.
import { toBoolean } from '../runtime/convert.ts';
import { expectingErrors, PerlError } from '../runtime/errors.ts';
import { Hint } from '../runtime/hints.ts';
import { hooks } from '../runtime/hooks.ts';
import { state } from '../runtime/state.ts';
import { isString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { Operand } from './emitter.ts';
import { soleExpression, unwrap } from './shapes.ts';
import type { Unit } from './unit.ts';

const isPlain = (value: Value): boolean =>
  value !== undefined && (typeof value !== 'object' || isString(value));

/** Undefined if it warns or dies. */
function attempt({ site: { id } }: Unit, compute: () => Value): Value {
  const { warnHandler, dieHandler } = hooks;
  const { site, operation, forcedWarnings } = state;
  let hasWarned = false;
  Object.assign(hooks, { warnHandler: () => void (hasWarned = true), dieHandler: undefined });
  Object.assign(state, { site: id, forcedWarnings: true });
  try {
    const value = expectingErrors(compute);
    return hasWarned ? undefined : value;
  } catch (thrown) {
    if (thrown instanceof PerlError) return undefined;
    throw thrown;
  } finally {
    Object.assign(hooks, { warnHandler, dieHandler });
    Object.assign(state, { site, operation, forcedWarnings });
  }
}

/** The result as a literal, if the operands are literals and `compute` takes them quietly. */
export function fold(
  unit: Unit,
  operands: Operand[],
  compute: (...values: Value[]) => Value,
): Operand | undefined {
  if (!operands.every(({ literal }) => isPlain(literal)) || unit.hints.has(Hint.locale)) return undefined;
  const value = attempt(unit, () => compute(...operands.map(({ literal }) => literal)));
  if (!Number.isNaN(value)) return value === undefined ? undefined : unit.literal(value);
  // A literal would lose the sign of a NaN, which `pack` shows.
  const code = `${unit.constant(Float64Array.of(value as number))}[0]`;
  return unit.literal(value).with({ code });
}

const foldedValues = new WeakMap<Expression, Value>();

/** Call with what an operator or a builtin came to. */
export function noteFolded(node: Expression, result: Operand): Operand {
  if (result.literal !== undefined && !result.isSuspect) foldedValues.set(node, result.literal);
  return result;
}

/** For a condition, perl finds a constant even inside `do`. */
function conditionValue(written: Expression): Value {
  const node = remainderOf(written);
  const body = node.kind === 'do' ? soleExpression(node.body) : undefined;
  return body ? conditionValue(body) : foldedValue(node);
}

/** The branch that a constant condition leaves. Like all that follows, this needs the condition to have been emitted. */
export function takenBranch(node: Node<'conditional' | 'logical'>): Expression | undefined {
  const condition = conditionValue(node.kind === 'logical' ? node.left : node.condition);
  if (!isPlain(condition)) return undefined;
  if (node.kind === 'conditional') return toBoolean(condition) ? node.whenTrue : node.whenFalse;
  return node.operator !== '//' && toBoolean(condition) === (node.operator === '&&') ? node.right : node.left;
}

/** The expression without parentheses and without the branches that cannot be taken. */
export function remainderOf(written: Expression): Expression {
  const node = unwrap(written);
  const branch = node.kind === 'conditional' || node.kind === 'logical' ? takenBranch(node) : undefined;
  return branch ? remainderOf(branch) : node;
}

/** Undefined unless the expression is a constant, or has come to one. */
export function foldedValue(written: Expression): Value {
  const node = remainderOf(written);
  return node.kind === 'constant' ? node.value : foldedValues.get(node);
}
