// Measures a pattern as perl's optimiser does, slips included, since programs can see what follows from it: the
// form that each repeat takes, a warning, and which starts are tried. `use re 'debug'` shows perl's results.
import { anchorOfWildcard, spineOf } from './analysis.ts';
import { isNeverMatched } from './class-members.ts';
import { manyTurns } from './empty-repeats.ts';
import type { Landmarks } from './landmarks.ts';
import { type Length, longestLookbehind, measure, times } from './measure.ts';
import { findGroup, type LiteralNode, type Node, type NodeOf, type RepeatNode } from './tree.ts';
import { splitWord } from './tries.ts';

/** Whether a part has groups, or is nothing but one. */
type Grouping = 'none' | 'whole' | 'some';

/** What the parts round a repeat learn from it. A branch or an assertion starts afresh. */
class Notes {
  grouping: Grouping = 'none';
  hasCode = false;
  accepts = false;
  /** A repeat has been met after something that has no longest match. */
  isUnbounded = false;
}

/** What is measured by itself: the pattern, a branch, an assertion or a repeat's body. */
class Part implements Length {
  min = 0;
  max = 0;
  /** The least length at which (*ACCEPT) ends it. */
  acceptedMin = Infinity;
  groups = 0;
  private readonly followsUnbounded: boolean;

  constructor(
    readonly notes: Notes,
    /** Every match passes here. */
    public isRequired: boolean,
    private readonly mayOpen: boolean,
  ) {
    this.followsUnbounded = isRequired && notes.isUnbounded;
  }

  get isUnbounded(): boolean {
    return this.followsUnbounded || this.max === Infinity;
  }

  /** Nothing so far need take a character, so perl is still gathering the start class. */
  get isOpening(): boolean {
    return this.mayOpen && this.min === 0;
  }

  get length(): Length {
    return { min: Math.min(this.min, this.acceptedMin), max: this.max };
  }
}

/** Following recursions can take exponential time, so beyond this many they count as unbounded. */
const mostCalls = 2000;

export class Survey {
  /** A required repeat has a body that matches no characters. */
  hasPointlessRepeat = false;
  /** perl stops with an error there. */
  hasOverlongLookbehind = false;
  /** The repeats whose turns all have one length, and need not be remembered. */
  readonly fixedLoops: RepeatNode[] = [];
  /** For each caseless literal, how many of those had been found when it was reached. */
  readonly caselessLiterals: { literal: LiteralNode; loopsBefore: number }[] = [];
  /** For each repeat, the group that had closed last when it was last measured. */
  readonly floors = new Map<RepeatNode, number>();
  readonly length: Length;
  readonly endsInText: boolean;
  private lastClosed = 0;
  private readonly entered: number[] = [];
  private calls = 0;
  private isInDefinition = false;

  constructor(
    private readonly root: Node,
    private readonly landmarks?: Landmarks,
    /** perl measures a pattern again if making its tries has changed how it starts. */
    private readonly seesTries = false,
  ) {
    const whole = this.part(root, new Part(new Notes(), true, !startsWithWildcard(root)));
    this.endsInText = landmarks?.isInText === true;
    if (whole.isRequired) landmarks?.finish();
    this.length = whole.length;
  }

  private part(node: Node, part: Part): Part {
    this.visit(node, part);
    if (part.groups > 0)
      part.notes.grouping = part.groups === 1 && node.kind === 'capture' ? 'whole' : 'some';
    return part;
  }

  /** Measures a branch or an assertion of `outer`. */
  private aside(node: Node, outer: Part): Part {
    const part = this.part(node, new Part(new Notes(), false, outer.isOpening));
    if (part.notes.grouping !== 'none') outer.groups++;
    outer.notes.hasCode ||= part.notes.hasCode;
    return part;
  }

  private landmarksOf(part: Part): Landmarks | undefined {
    return part.isRequired ? this.landmarks : undefined;
  }

  private pass(length: Length, part: Part): void {
    this.landmarksOf(part)?.pass(length);
    part.min += length.min;
    part.max += length.max;
  }

  private endRequirement(part: Part): void {
    this.landmarksOf(part)?.finish();
    part.isRequired = false;
  }

  private accept(part: Part, min: number): void {
    this.endRequirement(part);
    part.notes.accepts = true;
    part.acceptedMin = Math.min(part.acceptedMin, min);
  }

  private visit(node: Node, part: Part): unknown {
    if (isNeverMatched(node)) return this.endRequirement(part);
    switch (node.kind) {
      case 'sequence':
        return node.items.forEach((item) => this.visit(item, part));
      case 'capture':
        part.groups++;
        this.visit(node.body, part);
        return (this.lastClosed = node.group);
      case 'atomic':
      case 'scriptRun':
        return this.visit(node.body, part);
      case 'alternation':
        return node.isTrie && this.seesTries
          ? this.trie(node.branches, part)
          : this.choice(node.branches, part);
      case 'conditional':
        return this.conditional(node, part);
      case 'look':
        this.aside(node.body, part);
        return (this.hasOverlongLookbehind ||=
          node.behind && measure(node.body, this.root).max > longestLookbehind);
      case 'repeat':
        return this.repeat(node, part);
      case 'recursion':
        return this.recursion(node.groups[0], part);
      case 'verb':
        if (node.verb === 'ACCEPT') return this.accept(part, part.min);
        return (node.verb === 'COMMIT' || node.verb === 'FAIL') && this.endRequirement(part);
      case 'anchor':
        if (node.anchor === 'lineEnd') return this.landmarksOf(part)?.finish('line');
        return (
          (node.anchor === 'end' || node.anchor === 'finalNewline') &&
          this.landmarksOf(part)?.finish('string')
        );
      default:
        return this.leaf(node, part);
    }
  }

