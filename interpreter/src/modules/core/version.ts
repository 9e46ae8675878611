// Version objects: a hash with the parts, the original spelling, and flags for dotted and alpha forms.
import { PerlArray, temporaryArray } from '../../runtime/array.ts';
import { toBoolean, toInteger, toText } from '../../runtime/convert.ts';
import { bless } from '../../runtime/destructors.ts';
import { die } from '../../runtime/errors.ts';
import { PerlHash, temporaryHash } from '../../runtime/hash.ts';
import { inheritsFrom } from '../../runtime/inheritance.ts';
import { Referent } from '../../runtime/referent.ts';
import { ReadOnly } from '../../runtime/scalar.ts';
import { controlName } from '../../runtime/special-variables.ts';
import type { Stash } from '../../runtime/stash.ts';
import { onGlobCreated, stashNamed } from '../../runtime/symbols.ts';
import { Dual, type Value, VersionString } from '../../runtime/value.ts';
import { warnIf } from '../../runtime/warnings.ts';
import { classOf } from '../invocants.ts';
import type { Installer } from '../registry.ts';

export interface Version {
  readonly parts: number[];
  readonly original: string | undefined;
  readonly isDotted: boolean;
  readonly isAlpha: boolean;
}

const largestPart = 0x7fffffff;

const syntaxProblems: [RegExp, string][] = [
  [/^$/, 'version required'],
  [/^-/, 'negative version number'],
  [/^v(?!\d)/, 'dotted-decimal versions require at least three parts'],
  [/^[\d.]*_[\d.]*_|^v[\d.]*_[\d.]*_/, 'multiple underscores'],
  [/^v?[\d.]*_\d*\./, 'underscores before decimal'],
  [/^\d+_\d/, 'alpha without decimal'],
  [/^v?[\d.]*\d_(?!\d)/, 'misplaced underscore'],
  [/^\d*\.[^\d\s;{}]/, 'fractional part required'],
  [/^(?:v[\d.]*|\d*\.\d+\.[\d.]*)(?<=\.)$/, 'trailing decimal'],
  [/^(?!v?(?:\d+|(?=\.))(?:\.\d+)*(?:\.|_\d+)?\s*(?:$|[;{}]))/, 'non-numeric data'],
];

function parseVersion(written: string, forceDotted: boolean): Version {
  const text = written.trimStart();
  if (text === 'undef') return { parts: [0], original: '0', isDotted: false, isAlpha: false };
  const problem = syntaxProblems.find(([pattern]) => pattern.test(text))?.[1];
  if (problem) die(`Invalid version format (${problem})`);
  const numeral = /^[v\d._]+/.exec(text)![0];
  const pieces = numeral.replace(/[v_]/g, '').split('.');
  const isDotted = forceDotted || numeral[0] === 'v' || pieces.length > 2;
  const groups = isDotted
    ? pieces
    : [pieces[0], ...(pieces[1]?.match(/\d{1,3}|^$/g) ?? []).map((group) => group.padEnd(3, '0'))];
  const parts = groups.map((group) => Math.min(Number(group), largestPart));
  while (isDotted && parts.length < 3) parts.push(0);
  const overflows = groups.some((group) => Number(group) > largestPart);
  if (overflows) warnIf('overflow', `Integer overflow in ${isDotted ? '' : 'decimal '}version`);
  const original = overflows
    ? 'v.Inf'
    : isDotted && numeral[0] !== 'v' && pieces.length === 2
      ? `v${numeral}`
      : numeral;
  return { parts, original, isDotted, isAlpha: numeral.includes('_') };
}

export const isVersionObject = (value: Value): value is Referent =>
  value instanceof Referent && value.blessing !== undefined && inheritsFrom(value.blessing, 'version');

function readObject(object: Value): Version {
  if (!isVersionObject(object)) die('lobj is not of type version');
  const parts = object instanceof PerlHash ? object.get('version') : undefined;
  if (!(object instanceof PerlHash) || !(parts instanceof PerlArray)) die('Invalid version object');
  const original = object.get('original');
  return {
    parts: parts.values().map(toInteger),
    original: original === undefined ? undefined : toText(original),
    isDotted: object.exists('qv'),
    isAlpha: object.exists('alpha'),
  };
}

