// Specializes a tree into the very nodes that perl would compile, as `use re 'debug'` lists them. Only verbs and
// the warnings of /l can tell these from the quicker ones of `specialize.ts`.
import { codePointsOf, fromCodePoint } from '../runtime/strings.ts';
import * as sets from '../unicode/code-point-set.ts';
import { foldingCharacters } from '../unicode/perl-properties.ts';
import {
  effectiveCharset,
  effectiveNames,
  hasDeferredProperty,
  resolveClass,
  type Target,
} from './class-members.ts';
import { dotlessI, foldStepsOf } from './folding.ts';
import { namedClass, plainClass, soleLetterOf, watchOfClass } from './perl-classes.ts';
import { specialize } from './specialize.ts';
import {
  type ClassNode,
  flatSequence,
  type LiteralNode,
  mapChildren,
  type Node,
  type NodeOf,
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

function localeClass(node: ClassNode, target: Target): Node {
  const set = resolveClass(node, target);
  const letter = soleLetterOf(node, set);
  if (letter !== undefined)
    return literalNodes(
      { kind: 'literal', text: fromCodePoint(letter), modifiers: { ...node.modifiers, foldCase: true } },
      target,
    );
  const watch = watchOfClass(node, set, target);
  if (watch === 'text') return { kind: 'text', text: fromCodePoint(set[0]), watch };
  const members: NodeOf<'set'> =
    watch === 'namedClass' ? namedClass(node, set, target) : { kind: 'set', set, watch };
  return { ...members, localeNames: effectiveNames(node).filter(({ isFixed }) => !isFixed) };
}

/** `target` has no ceiling, since perl compiles a pattern once for every subject. */
export function perlNodes(node: Node, target: Target & { readonly isUtf8: boolean }): Node {
  const inner = (child: Node): Node => perlNodes(child, target);
  switch (node.kind) {
    case 'literal':
      return literalNodes(node, target);
    case 'class': {
      const members = (node.modifiers.charset === 'l' ? localeClass : plainClass)(node, target);
      return members.kind === 'set' && hasDeferredProperty(node) ? { ...members, isDeferred: true } : members;
    }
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
      return withTries(node.branches.map(inner), target.isUtf8);
    default:
      return mapChildren(node, inner);
  }
}
