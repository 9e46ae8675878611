// Settles what a tree's literals and classes match in one kind of subject, case folding included.
import { codePointAt, codePointsOf, fromCodePoint } from '../runtime/strings.ts';
import { charactersFoldingTo, foldGroups, mapCase } from '../unicode/case.ts';
import * as sets from '../unicode/code-point-set.ts';
import { posixSet } from '../unicode/posix.ts';
import { watchOfClass } from './locale-warnings.ts';
import {
  type Charset,
  type ClassNode,
  type Condition,
  type FoldSteps,
  type NamedClass,
  type Node,
  type NodeOf,
  sequenceOf,
  type Watch,
} from './tree.ts';

export interface Target {
  /** No character of the subject is above this. */
  readonly ceiling: number;
  /** Whether /d means /u. */
  readonly unicodeRules: boolean;
  /** Whether /l does. */
  readonly unicodeLocale: boolean;
  /** Whether the nodes that are under /l are to warn. */
  readonly isWatched?: boolean;
}

/** Under `d` only ASCII has case; under `aa` and `l` nothing folds across the edge of ASCII or of bytes. */
const effectiveCharset = (charset: Charset, target: Target): Charset =>
  (charset === 'd' && target.unicodeRules) || (charset === 'l' && target.unicodeLocale) ? 'u' : charset;

/** What a character folds to. Two texts match under /i if their folds are equal. */
export function foldCharacter(codePoint: number, charset: Charset): string {
  const isCaseless = codePoint > 0x7f && (charset === 'd' || (charset === 'l' && codePoint <= 0xff));
  const folded = isCaseless ? undefined : mapCase('fold', codePoint);
  if (folded === undefined) return fromCodePoint(codePoint);
  const crossesEdge =
    charset === 'aa' ? /[\0-\x7f]/.test(folded) : charset === 'l' && /[\0-\xff]/.test(folded);
  if (codePoint <= 0x7f || !crossesEdge) return folded;
  // These still match their equivalents on their own side of the edge.
  if (folded === 'ss') return '\u017f\u017f';
  return folded === 'st' ? '\ufb06' : fromCodePoint(codePoint);
}

/** The characters whose fold is `folded`. */
function unfold(folded: string, charset: Charset, ceiling: number): sets.CodePointSet {
  const key = folded === '\u017f\u017f' ? 'ss' : folded === '\ufb06' ? 'st' : folded;
  const candidates = [codePointAt(folded, 0), ...charactersFoldingTo(key, ceiling)];
  return sets.fromCodePoints(
    candidates.filter((code) => code <= ceiling && foldCharacter(code, charset) === folded),
  );
}

function addCaseVariants(members: sets.CodePointSet, charset: Charset, ceiling: number): sets.CodePointSet {
  const variants: number[] = [];
  const add = (member: number, group: readonly number[]): void => {
    const folded = foldCharacter(member, charset);
    variants.push(...group.filter((other) => foldCharacter(other, charset) === folded));
  };
  if (ceiling <= 0xff && sets.upTo(members, 0xff) === members) {
    for (let code = 0x41; code < 0xff; code++) if (sets.contains(members, code)) add(code, [code ^ 0x20]);
  } else {
    for (const group of foldGroups())
      for (const code of group) if (sets.contains(members, code)) add(code, group);
  }
  return sets.union(members, sets.fromCodePoints(variants));
}

function resolveNamed(
  { name, negated, isFixed }: NamedClass,
  foldCase: boolean,
  charset: Charset,
  ceiling: number,
) {
  const effective = foldCase && (name === 'upper' || name === 'lower') ? 'cased' : name;
  let set = posixSet(effective, isFixed || charset === 'u' || charset === 'l' ? ceiling : 0x7f);
  if (charset === 'l' && !isFixed) set = sets.subtract(set, sets.rangeSet(0x80, 0xff));
  return negated ? sets.invert(set) : set;
}

export function resolveClass(node: ClassNode, target: Target): sets.CodePointSet {
  const { foldCase } = node.modifiers;
  const charset = effectiveCharset(node.modifiers.charset, target);
  let set =
    foldCase && node.members.length > 0
      ? addCaseVariants(node.members, charset, target.ceiling)
      : node.members;
  for (const named of node.named)
    set = sets.union(set, resolveNamed(named, foldCase, charset, target.ceiling));
  for (const property of node.properties)
    set = sets.union(set, typeof property === 'function' ? property() : property);
  return node.negated ? sets.invert(set) : set;
}

function setNode(set: sets.CodePointSet, { ceiling }: Target): Node {
  const members = sets.upTo(set, ceiling);
  const sole = sets.soleMember(members);
  return sole === undefined || sole >= 2 ** 53
    ? { kind: 'set', set: members }
    : { kind: 'text', text: fromCodePoint(sole) };
}

