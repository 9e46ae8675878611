// PostgreSQL's types, and their values as text.
import { decodeLeniently } from '../../io/encodings.ts';
import { once } from '../../os/once.ts';
import { PerlArray, temporaryArray } from '../../runtime/array.ts';
import { toInteger, toText } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { parseNumber } from '../../runtime/numbers.ts';
import { overloadsOf } from '../../runtime/overload.ts';
import { CharacterString } from '../../runtime/strings.ts';
import { type Value } from '../../runtime/value.ts';
import { octalEscape } from '../byte-strings.ts';
import { SqlType } from './constants.ts';
import { sqlTypeIn } from './driver.ts';

/** The object id of each built-in type, and of its array. */
// prettier-ignore
export const postgresTypes = {
  ACLITEM: [1033, 1034], ANY: [2276], ANYARRAY: [2277], ANYCOMPATIBLE: [5077], ANYCOMPATIBLEARRAY: [5078],
  ANYCOMPATIBLEMULTIRANGE: [4538], ANYCOMPATIBLENONARRAY: [5079], ANYCOMPATIBLERANGE: [5080],
  ANYELEMENT: [2283], ANYENUM: [3500], ANYMULTIRANGE: [4537], ANYNONARRAY: [2776], ANYRANGE: [3831],
  BIT: [1560, 1561], BOOL: [16, 1000], BOX: [603, 1020], BPCHAR: [1042, 1014], BYTEA: [17, 1001],
  CHAR: [18, 1002], CID: [29, 1012], CIDR: [650, 651], CIRCLE: [718, 719], CSTRING: [2275, 1263],
  DATE: [1082, 1182], DATEMULTIRANGE: [4535, 6155], DATERANGE: [3912, 3913], EVENT_TRIGGER: [3838],
  FDW_HANDLER: [3115], FLOAT4: [700, 1021], FLOAT8: [701, 1022], GTSVECTOR: [3642, 3644],
  INDEX_AM_HANDLER: [325], INET: [869, 1041], INT2: [21, 1005], INT2VECTOR: [22, 1006], INT4: [23, 1007],
  INT4MULTIRANGE: [4451, 6150], INT4RANGE: [3904, 3905], INT8: [20, 1016], INT8MULTIRANGE: [4536, 6157],
  INT8RANGE: [3926, 3927], INTERNAL: [2281], INTERVAL: [1186, 1187], JSON: [114, 199], JSONB: [3802, 3807],
  JSONPATH: [4072, 4073], LANGUAGE_HANDLER: [2280], LINE: [628, 629], LSEG: [601, 1018],
  MACADDR: [829, 1040], MACADDR8: [774, 775], MONEY: [790, 791], NAME: [19, 1003], NUMERIC: [1700, 1231],
  NUMMULTIRANGE: [4532, 6151], NUMRANGE: [3906, 3907], OID: [26, 1028], OIDVECTOR: [30, 1013],
  PATH: [602, 1019], PG_ATTRIBUTE: [75, 270], PG_BRIN_BLOOM_SUMMARY: [4600],
  PG_BRIN_MINMAX_MULTI_SUMMARY: [4601], PG_CLASS: [83, 273], PG_DDL_COMMAND: [32], PG_DEPENDENCIES: [3402],
  PG_LSN: [3220, 3221], PG_MCV_LIST: [5017], PG_NDISTINCT: [3361], PG_NODE_TREE: [194], PG_PROC: [81, 272],
  PG_SNAPSHOT: [5038, 5039], PG_TYPE: [71, 210], POINT: [600, 1017], POLYGON: [604, 1027],
  RECORD: [2249, 2287], REFCURSOR: [1790, 2201], REGCLASS: [2205, 2210], REGCOLLATION: [4191, 4192],
  REGCONFIG: [3734, 3735], REGDICTIONARY: [3769, 3770], REGNAMESPACE: [4089, 4090], REGOPER: [2203, 2208],
  REGOPERATOR: [2204, 2209], REGPROC: [24, 1008], REGPROCEDURE: [2202, 2207], REGROLE: [4096, 4097],
  REGTYPE: [2206, 2211], TABLE_AM_HANDLER: [269], TEXT: [25, 1009], TID: [27, 1010], TIME: [1083, 1183],
  TIMESTAMP: [1114, 1115], TIMESTAMPTZ: [1184, 1185], TIMETZ: [1266, 1270], TRIGGER: [2279],
  TSMULTIRANGE: [4533, 6152], TSM_HANDLER: [3310], TSQUERY: [3615, 3645], TSRANGE: [3908, 3909],
  TSTZMULTIRANGE: [4534, 6153], TSTZRANGE: [3910, 3911], TSVECTOR: [3614, 3643], TXID_SNAPSHOT: [2970, 2949],
  UNKNOWN: [705], UUID: [2950, 2951], VARBIT: [1562, 1563], VARCHAR: [1043, 1015], VOID: [2278],
  XID: [28, 1011], XID8: [5069, 271], XML: [142, 143],
} as const;

const oid = (name: keyof typeof postgresTypes): number => postgresTypes[name][0];

