// Questions about the form of an expression that decide how it is compiled.
import { builtins } from '../builtins/table.ts';
import { mainStash } from '../runtime/symbols.ts';
import type { Block, Expression, Node } from '../syntax/ast.ts';
import { isAggregate, sigilOf, withoutParentheses as unwrap } from '../syntax/nodes.ts';
import { forEachChild, type TreeNode } from '../syntax/walk.ts';

export { isAggregate, sigilOf, unwrap };

export function flatten(nodes: readonly Expression[], flat: Expression[] = []): Expression[] {
  for (const node of nodes) {
    if (node.kind === 'list') flatten(node.items, flat);
    else flat.push(node);
  }
  return flat;
}

export const listOf = (items: Expression[]): Expression => ({ kind: 'list', items, parenthesized: false });

/** `@_` */
export function isArgumentArray(node: Expression): boolean {
  // By its slots, so that an alias such as English's `@ARG` counts.
  return node.kind === 'global' && node.sigil === '@' && node.glob.slots === mainStash.glob('_').slots;
}

/** Whether assigning to this is a list assignment. */
export function isListTarget(node: Expression): boolean {
  if (node.kind === 'local' || node.kind === 'reference') {
    return node.kind === 'local'
      ? isListTarget(node.target)
      : isListTarget(node.target) && !isAggregate(node.target);
  }
  if (node.kind === 'conditional') return isListTarget(node.whenTrue) && isListTarget(node.whenFalse);
  return node.kind === 'list' || node.kind === 'arraySlice' || node.kind === 'hashSlice' || isAggregate(node);
}

/** Whether this gives exactly one value in list context: the one that it gives in scalar context. */
export function isSingle(node: Expression): boolean {
  switch (node.kind) {
    case 'lexical':
    case 'my':
    case 'global':
    case 'dereference':
      return !isAggregate(node);
    case 'list':
      return node.items.length === 1 && isSingle(node.items[0]);
    case 'local':
      return isSingle(node.target);
    case 'binary':
      return node.operator !== 'x' || node.left.kind !== 'list';
    case 'logical':
      return isSingle(node.right);
    case 'conditional':
      return isSingle(node.whenTrue) && isSingle(node.whenFalse);
    case 'assign':
      return !isListTarget(node.target);
    case 'operateAssign':
      return !isAggregate(unwrap(node.target));
    case 'reference':
      return isAggregate(node.target) || isSingle(node.target);
    case 'builtin':
      if (node.name === 'delete') return isSingle(node.arguments[0]);
      return builtins.get(node.name)?.list === undefined;
    default:
      return !listKinds.has(node.kind);
  }
}

// prettier-ignore
const listKinds = new Set<Expression['kind']>([
  'arraySlice', 'hashSlice', 'listSlice', 'range', 'call', 'methodCall', 'map', 'grep', 'sort', 'do', 'evalBlock',
  'evalString', 'match', 'split',
]);

/** Whether this is a scalar variable or element, which can be read and written in place. */
export function isScalarStorage(node: Expression): boolean {
  if (node.kind === 'local') return isScalarStorage(node.target);
  return node.kind === 'arrayElement' || node.kind === 'hashElement' || sigilOf(node) === '$';
}

/** Whether the value of this, in perl, is a container that an alias can write to. */
export function yieldsContainer(node: Expression): boolean {
  switch (node.kind) {
    case 'list':
      return node.items.length === 1 && yieldsContainer(node.items[0]);
    case 'assign':
    case 'operateAssign':
    case 'lastIndex':
      return true;
    case 'increment':
      return node.prefix;
    case 'conditional':
      return yieldsContainer(node.whenTrue) || yieldsContainer(node.whenFalse);
    case 'logical':
      return yieldsContainer(node.left) || yieldsContainer(node.right);
    case 'builtin':
      if (node.name === 'scalar' && node.arguments[0].kind === 'call' && node.arguments[0].known?.isLvalue)
        return true;
      if (isSlicedItem(node)) return true;
      if (node.name === 'scalar') return isSingle(node.arguments[0]) && yieldsContainer(node.arguments[0]);
      return builtins.get(node.name)?.lvalue !== undefined && node.arguments.length < 4;
    default:
      return isScalarStorage(node) || sigilOf(node) === '*';
  }
}

/** A plain scalar variable, whose value perl reads only when the operator that uses it runs. */
export function isPlainVariable(node: Expression): boolean {
  return (node.kind === 'lexical' || node.kind === 'global') && sigilOf(node) === '$';
}

/** Whether evaluating this certainly changes no variable. */
export function isInert(node: Expression): boolean {
  switch (node.kind) {
    case 'constant':
    case 'lexical':
    case 'global':
      return true;
    case 'dereference':
      return isInert(node.reference);
    case 'arrayElement':
      return isInert(node.array) && isInert(node.index);
    case 'hashElement':
      return isInert(node.hash) && isInert(node.key);
    case 'binary':
    case 'logical':
      return isInert(node.left) && isInert(node.right);
    case 'conditional':
      return isInert(node.condition) && isInert(node.whenTrue) && isInert(node.whenFalse);
    case 'unary':
      return isInert(node.operand);
    case 'reference':
      return isInert(node.target);
    case 'interpolation':
      return node.parts.every(isInert);
    case 'list':
    case 'anonymousArray':
    case 'anonymousHash':
      return node.items.every(isInert);
    case 'builtin':
      return isLiteralUndef(node) || (inspections.has(node.name) && node.arguments.every(isInert));
    default:
      return node.kind === 'anonymousSub';
  }
}

