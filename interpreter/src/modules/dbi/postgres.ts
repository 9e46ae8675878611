// The XS half of DBD::Pg, on libpq.
import { decodeLeniently } from '../../io/encodings.ts';
import { Entry } from '../../os/databases.ts';
import { bindPostgres, postgresLibrary } from '../../os/libpq.ts';
import { callbackPointer, cString, cStringArray, readCString, readMemory } from '../../os/native.ts';
import { PerlArray, temporaryArray } from '../../runtime/array.ts';
import { toBoolean, toBytes, toInteger, toPerlString, toText } from '../../runtime/convert.ts';
import { toScalar } from '../../runtime/dereference.ts';
import { die, unsupported } from '../../runtime/errors.ts';
import { PerlHash, temporaryHash } from '../../runtime/hash.ts';
import { overloadsOf } from '../../runtime/overload.ts';
import { Referent } from '../../runtime/referent.ts';
import { scalarOf, ScalarReference, valueOf } from '../../runtime/scalar.ts';
import {
  CharacterString,
  hasWideCharacters,
  isAscii,
  makeString,
  narrowestString,
  type PerlString,
} from '../../runtime/strings.ts';
import { encodeUtf8 } from '../../runtime/utf8.ts';
import { type Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { once } from '../../unicode/tables.ts';
import { toBuffer, toOctets } from '../byte-strings.ts';
import { defineConstants } from '../constants.ts';
import { loadLibrary } from '../libraries.ts';
import { type Installer } from '../registry.ts';
import { SqlType } from './constants.ts';
import { chopBlanks, Driver, executeWith, rowCountResult, type Connection, type Query } from './driver.ts';
import { neat } from './formatting.ts';
import { DbiHandle, dbiHandle } from './handle.ts';
import { splitSql, type SplitSql } from './placeholders.ts';
import {
  arrayLiteral,
  decodeArray,
  decodeValue,
  elementType,
  isBinary,
  postgresTypes,
  requestedType,
  sqlLiteral,
  sqlTypeOf,
  typeName,
} from './postgres-types.ts';

const postgres = once(bindPostgres);

const Status = { empty: 0, command: 1, rows: 2, copyOut: 3, copyIn: 4, nonfatal: 6, fatal: 7 } as const;
const TransactionStatus = { idle: 0, unknown: 4 } as const;
const sqlStateField = 'C'.charCodeAt(0);

/** What the server has said in passing. It is warned of once libpq has returned. */
const notices: string[] = [];
const noticeReceiver = once(() =>
  callbackPointer(
    'void PostgresNotice(void *, void *)',
    (_data: null, text: bigint) => void notices.push(readCString(text)),
  ),
);

class PostgresConnection implements Connection {
  readonly handle: DbiHandle;
  readonly link: bigint;
  sqlState = '';
  readonly options = new Map([
    ['pg_bool_tf', 0],
    ['pg_enable_utf8', -1],
    ['pg_errorlevel', 1],
    ['pg_expand_array', 1],
    ['pg_placeholder_dollaronly', 0],
    ['pg_placeholder_nocolons', 0],
    ['pg_prepare_now', 0],
    ['pg_server_prepare', 1],
    ['pg_switch_prepared', 2],
  ]);

  constructor(handle: DbiHandle, link: bigint) {
    this.handle = handle;
    this.link = link;
  }

  get isOpen(): boolean {
    return this.handle.flags.has('Active');
  }

  get isUtf8(): boolean {
    const choice = this.options.get('pg_enable_utf8');
    return choice === -1
      ? this.isOpen && postgres().setting(this.link, 'client_encoding') === 'UTF8'
      : choice === 1;
  }

  encode(text: string): string {
    return this.isUtf8 ? encodeUtf8(text) : toOctets(narrowestString(text));
  }

  decode(bytes: string): PerlString {
    return this.isUtf8 && !isAscii(bytes) ? new CharacterString(decodeLeniently(bytes)) : bytes;
  }

  fail(handle: DbiHandle, code: number, message = readCString(postgres().message(this.link))): undefined {
    return handle.setError(code, this.decode(message.replace(/\n$/, '')), this.sqlState);
  }

  /** Gives the result unless it is an error, which is then that of `handle`. */
  accept(result: bigint | null, handle: DbiHandle): bigint | undefined {
    const status = postgres().resultStatus(result);
    const isGood = result !== null && status <= Status.copyIn;
    this.sqlState =
      postgres().errorField(result, sqlStateField) ??
      (isGood ? '' : postgres().status(this.link) === 0 ? '22000' : '08000');
    if (!isGood) {
      this.fail(handle, status);
      postgres().clear(result);
    }
    for (const notice of notices.splice(0)) if (this.handle.flags.has('PrintWarn')) warn(this.decode(notice));
    return isGood ? result : undefined;
  }

  command(sql: string, handle = this.handle): boolean {
    if (!this.isOpen) return false;
    const result = this.accept(postgres().run(this.link, cString(sql)), handle);
    if (result) postgres().clear(result);
    return result !== undefined;
  }

  private get isIdle(): boolean {
    return postgres().transactionStatus(this.link) === TransactionStatus.idle;
  }

  /** Begins a transaction if `AutoCommit` is off and there is none. */
  begin(handle = this.handle): boolean {
    if (this.handle.flags.has('AutoCommit') || !this.isIdle) return true;
    return this.command(toBoolean(this.handle.inner.get('ReadOnly')) ? 'begin read only' : 'begin', handle);
  }

  prepare(handle: DbiHandle, sql: Value, attributes: Value): PostgresQuery {
    const option = (name: string): boolean =>
      toBoolean(
        (attributes instanceof PerlHash ? attributes.get(name) : undefined) ?? this.options.get(name),
      );
    const styles = option('pg_direct')
      ? ''
      : option('pg_placeholder_dollaronly')
        ? '$'
        : option('pg_placeholder_nocolons')
          ? '$?'
          : '$?:';
    if (option('pg_async')) unsupported('asynchronous queries in DBD::Pg');
    return new PostgresQuery(
      this,
      handle,
      splitSql(this.encode(toText(sql)), styles),
      option('pg_server_prepare'),
    );
  }

  endTransaction(verb: 'commit' | 'rollback'): boolean {
    return this.isOpen && !this.handle.flags.has('AutoCommit') && (this.isIdle || this.command(verb));
  }

  /** As `pg_ping` has it: 1 when idle, more inside a transaction, and negative when the server is gone. */
  ping(): number {
    if (!this.isOpen) return -1;
    const status = postgres().transactionStatus(this.link);
    if (status === TransactionStatus.unknown) return -2;
    postgres().clear(postgres().run(this.link, cString('/* ping */')));
    return postgres().status(this.link) === 0 ? status + 1 : -3;
  }

  /** Collects the outcome of a `COPY` that has ended. */
  endCopy(): boolean {
    let succeeded = true;
    for (let result; (result = postgres().nextResult(this.link));) {
      if (this.accept(result, this.handle)) postgres().clear(result);
      else succeeded = false;
    }
    return succeeded;
  }

  disconnect(): void {
    postgres().finish(this.link);
  }

  fetchAttribute(name: string): Value | null {
    const library = postgres();
    const facts: Record<string, ((link: bigint) => Value | null) | undefined> = {
      pg_db: library.database,
      pg_user: library.user,
      pg_host: library.host,
      pg_port: library.port,
      pg_pid: library.backendId,
      pg_protocol: library.protocolVersion,
      pg_server_version: library.serverVersion,
      pg_lib_version: () => library.libraryVersion(),
      pg_utf8_flag: () => Number(this.isUtf8),
      pg_standard_conforming_strings: (link) => library.setting(link, 'standard_conforming_strings'),
    };
    if (!Object.hasOwn(facts, name)) return this.options.get(name) ?? null;
    return this.isOpen ? (facts[name]!(this.link) ?? undefined) : undefined;
  }

  storeAttribute(name: string, value: Value): boolean {
    return this.options.has(name) && !!this.options.set(name, toInteger(value ?? 0));
  }
}

/** The server takes parameters only in these. Elsewhere the values are quoted into the SQL. */
const takesParameters = /^\s*(?:SELECT|INSERT|UPDATE|DELETE|MERGE|VALUES|TABLE|WITH)\b/i;

class PostgresQuery implements Query {
  private readonly connection: PostgresConnection;
  private readonly handle: DbiHandle;
  private readonly sql: SplitSql;
  private readonly usesServerParameters: boolean;
  /** Each value is undef or a string, and so needs no count. */
  private readonly parameters: ({ value: Value; type: number } | undefined)[] = [];
  private result: bigint | undefined = undefined;
  private columns: { type: number; element: number | undefined }[] = [];
  private nextRow = 0;
  rows = -1;

  constructor(
    connection: PostgresConnection,
    handle: DbiHandle,
    sql: SplitSql,
    mayUseServerParameters: boolean,
  ) {
    this.connection = connection;
    this.handle = handle;
    this.sql = sql;
    this.usesServerParameters =
      mayUseServerParameters && sql.names.length > 0 && takesParameters.test(sql.parts.join(''));
    if (handle.type === 'st') handle.parameterCount = sql.names.length;
  }

  get parameterCount(): number {
    return this.sql.names.length;
  }

  bind(parameter: Value, value: Value, attributes: Value): boolean {
    const { names } = this.sql;
    const name = toText(parameter);
    if (names.length === 0) die('Statement has no placeholders to bind');
    const index = names.includes(name) ? names.indexOf(name) : Number(name.replace(/^\$/, '')) - 1;
    if (!(index in names))
      die(
        `Cannot bind unknown placeholder ${name.startsWith(':') ? `'${name}'` : `${name} (${neat(parameter)})`}`,
      );
    const isPlain = !(value instanceof Referent) || overloadsOf(value) !== undefined;
    if (!isPlain && !(value instanceof PerlArray)) die('Cannot bind a reference');
    this.parameters[index] = {
      value:
        value === undefined
          ? undefined
          : isPlain
            ? toPerlString(value)
            : narrowestString(arrayLiteral(value as PerlArray)),
      type: requestedType(attributes) || (this.parameters[index]?.type ?? 0),
    };
    return true;
  }

  private send(parameters: { value: Value; type: number }[]): bigint | null {
    const { connection, sql } = this;
    const spell = (placeholder: (index: number) => string): Buffer =>
      cString(sql.parts.map((part) => (typeof part === 'string' ? part : placeholder(part))).join(''));
    if (!this.usesServerParameters)
      return postgres().run(
        connection.link,
        spell((index) => connection.encode(sqlLiteral(parameters[index].value, parameters[index].type))),
      );
    const values = cStringArray(
      parameters.map(({ value = '', type }) =>
        isBinary(type) ? `\\x${toBuffer(value).toString('hex')}` : connection.encode(toText(value)),
      ),
    );
    parameters.forEach(({ value }, index) => value === undefined && values.writeBigUInt64LE(0n, 8 * index));
    const types = Uint32Array.from(parameters, ({ type }) => type);
    return postgres().runWithParameters(
      connection.link,
      spell((index) => `$${index + 1}`),
      parameters.length,
      types,
      values,
      null,
      null,
      0,
    );
  }

  execute(): number | undefined {
    const { connection, handle } = this;
    if (!connection.isOpen)
      return connection.fail(
        handle,
        Status.fatal,
        handle.type === 'st'
          ? 'Cannot call execute on a disconnected database handle'
          : 'Database handle has been disconnected',
      );
    const parameters = this.parameters.filter((parameter) => parameter !== undefined);
    if (parameters.length < this.parameterCount)
      return connection.fail(handle, Status.fatal, 'execute called with an unbound placeholder');
    this.destroy();
    const result = connection.begin(handle)
      ? (this.result = connection.accept(this.send(parameters), handle))
      : undefined;
    if (result === undefined) return undefined;
    const status = postgres().resultStatus(result);
    if (status === Status.rows && handle.type === 'st') this.describe(result);
    return (this.rows =
      status >= Status.copyOut
        ? -1
        : status === Status.rows
          ? postgres().rowCount(result)
          : Number(postgres().affectedRows(result)));
  }

  private describe(result: bigint): void {
    this.columns = Array.from({ length: postgres().columnCount(result) }, (_, index) => {
      const type = postgres().columnType(result, index);
      return { type, element: elementType(type) };
    });
    this.handle.fieldCount = this.columns.length;
    this.handle.setFlag('Active', true);
    this.nextRow = 0;
  }

  fetch(): Value[] | undefined {
    const { connection, handle, result } = this;
    if (result === undefined || !handle.flags.has('Active'))
      return connection.fail(handle, Status.nonfatal, 'no statement executing');
    if (this.nextRow >= this.rows) return void this.finish();
    const row = this.nextRow++;
    const decoding = {
      isUtf8: connection.isUtf8,
      keepsBooleanLetters: connection.options.get('pg_bool_tf') !== 0,
    };
    return this.columns.map(({ type, element }, index) => {
      if (postgres().isNull(result, row, index)) return undefined;
      const text = readCString(postgres().value(result, row, index));
      if (element !== undefined && connection.options.get('pg_expand_array'))
        return decodeArray(text, element, decoding);
      const value = decodeValue(text, type, decoding);
      return type === postgresTypes.BPCHAR[0] && handle.flags.has('ChopBlanks') ? chopBlanks(value) : value;
    });
  }

  finish(): void {
    if (this.handle.type === 'st') this.handle.setFlag('Active', false);
  }

  destroy(): void {
    this.finish();
    postgres().clear(this.result ?? null);
    this.result = undefined;
  }

  fetchAttribute(name: string): Value | null {
    const { result, connection } = this;
    if (name === 'ParamValues')
      return temporaryHash(
        Object.fromEntries(this.sql.names.map((key, index) => [key, this.parameters[index]?.value])),
      );
    if (result === undefined) return null;
    const eachColumn = (describe: (type: number, index: number) => Value): Value =>
      temporaryArray(this.columns.map(({ type }, index) => describe(type, index)));
    switch (name) {
      case 'NAME':
        return eachColumn((_type, index) =>
          connection.decode(readCString(postgres().columnName(result, index))),
        );
      case 'TYPE':
        return eachColumn(sqlTypeOf);
      case 'pg_type':
        return eachColumn(typeName);
      case 'pg_size':
        return eachColumn((_type, index) => postgres().columnSize(result, index));
      case 'pg_cmd_status':
        return postgres().commandStatus(result) ?? undefined;
      default:
        return null;
    }
  }
}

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
