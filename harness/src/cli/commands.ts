// What each command does once its flags are parsed. Each gives its exit status.
import { join } from 'node:path';
import type { Results } from '../compare/results.ts';
import { writeAtomically } from '../exec/files.ts';
import { parseChoice } from '../exec/quantities.ts';
import { findChanges, renderChanges } from '../report/changes.ts';
import { mergeResults } from '../report/merge.ts';
import { publish } from '../report/publish.ts';
import { loadConfig } from './config.ts';
import { Console, exitStatus } from './console.ts';
import type { RunOptions, SharedOptions, SuiteOptions } from './options.ts';
import { producedInto, readResults } from './output.ts';
import { runCorpus } from './run.ts';
import { outFolder } from './settings.ts';
import { watch } from './watch.ts';

export type Flags<T> = T & { reporter: string; signal: AbortSignal };

export async function shown(
  flags: Flags<SharedOptions>,
  produce: (console: Console) => Promise<Results>,
): Promise<{ results: Results; status: number }> {
  const config = loadConfig(flags.config);
  const console = new Console(flags.reporter, new Set([flags.subject ?? config.subject].flat()).size);
  const out = outFolder(flags, config);
  const results = await producedInto(out, flags.append, () => produce(console)).finally(() =>
    console.status.clear(),
  );
  return { results, status: console.finish(results, out) };
}

export async function runCommand(flags: Flags<RunOptions> & { watch?: boolean }): Promise<number> {
  const runOnce = (first?: Set<string>) =>
    shown(flags, ({ onCase }) => runCorpus({ ...flags, onCase }, first));
  if (!flags.watch) return (await runOnce()).status;
  await watch(flags, flags.signal, async (first) => (await runOnce(first)).results);
  return exitStatus.clean;
}

export async function suiteCommand(flags: Flags<SuiteOptions>): Promise<number> {
  const { runSuite } = await import('./suite.ts');
  return (await shown(flags, ({ onCase }) => runSuite({ ...flags, onCase }))).status;
}

export function reportCommand(paths: string[], flags: Flags<SharedOptions>): number {
  const runs = paths.map(readResults);
  const merged = mergeResults(runs);
  const console = new Console(flags.reporter, merged.subjects.length);
  const out = outFolder(flags);
  publish(out, merged, runs);
  for (const { file, source } of merged.campaigns.flatMap(({ findings }) => findings))
    writeAtomically(join(out, file), source);
  for (const result of merged.cases) console.onCase(result);
  return console.finish(merged, out);
}

export function compareCommand(older: string, newer: string, { reporter }: { reporter: string }): number {
  const isJson = parseChoice('--reporter', reporter, ['pretty', 'json']) === 'json';
  const changes = findChanges(readResults(older), readResults(newer));
  process.stdout.write(isJson ? `${JSON.stringify({ format: 1, changes })}\n` : renderChanges(changes));
  return changes.some(({ kind }) => kind === 'broke') ? exitStatus.differences : exitStatus.clean;
}
