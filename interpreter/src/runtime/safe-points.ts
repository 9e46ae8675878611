// Where whatever can repeat without end stops now and then, to run the handlers of signals that have arrived.
import { renewStacks } from './frames.ts';
import { hooks } from './hooks.ts';

const turnsBetweenRenewals = 5000;
/** One turn may be slow, so a program that has a handler is looked after much more often. */
const turnsWhileCatching = 8;

let turnsBetweenStops = turnsBetweenRenewals;
let turnsSinceRenewal = 0;

export function noteCatchingSignals(isCatching: boolean): void {
  turnsBetweenStops = isCatching ? turnsWhileCatching : turnsBetweenRenewals;
  fuelRegister = 0;
}

/** Call when `fuelRegister` has run out. */
export function refuel(): void {
  fuelRegister = turnsBetweenStops;
  if ((turnsSinceRenewal += turnsBetweenStops) >= turnsBetweenRenewals) {
    turnsSinceRenewal = 0;
    renewStacks();
  }
  hooks.dispatchSignals();
}

/** Emitted code has the same step in `compiler/loops.ts`. */
export function passSafePoint(): void {
  if (--fuelRegister < 0) refuel();
}
