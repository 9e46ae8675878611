// The methods that DBD::SQLite adds to DBI's.
import { cString, readCString } from '../../os/native.ts';
import { callScalar } from '../../runtime/code.ts';
import { toBytes, toInteger } from '../../runtime/convert.ts';
import { toCallable } from '../../runtime/dereference.ts';
import { temporaryHash } from '../../runtime/hash.ts';
import { fromBigInt } from '../../runtime/numbers.ts';
import { type Value } from '../../runtime/value.ts';
import { type SqliteConnection } from './sqlite-connection.ts';
import {
  createCollation,
  createFunction,
  describeColumn,
  onCollationNeeded,
  sqlite,
  SqliteCode,
} from './sqlite-values.ts';

export type Extension = (connection: SqliteConnection, ...values: Value[]) => Value;

export const lastRowId: Extension = ({ database }) => fromBigInt(BigInt(sqlite().lastRowId(database)));

export function fileName({ database }: SqliteConnection): Value {
  const name = sqlite().fileName(database, 'main');
  return name ? readCString(name) : undefined;
}

/** Gives SQLite's result code. */
function copyDatabase(from: bigint, to: bigint): number {
  const backup = sqlite().startBackup(to, 'main', from, 'main');
  if (backup === null) return sqlite().errorCode(to);
  sqlite().stepBackup(backup, -1);
  return sqlite().finishBackup(backup);
}

const backup =
  (direction: 'to' | 'from'): Extension =>
  ({ database, handle }, path) => {
    const opened = new BigUint64Array(1);
    const failure = sqlite().openOrCreate(cString(toBytes(path)), opened);
    const [source, target] = direction === 'to' ? [database, opened[0]] : [opened[0], database];
    const code = failure || copyDatabase(source, target);
    sqlite().close(opened[0]);
    if (code === SqliteCode.ok) return true;
    const message = `sqlite_backup_${direction}_file failed with error ${sqlite().errorText(code)}`;
    return handle.setError(code, message) ?? false;
  };

/** Each is a method with `sqlite_` in front, and without it for `func`. */
export const extensions: Record<string, Extension> = {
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
  backup_to_file: backup('to'),
  backup_from_file: backup('from'),
  limit: ({ database }, id, value = -1) => sqlite().limit(database, toInteger(id), toInteger(value)),
  txn_state: ({ database }, schema = 'main') => sqlite().transactionState(database, cString(toBytes(schema))),
  table_column_metadata: ({ database }, schema, table, column) =>
    temporaryHash(
      describeColumn(
        database,
        schema === undefined ? null : toBytes(schema),
        toBytes(table),
        toBytes(column),
      ),
    ),
};
