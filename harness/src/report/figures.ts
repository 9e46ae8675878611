// The numbers that every report shows.
import { byCodeUnits, type CaseResult, type Results, type Verdict, verdicts } from '../compare/results.ts';

export interface Tally {
  total: number;
  counts: Record<Verdict, number>;
  /** Matches among the cases that ran: only a skipped case is left out. */
  share: number | undefined;
}

export interface AreaScore {
  area: string;
  files: number;
  wholeFiles: number;
  expected: number;
  passed: number;
  /** The mean over files of the subject's passed assertions divided by the oracle's. */
  score: number;
}

export function tally(cases: CaseResult[]): Tally {
  const counts = Object.fromEntries(verdicts.map((verdict) => [verdict, 0])) as Tally['counts'];
  for (const { verdict } of cases) counts[verdict]++;
  const ran = cases.length - counts.skip;
  return { total: cases.length, counts, share: ran > 0 ? counts.match / ran : undefined };
}

export const isTestFile = ({ assertions }: CaseResult): boolean => assertions !== undefined;

export const casesOf = (run: Results, subject: string): CaseResult[] =>
  run.cases.filter((each) => each.subject === subject);

/** The compatibility figure comes from whole programs, or from test files when there are only those. */
export function headline(run: Results, subject: string): Tally {
  const cases = casesOf(run, subject);
  const programs = cases.filter((each) => !isTestFile(each));
  return tally(programs.length > 0 ? programs : cases);
}

export function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** Files that the oracle gives nothing to compare with have no score. */
export function areaScores(cases: CaseResult[]): AreaScore[] {
  const scored = cases.flatMap(({ area = 'all', assertions }) =>
    assertions?.expected ? [{ area, ...assertions }] : [],
  );
  return [...groupBy(scored, ({ area }) => area)]
    .sort(([a], [b]) => byCodeUnits(a, b))
    .map(([area, files]) => ({
      area,
      files: files.length,
      wholeFiles: files.filter(({ failed }) => !failed).length,
      expected: sum(files.map(({ expected }) => expected)),
      passed: sum(files.map(({ passed }) => passed)),
      score: sum(files.map(({ passed, expected }) => passed / expected)) / files.length,
    }));
}

export const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Rounded down, so that only a perfect result reads 100%. */
export function percent(share: number | undefined): string {
  return share === undefined ? 'n/a' : `${Math.floor(share * 1000 + 1e-9) / 10}%`;
}

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export function describeCounts({ counts }: Tally): string {
  const seen = verdicts.filter((verdict) => verdict === 'match' || counts[verdict] > 0);
  return seen.map((verdict) => `${counts[verdict]} ${verdict}`).join(', ');
}
