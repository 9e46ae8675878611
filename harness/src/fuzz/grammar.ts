// The combinators that domains are written in.
import fc from 'fast-check';
import { hashOf } from './swarm.ts';
import { Donors, type Grammar, type Growth, nodesOf, type Tree } from './tree.ts';

export type { Grammar };

const costOf = (children: Tree[]) => children.reduce((sum, { cost }) => sum + cost, 0);

/** A number drawn and shrunk by fast-check, which leans towards small values and the ends of the range. */
export function leaf<T extends number | bigint>(arbitrary: fc.Arbitrary<T>, simplest: T): Grammar<T> {
  const node = (drawn: fc.Value<T>): Tree<T> => {
    const distance = Math.abs(Number(drawn.value) - Number(simplest));
    const cost = Math.log2(1 + distance) / 100 + String(drawn.value).length / 1000;
    return { grammar, value: drawn.value, children: [], cost, drawn };
  };
  const grammar: Grammar<T> = {
    grow: ({ random }) => node(arbitrary.generate(random, 4)),
    simplest: () => node(new fc.Value(simplest, undefined)),
    rebuild: (tree) => tree,
    neighbours: ({ value, drawn }) => [...arbitrary.shrink(value, drawn?.context).take(12)].map(node),
    parts: () => [],
  };
  return grammar;
}

export const integer = (min: number, max: number): Grammar<number> =>
  leaf(fc.integer({ min, max }), Math.min(Math.max(0, min), max));

type Parts<Values> = { [At in keyof Values]: Grammar<Values[At]> };

/** A fixed sequence of parts, and what they mean together. */
export function form<const Values extends unknown[], T>(
  parts: Parts<Values>,
  meaning: (...values: Values) => T,
): Grammar<T> {
  const grammars: Grammar[] = parts;
  const node = (children: Tree[]): Tree<T> => ({
    grammar,
    value: meaning(...(children.map(({ value }) => value) as Values)),
    children,
    cost: costOf(children) + children.length / 10,
  });
  const grammar: Grammar<T> = {
    grow: (growth) => node(grammars.map((part) => part.grow(growth))),
    simplest: (donors) => node(grammars.map((part) => donors.supply(part))),
    rebuild: (_, children) => node(children),
    neighbours: () => [],
    parts: () => grammars,
  };
  return grammar;
}

export const just = <const T>(value: T): Grammar<T> => form([], () => value);

/** A piece of Perl with holes for its parts: perl`substr(${text}, ${offset})`. Backslashes are Perl's. */
export function perl({ raw }: TemplateStringsArray, ...parts: Grammar<string | number>[]): Grammar<string> {
  return form(parts, (...values) =>
    values.reduce<string>((text, value, at) => text + value + raw[at + 1], raw[0]),
  );
}

export function listOf<T>(item: Grammar<T>, fewest: number, most: number): Grammar<T[]> {
  const node = (children: Tree<T>[]): Tree<T[]> => ({
    grammar,
    value: children.map(({ value }) => value),
    children,
    cost: costOf(children) + 3 * children.length,
  });
  const grammar: Grammar<T[]> = {
    grow: (growth) =>
      node(Array.from({ length: growth.random.nextInt(fewest, most) }, () => item.grow(growth))),
    simplest: (donors) => node(Array.from({ length: fewest }, () => donors.supply(item))),
    rebuild: (_, children) => node(children as Tree<T>[]),
    neighbours: () => [],
    parts: () => [item],
    fewestChildren: fewest,
  };
  return grammar;
}

interface Alternative<T> {
  grammar: Grammar<T>;
  weight: number;
  feature?: string;
}

/** A weight under 1 marks an alternative that a swarm never leaves on its own, such as one that dies. */
export type Weighted<T> = Grammar<T> | [weight: number, Grammar<T>];

