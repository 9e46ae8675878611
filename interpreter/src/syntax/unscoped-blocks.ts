// A block of one statement that has nothing to undo is no scope to perl, which then drops the statement's marker.
// In some places that shows as the line of the block's header.
import { makeSite, type Site } from '../runtime/site.ts';
import type { Block, Expression, Node, Statement } from './ast.ts';
import type { Location } from './input.ts';
import { forEachChild, type TreeNode } from './walk.ts';

const atHeader = ({ stash, hints }: Site, header: Location): Site =>
  makeSite(header.file, header.line, stash, hints);

// prettier-ignore
const scopedKinds = new Set<TreeNode['kind']>([
  'local', 'match', 'substitute', 'quoteRegex', 'split', 'transliterate', 'evalBlock', 'evalString', 'loopControl',
    'goto', 'block', 'while', 'foreach', 'try', 'defer', 'given', 'when', 'lexicalSub',
]);

function blocksOf(node: TreeNode): Block[] {
  if (node.kind === 'if')
    return [...node.branches.map(({ body }) => body), ...(node.otherwise ? [node.otherwise] : [])];
  return 'body' in node && 'statements' in node.body ? [node.body] : [];
}

function isPackageScalar(node: Expression): boolean {
  if (node.kind === 'list') return node.items.some(isPackageScalar);
  if (node.kind === 'builtin' && node.name === 'substr') return isPackageScalar(node.arguments[0]);
  return (
    node.kind === 'lastIndex' ||
    ((node.kind === 'global' || node.kind === 'dereference') && node.sigil === '$')
  );
}

/** The operands that `node` may change. */
function changedBy(node: TreeNode): Expression[] {
  if (node.kind === 'call' || node.kind === 'methodCall') return node.arguments ?? [];
  if (node.kind === 'builtin') return /^(?:chomp|chop|undef)$/.test(node.name) ? node.arguments : [];
  return 'target' in node && typeof node.target !== 'string' ? [node.target] : [];
}

const needsScope = (node: TreeNode): boolean =>
  scopedKinds.has(node.kind) ||
  (node.kind === 'builtin' && (node.name === 'die' || node.name === 'warn')) ||
  changedBy(node).some(isPackageScalar) ||
  blocksOf(node).some(({ statements }) => statements.length > 1);

/** The statements in `block`, at any depth; undefined if one of them makes it a scope. */
function unscopedStatements(block: Block): Statement[] | undefined {
  const found: Statement[] = [];
  let isScope = block.statements.length > 1;
  const visit = (node: TreeNode): void => {
    isScope ||= needsScope(node);
    if (isScope) return;
    if ('site' in node) found.push(node);
    forEachChild(node, visit);
  };
  block.statements.forEach(visit);
  return isScope ? undefined : found;
}

type Call = Node<'call' | 'methodCall'>;

/** The calls after which nothing of `node` is left to do. */
function finalCalls(node: Expression): Call[] {
  if (node.kind === 'call' || node.kind === 'methodCall') return [node];
  if (node.kind === 'list') return node.items.slice(-1).flatMap(finalCalls);
  if (node.kind === 'conditional') return [node.whenTrue, node.whenFalse].flatMap(finalCalls);
  return node.kind === 'logical' ? finalCalls(node.right) : [];
}

/** Each `if` looks into those inside it, so a deep nest of them would otherwise take quadratic time. */
const deepestIf = 4;

/** Each final call of a block that is one statement, with that statement's site. */
function finalCallsIn({ statements }: Block, depth: number): [Call, Site][] {
  if (statements.length !== 1) return [];
  const [only] = statements;
  if (only.kind === 'expression') return finalCalls(only.expression).map((call) => [call, only.site]);
  if (only.kind !== 'if' || depth === deepestIf) return [];
  return only.branches.flatMap(({ body }) => finalCallsIn(body, depth + 1));
}

/** In `if (…) { f($x) }`, `caller` in f gives the line of the `if`. */
export function reportCallsFromHeader(block: Block, header: Site): void {
  const calls = finalCallsIn(block, 0).filter(
    ([, site]) => site.line !== header.line && site.hints === header.hints,
  );
  if (calls.length === 0 || unscopedStatements(block) === undefined) return;
  for (const [call, { file, line, stash, hints }] of calls)
    call.origin = makeSite(file, line, stash, hints, header.line);
}

/** For the body of a three-part `for`, whose warnings and errors then name the line of the `for`. */
export function reportBodyFromHeader(body: Block, header: Location): void {
  for (const statement of unscopedStatements(body) ?? []) {
    Object.assign(statement, { site: atHeader(statement.site, header) });
    if (statement.kind === 'if') for (const branch of statement.branches) branch.site = statement.site;
  }
}
