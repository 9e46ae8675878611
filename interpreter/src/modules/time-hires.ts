// The XS half of Time::HiRes.
import { fileTimes, statusFields, statusOf } from '../builtins/file-status.ts';
import { touch } from '../builtins/files.ts';
import { secondsAt, sleep, timeStructures } from '../os/clock.ts';
import { systemCall } from '../os/errno.ts';
import { nativeFunction } from '../os/native.ts';
import { pause } from '../os/signals.ts';
import { toDouble, toInteger, toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { hooks } from '../runtime/hooks.ts';
import { formatNumber } from '../runtime/numbers.ts';
import { mainStash } from '../runtime/symbols.ts';
import { type Value, Want } from '../runtime/value.ts';
import type { Installer, NativePackage } from './registry.ts';

// prettier-ignore
const constants: Record<string, number | undefined> = {
  CLOCK_REALTIME: 0, CLOCK_MONOTONIC: 1, CLOCK_PROCESS_CPUTIME_ID: 2, CLOCK_THREAD_CPUTIME_ID: 3, CLOCK_MONOTONIC_RAW: 4,
  CLOCK_REALTIME_COARSE: 5, CLOCK_MONOTONIC_COARSE: 6, CLOCK_BOOTTIME: 7, CLOCKS_PER_SEC: 1e6, TIMER_ABSTIME: 1,
  ITIMER_REAL: 0, ITIMER_VIRTUAL: 1, ITIMER_PROF: 2,
  d_usleep: 1, d_ualarm: 1, d_gettimeofday: 1, d_getitimer: 1, d_setitimer: 1, d_nanosleep: 1, d_clock_gettime: 1,
  d_clock_getres: 1, d_clock: 1, d_clock_nanosleep: 1, d_hires_stat: 4, d_futimens: 1, d_utimensat: 1, d_hires_utime: 1,
};

const clockTime = systemCall<[number, BigInt64Array]>('int clock_gettime(int, void *)');
const clockResolution = systemCall<[number, BigInt64Array]>('int clock_getres(int, void *)');
const clockSleep = nativeFunction<[number, number, BigInt64Array, null]>(
  'int clock_nanosleep(int, int, void *, void *)',
);
const setitimer = systemCall<[number, BigInt64Array, BigInt64Array]>('int setitimer(int, void *, void *)');
const getitimer = systemCall<[number, BigInt64Array]>('int getitimer(int, void *)');

// Passing a new array to C costs more than the call itself.
const reading = new BigInt64Array(2);

function readClock(clock: number, read = clockTime): number {
  return read(clock, reading) < 0 ? -1 : secondsAt(reading, 0);
}

function secondsAndMicroseconds(): number[] {
  clockTime(0, reading);
  return [Number(reading[0]), Math.floor(Number(reading[1]) / 1000)];
}

function now(): number {
  const [seconds, microseconds] = secondsAndMicroseconds();
  return seconds + microseconds / 1e6;
}

function nonNegative(name: string, values: Value[]): number[] {
  const numbers = values.map(toDouble);
  if (numbers.every((number) => number >= 0)) return numbers;
  die(`Time::HiRes::${name}(${numbers.map(formatNumber).join(', ')}): negative time not invented yet`);
}

/** How many seconds `wait` took. */
function timed(wait: () => unknown): number {
  const start = readClock(1);
  wait();
  const elapsed = readClock(1) - start;
  hooks.dispatchSignals();
  return Math.round(elapsed * 1e6) / 1e6;
}

/** The time left and the interval, as they were before any change. */
function timer(which: number, change?: [first: number, interval: number]): number[] {
  const previous = new BigInt64Array(4);
  const result = change
    ? setitimer(which, timeStructures(change.toReversed(), 1e6), previous)
    : getitimer(which, previous);
  return result < 0 ? [] : [1, 0].map((index) => secondsAt(previous, index, 1e6));
}

function defineSleeps(module: NativePackage): void {
  module.sub(
    'sleep',
    (values) => timed(() => (values.length > 0 ? sleep(nonNegative('sleep', [values[0]])[0]) : pause())),
    ';@',
  );
  for (const [name, perSecond] of Object.entries({ usleep: 1e6, nanosleep: 1e9 })) {
    module.sub(
      name,
      ([amount]) => Math.round(timed(() => sleep(nonNegative(name, [amount])[0] / perSecond)) * perSecond),
      '$',
    );
  }
  module.sub(
    'clock_nanosleep',
    ([clock, amount, flags]) => {
      const time = timeStructures([nonNegative('clock_nanosleep', [amount])[0] / 1e9]);
      return Math.round(timed(() => clockSleep(toInteger(clock), toInteger(flags ?? 0), time, null)) * 1e9);
    },
    '$$;$',
  );
}

function defineTimers(module: NativePackage): void {
  const shaped = (times: number[], want: Want): Value[] => (want === Want.List ? times : times.slice(0, 1));
  for (const [name, perSecond] of Object.entries({ alarm: 1, ualarm: 1e6 })) {
    module.sub(
      name,
      (values) => {
        const [first, interval] = nonNegative(name, [values[0], values[1] ?? 0]);
        const left = timer(0, [first / perSecond, interval / perSecond])[0];
        return perSecond === 1 ? left : Math.round(left * perSecond);
      },
      '$;$',
    );
  }
  module.sub(
    'setitimer',
    ([which, first, interval], want) => {
      const [, ...times] = nonNegative('setitimer', [which, first, interval ?? 0]);
      return shaped(timer(toInteger(which), [times[0], times[1]]), want);
    },
    '$$;$',
  );
  module.sub('getitimer', ([which], want) => shaped(timer(toInteger(which)), want), '$');
}

function defineFileTimes(module: NativePackage): void {
  for (const name of ['stat', 'lstat'] as const) {
    module.sub(
      name,
      (values, want) => {
        const status = statusOf(values.length > 0 ? values[0] : mainStash.glob('_').scalar.get(), name);
        if (want !== Want.List) return status !== undefined;
        const times = status
          ? fileTimes.map((time) => status.seconds(time) + status.nanoseconds(time) * 1e-9)
          : [];
        return statusFields(status).toSpliced(8, 3, ...times);
      },
      ';$',
    );
  }
  module.sub(
    'utime',
    ([accessed, modified, ...files]) =>
      touch(
        files,
        accessed === undefined && modified === undefined
          ? undefined
          : nonNegative('utime', [accessed, modified]),
      ),
    '$$@',
  );
}

export const installTimeHiRes: Installer = (module) => {
  module.sub(
    'constant',
    ([name]) => {
      const value = constants[toText(name)];
      return value === undefined
        ? [`Your vendor has not defined Time::HiRes macro ${toText(name)}`]
        : [undefined, value];
    },
    '$',
  );
  module.sub('time', now, '');
  module.sub('gettimeofday', (_values, want) => (want === Want.List ? secondsAndMicroseconds() : now()), '');
  module.sub('clock', () => readClock(2), '');
  module.sub('clock_gettime', ([clock]) => readClock(toInteger(clock ?? 0)), ';$');
  module.sub('clock_getres', ([clock]) => readClock(toInteger(clock ?? 0), clockResolution), ';$');
  defineSleeps(module);
  defineTimers(module);
  defineFileTimes(module);
};
