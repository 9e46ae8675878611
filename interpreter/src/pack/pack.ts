// `pack`.
import {
  isInfiniteOrNan,
  toCharacter,
  toInteger,
  toIntegral,
  toIV,
  toNumeric,
  toPerlString,
  toText,
} from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { formatNumber, type Numeric, numericToIV, numericToUV } from '../runtime/numbers.ts';
import { numify } from '../runtime/numified.ts';
import { warnBeforeConverting } from '../runtime/operations.ts';
import { Scalar, type Slot, valueOf } from '../runtime/scalar.ts';
import {
  CharacterString,
  hasWideCharacters,
  type PerlString,
  sliceString,
  textOf,
} from '../runtime/strings.ts';
import { countEncoded, encodeUtf8, internalBytes, isContinuation } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { alignedBack, endsWithinCharacter, hop, warnOfWrapping, wrapToBytes } from './characters.ts';
import { digitBytes, digitsPerByte, writeDigits } from './digits.ts';
import { type NumberFormat, writeNumber } from './number-formats.ts';
import { Output } from './output.ts';
import { addressOf } from './pointers.ts';
import { FlawReporter, invalidType, type Item } from './template.ts';
import { uuencode } from './uuencoding.ts';

function finiteNumber(value: Value, code: string): Numeric {
  const number = code === 'w' ? toNumeric(value) : toIntegral(value);
  if (!isInfiniteOrNan(value, number)) return number;
  const shown = formatNumber(number);
  return die(code === 'w' ? `Cannot compress ${shown} in pack` : `Cannot pack ${shown} with '${code}'`);
}

const characterOf = (value: Value, code: string): string => toCharacter(finiteNumber(value, code));

/** Seven bits to a byte, high bits first. All bytes but the last have their top bit set. */
function base128(integer: Numeric): string {
  let bytes = '';
  do {
    const low = typeof integer === 'number' ? integer & 0x7f : Number(integer & 0x7fn);
    bytes = String.fromCharCode(bytes === '' ? low : low | 0x80) + bytes;
    integer = typeof integer === 'number' ? Math.floor(integer / 0x80) : integer >> 7n;
  } while (integer > 0);
  return bytes;
}

/** The `w` format, which takes integers of any size from strings of digits. */
function compress(value: Value): string {
  if (value === undefined) warnBeforeConverting();
  const number = finiteNumber(value, 'w');
  if (number < 0) die('Cannot compress negative numbers in pack');
  if (typeof value === 'number' || number < 2 ** 64) return base128(number);
  const digits = /^[ +]*(\d+)(?:\.\d*)?$/.exec(toText(value));
  return digits ? base128(BigInt(digits[1])) : die('Can only compress unsigned integers in pack');
}

/** perl works out the move in 64 bits, so one far enough back goes forward instead, past the largest size. */
function overflows(origin: number, distance: Value, length: number): boolean {
  if (Math.abs(toInteger(distance)) < 2 ** 62) return false;
  return BigInt.asIntN(64, toIV(distance) + BigInt(origin - length)) + BigInt(length) >= 2n ** 63n;
}

class Packer {
  readonly output = new Output();
  readonly flaws = new FlawReporter('pack');
  values: Slot[] = [];
  /** Only where variables are passed as such can a temporary value be told from them. */
  hasVariables = false;
  used = 0;
  /** Stands in for the values while the length item of a `/` is packed. */
  private length: number | undefined = undefined;

  /** The item being packed takes numbers. */
  private takesNumbers = false;
  private takesIntegers = false;

  private next(): Value {
    if (this.length !== undefined) return this.length;
    const slot = this.used < this.values.length ? this.values[this.used++] : false;
    if (!(slot instanceof Scalar)) return slot;
    const value = slot.get();
    if (this.takesNumbers && !this.hasVariables) numify(slot, this.takesIntegers);
    return value;
  }