  private leaf(node: Node, part: Part): void {
    const length = node.kind === 'grapheme' ? { min: 0, max: Infinity } : measure(node.caseless ?? node);
    part.notes.hasCode ||= node.kind === 'code';
    if (node.kind === 'literal' && node.modifiers.foldCase)
      this.caselessLiterals.push({ literal: node, loopsBefore: this.fixedLoops.length });
    if (node.kind === 'text') {
      this.landmarksOf(part)?.addText(node.text);
      part.min += length.min;
      part.max += length.max;
    } else if (length.max > 0) this.pass(length, part);
  }

  private choice(branches: Node[], part: Part): void {
    this.landmarksOf(part)?.finish();
    let [min, max] = [Infinity, 0];
    for (const branch of branches) {
      const { length, notes } = this.aside(branch, part);
      min = Math.min(min, length.min);
      max = Math.max(max, length.max);
      if (!notes.accepts) continue;
      // perl forgets an earlier (*ACCEPT) that lies further in than this branch is long.
      if (part.acceptedMin > length.min) part.acceptedMin = Infinity;
      this.accept(part, part.min + min);
    }
    this.pass({ min, max }, part);
  }

  /** Any word is taken to go with any branch's tail. */
  private trie(branches: Node[], part: Part): void {
    const pieces = branches.map(splitWord);
    this.choice(
      pieces.map(({ word }) => word),
      part,
    );
    this.choice(
      pieces.map(({ tail }) => tail),
      part,
    );
  }

  private conditional({ condition, yes, no }: NodeOf<'conditional'>, part: Part): void {
    if (condition.kind === 'look' || condition.kind === 'code') this.visit(condition, part);
    if (condition.kind !== 'define') return this.choice([yes, no], part);
    const { isInDefinition, lastClosed } = this;
    [this.isInDefinition, this.lastClosed] = [true, 0];
    this.part(yes, new Part(new Notes(), false, false));
    [this.isInDefinition, this.lastClosed] = [isInDefinition, lastClosed];
  }

  private recursion(group: number, part: Part): void {
    if (this.isInDefinition) return;
    // perl does not bother with an optional call once the length has no limit.
    const isPassedOver = !part.isRequired && !part.isOpening && (part.isUnbounded || part.notes.isUnbounded);
    if (isPassedOver || this.entered.includes(group) || ++this.calls > mostCalls)
      return this.pass({ min: 0, max: Infinity }, part);
    const called = findGroup(this.root, group);
    this.entered.push(group);
    this.visit(group > 0 && called.kind === 'capture' ? called.body : called, part);
    this.entered.pop();
  }

  private repeat(node: RepeatNode, part: Part): void {
    const { notes } = part;
    const { grouping, hasCode } = notes;
    const landmarks = this.landmarksOf(part);
    const entry = landmarks?.min ?? 0;
    const isRequired = part.isRequired && node.min > 0;
    this.floors.set(node, this.lastClosed);
    notes.grouping = 'none';
    notes.hasCode = false;
    notes.isUnbounded ||= part.isUnbounded;
    const body = this.part(node.body, new Part(notes, isRequired, part.isOpening)).length;
    this.judge(node, body, part);
    if (grouping !== 'none') part.groups++;
    notes.hasCode ||= hasCode;
    const length = {
      min: body.min * node.min,
      max: body.max === Infinity ? Infinity : times(body.max, node.max),
    };
    if (isRequired) landmarks?.addTurns(entry, body, node);
    else landmarks?.pass(length, node.max > 0);
    if (notes.accepts) this.accept(part, part.min + Math.min(length.min, body.min));
    part.min += length.min;
    // After something unbounded, perl loses track of the length of any repeat.
    part.max += part.isUnbounded ? Infinity : length.max;
  }

  private judge(node: RepeatNode, body: Length, { notes, isRequired }: Part): void {
    const { min, max } = node;
    const mayBeOptional = min === 0 && max === 1 && !startsWithCode(node.body);
    if (isRequired && body.max === 0 && notes.grouping === 'none' && max < manyTurns && !mayBeOptional)
      this.hasPointlessRepeat ||= !this.hasOverlongLookbehind;
    const isPlain = notes.grouping !== 'some' && !notes.hasCode;
    if (isPlain && body.min > 0 && body.min === body.max && this.entered.length === 0)
      this.fixedLoops.push(node);
  }
}

const startsWithCode = (node: Node | undefined): boolean =>
  node?.kind === 'sequence'
    ? startsWithCode(node.items[0])
    : node?.kind === 'code' && node.role === 'statement';

function startsWithWildcard(root: Node): boolean {
  const [first] = spineOf(root);
  return (
    first?.kind === 'repeat' && first.max === Infinity && anchorOfWildcard(first.body, Infinity) !== undefined
  );
}
