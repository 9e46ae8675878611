// An SQLite statement: its parameters and its rows.
import { cString, readCString } from '../../os/native.ts';
import { temporaryArray } from '../../runtime/array.ts';
import { looksLikeNumber, toBytes, toInteger, toPerlString, toText } from '../../runtime/convert.ts';
import { temporaryHash } from '../../runtime/hash.ts';
import { type Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { SqlType } from './constants.ts';
import { chopBlanks, sqlTypeIn, type Query } from './driver.ts';
import { DbiHandle } from './handle.ts';
import { type SqliteConnection } from './sqlite-connection.ts';
import {
  copied,
  describeColumn,
  exactNumber,
  readSqliteValue,
  sqlite,
  SqliteCode,
  storedText,
  textToStore,
} from './sqlite-values.ts';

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

export class SqliteQuery implements Query {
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

  /** 2 stands for unknown, as for an expression. */
  private nullability(index: number): number {
    const [table, column] = [sqlite().sourceTable, sqlite().sourceColumn].map((ask) =>
      ask(this.statement, index),
    );
    const facts =
      table &&
      column &&
      describeColumn(this.connection.database, null, readCString(table), readCString(column));
    return facts ? Number(!facts.not_null) : 2;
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
    if (name === 'NULLABLE') return temporaryArray(this.eachColumn((index) => this.nullability(index)));
    return name === 'PRECISION' || name === 'SCALE' ? temporaryArray() : null;
  }
}
