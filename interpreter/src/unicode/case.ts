// Unicode's full case mappings and case folding, one character at a time.
import { once } from '../os/once.ts';
import { readTable } from './tables.ts';

export type CaseMapping = 'lower' | 'upper' | 'title' | 'fold';

const mappings = once(() => {
  const lists = JSON.parse(readTable('case.json')) as Record<CaseMapping, [number, string][]>;
  const { lower, upper, title, fold } = lists;
  return { lower: new Map(lower), upper: new Map(upper), title: new Map(title), fold: new Map(fold) };
});

const microSign = 0xb5;
const sharpS = 0xdf;

const isLatin1Capital = (code: number): boolean =>
  (code >= 0x41 && code <= 0x5a) || (code >= 0xc0 && code <= 0xde && code !== 0xd7);

/** What a character maps to, or undefined if it maps to itself. */
export function mapCase(mapping: CaseMapping, codePoint: number): string | undefined {
  const needsNoTable = mapping === 'lower' || (mapping === 'fold' && codePoint !== microSign);
  if (codePoint > 0xff || !needsNoTable) return mappings()[mapping].get(codePoint);
  if (codePoint === sharpS && mapping === 'fold') return 'ss';
  return isLatin1Capital(codePoint) ? String.fromCharCode(codePoint + 32) : undefined;
}

const foldSources = once(() => {
  const sources = new Map<string, number[]>();
  for (const [codePoint, folded] of mappings().fold)
    sources.set(folded, [...(sources.get(folded) ?? []), codePoint]);
  return sources;
});

/** The characters up to `ceiling` that fold to `folded`, other than `folded` itself. */
export function charactersFoldingTo(folded: string, ceiling: number): readonly number[] {
  if (ceiling > 0xff) return foldSources().get(folded) ?? [];
  if (folded === 'ss') return [sharpS];
  if (folded === '\u03bc') return [microSign];
  const capital = folded.charCodeAt(0) - 32;
  return folded.length === 1 && isLatin1Capital(capital) ? [capital] : [];
}

/** Every group of characters that share a fold. */
export const foldGroups = once((): readonly (readonly number[])[] =>
  [...foldSources()].map(([folded, sources]) =>
    [...folded].length === 1 ? [folded.codePointAt(0)!, ...sources] : sources,
  ),
);

/** The characters that fold to more than one, with their folds. */
export const multipleCharacterFolds = (): Map<number, string> =>
  new Map([...mappings().fold].filter(([, folded]) => [...folded].length > 1));
