// Runs one file of a TAP suite on both sides, and compares assertion by assertion.
import type { Bench } from '../compare/bench.ts';
import { differ, shortDigest } from '../compare/differences.ts';
import { oracleMishap, subjectMishap } from '../compare/mishaps.ts';
import { formatRanges } from '../compare/ranges.ts';
import type { Assertions, Outcome } from '../compare/results.ts';
import { withHashSeed } from '../compare/trial.ts';
import { describeEnding, type Observation, succeeded } from '../exec/observation.ts';
import type { TestFile } from './list.ts';
import { parseTap, type TapOutput } from './tap.ts';

type Ruling = Pick<Outcome, 'verdict' | 'detail' | 'differences' | 'signature' | 'assertions'>;

interface Expectation {
  observation: Observation;
  tap: TapOutput;
  /** The assertions that the oracle passes, in order. */
  numbers: number[];
}

const mostExamples = 10;
const stderrTailBytes = 1500;

export function runTestFile(bench: Bench, folder: string, { file, area }: TestFile): Promise<Outcome[]> {
  const program = withHashSeed({ name: file, source: '', suite: folder });
  return bench.pool.use(async (observe) => {
    const expectation = expect(await observe(bench.oracle, program));
    const { numbers } = expectation;
    const about = { id: file, area, features: [], oracleDigest: shortDigest(formatRanges(numbers)) };
    const outcomes: Outcome[] = [];
    for (const subject of bench.subjects) {
      const startedAt = performance.now();
      const ruling = unusable(expectation) ?? judge(expectation, await observe(subject, program), bench);
      const durationMs = Math.round(performance.now() - startedAt);
      outcomes.push({ ...about, subject: subject.name, durationMs, ...ruling });
    }
    return outcomes;
  });
}

function expect(observation: Observation): Expectation {
  const tap = parseTap(observation.stdout);
  const numbers = [...tap.assertions].flatMap(([number, { status }]) => (status === 'ok' ? [number] : []));
  return { observation, tap, numbers: numbers.sort((a, b) => a - b) };
}

function unusable({ observation, tap, numbers }: Expectation): Ruling | undefined {
  const nothing = {
    differences: [],
    signature: '',
    assertions: { expected: 0, passed: 0, failed: '', examples: [] },
  };
  const mishap = oracleMishap(observation);
  if (mishap) return { ...nothing, ...mishap };
  if (numbers.length > 0) return undefined;
  if (tap.skipped !== undefined)
    return { ...nothing, verdict: 'skip', detail: `the oracle skips it: ${tap.skipped}` };
  return { ...nothing, verdict: 'vacuous', detail: 'the oracle passes no assertion' };
}

function judge(expectation: Expectation, actual: Observation, { ignored }: Bench): Ruling {
  const assertions = compareAssertions(expectation, parseTap(actual.stdout));
  const { expected, passed, failed } = assertions;
  const endsWorse = !ignored.includes('exit') && succeeded(expectation.observation) && !succeeded(actual);
  const mishap = subjectMishap(actual, expectation.observation);
  const score = `${passed} of ${expected} assertions`;
  const signature = shortDigest([failed, endsWorse]);
  if (!mishap && !failed && !endsWorse)
    return { verdict: 'match', detail: score, differences: [], signature, assertions };
  const ending = mishap?.detail ?? (endsWorse ? describeEnding(actual.ending) : '');
  const [oracleTail, subjectTail] = [expectation.observation, actual].map(({ stderr }) => tailOf(stderr));
  return {
    verdict: mishap?.verdict ?? 'diverge',
    detail: ending ? `${score}; ${ending}` : score,
    differences: differ({ part: 'stderr' }, oracleTail, subjectTail),
    signature,
    assertions,
  };
}

/** Why a test died is the last thing that it says. */
function tailOf(stderr: string): string {
  return stderr.length <= stderrTailBytes ? stderr : stderr.slice(-stderrTailBytes).replace(/^.*\n(?=.)/, '');
}

/** An assertion that the subject skips, marks TODO or never reaches has failed. */
function compareAssertions({ tap, numbers }: Expectation, actual: TapOutput): Assertions {
  const failed = numbers.filter((number) => actual.assertions.get(number)?.status !== 'ok');
  const examples = failed.slice(0, mostExamples).map((number) => {
    const status = actual.assertions.get(number)?.status ?? 'not reached';
    return `${number} ${status}: ${tap.assertions.get(number)?.name}`.replace(/: $/, '');
  });
  return {
    expected: numbers.length,
    passed: numbers.length - failed.length,
    failed: formatRanges(failed),
    examples,
  };
}
