// How many cases go into the next batch. A subject with a JIT gets several times faster over thousands of
// cases, so large is fast; but nothing is learnt from a batch until it ends.
import type { Plan } from './checkpoint.ts';
import type { Domain } from './domain.ts';

const smallest = 300;
const usualLargest = 12_000;
const growth = 4;

export interface Pace {
  /** This shard's cases of the domain: all of them, and those already handed out. */
  share: number;
  issued: number;
  /** Of the domain's last batch. */
  casesPerMs?: number;
  remainingMs: number;
  domains: number;
  /** Batches that can run at once. */
  parallel: number;
}

export function nextBatchSize(
  { batch, timeMs, stopAfter }: Plan,
  { batchSize = usualLargest }: Domain,
  pace: Pace,
): number {
  const { share, issued, casesPerMs = 0, remainingMs, domains, parallel } = pace;
  if (batch) return batch;
  const batchesAtOnce = Math.ceil(parallel / domains);
  if (!timeMs && !stopAfter) {
    const rounds = Math.ceil(share / (batchSize * batchesAtOnce));
    return Math.max(smallest, Math.ceil(share / (rounds * batchesAtOnce)));
  }
  // The campaign may end at any time, so batches start small, and no batch should outlast it.
  const fitting = timeMs ? casesPerMs * remainingMs * Math.min(1, parallel / domains) : Infinity;
  return Math.max(smallest, Math.floor(Math.min(batchSize, growth * issued, fitting)));
}
