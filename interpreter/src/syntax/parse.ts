// The parser's entry point.
import { encodeUtf8 } from '../runtime/utf8.ts';
import type { ParsedUnit, ParserHost, SourceUnit } from './host.ts';
import { Input } from './input.ts';
import { warnOfSingleMentions } from './names.ts';
import { Parser } from './parser.ts';
import { parseStatementsToEnd } from './statements.ts';
import { adviseOnVoid } from './void-advice.ts';

const byteOrderMark = '\xef\xbb\xbf';

/** The source as UTF-8 or other bytes, and whether it is known to be characters. */
function sourceBytes({ kind, text, isCharacters }: SourceUnit): [string, boolean] {
  if (isCharacters) return [encodeUtf8(text), true];
  if (kind === 'eval') return [text, false];
  if (text.startsWith(byteOrderMark)) return [text.slice(byteOrderMark.length), false];
  const isBigEndian = /^(?:\xfe\xff|\0[^\0]\0[^\0])/.test(text);
  if (!isBigEndian && !/^(?:\xff\xfe|[^\0]\0[^\0]\0)/.test(text)) return [text, false];
  const units = Buffer.from(text.slice(0, text.length & ~1), 'latin1');
  const decoded = (isBigEndian ? units.swap16() : units).toString('utf16le');
  return [Buffer.from(decoded.replace(/^\ufeff/, '')).toString('latin1'), true];
}

/** Parses a file or `eval`, running its `BEGIN` blocks. The caller saves and restores `compiling`. */
export function parseUnit(source: SourceUnit, host: ParserHost): ParsedUnit {
  const [bytes, isCharacters] = sourceBytes(source);
  // With a line before the first, POD and `# line` can be recognised there too.
  const prologue = `${source.prologue?.replaceAll('\n', ' ') ?? ''}\n`;
  const epilogue = source.epilogue ? `${bytes.endsWith('\n') ? '' : '\n'}${source.epilogue}` : '';
  const input = new Input(prologue + bytes + epilogue, { file: source.file, line: source.firstLine - 1 });
  const parser = new Parser(input, isCharacters, source, host);
  parser.addedAtEnd = epilogue.length;
  const body = parseStatementsToEnd(parser);
  parser.makeLateChecks(0, source.kind === 'main');
  if (parser.errors.length > 0) parser.abort();
  const last = body.statements.at(-1);
  if (source.kind === 'main' && last) {
    adviseOnVoid(parser, last);
    // A program has no value, so its last statement is in void context like the others.
    body.statements.push({ kind: 'empty', site: last.site, labels: [] });
  }
  if (source.kind === 'main') warnOfSingleMentions(parser);
  return Object.assign(parser.unit, { body });
}
