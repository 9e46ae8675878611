// --watch: runs again whenever a case or a subject changes, the last failures first.
import { statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isUnexpected, type Results } from '../compare/results.ts';
import { discover } from '../corpus/discover.ts';
import { HarnessError } from '../exec/errors.ts';
import { tsperlPath } from '../exec/installation.ts';
import { oneLine } from '../report/text.ts';
import type { RunOptions } from './options.ts';
import { corpusOf } from './run.ts';
import { settle } from './settings.ts';

/** Polling sees files that editors and builds replace, on any file system. */
const pollIntervalMs = 250;

export async function watch(
  options: RunOptions,
  signal: AbortSignal,
  runOnce: (first: Set<string>) => Promise<Results>,
): Promise<void> {
  let failures: Set<string> | undefined;
  while (!signal.aborted) {
    const seen = fingerprint(options);
    try {
      const { cases } = await runOnce(failures ?? new Set());
      failures = new Set(cases.filter(isUnexpected).map(({ id }) => id));
    } catch (error) {
      // Once it has run, a half-built subject or half-written case is only a passing state.
      if (!failures || !(error instanceof HarnessError)) throw error;
      process.stderr.write(`perlproof: ${oneLine(error.message)}\n`);
    }
    if (!signal.aborted) process.stderr.write('Watching for changes; Ctrl-C stops.\n');
    await nextSettledChange(options, seen, signal);
  }
}

async function nextSettledChange(options: RunOptions, seen: string, signal: AbortSignal): Promise<void> {
  for (let previous = seen; !signal.aborted;) {
    await sleep(pollIntervalMs);
    const now = fingerprint(options);
    if (now !== seen && now === previous) return;
    previous = now;
  }
}

function fingerprint(options: RunOptions): string {
  try {
    const { config, subjects } = settle(options);
    const subjectFiles = subjects.flatMap(({ argv }) =>
      argv.map((word) => word.replace(/^-I/, '')).filter(isAbsolute),
    );
    // tsperl's executable only loads the interpreter.
    if (subjectFiles.includes(tsperlPath)) subjectFiles.push(join(dirname(tsperlPath), 'interpreter.cjs'));
    const existing = subjectFiles.filter((path) => statSync(path, { throwIfNoEntry: false }));
    const paths = [
      config.path,
      ...discover(existing, '.', '.pm'),
      ...discover(...corpusOf(options, config), '.pl'),
    ];
    return paths.map((path) => `${path} ${statSync(path, { throwIfNoEntry: false })?.ctimeMs}`).join('\n');
  } catch (error) {
    return String(error);
  }
}
