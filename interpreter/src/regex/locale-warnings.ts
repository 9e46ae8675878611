// The warnings of /l under a locale that is not UTF-8. perl gives them each time that it looks at a wide
// character or follows a Unicode rule, so how often depends on the kind of node that does the looking.
import { currentOperation } from '../runtime/operations.ts';
import { codePointAt, codePointsOf, fromCodePoint, nextOffset } from '../runtime/strings.ts';
import { warnIf } from '../runtime/warnings.ts';
import { mapCase } from '../unicode/case.ts';
import * as sets from '../unicode/code-point-set.ts';
import { type CharacterSet, type Instruction, registersPerGroup } from './instructions.ts';
import { type Cursor, hasMemberAt } from './primitives.ts';
import { foldCharacter } from './specialize.ts';
import type { ClassNode, Watch } from './tree.ts';

const hexadecimal = (codePoint: number): string => codePoint.toString(16).toUpperCase();

function warnIfWide(codePoint: number): void {
  if (codePoint > 0xff)
    warnIf('locale', `Wide character (U+${hexadecimal(codePoint)}) in ${currentOperation()}`);
}

const foldsToBytes = (codePoint: number): boolean => /[\0-\xff]/.test(mapCase('fold', codePoint) ?? '');

function warnOfFolding(codePoint: number): void {
  if (codePoint <= 0xff || !foldsToBytes(codePoint)) return warnIfWide(codePoint);
  const escape = (each: number): string => `\\x{${hexadecimal(each)}}`;
  const folded = codePointsOf(foldCharacter(codePoint, 'l'));
  const operation = folded[0] === codePoint ? currentOperation() : 'fc';
  const outcome = `resolved to "${folded.map(escape).join('')}".`;
  warnIf('locale', `Can't do ${operation}("${escape(codePoint)}") on non-UTF-8 locale; ${outcome}`);
}

/** Compares as far as the first difference, and says whether there was none. */
function compareFolded(wanted: string, text: string, offset: number, isReference: boolean): boolean {
  const codePoints = codePointsOf(wanted);
  // A literal of wide characters alone is folded while compiling.
  const isFolded = !isReference && codePoints.every((each) => each > 0xff && !foldsToBytes(each));
  for (const codePoint of codePoints) {
    if (offset >= text.length) return false;
    const found = codePointAt(text, offset);
    const own = isReference ? codePoint : codePointAt(foldCharacter(codePoint, 'l'), 0);
    (isFolded ? [found] : isReference ? [own, found] : [found, own]).forEach(warnOfFolding);
    if (foldCharacter(found, 'l') !== foldCharacter(codePoint, 'l')) return false;
    offset = nextOffset(text, offset);
  }
  return true;
}

export function warnOfRule({ kind }: Watch): void {
  if (kind !== 'boundary' && kind !== 'extendedClass') return;
  const construct = kind === 'boundary' ? '\\b{} or \\B{}' : '(?[ ])';
  warnIf('locale', `Use of ${construct} for non-UTF-8 locale is wrong.  Assuming a UTF-8 locale`);
}

/** Gives the warnings for the characters at `offset`. False if a caseless text is not there. */
export function warnOfCharacters(watch: Watch, text: string, offset: number): boolean {
  if (watch.kind === 'caseless') return compareFolded(watch.text, text, offset, false);
  if ((watch.kind === 'text' || watch.kind === 'class') && offset < text.length)
    warnIfWide(codePointAt(text, offset));
  return true;
}

/** Whether a repeat of one character is run turn by turn, as it is if the character folds to several. */
export function looksAtEachTurn(watch: Watch, isLazy: boolean): boolean {
  if (watch.kind !== 'caseless') return isLazy;
  return codePointsOf(mapCase('fold', codePointAt(watch.text, 0)) ?? '').length > 1;
}

function warnOfRun(watch: Watch, set: CharacterSet, most: number, { text, offset }: Cursor): void {
  if (watch.kind === 'caseless') return;
  for (; most > 0; most--, offset = nextOffset(text, offset)) {
    warnOfCharacters(watch, text, offset);
    if (watch.kind !== 'class' || !hasMemberAt(set, text, offset)) return;
  }
}

/** Runs just before the node of `instruction`, which has a `set` if that node is repeated. */
export function warnOfLocale({ node, set, max }: Instruction, cursor: Cursor): void {
  const { text, offset, registers } = cursor;
  const watch = node.watch!;
  if (max > 0) warnOfRule(watch);
  if (set !== undefined) return warnOfRun(watch, set, max, cursor);
  if (node.kind !== 'backreference') return void warnOfCharacters(watch, text, offset);
  const first = node.groups.map((group) => group * registersPerGroup).find((at) => registers[at + 1] >= 0);
  if (first !== undefined)
    compareFolded(text.slice(registers[first], registers[first + 1]), text, offset, true);
}

/** Whether the members are ASCII, and all that there are with certain bits. */
function isMask(set: sets.CodePointSet): boolean {
  if (set.length === 0 || set.length % 2 === 1 || set.at(-1)! > 0x80) return false;
  const members = Array.from({ length: 0x80 }, (_, code) => code).filter((code) => sets.contains(set, code));
  const varying = members.reduce((bits, code) => bits | (code ^ members[0]), 0);
  return members.length === 2 ** varying.toString(2).replaceAll('0', '').length;
}

/** perl has special nodes, which know nothing of locales, for `\h`, `\v`, one range, and some ASCII sets. */
export function watchOfClass(node: ClassNode, set: sets.CodePointSet): Watch | undefined {
  const { members, named, properties, modifiers } = node;
  if (named.some(({ isFixed }) => !isFixed) || modifiers.foldCase) {
    const sole = named.length + properties.length === 0 && !node.negated && sets.soleMember(members);
    return typeof sole === 'number'
      ? { kind: 'caseless', text: fromCodePoint(sole) }
      : { kind: 'class', isNamed: named.some(({ isFixed }) => !isFixed) };
  }
  if (properties.some((property) => typeof property === 'function')) return { kind: 'class' };
  if (sets.soleMember(set) !== undefined) return { kind: 'text' };
  const isOneName = members.length === 0 && named.length + properties.length === 1;
  const isAscii = [set, sets.invert(set)].some((each) => each.length % 2 === 0 && each.at(-1)! <= 0x80);
  const isPlain = isOneName && (named.length === 1 || isAscii);
  return isPlain || set.length === 2 || isMask(set) || isMask(sets.invert(set))
    ? undefined
    : { kind: 'class' };
}
