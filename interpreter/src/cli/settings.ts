// Puts the switches and arguments into effect.
import { setDefaultLayers } from '../builtins/handle-variables.ts';
import { decodeLeniently } from '../io/encodings.ts';
import { inPlace } from '../io/in-place.ts';
import { separators, setInputSeparator } from '../io/records.ts';
import { standardStreams } from '../io/stream.ts';
import { environmentVariable } from '../os/environment.ts';
import { hooks } from '../runtime/hooks.ts';
import { controlName, defineMagicScalar } from '../runtime/special-variables.ts';
import { state } from '../runtime/state.ts';
import { CharacterString } from '../runtime/strings.ts';
import { globNamed, mainStash } from '../runtime/symbols.ts';
import { libraryPath } from './library-path.ts';
import { type Options, UnicodeFlag } from './switches.ts';

function isLocaleUtf8(): boolean {
  const locale =
    environmentVariable('LC_ALL') || environmentVariable('LC_CTYPE') || environmentVariable('LANG');
  return /utf-?8/i.test(locale ?? '');
}

/** `-C`. Gives the flags that are in effect. */
function applyUnicode(requested: number): number {
  defineMagicScalar(controlName('UNICODE'), () => requested);
  defineMagicScalar(controlName('UTF8LOCALE'), () => (isLocaleUtf8() ? 1 : undefined));
  const flags = requested & UnicodeFlag.L && !isLocaleUtf8() ? 0 : requested;
  standardStreams.forEach((stream, descriptor) => (stream!.top.isUtf8 = (flags & (1 << descriptor)) !== 0));
  if (flags & UnicodeFlag.D)
    setDefaultLayers([UnicodeFlag.i, UnicodeFlag.o].map((flag) => (flags & flag ? ':utf8' : '')).join('\0'));
  return flags;
}

/** `-s`: removes `-name` and `-name=value` from the front of `words`, and sets variables from them. */
function setSwitchVariables(words: string[]): void {
  while (/^-./s.test(words[0] ?? '')) {
    const word = words.shift()!;
    if (word === '--') return;
    const [, name, value] = /^-(.[^=]*)(?:=(.*))?$/s.exec(word)!;
    globNamed(name).scalar.set(value ?? 1);
  }
}

export function applyOptions(options: Options, words: string[]): void {
  state.warnByDefault = options.warns || options.forcedWarnings === true;
  state.forcedWarnings = options.forcedWarnings;
  setInputSeparator(options.inputSeparator);
  separators.output = options.outputSeparator;
  inPlace.extension = options.inPlaceExtension;
  if (options.parsesSwitches) setSwitchVariables(words);
  // `@_` exists from the start, as `*ARG = *_` shows.
  void mainStash.glob('_').array;
  const decodesArguments = applyUnicode(options.unicode ?? 0) & UnicodeFlag.A;
  mainStash
    .glob('ARGV')
    .array.assign(
      words.map((word) => (decodesArguments ? new CharacterString(decodeLeniently(word)) : word)),
    );
  mainStash
    .glob('INC')
    .array.assign(libraryPath([...options.lateIncludes, ...options.includes], options.taint === undefined));
}

/** Call before the `#!` line is read, as an `-i` there earns no warning. */
export function warnOfIdleEditing({ inPlaceExtension, forcedWarnings }: Options, words: string[]): void {
  if (inPlaceExtension !== undefined && words.length === 0 && forcedWarnings !== false)
    hooks.printError('-i used with no filenames on the command line, reading from STDIN.\n');
}
