// Values on their way to and from SQLite, and Perl code that SQL calls.
import { caughtValue } from '../../compiler/catching.ts';
import { decodeLeniently } from '../../io/encodings.ts';
import { bindSqlite } from '../../os/libsqlite.ts';
import {
  callbackPointer,
  cString,
  type Pointer,
  readCString,
  readMemory,
  readPointer,
} from '../../os/native.ts';
import { once } from '../../os/once.ts';
import { callScalar } from '../../runtime/code.ts';
import { toBytes, toDouble, toInteger, toText } from '../../runtime/convert.ts';
import { retain, temporary } from '../../runtime/counted.ts';
import { toCallable } from '../../runtime/dereference.ts';
import { expectingErrors } from '../../runtime/errors.ts';
import { callMethod } from '../../runtime/methods.ts';
import { fromBigInt } from '../../runtime/numbers.ts';
import { CharacterString, type PerlString } from '../../runtime/strings.ts';
import { encodeUtf8 } from '../../runtime/utf8.ts';
import { type Value } from '../../runtime/value.ts';
import { toOctets } from '../byte-strings.ts';
import { inCallback } from '../libraries.ts';

export const sqlite = once(bindSqlite);

export const SqliteCode = { ok: 0, row: 100, done: 101 } as const;
const ValueType = { integer: 1, float: 2, text: 3, blob: 4 } as const;
/** Asks SQLite to make its own copy of a string. */
export const copied = -1;
const utf8Text = 1;

/** `sqlite_string_mode`: from `unicode` up, text is characters in Perl and UTF-8 in the database. */
export const StringMode = { internal: 0, bytes: 1, unicode: 4 } as const;

export interface TextRules {
  stringMode: number;
}

export function textToStore(value: Value, { stringMode }: TextRules): string {
  if (stringMode >= StringMode.unicode) return encodeUtf8(toText(value));
  return stringMode === StringMode.bytes ? toOctets(value) : toBytes(value);
}

export const storedText = (bytes: string, { stringMode }: TextRules): PerlString =>
  stringMode >= StringMode.unicode ? new CharacterString(decodeLeniently(bytes)) : bytes;

const bytesAt = (address: bigint, length: number): string => readMemory(address, length).toString('latin1');

export function readSqliteValue(value: bigint, rules: TextRules): Value {
  const library = sqlite();
  const type = library.valueType(value);
  if (type === ValueType.integer) return fromBigInt(BigInt(library.valueInteger(value)));
  if (type === ValueType.float) return library.valueDouble(value);
  if (type !== ValueType.text && type !== ValueType.blob) return undefined;
  const bytes = bytesAt(library.valueBytes(value), library.valueLength(value));
  return type === ValueType.text ? storedText(bytes, rules) : bytes;
}

/** Undefined if there is no such column. `schema` may be null, for any. */
export function describeColumn(database: bigint, schema: string | null, table: string, column: string) {
  const [type, collation] = [new BigUint64Array(1), new BigUint64Array(1)];
  const flags = [new Int32Array(1), new Int32Array(1), new Int32Array(1)] as const;
  const names = [schema === null ? null : cString(schema), cString(table), cString(column)] as const;
  if (sqlite().columnMetadata(database, ...names, type, collation, ...flags) !== SqliteCode.ok)
    return undefined;
  const text = ([address]: BigUint64Array) => (address ? readCString(address) : undefined);
  const [[not_null], [primary], [auto_increment]] = flags;
  return {
    data_type: text(type)?.toLowerCase(),
    collation_name: text(collation),
    not_null,
    primary,
    auto_increment,
  };
}

/** The number that a value spells, with nothing else round it. */
export function exactNumber(value: Value): bigint | number | undefined {
  const text = toText(value);
  if (/^[-+]?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) return BigInt(text);
  return /^[-+]?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text) ? toDouble(value) : undefined;
}

function giveResult(context: bigint, value: Value, rules: TextRules): void {
  if (value === undefined) return;
  const number = exactNumber(value);
  if (typeof number === 'bigint') return sqlite().resultInteger(context, number);
  if (number !== undefined) return sqlite().resultDouble(context, number);
  const bytes = textToStore(value, rules);
  sqlite().resultText(context, cString(bytes), bytes.length, copied);
}

