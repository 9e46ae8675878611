// The XS half of Unicode::Normalize.
//
// Normal forms never change for a character once it is assigned. So Node's newer tables serve for the
// characters of Unicode 14, and all others are left as they are.
import { toBoolean, toInteger, toText } from '../runtime/convert.ts';
import { CharacterString, codePointsOf, fromCodePoint, hasWideCharacters } from '../runtime/strings.ts';
import { type Value } from '../runtime/value.ts';
import { contains } from '../unicode/code-point-set.ts';
import { valueLookup } from '../unicode/properties.ts';
import { propertySet } from '../unicode/tables.ts';
import { NativePackage, type Installer } from './registry.ts';

type Form = 'NFC' | 'NFD' | 'NFKC' | 'NFKD';

const combiningClassName = valueLookup('ccc');
const combiningClass = (codePoint: number): number =>
  codePoint < 0x300 ? 0 : Number(combiningClassName(codePoint));
const has = (property: string, value: string, codePoint: number): boolean =>
  contains(propertySet(property, value), codePoint);
const isKnown = (codePoint: number): boolean =>
  codePoint < 0x378 ||
  (codePoint <= 0x10ffff && !has('age', 'NA', codePoint) && (codePoint & 0x1ff800) !== 0xd800);

const textFrom = (codePoints: number[]): string => codePoints.map(fromCodePoint).join('');
const codePointsIn = (value: Value): number[] => codePointsOf(toText(value));
const characters = (codePoints: number[]): Value => new CharacterString(textFrom(codePoints));

function normalize(text: string, form: Form): string {
  if (!hasWideCharacters(text)) return text.normalize(form);
  let [output, run] = ['', ''];
  for (const codePoint of codePointsOf(text)) {
    if (isKnown(codePoint)) run += fromCodePoint(codePoint);
    else [output, run] = [output + run.normalize(form) + fromCodePoint(codePoint), ''];
  }
  return output + run.normalize(form);
}

const decomposition = (codePoint: number, form: Form): number[] =>
  codePointsOf(normalize(fromCodePoint(codePoint), form));

function reorder(codePoints: number[]): number[] {
  for (let index = 1; index < codePoints.length; index++) {
    const mark = codePoints[index];
    let place = index;
    for (
      ;
      place > 0 && combiningClass(mark) > 0 && combiningClass(codePoints[place - 1]) > combiningClass(mark);
      place--
    )
      codePoints[place] = codePoints[place - 1];
    codePoints[place] = mark;
  }
  return codePoints;
}

function composite(first: number, second: number): number | undefined {
  const [only, ...others] = codePointsOf(normalize(textFrom([first, second]), 'NFC'));
  return others.length === 0 ? only : undefined;
}

/** With `isContiguous`, a mark joins its starter only if nothing lies between them. */
function compose(codePoints: number[], isContiguous: boolean): number[] {
  const output: number[] = [];
  let starter = -1;
  for (const codePoint of codePoints) {
    const isAdjacent = starter === output.length - 1;
    const canJoin =
      starter >= 0 &&
      (isAdjacent || (!isContiguous && combiningClass(output.at(-1)!) < combiningClass(codePoint)));
    const joined = canJoin ? composite(output[starter], codePoint) : undefined;
    if (joined !== undefined) output[starter] = joined;
    else if (output.push(codePoint) && combiningClass(codePoint) === 0) starter = output.length - 1;
  }
  return output;
}

/** Whether the marks are in order, where `parts` says what each character counts as. */
function isOrdered(codePoints: number[], parts: (codePoint: number) => number[]): boolean {
  return codePoints.every((codePoint, index) => {
    const leading = combiningClass(parts(codePoint)[0]);
    return index === 0 || leading === 0 || combiningClass(parts(codePoints[index - 1]).at(-1)!) <= leading;
  });
}

/** Undef means "maybe". */
function quickCheck(codePoints: number[], form: Form, parts = (codePoint: number) => [codePoint]): Value {
  const property = `${form.toLowerCase()}qc`;
  if (!isOrdered(codePoints, parts) || codePoints.some((codePoint) => has(property, 'N', codePoint)))
    return false;
  return codePoints.every((codePoint) => has(property, 'Y', codePoint)) || undefined;
}

