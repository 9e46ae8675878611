// Going on after a syntax error as perl does, so that one run reports several.
//
// perl drops tokens up to the next `;` or `}`, and takes up the innermost block's statements from there. It still
// reads what it drops, so variables are checked, strings must end, and a missing operator is warned of.
import type { Sigil } from './ast.ts';
import { readQuoted } from './delimiters.ts';
import { acceptEndMarker } from './end-marker.ts';
import { findSub } from './environment.ts';
import { unrecognizedCharacter, warnOfMissingOperator } from './error-context.ts';
import { parseKeywordTerm, quoteOperators } from './keyword-terms.ts';
import { corePrototype } from './keywords.ts';
import { isEnabledKeyword, refuseBadName, resolveVariable } from './names.ts';
import { BadToken, type Parser } from './parser.ts';
import {
  parseAngleBrackets,
  parseCommand,
  parseDoubleQuoted,
  parseMatch,
  parseSingleQuoted,
} from './quotes.ts';
import { declareLexical } from './scopes.ts';
import { adviseOnUnquotedWord } from './spelling-advice.ts';

const variable = /(\$#|[$@%&])(\$*)(?:((?:::)?[A-Za-z_]\w*(?:::\w+)*)|\d+)/y;
const punctuationVariable = /\$(?:\^\w|[^\s{])|@[-+]/y;
const number = /\d[\w.]*/y;
const methodName = /->\s*[A-Za-z_][\w:]*/y;
const bareKey = /\{\s*-?\w+\s*(?=\})/y;
const operator = /\/\/=?|<<|&&|[^]/y;
const sameLineTerm = /[ \t]*\S/y;
const step = /\+\+|--/y;

class Skipper {
  private readonly parser: Parser;
  private expectsTerm: boolean;
  private isDeclaring = false;

  constructor(parser: Parser, expectsTerm: boolean) {
    this.parser = parser;
    this.expectsTerm = expectsTerm;
  }

  skipStatement(): void {
    const { parser } = this;
    // The token at fault has been warned of. It declares nothing, and is not looked into.
    if (parser.peek() === '"') {
      readQuoted(parser);
      this.expectsTerm = false;
    } else if (!this.isAtEnd()) this.skipToken();
    this.isDeclaring = false;
    while (!this.isAtEnd()) {
      if (!this.expectsTerm) warnOfMissingOperator(parser);
      if (parser.at() === ']') parser.checkBracketIsOpen();
      this.skipToken();
    }
  }

  private isAtEnd(): boolean {
    return ';}'.includes(this.parser.peek()) || acceptEndMarker(this.parser);
  }

  private skipToken(): void {
    if (!this.parser.match(step)) this.expectsTerm = !this.skipTerm() && !this.skipPunctuation();
  }

  /** Whether there was one. */
  private skipTerm(): boolean {
    const { parser, expectsTerm } = this;
    const first = parser.at();
    if (first === '$' || first === '@' || (expectsTerm && '%&'.includes(first))) return this.skipVariable();
    if (first === '"') parseDoubleQuoted(parser);
    else if (first === "'") parseSingleQuoted(parser);
    else if (first === '`') parseCommand(parser);
    else if (first === '/' && expectsTerm) parseMatch(parser);
    else if (first === '<' && expectsTerm) parseAngleBrackets(parser);
    else return Boolean(parser.match(number) ?? parser.match(methodName) ?? this.skipBareKey());
    return true;
  }

  private skipBareKey(): boolean {
    if (!this.parser.match(bareKey)) return false;
    this.parser.openBrackets++;
    return true;
  }

  private skipVariable(): boolean {
    const { parser } = this;
    const [written, sigil, dereferences, name] =
      parser.match(variable) ?? parser.match(punctuationVariable) ?? [];
    if (name === undefined || sigil === '&') return written !== undefined;
    if (this.isDeclaring) {
      declareLexical(parser, sigil + name, 'my');
      parser.scope.introducePending();
      return true;
    }
    const bracket = parser.text[parser.tokenStart(parser.position)];
    const container = sigil === '$#' || bracket === '[' ? '@' : bracket === '{' ? '%' : (sigil as Sigil);
    resolveVariable(parser, dereferences ? '$' : container, name);
    return true;
  }

  /** Skips an operator, a bracket or a word, and says whether it ends a term. */
  private skipPunctuation(): boolean {
    const { parser } = this;
    if (parser.startsName()) return this.skipWord();
    if (parser.at() > '\x7f') parser.fail(unrecognizedCharacter(parser));
    const [token] = parser.match(operator)!;
    if (token === '{' || token === '[') parser.openBrackets++;
    else if (token === ']') parser.closeBracket();
    this.isDeclaring &&= token === '(' || token === ',';
    return token === ')' || token === ']';
  }

  private skipWord(): boolean {
    const { parser } = this;
    const start = parser.position;
    const word = parser.takeName(parser.wordEnd(start));
    if (parser.seesFatComma(parser.position)) return true;
    if (quoteOperators.has(word)) {
      parseKeywordTerm(parser, word, start, true);
      return true;
    }
    if (isEnabledKeyword(word) && !parser.text.startsWith('::', parser.position)) {
      this.isDeclaring = word === 'my' || word === 'our' || word === 'state';
      if (/^(?:sub|package|use|no)$/.test(word)) parser.readName();
      return corePrototype(word) === '';
    }
    parser.position = start;
    const name = parser.takeName(parser.nameEnd(start));
    refuseBadName(parser, name);
    if (findSub(name)) return false;
    if (parser.peek() !== '(') adviseOnUnquotedWord(parser, name, start);
    return true;
  }
}

/** Drops the rest of a statement after `thrown`, if that is a syntax error. */
export function recover(parser: Parser, thrown: unknown): void {
  if (!(thrown instanceof BadToken)) throw thrown;
  // The scopes of a broken `for my $x (…` are never closed, so its body still sees the variable.
  for (let { scope } = thrown; scope !== parser.scope; scope = scope.outer!) {
    scope.introducePending();
    parser.scope.names = new Map([...(parser.scope.names ?? []), ...(scope.names ?? [])]);
  }
  new Skipper(parser, thrown.expectsTerm).skipStatement();
  parser.resumedAt = parser.position;
}

/** At a `}` that ends no block. */
export function skipStrayBrace(parser: Parser): void {
  try {
    parser.syntaxError();
  } catch (thrown) {
    if (!(thrown instanceof BadToken)) throw thrown;
    const isUnmatched = parser.openBrackets === 0;
    parser.expectClosing('}');
    if (isUnmatched && parser.looksAt(sameLineTerm) && parser.peek()) warnOfMissingOperator(parser);
    recover(parser, thrown);
  }
}
