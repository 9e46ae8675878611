// The XS half of Time::Piece.
import { calendarTime, formatTime, joinTime, splitTime, tzset } from '../../os/clock.ts';
import { adoptLocale } from '../../os/locale.ts';
import { temporaryArray } from '../../runtime/array.ts';
import { toBoolean, toBytes, toInteger } from '../../runtime/convert.ts';
import { toHash } from '../../runtime/dereference.ts';
import { die } from '../../runtime/errors.ts';
import { temporaryHash } from '../../runtime/hash.ts';
import { type Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { localeItem, localeItems } from '../langinfo.ts';
import { type Installer } from '../registry.ts';
import { TimeParser } from './parser.ts';

/** The fields brought into range, followed by a daylight flag, an epoch and a zone flag that are all unset. */
function normalized(fields: number[]): Value[] {
  const time = calendarTime(fields);
  const isLeapSecond = fields[0] === 60;
  if (isLeapSecond) time[0] = 0;
  joinTime(time, false);
  if (isLeapSecond) time[0] = 60;
  return [...time.subarray(0, 8), 0, 0, 0];
}

function parseTime(text: Value, format: Value, isLocal: Value, names: Value): Value[] {
  const parser = new TimeParser(toBytes(text), toHash(names));
  if (!parser.parse(toBytes(format))) die('Error parsing time');
  if (parser.rest !== '') {
    warn(`Garbage at end of string in strptime: ${parser.rest}`);
    warn('Perhaps a format flag did not match the actual input?');
  }
  if (!parser.isUtc || !toBoolean(isLocal)) return normalized(parser.fields);
  return normalized([...splitTime(joinTime(calendarTime(parser.fields), false), true)!.subarray(0, 6)]);
}

function format(picture: Value, epoch: Value, isLocal: Value = 1): Value {
  const time = splitTime(toInteger(epoch), toBoolean(isLocal));
  return time && formatTime(toBytes(picture), time);
}

function localization(): Value {
  const items = localeItems();
  const list = (name: string, length: number): Value =>
    temporaryArray(Array.from({ length }, (_, index) => localeItem(items[`${name}_1`] + index)));
  return temporaryHash({
    AM: localeItem(items.AM_STR),
    PM: localeItem(items.PM_STR),
    wday: list('ABDAY', 7),
    weekday: list('DAY', 7),
    mon: list('ABMON', 12),
    month: list('MON', 12),
    alt_month: list('MON', 12),
  });
}

export const installTimePiece: Installer = (module) => {
  adoptLocale();
  const clockFields = (isLocal: boolean) => (epoch: Value) => [
    ...(splitTime(toInteger(epoch), isLocal)?.subarray(0, 6) ?? []),
  ];
  module
    .checked('_tzset', '', () => (tzset(), []), '')
    .checked('_crt_localtime', 'sec', clockFields(true), '$')
    .checked('_crt_gmtime', 'sec', clockFields(false), '$')
    .checked(
      '_mini_mktime',
      'sec, min, hour, mday, mon, year',
      (...fields) => normalized(fields.map(toInteger)),
      '$$$$$$',
    )
    .checked('_strftime', 'fmt, epoch, islocal=1', format, '$$;$')
    .checked('_strptime', 'string, format, got_GMT, localization', parseTime, '$$$$')
    .checked('_get_localization', '', localization, '');
};
