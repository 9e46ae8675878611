// Refuses to assign to, modify or localize what cannot be.
import type { Code } from '../runtime/code.ts';
import type { Expression, SubCall } from './ast.ts';
import { describeExpression } from './descriptions.ts';
import { hasFeature } from './environment.ts';
import { isAggregate, sigilOf, withoutParentheses } from './nodes.ts';
import type { Parser } from './parser.ts';

/** What an operation can change: one scalar, a scalar or array (`x=`), a list, or a variable of any type. */
type Shape = 'scalar' | 'repeat' | 'list' | 'any';

const lvalueBuiltins = new Set(['substr', 'vec', 'pos', 'keys']);

const knownCallee = ({ known, callee }: SubCall): Code | undefined =>
  known ?? (callee.kind === 'global' ? callee.glob.slots.code : undefined);

/** The part of `target` that cannot be modified, if any. */
function findUnmodifiable(target: Expression, shape: Shape): Expression | undefined {
  switch (target.kind) {
    case 'lexical':
    case 'my':
    case 'global':
    case 'dereference':
      return isAggregate(target) && (shape === 'scalar' || (shape === 'repeat' && sigilOf(target) === '%'))
        ? target
        : undefined;
    case 'arrayElement':
    case 'hashElement':
    case 'lastIndex':
    case 'assign':
    case 'operateAssign':
    case 'methodCall':
    case 'local':
      return undefined;
    case 'call':
      return knownCallee(target)?.isDefined && !knownCallee(target)!.isLvalue ? target : undefined;
    case 'arraySlice':
    case 'hashSlice':
      return target.pairs ? target : undefined;

    case 'list':
      return findInList(shape === 'scalar' ? target.items.slice(-1) : target.items, shape);
    case 'conditional':
      return findInList([target.whenTrue, target.whenFalse], shape);
    case 'binary':
      return target.operator === 'x' && shape === 'list' && target.left.kind === 'list'
        ? findUnmodifiable(target.left, shape)
        : target;
    case 'builtin':
      if (target.name === 'substr' && target.arguments.length > 3) return target;
      if (target.name === 'keys' && shape !== 'scalar' && shape !== 'repeat') return target;
      if (target.name === 'scalar') return findInList(target.arguments, 'list');
      return lvalueBuiltins.has(target.name) || (target.name === 'undef' && shape === 'list')
        ? undefined
        : target;
    default:
      return target;
  }
}

function findInList(items: Expression[], shape: Shape): Expression | undefined {
  for (const item of items) {
    const found = findUnmodifiable(item, shape);
    if (found) return found;
  }
  return undefined;
}

export function checkModifiable(parser: Parser, target: Expression, operation: string, shape: Shape): void {
  const culprit = findUnmodifiable(target, shape);
  // perl stops looking once there has been any error.
  if (!culprit || parser.errors.length > 0) return;
  const subject =
    culprit.kind === 'call'
      ? `non-lvalue subroutine call of &${knownCallee(culprit)?.fullName}`
      : describeExpression(culprit);
  parser.errorNear(`Can't modify ${subject} in ${operation}`);
}

export function checkAliasing(parser: Parser): void {
  if (!hasFeature('refaliasing')) parser.fail('Experimental aliasing via reference not enabled');
  parser.warnExperimental('refaliasing', 'Aliasing via reference');
}

/** What stands after `\` and cannot be made an alias, if anything. `isSpread` is inside parentheses of its own. */
function findUnaliasable(node: Expression, isSpread = false, isLocal = false): string | undefined {
  switch (node.kind) {
    case 'list':
      return node.items.map((item) => findUnaliasable(item, node.items.length === 1, isLocal)).find(Boolean);
    case 'local':
      return findUnaliasable(node.target, isSpread, true);
    case 'conditional':
      return findUnaliasable(node.whenTrue) ?? findUnaliasable(node.whenFalse);
    case 'lexical':
    case 'my':
    case 'global':
      if (isSpread && sigilOf(node) === '%') return 'parenthesized hash';
      return isSpread && isLocal && sigilOf(node) === '@' ? 'localized parenthesized array' : undefined;
    case 'dereference':
      return node.sigil === '&' ? '&$x' : describeExpression(node);
    default:
      return /^(?:array|hash)(?:Element|Slice)$/.test(node.kind) ||
        (node.kind === 'builtin' && node.name === 'undef')
        ? undefined
        : describeExpression(node);
  }
}

