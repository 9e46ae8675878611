// How many characters a part of a pattern can match.
import { once } from '../os/once.ts';
import { countCharacters, isAscii } from '../runtime/strings.ts';
import { multipleCharacterFolds } from '../unicode/case.ts';
import { foldText } from './folding.ts';
import { findGroup, type FoldSteps, type Node, type NodeOf, someNode } from './tree.ts';

export interface Length {
  readonly min: number;
  readonly max: number;
}

export const longestLookbehind = 255;

const zero: Length = { min: 0, max: 0 };
const one: Length = { min: 1, max: 1 };
const unknown: Length = { min: 0, max: Infinity };

export const isAccept = (node: Node): boolean => node.kind === 'verb' && node.verb === 'ACCEPT';

/** No turns of an unbounded length, and endless turns of none, come to nothing. */
export const times = (length: number, count: number): number =>
  length === 0 || count === 0 ? 0 : length * count;

const both = (left: Length, right: Length): Length => ({
  min: left.min + right.min,
  max: left.max + right.max,
});

const either = (lengths: Length[]): Length =>
  lengths.reduce((left, right) => ({
    min: Math.min(left.min, right.min),
    max: Math.max(left.max, right.max),
  }));

const asciiLongFolds = /ff[il]|f[fil]|s[st]/g;

const longFolds = once(() => {
  const folds = [...multipleCharacterFolds().values()].sort((left, right) => right.length - left.length);
  return new RegExp(folds.join('|'), 'g');
});

/** Under /i, one character may match several of the literal's, or several match one. */
function measureLiteral({ text, modifiers }: NodeOf<'literal'>): Length {
  const count = countCharacters(text);
  if (!modifiers.foldCase) return count === 1 ? one : { min: count, max: count };
  const folded = foldText(text, modifiers.charset === 'aa' ? 'aa' : 'u');
  if (modifiers.charset === 'aa' && isAscii(text)) return { min: count, max: count };
  const shortest = folded
    .replace(isAscii(folded) ? asciiLongFolds : longFolds(), '.')
    .replaceAll('\u017f\u017f', '.');
  return { min: countCharacters(shortest), max: countCharacters(folded) };
}

/** The fewest characters that cover a folded text. */
function fewestSteps(steps: FoldSteps): number {
  const fewest = [0];
  for (const options of steps.toReversed())
    fewest.push(1 + Math.min(...options.map(({ length }) => fewest.at(-length)!)));
  return fewest.at(-1)!;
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
      return { min: fewestSteps(node.steps), max: node.steps.length };
    case 'sequence':
      return node.items.map(inner).reduce(both, zero);
    case 'alternation':
      return either(node.branches.map(inner));
    case 'repeat': {
      const body = inner(node.body);
      return { min: body.min * node.min, max: times(body.max, node.max) };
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

export const measure = (node: Node, root?: Node): Length => measureWhole(node, root, []);

/** For a lookbehind or a whole pattern, which (*ACCEPT) may end early. */
export function measureToEnd(node: Node, root?: Node): Length {
  const length = measure(node, root);
  return someNode(node, isAccept) ? { min: 0, max: length.max } : length;
}
