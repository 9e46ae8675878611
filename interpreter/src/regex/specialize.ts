// Settles what a tree's literals and classes match in one kind of subject.
import { fromCodePoint } from '../runtime/strings.ts';
import { type CodePointSet, soleMember, upTo } from '../unicode/code-point-set.ts';
import { effectiveCharset, resolveClass, type Target } from './class-members.ts';
import { foldStepsOf } from './folding.ts';
import {
  emptyNode,
  flatSequence,
  type FoldSteps,
  hasKind,
  mapChildren,
  type Node,
  type NodeOf,
} from './tree.ts';

function setNode(set: CodePointSet, { ceiling }: Target): Node {
  const members = upTo(set, ceiling);
  const sole = soleMember(members);
  return sole === undefined || sole >= 2 ** 53
    ? { kind: 'set', set: members }
    : { kind: 'text', text: fromCodePoint(sole) };
}

/** One set for each character, except where a single character can stand for several, as ß does for ss. */
function specializeCaseless({ text, modifiers }: NodeOf<'literal'>, target: Target): Node {
  const items: Node[] = [];
  let steps: FoldSteps = [];
  let reach = 0;
  foldStepsOf(text, effectiveCharset(modifiers.charset, target), target.ceiling).forEach((options, index) => {
    steps.push(options);
    reach = Math.max(reach, index + options.at(-1)!.length);
    if (reach > index + 1) return;
    items.push(steps.length > 1 ? { kind: 'folded', steps } : setNode(options[0].set, target));
    steps = [];
  });
  return flatSequence(items);
}

/** `{1}` can matter: perl runs it as a loop, which restores groups when it fails. */
const isIdle = ({ min, max, body }: NodeOf<'repeat'>): boolean =>
  min === 1 && max === 1 && !hasKind(body, 'capture', 'code', 'recursion');

export function specialize(node: Node, target: Target): Node {
  switch (node.kind) {
    case 'literal':
      if (node.modifiers.foldCase) return specializeCaseless(node, target);
      return node.text === '' ? emptyNode : { kind: 'text', text: node.text };
    case 'class':
      return setNode(resolveClass(node, target), target);
    case 'set':
      return setNode(node.set, target);
    case 'wordBoundary':
      return { kind: 'wordBoundary', negated: node.negated, word: specialize(node.word, target) };
    case 'backreference':
      return { ...node, charset: effectiveCharset(node.charset, target) };
    default:
      if (node.kind === 'repeat' && isIdle(node)) return specialize(node.body, target);
      return mapChildren(node, (child) => specialize(child, target));
  }
}
