// The functions of libsqlite3 that DBD::SQLite needs.
import { type Pointer, prefixedFunctions } from './native.ts';

export const sqliteLibrary = 'libsqlite3.so.0';

export function bindSqlite() {
  const bind = prefixedFunctions(sqliteLibrary, 'sqlite3_');
  type Address = bigint | null;
  return {
    version: bind<[], string>('const char *libversion()'),
    versionNumber: bind<[]>('int libversion_number()'),
    open: bind<[Buffer, BigUint64Array, number, null]>('int open_v2(void *, void *, int, void *)'),
    close: bind<[bigint]>('int close_v2(void *)'),
    message: bind<[bigint], bigint>('void *errmsg(void *)'),
    run: bind<[bigint, Buffer, null, null, null]>('int exec(void *, void *, void *, void *, void *)'),
    setBusyTimeout: bind<[bigint, number]>('int busy_timeout(void *, int)'),
    useExtendedCodes: bind<[bigint, number]>('int extended_result_codes(void *, int)'),
    isAutoCommit: bind<[bigint]>('int get_autocommit(void *)'),
    changes: bind<[bigint]>('int changes(void *)'),
    lastRowId: bind<[bigint], number | bigint>('int64_t last_insert_rowid(void *)'),
    fileName: bind<[bigint, string], Address>('void *db_filename(void *, const char *)'),
    openOrCreate: bind<[Buffer, BigUint64Array]>('int open(void *, void *)'),
    errorCode: bind<[bigint]>('int errcode(void *)'),
    errorText: bind<[number], string>('const char *errstr(int)'),
    limit: bind<[bigint, number, number]>('int limit(void *, int, int)'),
    transactionState: bind<[bigint, Buffer]>('int txn_state(void *, void *)'),
    startBackup: bind<[bigint, string, bigint, string], Address>(
      'void *backup_init(void *, const char *, void *, const char *)',
    ),
    stepBackup: bind<[bigint, number]>('int backup_step(void *, int)'),
    finishBackup: bind<[bigint]>('int backup_finish(void *)'),
    columnMetadata: bind<[bigint, Buffer | null, Buffer, Buffer, ...(BigUint64Array | Int32Array)[]]>(
      `int table_column_metadata(${Array(9).fill('void *').join(', ')})`,
    ),
    prepare: bind<[bigint, Buffer, number, BigUint64Array, BigUint64Array]>(
      'int prepare_v2(void *, void *, int, void *, void *)',
    ),
    step: bind<[bigint]>('int step(void *)'),
    reset: bind<[bigint]>('int reset(void *)'),
    finalize: bind<[bigint]>('int finalize(void *)'),
    parameterCount: bind<[bigint]>('int bind_parameter_count(void *)'),
    parameterIndex: bind<[bigint, Buffer]>('int bind_parameter_index(void *, void *)'),
    parameterName: bind<[bigint, number], string | null>('const char *bind_parameter_name(void *, int)'),
    bindNull: bind<[bigint, number]>('int bind_null(void *, int)'),
    bindInteger: bind<[bigint, number, bigint]>('int bind_int64(void *, int, int64_t)'),
    bindDouble: bind<[bigint, number, number]>('int bind_double(void *, int, double)'),
    bindText: bind<[bigint, number, Buffer, number, number]>(
      'int bind_text(void *, int, void *, int, intptr_t)',
    ),
    bindBlob: bind<[bigint, number, Buffer, number, number]>(
      'int bind_blob(void *, int, void *, int, intptr_t)',
    ),
    columnCount: bind<[bigint]>('int column_count(void *)'),
    columnName: bind<[bigint, number], bigint>('void *column_name(void *, int)'),
    sourceTable: bind<[bigint, number], Address>('void *column_table_name(void *, int)'),
    sourceColumn: bind<[bigint, number], Address>('void *column_origin_name(void *, int)'),
    declaredType: bind<[bigint, number], string | null>('const char *column_decltype(void *, int)'),
    column: bind<[bigint, number], bigint>('void *column_value(void *, int)'),
    valueType: bind<[bigint]>('int value_type(void *)'),
    valueInteger: bind<[bigint], number | bigint>('int64_t value_int64(void *)'),
    valueDouble: bind<[bigint]>('double value_double(void *)'),
    valueBytes: bind<[bigint], bigint>('void *value_blob(void *)'),
    valueLength: bind<[bigint]>('int value_bytes(void *)'),
    createFunction: bind<[bigint, Buffer, number, number, number, Pointer, Pointer, Pointer]>(
      'int create_function(void *, void *, int, int, intptr_t, void *, void *, void *)',
    ),
    createCollation: bind<[bigint, Buffer, number, number, Pointer]>(
      'int create_collation(void *, void *, int, intptr_t, void *)',
    ),
    onCollationNeeded: bind<[bigint, number, Pointer]>('int collation_needed(void *, intptr_t, void *)'),
    userData: bind<[bigint]>('intptr_t user_data(void *)'),
    aggregateContext: bind<[bigint, number], bigint>('void *aggregate_context(void *, int)'),
    resultInteger: bind<[bigint, bigint], void>('void result_int64(void *, int64_t)'),
    resultDouble: bind<[bigint, number], void>('void result_double(void *, double)'),
    resultText: bind<[bigint, Buffer, number, number], void>(
      'void result_text(void *, void *, int, intptr_t)',
    ),
    resultError: bind<[bigint, Buffer, number], void>('void result_error(void *, void *, int)'),
  };
}