function choice<T>(alternatives: Alternative<T>[], choose: (growth: Growth) => number): Grammar<T> {
  const node = (taken: number, child: Tree<T>): Tree<T> => ({
    grammar,
    value: child.value,
    children: [child],
    cost: child.cost + (taken === 0 ? 0 : 1 + taken / 100),
    taken,
    feature: alternatives[taken].feature,
  });
  const grammar: Grammar<T> = {
    grow(growth) {
      const taken = choose(growth);
      return node(taken, alternatives[taken].grammar.grow(growth));
    },
    simplest: (donors) => node(0, donors.supply(alternatives[0].grammar)),
    rebuild: ({ taken = 0 }, [child]) => node(taken, child as Tree<T>),
    neighbours: (tree) =>
      alternatives.flatMap((other, at) =>
        at === tree.taken ? [] : [node(at, new Donors(nodesOf(tree).slice(1)).supply(other.grammar))],
      ),
    parts: () => alternatives.map((each) => each.grammar),
    features: alternatives.flatMap(({ feature }) => feature ?? []),
  };
  return grammar;
}

function swarmed<T>(options: [feature: string | undefined, Weighted<T>][]): Grammar<T> {
  const alternatives = options.map(([feature, option]) => {
    const [weight, grammar] = Array.isArray(option) ? option : [1, option];
    return { feature, weight, grammar };
  });
  const weights = alternatives.map(({ weight }) => weight);
  const key = hashOf(alternatives.map(({ feature, weight }) => feature ?? weight).join());
  return choice(alternatives, ({ random, swarm }) => swarm.choose(random, key, weights));
}

/**
 * Each alternative is a feature called `topic:name`. The first is the simplest, and must not recurse.
 * JavaScript moves keys that are whole numbers to the front, so use `wordOf` for those.
 */
export function oneOf<T>(topic: string, alternatives: Record<string, Weighted<T>>): Grammar<T> {
  return swarmed(Object.entries(alternatives).map(([name, option]) => [`${topic}:${name}`, option]));
}

/** A choice whose alternatives are not worth a name. */
export const anyOf = <T>(...alternatives: Weighted<T>[]): Grammar<T> =>
  swarmed(alternatives.map((option) => [undefined, option]));

export const valueOf = <T>(values: readonly T[]): Grammar<T> => anyOf(...values.map((value) => just(value)));

const split = (words: string | string[]) => (Array.isArray(words) ? words : words.trim().split(/\s+/));

export const anyWord = (words: string): Grammar<string> => valueOf(split(words));

/** One of some words, each a feature. */
export function wordOf(topic: string, words: string | string[], firstWeight = 1): Grammar<string> {
  return swarmed(
    split(words).map((word, at) => [`${topic}:${word || 'none'}`, [at === 0 ? firstWeight : 1, just(word)]]),
  );
}

/** `usual`, or with the given chance the feature `name`. */
export function sometimes<T>(
  chance: number,
  name: string,
  usual: Grammar<T>,
  unusual: Grammar<T>,
): Grammar<T> {
  return swarmed([
    [undefined, [1, usual]],
    [name, [chance / (1 - chance), unusual]],
  ]);
}

export const flag = (chance: number, name: string): Grammar<boolean> =>
  sometimes<boolean>(chance, name, just(false), just(true));

/** `base`, or a `compound` that may hold more of the same. `chances` are those of a compound, by depth. */
export function recursive<T>(chances: number[], base: Grammar<T>, compound: () => Grammar<T>): Grammar<T> {
  let built: Grammar<T> | undefined;
  const inner = () => (built ??= compound());
  const deeper: Grammar<T> = {
    grow: (growth) => inner().grow({ ...growth, depth: growth.depth + 1 }),
    simplest: (donors) => donors.supply(inner()),
    rebuild: (tree) => tree,
    neighbours: () => [],
    parts: () => [inner()],
  };
  const alternatives = [base, deeper].map((grammar) => ({ grammar, weight: 1 }));
  return choice(alternatives, ({ random, depth }) =>
    Number(random.nextInt(0, 99) < 100 * (chances[depth] ?? 0)),
  );
}
