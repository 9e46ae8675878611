// Warnings about code that is legal but probably not what was meant.
import { makeSite } from '../runtime/site.ts';
import { textOf } from '../runtime/strings.ts';
import type { Block, Expression, Statement } from './ast.ts';
import { describeExpression, describeOperator } from './descriptions.ts';
import { refuseBareword } from './names.ts';
import { barewordText, isAggregate, sigilOf, withoutParentheses } from './nodes.ts';
import type { Parser } from './parser.ts';
import { shownSubscript } from './spelling-advice.ts';

const mayYieldZero: Record<string, string | undefined> = {
  readline: '<HANDLE> construct',
  glob: 'glob construct',
  readdir: 'readdir() operator',
  each: 'each() operator',
};

export function adviseOnCondition(parser: Parser, written: Expression): void {
  const condition = withoutParentheses(written);
  adviseOnScalar(parser, condition);
  if (parser.barewords.has(condition)) refuseBareword(parser, condition);
  else if (barewordText(condition)) parser.warn('bareword', 'Bareword found in conditional');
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
  adviseOnControlFlow(parser, guard);
  adviseOnCondition(parser, guard);
  const test = withoutParentheses(guard);
  const subject =
    test.kind === 'assign' &&
    sigilOf(test.target) === '$' &&
    test.source.kind === 'builtin' &&
    mayYieldZero[test.source.name];
  if (subject)
    parser.warn(
      'misc',
      `Value of ${subject} can be "0"; test with defined()`,
      parser.settleStatementLocation(),
    );
}

export function adviseOnControlFlow(parser: Parser, left: Expression): void {
  const leaves =
    left.kind === 'builtin'
      ? left.name === 'die' || left.name === 'exit'
      : left.kind === 'return' || left.kind === 'loopControl' || left.kind === 'goto';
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

export function adviseOnArrayBase(parser: Parser, operator: string, operands: Expression[]): void {
  const isBase = (node: Expression): boolean =>
    node.kind === 'global' && node.sigil === '$' && node.glob.name === '[';
  if (
    !/^[<>]=?$/.test(operator) ||
    !operands.some(isBase) ||
    !operands.some(({ kind }) => kind === 'constant')
  )
    return;
  parser.warn('syntax', `$[ used in ${describeOperator(operator)} (did you mean $] ?)`);
}

export function adviseOnBuiltin(parser: Parser, name: string, operands: Expression[]): void {
  const [first] = operands;
  if (operands.length === 1 && (name === 'push' || name === 'unshift'))
    parser.warn('syntax', `Useless use of ${name} with no values`);
  else if (name.endsWith('stat') && first && sigilOf(first) === '@') {
    const hint =
      first.kind === 'dereference' ? '' : ` (did you want stat $${aggregateName(first).slice(1)}[0]?)`;
    parser.warn('syntax', `Array passed to stat will be coerced to a scalar${hint}`);
  } else if (
    name === 'each' &&
    first?.kind === 'dereference' &&
    /^anonymous(?:Hash|Array)/.test(first.reference.kind)
  ) {
    parser.warn(
      'syntax',
      `each on anonymous ${first.sigil === '%' ? 'hash' : 'array'} will always start from the beginning`,
    );
  } else if (name === 'length' && first && isAggregate(first)) {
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
  const site = makeSite(next.site.file, next.site.line, previous.site.stash, previous.site.hints);
  parser.warnAt('exec', 'Statement unlikely to be reached', site);
  parser.warnAt('exec', '\t(Maybe you meant system() when you said exec()?)\n', site);
}

function aggregateName(variable: Expression): string {
  if (variable.kind === 'lexical' || variable.kind === 'my') return variable.lexical.name;
  if (variable.kind === 'global') return variable.sigil + variable.glob.name;
  return sigilOf(variable) === '@' ? '@array' : '%hash';
}

export function adviseOnBinding(parser: Parser, target: Expression, operation: Expression): void {
  if (!isAggregate(target)) return;
  const name = aggregateName(target);
  parser.warn('misc', `Applying ${describeExpression(operation)} to ${name} will act on scalar(${name})`);
}

/** For the block of a `sort`. */
export function adviseOnComparator(parser: Parser, { statements }: Block): void {
  const last = statements.at(-1);
  const test = last?.kind === 'expression' ? withoutParentheses(last.expression) : undefined;
  if (test?.kind !== 'binary' || (test.operator !== '<=>' && test.operator !== 'cmp')) return;
  for (const side of [test.left, test.right]) {
    if (side.kind === 'lexical' && /^\$[ab]$/.test(side.lexical.name))
      parser.warn('syntax', `"${side.lexical.storage} ${side.lexical.name}" used in sort comparison`);
  }
}

/** For an expression that is known to be in scalar context. */
export function adviseOnScalar(parser: Parser, expression: Expression): void {
  if (expression.kind === 'sort') parser.warn('scalar', 'Useless use of sort in scalar context');
  if ((expression.kind !== 'hashSlice' && expression.kind !== 'arraySlice') || !expression.pairs) return;
  const [variable, key] =
    expression.kind === 'hashSlice'
      ? [expression.hash, expression.keys]
      : [expression.array, expression.indexes];
  if (variable.kind === 'dereference') return;
  const [open, close] = expression.kind === 'hashSlice' ? '{}' : '[]';
  const element = `${aggregateName(variable).slice(1)}${open}${shownSubscript(key)}${close}`;
  parser.warn('syntax', `%${element} in scalar context better written as $${element}`);
}
