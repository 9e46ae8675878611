// `while`, `until`, `for` and `foreach`.
import { compiling } from '../runtime/hints.ts';
import { makeSite, type Site } from '../runtime/site.ts';
import { adviseOnCondition } from './advice.ts';
import type { Block, Expression, StatementBody } from './ast.ts';
import { acceptClause } from './conditionals.ts';
import { pardonDeadCode } from './dead-code.ts';
import { parseDeclarationWithoutAttributes } from './declarations.ts';
import { parseOptionalExpression } from './expressions.ts';
import type { Location } from './input.ts';
import { checkAliasing, isListTarget } from './lvalues.ts';
import { builtin, not, sigilOf, topic, withoutParentheses } from './nodes.ts';
import type { Parser } from './parser.ts';
import { inScope } from './scopes.ts';
import { parseBlock, parseOptionalModifier } from './statements.ts';
import { reportBodyFromHeader } from './unscoped-blocks.ts';
import { parseVariableWithoutSubscript } from './variables.ts';
import { adviseOnVoidBlock } from './void-advice.ts';

const iterators = new Set(['readline', 'safeReadline', 'readdir', 'glob', 'each']);
const declarator = /(?:CORE::)?(my|our|state)\b/y;
const continueBlock = /(?:CORE::)?continue(?:\s|#.*\n)*\{/y;

const isIterator = (expression: Expression): boolean =>
  expression.kind === 'builtin' && iterators.has(expression.name);

/** Spells out what `while (<FH>)` and `while ($line = <FH>)` mean. */
export function loopCondition(parser: Parser, keyword: string, written: Expression): Expression {
  adviseOnCondition(parser, written);
  if (keyword === 'until') return not(written);
  const condition = withoutParentheses(written);
  if (isIterator(condition))
    return builtin('defined', { kind: 'assign', target: topic(), source: condition });
  if (condition.kind !== 'assign' || !isIterator(withoutParentheses(condition.source))) return written;
  return isListTarget(condition.target) ? written : builtin('defined', condition);
}

export function parseContinuation(parser: Parser): Block | undefined {
  parser.peek();
  return parser.looksAt(continueBlock) && acceptClause(parser, 'continue') ? parseBlock(parser) : undefined;
}

function parseLoopBody(parser: Parser): Block {
  const body = parseBlock(parser);
  adviseOnVoidBlock(parser, body);
  return body;
}

/** An optional expression and the token that ends it. */
function parseClause(parser: Parser, closer: string, takesModifier = false): Expression | undefined {
  let expression = parseOptionalExpression(parser);
  if (expression && takesModifier) expression = parseOptionalModifier(parser, expression);
  parser.expect(closer);
  parser.scope.introducePending();
  return expression;
}

/**
 * A condition is no statement to perl, so on later turns it has the line and warnings of the body's last one.
 * A `my` in the condition, a step or a `continue` block makes the body a scope, which puts the loop's line back.
 */
function siteAfter({ statements }: Block): Site | undefined {
  const last = statements.at(-1)?.site;
  if (!last) return undefined;
  const { stash, hints } = compiling;
  const { warnings } = last.hints;
  return makeSite(
    last.file,
    last.line,
    stash,
    warnings === hints.warnings ? hints : hints.withWarnings(warnings),
  );
}

export function parseWhile(parser: Parser, keyword: string): StatementBody {
  return inScope(parser, () => {
    parser.expect('(');
    const written = parseClause(parser, ')');
    const declares = parser.scope.names !== undefined;
    const condition = written && loopCondition(parser, keyword, written);
    const body = parseLoopBody(parser);
    const continuation = parseContinuation(parser);
    if (condition) pardonDeadCode(parser, condition, true, body);
    const laterSite = continuation || declares ? undefined : siteAfter(body);
    return { kind: 'while', form: 'block', condition, body, continuation, laterSite };
  });
}

export function parseFor(parser: Parser): StatementBody {
  const header = parser.locate();
  return inScope(parser, () => {
    const variables = parser.peek() === '(' ? undefined : parseLoopVariables(parser);
    parser.expect('(');
    const first = parseOptionalExpression(parser);
    const initial = first && !variables ? parseOptionalModifier(parser, first) : first;
    if (!variables && parser.accept(';')) return parseThreePartLoop(parser, initial, header);
    if (!first || initial !== first) parser.syntaxError();
    parser.expect(')');
    parser.scope.introducePending();
    const body = parseLoopBody(parser);
    return {
      kind: 'foreach',
      variables: variables ?? [topic()],
      list: first,
      body,
      continuation: parseContinuation(parser),
    };
  });
}

function parseThreePartLoop(
  parser: Parser,
  initial: Expression | undefined,
  header: Location,
): StatementBody {
  parser.scope.introducePending();
  const declaredEarlier = parser.scope.names?.size;
  const written = parseClause(parser, ';');
  const declares = parser.scope.names?.size !== declaredEarlier;
  const condition = written && loopCondition(parser, 'while', written);
  const step = parseClause(parser, ')', true);
  const body = parseLoopBody(parser);
  if (initial && step) reportBodyFromHeader(body, header);
  const laterSite = step || declares ? undefined : siteAfter(body);
  return { kind: 'while', form: 'block', initial, condition, step, body, laterSite };
}

function parseLoopVariables(parser: Parser): Expression[] {
  const isReference = parser.accept('\\');
  parser.peek();
  const keyword = parser.match(declarator)?.[1];
  if (!keyword && !isReference && parser.at() !== '$') {
    if (parser.startsWord()) parser.fail('Missing $ on loop variable');
    parser.syntaxError();
  }
  if (keyword && keyword !== 'my' && parser.peek() === '(') parser.fail('Missing $ on loop variable');
  const variable = keyword
    ? parseDeclarationWithoutAttributes(parser, keyword)
    : parseVariableWithoutSubscript(parser);
  if (isReference || variable.kind === 'reference') {
    checkAliasing(parser);
    return [isReference ? { kind: 'reference', target: variable } : variable];
  }
  const variables = variable.kind === 'list' && keyword === 'my' ? variable.items : [variable];
  if (variables.length === 0 || variables.some((item) => sigilOf(item) !== '$')) parser.syntaxError();
  if (variable.kind === 'list') parser.warnExperimental('for_list', 'for my (...)');
  return variables;
}
