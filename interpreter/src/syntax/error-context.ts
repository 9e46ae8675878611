// The source that an error message quotes. The parser has no tokens, so they are found again here.
import { compiling } from '../runtime/hints.ts';
import { codePointAt } from '../runtime/strings.ts';
import { decodeUtf8 } from '../runtime/utf8.ts';
import { isEnabled } from '../runtime/warnings.ts';
import { isEnabledKeyword } from './names.ts';
import type { Parser } from './parser.ts';

const contextLimit = 200;

const operators = String.raw`<=>|\.\.\.?|(?:\*\*|\|\||&&|//|<<|>>|[-+*/.%&|^<>=!])=|[=!]~|[-=]>|\+\+|--|\*\*|&&|\|\||//|<<|>>`;
const strings = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const word = String.raw`\d+\.\d+|[\w\x80-\xff]+(?:::[\w\x80-\xff]+)*`;
const anyToken = String.raw`[$@%&]?(?:${word})|${strings}|${operators}|[^]`;
const nextToken = new RegExp(anyToken, 'y');
const lastToken = new RegExp(`(?:${anyToken})$`);
// perl has looked past the space after these by the time that it reports them.
const looksAhead = /^(?:\$\w|\)$|(?:my|our|state|sub|if|unless|for|foreach)$)/;
const space = /\s*/y;

const termKinds: [RegExp, string][] = [
  [/^\$./, 'Scalar'],
  [/^@./, 'Array'],
  [/^["']./s, 'String'],
  [/^\d/, 'Number'],
  [/^`/, 'Backticks'],
  [/^\\/, 'Backslash'],
  [/^\w/, 'Bareword'],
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

function tokenBefore({ text, input, lastQuote, source }: Parser, end: number): string {
  // Of a file, perl has kept only the last line.
  const kept = source.kind === 'eval' ? 0 : text.lastIndexOf('\n', end - 1) + 1;
  if (lastQuote?.input === input && lastQuote.end === end)
    return text.slice(Math.max(lastQuote.start, kept), end);
  return lastToken.exec(text.slice(Math.max(0, end - contextLimit), end))?.[0] ?? '';
}

/** The line that perl adds, once, to an error just after a string that spans lines. */
export function runawayStringHint(parser: Parser): string {
  const { lastQuote } = parser;
  if (lastQuote?.input !== parser.input) return '';
  const lastLine = parser.locate(lastQuote.closedAt).line;
  if (lastLine <= lastQuote.firstLine || parser.locate().line > lastLine + 1) return '';
  parser.lastQuote = undefined;
  const delimiters = parser.decode(lastQuote.delimiters);
  return `  (Might be a runaway multi-line ${delimiters} string starting on line ${lastQuote.firstLine})\n`;
}

function surroundings(parser: Parser): Surroundings {
  const { text, position, previousEnd } = parser;
  const next = parser.looksAt(nextToken) ? text.slice(position, nextToken.lastIndex) : '';
  const previous = tokenBefore(parser, previousEnd);
  const start = previousEnd - previous.length;
  // A string `eval` is read as one line.
  const isOnNewLine = parser.source.kind !== 'eval' && text.slice(previousEnd, position).includes('\n');
  // perl reads a file by lines, and drops the last one unless a token has looked past its end.
  const isDropped = isOnNewLine && !/^[$@%&]?[A-Za-z_]|^\)/.test(previous);
  const isLost = previous === '' || isDropped || position + next.length - start >= contextLimit;
  return { previous, next, isOnNewLine, start: isLost ? position : start };
}

/** The tokens on either side of the position. */
export function nearbySource(parser: Parser): string {
  const { next, start } = surroundings(parser);
  const end = parser.position + next.length;
  return showSource(
    parser,
    start,
    looksAhead.test(next) && parser.looksAt(space, end) ? space.lastIndex : end,
  );
}

/** Warns, before a syntax error, if its cause is one term straight after another. */
export function warnOfMissingOperator(parser: Parser): void {
  const { previous, next, isOnNewLine, start } = surroundings(parser);
  const kind = termKinds.find(([pattern]) => pattern.test(next))?.[1];
  if (!kind || isEnabledKeyword(next) || !/[\w"')\]]$/.test(previous) || isEnabledKeyword(previous)) return;
  if (kind === 'Bareword' && isOnNewLine && parser.text[parser.position - 1] === '\n') {
    if (!isEnabled('semicolon', compiling.hints, true)) return;
    const { file, line } = parser.locate();
    return parser.warnAlways('Semicolon seems to be missing', { file, line: line - 1 });
  }
  const end = parser.position + next.length;
  const keepsSpace = kind !== 'Bareword' && !/^[$)]/.test(previous);
  let hint = `Missing operator before ${showSource(parser, keepsSpace ? parser.previousEnd : parser.position, end)}`;
  if (isOnNewLine) hint = 'Missing semicolon on previous line';
  else if (/^[A-Za-z_]/.test(previous))
    hint = `Do you need to predeclare ${showSource(parser, parser.previousEnd - previous.length, parser.previousEnd)}`;
  parser.warnByDefault(
    'syntax',
    `${kind} found where operator expected${parser.where()}, near "${showSource(parser, start, end)}"\n${runawayStringHint(parser)}`,
  );
  const followsQuoteOperator = !isOnNewLine && /^[a-z]+[^\w:\x80-\xff]/.test(previous);
  if (!followsQuoteOperator) parser.warnByDefault('syntax', `\t(${hint}?)\n`);
}

/** Stops if the line is one that a merge tool left. */
export function refuseConflictMarker(parser: Parser): void {
  const lineStart = parser.text.lastIndexOf('\n', parser.position) + 1;
  if (!parser.looksAt(/([<=>])\1{6}/y, lineStart)) return;
  parser.position = lineStart + '<<<<<<<'.length;
  parser.errorSince('Version control conflict marker', lineStart);
  parser.abort();
}

export function unrecognizedCharacter(parser: Parser): string {
  const before = showSource(parser, parser.text.lastIndexOf('\n', parser.position) + 1, parser.position);
  const code = codePointAt(showSource(parser, parser.position, parser.lineEnd()), 0).toString(16);
  const shown = parser.isUtf8 ? `\\x{${code}}` : `\\x${code.toUpperCase().padStart(2, '0')}`;
  return `Unrecognized character ${shown}; marked by <-- HERE after ${before.slice(-contextLimit)}<-- HERE near column ${before.length + 1}`;
}
