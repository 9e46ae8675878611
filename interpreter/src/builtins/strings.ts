// Functions on strings.
import { separators } from '../io/records.ts';
import { cString, nativeFunction } from '../os/native.ts';
import { isAbsent } from '../runtime/array.ts';
import { existingBuffer, StringBuffer } from '../runtime/buffer.ts';
import { toStringOperand } from '../runtime/comparison.ts';
import {
  isInfiniteOrNan,
  toBytes,
  toCharacter,
  toInteger,
  toIntegral,
  toNarrowText,
  toNumeric,
  toPerlString,
  toText,
} from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { Hint } from '../runtime/hints.ts';
import { formatNumber, fromBigInt, integerText, numericToUV } from '../runtime/numbers.ts';
import { takeUndefinedName } from '../runtime/operations.ts';
import { Referent } from '../runtime/referent.ts';
import { dieReadOnly, ReadOnly, Scalar, type Slot, valueOf } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import {
  CharacterString,
  codePointAt,
  exactCodePointAt,
  isHighSurrogate,
  isString,
  makeString,
  narrowestString,
  type PerlString,
  sliceString,
  textOf,
} from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

/** Whether JS writes each as perl does. */
function areBytesOrSmallIntegers(values: Slot[]): values is (string | number)[] {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value !== 'string' && (typeof value !== 'number' || (value | 0) !== value)) return false;
  }
  return true;
}

/** JS's own `join` is slow to start. */
function joinFew(separator: string, values: (string | number)[]): string {
  let joined = '';
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (index > 0) joined += separator;
    joined += typeof value === 'string' ? value : integerText(value);
  }
  return joined;
}

/** A scalar that was left unread has a name waiting, in case it is undefined. */
function readItem(item: Slot): Value {
  const value = valueOf(item);
  if (item instanceof Scalar && value !== undefined) takeUndefinedName();
  return value;
}

export function joinValues(separator: Value, values: Slot[]): PerlString {
  if (typeof separator === 'string' && areBytesOrSmallIntegers(values))
    return values.length <= 4 ? joinFew(separator, values) : values.join(separator);
  const glue = values.length > 1 || separator === undefined ? toStringOperand(separator) : '';
  const glueText = textOf(glue);
  let isCharacters = typeof glue !== 'string' && glueText !== '';
  const texts = new Array<string>(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const string = typeof value === 'string' ? value : toStringOperand(readItem(value));
    isCharacters ||= typeof string !== 'string';
    texts[index] = textOf(string);
  }
  return makeString(texts.join(glueText), isCharacters);
}

defineBuiltin('join', ['value', 'values'], joinValues);

defineBuiltin('length', ['slot'], (slot) => {
  if (typeof slot === 'string') return slot.length;
  const buffer = existingBuffer(slot);
  if (buffer !== undefined) return buffer.length;
  const value = valueOf(slot);
  return value === undefined ? undefined : toStringOperand(value).length;
});

function search(haystack: Slot, needle: Value, from: Value | null, isBackwards: boolean): number {
  const position = from === null ? (isBackwards ? Infinity : 0) : toInteger(from);
  const buffer = existingBuffer(haystack);
  if (buffer !== undefined && typeof needle === 'string' && (position >= 0 || !isBackwards))
    return buffer.search(isBackwards ? 'lastIndexOf' : 'indexOf', needle, position);
  const string = toStringOperand(valueOf(haystack));
  const sought = textOf(toStringOperand(needle));
  if (isBackwards && position < 0 && sought !== '') return -1;
  if (typeof string === 'string')
    return isBackwards ? string.lastIndexOf(sought, position) : string.indexOf(sought, position);
  const { text } = string;
  const step = isBackwards ? -1 : 1;
  for (let offset = string.unitOffset(Math.max(0, Math.min(position, string.length))); ; offset += step) {
    offset = isBackwards ? text.lastIndexOf(sought, offset) : text.indexOf(sought, offset);
    if (offset < 0) return -1;
    // A match in the middle of a character is none.
    if (!isHighSurrogate(text.charCodeAt(offset - 1))) return string.characterIndex(offset);
  }
}

