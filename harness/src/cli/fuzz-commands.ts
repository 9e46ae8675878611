// The commands that need the generators or the reducer. They are loaded only when one is asked for.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { withBench } from '../compare/bench.ts';
import { caseFromFile } from '../corpus/cases.ts';
import { HarnessError } from '../exec/errors.ts';
import { readFile } from '../exec/files.ts';
import { chooseSandbox } from '../exec/sandbox.ts';
import { withoutFindingComments } from '../fuzz/finding-file.ts';
import { serveQueue } from '../fuzz/queue.ts';
import { reduceProgram } from '../reduce/reduce.ts';
import { plural } from '../report/figures.ts';
import { progressBar, StatusLine } from '../report/status-line.ts';
import { oneLine } from '../report/text.ts';
import { type Flags, shown } from './commands.ts';
import { loadConfig } from './config.ts';
import { exitStatus } from './console.ts';
import { fuzzLimits, runFuzz } from './fuzz.ts';
import type { FuzzOptions, FuzzProgress, SharedOptions } from './options.ts';
import { outFolder, settle } from './settings.ts';

function describeProgress({ seed, cases, findings, elapsedMs, share }: FuzzProgress): string {
  const rate = Math.round((1000 * cases) / Math.max(elapsedMs, 1));
  return `${progressBar(share)} ${plural(cases, 'case')}, ${rate}/s, ${plural(findings, 'finding')}, seed ${seed}`;
}

export async function fuzzCommand(flags: Flags<FuzzOptions>): Promise<number> {
  const { status } = await shown(flags, (console) =>
    runFuzz({
      ...flags,
      out: outFolder(flags),
      onProgress: (progress) => console.status.show(describeProgress(progress)),
    }),
  );
  return status;
}

export async function workerCommand(flags: Flags<SharedOptions> & { queue: string }): Promise<number> {
  const log = (line: string) => void process.stdout.write(`${oneLine(line)}\n`);
  await withBench(settle(flags, fuzzLimits), flags.signal, (bench) =>
    serveQueue(flags.queue, bench, flags.signal, log),
  );
  return exitStatus.clean;
}

export async function reduceCommand(
  path: string,
  flags: Flags<SharedOptions> & { headers: boolean },
): Promise<number> {
  const settings = settle(flags);
  const item = caseFromFile(resolve(path), settings.config.folder, flags.headers);
  if (settings.sandbox !== 'off' && !chooseSandbox('auto')) {
    throw new HarnessError(
      'reduce needs the sandbox, as a cut-up script may touch other files than the whole one; install bubblewrap, or waive it with --sandbox off',
    );
  }
  const status = new StatusLine(process.stderr);
  const program = item.program();
  const smallest = await withBench(settings, flags.signal, (bench) =>
    reduceProgram(bench, program, item.header.expect, ({ length }) =>
      status.show(`${length} of ${program.source.length} bytes left`),
    ),
  ).finally(() => status.clear());
  process.stdout.write(Buffer.from(withHeaderFields(program.source, smallest, flags.headers), 'latin1'));
  return flags.signal.aborted ? exitStatus.trouble : exitStatus.clean;
}

/** The header's comments mean nothing to perl, so they were cut; but the program was run as they say. */
function withHeaderFields(original: string, reduced: string, hasHeader: boolean): string {
  const [header] = /^(?:#.*\r?\n|\r?\n)*/.exec(original) ?? [''];
  const fields = hasHeader
    ? (header.match(/^# ?(args|switches|stdin|env|fixtures|expect|timeout):.*\r?\n/gm) ?? [])
    : [];
  return reduced.replace(/^(#!.*\n)?/, (shebang) => shebang + fields.join('')).replace(/(?<!\n)$/, '\n');
}

interface PromoteFlags {
  config?: string;
  title?: string;
  tag?: string[];
}

export function promoteCommand(
  finding: string,
  destination: string | undefined,
  { config: configPath, title, tag }: PromoteFlags,
): number {
  const config = loadConfig(configPath);
  const program = withoutFindingComments(readFile(finding, 'finding').toString('latin1'));
  const [domain] = basename(finding, '.pl').split('-');
  const place = destination ?? resolve(config.folder, config.corpus?.[0] ?? 'corpus', domain);
  const path = place.endsWith('.pl') ? place : join(place, basename(finding));
  if (existsSync(path)) throw new HarnessError(`${path} exists already; give the case another name`);
  const header = [
    title ?? basename(path, '.pl').replaceAll('-', ' '),
    ...(tag ? [`features: ${tag.join(', ')}`] : []),
  ];
  const comments = header.map((line) => `# ${oneLine(line)}\n`).join('');
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, Buffer.concat([Buffer.from(`${comments}\n`), Buffer.from(program, 'latin1')]), {
    flag: 'wx',
  });
  process.stdout.write(`${path}\n`);
  return exitStatus.clean;
}
