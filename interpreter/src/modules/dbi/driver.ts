// What the XS halves of DBI's drivers have in common, and what each must provide.
import { findInherited } from '../../os/descriptors.ts';
import { PerlArray } from '../../runtime/array.ts';
import { toBoolean, toInteger, toText } from '../../runtime/convert.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { state } from '../../runtime/state.ts';
import { CharacterString, makeString, textOf } from '../../runtime/strings.ts';
import { type Result, type Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { NativePackage } from '../registry.ts';
import { fetchAttribute, storeAttribute } from './attributes.ts';
import { neat } from './formatting.ts';
import { DbiHandle, dbiHandle } from './handle.ts';

/** A method that fails sets the handle's error. Null from `fetchAttribute` leaves the attribute to DBI. */
export interface Connection {
  prepare(handle: DbiHandle, sql: Value, attributes: Value): Query | undefined;
  endTransaction(verb: 'commit' | 'rollback'): boolean;
  disconnect(): void;
  fetchAttribute(name: string): Value | null;
  /** False leaves it to DBI. */
  storeAttribute(name: string, value: Value): boolean;
}

export interface Query {
  /** `parameter` is a number from 1 or a name. */
  bind(parameter: Value, value: Value, attributes: Value): boolean;
  /** Gives the number of rows, -1 if that is not known, or undefined. */
  execute(): number | undefined;
  fetch(): Value[] | undefined;
  readonly rows: number;
  finish(): void;
  destroy(): void;
  fetchAttribute(name: string): Value | null;
}

/** The last argument of `bind_param` is a type, or a hash that may have one. */
export function sqlTypeIn(attributes: Value): number | undefined {
  const type = attributes instanceof PerlHash ? attributes.get('TYPE') : attributes;
  return type === undefined ? undefined : toInteger(type);
}

/** As `execute` and `do` give it: no rows is still a success. */
export const rowCountResult = (rows: number | undefined): Value => (rows === 0 ? '0E0' : rows);

export const rowResult = (row: Value): Result => (row instanceof PerlArray ? row.values() : []);

export class Driver<Own extends Connection> {
  readonly database: NativePackage;
  readonly statement: NativePackage;
  private readonly connections = new WeakMap<DbiHandle, Own>();
  private readonly queries = new WeakMap<DbiHandle, Query>();

  constructor(name: string, connect: (handle: DbiHandle, ...details: Value[]) => Own | undefined) {
    this.database = new NativePackage(`${name}::db`).sub('_login', ([invocant, ...details]) => {
      const handle = dbiHandle(invocant);
      // The library is about to open descriptors of its own.
      findInherited();
      const connection = connect(handle, ...details);
      if (connection === undefined) return false;
      this.connections.set(handle, connection);
      handle.setFlag('Active', true);
      return true;
    });
    this.statement = new NativePackage(`${name}::st`);
    this.defineDatabaseMethods();
    this.defineStatementMethods();
  }

  /** Defines a method of database handles. */
  onConnection(name: string, run: (connection: Own, handle: DbiHandle, ...rest: Value[]) => Result): void {
    this.database.sub(name, ([invocant, ...rest]) => {
      const handle = dbiHandle(invocant);
      const connection = this.connectionOf(handle);
      return connection && run(connection, handle, ...rest);
    });
  }

  /** The same for a method that gives undef after `disconnect`. */
  onOpenConnection(
    name: string,
    run: (connection: Own, handle: DbiHandle, ...rest: Value[]) => Result,
  ): void {
    this.onConnection(name, (connection, handle, ...rest) =>
      handle.flags.has('Active') ? run(connection, handle, ...rest) : undefined,
    );
  }

  connectionOf(handle: DbiHandle): Own | undefined {
    return this.connections.get(handle);
  }

  private onQuery(name: string, run: (query: Query, handle: DbiHandle, rest: Value[]) => Result): void {
    this.statement.sub(name, ([invocant, ...rest]) => {
      const handle = dbiHandle(invocant);
      const query = this.queries.get(handle);
      return query && run(query, handle, rest);
    });
  }

  private defineDatabaseMethods(): void {
    for (const verb of ['commit', 'rollback'] as const) {
      this.onConnection(verb, (connection, { flags }) => {
        if (flags.has('AutoCommit') && flags.has('Warn')) warn(`${verb} ineffective with AutoCommit enabled`);
        return connection.endTransaction(verb);
      });
    }
    this.onConnection('disconnect', disconnect);
    this.onConnection('DESTROY', destroyConnection);
    this.onConnection('STORE', (connection, handle, name, value) => {
      if (name === 'AutoCommit') setAutoCommit(connection, handle, toBoolean(value));
      else if (!connection.storeAttribute(toText(name), value)) storeAttribute(handle, toText(name), value);
      return true;
    });
    this.onConnection('FETCH', (connection, handle, name) => attributeOf(connection, handle, name));
  }

  private defineStatementMethods(): void {
    this.statement.sub('_prepare', ([invocant, sql, attributes]) => {
      const handle = dbiHandle(invocant);
      const query = this.connectionOf(handle.parent!)?.prepare(handle, sql, attributes);
      if (query) this.queries.set(handle, query);
      return query !== undefined;
    });
    this.onQuery('bind_param', (query, _handle, [parameter, value, attributes]) =>
      query.bind(parameter, value, attributes),
    );
    this.onQuery('execute', (query, handle, values) => rowCountResult(executeWith(query, handle, values)));
    const fetchRow = (query: Query, handle: DbiHandle): Value => {
      const values = query.fetch();
      return values && handle.fillRow(values);
    };
    for (const name of ['fetch', 'fetchrow_arrayref']) this.onQuery(name, fetchRow);
    for (const name of ['fetchrow', 'fetchrow_array'])
      this.onQuery(name, (query, handle) => rowResult(fetchRow(query, handle)));
    this.onQuery('rows', ({ rows }) => rows);
    this.onQuery('finish', (query) => (query.finish(), true));
    this.onQuery('FETCH', (query, handle, [name]) => attributeOf(query, handle, name));
    this.onQuery('DESTROY', (query) => void query.destroy());
  }
}

function attributeOf(source: Connection | Query, handle: DbiHandle, name: Value): Value {
  const own = source.fetchAttribute(toText(name));
  return own === null ? fetchAttribute(handle, toText(name)) : own;
}

export function executeWith(
  query: Query,
  handle: DbiHandle,
  values: Value[],
  needed = handle.parameterCount,
): number | undefined {
  if (values.length > 0 && values.length !== needed)
    return handle.setError('-1', `called with ${values.length} bind variables when ${needed} are needed`);
  return values.every((value, index) => query.bind(index + 1, value, undefined))
    ? query.execute()
    : undefined;
}

function setAutoCommit(connection: Connection, handle: DbiHandle, isOn: boolean): void {
  if (isOn && !handle.flags.has('AutoCommit') && handle.flags.has('Active'))
    connection.endTransaction('commit');
  handle.setFlag('AutoCommit', isOn);
}

function disconnect(connection: Connection, handle: DbiHandle): Value {
  const { activeKids, flags } = handle;
  if (activeKids > 0 && flags.has('Warn') && state.phase !== 'DESTRUCT') {
    warn(
      `${neat(handle.inner)}->disconnect invalidates ${activeKids} active statement handle${activeKids === 1 ? '' : 's'} (either destroy statement handles or call finish on them before disconnecting)`,
    );
  }
  if (flags.delete('Active')) connection.disconnect();
  return true;
}

function destroyConnection(connection: Connection, { flags, implementor, inner }: DbiHandle): undefined {
  if (!flags.delete('Active')) return;
  if (!flags.has('AutoCommit') && flags.has('Warn') && flags.has('Executed') && state.phase !== 'DESTRUCT')
    warn(
      `Issuing rollback() due to DESTROY without explicit disconnect() of ${implementor.name} handle ${toText(inner.get('Name'))}`,
    );
  connection.disconnect();
}

export function chopBlanks(value: Value): Value {
  const isString = typeof value === 'string' || value instanceof CharacterString;
  return isString ? makeString(textOf(value).replace(/ +$/, ''), typeof value !== 'string') : value;
}
