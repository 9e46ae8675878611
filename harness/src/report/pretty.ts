// The report for a terminal.
import { type Campaign, hasFailed, isUnexpected, type Results } from '../compare/results.ts';
import type { Paint } from './diff.ts';
import { caseEvidence, describeFinding, findingEvidence } from './evidence.ts';
import { casesOf, describeCounts, isTestFile, percent, plural, tally } from './figures.ts';
import { asLines, type Audience, type Reporter } from './reporter.ts';
import * as summary from './summary.ts';
import { oneLine } from './text.ts';

const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

function style({ colour }: Audience, name: keyof typeof codes, text: string): string {
  return colour ? `\x1b[${codes[name]}m${text}\x1b[0m` : text;
}

function painter(audience: Audience): Paint {
  return (sign, line) => {
    const pieces = line.map((piece, at) =>
      at % 2 === 1 && audience.colour ? `\x1b[7m${piece}\x1b[27m` : piece,
    );
    return style(audience, sign === '-' ? 'red' : 'green', `${sign} ${pieces.join('')}`);
  };
}

const indent = (lines: string[]) => lines.map((line) => `    ${line}`);

function layOut({ head, rows }: summary.Table): string[] {
  if (rows.length === 0) return [];
  const cells = [head, ...rows].map((row) => row.map(oneLine));
  const widths = head.map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return cells.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd(),
  );
}

function subjectLines(run: Results, subject: string, audience: Audience): string[] {
  const cases = casesOf(run, subject);
  const kinds = { case: cases.filter((each) => !isTestFile(each)), 'test file': cases.filter(isTestFile) };
  const lines = Object.entries(kinds)
    .filter(([, results]) => results.length > 0)
    .map(([noun, results]) => {
      const counted = tally(results);
      const figure = style(audience, 'bold', `${oneLine(subject)}: ${percent(counted.share)} compatible`);
      return `${figure} on ${plural(counted.total, noun)} (${describeCounts(counted)})`;
    });
  return [...lines, ...layOut(summary.areaTable(run, subject))];
}

function campaignLines(campaign: Campaign, audience: Audience): string[] {
  const findings = campaign.findings.flatMap((finding) => [
    `${style(audience, finding.known ? 'yellow' : 'red', 'FOUND')} ${oneLine(`${finding.file}  ${describeFinding(finding)}`)}`,
    ...(finding.known ? [] : [...indent(findingEvidence(finding, painter(audience))), '']),
  ]);
  return [
    ...findings,
    style(audience, 'bold', oneLine(summary.describeCampaign(campaign))),
    ...layOut(summary.campaignTable(campaign)),
  ];
}

export const pretty: Reporter = {
  onCase(result, audience) {
    if (!summary.isNoteworthy(result)) return '';
    const text = oneLine(
      `${summary.nameOf(result, audience.severalSubjects)}  ${summary.explanation(result)}`,
    );
    if (!isUnexpected(result))
      return `${style(audience, result.verdict === 'skip' ? 'dim' : 'yellow', 'note')} ${text}\n`;
    return asLines([
      `${style(audience, 'red', 'FAIL')} ${text}`,
      ...indent(caseEvidence(result, painter(audience))),
      '',
    ]);
  },

  onEnd(run, audience) {
    return asLines([
      ...run.vanished.map(
        (id) => `${style(audience, 'red', 'FAIL')} ${oneLine(id)}  ${summary.vanishedExplanation}`,
      ),
      ...(audience.severalSubjects ? layOut(summary.subjectMatrix(run)) : []),
      ...run.campaigns.flatMap((campaign) => campaignLines(campaign, audience)),
      ...run.subjects.flatMap(({ name }) => subjectLines(run, name, audience)),
      ...summary.conditions(run).map((line) => style(audience, 'dim', oneLine(line))),
      style(audience, hasFailed(run) ? 'red' : 'green', summary.conclusion(run)),
    ]);
  },
};
