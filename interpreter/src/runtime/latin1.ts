// Making byte strings out of buffers.
import { compileFunction } from 'node:vm';

type Maker = (bytes: Buffer, start: number) => string;

/** Up to this length, one call of `fromCharCode` with an argument for each byte beats a call into Node. */
const longestShort = 24;
/** By length. */
const makers = new Array<Maker | undefined>(longestShort + 1).fill(undefined);
/** A short program gains nothing by compiling any. */
let callsUntilWorthwhile = 2000;

function compileMaker(length: number): Maker {
  const codes = Array.from({ length }, (_, index) => `bytes[start+${index}]`);
  return compileFunction(`return String.fromCharCode(${codes})`, ['bytes', 'start']) as Maker;
}

/** `latin1Slice` is Node's own method behind `toString('latin1')`, without the checks of its arguments. */
type Sliceable = Buffer & { latin1Slice(start: number, end: number): string };

/** Both offsets must lie within `bytes`, in order. */
export function latin1Text(bytes: Buffer, start: number, end: number): string {
  const length = end - start;
  if (length > longestShort || (callsUntilWorthwhile > 0 && --callsUntilWorthwhile > 0))
    return (bytes as Sliceable).latin1Slice(start, end);
  return (makers[length] ??= compileMaker(length))(bytes, start);
}
