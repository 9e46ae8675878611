// Everything that comparing programs takes: the two sides, tested and ready, and a pool to run them in.
import type { Implementation } from '../exec/implementation.ts';
import type { Limits } from '../exec/observation.ts';
import { Pool } from '../exec/pool.ts';
import { chooseSandbox, type SandboxMode } from '../exec/sandbox.ts';
import type { Part, Results } from './results.ts';
import { selfTest } from './self-test.ts';

export interface BenchSettings {
  oracle: Implementation;
  subjects: Implementation[];
  jobs: number;
  limits: Limits;
  sandbox: SandboxMode;
  ignored: Part[];
}

export interface Bench extends Pick<BenchSettings, 'oracle' | 'subjects' | 'ignored'> {
  pool: Pool;
  oracleVersion: string;
  /** The record of a run on this bench so far, without its cases. */
  emptyResults(): Results;
}

/** Aborting `signal` stops the programs under way; `task` then sees `Interrupted`. */
export async function withBench<T>(
  settings: BenchSettings,
  signal: AbortSignal | undefined,
  task: (bench: Bench) => Promise<T>,
): Promise<T> {
  const { oracle, subjects, ignored, limits } = settings;
  const startedAt = new Date();
  const pool = new Pool(settings.jobs, limits, chooseSandbox(settings.sandbox));
  const stop = () => void pool.close();
  signal?.addEventListener('abort', stop);
  try {
    const versions = await selfTest(pool, oracle, subjects, ignored);
    const [described, ...describedSubjects] = [oracle, ...subjects].map(({ name, command }, at) => ({
      name,
      command,
      version: versions[at],
    }));
    const emptyResults = (): Results => ({
      format: 1,
      startedAt: startedAt.toISOString(),
      durationMs: Math.max(0, Date.now() - startedAt.getTime()),
      interrupted: signal?.aborted ?? false,
      oracle: described,
      subjects: describedSubjects,
      sandboxed: pool.sandboxed,
      limits,
      ignored,
      notes: [],
      cases: [],
      vanished: [],
      campaigns: [],
    });
    return await task({ pool, oracle, subjects, ignored, oracleVersion: versions[0], emptyResults });
  } finally {
    signal?.removeEventListener('abort', stop);
    await pool.close();
  }
}
