// Writes the output folder.
import { join } from 'node:path';
import type { Results } from '../compare/results.ts';
import { writeAtomically } from '../exec/files.ts';
import { renderBadge } from './badge.ts';
import { renderMarkdown } from './markdown.ts';
import { rounds } from './merge.ts';
import { renderPage } from './page/html.ts';

export const resultsPath = (out: string): string => join(out, 'results.json');
export const pagePath = (out: string): string => join(out, 'index.html');

export function publish(out: string, run: Results, history: Results[] = []): void {
  writeAtomically(resultsPath(out), `${JSON.stringify(run)}\n`);
  const shown = withComparedSubjects(run);
  writeAtomically(pagePath(out), renderPage(shown, rounds(history)));
  writeAtomically(join(out, 'report.md'), renderMarkdown(shown));
  writeAtomically(join(out, 'badge.svg'), renderBadge(shown));
}

/** A subject that was only fuzzed would add a column of blanks to every table. */
function withComparedSubjects(run: Results): Results {
  const subjects = run.subjects.filter(({ name }) => run.cases.some(({ subject }) => subject === name));
  return subjects.length > 0 ? { ...run, subjects } : run;
}
