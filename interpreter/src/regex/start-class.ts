// The class that perl makes up from the characters that a match can begin with: its "synthetic stclass".
import * as sets from '../unicode/code-point-set.ts';
import { posixSet } from '../unicode/posix.ts';
import { type Beginning, beginningOf, isText, spineOf } from './analysis.ts';
import { hasOpposites, isNeverMatched } from './class-members.ts';
import { addCaseVariants, dotlessI, isFoldedBeforehand, isUnfolded, type PatternRules } from './folding.ts';
import { isAccept, type Length, measure } from './measure.ts';
import { isPosixSet } from './perl-classes.ts';
import type { Regex } from './regex.ts';
import { Survey } from './survey.ts';
import {
  type Charset,
  findGroup,
  type LiteralNode,
  type NamedClass,
  type Node,
  type NodeOf,
  someNode,
} from './tree.ts';

function startsWithLongFold(literal: LiteralNode): boolean {
  const [first, second = ''] = literal.text;
  const lengthOf = (text: string): Length => measure({ ...literal, text });
  return lengthOf(first).max > 1 || (second !== '' && lengthOf(first + second).min === 1);
}

/** In a Turkish locale, I goes with the dotless i, and i with the dotted I. */
function withTurkishCase(set: sets.CodePointSet): sets.CodePointSet {
  if (sets.contains(set, 0x69)) return sets.union(set, sets.rangeSet(dotlessI - 1, dotlessI));
  return sets.contains(set, dotlessI) ? sets.union(set, sets.rangeSet(0x49)) : set;
}

const allBytes = sets.rangeSet(0, 0xff);
const anything: Beginning = { set: sets.allCodePoints, mayBeEmpty: true };

/** Unlike `beginningOf`, it is blind to verbs and code, and baffled by alternatives. */
class Gatherer {
  /** The locale's classes that it has taken in, which perl cannot count yet. */
  readonly named: NamedClass[] = [];
  /** The first leaf that it has taken in. */
  first: Node | undefined = undefined;
  hasProperty = false;
  private readonly entered: number[] = [];

  constructor(
    private readonly root: Node,
    private readonly pattern: PatternRules,
    /** Gathers only the members that perl can count. */
    private readonly omitsNamed = false,
  ) {}

  gather(node: Node): Beginning {
    /** What the lookaheads at the very start allow. */
    let allowed = sets.allCodePoints;
    /** What the optional items so far may take. */
    let optional: sets.CodePointSet | undefined;
    for (const item of this.itemsOf(node)) {
      if (isAccept(item)) break;
      if (item.kind === 'look') {
        if (item.behind || item.negated) continue;
        if (optional) optional = sets.allCodePoints;
        else allowed = sets.intersect(allowed, this.gather(item.body).set);
        continue;
      }
      const followsAnything =
        optional !== undefined && this.named.length === 0 && sets.areEqual(optional, sets.allCodePoints);
      const next = this.beginningOf(item);
      if (next === undefined) continue;
      // After a lookahead, perl adds such a class to what that allows, all but the bytes that the locale decides.
      const isAdded = item.kind === 'set' && item.watch === 'namedClass' && !item.startBytes;
      if (isAdded && !optional && allowed !== sets.allCodePoints)
        return { set: sets.union(allowed, this.withoutNamed(item, next.set)), mayBeEmpty: false };
      const set = sets.union(
        optional ?? sets.noCodePoints,
        optional && next.isOptional ? this.withoutNamed(item, next.set) : next.set,
      );
      // After something optional, perl overlooks that a repeat is required; after what may be anything, all but text.
      const isOverlooked =
        (optional !== undefined && item.kind === 'repeat') || (followsAnything && !isText(item));
      if (!next.isOptional)
        return { set: sets.intersect(allowed, set), mayBeEmpty: next.mayBeEmpty || isOverlooked };
      optional = set;
    }
    return { set: sets.intersect(allowed, optional ?? sets.allCodePoints), mayBeEmpty: true };
  }

