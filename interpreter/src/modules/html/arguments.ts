// An "argspec": what a handler of HTML::Parser is told about an event.
import { temporaryArray } from '../../runtime/array.ts';
import { die } from '../../runtime/errors.ts';
import { temporaryHash } from '../../runtime/hash.ts';
import {
  CharacterString,
  codePointsOf,
  makeString,
  narrowestString,
  type PerlString,
  textOf,
} from '../../runtime/strings.ts';
import { decodeUtf8, encodeUtf8 } from '../../runtime/utf8.ts';
import type { Value } from '../../runtime/value.ts';
import { pairsOf } from '../pairs.ts';
import type { EventName, HtmlEvent } from './document.ts';
import { decodeEntities, standardEntities } from './entities.ts';
import type { Switches } from './markup.ts';

export interface Place {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** An event, with all else that an argspec can ask for. */
export interface Report extends HtmlEvent, Place {
  readonly parser: Value;
  readonly switches: Switches;
  readonly booleanValue: Value;
  readonly isCharacters: boolean;
  readonly skippedText: string;
}

type Argument = (report: Report) => Value | Value[];

export interface Argspec {
  readonly arguments: Argument[];
  /** `@{…}`: an array gets the values themselves, not an array of them. */
  readonly isFlat: boolean;
  readonly decodesEntities: boolean;
  readonly showsSkippedText: boolean;
}

const stringOf = ({ isCharacters }: Report, text: string): PerlString => makeString(text, isCharacters);

export function foldName(name: string, switches: Switches): string {
  const keepsCase = switches.has('case_sensitive') || switches.has('xml_mode');
  return keepsCase ? name : name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export const firstToken = ({ impliedTag, text, tokens: [first] }: HtmlEvent): string | undefined =>
  impliedTag ?? (first && text.slice(...first));

function tagName(report: Report, prefix = ''): Value {
  const name = firstToken(report);
  return name === undefined ? undefined : stringOf(report, prefix + foldName(name, report.switches));
}

function decoded(report: Report, text: string, expandsPrefixes: boolean): PerlString {
  const entities = standardEntities(expandsPrefixes);
  if (!report.switches.has('utf8_mode')) return decodeEntities(stringOf(report, text), entities);
  return encodeUtf8(textOf(decodeEntities(new CharacterString(decodeUtf8(text) ?? text), entities)));
}

function attributes(report: Report): [name: PerlString, value: Value][] {
  const { text, tokens, switches, booleanValue } = report;
  return pairsOf(tokens.slice(1)).map(([nameToken, valueToken]) => {
    const name = text.slice(...nameToken!);
    const key = stringOf(report, foldName(name, switches));
    if (!valueToken) return [key, booleanValue ?? stringOf(report, name)];
    const written = text.slice(...valueToken);
    const isQuoted = /^["']/.test(written) || (written[0] === '`' && switches.has('backquote'));
    const value = isQuoted ? written.slice(1, -1) : written;
    return [key, switches.has('attr_encoded') ? stringOf(report, value) : decoded(report, value, false)];
  });
}

/** Of two attributes with one name, the first counts. */
function attributeHash(report: Report): Value {
  const hash = temporaryHash();
  for (const [name, value] of attributes(report)) if (!hash.exists(name)) hash.set(name, value);
  return hash;
}

function tokenList(report: Report): Value {
  const { text, tokens, impliedTag, booleanValue } = report;
  if (impliedTag !== undefined) return temporaryArray([stringOf(report, impliedTag)]);
  const textAt = (index: number): Value => stringOf(report, text.slice(...tokens[index]!));
  const values = tokens.map((token, index) => (token ? textAt(index) : (booleanValue ?? textAt(index - 1))));
  return values.length > 0 ? temporaryArray(values) : undefined;
}

const only =
  (name: EventName, argument: Argument, otherwise?: Value[]): Argument =>
  (report) =>
    report.name === name ? argument(report) : otherwise;

const tagPrefixes: Partial<Record<EventName, string>> = {
  end: '/',
  declaration: '!',
  comment: '#',
  process: '?',
};

const argumentsByName: Record<string, Argument> = {
  self: ({ parser }) => parser,
  event: ({ name }) => name,
  undef: () => undefined,
  text: (report) => stringOf(report, report.text),
  dtext: only('text', (report) =>
    report.isCdata ? stringOf(report, report.text) : decoded(report, report.text, true),
  ),
  is_cdata: only('text', ({ isCdata }) => isCdata === true),
  skipped_text: (report) => stringOf(report, report.skippedText),
  tagname: (report) => tagName(report),
  tag: (report) => tagName(report, tagPrefixes[report.name]),
  token0: (report) => (firstToken(report) === undefined ? undefined : stringOf(report, firstToken(report)!)),
  tokens: tokenList,
  tokenpos: ({ tokens }) =>
    tokens.length > 0
      ? temporaryArray(tokens.flatMap(([start, end] = [0, 0]) => [start, end - start]))
      : undefined,
  attr: only('start', attributeHash),
  '@attr': only('start', (report) => attributes(report).flat(), []),
  attrseq: only('start', (report) => temporaryArray(attributes(report).map(([name]) => name))),
  offset: ({ offset }) => offset,
  offset_end: ({ offset, text }) => offset + codePointsOf(text).length,
  length: ({ text }) => codePointsOf(text).length,
  line: ({ line }) => line,
  column: ({ column }) => column,
};

function parseArgument(written: string): Argument {
  if (!/^["']/.test(written))
    return Object.hasOwn(argumentsByName, written)
      ? argumentsByName[written]
      : die(`Unrecognized identifier ${written} in argspec`);
  if (written.includes('\\')) die('Backslash reserved for literal string in argspec');
  if (written.length < 2 || !written.endsWith(written[0])) die('Unterminated literal string in argspec');
  const literal = narrowestString(written.slice(1, -1));
  return () => literal;
}

export function parseArgspec(source: string): Argspec {
  const inner = /^\s*@\{(.*)\}\s*$/s.exec(source)?.[1];
  const words: string[] = [];
  for (let rest = (inner ?? source).trim(); rest !== '';) {
    const [whole, word, comma] =
      /^([@\w]\w*|"[^"]*"?|'[^']*'?)\s*(,\s*)?/.exec(rest) ?? die(`Bad argspec (${rest})`);
    words.push(word);
    rest = rest.slice(whole.length);
    if (!comma && rest !== '') die('Missing comma separator in argspec');
  }
  return {
    arguments: words.map(parseArgument),
    isFlat: inner !== undefined,
    decodesEntities: words.some((word) => /^(?:@?attr|dtext)$/.test(word)),
    showsSkippedText: words.includes('skipped_text'),
  };
}
