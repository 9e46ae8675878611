// The nodes that match in one way or not at all. Each gives the offset after it, or -1.
import { codePointAt, nextOffset, previousOffset } from '../runtime/strings.ts';
import { contains } from '../unicode/code-point-set.ts';
import { posixSet } from '../unicode/posix.ts';
import { isBoundary } from '../unicode/segmentation.ts';
import { foldCharacter, foldText } from './folding.ts';
import { type CharacterSet, type Instruction, registersPerGroup } from './instructions.ts';
import type { Anchor, FoldSteps, Groups, Node, NodeOf } from './tree.ts';

export interface Cursor {
  readonly text: string;
  readonly offset: number;
  /** Where \G matches. */
  readonly position: number;
  readonly registers: readonly number[];
}

const newline = 0x0a;

export const hasMemberAt = (set: CharacterSet, text: string, offset: number): boolean =>
  offset < text.length && set.has(codePointAt(text, offset));

function isAtAnchor(anchor: Anchor, { text, offset, position }: Cursor): boolean {
  switch (anchor) {
    case 'start':
      return offset === 0;
    case 'lineStart':
      return offset === 0 || (offset < text.length && text.charCodeAt(offset - 1) === newline);
    case 'end':
      return offset === text.length;
    case 'finalNewline':
      return offset === text.length || (offset === text.length - 1 && text.charCodeAt(offset) === newline);
    case 'lineEnd':
      return offset === text.length || text.charCodeAt(offset) === newline;
    case 'position':
      return offset === position;
  }
}

function matchFolded(steps: FoldSteps, text: string, offset: number): number {
  for (let index = 0; index < steps.length; offset = nextOffset(text, offset)) {
    const codePoint = codePointAt(text, offset);
    const step = offset < text.length && steps[index].find(({ set }) => contains(set, codePoint));
    if (!step) return -1;
    index += step.length;
  }
  return offset;
}

/** Whether a text, a set or a folded text is there. The empty word of a trie always is. */
export function isWordAt(word: Node, text: string, offset: number): boolean {
  if (word.kind === 'text') return text.startsWith(word.text, offset);
  if (word.kind === 'folded') return matchFolded(word.steps, text, offset) >= 0;
  return word.kind !== 'set' || (offset < text.length && contains(word.set, codePointAt(text, offset)));
}

/** The text of the first of `groups` that is set. */
export function referencedText(groups: Groups, { text, registers }: Cursor): string | undefined {
  const group = groups.find((number) => registers[number * registersPerGroup + 1] >= 0);
  if (group === undefined) return undefined;
  return text.slice(registers[group * registersPerGroup], registers[group * registersPerGroup + 1]);
}

function matchBackreference({ groups, foldCase, charset }: NodeOf<'backreference'>, cursor: Cursor): number {
  const { text } = cursor;
  let { offset } = cursor;
  const wanted = referencedText(groups, cursor);
  if (wanted === undefined) return -1;
  if (text.startsWith(wanted, offset)) return offset + wanted.length;
  if (!foldCase) return -1;
  const folded = foldText(wanted, charset);
  for (let index = 0; index < folded.length; offset = nextOffset(text, offset)) {
    if (offset >= text.length) return -1;
    const next = foldCharacter(codePointAt(text, offset), charset);
    if (!folded.startsWith(next, index)) return -1;
    index += next.length;
  }
  return offset;
}

function matchLineBreak(text: string, offset: number): number {
  if (text.startsWith('\r\n', offset)) return offset + 2;
  const unit = text.charCodeAt(offset);
  return contains(posixSet('vertical', 0xff), unit) || unit === 0x2028 || unit === 0x2029 ? offset + 1 : -1;
}

function characterReader(text: string) {
  return {
    length: text.length,
    at: (offset: number) => codePointAt(text, offset),
    next: (offset: number) => nextOffset(text, offset),
    previous: (offset: number) => previousOffset(text, offset),
  };
}

export const isSegmentBoundary = (
  { segmentation, negated }: NodeOf<'boundary'>,
  text: string,
  offset: number,
): boolean => isBoundary(segmentation, characterReader(text), offset) !== negated;

function matchGrapheme(text: string, offset: number): number {
  if (offset >= text.length) return -1;
  const reader = characterReader(text);
  do offset = nextOffset(text, offset);
  while (!isBoundary('gcb', reader, offset));
  return offset;
}

export function matchPrimitive({ node, set }: Instruction, cursor: Cursor): number {
  const { text, offset } = cursor;
  switch (node.kind) {
    case 'anchor':
      return isAtAnchor(node.anchor, cursor) ? offset : -1;
    case 'wordBoundary': {
      const followsWord = offset > 0 && hasMemberAt(set!, text, previousOffset(text, offset));
      return (followsWord === hasMemberAt(set!, text, offset)) === node.negated ? offset : -1;
    }
    case 'boundary':
      return isSegmentBoundary(node, text, offset) ? offset : -1;
    case 'folded':
      return matchFolded(node.steps, text, offset);
    case 'backreference':
      return matchBackreference(node, cursor);
    case 'lineBreak':
      return matchLineBreak(text, offset);
    case 'grapheme':
      return matchGrapheme(text, offset);
    default:
      throw new Error(`a ${node.kind} node is no primitive`);
  }
}
