// Which expressions give a float. One JS number stands for both 1 and 1.0, so only the source can tell them apart.
import { isPowerOfTwo } from '../runtime/whole-floats.ts';
import type { Expression, Node } from './ast.ts';
import { withoutParentheses } from './nodes.ts';

const floatFunctions = new Set(['sqrt', 'sin', 'cos', 'exp', 'log', 'atan2', 'rand']);

/** Whether the builtin converts all its arguments, other than a format, to floats. */
export function takesFloats({ name, arguments: [format] }: Node<'builtin'>): boolean {
  if (name !== 'sprintf') return floatFunctions.has(name);
  const text = format?.kind === 'constant' ? format.value : undefined;
  return typeof text === 'string' && /^[^%]*(?:%[-+ #.\d]*[efg][^%]*)+$/i.test(text);
}

function constantNumber(written: Expression): number | undefined {
  const node = withoutParentheses(written);
  return node.kind === 'constant' && typeof node.value === 'number' ? node.value : undefined;
}

const isFraction = (node: Expression): boolean => !Number.isInteger(constantNumber(node) ?? 0);

/** Of the powers of integers, only those of a power of two are left as floats. */
function isFloatBase(node: Expression): boolean {
  const base = constantNumber(node);
  return base !== undefined && isPowerOfTwo(base);
}

/** Whether the expression is sure to give a float, if it gives a number and `use integer` is off. */
export function givesFloat(written: Expression): boolean {
  const node = withoutParentheses(written);
  switch (node.kind) {
    case 'constant':
      return node.isFloat === true;
    case 'builtin':
      return floatFunctions.has(node.name);
    case 'unary':
      return node.operator === '-' && givesFloat(node.operand);
    case 'binary':
      if (node.operator === '/' || (node.operator === '**' && isFloatBase(node.left))) return true;
      return /^([-+*]|\*\*)$/.test(node.operator) && (isFraction(node.left) || isFraction(node.right));
    default:
      return false;
  }
}
