// The XS half of NDBM_File, which `dbmopen` uses, on GDBM's compatible library.
import { findInherited } from '../../os/descriptors.ts';
import { keepNativeError } from '../../os/errno.ts';
import { cString, koffi, nativeFunction, readMemory, type Pointer } from '../../os/native.ts';
import { once } from '../../os/once.ts';
import { toBytes, toInteger } from '../../runtime/convert.ts';
import { type Value } from '../../runtime/value.ts';
import { loadLibrary } from '../libraries.ts';
import { type Installer } from '../registry.ts';
import { type Database, defineTiedDatabase } from './tied-database.ts';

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

const datumOf = (bytes: string): Datum => ({ bytes: cString(bytes), length: bytes.length });

const bytesIn = ({ bytes, length }: Datum): string | undefined =>
  bytes ? readMemory(bytes as bigint, length).toString('latin1') : undefined;

function open(path: Value, flags: Value, mode: Value): Database | undefined {
  findInherited();
  const address = dbm().open(cString(toBytes(path)), toInteger(flags), toInteger(mode));
  if (!address) return void keepNativeError();
  return {
    fetch: (key) => bytesIn(dbm().fetch(address, datumOf(key))),
    store: (key, value) =>
      dbm().store(address, datumOf(key), datumOf(value), DBM_REPLACE) && keepNativeError(),
    delete: (key) => dbm().delete(address, datumOf(key)),
    firstKey: () => bytesIn(dbm().firstKey(address)),
    nextKey: () => bytesIn(dbm().nextKey(address)),
    close: () => dbm().close(address),
  };
}

export const installNdbm: Installer = (module) => {
  loadLibrary(module, dbmLibrary);
  defineTiedDatabase(module, 'filename, flags, mode', open);
};
