// Terms that start with a word: tells keywords, subs, classes and barewords apart.
import { compiling } from '../runtime/hints.ts';
import { findGlob, findStash } from '../runtime/symbols.ts';
import type { Expression } from './ast.ts';
import { findOverride, parseCallArguments, parseSubCall } from './calls.ts';
import { findSub, hasFeature } from './environment.ts';
import { parseKeywordTerm, quoteOperators } from './keyword-terms.ts';
import { corePrototype, isKeyword, isOverridable } from './keywords.ts';
import { bareword, isEnabledKeyword, refuseBadName, resolveVariable } from './names.ts';
import { constant, list } from './nodes.ts';
import { parseVersionString } from './numerals.ts';
import type { Parser } from './parser.ts';
import { findBinding } from './scopes.ts';
import { adviseOnUnquotedWord } from './spelling-advice.ts';
import { parseBlockAsTerm, parseVariableWithoutSubscript } from './variables.ts';

const emptyBraces = /\{\s*\}/y;
const versionWord = /v\d[\d_]*(?:\.\d|(?!\w|::))/y;

export const isLexicalSub = (parser: Parser, word: string): boolean =>
  parser.hasLexicalSubs && findBinding(parser, `&${word}`) !== undefined;

export function parseWord(parser: Parser): Expression {
  const start = parser.position;
  const word = parser.takeName(parser.wordEnd(start));
  const isQuote = quoteOperators.has(word);
  if (!(isQuote && parser.at() === '#') && parser.seesFatComma(parser.position))
    return constant(parser.stringOf(word));
  if (isQuote || !parser.text.startsWith('::', parser.position)) {
    if (isLexicalSub(parser, word)) return parseSubCall(parser, resolveVariable(parser, '&', word));
    if (isEnabledKeyword(word)) {
      const override =
        word === 'require' || word === 'do' || word === 'glob' ? undefined : findOverride(word);
      if (!override && compiling.stash.globs.has(word)) adviseOnShadowedSub(parser, word);
      const term = override ? parseSubCall(parser, override) : parseKeywordTerm(parser, word, start, false);
      if (isQuote) parser.widenLastQuote(start);
      return term;
    }
  }
  parser.position = start;
  if (
    word[0] === 'v' &&
    parser.looksAt(versionWord) &&
    (parser.text[start + word.length] === '.' || !findSub(word))
  )
    return parseVersionString(parser)!;
  const name = parser.takeName(parser.nameEnd(start));
  refuseBadName(parser, name);
  return word === 'CORE' && /^CORE::[^:]+$/.test(name)
    ? parseCoreName(parser, name, start)
    : parseName(parser, name, start);
}

function adviseOnShadowedSub(parser: Parser, keyword: string): void {
  const code = findSub(keyword);
  if (
    !code ||
    code.isMethod ||
    !isOverridable(keyword) ||
    corePrototype(keyword) === undefined ||
    keyword === 'glob'
  )
    return;
  parser.warn('ambiguous', `Ambiguous call resolved as CORE::${keyword}(), qualify as such or use &`);
}

function parseCoreName(parser: Parser, name: string, start: number): Expression {
  const keyword = name.slice('CORE::'.length);
  return isKeyword(keyword)
    ? parseKeywordTerm(parser, keyword, start, true)
    : parser.fail(`${name} is not a keyword`);
}

/** A name that is no keyword. */
export function parseName(parser: Parser, name: string, start: number): Expression {
  if (name === '') return parser.syntaxError();
  if (name.endsWith('::') && name !== '::') return packageName(parser, name);
  const next = parser.peek();
  if (parser.sees('=>') && !findSub(name)) return bareword(parser, name);
  const invocant = next === '(' ? undefined : parseIndirectObject(parser, name);
  if (invocant)
    return {
      kind: 'methodCall',
      invocant,
      method: name,
      arguments: parseCallArguments(parser),
      isIndirect: true,
    };
  const glob = findGlob(name, compiling.stash);
  if (glob?.isBareConstant && !isLexicalSub(parser, name))
    return parseSubCall(parser, { kind: 'global', sigil: '&', glob });
  if (next === '(' || findSub(name)) return parseSubCall(parser, resolveVariable(parser, '&', name));
  adviseOnUnquotedWord(parser, name, start);
  return bareword(parser, name);
}

function packageName(parser: Parser, written: string): Expression {
  const name = written.slice(0, -2);
  if (!findStash(name)) parser.warn('bareword', `Bareword "${written}" refers to nonexistent package`);
  return constant(parser.stringOf(name));
}

/** The `Class` of `new Class`, or the `$object` of `method $object`, if that is what follows `method`. */
function parseIndirectObject(parser: Parser, method: string): Expression | undefined {
  if (!hasFeature('indirect')) return undefined;
  const next = parser.at();
  if (next === '$' || next === '{') {
    if (findSub(method)) return undefined;
    if (next === '$') return parseVariableWithoutSubscript(parser);
    return parser.match(emptyBraces) ? list([], true) : parseBlockAsTerm(parser);
  }
  const start = parser.position;
  const name = parser.readName();
  if (name !== undefined && isIndirectClass(parser, method, name))
    return constant(parser.stringOf(name.replace(/::$/, '')));
  parser.position = start;
  return undefined;
}

function isIndirectClass(parser: Parser, method: string, name: string): boolean {
  const slots = findGlob(method, compiling.stash)?.slots;
  const prototype = slots?.code?.prototype;
  if (slots?.handle || (typeof prototype === 'string' && /^[\s;]*\*/.test(prototype))) return false;
  if (
    isEnabledKeyword(name.replace(/^CORE::/, '')) ||
    /^(?:[qmsy]|q[qwrx]|tr)::|^x\d+$/.test(name) ||
    isLexicalSub(parser, name)
  )
    return false;
  if (name.endsWith('::')) return true;
  const object = findGlob(name, compiling.stash)?.slots;
  if (object?.code || parser.seesFatComma(parser.position)) return false;
  return !slots?.code || object?.handle !== undefined || findStash(name) !== undefined;
}
