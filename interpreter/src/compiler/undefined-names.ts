// Naming the variable behind an undefined value that has passed through other operators. As perl does, this
// blames the only variable that the expression mentions, or else looks among them for the one that holds that
// very scalar.
import { PerlArray } from '../runtime/array.ts';
import type { Container } from '../runtime/code.ts';
import { toText } from '../runtime/convert.ts';
import { PerlHash } from '../runtime/hash.ts';
import { noteUndefined, unsearchable } from '../runtime/operations.ts';
import { Scalar, type Slot } from '../runtime/scalar.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { givesFloat } from '../syntax/floats.ts';
import { type Operand, quote } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { foldedValue, remainderOf } from './folding.ts';
import {
  flatten,
  isAggregate,
  isArgumentArray,
  isComputation,
  isSingle,
  isSlicedItem,
  sigilOf,
  soleExpression,
  unwrap,
} from './shapes.ts';
import { emitSlicedItem } from './sliced-items.ts';
import type { Unit } from './unit.ts';
import { elementName, emitVariable, entryName, variableName } from './variables.ts';

/** A variable and its name without the sigil; for an array's element, also the index as it was written. */
export type Source = [name: string, variable: Container, index?: number];

const constantIndex = ({ index }: Node<'arrayElement'>): number | undefined =>
  index.kind === 'constant' && typeof index.value === 'number' ? Math.trunc(index.value) : undefined;

/** The variables, or elements, whose own scalars may be among the items of a list. */
export function variablesIn(node: Expression): Expression[] {
  switch (node.kind) {
    case 'lexical':
    case 'global':
      if (isArgumentArray(node)) return [];
      return /[$@%]/.test(node.kind === 'global' ? node.sigil : node.lexical.sigil) ? [node] : [];
    case 'list':
      return node.items.flatMap(variablesIn);
    case 'arrayElement':
      return variablesIn(node.array).map((array) => (constantIndex(node) === undefined ? array : node));
    case 'arraySlice':
      return variablesIn(node.array);
    case 'hashElement':
    case 'hashSlice':
      return variablesIn(node.hash);
    case 'listSlice':
      return flatten([node.list]).flatMap((item) =>
        variablesIn(item.kind === 'builtin' && item.name === 'values' ? item.arguments[0] : item),
      );
    case 'conditional':
      return [node.whenTrue, node.whenFalse].flatMap(variablesIn);
    case 'logical':
      return [node.left, node.right].flatMap(variablesIn);
    case 'binary':
      return node.operator === 'x' ? variablesIn(node.left) : [];
    case 'grep':
    case 'sort':
      return node.arguments.flatMap(variablesIn);
    case 'builtin':
      if (node.name === 'scalar' && isSingle(node.arguments[0])) return variablesIn(node.arguments[0]);
      return node.name === 'reverse' || isSlicedItem(node) ? node.arguments.flatMap(variablesIn) : [];
    default:
      return [];
  }
}

/** JS for a `Source[]`. */
export function emitSources(unit: Unit, variables: Expression[]): string {
  const sources = variables.map((node) => {
    const [variable, index] = node.kind === 'arrayElement' ? [node.array, constantIndex(node)] : [node];
    return `[${quote(variableName(variable)!)},${emitVariable(unit, variable)},${index}]`;
  });
  return `[${sources}]`;
}

/** perl does not search a hash with more keys, or an array with a higher index. */
export const mostSearched = 1000;

export const isShortEnough = (array: PerlArray): boolean => array.length - 1 <= mostSearched;

function nameIn([name, variable, written]: Source, scalar: Scalar): string {
  if (unsearchable.has(variable)) return '';
  if (variable instanceof PerlArray && written !== undefined) {
    const isSame = variable.isOccupied(written) && variable.argument(written) === scalar;
    return isSame ? `$${name}[${written}]` : '';
  }
  if (variable instanceof PerlArray && isShortEnough(variable)) {
    const index = variable.items.lastIndexOf(scalar) - variable.start;
    return index < 0 ? '' : `$${name}[${index}]`;
  }
  if (variable instanceof PerlHash && variable.magic === undefined && variable.slots.length <= mostSearched) {
    const key = variable.keys().find((each) => variable.copiedArgument(each) === scalar);
    return elementName(name, variable, key, true);
  }
  return variable === scalar ? `$${name}` : '';
}

export function nameOfSlot(slot: Slot, sources: Source[]): string {
  return (slot instanceof Scalar && sources.map((source) => nameIn(source, slot)).find(Boolean)) || '';
}

/** Queues the name of each undefined or unread item of a list that was built in the `traced` mode. */
export function noteUndefinedSlots(
  slots: Slot[],
  values: unknown[],
  sources: Source[],
  fallback: string,
): void {
  for (let index = 0; index < slots.length; index++)
    if (values[index] === undefined || values[index] instanceof Scalar)
      noteUndefined(nameOfSlot(slots[index], sources) || fallback);
}

export function noteUndefinedScalars(scalars: Scalar[], sources: Source[]): void {
  for (const scalar of scalars) if (scalar.value === undefined) noteUndefined(nameOfSlot(scalar, sources));
}

const passingOn = new Set(['scalar', 'length', 'shift', 'pop', 'delete', 'values', 'reverse']);

