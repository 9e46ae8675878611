// Getting an error to its `eval` with few JS exceptions: V8 takes longer over one throw than perl does over a
// whole `die`, and throws again at each `finally` on the way. Within one function, a `break` does as well.
import { errorFrom } from '../builtins/errors.ts';
import { announced, PerlError } from '../runtime/errors.ts';
import { optimizes } from '../runtime/state.ts';
import type { Value } from '../runtime/value.ts';
import type { Arguments } from './builtin-arguments.ts';
import { type Js, type Operand, undefinedOperand } from './emitter.ts';
import type { Catcher, Unit } from './unit.ts';

const errorOf = (values: Value[]): PerlError => announced(errorFrom(values));

export function emitDie(unit: Unit, catcher: Catcher, args: Arguments): Operand {
  unit.line(catcher.receive(args.call(errorOf)));
  return undefinedOperand;
}

/** Gives a JS variable for whatever the body throws or dies with, which is undefined if it does neither. */
export function emitCatching(unit: Unit, emitBody: () => void): string {
  const [caught, label] = [unit.variable(), unit.freshName('try')];
  const receive = (error: Js): string => `{${caught}=${error};break ${label};}`;
  unit.line(`${label}:try{`);
  unit.within({ catcher: optimizes ? { receive, handles: true } : undefined, isInEval: true }, emitBody);
  unit.line(`}catch(thrown){${caught}=thrown;}`);
  return caught;
}

function emitErrorCheck(unit: Unit, catcher: Catcher, value: Js): void {
  const isError = `typeof ${value}==="object"&&${value} instanceof ${unit.constant(PerlError)}`;
  unit.line(`if(${isError})${catcher.receive(value)}`);
}

/** Sends on what `emitCatching` caught. */
export function emitRethrow(unit: Unit, caught: string): void {
  if (unit.catcher) emitErrorCheck(unit, unit.catcher, caught);
  unit.line(`throw ${caught};`);
}

/** Calls a sub. A third argument lets one that dies return its `PerlError` instead of throwing it. */
export function emitBodyCall(unit: Unit, code: string, args: string, want: string): Operand {
  const { catcher } = unit;
  if (!catcher?.handles || !unit.isHot) return unit.hold(`${code}.body(${args},${want})`);
  const result = unit.hold(`${code}.body(${args},${want},true)`);
  emitErrorCheck(unit, catcher, result);
  return result;
}

/** Emits the block of a sub, file or `eval` under the label `body`. Gives the function's JS parameters. */
export function emitSubBody(unit: Unit, emitBody: () => void): string {
  let mayDie = false;
  const receive = (error: Js): string => {
    mayDie = true;
    return `{failure=${error};break body;}`;
  };
  unit.line('body:');
  unit.within({ catcher: optimizes && unit.isSub ? { receive, handles: false } : undefined }, emitBody);
  if (!mayDie) return 'args,want';
  unit.line('var failure;if(failure!==undefined){if(returnsErrors===true)return failure;throw failure;}');
  return 'args,want,returnsErrors';
}
