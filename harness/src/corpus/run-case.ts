// Takes one case to an outcome for each subject.
import type { Bench } from '../compare/bench.ts';
import type { Outcome } from '../compare/results.ts';
import { Trial } from '../compare/trial.ts';
import { decodeText } from '../exec/files.ts';
import type { Bytes } from '../exec/observation.ts';
import { withLimits } from '../exec/pool.ts';
import type { Case } from './cases.ts';
import type { RequirementChecker } from './requirements.ts';

const mostSourceBytes = 8000;

export async function runCase(
  bench: Bench,
  requirements: RequirementChecker,
  item: Case,
): Promise<Outcome[]> {
  const { title, features, requires, expect, timeoutMs = 0 } = item.header;
  const about = { id: item.id, title, features };
  const detail = await requirements.firstUnmet(requires);
  if (detail) {
    const nothing = { durationMs: 0, oracleDigest: '', signature: '', differences: [] };
    return bench.subjects.map(({ name }) => ({
      ...about,
      subject: name,
      verdict: 'skip',
      detail,
      ...nothing,
    }));
  }
  const program = item.program();
  return bench.pool.use(async (observe) => {
    const limits = { timeoutMs: Math.max(timeoutMs, bench.pool.limits.timeoutMs) };
    const trial = await Trial.open(withLimits(observe, limits), bench.oracle, program, bench.ignored);
    const outcomes: Outcome[] = [];
    for (const subject of bench.subjects) {
      const startedAt = performance.now();
      const judgement = await trial.judge(subject, expect);
      outcomes.push({
        ...about,
        subject: subject.name,
        ...judgement,
        durationMs: Math.round(performance.now() - startedAt),
        source: judgement.verdict === 'match' ? undefined : sourceExcerpt(program.source),
      });
    }
    return outcomes;
  });
}

function sourceExcerpt(source: Bytes): string {
  if (source.length <= mostSourceBytes) return decodeText(Buffer.from(source, 'latin1'));
  const start = source.slice(0, source.lastIndexOf('\n', mostSourceBytes) + 1 || mostSourceBytes);
  return `${decodeText(Buffer.from(start, 'latin1'))}…\n`;
}
