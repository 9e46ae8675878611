// Finds what \p{…} names, by the loose matching rules of perluniprops.
import { once } from '../os/once.ts';
import {
  allCodePoints,
  type CodePointSet,
  flipsUpTo,
  lastUnicodeCodePoint,
  noCodePoints,
  rangeSet,
  union,
} from './code-point-set.ts';
import { perlProperties } from './perl-properties.ts';
import { type PosixClass, posixClasses, posixSet } from './posix.ts';
import { propertySet, propertyTable, type PropertyTable, readTable } from './tables.ts';

interface PropertyIndex {
  /** From each loose spelling of a property to its table. */
  readonly properties: Record<string, string>;
  readonly binary: readonly string[];
}

const index = once(() => JSON.parse(readTable('index.json')) as PropertyIndex);

export const looseName = (name: string): string => name.replace(/[\s_-]+/g, '').toLowerCase();

const synonyms = new Map([
  ['horizspace', 'blank'],
  ['vertspace', 'vertical'],
  ['spaceperl', 'space'],
  ['xperlspace', 'space'],
  ['perlspace', 'posixspace'],
  ['perlword', 'posixword'],
  ['title', 'lt'],
  ['titlecase', 'lt'],
  ['unicode', 'any'],
]);

function tableName(property: string): string | undefined {
  const { properties } = index();
  return [property, property.replace(/^is/, '')]
    .filter((name) => Object.hasOwn(properties, name))
    .map((name) => properties[name])[0];
}

export function findPropertyTable(property: string): PropertyTable | undefined {
  const name = tableName(looseName(property));
  return name === undefined ? undefined : propertyTable(name);
}

function findValue(property: string, value: string, foldCase: boolean): CodePointSet | undefined {
  const { names, sets } = propertyTable(property);
  const found = names.findIndex((spellings) => spellings.some((spelling) => looseName(spelling) === value));
  if (found < 0) return undefined;
  if (foldCase && property === 'gc' && /^L[lut]$/.test(names[found][0]))
    return names[found][0] === 'Lt' ? posixSet('cased') : propertySet('gc', 'LC');
  if (foldCase && (property === 'upper' || property === 'lower'))
    return propertySet('cased', names[found][0]);
  return sets[found];
}

function findPosix(name: string, foldCase: boolean): CodePointSet | undefined {
  const [, prefix, bare] = /^(x?posix|)(.*)$/s.exec(name)!;
  if (!posixClasses.includes(bare as PosixClass) || name === 'punct') return undefined;
  if (prefix && /^(ascii|cased|vertical)$/.test(bare)) return undefined;
  const caseless = foldCase && (bare === 'upper' || bare === 'lower');
  return posixSet(caseless ? 'cased' : (bare as PosixClass), prefix === 'posix' ? 0x7f : Infinity);
}

function findSingleForm(written: string, foldCase: boolean): CodePointSet | undefined {
  const name = synonyms.get(written) ?? written;
  if (name === 'all') return allCodePoints;
  if (name === 'any') return rangeSet(0, lastUnicodeCodePoint);
  if (name === 'assigned') return propertySet('posix', 'assigned');

  const posix = written === 'vertical' ? undefined : findPosix(name, foldCase);
  if (posix) return posix;
  const { properties, binary } = index();
  if (binary.includes(properties[name])) return findValue(properties[name], 'y', foldCase);
  return findValue('gc', name, foldCase) ?? findValue('scx', name, false) ?? findValue('blk', name, false);
}

function findNumericValue(written: string): CodePointSet | undefined {
  const digits = written.replace(/(?<=\d)_(?=\d)/g, '').trim();
  if (/^nan$/i.test(digits)) return propertySet('nv', 'NaN');
  if (!/^[-+]?\d+(\/\+?\d+|(\.\d*)?(e[-+]?\d+)?)$/i.test(digits)) return undefined;
  const valueOf = (text: string): number => text.split('/').reduce((a, b, at) => (at ? a / +b : +b), 0);
  const wanted = valueOf(digits);
  const { names, sets } = propertyTable('nv');
  const exact = names.findIndex(([name]) => valueOf(name) === wanted);
  if (exact >= 0 || digits.includes('/')) return sets[exact];
  // A decimal stands for a fraction that it equals to four significant digits.
  const rounded = wanted.toExponential(3);
  return sets[names.findIndex(([name]) => name.includes('/') && valueOf(name).toExponential(3) === rounded)];
}

function findCompoundForm(property: string, written: string, foldCase: boolean): CodePointSet | undefined {
  const isCumulative = /^(is)?(in|presentin)$/.test(property);
  const table = isCumulative ? 'age' : tableName(property);
  if (table === undefined) return undefined;
  if (table === 'nv') return findNumericValue(written);
  let value = looseName(casedLetterAlias(written));
  if (table === 'ccc' || table === 'age') value = value.replace(/^\+?0*(?=\d)/, '');
  if (table === 'age' && /^\d+$/.test(value)) value += '.0';
  const set = findValue(table, value, foldCase);
  if (!set || !isCumulative) return set;
  const { names, sets } = propertyTable('age');
  const found = sets.indexOf(set);
  return names[found][0] === 'NA' ? set : sets.slice(0, found + 1).reduce(union, noCodePoints);
}

const casedLetterAlias = (name: string): string => name.replace(/^\s*((?:is[\s_-]*)?)l\s*[&_]\s*$/i, '$1lc');

/** The code points of `Lu`, `IsGreek`, `Script=Han` and the like; undefined if there is no such property. */
export function findProperty(written: string, foldCase: boolean): CodePointSet | undefined {
  const compound = /^([^=:]*)[=:](.*)$/s.exec(written);
  if (compound) return findCompoundForm(looseName(compound[1]), compound[2], foldCase);
  if (/^_perl_/i.test(written)) return perlProperties.get(looseName(written.slice(6)))?.();
  const name = looseName(casedLetterAlias(written));
  const set = findSingleForm(name, foldCase);
  if (set) return set;
  if (name.startsWith('is')) return findSingleForm(name.slice(2), foldCase);
  return name.startsWith('in') ? findValue('blk', name.slice(2), false) : undefined;
}

/** Gives a function from a code point to the short name of its value. Values must not overlap. */
export function valueLookup(property: string): (codePoint: number) => string {
  const runs = once(() => {
    const { names, sets } = propertyTable(property);
    const all = sets.flatMap((set, value) =>
      set.filter((_, at) => at % 2 === 0).map((start) => ({ start, name: names[value][0] })),
    );
    all.sort((left, right) => left.start - right.start);
    return { starts: all.map(({ start }) => start), names: all.map(({ name }) => name) };
  });
  return (codePoint) => runs().names[flipsUpTo(runs().starts, codePoint) - 1];
}
