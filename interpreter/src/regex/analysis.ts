// Facts about a specialized tree that let a search skip work.
import { codePointAt } from '../runtime/strings.ts';
import {
  allCodePoints,
  type CodePointSet,
  fromRanges,
  noCodePoints,
  union,
} from '../unicode/code-point-set.ts';
import { isAccept, measure, measureToEnd } from './measure.ts';
import { type Anchor, type Node, type NodeOf, someNode } from './tree.ts';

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
export function spineOf(node: Node): Node[] {
  if (node.kind === 'sequence') return node.items.flatMap(spineOf);
  return node.kind === 'capture' ? spineOf(node.body) : [node];
}

function longestRequiredText(node: Node): string {
  if (node.kind === 'text') return node.text;
  if (node.kind === 'sequence') {
    // Text runs on across a `(?{ })`. Programs can tell, since a match that is ruled out runs no code.
    let [best, run] = ['', ''];
    for (const item of node.items) {
      if (item.kind === 'code' && item.role === 'statement') continue;
      run = item.kind === 'text' ? run + item.text : '';
      const text = run || longestRequiredText(item);
      if (text.length >= best.length) best = text;
    }
    return best;
  }
  const isRequired =
    node.kind === 'capture' || node.kind === 'atomic' || (node.kind === 'repeat' && node.min > 0);
  return isRequired ? longestRequiredText(node.body) : '';
}

export const isAnchor = (node: Node | undefined, anchor: Anchor): boolean =>
  node?.kind === 'anchor' && node.anchor === anchor;

const isEndAnchor = (node: Node | undefined): boolean =>
  isAnchor(node, 'end') || isAnchor(node, 'finalNewline');

function startsWithAnchor(node: Node, anchor: Anchor): boolean {
  const [first] = spineOf(node);
  if (first?.kind === 'alternation')
    return first.branches.every((branch) => startsWithAnchor(branch, anchor));
  return first?.kind === 'atomic' ? startsWithAnchor(first.body, anchor) : isAnchor(first, anchor);
}

/** How many characters lie between the start of a match and its \G; Infinity if that varies. */
function distanceToPosition(tree: Node): number {
  const hasPosition = (node: Node): boolean => someNode(node, (inner) => isAnchor(inner, 'position'));
  let distance = 0;
  for (const node of spineOf(tree)) {
    if (node.kind === 'alternation' && hasPosition(node)) {
      return distance + Math.max(...node.branches.filter(hasPosition).map(distanceToPosition));
    }
    if (hasPosition(node)) return 'body' in node ? distance + distanceToPosition(node.body) : distance;
    const { min, max } = measure(node);
    distance += min === max ? min : Infinity;
  }
  return 0;
}

/** A failed `.*x` fails for the rest of the line too, unless something can tell the starts apart. */
function leadingWildcard(tree: Node, ceiling: number): 'line' | 'text' | undefined {
  const [first] = spineOf(tree);
  if (first?.kind !== 'repeat' || first.min > 0 || first.max < Infinity || first.body.kind !== 'set')
    return undefined;
  if (someNode(tree, (node) => hasEffects(node) || node.kind === 'backreference')) return undefined;
  const flips = first.body.set.filter((flip) => flip <= ceiling).join();
  return flips === '0' ? 'text' : flips === '0,10,11' ? 'line' : undefined;
}

/** The text that the spine ends with, code blocks aside. */
function trailingText(spine: Node[]): string {
  const nodes = spine.filter((node) => node.kind !== 'code' || node.role === 'pattern');
  const texts = nodes.slice(nodes.findLastIndex(({ kind }) => kind !== 'text') + 1) as NodeOf<'text'>[];
  return texts.map(({ text }) => text).join('');
}

export class SearchPlan {
  readonly minLength: number;
  readonly maxLength: number;
  readonly anchor: 'start' | 'position' | 'lineStart' | undefined;
  readonly wildcard: 'line' | 'text' | undefined;
  readonly usesPosition: boolean;
  readonly positionDistance: number;
  /** Every match starts at most this many characters before the end. */
  readonly distanceFromEnd: number;
  /** Every match contains this. */
  readonly requiredText: string;
  /** The subject must end with this, or with this and a newline. */
  readonly requiredEnding: string;

  constructor(tree: Node, ceiling: number) {
    const accepts = someNode(tree, isAccept);
    const spine = spineOf(tree);
    const last = spine.pop();
    const { min, max } = measureToEnd(tree);
    this.minLength = min;
    this.maxLength = max;
    this.anchor = (['start', 'position', 'lineStart'] as const).find((anchor) =>
      startsWithAnchor(tree, anchor),
    );
    this.wildcard = leadingWildcard(tree, ceiling);
    this.usesPosition = someNode(tree, (node) => isAnchor(node, 'position'));
    this.positionDistance = this.usesPosition ? distanceToPosition(tree) : 0;
    const endsAtEnd = !accepts && isEndAnchor(last);
    this.requiredEnding = endsAtEnd ? trailingText(spine) : '';
    this.distanceFromEnd =
      endsAtEnd && !this.anchor && ceiling < Infinity && !someNode(tree, hasEffects) ? max + 1 : Infinity;
    this.requiredText = accepts ? '' : longestRequiredText(tree);
  }
}

/** For a pattern with one group: whether that holds just what the pattern matches, as in `/^(\d+)$/`. */
export function isOneGroup(tree: Node): boolean {
  const items = tree.kind === 'sequence' ? tree.items : [tree];
  const consuming = items.filter(({ kind }) => kind !== 'anchor' && kind !== 'wordBoundary');
  const isPlain = !someNode(
    tree,
    (node) => hasEffects(node) || node.kind === 'keep' || node.kind === 'recursion',
  );
  return isPlain && consuming.length === 1 && consuming[0].kind === 'capture';
}

/** The class of a leading `x+`. If a match cannot start at one member, it cannot at the next either. */
export function leadingRun(tree: Node): CodePointSet | undefined {
  const [first] = spineOf(tree);
  if (first?.kind !== 'repeat' || first.max < Infinity || first.body.kind !== 'set') return undefined;
  return someNode(tree, ({ kind }) => kind === 'backreference') ? undefined : first.body.set;
}
