// What a run comes to, as sentences and tables that each report lays out in its own way.
import {
  type Campaign,
  type CaseResult,
  type Finding,
  hasFailed,
  isUnexpected,
  type Results,
  unexpectedFindings,
} from '../compare/results.ts';
import { areaScores, casesOf, groupBy, percent, plural, sum } from './figures.ts';

export interface Table {
  head: string[];
  rows: string[][];
}

const megabytes = (bytes: number) => `${Number((bytes / 2 ** 20).toPrecision(4))} MB`;

/** What a reader must know to trust the figures. */
export function conditions({ oracle, sandboxed, limits, ignored, interrupted, notes }: Results): string[] {
  return [
    `Oracle: ${oracle.name} (perl ${oracle.version}). Sandbox: ${sandboxed ? 'on' : 'off'}.`,
    `Limits: ${limits.timeoutMs / 1000} s, ${megabytes(limits.outputBytes)} of output, ${megabytes(limits.memoryBytes)} of memory, ` +
      `${megabytes(limits.diskBytes)} of disk, ${limits.processes} processes.`,
    ...(ignored.length > 0 ? [`Relaxed comparison: ${ignored.join(', ')} ignored.`] : []),
    ...(interrupted ? ['Interrupted: these are the results so far.'] : []),
    ...notes,
  ];
}

export function conclusion(run: Results): string {
  const counted = (standing: string, noun: string) =>
    [run.cases.filter((each) => each.standing === standing).length, noun] as const;
  const counts = [
    counted('new', 'new difference'),
    counted('changed', 'changed difference'),
    counted('fixed', 'unexpectedly matching case'),
    [run.vanished.length, 'vanished case'] as const,
    [unexpectedFindings(run).length, 'new finding'] as const,
    counted('known', 'known difference'),
    counted('version', 'version difference'),
  ];
  const listed = counts.filter(([count]) => count > 0).map(([count, noun]) => plural(count, noun));
  return `${hasFailed(run) ? 'Failed' : 'Nothing unexpected'}${listed.length > 0 ? `: ${listed.join(', ')}` : ''}.`;
}

export const isNoteworthy = (result: CaseResult): boolean =>
  result.verdict !== 'match' || isUnexpected(result);

export const nameOf = ({ id, subject }: CaseResult, several: boolean): string =>
  several ? `${id} [${subject}]` : id;

export const vanishedExplanation = 'vanished: it is in the baseline, but no longer exists';

export function explanation({ verdict, detail, standing, note }: CaseResult): string {
  const against = {
    ok: '',
    new: '',
    known: 'known',
    version: 'version difference',
    changed: 'changed',
    fixed: 'unexpected match',
  }[standing];
  return [detail ? `${verdict}: ${detail}` : verdict, [against, note].filter(Boolean).join(': ')]
    .filter(Boolean)
    .join('; ');
}

export function areaTable(run: Results, subject: string): Table {
  return {
    head: ['Area', 'Score', 'Whole files', 'Assertions'],
    rows: areaScores(casesOf(run, subject)).map(({ area, score, wholeFiles, files, passed, expected }) => [
      area,
      percent(score),
      `${wholeFiles}/${files}`,
      `${passed}/${expected}`,
    ]),
  };
}

/** The subjects side by side, on the cases where any of them does not match. */
export function subjectMatrix(run: Results): Table {
  const names = run.subjects.map(({ name }) => name);
  const rows = [...groupBy(run.cases, ({ id }) => id)]
    .filter(([, results]) => results.some(({ verdict }) => verdict !== 'match'))
    .map(([id, results]) => [
      id,
      ...names.map((name) => results.find(({ subject }) => subject === name)?.verdict ?? '-'),
    ]);
  return { head: ['Case', ...names], rows };
}

const ofSubject = (findings: Finding[]) => findings.filter(({ kind }) => kind !== 'oracle-crash');

export function describeCampaign({ subject, seed, durationMs, domains, findings }: Campaign): string {
  const cases = sum(domains.map((each) => each.cases));
  const rate = Number(((1000 * cases) / Math.max(durationMs, 1)).toPrecision(3));
  const crashes = findings.length - ofSubject(findings).length;
  const found =
    plural(ofSubject(findings).length, 'finding') +
    (crashes > 0 ? `; the oracle crashed in ${plural(crashes, 'way')}` : '');
  return `Fuzzed ${subject} with seed ${seed}: ${plural(cases, 'case')} in ${(durationMs / 1000).toFixed(1)} s (${rate} cases/s), ${found}`;
}

export function campaignTable({ domains, findings }: Campaign): Table {
  return {
    head: ['Domain', 'Cases', 'Valid', 'Matching', 'Unstable', 'Findings', 'Features never exercised'],
    rows: domains.map(({ domain, cases, valid, matched, unstable, unexercised }) => [
      domain,
      String(cases),
      percent(cases ? valid / cases : undefined),
      matched === undefined ? '-' : percent(cases ? matched / cases : undefined),
      String(unstable),
      String(ofSubject(findings).filter((finding) => finding.domain === domain).length),
      unexercised.slice(0, 8).join(', ') +
        (unexercised.length > 8 ? ` and ${unexercised.length - 8} more` : '') || 'none',
    ]),
  };
}
