// `rand` and `srand`.
import { toDouble, toNumeric } from '../runtime/convert.ts';
import { fromBigInt, numericToUV } from '../runtime/numbers.ts';
import { warnByDefault } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

/** drand48, whose 48 bits are kept as two halves so that no step needs a `bigint`. */
class Generator {
  private high: number;
  private low: number;

  constructor(seed: bigint) {
    const bits = ((seed & 0xffffffffn) << 16n) | 0x330en;
    this.high = Number(bits >> 24n);
    this.low = Number(bits & 0xffffffn);
  }

  next(): number {
    const low = this.low * 0xece66d + 0xb;
    this.high = (this.high * 0xece66d + this.low * 0x5de + Math.floor(low / 2 ** 24)) & 0xffffff;
    this.low = low & 0xffffff;
    return (this.high * 2 ** 24 + this.low) / 2 ** 48;
  }
}

let generator: Generator | undefined;

// The clock keeps forked children apart, which share the state of `Math.random`.
const freshSeed = (): bigint =>
  BigInt((Math.random() * 2 ** 32) >>> 0) ^ (process.hrtime.bigint() & 0xffffffffn);

export const random = (): number => (generator ??= new Generator(freshSeed())).next();

defineBuiltin('rand', ['value?'], (limit) => {
  const scale = limit === null ? 1 : toDouble(limit);
  return random() * (scale === 0 ? 1 : scale);
});

defineBuiltin('srand', ['maybeUndefined?'], (given) => {
  const number = given === null || given === undefined ? freshSeed() : toNumeric(given);
  if (number >= 2 ** 64 && typeof number === 'number') warnByDefault('overflow', 'Integer overflow in srand');
  const seed = numericToUV(number < 0 ? -number : number);
  generator = new Generator(seed);
  return seed === 0n ? '0 but true' : fromBigInt(seed);
});
