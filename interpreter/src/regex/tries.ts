// perl makes one choice, a trie, of neighbouring alternatives that start with text. A trie leaves nothing for
// (*THEN) to come back to, and under /l it looks at the subject only once.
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

/** Whether the branches took enough room for the trie to keep its first bytes in its own node: `TRIEC`. */
export function hasInlineStarts(trie: NodeOf<'alternation'>): boolean {
  const words = wordsOf(trie);
  const firstTail = trie.branches.findIndex((branch) => !isEmptyNode(splitWord(branch).tail));
  const isWide = /[^\0-\xff]/.test(words.join(''));
  const sizes = words.map((word) => 2 + Math.ceil((isWide ? encodeUtf8(word) : word).length / 4));
  return (
    !words.includes('') && sizes.slice(0, firstTail + 1 || undefined).reduce((sum, size) => sum + size) >= 10
  );
}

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
  let prefix = texts.some((text) => /[^\0-\xff]/.test(text)) ? '' : texts[0];
  for (const text of texts) while (!text.startsWith(prefix)) prefix = prefix.slice(0, -1);
  return prefix;
}

function trieOf(branches: Node[], kind: string): Node {
  const watch = kind === 'locale' ? 'trie' : undefined;
  const texts = branches.map((branch) => (branch.kind === 'text' ? branch.text : ''));
  const prefix = commonPrefix(texts);
  if (prefix === '') return { kind: 'alternation', branches, isTrie: true, watch };
  const rests = texts.map((text): Node =>
    text === prefix ? emptyNode : { kind: 'text', text: text.slice(prefix.length) },
  );
  const choice: Node[] = rests.every(isEmptyNode)
    ? []
    : [{ kind: 'alternation', branches: rests, isTrie: true, watch }];
  return flatSequence([{ kind: 'text', text: prefix, watch: branches[0].watch }, ...choice]);
}

export function withTries(branches: Node[]): Node {
  const runs: { kind: string | undefined; branches: Node[] }[] = [];
  for (const branch of branches) {
    const [run, kind] = [runs.at(-1), kindOfWord(branch)];
    if (run?.kind !== undefined && (kind === run.kind || isEmptyNode(branch))) run.branches.push(branch);
    else runs.push({ kind, branches: [branch] });
  }
  return alternationOf(
    runs.map((run) => (run.branches.length > 1 ? trieOf(run.branches, run.kind!) : run.branches[0])),
  );
}
