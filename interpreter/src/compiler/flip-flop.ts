// `..` and `...` in scalar context.
import { toDouble, toNumeric } from '../runtime/convert.ts';
import { noteUndefined } from '../runtime/operations.ts';
import { mainStash } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { emitCondition } from './conditions.ts';
import { Operand } from './emitter.ts';
import type { Unit } from './unit.ts';

/** How many times the operator has been true in a row, for each closure. */
const sequences = new WeakMap<Expression, WeakMap<object, { count: number }>>();

function sequenceOf(node: Expression, closure: object): { count: number } {
  if (!sequences.has(node)) sequences.set(node, new WeakMap());
  const byClosure = sequences.get(node)!;
  if (!byClosure.has(closure)) byClosure.set(closure, { count: 0 });
  return byClosure.get(closure)!;
}

function isAtLine(line: Value): boolean {
  const current = mainStash.glob('.').scalar.get();
  if (current === undefined) noteUndefined('$.');
  return toNumeric(current) === Math.trunc(toDouble(line));
}

/** A constant is compared with `$.`. */
function emitEnd(unit: Unit, node: Expression, description: string): string {
  if (node.kind !== 'constant') return emitCondition(unit, node);
  return `(${unit.operation(description)},${unit.call(isAtLine, unit.literal(node.value))})`;
}

export function emitFlipFlop(unit: Unit, node: Node<'range'>): Operand {
  const sequence = unit.hold(unit.call(sequenceOf, unit.constant(node), 'this'));
  const result = unit.variable('""');
  const wasOn = unit.hold(`${sequence}.count>0`);
  const isOn = unit.variable(wasOn);
  unit.braces(`if(!${wasOn})`, () => unit.line(`${isOn}=${emitEnd(unit, node.left, 'range (or flip)')};`));
  unit.line(`if(${isOn})${result}=++${sequence}.count;`);
  unit.braces(`if(${node.threeDots ? wasOn : isOn})`, () => {
    unit.line(`if(${emitEnd(unit, node.right, 'range (or flop)')}){${result}+="E0";${sequence}.count=0;}`);
  });
  return new Operand(result, 'defined');
}
