// perl drops what a constant condition rules out before it looks for barewords, and portable modules rely on that:
// `if (WINDOWS) { $process->Wait(INFINITE) }`.
import { comparisonOperations } from '../runtime/comparison.ts';
import { toBoolean } from '../runtime/convert.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from './ast.ts';
import { withoutParentheses } from './nodes.ts';
import type { Parser } from './parser.ts';
import { forEachChild, type TreeNode } from './walk.ts';

/** Conditions that are written by hand are shallow, and a chain would otherwise be walked at each link. */
const deepestCondition = 8;

const isComparable = (value: Value, operator: string): boolean =>
  typeof value === 'number' || (typeof value === 'string' && /\w/.test(operator));

/** For an expression whose value is known. */
function isUndef(written: Expression): boolean {
  const node = withoutParentheses(written);
  if (node.kind !== 'logical') return node.kind === 'constant' && node.value === undefined;
  return isUndef(decidingOperand(node, knownValue(node.left)));
}

function decidingOperand({ operator, left, right }: Node<'logical'>, leftValue: Value): Expression {
  const stopsAtLeft = operator === '//' ? !isUndef(left) : toBoolean(leftValue) === (operator === '||');
  return stopsAtLeft ? left : right;
}

/** Undefined unless the expression is made of constants, and can be worked out without a warning. Undef gives false. */
export function knownValue(written: Expression, depth = 0): Value {
  const node = withoutParentheses(written);
  if (node.kind === 'constant') return typeof node.value === 'object' ? undefined : (node.value ?? false);
  if (depth === deepestCondition) return undefined;
  if (node.kind === 'unary' && node.operator === '!') {
    const operand = knownValue(node.operand, depth + 1);
    return operand === undefined ? undefined : !toBoolean(operand);
  }
  if (node.kind !== 'logical' && node.kind !== 'binary') return undefined;
  const left = knownValue(node.left, depth + 1);
  if (left === undefined) return undefined;
  const right = knownValue(node.right, depth + 1);
  if (node.kind === 'logical') return decidingOperand(node, left) === node.left ? left : right;
  const canCompare = isComparable(left, node.operator) && isComparable(right, node.operator);
  return canCompare ? comparisonOperations[node.operator]?.(left, right) : undefined;
}

/** Lets barewords pass in `code` if it runs only when `condition` is `needed`, which it never is. */
export function pardonDeadCode(parser: Parser, condition: Expression, needed: boolean, code: object): void {
  const value = parser.barewords.size > 0 ? knownValue(condition) : undefined;
  if (value === undefined || toBoolean(value) === needed) return;
  const pardon = (node: TreeNode): void => {
    if (node.kind === 'constant') parser.barewords.delete(node);
    else forEachChild(node, pardon);
  };
  forEachChild([code], pardon);
}
