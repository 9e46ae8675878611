// Where Perl's grammar is ambiguous and perl guesses: subscript or literal text, block or anonymous hash.
import { compiling } from '../runtime/hints.ts';
import { findGlob } from '../runtime/symbols.ts';
import { endOfQuote } from './delimiters.ts';
import { isKeyword } from './keywords.ts';
import type { Parser } from './parser.ts';

const quantifier = /\{[ \t]*(?:\d+[ \t]*(?:,[ \t]*\d*[ \t]*)?|,[ \t]*\d+[ \t]*)\}/y;
const arrowSubscript = /->[[{]/y;
const quoteOperator = /q[qx]?(?!\w)\s*(?!=>)(?=\S)/y;

export const seesQuantifier = (parser: Parser): boolean => parser.looksAt(quantifier);

/** Whether what follows a variable in a string or pattern is a subscript. */
export function seesSubscript(parser: Parser, inPattern: boolean): boolean {
  switch (parser.at()) {
    case '-':
      return parser.looksAt(arrowSubscript);
    case '{':
      return !inPattern || !seesQuantifier(parser);
    case '[':
      return !inPattern || !seesCharacterClass(parser);
    default:
      return false;
  }
}

function seesCharacterClass(parser: Parser): boolean {
  const end = parser.text.indexOf(']', parser.position);
  const inside = parser.text.slice(parser.position + 1, end);
  if (end < 0 || inside === '' || inside[0] === '^') return true;
  if (/^(?:-?\d\d?|\$\w+)$/.test(inside)) return false;
  return characterClassScore(parser, inside) >= 0;
}

/** Weighs what is typical of a character class (above zero) against what is typical of an index. */
function characterClassScore(parser: Parser, inside: string): number {
  let score = inside[0] === '$' ? -1 : 2;
  const counts = new Map<string, number>();
  let previous = '';
  for (let offset = 0; offset < inside.length; offset++) {
    const character = inside[offset];
    const rest = inside.slice(offset + 1);
    const repeats = counts.get(character) ?? 0;
    if ('$@&'.includes(character)) score -= 10 * repeats + variableScore(character, rest);
    else if (character === '\\') score += /^[wds]|^$/.test(rest) ? 100 : /^[rnftbxcav\d]/.test(rest) ? 40 : 0;
    else if (character === '-') score += dashScore(previous, rest);
    else {
      const word = /[\w$@&]/.test(previous) ? undefined : /^[A-Za-z]{2,}/.exec(character + rest)?.[0];
      if (word && isKeyword(word)) score -= 150;
      offset += word?.length ?? 0;
      score += (character.charCodeAt(0) === previous.charCodeAt(0) + 1 ? 5 : 0) - repeats;
    }
    counts.set(character, repeats + 1);
    previous = character;
  }
  return score;
}

function variableScore(sigil: string, rest: string): number {
  const name = /^\w+/.exec(rest)?.[0];
  // Only a package's names count, not lexicals.
  if (name) return name.length > 1 && findGlob(name, compiling.stash) ? 100 : 10;
  if (sigil !== '$' || !/^[[#!%*<>()\-=]/.test(rest)) return 0;
  return /^.(?:[)} =]|$)/.test(rest) ? 10 : 1;
}

function dashScore(previous: string, rest: string): number {
  const towardsRange = (/[aA01! ]/.test(previous) ? 30 : 0) + (/^[zZ79~]/.test(rest) ? 30 : 0);
  return towardsRange + (rest[0] === '\\' ? 50 : 0) - (previous === '' && /^[\d$]/.test(rest) ? 5 : 0);
}

/** At a `{` that could open either: a hash if it is empty, or its first word or string has a comma after it. */
export function seesAnonymousHash(parser: Parser): boolean {
  const { text } = parser;
  const start = parser.tokenStart(parser.position + 1);
  if (text[start] === '}') return true;
  const end = firstTermEnd(parser, start);
  if (end <= start) return false;
  let next = end;
  // perl holds only the current line of a file.
  while (text[next] <= ' ' && (text[next] !== '\n' || parser.isEvalText)) next++;
  // A lower-case word before a comma is more likely a function.
  if (text[next] === ',') return text[start] === 'q' || !/[a-z]/.test(text[start]);
  return text.startsWith('=>', next);
}

function firstTermEnd(parser: Parser, start: number): number {
  const { text } = parser;
  const hasOperator = parser.looksAt(quoteOperator, start);
  if (!hasOperator && !/["'`]/.test(text.charAt(start))) return parser.wordEnd(start);
  return endOfQuote(text, hasOperator ? quoteOperator.lastIndex : start);
}
