// The class that perl makes up from the characters that a match can begin with: its "synthetic stclass".
import * as sets from '../unicode/code-point-set.ts';
import { posixSet } from '../unicode/posix.ts';
import { anchorOfWildcard, type Beginning, beginningOf, spineOf } from './analysis.ts';
import { isNeverMatched } from './class-members.ts';
import { addCaseVariants } from './folding.ts';
import { isFoldedBeforehand } from './locale-warnings.ts';
import { isAccept, type Length, measure } from './measure.ts';
import { type Charset, findGroup, type LiteralNode, type Node, type NodeOf, someNode } from './tree.ts';

/** What holds for a pattern as a whole. */
export interface PatternRules {
  readonly rules: Charset;
  /** perl holds it as UTF-8. */
  readonly isCharacters: boolean;
}

function startsWithLongFold(literal: LiteralNode): boolean {
  const [first, second = ''] = literal.text;
  const lengthOf = (text: string): Length => measure({ ...literal, text });
  return lengthOf(first).max > 1 || (second !== '' && lengthOf(first + second).min === 1);
}

const isWildcard = (node: Node): boolean => anchorOfWildcard(node, Infinity) !== undefined;

const anything: Beginning = { set: sets.allCodePoints, mayBeEmpty: true };

/** Unlike `beginningOf`, it is blind to verbs and code, and baffled by alternatives. */
class Gatherer {
  /** The bytes that it has taken in from a locale's classes, which perl cannot count yet. */
  named = sets.noCodePoints;
  private readonly entered: number[] = [];

  constructor(
    private readonly root: Node,
    private readonly isCharacters: boolean,
  ) {}

  gather(node: Node): Beginning {
    /** What the lookaheads at the very start allow. */
    let allowed = sets.allCodePoints;
    /** What the optional items so far may take. */
    let optional: sets.CodePointSet | undefined;
    for (const item of this.itemsOf(node)) {
      if (item.kind === 'look') {
        if (item.behind || item.negated) continue;
        if (optional) optional = sets.allCodePoints;
        else allowed = sets.intersect(allowed, this.gather(item.body).set);
        continue;
      }
      const next = this.beginningOf(item);
      if (next === undefined) continue;
      const set = sets.union(optional ?? sets.noCodePoints, next.set);
      // perl overlooks that a repeat or a `.` is required if something optional comes before it.
      const isOverlooked = optional !== undefined && (item.kind === 'repeat' || isWildcard(item));
      if (!next.isOptional)
        return { set: sets.intersect(allowed, set), mayBeEmpty: next.mayBeEmpty || isOverlooked };
      optional = set;
    }
    return { set: sets.intersect(allowed, optional ?? sets.allCodePoints), mayBeEmpty: true };
  }

  private *itemsOf(node: Node): Generator<Node> {
    for (const item of spineOf(node)) {
      if (item.kind === 'atomic' || item.kind === 'scriptRun') yield* this.itemsOf(item.body);
      else if (item.kind !== 'recursion' || this.entered.includes(item.groups[0])) yield item;
      else {
        this.entered.push(item.groups[0]);
        try {
          yield* this.itemsOf(findGroup(this.root, item.groups[0]));
        } finally {
          this.entered.pop();
        }
      }
    }
  }

  private membersOf(node: Node): sets.CodePointSet {
    const { set } = beginningOf(node);
    if (node.watch === 'openClass' || (node.caseless && startsWithLongFold(node.caseless)))
      return sets.allCodePoints;
    // In a locale that is not known yet, a byte may fold to any other.
    if (node.watch === 'caseless')
      return this.isCharacters ? addCaseVariants(set, 'u', Infinity) : sets.rangeSet(0, 0xff);
    if (node.watch === 'soleName' || node.watch === 'namedClass')
      this.named = sets.union(this.named, sets.upTo(set, 0xff));
    // perl forgets the wide members, so that "\x{416}" =~ /\K\w/l fails.
    return node.watch === 'soleName' ? sets.upTo(set, 0xff) : set;
  }

  /** Undefined for what is passed over. */
  private beginningOf(node: Node): (Beginning & { isOptional?: boolean }) | undefined {
    if (isNeverMatched(node)) return undefined;
    switch (node.kind) {
      case 'repeat':
        return { ...this.gather(node.body), isOptional: measure(node, this.root).min === 0 };
      case 'conditional':
      case 'alternation':
        return isDefinition(node)
          ? undefined
          : { ...anything, isOptional: measure(node, this.root).min === 0 };
      case 'lineBreak':
        return { set: posixSet('vertical'), mayBeEmpty: false };
      case 'text':
      case 'set':
      case 'folded':
        return { set: this.membersOf(node), mayBeEmpty: false };
      default:
        return measure(node).max > 0 || isAccept(node) ? anything : undefined;
    }
  }
}

const isDefinition = (node: NodeOf<'conditional' | 'alternation'>): boolean =>
  node.kind === 'conditional' && node.condition.kind === 'define';

function countBelow(set: sets.CodePointSet, limit: number): number {
  let count = 0;
  for (let index = 0; set[index] < limit; index += 2)
    count += Math.min(set[index + 1] ?? limit, limit) - set[index];
  return count;
}

/** perl keeps the class only if it rules out most of the characters that the rules know. */
function isSelective(set: sets.CodePointSet, rules: Charset): boolean {
  const known = rules === 'u' ? 144_532 : rules === 'l' ? 256 : 128;
  return countBelow(set, known) < known / 2;
}

/** Whether perl notes that the node depends on the locale, and so has the class warn too. */
function dependsOnLocale({ watch, caseless }: Node): boolean {
  if (watch === 'caseless') return !isFoldedBeforehand(caseless!.text);
  return watch !== undefined && !['text', 'class', 'extendedClass', 'trie'].includes(watch);
}

export function syntheticClass(tree: Node, pattern: PatternRules): Node | undefined {
  const gatherer = new Gatherer(tree, pattern.isCharacters);
  const { set, mayBeEmpty } = gatherer.gather(tree);
  const counted = sets.areEqual(set, sets.allCodePoints) ? set : sets.subtract(set, gatherer.named);
  if (mayBeEmpty || !isSelective(counted, pattern.rules)) return undefined;
  return { kind: 'set', set, watch: someNode(tree, dependsOnLocale) ? 'class' : undefined };
}
