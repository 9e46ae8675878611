// What the HTML page is given. Everything is worked out beforehand, so that its script only lays it out.
import {
  type CaseResult,
  type Difference,
  hasFailed,
  isUnexpected,
  type Results,
} from '../../compare/results.ts';
import { diffRows, type Row } from '../diff.ts';
import { caseEvidence, describeFinding } from '../evidence.ts';
import { featureMatrix } from '../feature-matrix.ts';
import { headline, percent } from '../figures.ts';
import * as summary from '../summary.ts';
import { oneLine, titleOf, visible } from '../text.ts';

export interface PageDiff {
  title: string;
  rows: Row[];
}

const diffsOf = (differences: Difference[]): PageDiff[] =>
  differences.map((each) => ({ title: titleOf(each), rows: diffRows(each) }));

/** Past this many, cases keep their verdict but lose their source and diff, so that the page stays light. */
const mostDetailed = 2000;

function pageCase(result: CaseResult, isDetailed: boolean) {
  const { id, subject, verdict, title = '', features, source, reproduce, differences } = result;
  return {
    id: oneLine(id),
    subject: oneLine(subject),
    verdict,
    title: oneLine(title),
    features,
    isUnexpected: isUnexpected(result),
    explanation: oneLine(summary.explanation(result)),
    reproduce: reproduce && visible(reproduce),
    ...(isDetailed && {
      assertions: caseEvidence({ ...result, differences: [], reproduce: undefined }).join('\n'),
      source: source && visible(source),
      diffs: diffsOf(differences),
    }),
  };
}

/** A line for each subject that several runs have a figure for. */
function trendOf(history: Results[]) {
  const names = new Set(history.flatMap(({ subjects }) => subjects.map(({ name }) => name)));
  const lines = [...names].map((name) => ({
    name: oneLine(name),
    points: history.flatMap((run, at) => {
      const { share, total } = headline(run, name);
      return share === undefined
        ? []
        : [
            {
              at,
              share,
              label: `${run.startedAt.slice(0, 16).replace('T', ' ')} UTC: ${percent(share)} of ${total}`,
            },
          ];
    }),
  }));
  return {
    dates: history.map(({ startedAt }) => startedAt.slice(0, 10)),
    lines: lines.filter(({ points }) => points.length > 0),
  };
}

export function pageModel(run: Results, history: Results[]) {
  const rank = (result: CaseResult) => (isUnexpected(result) ? 0 : result.verdict === 'match' ? 2 : 1);
  const cases = run.cases.toSorted((a, b) => rank(a) - rank(b));
  return {
    startedAt: run.startedAt,
    hasFailed: hasFailed(run),
    conclusion: summary.conclusion(run),
    conditions: summary.conditions(run).map(oneLine),
    subjects: run.subjects.map(({ name }) => {
      const counted = headline(run, name);
      return {
        name: oneLine(name),
        figure: percent(counted.share),
        ...counted,
        areas: summary.areaTable(run, name),
      };
    }),
    sideBySide: run.subjects.length > 1 ? summary.subjectMatrix(run) : undefined,
    features: featureMatrix(run),
    cases: cases.map((result, at) => pageCase(result, at < mostDetailed && result.verdict !== 'match')),
    vanished: run.vanished.map(oneLine),
    campaigns: run.campaigns.map((campaign) => ({
      title: oneLine(summary.describeCampaign(campaign)),
      table: summary.campaignTable(campaign),
      findings: campaign.findings.map((finding) => ({
        id: oneLine(finding.file),
        kind: finding.kind,
        explanation: oneLine(describeFinding(finding)),
        source: visible(finding.source),
        diffs: diffsOf(finding.differences),
      })),
    })),
    trend: history.length > 1 ? trendOf(history) : undefined,
  };
}

export type PageModel = ReturnType<typeof pageModel>;
export type PageCase = PageModel['cases'][number];