function checkAliasTarget(parser: Parser, target: Expression): void {
  checkAliasing(parser);
  const isList =
    isListTarget(target) ||
    (target.kind === 'reference' && /^list|Slice$/.test(sigilOf(target.target) ? '' : target.target.kind));
  for (const item of target.kind === 'list' ? target.items : [target]) {
    const culprit = item.kind === 'reference' && findUnaliasable(item.target);
    const isSpread = isList || (culprit && culprit.includes('parenthesized'));
    if (culprit)
      parser.errorNear(`Can't modify reference to ${culprit} in ${isSpread ? 'list' : 'scalar'} assignment`);
  }
}

export function isListTarget(target: Expression): boolean {
  if (target.kind === 'local') return isListTarget(target.target);
  if (target.kind === 'conditional') return isListTarget(target.whenTrue);
  return target.kind === 'list' || target.kind.endsWith('Slice') || isAggregate(target);
}

const declaresState = (node: Expression): boolean =>
  node.kind === 'list'
    ? node.items.some(declaresState)
    : node.kind === 'my' && node.lexical.storage === 'state';

const isNoString = (node: Expression | undefined): boolean =>
  node !== undefined && (node.kind === 'constant' || isAggregate(node));

export function checkAssignment(parser: Parser, target: Expression): void {
  const isList = isListTarget(target);
  if (target.kind === 'conditional' && isListTarget(target.whenTrue) !== isListTarget(target.whenFalse)) {
    parser.errorNear('Assignment to both a list and a scalar');
  }
  if (target.kind === 'list' && declaresState(target)) {
    parser.errorNear('Initialization of state variables in list currently forbidden');
  }
  const part = withoutParentheses(target);
  if (
    part.kind === 'builtin' &&
    (part.name === 'substr' || part.name === 'vec') &&
    isNoString(part.arguments[0])
  )
    checkModifiable(parser, part.arguments[0], part.name, 'scalar');
  if (findUnmodifiable(target, 'list')?.kind === 'reference') checkAliasTarget(parser, target);
  else
    checkModifiable(
      parser,
      target,
      isList ? 'list assignment' : 'scalar assignment',
      isList ? 'list' : 'scalar',
    );
}

const unlocalizable = new Set(['assign', 'operateAssign', 'lastIndex', 'builtin', 'call', 'methodCall']);

export function checkLocalizable(parser: Parser, target: Expression): void {
  if (target.kind === 'lexical' || target.kind === 'my')
    parser.fail(`Can't localize lexical variable ${target.lexical.name}`);
  if (target.kind === 'list') for (const item of target.items) checkLocalizable(parser, item);
  else if (target.kind === 'reference') checkLocalizable(parser, target.target);
  else {
    checkModifiable(parser, target, 'local', 'list');
    if (
      unlocalizable.has(target.kind) &&
      !(target.kind === 'builtin' && target.name === 'undef') &&
      !findUnmodifiable(target, 'list')
    )
      parser.warn('syntax', `Useless localization of ${describeExpression(target)}`);
  }
}

export function checkPatternTarget(parser: Parser, operation: Expression, isNegated: boolean): void {
  if (operation.kind !== 'substitute' && operation.kind !== 'transliterate') return;
  const flags = operation.kind === 'substitute' ? operation.pattern.flags : operation.flags;
  if (flags.includes('r')) {
    if (isNegated)
      parser.errorNear(
        `Using !~ with ${operation.kind === 'substitute' ? 's' : 'tr'}///r doesn't make sense`,
      );
    return;
  }
  if (operation.kind === 'transliterate' && !/[ds]/.test(flags)) {
    const { search, replacement } = operation;
    if (replacement.length === 0 || String(search) === String(replacement)) return;
  }
  // perl lets a call or a `do` block through, and changes its result.
  const target = withoutParentheses(operation.target);
  if (target.kind !== 'call' && target.kind !== 'do' && target.kind !== 'logical')
    checkModifiable(parser, target, describeExpression(operation), 'scalar');
}
