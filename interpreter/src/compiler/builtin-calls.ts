// Calls of the functions in the table of builtins, with their arguments passed as the table asks.
import { barewordFileTest, fileTest, stackedFileTest } from '../builtins/filetests.ts';
import { chomp, chop } from '../builtins/strings.ts';
import { type Builtin, builtins, type ParameterKind } from '../builtins/table.ts';
import { meetUndefinedHandle } from '../io/handle-lookup.ts';
import { toText } from '../runtime/convert.ts';
import { vivifyGlob } from '../runtime/dereference.ts';
import { unsupported } from '../runtime/errors.ts';
import { noteUndefined } from '../runtime/operations.ts';
import { Scalar, scalarOf, type Slot } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { describeBuiltin } from '../syntax/descriptions.ts';
import { Operand, quote, undefinedOperand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { ListBuilder } from './list-builder.ts';
import { addToList, emitList } from './lists.ts';
import { contentOperand, operationOn } from './patterns.ts';
import { emitPlace } from './places.ts';
import { flatten, isAggregate, isScalarStorage, isSingle, sigilOf, unwrap } from './shapes.ts';
import { emitSpecialForm } from './special-forms.ts';
import type { Unit } from './unit.ts';
import { emitVariable, variableName } from './variables.ts';

export const scalarsOf = (slots: Slot[]): Scalar[] => slots.map(scalarOf);

const heldBy = (slot: Slot): unknown => (slot instanceof Scalar ? slot.value : slot);

/** Names each undefined value of a list that is the one array `name`, or else anonymous. */
function noteUndefinedItems(values: Value[], from: number, to: number, name: string | undefined): void {
  for (let index = from; index < to; index++) {
    if (values[index] === undefined) noteUndefined(name === undefined ? '' : `$${name}[${index - from}]`);
  }
}

const takingNumbers = new Set(
  'abs int sqrt sin cos atan2 exp log chr sprintf printf pack substr index rindex splice vec'.split(' '),
);

/** The arguments of one call as they are emitted, and the JS that names the undefined ones. */
class Arguments {
  readonly codes: string[] = [];
  private readonly unit: Unit;
  /** In the order in which they are converted. */
  readonly operands: Operand[] = [];
  private readonly listNotes: string[] = [];

  constructor(unit: Unit) {
    this.unit = unit;
  }

  addValue(node: Expression): void {
    const operand = emitScalar(this.unit, node);
    this.operands.push(operand);
    this.codes.push(operand.code);
  }

  /** A variable is passed as its container if it has one. */
  addSlot(node: Expression, needsContainer: boolean): void {
    const { unit } = this;
    const variable = unwrap(node);
    if (needsContainer) {
      const container = emitPlace(unit, node).container();
      this.operands.push(contentOperand(node, container));
      return void this.codes.push(container);
    }
    if (sigilOf(variable) !== '$' || variable.kind === 'local') return this.addValue(node);
    const lexical = variable.kind === 'lexical' ? emitPlace(unit, variable).variable : undefined;
    const slot = unit.hold(lexical?.name ?? emitVariable(unit, variable, false));
    const value = new Operand(
      lexical
        ? unit.either(lexical.boxed, slot.code, `${slot}.value`, unit.call(heldBy, slot))
        : `${slot}.value`,
    );
    const name = variableName(variable);
    this.operands.push(value.named(name === undefined ? undefined : () => quote(`$${name}`)));
    this.codes.push(slot.code);
  }

  addValues(nodes: Expression[], namesUndefined: boolean): void {
    const { unit } = this;
    const items = flatten(nodes);
    if (!namesUndefined || !unit.mayWarnOfUndefined || items.length > 30)
      return void this.codes.push(emitList(unit, items));
    if (items.every(isSingle)) {
      const operands = items.map((item) => emitScalar(unit, item));
      this.operands.push(...operands);
      return void this.codes.push(`[${operands}]`);
    }
    const builder = new ListBuilder(unit, 'values');
    const spans = items.map((item) => this.addItem(builder, item, items.length === 1));
    const list = builder.finish();
    this.codes.push(list);
    this.listNotes.push(...spans.map((note) => note(list)));
  }

  private addItem(builder: ListBuilder, item: Expression, isAlone: boolean): (list: string) => string {
    const { unit } = this;
    if (isSingle(item)) {
      const operand = emitScalar(unit, item);
      builder.add(operand);
      return () =>
        operand.type === 'any'
          ? `${operand}===undefined&&${unit.call(noteUndefined, operand.name?.(true) ?? '""')}`
          : '0';
    }
    const from = isAlone ? 0 : unit.hold(`${builder.finish()}.length`);
    addToList(builder, item);
    const to = unit.hold(`${builder.finish()}.length`);
    const name = unit.literal(sigilOf(item) === '@' ? variableName(item) : undefined);
    return (list) => unit.call(noteUndefinedItems, list, from, to, name);
  }

  /** JS that starts the operation and then calls `run`. */
  call(description: string, run: (...args: never[]) => unknown, ...first: string[]): string {
    const { unit } = this;
    const steps = [unit.operation(description, this.operands, this.listNotes.length > 0), ...this.listNotes];
    const call = unit.call(run, ...first, ...this.codes);
    return `(${steps},${takingNumbers.has(description) ? unit.numifying(call, this.operands) : call})`;
  }
}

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

function emitArguments(
  unit: Unit,
  name: string,
  builtin: Builtin,
  nodes: Expression[],
  asLvalue = false,
): Arguments {
  const args = new Arguments(unit);
  builtin.parameters.forEach((parameter, index) => {
    const kind = parameter.replace('?', '') as ParameterKind;
    const node = nodes[index] as Expression | undefined;
    if (kind === 'values') return args.addValues(nodes.slice(index), convertingLists.has(name));
    if (kind === 'scalars')
      return args.codes.push(unit.call(scalarsOf, emitList(unit, nodes.slice(index), 'lvalues')));
    if (node === undefined) return args.codes.push('null');
    if (kind === 'value') return args.addValue(node);
    if (kind === 'handle' && sigilOf(unwrap(node)) !== '*')
      return convertingHandles.has(name)
        ? args.addValue(node)
        : args.codes.push(emitHandleValue(unit, node, name));
    // With a fourth argument, `substr` writes to its first.
    if (kind === 'slot') return args.addSlot(node, asLvalue || nodes.length > 3);
    return args.codes.push(emitOtherArgument(unit, kind, node));
  });
  if (builtin.isRightToLeft) args.operands.reverse();
  return args;
}

function emitOtherArgument(
  unit: Unit,
  kind: Exclude<ParameterKind, 'value' | 'values' | 'scalars' | 'slot'>,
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

const descriptionOf = (name: string, builtin: Builtin): string =>
  builtin.description ?? describeBuiltin(name);

/** `chomp` or `chop` of one scalar, which needs no list. */
function emitScalarTrim(unit: Unit, { name, arguments: nodes }: Node<'builtin'>): Operand | undefined {
  if ((name !== 'chomp' && name !== 'chop') || nodes.length !== 1 || !isSingle(nodes[0])) return undefined;
  const target = unwrap(nodes[0]);
  const container = emitPlace(unit, target).container();
  const start = operationOn(unit, `scalar ${name}`, target, container);
  return unit.hold(`(${start},${unit.call(name === 'chomp' ? chomp : chop, container)})`, 'defined');
}

/** `sprintf` or `pack` with a constant format that needs the variables of its list. */
function emitAliasingCall(unit: Unit, node: Node<'builtin'>, { aliasing }: Builtin): Operand | undefined {
  const [format, ...list] = node.arguments;
  if (!aliasing || format.kind !== 'constant' || !aliasing.isNeeded(toText(format.value ?? '')))
    return undefined;
  const items = flatten(list);
  if (items.some(isAggregate)) return undefined;
  const call = unit.call(aliasing.run, unit.literal(format.value), emitList(unit, items, 'arguments'));
  return unit.hold(`(${unit.operation(node.name)},${call})`);
}

/** In list context the builtin must have a `list` form, and the result is a JS array. */
export function emitBuiltin(unit: Unit, node: Node<'builtin'>, context: 'void' | 'scalar' | 'list'): Operand {
  const special = emitSpecialForm(unit, node, context) ?? emitScalarTrim(unit, node);
  if (special !== undefined) return special;
  const builtin = builtins.get(node.name);
  if (builtin === undefined) {
    unit.run(unsupported, quote(`the function ${node.name}`));
    return undefinedOperand;
  }
  const aliased = emitAliasingCall(unit, node, builtin);
  if (aliased !== undefined) return aliased;
  const args = emitArguments(unit, node.name, builtin, node.arguments);
  if (node.name === 'write' || node.name === 'doFile') unit.calls++;
  return unit.hold(args.call(descriptionOf(node.name, builtin), builtin[context] ?? builtin.scalar));
}

export function emitBuiltinContainer(unit: Unit, { name, arguments: nodes }: Node<'builtin'>): Operand {
  const builtin = builtins.get(name)!;
  return unit.hold(
    emitArguments(unit, name, builtin, nodes, true).call(descriptionOf(name, builtin), builtin.lvalue!),
  );
}

export function emitBuiltinAssign(
  unit: Unit,
  { name, arguments: nodes }: Node<'builtin'>,
  value: Operand,
): void {
  const builtin = builtins.get(name)!;
  const args = emitArguments(unit, name, builtin, nodes, true);
  args.operands.push(value);
  unit.line(`${args.call(descriptionOf(name, builtin), builtin.assign!, value.code)};`);
}

export function emitPrint(unit: Unit, { name, handle, arguments: nodes }: Node<'print'>): Operand {
  const args = new Arguments(unit);
  args.codes.push(handle === undefined ? 'null' : emitHandle(unit, handle, false));
  args.addValues(nodes, true);
  return unit.hold(args.call(name, builtins.get(name)!.scalar));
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