const canonicalParts = (codePoint: number): number[] => decomposition(codePoint, 'NFD');

function defineCharacterFunctions(module: NativePackage): void {
  const decomposed = (form: Form) => (codePoint: number) => {
    const parts = decomposition(codePoint, form);
    return parts.length === 1 && parts[0] === codePoint ? undefined : characters(parts);
  };
  const isOtherExclusion = (codePoint: number) => has('compex', 'Y', codePoint) && !has('ce', 'Y', codePoint);
  const isNonStarterDecomposition = (codePoint: number) =>
    isOtherExclusion(codePoint) &&
    canonicalParts(codePoint).length > 1 &&
    combiningClass(canonicalParts(codePoint)[0]) > 0;
  const functions: Record<string, (codePoint: number) => Value> = {
    getCombinClass: combiningClass,
    getCanon: decomposed('NFD'),
    getCompat: decomposed('NFKD'),
    isNonStDecomp: isNonStarterDecomposition,
    isSingleton: (codePoint) => isOtherExclusion(codePoint) && !isNonStarterDecomposition(codePoint),
  };
  // prettier-ignore
  const properties = {
    isExclusion: ['ce', 'Y'], isComp_Ex: ['compex', 'Y'], isComp2nd: ['nfcqc', 'M'], isNFC_MAYBE: ['nfcqc', 'M'],
    isNFKC_MAYBE: ['nfkcqc', 'M'], isNFC_NO: ['nfcqc', 'N'], isNFD_NO: ['nfdqc', 'N'], isNFKC_NO: ['nfkcqc', 'N'],
    isNFKD_NO: ['nfkdqc', 'N'],
  };
  for (const [name, [property, value]] of Object.entries(properties))
    functions[name] = (codePoint) => has(property, value, codePoint);
  for (const [name, run] of Object.entries(functions))
    module.checked(name, 'uv', (value) => run(toInteger(value)), '$');
  module.checked(
    'getComposite',
    'uv, uv2',
    (first, second) => composite(toInteger(first), toInteger(second)),
    '$$',
  );
}

function splitOnLastStarter(value: Value): Value[] {
  const codePoints = codePointsIn(value);
  const start = Math.max(
    codePoints.findLastIndex((codePoint) => combiningClass(codePoint) === 0),
    0,
  );
  return [characters(codePoints.slice(0, start)), characters(codePoints.slice(start))];
}

export const installNormalize: Installer = (module) => {
  const onString = (name: string, run: (codePoints: number[]) => Value) =>
    module.checked(name, 'src', (value) => run(codePointsIn(value)), '$');
  for (const form of ['NFC', 'NFD', 'NFKC', 'NFKD'] as const) {
    module.checked(form, 'src', (value) => new CharacterString(normalize(toText(value), form)), '$');
    onString(`check${form}`, (codePoints) => quickCheck(codePoints, form));
  }
  onString('FCC', (codePoints) => characters(compose(reorder(codePoints.flatMap(canonicalParts)), true)));
  onString('checkFCD', (codePoints) => isOrdered(codePoints, canonicalParts));
  onString('checkFCC', (codePoints) => quickCheck(codePoints, 'NFC', canonicalParts));
  onString('reorder', (codePoints) => characters(reorder(codePoints)));
  onString('compose', (codePoints) => characters(compose(codePoints, false)));
  onString('composeContiguous', (codePoints) => characters(compose(codePoints, true)));
  module.checked('splitOnLastStarter', 'src', splitOnLastStarter);
  module.checked(
    'decompose',
    'src, compat=&PL_sv_no',
    (value, isCompatible) =>
      characters(
        codePointsIn(value).flatMap((codePoint) =>
          decomposition(codePoint, toBoolean(isCompatible) ? 'NFKD' : 'NFD'),
        ),
      ),
    '$;$',
  );
  defineCharacterFunctions(module);
};
