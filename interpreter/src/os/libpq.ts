// The functions of libpq that DBD::Pg needs.
import { type Pointer, prefixedFunctions } from './native.ts';

export const postgresLibrary = 'libpq.so.5';

export function bindPostgres() {
  const bind = prefixedFunctions(postgresLibrary, 'PQ');
  type Address = bigint | null;
  const text = (name: string) => bind<[bigint], string | null>(`const char *${name}(void *)`);
  const integer = (name: string) => bind<[bigint]>(`int ${name}(void *)`);
  const ofColumn = (name: string) => bind<[bigint, number]>(`int ${name}(void *, int)`);
  return {
    libraryVersion: bind<[]>('int libVersion()'),
    connect: bind<[Buffer], bigint>('void *connectdb(void *)'),
    finish: bind<[bigint], void>('void finish(void *)'),
    status: integer('status'),
    transactionStatus: integer('transactionStatus'),
    serverVersion: integer('serverVersion'),
    protocolVersion: integer('protocolVersion'),
    backendId: integer('backendPID'),
    database: text('db'),
    user: text('user'),
    host: text('host'),
    port: text('port'),
    message: bind<[bigint], bigint>('void *errorMessage(void *)'),
    setting: bind<[bigint, string], string | null>('const char *parameterStatus(void *, const char *)'),
    onNotice: bind<[bigint, bigint, null], void>('void setNoticeProcessor(void *, void *, void *)'),
    run: bind<[bigint, Buffer], Address>('void *exec(void *, void *)'),
    runWithParameters: bind<[bigint, Buffer, number, Uint32Array, Pointer, null, null, number], Address>(
      'void *execParams(void *, void *, int, void *, void *, void *, void *, int)',
    ),
    nextResult: bind<[bigint], Address>('void *getResult(void *)'),
    putCopyData: bind<[bigint, Buffer, number]>('int putCopyData(void *, void *, int)'),
    putCopyEnd: bind<[bigint, null]>('int putCopyEnd(void *, void *)'),
    getCopyData: bind<[bigint, BigUint64Array, number]>('int getCopyData(void *, void *, int)'),
    consumeInput: integer('consumeInput'),
    nextNotification: bind<[bigint], Address>('void *notifies(void *)'),
    free: bind<[bigint], void>('void freemem(void *)'),
    clear: bind<[Address], void>('void clear(void *)'),
    resultStatus: bind<[Address]>('int resultStatus(void *)'),
    errorField: bind<[Address, number], string | null>('const char *resultErrorField(void *, int)'),
    commandStatus: text('cmdStatus'),
    affectedRows: text('cmdTuples'),
    rowCount: integer('ntuples'),
    columnCount: integer('nfields'),
    columnName: bind<[bigint, number], bigint>('void *fname(void *, int)'),
    columnType: ofColumn('ftype'),
    columnSize: ofColumn('fsize'),
    columnModifier: ofColumn('fmod'),
    isNull: bind<[bigint, number, number]>('int getisnull(void *, int, int)'),
    value: bind<[bigint, number, number], bigint>('void *getvalue(void *, int, int)'),
  };
}
