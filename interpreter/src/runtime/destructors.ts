// Blessing, `DESTROY`, and global destruction.
import type { Code } from './code.ts';
import { toPerlString } from './convert.ts';
import { release, releaseTemporaries } from './counted.ts';
import { PerlError } from './errors.ts';
import { enterEval, leaveFrame } from './frames.ts';
import { hooks } from './hooks.ts';
import { findMethod } from './inheritance.ts';
import { callApart } from './jumps.ts';
import { autoloadMethod } from './methods.ts';
import type { Referent } from './referent.ts';
import { ScalarReference } from './scalar.ts';
import type { Stash } from './stash.ts';
import { state } from './state.ts';
import { concatenate } from './strings.ts';
import { Want } from './value.ts';
import { isEnabled, warn } from './warnings.ts';

/** Objects whose class had a destructor when they were blessed. The dead are swept out from time to time. */
let awaitingDestruction: Referent[] = [];
let sweepAt = 0;
/** How far global destruction has got, since a destructor may call `exit`. */
let destroyed = 0;

const isLiveObject = (object: Referent): boolean =>
  object.blessing !== undefined &&
  (object.count > 0 || (object instanceof ScalarReference && object.target.count > 0));

function awaitDestruction(object: Referent): void {
  if (awaitingDestruction.length >= sweepAt && state.phase !== 'DESTRUCT') {
    awaitingDestruction = awaitingDestruction.filter(isLiveObject);
    sweepAt = awaitingDestruction.length * 2 + 100;
  }
  awaitingDestruction.push(object);
}

function destructorOf(stash: Stash): Code | null {
  const { cache } = stash;
  if (cache.destructor === undefined) {
    const declared = findMethod(stash, 'DESTROY');
    cache.destructor = declared
      ? declared.isDefined
        ? declared
        : null
      : (findMethod(stash, 'AUTOLOAD') ?? null);
  }
  return cache.destructor;
}

export function bless<Target extends Referent>(referent: Target, stash: Stash): Target {
  // While modules load, a class is often blessed into before its DESTROY is compiled.
  const isListed = referent.blessing === stash;
  if (!isListed && (destructorOf(stash) !== null || state.phase === 'START')) awaitDestruction(referent);
  referent.blessing = stash;
  return referent;
}

const destructorEvaluation = { text: undefined, isRequire: false, catches: true, keepsError: true };

function runDestructor(destructor: Code, object: Referent): void {
  const { temporaries, operation } = state;
  const frame = enterEval(destructorEvaluation, Want.Void);
  try {
    callApart(destructor, [object], Want.Void);
  } catch (error) {
    if (!(error instanceof PerlError)) throw error;
    state.site = error.site;
    // Never fatal, as there is nothing left to catch it.
    if (isEnabled('misc')) warn(concatenate('\t(in cleanup) ', toPerlString(error.value)));
    release(error.value);
  } finally {
    leaveFrame(frame);
    releaseTemporaries(temporaries);
    state.operation = operation;
  }
}

function runDestructors(object: Referent): void {
  // A destructor that blesses the object into another class has that class's destructor run as well.
  for (let stash = object.blessing; stash !== undefined; stash = object.blessing) {
    const destructor = destructorOf(stash);
    if (destructor === null) return;
    if (destructor.name === 'AUTOLOAD') autoloadMethod(stash, 'DESTROY');
    if (destructor.isDefined) runDestructor(destructor, object);
    if (object.blessing === stash) return;
  }
}

hooks.destroy = runDestructors;

/** Runs the destructor of every object that is still alive. */
export function destroyRemainingObjects(): void {
  while (destroyed < awaitingDestruction.length) {
    const object = awaitingDestruction[destroyed++];
    if (!isLiveObject(object)) continue;
    object.count++;
    runDestructors(object);
    object.blessing = undefined;
  }
}