// prettier-ignore
const inspections = new Set([
  'scalar', 'defined', 'exists', 'ref', 'length', 'wantarray', 'int', 'join', 'ord', 'chr', 'hex', 'oct', 'abs', 'sqrt',
  'sin', 'cos', 'atan2', 'exp', 'log', 'lc', 'uc', 'lcfirst', 'ucfirst', 'fc', 'quotemeta', 'index', 'rindex',
]);

// prettier-ignore
const activeKinds = new Set<Expression['kind']>([
  'operateAssign', 'increment', 'print', 'substitute', 'transliterate', 'require', 'local', 'match', 'fileTest',
]);

/** Whether this, its operands and any calls aside, may change a variable that it does not declare. */
export function hasOwnEffects(node: Expression): boolean {
  if (node.kind === 'assign') return !flatten([node.target]).every(({ kind }) => kind === 'my');
  if (node.kind !== 'builtin') return activeKinds.has(node.kind);
  return (
    !inspections.has(node.name) && !(node.name === 'shift' && isArgumentArray(unwrap(node.arguments[0])))
  );
}

/** A function that only works out a new value from its operands. */
export const isComputation = ({ name }: Node<'builtin'>): boolean =>
  name !== 'scalar' && inspections.has(name);

export const isPlainLexical = (node: Expression): node is Node<'lexical'> =>
  node.kind === 'lexical' && node.lexical.sigil === '$';

export const isLiteralUndef = (node: Expression): boolean =>
  node.kind === 'builtin' && node.name === 'undef' && node.arguments.length === 0;

/** `shift`, `pop` and `delete` of one element, which give the very scalar that they take out. */
export function isRemoval(node: Expression): boolean {
  if (node.kind !== 'builtin') return false;
  return (
    node.name === 'shift' ||
    node.name === 'pop' ||
    (node.name === 'delete' && unwrap(node.arguments[0]).kind.endsWith('Element'))
  );
}

/** The expression that a body consists of, if it is only that. */
export function soleExpression(body: Block | Expression): Expression | undefined {
  if (!('statements' in body)) return body;
  const [first, ...rest] = body.statements;
  return first?.kind === 'expression' && rest.length === 0 ? first.expression : undefined;
}

/** The lexical or glob of a variable that has a name. */
export const identityOf = (node: Expression): object | undefined =>
  node.kind === 'lexical' ? node.lexical : node.kind === 'global' ? node.glob : undefined;

/** Whether the lexical or glob is named anywhere in the tree. */
export function mentionsVariable(node: TreeNode, variable: object): boolean {
  let isFound = (node.kind === 'lexical' || node.kind === 'global') && identityOf(node) === variable;
  forEachChild(node, (child) => (isFound ||= mentionsVariable(child, variable)));
  return isFound;
}

/** `scalar(keys %h)` */
export function isKeyCount(node: Expression): boolean {
  const operand = node.kind === 'builtin' && node.name === 'scalar' ? unwrap(node.arguments[0]) : undefined;
  return operand?.kind === 'builtin' && operand.name === 'keys' && sigilOf(operand.arguments[0]) === '%';
}

/** The operands whose very items an operator may pass on. */
function passedOperands(node: Expression): Expression[] {
  switch (node.kind) {
    case 'binary':
      return isSingle(node) ? [] : [node.left];
    case 'conditional':
      return [node.whenTrue, node.whenFalse];
    case 'logical':
      return node.operator === '//' ? [] : [node.left, node.right];
    case 'grep':
    case 'sort':
      return node.arguments;
    case 'builtin':
      if (node.name === 'scalar') return node.arguments.filter(isSingle);
      return node.name === 'reverse' ? node.arguments.filter((item) => !isSingle(item)) : [];
    default:
      return [];
  }
}

/** Whether a `substr` is among the items, where `map`, `grep` and `sort` get it as an lvalue. */
export const holdsSubstr = (nodes: Expression[]): boolean =>
  flatten(nodes).some(
    (node) => (node.kind === 'builtin' && node.name === 'substr') || holdsSubstr(passedOperands(node)),
  );

/** Whether the results of a `map`, which are copies, are among the items. */
export const holdsCopies = (nodes: Expression[]): boolean =>
  flatten(nodes).some((node) => {
    if (node.kind === 'listSlice') return holdsCopies([node.list]);
    return node.kind === 'map' || holdsCopies(passedOperands(node));
  });

/** `scalar((LIST)[INDEX])`, which gives the very item, or undef itself. */
export const isSlicedItem = ({ name, arguments: [operand] }: Node<'builtin'>): boolean =>
  name === 'scalar' && unwrap(operand).kind === 'listSlice';
