// `vec`.
import { bufferOf, StringBuffer } from '../runtime/buffer.ts';
import { toInteger, toNumeric, toText, toUV } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { fromBigInt } from '../runtime/numbers.ts';
import { Lvalue, Scalar, type Slot, valueOf } from '../runtime/scalar.ts';
import { hasWideCharacters } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { existingBuffer } from './strings.ts';
import { defineBuiltin } from './table.ts';

function toWidth(value: Value): number {
  const width = toInteger(value);
  if (width < 1 || width > 64 || (width & (width - 1)) !== 0) die('Illegal number of bits in vec');
  return width;
}

function toOffset(value: Value): number {
  return typeof value === 'number' && (value | 0) === value
    ? value
    : Math.trunc(Number(toNumeric(value))) || 0;
}

function bytesOf(value: Value): string {
  const text = toText(value);
  if (typeof value !== 'string' && hasWideCharacters(text)) {
    die('Use of strings with code points over 0xFF as arguments to vec is forbidden');
  }
  return text;
}

const warnOfWideField = (): void => warnIf('portable', 'Bit vector size > 32 non-portable');
const byteAt = (bytes: string | StringBuffer, at: number): number =>
  typeof bytes === 'string' ? bytes.charCodeAt(at) : bytes.bytes[at];

function readField(slot: Slot, offset: number, width: number): Value {
  const bytes = existingBuffer(slot) ?? bytesOf(valueOf(slot));
  const bit = offset * width;
  if (offset < 0 || bit + width > bytes.length * 8) return 0;
  const at = Math.floor(bit / 8);
  if (width <= 8) return (byteAt(bytes, at) >> (bit & 7)) & ((1 << width) - 1);
  const word = (from: number, size: number): number =>
    size === 0 ? 0 : word(from, size - 1) * 256 + byteAt(bytes, from + size - 1);
  if (width < 64) return word(at, width / 8);
  warnOfWideField();
  return fromBigInt((BigInt(word(at, 4)) << 32n) | BigInt(word(at + 4, 4)));
}

function storeField(buffer: StringBuffer, bit: number, width: number, value: Value): void {
  const at = Math.floor(bit / 8);
  const end = at + ((width + 7) >> 3);
  if (end > buffer.length) buffer.extend(end);
  const { bytes } = buffer;
  buffer.changed();
  if (width === 64) {
    warnOfWideField();
    return void bytes.writeBigUInt64BE(toUV(value), at);
  }
  const field =
    typeof value === 'number' && value >= 0 && value < 2 ** 32
      ? value >>> 0
      : Number(toUV(value) & 0xffffffffn);
  if (width > 8) return void bytes.writeUIntBE(width === 16 ? field & 0xffff : field, at, width / 8);
  const mask = ((1 << width) - 1) << (bit & 7);
  bytes[at] = (bytes[at] & ~mask) | ((field << (bit & 7)) & mask);
}

function writeField(target: Scalar, offset: number, width: number, value: Value): void {
  if (offset < 0) die('Negative offset to vec in lvalue context');
  if (offset * width >= 2 ** 66) die('Out of memory during vec in lvalue context');
  const buffer = bufferOf(target, 0);
  if (buffer !== undefined) return storeField(buffer, offset * width, width, value);
  const copy = new StringBuffer(bytesOf(target.get() ?? ''));
  storeField(copy, offset * width, width, value);
  target.set(copy.get());
}

function vecLvalue(slot: Slot, offsetValue: Value, widthValue: Value): Scalar {
  const [target, width, offset] = [slot as Scalar, toWidth(widthValue), toOffset(offsetValue)];
  const get = (): Value => readField(existingBuffer(target) ? target : (target.get() ?? ''), offset, width);
  return temporary(new Scalar(new Lvalue(target, get, (value) => writeField(target, offset, width, value))));
}

defineBuiltin(
  'vec',
  ['slot', 'value', 'value'],
  (slot, offset, width) => readField(slot, toOffset(offset), toWidth(width)),
  {
    lvalue: vecLvalue,
    assign: (value, slot, offset, width) =>
      writeField(slot as Scalar, toOffset(offset), toWidth(width), value),
  },
);
