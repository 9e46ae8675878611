// `substr`, as a value, with a replacement, and as an lvalue.
import { bufferOf, existingBuffer, StringBuffer, worthBuffering } from '../runtime/buffer.ts';
import { toStringOperand } from '../runtime/comparison.ts';
import { toInteger, toIntegral } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { takeUndefinedName, warnOfUndefinedTarget } from '../runtime/operations.ts';
import { keepable, keepableString } from '../runtime/parts.ts';
import { Referent } from '../runtime/referent.ts';
import { Lvalue, Scalar, type Slot, valueOf } from '../runtime/scalar.ts';
import { CharacterString, concatenate, type PerlString, sliceString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

const outside = 'substr outside of string';

/** A UV past the IVs is a large offset, not a negative one; a float that large wraps. */
function toOffset(value: Value): number {
  if (typeof value === 'number' && (value | 0) === value) return value;
  const number = toIntegral(value);
  return typeof number === 'bigint' ? Number(number) : toInteger(number);
}

const toCount = (count: Value | null): number => (count === null ? Infinity : toOffset(count));

/** Where the part ends; negative if it lies wholly before the string. */
function endOf(length: number, offset: number, count: number): number {
  return count < 0 ? length + count : Math.min((offset < 0 ? offset + length : offset) + count, length);
}

/** Where the part starts, or -1 if it is outside the string. */
function startOf(length: number, offset: number, count: number): number {
  if (offset >= 0) return offset > length ? -1 : offset;
  return offset + length < 0 && endOf(length, offset, count) < 0 ? -1 : Math.max(offset + length, 0);
}

/** perl drops the UTF8 flag if the whole string is ASCII. */
function partOf(string: PerlString, start: number, end: number): PerlString {
  if (typeof string === 'string') return string.slice(start, end);
  return string.isAscii ? string.text.slice(start, end) : sliceString(string, start, end);
}

function read(slot: Slot, offset: number, count: number, cut = partOf): Value {
  const buffer = existingBuffer(slot);
  const string = buffer === undefined ? toStringOperand(valueOf(slot)) : '';
  const length = buffer === undefined ? string.length : buffer.length;
  const start = startOf(length, offset, count);
  if (start < 0) return void warnIf('substr', outside);
  const end = Math.max(start, endOf(length, offset, count));
  return buffer === undefined ? keepableString(cut(string, start, end), string) : buffer.slice(start, end);
}

function stringToChange(target: Scalar): PerlString {
  const value = target.get();
  if (value instanceof Referent) warnIf('substr', 'Attempt to use reference as lvalue in substr');
  return toStringOperand(value);
}

/** Returns what was replaced. */
function replace(target: Scalar, offset: number, count: number, replacement: PerlString): PerlString {
  // Eating from the front copies nothing of a JS string, so it is no reason to move to a buffer.
  const shortest = offset === 0 && replacement === '' ? Infinity : worthBuffering;
  const buffer = typeof replacement === 'string' ? bufferOf(target, shortest) : undefined;
  let string = buffer === undefined ? stringToChange(target) : '';
  if (typeof string === 'string' && typeof replacement !== 'string') {
    if (replacement.text === '') replacement = '';
    else string = new CharacterString(string);
  }
  const length = buffer === undefined ? string.length : buffer.length;
  const start = startOf(length, offset, count);
  if (start < 0) die(outside);
  const end = Math.max(start, endOf(length, offset, count));
  if (buffer !== undefined) {
    const replaced = buffer.slice(start, end);
    buffer.splice(start, end, replacement as string);
    return replaced;
  }
  target.set(
    concatenate(concatenate(sliceString(string, 0, start), replacement), sliceString(string, end, length)),
  );
  return partOf(string, start, end);
}

const isIndex = (value: Value | null): value is number =>
  typeof value === 'number' && (value & 0x3fffffff) === value;

function substr(slot: Slot, offset: Value, count: Value | null, replacement: Value | null): Value {
  if (replacement === null && isIndex(offset) && isIndex(count)) {
    const held = typeof slot === 'object' && slot instanceof Scalar ? slot.value : slot;
    if (typeof held === 'string' && offset < held.length)
      return count === 1 ? held[offset] : keepable(held.slice(offset, offset + count), held);
    if (held instanceof StringBuffer && offset + count <= held.length)
      return held.slice(offset, offset + count);
  }
  return substrInGeneral(slot, offset, count, replacement);
}

function substrInGeneral(slot: Slot, offset: Value, count: Value | null, replacement: Value | null): Value {
  const size = toCount(count);
  if (replacement === null) return read(slot, toOffset(offset), size);
  return replace(slot as Scalar, toOffset(offset), size, toStringOperand(replacement));
}

/** After each assignment, the lvalue stands for the new text. */
function substrLvalue(slot: Slot, offsetValue: Value, countValue: Value | null): Scalar {
  let [offset, count] = [toOffset(offsetValue), toCount(countValue)];
  const target = slot as Scalar;
  const name = takeUndefinedName() ?? '';
  const get = (): Value => {
    const content = existingBuffer(target) ? target : target.get();
    if (content !== undefined) return read(content, offset, count, sliceString);
    warnOfUndefinedTarget(name, target);
    return read('', offset, count);
  };
  const assign = (value: Value): void => {
    if (target.value === undefined) {
      warnOfUndefinedTarget(name, target);
      target.set('');
    }
    const replacement = toStringOperand(value);
    const replaced = replace(target, offset, count, replacement);
    if (offset < 0) offset -= replacement.length - replaced.length;
    if (count >= 0 && count !== Infinity) count = replacement.length;
  };
  return temporary(new Scalar(new Lvalue(target, get, assign)));
}

defineBuiltin('substr', ['slot', 'value', 'value?', 'value?'], substr, {
  lvalue: substrLvalue,
  order: [2, 1, 3, 0],
  assign: (value, slot, offset, count) => void substr(slot, offset, count, value),
});
