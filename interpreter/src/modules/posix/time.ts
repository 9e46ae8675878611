// POSIX's calendar functions.
import { describeTime } from '../../builtins/time.ts';
import { calendarTime, formatTime, joinTime, processTimes, splitTime, tzset } from '../../os/clock.ts';
import { nativeFunction, readCString, readPointer, symbolAddress } from '../../os/native.ts';
import { toBytes, toDouble, toInteger, toPerlString } from '../../runtime/convert.ts';
import { CharacterString } from '../../runtime/strings.ts';
import { decodeUtf8 } from '../../runtime/utf8.ts';
import type { Value } from '../../runtime/value.ts';
import type { NativePackage } from '../registry.ts';

const dateUsage = 'sec, min, hour, mday, mon, year';

/** `values` are as `localtime` lists them, the last three optional. */
function timeFrom(values: Value[], daylightSaving: number): Int32Array {
  const fields = values.map(toInteger);
  return calendarTime([...fields.slice(0, 6), fields[6] ?? 0, fields[7] ?? 0, fields[8] ?? daylightSaving]);
}

/** perl counts months from March at 30.6 days each, so one that is far out of range lands some days off. */
function foldMonthIntoDays(time: Int32Array): void {
  const isEarly = time[4] < 2;
  time[3] += Math.trunc(((time[4] + (isEarly ? 14 : 2)) * 153) / 5) - 122;
  time[4] = 2;
  if (isEarly) time[5]--;
}

/** The fields are brought into range with no regard to time zones, and only the zone comes from mktime(3). */
function strftime(format: Value, ...values: Value[]): Value {
  const time = timeFrom(values, -1);
  const [second, daylightSaving] = [time[0], time[8]];
  if (second === 60) time[0] = 0;
  foldMonthIntoDays(time);
  joinTime(time, false);
  if (second === 60) time[0] = second;
  time[8] = daylightSaving;
  const local = time.slice();
  joinTime(local, true);
  time.set(local.subarray(9), 9);
  const picture = toPerlString(format);
  const bytes = formatTime(toBytes(picture), time);
  return typeof picture === 'string' ? bytes : new CharacterString(decodeUtf8(bytes) ?? bytes);
}

export function defineTimeFunctions(module: NativePackage): void {
  module.checked('strftime', `fmt, ${dateUsage}, wday = -1, yday = -1, isdst = -1`, strftime);
  module.checked(
    'asctime',
    `${dateUsage}, wday = 0, yday = 0, isdst = -1`,
    (...values) => `${describeTime(timeFrom(values, -1))}\n`,
  );
  module.checked('mktime', `${dateUsage}, wday = 0, yday = 0, isdst = -1`, (...values) => {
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
