// "Useless use of … in void context".
import { formatNumber } from '../runtime/numbers.ts';
import { quoteCharacters } from '../runtime/quoting.ts';
import { isEnabled } from '../runtime/warnings.ts';
import type { Block, Expression, Statement } from './ast.ts';
import { describeExpression } from './descriptions.ts';
import { constantText } from './nodes.ts';
import type { Parser } from './parser.ts';

const pureBuiltins = new Set(
  `defined hex oct length vec index rindex sprintf unpack pack join reverse caller fileno eof tell ref wantarray
  uc lc ucfirst lcfirst chr ord abs int sqrt sin cos atan2 exp log quotemeta readlink telldir getppid getpgrp
  localtime gmtime time times getlogin prototype getpriority getsockname getpeername getsockopt getgrnam getgrgid getpwnam
  getpwuid gethostbyname gethostbyaddr gethostent getnetbyname getnetbyaddr getnetent getprotobyname getprotobynumber
  getprotoent getservbyname getservbyport getservent __SUB__`.split(/\s+/),
);
const pureKinds = new Set(
  `arrayElement hashElement arraySlice hashSlice listSlice lastIndex anonymousArray anonymousHash anonymousSub
  reference interpolation sort range split`.split(/\s+/),
);

/** The blocks whose last statement gives the value of `statement`, or of a loop that drops it. */
function valueBlocks(statement: Statement): Block[] {
  if (statement.kind === 'if')
    return [
      ...statement.branches.map(({ body }) => body),
      ...(statement.otherwise ? [statement.otherwise] : []),
    ];
  if (statement.kind === 'block') return [statement.body];
  const node = statement.kind === 'expression' ? statement.expression : undefined;
  return node?.kind === 'do' || node?.kind === 'evalBlock' ? [node.body] : [];
}

/** For a block whose value is not used. */
export function adviseOnVoidBlock(parser: Parser, { statements }: Block): void {
  if (statements.length > 0) adviseOnVoid(parser, statements[statements.length - 1]);
}

export function adviseOnVoid(parser: Parser, statement: Statement): void {
  for (const block of valueBlocks(statement)) adviseOnVoidBlock(parser, block);
  if (statement.kind !== 'expression' || parser.errors.length > 0 || !isEnabled('void', statement.site.hints))
    return;
  if (parser.barewords.has(statement.expression)) return;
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
  if (expression.kind === 'builtin')
    return (
      pureBuiltins.has(expression.name) || (expression.name === 'substr' && expression.arguments.length < 4)
    );
  if (expression.kind === 'binary') return expression.operator !== 'xor';
  return expression.kind === 'lexical' || expression.kind === 'unary' || pureKinds.has(expression.kind);
}

function uselessConstant(expression: Expression & { kind: 'constant' }): string[] {
  const { value } = expression;
  if (value === undefined) return ['a constant (undef)'];
  if (expression.isInlined || value === 0 || value === 1) return [];
  if (typeof value === 'number' || typeof value === 'bigint') return [`a constant (${formatNumber(value)})`];
  const text = constantText(expression);
  return text === undefined ? [] : [`a constant ("${quoteCharacters(text).join('')}")`];
}
