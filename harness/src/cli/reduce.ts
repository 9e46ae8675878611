// `perlproof reduce`: prints the smallest program that still shows a file's difference.
import { resolve } from 'node:path';
import { withBench } from '../compare/bench.ts';
import { caseFromFile } from '../corpus/cases.ts';
import { HarnessError } from '../exec/errors.ts';
import { chooseSandbox } from '../exec/sandbox.ts';
import { reduceProgram } from '../reduce/reduce.ts';
import { StatusLine } from '../report/status-line.ts';
import type { Flags } from './commands.ts';
import { exitStatus } from './console.ts';
import type { SharedOptions } from './options.ts';
import { settle } from './settings.ts';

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
