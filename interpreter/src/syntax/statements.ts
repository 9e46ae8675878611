// Blocks and statements: labels, modifiers, and the choice of statement by its first word.
import { compiling, compilingSite } from '../runtime/hints.ts';
import { makeSite } from '../runtime/site.ts';
import { adviseOnUnreachable } from './advice.ts';
import type { Block, Expression, Statement, StatementBody } from './ast.ts';
import { parseDefer, parseGiven, parseIf, parseTry, parseWhen, whenCondition } from './conditionals.ts';
import { acceptEndMarker } from './end-marker.ts';
import { logical, parseExpression } from './expressions.ts';
import { parseFormat } from './formats.ts';
import { seesAnonymousHash } from './guesses.ts';
import { quoteOperators } from './keyword-terms.ts';
import { loopCondition, parseContinuation, parseFor, parseWhile } from './loops.ts';
import { isEnabledKeyword } from './names.ts';
import { blockOf, builtin, constant, topic } from './nodes.ts';
import { parsePackage, parseUse } from './packages.ts';
import type { Parser } from './parser.ts';
import { recover, skipStrayBrace } from './recovery.ts';
import { inScope } from './scopes.ts';
import { parseDeclaredSub, parseNamedSub } from './subs.ts';
import { adviseOnVoid } from './void-advice.ts';
import { isLexicalSub } from './words.ts';

/** Reads from after the keyword. Undefined leaves nothing to run; `notAStatement` means an expression starts there. */
type StatementParser = (parser: Parser, keyword: string) => StatementBody | undefined | typeof notAStatement;

const notAStatement = Symbol('not a statement');

const labelColon = /\s*:(?!:)/y;
const modifier = /(?:CORE::)?(if|unless|while|until|foreach|for|when)\b/y;
const lexicalSubStart = /sub\b/y;

function parseSubStatement(parser: Parser): ReturnType<StatementParser> {
  parser.peek();
  const isOldSeparator = parser.at() === "'" && parser.startsWord(parser.position + 1);
  const name = isOldSeparator ? parser.takeName(parser.nameEnd(parser.position)) : parser.readName();
  return name === undefined ? notAStatement : parseNamedSub(parser, name);
}

const asDeclaredSub: StatementParser = (parser, keyword) =>
  parser.peek() === 's' && parser.match(lexicalSubStart) ? parseDeclaredSub(parser, keyword) : notAStatement;

