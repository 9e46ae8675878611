// Source filters, which a `BEGIN` block or `use` puts between the rest of the file and the parser.
//
// The parser wants the whole text at once, so a filter runs to the end as soon as it is added. If it is
// removed later, what it made of the lines after that point is put back as it was.
import type { Parser } from './parser.ts';

export class SourceReader {
  private readonly text: string;
  offset = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** The next line, or with a `size`, that many bytes. Empty at the end. */
  read(size = 0): string {
    const end = size > 0 ? this.offset + size : this.text.indexOf('\n', this.offset) + 1 || this.text.length;
    return this.text.slice(this.offset, (this.offset = Math.min(end, this.text.length)));
  }
}

/** Gives the next piece of filtered source. Undefined leaves whatever it has not read unfiltered. */
export type SourceFilter = (reader: SourceReader) => string | undefined;

interface AppliedFilter {
  readonly source: string;
  /** For each piece: where it ends in the parser's text, counted from the end, and how much source it used. */
  readonly pieces: { fromEnd: number; consumed: number }[];
}

const applied = new WeakMap<Parser, AppliedFilter[]>();
let requests: (SourceFilter | 'remove')[] | undefined;

/** Adds a filter to, or removes the newest from, the file whose `BEGIN` block is running. */
export const requestSourceFilter = (request: SourceFilter | 'remove'): unknown => requests?.push(request);

function replaceFrom(parser: Parser, start: number, rest: string): void {
  const { text } = parser;
  parser.text = parser.input.text = text.slice(0, start) + rest + text.slice(text.length - parser.addedAtEnd);
}

function addFilter(parser: Parser, filter: SourceFilter): void {
  const start = parser.lineEnd(parser.position - 1) + 1;
  const source = parser.text.slice(start, parser.text.length - parser.addedAtEnd);
  const reader = new SourceReader(source);
  const ends: [produced: number, consumed: number][] = [];
  let output = '';
  for (let piece; (piece = filter(reader)) !== undefined;) {
    ends.push([(output += piece).length, reader.offset]);
    if (/^__(END|DATA)__\b/m.test(piece)) break;
  }
  output += source.slice(reader.offset);
  replaceFrom(parser, start, output);
  const pieces = ends.map(([produced, consumed]) => ({ fromEnd: output.length - produced, consumed }));
  applied.set(parser, [...(applied.get(parser) ?? []), { source, pieces }]);
}

function removeFilter(parser: Parser): void {
  const filter = applied.get(parser)?.pop();
  const end = parser.text.length - parser.addedAtEnd;
  const piece = filter?.pieces.find(({ fromEnd }) => end - fromEnd >= parser.position);
  if (piece) replaceFrom(parser, end - piece.fromEnd, filter!.source.slice(piece.consumed));
}

/** Runs a phase block, and then obeys what it asked for. */
export function withSourceFilters(parser: Parser, runBlock: () => void): void {
  const outer = requests;
  const asked: typeof requests = (requests = []);
  try {
    runBlock();
    // As in perl, the text of an `eval` cannot be filtered.
    if (parser.source.kind === 'eval' || parser.input.outer) return;
    for (const request of asked) {
      if (request === 'remove') removeFilter(parser);
      else addFilter(parser, request);
    }
  } finally {
    requests = outer;
  }
}