/** SQLite hands a callback its index here. Each `target` holds a count. */
const callbacks: { target: Value; rules: TextRules }[] = [];
const remember = (target: Value, rules: TextRules): number =>
  callbacks.push({ target: retain(target), rules }) - 1;
/** The object of each aggregate that is being computed. */
const aggregates = new Map<bigint, Value>();

/** A `die` becomes the error of the statement. */
function reportingErrors(context: bigint, run: () => void): void {
  const fail = (message: string): void => sqlite().resultError(context, cString(message), message.length);
  const runOrFail = (): void => {
    try {
      expectingErrors(run);
    } catch (thrown) {
      fail(toBytes(temporary(caughtValue(thrown))));
    }
  };
  inCallback(runOrFail, () => fail('interrupted'));
}

type SqlFunction = (target: Value, values: Value[], context: bigint) => Value;

function functionPointer(name: string, run: SqlFunction, hasArguments = true): bigint {
  return callbackPointer(
    `void ${name}(void *${hasArguments ? ', int, void *' : ''})`,
    (context: bigint, count: number = 0, list: bigint = 0n) =>
      reportingErrors(context, () => {
        const { target, rules } = callbacks[sqlite().userData(context)];
        const values = Array.from({ length: count }, (_, index) =>
          readSqliteValue(readPointer(list + BigInt(8 * index)), rules),
        );
        giveResult(context, run(target, values, context), rules);
      }),
  );
}

function aggregateObject(className: Value, context: bigint): [key: bigint, object: Value] {
  const key = sqlite().aggregateContext(context, 1);
  if (!aggregates.has(key)) aggregates.set(key, retain(callMethod(className, 'new')));
  return [key, aggregates.get(key)];
}

const pointers = once(() => ({
  call: functionPointer('SqlCall', (code, values) => callScalar(toCallable(code), values)),
  step: functionPointer(
    'SqlStep',
    (className, values, context) => void callMethod(aggregateObject(className, context)[1], 'step', values),
  ),
  finish: functionPointer(
    'SqlFinish',
    (className, _values, context) => {
      const [key, object] = aggregateObject(className, context);
      aggregates.delete(key);
      return callMethod(temporary(object), 'finalize');
    },
    false,
  ),
  compare: callbackPointer(
    'int SqlCompare(intptr_t, int, void *, int, void *)',
    (index: number, leftLength: number, left: bigint, rightLength: number, right: bigint) => {
      const { target, rules } = callbacks[index];
      const texts = [bytesAt(left, leftLength), bytesAt(right, rightLength)].map((bytes) =>
        storedText(bytes, rules),
      );
      return inCallback(() => toInteger(callScalar(toCallable(target), texts))) ?? 0;
    },
  ),
  needCollation: callbackPointer(
    'void SqlNeed(intptr_t, void *, int, const char *)',
    (index: number, _database: bigint, _encoding: number, name: string) =>
      inCallback(() => collationFinders[index](name)),
  ),
}));

const collationFinders: ((name: string) => void)[] = [];

export function createFunction(
  database: bigint,
  rules: TextRules,
  [name, count, code, flags]: Value[],
  isAggregate: boolean,
): number {
  const { call, step, finish } = pointers();
  const entries: [Pointer, Pointer, Pointer] = isAggregate ? [null, step, finish] : [call, null, null];
  return sqlite().createFunction(
    database,
    cString(toBytes(name)),
    toInteger(count),
    utf8Text | toInteger(flags ?? 0),
    remember(code, rules),
    ...entries,
  );
}

export const createCollation = (database: bigint, rules: TextRules, name: Value, code: Value): number =>
  sqlite().createCollation(
    database,
    cString(toBytes(name)),
    utf8Text,
    remember(code, rules),
    pointers().compare,
  );

export const onCollationNeeded = (database: bigint, find: (name: string) => void): number =>
  sqlite().onCollationNeeded(database, collationFinders.push(find) - 1, pointers().needCollation);
