// Finds the patterns that may die of "Infinite recursion". Whether they do depends on which starts perl tries.
import { measure } from './measure.ts';
import { childrenOf, findGroup, type Groups, type Node } from './tree.ts';

/** The groups that `node` may call before it has taken a character. */
function leadingCalls(node: Node): number[] {
  if (node.kind === 'recursion') return [node.groups[0]];
  if (node.kind === 'conditional' && node.condition.kind === 'define') return [];
  const children = childrenOf(node);
  const firstSolid = node.kind === 'sequence' ? children.findIndex((item) => measure(item).min > 0) : -1;
  return children.slice(0, firstSolid + 1 || undefined).flatMap(leadingCalls);
}

/** `calls` has the groups of each recursion in the pattern. */
export function hasLeftRecursion(root: Node, calls: readonly Groups[]): boolean {
  if (calls.length === 0) return false;
  const called = [...new Set(calls.map(([group]) => group))];
  const leads = new Map(called.map((group) => [group, leadingCalls(findGroup(root, group))]));
  return called.some((group) => {
    const reached = new Set(leads.get(group));
    for (const other of reached) for (const next of leads.get(other)!) reached.add(next);
    return reached.has(group);
  });
}
