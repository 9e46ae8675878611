// The program's file descriptors. Node holds the real numbers from 3 to about 18, while a Perl program
// expects its first file to be 3 and its children to inherit by number. So the program's numbers index a
// table of real ones, which are all close-on-exec and are put in place only for `exec`.
import { Errno, failWith, settleOwedCalls, systemCall } from './errno.ts';
import { processId } from './identity.ts';
import { inheritedDescriptors } from './inherited.ts';
import type { Pointer } from './native.ts';

export const Fcntl = {
  F_DUPFD: 0,
  F_GETFD: 1,
  F_SETFD: 2,
  F_GETFL: 3,
  F_SETFL: 4,
  F_DUPFD_CLOEXEC: 1030,
} as const;
export const FD_CLOEXEC = 1;
export const O_CLOEXEC = 0o2000000;

interface Entry {
  readonly real: number;
  closeOnExec: boolean;
}

const table: (Entry | undefined)[] = [0, 1, 2].map((real) => ({ real, closeOnExec: false }));
let knowsInherited = false;

/** `$^F`: descriptors opened with a higher number are closed by `exec`. */
export const inheritance = { highestSystemDescriptor: 2 };

export const realFcntl = systemCall<[number, number, number]>('int fcntl(int, int, long)');
export const realClose = systemCall<[number]>('int close(int)');
const fcntlWithBuffer = systemCall<[number, number, Pointer]>('int fcntl(int, int, void *)');
const pipe2 = systemCall<[Int32Array, number]>('int pipe2(void *, int)');

/** Must run before anything opens a lasting real descriptor, which would pass for an inherited one. */
export function findInherited(): void {
  if (knowsInherited) return;
  knowsInherited = true;
  for (const real of inheritedDescriptors()) {
    table[real] = { real, closeOnExec: false };
    realFcntl(real, Fcntl.F_SETFD, FD_CLOEXEC);
  }
}

/** The real descriptor behind one of the program's, or -1, which every system call rejects with EBADF. */
export function realDescriptor(descriptor: number): number {
  if (descriptor > 2) findInherited();
  return table[descriptor]?.real ?? -1;
}

function enter(real: number, lowest: number): number {
  if (real < 0) return -1;
  let descriptor = lowest;
  while (table[descriptor]) descriptor++;
  table[descriptor] = { real, closeOnExec: descriptor > inheritance.highestSystemDescriptor };
  return descriptor;
}

/** Gives the lowest free number to the close-on-exec descriptor that `create` opens. */
export function newDescriptor(create: () => number, lowest = 0): number {
  findInherited();
  return enter(create(), lowest);
}

export function newDescriptorPair(create: (ends: Int32Array) => number): [number, number] | undefined {
  findInherited();
  const ends = new Int32Array(2);
  return create(ends) < 0 ? undefined : [enter(ends[0], 0), enter(ends[1], 0)];
}

export const pipe = (): [number, number] | undefined => newDescriptorPair((ends) => pipe2(ends, O_CLOEXEC));

export function close(descriptor: number): number {
  settleOwedCalls();
  const real = realDescriptor(descriptor);
  if (real >= 0) table[descriptor] = undefined;
  return realClose(real);
}

const copyReal = (descriptor: number): number =>
  realFcntl(realDescriptor(descriptor), Fcntl.F_DUPFD_CLOEXEC, 3);

export const dup = (descriptor: number, lowest = 0): number =>
  newDescriptor(() => copyReal(descriptor), lowest);

export function dup2(source: number, target: number): number {
  findInherited();
  if (target < 0 || realDescriptor(source) < 0) return failWith(Errno.EBADF);
  if (source === target) return target;
  const real = copyReal(source);
  if (real < 0) return -1;
  if (table[target]) close(target);
  table[target] = { real, closeOnExec: false };
  return target;
}

export function setCloseOnExec(descriptor: number, closeOnExec: boolean): number {
  if (realDescriptor(descriptor) < 0) return failWith(Errno.EBADF);
  table[descriptor]!.closeOnExec = closeOnExec;
  return 0;
}

export function fcntl(descriptor: number, command: number, argument: number | Buffer): number {
  const real = realDescriptor(descriptor);
  if (real < 0) return failWith(Errno.EBADF);
  if (command === Fcntl.F_GETFD) return Number(table[descriptor]!.closeOnExec);
  if (typeof argument !== 'number') return fcntlWithBuffer(real, command, argument);
  if (command === Fcntl.F_SETFD) return setCloseOnExec(descriptor, (argument & FD_CLOEXEC) !== 0);
  if (command !== Fcntl.F_DUPFD && command !== Fcntl.F_DUPFD_CLOEXEC)
    return realFcntl(real, command, argument);
  const copy = argument < 0 ? failWith(Errno.EINVAL) : dup(descriptor, argument);
  if (copy >= 0) setCloseOnExec(copy, command === Fcntl.F_DUPFD_CLOEXEC);
  return copy;
}

/** For each number that a new program inherits, the real descriptor that belongs there. */
export function inheritableDescriptors(): Map<number, number> {
  findInherited();
  const layout = new Map<number, number>();
  table.forEach((entry, descriptor) => entry && !entry.closeOnExec && layout.set(descriptor, entry.real));
  return layout;
}

const standardNames = ['stdin', 'stdout', 'stderr'];

/** Rewrites a name such as /dev/fd/3 or /dev/stdout to lead to the descriptor that the program means. */
export function realPath(path: string): string {
  if (!path.startsWith('/dev/') && !path.startsWith('/proc/')) return path;
  const match = /^\/(?:dev\/(stdin|stdout|stderr)|(?:dev|proc\/(self|\d+))\/fd\/(\d+))(?=\/|$)/.exec(path);
  if (!match) return path;
  const [prefix, standardName, owner, number] = match;
  if (owner && owner !== 'self' && Number(owner) !== processId()) return path;
  const descriptor = standardName ? standardNames.indexOf(standardName) : Number(number);
  const real = realDescriptor(descriptor);
  return real === descriptor ? path : `/proc/self/fd/${real}${path.slice(prefix.length)}`;
}
