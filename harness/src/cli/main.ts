#!/usr/bin/env node
// The `perlproof` executable: signals in, one line for each error out.
import { CommanderError } from 'commander';
import { HarnessError } from '../exec/errors.ts';
import { Interrupted } from '../exec/runner.ts';
import { oneLine } from '../report/text.ts';
import { exitStatus } from './console.ts';
import { runCommandLine } from './program.ts';

function explain(error: unknown): string {
  if (error instanceof Interrupted) return 'interrupted before anything was compared';
  if (error instanceof CommanderError)
    return `${error.message.replace(/^error: /, '').replace('\n', ' ')}; see perlproof --help`;
  const isSystemError = error instanceof Error && 'syscall' in error;
  if (error instanceof HarnessError || isSystemError) return oneLine(error.message);
  return `this is a bug in perlproof; please report it\n${error instanceof Error ? error.stack : error}`;
}

function fail(error: unknown): number {
  if (error instanceof CommanderError && error.exitCode === 0) return exitStatus.clean;
  const hasShownHelp = error instanceof CommanderError && error.code === 'commander.help';
  if (!hasShownHelp) process.stderr.write(`perlproof: ${explain(error)}\n`);
  return exitStatus.trouble;
}

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());

// A reader that leaves early, as `| head` does, must not cost the results.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
process.on('uncaughtException', (error) => process.exit(fail(error)));

process.exitCode = await runCommandLine(process.argv.slice(2), interruption.signal).catch(fail);
