// GitHub Actions: an annotation for each failure, and the Markdown report as the step's summary.
import { appendFileSync } from 'node:fs';
import { causeOf, HarnessError } from '../exec/errors.ts';
import { type Check, checksOf } from './checks.ts';
import { renderMarkdown } from './markdown.ts';
import { asLines, type Reporter } from './reporter.ts';
import { conclusion, conditions } from './summary.ts';
import { visible } from './text.ts';

/** The runner also obeys `##[command]` in the middle of a line. */
const message = (text: string) =>
  visible(text).replace(/[%\n]/g, encodeURIComponent).replaceAll('##[', '## [');
const property = (text: string) => message(text).replace(/[:,]/g, encodeURIComponent);

function annotation({ name, file, message: text, evidence }: Check): string {
  const place = file === undefined ? '' : `file=${property(file)},`;
  return `::error ${place}title=${property(name)}::${message([text, ...evidence].join('\n'))}`;
}

function appendStepSummary(path: string, markdown: string): void {
  try {
    appendFileSync(path, markdown);
  } catch (error) {
    throw new HarnessError(`cannot write the step summary ${path}: ${causeOf(error)}`);
  }
}

export const github: Reporter = {
  onEnd(run) {
    if (process.env.GITHUB_STEP_SUMMARY)
      appendStepSummary(process.env.GITHUB_STEP_SUMMARY, renderMarkdown(run));
    const failures = checksOf(run).filter(({ status }) => status === 'failed');
    return asLines([
      ...failures.map(annotation),
      `::notice title=perlproof::${message([conclusion(run), ...conditions(run)].join('\n'))}`,
    ]);
  },
};
