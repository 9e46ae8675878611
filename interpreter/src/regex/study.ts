// What perl's optimiser learns of a pattern, as `use re 'debug'` reports it: the texts that a match must
// hold, its anchor, and the class that it must start with. `starts.ts` says why that is needed.
import { codePointsOf, countCharacters } from '../runtime/strings.ts';
import { mapCase } from '../unicode/case.ts';
import { anchorOfWildcard, spineOf } from './analysis.ts';
import { type Landmark, Landmarks } from './landmarks.ts';
import { measure } from './measure.ts';
import { type PatternRules, syntheticClass } from './start-class.ts';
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
        node.form === 'run' && node.body.kind !== 'lineBreak' && node.min === 1 && node.max === Infinity;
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
    return node.set.length > 0 && !anchorOfWildcard(node, Infinity) ? node : undefined;
  return node && ['folded', 'wordBoundary', 'boundary'].includes(node.kind) ? node : undefined;
}

/** Whether the node has a character that folds to several, which perl cannot write out while it compiles. */
function isUnfolded({ caseless }: Node, { rules, isCharacters }: PatternRules): boolean {
  if (caseless === undefined) return false;
  const { text, modifiers } = caseless;
  if (modifiers.charset !== 'l')
    return (
      !isCharacters &&
      (modifiers.charset === 'aa' || (modifiers.charset === 'd' && rules !== 'u')) &&
      text.includes('\xdf')
    );
  return codePointsOf(text).some(
    (code) => code !== 0x1e9e && (mapCase('fold', code)?.length ?? 0) > 1 && code <= 0xffff,
  );
}

export class Study {
  readonly anchored: Landmark | undefined;
  readonly floating: Landmark | undefined;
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

  /** `tree` is of perl's own nodes. */
  constructor(tree: Node, pattern: PatternRules) {
    const lead = new Lead(tree);
    const landmarks = new Landmarks();
    const { length, endsInText } = new Survey(tree, landmarks, isTrie(spineOf(tree)[0]));
    const { anchored, floating } = someNode(tree, (node) => isUnfolded(node, pattern))
      ? new Landmarks()
      : landmarks;
    const isSame = anchored?.min === floating?.min && anchored?.text.length === floating?.text.length;
    this.anchored = anchored;
    this.floating = isSame ? undefined : floating;
    this.minLength = length.min;
    const tellsStartsApart =
      lead.isInLookahead || hasKind(tree, 'code') || (lead.isInGroup && hasKind(tree, 'backreference'));
    const { node } = lead;
    const isStar = node?.kind === 'repeat' && node.max === Infinity && !lead.anchor && !tellsStartsApart;
    this.anchor = isStar ? anchorOfWildcard(node.body, Infinity) : lead.anchor;
    this.isImplicit = this.anchor !== lead.anchor;
    this.startClass = ownClass(lead) ?? (anchored?.min === 0 ? undefined : syntheticClass(tree, pattern));
    this.skipsRuns = lead.isRepeated && !lead.isLazy && !tellsStartsApart && !lead.anchor;
    this.isOnlyText =
      length.min === length.max &&
      length.min > 0 &&
      countCharacters(anchored?.text ?? '') === length.min &&
      !someNode(tree, (each) => each.kind === 'anchor' && !(each.isCaret && each === spineOf(tree)[0])) &&
      !someNode(tree, (each) => each.kind === 'atomic' && each.isAssertion === true) &&
      !hasKind(tree, 'capture', 'look', 'verb', 'keep', 'code', 'boundary', 'wordBoundary', 'conditional') &&
      endsInText;
  }
}
