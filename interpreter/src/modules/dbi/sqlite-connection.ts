// An open SQLite database: its errors, transactions and attributes.
import { addressOf, cString, readCString } from '../../os/native.ts';
import { toBoolean, toInteger } from '../../runtime/convert.ts';
import { type Value } from '../../runtime/value.ts';
import { throwPostponed } from '../libraries.ts';
import { type Connection, type Query } from './driver.ts';
import { DbiHandle } from './handle.ts';
import { SqliteQuery } from './sqlite-query.ts';
import { sqlite, SqliteCode, StringMode, textToStore, type TextRules } from './sqlite-values.ts';

const startsTransaction = /^(?:\s|--.*\n|\/\*[^]*?\*\/)*(?:BEGIN|SAVEPOINT)/i;

export class SqliteConnection implements Connection, TextRules {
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
