// A campaign's state, saved as it goes so that --resume can take it up after Ctrl-C or kill -9.
import { join } from 'node:path';
import * as z from 'zod';
import { shortDigest } from '../compare/differences.ts';
import { count, type StoredFormat } from '../compare/stored.ts';
import { type Domain, generator } from './domain.ts';
import { groupSchema } from './triage.ts';

const plan = z.object({
  seed: count,
  shard: z.object({ index: count.min(1), count: count.min(1) }),
  /** For each domain, over all shards. */
  cases: count.optional(),
  timeMs: count.optional(),
  stopAfter: count.optional(),
  batch: count.min(1).optional(),
});

const progress = z.object({
  domain: z.string(),
  fingerprint: z.string(),
  /** Cases that are wholly dealt with, from the first on. */
  cases: count,
  valid: count,
  matched: count,
  unstable: count,
  exercised: z.array(z.string()),
  groups: z.array(groupSchema),
});

const checkpoint = z.object({
  format: z.literal(1),
  oracle: z.string(),
  subject: z.string(),
  plan,
  elapsedMs: count,
  domains: z.array(progress),
});

export type Plan = z.infer<typeof plan>;
export type Progress = z.infer<typeof progress>;
export type Checkpoint = z.infer<typeof checkpoint>;

export const checkpointFormat: StoredFormat<Checkpoint> = {
  kind: 'campaign file',
  format: 1,
  schema: checkpoint,
};

export const checkpointPath = (out: string): string => join(out, 'campaign.json');

/** Tells versions of a generator apart: a seed means the same cases only where this is the same. */
export function fingerprintOf(domain: Domain): string {
  const generate = generator(domain, 0);
  return shortDigest(Array.from({ length: 100 }, (_, at) => generate(at * 4).value));
}

export function noProgress(domain: Domain): Progress {
  return {
    domain: domain.name,
    fingerprint: fingerprintOf(domain),
    cases: 0,
    valid: 0,
    matched: 0,
    unstable: 0,
    exercised: [],
    groups: [],
  };
}
