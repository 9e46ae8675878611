// `++`, `--` and ranges, which share perl's "magic" increment of strings.
import { add, addNumbers, subtract } from './arithmetic.ts';
import { checkListLength } from './array.ts';
import { isNumber, looksLikeNumber, showArgument, toNumeric, toPerlString, toText } from './convert.ts';
import { die } from './errors.ts';
import { fromBigInt, ivMax, ivMin, type Numeric, numericToIV, parseNumber, smallLimit } from './numbers.ts';
import {
  applyLastResort,
  callOverload,
  copyForMutation,
  isSuspended,
  notOverloaded,
  overloadsOf,
} from './overload.ts';
import { Referent } from './referent.ts';
import { temporaryScalar } from './scalar.ts';
import { isString, makeString, textOf } from './strings.ts';
import { internalBytes } from './utf8.ts';
import type { Value } from './value.ts';
import { warnIf } from './warnings.ts';

const incrementable = /^[a-zA-Z]*[0-9]*$/;
const carried = (character: string): string | undefined =>
  character === 'z' ? 'a' : character === 'Z' ? 'A' : character === '9' ? '0' : undefined;
/** It starts as a number, Inf or NaN might, and then is none. */
const isFalseStart =
  /^[ \t-\r]*[-+]?(?:\.(?!\d)|[ \t-\r]*$|(?!inf|[qs]?nan|1\.?#(?:in[fd]|[qs]?nan))(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?[ \t-\r]*|(?<=[-+])[ \t-\r]+)?[inqs#][^]{2})/i;

/** "az" becomes "ba", and "Zz" becomes "AAa". */
function incrementText(text: string): string {
  let tail = '';
  for (let index = text.length - 1; index >= 0; index--) {
    const wrapped = carried(text[index]);
    if (wrapped === undefined)
      return text.slice(0, index) + String.fromCharCode(text.charCodeAt(index) + 1) + tail;
    tail = wrapped + tail;
  }
  return (tail[0] === '0' ? '1' : tail[0]) + tail;
}

function stepObject(object: Referent, step: 1 | -1): Value {
  const sign = step > 0 ? '+' : '-';
  const operator = sign + sign;
  const table = overloadsOf(object)!;
  const method = table.method(operator);
  if (!method && table.fallback !== false && (table.method(`${sign}=`) || table.method(sign)))
    return (step > 0 ? add : subtract)(copyForMutation(object, `${sign}=`), 1, true);
  const operand = temporaryScalar(copyForMutation(object, operator));
  const args = [operand, undefined, false];
  if (method) callOverload(method, args);
  // With nothing else to try, perl steps the address, and not what the object converts to.
  else if (isSuspended(operator) || applyLastResort(table, operator, args, [object]) === notOverloaded)
    return object.address + step;
  return operand.get();
}

function stepNumber(number: Numeric, step: 1 | -1): Numeric {
  // Only `++` first tries to make an integer of a float.
  const staysFloat = step < 0 && typeof number === 'number' && Math.abs(number) >= smallLimit;
  const stepped = staysFloat ? number - 1 : addNumbers(number, step);
  // From 2**53 itself, only a step away from zero is lost.
  const isInexact =
    typeof number === 'number'
      ? Math.abs(number) > 2 ** 53 || number === step * 2 ** 53
      : stepped === Number(ivMin);
  if (isInexact && Number.isFinite(Number(number))) {
    const verb = step > 0 ? 'incrementing' : 'decrementing';
    warnIf('imprecision', `Lost precision when ${verb} ${BigInt(number)}.000000 by 1`);
  }
  return stepped;
}

/** It is known to be incrementable, which spares a counter the test. */
let lastIncremented = '';

export function increment(value: Value): Value {
  if (value === undefined) return 1;
  if (overloadsOf(value)) return stepObject(value as Referent, 1);
  if (isString(value)) {
    const text = textOf(value);
    // Perl takes a string that starts with a NUL for an empty one.
    if (text === '' || text[0] === '\0') return 1;
    if (text === lastIncremented || incrementable.test(text))
      return makeString((lastIncremented = incrementText(text)), typeof value !== 'string');
    const { value: number, isClean } = parseNumber(text);
    if (!isClean && isFalseStart.test(internalBytes(value))) {
      warnIf('numeric', `Argument "${showArgument(value)}" treated as 0 in increment (++)`);
      return Number(number) + 1;
    }
    // Whatever follows "Inf" earns no warning here.
    return /^\s*[-+]?(1\.?#)?inf/i.test(text) ? number : add(value, 1);
  }
  return stepNumber(toNumeric(value), 1);
}

export function decrement(value: Value): Value {
  if (overloadsOf(value)) return stepObject(value as Referent, -1);
  // Unlike `++`, `--` takes any string without a warning.
  if (!isString(value)) return stepNumber(toNumeric(value ?? 0), -1);
  const { value: number, isClean } = parseNumber(textOf(value));
  if (isClean && number === ivMin) return stepNumber(number, -1);
  return isClean ? subtract(value, 1) : Number(number) - 1;
}

function isNumericRange(left: Value, right: Value): boolean {
  if (isNumber(left) || isNumber(right) || left instanceof Referent || right instanceof Referent) return true;
  if (left === undefined) return right !== undefined && looksLikeNumber(right);
  return (
    looksLikeNumber(left) && !/^0./s.test(toText(left)) && (right === undefined || looksLikeNumber(right))
  );
}

function rangeEnd(value: Value): bigint {
  const number = toNumeric(value);
  if (number < ivMin || number > ivMax || Number.isNaN(number)) die('Range iterator outside integer range');
  return numericToIV(number);
}

/** A range that is produced one item at a time. */
export class Range {
  /** The items are `first + index`, unless there is a `list`. */
  first = 0;
  length: number;
  private list: Value[] | undefined = undefined;
  private largeFirst: bigint | undefined = undefined;

  constructor(left: Value, right: Value) {
    if (
      typeof left === 'number' &&
      typeof right === 'number' &&
      (left | 0) === left &&
      (right | 0) === right
    ) {
      this.first = left | 0;
      this.length = right - left + 1;
    } else if (isNumericRange(left, right)) {
      const [first, last] = [rangeEnd(left), rangeEnd(right)];
      this.length = Number(last - first + 1n);
      if (typeof fromBigInt(first) === 'number' && typeof fromBigInt(last) === 'number')
        this.first = Number(first);
      else this.largeFirst = first;
    } else {
      this.list = stringRange(left, right);
      this.length = this.list.length;
    }
  }

  /** The length, for a loop. That checks its ends as floats, and so refuses the lowest few hundred IVs. */
  get turns(): number {
    const { largeFirst } = this;
    if (largeFirst === undefined) return this.length;
    const lowest = Math.min(Number(largeFirst), Number(largeFirst + BigInt(this.length - 1)));
    return lowest > -(2 ** 63) ? this.length : die('Range iterator outside integer range');
  }

  at(index: number): Value {
    if (this.list !== undefined) return this.list[index];
    return this.largeFirst === undefined ? this.first + index : fromBigInt(this.largeFirst + BigInt(index));
  }

  /** Appends the items to `list`. */
  values(list: Value[]): Value[] {
    checkListLength(this.length, 'list');
    for (let index = 0; index < this.length; index++) list.push(this.at(index));
    return list;
  }
}

function stringRange(left: Value, right: Value): Value[] {
  const [first, last] = [toPerlString(left), toPerlString(right)];
  if (first.length > last.length) return [];
  const items: Value[] = [first];
  let text = textOf(first);
  if (text === '' || !incrementable.test(text)) return items;
  while (text !== textOf(last) && (text = incrementText(text)).length <= last.length) {
    checkListLength(items.push(makeString(text, typeof first !== 'string')), 'list');
  }
  return items;
}
