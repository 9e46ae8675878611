// What /i makes equal under each charset.
import { codePointAt, codePointsOf, countCharacters, fromCodePoint } from '../runtime/strings.ts';
import { charactersFoldingTo, foldGroups, mapCase } from '../unicode/case.ts';
import * as sets from '../unicode/code-point-set.ts';
import type { Charset, FoldSteps, LiteralNode } from './tree.ts';

const longestFold = 3;
const capitalSharpS = 0x1e9e;

/** It has no fold, except in a Turkish locale. */
export const dotlessI = 0x131;

/**
 * What a character folds to. Two texts match under /i if their folds are equal. Under `d` only ASCII has case;
 * under `aa` and `l` nothing folds across the edge of ASCII or of bytes.
 */
export function foldCharacter(codePoint: number, charset: Charset): string {
  const isCaseless = codePoint > 0x7f && (charset === 'd' || (charset === 'l' && codePoint <= 0xff));
  const folded = isCaseless ? undefined : mapCase('fold', codePoint);
  if (folded === undefined) return fromCodePoint(codePoint);
  const crossesEdge =
    charset === 'aa' ? /[\0-\x7f]/.test(folded) : charset === 'l' && /[\0-\xff]/.test(folded);
  if (codePoint <= 0x7f || !crossesEdge) return folded;
  // These still match their equivalents on their own side of the edge.
  if (folded === 'ss') return '\u017f\u017f';
  return folded === 'st' ? '\ufb06' : fromCodePoint(codePoint);
}

export const foldText = (text: string, charset: Charset): string =>
  codePointsOf(text)
    .map((code) => foldCharacter(code, charset))
    .join('');

/** The characters whose fold is `folded`. */
function unfold(folded: string, charset: Charset, ceiling: number): sets.CodePointSet {
  const key = folded === '\u017f\u017f' ? 'ss' : folded === '\ufb06' ? 'st' : folded;
  const candidates = [codePointAt(folded, 0), ...charactersFoldingTo(key, ceiling)];
  return sets.fromCodePoints(
    candidates.filter((code) => code <= ceiling && foldCharacter(code, charset) === folded),
  );
}

/** One step for each character of the text's fold. A character such as ß can also take several at once. */
export function foldStepsOf(text: string, charset: Charset, ceiling: number): FoldSteps {
  const characters = codePointsOf(foldText(text, charset)).map(fromCodePoint);
  return characters.map((character, index) => {
    const options = [{ set: unfold(character, charset, ceiling), length: 1 }];
    for (let length = 2; length <= longestFold && index + length <= characters.length; length++) {
      const set = unfold(characters.slice(index, index + length).join(''), charset, ceiling);
      if (set.length > 0) options.push({ set, length });
    }
    return options;
  });
}

export function addCaseVariants(
  members: sets.CodePointSet,
  charset: Charset,
  ceiling: number,
): sets.CodePointSet {
  const variants: number[] = [];
  const add = (member: number, group: readonly number[]): void => {
    const folded = foldCharacter(member, charset);
    variants.push(...group.filter((other) => foldCharacter(other, charset) === folded));
  };
  if (ceiling <= 0xff && sets.upTo(members, 0xff) === members) {
    for (let code = 0x41; code < 0xff; code++) if (sets.contains(members, code)) add(code, [code ^ 0x20]);
  } else {
    for (const group of foldGroups())
      for (const code of group) if (sets.contains(members, code)) add(code, group);
  }
  return sets.union(members, sets.fromCodePoints(variants));
}

/** What holds for a pattern as a whole. */
export interface PatternRules {
  readonly rules: Charset;
  /** perl holds it as UTF-8. */
  readonly isCharacters: boolean;
}

/** Whether the literal has a character that folds to several, which perl cannot write out while it compiles. */
export function isUnfolded(
  { text, modifiers: { charset } }: LiteralNode,
  { rules, isCharacters }: PatternRules,
): boolean {
  if (charset === 'l')
    return codePointsOf(text).some(
      (code) =>
        code !== capitalSharpS && countCharacters(mapCase('fold', code) ?? '') > 1 && foldsToBytes(code),
    );
  return text.includes('\xdf') && !isCharacters && (charset === 'aa' || (charset === 'd' && rules !== 'u'));
}

export const foldsToBytes = (codePoint: number): boolean =>
  /[\0-\xff]/.test(mapCase('fold', codePoint) ?? '');

/** Under /l, a literal of wide characters alone is folded once and for all, while compiling. */
export const isFoldedBeforehand = (text: string): boolean =>
  codePointsOf(text).every((each) => each > 0xff && !foldsToBytes(each) && each !== dotlessI);

/** Whether the set holds one wide character, or that in all its cases, which perl compiles as a literal. */
export function isOneWideLetter(set: sets.CodePointSet): boolean {
  if (!(set[0] > 0xff) || set.length > 6) return false;
  return (
    sets.soleMember(set) !== undefined ||
    sets.areEqual(addCaseVariants(sets.rangeSet(set[0]), 'u', Infinity), set)
  );
}

/** Whether the text's first character has cases on both sides of the edge of bytes, as k has the Kelvin sign. */
export function foldsAcrossBytes(text: string): boolean {
  const variants = addCaseVariants(sets.rangeSet(codePointAt(text, 0)), 'u', Infinity);
  return variants[0] <= 0xff && variants.at(-1)! > 0x100;
}
