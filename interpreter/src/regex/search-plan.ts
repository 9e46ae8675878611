// What is known of every match of a specialized tree, by which a search rules out starts.
import { anchorOfWildcard, hasEffects, isAnchor, spineOf } from './analysis.ts';
import { isAccept, measure } from './measure.ts';
import { type Anchor, hasKind, type Node, type NodeOf, someNode } from './tree.ts';

const mostTurnsWrittenOut = 100;

/** The text that the node both starts and ends with, if it is nothing but that text or turns of it. */
function edgeText(node: Node): string {
  if (node.kind === 'capture') return edgeText(node.body);
  if (node.kind !== 'repeat') return node.kind === 'text' ? node.text : '';
  return isFixedText(node.body) ? edgeText(node.body).repeat(Math.min(node.min, mostTurnsWrittenOut)) : '';
}

const isFixedText = (node: Node): boolean =>
  node.kind === 'capture' ? isFixedText(node.body) : node.kind === 'text';

function longestRequiredText(node: Node): string {
  if (edgeText(node) !== '') return edgeText(node);
  if (node.kind === 'sequence') {
    // Text runs on across a `(?{ })`. Programs can tell, since a match that is ruled out runs no code.
    let [best, run] = ['', ''];
    for (const item of node.items) {
      if (item.kind === 'code' && item.role === 'statement') continue;
      const edge = edgeText(item);
      const text = edge === '' ? longestRequiredText(item) : run + edge;
      if (text.length >= best.length) best = text;
      run = isFixedText(item) ? run + edge : edge;
    }
    return best;
  }
  const isRequired =
    node.kind === 'capture' || node.kind === 'atomic' || (node.kind === 'repeat' && node.min > 0);
  return isRequired ? longestRequiredText(node.body) : '';
}

const isEndAnchor = (node: Node | undefined): boolean =>
  isAnchor(node, 'end') || isAnchor(node, 'finalNewline');

/** The anchor that every match starts with. */
function leadingAnchor(node: Node): Anchor | undefined {
  const first: Node | undefined = spineOf(node)[0];
  if (first?.kind === 'atomic') return leadingAnchor(first.body);
  if (first?.kind !== 'alternation') return first?.kind === 'anchor' ? first.anchor : undefined;
  const anchor = leadingAnchor(first.branches[0]);
  return anchor && first.branches.slice(1).every((branch) => leadingAnchor(branch) === anchor)
    ? anchor
    : undefined;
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

/** The anchor of a leading `.*`, unless something can tell the starts apart. */
function impliedAnchor(tree: Node, ceiling: number): 'start' | 'lineStart' | undefined {
  const [first] = spineOf(tree);
  if (first?.kind !== 'repeat' || first.min > 0 || first.max < Infinity) return undefined;
  return hasKind(tree, 'code', 'verb', 'backreference') ? undefined : anchorOfWildcard(first.body, ceiling);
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
  readonly impliedAnchor: 'start' | 'lineStart' | undefined;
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
    const { min, max } = measure(tree);
    this.minLength = accepts ? 0 : min;
    this.maxLength = max;
    const anchor = leadingAnchor(tree);
    this.anchor = anchor === 'start' || anchor === 'position' || anchor === 'lineStart' ? anchor : undefined;
    this.impliedAnchor = impliedAnchor(tree, ceiling);
    this.usesPosition = someNode(tree, (node) => isAnchor(node, 'position'));
    this.positionDistance = this.usesPosition ? distanceToPosition(tree) : 0;
    const endsAtEnd = !accepts && isEndAnchor(last);
    this.requiredEnding = endsAtEnd ? trailingText(spine) : '';
    this.distanceFromEnd =
      endsAtEnd && !this.anchor && ceiling < Infinity && !someNode(tree, hasEffects) ? max + 1 : Infinity;
    this.requiredText = accepts ? '' : longestRequiredText(tree);
  }
}
