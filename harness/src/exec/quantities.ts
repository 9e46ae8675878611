// Durations, sizes, counts and shards, as flags, headers and the config file spell them.
import { HarnessError } from './errors.ts';

export interface Shard {
  /** From 1 to `count`. */
  index: number;
  count: number;
}

const durationUnits = new Map(Object.entries({ ms: 1, '': 1000, s: 1000, m: 60_000, h: 3_600_000 }));
const sizeUnits = new Map(
  Object.entries({ '': 1, b: 1, k: 2 ** 10, kb: 2 ** 10, m: 2 ** 20, mb: 2 ** 20, g: 2 ** 30, gb: 2 ** 30 }),
);

function refusal(what: string, expected: string, value: string | number): HarnessError {
  return new HarnessError(`${what} must be ${expected}, not '${value}'`);
}

function measure(value: string | number, units: Map<string, number>): number {
  const [, number, unit] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/.exec(String(value).trim().toLowerCase()) ?? [];
  const amount = Math.round(Number(number) * (units.get(unit) ?? NaN));
  return Number.isSafeInteger(amount) ? amount : 0;
}

/** In milliseconds. A bare number is seconds. */
export function parseDuration(what: string, value: string | number): number {
  const milliseconds = measure(value, durationUnits);
  if (!milliseconds || milliseconds >= 2 ** 31)
    throw refusal(what, 'a duration such as 500ms, 10s or 2m, of at most 24 days', value);
  return milliseconds;
}

export function parseSize(what: string, value: string | number): number {
  const bytes = measure(value, sizeUnits);
  if (!bytes) throw refusal(what, 'a size such as 64KB, 16MB or 2GB', value);
  return bytes;
}

export function parseCount(
  what: string,
  value: string | number,
  least = 1,
  most = Number.MAX_SAFE_INTEGER,
): number {
  const count = /^\d+$/.test(String(value)) ? Number(value) : NaN;
  if (count >= least && count <= most) return count;
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  throw refusal(what, `a whole number ${range}`, value);
}

export function parseShard(value: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(value) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw refusal('--shard', 'I/N with I from 1 to N, such as 2/4', value);
}

export function parseChoice<T extends string>(what: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === value);
  if (choice === undefined) throw refusal(what, `one of ${choices.join(', ')}`, value);
  return choice;
}
