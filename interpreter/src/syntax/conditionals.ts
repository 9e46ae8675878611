// `if`, `given` and `when`, `try` and `defer`.
import { adviseOnGuard } from './advice.ts';
import { type Block, type Expression, type IfStatement, type StatementBody } from './ast.ts';
import { knownValue, pardonDeadCode } from './dead-code.ts';
import { parseExpression } from './expressions.ts';
import { topic, withoutParentheses } from './nodes.ts';
import type { Parser } from './parser.ts';
import { declareLexical, inScope } from './scopes.ts';
import { parseBlock } from './statements.ts';
import { reportCallsFromHeader } from './unscoped-blocks.ts';

const booleanOperators = new Set('< > <= >= == != lt gt le ge eq ne xor ~~ isa'.split(' '));
const booleanBuiltins = new Set(['defined', 'exists', 'eof', 'eofArgv']);

/** `(EXPR)`, whose declarations the block after it sees. */
function parseHeader(parser: Parser): Expression {
  parser.expect('(');
  const expression = parseExpression(parser);
  parser.expect(')');
  parser.scope.introducePending();
  return expression;
}

export const acceptClause = (parser: Parser, word: string): boolean =>
  parser.acceptWord(word) ||
  (parser.sees(`CORE::${word}`) && parser.accept('CORE::') && parser.acceptWord(word));

function pardonDeadBranches(
  parser: Parser,
  branches: IfStatement['branches'],
  otherwise: Block | undefined,
): void {
  branches.forEach(({ condition, negated, body }, index) => {
    pardonDeadCode(parser, condition, !negated, body);
    if (knownValue(condition) !== undefined)
      pardonDeadCode(parser, condition, negated, [branches.slice(index + 1), otherwise]);
  });
}

export function parseIf(parser: Parser, keyword: string): StatementBody {
  return inScope(parser, () => {
    const branches: IfStatement['branches'] = [];
    do {
      const site = parser.site();
      parser.checkDepth(branches.length);
      const condition = parseHeader(parser);
      adviseOnGuard(parser, condition);
      branches.push({
        condition,
        negated: keyword === 'unless' && branches.length === 0,
        body: parseBlock(parser),
        site,
      });
    } while (acceptClause(parser, 'elsif'));
    // A constant condition leaves no test behind to take the line from.
    if (knownValue(branches[0].condition) === undefined)
      for (const { body } of branches) reportCallsFromHeader(body, branches[0].site);
    if (parser.sees('elseif')) parser.warnByDefault('syntax', 'elseif should be elsif');
    const otherwise = acceptClause(parser, 'else') ? parseBlock(parser) : undefined;
    if (parser.barewords.size > 0) pardonDeadBranches(parser, branches, otherwise);
    return { kind: 'if', branches, otherwise };
  });
}

export function parseGiven(parser: Parser): StatementBody {
  parser.warnExperimental('smartmatch', 'given');
  return inScope(parser, () => ({ kind: 'given', topic: parseHeader(parser), body: parseBlock(parser) }));
}

export function parseWhen(parser: Parser, keyword: string): StatementBody {
  return inScope(parser, () => ({
    kind: 'when',
    condition: keyword === 'when' ? whenCondition(parser, parseHeader(parser)) : undefined,
    body: parseBlock(parser),
  }));
}

export function whenCondition(parser: Parser, operand: Expression): Expression {
  parser.warnExperimental('smartmatch', 'when');
  return isBoolean(operand) ? operand : { kind: 'binary', operator: '~~', left: topic(), right: operand };
}

/** The expressions that `when` tests directly: see "Experimental Details on given and when" in perlsyn. */
function isBoolean(written: Expression): boolean {
  const expression = withoutParentheses(written);
  switch (expression.kind) {
    case 'logical':
      return isBoolean(expression.left) && (expression.operator !== '&&' || isBoolean(expression.right));
    case 'binary':
      return booleanOperators.has(expression.operator);
    case 'unary':
      return expression.operator === '!';
    case 'builtin':
      return booleanBuiltins.has(expression.name);
    case 'fileTest':
      return !'sMAC'.includes(expression.letter);
    case 'constant':
      return typeof expression.value === 'boolean';
    default:
      return ['call', 'methodCall', 'match', 'comparisonChain', 'range', 'grep'].includes(expression.kind);
  }
}

export function parseTry(parser: Parser): StatementBody {
  parser.warnExperimental('try', 'try/catch');
  const body = parseBlock(parser);
  if (!acceptClause(parser, 'catch')) parser.syntaxError();
  parser.warnExperimental('try', 'try/catch');
  const [error, handler] = inScope(parser, () => {
    parser.expect('(');
    parser.expect('$');
    const lexical = declareLexical(parser, `$${parser.readWord() ?? parser.syntaxError()}`, 'my');
    parser.expect(')');
    parser.scope.introducePending();
    return [lexical, parseBlock(parser)] as const;
  });
  if (!acceptClause(parser, 'finally')) return { kind: 'try', body, error, handler };
  parser.warnExperimental('try', 'try/catch/finally');
  return { kind: 'try', body, error, handler, cleanup: parseBlock(parser) };
}

export function parseDefer(parser: Parser): StatementBody {
  parser.warnExperimental('defer', 'defer');
  return { kind: 'defer', body: parseBlock(parser) };
}
