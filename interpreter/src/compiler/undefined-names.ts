// Naming the variable behind an undefined value that has passed through other operators. As perl does, this
// looks among the variables that the expression mentions for the one that holds that very scalar.
import { PerlArray } from '../runtime/array.ts';
import type { Container } from '../runtime/code.ts';
import { looksLikeNumber } from '../runtime/convert.ts';
import { PerlHash } from '../runtime/hash.ts';
import { noteUndefined, unsearchable } from '../runtime/operations.ts';
import { heldBy, Scalar, type Slot } from '../runtime/scalar.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { type Operand, quote } from './emitter.ts';
import { isArgumentArray, isPlainLexical, unwrap } from './shapes.ts';
import type { Unit } from './unit.ts';
import { elementName, emitVariable, lexicalVariable, variableName } from './variables.ts';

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
      return variablesIn(node.list);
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
      return node.name === 'reverse' ? node.arguments.flatMap(variablesIn) : [];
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

/** perl does not search a larger array or hash. */
const mostSearched = 1000;

function nameIn([name, variable, written]: Source, scalar: Scalar): string {
  if (variable instanceof PerlArray && written !== undefined) {
    const isSame =
      variable.magic === undefined && variable.exists(written) && variable.element(written) === scalar;
    return isSame ? `$${name}[${written}]` : '';
  }
  if (variable instanceof PerlArray && variable.length <= mostSearched && !unsearchable.has(variable)) {
    const index = variable.items.lastIndexOf(scalar) - variable.start;
    return index < 0 ? '' : elementName(name, variable, index as never, true);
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

/** Queues the name of each undefined item of a list that was built in the `traced` mode. */
export function noteUndefinedSlots(slots: Slot[], values: unknown[], sources: Source[]): void {
  for (let index = 0; index < slots.length; index++)
    if (values[index] === undefined) noteUndefined(nameOfSlot(slots[index], sources));
}

/** The lexicals that an expression may give as its result when that is undefined. */
function resultingLexicals(written: Expression): Expression[] {
  const node = unwrap(written);
  if (node.kind === 'conditional') return [node.whenTrue, node.whenFalse].flatMap(resultingLexicals);
  if (node.kind === 'logical')
    return (node.operator === '&&' ? [node.left, node.right] : [node.right]).flatMap(resultingLexicals);
  return isPlainLexical(node) ? [node] : [];
}

/** How warnings name the result of `?:`, `&&`, `||` or `//`. */
export function branchNamer(unit: Unit, node: Expression): Operand['name'] {
  const lexicals = resultingLexicals(node).filter(isPlainLexical);
  if (lexicals.length === 0) return undefined;
  return () => {
    const tests = lexicals.map(({ lexical }) => {
      const { name } = lexicalVariable(unit, lexical);
      return `${unit.call(heldBy, name)}===undefined?${quote(lexical.name)}:`;
    });
    return `(${tests.join('')}"")`;
  };
}

const foldedFunctions =
  /^(abs|chr|cos|exp|fc|hex|int|lc|lcfirst|length|log|oct|ord|sin|sqrt|uc|ucfirst|scalar|sprintf)$/;
const takingText = /^([.&|^!~]|eq|ne|[lg][te]|cmp|fc|hex|[lu]c(first)?|length|oct|ord|scalar|sprintf)$/;

/** Whether perl works this out while compiling, which it does unless that warns. A constant is no suspect. */
export function isFolded(written: Expression, asNumber = false): boolean {
  const node = unwrap(written);
  const areFolded = (operator: string, operands: Expression[]): boolean =>
    operands.every((operand) => isFolded(operand, !takingText.test(operator)));
  switch (node.kind) {
    case 'constant':
      return node.value !== undefined && (!asNumber || looksLikeNumber(node.value));
    case 'binary':
      return node.operator === 'x'
        ? isFolded(node.right, true) && isFolded(node.left)
        : areFolded(node.operator, [node.right, node.left]);
    case 'logical':
      return areFolded('!', [node.right, node.left]);
    case 'conditional':
      return areFolded('!', [node.condition, node.whenTrue, node.whenFalse]);
    case 'unary':
      return areFolded('!', [node.operand]);
    case 'builtin':
      return foldedFunctions.test(node.name) && areFolded(node.name, node.arguments);
    default:
      return false;
  }
}
