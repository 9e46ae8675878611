// A connection to PostgreSQL: its errors, transactions and attributes.
import { decodeLeniently } from '../../io/encodings.ts';
import { bindPostgres } from '../../os/libpq.ts';
import { callbackPointer, cString, readCString } from '../../os/native.ts';
import { once } from '../../os/once.ts';
import { toBoolean, toInteger, toText } from '../../runtime/convert.ts';
import { unsupported } from '../../runtime/errors.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { CharacterString, isAscii, narrowestString, type PerlString } from '../../runtime/strings.ts';
import { encodeUtf8 } from '../../runtime/utf8.ts';
import { type Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { toOctets } from '../byte-strings.ts';
import { type Connection } from './driver.ts';
import { DbiHandle } from './handle.ts';
import { splitSql } from './placeholders.ts';
import { PostgresQuery } from './postgres-query.ts';

export const postgres = once(bindPostgres);

export const Status = {
  empty: 0,
  command: 1,
  rows: 2,
  copyOut: 3,
  copyIn: 4,
  nonfatal: 6,
  fatal: 7,
} as const;
const TransactionStatus = { idle: 0, unknown: 4 } as const;
const sqlStateField = 'C'.charCodeAt(0);

/** What the server has said in passing. It is warned of once libpq has returned. */
const notices: string[] = [];
export const noticeReceiver = once(() =>
  callbackPointer(
    'void PostgresNotice(void *, void *)',
    (_data: null, text: bigint) => void notices.push(readCString(text)),
  ),
);

export class PostgresConnection implements Connection {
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
