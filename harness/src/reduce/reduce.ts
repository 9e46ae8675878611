// Shrinks any program for as long as it shows the same difference.
import type { Bench } from '../compare/bench.ts';
import { findDifferences, shortDigest } from '../compare/differences.ts';
import { oracleMishap, subjectMishap } from '../compare/mishaps.ts';
import { isDifference } from '../compare/results.ts';
import { lastMessage, strayMessage } from '../compare/symptom.ts';
import { type Expectation, Trial } from '../compare/trial.ts';
import { HarnessError } from '../exec/errors.ts';
import { type Bytes, type Limits, type Observation, type Program, succeeded } from '../exec/observation.ts';
import { ignoreInterruption, withLimits } from '../exec/pool.ts';
import { type Holds, passes } from './passes.ts';

/** Runs every pass until none helps. `onSmaller` hears of each success, so that an interruption loses none. */
async function reduceText(
  source: string,
  holds: Holds,
  onSmaller: (source: string) => void,
): Promise<string> {
  const verdicts = new Map<string, boolean>();
  const remembering: Holds = async (candidate) => {
    const key = shortDigest(candidate);
    const verdict = verdicts.get(key) ?? (await holds(candidate));
    verdicts.set(key, verdict);
    if (verdict) onSmaller(candidate);
    return verdict;
  };
  let [best, previous] = [source, ''];
  while (best !== previous) {
    previous = best;
    for (const pass of passes) best = await pass(best, remembering);
  }
  return best;
}

/** How the oracle ends. A candidate that ends otherwise is broken, and is not worth a run of the subject. */
function oracleEnding(oracle: Observation): string {
  if (succeeded(oracle)) return '';
  return oracleMishap(oracle)?.detail ?? `fails: ${lastMessage(oracle.stderr)}`;
}

function signatureOf(oracle: Observation, subject: Observation, { ignored }: Bench): string | undefined {
  const differences = findDifferences(oracle, subject, ignored);
  if (differences.length === 0) return undefined;
  const has = (wanted: string) => differences.some(({ part }) => part === wanted);
  const mishap = subjectMishap(subject, oracle);
  if (mishap) return mishap.detail;
  // A subject that dies also prints less, which is no part of the bug.
  if (has('exit')) return `exit ${has('stderr') ? strayMessage(oracle.stderr, subject.stderr) : ''}`;
  return has('stdout') ? 'stdout' : has('stderr') ? strayMessage(oracle.stderr, subject.stderr) : 'files';
}

export async function reduceProgram(
  bench: Bench,
  program: Program,
  expectation: Expectation | undefined,
  onSmaller?: (source: Bytes) => void,
): Promise<Bytes> {
  const { pool, oracle, subjects, ignored } = bench;
  const open = (source: Bytes, limits: Partial<Limits>, task: (trial: Trial) => Promise<boolean>) =>
    pool.use(async (observe) =>
      task(
        await Trial.open(
          withLimits(observe, limits),
          oracle,
          { ...program, source, home: undefined },
          ignored,
        ),
      ),
    );
  let wanted: { ending: string; signature?: string } | undefined;
  let slowestMs = 0;
  await open(program.source, {}, async (trial) => {
    const { verdict, detail } = await trial.judge(subjects[0], expectation);
    if (!isDifference(verdict) || oracleMishap(trial.expected)) {
      throw new HarnessError(
        `${program.name} shows no difference to reduce: its verdict is ${verdict}${detail ? ` (${detail})` : ''}`,
      );
    }
    const actual = await trial.run(subjects[0]);
    wanted = { ending: oracleEnding(trial.expected), signature: signatureOf(trial.expected, actual, bench) };
    slowestMs = Math.max(trial.expected.durationMs, actual.durationMs);
    return true;
  });
  // Cutting up a loop often makes it endless, so candidates get little more time than the original took.
  const limits = { timeoutMs: Math.min(pool.limits.timeoutMs, 500 + 5 * slowestMs) };
  const holds: Holds = (source) =>
    open(source, limits, async (trial) => {
      if (!['', wanted?.ending].includes(oracleEnding(trial.expected))) return false;
      const signature = signatureOf(trial.expected, await trial.run(subjects[0]), bench);
      return signature === wanted?.signature && !(await trial.instability(false));
    });
  let best = program.source;
  await reduceText(best, holds, (source) => {
    if (source.length < best.length) best = source;
    onSmaller?.(best);
  }).catch(ignoreInterruption);
  return best;
}
