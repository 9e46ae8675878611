// The XS half of DBD::Pg, on libpq.
import { Entry } from '../../os/databases.ts';
import { postgresLibrary } from '../../os/libpq.ts';
import { cString, readMemory } from '../../os/native.ts';
import { PerlArray, temporaryArray } from '../../runtime/array.ts';
import { toBytes, toInteger, toText } from '../../runtime/convert.ts';
import { toScalar } from '../../runtime/dereference.ts';
import { temporaryHash } from '../../runtime/hash.ts';
import { scalarOf, ScalarReference, valueOf } from '../../runtime/scalar.ts';
import { CharacterString, hasWideCharacters, makeString } from '../../runtime/strings.ts';
import { type Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { defineConstants } from '../constants.ts';
import { loadLibrary } from '../libraries.ts';
import { type Installer } from '../registry.ts';
import { SqlType } from './constants.ts';
import { Driver, executeWith, rowCountResult } from './driver.ts';
import { DbiHandle, dbiHandle } from './handle.ts';
import { noticeReceiver, postgres, PostgresConnection } from './postgres-connection.ts';
import { arrayLiteral, postgresTypes, requestedType, sqlLiteral, sqlTypeOf } from './postgres-types.ts';

function connect(
  handle: DbiHandle,
  source: Value,
  user: Value,
  password: Value,
): PostgresConnection | undefined {
  const setting = (name: string, value: Value): string =>
    toBytes(value ?? '') === '' ? '' : ` ${name}='${toBytes(value).replace(/['\\]/g, '\\$&')}'`;
  const settings = toBytes(source).replace(/'[^']*'|;/g, (part) => (part === ';' ? ' ' : part));
  const connection = new PostgresConnection(
    handle,
    postgres().connect(cString(settings + setting('user', user) + setting('password', password))),
  );
  const status = postgres().status(connection.link);
  if (status === 0) {
    postgres().onNotice(connection.link, noticeReceiver(), null);
    return connection;
  }
  connection.sqlState = '08006';
  connection.fail(handle, status);
  connection.disconnect();
}

function run(
  connection: PostgresConnection,
  handle: DbiHandle,
  sql: Value,
  attributes: Value,
  ...values: Value[]
): Value {
  if (toText(sql ?? '') === '') return undefined;
  const query = connection.prepare(
    handle,
    sql,
    values.length > 0 ? attributes : temporaryHash({ pg_direct: 1 }),
  );
  try {
    return rowCountResult(executeWith(query, handle, values, query.parameterCount));
  } finally {
    query.destroy();
  }
}

function nextNotification({ link }: PostgresConnection): Value {
  postgres().consumeInput(link);
  const address = postgres().nextNotification(link);
  if (address === null) return undefined;
  const entry = new Entry(address);
  const notification = temporaryArray([entry.string(0), entry.number(8), entry.string(16)]);
  postgres().free(address);
  return notification;
}

function defineCopyMethods(driver: Driver<PostgresConnection>): void {
  driver.onOpenConnection('pg_putcopydata', (connection, _handle, data) => {
    const bytes = connection.encode(toText(data));
    return Number(postgres().putCopyData(connection.link, cString(bytes), bytes.length) > 0);
  });
  driver.onOpenConnection('pg_putcopyend', (connection) =>
    Number(postgres().putCopyEnd(connection.link, null) > 0 && connection.endCopy()),
  );
  driver.database.raw('pg_getcopydata', ([invocant, variable]) => {
    const connection = driver.connectionOf(dbiHandle(valueOf(invocant)));
    if (!connection?.isOpen) return undefined;
    const address = new BigUint64Array(1);
    const length = postgres().getCopyData(connection.link, address, 0);
    const target =
      valueOf(variable) instanceof ScalarReference ? toScalar(valueOf(variable)) : scalarOf(variable);
    target.set(length > 0 ? connection.decode(readMemory(address[0], length).toString('latin1')) : '');
    if (length > 0) postgres().free(address[0]);
    else connection.endCopy();
    return length;
  });
}

export const installPostgres: Installer = (module) => {
  loadLibrary(module, postgresLibrary);
  defineConstants(module, { PG_ASYNC: 1, PG_OLDQUERY_CANCEL: 2, PG_OLDQUERY_WAIT: 4 });
  for (const [name, oids] of Object.entries<readonly number[]>(postgresTypes))
    oids.forEach((oid, index) => module.constant(`PG_${name}${index > 0 ? 'ARRAY' : ''}`, oid));
  const driver = new Driver('DBD::Pg', connect);
  driver.onConnection('do', run);
  for (const methods of [driver.database, driver.statement]) {
    methods.sub('state', ([invocant]) => {
      const handle = dbiHandle(invocant);
      return driver.connectionOf(handle.type === 'st' ? handle.parent! : handle)?.sqlState;
    });
  }
  driver.onConnection('_ping', (connection) => connection.ping());
  driver.onConnection('quote', (_connection, _handle, value, type) =>
    makeString(
      sqlLiteral(value, requestedType(type)),
      value instanceof CharacterString ||
        (value instanceof PerlArray && hasWideCharacters(arrayLiteral(value))),
    ),
  );
  driver.onOpenConnection('pg_notifies', nextNotification);
  driver.database.sub('_pg_type_info', ([type]) => sqlTypeOf(toInteger(type ?? 0)) || SqlType.VARCHAR);
  for (const [name, verb] of Object.entries({
    pg_savepoint: 'savepoint',
    pg_rollback_to: 'rollback to',
    pg_release: 'release',
  })) {
    driver.onOpenConnection(name, (connection, { flags }, savepoint) => {
      if (flags.has('AutoCommit') && flags.has('Warn'))
        warn(`${verb.replace(' ', '_')} ineffective with AutoCommit enabled`);
      return (
        !flags.has('AutoCommit') && connection.begin() && connection.command(`${verb} ${toBytes(savepoint)}`)
      );
    });
  }
  defineCopyMethods(driver);
};
