// When V8 optimises. It does so on the main thread, at a cost that grows with a function's size. Its defaults
// suit a script with a few hot loops; a large program spends more on them than it gets back.
import type * as V8 from 'node:v8';
import { load } from './native.ts';

const largeProgramBytes = 40_000;

// Later versions of V8 have a cheaper middle tier, and none of these flags.
const hasTickFlags = process.versions.v8.startsWith('11.3.');
const patientFlags =
  '--interrupt-budget=200000 --bytecode-size-allowance-per-tick=10 --max-inlined-bytecode-size-cumulative=400';

let sourceBytes = 0;

/** Call with the length of each file or string that is compiled. */
export function noteSource(length: number): void {
  const wasSmall = sourceBytes < largeProgramBytes;
  sourceBytes += length;
  if (wasSmall && sourceBytes >= largeProgramBytes && hasTickFlags)
    (load('node:v8') as typeof V8).setFlagsFromString(patientFlags);
}
