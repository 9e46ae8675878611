// The source that an error message quotes. The parser has no tokens, so they are found again here.
import { compiling } from '../runtime/hints.ts';
import { upperHex } from '../runtime/numbers.ts';
import { codePointAt } from '../runtime/strings.ts';
import { decodeUtf8 } from '../runtime/utf8.ts';
import { isEnabled } from '../runtime/warnings.ts';
import { endOfQuote } from './delimiters.ts';
import { isEnabledKeyword } from './names.ts';
import type { Parser } from './parser.ts';

const contextLimit = 200;

const operators = String.raw`<=>|\.\.\.?|(?:\*\*|\|\||&&|//|<<|>>|[-+*/.%&|^<>=!])=|[=!]~|[-=]>|\+\+|--|\*\*|&&|\|\||//|<<|>>`;
const strings = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const word = String.raw`\d+\.\d+|[\w\x80-\xff]+(?:::[\w\x80-\xff]+)*`;
// These keywords take the name after them as part of one token.
const named = String.raw`\b(?:use|no|package|sub|my|our|state)[ \t]+[A-Za-z_][\w:]*`;
const anyToken = String.raw`${named}|(?:\$#|[$@%&*])?(?:${word})|\$\^[A-Z]|\$[^\s\w{$]|@[-+]|${strings}|${operators}|[^]`;
const nextToken = new RegExp(anyToken, 'y');
const lastToken = new RegExp(`(?:->\\w+|${anyToken})$`);
// perl has looked past the space after these by the time that it reports them.
const looksAhead = /^(?:[$@]\w|\)$|(?:my|our|state|sort|eval|for|foreach)$|(?:sub|my)\b)/;
const space = /\s*/y;
const blanks = /[ \t]*/y;
const quoteOperator = /(?:q[qwrx]?|m)\s*(?=[^\w\s=,;)])/y;

