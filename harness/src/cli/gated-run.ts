// What `run` and `suite` share: take each item to its outcomes, through the gate, into results.
import { type Bench, withBench } from '../compare/bench.ts';
import { byCodeUnits, type CaseResult, type Outcome, type Results } from '../compare/results.ts';
import { joinWords } from '../exec/shell-words.ts';
import type { Section } from '../gate/baseline.ts';
import { Gate, type GateSettings, withoutBaseline } from '../gate/gate.ts';
import type { CaseOptions } from './options.ts';
import type { Settings } from './settings.ts';

export interface Plan<T> {
  items: T[];
  section: Section;
  gate: GateSettings | undefined;
  /** Whether a case of the baseline should have been among the items, and no longer exists. */
  isGone(id: string): boolean;
  /** Whether a filter left some of the cases out. */
  isFiltered: boolean;
  runner(bench: Bench): (item: T) => Promise<Outcome[]>;
  /** The command and arguments that run this item alone. */
  wordsFor(item: T): string[];
}

export function runGated<T>(plan: Plan<T>, options: CaseOptions, settings: Settings): Promise<Results> {
  return withBench(settings, options.signal, async (bench) => {
    const gate = plan.gate && new Gate(plan.gate, plan.section, bench.oracleVersion);
    const runItem = plan.runner(bench);
    const cases: CaseResult[] = [];
    const total = plan.items.length * bench.subjects.length;
    await bench.pool.forEach(plan.items, async (item) => {
      for (const [at, outcome] of (await runItem(item)).entries()) {
        // The baseline describes the first subject only.
        const result = gate && at === 0 ? gate.admit(outcome) : withoutBaseline(outcome);
        if (result.verdict !== 'match')
          result.reproduce = reproduction(plan.wordsFor(item), result.subject, options);
        cases.push(result);
        options.onCase?.(result, { done: cases.length, total });
      }
    });
    const results = bench.emptyResults();
    const isComplete = !plan.isFiltered && !results.interrupted;
    const vanished = gate?.vanished(plan.isGone, isComplete) ?? [];
    gate?.save(isComplete);
    return {
      ...results,
      cases: cases.sort((a, b) => byCodeUnits(a.id, b.id)),
      vanished,
      notes: gate?.notes() ?? [],
    };
  });
}

function reproduction(words: string[], subject: string, options: CaseOptions): string {
  const flags = {
    subject: options.subject === undefined && subject === 'tsperl' ? undefined : subject,
    oracle: options.oracle,
    config: options.config,
    timeout: options.timeout,
    'max-output': options.maxOutput,
    'max-memory': options.maxMemory,
    'max-disk': options.maxDisk,
    sandbox: options.sandbox,
    ignore: options.ignore?.join(','),
  };
  const given = Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : [`--${flag}`, String(value)],
  );
  return joinWords(['perlproof', ...words, ...given]);
}
