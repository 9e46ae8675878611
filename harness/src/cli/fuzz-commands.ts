// `perlproof fuzz` and `perlproof worker` on the command line. The generators are loaded only for these.
import { withBench } from '../compare/bench.ts';
import { serveQueue } from '../fuzz/queue.ts';
import { plural } from '../report/figures.ts';
import { progressBar } from '../report/status-line.ts';
import { oneLine } from '../report/text.ts';
import { type Flags, shown } from './commands.ts';
import { exitStatus } from './console.ts';
import { fuzzLimits, runFuzz } from './fuzz.ts';
import type { FuzzOptions, FuzzProgress, SharedOptions } from './options.ts';
import { outFolder, settleForOne } from './settings.ts';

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
  await withBench(settleForOne('worker', flags, fuzzLimits), flags.signal, (bench) =>
    serveQueue(flags.queue, bench, flags.signal, log),
  );
  return exitStatus.clean;
}
