// V8's optimising compiler: how eager it is, and carrying its thread across a `fork`.
//
// Node 20 has no cheap middle tier, so there the optimiser gets a thread of its own. Later versions tie
// their compilers to threads in ways that a child cannot mend, and run with `--single-threaded`.
import { readdirSync, readFileSync } from 'node:fs';
import { hasSymbol, nativeFunction } from './native.ts';
import { withSignalsBlocked } from './signals.ts';
import { isKnownV8 } from './v8-version.ts';

const hasThread = isKnownV8 && !process.execArgv.includes('--single-threaded');

const symbols = {
  setFlags: '_ZN2v82V818SetFlagsFromStringEPKc',
  setPlatform: '_ZN2v88internal2V821SetPlatformForTestingEPNS_8PlatformE',
  newPlatform:
    '_ZN2v88platform18NewDefaultPlatformEiNS0_15IdleTaskSupportENS0_21InProcessStackDumpingE' +
    'St10unique_ptrINS_17TracingControllerESt14default_deleteIS4_EE',
};

/** A build of Node may hide the symbols that carry the thread across a fork. */
export const canOptimiseAside = (): boolean => isKnownV8 && Object.values(symbols).every(hasSymbol);

const setFlags = nativeFunction<[string], void>(`void ${symbols.setFlags}(const char *)`);
const setPlatform = nativeFunction<[bigint], void>(`void ${symbols.setPlatform}(void *)`);
/** `v8::platform::NewDefaultPlatform`. C++ passes both `unique_ptr`s, the result first, by address. */
const newPlatform = nativeFunction<[BigUint64Array, number, number, number, BigUint64Array], void>(
  `void ${symbols.newPlatform}(void *, int, int, int, void *)`,
);
const usleep = nativeFunction<[microseconds: number]>('int usleep(uint32_t)');

// V8's defaults suit a script with a few hot loops. A large program has more functions waiting for the
// optimiser, and gains from having each done sooner.
const largeProgramBytes = 40_000;
const largeProgramFlags = '--max-inlined-bytecode-size-cumulative=300 --no-turbo-loop-peeling';

let sourceBytes = 0;

/** Call with the length of each file or string that is compiled. */
export function noteSource(length: number): void {
  const wasSmall = sourceBytes < largeProgramBytes;
  sourceBytes += length;
  if (wasSmall && sourceBytes >= largeProgramBytes && hasThread) setFlags(largeProgramFlags);
}

/** The one thread that is awake is this one. Its id is no help, as /proc may be another namespace's. */
function areOtherThreadsAsleep(): boolean {
  const isAwake = (thread: string): boolean =>
    !/\) S /.test(readFileSync(`/proc/self/task/${thread}/stat`, 'latin1'));
  return readdirSync('/proc/self/task').filter(isAwake).length <= 1;
}

/** Longer than the optimiser's whole queue takes. */
const blindWaitMicroseconds = 900_000;
let isLeftOff = false;

/** False if there was no telling, as after a `chroot` or with no descriptor to spare. */
function awaitIdleThread(): boolean {
  try {
    // Twice, because the thread also sleeps while it waits for this one to collect garbage.
    while (!(areOtherThreadsAsleep() && areOtherThreadsAsleep())) usleep(200);
    return true;
  } catch {
    if (!isLeftOff) usleep(blindWaitMicroseconds);
    return false;
  }
}

/** A platform is V8's source of worker threads, so a new one replaces those that the fork left behind. */
function startThread(): void {
  const [platform, noTracing] = [new BigUint64Array(1), new BigUint64Array(1)];
  withSignalsBlocked(() => newPlatform(platform, 1, 0, 0, noTracing));
  setPlatform(platform[0]);
}

/** Runs `fork` while the optimiser holds no lock, which nothing in the child could ever release. */
export function acrossFork(fork: () => number): number {
  if (!hasThread) return fork();
  setFlags('--no-turbofan');
  // Where the wait is blind, the optimiser stays off so that the next fork need not wait again.
  isLeftOff = !awaitIdleThread();
  const child = fork();
  if (child === 0) startThread();
  if (!isLeftOff) setFlags('--turbofan');
  return child;
}
