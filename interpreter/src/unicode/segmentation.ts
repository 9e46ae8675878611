// Boundaries between graphemes, words and sentences (UAX #29), as perl tailors them. Comments give rule numbers.
import { contains } from './code-point-set.ts';
import { isLineBoundary } from './line-breaks.ts';
import { posixSet } from './posix.ts';
import { valueLookup } from './properties.ts';
import { propertySet } from './tables.ts';
import { type CharacterReader, edge, oneOf, Walker } from './walker.ts';

const isPictograph = (codePoint: number): boolean => contains(propertySet('extpict'), codePoint);

const graphemeClass = valueLookup('gcb');
const isControl = oneOf('CN CR LF');

function isGraphemeBoundary(reader: CharacterReader, offset: number): boolean {
  const behind = new Walker(reader, offset, graphemeClass);
  const [before, after] = [behind.back(), graphemeClass(reader.at(offset))];
  if (before === 'CR' && after === 'LF') return false;
  if (isControl(before) || isControl(after)) return true;
  if (/^(L (L|V|LV|LVT)|L?V [VT]|(LV)?T T|\w+ (EX|ZWJ|SM)|PP \w+)$/.test(`${before} ${after}`)) return false; // 6-9b
  if (before === 'ZWJ' && isPictograph(reader.at(offset))) {
    return behind.back(oneOf('EX')) === edge || !isPictograph(reader.at(behind.offset)); // 11
  }
  return before !== 'RI' || after !== 'RI' || behind.countBack('RI') % 2 === 1; // 12, 13
}

const wordClass = valueLookup('wb');
const isWordFiller = oneOf('Extend FO ZWJ');
const isNewline = oneOf('CR LF NL');
const isLetter = oneOf('LE HL');
const isWordPart = oneOf('LE HL NU');
const isMidLetter = oneOf('ML MB SQ');
const isMidNumber = oneOf('MN MB SQ');

function isWordBoundary(reader: CharacterReader, offset: number): boolean {
  const [behind, ahead] = [new Walker(reader, offset, wordClass), new Walker(reader, offset, wordClass)];
  const [previous, after] = [wordClass(reader.at(reader.previous(offset))), ahead.forward()];
  const isSpace = (at: number): boolean => contains(posixSet('space'), reader.at(at));
  // perl keeps a span of white space whole, except for a last space that carries a mark.
  if (isSpace(reader.previous(offset)) && isSpace(offset)) {
    return !isNewline(previous) && !isNewline(after) && oneOf('Extend FO')(ahead.forward());
  }
  if (isNewline(previous) || isNewline(after)) return true;
  if (isWordFiller(after) || (previous === 'ZWJ' && isPictograph(reader.at(offset)))) return false; // 3c, 4
  const before = behind.back(isWordFiller);
  if (before === 'RI' && after === 'RI') return behind.countBack('RI', isWordFiller) % 2 === 1;
  const [earlier, later] = [behind.back(isWordFiller), ahead.forward(isWordFiller)];
  const bridges = (left: string, middle: string, right: string): boolean =>
    (isLetter(left) && isMidLetter(middle) && isLetter(right)) ||
    (left === 'HL' && middle === 'DQ' && right === 'HL') ||
    (left === 'NU' && isMidNumber(middle) && right === 'NU');
  if (
    (isWordPart(before) && isWordPart(after)) ||
    bridges(before, after, later) ||
    bridges(earlier, before, after)
  )
    return false;
  return !/^(HL SQ|KA KA|(LE|HL|NU|KA|EX) EX|EX (LE|HL|NU|KA))$/.test(`${before} ${after}`); // 7a, 13-13b
}

const sentenceClass = valueLookup('sb');
const isSentenceFiller = oneOf('EX FO');
const isParagraphEnd = oneOf('SE CR LF');

function isSentenceBoundary(reader: CharacterReader, offset: number): boolean {
  const [behind, ahead] = [
    new Walker(reader, offset, sentenceClass),
    new Walker(reader, offset, sentenceClass),
  ];
  const [previous, after] = [
    sentenceClass(reader.at(reader.previous(offset))),
    sentenceClass(reader.at(offset)),
  ];
  if (isParagraphEnd(previous)) return previous !== 'CR' || after !== 'LF';
  if (isSentenceFiller(after)) return false;
  const before = behind.back(isSentenceFiller);
  let terminator = before;
  while (terminator === 'SP') terminator = behind.back(isSentenceFiller);
  while (terminator === 'CL') terminator = behind.back(isSentenceFiller);
  if (terminator !== 'AT' && terminator !== 'ST') return false;
  if (
    before === 'AT' &&
    (after === 'NU' || (after === 'UP' && oneOf('UP LO')(behind.back(isSentenceFiller))))
  )
    return false; // 6, 7
  if (terminator === 'AT' && ahead.forward((name) => !oneOf('LE UP LO SE CR LF ST AT')(name)) === 'LO')
    return false; // 8
  return !oneOf('SC ST AT SP SE CR LF')(after) && !(after === 'CL' && before !== 'SP'); // 8a-10
}

const rules = { gcb: isGraphemeBoundary, wb: isWordBoundary, sb: isSentenceBoundary, lb: isLineBoundary };

export function isBoundary(kind: keyof typeof rules, reader: CharacterReader, offset: number): boolean {
  if (reader.length === 0) return false;
  if (offset === 0) return kind !== 'lb';
  return offset >= reader.length || rules[kind](reader, offset);
}
