// Looks for a pattern's start class as perl does, in a way of its own for each kind of node.
import { codePointAt, countCharacters, nextOffset, previousOffset } from '../runtime/strings.ts';
import { encodeUtf8 } from '../runtime/utf8.ts';
import { contains } from '../unicode/code-point-set.ts';
import { beginningOf } from './analysis.ts';
import type { Backtracker } from './backtracker.ts';
import { foldText } from './folding.ts';
import { mayStartWord, warnIfWide, warnOfCharacters, warnOfRule } from './locale-warnings.ts';
import { isSegmentBoundary, isWordAt } from './primitives.ts';
import type { Node, NodeOf } from './tree.ts';
import { splitWord, wordsOf } from './tries.ts';

/** How many characters perl holds for a caseless text. */
export const storedLength = ({ watch, caseless }: Node): number =>
  countCharacters(watch ? foldText(caseless!.text, 'l') : caseless!.text);

/** Offers each place at which the class matches to `accept`, until that takes one. */
export class ClassSearch {
  private readonly text: string;

  constructor(
    private readonly engine: Backtracker,
    private readonly isCharacters: boolean,
    /** The search takes this for the end of the text. */
    private readonly end: number,
    private readonly accept: (start: number) => boolean,
  ) {
    this.text = engine.text;
  }

  find(node: Node, start: number, skipsRuns: boolean): boolean {
    warnOfRule(node);
    if (node.kind === 'boundary') return this.findBoundary(node, start);
    if (node.kind === 'wordBoundary') return this.findWordBoundary(node, start);
    if (node.kind === 'alternation') return this.findWord(node, start);
    return node.caseless ? this.findCaseless(node, start) : this.findMember(node, start, skipsRuns);
  }

  private findMember(node: Node, start: number, skipsRuns: boolean): boolean {
    for (let isInRun = false; start < this.end; start = this.engine.startAfter(start)) {
      if (node.watch) warnOfCharacters(node, this.text, start);
      const matches = isWordAt(node, this.text, start);
      if (matches && !isInRun && this.accept(start)) return true;
      isInRun = matches && skipsRuns;
    }
    return false;
  }

  private findCaseless(node: Node, start: number): boolean {
    const text = this.text.slice(0, this.end);
    const longestFold = this.isCharacters ? 3 : 2;
    let last = this.engine.before(this.end, Math.ceil(storedLength(node) / longestFold));
    // In a character string, the first place is tried even if too little is left.
    if (this.isCharacters) last = Math.max(start, last);
    for (; start <= last; start = this.engine.startAfter(start)) {
      if (node.watch) warnOfCharacters(node, text, start);
      if (isWordAt(node, text, start) && this.accept(start)) return true;
    }
    return false;
  }

  /** Both ends are offered unseen, but a text of one character has only its start. */
  private findBoundary(node: NodeOf<'boundary'>, start: number): boolean {
    const { text, end } = this;
    if (start === 0) {
      if (this.accept(0)) return true;
      if ((start = this.engine.startAfter(0)) >= text.length) return false;
    }
    // In a character string under /l, perl looks for `\B{…}` when it should look for `\b{…}`.
    const sought = node.watch && this.isCharacters ? { ...node, negated: true } : node;
    for (; start < end; start = this.engine.startAfter(start))
      if (isSegmentBoundary(sought, text, start) && this.accept(start)) return true;
    return start <= Math.max(end, nextOffset(text, 0)) && this.accept(start);
  }

  /** What came before is carried along, even when a verb skips ahead. */
  private findWordBoundary({ word, negated }: NodeOf<'wordBoundary'>, start: number): boolean {
    const { text, end } = this;
    const { set } = beginningOf(word);
    const isWord = (at: number): boolean => at < end && contains(set, codePointAt(text, at));
    let followsWord = start > 0 && isWord(previousOffset(text, start));
    while (start <= end) {
      const startsWord = isWord(start);
      if ((startsWord !== followsWord) !== negated && this.accept(start)) return true;
      followsWord = startsWord;
      start =
        this.isCharacters && start < end
          ? Math.min(this.engine.startAfter(start), text.length)
          : this.engine.startAfter(start);
    }
    return false;
  }

  private findWord(trie: NodeOf<'alternation'>, start: number): boolean {
    const words = trie.branches.map((branch) => splitWord(branch).word);
    for (; start < this.end; start = this.engine.startAfter(start)) {
      if (trie.watch) this.warnOfScan(wordsOf(trie), start);
      while (start < this.end && !words.some((word) => isWordAt(word, this.text, start))) start++;
      if (start < this.end && this.accept(start)) return true;
    }
    return false;
  }

  /** perl passes what can start no word, and reads on until it has seen a word and is in the middle of no other. */
  private warnOfScan(words: string[], start: number): void {
    const { text } = this;
    // perl compares the characters of the shortest word with the bytes that are left.
    const shortest = Math.min(...words.map(countCharacters));
    let [read, hasWord] = ['', false];
    for (let offset = start; offset < this.end; offset = nextOffset(text, offset)) {
      const character = text.slice(offset, nextOffset(text, offset));
      if (
        read === '' &&
        encodeUtf8(text.slice(offset, Math.min(this.end, offset + shortest))).length < shortest
      )
        return;
      if (read === '' && !mayStartWord(words, character)) continue;
      warnIfWide(codePointAt(text, offset));
      if (read !== '' && !words.some((word) => word !== read && word.startsWith(read))) return;
      const isPrefix = (): boolean => words.some((word) => word.startsWith(read));
      read += character;
      while (!isPrefix()) read = read.slice(nextOffset(read, 0));
      if (hasWord && read === '') return;
      hasWord ||= words.some((word) => read.endsWith(word));
    }
  }
}
