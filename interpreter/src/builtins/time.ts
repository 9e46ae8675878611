// `time`, `sleep`, `localtime` and `gmtime`.
import { sleep, splitTime } from '../os/clock.ts';
import { Errno, failed, preservingErrno } from '../os/errno.ts';
import { pause } from '../os/signals.ts';
import { toDouble, toInteger } from '../runtime/convert.ts';
import { hooks } from '../runtime/hooks.ts';
import { formatNumber } from '../runtime/numbers.ts';
import type { Value } from '../runtime/value.ts';
import { warnByDefault, warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

const now = (): number => Math.floor(Date.now() / 1000);

defineBuiltin('time', [], now);

defineBuiltin('sleep', ['value?'], (duration) => {
  const seconds = duration === null ? undefined : toInteger(duration);
  if (seconds !== undefined && seconds < 0) {
    warnByDefault('misc', 'sleep() with negative argument');
    return failed(Errno.EINVAL, 0);
  }
  const start = now();
  if (seconds === undefined) pause();
  else sleep(seconds);
  const slept = now() - start;
  hooks.dispatchSignals();
  return slept;
});

/** Beyond these, the year does not fit 32 bits. */
const [earliestTime, latestTime] = [-67768100567755200, 67767976233316800];

const listedFields = [0, 1, 2, 3, 4, 5, 6, 7, 8];

function timeFields(name: 'localtime' | 'gmtime', value: Value | null): number[] | undefined {
  const seconds = value === null ? now() : Math.floor(toDouble(value));
  const isInRange = seconds >= earliestTime && seconds <= latestTime;
  const time = isInRange ? preservingErrno(() => splitTime(seconds, name === 'localtime')) : undefined;
  if (time) return listedFields.map((index) => time[index]);
  const call = `${name}(${Number.isFinite(seconds) ? BigInt(seconds) : formatNumber(seconds)})`;
  warnIf('overflow', `${call} too ${seconds < 0 ? 'small' : 'large'}`);
  warnIf('overflow', `${call} failed`);
}

const nameAt = (names: string, index: number): string => names.slice(3 * index, 3 * index + 3);

/** As ctime(3) writes a time, without the newline. */
export function describeTime([second, minute, hour, day, month, year, weekday]: Iterable<number>): string {
  const clock = [hour, minute, second].map((part) => `${part}`.padStart(2, '0')).join(':');
  const date = `${nameAt('JanFebMarAprMayJunJulAugSepOctNovDec', month)} ${`${day}`.padStart(2)}`;
  return `${nameAt('SunMonTueWedThuFriSat', weekday)} ${date} ${clock} ${year + 1900}`;
}

for (const name of ['localtime', 'gmtime'] as const) {
  const describe = (value: Value | null): Value => {
    const fields = timeFields(name, value);
    return fields && describeTime(fields);
  };
  defineBuiltin(name, ['value?'], describe, { list: (value) => timeFields(name, value) ?? [] });
}
