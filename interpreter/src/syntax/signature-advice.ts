// Warnings for `@_` in a sub that has a signature.
import type { Site } from '../runtime/site.ts';
import type { Block, Node } from './ast.ts';
import { describeExpression, describeOperator } from './descriptions.ts';
import { sigilOf } from './nodes.ts';
import type { Parser } from './parser.ts';
import { forEachChild, type TreeNode } from './walk.ts';

/** Spares nearly every sub the walk over its tree. */
const mayUseArguments = /[@%#]_\b|\$_\s*\[|\b(?:shift|pop)\b|(?<!&)&[\w$]/;

const isArgumentArray = (node: TreeNode): node is Node<'global'> =>
  node.kind === 'global' && node.sigil === '@' && node.glob.name === '_';

/** What perl calls the operation that `@_` is an operand of. */
function describeUser(user: TreeNode): string {
  if (!('site' in user)) return describeExpression(user);
  if (user.kind === 'foreach') return 'foreach loop entry';
  if (user.kind === 'expression') return 'line sequence';
  return user.kind === 'if' && user.otherwise ? 'conditional expression' : describeOperator('&&');
}

function sharesArguments(node: TreeNode): boolean {
  if (node.kind === 'goto') return typeof node.target !== 'string' && sigilOf(node.target) === '&';
  return node.kind === 'call' && node.arguments === undefined;
}

/** `source` is the text of the body. */
export function adviseOnArgumentArray(parser: Parser, body: Block, source: string): void {
  if (!mayUseArguments.test(source)) return;
  const visit = (node: TreeNode, user: TreeNode, outerSite: Site): void => {
    const site = 'site' in node ? node.site : outerSite;
    const warn = (use: string, operation: string): void =>
      parser.warnByDefault(
        'experimental::args_array_with_signatures',
        `${use} of @_ in ${operation} with signatured subroutine is experimental`,
        site,
      );
    if (isArgumentArray(node)) warn(node.isImplicit ? 'Implicit use' : 'Use', describeUser(user));
    else if (sharesArguments(node)) warn('Implicit use', describeUser(node));
    forEachChild(node, (child) => visit(child, node.kind === 'list' ? user : node, site));
  };
  for (const statement of body.statements) visit(statement, statement, statement.site);
}
