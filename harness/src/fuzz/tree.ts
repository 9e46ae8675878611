// A generated case is a typed tree. Each node knows the grammar that grew it, which is what lets one
// shrinker and one way of grouping serve every domain.
import type fc from 'fast-check';
import type { Swarm } from './swarm.ts';

export interface Tree<T = unknown> {
  grammar: Grammar<T>;
  /** What the node means, worked out from its children: most often a piece of Perl. */
  value: T;
  children: Tree[];
  /** Shrinking only ever lowers this, so it always ends. */
  cost: number;
  /** For a choice: which alternative was taken, and the feature that it stands for. */
  taken?: number;
  feature?: string;
  /** For a leaf: fast-check's value, with the context that it needs to shrink it. */
  drawn?: fc.Value<T>;
}

export interface Growth {
  random: fc.Random;
  swarm: Swarm;
  /** How many recursive grammars enclose this node. */
  depth: number;
}

export interface Grammar<T = unknown> {
  grow(growth: Growth): Tree<T>;
  /** The smallest tree. It takes over those of `donors` that fit in it. */
  simplest(donors: Donors): Tree<T>;
  /** The same node over other children. */
  rebuild(tree: Tree<T>, children: Tree[]): Tree<T>;
  /** Trees that differ from `tree` in this node alone. */
  neighbours(tree: Tree<T>): Tree<T>[];
  parts(): Grammar[];
  /** For a list: how few children it may have. */
  fewestChildren?: number;
  features?: string[];
}

/** The nodes of `tree`, itself first, the shallower before the deeper. */
export function nodesOf(tree: Tree): Tree[] {
  const nodes = [tree];
  for (const node of nodes) nodes.push(...node.children);
  return nodes;
}

export function featuresOf(tree: Tree, found = new Set<string>()): Set<string> {
  if (tree.feature) found.add(tree.feature);
  for (const child of tree.children) featuresOf(child, found);
  return found;
}

export function allFeatures(root: Grammar): string[] {
  const grammars = new Set([root]);
  for (const grammar of grammars) for (const part of grammar.parts()) grammars.add(part);
  return [...new Set([...grammars].flatMap(({ features = [] }) => features))];
}

/** Subtrees that a new node may reuse, so that `seek($f, 3, 2)` can become `sysseek($f, 3, 2)`. */
export class Donors {
  /** `nodes` has parents before their children. */
  constructor(private nodes: Tree[] = []) {}

  get isSpent(): boolean {
    return this.nodes.length === 0;
  }

  /** The first unused subtree of this grammar, or else its smallest tree. */
  supply<T>(grammar: Grammar<T>): Tree<T> {
    const donor = this.nodes.find((node) => node.grammar === grammar);
    if (!donor) return grammar.simplest(this);
    // No node may appear twice in a tree, so whatever overlaps the donor goes with it.
    const overlapping = new Set(nodesOf(donor));
    for (const node of this.nodes.toReversed()) {
      if (node.children.some((child) => overlapping.has(child))) overlapping.add(node);
    }
    this.nodes = this.nodes.filter((node) => !overlapping.has(node));
    return donor as Tree<T>;
  }
}

/** Replaces a node, or removes it from its list. */
export interface Edit {
  node: Tree;
  replacement?: Tree;
}

export function applyEdits<T>(root: Tree<T>, edits: Edit[]): Tree<T> {
  const replacements = new Map(edits.map(({ node, replacement }) => [node, replacement]));
  const visit = (tree: Tree): Tree | undefined => {
    if (replacements.has(tree)) return replacements.get(tree);
    const children = tree.children.flatMap((child) => visit(child) ?? []);
    const isSame =
      children.length === tree.children.length && children.every((child, at) => child === tree.children[at]);
    return isSame || children.length < (tree.grammar.fewestChildren ?? 0)
      ? tree
      : tree.grammar.rebuild(tree, children);
  };
  return visit(root) as Tree<T>;
}