export function toVersion(value: Value, forceDotted = false): Version {
  if (isVersionObject(value)) return readObject(value);
  if (value instanceof VersionString) return parseVersion(value.literal.replace(/^(?=\d)/, 'v'), true);
  if (typeof value === 'number') return parseVersion(value.toFixed(9).replace(/\.?0+$/, ''), forceDotted);
  return parseVersion(value === undefined ? 'undef' : toText(value), forceDotted);
}

function versionObject(
  { parts, original, isDotted, isAlpha }: Version,
  stash: Stash = stashNamed('version'),
): PerlHash {
  const hash = temporaryHash({ original, version: temporaryArray([...parts]) });
  if (isDotted) hash.set('qv', 1);
  if (isAlpha) hash.set('alpha', 1);
  return bless(hash, stash);
}

export function compareVersions(left: Version, right: Version): number {
  for (let index = 0; index < Math.max(left.parts.length, right.parts.length); index++) {
    const order = Math.sign((left.parts[index] ?? 0) - (right.parts[index] ?? 0));
    if (order !== 0) return order;
  }
  return 0;
}

export const normalForm = ({ parts }: Version): string =>
  `v${[...parts, 0, 0].slice(0, Math.max(parts.length, 3)).join('.')}`;

function decimalForm({ parts: [whole, ...rest], isAlpha }: Version): string {
  if (isAlpha) warnIf('numeric', 'alpha->numify() is lossy');
  return `${whole}.${rest.map((part) => String(part).padStart(3, '0')).join('') || '000'}`;
}

export const writtenForm = (version: Version): string =>
  version.original ?? (version.isDotted ? normalForm(version) : decimalForm(version));

function construct(values: Value[]): Value {
  if (values.length === 0 || values.length > 3) die('Usage: version::new(class, version)');
  // Three arguments are the words of a CVS keyword: qw$Revision: 1.2 $.
  return versionObject(
    toVersion(values.length === 3 ? `v${toText(values[2])}` : values[1]),
    classOf(values[0]),
  );
}

function declare(values: Value[]): Value {
  if (values.length === 0 || values.length > 2) die('Usage: version::qv(ver)');
  const hasClass = values[1] !== undefined;
  return versionObject(toVersion(values[Number(hasClass)], true), hasClass ? classOf(values[0]) : undefined);
}

function defineConstantScalar(name: string, value: () => Value): void {
  onGlobCreated(name, (glob) => glob.scalar.replace(new ReadOnly(value())));
}

export const installVersion: Installer = (module) => {
  const define = (names: string, run: (values: Value[]) => Value): void =>
    names.split(' ').forEach((name) => module.sub(name, run));
  define('new parse', construct);
  define('qv declare', declare);
  define('stringify (""', ([self]) => writtenForm(readObject(self)));
  define('numify (0+', ([self]) => decimalForm(readObject(self)));
  define('normal', ([self]) => normalForm(readObject(self)));
  define('boolean (bool', ([self]) => Number(readObject(self).parts.some((part) => part !== 0)));
  define('is_alpha', ([self]) => readObject(self).isAlpha);
  define('is_qv', ([self]) => readObject(self).isDotted);
  define('vcmp (cmp (<=>', ([self, other, isSwapped]) => {
    const [left, right] = [readObject(self), toVersion(other)];
    return toBoolean(isSwapped) ? compareVersions(right, left) : compareVersions(left, right);
  });
  define('noop () (+ (- (* (/ (+= (-= (*= (/= (abs', () =>
    die('operation not supported with version object'),
  );
  module.scalar('()', true);
  defineConstantScalar(']', () => new Dual(5.036, '5.036000'));
  defineConstantScalar(controlName('V'), () => versionObject(toVersion('v5.36.0')));
};