/** The operands of something that can give undef, if perl takes that undef to come from one of them. */
function operandsOf(unit: Unit, node: Expression): Expression[] {
  switch (node.kind) {
    case 'list':
      return node.items;
    case 'logical':
      return [node.left, node.right];
    case 'binary':
      return node.operator === 'x' ? [node.left, node.right] : [];
    case 'arraySlice':
      return [node.indexes, node.array];
    case 'hashSlice':
      return [node.keys, node.hash];
    case 'builtin':
      return passingOn.has(node.name) ? node.arguments : [];
    case 'do': {
      const body = node.body.statements[0]?.site.hints === unit.hints && soleExpression(node.body);
      return body ? [body] : [];
    }
    case 'map':
    case 'grep': {
      const body = soleExpression(node.body);
      const list = node.arguments;
      return body ? [body, ...(list.length === 1 && list[0].kind === 'list' ? list[0].items : list)] : [];
    }
    default:
      return [];
  }
}

/** The only one that is no constant. A list in parentheses counts as one, whatever it holds. */
function soleSuspect(nodes: Expression[]): Expression | undefined {
  const suspects = nodes.filter((node) => foldedValue(node) === undefined);
  return suspects.length === 1 ? remainderOf(suspects[0]) : undefined;
}

export function hasOneSuspect(nodes: Expression[]): boolean {
  const suspect = soleSuspect(nodes);
  return suspect?.kind === 'list' ? hasOneSuspect(suspect.items) : suspect !== undefined;
}

/** What perl calls an undefined result of the expression if that has only one variable to blame; else empty. */
export function nameByElimination(unit: Unit, written: Expression): string {
  const node = remainderOf(written);
  if (node.kind === 'arrayElement' || node.kind === 'hashElement') {
    const [variable, subscript] =
      node.kind === 'arrayElement' ? [node.array, node.index] : [node.hash, node.key];
    const [name, key] = [variableName(variable), foldedValue(subscript)];
    if (name === undefined) return '';
    if (key === undefined) return `within ${sigilOf(variable)}${name}`;
    return node.kind === 'arrayElement' ? `$${name}[${toText(key)}]` : entryName(name, key);
  }
  const name = isArgumentArray(node) ? undefined : variableName(node);
  if (name !== undefined) return isAggregate(node) ? `within ${sigilOf(node)}${name}` : `$${name}`;
  const suspect = soleSuspect(operandsOf(unit, node));
  return suspect ? nameByElimination(unit, suspect) : '';
}

/** The operands of an operator that never gives undef. */
function operandsOfDefined(node: Expression): Expression[] {
  switch (node.kind) {
    case 'binary':
      return node.operator === '<=>' ? [] : [node.left, node.right];
    case 'unary':
      return [node.operand];
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'interpolation':
      return node.parts;
    case 'do':
      return [soleExpression(node.body) ?? []].flat();
    case 'lastIndex':
      return [node.array];
    case 'assign':
      return flatten([node.target, node.source]);
    case 'builtin':
      return isComputation(node) || /^(scalar|keys|sprintf)$/.test(node.name) ? node.arguments : [];
    default:
      return [];
  }
}

/** The only variable in an expression, which perl blames for an undef whose own source is out of sight. */
export function nameThroughOperators(unit: Unit, written: Expression): Operand['name'] {
  const suspect = soleSuspect(operandsOfDefined(remainderOf(written)));
  if (suspect) return nameThroughOperators(unit, suspect);
  return (mustExist) => quote(mustExist ? '' : nameByElimination(unit, written));
}

/** What perl calls the scalar that an operator changes in place, as in `chomp(my $line = <>)`; or empty. */
export function nameOfTarget(unit: Unit, written: Expression): string {
  const node = unwrap(written);
  if (node.kind === 'assign' || node.kind === 'local') return nameOfTarget(unit, node.target);
  if (node.kind === 'arrayElement' || node.kind === 'hashElement') return nameByElimination(unit, node);
  const name = variableName(node);
  return name === undefined ? '' : `$${name}`;
}

export const withoutScalar = (written: Expression): Expression => {
  const node = unwrap(written);
  return node.kind === 'builtin' && node.name === 'scalar' ? withoutScalar(node.arguments[0]) : node;
};

const choices = new Set(['conditional', 'logical', 'listSlice', 'do']);

/** A scalar that an operator is going to convert, and so may have to name. */
export function emitOperand(unit: Unit, node: Expression): Operand {
  const operand = emitNamed(unit, node);
  const inner = remainderOf(withoutScalar(node));
  // The size of an empty lexical array is a zero that perl keeps ready, and that is a float too.
  if (inner.kind === 'lexical' && sigilOf(inner) === '@')
    return operand.with({ floatness: `${operand}===0` });
  if (choices.has(inner.kind)) return operand.with({ written: inner });
  return givesFloat(inner) && !unit.usesInteger ? operand.with({ isFloat: true }) : operand;
}

/** A scalar that says which variable it is, even if it comes out of a list slice. */
export function emitTraced(unit: Unit, node: Expression): Operand {
  if (!unit.mayWarnOfUndefined || unit.evaluatedAhead.has(node)) return emitScalar(unit, node);
  const inner = withoutScalar(node);
  const variables = inner.kind === 'listSlice' ? variablesIn(inner) : [];
  if (inner.kind === 'listSlice' && variables.length > 0) return emitSlicedItem(unit, inner, variables);
  return emitScalar(unit, node);
}

function emitNamed(unit: Unit, node: Expression): Operand {
  const isNamed = unit.mayWarnOfUndefined && !unit.evaluatedAhead.has(node);
  const operand = emitTraced(unit, node);
  return isNamed && operand.name === undefined ? asCopy(unit, operand, node) : operand;
}

/** The operand as a scalar that no search finds, such as the copy of its string that `x` works on. */
export function asCopy(unit: Unit, operand: Operand, node: Expression): Operand {
  if (operand.type !== 'any') return operand;
  const name = nameByElimination(unit, node);
  if (name === '') return operand.name ? operand.with({ name: undefined }) : operand;
  return operand.with({ name: (mustExist) => quote(mustExist ? '' : name) });
}
