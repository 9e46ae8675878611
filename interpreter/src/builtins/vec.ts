// `vec`.
import { bufferOf, existingBuffer, StringBuffer } from '../runtime/buffer.ts';
import { isNumber, toInteger, toIntegral, toPerlString, toText, toUV } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { fromBigInt, ivMax } from '../runtime/numbers.ts';
import {
  currentOperation,
  startOperation,
  takeUndefinedName,
  warnOfUndefinedTarget,
} from '../runtime/operations.ts';
import { Lvalue, Scalar, type Slot, valueOf } from '../runtime/scalar.ts';
import { Special } from '../runtime/special.ts';
import { state } from '../runtime/state.ts';
import { CharacterString, hasWideCharacters } from '../runtime/strings.ts';
import { Dual, type Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

type Bytes = string | StringBuffer;

function checkWidth(width: number): void {
  if (width < 1 || (width & (width - 1)) !== 0) die('Illegal number of bits in vec');
}

/** Only an integer can be past the IVs; a float that large wraps, as it does for `toInteger`. */
function toOffset(value: Value): number {
  if (typeof value === 'number' && (value | 0) === value) return value;
  const number = toIntegral(value);
  return typeof number === 'bigint' && number > ivMax ? Infinity : toInteger(number);
}

function bytesOf(value: Value): string {
  const text = toText(value);
  if (typeof value !== 'string' && hasWideCharacters(text)) {
    die('Use of strings with code points over 0xFF as arguments to vec is forbidden');
  }
  return text;
}

/** Even reading turns a variable's characters into bytes. */
function downgraded(slot: Slot, width: number): string {
  const value = valueOf(slot);
  if (typeof value === 'string') return value;
  const string = toPerlString(value);
  checkWidth(width);
  const bytes = bytesOf(string);
  if (slot instanceof Scalar && slot.value === value) {
    if (value instanceof CharacterString) slot.set(bytes);
    else if (isNumber(value) && value instanceof Dual) slot.replace(new Dual(value.number, bytes));
  }
  return bytes;
}

const warnOfWideField = (): void => warnIf('portable', 'Bit vector size > 32 non-portable');

/** NULs follow the end of the string. */
function byteAt(bytes: Bytes, at: number): number {
  if (at >= bytes.length) return 0;
  return typeof bytes === 'string' ? bytes.charCodeAt(at) : bytes.bytes[at];
}

function wordAt(bytes: Bytes, at: number, size: number): number {
  let word = 0;
  for (let index = 0; index < size; index++) word = (word << 8) | byteAt(bytes, at + index);
  return word >>> 0;
}

function wideFieldAt(bytes: Bytes, at: number, width: number): Value {
  if (width === 64) warnOfWideField();
  // perl accepts wider fields, but reads one only where the string ends within its first 64 bits.
  else if (bytes.length - at > 8) return 0;
  return fromBigInt((BigInt(wordAt(bytes, at, 4)) << 32n) | BigInt(wordAt(bytes, at + 4, 4)));
}

function readField(slot: Slot, offset: number, width: number): Value {
  if (offset < 0 || offset === Infinity) return 0;
  const bytes = existingBuffer(slot) ?? downgraded(slot, width);
  checkWidth(width);
  const bit = offset * width;
  const at = Math.floor(bit / 8);
  if (width <= 8) return (byteAt(bytes, at) >> (bit & 7)) & ((1 << width) - 1);
  return width <= 32 ? wordAt(bytes, at, width >> 3) : wideFieldAt(bytes, at, width);
}

const isStored = ({ value }: Scalar): boolean =>
  value instanceof StringBuffer || (value !== undefined && !(value instanceof Special));

/** An undefined target is an empty string, without a warning. */
const readTarget = (target: Scalar, offset: number, width: number): Value =>
  offset < 0 ? 0 : readField(isStored(target) ? target : (target.get() ?? ''), offset, width);

const isSmallField = (value: Value): value is number => typeof value === 'number' && value >>> 0 === value;

function storeBits(bytes: Buffer, bit: number, width: number, bits: number): void {
  const mask = ((1 << width) - 1) << (bit & 7);
  const at = Math.floor(bit / 8);
  bytes[at] = (bytes[at] & ~mask) | ((bits << (bit & 7)) & mask);
}

function storeField(buffer: StringBuffer, bit: number, width: number, field: number | bigint): void {
  const at = Math.floor(bit / 8);
  const end = at + Math.ceil(width / 8);
  if (end >= 2 ** 64) die('Out of memory!');
  if (end > buffer.length) buffer.extend(end);
  const { bytes } = buffer;
  buffer.changed();
  if (width === 64) {
    warnOfWideField();
    bytes.writeBigUInt64BE(BigInt(field), at);
  }
  if (width >= 64) return;
  let bits = typeof field === 'number' ? field : Number(field & 0xffffffffn);
  if (width < 8) storeBits(bytes, bit, width, bits);
  else for (let index = end - 1; index >= at; index--, bits >>>= 8) bytes[index] = bits;
}

function writeField(target: Scalar, offset: number, width: number, value: Value): void {
  if (offset < 0) die('Negative offset to vec in lvalue context');
  if (offset === Infinity) die('Out of memory!');
  // Reading a `substr` can warn, and does so before the value is converted.
  const part = target.value instanceof Lvalue ? (target.get() ?? '') : undefined;
  const field = isSmallField(value) ? value : toUV(value);
  checkWidth(width);
  const buffer = bufferOf(target, 0);
  if (buffer !== undefined) return storeField(buffer, offset * width, width, field);
  const copy = new StringBuffer(bytesOf(part ?? target.get() ?? ''));
  storeField(copy, offset * width, width, field);
  target.set(copy.get());
}

/** Whether the field is a byte, or part of one, that is within the buffer. */
const isWithinByte = ({ length }: StringBuffer, offset: number, width: Value): width is number =>
  (width === 1 || width === 8 || width === 2 || width === 4) &&
  (offset & 0x7ffffff) === offset &&
  (offset * width) >> 3 < length;

function vec(slot: Slot, offset: Value, width: Value): Value {
  const buffer = existingBuffer(slot);
  if (buffer === undefined || typeof offset !== 'number' || !isWithinByte(buffer, offset, width))
    return vecInGeneral(slot, offset, width);
  const bit = offset * width;
  return (buffer.bytes[bit >> 3] >> (bit & 7)) & ((1 << width) - 1);
}

function vecInGeneral(slot: Slot, offset: Value, widthValue: Value): Value {
  const width = toInteger(widthValue);
  return readField(slot, toOffset(offset), width);
}

function vecLvalue(slot: Slot, offsetValue: Value, widthValue: Value): Scalar {
  const [target, width, offset] = [slot as Scalar, toInteger(widthValue), toOffset(offsetValue)];
  const name = takeUndefinedName() ?? '';
  // perl reads the field as it makes the lvalue, which shows in errors, warnings and `FETCH`.
  readTarget(target, offset, width);
  const get = (): Value => {
    if (
      target.value === undefined &&
      offset >= 0 &&
      offset < Infinity &&
      !currentOperation().startsWith('post')
    )
      warnOfUndefinedTarget(name, target);
    return readTarget(target, offset, width);
  };
  const { site } = state;
  const set = (value: Value): void => {
    // A plain assignment starts no operation of its own, and of the others only `.=` can give a string.
    if (
      state.site !== site
        ? currentOperation() !== 'scalar assignment'
        : !currentOperation().startsWith('concat')
    )
      startOperation('scalar assignment');
    writeField(target, offset, width, value);
  };
  return temporary(new Scalar(new Lvalue(target, get, set)));
}

function assignField(value: Value, slot: Slot, offset: Value, width: Value): void {
  const buffer = existingBuffer(slot);
  if (
    buffer === undefined ||
    typeof offset !== 'number' ||
    !isSmallField(value) ||
    !isWithinByte(buffer, offset, width)
  )
    return assignInGeneral(value, slot, offset, width);
  storeBits(buffer.bytes, offset * width, width, value);
  buffer.changed();
}

function assignInGeneral(value: Value, slot: Slot, offsetValue: Value, widthValue: Value): void {
  const target = slot as Scalar;
  const width = toInteger(widthValue);
  const offset = toOffset(offsetValue);
  if (!isSmallField(value) || width > 32 || existingBuffer(target) === undefined) {
    readTarget(target, offset, width);
    startOperation('scalar assignment');
  }
  writeField(target, offset, width, value);
}

defineBuiltin('vec', ['slot', 'value', 'value'], vec, {
  lvalue: vecLvalue,
  assign: assignField,
  order: [2, 1, 0],
});