const typesBySqlType = once(
  () =>
    new Map<number, number>([
      [SqlType.BOOLEAN, oid('BOOL')],
      [SqlType.VARBINARY, oid('BYTEA')],
      [SqlType.CHAR, oid('BPCHAR')],
      [SqlType.VARCHAR, oid('VARCHAR')],
      [SqlType.LONGVARCHAR, oid('TEXT')],
      [SqlType.SMALLINT, oid('INT2')],
      [SqlType.INTEGER, oid('INT4')],
      [SqlType.BIGINT, oid('INT8')],
      [SqlType.FLOAT, oid('FLOAT8')],
      [SqlType.NUMERIC, oid('NUMERIC')],
      [SqlType.TYPE_DATE, oid('DATE')],
      [SqlType.TYPE_TIME, oid('TIME')],
      [SqlType.TIMESTAMP, oid('TIMESTAMP')],
      [SqlType.TYPE_TIMESTAMP_WITH_TIMEZONE, oid('TIMESTAMPTZ')],
    ]),
);

const sameTypes: Record<number, number> = {
  [SqlType.BLOB]: SqlType.VARBINARY,
  [SqlType.BINARY]: SqlType.VARBINARY,
  [SqlType.LONGVARBINARY]: SqlType.VARBINARY,
  [SqlType.TINYINT]: SqlType.SMALLINT,
  [SqlType.DOUBLE]: SqlType.FLOAT,
  [SqlType.REAL]: SqlType.FLOAT,
  [SqlType.DECIMAL]: SqlType.NUMERIC,
  [SqlType.TYPE_TIMESTAMP]: SqlType.TIMESTAMP,
};

/** The type that the last argument of `bind_param` or `quote` asks for; 0 leaves it to the server. */
export function requestedType(attributes: Value): number {
  const own = attributes instanceof PerlHash ? attributes.get('pg_type') : undefined;
  const standard = sqlTypeIn(attributes) ?? 0;
  return own === undefined ? (typesBySqlType().get(sameTypes[standard] ?? standard) ?? 0) : toInteger(own);
}

export const sqlTypeOf = (type: number): number =>
  [...typesBySqlType()].find(([, own]) => own === type)?.[0] ?? 0;

const typeEntries = once(() => Object.entries<readonly number[]>(postgresTypes));

export function typeName(type: number): string {
  const [name, oids] = typeEntries().find(([, numbers]) => numbers.includes(type)) ?? ['unknown', [type]];
  return (oids[0] === type ? '' : '_') + name.toLowerCase();
}

export const elementType = (type: number): number | undefined =>
  typeEntries().find(([, oids]) => oids[1] === type)?.[1][0];

export const isBinary = (type: number): boolean => type === oid('BYTEA');
export const isNumeric = (type: number): boolean =>
  (['INT2', 'INT4', 'INT8', 'FLOAT4', 'FLOAT8', 'NUMERIC'] as const).some((name) => oid(name) === type);

export interface Decoding {
  readonly isUtf8: boolean;
  /** `pg_bool_tf` */
  readonly keepsBooleanLetters: boolean;
}

export function decodeValue(text: string, type: number, { isUtf8, keepsBooleanLetters }: Decoding): Value {
  switch (type) {
    case oid('BOOL'):
      return keepsBooleanLetters ? text : Number(text === 't');
    case oid('INT2'):
    case oid('INT4'):
    case oid('INT8'):
    case oid('FLOAT4'):
    case oid('FLOAT8'):
      return parseNumber(text).value;
    case oid('BYTEA'):
      return Buffer.from(text.slice(2), 'hex').toString('latin1');
    default:
      return isUtf8 ? new CharacterString(decodeLeniently(text)) : text;
  }
}

export function decodeArray(text: string, type: number, decoding: Decoding): Value {
  const tokens = type === oid('BOX') ? /[{}]|[^{};]+/g : /[{}]|"(?:\\.|[^"\\])*"|[^{},]+/gs;
  const open = [temporaryArray()];
  for (const token of text.slice(text.indexOf('{')).match(tokens) ?? []) {
    const array = open.at(-1)!;
    if (token === '{') array.push(open[open.push(temporaryArray()) - 1]);
    else if (token === '}') open.pop();
    else if (token === 'NULL') array.push(undefined);
    else
      array.push(
        decodeValue(token[0] === '"' ? token.slice(1, -1).replace(/\\(.)/gs, '$1') : token, type, decoding),
      );
  }
  return open[0].get(0);
}

export function arrayLiteral(array: PerlArray): string {
  const item = (value: Value): string =>
    value === undefined
      ? 'NULL'
      : value instanceof PerlArray
        ? arrayLiteral(value)
        : `"${toText(value).replace(/["\\]/g, '\\$&')}"`;
  return `{${array.values().map(item).join(',')}}`;
}

const quoteByte = (byte: string): string => (byte === '\\' ? '\\\\' : octalEscape(byte));

/** The value as SQL. */
export function sqlLiteral(value: Value, type: number): string {
  if (value === undefined) return 'NULL';
  let text = value instanceof PerlArray && !overloadsOf(value) ? arrayLiteral(value) : toText(value);
  if (isNumeric(type)) return /^\s*[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text) ? text : die('Invalid number');
  if (type === oid('BOOL'))
    return /^(1|t|true|0e0|0 but true)$/i.test(text)
      ? 'TRUE'
      : /^(0|f|false)$/i.test(text)
        ? 'FALSE'
        : die('Invalid boolean value');
  if (isBinary(type)) text = text.replace(/\\|[^ -~]/g, quoteByte);
  return `${text.includes('\\') || isBinary(type) ? 'E' : ''}'${text.replace(/\0.*/s, '').replace(/['\\]/g, '$&$&')}'`;
}
