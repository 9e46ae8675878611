// The properties whose names start with `_Perl_`. They are perl's own, but its library uses them.
import { foldGroups, multipleCharacterFolds } from './case.ts';
import {
  type CodePointSet,
  contains,
  fromCodePoints,
  intersect,
  rangeSet,
  subtract,
  union,
} from './code-point-set.ts';
import { posixSet } from './posix.ts';
import { once, propertySet } from './tables.ts';

const codePointsOf = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0)!);

const setOf = (text: string): CodePointSet => fromCodePoints(codePointsOf(text));
const identifierStart = (): CodePointSet => intersect(propertySet('xids'), posixSet('word'));
const identifierPart = (): CodePointSet => intersect(propertySet('xidc'), posixSet('word'));
const inLongFolds = (): CodePointSet => setOf([...multipleCharacterFolds().values()].join(''));

/** What `quotemeta` escapes beyond ASCII. */
export const quotedCharacters = once(() =>
  ['patsyn', 'patws', 'wspace', 'di'].map((name) => propertySet(name)).reduce(union, propertySet('gc', 'Cc')),
);

/** By their loose names, without the prefix. */
export const perlProperties = new Map<string, () => CodePointSet>([
  ['idstart', () => union(identifierStart(), rangeSet(0x5f))],
  ['idcont', identifierPart],
  ['charnamebegin', () => intersect(identifierStart(), posixSet('alpha'))],
  ['charnamecontinue', () => union(identifierPart(), setOf(' ()-'))],
  ['quotemeta', () => union(quotedCharacters(), subtract(posixSet('ascii'), posixSet('word')))],
  ['patws', () => propertySet('patws')],
  ['nchar', () => propertySet('nchar')],
  ['surrogate', () => propertySet('gc', 'Cs')],
  ['anyfolds', () => union(fromCodePoints(foldGroups().flat()), inLongFolds())],
  ['foldstomultichar', () => fromCodePoints([...multipleCharacterFolds().keys()])],
  ['isinmulticharfold', inLongFolds],
]);

/** What is wrong with a character name that a program has made up, if anything. */
export function flawInAlias(name: string): string | undefined {
  const [first, later] = ['charnamebegin', 'charnamecontinue'].map((key) => perlProperties.get(key)!());
  const characters = [...name];
  const marked = (at: number): string =>
    `marked by <-- HERE in \\N{${characters.slice(0, at + 1).join('')}<-- HERE ${characters.slice(at + 1).join('')}}`;
  for (const [at, character] of characters.entries()) {
    if (!contains(at === 0 ? first : later, codePointsOf(character)[0]))
      return `Invalid character in \\N{...}; ${marked(at)}`;
    if (character === ' ' && characters[at - 1] === ' ')
      return `charnames alias definitions may not contain a sequence of multiple spaces; ${marked(at)}`;
  }
  return undefined;
}
