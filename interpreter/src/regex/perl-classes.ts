// Which of perl's nodes a bracketed class becomes, where that decides what it warns of.
import * as sets from '../unicode/code-point-set.ts';
import { posixClasses, posixSet } from '../unicode/posix.ts';
import {
  effectiveNames,
  hasDeferredProperty,
  hasOpposites,
  listedMembers,
  localeNames,
  resolveClass,
  type Target,
  variesWithLocale,
  warnsBeyondUnicode,
} from './class-members.ts';
import { addCaseVariants } from './folding.ts';
import { specialize } from './specialize.ts';
import type { ClassNode, Node, NodeOf, Watch } from './tree.ts';

/** Whether the members are ASCII, and all that there are with certain bits. */
function isMask(set: sets.CodePointSet): boolean {
  if (set.length === 0 || set.length % 2 === 1 || set.at(-1)! > 0x80) return false;
  const members = Array.from({ length: 0x80 }, (_, code) => code).filter((code) => sets.contains(set, code));
  const varying = members.reduce((bits, code) => bits | (code ^ members[0]), 0);
  return members.length === 2 ** varying.toString(2).replaceAll('0', '').length;
}

/** Whether it is a POSIX class or the complement of one. */
export const isPosixSet = (set: sets.CodePointSet): boolean =>
  [set, sets.invert(set)].some((each) =>
    posixClasses.some((name) =>
      [0x7f, Infinity].some((ceiling) => sets.areEqual(posixSet(name, ceiling), each)),
    ),
  );

const widestRange = 4096;

/** These have nodes of their own, which know nothing of locales. */
const isSpecialSet = (set: sets.CodePointSet): boolean =>
  (set.length === 2 && set[1] - set[0] <= widestRange) ||
  [set, sets.invert(set)].some((each) => each.length === 0 || isMask(each)) ||
  isPosixSet(set);

/** The character that a class under /l stands for, if it holds just that in all its cases. */
export function soleLetterOf(node: ClassNode, set: sets.CodePointSet): number | undefined {
  if (node.negated || node.named.length + node.properties.length > 0) return undefined;
  const sole = sets.soleMember(node.members);
  if (sole !== undefined) return node.modifiers.foldCase ? sole : undefined;
  const variants = addCaseVariants(sets.rangeSet(set[0]), 'u', Infinity);
  return set[0] > 0xff && sets.areEqual(variants, set) ? set[0] : undefined;
}

function isSoleName(node: ClassNode, set: sets.CodePointSet, target: Target): boolean {
  const [name] = localeNames(node);
  const listed = listedMembers(node, target);
  const isOnly = localeNames(node).every(
    (other) => other.name === name.name && other.negated === name.negated,
  );
  if (!isOnly || listed[0] <= 0xff) return false;
  return sets.areEqual(
    set,
    resolveClass({ ...node, members: sets.noCodePoints, named: [name], properties: [] }, target),
  );
}

export function watchOfClass(node: ClassNode, set: sets.CodePointSet, target: Target): Watch | undefined {
  const isUnsettled = hasDeferredProperty(node) || warnsBeyondUnicode(node, target);
  const isNamed = variesWithLocale(node, target);
  // Which bytes /i adds is not known until the match runs.
  const known = node.modifiers.foldCase
    ? resolveClass({ ...node, modifiers: { ...node.modifiers, foldCase: false } }, target)
    : set;
  const isAllOrNothing = [set, known].every(
    (each) => each.length === 0 || sets.areEqual(each, sets.allCodePoints),
  );
  if (hasOpposites(effectiveNames(node)) || (isAllOrNothing && !isUnsettled && !isNamed)) return undefined;
  if (node.modifiers.foldCase && listedMembers(node, target)[0] <= 0xff)
    return node.negated ? 'namedClass' : 'openClass';
  if (isNamed) return !isUnsettled && isSoleName(node, set, target) ? 'soleName' : 'namedClass';
  if (isUnsettled) return 'class';
  if (sets.soleMember(set) !== undefined) return 'text';
  return isSpecialSet(set) ? undefined : 'class';
}

/** perl negates a class for its start class part by part, which gives a larger set. */
export function namedClass(node: ClassNode, set: sets.CodePointSet, target: Target): NodeOf<'set'> {
  const inBrackets = listedMembers(node, target);
  if (!node.negated) return { kind: 'set', set, watch: 'namedClass', listed: inBrackets };
  const listed = sets.upTo(sets.invert(inBrackets), 0xff);
  const outsideNames = localeNames(node).map((name) =>
    resolveClass({ ...node, members: sets.noCodePoints, named: [name], properties: [] }, target),
  );
  const startBytes = sets.upTo(outsideNames.reduce(sets.union, listed), 0xff);
  return { kind: 'set', set, watch: 'namedClass', listed, startBytes };
}

export function plainClass(node: ClassNode, target: Target): Node {
  const plain = specialize(node, target);
  return warnsBeyondUnicode(node, target) ? { ...plain, watch: 'property' } : plain;
}