/** `sub` is optional before these names. */
const asSpecialSub: StatementParser = (parser, keyword) =>
  /[{;:]/.test(parser.peek()) || parser.looksAt(emptyPrototype)
    ? parseNamedSub(parser, keyword)
    : notAStatement;
const emptyPrototype = /\([^()]*\)\s*\{/y;

const statementParsers = new Map<string, StatementParser>(
  Object.entries({
    if: parseIf,
    unless: parseIf,
    while: parseWhile,
    until: parseWhile,
    for: parseFor,
    foreach: parseFor,
    given: parseGiven,
    when: parseWhen,
    default: parseWhen,
    try: parseTry,
    defer: parseDefer,
    package: parsePackage,
    use: parseUse,
    no: parseUse,
    format: parseFormat,
    sub: parseSubStatement,
    my: asDeclaredSub,
    our: asDeclaredSub,
    state: asDeclaredSub,
    BEGIN: asSpecialSub,
    UNITCHECK: asSpecialSub,
    CHECK: asSpecialSub,
    INIT: asSpecialSub,
    END: asSpecialSub,
    AUTOLOAD: asSpecialSub,
    DESTROY: asSpecialSub,
  } satisfies Record<string, StatementParser>),
);

/** With `startsWithTerm`, a first `{` inside is an anonymous hash, as in `map { {%$_} } @list`. */
export function parseBlock(parser: Parser, startsWithTerm = false): Block {
  return inScope(parser, () => parseBracedStatements(parser, startsWithTerm));
}

export function parseBracedStatements(parser: Parser, startsWithTerm = false): Block {
  parser.peek();
  const opening = parser.locate(startsWithTerm ? parser.tokenStart(parser.position + 1) : parser.position);
  parser.expect('{');
  parser.openBrackets++;
  const block = parseStatements(parser, startsWithTerm);
  parser.expectClosing('}');
  parser.statementLocation = opening;
  return block;
}

export function parseStatementsToEnd(parser: Parser): Block {
  const block = parseStatements(parser, false);
  while (parser.peek() === '}') {
    skipStrayBrace(parser);
    parseStatements(parser, false);
  }
  parser.checkBracketsAreClosed();
  return block;
}

function parseStatements(parser: Parser, startsWithTerm: boolean): Block {
  const statements: Statement[] = [];
  for (;;) {
    const next = parser.peek();
    if (next === '}' || next === '') break;
    if (next === ';') parser.position++;
    else if (!acceptEndMarker(parser)) {
      const statement = parseStatementOrSkip(parser, startsWithTerm);
      if (statement) statements.push(statement);
    }
    startsWithTerm = false;
  }
  for (let index = 1; index < statements.length; index++) {
    adviseOnVoid(parser, statements[index - 1]);
    adviseOnUnreachable(parser, statements[index - 1], statements[index]);
  }
  return { statements };
}

function parseStatementOrSkip(parser: Parser, startsWithTerm: boolean): Statement | undefined {
  const { definition, depth } = parser;
  const earlierChecks = parser.lateChecks.length;
  try {
    const statement = parseStatement(parser, startsWithTerm);
    const { lateChecks } = parser;
    for (let index = earlierChecks; index < lateChecks.length; index++)
      lateChecks[index].site ??= statement?.site;
    return statement;
  } catch (thrown) {
    Object.assign(parser, { definition, depth });
    parser.lateChecks.length = earlierChecks;
    return void recover(parser, thrown);
  }
}

function parseStatement(parser: Parser, startsWithTerm: boolean): Statement | undefined {
  const first = parser.locate();
  const labels = parseLabels(parser);
  const start = labels.length > 0 ? parser.locate() : first;
  const { stash, hints } = compiling;
  parser.statementLocation = start;
  let body =
    labels.length > 0 && ';}'.includes(parser.at()) ? undefined : parseCompound(parser, startsWithTerm);
  let location = start;
  if (body === notAStatement) {
    parser.statementLocation = labels.length > 0 ? first : undefined;
    body = parseSimpleStatement(parser);
    location = parser.settleStatementLocation();
  } else if (body?.kind === 'block' && parser.at() === '{') {
    // In looking for `continue` perl has met the next block, which makes it forget where this one began.
    location = parser.locate();
  }
  parser.scope.introducePending();
  if (!body && labels.length === 0) return undefined;
  return Object.assign(body ?? { kind: 'empty' as const }, {
    site: makeSite(location.file, location.line, stash, hints),
    labels,
  });
}

function parseLabels(parser: Parser): string[] {
  const labels: string[] = [];
  while (parser.startsWord()) {
    const end = parser.wordEnd(parser.position);
    if (!parser.looksAt(labelColon, end)) break;
    const word = parser.text.slice(parser.position, end);
    if (quoteOperators.has(word) || word === 'sub') break;
    labels.push(parser.takeName(end));
    parser.expect(':');
    parser.peek();
  }
  return labels;
}

function parseCompound(parser: Parser, startsWithTerm: boolean): ReturnType<StatementParser> {
  if (parser.at() === '{') {
    if (startsWithTerm || seesAnonymousHash(parser)) return notAStatement;
    return { kind: 'block', body: parseBlock(parser), continuation: parseContinuation(parser) };
  }
  if (!parser.startsWord()) return notAStatement;
  const start = parser.position;
  const isCore = parser.accept('CORE::');
  const word = parser.takeName(parser.wordEnd(parser.position));
  const parse = statementParsers.get(word);
  const isKeyword = parse && (isCore || (isEnabledKeyword(word) && !isLexicalSub(parser, word)));
  const isName = parser.text.startsWith('::', parser.position);
  const body =
    isKeyword && !isName && !parser.seesFatComma(parser.position) ? parse(parser, word) : notAStatement;
  if (body === notAStatement) parser.position = start;
  return body;
}

function parseSimpleStatement(parser: Parser): StatementBody {
  const body = parser.accept('...')
    ? { kind: 'expression' as const, expression: builtin('die', constant('Unimplemented')) }
    : parseModifier(parser, parseExpression(parser));
  endStatement(parser);
  return body;
}

export function endStatement(parser: Parser): void {
  const next = parser.peek();
  parser.settleStatementLocation();
  if (next === ';') parser.position++;
  else if (next !== '}' && next !== '' && !acceptEndMarker(parser)) parser.syntaxError();
}

/** For the first and last clauses of a three-part `for`, which may have a modifier as a statement does. */
export function parseOptionalModifier(parser: Parser, expression: Expression): Expression {
  parser.peek();
  if (!parser.looksAt(modifier)) return expression;
  const body = parseModifier(parser, expression);
  if (body.kind === 'expression') return body.expression;
  return { kind: 'do', body: { statements: [{ ...body, site: parser.site(), labels: [] }] } };
}

function parseModifier(parser: Parser, expression: Expression): StatementBody {
  const keyword = parser.peek() === ';' ? undefined : parser.match(modifier)?.[1];
  if (keyword === undefined) return { kind: 'expression', expression };
  // A loop over a list is reported at its keyword.
  if (keyword === 'for' || keyword === 'foreach') parser.statementLocation = parser.locate();
  const { file, line } = parser.settleStatementLocation();
  const operand = parseExpression(parser);
  if (keyword === 'if' || keyword === 'unless') {
    markConditional(expression.kind === 'assign' ? expression.target : expression);
    return {
      kind: 'expression',
      expression: logical(parser, keyword === 'if' ? '&&' : '||', operand, expression),
    };
  }
  const body = blockOf(expression, compilingSite(file, line));
  if (keyword === 'when') return { kind: 'when', condition: whenCondition(parser, operand), body };
  if (keyword === 'for' || keyword === 'foreach') {
    parser.statementLocation = { file, line };
    return { kind: 'foreach', variables: [topic()], list: operand, body };
  }
  const condition = loopCondition(parser, keyword, operand);
  if (expression.kind === 'do') return { kind: 'while', form: 'do', condition, body: expression.body };
  return { kind: 'while', form: 'modifier', condition, body };
}

function markConditional(declaration: Expression): void {
  if (declaration.kind === 'my') declaration.lexical.isConditional = true;
  else if (declaration.kind === 'list') declaration.items.forEach(markConditional);
}
