// Runs many cases on both sides in as few processes as will do.
import type { Bench } from '../compare/bench.ts';
import { withHashSeed } from '../compare/trial.ts';
import type { Implementation } from '../exec/implementation.ts';
import type { Limits } from '../exec/observation.ts';
import type { Domain } from './domain.ts';
import { batchProgram, type CaseRun, splitBatch } from './programs.ts';
import { type Symptom, symptomOf } from './symptom.ts';

export interface Comparison {
  oracle: CaseRun;
  subject: CaseRun;
  /** Whether the case ran to its end within the behaviour that Perl defines. */
  isValid: boolean;
  symptom?: Symptom;
}

export interface BatchOptions {
  limits?: Partial<Limits>;
  /** Asked each time that a case ends its batch. Once true, the cases that are left go without results. */
  shouldStop?: () => boolean;
}

/** Perl promises nothing after a panic, or about a string that is not valid UTF-8, as pack's U0 can build. */
const undefinedBehaviour = /panic: |regexp memory corruption|Malformed UTF-8 character(?![^\n]* in unpack)/;

export async function compareCases(
  bench: Bench,
  domain: Domain,
  cases: string[][],
  options: BatchOptions = {},
): Promise<Comparison[]> {
  const [oracles, subjects] = await Promise.all(
    [bench.oracle, bench.subjects[0]].map((implementation) =>
      runCases(bench, implementation, domain, cases, options),
    ),
  );
  return oracles.slice(0, subjects.length).map((oracle, at) => {
    const subject = subjects[at];
    // A case that takes the oracle past a limit has no answer to compare with.
    if (oracle.ending.kind === 'limit' || undefinedBehaviour.test(oracle.stderr))
      return { oracle, subject, isValid: false };
    return { oracle, subject, isValid: !oracle.hasDied, symptom: symptomOf(oracle, subject, bench.ignored) };
  });
}

/** After a case that ends its batch, the rest get a new one. A batch that gives no clue is bisected. */
async function runCases(
  bench: Bench,
  implementation: Implementation,
  domain: Domain,
  cases: string[][],
  { limits, shouldStop }: BatchOptions,
): Promise<CaseRun[]> {
  const runs: CaseRun[] = [];
  for (let size = cases.length; runs.length < cases.length;) {
    const batch = cases.slice(runs.length, runs.length + size);
    const program = withHashSeed(batchProgram(domain, batch));
    const found = splitBatch(
      await bench.pool.use((observe) => observe(implementation, program, limits)),
      batch.length,
    );
    for (const run of found) runs.push(run);
    size = found.length > 0 ? size * 2 : Math.ceil(batch.length / 2);
    size = Math.min(size, cases.length);
    if (found.length > 0 && shouldStop?.()) break;
  }
  return runs;
}
