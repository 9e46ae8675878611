// The pieces that a pattern is put together from, and what overloading makes of them.
import { regexOf } from '../regex/regex-object.ts';
import { Code } from '../runtime/code.ts';
import { concat } from '../runtime/concatenation.ts';
import { die } from '../runtime/errors.ts';
import { applyIfOverloaded, convertOverloaded, notOverloaded, overloadsOf } from '../runtime/overload.ts';
import { Referent } from '../runtime/referent.ts';
import type { PerlString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';

/** A `(?{…})` that was written in the operator itself. */
export class LiteralBlock {
  readonly text: PerlString;
  readonly code: Code;

  constructor(text: PerlString, code: Code) {
    this.text = text;
    this.code = code;
  }
}

export type PatternPiece = Value | LiteralBlock;

/** What an overloaded object stands for in a pattern. */
function resolveOverloading(piece: PatternPiece): PatternPiece {
  if (!(piece instanceof Referent) || overloadsOf(piece) === undefined) return piece;
  const quoted = applyIfOverloaded('qr', piece);
  if (quoted === notOverloaded) return piece;
  return regexOf(quoted) ? quoted : die('Overloaded qr did not return a REGEXP');
}

export function stringifyObject(value: Value): Value {
  while (value instanceof Referent && overloadsOf(value) !== undefined) {
    const converted = convertOverloaded(value, '""');
    if (converted === value) break;
    value = converted;
  }
  return value;
}

const overloadsConcatenation = (value: PatternPiece): boolean =>
  value instanceof Referent && ['.', '.='].some((operator) => overloadsOf(value)?.method(operator));

/** Overloaded `.` sees the pattern so far, which loses that part's code blocks. */
function applyConcatenation(pieces: PatternPiece[]): PatternPiece[] {
  const plain = (piece: PatternPiece): Value => (piece instanceof LiteralBlock ? piece.text : piece);
  let joined: PatternPiece[] = [];
  for (const piece of pieces) {
    if (!overloadsConcatenation(piece) && !overloadsConcatenation(joined[0])) joined.push(piece);
    else
      joined = [
        concat(
          joined.length > 0 ? joined.map(plain).reduce((left, right) => concat(left, right)) : '',
          plain(piece),
          true,
        ),
      ];
  }
  return joined;
}

export function applyOverloading(written: PatternPiece[]): PatternPiece[] {
  const pieces = written.map(resolveOverloading);
  return pieces.length > 1 && pieces.some(overloadsConcatenation) ? applyConcatenation(pieces) : pieces;
}
