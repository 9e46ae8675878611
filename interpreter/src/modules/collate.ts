// The XS half of Unicode::Collate. The default table is the allkeys.txt that is installed with the module.
import { existsSync, readFileSync } from 'node:fs';
import { once } from '../os/once.ts';
import { toBoolean, toBytes, toInteger, toText } from '../runtime/convert.ts';
import { toArray, toHash } from '../runtime/dereference.ts';
import { die, unsupported } from '../runtime/errors.ts';
import { memoized } from '../runtime/memoized.ts';
import { codePointsOf, fromCodePoint } from '../runtime/strings.ts';
import { mainStash } from '../runtime/symbols.ts';
import { isInterchangeable } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import { contains } from '../unicode/code-point-set.ts';
import { valueLookup } from '../unicode/properties.ts';
import { propertySet } from '../unicode/tables.ts';
import { hexadecimal } from './byte-strings.ts';
import type { Installer } from './registry.ts';

/** A collation element: whether it is variable, and its four weights. */
interface Element {
  readonly isVariable: boolean;
  readonly weights: number[];
}

const packWeights = (weights: number[]): string =>
  weights.map((weight) => String.fromCharCode(weight >> 8, weight & 0xff)).join('');
const unpackWeights = (bytes: string): number[] =>
  Array.from(
    { length: bytes.length >> 1 },
    (_, index) => (bytes.charCodeAt(2 * index) << 8) | bytes.charCodeAt(2 * index + 1),
  );
const packElement = (isVariable: boolean, weights: number[]): string =>
  (isVariable ? '\x01' : '\0') + packWeights([0, 1, 2, 3].map((level) => weights[level] ?? 0));
const unpackElement = (value: Value): Element => ({
  isVariable: toText(value)[0] !== '\0',
  weights: unpackWeights(toText(value).slice(1)),
});
const hexNumbers = (text: string): number[] =>
  (text.match(/[\da-f]+/gi) ?? []).map((digits) => parseInt(digits, 16));

