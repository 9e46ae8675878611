// The XS half of Hash::Util.
import { toPerlString, toText } from '../runtime/convert.ts';
import { toArray } from '../runtime/dereference.ts';
import { die, unsupported } from '../runtime/errors.ts';
import { PerlHash } from '../runtime/hash.ts';
import { hashText } from '../runtime/key-index.ts';
import { scalarOf, valueOf } from '../runtime/scalar.ts';
import type { Result, Value } from '../runtime/value.ts';
import { hiddenKeys, RestrictedHash } from './core/internals.ts';
import { type Installer, NativePackage } from './registry.ts';

function hashArgument(value: Value, sub: string): PerlHash {
  return value instanceof PerlHash ? value : die(`Hash::Util::${sub}: hash is not a HASH reference`);
}

/** How many places the keys' hash values pick, out of the hash's capacity. */
function usedBuckets(hash: PerlHash): number {
  return new Set(hash.keys().map((key) => hashText(toText(key)) & (hash.capacity - 1))).size;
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
