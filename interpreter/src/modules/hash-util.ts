// The XS halves of Hash::Util and Hash::Util::FieldHash.
import { toBoolean, toInteger, toPerlString, toText } from '../runtime/convert.ts';
import { releaseTemporaries } from '../runtime/counted.ts';
import { toArray, toHash } from '../runtime/dereference.ts';
import { die, unsupported } from '../runtime/errors.ts';
import { PerlHash, type Key } from '../runtime/hash.ts';
import { hashText } from '../runtime/key-index.ts';
import { ObservedHash } from '../runtime/observed.ts';
import { Referent, type WeakHolder } from '../runtime/referent.ts';
import { referenceTo, Scalar, scalarOf, ScalarReference, valueOf } from '../runtime/scalar.ts';
import { state } from '../runtime/state.ts';
import { narrowestString, type PerlString } from '../runtime/strings.ts';
import { type Result, type Value } from '../runtime/value.ts';
import { RestrictedHash } from './core/internals.ts';
import { NativePackage, type Installer } from './registry.ts';

function hashArgument(value: Value, sub: string): PerlHash {
  return value instanceof PerlHash ? value : die(`Hash::Util::${sub}: hash is not a HASH reference`);
}

/** The keys that a restricted hash allows but does not have. */
export function hiddenKeys(hash: PerlHash): PerlString[] {
  const allowed = hash.magic instanceof RestrictedHash ? [...hash.magic.allowed] : [];
  return allowed.map(narrowestString).filter((key) => !hash.exists(key));
}

export const installHashUtil: Installer = (module) => {
  const onHash = (name: string, run: (hash: PerlHash, ...rest: Value[]) => Result, prototype?: string) =>
    module.sub(name, ([hash, ...rest]) => run(hashArgument(hash, name), ...rest), prototype);
  onHash('hidden_ref_keys', hiddenKeys);
  onHash('legal_ref_keys', (hash) => [...hash.keys(), ...hiddenKeys(hash)]);
  onHash(
    '_clear_placeholders',
    ({ magic }) => void (magic instanceof RestrictedHash && magic.forgetDeletedKeys()),
    '\\%',
  );
  onHash(
    'all_keys',
    (hash, visible, hidden) => {
      toArray(visible).assign(hash.keys());
      toArray(hidden).assign(hiddenKeys(hash));
      return hash;
    },
    '\\%\\@\\@',
  );
  module.raw(
    'hv_store',
    ([hash, key, element]) => {
      hashArgument(valueOf(hash), 'hv_store').bind(toPerlString(valueOf(key)), scalarOf(element));
      return true;
    },
    '\\%$$',
  );
  const describing = (name: string, describe: (hash: PerlHash) => Value): NativePackage =>
    module.checked(name, 'rhv', (hash) => describe(hashArgument(hash, name)), '\\%');
  describing('num_buckets', (hash) => hash.capacity);
  describing('used_buckets', usedBuckets);
  describing('bucket_ratio', (hash) => hash.size && `${usedBuckets(hash)}/${hash.capacity}`);
  module.checked('hash_value', 'string, ...', (key) => hashText(toText(key)) >>> 0, '$;$');
  for (const name of ['hash_seed', 'bucket_array', 'bucket_info', 'hash_traversal_mask'])
    module.sub(name, () => unsupported(`Hash::Util::${name}, which describes perl's own hash tables`));
};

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

/** How many places the keys' hash values pick, out of the hash's capacity. */
function usedBuckets(hash: PerlHash): number {
  return new Set(hash.keys().map((key) => hashText(toText(key)) & (hash.capacity - 1))).size;
}
