// The `tsperl` command.
import { nameProgram } from '../builtins/process-variables.ts';
import { runProgram } from '../compiler/program.ts';
import { commandFromWords, replaceProcess } from '../io/commands.ts';
import { closeAllFiles } from '../io/shutdown.ts';
import { flushAllStreams, standardStreams } from '../io/stream.ts';
import { installModules } from '../modules/index.ts';
import {
  bytesOfNodeString,
  commandLineArguments,
  environmentVariable,
  restoreHiddenVariables,
} from '../os/environment.ts';
import { writeBytes } from '../os/files.ts';
import { canOptimiseAside } from '../os/optimiser.ts';
import { exitProcess } from '../os/processes.ts';
import { undoNodeDispositions } from '../os/signals.ts';
import { controlName, definePlainScalar } from '../runtime/special-variables.ts';
import { state } from '../runtime/state.ts';
import type { SourceUnit } from '../syntax/host.ts';
import { extractProgram, loadProgram, obeyFirstLine, sourceUnit } from './program-source.ts';
import { helpReport, versionReport } from './reports.ts';
import { applyOptions, warnOfIdleEditing } from './settings.ts';
import {
  Options,
  parseUnicodeFlags,
  readCommandLine,
  readEnvironmentSwitches,
  UsageError,
} from './switches.ts';

/** As sysexits.h has it for a fault in the software. */
const internalErrorStatus = 70;

function prepareProgram(options: Options, words: string[]): SourceUnit {
  if (options.taint !== undefined)
    throw new UsageError(`tsperl does not support taint checks (-${options.taint})`);
  readEnvironmentSwitches(options, environmentVariable('PERL5OPT') ?? '');
  const unicode = environmentVariable('PERL_UNICODE');
  if (unicode !== undefined) options.unicode ??= parseUnicodeFlags(unicode);
  let program = loadProgram(options, words);
  warnOfIdleEditing(options, words);
  if (options.extractTo !== undefined) program = extractProgram(program, options.extractTo);
  try {
    obeyFirstLine(options, program, words);
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${error.message} at ${program.file} line 1`) : error;
  }
  nameProgram(program.file);
  applyOptions(options, words);
  return sourceUnit(options, program);
}

function run(executable: string, words: string[]): number {
  const options = new Options();
  readCommandLine(options, words);
  const unit = options.report ? undefined : prepareProgram(options, words);
  if (unit === undefined || options.report) {
    standardStreams[1]!.top.write(options.report === 'help' ? helpReport(executable) : versionReport);
    return 0;
  }
  definePlainScalar(controlName('X'), () => executable);
  definePlainScalar(controlName('C'), () => Number(options.checkOnly));
  installModules();
  state.errno = 0;
  return runProgram(unit, { checkOnly: options.checkOnly });
}

/** Does all that the command does but exit, and gives the exit status. */
export function runCommandLine(executable: string, words: string[]): number {
  try {
    return closeAllFiles(run(executable, words));
  } catch (error) {
    flushAllStreams();
    if (error instanceof UsageError) {
      writeBytes(2, error.message.endsWith('\n') ? error.message : `${error.message}.\n`);
      return state.errno || 255;
    }
    const details = error instanceof Error ? error.stack : `a ${(error as object).constructor.name} escaped`;
    writeBytes(2, bytesOfNodeString(`tsperl: internal error: ${details}\n`));
    return internalErrorStatus;
  }
}

/** `nodeFlags` cannot be set once Node runs, so without them the command starts itself again. */
export function main(launcher: string, nodeFlags: string[]): never {
  const executable = bytesOfNodeString(launcher);
  const words = commandLineArguments();
  undoNodeDispositions();
  restoreHiddenVariables();
  // The package may have been built under another version of Node.
  const wanted = canOptimiseAside() ? nodeFlags : [...nodeFlags, '--single-threaded'];
  if (!wanted.every((flag) => process.execArgv.includes(flag))) {
    const node = [process.execPath, ...process.execArgv, ...wanted].map(bytesOfNodeString);
    replaceProcess(commandFromWords([...node, executable, ...words]));
  }
  return exitProcess(runCommandLine(executable, words));
}