for (const name of ['index', 'rindex']) {
  const isBackwards = name === 'rindex';
  defineBuiltin(
    name,
    ['valueOrBuffer', 'value', 'value?'],
    (haystack, needle, from) => search(haystack, needle, from, isBackwards),
    { order: [2, 0, 1] },
  );
}

defineBuiltin('ord', ['value'], (value) => {
  const text = textOf(toStringOperand(value));
  if (text === '') return 0;
  const codePoint = codePointAt(text, 0);
  return codePoint < 2 ** 32 ? codePoint : fromBigInt(exactCodePointAt(text, 0));
});

defineBuiltin('chr', ['value'], (value) => {
  if (typeof value === 'number' && value >= 0 && value < 256) return String.fromCharCode(value);
  // perl reads a string as a float first, to see its sign.
  const number = isString(value) ? toNumeric(value) : toIntegral(value);
  if (isInfiniteOrNan(value, number)) die(`Cannot chr ${formatNumber(number)}`);
  if (currentSite().hints.has(Hint.bytes)) return String.fromCharCode(Number(numericToUV(number) & 255n));
  if (number < 0) {
    warnIf('utf8', `Invalid negative number (${toText(value)}) in chr`);
    return new CharacterString('\ufffd', 1);
  }
  return narrowestString(toCharacter(number));
});

/** How many characters `chomp` takes off. */
function chompedLength(string: PerlString): number {
  const separator = separators.input;
  if (separator === undefined || separator instanceof Referent) return 0;
  const ending = toPerlString(separator);
  const text = textOf(string);
  if (ending.length > 0) return text.endsWith(textOf(ending)) ? ending.length : 0;
  let count = 0;
  while (text[text.length - 1 - count] === '\n') count++;
  return count;
}

export function chomp(scalar: Scalar): number {
  const held = scalar.value;
  if (typeof held === 'string' && separators.input === '\n') {
    if (held.charCodeAt(held.length - 1) !== 10) return 0;
    scalar.value = held.slice(0, -1);
    return 1;
  }
  if (held instanceof StringBuffer && held.length > 0 && separators.input === '\n')
    return held.bytes[held.length - 1] === 10 ? held.chop().length : 0;
  const string = toPerlString(scalar.get());
  const count = chompedLength(string);
  if (count > 0) scalar.set(sliceString(string, 0, string.length - count));
  else if (scalar.value instanceof ReadOnly) dieReadOnly();
  return count;
}

export function chop(scalar: Scalar): PerlString {
  const buffer = existingBuffer(scalar);
  if (buffer !== undefined && buffer.length > 0) return buffer.chop();
  const value = scalar.get();
  const string = toPerlString(value);
  const kept = Math.max(string.length - 1, 0);
  if (string.length > 0 || value instanceof Referent) scalar.set(sliceString(string, 0, kept));
  else if (value !== undefined || isAbsent(scalar)) scalar.set(value);
  return string.length === 0 ? '' : sliceString(string, kept, string.length);
}

defineBuiltin('chomp', ['scalars'], (scalars) => scalars.reduce((total, scalar) => total + chomp(scalar), 0));
defineBuiltin('chop', ['scalars'], (scalars) => {
  const chopped = scalars.map(chop);
  // perl reuses one result, which keeps the character flag once it has had it.
  const isCharacters = chopped.some((each) => typeof each !== 'string');
  return chopped.length === 0 ? undefined : makeString(textOf(chopped.at(-1)!), isCharacters);
});
defineBuiltin('study', ['value'], (value) => toText(value) !== '');

const systemCrypt = nativeFunction<[Buffer, Buffer], string | null>(
  'const char *crypt(void *, void *)',
  'libcrypt.so.1',
);

defineBuiltin('crypt', ['value', 'value'], (plain, salt) => {
  const text = toNarrowText(plain, 'crypt');
  return systemCrypt(cString(text), cString(toBytes(salt))) ?? undefined;
});
