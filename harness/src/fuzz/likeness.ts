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

const sampleSize = 2000;
/** In bits: one case in 32 has such a need by chance, or one in 4. */
const [rare, telling] = [5, 2];
/** The share of the lighter profile's weight that must be common, with the same symptom and with another. */
const enoughInCommon = { sameSymptom: 0.4, otherSymptom: 0.55 };

export const meets = (features: Set<string>, needs: Need[]): boolean =>
  needs.every((need) => need.some((feature) => features.has(feature)));
const overlap = (one: Need, other: Need): boolean => one.some((feature) => other.includes(feature));

/** A message says which bug it is by itself. "stdout differs" and a time-out do not. */
export const namesItsCause = (symptom: string): boolean =>
  symptom.includes(': ') && !symptom.includes('stopped at');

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

  /** Whether an unshrunk case is likely to be this bug. `cues` are the needs that it had before shrinking. */
  pointsTo(
    features: Set<string>,
    { needs, cues }: Profile & { cues: Need[] },
    isSameSymptom: boolean,
  ): boolean {
    if (isSameSymptom && meets(features, needs)) return true;
    return meets(features, cues) && this.totalWeight(cues) >= (isSameSymptom ? telling : rare);
  }

  isSameBug(one: Profile, other: Profile): boolean {
    const isSameSymptom = one.symptom === other.symptom;
    if (isSameSymptom && namesItsCause(one.symptom)) return true;
    const [lighter, heavier] = [one.needs, other.needs].sort(
      (a, b) => this.totalWeight(a) - this.totalWeight(b),
    );
    if (lighter.length === 0) return isSameSymptom;
    const common = lighter.map((need) => {
      const counterparts = heavier.filter((each) => overlap(need, each)).map((each) => this.weightOf(each));
      return Math.min(this.weightOf(need), Math.max(0, ...counterparts));
    });
    if (common.some((weight) => weight >= rare)) return true;
    const share = common.reduce((sum, weight) => sum + weight) / this.totalWeight(lighter);
    return share >= enoughInCommon[isSameSymptom ? 'sameSymptom' : 'otherSymptom'];
  }
}
