// Randomness. A case depends on nothing but the seed, its domain and its number.
import fc from 'fast-check';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** MurmurHash3's finaliser, folded over the words. */
export function mix(...words: number[]): number {
  let hash = 0x9e3779b9;
  for (const word of words) {
    hash = Math.imul(hash ^ word ^ ((hash ^ word) >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    hash = (hash ^ (hash >>> 16)) + 0x7f4a7c15;
  }
  return hash >>> 0;
}

export const hashOf = (text: string): number => mix(...Buffer.from(text));

export function randomFor(...words: number[]): fc.Random {
  return new fc.Random(xoroshiro128plusFromState([1, 2, 3, 4].map((lane) => mix(lane, ...words) | 0)));
}

/** Swarm testing: a run of cases uses only part of each choice, so that rare constructs meet. */
export class Swarm {
  private readonly enabledShare: number;
  private readonly totals = new Map<number[], number[]>();

  constructor(private readonly seed: number) {
    this.enabledShare = [1, 0.6, 0.35, 0.2][seed % 4];
  }

  /** The index of an alternative. `key` tells this choice from others, in any process. */
  choose(random: fc.Random, key: number, weights: number[]): number {
    let totals = this.totals.get(weights);
    if (!totals) this.totals.set(weights, (totals = this.runningTotals(key, weights)));
    const point = (random.nextInt(0, 2 ** 30 - 1) / 2 ** 30) * totals[totals.length - 1];
    return totals.findIndex((total) => point < total);
  }

  /** An alternative that outweighs all the others is the normal way, and is never turned off. */
  private runningTotals(key: number, weights: number[]): number[] {
    const whole = weights.reduce((sum, weight) => sum + weight);
    const enabled = weights.map(
      (weight, at) => weight > whole / 2 || mix(this.seed, key, at) / 2 ** 32 < this.enabledShare,
    );
    const isUsable = weights.some((weight, at) => enabled[at] && weight >= 1);
    let total = 0;
    return weights.map((weight, at) => (total += enabled[at] || !isUsable ? weight : 0));
  }
}
