// The `re` pragma and its functions.
import { defaultCharsets, defaultFlagBits } from '../builtins/patterns-flags.ts';
import { captureNames, namedCapture } from '../builtins/patterns-variables.ts';
import { lastMatch } from '../regex/match.ts';
import { studyOf } from '../regex/matcher.ts';
import { regexOf } from '../regex/regex-object.ts';
import { toBoolean, toInteger, toText } from '../runtime/convert.ts';
import { die, unsupported } from '../runtime/errors.ts';
import { compiling, Hint } from '../runtime/hints.ts';
import { hooks } from '../runtime/hooks.ts';
import { callMethod } from '../runtime/methods.ts';
import { currentSite } from '../runtime/site.ts';
import { makeString } from '../runtime/strings.ts';
import { assignGlob, stashNamed } from '../runtime/symbols.ts';
import { type Result, type Value, Want } from '../runtime/value.ts';
import { isEnabled, warn, warnByDefault } from '../runtime/warnings.ts';
import { changeHintEntry, changeHints } from './pragmas/hint-bits.ts';
import type { Installer } from './registry.ts';

const hintBits = new Map([
  ['eval', Hint.regexEval],
  ['taint', 0x100000],
]);
const exportable = [
  'is_regexp',
  'regexp_pattern',
  'regname',
  'regnames',
  'regnames_count',
  'regmust',
  'optimization',
];

function changeDefaultFlags(bits: number, isOn: boolean): void {
  const { hash } = compiling.hints;
  const before = toInteger(hash.get('reflags') ?? 0);
  const flags = isOn ? before | bits : before & ~bits;
  changeHintEntry('reflags', flags);
  changeHints(flags !== 0 || hash.has('reflags_charset') ? Hint.regexFlags : 0, Hint.regexFlags);
}

function changeDefaultCharset(charset: string, earlier: string | undefined, isOn: boolean): void {
  const number = defaultCharsets.indexOf(charset);
  if (isOn && earlier === charset) warn(`The "${charset}" flag may not appear twice`);
  else if (isOn && earlier) warn(`The "${earlier}" and "${charset}" flags are exclusive`);
  if (isOn) changeHintEntry('reflags_charset', number);
  else if (compiling.hints.hash.get('reflags_charset') === number) changeHintEntry('reflags_charset');
}

function applyFlags(letters: string, isOn: boolean): void {
  let bits = 0;
  let charset: string | undefined;
  for (const [index, letter] of [...letters].entries()) {
    const count = letters.split(letter).length - 1;
    const canDouble = letter === 'a' || letter === 'x';
    if (canDouble && letters.indexOf(letter) < index) continue;
    if (canDouble && count > 2) warn(`The "${letter}" flag may only appear a maximum of twice`);
    const flag = canDouble && count === 2 ? letter + letter : letter;
    if (defaultCharsets.includes(flag)) {
      changeDefaultCharset(flag, charset, isOn);
      charset = flag;
    } else if (flag in defaultFlagBits) {
      for (const name of [letter, flag]) bits |= defaultFlagBits[name as keyof typeof defaultFlagBits];
    } else return warn(`Unknown regular expression flag "${letter}"`);
  }
  changeDefaultFlags(bits, isOn);
}

function applyStrict(isOn: boolean): void {
  changeDefaultFlags(defaultFlagBits.strict, isOn);
  if (isOn) warnByDefault('experimental::re_strict', '"use re \'strict\'" is experimental');
  if (isOn ? isEnabled('regexp', compiling.hints) : !compiling.hints.hash.has('re_strict')) return;
  hooks.requireFile('warnings.pm');
  callMethod('warnings', isOn ? 'import' : 'unimport', ['regexp']);
  changeHintEntry('re_strict', 1);
}

function applyOption(option: string, isOn: boolean): void {
  const bit = hintBits.get(option);
  if (bit !== undefined) changeHints(isOn ? bit : 0, bit);
  else if (option === 'strict') applyStrict(isOn);
  else if (option.startsWith('/')) applyFlags(option.slice(1), isOn);
  else if (exportable.includes(option))
    assignGlob(currentSite().stash.glob(option), stashNamed('re').glob(option).slots.code);
  else if (!/^debug(color)?$/i.test(option)) {
    warn(`Unknown "re" subpragma '${option}' (known ones are: 'debug', 'debugcolor', 'eval', 'taint')`);
  } else if (isOn) unsupported(`use re '${option}'`);
}

function turnAllOff(): void {
  for (const option of ['eval', 'taint', 'strict']) applyOption(option, false);
  changeHintEntry('reflags_charset');
  changeDefaultFlags(-1, false);
}

export const installRePragma: Installer = (module) => {
  module
    .scalar('VERSION', '0.43')
    .array('EXPORT_OK', exportable)
    .sub('import', ([, ...options]) => void options.forEach((option) => applyOption(toText(option), true)))
    .sub('unimport', ([, ...options]) => {
      if (options.length === 0) turnAllOff();
      return void options.forEach((option) => applyOption(toText(option), false));
    });
  module.checked('regmust', 'sv', requiredTexts, '$');
  module.sub('optimization', () => unsupported('re::optimization'), '$');
};

/** The longest text that every match has at a fixed place, and the longest at any other. */
function requiredTexts(value: Value): Result {
  const regex = regexOf(value);
  if (regex === undefined) return undefined;
  const { anchored, floating } = studyOf(regex, {
    ceiling: Infinity,
    unicodeRules: regex.rules !== 'd',
    unicodeLocale: false,
  });
  return [anchored, floating].map(
    (landmark) =>
      landmark !== undefined && makeString(landmark.text + (landmark.end ? '\n' : ''), regex.isCharacters),
  );
}

function regexpPattern(values: Value[], want: Want): Result {
  if (values.length !== 1) die('Usage: re::regexp_pattern(sv)');
  const regex = regexOf(values[0]);
  if (want !== Want.List) return regex?.asString ?? false;
  return regex ? [regex.source, regex.modifierLetters] : [];
}

/** The functions that exist without `use re`. */
export const installReFunctions: Installer = (module) =>
  module
    .checked('is_regexp', 'sv', (value) => regexOf(value) !== undefined, '$')
    .sub('regexp_pattern', regexpPattern, '$')
    .sub(
      'regname',
      (values) =>
        values.length === 1 || values.length === 2
          ? namedCapture(values[0], toBoolean(values[1]))
          : die('Usage: re::regname(name[, all ])'),
      ';$$',
    )
    .sub(
      'regnames',
      (values) =>
        values.length > 1
          ? die('Usage: re::regnames(...)')
          : lastMatch() && captureNames(toBoolean(values[0])),
      ';$',
    )
    .checked('regnames_count', '', () => lastMatch()?.regex.names.size || undefined, '');

export const installRegexp: Installer = (module) => module.sub('DESTROY', () => []);
