// Starting, replacing, awaiting and leaving processes.
import {
  Fcntl,
  FD_CLOEXEC,
  findInherited,
  inheritableDescriptors,
  O_CLOEXEC,
  realClose,
  realDescriptor,
  realFcntl,
} from './descriptors.ts';
import { environmentBlock } from './environment.ts';
import { Errno, failWith, lastError, preservingErrno, systemCall } from './errno.ts';
import { madvise } from './memory.ts';
import { cString, cStringArray, nativeFunction, type Pointer } from './native.ts';
import { acrossFork } from './optimiser.ts';
import { pendingSignals } from './signals.ts';

const MADV_DOFORK = 11;
const addressSpaceSize = process.arch === 'x64' ? 0x7ffffffff000n : 1n << 48n;
const realFork = systemCall<[]>('int fork()');
const execvp = systemCall<[Buffer, Buffer]>('int execvp(void *, void *)');
const dup3 = nativeFunction<[number, number, number]>('int dup3(int, int, int)');
const realWaitpid = systemCall<[number, Int32Array, number]>('int waitpid(int, void *, int)');
const createActions = nativeFunction<[Buffer]>('int posix_spawn_file_actions_init(void *)');
const destroyActions = nativeFunction<[Buffer]>('int posix_spawn_file_actions_destroy(void *)');
const addDup2 = nativeFunction<[Buffer, number, number]>(
  'int posix_spawn_file_actions_adddup2(void *, int, int)',
);
const spawnp = nativeFunction<[Int32Array, Buffer, Buffer, null, Buffer, Pointer]>(
  'int posix_spawnp(void *, void *, void *, void *, void *, void *)',
);

/** Leaves at once. Node's own exit waits for threads that a forked child lacks, and resets the terminal. */
export const exitProcess = nativeFunction<[status: number], never>('void _exit(int)');

export function fork(): number {
  findInherited();
  const child = acrossFork(() => {
    // V8 marks its heap as not to be copied. The call reports the unmapped holes, and does its work anyway.
    madvise(0n, addressSpaceSize, MADV_DOFORK);
    return realFork();
  });
  if (child === 0) pendingSignals.fill(0);
  return child;
}

/** Copies real descriptors to numbers above those of `layout`, where laying it out cannot overwrite them. */
function copiesAbove(layout: Map<number, number>, reals: Iterable<number>): number[] {
  const floor = Math.max(2, ...layout.keys()) + 1;
  return preservingErrno(() => [...reals].map((real) => realFcntl(real, Fcntl.F_DUPFD_CLOEXEC, floor)));
}

/** Replaces the process, searching PATH. If it returns, it has failed and the descriptors are as they were. */
export function exec(program: string, commandLine: readonly string[]): -1 {
  const layout = inheritableDescriptors();
  const targets = [...layout.keys()];
  const sources = copiesAbove(layout, layout.values());
  const displaced = copiesAbove(layout, targets);
  for (const standard of [0, 1, 2]) realFcntl(standard, Fcntl.F_SETFD, FD_CLOEXEC);
  targets.forEach((target, index) => dup3(sources[index], target, 0));
  execvp(cString(program), cStringArray(commandLine));
  const { errno } = lastError;
  targets.forEach((target, index) =>
    displaced[index] < 0 ? realClose(target) : dup3(displaced[index], target, O_CLOEXEC),
  );
  for (const copy of [...sources, ...displaced]) realClose(copy);
  return failWith(errno);
}

/**
 * Starts a program without the cost of copying this process, and gives its id. `redirections` maps numbers
 * in the child to descriptors here.
 */
export function spawn(
  program: string,
  commandLine: readonly string[],
  redirections: [number, number][] = [],
): number {
  const layout = inheritableDescriptors();
  for (const [target, descriptor] of redirections) layout.set(target, realDescriptor(descriptor));
  const sources = copiesAbove(layout, layout.values());
  const actions = Buffer.alloc(256);
  createActions(actions);
  [...layout.keys()].forEach((target, index) => addDup2(actions, sources[index], target));
  const child = new Int32Array(1);
  const start = (file: string, words: readonly string[]) =>
    spawnp(child, cString(file), actions, null, cStringArray(words), environmentBlock() || cStringArray([]));
  let errno = sources.includes(-1) ? Errno.EMFILE : start(program, commandLine);
  // As execvp(3) does, take a file without `#!` for a shell script.
  if (errno === Errno.ENOEXEC)
    errno = start('/bin/sh', ['sh', '-c', '"$0" "$@"', program, ...commandLine.slice(1)]);
  destroyActions(actions);
  for (const source of sources) realClose(source);
  return errno === 0 ? child[0] : failWith(errno);
}

export function waitpid(process: number, flags: number): { child: number; status: number } {
  const status = new Int32Array(1);
  return { child: realWaitpid(process, status, flags), status: status[0] };
}
