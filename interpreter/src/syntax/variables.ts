// Terms that start with a sigil, with their first subscript: `$x`, `@$r[1, 2]`, `%h{a}`, `$#a`, `&f(1)`.
import type { Expression, Sigil } from './ast.ts';
import { parseParenthesizedArguments } from './calls.ts';
import { seesSubscript } from './guesses.ts';
import { resolveVariable } from './names.ts';
import { dereference, subCall } from './nodes.ts';
import type { Parser } from './parser.ts';
import { isDigit } from './scanner.ts';
import {
  adviseOnApostrophe,
  adviseOnBracedElement,
  adviseOnBracedName,
  adviseOnHandler,
  adviseOnMultipleIndexes,
  adviseOnSlice,
} from './spelling-advice.ts';
import { parseBlock } from './statements.ts';
import { parsePostfixes, parseSubscript } from './subscripts.ts';

/** How a variable in a string or pattern is read. `isClosed` reports braces that end it: "${x}[0]". */
export interface InQuote {
  readonly inPattern: boolean;
  isClosed: boolean;
}

/** What follows a sigil: a name, or an expression that gives a reference. */
type Referent = string | Expression;

const digits = /\d+/y;
const caretName = /\^([A-Z[\\\]^_?])/y;
const bracedCaretName = /\^([A-Z[\\\]^_?])(\w*)/y;
const bracedPunctuation = /([!-/:-@[-^`|~])\s*\}/y;
const scalarReference = /\$(?:[\w${]|::)/y;
const lastIndexSigil = /\$#(?:[A-Za-z_{$:+\-@\x80-\xff])/y;
const codeInBraces = /^(?:sub|q[qwrx]?|[msy]|tr|do|eval|map|grep|sort)$/;

const controlCharacter = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) ^ 64);

export function parseVariable(parser: Parser, quote?: InQuote): Expression {
  if (parser.at(1) === '#' && parser.looksAt(lastIndexSigil)) {
    parser.position += 2;
    return { kind: 'lastIndex', array: variableOf(parser, '@', readAdvisedReferent(parser, '$#', quote)) };
  }
  const sigil = parser.text[parser.position++] as Sigil;
  if (parser.at() === '{' && (sigil === '$' || sigil === '@')) {
    const element = parseBracedElement(parser, sigil, quote);
    if (element) return element;
  }
  return applySigil(parser, sigil, readAdvisedReferent(parser, sigil, quote), quote);
}

function readAdvisedReferent(parser: Parser, sigil: Sigil | '$#', quote?: InQuote): Referent {
  const start = parser.position;
  const referent = readReferent(parser, quote);
  if (typeof referent !== 'string') return referent;
  if (quote) adviseOnApostrophe(parser, parser.text.slice(start - sigil.length, parser.position));
  else if (parser.text[start] === '{') adviseOnBracedName(parser, sigil === '$#' ? '@' : sigil, referent);
  return referent;
}

function applySigil(parser: Parser, sigil: Sigil, referent: Referent, quote?: InQuote): Expression {
  if (sigil === '&') {
    const callee = variableOf(parser, '&', referent);
    return subCall(callee, parser.peek() === '(' ? parseParenthesizedArguments(parser) : undefined, true);
  }
  const bracket = !quote
    ? parser.peek()
    : !quote.isClosed && seesSubscript(parser, quote.inPattern && parser.text[parser.position - 1] !== '}')
      ? parser.at()
      : '';
  if (bracket !== '{' && (bracket !== '[' || sigil === '*'))
    return variableOf(parser, sigil, referent, quote !== undefined);
  if (sigil === '$' && typeof referent === 'string' && bracket === '[')
    adviseOnMultipleIndexes(parser, referent);

  if (referent === 'SIG' && sigil === '$') adviseOnHandler(parser);
  const container = variableOf(parser, sigil === '*' ? '*' : bracket === '[' ? '@' : '%', referent);
  const access = parseSubscript(parser, sigil, container);
  if (sigil === '@' && typeof referent === 'string') adviseOnSlice(parser, referent, access);
  return access;
}

function variableOf(parser: Parser, sigil: Sigil, referent: Referent, inString = false): Expression {
  return typeof referent === 'string'
    ? resolveVariable(parser, sigil, referent, inString)
    : dereference(sigil, referent);
}

/** A variable as a method name, handle, comparator or loop variable is written. */
export function parseVariableWithoutSubscript(parser: Parser): Expression {
  const sigil = parser.at() as Sigil;
  if (!/[$@%&]/.test(sigil)) parser.syntaxError();
  parser.position++;
  parser.descend();
  const variable = variableOf(parser, sigil, readReferent(parser));
  parser.ascend();
  return variable;
}

function readReferent(parser: Parser, quote?: InQuote): Referent {
  if (parser.at() <= ' ') parser.peek();
  if (parser.at() === '{') return readBracedReferent(parser, quote);
  const isReference =
    parser.at() === '$' && (parser.looksAt(scalarReference) || parser.startsWord(parser.position + 1));
  return isReference ? parseVariableWithoutSubscript(parser) : readVariableName(parser);
}

export function readVariableName(parser: Parser): string {
  const name = readAlphanumericName(parser);
  if (name !== undefined) return name;
  const caret = parser.match(caretName);
  if (caret) return controlCharacter(caret[1]);
  const character = parser.at();
  if (character < '!' || /[\x7f-\xa0\xad]/.test(character) || (character > '\x7f' && parser.isUtf8))
    parser.syntaxError();
  parser.position++;
  return character;
}

function readAlphanumericName(parser: Parser): string | undefined {
  if (isDigit(parser.text.charCodeAt(parser.position))) {
    const number = parser.match(digits)![0];
    if (number[0] === '0' && number !== '0')
      parser.fail("Numeric variables with more than one digit may not start with '0'");
    return number;
  }
  const isName = parser.startsName() || (parser.at() === "'" && parser.startsWord(parser.position + 1));
  const end = isName ? parser.nameEnd(parser.position) : parser.position;
  return end > parser.position ? parser.takeName(end) : undefined;
}

/** Reads `{` and a name, if there is one. */
export function readBracedName(parser: Parser): string | undefined {
  parser.position = parser.tokenStart(parser.position + 1);
  const caret = parser.match(bracedCaretName);
  return caret ? controlCharacter(caret[1]) + caret[2] : readAlphanumericName(parser);
}

/** `${name[1]}` and `@{name{a}}`, which mean `$name[1]` and `@name{a}`. */
function parseBracedElement(parser: Parser, sigil: Sigil, quote?: InQuote): Expression | undefined {
  const start = parser.position;
  const name = readBracedName(parser);
  if (
    name === undefined ||
    (parser.peek() !== '[' && parser.at() !== '{') ||
    isCodeInBraces(name, parser.at())
  ) {
    parser.position = start;
    return undefined;
  }
  adviseOnBracedElement(parser, sigil, name);
  parser.openBrackets++;
  const element = parsePostfixes(parser, applySigil(parser, sigil, name));
  parser.expectClosing('}');
  if (quote) quote.isClosed = true;
  return element;
}

const isCodeInBraces = (word: string, bracket: string): boolean =>
  word.length > 1 && (bracket === '{' || word[0] === 'q') && codeInBraces.test(word);

function readBracedReferent(parser: Parser, quote?: InQuote): Referent {
  const start = parser.position;
  let name = readBracedName(parser);
  if (name === undefined && parser.text[start + 1] === '#' && parser.text[start + 2] === '}')
    parser.position = start + 1;
  const punctuation = name === undefined ? parser.match(bracedPunctuation) : undefined;
  if (punctuation) name = punctuation[1];
  if (name !== undefined && (punctuation || parser.accept('}'))) {
    if (quote) quote.isClosed = true;
    return name;
  }
  parser.position = start;
  return parseBlockAsTerm(parser);
}

/** The block of `@{…}` or `print {…}`. One that is a single expression is only that expression. */
export function parseBlockAsTerm(parser: Parser): Expression {
  const location = parser.statementLocation;
  if (parser.text[parser.tokenStart(parser.position + 1)] === '}') {
    parser.position++;
    parser.openBrackets++;
    parser.syntaxError();
  }
  const body = parseBlock(parser, true);
  if (parser.input.outer) parser.statementLocation = location;
  const [first] = body.statements;
  return body.statements.length === 1 && first.kind === 'expression'
    ? first.expression
    : { kind: 'do', body };
}
