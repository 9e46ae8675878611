// Before a run: both commands run a program, and a planted difference is seen.
import { HarnessError } from '../exec/errors.ts';
import type { Implementation, Role } from '../exec/implementation.ts';
import { describeEnding, type Observation, type Program, utf8Text } from '../exec/observation.ts';
import type { Pool } from '../exec/pool.ts';
import { findDifferences } from './differences.ts';
import { type Part, parts } from './results.ts';

/** Plain enough for the youngest implementation. The product shows that it was run, not echoed. */
function probe(factor: number): Program {
  const source = `print 1001 * ${factor}, "\\n";
print "version ", $], "\\n";
print STDERR 1001 * ${factor}, "\\n";
open(F, ">probe"); print F 1001 * ${factor}; close(F);
exit ${factor};
`;
  return { name: 'self-test.pl', source };
}

const [original, planted] = [41, 42];
/** A user's short time-out is meant for their cases. */
const leastTimeoutMs = 20_000;

/** Gives the versions of the oracle and of each subject, in that order. */
export async function selfTest(
  pool: Pool,
  oracle: Implementation,
  subjects: Implementation[],
  ignored: Part[],
): Promise<string[]> {
  const limits = { timeoutMs: Math.max(pool.limits.timeoutMs, leastTimeoutMs) };
  const run = async (role: Role, implementation: Implementation, factor: number) => {
    const observation = await pool.use((observe) => observe(implementation, probe(factor), limits));
    if (!hasRun(observation, factor)) throw failure(role, implementation, observation, pool.sandboxed);
    return observation;
  };
  const [expected, ...actuals] = await Promise.all([
    run('oracle', oracle, original),
    ...subjects.map((subject) => run('subject', subject, planted)),
  ]);
  if (actuals.some((actual) => findDifferences(expected, actual, ignored).length === 0)) {
    const cause = parts.every((part) => ignored.includes(part)) ? 'every part' : ignored.join(', ');
    throw new HarnessError(`self-test failed: a planted difference goes unseen while ${cause} is ignored`);
  }
  return [expected, ...actuals].map(({ stdout }) => versionIn(stdout));
}

/** Any one sign will do: a subject that is wrong in the others is what the run is there to report. */
function hasRun({ stdout, stderr, files }: Observation, factor: number): boolean {
  return [stdout, stderr, ...files.map(({ content }) => content)].some((bytes) =>
    bytes.includes(String(1001 * factor)),
  );
}

function failure(
  role: Role,
  { command }: Implementation,
  { stderr, ending }: Observation,
  sandboxed: boolean,
): HarnessError {
  const [complaint] = utf8Text(stderr.slice(0, 300)).trim().split('\n');
  const hint = sandboxed
    ? '; if it must write outside its folder or use the network, pass --sandbox off'
    : '';
  const cause = describeEnding(ending) + (complaint ? `: ${complaint}` : '');
  return new HarnessError(
    `self-test failed: the ${role} '${command}' did not run a small Perl program (${cause})${hint}`,
  );
}

function versionIn(stdout: string): string {
  const decimal = /version (\d+\.\d+)/i.exec(stdout)?.[1];
  return decimal ? versionNumbers(decimal).join('.') : 'unknown';
}

/** `5.036`, `5.36`, `v5.36` and `5.36.0` are all [5, 36, 0]. */
export function versionNumbers(version: string): number[] {
  const [major, minor = '0', patch = '0'] = version.replace(/^v/, '').split('.');
  const digits = minor.padEnd(6, '0');
  return (minor.length >= 3 ? [major, digits.slice(0, 3), digits.slice(3, 6)] : [major, minor, patch]).map(
    Number,
  );
}
