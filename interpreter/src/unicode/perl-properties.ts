// The properties whose names start with `_Perl_`. They are perl's own, but its library uses them.
import { once } from '../os/once.ts';
import { foldGroups, multipleCharacterFolds } from './case.ts';
import { type CodePointSet, fromCodePoints, intersect, rangeSet, subtract, union } from './code-point-set.ts';
import { posixSet } from './posix.ts';
import { propertySet } from './tables.ts';

const setOf = (text: string): CodePointSet =>
  fromCodePoints(Array.from(text, (character) => character.codePointAt(0)!));
const identifierStart = (): CodePointSet => intersect(propertySet('xids'), posixSet('word'));
const identifierPart = (): CodePointSet => intersect(propertySet('xidc'), posixSet('word'));
const inLongFolds = (): CodePointSet => setOf([...multipleCharacterFolds().values()].join(''));

/** Those that take part in any fold. */
export const foldingCharacters = once(() => union(fromCodePoints(foldGroups().flat()), inLongFolds()));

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
  ['anyfolds', foldingCharacters],
  ['foldstomultichar', () => fromCodePoints([...multipleCharacterFolds().keys()])],
  ['isinmulticharfold', inLongFolds],
]);
