// The XS half of Class::XSAccessor, which Moo uses where it is installed.
import { PerlArray, temporaryArray } from '../runtime/array.ts';
import { Code } from '../runtime/code.ts';
import { toBoolean, toInteger, toPerlString, toText } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { bless } from '../runtime/destructors.ts';
import { die, unsupported } from '../runtime/errors.ts';
import { PerlHash, temporaryHash } from '../runtime/hash.ts';
import { type Slot, valueOf, valuesOf } from '../runtime/scalar.ts';
import { globNamed } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { classOf } from './invocants.ts';
import { pairsOf } from './pairs.ts';
import { type Installer, NativePackage } from './registry.ts';

/** The one field of an object that a method is for. */
interface Field {
  get(self: Slot): Value;
  set(self: Slot, value: Value): void;
  exists(self: Slot): boolean;
}

function invocantOf<Holder>(slot: Slot, kind: new (...args: never[]) => Holder, name: string): Holder {
  const self = valueOf(slot);
  return self instanceof kind
    ? self
    : die(`Class::XSAccessor: invalid instance method invocant: no ${name} ref supplied`);
}

function fieldOf<Key>(
  holderOf: (self: Slot) => {
    get(key: Key): Value;
    set(key: Key, value: Value): void;
    exists(key: Key): boolean;
  },
  key: Key,
): Field {
  return {
    get: (self) => holderOf(self).get(key),
    set: (self, value) => holderOf(self).set(key, value),
    exists: (self) => holderOf(self).exists(key),
  };
}

const hashField = (key: Value): Field =>
  fieldOf((self) => invocantOf(self, PerlHash, 'hash'), toPerlString(key));
const arrayField = (index: Value): Field =>
  fieldOf((self) => invocantOf(self, PerlArray, 'array'), toInteger(index));

/** Given the field, and whether a setter returns the object. `usage` dies. */
type Maker = (
  field: Field,
  isChained: boolean,
  usage: (parameters: string) => never,
) => (args: Slot[]) => Value;

function assign(args: Slot[], field: Field, isChained: boolean): Value {
  const value = valueOf(args[1]);
  field.set(args[0], value);
  return isChained ? valueOf(args[0]) : value;
}

const reader =
  (read: (field: Field, self: Slot) => Value): Maker =>
  (field, _isChained, usage) =>
  (args) =>
    args.length === 1 ? read(field, args[0]) : usage('self');

const makers: Record<string, Maker> = {
  getter: reader((field, self) => field.get(self)),
  predicate: reader((field, self) => field.get(self) !== undefined),
  defined_predicate: reader((field, self) => field.get(self) !== undefined),
  exists_predicate: reader((field, self) => field.exists(self)),
  setter: (field, isChained, usage) => (args) =>
    args.length === 2 ? assign(args, field, isChained) : usage('self, newvalue'),
  accessor: (field, isChained) => (args) =>
    args.length > 1 ? assign(args, field, isChained) : field.get(args[0]),
};

function construct(args: Slot[]): Value {
  const [invocant, ...fields] = valuesOf(args);
  if (fields.length % 2 !== 0) die('Uneven number of arguments to constructor.');
  const object = temporaryHash();
  for (const [key, value] of pairsOf(fields)) object.set(toPerlString(key), value);
  return bless(object, classOf(invocant));
}

function define(fullName: Value, run: (args: Slot[]) => Value): Value[] {
  const glob = globNamed(toText(fullName));
  glob.setCode(temporary(new Code(glob.stash, glob.name, run)));
  return [];
}

function defineMakers(module: NativePackage, fieldAt: (place: Value) => Field): NativePackage {
  for (const [kind, make] of Object.entries(makers)) {
    module.sub(`newxs_${kind}`, ([name, place, isChained]) => {
      const fullName = toText(name);
      const usage = (parameters: string): never => die(`Usage: ${fullName}(${parameters})`);
      return define(name, make(fieldAt(place), toBoolean(isChained), usage));
    });
  }
  return module.sub('newxs_lvalue_accessor', () => unsupported("Class::XSAccessor's lvalue accessors"));
}

export const installAccessors: Installer = (module) => {
  defineMakers(module, hashField)
    .sub('newxs_constructor', ([name]) => define(name, construct))
    .sub('newxs_boolean', ([name, truth]) => define(name, toBoolean(truth) ? () => true : () => false));
  defineMakers(new NativePackage('Class::XSAccessor::Array'), arrayField).sub('newxs_constructor', ([name]) =>
    define(name, ([invocant]) => bless(temporaryArray(), classOf(valueOf(invocant)))),
  );
};
