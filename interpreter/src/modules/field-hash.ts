// The XS half of Hash::Util::FieldHash.
import { toBoolean, toInteger, toPerlString, toText } from '../runtime/convert.ts';
import { releaseTemporaries } from '../runtime/counted.ts';
import { toHash } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import { type Key, PerlHash } from '../runtime/hash.ts';
import { ObservedHash } from '../runtime/observed.ts';
import { Referent, type WeakHolder } from '../runtime/referent.ts';
import { referenceTo, Scalar, ScalarReference } from '../runtime/scalar.ts';
import { state } from '../runtime/state.ts';
import type { Value } from '../runtime/value.ts';
import type { Installer } from './registry.ts';

/** Removes an object's entries from the hashes that it was registered with, when it is freed. */
class Registration implements WeakHolder {
  readonly object: Referent;
  readonly hashes = new Set<PerlHash>();

  constructor(object: Referent) {
    this.object = object;
    object.weakHolders.add(this);
    registrations.set(object.address, this);
  }

  forget(): void {
    const { address } = this.object;
    const floor = state.temporaries;
    registrations.delete(address);
    for (const hash of this.hashes) hash.delete(`${address}`);
    releaseTemporaries(floor);
  }
}

const registrations = new Map<number, Registration>();
const registrationOf = (object: Referent): Registration =>
  registrations.get(object.address) ?? new Registration(object);
const idOf = (value: Value): Value => (value instanceof Referent ? value.address : value);

/** A hash whose keys are the ids of references. A field hash also forgets the objects that are freed. */
class IdHash extends ObservedHash {
  readonly takesAnyKey = true;
  readonly inner = this.backing;
  readonly mode: number;
  private readonly hash: PerlHash;

  constructor(hash: PerlHash, mode: number) {
    super();
    this.hash = hash;
    this.mode = mode;
    this.backing.adoptEntries(hash);
  }

  private registered(key: Key): Key {
    if (this.mode > 1)
      (key instanceof Referent ? registrationOf(key) : registrations.get(Number(toText(key))))?.hashes.add(
        this.hash,
      );
    return toPerlString(idOf(key));
  }

  override get(key: Key): Value {
    return super.get(toPerlString(idOf(key)));
  }

  override exists(key: Key): boolean {
    return super.exists(toPerlString(idOf(key)));
  }

  override delete(key: Key): Value {
    return super.delete(toPerlString(idOf(key)));
  }

  override set(key: Key, value: Value): void {
    super.set(this.registered(key), value);
  }

  element(key: Key): Scalar {
    return this.backing.element(this.registered(key));
  }
}

function fieldHashMode(value: Value, mode: Value): Value {
  const hash = toHash(value);
  if (toBoolean(mode) && hash.magic === undefined) hash.magic = new IdHash(hash, toInteger(mode));
  return hash.magic instanceof IdHash ? hash.magic.mode : 0;
}

function register(object: Value, ...hashes: Value[]): Value {
  if (!(object instanceof Referent)) die('Attempt to register a non-ref');
  const registration = registrationOf(object);
  for (const hash of hashes) if (hash instanceof PerlHash) registration.hashes.add(hash);
  return object;
}

function objectWithId(id: Value): Value {
  const object = id === undefined ? undefined : registrations.get(Number(toText(id)))?.object;
  return object instanceof ScalarReference ? referenceTo(object.target) : object;
}

export const installFieldHash: Installer = (module) =>
  module
    .checked('_fieldhash', 'href, mode', fieldHashMode, '$$')
    .checked('id', 'ref', idOf, '$')
    .checked('id_2obj', 'id', objectWithId, '$')
    .checked('register', 'obj, ...', register, '$@');
