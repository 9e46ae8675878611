// Who the process is: its id, users, groups, process group and priority.
import { systemCall } from './errno.ts';
import { koffi, nativeFunction } from './native.ts';

const idGetter = (name: string) => nativeFunction<[]>(`uint32_t ${name}()`);

export const realUser = idGetter('getuid');
export const effectiveUser = idGetter('geteuid');
export const realGroup = idGetter('getgid');
export const effectiveGroup = idGetter('getegid');
export const processId = systemCall<[]>('int getpid()');
export const parentProcessId = idGetter('getppid');

/** The real, effective and saved ids; -1 leaves one as it is. */
export const setUsers = systemCall<[number, number, number]>('int setresuid(int, int, int)');
export const setPrimaryGroups = systemCall<[number, number, number]>('int setresgid(int, int, int)');

const getgroups = systemCall<[number, Uint32Array]>('int getgroups(int, void *)');
const setgroups = systemCall<[number, Uint32Array]>('int setgroups(size_t, void *)');

export function supplementaryGroups(): number[] {
  const groups = new Uint32Array(getgroups(0, new Uint32Array(1)) + 1);
  return [...groups.subarray(0, getgroups(groups.length, groups))];
}

export const setSupplementaryGroups = (groups: number[]): number =>
  setgroups(groups.length, Uint32Array.from(groups));

export const processGroup = systemCall<[process: number]>('int getpgid(int)');
export const setProcessGroup = systemCall<[process: number, group: number]>('int setpgid(int, int)');
export const setPriority = systemCall<[which: number, who: number, priority: number]>(
  'int setpriority(int, int, int)',
);
const getpriority = systemCall<[number, number]>('int getpriority(int, int)');

/** -1 is both a priority and the sign of failure, which only `$!` tells apart. */
export function priority(which: number, who: number): number {
  koffi().errno(0);
  return getpriority(which, who);
}
