// Which characters a class holds, under the rules of one kind of subject.
import * as sets from '../unicode/code-point-set.ts';
import { type PosixClass, posixSet } from '../unicode/posix.ts';
import { addCaseVariants } from './folding.ts';
import { type Charset, type ClassNode, isEmptyNode, type NamedClass, type Node } from './tree.ts';

export interface Target {
  /** No character of the subject is above this. */
  readonly ceiling: number;
  /** Whether /d means /u. */
  readonly unicodeRules: boolean;
  /** Whether /l does. */
  readonly unicodeLocale: boolean;
}

export const effectiveCharset = (charset: Charset, target: Target): Charset =>
  (charset === 'd' && target.unicodeRules) || (charset === 'l' && target.unicodeLocale) ? 'u' : charset;

const effectiveName = (name: PosixClass, foldCase: boolean): PosixClass =>
  foldCase && (name === 'upper' || name === 'lower') ? 'cased' : name;

function resolveNamed(
  { name, negated, isFixed }: NamedClass,
  foldCase: boolean,
  charset: Charset,
  ceiling: number,
) {
  let set = posixSet(
    effectiveName(name, foldCase),
    isFixed || charset === 'u' || charset === 'l' ? ceiling : 0x7f,
  );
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

export const hasDeferredProperty = ({ properties }: ClassNode): boolean =>
  properties.some((property) => typeof property === 'function');

/** The named classes as /i and a `^` leave them, each taken by itself. */
export const effectiveNames = ({ named, negated, modifiers }: ClassNode): NamedClass[] =>
  named.map((each) => ({
    ...each,
    name: effectiveName(each.name, modifiers.foldCase),
    negated: each.negated !== negated,
  }));

/** As in `[\w\W]`, which holds everything in any locale. */
export const hasOpposites = (names: readonly NamedClass[]): boolean =>
  names.some(({ name, negated, isFixed }) =>
    names.some((other) => other.name === name && other.isFixed === isFixed && other.negated !== negated),
  );

/** The named classes that /l takes from the locale. */
export const localeNames = ({ named }: ClassNode): NamedClass[] => named.filter(({ isFixed }) => !isFixed);

/** What the brackets hold in every locale, before any `^`. */
export const listedMembers = (node: ClassNode, target: Target): sets.CodePointSet =>
  resolveClass({ ...node, negated: false, named: node.named.filter(({ isFixed }) => isFixed) }, target);

/** A locale has a say only in the bytes that are not listed anyway. */
export const variesWithLocale = (node: ClassNode, target: Target): boolean =>
  node.modifiers.charset === 'l' &&
  localeNames(node).length > 0 &&
  sets.subtract(sets.rangeSet(0, 0xff), listedMembers(node, target)).length > 0;

export const byteTarget: Target = { ceiling: 0xff, unicodeRules: true, unicodeLocale: false };

/** perl warns where only a property settles what becomes of the code points beyond Unicode. */
export function warnsBeyondUnicode(node: ClassNode, target: Target): boolean {
  if (!node.hasEndlessProperty) return false;
  const listed = resolveClass({ ...node, negated: false, properties: [] }, target);
  const listsBeyond = sets.subtract(listed, sets.rangeSet(0, sets.lastUnicodeCodePoint)).length > 0;
  return listed.length === 0 || listsBeyond === node.negated;
}

function isEmptyUnderAnyRules(node: ClassNode): boolean {
  if (!node.negated || node.named.length + node.properties.length === 0) return false;
  // The class is kept for its warning about code points beyond Unicode.
  if (warnsBeyondUnicode(node, { ...byteTarget, ceiling: Infinity })) return false;
  if (variesWithLocale(node, byteTarget)) return hasOpposites(effectiveNames(node));
  const properties = node.properties.filter((property) => typeof property !== 'function');
  // Bytes come first, since they need no table.
  return [0xff, Infinity].every((ceiling) => {
    const target = {
      ceiling,
      unicodeRules: ceiling > 0xff || node.properties.length > 0,
      unicodeLocale: false,
    };
    return sets.upTo(resolveClass({ ...node, properties }, target), ceiling).length === 0;
  });
}

/** Whether perl compiles the node as a plain failure, as it does `(?!)` and a class with no members. */
export function isNeverMatched(node: Node): boolean {
  if (node.kind === 'set') return node.set.length === 0 && node.watch === undefined;
  if (node.kind === 'look') return node.negated && isEmptyNode(node.body);
  return node.kind === 'class' && isEmptyUnderAnyRules(node);
}
