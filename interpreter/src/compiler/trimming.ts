// `chomp` and `chop` of one variable.
import { chomp, chop } from '../builtins/strings.ts';
import { builtins } from '../builtins/table.ts';
import { hole, type PerlArray } from '../runtime/array.ts';
import { noteUndefined } from '../runtime/operations.ts';
import { Scalar } from '../runtime/scalar.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { nameOfItem } from './builtin-arguments.ts';
import { Operand } from './emitter.ts';
import { operationOn } from './patterns.ts';
import { emitPlace } from './places.ts';
import { isSingle, sigilOf, unwrap } from './shapes.ts';
import type { Unit } from './unit.ts';
import { emitVariable, variableName } from './variables.ts';

/** perl makes one op of `$line = <>`, which it then does not know for a scalar. */
const readsLine = (node: Expression): boolean =>
  node.kind === 'assign' && node.source.kind === 'builtin' && node.source.name === 'readline';

/** `chomp` or `chop` of one scalar, which needs no list. */
export function emitScalarTrim(unit: Unit, { name, arguments: nodes }: Node<'builtin'>): Operand | undefined {
  if ((name !== 'chomp' && name !== 'chop') || nodes.length !== 1 || !isSingle(nodes[0])) return undefined;
  const target = unwrap(nodes[0]);
  const container = emitPlace(unit, target).container();
  const start = operationOn(unit, readsLine(target) ? name : `scalar ${name}`, target, container);
  return unit.hold(`(${start},${unit.call(name === 'chomp' ? chomp : chop, container)})`, 'defined');
}

/** `chomp` or `chop` of an array, whose missing elements stay so. */
export function emitArrayTrim(unit: Unit, { name, arguments: nodes }: Node<'builtin'>): Operand | undefined {
  if ((name !== 'chomp' && name !== 'chop') || nodes.length !== 1 || sigilOf(nodes[0]) !== '@')
    return undefined;
  const scalars = unit.call(
    scalarsToTrim,
    emitVariable(unit, nodes[0]),
    unit.literal(variableName(nodes[0])),
  );
  return unit.hold(`(${unit.operation(name)},${unit.call(builtins.get(name)!.scalar, scalars)})`);
}

function scalarsToTrim(array: PerlArray, name: string | undefined): Scalar[] {
  const scalars: Scalar[] = [];
  for (let index = 0, { length } = array; index < length; index++) {
    if (array.items[array.start + index] === hole) continue;
    if (array.magic === undefined && array.get(index) === undefined)
      noteUndefined(name === undefined ? '' : nameOfItem(name, array, index) || `within @${name}`);
    scalars.push(array.argument(index));
  }
  return scalars;
}
