// The letters that stand for fixed-size numbers, as on a 64-bit little-endian machine.
import { fromBigInt, type Numeric, numericToUV } from '../runtime/numbers.ts';

export interface NumberFormat {
  readonly size: number;
  readonly kind: 'signed' | 'unsigned' | 'float';
  readonly isBigEndian: boolean;
}

const sizes: Record<string, number | undefined> = {
  c: 1,
  s: 2,
  i: 4,
  l: 4,
  q: 8,
  j: 8,
  n: 2,
  v: 2,
  N: 4,
  V: 4,
  f: 4,
  d: 8,
  F: 8,
  D: 16,
  p: 8,
};

export function numberFormat(code: string, hasBang: boolean, isBigEndian: boolean): NumberFormat | undefined {
  const size = sizes[code] ?? sizes[code.toLowerCase()];
  if (size === undefined) return undefined;
  if ('fdFD'.includes(code)) return { size, kind: 'float', isBigEndian };
  if ('nNvV'.includes(code))
    return { size, kind: hasBang ? 'signed' : 'unsigned', isBigEndian: 'nN'.includes(code) };
  return {
    size: hasBang && 'lL'.includes(code) ? 8 : size,
    kind: code >= 'a' && code !== 'p' ? 'signed' : 'unsigned',
    isBigEndian,
  };
}

const scratchBytes = new Uint8Array(16);
const scratch = new DataView(scratchBytes.buffer);

const extendedBias = 16383;
const largestFloat = 3.4028234663852886e38;

/** x87's 80 bits: a 64-bit significand with its leading one, then the exponent and sign. */
function setExtended(number: number): void {
  const isTiny = Math.abs(number) < 2 ** -1022;
  scratch.setFloat64(0, isTiny ? number * 2 ** 64 : number, true);
  const bits = scratch.getBigUint64(0, true);
  const exponent = Number((bits >> 52n) & 0x7ffn);
  const biased = exponent === 0x7ff ? 0x7fff : exponent - 1023 - (isTiny ? 64 : 0) + extendedBias;
  scratchBytes.fill(0);
  if (number !== 0) scratch.setBigUint64(0, (bits << 11n) | (1n << 63n), true);
  scratch.setUint16(8, (number === 0 ? 0 : biased) | (Number(bits >> 63n) << 15), true);
}

function getExtended(): number {
  const [significand, top] = [scratch.getBigUint64(0, true), scratch.getUint16(8, true)];
  const power = (top & 0x7fff) - extendedBias;
  const half = Math.trunc(power / 2);
  const isSpecial = (top & 0x7fff) === 0x7fff;
  const special = significand === 1n << 63n ? Infinity : NaN;
  if (!isSpecial && (top & 0x7fff) !== 0 && significand < 1n << 63n) return NaN;
  const size = isSpecial ? special : (Number(significand) / 2 ** 63) * 2 ** half * 2 ** (power - half);
  return top & 0x8000 ? -size : size;
}

export function writeNumber(
  { size, kind, isBigEndian }: NumberFormat,
  number: Numeric,
  bytes: Uint8Array,
  offset: number,
): void {
  if (kind === 'float') {
    const double = Number(number);
    if (size === 8) scratch.setFloat64(0, double, true);
    else if (size === 4)
      scratch.setFloat32(0, Math.abs(double) > largestFloat ? double * Infinity : double, true);
    else setExtended(double);
  } else if (typeof number === 'number' && Math.abs(number) < 2 ** 53) {
    scratch.setInt32(0, number, true);
    if (size === 8) scratch.setInt32(4, Math.floor(Math.trunc(number) / 2 ** 32), true);
  } else scratch.setBigUint64(0, numericToUV(number), true);
  for (let index = 0; index < size; index++)
    bytes[offset + index] = scratchBytes[isBigEndian ? size - 1 - index : index];
}

export function readNumber(
  { size, kind, isBigEndian }: NumberFormat,
  bytes: string,
  offset: number,
): Numeric {
  if (kind !== 'float' && size <= 4) {
    let value = 0;
    for (let index = 0; index < size; index++)
      value = (value << 8) | bytes.charCodeAt(offset + (isBigEndian ? index : size - 1 - index));
    const unused = 32 - size * 8;
    return kind === 'signed' ? (value << unused) >> unused : value >>> 0;
  }
  for (let index = 0; index < size; index++)
    scratchBytes[isBigEndian ? size - 1 - index : index] = bytes.charCodeAt(offset + index);
  if (kind === 'float')
    return size === 8
      ? scratch.getFloat64(0, true)
      : size === 4
        ? scratch.getFloat32(0, true)
        : getExtended();
  const high = kind === 'signed' ? scratch.getInt32(4, true) : scratch.getUint32(4, true);
  if (Math.abs(high) < 2 ** 17) return high * 2 ** 32 + scratch.getUint32(0, true);
  return fromBigInt((BigInt(high) << 32n) + BigInt(scratch.getUint32(0, true)));
}
