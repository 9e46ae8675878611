// Decides whether two shrunk cases show one bug. They do if they need the same rare features: sharing
// `letter:Z` says much, and sharing `operation:pack` says little.
import { type Domain, generator } from './domain.ts';
import { featuresOf } from './tree.ts';

/** Features of which any one will do. */
export type Need = string[];

export interface Profile {
  symptom: string;
  needs: Need[];
}

const sampleSize = 1500;
/** The share of the lighter profile's weight that must be common, with the same symptom and with another. */
const enoughInCommon = { sameSymptom: 0.4, otherSymptom: 0.55 };

export const meets = (features: Set<string>, needs: Need[]): boolean => needs.every((need) => need.some((feature) => features.has(feature)));
export const overlap = (one: Need, other: Need): boolean => one.some((feature) => other.includes(feature));

export class Likeness {
  private sample: Set<string>[] | undefined;
  private readonly weights = new Map<string, number>();

  constructor(private readonly domain: Domain) {}

  /** How rare a need is, in bits, in a fixed sample. A value counts for less than a construct. */
  weightOf(need: Need): number {
    let weight = this.weights.get(need.join());
    if (weight === undefined) {
      const generate = generator(this.domain, 0);
      this.sample ??= Array.from({ length: sampleSize }, (_, at) => featuresOf(generate(at * 7)));
      const share = (1 + this.sample.filter((features) => meets(features, [need])).length) / (1 + sampleSize);
      weight = -Math.log2(share) * (need[0].startsWith('value/') ? 0.3 : 1);
      this.weights.set(need.join(), weight);
    }
    return weight;
  }

  totalWeight(needs: Need[]): number {
    return needs.reduce((sum, need) => sum + this.weightOf(need), 0);
  }

  rarestFirst(needs: Need[]): Need[] {
    return needs.toSorted((a, b) => this.weightOf(b) - this.weightOf(a));
  }

  isSameBug(one: Profile, other: Profile): boolean {
    const isSameSymptom = one.symptom === other.symptom;
    // A message, unlike "stdout differs", names its cause by itself.
    if (isSameSymptom && one.symptom.includes(': ') && !one.symptom.startsWith('subject: stopped')) return true;
    const [lighter, heavier] = [one.needs, other.needs].sort((a, b) => this.totalWeight(a) - this.totalWeight(b));
    if (lighter.length === 0) return isSameSymptom;
    const common = lighter.map((need) => {
      const counterparts = heavier.filter((each) => overlap(need, each)).map((each) => this.weightOf(each));
      return Math.min(this.weightOf(need), Math.max(0, ...counterparts));
    });
    const share = common.reduce((sum, weight) => sum + weight) / this.totalWeight(lighter);
    return share >= enoughInCommon[isSameSymptom ? 'sameSymptom' : 'otherSymptom'];
  }
}
