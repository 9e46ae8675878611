// Shrinks a tree while it keeps its symptom. Candidates are judged many at a time, in one batch, because
// starting a process costs as much as a thousand cases.
import { applyEdits, Donors, type Edit, nodesOf, type Tree } from './tree.ts';

/** Says for each tree whether it still shows the symptom. It may leave off the end of a long list. */
export type Judge<T> = (trees: Tree<T>[]) => Promise<boolean[]>;

const mostCandidates = 500;
/** Making a number a sixth smaller. Finer steps would cost a round each, and help no reader. */
const leastSaving = 0.0025;

export async function shrink<T>(start: Tree<T>, judge: Judge<T>, mostRounds = 40): Promise<Tree<T>> {
  const rejected = new Set<string>();
  let tree = start;
  for (let round = 0; round < mostRounds; round++) {
    const smaller =
      (await improve(tree, cuts(tree), judge, rejected)) ??
      (await improve(tree, substitutions(nodesOf(tree)), judge, rejected));
    if (!smaller) break;
    tree = smaller;
  }
  return tree;
}

/** Large steps: drop an item, put a subtree in its ancestor's place, or make a node the simplest of its kind. */
function cuts(tree: Tree): Edit[] {
  return nodesOf(tree).flatMap((node) => {
    const { grammar, children } = node;
    const removable = children.length > (grammar.fewestChildren ?? Infinity) ? children : [];
    return [
      ...removable.map((child) => ({ node: child })),
      ...[grammar.simplest(new Donors()), ...hoisted(node)].map((replacement) => ({ node, replacement })),
    ];
  });
}

/** Each choice within `node`, in the least that must surround it to stand in the node's place. */
function hoisted(node: Tree): Tree[] {
  if (node.taken === undefined) return [];
  return nodesOf(node)
    .filter((inner) => inner !== node && inner.taken !== undefined)
    .flatMap((inner) => {
      const donors = new Donors([inner]);
      const wrapped = donors.supply(node.grammar);
      return donors.isSpent ? [wrapped] : [];
    });
}

/** Small steps: another alternative or a smaller number. They bring one bug's cases to one form. */
function substitutions(nodes: Tree[]): Required<Edit>[] {
  return nodes.flatMap((node) => node.grammar.neighbours(node).map((replacement) => ({ node, replacement })));
}

const savingOf = ({ node, replacement }: Edit) => node.cost - (replacement?.cost ?? -1);
const textOf = (tree: Tree) => JSON.stringify(tree.value);

async function improve<T>(
  tree: Tree<T>,
  edits: Edit[],
  judge: Judge<T>,
  rejected: Set<string>,
): Promise<Tree<T> | undefined> {
  const candidates = edits
    .filter((edit) => savingOf(edit) > leastSaving)
    .sort((a, b) => savingOf(b) - savingOf(a))
    .map((edit) => ({ edit, result: applyEdits(tree, [edit]) }))
    .filter(({ result }) => !rejected.has(textOf(result)))
    .slice(0, mostCandidates);
  if (candidates.length === 0) return undefined;
  const verdicts = await judge(candidates.map(({ result }) => result));
  for (const [at, holds] of verdicts.entries()) if (!holds) rejected.add(textOf(candidates[at].result));
  const accepted = independent(candidates.filter((_, at) => verdicts[at]).map(({ edit }) => edit));
  if (accepted.length === 0) return undefined;
  // Edits that hold one by one mostly hold together: try all of them, then all but the last, and so on.
  const combined = accepted.map((_, at) => applyEdits(tree, accepted.slice(0, accepted.length - at)));
  const holding = combined.length > 1 ? await judge(combined) : [];
  return combined[holding.indexOf(true)] ?? combined.at(-1);
}

/** The best edits that touch different subtrees. */
function independent(edits: Edit[]): Edit[] {
  const touched = new Set<Tree>();
  return edits.filter(({ node }) => {
    const nodes = nodesOf(node);
    if (nodes.some((each) => touched.has(each))) return false;
    for (const each of nodes) touched.add(each);
    return true;
  });
}

/**
 * What a shrunk tree needs in order to show its symptom: for each choice in it that matters, the features
 * that will do there. `pack("s>", …)` may give [[s, S, l, L], [>]].
 */
export async function findNeeds<T>(tree: Tree<T>, judge: Judge<T>): Promise<string[][]> {
  const choices = nodesOf(tree).filter(({ feature }) => feature);
  const trials = substitutions(choices);
  const verdicts = await judge(trials.map((edit) => applyEdits(tree, [edit])));
  const needs = choices.flatMap((node) => {
    const own = trials.flatMap((trial, at) =>
      trial.node === node ? [{ feature: trial.replacement.feature, holds: verdicts[at] }] : [],
    );
    const holding = own.filter(({ holds }) => holds);
    const doesNotMatter =
      (own.length > 0 && holding.length === own.length) || holding.some(({ feature }) => !feature);
    return doesNotMatter ? [] : [[...new Set([node, ...holding].flatMap(({ feature }) => feature ?? []))]];
  });
  return [...new Map(needs.map((need) => [need.join(), need])).values()];
}
