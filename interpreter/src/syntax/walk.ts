// Visiting every node of a tree, for checks that care about only a few kinds.
import type { Expression, Statement } from './ast.ts';

// These lead out of the tree, or into another sub.
const outwardFields = new Set([
  'site',
  'origin',
  'lexical',
  'error',
  'definition',
  'glob',
  'known',
  'visible',
  'owner',
  'evalScope',
]);

export type TreeNode = Expression | Statement;

/** Calls `visit` on the nodes nearest to `tree`, which may be a node, a block or a list of either. */
export function forEachChild(tree: object, visit: (node: TreeNode) => void): void {
  if ('kind' in tree && tree.kind === 'constant') return;
  for (const [field, child] of Object.entries(tree)) {
    if (typeof child !== 'object' || outwardFields.has(field) || 'free' in child) continue;
    if ('kind' in child) visit(child);
    else forEachChild(child, visit);
  }
}
