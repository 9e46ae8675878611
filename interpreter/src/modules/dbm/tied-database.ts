// What NDBM_File and SDBM_File share: the methods of a tied hash, and the filters of `perldbmfilter`.
import { Errno } from '../../os/errno.ts';
import { callScalar } from '../../runtime/code.ts';
import { toText } from '../../runtime/convert.ts';
import { toCallable } from '../../runtime/dereference.ts';
import { die } from '../../runtime/errors.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { temporaryScalar } from '../../runtime/scalar.ts';
import { state } from '../../runtime/state.ts';
import { stashNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { toOctets } from '../byte-strings.ts';
import { NativeObjects } from '../native-objects.ts';
import type { NativePackage } from '../registry.ts';
import { withAliases } from '../util/callbacks.ts';

/** An open database of byte strings. A change gives 0, or -1 with the reason in `$!`. */
export interface Database {
  fetch(key: string): string | undefined;
  store(key: string, value: string): number;
  delete(key: string): number;
  firstKey(): string | undefined;
  nextKey(): string | undefined;
  close(): void;
}

const filterNames = ['fetch_key', 'fetch_value', 'store_key', 'store_value'];

type Part = 'key' | 'value';

class FilteredDatabase {
  readonly filters = new PerlHash();
  private isFiltering = false;

  constructor(readonly database: Database) {}

  private filtered(name: string, value: Value): Value {
    const filter = this.filters.get(name);
    if (filter === undefined) return value;
    if (this.isFiltering) die(`recursion detected in filter_${name}`);
    const variable = temporaryScalar(value);
    this.isFiltering = true;
    try {
      withAliases(['_'], (topic) => (topic.bind(variable), callScalar(toCallable(filter), [])));
    } finally {
      this.isFiltering = false;
    }
    return variable.get();
  }

  stored(part: Part, value: Value): string {
    return toOctets(this.filtered(`store_${part}`, value) ?? '');
  }

  fetched(part: Part, bytes: string | undefined): Value {
    return this.filtered(`fetch_${part}`, bytes);
  }
}

function store(kind: string, tied: FilteredDatabase, key: Value, value: Value): Value {
  const storedKey = tied.stored('key', key);
  const status = tied.database.store(storedKey, tied.stored('value', value));
  if (status === 0) return status;
  if (state.errno === Errno.EPERM) die(`No write permission to ${kind} file`);
  die(`${kind} store returned ${status}, errno ${state.errno}, key "${storedKey}"`);
}

/** `open` gets the arguments of `tie` after the class, which `usage` names. */
export function defineTiedDatabase(
  module: NativePackage,
  usage: string,
  open: (...values: Value[]) => Database | undefined,
): void {
  const objects = new NativeObjects<FilteredDatabase>(module.stash.name);
  const kind = module.stash.name.replace('_File', '').toLowerCase();
  const fetch = (tied: FilteredDatabase, key: Value) => tied.database.fetch(tied.stored('key', key));
  module.checked('TIEHASH', `dbtype, ${usage}`, (className, ...values) => {
    const database = open(...values);
    return database && objects.wrap(new FilteredDatabase(database), stashNamed(toText(className)));
  });
  objects.defineMethods(module, {
    FETCH: (tied, key) => tied.fetched('value', fetch(tied, key)),
    EXISTS: (tied, key) => Number(fetch(tied, key) !== undefined),
    STORE: (tied, key, value) => store(kind, tied, key, value),
    DELETE: (tied, key) => tied.database.delete(tied.stored('key', key)),
    FIRSTKEY: (tied) => tied.fetched('key', tied.database.firstKey()),
    NEXTKEY: (tied) => tied.fetched('key', tied.database.nextKey()),
    DESTROY: ({ database, filters }) => (filters.clear(), database.close(), undefined),
  });
  for (const name of filterNames) {
    module.sub(`filter_${name}`, ([object, filter]) => {
      const { filters } = objects.unwrap(object);
      const previous = filters.delete(name);
      filters.set(name, filter);
      return previous;
    });
  }
}
