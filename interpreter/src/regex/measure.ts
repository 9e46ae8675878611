// How many characters a part of a pattern can match.
import { codePointsOf, countCharacters } from '../runtime/strings.ts';
import { mapCase } from '../unicode/case.ts';
import { findGroup, type Node, type NodeOf, someNode } from './tree.ts';

export interface Length {
  readonly min: number;
  readonly max: number;
}

const zero: Length = { min: 0, max: 0 };
const one: Length = { min: 1, max: 1 };
const unknown: Length = { min: 0, max: Infinity };

/** One character folds to three at most. */
const longestFold = 3;

export const isAccept = (node: Node): boolean => node.kind === 'verb' && node.verb === 'ACCEPT';

const either = (lengths: Length[]): Length =>
  lengths.reduce((left, right) => ({
    min: Math.min(left.min, right.min),
    max: Math.max(left.max, right.max),
  }));

function measureLiteral({ text, modifiers }: NodeOf<'literal'>): Length {
  const count = countCharacters(text);
  if (!modifiers.foldCase) return { min: count, max: count };
  const folded = codePointsOf(text).reduce((sum, code) => sum + (mapCase('fold', code)?.length ?? 1), 0);
  const mayShrink = /[^\0-\x7f]|s[st]|f[fil]/i.test(text);
  return { min: mayShrink ? Math.ceil(count / longestFold) : count, max: folded };
}

/** Recursions are followed through `root`, if it is given. Sequences are measured as if no (*ACCEPT) ran. */
function measureWhole(node: Node, root: Node | undefined, entered: readonly number[]): Length {
  const inner = (child: Node): Length => measureWhole(child, root, entered);
  switch (node.kind) {
    case 'literal':
      return measureLiteral(node);
    case 'text':
      return { min: countCharacters(node.text), max: countCharacters(node.text) };
    case 'class':
    case 'set':
      return one;
    case 'folded':
      return { min: Math.ceil(node.steps.length / longestFold), max: node.steps.length };
    case 'sequence':
      return node.items
        .map(inner)
        .reduce((sum, it) => ({ min: sum.min + it.min, max: sum.max + it.max }), zero);
    case 'alternation':
      return either(node.branches.map(inner));
    case 'repeat': {
      const body = inner(node.body);
      return { min: body.min * node.min, max: body.max === 0 || node.max === 0 ? 0 : body.max * node.max };
    }
    case 'capture':
    case 'atomic':
    case 'scriptRun':
      return inner(node.body);
    case 'conditional':
      return node.condition.kind === 'define' ? zero : either([inner(node.yes), inner(node.no)]);
    case 'recursion': {
      const [group] = node.groups;
      if (!root || entered.includes(group)) return unknown;
      return measureWhole(findGroup(root, group), root, [...entered, group]);
    }
    case 'backreference':
      return unknown;
    case 'code':
      return node.role === 'pattern' ? unknown : zero;
    case 'lineBreak':
      return { min: 1, max: 2 };
    case 'grapheme':
      return { min: 1, max: Infinity };
    default:
      return zero;
  }
}

export const measure = (node: Node): Length => measureWhole(node, undefined, []);

/** For a lookbehind or a whole pattern, which (*ACCEPT) may end early. */
export function measureToEnd(node: Node, root?: Node): Length {
  const length = measureWhole(node, root, []);
  return someNode(node, isAccept) ? { min: 0, max: length.max } : length;
}
