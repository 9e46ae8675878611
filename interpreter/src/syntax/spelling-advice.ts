// Warnings about how code is written, which need the source and not only the tree.
import { compiling } from '../runtime/hints.ts';
import { isEnabled } from '../runtime/warnings.ts';
import type { Expression } from './ast.ts';
import { findSub } from './environment.ts';
import { isKeyword } from './keywords.ts';
import { constantText, sigilOf } from './nodes.ts';
import type { Parser } from './parser.ts';
import { findBinding } from './scopes.ts';

const spacedParentheses = / \((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\s*(?![\s;&|/)\]}oaiuwef!=]|$)/y;
const unparenthesizedList = /(?:[ \t\n]*,[ \t\n]*[$@%]\w+)+[ \t\n]*[;=]/y;
const reversedAssignment = /[-+*.^&|%<](?=\s)/y;
const multipleIndexes = /\[(?![A-Za-z_]\w* )[\w$ ]*,[^\]]*\]/y;

/** After `print`, `printf`, `say` or `sort`. */
export function adviseOnSpacedParentheses(parser: Parser, name: string): void {
  if (parser.looksAt(spacedParentheses)) parser.warn('syntax', `${name} (...) interpreted as function`);
}

/** After the one variable of `my`, `our`, `state` or `local`. */
export function adviseOnBareList(parser: Parser, declarator: string): void {
  if (!parser.looksAt(unparenthesizedList)) return;
  parser.warn('parenthesis', `Parentheses missing around "${declarator}" list`);
}

/** After `=`. */
export function adviseOnReversedOperator(parser: Parser): void {
  if (parser.looksAt(reversedAssignment)) parser.warn('syntax', `Reversed ${parser.at()}= operator`);
}

/** At the bracket of `$name[`. */
export function adviseOnMultipleIndexes(parser: Parser, name: string): void {
  if (!parser.looksAt(multipleIndexes)) return;
  const subscript = parser.text.slice(parser.position, multipleIndexes.lastIndex);
  parser.warn('syntax', `Multidimensional syntax $${name}${subscript} not supported`);
}

/** After the name of a unary operator. */
export function adviseOnAmbiguousOperand(parser: Parser, name: string): void {
  if (parser.looksAt(/[-+]\s|<(?![^\n]*>|<)/y)) {
    parser.warnByDefault('ambiguous', `Warning: Use of "${name}" without parentheses is ambiguous`);
  }
}

export function adviseOnBracedName(parser: Parser, sigil: string, name: string): void {
  if (
    isKeyword(name) ||
    (findSub(name) && sigil !== '&' && sigil !== '*' && !findBinding(parser, sigil + name))
  ) {
    parser.warn('ambiguous', `Ambiguous use of ${sigil}{${name}} resolved to ${sigil}${name}`);
  }
}

/** For "$name's", which is `$name::s`. `written` has its sigil. */
export function adviseOnApostrophe(parser: Parser, written: string): void {
  const quote = written.indexOf("'");
  if (quote < 2 || !isEnabled('syntax', compiling.hints)) return;
  parser.warn('syntax', 'Old package separator used in string');
  parser.warn('syntax', `\t(Did you mean "${written.replace("'", "\\'")}" instead?)\n`);
}

function isSingleValue(key: Expression): boolean {
  if (key.kind === 'binary') return key.operator !== 'x';
  return (
    sigilOf(key) === '$' || /^(?:constant|interpolation|unary|increment|lastIndex)$|Element$/.test(key.kind)
  );
}

export function adviseOnSlice(parser: Parser, name: string, slice: Expression): void {
  if (slice.kind !== 'arraySlice' && slice.kind !== 'hashSlice') return;
  const key = slice.kind === 'arraySlice' ? slice.indexes : slice.keys;
  if (!isSingleValue(key) || /^\s*=(?![=~])/.test(parser.text.substr(parser.position, 4))) return;
  const shown = shownSubscript(key);
  const element = slice.kind === 'arraySlice' ? `${name}[${shown}]` : `${name}{${shown}}`;
  const site = parser.site();
  parser.lateWarnings.push(() =>
    parser.warnAt('syntax', `Scalar value @${element} better written as $${element}`, site),
  );
}

export function shownSubscript(key: Expression): string {
  const text = constantText(key);
  if (text !== undefined) return `"${text}"`;
  return key.kind === 'constant' && typeof key.value === 'number' ? `${key.value}` : '...';
}

/** After `!=`. */
export function adviseOnNegatedBinding(parser: Parser): void {
  if (parser.looksAt(/~\s*(?:[/?"'`]|(?:[msy]|tr)\W)/y)) parser.warn('syntax', '!=~ should be !~');
}

/** After `open`. */
export function adviseOnOpen(parser: Parser): void {
  const handle = /\s+([A-Za-z_]\w*)\s*(?:\|\||&&)/y;
  handle.lastIndex = parser.previousEnd;
  const name = handle.exec(parser.text)?.[1];
  if (name) parser.warnByDefault('precedence', `Precedence problem: open ${name} should be open(${name})`);
}
