// The warnings of /l under a locale that is not UTF-8. perl gives them each time that it looks at a wide
// character or follows a Unicode rule, so how often depends on the kind of node that does the looking.
// A property warns of a code point beyond Unicode in the same way.
import { upperHex } from '../runtime/numbers.ts';
import { currentOperation } from '../runtime/operations.ts';
import { codePointAt, codePointsOf, countCharacters, nextOffset } from '../runtime/strings.ts';
import { encodeUtf8 } from '../runtime/utf8.ts';
import { warnByDefault, warnIf } from '../runtime/warnings.ts';
import { lastUnicodeCodePoint } from '../unicode/code-point-set.ts';
import { foldCharacter, foldsToBytes, foldText, isFoldedBeforehand } from './folding.ts';
import type { CharacterSet, Instruction } from './instructions.ts';
import { type Cursor, hasMemberAt, referencedText } from './primitives.ts';
import { isEmptyNode, type Node, type NodeOf } from './tree.ts';
import { splitWord, wordsOf } from './tries.ts';

export function warnIfWide(codePoint: number): void {
  if (codePoint > 0xff)
    warnIf('locale', `Wide character (U+${upperHex(codePoint)}) in ${currentOperation()}`);
}

function warnIfBeyondUnicode(codePoint: number): void {
  if (codePoint <= lastUnicodeCodePoint) return;
  const matched = `Matched non-Unicode code point 0x${upperHex(codePoint)}`;
  warnByDefault('non_unicode', `${matched} against Unicode property; may not be portable`);
}

function warnOfFolding(codePoint: number): void {
  if (codePoint <= 0xff || !foldsToBytes(codePoint)) return warnIfWide(codePoint);
  const escape = (each: number): string => `\\x{${upperHex(each)}}`;
  const folded = codePointsOf(foldCharacter(codePoint, 'l'));
  const operation = folded[0] === codePoint ? currentOperation() : 'fc';
  const outcome = `resolved to "${folded.map(escape).join('')}".`;
  warnIf('locale', `Can't do ${operation}("${escape(codePoint)}") on non-UTF-8 locale; ${outcome}`);
}

/** Folds a text a character at a time, as it is asked for. */
function* foldedCharacters(text: string, offset: number, warns: boolean): Generator<number, undefined> {
  for (; offset < text.length; offset = nextOffset(text, offset)) {
    if (warns) warnOfFolding(codePointAt(text, offset));
    yield* codePointsOf(foldCharacter(codePointAt(text, offset), 'l'));
  }
}

/** perl compares as far as the first difference. */
function warnOfComparing(wanted: string, text: string, offset: number, isReference: boolean): void {
  const own = foldedCharacters(wanted, 0, isReference || !isFoldedBeforehand(wanted));
  const found = foldedCharacters(text, offset, true);
  const [first, second] = isReference ? [own, found] : [found, own];
  const length = Math.min(
    ...[wanted, text.slice(offset, offset + 4 * wanted.length)].map((each) =>
      countCharacters(foldText(each, 'l')),
    ),
  );
  for (let count = 0; count < length && first.next().value === second.next().value;) count++;
}

export function warnOfRule({ watch }: Node): void {
  if (watch !== 'boundary' && watch !== 'extendedClass') return;
  const construct = watch === 'boundary' ? '\\b{} or \\B{}' : '(?[ ])';
  warnIf('locale', `Use of ${construct} for non-UTF-8 locale is wrong.  Assuming a UTF-8 locale`);
}

/** Whether a trie reads on at this character, which it judges by its first byte in UTF-8. */
export function mayStartWord(words: string[], character: string): boolean {
  const [byte] = encodeUtf8(character);
  return words.some((word) => word[0] === byte || encodeUtf8(word)[0] === byte);
}

/** A trie warns of the first character, and then of each that it reads. */
function warnOfTrie(trie: NodeOf<'alternation'>, text: string, start: number): void {
  const words = wordsOf(trie);
  const readsAnyway =
    words.includes('') && trie.branches.some((branch) => !isEmptyNode(splitWord(branch).tail));
  const mayStart = mayStartWord(words, text.slice(start, nextOffset(text, start)));
  if (mayStart || !trie.hasInlineStarts) warnIfWide(codePointAt(text, start));
  if (!mayStart && !readsAnyway) return;
  for (let offset = start; offset < text.length; offset = nextOffset(text, offset)) {
    const read = text.slice(start, offset);
    if (!words.some((word) => word !== read && word.startsWith(read))) return;
    warnIfWide(codePointAt(text, offset));
  }
}

/** Gives the warnings for the characters at `offset`. */
export function warnOfCharacters(node: Node, text: string, offset: number): void {
  const { watch, caseless } = node;
  if (offset >= text.length || watch === 'boundary' || watch === 'wordBoundary' || watch === 'extendedClass')
    return;
  if (caseless) return warnOfComparing(foldText(caseless.text, 'l'), text, offset, false);
  if (node.kind === 'alternation') warnOfTrie(node, text, offset);
  else (watch === 'property' ? warnIfBeyondUnicode : warnIfWide)(codePointAt(text, offset));
}

/** Gives the warnings for taking up to `most` turns of one character, which is `node` and matches `set`. */
export function warnOfRun(node: Node, set: CharacterSet, most: number, { text, offset }: Cursor): void {
  warnOfRule(node);
  if (node.watch === 'text') return warnOfCharacters(node, text, offset);
  for (; most > 0 && node.watch !== 'caseless'; most--, offset = nextOffset(text, offset)) {
    warnOfCharacters(node, text, offset);
    if (!hasMemberAt(set, text, offset)) return;
  }
}

/** Runs just before the node of `instruction`, which has a `set` if that node is repeated. */
export function warnOfLocale({ node, set, max }: Instruction, cursor: Cursor): void {
  const { text, offset } = cursor;
  if (set !== undefined) return warnOfRun(node, set, max, cursor);
  warnOfRule(node);
  if (node.kind !== 'backreference') return warnOfCharacters(node, text, offset);
  const wanted = referencedText(node.groups, cursor);
  if (wanted !== undefined) warnOfComparing(wanted, text, offset, true);
}
