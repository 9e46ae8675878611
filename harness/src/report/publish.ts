// Writes the output folder.
import { join } from 'node:path';
import type { Results } from '../compare/results.ts';
import { writeAtomically } from '../exec/files.ts';
import { renderBadge } from './badge.ts';
import { renderMarkdown } from './markdown.ts';

export const resultsPath = (out: string): string => join(out, 'results.json');
export const pagePath = (out: string): string => join(out, 'index.html');

export function publish(out: string, run: Results, _history: Results[] = []): void {
  writeAtomically(resultsPath(out), `${JSON.stringify(run)}\n`);
  writeAtomically(join(out, 'report.md'), renderMarkdown(run));
  writeAtomically(join(out, 'badge.svg'), renderBadge(run));
}
