// Runs one program on both sides and reaches a verdict.
import type { Implementation } from '../exec/implementation.ts';
import { type Observation, type Program, succeeded } from '../exec/observation.ts';
import type { Observe } from '../exec/pool.ts';
import { digestOf, findDifferences } from './differences.ts';
import { oracleMishap, subjectMishap } from './mishaps.ts';
import type { Difference, Part, Verdict } from './results.ts';

export const expectations = ['compile-error', 'silence'] as const;
export type Expectation = (typeof expectations)[number];

export interface Judgement {
  verdict: Verdict;
  detail?: string;
  differences: Difference[];
  oracleDigest: string;
  signature: string;
}

type Ruling = Pick<Judgement, 'verdict' | 'detail'> & { differences?: Difference[] };

/** Fixed, so that a verdict can be reproduced. Two keys keep their order under all of them once in 256. */
const [firstHashSeed, ...otherHashSeeds] =
  '9e3779b9 3c6ef372 daa66d2b 78dde6e4 1715609d b54cda56 5384540f f1bbcdc8 8ff34781'.split(' ');
const rerunBudgetMs = 1000;
const mayWalkHash = /\b(keys|values|each|Dumper)\b|%[\w${+]/;

/** For a rerun, glibc also fills fresh memory with a byte, which shows up an oracle that prints what it never set. */
export function withHashSeed(program: Program, seed = firstHashSeed): Program {
  const filling = seed === firstHashSeed ? 0 : parseInt(seed.slice(0, 2), 16);
  return { ...program, env: { PERL_HASH_SEED: seed, MALLOC_PERTURB_: String(filling), ...program.env } };
}

/** One program and what the oracle made of it, against which any number of subjects are judged. */
export class Trial {
  private readonly reruns: Observation[] = [];
  private compiles: boolean | undefined;

  private constructor(
    private readonly observe: Observe,
    private readonly oracle: Implementation,
    private readonly program: Program,
    private readonly ignored: Part[],
    readonly expected: Observation,
  ) {}

  static async open(
    observe: Observe,
    oracle: Implementation,
    program: Program,
    ignored: Part[],
  ): Promise<Trial> {
    return new Trial(observe, oracle, program, ignored, await observe(oracle, withHashSeed(program)));
  }

  run(subject: Implementation): Promise<Observation> {
    return this.observe(subject, withHashSeed(this.program));
  }

  async judge(subject: Implementation, expectation?: Expectation): Promise<Judgement> {
    const oracleDigest = digestOf(this.expected, this.ignored);
    const spoiled = oracleMishap(this.expected);
    if (spoiled) return { ...spoiled, differences: [], oracleDigest, signature: '' };
    const actual = await this.run(subject);
    const differences = findDifferences(this.expected, actual, this.ignored);
    const ruling = await this.rule(actual, differences, expectation);
    // A stack trace changes with every build of the subject, and the crash is still the same one.
    const signed: Part[] = ruling.verdict === 'crash' ? [...this.ignored, 'stderr'] : this.ignored;
    return { differences, oracleDigest, signature: digestOf(actual, signed), ...ruling };
  }

  private async rule(
    actual: Observation,
    differences: Difference[],
    expectation?: Expectation,
  ): Promise<Ruling> {
    const mishap = subjectMishap(actual, this.expected);
    if (mishap) return mishap;
    const differs = differences.length > 0;
    const vacuity = await this.vacuity(differs, expectation);
    if (vacuity) return { verdict: 'vacuous', detail: vacuity };
    const wavering = await this.instability(differs || mayWalkHash.test(this.program.source));
    if (wavering)
      return { verdict: 'unstable', detail: 'two runs of the oracle differ', differences: wavering };
    if (!differs) return { verdict: 'match' };
    return {
      verdict: 'diverge',
      detail: `differs in ${[...new Set(differences.map(({ part }) => part))].join(', ')}`,
    };
  }

  private async vacuity(differs: boolean, expectation?: Expectation): Promise<string | undefined> {
    const { stdout, stderr, files } = this.expected;
    this.compiles ??= succeeded(this.expected) || (await this.checkSyntax());
    if (expectation === 'compile-error')
      return this.compiles ? 'the oracle compiles it, though an error is expected' : undefined;
    if (!this.compiles) return `the oracle cannot compile it: ${stderr.slice(0, 200).split('\n')[0]}`;
    const silent = succeeded(this.expected) && !stdout && !stderr && files.length === 0;
    return silent && !differs && expectation !== 'silence' ? 'it shows nothing under the oracle' : undefined;
  }

  /** The failure must be the same one, as an oracle that does not know `-c` fails too. */
  private async checkSyntax(): Promise<boolean> {
    const [firstLine] = this.expected.stderr.split('\n', 1);
    if (!firstLine) return true;
    const switches = ['-c', ...(this.program.switches ?? [])];
    const checked = await this.observe(this.oracle, withHashSeed({ ...this.program, switches }));
    return succeeded(checked) || !checked.stderr.startsWith(firstLine);
  }

  /** How the oracle disagrees with itself, if it does. It is rerun once, or more if `thorough`. */
  async instability(thorough: boolean): Promise<Difference[] | undefined> {
    let spentMs = 0;
    for (const [at, seed] of otherHashSeeds.entries()) {
      const rerun = (this.reruns[at] ??= await this.observe(this.oracle, withHashSeed(this.program, seed)));
      const differences = findDifferences(this.expected, rerun, this.ignored);
      if (differences.length > 0) return differences;
      // Equal outputs need not be held twice.
      this.reruns[at] = this.expected;
      spentMs += rerun.durationMs;
      if (!thorough || spentMs > rerunBudgetMs) break;
    }
    return undefined;
  }
}
