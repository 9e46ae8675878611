// Whether the body of a loop can tell an alias of each item from a copy. If it cannot, the items need no
// containers. Anything that is not known to be harmless counts as able to tell.
import { optimizes } from '../runtime/state.ts';
import type { Block, Expression, Statement } from '../syntax/ast.ts';
import { isPlainLexical } from './shapes.ts';

// prettier-ignore
const readingBuiltins = new Set([
  'scalar', 'defined', 'exists', 'ref', 'length', 'int', 'abs', 'sqrt', 'join', 'sprintf', 'pack', 'unpack', 'lc', 'uc',
  'lcfirst', 'ucfirst', 'ord', 'chr', 'hex', 'oct', 'index', 'rindex', 'reverse', 'keys', 'push', 'sin', 'cos', 'exp',
  'log', 'rand', 'quotemeta', 'vec', 'die',
]);

type IsItem = (node: Expression) => boolean;

/** An array's element may be the item itself. */
function isHarmlessTarget(node: Expression, isItem: IsItem): boolean {
  if (node.kind === 'list') return node.items.every((item) => isHarmlessTarget(item, isItem));
  if (node.kind === 'hashElement') return onlyReads(node, isItem);
  return node.kind === 'my' ? node.attributes.length === 0 : isPlainLexical(node) && !isItem(node);
}

function onlyReads(node: Expression | undefined, isItem: IsItem): boolean {
  const all = (...nodes: (Expression | undefined)[]): boolean =>
    nodes.every((each) => onlyReads(each, isItem));
  switch (node?.kind) {
    case undefined:
    case 'constant':
    case 'lexical':
    case 'global':
      return true;
    case 'loopControl':
      return typeof node.label !== 'object';
    case 'dereference':
      return all(node.reference);
    case 'arrayElement':
      return all(node.array, node.index);
    case 'hashElement':
      return all(node.hash, node.key);
    case 'lastIndex':
      return all(node.array);
    case 'binary':
    case 'logical':
    case 'range':
      return node.kind === 'binary' && node.operator === '~~' ? false : all(node.left, node.right);
    case 'unary':
      return all(node.operand);
    case 'conditional':
      return all(node.condition, node.whenTrue, node.whenFalse);
    case 'interpolation':
      return node.parts.every((part) => all(part));
    case 'list':
    case 'anonymousArray':
    case 'anonymousHash':
      return node.items.every((item) => all(item));
    case 'assign':
    case 'operateAssign':
      return isHarmlessTarget(node.target, isItem) && all(node.source);
    case 'increment':
      return isHarmlessTarget(node.target, isItem);
    case 'print':
      return all(node.handle) && node.arguments.every((item) => all(item));
    case 'builtin':
      return readingBuiltins.has(node.name) && node.arguments.every((item) => all(item));
    case 'match':
      return (
        !node.pattern.flags.includes('g') &&
        node.pattern.parts.every(({ kind }) => kind === 'text') &&
        all(node.target)
      );
    default:
      return false;
  }
}

function statementOnlyReads(statement: Statement, isItem: IsItem): boolean {
  if (statement.kind === 'expression') return onlyReads(statement.expression, isItem);
  if (statement.kind !== 'if') return false;
  const { branches, otherwise = { statements: [] } } = statement;
  return (
    branches.every(({ condition, body }) => onlyReads(condition, isItem) && onlyReadsItems(body, isItem)) &&
    onlyReadsItems(otherwise, isItem)
  );
}

/** `isItem` tells the loop's variable. */
export function onlyReadsItems(body: Block | Expression, isItem: IsItem = () => false): boolean {
  if (!optimizes) return false;
  return 'statements' in body
    ? body.statements.every((each) => statementOnlyReads(each, isItem))
    : onlyReads(body, isItem);
}
