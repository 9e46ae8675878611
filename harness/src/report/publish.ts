// Writes the output folder.
import { join } from 'node:path';
import type { Results } from '../compare/results.ts';
import { writeAtomically } from '../exec/files.ts';
import { renderBadge } from './badge.ts';
import { renderMarkdown } from './markdown.ts';
import { oldestFirst } from './merge.ts';
import { renderPage } from './page/html.ts';

export const resultsPath = (out: string): string => join(out, 'results.json');
export const pagePath = (out: string): string => join(out, 'index.html');

export function publish(out: string, run: Results, history: Results[] = []): void {
  writeAtomically(resultsPath(out), `${JSON.stringify(run)}\n`);
  writeAtomically(pagePath(out), renderPage(run, oldestFirst(history)));
  writeAtomically(join(out, 'report.md'), renderMarkdown(run));
  writeAtomically(join(out, 'badge.svg'), renderBadge(run));
}
