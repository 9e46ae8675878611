// POSIX's calendar and locale functions.
import { describeTime } from '../builtins/time.ts';
import { calendarTime, formatTime, joinTime, processTimes, splitTime, tzset } from '../os/clock.ts';
import { adoptLocale, changeLocale } from '../os/locale.ts';
import {
  cString,
  nativeFunction,
  type Pointer,
  readCString,
  readMemory,
  readPointer,
  symbolAddress,
} from '../os/native.ts';
import { toBytes, toDouble, toInteger, toPerlString } from '../runtime/convert.ts';
import { temporaryHash } from '../runtime/hash.ts';
import { ReadOnly, Scalar, scalarOf, valueOf } from '../runtime/scalar.ts';
import { CharacterString } from '../runtime/strings.ts';
import { decodeUtf8 } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import type { NativePackage } from './registry.ts';

const dateUsage = 'sec, min, hour, mday, mon, year';

/** `values` are as `localtime` lists them, the last three optional. */
function timeFrom(values: Value[], daylightSaving: number): Int32Array {
  const fields = values.map(toInteger);
  return calendarTime([...fields.slice(0, 6), fields[6] ?? 0, fields[7] ?? 0, fields[8] ?? daylightSaving]);
}

/** The fields are brought into range with no regard to time zones, and only the zone comes from mktime(3). */
function strftime(format: Value, ...values: Value[]): Value {
  const time = timeFrom(values, -1);
  const [second, daylightSaving] = [time[0], time[8]];
  if (second === 60) time[0] = 0;
  joinTime(time, false);
  if (second === 60) time[0] = second;
  time[8] = daylightSaving;
  const local = time.slice();
  joinTime(local, true);
  time.set(local.subarray(daylightSaving < 0 ? 8 : 9), daylightSaving < 0 ? 8 : 9);
  const picture = toPerlString(format);
  const bytes = formatTime(toBytes(picture), time);
  return typeof picture === 'string' ? bytes : new CharacterString(decodeUtf8(bytes) ?? bytes);
}

export function defineTimeFunctions(module: NativePackage): void {
  module.checked('strftime', `fmt, ${dateUsage}, wday=-1, yday=-1, isdst=-1`, strftime);
  module.checked(
    'asctime',
    `${dateUsage}, wday=0, yday=0, isdst=-1`,
    (...values) => `${describeTime(timeFrom(values, -1))}\n`,
  );
  module.checked('mktime', `${dateUsage}, wday=0, yday=0, isdst=-1`, (...values) => {
    const seconds = joinTime(timeFrom(values, -1), true);
    return seconds === -1 ? undefined : seconds || '0 but true';
  });
  module.checked('ctime', 'time', (seconds) => {
    const time = splitTime(toInteger(seconds), true);
    return time && `${describeTime(time)}\n`;
  });
  module.checked(
    'difftime',
    'time1, time2',
    (later, earlier) => Math.trunc(toDouble(later)) - Math.trunc(toDouble(earlier)),
  );
  module.checked('clock', '', nativeFunction<[]>('long clock()'));
  module.checked('times', '', processTimes);
  module.checked('tzset', '', () => (tzset(), []));
  module.checked('tzname', '', () =>
    [0n, 8n].map((offset) => readCString(readPointer(symbolAddress('tzname') + offset))),
  );
}

const localeconv = nativeFunction<[], bigint>('void *localeconv()');
const mbtowc = nativeFunction<[Pointer, Buffer, number]>('int mbtowc(void *, void *, size_t)');
const wctomb = nativeFunction<[Buffer, number]>('int wctomb(void *, int)');
const strcoll = nativeFunction<[Buffer, Buffer]>('int strcoll(void *, void *)');
const strxfrm = nativeFunction<[Pointer, Buffer, number]>('size_t strxfrm(void *, void *, size_t)');

/** The fields of `struct lconv`, in order. */
// prettier-ignore
const conventions = {
  strings: ['decimal_point', 'thousands_sep', 'grouping', 'int_curr_symbol', 'currency_symbol', 'mon_decimal_point',
    'mon_thousands_sep', 'mon_grouping', 'positive_sign', 'negative_sign'],
  numbers: ['int_frac_digits', 'frac_digits', 'p_cs_precedes', 'p_sep_by_space', 'n_cs_precedes', 'n_sep_by_space',
    'p_sign_posn', 'n_sign_posn'],
};

function localeConventions(): Value {
  const { strings, numbers } = conventions;
  const fields = readMemory(localeconv(), 8 * strings.length + numbers.length);
  const entries = [
    ...strings.map((name, index) => [name, readCString(fields.readBigUInt64LE(8 * index))]),
    ...numbers.map((name, index) => [name, fields[8 * strings.length + index]]),
  ];
  return temporaryHash(
    Object.fromEntries(entries.filter(([, value]) => value !== '' && value !== 127 && value !== 255)),
  );
}

export function defineLocaleFunctions(module: NativePackage): void {
  adoptLocale();
  module.checked('setlocale', 'category, locale=0', (category, locale) =>
    changeLocale(toInteger(category), locale === undefined ? undefined : toBytes(locale)),
  );
  module.checked('mblen', 's, n=~0', (bytes, limit) =>
    bytes === undefined
      ? 0
      : mbtowc(null, cString(toBytes(bytes)), Math.min(toInteger(limit ?? 16), toBytes(bytes).length + 1)),
  );
  module.raw('mbtowc', ([target, source]) => {
    const [character, bytes] = [new Int32Array(1), toBytes(valueOf(source) ?? '')];
    const length = mbtowc(character, cString(bytes), bytes.length + 1);
    if (length >= 0 && target instanceof Scalar && !(target.value instanceof ReadOnly))
      target.set(character[0]);
    return length;
  });
  module.raw('wctomb', ([target, character]) => {
    const bytes = Buffer.alloc(16);
    const length = wctomb(bytes, toInteger(valueOf(character)));
    if (length >= 0) scalarOf(target).set(bytes.toString('latin1', 0, length));
    return length;
  });
  module.checked('localeconv', '', localeConventions);
  module.checked('strcoll', 's1, s2', (left, right) =>
    strcoll(cString(toBytes(left)), cString(toBytes(right))),
  );
  module.checked('strxfrm', 'src', (value) => {
    const source = cString(toBytes(value));
    const key = Buffer.alloc(strxfrm(null, source, 0) + 1);
    return key.toString('latin1', 0, strxfrm(key, source, key.length));
  });
}
