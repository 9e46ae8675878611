// JUnit XML, with a test suite for each subject.
import { type Check, checksOf } from './checks.ts';
import { groupBy, sum } from './figures.ts';
import { asLines, type Reporter } from './reporter.ts';
import { conditions } from './summary.ts';
import { escapeMarkup, oneLine } from './text.ts';

const attribute = (text: string) => `"${escapeMarkup(oneLine(text))}"`;
const seconds = (checks: Check[]) => (sum(checks.map(({ durationMs }) => durationMs)) / 1000).toFixed(3);

function totals(checks: Check[]): string {
  const count = (...statuses: Check['status'][]) =>
    checks.filter(({ status }) => statuses.includes(status)).length;
  return `tests="${checks.length}" failures="${count('failed')}" errors="0" skipped="${count('skipped', 'excused')}" time="${seconds(checks)}"`;
}

function testCase(check: Check): string {
  const { group, name, status, message, evidence } = check;
  const start = `    <testcase classname=${attribute(group)} name=${attribute(name)} time="${seconds([check])}"`;
  if (status === 'passed') return `${start}/>`;
  if (status !== 'failed') return `${start}><skipped message=${attribute(message)}/></testcase>`;
  return `${start}><failure message=${attribute(message)}>${escapeMarkup(evidence.join('\n'))}</failure></testcase>`;
}

export const junit: Reporter = {
  onEnd(run) {
    const checks = checksOf(run);
    const suites = [...groupBy(checks, ({ group }) => group)].flatMap(([name, members]) => [
      `  <testsuite name=${attribute(name)} ${totals(members)} timestamp="${run.startedAt.slice(0, 19)}">`,
      ...members.map(testCase),
      `    <system-out>${escapeMarkup(conditions(run).join('\n'))}</system-out>`,
      '  </testsuite>',
    ]);
    return asLines([
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<testsuites name="perlproof" ${totals(checks)}>`,
      ...suites,
      '</testsuites>',
    ]);
  },
};
