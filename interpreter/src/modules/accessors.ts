// The XS half of Class::XSAccessor, which Moo uses where it is installed.
import { Code } from '../runtime/code.ts';
import { toBoolean, toPerlString, toText } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { bless } from '../runtime/destructors.ts';
import { die, unsupported } from '../runtime/errors.ts';
import { PerlHash, temporaryHash } from '../runtime/hash.ts';
import { type Slot, valueOf, valuesOf } from '../runtime/scalar.ts';
import type { PerlString } from '../runtime/strings.ts';
import { globNamed } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { classOf } from './invocants.ts';
import { pairsOf } from './pairs.ts';
import type { Installer } from './registry.ts';

function hashOf(slot: Slot): PerlHash {
  const self = valueOf(slot);
  return self instanceof PerlHash
    ? self
    : die('Class::XSAccessor: invalid instance method invocant: no hash ref supplied');
}

/** Given the key, and whether a setter returns the object. `usage` dies. */
type Maker = (
  key: PerlString,
  isChained: boolean,
  usage: (parameters: string) => never,
) => (args: Slot[]) => Value;

function assign(args: Slot[], key: PerlString, isChained: boolean): Value {
  const value = valueOf(args[1]);
  hashOf(args[0]).set(key, value);
  return isChained ? valueOf(args[0]) : value;
}

const reader =
  (read: (hash: PerlHash, key: PerlString) => Value): Maker =>
  (key, _isChained, usage) =>
  (args) =>
    args.length === 1 ? read(hashOf(args[0]), key) : usage('self');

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

export const installAccessors: Installer = (module) => {
  const makers: Record<string, Maker> = {
    getter: reader((hash, key) => hash.get(key)),
    predicate: reader((hash, key) => hash.get(key) !== undefined),
    defined_predicate: reader((hash, key) => hash.get(key) !== undefined),
    exists_predicate: reader((hash, key) => hash.exists(key)),
    setter: (key, isChained, usage) => (args) =>
      args.length === 2 ? assign(args, key, isChained) : usage('self, newvalue'),
    accessor: (key, isChained) => (args) =>
      args.length > 1 ? assign(args, key, isChained) : hashOf(args[0]).get(key),
  };
  for (const [kind, make] of Object.entries(makers)) {
    module.sub(`newxs_${kind}`, ([name, key, isChained]) => {
      const fullName = toText(name);
      return define(
        name,
        make(toPerlString(key), toBoolean(isChained), (parameters) =>
          die(`Usage: ${fullName}(${parameters})`),
        ),
      );
    });
  }
  module
    .sub('newxs_constructor', ([name]) => define(name, construct))
    .sub('newxs_boolean', ([name, truth]) => define(name, toBoolean(truth) ? () => true : () => false))
    .sub('newxs_lvalue_accessor', () => unsupported("Class::XSAccessor's lvalue accessors"));
};
