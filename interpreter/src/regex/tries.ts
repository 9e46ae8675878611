// perl makes one choice, a trie, of neighbouring alternatives that start with text. A trie leaves nothing for
// (*THEN) to come back to, and under /l it looks at the subject only once.
import { hasWideCharacters } from '../runtime/strings.ts';
import { encodeUtf8 } from '../runtime/utf8.ts';
import {
  alternationOf,
  emptyNode,
  flatSequence,
  isEmptyNode,
  type Node,
  type NodeOf,
  sequenceOf,
} from './tree.ts';

/** A branch's first node, and the rest. */
export function splitWord(branch: Node): { word: Node; tail: Node } {
  if (branch.kind !== 'sequence') return { word: branch, tail: emptyNode };
  const [word = emptyNode, ...rest] = branch.items;
  return { word, tail: sequenceOf(rest) };
}

/** The words of a trie of plain texts. */
export const wordsOf = ({ branches }: NodeOf<'alternation'>): string[] =>
  branches.map(splitWord).map(({ word }) => (word.kind === 'text' ? word.text : ''));

/** How many of perl's nodes the branches took, up to the first that has more than a word. */
function roomOf(branches: Node[], isUtf8: boolean): number {
  const words = wordsOf({ kind: 'alternation', branches });
  const firstTail = branches.findIndex((branch) => !isEmptyNode(splitWord(branch).tail));
  const sizes = words.map((word) => 2 + Math.ceil((isUtf8 ? encodeUtf8(word) : word).length / 4));
  return words.includes('')
    ? 0
    : sizes.slice(0, firstTail + 1 || undefined).reduce((sum, size) => sum + size);
}

/** With this much room, a trie keeps its first bytes in its own node: `TRIEC`. */
const roomForStarts = 10;

/** Only words of one kind share a trie. */
function kindOfWord(branch: Node): string | undefined {
  const { word } = splitWord(branch);
  if (word.kind === 'text') return word.watch ? 'locale' : 'exact';
  if (word.caseless === undefined || word.watch) return undefined;
  // What depends on the subject's rules is left out.
  return word.caseless.modifiers.charset === 'd' && /[\x80-\xff]|ss/i.test(word.caseless.text)
    ? undefined
    : 'caseless';
}

function commonPrefix(texts: string[]): string {
  let prefix = texts.some(hasWideCharacters) ? '' : texts[0];
  for (const text of texts) while (!text.startsWith(prefix)) prefix = prefix.slice(0, -1);
  return prefix;
}

function trieOf(branches: Node[], kind: string, hasRoom: (branches: Node[]) => boolean): Node {
  const watch = kind === 'locale' ? 'trie' : undefined;
  const trie = (choices: Node[]): Node => ({
    kind: 'alternation',
    branches: choices,
    isTrie: true,
    hasInlineStarts: hasRoom(choices),
    watch,
  });
  const texts = branches.map((branch) => (branch.kind === 'text' ? branch.text : ''));
  const prefix = commonPrefix(texts);
  if (prefix === '') return trie(branches);
  const rests = texts.map((text): Node =>
    text === prefix ? emptyNode : { kind: 'text', text: text.slice(prefix.length) },
  );
  const choice = rests.every(isEmptyNode) ? [] : [trie(rests)];
  return flatSequence([{ kind: 'text', text: prefix, watch: branches[0].watch }, ...choice]);
}

export function withTries(branches: Node[], isUtf8: boolean): Node {
  if (branches.every(isEmptyNode)) return emptyNode;
  const runs: { kind: string | undefined; branches: Node[] }[] = [];
  for (const branch of branches) {
    const [run, kind] = [runs.at(-1), kindOfWord(branch)];
    if (run?.kind !== undefined && (kind === run.kind || isEmptyNode(branch))) run.branches.push(branch);
    else runs.push({ kind, branches: [branch] });
  }
  // Among other branches, a trie needs one node to be a branch itself.
  const hasRoom = (choices: Node[]): boolean =>
    roomOf(choices, isUtf8) - Number(runs.length > 1) >= roomForStarts;
  return alternationOf(
    runs.map((run) => (run.branches.length > 1 ? trieOf(run.branches, run.kind!, hasRoom) : run.branches[0])),
  );
}
