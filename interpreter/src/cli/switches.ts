// perl's command-line switches: see perlrun. They also come from `PERL5OPT` and the `#!` line.
import { fromCodePoint, narrowestString, type PerlString } from '../runtime/strings.ts';

/** A mistake in the switches. The message has no location yet. */
export class UsageError {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

// prettier-ignore
export const UnicodeFlag = { I: 1, O: 2, E: 4, S: 7, i: 8, o: 16, D: 24, A: 32, L: 64, a: 256 } as const;

export class Options {
  /** From `-e` and `-E`. */
  lines: string[] = [];
  allFeatures = false;
  /** Statements from `-M` and `-m`. */
  preamble: string[] = [];
  includes: string[] = [];
  /** `-I` on the `#!` line and in `PERL5OPT`, which goes in front of the others. */
  lateIncludes: string[] = [];
  loops = false;
  prints = false;
  splits = false;
  splitPattern: string | undefined = undefined;
  chomps = false;
  inputSeparator: PerlString | undefined = '\n';
  outputSeparator: PerlString | undefined = undefined;
  inPlaceExtension: string | undefined = undefined;
  checkOnly = false;
  warns = false;
  forcedWarnings: boolean | undefined = undefined;
  parsesSwitches = false;
  searchesPath = false;
  /** `-x`: the directory to change to, or an empty string. */
  extractTo: string | undefined = undefined;
  unicode: number | undefined = undefined;
  taint: 'T' | 't' | undefined = undefined;
  /** Something to print in place of running a program. */
  report: 'version' | 'help' | undefined = undefined;
  /** `-V`: the names after `-V:`, or an empty string for the summary. */
  configuration: string[] = [];
}

type Origin = 'command line' | 'environment' | 'first line';

function reject(message: string): never {
  throw new UsageError(message);
}

export function parseUnicodeFlags(text: string): number {
  if (text === '') return UnicodeFlag.S | UnicodeFlag.D | UnicodeFlag.L;
  if (/^\d/.test(text)) {
    if (!/^(0|[1-9]\d*)$/.test(text)) reject(`Invalid number '${text}' for -C option.\n`);
    return Number(text) < 512 ? Number(text) : reject(`Unknown Unicode option value ${Number(text) & ~511}`);
  }
  const flagOf = (letter: string): number =>
    UnicodeFlag[letter as keyof typeof UnicodeFlag] ?? reject(`Unknown Unicode option letter '${letter}'`);
  return [...text].reduce((flags, letter) => flags | flagOf(letter), 0);
}

function useStatement(letter: string, text: string): string {
  if (text === '') reject(`Missing argument to -${letter}`);
  const [, minus, name, rest] = /^(-?)([\w:]*)(.*)$/s.exec(text)!;
  if (name === '') reject(`Module name required with -${letter} option`);
  if (name.replaceAll('::', '').includes(':')) {
    reject(`Invalid module name ${name} with -${letter} option: contains single ':'`);
  }
  const start = `${minus ? 'no' : 'use'} ${name}`;
  if (rest.startsWith('=')) return `${start} split(/,/,q\0${rest.slice(1)}\0);`;
  if (letter === 'm' && rest !== '') reject(`Can't use '${rest[0]}' after -mname`);
  return `${start}${rest}${letter === 'm' ? ' ()' : ''};`;
}

/** Reads one word of switches, such as `-lne`, from left to right. */
class SwitchReader {
  private readonly options: Options;
  private readonly origin: Origin;
  /** The words that follow, from which `-e` and `-I` may take their argument. */
  private readonly words: string[];
  private text = '';

  constructor(options: Options, origin: Origin, words: string[] = []) {
    this.options = options;
    this.origin = origin;
    this.words = words;
  }

  /** `text` is what follows the `-`. */
  read(text: string): void {
    this.text = text;
    while (this.text !== '' && this.options.report === undefined) this.readSwitch(this.take(/^[^]/));
  }

  private take(pattern: RegExp): string {
    const taken = pattern.exec(this.text)?.[0] ?? '';
    this.text = this.text.slice(taken.length);
    return taken;
  }

  private takeRest = (): string => this.take(/^[^]*/);
  private takeWord = (): string => this.take(/^\S*/);

