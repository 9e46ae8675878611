// The report as Markdown, for a repository or a step summary.
import { type Results, verdicts } from '../compare/results.ts';
import { type Check, checksOf } from './checks.ts';
import { featureMatrix } from './feature-matrix.ts';
import { headline, percent } from './figures.ts';
import * as summary from './summary.ts';
import { oneLine } from './text.ts';

/** GitHub drops a step summary that is larger than 1 MB. */
const mostDetailed = 40;
const mostListed = 500;

const escape = (text: string) =>
  oneLine(text)
    .replace(/[\\`*_[\]|~$#!@]|:(?=\/\/)|(?<=www)\./g, '\\$&')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function table(title: string, { head, rows }: summary.Table): string[] {
  if (rows.length === 0) return [];
  const line = (cells: string[]) => `| ${cells.map(escape).join(' | ')} |`;
  const lines = [line(head), line(head.map(() => '---')), ...rows.slice(0, mostListed).map(line)];
  const rest = rows.length > mostListed ? [`${rows.length - mostListed} more are in results.json.`] : [];
  return [`## ${escape(title)}`, lines.join('\n'), ...rest];
}

function details({ name, message, evidence }: Check): string[] {
  const text = evidence.join('\n');
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return [`### ${escape(name)}`, escape(message), ...(text ? [`${fence}diff\n${text}\n${fence}`] : [])];
}

function overview(run: Results): summary.Table {
  const rows = run.subjects.map(({ name }) => {
    const { share, counts } = headline(run, name);
    return [name, percent(share), ...verdicts.map((verdict) => String(counts[verdict]))];
  });
  return { head: ['Subject', 'Compatible', ...verdicts], rows: run.cases.length > 0 ? rows : [] };
}

function featureTable(run: Results): summary.Table {
  const rows = featureMatrix(run).map(({ area, items }) => [
    area,
    ...run.subjects.map(
      (_, at) =>
        `${items.filter(({ cells }) => cells[at].ran > 0 && cells[at].matched === cells[at].ran).length}/${items.length}`,
    ),
    items
      .filter(({ cells }) => cells.every(({ ran }) => ran === 0))
      .map(({ name }) => name)
      .join(', ') || 'none',
  ]);
  const tagged = run.cases.some(({ features }) => features.length > 0);
  return {
    head: ['Area', ...run.subjects.map(({ name }) => `Items that match in ${name}`), 'Untested'],
    rows: tagged ? rows : [],
  };
}

export function renderMarkdown(run: Results): string {
  const checks = checksOf(run);
  const detailed = new Set(checks.filter(({ status }) => status === 'failed').slice(0, mostDetailed));
  const others = checks.filter((check) => check.status !== 'passed' && !detailed.has(check));
  const blocks = [
    '# Perl compatibility',
    `**${summary.conclusion(run)}**`,
    summary
      .conditions(run)
      .map((line) => `- ${escape(line)}`)
      .join('\n'),
    ...table('Verdicts', overview(run)),
    ...run.subjects.flatMap(({ name }) => table(`Test suite under ${name}`, summary.areaTable(run, name))),
    ...table('Features', featureTable(run)),
    ...(run.subjects.length > 1 ? table('Subjects side by side', summary.subjectMatrix(run)) : []),
    ...run.campaigns.flatMap((campaign) =>
      table(summary.describeCampaign(campaign), summary.campaignTable(campaign)),
    ),
    ...(detailed.size > 0 ? ['## Unexpected', ...[...detailed].flatMap(details)] : []),
    ...table('Other cases that do not match', {
      head: ['Case', 'Result'],
      rows: others.map(({ name, message }) => [name, message]),
    }),
  ];
  return `${blocks.join('\n\n')}\n`;
}
