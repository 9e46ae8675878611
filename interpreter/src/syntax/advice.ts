// Warnings about code that is legal but probably not what was meant.
import { formatNumber } from '../runtime/numbers.ts';
import { textOf } from '../runtime/strings.ts';
import { isEnabled } from '../runtime/warnings.ts';
import type { Expression, Statement } from './ast.ts';
import { describeExpression } from './descriptions.ts';
import { barewordText, constantText, isAggregate, sigilOf, withoutParentheses } from './nodes.ts';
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

export function adviseOnVoid(parser: Parser, statement: Statement): void {
  if (statement.kind !== 'expression' || parser.errors.length > 0 || !isEnabled('void', statement.site.hints))
    return;
  for (const subject of uselessParts(statement.expression)) {
    parser.warnAt('void', `Useless use of ${subject} in void context`, statement.site);
  }
}

function uselessParts(expression: Expression): string[] {
  switch (expression.kind) {
    case 'list':
      return expression.items.flatMap(uselessParts);
    case 'logical':
      // `$x if 0` is folded away before it can be found useless.
      return expression.left.kind === 'constant' ? [] : uselessParts(expression.right);
    case 'conditional':
      return [...uselessParts(expression.whenTrue), ...uselessParts(expression.whenFalse)];
    case 'constant':
      return uselessConstant(expression);
    case 'global':
      return expression.isDeclaration ? [] : ['a variable'];
    case 'dereference':
      return ['a variable'];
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

const mayYieldZero: Record<string, string | undefined> = {
  readline: '<HANDLE> construct',
  glob: 'glob construct',
  readdir: 'readdir() operator',
  each: 'each() operator',
};

export function adviseOnCondition(parser: Parser, written: Expression): void {
  const condition = withoutParentheses(written);
  if (parser.barewords.size === 0 && barewordText(condition))
    parser.warn('bareword', 'Bareword found in conditional');
  if (
    condition.kind !== 'assign' ||
    (sigilOf(condition.target) !== '$' && !condition.target.kind.endsWith('Element'))
  )
    return;
  if (condition.source.kind === 'constant' && !condition.source.isInlined) {
    parser.warn('syntax', 'Found = in conditional, should be ==', parser.settleStatementLocation());
  }
}

/** For the left side of `and` or `or`, and the condition of an `if` with no `else`. */
export function adviseOnGuard(parser: Parser, guard: Expression): void {
  adviseOnCondition(parser, guard);
  const test = withoutParentheses(guard);
  const subject =
    test.kind === 'assign' &&
    sigilOf(test.target) === '$' &&
    test.source.kind === 'builtin' &&
    mayYieldZero[test.source.name];
  if (subject) parser.warn('misc', `Value of ${subject} can be "0"; test with defined()`);
}

export function adviseOnControlFlow(parser: Parser, left: Expression): void {
  const leaves =
    left.kind === 'builtin'
      ? left.name === 'die' || left.name === 'exit'
      : /^(?:return|loopControl|goto)$/.test(left.kind);
  if (leaves) parser.warn('syntax', 'Possible precedence issue with control flow operator');
}

export function adviseOnBitwise(parser: Parser, operator: string, operands: Expression[]): void {
  if (
    operands.some(
      (operand) =>
        operand.kind === 'binary' &&
        !(operand.left.kind === 'constant' && operand.right.kind === 'constant') &&
        /^(?:[<>]=?|[=!]=|<=>)$/.test(operand.operator),
    )
  ) {
    parser.warn('precedence', `Possible precedence problem on bitwise ${operator} operator`);
  }
}

export function adviseOnBuiltin(parser: Parser, name: string, operands: Expression[]): void {
  const [first] = operands;
  if (operands.length === 1 && (name === 'push' || name === 'unshift'))
    parser.warn('syntax', `Useless use of ${name} with no values`);
  else if (name === 'length' && first && isAggregate(first)) {
    const variable = aggregateName(first);
    parser.warn(
      'syntax',
      `length() used on ${variable} (did you mean "scalar(${variable[0] === '%' ? 'keys ' : ''}${variable})"?)`,
    );
  } else if (name === 'join' && first?.kind === 'match') {
    const [part, ...others] = first.pattern.parts;
    const text = part.kind === 'text' && others.length === 0 ? textOf(part.text) : 'STRING';
    parser.warn('syntax', `/${text}/ should probably be written as "${text}"`);
  }
}

export function adviseOnUnreachable(parser: Parser, previous: Statement, next: Statement): void {
  const calls = (statement: Statement, names: RegExp): boolean =>
    statement.kind === 'expression' &&
    statement.expression.kind === 'builtin' &&
    names.test(statement.expression.name);
  if (!calls(previous, /^exec/) || calls(next, /^(?:die|warn|exit)$/)) return;
  parser.warnAt('exec', 'Statement unlikely to be reached', next.site);
  parser.warnAt('exec', '\t(Maybe you meant system() when you said exec()?)\n', next.site);
}

export function adviseOnArgumentArray(parser: Parser, use: 'Use' | 'Implicit use', operation: string): void {
  if (!parser.definition.signature) return;
  parser.warnExperimental(
    'args_array_with_signatures',
    `${use} of @_ in ${operation} with signatured subroutine`,
  );
}

function aggregateName(variable: Expression): string {
  if (variable.kind === 'lexical') return variable.lexical.name;
  if (variable.kind === 'global') return variable.sigil + variable.glob.name;
  return sigilOf(variable) === '@' ? '@array' : '%hash';
}

export function adviseOnBinding(parser: Parser, target: Expression, operation: Expression): void {
  if (!isAggregate(target)) return;
  const name = aggregateName(target);
  parser.warn('misc', `Applying ${describeExpression(operation)} to ${name} will act on scalar(${name})`);
}
