// Numeric functions.
import * as libm from '../os/libm.ts';
import { numericOperation } from '../runtime/arithmetic.ts';
import { toDouble, toNumeric, toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import {
  formatNumber,
  fromBigInt,
  fromInteger,
  type Numeric,
  numericToUV,
  uvMax,
} from '../runtime/numbers.ts';
import { currentOperation } from '../runtime/operations.ts';
import { applyUnary, notOverloaded } from '../runtime/overload.ts';
import { hasWideCharacters } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { warnByDefault, warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

function defineUnary(name: string, compute: (number: Numeric) => Numeric): void {
  defineBuiltin(name, ['value'], (value) => {
    const overloaded = typeof value === 'object' ? applyUnary(name, value) : notOverloaded;
    return overloaded === notOverloaded ? compute(toNumeric(value)) : overloaded;
  });
}

const asInteger = (whole: number): Numeric =>
  whole > -(2 ** 63) && whole < 2 ** 64 ? fromInteger(whole) : whole;
const shortForm = (number: Numeric): string => formatNumber(Number(Number(number).toPrecision(6)));

defineUnary('int', (number) => (typeof number === 'bigint' ? number : asInteger(Math.trunc(number))));
defineUnary('abs', (number) => {
  if (typeof number === 'bigint') return number < 0n ? -number : number;
  return Number.isSafeInteger(number) ? fromInteger(Math.abs(number)) : Math.abs(number);
});
defineUnary('sqrt', (number) =>
  number < 0 ? die(`Can't take sqrt of ${shortForm(number)}`) : Math.sqrt(Number(number)),
);
defineUnary('log', (number) =>
  number <= 0 ? die(`Can't take log of ${shortForm(number)}`) : libm.log(Number(number)),
);
defineUnary('exp', (number) => libm.exp(Number(number)));
defineUnary('sin', (number) => libm.sin(Number(number)));
defineUnary('cos', (number) => libm.cos(Number(number)));

const atan2 = numericOperation('atan2', (y, x) => libm.atan2(Number(y), Number(x)));
defineBuiltin('atan2', ['value', 'value'], (y, x) => atan2(y, x));

const bases = {
  2: { name: 'binary', digits: /^(?:_?[01])*/, prefix: '0b', largest: `0b${'1'.repeat(32)}` },
  8: { name: 'octal', digits: /^(?:_?[0-7])*/, prefix: '0o', largest: '037777777777' },
  16: { name: 'hexadecimal', digits: /^(?:_?[\da-f])*/i, prefix: '0x', largest: '0xffffffff' },
};

function parseInBase(text: string, base: keyof typeof bases): Numeric {
  const { name, digits, prefix, largest } = bases[base];
  const [run] = digits.exec(text)!;
  const value = BigInt(`${prefix}0${run.replaceAll('_', '')}`);
  if (value > uvMax) warnByDefault('overflow', `Integer overflow in ${name} number`);
  const next = text.charAt(run.length);
  if (next !== '' && next !== '\0' && (base !== 8 || /[89]/.test(next)))
    warnIf('digit', `Illegal ${name} digit '${next}' ignored`);
  if (value > 0xffffffffn)
    warnIf('portable', `${name[0].toUpperCase()}${name.slice(1)} number > ${largest} non-portable`);
  return fromBigInt(value);
}

function digitText(value: Value): string {
  const text = toText(value);
  return hasWideCharacters(text) ? die(`Wide character in ${currentOperation()}`) : text;
}

defineBuiltin('hex', ['value'], (value) => {
  if (typeof value === 'string' && /^(?:0x)?[\da-fA-F]{1,8}$/.test(value)) return parseInt(value, 16);
  return parseInBase(digitText(value).replace(/^0?x/i, ''), 16);
});

defineBuiltin('oct', ['value'], (value) => {
  if (typeof value === 'string' && /^(?:0b[01]{1,32}|0x[\da-fA-F]{1,8})$/.test(value)) return Number(value);
  if (typeof value === 'string' && /^[0-7]{1,10}$/.test(value)) return parseInt(value, 8);
  const [, letter = '', digits] = /^[ \t\n\r\f\v]*(?:0?([xbo]))?(.*)$/is.exec(digitText(value))!;
  return parseInBase(digits, /x/i.test(letter) ? 16 : /b/i.test(letter) ? 2 : 8);
});

/** drand48, whose 48 bits are kept as two halves so that no step needs a `bigint`. */
class Generator {
  private high: number;
  private low: number;

  constructor(seed: bigint) {
    const bits = ((seed & 0xffffffffn) << 16n) | 0x330en;
    this.high = Number(bits >> 24n);
    this.low = Number(bits & 0xffffffn);
  }

  next(): number {
    const low = this.low * 0xece66d + 0xb;
    this.high = (this.high * 0xece66d + this.low * 0x5de + Math.floor(low / 2 ** 24)) % 2 ** 24;
    this.low = low % 2 ** 24;
    return (this.high * 2 ** 24 + this.low) / 2 ** 48;
  }
}

let generator: Generator | undefined;

// The clock keeps forked children apart, which share the state of `Math.random`.
const freshSeed = (): bigint =>
  BigInt((Math.random() * 2 ** 32) >>> 0) ^ (process.hrtime.bigint() & 0xffffffffn);

export const random = (): number => (generator ??= new Generator(freshSeed())).next();

defineBuiltin('rand', ['value?'], (limit) => {
  const scale = limit === null ? 1 : toDouble(limit);
  return random() * (scale === 0 ? 1 : scale);
});

defineBuiltin('srand', ['maybeUndefined?'], (given) => {
  const number = given === null || given === undefined ? freshSeed() : toNumeric(given);
  if (number >= 2 ** 64 && typeof number === 'number') warnByDefault('overflow', 'Integer overflow in srand');
  const seed = numericToUV(number < 0 ? -number : number);
  generator = new Generator(seed);
  return seed === 0n ? '0 but true' : fromBigInt(seed);
});
