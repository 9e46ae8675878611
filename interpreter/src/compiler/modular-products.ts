// `($a * $b + $c) % $m` and `($a * $b + $c) & MASK`, the step of most hashes and random number generators.
// The product may need all 64 bits, and so a slow `bigint`, though the result never does.
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { Operand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { applyOperator } from './operators.ts';
import { isInert, unwrap } from './shapes.ts';
import { Unit } from './unit.ts';

const isWhole = (value: Value): value is number =>
  typeof value === 'number' && value >= 0 && value < 1e15 && Math.floor(value) === value;

const remainder = (number: number, modulus: number): number =>
  number - Math.floor(number / modulus) * modulus;

/** The result, or -1 unless all four are small whole numbers and perl would stay within an IV. */
function modularProduct(left: Value, right: Value, addend: Value, modulus: Value): number {
  if (!isWhole(left) || !isWhole(right) || !isWhole(addend) || !isWhole(modulus) || modulus === 0) return -1;
  const estimate = left * right + addend;
  if (estimate < 1e15) return remainder(estimate, modulus);
  if (estimate > 9e18 || modulus > 2 ** 32) return -1;
  const factor = remainder(left, modulus);
  const other = remainder(right, modulus);
  const high = remainder(factor * (other >>> 16), modulus) * 65536;
  return remainder(high + factor * (other & 65535) + remainder(addend, modulus), modulus);
}

/** For `& MASK`, the modulus that does the same. */
function modulusOfMask(mask: Expression): number | undefined {
  const isMask =
    mask.kind === 'constant' &&
    isWhole(mask.value) &&
    mask.value < 2 ** 32 &&
    (mask.value & (mask.value + 1)) === 0;
  return isMask ? (mask.value as number) + 1 : undefined;
}

/** Undefined if the expression has another shape. */
export function emitModularProduct(
  unit: Unit,
  { operator, left, right }: Node<'binary'>,
): Operand | undefined {
  const masked = operator === '&' ? modulusOfMask(right) : undefined;
  if ((operator !== '%' && masked === undefined) || !unit.isHot) return undefined;
  const sum = unwrap(left);
  const [product, addendNode] =
    sum.kind === 'binary' && sum.operator === '+' ? [unwrap(sum.left), sum.right] : [sum];
  if (product.kind !== 'binary' || product.operator !== '*' || !isInert(sum) || !isInert(right))
    return undefined;
  const [first, second] = [emitScalar(unit, product.left), emitScalar(unit, product.right)];
  const addend = addendNode && emitScalar(unit, addendNode);
  const modulus = emitScalar(unit, right);
  const result = unit.variable(unit.call(modularProduct, first, second, addend ?? 0, masked ?? modulus));
  unit.braces(`if(${result}<0)`, () => {
    const whole = applyOperator(unit, '*', first, second);
    unit.line(
      `${result}=${applyOperator(unit, operator, addend ? applyOperator(unit, '+', whole, addend) : whole, modulus)};`,
    );
  });
  return new Operand(result);
}
