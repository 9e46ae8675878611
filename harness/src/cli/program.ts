// The command line: every command and its flags.
import { Command } from 'commander';
import packageJson from '../../../package.json' with { type: 'json' };
import { compareCommand, reportCommand, runCommand, suiteCommand } from './commands.ts';
import { commaList, repeatable, withExecutionFlags, withReportFlags, withSharedFlags } from './flags.ts';

const fuzzCommands = () => import('./fuzz-commands.ts');

/** Takes a command's exit status. */
type Finish = (result: number | Promise<number>) => Promise<void>;

function addRunningCommands(program: Command, finish: Finish, signal: AbortSignal): void {
  withSharedFlags(
    program
      .command('run')
      .description('compare the corpus, or any Perl files and folders')
      .argument('[path...]', 'files, folders and globs')
      .option('-e, --eval <code>', 'compare this program', repeatable)
      .option('--tag <feature>', 'only cases with this feature tag', repeatable)
      .option('--failed', 'only cases that differed in the last run')
      .option('--no-headers', 'ignore header comments')
      .option('--watch', 'run again when a case or the subject changes'),
  ).action((paths, flags) => finish(runCommand({ ...flags, paths, signal })));

  withSharedFlags(
    program
      .command('suite')
      .description('compare a TAP suite, assertion by assertion')
      .argument('<dir>', 'the folder that the tests run from')
      .argument('[file...]', 'files, folders and globs within it')
      .option('--list <file>', 'a tab-separated list of files and their areas')
      .option('--area <names>', 'only these areas of the list', commaList)
      .option('--failed', 'only files that differed in the last run'),
  ).action((folder, files, flags) => finish(suiteCommand({ ...flags, folder, files, signal })));
}

function addFuzzingCommands(program: Command, finish: Finish, signal: AbortSignal): void {
  withSharedFlags(
    program
      .command('fuzz')
      .description('compare generated programs, and shrink those that differ')
      .option('--domain <names>', 'pack, vec, regex, file, sprintf, expr (default: all)', commaList)
      .option('--seed <n>', 'the same seed gives the same cases (default: random)')
      .option('--cases <n>', 'stop after this many cases in each domain')
      .option('--time <duration>', 'stop after this long (default: 60s, if nothing else stops it)')
      .option('--stop-after <findings>', 'stop at this many new findings')
      .option('--batch <n>', 'cases in one program (default: up to 12000)')
      .option('--resume', 'go on with the campaign in the output folder')
      .option('--queue <url>', 'hand the work to `perlproof worker` through this Redis'),
  ).action(async (flags) => finish((await fuzzCommands()).fuzzCommand({ ...flags, signal })));

  withExecutionFlags(
    program
      .command('worker')
      .description("scan seed ranges from a campaign's queue, until stopped")
      .requiredOption('--queue <url>', 'the Redis address that the campaign uses'),
  ).action(async (flags) => finish((await fuzzCommands()).workerCommand({ ...flags, signal })));

  withExecutionFlags(
    program
      .command('reduce')
      .description("print the smallest program that still shows a file's difference")
      .argument('<file>', 'a Perl program')
      .option('--no-headers', 'ignore header comments'),
  ).action(async (file, flags) =>
    finish((await import('./reduce.ts')).reduceCommand(file, { ...flags, signal })),
  );

  program
    .command('promote')
    .description('copy a finding into the corpus')
    .argument('<finding>', 'a file in findings/')
    .argument('[destination]', "a .pl file or a folder (default: the domain's folder in the corpus)")
    .option('--title <text>', 'what the case pins')
    .option('--tag <feature>', 'a feature tag for the case', repeatable)
    .option('--config <file>', 'the config file (default: perlproof.config.json)')
    .action(async (finding, destination, flags) =>
      finish((await import('./promote.ts')).promoteCommand(finding, destination, flags)),
    );
}

function addReportingCommands(program: Command, finish: Finish): void {
  withReportFlags(
    program
      .command('report')
      .description('merge runs and render them')
      .argument('<results...>', 'results files, or the folders that hold them'),
  ).action((paths, flags) => finish(reportCommand(paths, flags)));

  program
    .command('compare')
    .description('show what was fixed and what broke between two runs')
    .argument('<old>', 'a results file, or the folder that holds it')
    .argument('<new>', 'the same, for the later run')
    .option('--reporter <name>', 'pretty or json', 'pretty')
    .action((older, newer, flags) => finish(compareCommand(older, newer, flags)));
}

/** Parses `args`, runs the command that they name, and gives its exit status. */
export async function runCommandLine(args: string[], signal: AbortSignal): Promise<number> {
  let status = 0;
  const finish: Finish = async (result) => void (status = await result);
  const program = new Command('perlproof')
    .description('Runs Perl programs under an oracle and a subject, and explains every difference.')
    .version(packageJson.version)
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .addHelpText(
      'after',
      '\nExit status: 0 nothing unexpected, 1 unexpected differences, 2 bad usage or trouble.',
    );
  addRunningCommands(program, finish, signal);
  addFuzzingCommands(program, finish, signal);
  addReportingCommands(program, finish);
  await program.parseAsync(args, { from: 'user' });
  return status;
}
