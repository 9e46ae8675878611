// The XS half of DBD::SQLite, on libsqlite3.
import { sqliteLibrary } from '../../os/libsqlite.ts';
import { addressOf, cString, readCString } from '../../os/native.ts';
import { temporaryArray } from '../../runtime/array.ts';
import { callScalar } from '../../runtime/code.ts';
import {
  looksLikeNumber,
  toBoolean,
  toBytes,
  toInteger,
  toPerlString,
  toText,
} from '../../runtime/convert.ts';
import { toCallable } from '../../runtime/dereference.ts';
import { PerlHash, temporaryHash } from '../../runtime/hash.ts';
import { fromBigInt } from '../../runtime/numbers.ts';
import { type Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { loadLibrary, throwPostponed } from '../libraries.ts';
import { NativePackage, type Installer } from '../registry.ts';
import { SqlType } from './constants.ts';
import { chopBlanks, Driver, rowCountResult, sqlTypeIn, type Connection, type Query } from './driver.ts';
import { DbiHandle } from './handle.ts';
import {
  copied,
  createCollation,
  createFunction,
  exactNumber,
  onCollationNeeded,
  readSqliteValue,
  sqlite,
  SqliteCode,
  storedText,
  StringMode,
  textToStore,
  type TextRules,
} from './sqlite-values.ts';

// prettier-ignore
const openFlags = {
  READONLY: 0x1, READWRITE: 0x2, CREATE: 0x4, URI: 0x40, MEMORY: 0x80, NOMUTEX: 0x8000, FULLMUTEX: 0x10000,
  SHAREDCACHE: 0x20000, PRIVATECACHE: 0x40000, NOFOLLOW: 0x1000000,
} as const;

const startsTransaction = /^(?:\s|--.*\n|\/\*[^]*?\*\/)*(?:BEGIN|SAVEPOINT)/i;

class SqliteConnection implements Connection, TextRules {
  readonly handle: DbiHandle;
  readonly database: bigint;
  stringMode: number = StringMode.internal;
  busyTimeout = 30_000;
  readonly options = new Map([
    ['sqlite_allow_multiple_statements', false],
    ['sqlite_extended_result_codes', false],
    ['sqlite_prefer_numeric_type', false],
    ['sqlite_see_if_its_a_number', false],
    ['sqlite_use_immediate_transaction', true],
  ]);
  readonly queries = new Set<SqliteQuery>();

  constructor(handle: DbiHandle, database: bigint) {
    this.handle = handle;
    this.database = database;
  }

  /** True for success. Otherwise SQLite's message becomes the error of `handle`. */
  check(code: number, handle = this.handle): boolean {
    throwPostponed();
    if (code === SqliteCode.ok || code === SqliteCode.row || code === SqliteCode.done) return true;
    handle.setError(code, readCString(sqlite().message(this.database)));
    return false;
  }

  isOpenFor(action: string, handle = this.handle): boolean {
    if (!this.handle.flags.has('Active'))
      handle.setError(-2, `attempt to ${action} on inactive database handle`);
    return this.handle.flags.has('Active');
  }

  private run(sql: string, handle = this.handle): boolean {
    return this.check(sqlite().run(this.database, cString(sql), null, null, null), handle);
  }

  get isInTransaction(): boolean {
    return sqlite().isAutoCommit(this.database) === 0;
  }

  /** Runs `step` inside a transaction if `AutoCommit` is off, and follows any that the SQL begins or ends. */
  transact(sql: string, handle: DbiHandle, step: () => boolean): boolean {
    const { flags } = this.handle;
    if (!this.isInTransaction) {
      if (startsTransaction.test(sql)) {
        if (flags.delete('AutoCommit')) flags.add('BegunWork');
      } else if (!flags.has('AutoCommit')) {
        const kind = this.options.get('sqlite_use_immediate_transaction') ? 'IMMEDIATE' : '';
        if (!this.run(`BEGIN ${kind} TRANSACTION`, handle)) return false;
      }
    }
    const succeeded = step();
    if (succeeded && !this.isInTransaction && flags.delete('BegunWork')) flags.add('AutoCommit');
    return succeeded;
  }

  runScript(value: Value): number | undefined {
    const sql = textToStore(value, this);
    const succeeded = this.isOpenFor('do') && this.transact(sql, this.handle, () => this.run(sql));
    return succeeded ? sqlite().changes(this.database) : undefined;
  }

  prepare(handle: DbiHandle, value: Value): Query | undefined {
    if (!this.isOpenFor('prepare', handle)) return undefined;
    const sql = textToStore(value, this);
    const source = cString(sql);
    const [statement, tail] = [new BigUint64Array(1), new BigUint64Array(1)];
    // Taking the address first pins the bytes where they are.
    const start = addressOf(source);
    if (!this.check(sqlite().prepare(this.database, source, -1, statement, tail), handle)) return undefined;
    return new SqliteQuery(this, handle, statement[0], sql, sql.slice(Number(tail[0] - start)));
  }

  endTransaction(verb: 'commit' | 'rollback'): boolean {
    return this.isOpenFor(verb) && (!this.isInTransaction || this.run(`${verb} TRANSACTION`));
  }

  disconnect(): void {
    for (const query of this.queries) query.destroy();
    sqlite().close(this.database);
  }

  fetchAttribute(name: string): Value | null {
    if (name === 'sqlite_version') return sqlite().version();
    if (name === 'sqlite_string_mode') return this.stringMode;
    if (name === 'sqlite_unicode' || name === 'unicode') return Number(this.stringMode >= StringMode.unicode);
    return this.options.has(name) ? Number(this.options.get(name)) : null;
  }

  storeAttribute(name: string, value: Value): boolean {
    if (name === 'sqlite_string_mode') this.stringMode = toInteger(value ?? 0);
    else if (name === 'sqlite_unicode' || name === 'unicode')
      this.stringMode = toBoolean(value) ? StringMode.unicode : StringMode.internal;
    else if (this.options.has(name)) this.options.set(name, toBoolean(value));
    else return false;
    if (name === 'sqlite_extended_result_codes')
      sqlite().useExtendedCodes(this.database, Number(toBoolean(value)));
    return true;
  }
}

const {
  BIT,
  BLOB,
  BINARY,
  VARBINARY,
  LONGVARBINARY,
  BOOLEAN,
  INTEGER,
  SMALLINT,
  TINYINT,
  BIGINT,
  FLOAT,
  REAL,
  DOUBLE,
} = SqlType;
const binaryTypes: number[] = [BIT, BLOB, BINARY, VARBINARY, LONGVARBINARY];
const integerTypes: number[] = [BOOLEAN, INTEGER, SMALLINT, TINYINT, BIGINT];
const floatTypes: number[] = [FLOAT, REAL, DOUBLE];

class SqliteQuery implements Query {
  private readonly connection: SqliteConnection;
  private readonly handle: DbiHandle;
  /** Zero once it is destroyed, and for SQL that holds no statement. */
  private statement: bigint;
  private readonly sql: string;
  private readonly unprepared: string;
  /** Each value is a primitive or a string, and so needs no count. */
  private readonly parameters: { value: Value; type: number | undefined }[] = [];
  /** The outcome of the last step. SQLite is kept one row ahead. */
  private status: number = SqliteCode.done;
  rows = -1;

  constructor(
    connection: SqliteConnection,
    handle: DbiHandle,
    statement: bigint,
    sql: string,
    unprepared: string,
  ) {
    this.connection = connection;
    this.handle = handle;
    this.statement = statement;
    this.sql = sql;
    this.unprepared = unprepared;
    handle.parameterCount = sqlite().parameterCount(statement);
    handle.fieldCount = sqlite().columnCount(statement);
    connection.queries.add(this);
  }

  bind(parameter: Value, value: Value, attributes: Value): boolean {
    if (!this.connection.isOpenFor('bind', this.handle)) return false;
    const position = looksLikeNumber(parameter)
      ? toInteger(parameter)
      : sqlite().parameterIndex(this.statement, cString(toBytes(parameter)));
    if (position < 1)
      return this.handle.setError(-2, `Unknown named parameter: ${toText(parameter)}`) ?? false;
    const type = sqlTypeIn(attributes) ?? this.parameters[position - 1]?.type;
    this.parameters[position - 1] = { value: typeof value === 'object' ? toPerlString(value) : value, type };
    return true;
  }

  private send(position: number): number {
    const { statement, connection } = this;
    const { value, type = 0 } = this.parameters[position - 1] ?? {};
    if (value === undefined) return sqlite().bindNull(statement, position);
    if (binaryTypes.includes(type))
      return sqlite().bindBlob(statement, position, cString(toBytes(value)), toBytes(value).length, copied);
    const isTyped = integerTypes.includes(type) || floatTypes.includes(type);
    const number =
      isTyped || (type === 0 && connection.options.get('sqlite_see_if_its_a_number'))
        ? exactNumber(value)
        : undefined;
    if (typeof number === 'bigint') return sqlite().bindInteger(statement, position, number);
    if (number !== undefined && !integerTypes.includes(type))
      return sqlite().bindDouble(statement, position, number);
    if (isTyped && this.handle.flags.has('PrintWarn'))
      warn(
        `datatype mismatch: bind param (${position - 1}) ${toText(value)} as ${integerTypes.includes(type) ? 'integer' : 'float'}`,
      );
    const bytes = textToStore(value, connection);
    return sqlite().bindText(statement, position, cString(bytes), bytes.length, copied);
  }

  private step(): boolean {
    this.status = this.statement === 0n ? SqliteCode.done : sqlite().step(this.statement);
    const succeeded = this.connection.check(this.status, this.handle);
    if (!succeeded) this.finish();
    return succeeded;
  }

  execute(): number | undefined {
    const { connection, handle } = this;
    if (!connection.isOpenFor('execute', handle)) return undefined;
    this.finish();
    for (let position = 1; position <= handle.parameterCount; position++)
      if (!connection.check(this.send(position), handle)) return undefined;
    this.rows = 0;
    if (!connection.transact(this.sql, handle, () => this.step())) return undefined;
    handle.fieldCount = sqlite().columnCount(this.statement);
    if (handle.fieldCount > 0) handle.setFlag('Active', true);
    else this.rows = sqlite().changes(connection.database);
    return this.rows;
  }

  private eachColumn(describe: (index: number) => Value): Value[] {
    return Array.from({ length: this.handle.fieldCount ?? 0 }, (_, index) => describe(index));
  }

  fetch(): Value[] | undefined {
    const { connection, handle } = this;
    if (!connection.isOpenFor('fetch', handle) || !handle.flags.has('Active')) return undefined;
    if (!connection.check(this.status, handle) || this.status !== SqliteCode.row) return void this.finish();
    const values = this.eachColumn((index) =>
      readSqliteValue(sqlite().column(this.statement, index), connection),
    );
    this.rows++;
    this.status = sqlite().step(this.statement);
    return handle.flags.has('ChopBlanks') ? values.map(chopBlanks) : values;
  }

  finish(): void {
    this.handle.setFlag('Active', false);
    sqlite().reset(this.statement);
  }

  destroy(): void {
    sqlite().finalize(this.statement);
    this.statement = 0n;
    this.connection.queries.delete(this);
  }

  private parameterValues(): Value {
    const values = temporaryHash();
    for (let position = 1; position <= this.handle.parameterCount; position++)
      values.set(
        sqlite().parameterName(this.statement, position) ?? `${position}`,
        this.parameters[position - 1]?.value,
      );
    return values;
  }

  fetchAttribute(name: string): Value | null {
    const { statement, connection } = this;
    if (name === 'sqlite_unprepared_statements') return this.unprepared;
    if (statement === 0n) return null;
    if (name === 'ParamValues') return this.parameterValues();
    if (name === 'NAME')
      return temporaryArray(
        this.eachColumn((index) =>
          storedText(readCString(sqlite().columnName(statement, index)), connection),
        ),
      );
    if (name === 'TYPE')
      return temporaryArray(this.eachColumn((index) => sqlite().declaredType(statement, index) ?? 'VARCHAR'));
    return name === 'PRECISION' || name === 'SCALE' ? temporaryArray() : null;
  }
}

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
