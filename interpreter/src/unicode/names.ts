// Character names, aliases and named sequences, as \N{…} and charnames know them.
import { once } from '../os/once.ts';
import { contains } from './code-point-set.ts';
import { perlProperties } from './perl-properties.ts';
import { readTable } from './tables.ts';

// One line a name, as "\nNAME;HEX HEX…". Searching the text is quicker than building a map of it.
const nameList = once(() => readTable('names.txt'));
const looseNameList = once(() => loosen(nameList().replace(/(?<=;.*) /g, '.')));

interface DerivedNames {
  /** Ranges whose names are a prefix and the code point. */
  readonly numbered: readonly (readonly [prefix: string, first: number, last: number])[];
}
const derived = once(() => JSON.parse(readTable('derived-names.json')) as DerivedNames);

// U+1180 is the one name in which a medial hyphen matters.
const loosen = (names: string): string =>
  names.replace(/(?<=[A-Z\d])(?<!JUNGSEONG O(?=-E\b))-(?=[A-Z\d])|[ _]/g, '');

function search(list: string, name: string): string | undefined {
  const found = /[\n;]/.test(name) ? -1 : list.indexOf(`\n${name};`);
  if (found < 0) return undefined;
  const start = found + name.length + 2;
  const codes = list.slice(start, list.indexOf('\n', start)).split(/[ .]/);
  return String.fromCodePoint(...codes.map((hex) => parseInt(hex, 16)));
}

function searchNumbered(name: string, normalize: (name: string) => string): string | undefined {
  for (const [prefix, first, last] of derived().numbered) {
    const start = normalize(`${prefix}0`).slice(0, -1);
    const hex = name.startsWith(start) ? name.slice(start.length) : '';
    const codePoint = /^[\dA-F]{4,5}$/.test(hex) ? parseInt(hex, 16) : -1;
    if (codePoint >= first && codePoint <= last) return String.fromCodePoint(codePoint);
  }
  return undefined;
}

/** The text of the character or sequence with exactly this name or alias. */
function lookupFullName(name: string): string | undefined {
  return search(nameList(), name) ?? searchNumbered(name, (prefix) => prefix);
}

/** The same, ignoring case, spaces, underscores and medial hyphens. */
export function lookupLooseName(name: string): string | undefined {
  const loose = loosen(name.toUpperCase());
  return search(looseNameList(), loose) ?? searchNumbered(loose, loosen);
}

/** A letter of a script: `Sigma` is the capital and `sigma` the small one. */
function lookupLetter(script: string, letter: string): string | undefined {
  const size = /[A-Z]/.test(letter) ? 'CAPITAL' : 'SMALL';
  const [start, end] = [script.toUpperCase(), `LETTER ${letter.toUpperCase()}`];
  return search(nameList(), `${start} ${size} ${end}`) ?? search(nameList(), `${start} ${end}`);
}

/** What \N{name} is by default: a full name, or the short form `greek:alpha`. */
export function lookupCharacterName(name: string): string | undefined {
  const short = /^\s*([^:]+?)\s*:\s*(.+?)\s*$/.exec(name);
  return short ? lookupLetter(short[1], short[2]) : lookupFullName(name);
}

/** The texts of all listed names that `accepts`. */
export function textsOfNames(accepts: (name: string) => boolean): string[] {
  const names = nameList().match(/(?<=\n)[^;]+/g)!;
  return names.filter(accepts).map((name) => lookupFullName(name)!);
}

/** What is wrong with a character name that a program has made up, if anything. */
export function flawInAlias(name: string): string | undefined {
  const [first, later] = ['charnamebegin', 'charnamecontinue'].map((key) => perlProperties.get(key)!());
  const characters = [...name];
  const marked = (at: number): string =>
    `marked by <-- HERE in \\N{${characters.slice(0, at + 1).join('')}<-- HERE ${characters.slice(at + 1).join('')}}`;
  for (const [at, character] of characters.entries()) {
    if (!contains(at === 0 ? first : later, character.codePointAt(0)!))
      return `Invalid character in \\N{...}; ${marked(at)}`;
    if (character === ' ' && characters[at - 1] === ' ')
      return `charnames alias definitions may not contain a sequence of multiple spaces; ${marked(at)}`;
  }
  return undefined;
}
