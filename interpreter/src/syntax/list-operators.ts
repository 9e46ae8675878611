// List operators that take a handle, block or pattern before their list: `print`, `sort`, `map`, `split`.
import { compiling } from '../runtime/hints.ts';
import { findGlob, findStash } from '../runtime/symbols.ts';
import { adviseOnComparator } from './advice.ts';
import type { Block, Expression, Pattern } from './ast.ts';
import { refusesIndirectObject } from './builtins.ts';
import { parseCallArguments, parseListArguments } from './calls.ts';
import { findSub } from './environment.ts';
import { parseAbove, parseOptionalExpression, Precedence, startsTerm } from './expressions.ts';
import { seesAnonymousHash } from './guesses.ts';
import { isKeyword } from './keywords.ts';
import { asOnlyHandle, handleNamed, isEnabledKeyword, resolveVariable } from './names.ts';
import { builtin, constant, itemsOf, topic, withoutParentheses } from './nodes.ts';
import type { Parser } from './parser.ts';
import { patternFromExpression } from './quotes.ts';
import { adviseOnSpacedParentheses } from './spelling-advice.ts';
import { parseBlock } from './statements.ts';
import { parseBlockAsTerm, parseVariableWithoutSubscript } from './variables.ts';
import { isLexicalSub } from './words.ts';

