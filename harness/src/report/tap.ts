// TAP 14. A known difference is a TODO, and a case with nothing to compare is a SKIP.
import { type Check, checksOf } from './checks.ts';
import { asLines, type Reporter } from './reporter.ts';
import { conclusion, conditions } from './summary.ts';
import { oneLine } from './text.ts';

/** A closing brace would open a subtest. */
const escape = (text: string) =>
  oneLine(text)
    .replace(/[\\#]/g, '\\$&')
    .replace(/\{\s*$/, '{.');

function testPoint({ name, status, message, evidence }: Check, at: number): string[] {
  const point = `ok ${at + 1} - ${escape(name)}`;
  switch (status) {
    case 'passed':
      return [point];
    case 'skipped':
      return [`${point} # SKIP ${escape(message)}`];
    case 'excused':
      return [`not ${point} # TODO ${escape(message)}`];
    case 'failed': {
      // JSON strings are YAML strings, and nothing in them can end the block.
      const lines = evidence.map((line) => `    - ${JSON.stringify(line)}`);
      const details = lines.length > 0 ? ['  evidence:', ...lines] : [];
      return [`not ${point}`, '  ---', `  message: ${JSON.stringify(oneLine(message))}`, ...details, '  ...'];
    }
  }
}

export const tap: Reporter = {
  onEnd(run) {
    const checks = checksOf(run);
    return asLines([
      'TAP version 14',
      `1..${checks.length}`,
      ...checks.flatMap(testPoint),
      ...[...conditions(run), conclusion(run)].map((line) => `# ${oneLine(line)}`),
      ...(run.interrupted ? ['Bail out! Interrupted'] : []),
    ]);
  },
};
