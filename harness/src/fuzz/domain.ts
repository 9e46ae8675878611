// What a fuzz domain is, and how its cases follow from a seed.
import { hashOf, mix, randomFor, Swarm } from './swarm.ts';
import type { Grammar, Tree } from './tree.ts';

/** A case's value is its lines of Perl, which print what they see by calling `show`. */
export type Case = Tree<string[]>;

export interface Domain {
  name: string;
  grammar: Grammar<string[]>;
  /** The most cases that are worth putting in one program, if its cases are slow. */
  batchSize?: number;
  /** Subs that cases may call, by a word that shows that a case needs one. */
  helpers?: Record<string, string>;
  /** Whether each case needs a folder of its own. */
  usesFiles?: boolean;
  /** Perl that is true, at the end of a case, if its pattern matched. It only feeds the statistics. */
  matchTest?: string;
}

/** Swarms follow the cases' numbers and not the batches, so that --batch does not change the cases. */
const casesInSwarm = 40;

export function generator(domain: Domain, seed: number): (index: number) => Case {
  const key = mix(hashOf(domain.name), seed, seed / 2 ** 32);
  let current = { number: -1, swarm: new Swarm(0) };
  return (index) => {
    const number = Math.floor(index / casesInSwarm);
    if (number !== current.number) current = { number, swarm: new Swarm(mix(key, number)) };
    return domain.grammar.grow({
      random: randomFor(key, index, index / 2 ** 32),
      swarm: current.swarm,
      depth: 0,
    });
  };
}
