// Finding the program's text, and the code that switches wrap round it.
import { readFileSync } from 'node:fs';
import { commandFromWords, replaceProcess } from '../io/commands.ts';
import { readRest } from '../io/records.ts';
import { standardStreams } from '../io/stream.ts';
import { realPath } from '../os/descriptors.ts';
import { environmentVariable } from '../os/environment.ts';
import { errorText, keepNodeError } from '../os/errno.ts';
import { access, chdir, FileType, stat } from '../os/file-system.ts';
import { state } from '../runtime/state.ts';
import type { SourceUnit } from '../syntax/host.ts';
import { type Options, readFirstLine, UsageError } from './switches.ts';

export interface Program {
  readonly file: string;
  readonly text: string;
}

function searchPath(name: string): string {
  if (name.includes('/')) return name;
  const paths = (environmentVariable('PATH') ?? '')
    .split(':')
    .map((directory) => `${directory || '.'}/${name}`);
  const files = paths.filter((path) => stat(path)?.type === FileType.regular);
  const found = files.find((path) => access(path, 5, true) === 0);
  if (found !== undefined) return found;
  throw new UsageError(files.length > 0 ? `Can't execute ${files[0]}` : `Can't find ${name} on PATH`);
}

function readScript(file: string): string {
  try {
    return readFileSync(Buffer.from(realPath(file), 'latin1'), 'latin1');
  } catch (error) {
    keepNodeError(error);
    throw new UsageError(`Can't open perl script "${file}": ${errorText(state.errno)}\n`);
  }
}

/** A program on standard input stops at `__END__`, and can go on to read the rest itself. */
function readStandardInput(): string {
  const layer = standardStreams[0]!.top;
  let text = '';
  for (let line; (line = layer.readThrough('\n'));) {
    text += line;
    if (!/^__(END|DATA)__\b/.test(line)) continue;
    const rest = readRest(layer);
    layer.unread(rest);
    return text + rest;
  }
  return text;
}

/** Takes the program's name from the front of `words`, unless the switches gave the program. */
export function loadProgram(options: Options, words: string[]): Program {
  if (options.lines.length > 0)
    return { file: '-e', text: options.lines.map((line) => `${line}\n`).join('') };
  if (options.configuration.length > 0)
    return { file: '-e', text: configurationProgram(options.configuration) };
  const name = words.shift() || '-';
  if (name === '-') return { file: name, text: readStandardInput() };
  const file = options.searchesPath ? searchPath(name) : name;
  return { file, text: readScript(file) };
}

function configurationProgram(requests: string[]): string {
  const statement = (names: string): string =>
    names ? `Config::config_vars(qw\0${names}\0);` : 'Config::_V();';
  return `use Config;${requests.map(statement).join('')}`;
}

/** `-x` */
export function extractProgram({ file, text }: Program, directory: string): Program {
  const start = file === '-e' ? -1 : text.search(/^#!.*perl/m);
  state.errno = 0;
  if (start < 0) throw new UsageError('No Perl script found in input\n');
  if (directory !== '' && chdir(directory) < 0) throw new UsageError(`Can't chdir to ${directory}`);
  return { file, text: text.slice(start) };
}

/** Takes the switches from a `#!` line. One that names another interpreter hands the file over to it. */
export function obeyFirstLine(options: Options, { file, text }: Program, words: string[]): void {
  const line = /^(?:\xef\xbb\xbf)?[ \t]*:?#!([^\n]*)/.exec(text)?.[1];
  if (line === undefined) return;
  const interpreter = line.match(/\S+/g);
  if (/perl|indir/.test(line) || !interpreter || options.checkOnly || file === '-e' || file === '-') {
    return readFirstLine(options, line);
  }
  replaceProcess(commandFromWords([...interpreter, file, ...words]));
  throw new UsageError(`Can't exec ${interpreter[0]}`);
}

function splitStatement(pattern: string | undefined): string {
  if (pattern === undefined) return "our @F=split(' ');";
  const isQuoted = /^([/'"]).*\1/s.test(pattern);
  return `our @F=split(${isQuoted ? pattern : `q\0${pattern.replaceAll('\\', '\\\\')}\0`});`;
}

export function sourceUnit(options: Options, { file, text }: Program): SourceUnit {
  const prologue = [...options.preamble];
  if (options.allFeatures) prologue.push("use feature ':5.36';");
  if (options.loops) {
    prologue.push('LINE: while (defined($_ = readline ARGV)) {');
    if (options.chomps) prologue.push('chomp;');
    if (options.splits) prologue.push(splitStatement(options.splitPattern));
  }
  const loopEnd = options.prints ? ';}continue{print or die(qq(-p destination: $!\\n));}' : ';}';
  const epilogue = options.loops ? loopEnd : undefined;
  return {
    kind: 'main',
    text,
    isCharacters: false,
    file,
    firstLine: 1,
    prologue: prologue.join('') || undefined,
    epilogue,
    checkOnly: options.checkOnly,
  };
}
