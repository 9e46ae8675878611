// Finds the end of quoted text and of here-documents, before anything inside is looked at.
import { sequenceLength } from '../runtime/utf8.ts';
import type { Location } from './input.ts';
import { closerBeyondAscii } from './paired-delimiters.ts';
import type { Parser } from './parser.ts';

export interface Quoted {
  /** The bytes between the delimiters. */
  readonly body: string;
  readonly open: string;
  readonly close: string;
  readonly start: Location;
}

const closers: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const heredocMarker = /<<(~?)(?:[ \t]*(?=["'`])|(\\?)(?=[\w\x80-\xff]))/y;

const endOfStatement = /[ )]*;[ \t\r]*\n/y;

const unterminated = (terminator: string): string =>
  `Can't find string terminator ${terminator.includes('"') ? `'${terminator}'` : `"${terminator}"`} anywhere before EOF`;

/** Reads from an opening delimiter to its match. `#` is a delimiter only if no space comes before it. */
export function readQuoted(parser: Parser, complaint?: string): Quoted {
  if (parser.at() <= ' ' && parser.at() !== '\0') parser.peek();
  const { text, position } = parser;
  const width = parser.at() >= '\x80' && parser.isUtf8 ? sequenceLength(text.charCodeAt(position)) || 1 : 1;
  const open = text.slice(position, position + width);
  const close = open >= '\x80' ? closerBeyondAscii(parser, open) : (closers[open] ?? open);
  const start = parser.locate();
  const end = open === '' ? -1 : findClose(text, position + width, open, close);
  if (end < 0) parser.fail(complaint ?? unterminated(parser.decode(close) || ';'), start);
  parser.position = end + width;
  const { lastQuote } = parser;
  lastQuote.input = parser.input;
  lastQuote.open = open;
  lastQuote.close = close;
  lastQuote.firstLine = start.line;
  lastQuote.closedAt = end;
  lastQuote.start = position;
  lastQuote.end = parser.position;
  const body = text.slice(position + width, end);
  const hasLineEndings = parser.source.kind !== 'eval' && body.includes('\r\n');
  return { body: hasLineEndings ? body.replaceAll('\r\n', '\n') : body, open, close, start };
}

/** The offset after the quote whose delimiter is at `opening`, or 0 if it never ends. */
export const endOfQuote = (text: string, opening: number): number =>
  findClose(text, opening + 1, text[opening], closers[text[opening]] ?? text[opening]) + 1;

function findClose(text: string, offset: number, open: string, close: string): number {
  const openCode = open.charCodeAt(0);
  const closeCode = close.charCodeAt(0);
  for (let depth = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === closeCode && text.startsWith(close, offset)) {
      if (depth-- === 0) return offset;
    } else if (code === 92) offset++;
    else if (code === openCode && text.startsWith(open, offset)) depth++;
  }
  return -1;
}

/** The body without the backslashes that protect its delimiters, and in `'…'` other backslashes. */
export function unescapeDelimiters({ body, open, close }: Quoted, alsoBackslash = false): string {
  if (!body.includes('\\')) return body;
  return body.replace(/\\([^])/g, (escape, character: string, offset: number) =>
    body.startsWith(open, offset + 1) ||
    body.startsWith(close, offset + 1) ||
    (alsoBackslash && character === '\\')
      ? character
      : escape,
  );
}

export const startsHeredoc = (parser: Parser): boolean => parser.looksAt(heredocMarker);

/** Reads `<<MARKER` and cuts its lines out of the source. `open` is the kind of quote. */
export function readHeredoc(parser: Parser): Quoted {
  const [, indented, backslash] = parser.match(heredocMarker)!;
  let quote = backslash ? "'" : '"';
  let terminator: string;
  if (backslash === undefined) {
    const marker = readQuoted(parser, 'Unterminated delimiter for here document');
    quote = marker.open;
    terminator = unescapeDelimiters(marker);
  } else {
    const start = parser.position;
    parser.position = parser.wordEnd(start);
    terminator = parser.text.slice(start, parser.position);
  }
  const { lines, indentation, start } = cutHeredoc(parser, terminator, indented !== '');
  const body = lines
    .map((line, index) => `${removeIndentation(parser, line, indentation, index)}\n`)
    .join('');
  return { body, open: quote, close: quote, start };
}

function cutHeredoc(
  parser: Parser,
  terminator: string,
  isIndented: boolean,
): { lines: string[]; indentation: string; start: Location } {
  // On the last line of a quote, as in s/x/<<END/e, the lines come from the source round it.
  let input = parser.input;
  input.resumeAt = parser.position;
  while (input.outer && !input.text.includes('\n', input.resumeAt)) input = input.outer;
  const { text } = input;
  const first = text.indexOf('\n', input.resumeAt) + 1 || text.length + 1;
  const lines: string[] = [];
  // An empty terminator matches the end of the source too.
  for (let offset = first; offset <= text.length;) {
    const next = text.indexOf('\n', offset) + 1 || text.length + 1;
    const line = text.slice(offset, text[next - 2] === '\r' ? next - 2 : next - 1);
    const indentation = line.slice(0, line.length - terminator.length);
    if (line.endsWith(terminator) && (isIndented ? /^[ \t]*$/.test(indentation) : indentation === '')) {
      const start = input.locate(first);
      const end = Math.min(next, text.length);
      // Cutting copies the whole source, and is needed only if a token may reach past this line.
      if (input === parser.input && parser.looksAt(endOfStatement)) input.gap = { start: first, end };
      else input.cut(first, end);
      parser.text = parser.input.text;
      return { lines, indentation, start };
    }
    lines.push(line);
    offset = next;
  }
  parser.fail(unterminated(parser.decode(terminator)));
}

function removeIndentation(parser: Parser, line: string, indentation: string, index: number): string {
  if (line !== '' && !line.startsWith(indentation)) {
    parser.fail(`Indentation on line ${index + 1} of here-doc doesn't match delimiter`);
  }
  return line.slice(indentation.length);
}
