// Changing reference counts in emitted code. Spelt out in place, each step sees only the one or two classes
// that reach it, which V8 makes several times faster than a call of `retain` or `release`.
import { dispose, release, releaseTemporaries, retain } from '../runtime/counted.ts';
import { valueOf } from '../runtime/scalar.ts';
import type { Js } from './emitter.ts';
import { Unit } from './unit.ts';

/** A JS statement. `held` must be free to repeat. */
export function retainCode(unit: Unit, held: Js): string {
  return unit.isHot ? `if(typeof ${held}==="object")${held}.count++;` : `${unit.call(retain, held)};`;
}

/** A JS statement. `isCounted` says that `held` is an object, unless it was never set. */
export function releaseCode(unit: Unit, held: Js, isCounted = false): string {
  if (!unit.isHot) return `${unit.call(release, held)};`;
  const test = isCounted ? `${held}!==undefined` : `typeof ${held}==="object"`;
  return `if(${test}&&--${held}.count===0)${unit.call(dispose, held)};`;
}

/** A JS statement that releases the temporaries above `floor`. */
export const releasingTo = (unit: Unit, floor: string): string =>
  `if(temporariesRegister>${floor})${unit.call(releaseTemporaries, floor)};`;

/** JS for the value of a `Slot`. `slot` must be free to repeat. */
export function valueCode(unit: Unit, slot: Js): string {
  return unit.isHot
    ? `typeof ${slot}==="object"&&${slot}.isScalar===true?${slot}.get():${slot}`
    : unit.call(valueOf, slot);
}
