// POSIX's mathematics and its parsing of numbers.
import { Errno, failed, keepNativeError } from '../../os/errno.ts';
import { binaryFunction, unaryFunction } from '../../os/libm.ts';
import { addressOf, cString, koffi, nativeFunction } from '../../os/native.ts';
import { toBytes, toDouble, toInteger } from '../../runtime/convert.ts';
import { fromBigInt } from '../../runtime/numbers.ts';
import { type Value, Want } from '../../runtime/value.ts';
import type { NativePackage } from '../registry.ts';
import { definePayloads } from './payloads.ts';

// prettier-ignore
const unaryNames = [
  'acos', 'acosh', 'asin', 'asinh', 'atan', 'atanh', 'cbrt', 'cosh', 'erf', 'erfc', 'exp2', 'expm1', 'j0', 'j1', 'lgamma',
  'log10', 'log1p', 'log2', 'logb', 'nearbyint', 'rint', 'round', 'sinh', 'tan', 'tanh', 'tgamma', 'y0', 'y1',
];
const binaryNames = ['copysign', 'fdim', 'fmax', 'fmin', 'fmod', 'hypot', 'nextafter', 'remainder'];
const smallestNormal = 2 ** -1022;

const exact: Record<string, (x: number) => Value> = {
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  isnan: (x) => Number(Number.isNaN(x)),
  isinf: (x) => Number(Math.abs(x) === Infinity),
  isfinite: (x) => Number(Number.isFinite(x)),
  isnormal: (x) => Number(Number.isFinite(x) && Math.abs(x) >= smallestNormal),
  signbit: (x) => Number(x < 0 || Object.is(x, -0)),
  fpclassify: (x) =>
    Number.isNaN(x) ? 0 : !Number.isFinite(x) ? 1 : x === 0 ? 2 : Math.abs(x) < smallestNormal ? 3 : 4,
};

const comparisons: Record<string, (x: number, y: number) => boolean> = {
  isgreater: (x, y) => x > y,
  isgreaterequal: (x, y) => x >= y,
  isless: (x, y) => x < y,
  islessequal: (x, y) => x <= y,
  islessgreater: (x, y) => x < y || x > y,
  isunordered: (x, y) => Number.isNaN(x) || Number.isNaN(y),
};

const frexp = nativeFunction<[number, Int32Array]>('double frexp(double, void *)');
const remquo = nativeFunction<[number, number, Int32Array]>('double remquo(double, double, void *)');
const ldexp = nativeFunction<[number, number]>('double ldexp(double, int)');
const fma = nativeFunction<number[]>('double fma(double, double, double)');

/** What a C function returns, and the integer that it stores. */
function withInteger(call: (stored: Int32Array) => number): Value[] {
  const stored = new Int32Array(1);
  return [call(stored), stored[0]];
}

export function defineMathematics(module: NativePackage): void {
  const unary = { ...Object.fromEntries(unaryNames.map((name) => [name, unaryFunction(name)])), ...exact };
  for (const [name, apply] of Object.entries(unary)) module.checked(name, 'x', (x) => apply(toDouble(x)));
  for (const name of [...binaryNames, 'nexttoward']) {
    const apply = binaryFunction(name === 'nexttoward' ? 'nextafter' : name);
    module.checked(name, 'x, y', (x, y) => apply(toDouble(x), toDouble(y)));
  }
  for (const [name, holds] of Object.entries(comparisons))
    module.checked(name, 'x, y', (x, y) => Number(holds(toDouble(x), toDouble(y))));
  for (const [name, type] of Object.entries({ lround: 'long', lrint: 'long', ilogb: 'int' })) {
    const apply = nativeFunction<[number], number | bigint>(`${type} ${name}(double)`);
    module.checked(name, 'x', (x) => fromBigInt(BigInt(apply(toDouble(x)))));
  }
  for (const name of ['jn', 'yn']) {
    const apply = nativeFunction<[number, number]>(`double ${name}(int, double)`);
    module.checked(name, 'x, y', (order, x) => apply(toInteger(order), toDouble(x)));
  }
  for (const name of ['ldexp', 'scalbn'])
    module.checked(name, 'num, exp', (x, power) => ldexp(toDouble(x), toInteger(power)));
  module.checked('fma', 'x, y, z', (...values) => fma(...values.map(toDouble)));
  module.checked('frexp', 'num', (x) => withInteger((stored) => frexp(toDouble(x), stored)));
  module.checked('remquo', 'x, y', (x, y) =>
    withInteger((stored) => remquo(toDouble(x), toDouble(y), stored)),
  );
  module.checked('modf', 'num', (value) => {
    const x = toDouble(value);
    return [Math.abs(x) === Infinity ? 0 : x % 1, Math.trunc(x)];
  });
  definePayloads(module);
  module.checked('fegetround', '', nativeFunction<[]>('int fegetround()'));
}

export function defineNumberParsers(module: NativePackage): void {
  const types = { strtod: 'double', strtold: 'double', strtol: 'long', strtoul: 'unsigned long' };
  for (const [name, type] of Object.entries(types)) {
    // A long double would be rounded to an NV anyway.
    const parse = nativeFunction<[Buffer, BigUint64Array, number], number | bigint>(
      `${type} ${type === 'double' ? 'strtod' : name}(void *, void *, int)`,
    );
    module.sub(name, ([value, given], want) => {
      const [text, base, end] = [cString(toBytes(value)), toInteger(given ?? 0), new BigUint64Array(1)];
      if (base < 0 || base === 1 || base > 36)
        return failed(Errno.EINVAL, want === Want.List ? [undefined, undefined] : undefined);
      koffi().errno(0);
      const parsed = parse(text, end, base);
      if (koffi().errno() !== 0) keepNativeError();
      const number = type === 'double' ? parsed : fromBigInt(BigInt(parsed));
      return want === Want.List ? [number, text.indexOf(0) - Number(end[0] - addressOf(text))] : number;
    });
  }
}
