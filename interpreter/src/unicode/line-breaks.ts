// Where a line may break (UAX #14, with its tailoring for numbers). Comments give rule numbers.
import { contains } from './code-point-set.ts';
import { valueLookup } from './properties.ts';
import { propertySet } from './tables.ts';
import { type CharacterReader, edge, oneOf, Walker } from './walker.ts';

const listedClass = valueLookup('lb');
const widthOf = valueLookup('ea');

function lineClass(codePoint: number): string {
  const name = listedClass(codePoint);
  if (name === 'SA') return contains(propertySet('gc', 'M'), codePoint) ? 'CM' : 'AL';
  return name === 'CJ' ? 'NS' : name === 'AI' || name === 'SG' || name === 'XX' ? 'AL' : name;
}

const isMandatory = oneOf('BK CR LF NL');
const isMark = oneOf('CM ZWJ');
const isSeparator = oneOf('SY IS');
const takesNoMark = oneOf(`BK CR LF NL SP ZW ${edge}`);

/** Pairs of classes that stay together. */
const joined = new RegExp(
  `^(?:${[
    '\\w+ (BA|HY|NS|IN)|BB \\w+|SY HL', // 21, 21b, 22
    '(AL|HL) (NU|PR|PO|AL|HL)|(NU|PR|PO|IS) (AL|HL)|PR (ID|EB|EM)|(ID|EB|EM) PO', // 23, 24, 28, 29
    '(PR|PO|OP|HY) NU', // 25
    'JL (JL|JV|H2|H3)|(JV|H2) (JV|JT)|(JT|H3) JT|(J[LVT]|H[23]) PO|PR (J[LVT]|H[23])', // 26, 27
    'EB EM', // 30b
  ].join('|')})$`,
);

/** Rules 9 and 10: marks take the class of their base. */
function baseBefore(behind: Walker): string {
  const nearest = behind.back();
  if (!isMark(nearest)) return nearest;
  const { offset } = behind;
  const base = behind.back(isMark);
  if (!takesNoMark(base)) return base;
  behind.offset = offset;
  return 'AL';
}

function continuesNumber(behind: Walker, before: string, after: string): boolean {
  const isAffix = after === 'PO' || after === 'PR';
  if (!isAffix && after !== 'NU') return false;
  let name = isAffix && (before === 'CL' || before === 'CP') ? baseBefore(behind) : before;
  while (isSeparator(name)) name = baseBefore(behind);
  return name === 'NU';
}

export function isLineBoundary(reader: CharacterReader, offset: number): boolean {
  const walker = (from = offset): Walker => new Walker(reader, from, lineClass);
  const [behind, ahead, previous] = [walker(), walker(), walker().back()];
  let after = ahead.forward();
  if (isMandatory(previous)) return previous !== 'CR' || after !== 'LF'; // 4, 5
  if (isMandatory(after) || after === 'SP' || after === 'ZW') return false; // 6, 7
  if (walker().back(oneOf('SP')) === 'ZW') return true; // 8
  if (previous === 'ZWJ' || (isMark(after) && previous !== 'SP')) return false; // 8a, 9
  if (isMark(after)) after = 'AL';
  const before = baseBefore(behind);
  const base = behind.offset;
  if (oneOf('WJ CL CP EX IS SY')(after) || before === 'WJ' || before === 'GL') return false; // 11-13
  if (after === 'GL' && !oneOf('SP BA HY')(before)) return false; // 12a
  let beforeSpaces = before;
  while (beforeSpaces === 'SP') beforeSpaces = baseBefore(behind);
  if (/^(OP \w+|QU OP|C[LP] NS|B2 B2)$/.test(`${beforeSpaces} ${after}`)) return false; // 14-17
  if (before === 'SP') return true;
  if (before === 'QU' || after === 'QU') return false;
  if (before === 'CB' || after === 'CB') return true;
  if (joined.test(`${before} ${after}`) || continuesNumber(walker(base), before, after)) return false;
  if (oneOf('HY BA')(before) && baseBefore(walker(base)) === 'HL') return false; // 21a
  if (oneOf('PR PO')(before) && after === 'OP' && ahead.forward(isMark) === 'NU') return false; // 25
  const joinsBracket = (name: string, at: number): boolean =>
    oneOf('AL HL NU')(name) && !oneOf('F W H')(widthOf(reader.at(at)));
  if ((after === 'OP' && joinsBracket(before, offset)) || (before === 'CP' && joinsBracket(after, base)))
    return false; // 30
  if (before === 'RI' && after === 'RI') return behind.countBack('RI', isMark) % 2 === 1;
  return (
    after !== 'EM' ||
    !contains(propertySet('extpict'), reader.at(base)) ||
    !contains(propertySet('gc', 'Cn'), reader.at(base))
  );
}
