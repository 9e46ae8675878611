// Warnings about code that is legal but probably not what was meant.
import { formatNumber } from '../runtime/numbers.ts';
import { isEnabled } from '../runtime/warnings.ts';
import type { Expression, Statement } from './ast.ts';
import { describeExpression } from './descriptions.ts';
import { constantText, isAggregate, sigilOf, withoutParentheses } from './nodes.ts';
import type { Parser } from './parser.ts';

const pureBuiltins = new Set(
  `defined hex oct length vec index rindex sprintf unpack pack join reverse caller fileno eof tell ref wantarray
  values uc lc ucfirst lcfirst chr ord abs int sqrt sin cos atan2 exp log quotemeta readlink telldir getppid getpgrp
  localtime gmtime time times getlogin prototype`.split(/\s+/),
);
const pureKinds = new Set(
  `arrayElement hashElement arraySlice hashSlice listSlice lastIndex anonymousArray anonymousHash anonymousSub
  reference interpolation sort range`.split(/\s+/),
);
const simpleSubscript = /^[[{]\s*(?:\$\w+|-?\d+|(["']?)(\w+)\1)\s*[\]}]$/;

export function adviseOnVoid(parser: Parser, statement: Statement): void {
  if (statement.kind !== 'expression' || !isEnabled('void', statement.site.hints)) return;
  for (const subject of uselessParts(statement.expression)) {
    parser.warnAt('void', `Useless use of ${subject} in void context`, statement.site);
  }
}

function uselessParts(expression: Expression): string[] {
  switch (expression.kind) {
    case 'list':
      return expression.items.flatMap(uselessParts);
    case 'logical':
      return uselessParts(expression.right);
    case 'conditional':
      return [...uselessParts(expression.whenTrue), ...uselessParts(expression.whenFalse)];
    case 'constant':
      return uselessConstant(expression);
    case 'global':
      return expression.isDeclaration ? [] : ['a variable'];
    case 'dereference':
      return ['a variable'];
    case 'interpolation':
      return [expression.parts.length > 1 ? 'concatenation (.) or string' : 'string'];
    case 'substitute':
      return expression.pattern.flags.includes('r') ? ['non-destructive substitution (s///r)'] : [];
    case 'transliterate':
      return expression.flags.includes('r') ? ['non-destructive transliteration (tr///r)'] : [];
    case 'unary':
      if (expression.operator === '!' && expression.operand.kind === 'match')
        return ['negative pattern binding (!~)'];
  }
  return isPure(expression) ? [describeExpression(expression)] : [];
}

function isPure(expression: Expression): boolean {
  if (expression.kind === 'builtin') return pureBuiltins.has(expression.name);
  if (expression.kind === 'binary') return expression.operator !== 'xor';
  return expression.kind === 'lexical' || expression.kind === 'unary' || pureKinds.has(expression.kind);
}

function uselessConstant(expression: Expression & { kind: 'constant' }): string[] {
  const { value } = expression;
  if (expression.isInlined || value === 0 || value === 1) return [];
  if (typeof value === 'number' || typeof value === 'bigint') return [`a constant (${formatNumber(value)})`];
  const text = constantText(expression);
  return text === undefined ? [] : [`a constant (${JSON.stringify(text)})`];
}

export function adviseOnCondition(parser: Parser, written: Expression): void {
  const condition = withoutParentheses(written);
  if (condition.kind !== 'assign' || condition.source.kind !== 'constant' || condition.source.isInlined)
    return;
  if (sigilOf(condition.target) === '$' || condition.target.kind.endsWith('Element')) {
    parser.warn('syntax', 'Found = in conditional, should be ==', parser.settleStatementLocation());
  }
}

/** `start` is the offset of the slice's bracket. */
export function adviseOnSlice(parser: Parser, name: string, start: number): void {
  const written = parser.text.slice(start, parser.position);
  const found = simpleSubscript.exec(written);
  if (!found || (written[0] === '[' && found[1] === '' && !/^\d/.test(found[2]))) return;
  const inside = written.slice(1, -1).trim();
  const key = inside[0] === '$' ? '...' : found[2] ? `"${found[2]}"` : inside;
  const subscript = name + written[0] + key + written.at(-1);
  parser.warn('syntax', `Scalar value @${subscript} better written as $${subscript}`);
}

export function adviseOnBinding(parser: Parser, target: Expression, operation: Expression): void {
  if (!isAggregate(target)) return;
  const type = sigilOf(target) === '@' ? '@array' : '%hash';
  const name =
    target.kind === 'lexical'
      ? target.lexical.name
      : target.kind === 'global'
        ? target.sigil + target.glob.name
        : type;
  parser.warn('misc', `Applying ${describeExpression(operation)} to ${name} will act on scalar(${name})`);
}
