// Operands: prefix operators, and the choice of term by its first character.
import { compiling, Hint } from '../runtime/hints.ts';
import { smallLimit } from '../runtime/numbers.ts';
import type { Expression } from './ast.ts';
import { parseFileTest, seesFileTest } from './builtins.ts';
import { describeIncrement } from './descriptions.ts';
import { hasFeature } from './environment.ts';
import { parseAbove, parseOptionalExpression, Precedence } from './expressions.ts';
import { givesFloat } from './floats.ts';
import { checkModifiable } from './lvalues.ts';
import { acceptBareword } from './names.ts';
import { constant, floatConstant, itemsOf, list, namedSubOr, not } from './nodes.ts';
import { parseNumber } from './numerals.ts';
import type { Parser } from './parser.ts';
import {
  parseAngleBrackets,
  parseCommand,
  parseDoubleQuoted,
  parseMatch,
  parseSingleQuoted,
} from './quotes.ts';
import { isDigit } from './scanner.ts';
import { parseBracketed, parsePostfixes } from './subscripts.ts';
import { parseVariable } from './variables.ts';
import { parseWord } from './words.ts';

const parseUnaryOperand = (parser: Parser): Expression => parseAbove(parser, Precedence.power);

export function parseOperand(parser: Parser): Expression {
  const first = parser.peek();
  if (first === '-' || first === '+' || first === '!' || first === '~' || first === '\\')
    return parsePrefixed(parser, first);
  const term = parseTerm(parser);
  const next = parser.at();
  if ((next !== '+' && next !== '-') || parser.at(1) !== next) return term;
  const incremented = increment(parser, next, false, term);
  parser.position += 2;
  return incremented;
}

/** Unlike other terms, these leave the statement's line to what follows them. */
const unsettlingTerm = /[[{]|(?:return|next|last|redo|undef)\b|(?<=return ?)\(/y;

/** A term with its subscripts and method calls. */
function parseTerm(parser: Parser): Expression {
  const first = parser.peek();
  if (!parser.looksAt(unsettlingTerm)) parser.settleStatementLocation();
  return parsePostfixes(parser, parsePrimary(parser, first));
}

function increment(parser: Parser, sign: string, prefix: boolean, target: Expression): Expression {
  const operator = sign === '+' ? '++' : '--';
  checkModifiable(parser, target, describeIncrement(operator, prefix), 'scalar');
  return { kind: 'increment', operator, prefix, target };
}

function parsePrefixed(parser: Parser, operator: string): Expression {
  if (seesFileTest(parser)) return parseFileTest(parser);
  parser.position++;
  if ((operator === '+' || operator === '-') && parser.at() === operator) {
    parser.position++;
    return increment(parser, operator, true, parseAbove(parser, Precedence.power + 1));
  }
  switch (operator) {
    case '+':
      return parseUnaryOperand(parser);
    case '!':
      return not(parseUnaryOperand(parser));
    case '\\':
      return { kind: 'reference', target: referenceTarget(parseUnaryOperand(parser)) };
    case '-':
      // Once it is read, the float 0.0 cannot be told from the integer, whose negation has no sign.
      return parser.looksAt(floatZero) ? negateZero(parser) : negate(parser, parseUnaryOperand(parser));
  }
  const isStringwise = parser.at() === '.' && hasFeature('bitwise');
  if (isStringwise) parser.position++;
  return { kind: 'unary', operator: isStringwise ? '~.' : '~', operand: parseUnaryOperand(parser) };
}

function referenceTarget(target: Expression): Expression {
  return target.kind === 'list'
    ? list(target.items.map(referenceTarget), target.parenthesized)
    : namedSubOr(target);
}

const floatZero = /\s*0(?:\.(?!\.)|e)/iy;

function negateZero(parser: Parser): Expression {
  const operand = parseUnaryOperand(parser);
  const isZero = operand.kind === 'constant' && operand.value === 0;
  return isZero && !compiling.hints.has(Hint.integer) ? floatConstant(-0) : negate(parser, operand);
}

function negate(parser: Parser, operand: Expression): Expression {
  acceptBareword(parser, operand);
  const value = operand.kind === 'constant' ? operand.value : undefined;
  const isExact =
    (Number.isInteger(value) && Number(value) < smallLimit) || !compiling.hints.has(Hint.integer);
  if (typeof value === 'number' && value > 0 && isExact)
    return (givesFloat(operand) && !compiling.hints.has(Hint.integer) ? floatConstant : constant)(-value);
  return { kind: 'unary', operator: '-', operand };
}

function parsePrimary(parser: Parser, first: string): Expression {
  switch (first) {
    case '$':
    case '@':
    case '%':
    case '*':
      return parseVariable(parser);
    case '&':
      return parser.at(1) === '&' ? parser.syntaxError() : parseVariable(parser);
    case "'":
      return parseSingleQuoted(parser);
    case '"':
      return parseDoubleQuoted(parser);
    case '(':
      return parseOptionalSlice(parser, list(parseEnclosed(parser, ')'), true));
    case '[':
      return { kind: 'anonymousArray', items: parseEnclosed(parser, ']') };
    case '{':
      return { kind: 'anonymousHash', items: parseEnclosed(parser, '}') };
    case '/':
      return parseMatch(parser);
    case '<':
      return parseAngleBrackets(parser);
    case '`':
      return parseCommand(parser);
  }
  if (parser.startsName()) return parseWord(parser);
  if (isDigit(parser.at(first === '.' ? 1 : 0).charCodeAt(0))) return parseNumber(parser);
  return parser.syntaxError();
}

/** The comma-separated items from an opening bracket to `closer`. */
export function parseEnclosed(parser: Parser, closer: string): Expression[] {
  parser.position++;
  if (closer !== ')') parser.openBrackets++;

  const items = itemsOf(parseOptionalExpression(parser));
  parser.peek();
  if (closer === ']') parser.settleStatementLocation();
  if (closer === ')') parser.expect(closer);
  else parser.expectClosing(closer);
  // Perl has looked ahead for a block by the time that it takes the line of a parenthesis.
  if (closer === ')') parser.statementLocation ??= parser.locate(parser.tokenStart(parser.position));
  return items;
}

export function parseOptionalSlice(parser: Parser, items: Expression): Expression {
  return parser.peek() === '[' ? { kind: 'listSlice', list: items, indexes: parseBracketed(parser) } : items;
}
