// Literals under `overload::constant`, and character names under `use charnames`.
import { callScalar, Code } from '../runtime/code.ts';
import { toText } from '../runtime/convert.ts';
import { retain } from '../runtime/counted.ts';
import { compiling, Hint } from '../runtime/hints.ts';
import { lookupCharacterName } from '../unicode/names.ts';
import type { Expression } from './ast.ts';
import { fromSite } from './environment.ts';
import { constant } from './nodes.ts';
import type { Parser } from './parser.ts';

const hintByKind = {
  integer: Hint.newInteger,
  float: Hint.newFloat,
  binary: Hint.newBinary,
  q: Hint.newString,
  qr: Hint.newRegex,
};

/** `use` tells the handler where a string stands: `q`, `qq` or `s`. */
export function overloadConstant(
  parser: Parser,
  kind: keyof typeof hintByKind,
  written: string,
  literal: Expression,
  use?: string,
): Expression {
  if (!compiling.hints.has(hintByKind[kind]) || literal.kind !== 'constant') return literal;
  const handler = compiling.hints.hash.get(kind);
  const place = use === undefined ? 'at end of line' : `within ${kind === 'qr' ? 'pattern' : 'string'}`;
  const complain = (problem: string): void =>
    parser.queue(`Constant(${use ?? written}): ${problem}${parser.where()}, ${place}\n`);
  if (!(handler instanceof Code)) {
    complain(`$^H{${kind}} is not defined`);
    return literal;
  }
  const source = parser.stringOf(parser.decode(written));
  const value = fromSite(parser.site(), () => callScalar(handler, [source, literal.value, use]));
  if (value === undefined) complain(`Call to &{$^H{${kind}}} did not return a defined value`);
  return constant(retain(value));
}

export function characterNamed(parser: Parser, name: string): string | undefined {
  const translator = compiling.hints.hash.get('charnames');
  if (!(translator instanceof Code)) return lookupCharacterName(name);
  const value = fromSite(parser.site(), () => callScalar(translator, [parser.stringOf(name)]));
  return value === undefined ? undefined : toText(value);
}

/** Whether names go to a translator other than that of `use charnames`, which checks them itself. */
export function hasOwnTranslator(): boolean {
  const translator = compiling.hints.hash.get('charnames');
  return translator instanceof Code && translator.stash?.name !== '_charnames';
}
