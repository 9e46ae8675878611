// `use warnings`, `warnings::register`, and the functions with which modules honour their callers' warnings.
import { toInteger, toPerlString, toText } from '../../runtime/convert.ts';
import { die, locate, raise } from '../../runtime/errors.ts';
import { compiling } from '../../runtime/hints.ts';
import { hooks } from '../../runtime/hooks.ts';
import { Referent } from '../../runtime/referent.ts';
import { valueOf } from '../../runtime/scalar.ts';
import { currentSite, type Site, siteWithId } from '../../runtime/site.ts';
import { state } from '../../runtime/state.ts';
import { concatenate, narrowestString } from '../../runtime/strings.ts';
import { mainStash, stashNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { emitWarning } from '../../runtime/warnings.ts';
import { blamedSite, callerSite } from '../callers.ts';
import type { Installer } from '../registry.ts';
import { Mask, maskLength, offsets } from './warning-masks.ts';

const maskOf = (bits: string | undefined): Mask => (bits === undefined ? Mask.initial() : new Mask(bits));

const knownCategory = (name: string): string =>
  offsets.has(name) ? name : die(`Unknown warnings category '${name}'`);

function enable(mask: Mask, words: string[]): string {
  let isFatal: boolean | undefined;
  const isBare = words.length === 0 || (words.length === 1 && /^(?:NON)?FATAL$/.test(words[0]));
  for (const word of isBare ? [...words, 'all'] : words) {
    if (word === 'FATAL' || word === 'NONFATAL') isFatal = word === 'FATAL';
    else if (word[0] === '-') mask.change(knownCategory(word.slice(1)), false, false);
    else mask.change(knownCategory(word), true, isFatal);
  }
  return mask.toString();
}

function disable(mask: Mask, words: string[]): string {
  const categories = words.filter((word) => word !== 'FATAL');
  for (const category of categories.length > 0 ? categories : ['all'])
    mask.change(knownCategory(category), false, false);
  return mask.toString();
}

function changeWarnings(change: (mask: Mask, words: string[]) => string, words: Value[]): undefined {
  compiling.hints = compiling.hints.withWarnings(change(maskOf(compiling.hints.warnings), words.map(toText)));
}

/** Brings `%warnings::Offsets` and its companions up to date for these categories. */
function publish(categories: Iterable<string>): void {
  const stash = stashNamed('warnings');
  for (const category of categories) {
    const key = narrowestString(category);
    stash.glob('Offsets').hash.set(key, offsets.get(category));
    stash.glob('Bits').hash.set(key, new Mask().change(category, true, undefined).toString());
    stash.glob('DeadBits').hash.set(key, new Mask().change(category, undefined, true).toString());
  }
  stash.glob('LAST_BIT').scalar.set(offsets.size * 2);
}

function register(names: string[]): undefined {
  const fresh = names.filter((name) => !offsets.has(name));
  for (const name of fresh) offsets.set(name, offsets.size * 2);
  publish([...fresh, 'all']);
}

/** The first call from outside the methods that have `object`'s class as their invocant's. */
function siteOutsideObject(object: Referent): Site | undefined {
  let site: Site | undefined;
  for (let { frame } = state; frame; frame = frame.parent) {
    const invocant = valueOf(frame.args?.[0]);
    if (frame.code && !(invocant instanceof Referent && invocant.blessing === object.blessing)) break;
    if (frame.code) site = siteWithId(frame.site);
  }
  return site ?? blamedSite();
}

interface Verdict {
  readonly isEnabled: boolean;
  readonly isFatal: boolean;
  readonly site: Site | undefined;
}

let hasJudged = false;

/** `subject` holds the category or object, if one was given, and the level, if one was. */
function judge(subject: Value[]): Verdict {
  // perl's module loads Carp at this point, and finding a file clears `$!`.
  if (!hasJudged && !mainStash.glob('INC').hash.exists('Carp.pm')) state.errno = 0;
  hasJudged = true;
  const [first, level] = subject;
  const object = first instanceof Referent ? first : undefined;
  if (object && !object.blessing) die('not an object');
  const category = object?.blessing?.name ?? (subject.length > 0 ? toText(first) : currentSite().stash.name);
  if (subject.length === 0 && !offsets.has(category))
    die(`package '${category}' not registered for warnings`);
  const offset = offsets.get(knownCategory(category))!;
  const site =
    subject.length > 1 ? callerSite(toInteger(level)) : object ? siteOutsideObject(object) : blamedSite();
  const mask = maskOf(site?.hints.warnings);

  return { isEnabled: state.forcedWarnings ?? mask.has(offset), isFatal: mask.has(offset + 1), site };
}

function report({ isFatal, site }: Verdict, message: Value): undefined {
  // As with `carp`, the place is added even after a newline.
  const place = locate('', site && { ...site, line: site.callerLine });
  const text = message instanceof Referent ? message : concatenate(toPerlString(message), place);
  if (isFatal) raise(text);
  emitWarning(text);
}

export const installWarnings: Installer = (module) => {
  module
    .scalar('VERSION', '1.58')
    .scalar('BYTES', maskLength())
    .scalar('NONE', new Mask().toString())
    .scalar('DEFAULT', Mask.defaults().toString())
    .sub('import', ([, ...words]) => changeWarnings(enable, words))
    .sub('unimport', ([, ...words]) => changeWarnings(disable, words))
    .sub('bits', (words) => enable(new Mask(), words.map(toText)))
    .sub('register_categories', (names) => register(names.map(toText)));
  const define = (
    name: string,
    takesMessage: boolean,
    run: (verdict: Verdict, message: Value) => Value,
  ): void => {
    const message = takesMessage ? "'message'" : '';
    const variant = (suffix: string, counts: number[], usage: string): void =>
      void module.sub(name + suffix, (values) => {
        const subject = takesMessage ? values.slice(0, -1) : values;
        if (!counts.includes(values.length - Number(takesMessage)))
          die(`Usage: warnings::${name}${suffix}(${usage})`);
        return run(judge(subject), values.at(-1));
      });
    variant('', [0, 1], takesMessage ? `[category,] ${message}` : '[category]');
    variant('_at_level', [2], `category, level${message && `, ${message}`}`);
  };
  define('enabled', false, (verdict) => Number(verdict.isEnabled));
  define('fatal_enabled', false, (verdict) => Number(verdict.isFatal));
  define('warn', true, report);
  define('warnif', true, (verdict, message) => (verdict.isEnabled ? report(verdict, message) : undefined));
  publish(offsets.keys());
};

export const installWarningsRegister: Installer = (module) => {
  hooks.requireFile('warnings.pm');
  module.scalar('VERSION', '1.04').sub('import', ([, ...names]) => {
    const owner = currentSite().stash.name;
    return register([owner, ...names.map((name) => `${owner}::${toText(name)}`)]);
  });
};
