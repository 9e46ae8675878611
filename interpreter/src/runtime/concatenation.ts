// `.`, `.=` and `x`.
import { overloadable } from './arithmetic.ts';
import { checkListLength } from './array.ts';
import { bufferOf, checkStringLength, existingBuffer, worthBuffering } from './buffer.ts';
import { toStringOperand } from './comparison.ts';
import { toNumeric, toText } from './convert.ts';
import { Hint } from './hints.ts';
import { plainTextOf } from './numbers.ts';
import { noteUsedAsInteger } from './numified.ts';
import { applyBinary, copyForMutation, notOverloaded } from './overload.ts';
import { Referent } from './referent.ts';
import type { Scalar, Slot } from './scalar.ts';
import { currentSite } from './site.ts';
import { CharacterString, concatenate, makeString, textOf } from './strings.ts';
import type { Value } from './value.ts';
import { warnIf } from './warnings.ts';

export function concat(left: Value, right: Value, assigning = false): Value {
  if (typeof left === 'object' || typeof right === 'object') {
    const result = applyBinary('.', left, right, assigning);
    if (result !== notOverloaded) return result;
  }
  return concatenate(toStringOperand(left), toStringOperand(right));
}

/** Undefined unless each is a string or a small integer, and the result is a character string. */
function joinCharacters(values: Value[]): Value {
  let text = '';
  let isCharacters = false;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const piece = value instanceof CharacterString ? value.text : plainTextOf(value);
    if (piece === undefined) return undefined;
    isCharacters ||= value instanceof CharacterString;
    text += piece;
  }
  return isCharacters && !currentSite().hints.has(Hint.bytes) ? new CharacterString(text) : undefined;
}

/** The parts of an interpolation. One that starts with a long string keeps count of its length. */
export function concatAll(values: Value[]): Value {
  const [first] = values;
  const joined =
    first instanceof CharacterString && first.text.length > worthBuffering
      ? undefined
      : joinCharacters(values);
  return joined ?? values.reduce((text, value, index) => concat(text, value, index > 1));
}

/** The left operand of `+=` and the like. An object that the operator would change is copied first. */
export function mutationOperand(value: Value, mutator: string): Value {
  return value instanceof Referent && value.blessing !== undefined ? copyForMutation(value, mutator) : value;
}

// A JS string grown by `+` is a tree that costs far more than its bytes, and each read flattens it.
const longestRope = 1 << 15;

/** `$scalar .= VALUE` */
export function append(target: Scalar, value: Value): void {
  const held = target.value;
  const text = typeof value === 'number' ? toText(value) : value;
  if (typeof text === 'string') {
    if (typeof held === 'string' && held.length < longestRope) return void (target.value = held + text);
    const buffer = bufferOf(target);
    if (buffer !== undefined) return buffer.append(text);
  }
  appendInGeneral(target, value);
}

function appendInGeneral(target: Scalar, value: Value): void {
  const left = mutationOperand(target.get(), '.=') ?? '';
  const overloaded = applyBinary('.', left, value, true);
  if (overloaded !== notOverloaded) return target.set(overloaded);
  const [start, end] = [toStringOperand(left), toStringOperand(value)];
  // Leaving the buffer would cost a copy of it all, and coming back another.
  const buffer = existingBuffer(target);
  if (typeof end === 'string' && buffer?.cached === start) buffer.append(end);
  else target.set(concatenate(start, end));
}

function repeatCount(count: Value): number {
  const number = Number(toNumeric(count));
  if (number === 0) noteUsedAsInteger(count);
  if (Number.isFinite(number) && number > -1) return Math.trunc(number);
  warnIf('numeric', `${Number.isFinite(number) ? 'Negative' : 'Non-finite'} repeat count does nothing`);
  return 0;
}

export const repeat = overloadable('x', (left, right) => {
  const count = repeatCount(right);
  const string = toStringOperand(left);
  const text = textOf(string);
  checkStringLength(text.length * count);
  return makeString(text === '' ? '' : text.repeat(count), typeof string !== 'string');
});

export function repeatList<Item extends Slot>(items: Item[], times: Value): Item[] {
  const length = items.length * repeatCount(times);
  checkListLength(length, 'list');
  // Not `[]`, which would turn into an array of doubles at a NaN and lose its sign.
  const repeated = items.slice(0, length);
  while (repeated.length < length)
    for (let index = 0; index < items.length; index++) repeated.push(items[index]);
  return repeated;
}
