// `perlproof reduce`: prints the smallest program that still shows a file's difference.
import { resolve } from 'node:path';
import { withBench } from '../compare/bench.ts';
import { caseFromFile } from '../corpus/cases.ts';
import { withFieldsOf } from '../corpus/header.ts';
import { HarnessError } from '../exec/errors.ts';
import { chooseSandbox } from '../exec/sandbox.ts';
import { reduceProgram } from '../reduce/reduce.ts';
import { StatusLine } from '../report/status-line.ts';
import type { Flags } from './commands.ts';
import { exitStatus } from './console.ts';
import type { SharedOptions } from './options.ts';
import { settleForOne } from './settings.ts';

export async function reduceCommand(
  path: string,
  flags: Flags<SharedOptions> & { headers: boolean },
): Promise<number> {
  const settings = settleForOne('reduce', flags);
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
  const shown = flags.headers ? withFieldsOf(program.source, smallest) : smallest;
  process.stdout.write(Buffer.from(shown.endsWith('\n') ? shown : `${shown}\n`, 'latin1'));
  return flags.signal.aborted ? exitStatus.trouble : exitStatus.clean;
}
