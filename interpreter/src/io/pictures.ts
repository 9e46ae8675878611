// Parsing the picture lines of formats: see perlform.
import { die } from '../runtime/errors.ts';
import { memoized } from '../runtime/memoized.ts';

interface FieldBase {
  /** In characters, with the `@` or `^`. */
  readonly width: number;
  /** Starts with `^`. */
  readonly isSpecial: boolean;
}

export interface TextField extends FieldBase {
  readonly kind: 'text';
  readonly alignment: string;
  /** Ends in `...`. */
  readonly marksMore: boolean;
}

export interface NumberField extends FieldBase {
  readonly kind: 'number';
  /** Undefined if there is no point. */
  readonly decimals: number | undefined;
  readonly padsWithZeros: boolean;
}

export type Field = TextField | NumberField | (FieldBase & { readonly kind: 'lines' });

export interface PictureLine {
  readonly parts: (string | Field)[];
  readonly endsInNewline: boolean;
  /** Has a `~`. */
  readonly isOptional: boolean;
  /** Has `~~`. */
  readonly repeats: boolean;
}

const fieldPattern = /([@^](?:\*|0?#+(?:\.#*)?|\.#+|(?:<+|>+|\|+)?(?:\.\.\.)?))/;

function parseField(text: string): Field {
  const base = { width: text.length, isSpecial: text[0] === '^' };
  if (text[1] === '*') return { ...base, kind: 'lines' };
  if (!text.includes('#'))
    return { ...base, kind: 'text', alignment: text[1], marksMore: text.endsWith('...') };
  return { ...base, kind: 'number', decimals: text.split('.').at(1)?.length, padsWithZeros: text[1] === '0' };
}

function parseLine(line: string): PictureLine {
  const pieces = line.replace(/\n$/, '').split(fieldPattern);
  const parts = pieces.map((piece, index) => (index % 2 ? parseField(piece) : piece.replaceAll('~', ' ')));
  const repeats = line.includes('~~');
  if (
    repeats &&
    parts.some((part) => typeof part !== 'string' && part.kind === 'number' && !part.isSpecial)
  ) {
    die('Repeated format line will never terminate (~~ and @#)');
  }
  return { parts, endsInNewline: line.endsWith('\n'), isOptional: line.includes('~'), repeats };
}

export const parsePicture = memoized((picture) => (picture.match(/[^\n]*\n|[^\n]+/g) ?? []).map(parseLine));
