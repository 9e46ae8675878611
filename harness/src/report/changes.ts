// What was fixed and what broke between two runs.
import { describeRangeChange, subtractRanges } from '../compare/ranges.ts';
import type { CaseResult, Results } from '../compare/results.ts';
import { asLines } from './reporter.ts';
import { nameOf } from './summary.ts';
import { oneLine } from './text.ts';

const kinds = ['broke', 'fixed', 'changed', 'added', 'removed'] as const;

export interface Change {
  kind: (typeof kinds)[number];
  name: string;
  detail: string;
}

export function findChanges(older: Results, newer: Results): Change[] {
  // Two runs of one subject each are compared whatever the subjects are called.
  const several = older.subjects.length > 1 || newer.subjects.length > 1;
  const [before, after] = [older, newer].map(
    (run) => new Map(run.cases.map((each) => [nameOf(each, several), each])),
  );
  const cases = [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const change = changeOf(before.get(name), after.get(name));
    return change ? [{ name, ...change }] : [];
  });
  return [...cases, ...findingsOnlyIn(newer, older, 'broke'), ...findingsOnlyIn(older, newer, 'removed')];
}

function changeOf(
  before: CaseResult | undefined,
  after: CaseResult | undefined,
): Omit<Change, 'name'> | undefined {
  if (!before) return { kind: 'added', detail: after?.verdict ?? '' };
  if (!after) return { kind: 'removed', detail: `was ${before.verdict}` };
  const detail = `${before.verdict} → ${after.verdict}`;
  if (before.verdict !== after.verdict && [before.verdict, after.verdict].includes('skip'))
    return { kind: 'changed', detail };
  const [failedBefore, failedAfter] = [before, after].map(({ assertions }) => assertions?.failed ?? '');
  if (failedBefore !== failedAfter && after.assertions?.expected) {
    const broke = before.assertions?.expected && subtractRanges(failedAfter, failedBefore);
    return { kind: broke ? 'broke' : 'fixed', detail: describeRangeChange(failedBefore, failedAfter) };
  }
  if (before.verdict === after.verdict) {
    const alike = before.signature === after.signature || !['diverge', 'crash'].includes(after.verdict);
    return alike ? undefined : { kind: 'changed', detail: `still ${after.verdict}, with other output` };
  }
  return {
    kind: after.verdict === 'match' ? 'fixed' : before.verdict === 'match' ? 'broke' : 'changed',
    detail,
  };
}

/** One that the baseline lists, or that is the oracle's own crash, has broken nothing. */
function findingsOnlyIn(run: Results, other: Results, kind: Change['kind']): Change[] {
  const [findings, others] = [run, other].map(({ campaigns }) =>
    campaigns.flatMap((campaign) => campaign.findings),
  );
  return findings
    .filter(({ id }) => !others.some((finding) => finding.id === id))
    .map(({ file, symptom, known }) => ({
      kind: known && kind === 'broke' ? 'added' : kind,
      name: file,
      detail: symptom,
    }));
}

export function renderChanges(changes: Change[]): string {
  const ofKind = (kind: Change['kind']) => changes.filter((change) => change.kind === kind);
  return asLines([
    ...kinds.flatMap(ofKind).map(({ kind, name, detail }) => oneLine(`${kind.padEnd(8)}${name}  ${detail}`)),
    kinds.map((kind) => `${ofKind(kind).length} ${kind}`).join(', '),
  ]);
}
