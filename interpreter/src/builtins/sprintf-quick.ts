// The everyday `sprintf`: `%s`, `%d`, `%x` and `%f` of short byte strings and small numbers. It writes bytes
// straight into a buffer, which makes one flat string where joining the pieces would make dozens.
import type { Slot } from '../runtime/scalar.ts';
import { optimizes } from '../runtime/state.ts';
import { latin1Text } from '../runtime/latin1.ts';
import { scaledToPlaces } from './float-format.ts';
import type { Directive, Plan } from './sprintf-plan.ts';

/** No field that is written here is longer, and no format, so the buffer cannot overflow. */
const longestPart = 64;
const longestFormat = 256;
const output = Buffer.allocUnsafe(longestPart * longestFormat);
const digits = new Uint8Array(32);
const digitCodes = Buffer.from('0123456789abcdef0123456789ABCDEF');

const [space, minus, point, zero] = Buffer.from(' -.0');
const refused = -1;

export function suitsQuickForm(format: string, directives: readonly Directive[]): boolean {
  const suits = ({ isPlain, conversion, size, width, precision, isAlternate, plus }: Directive): boolean =>
    isPlain &&
    size === '' &&
    !isAlternate &&
    plus === '' &&
    width <= longestPart &&
    (conversion === 'f' || ('sdxX'.includes(conversion) && precision < 0));
  return optimizes && format.length <= longestFormat && directives.every(suits);
}

// Each of these gives the offset after what it wrote.

function writeText(at: number, text: string): number {
  for (let index = 0; index < text.length; index++) output[at++] = text.charCodeAt(index);
  return at;
}

function writeRun(at: number, byte: number, count: number): number {
  for (; count > 0; count--) output[at++] = byte;
  return at;
}

function writeString(at: number, text: string, { width, isLeftAligned, padsWithZeros }: Directive): number {
  if (text.length > longestPart) return refused;
  if (isLeftAligned) return writeRun(writeText(at, text), space, width - text.length);
  return writeText(writeRun(at, padsWithZeros ? zero : space, width - text.length), text);
}

/** Writes the first `count` of `digits`, which are in reverse. */
function writeDigits(at: number, count: number, isNegative: boolean, directive: Directive): number {
  const { isLeftAligned, padsWithZeros } = directive;
  const room = directive.width - count - (isNegative ? 1 : 0);
  if (!isLeftAligned && !padsWithZeros) at = writeRun(at, space, room);
  if (isNegative) output[at++] = minus;
  if (!isLeftAligned && padsWithZeros) at = writeRun(at, zero, room);
  while (count > 0) output[at++] = digits[--count];
  return isLeftAligned ? writeRun(at, space, room) : at;
}

/** Writes `size / 10 ** places`. */
function writeDecimal(
  at: number,
  size: number,
  places: number,
  isNegative: boolean,
  directive: Directive,
): number {
  let count = 0;
  do {
    const rest = (size / 10) | 0;
    digits[count++] = zero + size - rest * 10;
    size = rest;
    if (count === places) digits[count++] = point;
  } while (size > 0 || count <= places + (places > 0 ? 1 : 0));
  return writeDigits(at, count, isNegative, directive);
}

function writeHexadecimal(at: number, size: number, directive: Directive): number {
  const alphabet = directive.conversion === 'X' ? 16 : 0;
  let count = 0;
  do digits[count++] = digitCodes[alphabet + (size & 15)];
  while ((size >>>= 4) > 0);
  return writeDigits(at, count, false, directive);
}

function writeNumber(at: number, number: number, directive: Directive): number {
  const { conversion, precision } = directive;
  if (conversion === 'f') {
    const places = precision < 0 ? 6 : precision;
    const scaled = scaledToPlaces(Math.abs(number), places);
    const isNegative = number < 0 || Object.is(number, -0);
    return scaled >= 0 && scaled < 2 ** 31
      ? writeDecimal(at, scaled | 0, places, isNegative, directive)
      : refused;
  }
  if (conversion === 'x' || conversion === 'X')
    return number >>> 0 === number ? writeHexadecimal(at, number, directive) : refused;
  if (!(Math.abs(number) < 2 ** 31) || (conversion === 's' && (number | 0) !== number)) return refused;
  // A string is padded with zeros before its sign.
  if (conversion === 's' && number < 0) return refused;
  return writeDecimal(at, Math.abs(number) | 0, 0, number <= -1, directive);
}

/** Undefined if the values need the general code. */
export function formatQuickly({ directives, after }: Plan, slots: Slot[]): string | undefined {
  if (slots.length !== directives.length) return undefined;
  let at = 0;
  for (let index = 0; index < directives.length; index++) {
    const directive = directives[index];
    const value = slots[index];
    at = writeText(at, directive.before);
    if (typeof value === 'number') at = writeNumber(at, value, directive);
    else
      at =
        typeof value === 'string' && directive.conversion === 's'
          ? writeString(at, value, directive)
          : refused;
    if (at === refused) return undefined;
  }
  return latin1Text(output, 0, writeText(at, after));
}
