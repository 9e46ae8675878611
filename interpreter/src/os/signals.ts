// Signal dispositions and masks. A caught signal is only counted; the interpreter acts on it at a safe point.
import { readdirSync, readFileSync } from 'node:fs';
import { systemCall } from './errno.ts';
import { processId } from './identity.ts';
import { addressOf, nativeFunction, type Pointer } from './native.ts';
import { makeBlockingHandler, makeCountingHandler } from './signal-handlers.ts';

// prettier-ignore
export const Signal = {
  HUP: 1, INT: 2, QUIT: 3, ILL: 4, TRAP: 5, ABRT: 6, BUS: 7, FPE: 8, KILL: 9, USR1: 10, SEGV: 11, USR2: 12,
  PIPE: 13, ALRM: 14, TERM: 15, STKFLT: 16, CHLD: 17, CONT: 18, STOP: 19, TSTP: 20, TTIN: 21, TTOU: 22,
  URG: 23, XCPU: 24, XFSZ: 25, VTALRM: 26, PROF: 27, WINCH: 28, IO: 29, PWR: 30, SYS: 31, RTMIN: 34, RTMAX: 64,
} as const;

export const SIG_BLOCK = 0;
export const SIG_UNBLOCK = 1;
export const SIG_SETMASK = 2;
export const SA_SIGINFO = 4;

export type Disposition = 'default' | 'ignore' | 'catch';

/** How often each signal has arrived and not been handled. Element 0 is non-zero if any has. */
export const pendingSignals = new Int32Array(new ArrayBuffer(4 * (Signal.RTMAX + 1)));

/** A set of signals: bit 0 is signal 1. */
export type SignalSet = bigint;
const allSignals: SignalSet = BigInt.asUintN(64, -1n);
export const signalBit = (signal: number): SignalSet => 1n << BigInt(signal - 1);

const sigaction = systemCall<[number, Pointer, Pointer]>('int sigaction(int, void *, void *)');
const sigprocmask = systemCall<[number, Pointer, Pointer]>('int sigprocmask(int, void *, void *)');
const sigpending = systemCall<[Pointer]>('int sigpending(void *)');
const sigsuspend = systemCall<[Pointer]>('int sigsuspend(void *)');
const tgkill = nativeFunction<[number, number, number]>('int tgkill(int, int, int)');
const yieldProcessor = nativeFunction<[]>('int sched_yield()');

export const kill = systemCall<[process: number, signal: number]>('int kill(int, int)');
export const alarm = nativeFunction<[seconds: number]>('uint32_t alarm(uint32_t)');
export const pause = systemCall<[]>('int pause()');

let countingHandler: bigint | undefined;
let hasShieldedThreads = false;

/** A `struct sigaction`: the handler, 16 words of mask, the flags and a restorer. */
function action(handler = 0n, flags = 0, mask: SignalSet = 0n): BigUint64Array {
  const words = new BigUint64Array(19);
  [words[0], words[1], words[17]] = [handler, mask, BigInt(flags >>> 0)];
  return words;
}

function nativeSet(set: SignalSet = 0n): BigUint64Array {
  const words = new BigUint64Array(16);
  words[0] = set;
  return words;
}

export function setDisposition(
  signal: number,
  disposition: Disposition,
  flags = 0,
  mask: SignalSet = 0n,
): number {
  if (disposition !== 'catch')
    return sigaction(signal, action(disposition === 'ignore' ? 1n : 0n, flags, mask), null);
  countingHandler ??= makeCountingHandler(addressOf(pendingSignals));
  return sigaction(signal, action(countingHandler, flags, mask), null);
}

export function currentAction(
  signal: number,
): { isIgnored: boolean; flags: number; mask: SignalSet } | undefined {
  const current = action();
  if (sigaction(signal, null, current) < 0) return undefined;
  return { isIgnored: current[0] === 1n, flags: Number(BigInt.asIntN(32, current[17])), mask: current[1] };
}

/** Returns a function that puts back what the signal does now. */
export function saveDisposition(signal: number): () => void {
  const saved = action();
  sigaction(signal, null, saved);
  return () => void sigaction(signal, saved, null);
}

/** Node ignores or catches these, and starts its debugger on USR1. */
export function undoNodeDispositions(): void {
  const { INT, USR1, PIPE, TERM, XFSZ } = Signal;
  for (const signal of [INT, USR1, PIPE, TERM, XFSZ]) setDisposition(signal, 'default');
}

function acceptsSignal(thread: number, signal: number): boolean {
  const blocked = /^SigBlk:\s*(\w+)/m.exec(readFileSync(`/proc/self/task/${thread}/status`, 'latin1'));
  return blocked !== null && (BigInt(`0x${blocked[1]}`) & signalBit(signal)) === 0n;
}

/** Node's idle threads would receive whatever the main thread blocks, so make them block everything. */
function shieldOtherThreads(): void {
  if (hasShieldedThreads) return;
  hasShieldedThreads = true;
  const restore = saveDisposition(Signal.RTMAX);
  sigaction(Signal.RTMAX, action(makeBlockingHandler(), SA_SIGINFO, allSignals), null);
  const process = processId();
  for (const thread of readdirSync('/proc/self/task').map(Number)) {
    if (thread === process || !acceptsSignal(thread, Signal.RTMAX)) continue;
    tgkill(process, thread, Signal.RTMAX);
    while (acceptsSignal(thread, Signal.RTMAX)) yieldProcessor();
  }
  restore();
}

/** Changes the mask, unless `set` is undefined, and gives the mask as it was. */
export function changeMask(how: number, set: SignalSet | undefined): SignalSet | undefined {
  if (set && how !== SIG_UNBLOCK) shieldOtherThreads();
  const previous = nativeSet();
  return sigprocmask(how, set === undefined ? null : nativeSet(set), previous) < 0 ? undefined : previous[0];
}

/** A thread that `start` makes inherits the mask, and so never takes a signal that is meant for the program. */
export function withSignalsBlocked(start: () => void): void {
  const previous = nativeSet();
  sigprocmask(SIG_SETMASK, nativeSet(allSignals), previous);
  start();
  sigprocmask(SIG_SETMASK, previous, null);
}

export function blockedAndPending(): SignalSet {
  const set = nativeSet();
  sigpending(set);
  return set[0];
}

export const suspend = (mask: SignalSet): number => sigsuspend(nativeSet(mask));