/** `singles` has the elements of each character as the file spells them, and `others` the remaining lines. */
const defaultTable = once(() => {
  const name = 'Unicode/Collate/allkeys.txt';
  const path = mainStash
    .glob('INC')
    .array.values()
    .map((folder) => `${toBytes(folder)}/${name}`)
    .find((candidate) => existsSync(candidate));
  const table = { singles: new Map<number, string>(), others: [] as string[] };
  for (const [line, character, elements] of readFileSync(
    path ?? die(`Can't locate ${name} in @INC`),
    'latin1',
  ).matchAll(/^(?:([\dA-F]+) *; ([^#\n]*)|[\dA-F][^#\n]*|@version.*)/gm)) {
    if (character) table.singles.set(parseInt(character, 16), elements);
    else table.others.push(line.trim());
  }
  return table;
});

/** None for a character that is ignored altogether. */
const parseElements = memoized((spelling): readonly string[] => {
  const elements = spelling.match(/\[.*?\]/g) ?? [];
  const isIgnored = elements.every((element) => hexNumbers(element).every((weight) => weight === 0));
  return isIgnored ? [] : elements.map((element) => packElement(element[1] === '*', hexNumbers(element)));
});

function elementsOf(codePoint: Value): readonly string[] | undefined {
  const spelling = defaultTable().singles.get(toInteger(codePoint));
  return spelling === undefined ? undefined : parseElements(spelling);
}

/** The version of Unicode that goes with each revision of the algorithm. */
// prettier-ignore
const unicodeVersions: Record<number, number> = {
  8: 3.1, 9: 3.1, 11: 4, 14: 4.1, 16: 5, 18: 5.1, 20: 5.2, 22: 6, 24: 6.1, 26: 6.2, 28: 6.3, 30: 7, 32: 8, 34: 9, 36: 10, 38: 11,
  40: 12, 41: 12.1, 43: 13,
};
const ageOf = valueLookup('age');
const existsIn = (revision: number, codePoint: number): boolean =>
  parseFloat(ageOf(codePoint).replace('V', '').replace('_', '.')) <= unicodeVersions[revision];
const isIdeograph = (codePoint: number, revision: number): boolean =>
  contains(propertySet('uideo'), codePoint) && existsIn(revision, codePoint);

/** Tangut, Nushu and Khitan: their first primary weight, and their blocks. */
const derivedScripts = [
  { weight: 0xfb00, blocks: [0x17000, 0x18b00, 0x18d00, 0x18d90] },
  { weight: 0xfb01, blocks: [0x1b170, 0x1b300] },
  { weight: 0xfb02, blocks: [0x18b00, 0x18d00] },
];

/** The implicit weights of UTS #10, for a character that the table lacks. */
function derivedElements(codePoint: number, revision: number): string[] {
  const script = derivedScripts.find(
    ({ blocks }) => contains(blocks, codePoint) && existsIn(revision, codePoint),
  );
  const base = !isIdeograph(codePoint, revision)
    ? 0xfbc0
    : codePoint >= 0x4e00 && codePoint <= 0xffff
      ? 0xfb40
      : 0xfb80;
  const [first, second] = script
    ? [script.weight, codePoint - script.blocks[0]]
    : [base + (codePoint >> 15), codePoint & 0x7fff];
  return [
    packElement(false, [first & 0xffff, 0x20, 2, codePoint & 0xffff]),
    packElement(false, [second | 0x8000, 0, 0, codePoint & 0xffff]),
  ];
}

function weighVariable(object: Value, packed: Value): Value {
  const [treatment, revision] = ['variable', 'UCA_Version'].map((name) => toText(toHash(object).get(name)));
  const { isVariable, weights } = unpackElement(packed);
  const [primary, secondary, tertiary, last] = weights;
  if (treatment === 'non-ignorable' || (treatment === 'blanked' && !isVariable)) return packed;
  if (isVariable) return packElement(true, [0, 0, 0, treatment === 'blanked' ? last : primary]);
  const counts = treatment === 'shifted' && secondary + tertiary + (Number(revision) >= 36 ? 0 : primary) > 0;
  return packElement(false, [primary, secondary, tertiary, counts ? 0xffff : 0]);
}

/** Swaps the tertiary weights of the cases, or of the two kana. */
const upperFirst = (weight: number): number =>
  weight >= 8 && weight <= 12
    ? weight - 6
    : weight >= 2 && weight <= 6
      ? weight + 6
      : weight === 28 || weight === 29
        ? weight ^ 1
        : weight;
const katakanaFirst = (weight: number): number =>
  weight >= 15 && weight <= 19 ? weight - 2 : weight === 13 || weight === 14 ? weight + 5 : weight;

function sortKey(object: Value, elements: Value): string {
  const option = (name: string): Value => toHash(object).get(name);
  const levels: number[][] = [[], [], [], []];
  const dropsMarksOfVariables = toText(option('variable')) !== 'non-ignorable';
  const depth = toInteger(option('level'));
  let followsVariable = false;
  for (const { isVariable, weights } of toArray(elements).values().map(unpackElement)) {
    if (isVariable || weights[0] > 0) followsVariable = isVariable;
    else if (followsVariable && dropsMarksOfVariables) continue;
    weights.forEach((weight, level) => level < depth && weight > 0 && levels[level].push(weight));
  }
  if (toBoolean(option('upper_before_lower'))) levels[2] = levels[2].map(upperFirst);
  if (toBoolean(option('katakana_before_hiragana'))) levels[2] = levels[2].map(katakanaFirst);
  const backwards = toInteger(option('backwardsFlag') ?? 0);
  return levels
    .map((weights, level) => packWeights(backwards & (2 << level) ? weights.reverse() : weights))
    .join('\0\0');
}

function showKey(_object: Value, key: Value): string {
  let separators = 0;
  return `[${unpackWeights(toText(key))
    .map((weight) => (weight === 0 && separators++ < 4 ? '|' : hexadecimal(weight, 4).toUpperCase()))
    .join(' ')}]`;
}

const syllableType = valueLookup('hst');

export const installCollate: Installer = (module) => {
  for (const revision of Object.keys(unicodeVersions)
    .map(Number)
    .filter((number) => number > 8))
    module.sub(`_derivCE_${revision}`, ([codePoint]) => derivedElements(toInteger(codePoint), revision));
  module
    .sub('_derivCE_8', () => unsupported('revision 8 of the Unicode Collation Algorithm'))
    .sub('_fetch_rest', () => [...defaultTable().others])
    .sub('_fetch_simple', ([codePoint]) => elementsOf(codePoint)?.slice() ?? [])
    .sub('_exists_simple', ([codePoint]) => (elementsOf(codePoint)?.length ?? 0) > 0)
    .sub('_ignorable_simple', ([codePoint]) => elementsOf(codePoint)?.length === 0)
    .sub('_getHexArray', ([text]) => hexNumbers(toText(text)))
    .sub('_decompHangul', ([codePoint]) => codePointsOf(fromCodePoint(toInteger(codePoint)).normalize('NFD')))
    .sub('_isIllegal', ([codePoint]) => !isInterchangeable(toInteger(codePoint)))
    .sub('_isUIdeo', ([codePoint, revision]) => isIdeograph(toInteger(codePoint), toInteger(revision)))
    .sub('getHST', ([codePoint]) => syllableType(toInteger(codePoint)).replace('NA', ''))
    .checked('varCE', 'self, vce', weighVariable)
    .checked('mk_SortKey', 'self, buf', sortKey)
    .checked('visualizeSortKey', 'self, key', showKey);
};
