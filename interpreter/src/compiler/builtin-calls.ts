// Calls of the functions in the table of builtins, with their arguments passed as the table asks.
import { barewordFileTest, fileTest, stackedFileTest } from '../builtins/filetests.ts';
import { type Builtin, builtins, type ParameterKind } from '../builtins/table.ts';
import { meetUndefinedHandle } from '../io/handle-lookup.ts';
import { toText } from '../runtime/convert.ts';
import { vivifyGlob } from '../runtime/dereference.ts';
import { unsupported } from '../runtime/errors.ts';
import { Scalar, scalarOf, type Slot } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { describeBuiltin } from '../syntax/descriptions.ts';
import { takesFloats } from '../syntax/floats.ts';
import { Arguments } from './builtin-arguments.ts';
import { emitDie } from './dying.ts';
import { anotherSuspect, Operand, quote, undefinedOperand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { afterUnary, noteUsedAsFloats } from './floatness.ts';
import { fold, remainderOf } from './folding.ts';
import { evaluateAhead } from './late-reads.ts';
import { emitList } from './lists.ts';
import { emitOperands } from './operands.ts';
import { applyOperator } from './operators.ts';
import { emitPlace } from './places.ts';
import {
  flatten,
  isAggregate,
  isInert,
  isPlainVariable,
  isScalarStorage,
  isSingle,
  sigilOf,
  unwrap,
} from './shapes.ts';
import { emitSpecialForm } from './special-forms.ts';
import { emitArrayTrim, emitScalarTrim } from './trimming.ts';
import { hasOneSuspect } from './undefined-names.ts';
import type { Unit } from './unit.ts';
import { emitVariable, variableName } from './variables.ts';

export const scalarsOf = (slots: Slot[]): Scalar[] => slots.map(scalarOf);

function emitHandle(unit: Unit, node: Expression, vivifies: boolean): string {
  node = unwrap(node);
  if (sigilOf(node) === '*') return emitVariable(unit, node);
  if (!vivifies || !isScalarStorage(node)) return emitScalar(unit, node).code;
  return unit.hold(unit.call(vivifyGlob, emitPlace(unit, node).container(), quote(handleName(node)))).code;
}

/** These use an undefined handle themselves, as a file name or as no handle. */
const convertingHandles = new Set(['readline', 'safeReadline', 'truncate', 'chdir', 'stat', 'lstat']);
const printing = new Set(['print', 'printf', 'say']);

/** For the other functions, perl makes a glob of the value in a step of its own. */
function emitHandleValue(unit: Unit, node: Expression, name: string): string {
  const value = emitScalar(unit, node);
  if (!printing.has(name))
    unit.line(
      `if(${value}===undefined)${unit.operation('ref-to-glob cast', [value])},${unit.call(meetUndefinedHandle)};`,
    );
  return value.code;
}

/** The name that `open` gives to the glob that it makes. */
function handleName(node: Expression): string {
  if (node.kind === 'lexical' || node.kind === 'my') return node.lexical.name;
  if (node.kind === 'global') return `$${node.glob.name}`;
  if (node.kind === 'local') return handleName(node.target);
  if (node.kind !== 'arrayElement' && node.kind !== 'hashElement') return '_GEN_0';
  const [aggregate, brackets] = node.kind === 'arrayElement' ? [node.array, '[...]'] : [node.hash, '{...}'];
  return `$${variableName(aggregate) ?? ''}${brackets}`;
}

// The builtins that use each value of their list as a string or a number.
const convertingLists = new Set([
  'join',
  'sprintf',
  'print',
  'printf',
  'say',
  'pack',
  'die',
  'warn',
  'reverse',
  'unlink',
  'chmod',
  'chown',
  'utime',
  'kill',
  'system',
  'exec',
]);

const arithmeticFunctions = new Set('abs int sqrt sin cos exp log'.split(' '));

function isNumberParameter(name: string, index: number): boolean {
  if (name === 'substr') return index === 1 || index === 2;
  if (name === 'index' || name === 'rindex') return index === 2;
  return arithmeticFunctions.has(name) || name === 'chr' || name === 'rand';
}

const foldedFunctions = new Set([
  ...arithmeticFunctions,
  ...'chr fc hex join lc lcfirst length oct ord quotemeta sprintf uc ucfirst'.split(' '),
]);

function foldCall(
  unit: Unit,
  name: string,
  builtin: Builtin,
  { operands }: Arguments,
  nodes: Expression[],
): Operand | undefined {
  if (!foldedFunctions.has(name) || operands.length !== flatten(nodes).length) return undefined;
  if (nodes.some((node) => flatten([node]).length === 0)) return undefined;
  const run = builtin.scalar as (first: Value, rest: Value[]) => Value;
  return fold(unit, operands, (first, ...rest) => run(first, rest));
}

function isLoneScalar(list: Expression[]): boolean {
  const item = list.length === 1 ? unwrap(list[0]) : undefined;
  if (item === undefined || !isSingle(item)) return false;
  return !['conditional', 'logical', 'comparisonChain', 'transliterate'].includes(item.kind);
}

/** With one scalar to join, perl leaves out a separator that is a plain variable. */
function withoutIdleSeparator([separator, ...list]: Expression[]): Expression[] {
  const isIdle = isLoneScalar(list) && isPlainVariable(remainderOf(separator));
  return [isIdle ? { kind: 'constant', value: '' } : separator, ...list];
}

/** The one scalar that `"$x"` or `join "-", $x` makes a string of. */
export function stringifiedScalar(written: Expression): Expression | undefined {
  const node = unwrap(written);
  if (node.kind === 'interpolation') return node.parts.length === 1 ? node.parts[0] : undefined;
  if (node.kind !== 'builtin' || node.name !== 'join') return undefined;
  const [separator, ...list] = withoutIdleSeparator(node.arguments);
  return unwrap(separator).kind === 'constant' && isLoneScalar(list) ? list[0] : undefined;
}

function emitArguments(
  unit: Unit,
  name: string,
  builtin: Builtin,
  nodes: Expression[],
  use: 'void' | 'scalar' | 'list' | 'lvalue' | 'argument' = 'scalar',
): Arguments {
  const args = new Arguments(unit, name, builtin.description ?? describeBuiltin(name), use === 'list');
  const isArgument = use === 'argument';
  const asLvalue = isArgument || use === 'lvalue';
  if (builtin.parameters.every((kind) => kind.startsWith('value')) && nodes.every(isSingle))
    evaluateAhead(unit, flatten(nodes));
  builtin.parameters.forEach((parameter, index) => {
    const kind = parameter.replace('?', '') as ParameterKind;
    const node = nodes[index] as Expression | undefined;
    if (kind === 'values')
      return args.addValues(
        nodes.slice(index),
        convertingLists.has(name) || (name === 'open' && nodes.length === 3),
      );
    if (kind === 'scalars') return args.addScalars(nodes.slice(index), name !== 'tie');
    if (node === undefined) return args.codes.push('null');
    if (kind === 'value') return args.addValue(node, isNumberParameter(name, index), nodes.slice(index + 1));
    if (kind === 'valueOrBuffer')
      return unit.isHot && nodes.every(isInert) ? args.addSlot(node, false) : args.addValue(node);
    if (kind === 'handle' && sigilOf(unwrap(node)) !== '*')
      return convertingHandles.has(name)
        ? args.addValue(node)
        : args.codes.push(emitHandleValue(unit, node, name));
    // With a fourth argument, `substr` writes to its first.
    if (kind === 'slot') return args.addSlot(node, asLvalue || nodes.length > 3, isArgument);
    return args.codes.push(emitOtherArgument(unit, kind, node));
  });
  args.hasOneSuspect = name !== 'substr' && hasOneSuspect(nodes);
  args.nameByFirstMention(nodes);
  if (name === 'reverse' && !args.hasOneSuspect && unit.mayWarnOfUndefined) args.forgetLoneName();
  if (builtin.order) args.operands = builtin.order.flatMap((index) => args.operands[index] ?? []);
  return args;
}

function emitOtherArgument(
  unit: Unit,
  kind: Exclude<ParameterKind, 'value' | 'values' | 'valueOrBuffer' | 'scalars' | 'slot'>,
  node: Expression,
): string {
  switch (kind) {
    case 'maybeUndefined':
      return emitScalar(unit, node).code;
    case 'handle':
    case 'newHandle':
      return emitHandle(unit, node, kind === 'newHandle');
    case 'array':
    case 'hash':
      return emitVariable(unit, node);
    case 'container':
      return (sigilOf(unwrap(node)) ?? '$') === '$'
        ? emitPlace(unit, node).container()
        : emitVariable(unit, node);
    case 'scalar':
      return emitPlace(unit, node).container();
  }
}

/** Whether this is `sprintf` or `pack` with a constant format that needs the variables of its list. */
function needsAliases({ aliasing }: Builtin, [format, ...list]: Expression[]): boolean {
  return (
    aliasing !== undefined &&
    format?.kind === 'constant' &&
    aliasing.isNeeded(toText(format.value ?? '')) &&
    !flatten(list).some(isAggregate)
  );
}

function emitAliasingCall(
  unit: Unit,
  name: string,
  [format, ...list]: Expression[],
  { aliasing }: Builtin,
): Operand {
  const call = unit.call(aliasing!.run, emitScalar(unit, format), emitList(unit, list, 'arguments'));
  return unit.hold(`(${unit.operation(name)},${call})`);
}

/** In list context the builtin must have a `list` form, and the result is a JS array. */
export function emitBuiltin(unit: Unit, node: Node<'builtin'>, context: 'void' | 'scalar' | 'list'): Operand {
  const special =
    emitSpecialForm(unit, node, context) ?? emitScalarTrim(unit, node) ?? emitArrayTrim(unit, node);
  if (special !== undefined) return special;
  const builtin = builtins.get(node.name);
  if (builtin === undefined) {
    unit.run(unsupported, quote(`the function ${node.name}`));
    return undefinedOperand;
  }
  if (builtin.aliasing && needsAliases(builtin, node.arguments))
    return emitAliasingCall(unit, node.name, node.arguments, builtin);
  const nodes = node.name === 'join' ? withoutIdleSeparator(node.arguments) : node.arguments;
  if (node.name === 'atan2')
    return applyOperator(unit, 'atan2', ...emitOperands(unit, nodes[0], nodes[1], 'atan2'));
  const args = emitArguments(unit, node.name, builtin, nodes, context);
  const folded = foldCall(unit, node.name, builtin, args, nodes);
  if (folded !== undefined) return folded;
  if (node.name === 'die' && unit.catcher) return emitDie(unit, unit.catcher, args);
  if (node.name === 'write' || node.name === 'doFile') unit.calls++;
  const call = args.call(builtin[context] ?? builtin.scalar);
  const result =
    node.name === 'log' || node.name === 'sqrt' ? unit.holdDeadly(call, args.operands) : unit.hold(call);
  if (node.name === 'abs') return afterUnary(unit, 'abs', args.operands[0], result);
  if (takesFloats(node)) noteUsedAsFloats(unit, args.operands);
  // The length of undef is undef, for which perl blames the same variable.
  const name =
    node.name === 'length' && args.operands[0].written?.kind !== 'listSlice'
      ? args.operands[0].name
      : undefined;
  return result.named(name && ((mustExist) => (mustExist ? '""' : name(false))));
}

export function emitBuiltinContainer(
  unit: Unit,
  { name, arguments: nodes }: Node<'builtin'>,
  isArgument = false,
): Operand {
  const builtin = builtins.get(name)!;
  return unit.hold(
    emitArguments(unit, name, builtin, nodes, isArgument ? 'argument' : 'lvalue').call(builtin.lvalue!),
  );
}

export function emitBuiltinAssign(
  unit: Unit,
  { name, arguments: nodes }: Node<'builtin'>,
  value: Operand,
): void {
  const builtin = builtins.get(name)!;
  const args = emitArguments(unit, name, builtin, nodes, 'lvalue');
  args.operands.push(value);
  unit.line(`${args.call(builtin.assign!, value.code)};`);
}

export function emitPrint(unit: Unit, { name, handle, arguments: nodes }: Node<'print'>): Operand {
  const args = new Arguments(unit, name);
  args.codes.push(handle === undefined ? 'null' : emitHandle(unit, handle, false));
  // The handle counts as one, so an element is named only if it exists.
  args.operands.push(anotherSuspect);
  const sprintf = builtins.get('sprintf')!;
  if (name === 'printf' && needsAliases(sprintf, nodes))
    args.codes.push(`["%s",${emitAliasingCall(unit, name, nodes, sprintf)}]`);
  else args.addValues(nodes, true);
  return unit.hold(args.call(builtins.get(name)!.scalar));
}

export function emitFileTest(unit: Unit, { letter, operand }: Node<'fileTest'>): Operand {
  const isHandle = sigilOf(operand) === '*';
  const value = isHandle ? new Operand(emitVariable(unit, operand), 'defined') : emitScalar(unit, operand);
  const run =
    operand.kind === 'fileTest'
      ? stackedFileTest
      : isHandle && operand.kind === 'global'
        ? barewordFileTest
        : fileTest;
  const test = unit.call(run, quote(letter), value);
  return unit.hold(`(${unit.operation(`-${letter}`, [value])},${test})`);
}

/**
 * For an operator that takes a `substr` as an lvalue, so that it is read, and warns, only in that operator. Undefined
 * for anything else, and in code that can run often, where an lvalue would cost too much.
 */
export function emitLateSubstr(unit: Unit, written: Expression): string | undefined {
  const node = unwrap(written);
  if (unit.isHot || node.kind !== 'builtin' || node.name !== 'substr' || node.arguments.length > 3)
    return undefined;
  return unit.evaluatedAhead.has(written) ? undefined : emitBuiltinContainer(unit, node, true).code;
}