/** One set for each character, except where a single character can stand for several, as ß does for ss. */
function specializeCaseless({ text, modifiers }: NodeOf<'literal'>, target: Target): Node {
  const charset = effectiveCharset(modifiers.charset, target);
  const folds = codePointsOf(text).map((code) => foldCharacter(code, charset));
  const characters = codePointsOf(folds.join('')).map(fromCodePoint);
  const items: Node[] = [];
  let steps: FoldSteps = [];
  let reach = 0;
  for (let index = 0; index < characters.length; index++) {
    const options = [1, 2, 3]
      .filter((length) => index + length <= characters.length)
      .map((length) => ({
        set: unfold(characters.slice(index, index + length).join(''), charset, target.ceiling),
        length,
      }))
      .filter(({ set, length }) => length === 1 || set.length > 0);
    steps.push(options);
    reach = Math.max(reach, index + options.at(-1)!.length);
    if (reach > index + 1) continue;
    items.push(steps.length > 1 ? { kind: 'folded', steps } : setNode(options[0].set, target));
    steps = [];
  }
  return flatSequence(items);
}

const areAlike = (one?: Watch, other?: Watch): boolean =>
  one?.kind === other?.kind && (one?.kind ?? 'text') === 'text';

/** Joins neighbouring texts, and lifts the items of inner sequences. */
function flatSequence(nodes: Node[]): Node {
  const items: Node[] = [];
  for (const item of nodes.flatMap((node) => (node.kind === 'sequence' ? node.items : [node]))) {
    const previous = items.at(-1);
    if (item.kind !== 'text' || previous?.kind !== 'text' || !areAlike(previous.watch, item.watch))
      items.push(item);
    else items[items.length - 1] = { ...previous, text: previous.text + item.text };
  }
  return sequenceOf(items);
}

/** perl keeps wide characters that have no case apart from the rest of a caseless literal. */
function watchedLiteral(node: NodeOf<'literal'>, target: Target): Node {
  const isExact = (code: number): boolean =>
    !node.modifiers.foldCase ||
    (code > 0xff && !foldGroups().some((group) => group.includes(code)) && !mapCase('fold', code));
  const runs: { text: string; isExact: boolean }[] = [];
  for (const code of codePointsOf(node.text)) {
    if (runs.at(-1)?.isExact !== isExact(code)) runs.push({ text: '', isExact: isExact(code) });
    runs.at(-1)!.text += fromCodePoint(code);
  }
  return sequenceOf(
    runs.flatMap(({ text, isExact }): Node[] => {
      if (isExact) return [{ kind: 'text', text, watch: { kind: 'text' } }];
      const pieces = specializeCaseless({ ...node, text }, target);
      return (pieces.kind === 'sequence' ? pieces.items : [pieces]).map((piece, index) => ({
        ...piece,
        watch: { kind: 'caseless', text: index === 0 ? text : '' },
      }));
    }),
  );
}

export function specialize(node: Node, target: Target): Node {
  if (!target.isWatched) return specializeConstruct(node, target);
  if (node.kind === 'literal' && node.modifiers.charset === 'l') return watchedLiteral(node, target);
  const specialized = specializeConstruct(node, target);
  if (node.kind === 'class' && node.modifiers.charset === 'l')
    return {
      ...specialized,
      watch: watchOfClass(node, resolveClass(node, { ...target, ceiling: Infinity })),
    };
  if (node.kind === 'backreference' && node.foldCase && node.charset === 'l')
    return { ...specialized, watch: { kind: 'reference' } };
  return node.watch ? { ...specialized, watch: node.watch } : specialized;
}

function specializeConstruct(node: Node, target: Target): Node {
  const inner = (child: Node): Node => specialize(child, target);
  switch (node.kind) {
    case 'literal':
      if (node.modifiers.foldCase) return specializeCaseless(node, target);
      return node.text === '' ? sequenceOf([]) : { kind: 'text', text: node.text };
    case 'class':
      return setNode(resolveClass(node, target), target);
    case 'set':
      return setNode(node.set, target);
    case 'sequence':
      return flatSequence(node.items.map(inner));
    case 'alternation':
      return { kind: 'alternation', branches: node.branches.map(inner) };
    case 'repeat':
      return node.min === 1 && node.max === 1 ? inner(node.body) : { ...node, body: inner(node.body) };
    case 'wordBoundary':
      return { ...node, word: inner(node.word) };
    case 'backreference':
      return { ...node, charset: effectiveCharset(node.charset, target) };
    case 'conditional': {
      const condition =
        node.condition.kind === 'look' ? (inner(node.condition) as Condition) : node.condition;
      return { kind: 'conditional', condition, yes: inner(node.yes), no: inner(node.no) };
    }
    default:
      return 'body' in node ? { ...node, body: inner(node.body) } : node;
  }
}
