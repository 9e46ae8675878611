// Building the arguments of a call. Making a container for a variable or an element costs more than most
// calls, so the callee is asked first whether it needs aliases at all.
import { copiedValues, valueAliases } from '../builtins/hashes.ts';
import { ArgumentUse } from '../runtime/code.ts';
import { Scalar, type Slot } from '../runtime/scalar.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { ListBuilder } from './list-builder.ts';
import { addToList } from './lists.ts';
import { emitPlace, emitSubscript } from './places.ts';
import { isArgumentArray, isInert, isPlainLexical, isSingle, sigilOf } from './shapes.ts';
import { emitVariable, lexicalVariable } from './variables.ts';

const boxedSlot = (slot: Slot): Scalar => (slot instanceof Scalar ? slot : new Scalar(slot));

const isCall = ({ kind }: Expression): boolean => kind === 'call' || kind === 'methodCall';

function addLexical(builder: ListBuilder, node: Node<'lexical'>, use: string): void {
  const { unit } = builder;
  const { name, boxed } = lexicalVariable(unit, node.lexical);
  // Even a callee that needs no aliases may vivify an undefined variable.
  const passed = `(${use}!==${ArgumentUse.Aliases}&&${name}!==undefined?${name}:${name}=${unit.call(boxedSlot, name)})`;
  boxed.wantsMiddle = true;
  builder.add(unit.either(boxed, passed, name, passed));
}

/** False if the argument is of no kind that can be copied. */
function addCopied(builder: ListBuilder, node: Expression, use: string): boolean {
  const { unit } = builder;
  const copies = `${use}===${ArgumentUse.Copies}`;
  if (node.kind === 'arrayElement' || node.kind === 'hashElement') {
    const { aggregate, key } = emitSubscript(unit, node);
    builder.add(unit.hold(`${copies}?${aggregate}.copiedArgument(${key}):${aggregate}.argument(${key})`));
    return true;
  }
  if (node.kind === 'builtin' && node.name === 'values') {
    const aggregate = emitVariable(unit, node.arguments[0]);
    builder.addAll(`${copies}?${unit.call(copiedValues, aggregate)}:${unit.call(valueAliases, aggregate)}`);
    return true;
  }
  if (sigilOf(node) !== '@' || isArgumentArray(node)) return false;
  const array = emitVariable(unit, node);
  builder.addWith(
    (list) => `${copies}?${array}.copiedArguments(${list === '[]' ? '' : list}):${array}.aliases(${list})`,
  );
  return true;
}

const mostConsidered = 40;

/** Adds the arguments to `builder`. `use` is JS for the callee's `ArgumentUse`. */
export function addArguments(builder: ListBuilder, items: Expression[], use: string): void {
  const { unit } = builder;
  if (!unit.isHot || items.length > mostConsidered) return items.forEach((item) => addToList(builder, item));
  // A later argument can change an earlier one, as in `f($x, $x++)`.
  const lastActive = items.findLastIndex((item) => !isInert(item));
  // The builder reads a lexical only when it must make the array, which single values and calls put off.
  const lastSpread = items.findLastIndex(
    (item, index) => index <= lastActive && !isSingle(item) && !isCall(item),
  );
  items.forEach((item, index) => {
    if (isPlainLexical(item) && index > lastSpread) addLexical(builder, item, use);
    else if (item.kind === 'constant' && item.value !== undefined && !item.isFolded) {
      builder.add(
        `${use}===${ArgumentUse.Aliases}?${emitPlace(unit, item).container()}:${unit.literal(item.value)}`,
      );
    } else if (index < lastActive || !addCopied(builder, item, use)) addToList(builder, item);
  });
}
