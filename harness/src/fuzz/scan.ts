// The bulk of a campaign: generate a range of cases, run them, and note which ones differ.
// A range and its result are plain data, so that the work can be done on another machine.
import * as z from 'zod';
import type { Bench } from '../compare/bench.ts';
import { findingSchema } from '../compare/results.ts';
import { count } from '../compare/stored.ts';
import { compareCases } from './batch.ts';
import { type Domain, generator } from './domain.ts';
import { featuresOf } from './tree.ts';

export const mostCasesInBatch = 20_000;

/** The cases `first`, `first + step`, … of a domain. The step is the number of shards. */
export const rangeSchema = z.strictObject({
  domain: z.string(),
  seed: count,
  first: count,
  step: count.min(1),
  count: count.min(1).max(mostCasesInBatch),
});

export const scanSchema = z.strictObject({
  /** A letter for each case that ran: `m` valid and matching, `v` valid, `-` neither. */
  marks: z.string(),
  features: z.array(z.string()),
  suspects: z.array(findingSchema.pick({ kind: true, symptom: true }).extend({ at: count })),
});

export type Range = z.infer<typeof rangeSchema>;
export type Scan = z.infer<typeof scanSchema>;

export const indexIn = ({ first, step }: Range, at: number): number => first + at * step;

export async function scanRange(
  bench: Bench,
  domain: Domain,
  range: Range,
  shouldStop?: () => boolean,
): Promise<Scan> {
  const generate = generator(domain, range.seed);
  const features = new Set<string>();
  const cases = Array.from({ length: range.count }, (_, at) => {
    const tree = generate(indexIn(range, at));
    featuresOf(tree, features);
    return tree.value;
  });
  const comparisons = await compareCases(bench, domain, cases, { shouldStop });
  return {
    marks: comparisons
      .map(({ isValid, oracle }) => (!isValid ? '-' : oracle.hasMatched ? 'm' : 'v'))
      .join(''),
    features: [...features],
    suspects: comparisons.flatMap(({ symptom }, at) => (symptom ? [{ ...symptom, at }] : [])),
  };
}
