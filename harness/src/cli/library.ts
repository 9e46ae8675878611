// The library: what `import … from 'perlproof'` gives. It prints nothing, and writes only to `out`.
import { hasFailed, type Results } from '../compare/results.ts';
import { checksOf } from '../report/checks.ts';
import { type ReporterName, reporterNamed } from '../report/reporters.ts';
import type { FuzzOptions, RunOptions, SharedOptions, SuiteOptions } from './options.ts';
import { producedInto } from './output.ts';
import { runCorpus } from './run.ts';
import { runSuite } from './suite.ts';

export type {
  Campaign,
  CaseResult,
  Difference,
  Finding,
  Results,
  Standing,
  Verdict,
} from '../compare/results.ts';
export type {
  FuzzOptions,
  FuzzProgress,
  Progress,
  RunOptions,
  SharedOptions,
  SuiteOptions,
} from './options.ts';
export type { ReporterName };
export { HarnessError } from '../exec/errors.ts';
export { readResults } from './output.ts';
export { hasFailed };

function saved({ out, append }: SharedOptions, produce: () => Promise<Results>): Promise<Results> {
  return out === undefined ? produce() : producedInto(out, append, produce);
}

/** Compares whole programs, as `perlproof run` does. Bad usage rejects with a `HarnessError`. */
export function run(options: RunOptions = {}): Promise<Results> {
  return saved(options, () => runCorpus(options));
}

/** Compares a TAP suite, as `perlproof suite` does. */
export function suite(options: SuiteOptions): Promise<Results> {
  return saved(options, () => runSuite(options));
}

/** Runs a campaign, as `perlproof fuzz` does. */
export async function fuzz(options: FuzzOptions = {}): Promise<Results> {
  const { runFuzz } = await import('./fuzz.ts');
  return saved(options, () => runFuzz(options));
}

/** A text for each thing that was unexpected, with its diff: `t.same(failures(await run()), [])`. */
export function failures(results: Results): string[] {
  return checksOf(results)
    .filter(({ status }) => status === 'failed')
    .map(({ name, message, evidence }) => [`${name}: ${message}`, ...evidence].join('\n'));
}

/** What a reporter would print for these results, without colour. */
export function render(results: Results, name: ReporterName = 'pretty'): string {
  const reporter = reporterNamed(name);
  const audience = { colour: false, severalSubjects: results.subjects.length > 1 };
  return (
    results.cases.map((each) => reporter.onCase?.(each, audience) ?? '').join('') +
    reporter.onEnd(results, audience)
  );
}