  /** perl forgets the locale's classes in all but the first optional item: "cb" =~ /a?\w?b/l matches just the b. */
  private withoutNamed(item: Node, set: sets.CodePointSet): sets.CodePointSet {
    if (this.named.length === 0) return set;
    const listed = new Gatherer(this.root, this.pattern, true).beginningOf(item)!.set;
    return sets.union(listed, sets.subtract(set, allBytes));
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
    this.first ??= node;
    if (node.kind === 'set' && node.isDeferred) return sets.allCodePoints;
    this.hasProperty ||= node.watch === 'property';
    if (!node.watch && node.caseless?.text[0] === '\xdf' && isUnfolded(node.caseless, this.pattern))
      return addCaseVariants(sets.rangeSet(0xdf), 'u', Infinity);
    if (node.watch === 'openClass' || (node.caseless && startsWithLongFold(node.caseless)))
      return sets.allCodePoints;
    // In a locale that is not known yet, a byte may fold to any other.
    if (node.watch === 'caseless')
      return this.pattern.isCharacters ? withTurkishCase(addCaseVariants(set, 'u', Infinity)) : allBytes;
    if (node.kind === 'set' && (node.watch === 'soleName' || node.watch === 'namedClass')) {
      const listed = node.listed ?? sets.noCodePoints;
      if (this.omitsNamed) return listed;
      const members = sets.union(set, node.startBytes ?? sets.noCodePoints);
      this.named.push(...node.localeNames!);
      // perl forgets the wide members, so that "\x{416}" =~ /\K\w/l fails.
      return node.watch === 'soleName' ? sets.upTo(set, 0xff) : members;
    }
    return set;
  }

  private shortest(node: Node): number {
    return (someNode(node, isAccept) ? new Survey(node).length : measure(node, this.root)).min;
  }

  /** Undefined for what is passed over. */
  private beginningOf(node: Node): (Beginning & { isOptional?: boolean }) | undefined {
    if (isNeverMatched(node)) return undefined;
    switch (node.kind) {
      case 'repeat':
        return { ...this.gather(node.body), isOptional: this.shortest(node) === 0 };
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
        return measure(node).max > 0 ? anything : undefined;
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

/** perl keeps the class only if it rules out most of the characters that the rules know, or of ASCII if it has only bytes. */
function isSelective(set: sets.CodePointSet, rules: Charset): boolean {
  const isWide = set.length % 2 === 1 || set.at(-1)! > 0x100;
  const known = rules === 'u' && isWide ? 144_532 : rules === 'l' ? 256 : 128;
  return countBelow(set, known) < known / 2;
}

/** Whether perl notes that the node depends on the locale, and so has the class warn too. */
function dependsOnLocale({ watch, caseless }: Node): boolean {
  if (watch === 'caseless') return !isFoldedBeforehand([...caseless!.text][0]);
  return watch !== undefined && !['text', 'class', 'extendedClass', 'trie', 'property'].includes(watch);
}

/** perl starts with every class of the locale in the set, and a range or a mask does not take them out. */
const keepsLocaleClasses = (first: Node | undefined): boolean =>
  first?.kind === 'set' &&
  (first.watch ?? 'property') === 'property' &&
  !first.caseless &&
  !isPosixSet(first.set);

export function syntheticClass(tree: Node, pattern: Regex, otherTree: () => Node): Node | undefined {
  const gatherer = new Gatherer(tree, pattern);
  const { set, mayBeEmpty } = gatherer.gather(tree);
  const { named, first } = gatherer;
  const counted = named.length > 0 ? new Gatherer(tree, pattern, true).gather(tree).set : set;
  if (mayBeEmpty || hasOpposites(named) || !isSelective(counted, pattern.finalRules)) return undefined;
  if (!someNode(tree, dependsOnLocale)) {
    const other = pattern.rules === 'd' ? otherTree() : tree;
    const watch = gatherer.hasProperty ? 'property' : undefined;
    const otherBytes = sets.upTo(new Gatherer(other, pattern).gather(other).set, 0xff);
    return { kind: 'set', watch, set: sets.union(set, otherBytes) };
  }
  if (!keepsLocaleClasses(first)) return { kind: 'set', set, watch: 'class' };
  return named.length > 0 ? undefined : { kind: 'set', set: sets.union(set, allBytes), watch: 'class' };
}
