// Scalar::Util.
import { FileHandle } from '../../io/file-handle.ts';
import { Code } from '../../runtime/code.ts';
import { looksLikeNumber, toNumeric, toPerlString } from '../../runtime/convert.ts';
import { asGlob } from '../../runtime/dereference.ts';
import { die } from '../../runtime/errors.ts';
import { Handle } from '../../runtime/handle.ts';
import { convertOverloaded, overloadsOf } from '../../runtime/overload.ts';
import { Referent } from '../../runtime/referent.ts';
import { ReadOnly, Scalar, scalarOf, type Slot, valueOf } from '../../runtime/scalar.ts';
import { narrowestString } from '../../runtime/strings.ts';
import { Dual, type Result, type Value, VersionString } from '../../runtime/value.ts';
import { isWeak, unweaken, weaken } from '../../runtime/weak.ts';
import { exportOnRequest } from '../exports.ts';
import type { Installer, NativePackage } from '../registry.ts';

export const utilVersion = '1.62';

function defineOnSlot(module: NativePackage, name: string, usage: string, run: (slot: Slot) => Result): void {
  module.raw(
    name,
    (args) => (args.length === 1 ? run(args[0]) : die(`Usage: ${module.stash.name}::${name}(${usage})`)),
    '$',
  );
}

/** The functions that `builtin` has too. */
export function defineReferenceFunctions(module: NativePackage, weakTestName: string, usage: string): void {
  const onReferent = (name: string, read: (referent: Referent) => Value): void =>
    defineOnSlot(module, name, usage, (slot) => {
      const value = valueOf(slot);
      return value instanceof Referent ? read(value) : undefined;
    });
  onReferent('blessed', ({ blessing }) => blessing && narrowestString(blessing.name));
  onReferent('reftype', (referent) => referent.typeName);
  onReferent('refaddr', (referent) => referent.address);
  defineOnSlot(module, 'weaken', usage, (slot) => (weaken(scalarOf(slot)), []));
  defineOnSlot(module, 'unweaken', usage, (slot) => (unweaken(scalarOf(slot)), []));
  defineOnSlot(module, weakTestName, usage, (slot) => slot instanceof Scalar && isWeak(slot));
}

export function setPrototype(code: Value, prototype: Value): Value {
  if (!(code instanceof Referent)) die('set_prototype: not a reference');
  if (!(code instanceof Code)) die('set_prototype: not a subroutine reference');
  code.prototype = prototype === undefined ? undefined : toPerlString(prototype);
  return code;
}

function isNumeric(value: Value): boolean {
  // What has a string as well as a number is judged by the string.
  if (value === false || value instanceof Dual) return looksLikeNumber(toPerlString(value));
  if (!(value instanceof Referent)) return looksLikeNumber(value);
  return overloadsOf(value)?.method('0+') !== undefined && looksLikeNumber(convertOverloaded(value, '0+'));
}

function openHandle(value: Value): Value {
  const handle = value instanceof Handle ? value : asGlob(value)?.slots.handle;
  return handle instanceof FileHandle && (handle.stream !== undefined || handle.tied !== undefined)
    ? value
    : undefined;
}

// The bit of an SV's flags that perl's `readonly` returns.
const readOnlyFlag = 0x8000000;

export const installScalarUtil: Installer = (module) => {
  defineReferenceFunctions(module, 'isweak', 'sv');
  defineOnSlot(module, 'readonly', 'sv', (slot) =>
    slot instanceof Scalar && slot.value instanceof ReadOnly ? readOnlyFlag : 0,
  );
  module
    .scalar('VERSION', utilVersion)
    .checked(
      'dualvar',
      'num, str',
      (number, string) => new Dual(toNumeric(number), toPerlString(string)),
      '$$',
    )
    .checked(
      'isdual',
      'sv',
      (value) => typeof value === 'boolean' || (value instanceof Dual && !(value instanceof VersionString)),
      '$',
    )
    .checked('isvstring', 'sv', (value) => value instanceof VersionString, '$')
    .checked('looks_like_number', 'sv', isNumeric, '$')
    .checked('openhandle', 'sv', openHandle, '$')
    .checked('set_prototype', 'subref, proto', setPrototype, '&$')
    // tsperl has no taint mode, and outside it nothing is tainted.
    .checked('tainted', 'sv', () => 0, '$');
  exportOnRequest(module);
};
