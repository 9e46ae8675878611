// The sum that `%` asks for.
import { fromBigInt, type Numeric } from '../runtime/numbers.ts';

export class Checksum {
  private readonly bits: number;
  private readonly isFloat: boolean;
  private sum = 0;
  /** What no longer fits exactly in `sum`. */
  private carried = 0n;

  constructor(bits: number, ofFloats: boolean) {
    this.bits = bits;
    this.isFloat = ofFloats || bits > 64;
  }

  add(term: Numeric): void {
    if (this.isFloat) this.sum += Number(term);
    else if (typeof term === 'number' && Math.abs(this.sum) < 2 ** 52) this.sum += term;
    else this.carried += BigInt(term);
  }

  /** Adds up the unsigned bytes from `start` up to `end`. */
  addBytes(bytes: string, start: number, end: number): void {
    let sum = 0;
    for (let offset = start; offset < end; offset++) sum += bytes.charCodeAt(offset);
    this.add(sum);
  }

  get result(): Numeric {
    const { sum, bits } = this;
    if (!this.isFloat && this.carried === 0n && bits <= 32) return (sum << (32 - bits)) >>> (32 - bits);
    if (!this.isFloat) return fromBigInt(BigInt.asUintN(bits, this.carried + BigInt(sum)));
    if (bits >= 1024) return NaN;
    if (!Number.isFinite(sum)) return sum > 0 ? 0 : NaN;
    const modulus = 2 ** bits;
    const remainder = sum % modulus;
    return remainder < 0 ? (remainder + modulus) % modulus : remainder + 0;
  }
}