  private readSwitch(letter: string): unknown {
    const { options } = this;
    if (this.origin === 'first line' && 'efxESV'.includes(letter))
      reject(`Can't emulate -${letter} on #! line`);
    // prettier-ignore
    switch (letter) {
      case ' ': return this.take(/^ *-/) || this.takeRest();
      case '\t': case '\r': case '\n': case '*': return this.takeRest();
      case '0': return this.readInputSeparator();
      case 'a': return (options.splits = options.loops = true);
      case 'c': return (options.checkOnly = true);
      case 'C': return this.readUnicode();
      case 'd': return reject('tsperl does not support the debugger (-d)');
      case 'D': return this.takeWord();
      case 'e': case 'E': return this.readProgramLine(letter);
      case 'f': case 'U': return;
      case 'F': return (options.splitPattern = this.takeWord(), options.splits = options.loops = true);
      case 'g': return (options.inputSeparator = undefined);
      case 'h': case '?': return (options.report = 'help');
      case 'i': return (options.inPlaceExtension = this.takeWord());
      case 'I': return this.readInclude();
      case 'l': return this.readLineEnding();
      case 'm': case 'M': return this.readModule(letter);
      case 'n': return (options.loops = true);
      case 'p': return (options.prints = options.loops = true);
      case 's': return (options.parsesSwitches = true);
      case 'S': return (options.searchesPath = true);
      case 't': case 'T': return this.readTaint(letter);
      case 'u': return reject('tsperl does not support dumping core (-u)');
      case 'v': return (options.report = 'version');
      case 'V': return options.configuration.push(this.text.startsWith(':') ? this.takeRest().slice(1) : '');
      case 'w': return (options.warns = true);
      case 'W': case 'X': return (options.forcedWarnings = letter === 'W');
      case 'x': return (options.extractTo = this.takeRest());
      case '-': if (this.origin === 'first line') return this.takeRest();
    }
    const shown = this.origin === 'first line' ? letter : letter + this.text;
    reject(`Unrecognized switch: -${shown}  (-h will show valid options)`);
  }

  private readInputSeparator(): void {
    const hexadecimal = this.take(/^x[\da-fA-F]+$/);
    const digits = hexadecimal ? '' : this.take(/^[0-7]{1,3}/);
    const code = hexadecimal ? parseInt(hexadecimal.slice(1), 16) : parseInt(`0${digits}`, 8);
    if (digits && code > 0o377) this.options.inputSeparator = undefined;
    else this.options.inputSeparator = digits && code === 0 ? '' : narrowestString(fromCodePoint(code));
  }

  private readLineEnding(): void {
    const { options } = this;
    const digits = this.take(/^0?[0-7]{1,3}/);
    options.chomps = true;
    if (digits) options.outputSeparator = String.fromCharCode(parseInt(digits, 8) & 0xff);
    else options.outputSeparator = options.inputSeparator === '' ? '\n\n' : options.inputSeparator;
  }

  private readUnicode(): void {
    const text = this.takeWord();
    const flags = parseUnicodeFlags(text);
    if (this.origin === 'first line' && flags !== (this.options.unicode ?? 0))
      reject(`Too late for "-C${text}" option`);
    this.options.unicode = flags;
  }

  private readProgramLine(letter: string): void {
    this.options.allFeatures ||= letter === 'E';
    this.options.lines.push(
      this.takeRest() || (this.words.shift() ?? reject(`No code specified for -${letter}`)),
    );
  }

  private readInclude(): void {
    const isEarly = this.origin === 'command line';
    const directory = isEarly ? this.takeRest() || this.words.shift() : this.take(/^.*?(?=\s+-|\s*$)/).trim();
    if (!directory) reject('No directory specified for -I');
    if (isEarly) this.options.includes.push(directory);
    else this.options.lateIncludes.unshift(directory);
  }

  private readModule(letter: string): void {
    if (this.origin === 'first line') reject(`Too late for "-${letter}${this.takeWord()}" option`);
    this.options.preamble.push(useStatement(letter, this.takeRest()));
  }

  private readTaint(letter: 'T' | 't'): void {
    if (this.origin === 'first line' && this.options.taint === undefined) {
      reject(`"-${letter}" is on the #! line, it must also be used on the command line`);
    }
    if (this.options.taint !== 'T') this.options.taint = letter;
  }
}

/** Removes the switches from the front of `words`. */
export function readCommandLine(options: Options, words: string[]): void {
  const reader = new SwitchReader(options, 'command line', words);
  while (/^-./s.test(words[0] ?? '') && options.report === undefined) {
    const word = words.shift()!;
    if (/^--(\s|$)/.test(word)) return;
    reader.read(word === '--version' ? 'v' : word === '--help' ? 'h' : word.slice(1));
  }
}

export function readEnvironmentSwitches(options: Options, switches: string): void {
  for (const word of switches.split(/\s+/)) {
    const text = word.replace(/^-/, '');
    if (text === '') continue;
    if (!'CDIMTUWdmtw'.includes(text[0])) reject(`Illegal switch in PERL5OPT: -${text[0]}`);
    new SwitchReader(options, 'environment').read(text);
  }
}

/** Applies the switches after `perl` on a `#!` line. */
export function readFirstLine(options: Options, line: string): void {
  const start = line.includes('perl -') ? line.indexOf('perl -') : line.indexOf('perl');
  const switches = start < 0 ? undefined : /^\S*[ \t]+-(.*)/.exec(line.slice(start))?.[1];
  if (switches) new SwitchReader(options, 'first line').read(switches);
}
