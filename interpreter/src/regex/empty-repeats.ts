// Repeats of what looks as if it matches no characters, which perl warns of and runs once at most.
import { measure } from './measure.ts';
import type { Scanner } from './scanner.ts';
import { childrenOf, failure, type Node } from './tree.ts';

/** A repeat such as `{2,1}` is a failure, and then its body, which may define groups. */
export const impossibleRepeat = (body: Node): Node => ({ kind: 'sequence', items: [failure, body] });

export const isImpossibleRepeat = (node: Node): boolean =>
  node.kind === 'sequence' && node.items[0] === failure;

/** What perl knows of a node while it parses: whether a part of it, seen through those round it, passes `test`. */
function shows(node: Node, test: (leaf: Node) => boolean, isOpaque: (node: Node) => boolean): boolean {
  if (isImpossibleRepeat(node) || (node.kind === 'scriptRun' && node.hidesWidth) || isOpaque(node))
    return false;
  return test(node) || childrenOf(node).some((child) => shows(child, test, isOpaque));
}

const isCall = (node: Node): boolean =>
  node.kind === 'recursion' || (node.kind === 'code' && node.role === 'pattern');

const takesCharacters = (node: Node): boolean =>
  childrenOf(node).length === 0 && !isCall(node) && measure(node).max > 0;

const looksEmpty = (atom: Node): boolean =>
  !shows(
    atom,
    takesCharacters,
    (node) => node.kind === 'look' || (node.kind === 'repeat' && node.max === 0),
  ) && !shows(atom, isCall, ({ kind }) => kind === 'conditional');

/** From this count on, perl speaks of "many times". */
export const manyTurns = 21846;

/** The most turns that a repeat will take. Call just after its counts; `start` is where its atom began. */
export function limitTurns(scanner: Scanner, atom: Node, max: number, start: number): number {
  if (max <= 1 || !looksEmpty(atom)) return max;
  if (max < manyTurns) return 1;
  const [text, message] = [scanner.since(start), 'matches null string many times'];
  if (atom.kind === 'keep' && /\\K[^)]*$/.test(text)) scanner.fail(`${text} is forbidden - ${message}`);
  scanner.warn(`${text} ${message}`);
  return 1;
}
