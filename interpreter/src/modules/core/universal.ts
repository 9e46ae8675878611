// The methods that every class has.
import { toBoolean, toText } from '../../runtime/convert.ts';
import { asGlob } from '../../runtime/dereference.ts';
import { die } from '../../runtime/errors.ts';
import { findMethod, findMethodGlob, inheritsFrom } from '../../runtime/inheritance.ts';
import { callMethod } from '../../runtime/methods.ts';
import { Referent } from '../../runtime/referent.ts';
import { currentSite } from '../../runtime/site.ts';
import type { Stash } from '../../runtime/stash.ts';
import { findGlob, findStash, splitName, stashNamed } from '../../runtime/symbols.ts';
import { type Result, type Value, VersionString } from '../../runtime/value.ts';
import { type Installer, NativePackage } from '../registry.ts';
import { compareVersions, isVersionObject, normalForm, toVersion, writtenForm } from './version.ts';

const isBlank = (value: Value): boolean =>
  value === undefined || (!(value instanceof Referent) && toText(value) === '');

function isa(invocant: Value, type: Value): Value {
  if (isBlank(invocant)) return undefined;
  const name = toText(type);
  const isReference = invocant instanceof Referent;
  if (isReference && invocant.typeName === name) return true;
  const stash = isReference ? invocant.blessing : findStash(toText(invocant));
  if (isReference && !stash) return false;
  return (stash !== undefined && inheritsFrom(stash, name)) || inheritsFrom(stashNamed('UNIVERSAL'), name);
}

function classOfInvocant(invocant: Value): Stash | undefined {
  if (invocant instanceof Referent) return invocant.blessing ?? asGlob(invocant)?.slots.handle?.blessing;
  const handle = (asGlob(invocant) ?? findGlob(toText(invocant), currentSite().stash))?.slots.handle;
  return handle?.blessing ?? findStash(toText(invocant)) ?? stashNamed('UNIVERSAL');
}

function can(invocant: Value, method: Value): Result {
  const own = isBlank(invocant) ? undefined : classOfInvocant(invocant);
  const written = toText(method);
  const [packageName, name] = /::|'/.test(written) ? splitName(written) : [undefined, written];
  if (own && packageName === 'SUPER') return findMethodGlob(currentSite().stash, name, 1)?.slots.code;
  const stash = own && packageName !== undefined ? findStash(packageName) : own;
  return stash && findMethod(stash, name, true);
}

function does(invocant: Value, role: Value): Value {
  if (isBlank(invocant)) die("Can't invoke DOES() on non-instance");
  if (invocant instanceof Referent && !invocant.blessing)
    die(`Can't call method "DOES" on unblessed reference`);
  const className = invocant instanceof Referent ? invocant.blessing!.name : toText(invocant);
  return className === toText(role) || toBoolean(callMethod(invocant, 'isa', [role]));
}

function checkVersion(className: string, actual: Value, required: Value): void {
  const [have, want] = [toVersion(actual), toVersion(required)];
  if (compareVersions(want, have) <= 0) return;
  const show = want.isDotted ? normalForm : writtenForm;
  die(`${className} version ${show(want)} required--this is only version ${show(have)}`);
}

function version(values: Value[]): Value {
  const [invocant, required] = values;
  if (values.length === 0) die('Usage: UNIVERSAL::VERSION(sv, ...)');
  if (invocant instanceof Referent && !invocant.blessing)
    die('Cannot find version of an unblessed reference');
  const stash = invocant instanceof Referent ? invocant.blessing : findStash(toText(invocant));
  const actual = stash?.globs.get('VERSION')?.scalar.get();
  if (values.length > 1) {
    if (!stash) die(`${toText(invocant)} defines neither package nor VERSION--version check failed`);
    if (actual === undefined)
      die(`${stash.name} does not define $${stash.name}::VERSION--version check failed`);
    checkVersion(stash.name, actual, required);
  }
  return isVersionObject(actual) || actual instanceof VersionString ? writtenForm(toVersion(actual)) : actual;
}

export const installUniversal: Installer = (module) => {
  // version.pm exports it under this name.
  new NativePackage('version').sub('_VERSION', version);
  module
    .checked('isa', 'reference, kind', isa)
    .checked('can', 'object-ref, method', can)
    .checked('DOES', 'reference, kind', does)
    .sub('VERSION', version);
};