const termKinds: [RegExp, string][] = [
  [/^\$#[\w{$]/, 'Array length'],
  [/^\$/, 'Scalar'],
  [/^@/, 'Array'],
  [/^["']/, 'String'],
  [/^\d/, 'Number'],
  [/^`/, 'Backticks'],
  [/^\\/, 'Backslash'],
  [/^[\w\x80-\xff]/, 'Bareword'],
];

export function showSource(parser: Parser, start: number, end: number): string {
  const bytes = parser.text.slice(start, end);
  return (parser.isUtf8 ? decodeUtf8(bytes) : undefined) ?? bytes;
}

interface Surroundings {
  readonly previous: string;
  readonly next: string;
  readonly isOnNewLine: boolean;
  /** Where the quotation starts. */
  readonly start: number;
}

const followsQuote = ({ lastQuote, input, previousEnd }: Parser): boolean =>
  lastQuote.input === input && lastQuote.end === previousEnd;

function tokenBefore(parser: Parser): string {
  const { text, lastQuote, source, previousEnd: end } = parser;
  // Of a file, perl has kept only the last line.
  const kept = source.kind === 'eval' ? 0 : text.lastIndexOf('\n', end - 1) + 1;
  if (followsQuote(parser)) return text.slice(Math.max(lastQuote.start, kept), end).trimStart();
  return lastToken.exec(text.slice(Math.max(0, end - contextLimit), end))?.[0] ?? '';
}

/** The line that perl adds, once, to an error just after a string that spans lines. */
export function runawayStringHint(parser: Parser): string {
  const { lastQuote } = parser;
  if (lastQuote.input !== parser.input) return '';
  const { firstLine } = lastQuote;
  const lastLine = parser.locate(lastQuote.closedAt).line;
  if (lastLine <= firstLine || parser.locate().line > lastLine + 1) return '';
  lastQuote.firstLine = Infinity;
  const delimiters = parser.decode(lastQuote.open + lastQuote.close);
  return `  (Might be a runaway multi-line ${delimiters} string starting on line ${firstLine})\n`;
}

function tokenEnd(parser: Parser, start: number): number {
  const quoteEnd = parser.looksAt(quoteOperator, start)
    ? endOfQuote(parser.text, quoteOperator.lastIndex)
    : 0;
  if (quoteEnd > 0) return quoteEnd;
  return parser.looksAt(nextToken, start) ? nextToken.lastIndex : start;
}

/** After a syntax error, perl reports no other until it has made sense of three tokens. */
export function isTooSoonForAnother(parser: Parser): boolean {
  if (parser.resumedAt === undefined || parser.input.outer) return false;
  // It sees a `;` before each `}`, and a variable as its sigil and its name.
  let count = Number(parser.at() === '}');
  for (
    let at = parser.resumedAt;
    at < parser.position && count < 3;
    at = parser.tokenStart(tokenEnd(parser, at))
  )
    count += /[}$@]/.test(parser.text[at]) ? 2 : 1;
  return count < 3;
}

/** Whether the next token is a string that never ends, or a name that runs into a quote: perl dies reading it. */
export function startsRunaway(parser: Parser): boolean {
  if (parser.input.outer) return false;
  if (/["'`]/.test(parser.at())) return endOfQuote(parser.text, parser.position) === 0;
  const { next } = surroundings(parser);
  const isName = parser.startsWord() && !isEnabledKeyword(next) && !parser.looksAt(quoteOperator);
  return isName && parser.looksAt(/'|(?<=::)\$/y, parser.nameEnd(parser.position));
}

export function followsTerm(parser: Parser): boolean {
  const previous = tokenBefore(parser);
  if (followsQuote(parser)) return true;
  return /[\w\x80-\xff"')\]}]$|^\$./.test(previous) && !isEnabledKeyword(previous);
}

/** perl reads a builtin's name and the parenthesis of its empty list as one token. */
function startOfEmptyCall(parser: Parser): number {
  const parenthesis = parser.previousEnd - 1;
  const start = tokenStartBefore(parser, parenthesis);
  return isEnabledKeyword(parser.text.slice(start, parenthesis).trimEnd()) ? start : parenthesis;
}

function surroundings(parser: Parser): Surroundings {
  const { text, position, previousEnd } = parser;
  const next = text.slice(position, tokenEnd(parser, position));
  const previous = tokenBefore(parser);
  const start = previous === '(' && next === ')' ? startOfEmptyCall(parser) : previousEnd - previous.length;
  // A string `eval` is read as one line.
  const isOnNewLine = parser.source.kind !== 'eval' && text.slice(previousEnd, position).includes('\n');
  // perl reads a file by lines, and drops the last one unless a token has looked past its end.
  const isDropped = isOnNewLine && (followsQuote(parser) || !/^[$@%&]?[A-Za-z_]|^\)/.test(previous));
  if (/^["'`]/.test(next) && next.includes('\n') && parser.source.kind !== 'eval') {
    const lastLine = next.slice(next.lastIndexOf('\n') + 1).trimStart();
    return { previous, next, isOnNewLine: true, start: position + next.length - lastLine.length };
  }
  const isLost = previous === '' || isDropped || position + next.length - start >= contextLimit;
  return { previous, next, isOnNewLine, start: isLost ? position : start };
}

/** The tokens on either side of the position. */
export function nearbySource(parser: Parser): string {
  const { previous, next, start } = surroundings(parser);
  const end = parser.position + next.length;
  const gap = looksAhead.test(next) ? space : next === '{' && previous !== ')' ? blanks : undefined;
  const shownEnd = gap && parser.looksAt(gap, end) ? gap.lastIndex : end;
  // perl adds a line ending to the text of an `eval`.
  const seesAddedLine = gap === space && parser.isEvalText && shownEnd === parser.text.length;
  return showSource(parser, start, shownEnd) + (seesAddedLine ? '\n' : '');
}

/** Where the token before `offset` starts, or `offset` if it is on an earlier line. */
export function tokenStartBefore({ text }: Parser, offset: number): number {
  const from = Math.max(text.lastIndexOf('\n', offset) + 1, offset - contextLimit);
  const token = lastToken.exec(text.slice(from, offset).trimEnd());
  return token ? from + token.index : offset;
}

/** The token before the `m`, `qr` or `s` whose delimiter is at `opening`, with the space after it. */
export function sourceBeforeQuote(parser: Parser, opening: number): string {
  const start =
    opening - /(?:\b[a-z]{1,2})?$/.exec(parser.text.slice(Math.max(0, opening - 3), opening))![0].length;
  return start === opening ? '' : showSource(parser, tokenStartBefore(parser, start), start);
}

/** Warns, before a syntax error, if its cause is one term straight after another. */
export function warnOfMissingOperator(parser: Parser): void {
  const around = surroundings(parser);
  const { next, isOnNewLine, start } = around;
  const kind = termKinds.find(([pattern]) => pattern.test(next))?.[1];
  if (!kind || !followsTerm(parser) || (kind === 'Bareword' && isEnabledKeyword(/^\w*/.exec(next)![0])))
    return;
  if (kind === 'Bareword' && parser.seesFatComma(parser.position + next.length)) return;
  if (kind === 'Bareword' && isOnNewLine && parser.text[parser.position - 1] === '\n') {
    if (!isEnabled('semicolon', compiling.hints, true)) return;
    const { file, line } = parser.locate();
    return parser.warnAlways('Semicolon seems to be missing', { file, line: line - 1 });
  }
  const isEndless = kind === 'String' && next.length === 1;
  const near = isEndless
    ? 'at end of line'
    : `near "${showSource(parser, start, parser.position + next.length)}"`;
  const place = parser.where();
  parser.warnByDefault(
    'syntax',
    `${kind} found where operator expected${place}, ${near}\n${runawayStringHint(parser)}`,
  );
  const hint =
    isOnNewLine || isEndless ? 'Missing semicolon on previous line' : guessAtMissing(parser, around, kind);
  if (hint) parser.warnByDefault('syntax', `\t(${hint}?)\n`);
}

function guessAtMissing(parser: Parser, { previous, next }: Surroundings, kind: string): string | undefined {
  const previousStart = parser.previousEnd - previous.length;
  const name = /^[A-Za-z_\x80-\xff][\w:\x80-\xff]*/.exec(previous)?.[0];
  if (name !== undefined) {
    const nameEnd = previousStart + name.length;
    const isSpaced = /\s/.test(parser.text[nameEnd]);
    return isSpaced ? `Do you need to predeclare ${showSource(parser, previousStart, nameEnd)}` : undefined;
  }
  const keepsSpace = kind !== 'Bareword' && !/^[$@)]|^->/.test(previous);
  const from = keepsSpace ? parser.previousEnd : parser.position;
  return `Missing operator before ${showSource(parser, from, parser.position + next.length)}`;
}

/** Stops if the line is one that a merge tool left, and lists the others too. */
export function refuseConflictMarker(parser: Parser): void {
  const lineStart = parser.text.lastIndexOf('\n', parser.position) + 1;
  if (!parser.looksAt(/([<=>])\1{6}/y, lineStart)) return;
  for (const { 0: marker, index } of parser.text.slice(lineStart).matchAll(/^([<=>])\1{6}/gm)) {
    parser.position = lineStart + index + marker.length;
    parser.errorSince('Version control conflict marker', lineStart + index);
  }
  parser.abort();
}

export function unrecognizedCharacter(parser: Parser): string {
  const before = showSource(parser, parser.text.lastIndexOf('\n', parser.position) + 1, parser.position);
  const code = codePointAt(showSource(parser, parser.position, parser.lineEnd()), 0);
  const shown = parser.isUtf8 ? `\\x{${code.toString(16)}}` : `\\x${upperHex(code, 2)}`;
  return `Unrecognized character ${shown}; marked by <-- HERE after ${before.slice(-contextLimit)}<-- HERE near column ${before.length + 1}`;
}
