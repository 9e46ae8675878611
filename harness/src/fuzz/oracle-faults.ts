// Recognises the cases in which the oracle is wrong in a way that the baseline describes. Each case is
// judged by itself, so that an entry cannot cover a bug of the subject's in the same construct.
import type { Bench } from '../compare/bench.ts';
import type { Fault } from '../compare/faults.ts';
import { compareCases, type Comparison } from './batch.ts';
import type { Domain } from './domain.ts';

export interface Blame {
  fault: Fault;
  comparison: Comparison;
}

const respelled = (source: string, { respell }: Fault): string =>
  respell ? source.replace(new RegExp(respell[0], 'g'), respell[1]) : source;

/** Whether the oracle, given the other spelling, sides with the subject on each line where they differed. */
function recants({ oracle, subject }: Comparison, { oracle: second, symptom }: Comparison): boolean {
  const agrees = (stream: 'stdout' | 'stderr'): boolean => {
    const [before, expected, after] = [oracle, subject, second].map((run) => run[stream].split('\n'));
    const longer = before.length > expected.length ? before : expected;
    return longer.every((_, at) => before[at] === expected[at] || after[at] === expected[at]);
  };
  if (symptom?.kind === 'oracle-crash') return false;
  if (oracle.stdout === subject.stdout) return oracle.stderr !== subject.stderr && agrees('stderr');
  // The spelling may change the warnings, which must then be the same on both sides.
  return agrees('stdout') && (agrees('stderr') || symptom === undefined);
}

/** Whether the two sides' messages first part at one of the fault's, which the oracle gives less often. */
function omits({ oracle, subject }: Comparison, { unsaid }: Fault): boolean {
  const [theirs, ours] = [oracle, subject].map(({ stderr }) => stderr.split('\n'));
  const first = ours.find((line, at) => line !== theirs[at]);
  const message = unsaid === undefined ? undefined : new RegExp(unsaid).exec(first ?? '')?.[0];
  if (!message) return false;
  const countIn = (lines: string[]) => lines.filter((line) => line.includes(message)).length;
  return countIn(theirs) < countIn(ours);
}

/** For each case, the fault that explains how it differs, if one does. */
export async function blameOracle(
  bench: Bench,
  domain: Domain,
  faults: Fault[],
  sources: string[],
): Promise<(Blame | undefined)[]> {
  const spellings = sources.map((source) => {
    const fitting = faults.filter((fault) => respelled(source, fault) !== source);
    // A case may meet several faults at once.
    const together = fitting.slice(0, 1).map((fault) => ({ fault, text: fitting.reduce(respelled, source) }));
    return [...fitting.map((fault) => ({ fault, text: respelled(source, fault) })), ...together];
  });
  const mayBeUnsaid = faults.some(({ unsaid }) => unsaid !== undefined);
  const texts = sources.flatMap((source, at) =>
    mayBeUnsaid || spellings[at].length > 0 ? [source, ...spellings[at].map(({ text }) => text)] : [],
  );
  const distinct = [...new Set(texts)];
  const comparisons = await compareCases(
    bench,
    domain,
    distinct.map((text) => [text]),
  );
  const outcomes = new Map(distinct.map((text, at) => [text, comparisons[at]]));
  return sources.map((source, at) => {
    const comparison = outcomes.get(source);
    if (comparison?.symptom?.kind !== 'diverge') return undefined;
    const fault =
      faults.find((each) => omits(comparison, each)) ??
      spellings[at].find(({ text }) => recants(comparison, outcomes.get(text)!))?.fault;
    return fault && { fault, comparison };
  });
}
