// Clocks, sleeping and calendar time.
import { systemCall } from './errno.ts';
import { cString, nativeFunction, type Pointer } from './native.ts';

/** `struct timespec`s for these numbers of seconds, or with `perSecond` 1e6, `struct timeval`s. */
export function timeStructures(times: number[], perSecond = 1e9): BigInt64Array {
  return BigInt64Array.from(
    times.flatMap((seconds) => {
      const whole = Math.floor(Number.isFinite(seconds) ? seconds : 0);
      return [BigInt(whole), BigInt(Math.floor((seconds - whole || 0) * perSecond) % perSecond || 0)];
    }),
  );
}

export const secondsAt = (structures: BigInt64Array, index: number, perSecond = 1e9): number =>
  Number(structures[2 * index]) + Number(structures[2 * index + 1]) / perSecond;

const nanosleep = systemCall<[BigInt64Array, null]>('int nanosleep(void *, void *)');
const times = nativeFunction<[BigInt64Array]>('long times(void *)');
export const clockTicksPerSecond = 100;

/** Ends early, with -1, when a signal is caught. */
export const sleep = (seconds: number): number => nanosleep(timeStructures([seconds]), null);

/** In clock ticks: since some fixed moment, then user and system time, then those of children. */
export function processTimes(): number[] {
  const ticks = new BigInt64Array(4);
  return [times(ticks), ...Array.from(ticks, Number)];
}

export const tzset = nativeFunction<[], void>('void tzset()');
const localtime = nativeFunction<[BigInt64Array, Int32Array], Pointer>('void *localtime_r(void *, void *)');
const gmtime = nativeFunction<[BigInt64Array, Int32Array], Pointer>('void *gmtime_r(void *, void *)');
const mktime = nativeFunction<[Int32Array], number | bigint>('int64_t mktime(void *)');
const timegm = nativeFunction<[Int32Array], number | bigint>('int64_t timegm(void *)');
const strftime = nativeFunction<[Buffer, number, Buffer, Int32Array]>(
  'size_t strftime(void *, size_t, void *, void *)',
);

/** A `struct tm`: the nine fields that `localtime` lists, then the zone's offset and name. */
export function calendarTime(fields: number[] = []): Int32Array {
  const time = new Int32Array(14);
  time.set(fields);
  return time;
}

// Passing a new array to C costs more than the call itself.
const [moment, split] = [new BigInt64Array(1), calendarTime()];

export function splitTime(seconds: number, isLocal: boolean): Int32Array | undefined {
  if (isLocal) tzset();
  moment[0] = BigInt(seconds);
  return (isLocal ? localtime : gmtime)(moment, split) ? split.slice() : undefined;
}

/** Also brings the fields into range. */
export const joinTime = (time: Int32Array, isLocal: boolean): number =>
  Number((isLocal ? mktime : timegm)(time));

export function formatTime(format: string, time: Int32Array): string {
  const text = Buffer.allocUnsafe(100 * format.length + 1024);
  return text.toString('latin1', 0, strftime(text, text.length, cString(format), time));
}
