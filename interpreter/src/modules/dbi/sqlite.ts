// The XS half of DBD::SQLite, on libsqlite3.
import { sqliteLibrary } from '../../os/libsqlite.ts';
import { cString, readCString } from '../../os/native.ts';
import { callScalar } from '../../runtime/code.ts';
import { toBoolean, toBytes, toInteger } from '../../runtime/convert.ts';
import { toCallable } from '../../runtime/dereference.ts';
import { PerlHash, temporaryHash } from '../../runtime/hash.ts';
import { fromBigInt } from '../../runtime/numbers.ts';
import { type Value } from '../../runtime/value.ts';
import { loadLibrary } from '../libraries.ts';
import { NativePackage, type Installer } from '../registry.ts';
import { Driver, rowCountResult } from './driver.ts';
import { DbiHandle } from './handle.ts';
import { SqliteConnection } from './sqlite-connection.ts';
import { createCollation, createFunction, onCollationNeeded, sqlite } from './sqlite-values.ts';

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

type Extension = (connection: SqliteConnection, ...values: Value[]) => Value;

const lastRowId: Extension = ({ database }) => fromBigInt(BigInt(sqlite().lastRowId(database)));

function fileName({ database }: SqliteConnection): Value {
  const name = sqlite().fileName(database, 'main');
  return name ? readCString(name) : undefined;
}

/** Each is a method with `sqlite_` in front, and without it for `func`. */
const extensions: Record<string, Extension> = {
  last_insert_rowid: lastRowId,
  get_autocommit: (connection) => Number(!connection.isInTransaction),

  busy_timeout(connection, milliseconds) {
    if (milliseconds !== undefined)
      sqlite().setBusyTimeout(connection.database, (connection.busyTimeout = toInteger(milliseconds)));
    return connection.busyTimeout;
  },
  create_function: (connection, ...details) =>
    connection.check(createFunction(connection.database, connection, details, false)),
  create_aggregate: (connection, ...details) =>
    connection.check(createFunction(connection.database, connection, details, true)),
  create_collation: (connection, name, code) =>
    connection.check(createCollation(connection.database, connection, name, code)),
  collation_needed({ database, handle }, code) {
    handle.inner.set('private_sqlite_collation_needed', code);
    return void onCollationNeeded(database, (name) => callScalar(toCallable(code), [handle.inner, name]));
  },
  // Every connection asks for this. Tokenizers written in Perl are not provided, and SQLite says so if one is named.
  register_fts3_perl_tokenizer: () => false,
};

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
