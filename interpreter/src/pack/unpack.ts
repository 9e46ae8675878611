// `unpack`. It reads the bytes that perl holds, which for a character string are its UTF-8.
import { checkStringLength } from '../runtime/buffer.ts';
import { toInteger, toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { fromBigInt, type Numeric, withDigit } from '../runtime/numbers.ts';
import { CharacterString, type PerlString, textOf } from '../runtime/strings.ts';
import { decodeUtf8, encodeUtf8, sequenceLength } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import {
  alignedBack,
  countHops,
  decodeCharacter,
  decodeSeveral,
  hop,
  quotedCharacters,
  warnOfWrapping,
} from './characters.ts';
import { Checksum } from './checksum.ts';
import { countOnes, digitsOf, digitsPerByte } from './digits.ts';
import { type NumberFormat, readNumber } from './number-formats.ts';
import { bytesAt } from './pointers.ts';
import { FlawReporter, invalidType, type Item, type Template } from './template.ts';
import { uudecode } from './uuencoding.ts';

const wideSpace = /[\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

/** Without the padding that `A` strips. */
export function trimmed(text: string, isCharacters: boolean): string {
  let end = text.length;
  for (; end > 0; end--) {
    const unit = text.charCodeAt(end - 1);
    const isPadding =
      unit <= 0x20
        ? unit === 0x20 || unit === 0 || (unit >= 9 && unit <= 13)
        : isCharacters && wideSpace.test(text[end - 1]);
    if (!isPadding) break;
  }
  return text.slice(0, end);
}

/** Whether the count says how many values there are, and not how long one is. */
const isRepeatable = ({ code, format }: Item): boolean => (format ? code !== 'P' : 'UWw('.includes(code));

class Unpacker {
  readonly values: Value[] = [];
  private offset = 0;
  private readonly groupStarts: number[] = [];
  private readonly bytes: string;
  /** The bytes are UTF-8. */
  private readonly isUtf8: boolean;
  /** Strings are given as character strings. */
  private readonly wasUtf8: boolean;
  /** Each character stands for a byte. In U0 mode it does not, though `isUtf8` holds. */
  private decodes: boolean;
  private readonly wantsOne: boolean;
  /** A `/` follows the last item reached. As in perl, that may be an item inside the group just left. */
  private awaitsLength = false;
  private isStar = false;
  /** What `take` last gave, if that was bytes for want of whole characters. */
  private malformed: string | undefined = undefined;
  private readonly flaws = new FlawReporter('unpack');

  constructor(bytes: string, isUtf8: boolean, wasUtf8: boolean, decodes: boolean, wantsOne: boolean) {
    this.bytes = bytes;
    this.isUtf8 = isUtf8;
    this.wasUtf8 = wasUtf8;
    this.decodes = decodes;
    this.wantsOne = wantsOne;
  }

  unpackItems(items: readonly Item[]): void {
    this.groupStarts.push(this.offset);
    this.unpackSequence(items);
    this.groupStarts.pop();
  }

  private unpackSequence(items: readonly Item[]): void {
    const { values, bytes } = this;
    const firstValue = values.length;
    let checksumBits = 0;
    for (let index = 0; index < items.length; index++) {
      let item = this.reach(items[index]);
      if (this.wantsOne && values.length === firstValue + 1) return;
      let count = item.counted === 'star' ? bytes.length : item.count;
      // After a `/`, perl goes on thinking that the count is `*` if that of the length was.
      const { counted } = item;
      for (let isImplied = false; ; isImplied = true) {
        this.isStar = counted === 'star';
        if (item.code === '%') {
          checksumBits = counted === 'no' ? 16 : count;
          break;
        }
        const wasAtEnd = this.offset >= bytes.length;
        if (checksumBits > 0) this.sumItem(item, count, checksumBits, isImplied);
        else
          this.unpackItem(item, this.wantsOne && isRepeatable(item) ? Math.min(count, 1) : count, isImplied);
        checksumBits = 0;
        if (!this.awaitsLength) break;
        // With no length to be had, perl gives up on the rest without a word.
        if (values.length <= firstValue) return;
        item = this.reach(items[++index] ?? die("Code missing after '/' in unpack"));
        count = this.takeLength(item, wasAtEnd);
      }
    }
  }

  private reach(item: Item): Item {
    this.flaws.report(item);
    this.awaitsLength = item.isLength;
    return item;
  }

  private takeLength(item: Item, wasAtEnd: boolean): number {
    if (item.counted === 'number') die('Count after length/code in unpack');
    if (wasAtEnd) die('length/code after end of string in unpack');
    const given = this.values.pop();
    const isMalformed = given instanceof CharacterString && this.malformed?.startsWith(given.text);
    const count = toInteger(isMalformed ? new CharacterString(quotedCharacters(given.text)) : given);
    return count < 0 ? die("Negative '/' count in unpack") : count;
  }

  private sumItem(item: Item, count: number, bits: number, isImplied: boolean): void {
    const { code, format } = item;
    const { values, bytes, offset } = this;
    const checksum = new Checksum(bits, format?.kind === 'float');
    const isText = 'aAZ'.includes(code);
    if (isText && bits > 64) {
      // perl sums text as integers only, and so loses a sum that has to be a float.
      this.take(count);
      return void values.push(0);
    }
    if (!this.decodes && count > 0 && (isText || code === 'C' || code === 'W') && offset < bytes.length) {
      checksum.addBytes(bytes, offset, (this.offset = Math.min(offset + count, bytes.length)));
      return void values.push(checksum.result);
    }
    if (code === 'b' || code === 'B') {
      const bitCount = this.isStar ? Infinity : count;
      checksum.add(countOnes(code, this.takeBytes(Math.ceil(bitCount / 8), code), bitCount));
      return void values.push(checksum.result);
    }
    const start = values.length;
    // `w` takes no part in a sum, and so stops at one value as it does without.
    if (code === 'w' && this.wantsOne) count = Math.min(count, 1);
    this.unpackItem(isText ? { ...item, code: 'W' } : item, count, isImplied);
    if (isText || 'UW'.includes(code) || (format !== undefined && !'pP'.includes(code))) {
      for (const term of values.splice(start)) checksum.add(term as Numeric);
    } else if ('hHu'.includes(code)) values.length = start;
    values.push(checksum.result);
  }

  private unpackItem(item: Item, count: number, isImplied: boolean): unknown {
    const { code, format } = item;
    const { isStar } = this;
    // perl first cuts the count to what is left, so at the end of the input `U3` is `U0`.
    if ((code === 'C' || code === 'U') && (count === 0 || this.offset >= this.bytes.length))
      return isImplied || (isStar && code === 'U') || this.switchMode(code);

    if (code === 'p' || code === 'P') return this.unpackPointers(item, count);
    if (format !== undefined) return this.unpackNumbers(code, format, count);
    switch (code) {
      case 'a':
      case 'A':
      case 'Z':
        return this.unpackString(code, count, isStar);
      case 'b':
      case 'B':
      case 'h':
      case 'H':
        return this.unpackDigits(code, isStar ? Infinity : count);
      case 'U':
      case 'W':
      case 'w':
        while (count-- > 0 && this.offset < this.bytes.length) if (!this.unpackVariable(code)) break;
        return;
      case 'u': {
        const hasRoom = this.bytes.length - this.offset > 1;
        const { bytes, end } = uudecode(this.bytes, this.offset);
        this.offset = end;
        // perl sizes the result by the input, and for less than two bytes starts from undef.
        return this.values.push(hasRoom ? bytes : bytes === '' ? undefined : toText(undefined) + bytes);
      }
      case 'x':
      case 'X':
      case '@':
        return this.move(item, count);
      case '.':
        return this.unpackOffset(item, count);
      case '(':
        return this.unpackGroup(item, count);
      default:
        die(code === '/' ? "'/' must follow a numeric type in unpack" : invalidType(code, 'unpack'));
    }
  }

  private switchMode(code: string): void {
    if (code === 'U' && !this.isUtf8) die('U0 mode on a byte string');
    this.decodes = code === 'C' && this.isUtf8;
  }

  private unpackGroup({ group, counted }: Item, count: number): void {
    const { decodes } = this;
    for (; count > 0; count--) {
      this.unpackItems(group);
      this.decodes = decodes;
      if (counted === 'star' && this.offset >= this.bytes.length) break;
    }
  }

  /** Up to `count` bytes, or in character mode the text of that many characters. */
  private take(count: number): string {
    const { bytes, offset } = this;
    this.offset = Math.min(this.decodes ? hop(bytes, offset, count) : offset + count, bytes.length);
    const taken = bytes.slice(offset, this.offset);
    if (!this.decodes) return taken;
    // An earlier item may have stopped in the middle of a character.
    const text = decodeUtf8(taken);
    this.malformed = text === undefined ? taken : undefined;
    return text ?? (this.wasUtf8 ? taken : die('Wide character in unpack'));
  }

  /** One byte or character at a time, each with its own warning if it is too wide. */
  private takeBytes(count: number, code: string): string {
    if (!this.decodes) return this.take(count);
    let bytes = '';
    while (bytes.length < count && this.offset < this.bytes.length) {
      const codePoint = this.takeCodePoint();
      if (codePoint > 0xff) warnOfWrapping(code, 'unpack');
      bytes += String.fromCharCode(Number(codePoint & 0xffn));
    }
    return bytes;
  }

  /** The low bytes of `count` characters, with one warning if any is too wide. */
  private takeWrapped(count: number, code: string): string {
    const [codePoints, end] = decodeSeveral(this.bytes, this.offset, count);
    this.offset = end;
    if (codePoints.some((codePoint) => codePoint > 0xff)) warnOfWrapping(code, 'unpack', 'Character(s)');
    return String.fromCharCode(...codePoints.map((codePoint) => Number(codePoint & 0xffn)));
  }

  private takeCodePoint(): bigint {
    const { codePoint, length } = decodeCharacter(this.bytes, this.offset);
    this.offset += length;
    return codePoint;
  }

  private unpackNumbers(code: string, format: NumberFormat, count: number): void {
    const { bytes, values } = this;
    const { size } = format;
    if (!this.decodes) {
      for (; count > 0 && this.offset + size <= bytes.length; count--, this.offset += size)
        values.push(readNumber(format, bytes, this.offset));
      return;
    }
    for (; count > 0 && hop(bytes, this.offset, size) <= bytes.length; count--) {
      if (size > 1) values.push(readNumber(format, this.takeWrapped(size, code), 0));
      else {
        // A wide character is cut only to 32 bits, though `c` still takes 256 off it.
        const number = Number(BigInt.asIntN(32, this.takeCodePoint()));
        values.push(code === 'c' && number > 127 ? number - 256 : number);
      }
    }
  }

  private unpackPointers({ code, format, counted }: Item, count: number): void {
    if (code === 'P' && counted === 'star') die("'P' must have an explicit size in unpack");
    const start = this.values.length;
    this.unpackNumbers(code, format!, code === 'P' ? 1 : count);
    for (const address of this.values.splice(start)) {
      const bytes = address === 0 ? undefined : bytesAt(Number(address));
      this.values.push(bytes?.slice(0, code === 'P' ? count : bytes.indexOf('\0')));
    }
  }

  private unpackString(code: string, count: number, isStar: boolean): void {
    const start = this.offset;
    const isUnicode = this.decodes && this.wasUtf8;
    let text = this.take(count);
    // Looking back for the last character, perl passes over bytes that only continue one.
    if (code === 'A' && text === this.malformed)
      text = text.replace(/(^|[\0\t-\r ])[\0\t-\r \x80-\xbf]*$/, '');
    else if (code === 'A') text = trimmed(text, isUnicode);
    else if (code === 'Z' && text.includes('\0')) {
      text = text.slice(0, text.indexOf('\0'));
      if (isStar) this.offset = this.bytes.indexOf('\0', start) + 1;
    } else if (code === 'Z' && isStar && this.offset < this.bytes.length) this.offset++;
    this.values.push(isUnicode ? new CharacterString(text) : text);
  }

  private unpackDigits(code: string, count: number): void {
    const bytes = this.takeBytes(Math.ceil(count / digitsPerByte(code)), code);
    checkStringLength(bytes.length * digitsPerByte(code));
    this.values.push(digitsOf(code, bytes).slice(0, count));
  }

  /** False if there is too little left. */
  private unpackVariable(code: string): boolean {
    const { bytes, values } = this;
    if (code === 'w') values.push(this.takeCompressed());
    else if (code === 'W' && !this.decodes) values.push(bytes.charCodeAt(this.offset++));
    else if (code === 'W' || !this.decodes)
      values.push(
        bytes.charCodeAt(this.offset) < 0x80
          ? bytes.charCodeAt(this.offset++)
          : fromBigInt(this.takeCodePoint()),
      );
    else return this.unpackEncodedCharacter();
    return true;
  }

  /** In character mode, `U` reads UTF-8 whose bytes are characters. */
  private unpackEncodedCharacter(): boolean {
    const start = this.offset;
    const lead = this.takeWrapped(1, 'U');
    const rest = Math.max(sequenceLength(lead.charCodeAt(0)) - 1, 0);
    if (hop(this.bytes, this.offset, rest) > this.bytes.length) {
      this.offset = start;
      return false;
    }
    const sequence = lead + this.takeWrapped(rest, 'U');
    this.values.push(fromBigInt(decodeCharacter(sequence, 0).codePoint));
    return true;
  }

  private takeCompressed(): Value {
    let value: Numeric = 0;
    for (let size = 1; ; size++) {
      if (this.offset >= this.bytes.length) die('Unterminated compressed integer in unpack');
      const byte = this.decodes ? this.takeBytes(1, 'w').charCodeAt(0) : this.bytes.charCodeAt(this.offset++);
      value = withDigit(value, 0x80, byte & 0x7f);
      if (byte >= 0x80) continue;
      if (size > 8) return `${value || ''}`;
      return typeof value === 'number' ? value : fromBigInt(value);
    }
  }

  private distanceFrom(origin: number, inCharacters: boolean): number {
    const { bytes, offset } = this;
    if (!inCharacters) return offset - origin;
    return origin <= offset
      ? countHops(bytes.slice(origin, offset))
      : -countHops(bytes.slice(offset, origin));
  }

  private unpackOffset({ hasBang }: Item, count: number): void {
    const origin = this.isStar ? 0 : count === 0 ? this.offset : (this.groupStarts.at(-count) ?? 0);
    this.values.push(this.distanceFrom(origin, this.decodes && !hasBang));
  }

  private move({ code, hasBang }: Item, count: number): void {
    const { bytes, decodes } = this;
    if (code === 'X' && hasBang && count > 0 && decodes)
      return void (this.offset = alignedBack(bytes.slice(0, this.offset), count, 'unpack'));
    if (code !== '@' && hasBang && count > 0) {
      const excess = this.distanceFrom(0, decodes) % count;
      count = code === 'X' ? excess : (count - excess) % count;
    }
    const origin = code === '@' ? this.groupStarts.at(-1)! : this.offset;
    const distance = code === 'X' ? -count : count;
    const end = decodes && !(code === '@' && hasBang) ? hop(bytes, origin, distance) : origin + distance;
    if (end < 0 || end > bytes.length) die(`'${code}' outside of string in unpack`);
    this.offset = end;
  }
}

/** With `wantsOne` it stops early, as perl does in scalar context. */
export function unpackItems(
  { items, needsUtf8, startsWithU }: Template,
  data: PerlString,
  wantsOne: boolean,
): Value[] {
  const wasUtf8 = typeof data !== 'string';
  const isUtf8 = wasUtf8 || needsUtf8;
  const bytes = isUtf8 ? encodeUtf8(textOf(data)) : textOf(data);
  const unpacker = new Unpacker(bytes, isUtf8, wasUtf8, isUtf8 && !startsWithU, wantsOne);
  unpacker.unpackItems(items);
  return unpacker.values;
}
