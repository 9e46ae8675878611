// Takes one case that differed in a batch to a small program that shows the difference on its own.
import type { Bench } from '../compare/bench.ts';
import { findDifferences } from '../compare/differences.ts';
import { oracleMishap } from '../compare/mishaps.ts';
import { Trial } from '../compare/trial.ts';
import type { Observation, Program } from '../exec/observation.ts';
import { removeChunks } from '../reduce/chunks.ts';
import { type BatchOptions, compareCases } from './batch.ts';
import type { Case, Domain } from './domain.ts';
import type { Need } from './likeness.ts';
import { batchProgram, standaloneSource } from './programs.ts';
import { findNeeds, type Judge, shrink } from './shrink.ts';
import { isSameSymptom, type Symptom } from './symptom.ts';

export interface Evidence extends Symptom {
  needs: Need[];
  source: string;
  oracle: Observation;
  subject: Observation;
}

/** Each candidate that hangs or crashes costs a process and a wait, so fewer are tried. */
const costlyRounds = 6;

export class Investigator {
  constructor(
    private readonly bench: Bench,
    private readonly domain: Domain,
  ) {}

  /** The case's symptom when it runs alone, if it has one. */
  async alone(tree: Case): Promise<Symptom | undefined> {
    return (await compareCases(this.bench, this.domain, [tree.value]))[0].symptom;
  }

  /** Gives nothing if the oracle disagrees with itself. */
  async explain(tree: Case, symptom: Symptom): Promise<Evidence | undefined> {
    const isCostly = /stopped at/.test(symptom.symptom);
    const judge = isCostly ? await this.impatientJudge(symptom) : this.judge(symptom);
    const shrunk = await shrink(tree, judge, isCostly ? costlyRounds : undefined);
    const needs = await findNeeds(shrunk, isCostly ? async () => [] : judge);
    const { domain } = this;
    // The plain form is the best to read. A difference that needs the batch's `eval` keeps it.
    for (const candidate of new Set([shrunk, tree])) {
      for (const source of [
        standaloneSource(domain, candidate.value),
        batchProgram(domain, [candidate.value]).source,
      ]) {
        const shown = await this.demonstrate(source, symptom);
        if (shown === 'unstable') return undefined;
        if (shown) return { ...symptom, needs, source, ...shown };
      }
    }
    return undefined;
  }

  /** For a case that differs only after others: finds the few of them that it takes. */
  async explainInBatch(earlier: Case[], tree: Case, symptom: Symptom): Promise<Evidence | undefined> {
    const withLast = (others: Case[]) => [...others, tree].map(({ value }) => value);
    const differs = async (others: Case[]) =>
      (await compareCases(this.bench, this.domain, withLast(others))).at(-1)?.symptom !== undefined;
    // A subject's crash may hang on the moment of a garbage collection, so it gets a second chance.
    if (!(await differs(earlier)) && !(await differs(earlier))) return undefined;
    const { source } = batchProgram(this.domain, withLast(await removeChunks(earlier, differs, 60)));
    const shown = await this.demonstrate(source, symptom);
    if (!shown || shown === 'unstable') return undefined;
    // A case that corrupts the oracle's memory may first show as a wrong answer in a later one.
    const mishap = oracleMishap(shown.oracle);
    return {
      kind: symptom.kind === 'oracle-crash' || mishap ? 'oracle-crash' : 'batch-only',
      symptom: mishap?.detail ?? symptom.symptom,
      needs: [],
      source,
      ...shown,
    };
  }

  private judge(symptom: Symptom, options?: BatchOptions): Judge<string[]> {
    const verdicts = new Map<string, boolean>();
    return async (trees) => {
      const texts = trees.map(({ value }) => value.join('\n'));
      const fresh = [...new Set(texts)].filter((text) => !verdicts.has(text));
      const comparisons = await compareCases(
        this.bench,
        this.domain,
        fresh.map((text) => [text]),
        options,
      );
      for (const [at, comparison] of comparisons.entries())
        verdicts.set(fresh[at], isSameSymptom(comparison.symptom, symptom));
      const unjudged = texts.findIndex((text) => !verdicts.has(text));
      return texts.slice(0, unjudged < 0 ? undefined : unjudged).map((text) => verdicts.get(text) === true);
    };
  }

  /** Stops at the first candidate that hangs, and waits only a few times as long as a start takes. */
  private async impatientJudge(symptom: Symptom): Promise<Judge<string[]>> {
    const [{ oracle, subject }] = await compareCases(this.bench, this.domain, [[]]);
    const timeoutMs = Math.min(
      this.bench.pool.limits.timeoutMs,
      300 + 4 * Math.max(oracle.durationMs, subject.durationMs),
    );
    return this.judge(symptom, { limits: { timeoutMs }, shouldStop: () => true });
  }

  private demonstrate(
    source: string,
    { kind }: Symptom,
  ): Promise<Pick<Evidence, 'oracle' | 'subject'> | 'unstable' | undefined> {
    const { pool, oracle, subjects, ignored } = this.bench;
    const program: Program = { name: 'finding.pl', source };
    return pool.use(async (observe) => {
      const trial = await Trial.open(observe, oracle, program, ignored);
      const subject = await trial.run(subjects[0]);
      const shown = { oracle: trial.expected, subject };
      if (kind === 'oracle-crash') return trial.expected.ending.kind === 'exit' ? undefined : shown;
      if (findDifferences(trial.expected, subject, ignored).length === 0) return undefined;
      return (await trial.instability(true)) ? 'unstable' : shown;
    });
  }
}
