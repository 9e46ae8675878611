// A PostgreSQL statement: its parameters and its rows.
import { cString, cStringArray, readCString } from '../../os/native.ts';
import { PerlArray, temporaryArray } from '../../runtime/array.ts';
import { toPerlString, toText } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { temporaryHash } from '../../runtime/hash.ts';
import { overloadsOf } from '../../runtime/overload.ts';
import { Referent } from '../../runtime/referent.ts';
import { narrowestString } from '../../runtime/strings.ts';
import { type Value } from '../../runtime/value.ts';
import { toBuffer } from '../byte-strings.ts';
import { chopBlanks, type Query } from './driver.ts';
import { neat } from './formatting.ts';
import { DbiHandle } from './handle.ts';
import { type SplitSql } from './placeholders.ts';
import { postgres, type PostgresConnection, Status } from './postgres-connection.ts';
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

/** The server takes parameters only in these. Elsewhere the values are quoted into the SQL. */
const takesParameters = /^\s*(?:SELECT|INSERT|UPDATE|DELETE|MERGE|VALUES|TABLE|WITH)\b/i;

export class PostgresQuery implements Query {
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