const simpleScalar = /\$+(?:(?:[\w\x80-\xff]|::)+|\{\s*\$?\w+\s*\})/y;
// What perl takes for the start of a term, though it could be an operator, when a space comes before it.
const termAfterSpace = /[&*<%][A-Za-z_]|\.\d|[-+](?![\s=>+-])|\/[^\s=/]|<<[^\s=]/y;
const plainTerm = /[$@"'`\\(\d]|![^=~]|~[^~]/y;
/** After these a word is an operand, where `print NAME` could have taken it for a handle. */
const onlyInfix = /&&|[?|^>=]|![=~]|\.(?!\d)/y;
const repetition = /x(?![A-Za-z_])/y;

/** Reads `parseFirst` and then a list, with or without parentheses round both. */
function parseWithPrefix<Prefix>(
  parser: Parser,
  parseFirst: (hasParentheses: boolean) => Prefix,
): [Prefix, Expression[]] {
  const hasParentheses = parser.accept('(');
  parser.peek();
  const prefix = parseFirst(hasParentheses);
  if (prefix !== undefined && parser.peek() === ',') parser.syntaxError();
  if (!hasParentheses) return [prefix, parseListArguments(parser)];
  const operands = itemsOf(parseOptionalExpression(parser));
  parser.expect(')');
  return [prefix, operands];
}

const seesBlock = (parser: Parser): boolean => parser.at() === '{' && !seesAnonymousHash(parser);

/** A scalar with a term after it and no comma between, as in `print $handle "text"`. */
function parseLeadingScalar(parser: Parser): Expression | undefined {
  if (!parser.looksAt(simpleScalar)) return undefined;
  const start = parser.position;
  const end = (parser.position = simpleScalar.lastIndex);
  parser.peek();
  const isFollowedByTerm = parser.startsWord()
    ? startsTerm(parser) && !parser.looksAt(repetition)
    : parser.looksAt(plainTerm) || (parser.position > end && parser.looksAt(termAfterSpace));
  parser.position = start;
  return isFollowedByTerm ? parseVariableWithoutSubscript(parser) : undefined;
}

const seesCoreKeyword = (parser: Parser): boolean =>
  isKeyword(parser.text.slice(parser.position + 'CORE::'.length, parser.nameEnd(parser.position)));

/** Reads a name that is no keyword, if `accepts` it in view of what follows. */
function readLeadingName(parser: Parser, accepts: (name: string) => boolean): string | undefined {
  const start = parser.position;
  const word = parser.text.slice(start, parser.wordEnd(start));
  const isReserved =
    isEnabledKeyword(word) &&
    !parser.text.startsWith('::', start + word.length) &&
    !isLexicalSub(parser, word);
  const name =
    isReserved || (word === 'CORE' && seesCoreKeyword(parser)) || /^v\d+$/.test(word)
      ? undefined
      : parser.readName();
  if (
    name !== undefined &&
    !name.endsWith('::') &&
    !/^[-=]>/.test(parser.text.substr(parser.tokenStart(parser.position), 2)) &&
    accepts(name)
  ) {
    return name;
  }
  parser.position = start;
  return undefined;
}

function parseHandle(parser: Parser): Expression | undefined {
  if (seesBlock(parser)) return asBlockHandle(parser);
  if (parser.at() === '$') return parseLeadingScalar(parser);
  const name = readLeadingName(
    parser,
    (name) =>
      parser.at() !== '(' &&
      !parser.looksAt(onlyInfix, parser.tokenStart(parser.position)) &&
      !findSub(name) &&
      !isLexicalSub(parser, name) &&
      !seesIndirectCall(parser, name),
  );
  if (name === undefined) return undefined;
  if (parser.peek() === ',') parser.fail('No comma allowed after filehandle');
  return handleNamed(parser, name);
}

const blockHandle = /\{\s*([A-Z]\w*)\s*\}/y;

function asBlockHandle(parser: Parser): Expression {
  const start = parser.position;
  const name = parser.match(blockHandle)?.[1];
  if (name !== undefined && !findSub(name)) return handleNamed(parser, name);
  parser.position = start;
  return asOnlyHandle(parser, parseBlockAsTerm(parser));
}

// `print new Class` prints an object.
function seesIndirectCall(parser: Parser, method: string): boolean {
  const start = parser.position;
  const name =
    /^[a-z]/.test(method) && !findGlob(method, compiling.stash)?.slots.handle ? parser.readName() : undefined;
  parser.position = start;
  return name !== undefined && findStash(name) !== undefined;
}

export function parsePrint(parser: Parser, name: 'print' | 'printf' | 'say'): Expression {
  adviseOnSpacedParentheses(parser, name);
  const [handle, operands] = parseWithPrefix(parser, () => parseHandle(parser));
  return { kind: 'print', name, handle, arguments: operands.length > 0 ? operands : [topic()] };
}

export function parseSystem(parser: Parser, name: string): Expression {
  const [program, operands] = parseWithPrefix(parser, () =>
    seesBlock(parser) ? parseBlockAsTerm(parser) : parseLeadingScalar(parser),
  );
  return program ? builtin(`${name}As`, program, ...operands) : builtin(name, ...operands);
}

function parseComparator(parser: Parser, hasParentheses: boolean): Block | Expression | undefined {
  if (parser.at() === '{') return parseBlock(parser);
  if (parser.at() === '$') return parseLeadingScalar(parser);
  const name = readLeadingName(
    parser,
    () => !(hasParentheses && parser.at() === '(') && (parser.peek() === ',' || startsTerm(parser)),
  );
  if (name === undefined) return undefined;
  if (parser.peek() === ',') parser.fail('No comma allowed after subroutine name');
  return resolveVariable(parser, '&', name);
}

export function parseSort(parser: Parser): Expression {
  adviseOnSpacedParentheses(parser, 'sort');
  const [comparator, operands] = parseWithPrefix(parser, (hasParentheses) =>
    parseComparator(parser, hasParentheses),
  );
  if (!comparator && operands.length === 0) parser.errorInCall('Not enough arguments for sort');
  if (comparator && 'statements' in comparator) adviseOnComparator(parser, comparator);
  return { kind: 'sort', comparator, arguments: operands };
}

/** A block, or if perl guesses so, an expression that starts with an anonymous hash, and its comma. */
function parseBracedBody(parser: Parser): Block | Expression {
  if (seesBlock(parser)) return parseBlock(parser, true);
  const body = parseAbove(parser, Precedence.assignment);
  if (!parser.accept(',') && !parser.accept('=>') && startsTerm(parser)) parser.syntaxError(true);
  return body;
}

export function parseMapOrGrep(parser: Parser, kind: 'map' | 'grep'): Expression {
  if (parser.peek() !== '{' && refusesIndirectObject(parser, kind)) return topic();
  const [braced, operands] = parseWithPrefix(parser, () =>
    parser.at() === '{' ? parseBracedBody(parser) : undefined,
  );
  const body = braced ?? operands.shift();
  if (!body) parser.errorInCall(`Not enough arguments for ${kind}`);
  return { kind, body: body ?? topic(), arguments: operands };
}

export function parseSplit(parser: Parser): Expression {
  const operands = parseCallArguments(parser);
  if (operands.length > 3) parser.errorInCall('Too many arguments for split');
  const separator = withoutParentheses(operands[0] ?? constant(' '));
  const literal = separator.kind === 'match' && parser.unboundPatterns.delete(separator);
  const pattern: Pattern = literal ? separator.pattern : patternFromExpression(parser, separator);
  if (pattern.flags.includes('g')) parser.warn('regexp', 'Use of /g modifier is meaningless in split');
  return { kind: 'split', pattern, literal, target: operands[1] ?? topic(), limit: operands[2] };
}
