// The arithmetic functions, from `abs` to `sqrt`.
import * as libm from '../os/libm.ts';
import { isNeverInteger, numericOperation } from '../runtime/arithmetic.ts';
import { toNumeric } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { fromInteger, isLargeWholeFloat, type Numeric } from '../runtime/numbers.ts';
import { noteUsedAsInteger } from '../runtime/numified.ts';
import { applyUnary, notOverloaded } from '../runtime/overload.ts';
import { textOf } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { sprintf } from './sprintf.ts';
import { defineBuiltin } from './table.ts';

function defineUnary(name: string, compute: (number: Numeric, value: Value) => Numeric): void {
  const triesInteger = name === 'int' || name === 'abs';
  defineBuiltin(name, ['value'], (value) => {
    const overloaded = typeof value === 'object' ? applyUnary(name, value) : notOverloaded;
    if (overloaded !== notOverloaded) return overloaded;
    const number = toNumeric(value);
    if (triesInteger) noteUsedAsInteger(value);
    return compute(number, value);
  });
}

const asInteger = (whole: number): Numeric =>
  whole > -(2 ** 63) && whole < 2 ** 64 ? fromInteger(whole) : whole;
const shortForm = (number: Numeric): string => textOf(sprintf('%g', [number]));

// Adding zero makes -0 an integer.
defineUnary('int', (number) => (typeof number === 'bigint' ? number : asInteger(Math.trunc(number) + 0)));
defineUnary('abs', (number, value) => {
  if (typeof number === 'bigint') return number < 0n ? -number : number;
  return isLargeWholeFloat(number) && !isNeverInteger(value)
    ? fromInteger(Math.abs(number))
    : Math.abs(number);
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

export const atan2 = numericOperation('atan2', (y, x) => libm.atan2(Number(y), Number(x)));
defineBuiltin('atan2', ['value', 'value'], (y, x) => atan2(y, x));