  packItems(items: readonly Item[]): void {
    this.output.groupStarts.push(this.output.length);
    let implied: number | undefined;
    // perl loses the `/` of an item that directly follows a group: pack('(C) C/a', 1, 2, 'x') is "\1\2x".
    let inherited: boolean | undefined;
    if (items.length > 0) this.flaws.report(items[0]);
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const following = index + 1 < items.length ? items[index + 1] : undefined;
      const { hasSeenComma } = this.flaws;
      if (following !== undefined) this.flaws.report(following);
      // A group starts from what was known before the item after it was read.
      if (item.code === '(') this.flaws.hasSeenComma = hasSeenComma;
      const isStar = implied === undefined && item.counted === 'star';
      const count =
        implied ?? (!isStar ? item.count : '@Xxu'.includes(item.code) ? 0 : this.values.length - this.used);
      const isLength: boolean = inherited ?? item.isLength;
      implied = isLength ? this.lengthOf(following ?? die("Code missing after '/' in pack")) : undefined;
      this.length = implied;
      this.takesNumbers = !'aAZbBhHupP'.includes(item.code);
      this.takesIntegers = item.format?.kind !== 'float';
      this.packItem(item, count, isStar);
      inherited = item.code === '(' ? isLength && count === 0 : undefined;
    }
    this.output.groupStarts.pop();
  }

  private lengthOf({ code, count, counted }: Item): number {
    const remaining = this.values.length - this.used;
    if (!'aAZ'.includes(code)) return counted === 'number' ? Math.min(count, remaining) : remaining;
    if (counted === 'number') return count;
    const value = remaining > 0 ? valueOf(this.values[this.used]) : '';
    if (value === undefined) warnBeforeConverting();
    return toPerlString(value ?? '').length + (code === 'Z' ? 1 : 0);
  }

  private packItem(item: Item, count: number, isStar: boolean): void {
    const { code, format } = item;
    if (count === 0 && (code === 'C' || code === 'U')) return this.switchMode(code);
    if (format !== undefined) {
      const packed = count > 1 ? this.packIntegers(code, format, count) : 0;
      for (let left = code === 'P' ? 1 : count - packed; left > 0; left--)
        this.packNumber(code, format, this.next());
      return;
    }
    switch (code) {
      case 'a':
      case 'A':
      case 'Z':
        return this.packString(code, count, isStar);
      case 'b':
      case 'B':
      case 'h':
      case 'H':
        return this.packDigits(code, isStar ? undefined : count);
      case 'U':
      case 'W':
      case 'w':
        for (; count > 0; count--) this.packVariable(code, this.next());
        return;
      case 'u':
        return this.packUuencoded(count);
      case 'x':
      case 'X':
      case '@':
      case '.':
        return this.move(item, count, isStar);
      case '(':
        return this.packGroup(item.group, count, isStar);
      default:
        die(code === '%' ? "'%' may not be used in pack" : invalidType(code, 'pack'));
    }
  }

  private switchMode(code: string): void {
    if (code === 'U') this.output.upgrade();
    this.output.encodes = code === 'C' && this.output.isUtf8;
  }

  private packGroup(items: readonly Item[], count: number, isStar: boolean): void {
    const { output } = this;
    for (; count > 0; count--) {
      const { encodes, isUtf8 } = output;
      this.packItems(items);
      output.encodes = encodes || output.isUtf8 !== isUtf8;
      if (isStar && this.used === this.values.length) break;
    }
  }

  /** Packs values for as long as they are integers that need no conversion, and says how many it did. */
  private packIntegers(code: string, { size, kind, isBigEndian }: NumberFormat, count: number): number {
    const { output, values, used } = this;
    if (kind === 'float' || size > 4 || code === 'c' || output.encodes || this.length !== undefined) return 0;
    const [end, highest] = [Math.min(used + count, values.length), size === 1 ? 0xff : 0xffffffff];
    let at = output.reserve((end - used) * size);
    const { bytes } = output;
    let index = used;
    for (; index < end; index++, at += size) {
      const value = values[index];
      if (typeof value !== 'number' || value >>> 0 !== value || value > highest) break;
      for (let place = 0; place < size; place++)
        bytes[at + (isBigEndian ? size - 1 - place : place)] = value >>> (8 * place);
    }
    output.length = at;
    return (this.used = index) - used;
  }

  private packNumber(code: string, format: NumberFormat, value: Value): void {
    const { output } = this;
    let number: Numeric;
    if (code === 'p' || code === 'P') number = this.pointerTo(value);
    else number = format.kind === 'float' ? toNumeric(value) : finiteNumber(value, code);
    if (format.size === 1) {
      const whole =
        typeof number === 'number' && Math.abs(number) < 2 ** 53
          ? Math.trunc(number)
          : Number(numericToIV(number));
      if (code === 'c' ? whole < -128 || whole > 127 : whole < 0 || whole > 255) warnOfWrapping(code, 'pack');
    }
    const start = output.reserve(format.size);
    writeNumber(format, number, output.bytes, start);
    if (output.encodes) output.encodeFrom(start);
  }

  private pointerTo(value: Value): number {
    if (value === undefined) return 0;
    if (this.hasVariables && !(this.values[this.used - 1] instanceof Scalar))
      warnIf('pack', 'Attempt to pack pointer to temporary value');
    return addressOf(internalBytes(toPerlString(value)));
  }

  private packVariable(code: string, value: Value): void {
    const { output } = this;
    if (code === 'w') return output.add(compress(value));
    if (code === 'U') return output.add(encodeUtf8(characterOf(value, code)));
    if (output.isUtf8 && !output.encodes) {
      const codePoint = numericToUV(finiteNumber(value, code));
      if (codePoint > 0xff) warnOfWrapping(code, 'pack');
      return output.pad(Number(codePoint & 0xffn), 1);
    }
    const character = characterOf(value, code);
    if (character > '\xff') this.enterCharacterMode();
    output.add(character);
  }

  private enterCharacterMode(): void {
    if (this.output.isUtf8) return;
    this.output.upgrade();
    this.output.encodes = true;
  }

  private packString(code: string, count: number, isStar: boolean): void {
    const { output } = this;
    const string = toPerlString(this.next());
    const terminator = code === 'Z' ? 1 : 0;
    const width = isStar ? string.length + terminator : count;
    const kept = Math.max(0, Math.min(string.length, width - terminator));
    const text = textOf(sliceString(string, 0, kept));
    if (string instanceof CharacterString) this.enterCharacterMode();
    output.add(typeof string === 'string' || output.encodes ? text : wrapToBytes(text, code, 'pack'));
    output.pad(code === 'A' ? 0x20 : 0, width - kept);
  }

  private packDigits(code: string, count: number | undefined): void {
    const string = toPerlString(this.next());
    const digits = digitBytes(string);
    // perl takes `*` for the length in bytes.
    count ??= internalBytes(string).length;
    const { output } = this;
    const start = output.length;
    output.pad(0, Math.ceil(count / digitsPerByte(code)));
    writeDigits(code, digits, Math.min(count, digits.length), output.bytes, start);
    if (output.encodes) output.encodeFrom(start);
  }

  private packUuencoded(count: number): void {
    if (count > 65) warnIf('pack', "Field too wide in 'u' format in pack");
    const lineLength = count <= 2 ? 45 : Math.min(count - (count % 3), 63);
    const text = toText(this.next());
    // Each line that has a wide character earns its own warning.
    const lines = hasWideCharacters(text)
      ? text.match(new RegExp(`(?:[\\ud800-\\udbff]*[^]){1,${lineLength}}`, 'g'))!
      : [text];
    for (const line of lines) this.output.add(uuencode(wrapToBytes(line, 'u', 'pack'), lineLength));
  }

  private move({ code, hasBang }: Item, count: number, isStar: boolean): void {
    const { output } = this;
    const { groupStarts, length } = output;
    if (code === '@') return this.moveTo(groupStarts.at(-1)!, count, output.encodes && !hasBang, 'X');
    if (code === '.') {
      const origin = isStar ? 0 : count === 0 ? length : (groupStarts.at(-count) ?? 0);
      const distance = finiteNumber(this.next(), code);
      const inCharacters = output.encodes && !hasBang;
      if (!inCharacters && overflows(origin, distance, length)) die('Out of memory during pack()');
      return this.moveTo(origin, toInteger(distance), inCharacters, code);
    }
    // Among characters, perl leaves the groups' starts beyond the end.
    if (code === 'X' && hasBang && count > 0 && output.encodes)
      return void (output.length = alignedBack(output.since(0), count, 'pack'));
    if (hasBang && count > 0) {
      const excess = (output.encodes ? countEncoded(output.since(0)) : length) % count;
      count = code === 'X' ? excess : (count - excess) % count;
    }
    this.moveTo(length, code === 'X' ? -count : count, output.encodes, code);
  }

  private moveTo(origin: number, distance: number, inCharacters: boolean, code: string): void {
    const { output } = this;
    const end = inCharacters ? hop(output.since(0), origin, distance) : origin + distance;
    if (
      inCharacters &&
      distance >= 0 &&
      (origin > output.length || endsWithinCharacter(output.since(origin), distance))
    )
      die('Malformed UTF-8 string in pack');
    const isBeforeStart = end === 0 && inCharacters && distance < 0 && isContinuation(output.since(0), 0);
    if (end < 0 || isBeforeStart) die(`'${code}' outside of string in pack`);
    if (end >= output.length) return output.pad(0, end - output.length);
    output.length = end;
    output.groupStarts.forEach((start, depth) => (output.groupStarts[depth] = Math.min(start, end)));
  }
}

/** An overloaded value may call `pack` in its turn, and one that dies leaves its packer dirty. */
let idle: Packer | undefined;

export function packItems(items: readonly Item[], values: Slot[], hasVariables = false): PerlString {
  const packer = idle ?? new Packer();
  idle = undefined;
  packer.values = values;
  packer.hasVariables = hasVariables;
  packer.used = 0;
  packer.flaws.hasSeenComma = false;
  packer.output.isUtf8 = items.length > 0 && items[0].code === 'U';
  packer.packItems(items);
  const result = packer.output.finish();
  idle = packer;
  return result;
}
