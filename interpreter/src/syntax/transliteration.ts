// `tr///`: its lists of characters and ranges.
import { upperHex } from '../runtime/numbers.ts';
import { codePointsOf } from '../runtime/strings.ts';
import type { Expression } from './ast.ts';
import { type Quoted, unescapeDelimiters } from './delimiters.ts';
import { readCharacter, readEscape } from './escapes.ts';
import { topic } from './nodes.ts';
import type { Parser } from './parser.ts';
import { readQuotedPair } from './quotes.ts';

type Range = [number, number];

const flagLetters = /[cdsr]*/y;

export function parseTransliteration(parser: Parser): Expression {
  const [from, to] = readQuotedPair(parser, 'Transliteration');
  const flags = parser.match(flagLetters)![0];
  const search = parseRanges(parser, from);
  const replacement = parseRanges(parser, to);
  if (!flags.includes('c')) warnOfUnusedReplacement(parser, size(search), size(replacement), flags);
  return parser.unbound({ kind: 'transliterate', target: topic(), search, replacement, flags });
}

const size = (ranges: Range[]): number => ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);

function warnOfUnusedReplacement(parser: Parser, searched: number, replaced: number, flags: string): void {
  if (replaced > searched) parser.warn('misc', 'Replacement list is longer than search list');
  else if (replaced > 0 && replaced === searched && flags.includes('d')) {
    parser.warn('misc', 'Useless use of /d modifier in transliteration operator');
  }
}

function parseRanges(parser: Parser, quoted: Quoted): Range[] {
  if (quoted.open === "'")
    return codePointsOf(parser.decode(unescapeDelimiters(quoted, true))).map((code) => [code, code]);
  return parser.within(unescapeDelimiters(quoted), quoted.start, () => {
    const ranges: Range[] = [];
    const seesDash = (): boolean => parser.at() === '-' && parser.at(1) !== '';
    while (parser.at() !== '') {
      const first = readCodePoint(parser);
      let last = first;
      if (seesDash()) {
        parser.position++;
        last = readCodePoint(parser);
        if (last < first)
          parser.fail(`Invalid range "${showRange(first, last)}" in transliteration operator`);
        if (seesDash()) parser.fail('Ambiguous range in transliteration operator');
      }
      ranges.push([first, last]);
    }
    return ranges;
  });
}

function readCodePoint(parser: Parser): number {
  const isEscape = parser.at() === '\\';
  if (isEscape) parser.position++;
  const start = parser.position;
  const codes = codePointsOf((isEscape ? readEscape(parser) : readCharacter(parser)).text);
  const written = parser.text.slice(start, parser.position);
  if (codes.length > 1) parser.error(`\\${written} must not be a named sequence in transliteration operator`);
  return codes[0] ?? 0;
}

function showRange(...ends: Range): string {
  const isPrintable = ends.every((code) => code >= 32 && code < 127);
  const show = (code: number): string =>
    isPrintable ? String.fromCharCode(code) : `\\x{${upperHex(code, 4)}}`;
  return ends.map(show).join('-');
}
