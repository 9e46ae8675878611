// Specializes a tree into the very nodes that perl would compile, as `use re 'debug'` lists them. Only verbs and
// the warnings of /l can tell these from the quicker ones of `specialize.ts`.
import { codePointsOf, fromCodePoint } from '../runtime/strings.ts';
import * as sets from '../unicode/code-point-set.ts';
import { foldingCharacters } from '../unicode/perl-properties.ts';
import { posixClasses, posixSet } from '../unicode/posix.ts';
import {
  effectiveCharset,
  hasDeferredProperty,
  hasOpposites,
  resolveClass,
  type Target,
} from './class-members.ts';
import { addCaseVariants, dotlessI, foldStepsOf } from './folding.ts';
import { specialize } from './specialize.ts';
import {
  type ClassNode,
  flatSequence,
  type LiteralNode,
  mapChildren,
  type Node,
  type Watch,
} from './tree.ts';
import { withTries } from './tries.ts';

function caselessNode(caseless: LiteralNode, target: Target): Node {
  const { charset } = caseless.modifiers;
  const steps = foldStepsOf(caseless.text, effectiveCharset(charset, target), Infinity);
  // A letter that has just its two ASCII cases becomes a class.
  if (charset !== 'l' && /^[a-jl-rt-z]$/i.test(caseless.text)) return { kind: 'set', set: steps[0][0].set };
  const marks = { caseless, watch: charset === 'l' ? ('caseless' as const) : undefined };
  return steps.length > 1
    ? { kind: 'folded', steps, ...marks }
    : { kind: 'set', set: steps[0][0].set, ...marks };
}

/** Characters that have no case are kept apart from the rest of a caseless literal. Any byte may have one in a locale. */
function literalNodes(node: LiteralNode, target: Target): Node {
  const { foldCase, charset } = node.modifiers;
  const runs: { text: string; folds: boolean }[] = [];
  for (const code of codePointsOf(node.text)) {
    const folds =
      foldCase &&
      ((charset === 'l' && (code <= 0xff || code === dotlessI)) || sets.contains(foldingCharacters(), code));
    if (runs.at(-1)?.folds !== folds) runs.push({ text: '', folds });
    runs.at(-1)!.text += fromCodePoint(code);
  }
  const watch = charset === 'l' ? 'text' : undefined;
  return flatSequence(
    runs.map(({ text, folds }) =>
      folds ? caselessNode({ ...node, text }, target) : { kind: 'text', text, watch },
    ),
  );
}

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
function soleLetterOf(node: ClassNode, set: sets.CodePointSet): number | undefined {
  if (node.negated || node.named.length + node.properties.length > 0) return undefined;
  const sole = sets.soleMember(node.members);
  if (sole !== undefined) return node.modifiers.foldCase ? sole : undefined;
  const variants = addCaseVariants(sets.rangeSet(set[0]), 'u', Infinity);
  return set[0] > 0xff && sets.areEqual(variants, set) ? set[0] : undefined;
}

function watchOfClass(node: ClassNode, set: sets.CodePointSet): Watch | undefined {
  if (hasOpposites(node)) return undefined;
  if (node.named.some(({ isFixed }) => !isFixed)) {
    const names = new Set(node.named.map(({ name, negated }) => `${name} ${negated}`));
    if (names.size + node.members.length + node.properties.length === 1) return 'soleName';
    return node.negated || node.modifiers.foldCase ? 'openClass' : 'namedClass';
  }
  const listed = node.negated ? sets.invert(set) : set;
  if (node.modifiers.foldCase && listed[0] <= 0xff) return 'openClass';
  if (hasDeferredProperty(node) || (node.hasEndlessProperty && set.length % 2 === 1)) return 'class';
  if (sets.soleMember(set) !== undefined) return 'text';
  return isSpecialSet(set) ? undefined : 'class';
}

function localeClass(node: ClassNode, target: Target): Node {
  const set = resolveClass(node, target);
  const letter = soleLetterOf(node, set);
  if (letter !== undefined)
    return literalNodes(
      { kind: 'literal', text: fromCodePoint(letter), modifiers: { ...node.modifiers, foldCase: true } },
      target,
    );
  const watch = watchOfClass(node, set);
  if (watch === 'namedClass') {
    const listed = resolveClass({ ...node, named: node.named.filter(({ isFixed }) => isFixed) }, target);
    return { kind: 'set', set, watch, listed };
  }
  return watch === 'text'
    ? { kind: 'text', text: fromCodePoint(set[0]), watch }
    : { kind: 'set', set, watch };
}

/** `target` has no ceiling, since perl compiles a pattern once for every subject. */
export function perlNodes(node: Node, target: Target): Node {
  const inner = (child: Node): Node => perlNodes(child, target);
  switch (node.kind) {
    case 'literal':
      return literalNodes(node, target);
    case 'class':
      return node.modifiers.charset === 'l' ? localeClass(node, target) : specialize(node, target);
    case 'set':
      return node.watch ? node : specialize(node, target);
    case 'wordBoundary':
      return { ...node, word: specialize(node.word, target) };
    case 'backreference':
      return {
        ...specialize(node, target),
        watch: node.foldCase && node.charset === 'l' ? 'reference' : undefined,
      };
    case 'alternation':
      return withTries(node.branches.map(inner));
    default:
      return mapChildren(node, inner);
  }
}
