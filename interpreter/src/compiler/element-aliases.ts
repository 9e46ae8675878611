// Where one operator meets an element more than once, as in `join $a[-1], @a` and `$a[0] | ($a[0] + 1)`.
import { PerlArray } from '../runtime/array.ts';
import type { PerlHash } from '../runtime/hash.ts';
import { renameUndefined } from '../runtime/operations.ts';
import { heldBy } from '../runtime/scalar.ts';
import { Dual, type Value } from '../runtime/value.ts';
import type { Expression, Lexical } from '../syntax/ast.ts';
import { forEachChild, type TreeNode } from '../syntax/walk.ts';
import { type Operand, quote } from './emitter.ts';
import { foldedValue, takenBranch } from './folding.ts';
import { originOf } from './operands.ts';
import type { Place } from './places.ts';
import { identityOf, isInert, mentionsVariable, sigilOf } from './shapes.ts';
import type { Unit } from './unit.ts';
import { emitVariable, variableName } from './variables.ts';

/** An array with a name, and the constant index if it is only one element that is meant. */
type Mention = [array: Expression, index: number | undefined, whole: Expression];

/** In the order in which perl searches them for a name. */
function mentionsIn(node: TreeNode, found: Mention[]): void {
  if (node.kind === 'arrayElement') {
    const index = foldedValue(node.index);
    if (identityOf(node.array) && typeof index === 'number')
      found.push([node.array, Math.trunc(index), node]);
  } else if (node.kind === 'lexical' || node.kind === 'global') {
    if (sigilOf(node) === '@') found.push([node, undefined, node]);
  } else {
    const taken = node.kind === 'conditional' || node.kind === 'logical' ? takenBranch(node) : undefined;
    if (taken) mentionsIn(taken, found);
    else forEachChild(node, (child) => mentionsIn(child, found));
  }
}

function respelled(name: string, arrayName: string, array: PerlArray, indexes: Mention[1][]): string {
  if (!name.startsWith(`$${arrayName}[`) || array.magic !== undefined) return name;
  const at = array.normalize(parseInt(name.slice(arrayName.length + 2)));
  const first = indexes.findIndex((index) => index === undefined || array.normalize(index) === at);
  return at === undefined || first < 0 ? name : `$${arrayName}[${indexes[first] ?? at}]`;
}

function respellAll(arrayName: string, array: PerlArray, indexes: Mention[1][]): void {
  renameUndefined((name) => respelled(name, arrayName, array, indexes));
}

/** In this statement, or in a block inside it. */
const hasNegativeIndex = ({ siteOfNegativeIndex: latest, site }: Unit): boolean =>
  latest !== undefined && latest.line >= site.line;

/** JS for the arguments that `respelled` takes after the name, if the operands may spell one element in two ways. */
function spellingsIn(unit: Unit, nodes: Expression[]): string[] | undefined {
  if (!hasNegativeIndex(unit) || !unit.mayWarnOfUndefined) return undefined;
  const mentions: Mention[] = [];
  for (const node of nodes) mentionsIn(node, mentions);
  const array = mentions.find(([, index]) => index !== undefined && index < 0)?.[0];
  const own = mentions.filter(([other]) => array && identityOf(other) === identityOf(array));
  if (array === undefined || own.every(([, index]) => index !== undefined && index < 0)) return undefined;
  return [
    quote(variableName(array)!),
    emitVariable(unit, array),
    unit.constant(own.map(([, index]) => index)),
  ];
}

/** The operands, which came of `nodes`, with each undefined element named as its first mention has it. */
export function namedByFirstMention(unit: Unit, nodes: Expression[], operands: Operand[]): Operand[] {
  const spellings = spellingsIn(unit, nodes);
  if (spellings === undefined) return operands;
  return operands.map((operand) => {
    const { name } = operand;
    if (name === undefined) return operand;
    return operand.with({
      name: (mustExist) => unit.call(respelled, name(mustExist), ...spellings),
    });
  });
}

const movesEnd = (array: unknown, index: number, target: unknown, targetIndex: number): boolean =>
  array === target && array instanceof PerlArray && index < 0 && targetIndex >= array.length;

/** Perl has created `target` by now, and if that is a new end, a negative index no longer finds what was read. */
export function namedBeside(unit: Unit, target: Place | undefined, operands: Operand[]): Operand[] {
  const origin = target?.origin;
  if (origin === undefined || !hasNegativeIndex(unit)) return operands;
  return operands.map((operand) => {
    const { name, element } = operand;
    if (name === undefined || element === undefined) return operand;
    return operand.with({
      name: (mustExist) => `(${unit.call(movesEnd, ...element, ...origin)}?"":${name(mustExist)})`,
    });
  });
}

/** JS that goes by first mentions for the names that a builtin has queued, if there is any need. */
export function emitRespelling(unit: Unit, nodes: Expression[]): string | undefined {
  const spellings = spellingsIn(unit, nodes);
  return spellings && `operationRegister&1&&${unit.call(respellAll, ...spellings)}`;
}

/** The `variables` of a list, after every mention in `nodes` of the arrays among them, which perl finds sooner. */
export function withEarlierMentions(nodes: Expression[], variables: Expression[]): Expression[] {
  const arrays = variables.map((node) => identityOf(node.kind === 'arrayElement' ? node.array : node));
  const mentions: Mention[] = [];
  for (const node of nodes) mentionsIn(node, mentions);
  if (!mentions.some(([, index]) => index !== undefined && index < 0)) return variables;
  const earlier = mentions.filter(([array]) => arrays.includes(identityOf(array)));
  return [...earlier.map(([, , whole]) => whole), ...variables];
}

/** An element that was missing is not found by a search, even if one of the `later` operands then creates it. */
export function namedAsItWas(unit: Unit, operand: Operand, later: Expression[]): Operand {
  const { name, element, variable } = operand;
  if (unit.isHot || !name || !element || !variable) return operand;
  if (!later.some((node) => !isInert(node) && mentionsVariable(node, variable))) return operand;
  const found = unit.hold(`${operand}===undefined?${name(true)}:""`);
  return operand.with({ name: (mustExist) => (mustExist ? `(${found}&&${name(true)})` : name(false)) });
}

/** `value`, or what it has become in a variable that now holds `held`. */
function asMarked(value: Value, held: unknown): Value {
  if (held instanceof Dual) return held.string === value ? held : value;
  return typeof held === 'bigint' && Number(held) === value ? held : value;
}

const heldAt = (holder: PerlArray | PerlHash, key: never): Value =>
  key === undefined || holder.magic !== undefined ? undefined : holder.get(key);

/** Brings an element or the result of a branch up to date, if the operand after it may have used it as a number. */
export function rereadOperand(unit: Unit, operand: Operand, later: Expression): Operand {
  if (unit.isHot) return operand;
  const sources = operand.element && operand.variable ? [operand.variable] : operand.candidates;
  for (const source of sources.filter((variable) => mentionsVariable(later, variable))) {
    const lexical = (source as Lexical).sigil === '$' ? unit.variables.get(source as Lexical) : undefined;
    const origin = originOf(unit, operand);
    const held = lexical
      ? `${origin[0]}===${unit.constant(source)}&&${unit.call(heldBy, lexical.name)}`
      : unit.call(heldAt, ...origin);
    unit.line(`${operand}=${unit.call(asMarked, operand, held)};`);
  }
  return operand;
}
