// The C library's mathematics. V8 has its own, which differs in the last bit for some arguments.
import { bindNow, nativeFunction } from './native.ts';

export function unaryFunction(name: string): (number: number) => number {
  let bound: ((number: number) => number) | undefined;
  return (number) => (bound ??= bindNow<(number: number) => number>(`double ${name}(double)`))(number);
}
export const binaryFunction = (name: string) =>
  nativeFunction<[number, number]>(`double ${name}(double, double)`);

export const sin = unaryFunction('sin');
export const cos = unaryFunction('cos');
export const exp = unaryFunction('exp');
export const log = unaryFunction('log');
export const atan2 = binaryFunction('atan2');
export const pow = binaryFunction('pow');
