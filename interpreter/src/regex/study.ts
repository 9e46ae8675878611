// What perl's optimiser learns of a pattern, as `use re 'debug'` reports it: the texts that a match must
// hold, its anchor, and the class that it must start with. `starts.ts` says why that is needed.
import { anchorOfWildcard, isOneCharacter, spineOf } from './analysis.ts';
import { isNeverMatched } from './class-members.ts';
import { isUnfolded } from './folding.ts';
import { type Landmark, Landmarks, lengthOf } from './landmarks.ts';
import { measure } from './measure.ts';
import type { Regex } from './regex.ts';
import { syntheticClass } from './start-class.ts';
import { Survey } from './survey.ts';
import { hasKind, type Node, someNode } from './tree.ts';
import { splitWord } from './tries.ts';

type StartAnchor = 'start' | 'lineStart' | 'position';

/** The first node that must match, and what perl passes on its way to it. */
class Lead {
  node: Node | undefined = undefined;
  anchor: StartAnchor | undefined = undefined;
  isRepeated = false;
  isLazy = false;
  isInLookahead = false;
  isInGroup = false;
  isInLoop = false;

  constructor(tree: Node) {
    for (let nodes = [tree]; nodes.length > 0;) nodes = this.pass(nodes[0], nodes.slice(1));
  }

  /** Gives the nodes to go on with. */
  private pass(node: Node, rest: Node[]): Node[] {
    if (node.kind === 'sequence') return node.items;
    if (node.kind === 'anchor' && ['start', 'lineStart', 'position'].includes(node.anchor)) {
      if (this.anchor !== 'lineStart' && (this.anchor === undefined || node.anchor !== 'position'))
        this.anchor = node.anchor as StartAnchor;
      return rest;
    }
    this.node = node;
    if (this.anchor) return [];
    if (node.kind === 'capture') this.isInGroup = true;
    else if (node.kind === 'look' && !node.behind && !node.negated) this.isInLookahead = true;
    else if (node.kind === 'repeat' && node.min > 0) {
      this.isInLoop = true;
      this.isRepeated ||=
        node.form === 'run' && isOneCharacter(node.body) && node.min === 1 && node.max === Infinity;
      this.isLazy ||= node.lazy;
    } else return [];
    return [node.body];
  }
}

const isTrie = (node: Node | undefined): boolean => node?.kind === 'alternation' && node.isTrie === true;

function ownClass({ node, anchor, isInLoop, isInLookahead }: Lead): Node | undefined {
  if (node?.kind === 'alternation') {
    const hasWords = isTrie(node) && node.branches.every((branch) => measure(splitWord(branch).word).min > 0);
    return hasWords && !anchor && !isInLoop && !isInLookahead ? node : undefined;
  }
  if (node?.kind === 'set')
    return isNeverMatched(node) || anchorOfWildcard(node, Infinity) ? undefined : node;
  return node && ['folded', 'wordBoundary', 'boundary'].includes(node.kind) ? node : undefined;
}

/** Whether a text that spans the whole match is all that there is to check. */
const isPlain = (tree: Node): boolean =>
  !hasKind(tree, 'capture', 'look', 'verb', 'keep', 'code', 'boundary', 'wordBoundary', 'conditional') &&
  !someNode(tree, (node) => node.kind === 'atomic' && node.isAssertion === true) &&
  !someNode(tree, (node) => node.kind === 'anchor' && !(node.isCaret && node === spineOf(tree)[0]));

export class Study {
  readonly anchored: Landmark | undefined;
  readonly floating: Landmark | undefined;
  /** The longer of the two. Without it, nothing is ruled out ahead of the attempts. */
  readonly checked: Landmark | undefined;
  readonly minLength: number;
  readonly anchor: StartAnchor | undefined;
  /** The anchor comes from a leading `.*`. */
  readonly isImplicit: boolean;
  /** The node that is looked for ahead of each attempt. */
  readonly startClass: Node | undefined;
  /** The pattern starts with `x+`, so a failed attempt rules out the rest of the run. */
  readonly skipsRuns: boolean;
  /** Finding the anchored text is the whole match. */
  readonly isOnlyText: boolean;

  /** `tree` is of perl's own nodes. Under /d, `otherTree` gives them for the other kind of subject. */
  constructor(tree: Node, pattern: Regex, otherTree: () => Node) {
    const lead = new Lead(tree);
    const landmarks = new Landmarks(pattern.modifiers.multiline);
    const { length, endsInText } = new Survey(tree, landmarks, isTrie(spineOf(tree)[0]));
    const isMeasurable = !someNode(
      tree,
      ({ caseless }) => caseless !== undefined && isUnfolded(caseless, pattern),
    );
    const { anchored, floating } = isMeasurable ? landmarks : new Landmarks(false);
    const isSame = anchored?.min === floating?.min && anchored?.text.length === floating?.text.length;
    this.anchored = anchored;
    this.floating = isSame ? undefined : floating;
    this.checked = lengthOf(anchored) > lengthOf(this.floating) ? anchored : this.floating;
    this.minLength = length.min;
    const tellsStartsApart =
      lead.isInLookahead || hasKind(tree, 'code') || (lead.isInGroup && hasKind(tree, 'backreference'));
    const { node } = lead;
    const isStar = node?.kind === 'repeat' && node.max === Infinity && !lead.anchor && !tellsStartsApart;
    this.anchor = isStar ? anchorOfWildcard(node.body, Infinity) : lead.anchor;
    this.isImplicit = this.anchor !== lead.anchor;
    const own = ownClass(lead);
    this.startClass = own ?? (anchored?.min === 0 ? undefined : syntheticClass(tree, pattern, otherTree));
    const isSynthetic = this.startClass !== own;
    this.skipsRuns = lead.isRepeated && !lead.isLazy && !tellsStartsApart && !lead.anchor && !isSynthetic;
    this.isOnlyText =
      endsInText && length.min === length.max && lengthOf(anchored) === length.min && isPlain(tree);
  }
}
