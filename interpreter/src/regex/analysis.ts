// Facts about a specialized tree that let a search skip work.
import { codePointAt, countCharacters } from '../runtime/strings.ts';
import {
  allCodePoints,
  type CodePointSet,
  fromRanges,
  noCodePoints,
  union,
} from '../unicode/code-point-set.ts';
import { type Anchor, hasKind, type Node, someNode } from './tree.ts';

/** The characters that a match can begin with, and whether it can also be empty. */
export interface Beginning {
  readonly set: CodePointSet;
  readonly mayBeEmpty: boolean;
}

const emptyBeginning: Beginning = { set: noCodePoints, mayBeEmpty: true };
const anyBeginning: Beginning = { set: allCodePoints, mayBeEmpty: true };

export function beginningOf(node: Node): Beginning {
  switch (node.kind) {
    case 'text': {
      const first = codePointAt(node.text, 0);
      return { set: fromRanges([[first, first]]), mayBeEmpty: false };
    }
    case 'set':
      return { set: node.set, mayBeEmpty: false };
    case 'folded':
      return { set: node.steps[0].map(({ set }) => set).reduce(union), mayBeEmpty: false };
    case 'sequence': {
      let set = noCodePoints;
      for (const item of node.items) {
        const beginning = beginningOf(item);
        set = union(set, beginning.set);
        if (!beginning.mayBeEmpty) return { set, mayBeEmpty: false };
      }
      return { set, mayBeEmpty: true };
    }
    case 'alternation': {
      const all = node.branches.map(beginningOf);
      return { set: all.map(({ set }) => set).reduce(union), mayBeEmpty: all.some((it) => it.mayBeEmpty) };
    }
    case 'repeat':
      return node.min === 0 ? { set: beginningOf(node.body).set, mayBeEmpty: true } : beginningOf(node.body);
    case 'capture':
    case 'atomic':
    case 'scriptRun':
      return beginningOf(node.body);
    case 'anchor':
    case 'wordBoundary':
    case 'boundary':
    case 'keep':
      return emptyBeginning;
    case 'look':
      return someNode(node, hasEffects) ? anyBeginning : emptyBeginning;
    default:
      return anyBeginning;
  }
}

export const hasEffects = ({ kind }: Node): boolean => kind === 'code' || kind === 'verb';

/** The characters that must come next for `node` to match or to have any effect, if that is known. */
export function requiredBeginning(node: Node): CodePointSet | undefined {
  const { set, mayBeEmpty } = beginningOf(node);
  // Even the end of the string may do, if nothing is known of what comes first.
  return mayBeEmpty || (set.length === 1 && set[0] === 0) ? undefined : set;
}

/** The nodes that every match runs through in order, with groups opened out. */
export function spineOf(node: Node, spine: Node[] = []): Node[] {
  if (node.kind === 'sequence') for (const item of node.items) spineOf(item, spine);
  else if (node.kind === 'capture') spineOf(node.body, spine);
  else spine.push(node);
  return spine;
}

export const isAnchor = (node: Node | undefined, anchor: Anchor): boolean =>
  node?.kind === 'anchor' && node.anchor === anchor;

/** If the node is `.`, the anchor that a leading `.*` implies: a failed `.*x` fails for the rest of the line too. */
export function anchorOfWildcard(node: Node, ceiling: number): 'start' | 'lineStart' | undefined {
  if (node.kind !== 'set' || node.watch !== undefined || node.set[0] !== 0) return undefined;
  const flips = node.set.filter((flip) => flip <= ceiling).join();
  return flips === '0' ? 'start' : flips === '0,10,11' ? 'lineStart' : undefined;
}

/** For a pattern with one group: whether that holds just what the pattern matches, as in `/^(\d+)$/`. */
export function isOneGroup(tree: Node): boolean {
  const items = tree.kind === 'sequence' ? tree.items : [tree];
  const consuming = items.filter(({ kind }) => kind !== 'anchor' && kind !== 'wordBoundary');
  const isPlain = !hasKind(tree, 'code', 'verb', 'keep', 'recursion');
  return isPlain && consuming.length === 1 && consuming[0].kind === 'capture';
}

/** The class of a leading `x+`. If a match cannot start at one member, it cannot at the next either. */
export function leadingRun(tree: Node): CodePointSet | undefined {
  const [first] = spineOf(tree);
  if (first?.kind !== 'repeat' || first.max < Infinity || first.body.kind !== 'set') return undefined;
  return hasKind(tree, 'backreference') ? undefined : first.body.set;
}

/** To perl, a caseless literal is text too. */
export const isText = ({ kind, caseless }: Node): boolean => kind === 'text' || caseless !== undefined;

export const isOneCharacter = (node: Node): boolean =>
  node.kind === 'set' || (node.kind === 'text' && countCharacters(node.text) === 1);
