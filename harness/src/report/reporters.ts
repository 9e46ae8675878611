// Every reporter, by the name that --reporter takes.
import { parseChoice } from '../exec/quantities.ts';
import { github } from './github.ts';
import { junit } from './junit.ts';
import { renderMarkdown } from './markdown.ts';
import { pretty } from './pretty.ts';
import type { Reporter } from './reporter.ts';
import { tap } from './tap.ts';

export const reporters = {
  pretty,
  tap,
  junit,
  json: { onEnd: (run) => `${JSON.stringify(run)}\n` },
  github,
  markdown: { onEnd: renderMarkdown },
} satisfies Record<string, Reporter>;

export type ReporterName = keyof typeof reporters;

export const reporterNames = Object.keys(reporters) as ReporterName[];

export const reporterNamed = (name: string): Reporter =>
  reporters[parseChoice('--reporter', name, reporterNames)];
