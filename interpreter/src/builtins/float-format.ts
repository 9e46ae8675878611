// Printing a double exactly as C's `%f`, `%e`, `%g` and `%a` do. Sizes are finite and not negative.
import { powersOfTen } from '../runtime/numbers.ts';

/** The double as `mantissa * 2 ** exponent`. */
function decompose(size: number): { mantissa: bigint; exponent: number } {
  const bits = new BigUint64Array(new Float64Array([size]).buffer)[0];
  const biased = Number(bits >> 52n);
  const fraction = bits & ((1n << 52n) - 1n);
  return biased === 0
    ? { mantissa: fraction, exponent: -1074 }
    : { mantissa: fraction | (1n << 52n), exponent: biased - 1075 };
}

function divideToEven(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const twice = (numerator % denominator) * 2n;
  return twice > denominator || (twice === denominator && (quotient & 1n) === 1n) ? quotient + 1n : quotient;
}

// No double has more decimal places than this, so any further ones are zeros.
const mostPlaces = 1100;

/** The digits of `size * 10 ** places`, rounded to even. */
function scaledDigits(size: number, places: number): string {
  if (places > mostPlaces) return scaledDigits(size, mostPlaces) + '0'.repeat(places - mostPlaces);
  const { mantissa, exponent } = decompose(size);
  const numerator = (mantissa << BigInt(Math.max(exponent, 0))) * 10n ** BigInt(Math.max(places, 0));
  const denominator = (1n << BigInt(Math.max(-exponent, 0))) * 10n ** BigInt(Math.max(-places, 0));
  return divideToEven(numerator, denominator).toString();
}

/** `size * 10 ** places` rounded to a whole number, or -1 if floating point cannot be trusted with that. */
export function scaledToPlaces(size: number, places: number): number {
  if (!(Math.abs(places) < powersOfTen.length)) return -1;
  const scaled = places < 0 ? size / powersOfTen[-places] : size * powersOfTen[places];
  const rounded = Math.round(scaled);
  // The product is off by far less than this margin, so away from a tie it rounds as the exact one would.
  return rounded < 1e12 && Math.abs(scaled - rounded) < 0.499 ? rounded : -1;
}

export function fixed(size: number, places: number): string {
  const scaled = scaledToPlaces(size, places);
  if (scaled >= 0) return withPoint(`${scaled}`, places);
  // JS rounds a tie up where C rounds it to even, and a tie has just one more binary place than `places`.
  if (size < 1e15 && places < 100 && (size * 2 ** (places + 1)) % 2 !== 1) return size.toFixed(places);
  return withPoint(scaledDigits(size, places), places);
}

function withPoint(scaled: string, places: number): string {
  const digits = scaled.padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** `places + 1` significant digits, and the power of ten of the first. */
function significant(size: number, places: number): { digits: string; power: number } {
  if (size === 0) return { digits: '0'.repeat(places + 1), power: 0 };
  const estimate = Math.floor(Math.log10(size));
  const scaled = scaledToPlaces(size, places - estimate);
  // At either end of the range the estimate may be one out.
  if (scaled > powersOfTen[places] && scaled < powersOfTen[places + 1])
    return { digits: `${scaled}`, power: estimate };
  // JS differs from C only on an exact tie, whose next digit is a 5.
  if (places < 20 && size.toExponential(places + 1)[places + 2] !== '5') {
    const [mantissa, exponent] = size.toExponential(places).split('e');
    return { digits: mantissa.replace('.', ''), power: Number(exponent) };
  }
  const power = Number(size.toExponential(60).slice(63));
  const digits = scaledDigits(size, places - power);
  return digits.length > places + 1 ? { digits: digits.slice(0, -1), power: power + 1 } : { digits, power };
}

export function scientific(size: number, places: number, keepsPoint: boolean): string {
  const { digits, power } = significant(size, places);
  const point = places > 0 || keepsPoint ? '.' : '';
  return `${digits[0]}${point}${digits.slice(1)}e${power < 0 ? '-' : '+'}${`${Math.abs(power)}`.padStart(2, '0')}`;
}

export function general(size: number, precision: number, keepsZeros: boolean): string {
  const places = Math.min(Math.max(precision, 1) - 1, keepsZeros ? Infinity : mostPlaces);
  const { power } = significant(size, places);
  // Where rounding alone calls for an exponent, the C library keeps no zeros: "%#g" of 999999.5 is 1.e+06.
  if (power === places + 1 && size < 10 ** power) return scientific(size, 0, keepsZeros);
  const text =
    power < -4 || power > places ? scientific(size, places, keepsZeros) : fixed(size, places - power);
  if (keepsZeros) return text.includes('.') ? text : `${text}.`;
  return text.includes('.') ? text.replace(/\.?0*(e|$)/, '$1') : text;
}

/** Without the `0x`. With no `places`, as many as it takes. */
export function hexadecimal(size: number, places: number | undefined, keepsPoint: boolean): string {
  let { mantissa, exponent } = decompose(size);
  for (; mantissa !== 0n && mantissa < 1n << 52n; exponent--) mantissa <<= 1n;
  const kept = Math.min(places ?? 13, 13);
  // perl rounds by the first digit that it drops, and looks no further.
  const digits = divideToEven((mantissa << 4n) >> BigInt(4 * (13 - kept)), 16n)
    .toString(16)
    .padStart(kept + 1, '0');
  const fraction =
    places === undefined ? digits.slice(1).replace(/0+$/, '') : digits.slice(1).padEnd(places, '0');
  const power = size === 0 ? 0 : exponent + 52;
  return `${digits[0]}${fraction || keepsPoint ? '.' : ''}${fraction}p${power < 0 ? '' : '+'}${power}`;
}
