// Warnings about how code is written, which need the source and not only the tree.
import { compiling, Hint } from '../runtime/hints.ts';
import { findStash } from '../runtime/symbols.ts';
import { isEnabled } from '../runtime/warnings.ts';
import type { Expression } from './ast.ts';
import { findSub } from './environment.ts';
import { isEnabledKeyword } from './names.ts';
import { constantText, sigilOf } from './nodes.ts';
import type { Parser } from './parser.ts';
import { findBinding } from './scopes.ts';

const spacedParentheses = / \((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\s*(?![\s;&|/)\]}oaiuwef!=]|$)/y;
const unparenthesizedList = /(?:[ \t\n]*,[ \t\n]*[$@%*]\w+)+[ \t\n]*[;=]/y;
const reversedAssignment = /[-+*.^&|%<](?=\s)/y;
const multipleIndexes = /\[(?![A-Za-z_]\w* )[\w$ ]*,[^\]]*\]/y;

/** After `print`, `printf`, `say` or `sort`. */
export function adviseOnSpacedParentheses(parser: Parser, name: string): void {
  if (parser.looksAt(spacedParentheses)) parser.warn('syntax', `${name} (...) interpreted as function`);
}

/** After the one variable of `my`, `our`, `state` or `local`. */
export function adviseOnBareList(parser: Parser, declarator: string): void {
  if (!parser.looksAt(unparenthesizedList)) return;
  const hasGlob = parser.text.slice(parser.position, unparenthesizedList.lastIndex).includes('*');
  if (hasGlob && declarator !== 'local') return;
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
  if (parser.looksAt(/[-+]\s|<(?![^\n]*>|<)/y) || (parser.at() === '/' && name !== 'study'))
    warnOfAmbiguity(parser, name);
}

/** After a file test or a sub whose one argument is optional. With these, even `-1` is in doubt. */
export function adviseOnSignedOperand(parser: Parser, name: string): void {
  parser.peek();
  if (parser.looksAt(/-(?![-a-zA-Z>])|\+(?!\+)/y)) warnOfAmbiguity(parser, name);
}

function warnOfAmbiguity(parser: Parser, name: string): void {
  parser.warnByDefault('ambiguous', `Warning: Use of "${name}" without parentheses is ambiguous`);
}

const bareHandler = /\{[^}\n]*\}\s*=\s*([A-Za-z_\x80-\xff][\w:\x80-\xff]*)\s*;/y;

/** At the brace of `$SIG{`. */
export function adviseOnHandler(parser: Parser): void {
  bareHandler.lastIndex = parser.position;
  const name = parser.decode(bareHandler.exec(parser.text)?.[1] ?? '');
  if (name && findSub(name)) parser.warn('syntax', `You need to quote "${name}"`);
}

export function adviseOnBracedName(parser: Parser, sigil: string, name: string): void {
  if (
    isEnabledKeyword(name) ||
    (findSub(name) && sigil !== '&' && sigil !== '*' && !findBinding(parser, sigil + name))
  ) {
    parser.warn('ambiguous', `Ambiguous use of ${sigil}{${name}} resolved to ${sigil}${name}`);
  }
}

/** At the bracket of `${name[` or `${name{`. */
export function adviseOnBracedElement(parser: Parser, sigil: string, name: string): void {
  if (!isEnabledKeyword(name)) return;
  const element = name + (parser.at() === '[' ? '[...]' : '{...}');
  parser.warn('ambiguous', `Ambiguous use of ${sigil}{${element}} resolved to ${sigil}${element}`);
}

/** After an infix `&`, which at the start of a line was probably meant to call a sub. */
export function adviseOnAmpersand(parser: Parser): void {
  const { text, position } = parser;
  if (!parser.startsWord() || text.slice(text.lastIndexOf('\n', position) + 1, position - 1).trim() !== '')
    return;
  const { file, line } = parser.locate();
  parser.warn('semicolon', 'Semicolon seems to be missing', { file, line: line - 1 });
}

/** For "$name's", which is `$name::s`. `written` has its sigil. */
export function adviseOnApostrophe(parser: Parser, written: string): void {
  const quote = written.indexOf("'");
  if (quote < 2 || !isEnabled('syntax', compiling.hints)) return;
  parser.warn('syntax', 'Old package separator used in string');
  parser.warn('syntax', `\t(Did you mean "${parser.decode(written).replace("'", "\\'")}" instead?)\n`);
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
  parser.checkLater((site) => {
    if (parser.errors.length === 0)
      parser.warnAt('syntax', `Scalar value @${element} better written as $${element}`, site);
  });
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
  const handle = /\s+([A-Za-z_\x80-\xff][\w\x80-\xff]*)\s*(?:\|\||&&)/y;
  handle.lastIndex = parser.previousEnd;
  const name = parser.decode(handle.exec(parser.text)?.[1] ?? '');
  if (name) parser.warnByDefault('precedence', `Precedence problem: open ${name} should be open(${name})`);
}

/** After a bareword that began at `start`. */
export function adviseOnUnquotedWord(parser: Parser, name: string, start: number): void {
  const operator = parser.text[start - 1];
  if ('*%&'.includes(operator) && parser.text[start - 2] !== operator) {
    parser.warnByDefault('ambiguous', `Operator or semicolon missing before ${operator}${name}`);
    parser.warnByDefault('ambiguous', `Ambiguous use of ${operator} resolved as operator ${operator}`);
  }
  if (!/^[a-z]+$/.test(name) || compiling.hints.has(Hint.strictSubs)) return;
  if (!parser.sees('->') && parser.text[start - 1] !== '-' && !findStash(name))
    parser.warn('reserved', `Unquoted string "${name}" may clash with future reserved word`);
}
