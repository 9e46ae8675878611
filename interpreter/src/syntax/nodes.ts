// Small builders and tests for tree nodes.
import type { Site } from '../runtime/site.ts';
import { CharacterString, textOf } from '../runtime/strings.ts';
import { mainStash } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import type { Block, Expression, Sigil, Statement } from './ast.ts';

export const constant = (value: Value): Expression => ({ kind: 'constant', value });

export const builtin = (name: string, ...operands: Expression[]): Expression => ({
  kind: 'builtin',
  name,
  arguments: operands,
});

export const list = (items: Expression[], parenthesized: boolean): Expression => ({
  kind: 'list',
  items,
  parenthesized,
});

export const not = (operand: Expression): Expression => ({ kind: 'unary', operator: '!', operand });

export const dereference = (sigil: Sigil, reference: Expression): Expression => ({
  kind: 'dereference',
  sigil,
  reference,
});

export const mainVariable = (sigil: Sigil, name: string): Expression => ({
  kind: 'global',
  sigil,
  glob: mainStash.glob(name),
});

export const topic = (): Expression => mainVariable('$', '_');

export const subCall = (
  callee: Expression,
  operands: Expression[] | undefined,
  ampersand = false,
): Expression => ({
  kind: 'call',
  callee,
  arguments: operands,
  ampersand,
});

export const methodCall = (
  invocant: Expression,
  method: string | Expression,
  operands: Expression[],
): Expression => ({
  kind: 'methodCall',
  invocant,
  method,
  arguments: operands,
});

export const expressionStatement = (expression: Expression, site: Site): Statement => ({
  kind: 'expression',
  expression,
  site,
  labels: [],
});

export const blockOf = (expression: Expression, site: Site): Block => ({
  statements: [expressionStatement(expression, site)],
});

/** The comma-separated items of an expression. */
export function itemsOf(expression: Expression | undefined): Expression[] {
  if (!expression) return [];
  return expression.kind === 'list' && !expression.parenthesized ? expression.items : [expression];
}

/** A list that is the only argument is the argument list: `pipe my ($reader, $writer)`. */
export const spreadSoleList = (operands: Expression[]): Expression[] =>
  operands.length === 1 && operands[0].kind === 'list' && operands[0].items.length > 1
    ? operands[0].items
    : operands;

export function withoutParentheses(expression: Expression): Expression {
  while (expression.kind === 'list' && expression.items.length === 1) expression = expression.items[0];
  return expression;
}

/** The sigil of a variable, or undefined for any other node. */
export function sigilOf(expression: Expression): Sigil | undefined {
  switch (expression.kind) {
    case 'lexical':
    case 'my':
      return expression.lexical.sigil;
    case 'global':
    case 'dereference':
      return expression.sigil;
    case 'local':
      return sigilOf(expression.target);
    default:
      return undefined;
  }
}

export function isAggregate(expression: Expression): boolean {
  const sigil = sigilOf(expression);
  return sigil === '@' || sigil === '%';
}

/** The text of a string constant. */
export function constantText(expression: Expression): string | undefined {
  if (expression.kind !== 'constant') return undefined;
  const { value } = expression;
  return typeof value === 'string' || value instanceof CharacterString ? textOf(value) : undefined;
}

export const barewordText = (expression: Expression): string | undefined =>
  expression.kind === 'constant' && expression.bareword ? constantText(expression) : undefined;

/** `&f` without parentheses names the sub itself for `\`, `defined` and their like. */
export function namedSubOr(expression: Expression): Expression {
  const inner = withoutParentheses(expression);
  return inner.kind === 'call' && inner.ampersand && !inner.arguments ? inner.callee : expression;
}

/** A number that is a float to perl, even if it is whole. */
export const floatConstant = (value: number): Expression => ({ kind: 'constant', value, isFloat: true });
