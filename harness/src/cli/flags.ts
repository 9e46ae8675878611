// The flags that several commands share.
import type { Command } from 'commander';
import { reporterNames } from '../report/reporters.ts';

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];
export const commaList = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(','),
];

export function withExecutionFlags(command: Command): Command {
  return command
    .optionsGroup('Running programs:')
    .option('--oracle <command>', 'the Perl that is right (default: perl)')
    .option('--subject <command>', 'the Perl under test (default: tsperl)', repeatable)
    .option('--config <file>', 'the config file (default: perlproof.config.json)')
    .option('-j, --jobs <n>', 'programs to run at once (default: one for each core)')
    .option('--timeout <duration>', 'time for each program (default: 10s; 2m in a suite; 3s for a fuzz case)')
    .option('--max-output <size>', 'output for each program (default: 16MB; 64MB in a suite or when fuzzing)')
    .option('--max-memory <size>', 'memory for each program (default: 2GB)')
    .option('--max-disk <size>', 'disk for each program (default: 256MB)')
    .option('--sandbox <mode>', 'auto, on or off: run programs under bubblewrap (default: auto)')
    .option('--ignore <parts>', 'do not compare these: stdout, stderr, exit, files', commaList);
}

export function withReportFlags(command: Command): Command {
  return command
    .optionsGroup('Results:')
    .option('--out <folder>', 'where results and reports go (default: perlproof-out)')
    .option('--reporter <name>', reporterNames.join(', '), 'pretty');
}

export function withSharedFlags(command: Command): Command {
  return withReportFlags(withExecutionFlags(command.option('--shard <i/n>', 'do only the ith of n parts')))
    .option('--append', 'add to the results already in the output folder')
    .option('--baseline <file>', 'the known differences')
    .option('--no-baseline', 'count every difference as unexpected')
    .option('--update-baseline', 'accept what happens, and record it in the baseline');
}
