// The XS half of NDBM_File, which `dbmopen` uses, on GDBM's compatible library.
import { findInherited } from '../os/descriptors.ts';
import { Errno, keepNativeError } from '../os/errno.ts';
import { cString, koffi, nativeFunction, readMemory, type Pointer } from '../os/native.ts';
import { callScalar } from '../runtime/code.ts';
import { toBytes, toInteger, toText } from '../runtime/convert.ts';
import { toCallable } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import { PerlHash } from '../runtime/hash.ts';
import { temporaryScalar } from '../runtime/scalar.ts';
import { state } from '../runtime/state.ts';
import { stashNamed } from '../runtime/symbols.ts';
import { type Value } from '../runtime/value.ts';
import { once } from '../unicode/tables.ts';
import { toOctets } from './byte-strings.ts';
import { loadLibrary } from './libraries.ts';
import { NativeObjects } from './native-objects.ts';
import { type Installer } from './registry.ts';
import { withAliases } from './util/callbacks.ts';

const dbmLibrary = 'libgdbm_compat.so.4';
const DBM_REPLACE = 1;

interface Datum {
  readonly bytes: Pointer;
  readonly length: number;
}

const dbm = once(() => {
  koffi().struct('DbmDatum', { bytes: 'void *', length: 'int' });
  const bind = <Parameters extends unknown[], Result = number>(prototype: string) =>
    nativeFunction<Parameters, Result>(prototype, dbmLibrary);
  return {
    open: bind<[Buffer, number, number], bigint | null>('void *dbm_open(void *, int, int)'),
    close: bind<[bigint], void>('void dbm_close(void *)'),
    fetch: bind<[bigint, Datum], Datum>('DbmDatum dbm_fetch(void *, DbmDatum)'),
    store: bind<[bigint, Datum, Datum, number]>('int dbm_store(void *, DbmDatum, DbmDatum, int)'),
    delete: bind<[bigint, Datum]>('int dbm_delete(void *, DbmDatum)'),
    firstKey: bind<[bigint], Datum>('DbmDatum dbm_firstkey(void *)'),
    nextKey: bind<[bigint], Datum>('DbmDatum dbm_nextkey(void *)'),
  };
});

type Part = 'key' | 'value';

class Database {
  readonly address: bigint;
  /** The subs of `filter_fetch_key` and the others. */
  readonly filters = new PerlHash();

  constructor(address: bigint) {
    this.address = address;
  }

  private filtered(name: string, value: Value): Value {
    const filter = this.filters.get(name);
    if (filter === undefined) return value;
    const variable = temporaryScalar(value);
    withAliases(['_'], (topic) => (topic.bind(variable), callScalar(toCallable(filter), [])));
    return variable.get();
  }

  datum(part: Part, value: Value): Datum {
    const bytes = toOctets(this.filtered(`store_${part}`, value) ?? '');
    return { bytes: cString(bytes), length: bytes.length };
  }

  valueIn(part: Part, { bytes, length }: Datum): Value {
    return bytes
      ? this.filtered(`fetch_${part}`, readMemory(bytes as bigint, length).toString('latin1'))
      : undefined;
  }
}

function store(database: Database, key: Value, value: Value): Value {
  const status = dbm().store(
    database.address,
    database.datum('key', key),
    database.datum('value', value),
    DBM_REPLACE,
  );
  if (status === 0) return status;
  keepNativeError();
  die(
    state.errno === Errno.EPERM
      ? 'No write permission to ndbm file'
      : `ndbm store returned ${status}, errno ${state.errno}, key "${toText(key)}"`,
  );
}

export const installNdbm: Installer = (module) => {
  loadLibrary(module, dbmLibrary);
  const databases = new NativeObjects<Database>('NDBM_File');
  module.checked('TIEHASH', 'dbtype, filename, flags, mode', (className, path, flags, mode) => {
    findInherited();
    const address = dbm().open(cString(toBytes(path)), toInteger(flags), toInteger(mode));
    return address
      ? databases.wrap(new Database(address), stashNamed(toText(className)))
      : void keepNativeError();
  });
  databases.defineMethods(module, {
    FETCH: (database, key) =>
      database.valueIn('value', dbm().fetch(database.address, database.datum('key', key))),
    EXISTS: (database, key) => dbm().fetch(database.address, database.datum('key', key)).bytes !== null,
    STORE: store,
    DELETE: (database, key) => dbm().delete(database.address, database.datum('key', key)),
    FIRSTKEY: (database) => database.valueIn('key', dbm().firstKey(database.address)),
    NEXTKEY: (database) => database.valueIn('key', dbm().nextKey(database.address)),
    DESTROY: ({ address, filters }) => (filters.clear(), dbm().close(address), undefined),
  });
  for (const name of ['fetch_key', 'fetch_value', 'store_key', 'store_value']) {
    module.sub(`filter_${name}`, ([object, filter]) => {
      const { filters } = databases.unwrap(object);
      const previous = filters.delete(name);
      filters.set(name, filter);
      return previous;
    });
  }
};
