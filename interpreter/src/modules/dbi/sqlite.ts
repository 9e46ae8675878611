// The XS half of DBD::SQLite, on libsqlite3.
import { sqliteLibrary } from '../../os/libsqlite.ts';
import { cString } from '../../os/native.ts';
import { toBoolean, toBytes, toInteger } from '../../runtime/convert.ts';
import { PerlHash, temporaryHash } from '../../runtime/hash.ts';
import { type Value } from '../../runtime/value.ts';
import { loadLibrary } from '../libraries.ts';
import { NativePackage, type Installer } from '../registry.ts';
import { Driver, rowCountResult } from './driver.ts';
import { DbiHandle } from './handle.ts';
import { SqliteConnection } from './sqlite-connection.ts';
import { type Extension, extensions, fileName, lastRowId } from './sqlite-extensions.ts';
import { sqlite } from './sqlite-values.ts';

// prettier-ignore
const openFlags = {
  READONLY: 0x1, READWRITE: 0x2, CREATE: 0x4, URI: 0x40, MEMORY: 0x80, NOMUTEX: 0x8000, FULLMUTEX: 0x10000,
  SHAREDCACHE: 0x20000, PRIVATECACHE: 0x40000, NOFOLLOW: 0x1000000,
} as const;

function connect(
  handle: DbiHandle,
  path: Value,
  _user: Value,
  _password: Value,
  given: Value,
): SqliteConnection | undefined {
  const attributes = given instanceof PerlHash ? given : temporaryHash();
  const usual = toBoolean(attributes.get('ReadOnly'))
    ? openFlags.READONLY
    : openFlags.READWRITE | openFlags.CREATE;
  const database = new BigUint64Array(1);
  const code = sqlite().open(
    cString(toBytes(path)),
    database,
    toInteger(attributes.get('sqlite_open_flags') ?? usual),
    null,
  );
  const connection = new SqliteConnection(handle, database[0]);
  if (!connection.check(code)) return void connection.disconnect();
  sqlite().setBusyTimeout(connection.database, connection.busyTimeout);
  return connection;
}

export const installSqlite: Installer = (module) => {
  loadLibrary(module, sqliteLibrary);
  module
    .scalar('sqlite_version', sqlite().version())
    .scalar('sqlite_version_number', sqlite().versionNumber());
  const constants = new NativePackage('DBD::SQLite::Constants').constant('SQLITE_DETERMINISTIC', 0x800);
  for (const [name, bit] of Object.entries(openFlags)) {
    module.constant(`OPEN_${name}`, bit);
    constants.constant(`SQLITE_OPEN_${name}`, bit);
  }
  const modes = { PV: 0, BYTES: 1, UNICODE_NAIVE: 4, UNICODE_FALLBACK: 5, UNICODE_STRICT: 6 };
  for (const [name, mode] of Object.entries(modes))
    constants.constant(`DBD_SQLITE_STRING_MODE_${name}`, mode);
  const driver = new Driver('DBD::SQLite', connect);
  driver.onConnection('_do', (connection, _handle, sql) => rowCountResult(connection.runScript(sql)));
  const define = (name: string, run: Extension) =>
    driver.onConnection(name, (connection, _handle, ...values) =>
      connection.isOpenFor(name) ? run(connection, ...values) : undefined,
    );
  define('last_insert_id', lastRowId);
  for (const prefix of ['', 'sqlite_']) driver.onOpenConnection(`${prefix}db_filename`, fileName);
  for (const [name, run] of Object.entries(extensions))
    for (const prefix of ['', 'sqlite_']) define(prefix + name, run);
};
