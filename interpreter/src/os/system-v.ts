// System V's message queues, semaphores and shared memory.
import { keepNativeError, systemCall } from './errno.ts';
import { nativeFunction } from './native.ts';

export const Ipc = {
  IPC_RMID: 0,
  IPC_SET: 1,
  IPC_STAT: 2,
  GETALL: 13,
  SETALL: 17,
  SHM_RDONLY: 0o10000,
} as const;

/** The sizes of `struct msqid_ds`, `semid_ds` and `shmid_ds`, and where the last two say how big their object is. */
export const statusSizes = { msg: 120, sem: process.arch === 'x64' ? 104 : 88, shm: 112 };
export const semaphoreCountOffset = process.arch === 'x64' ? 80 : 64;
export const segmentSizeOffset = 48;

export const msgget = systemCall<number[]>('int msgget(int, int)');
export const semget = systemCall<number[]>('int semget(int, int, int)');
export const shmget = systemCall<number[]>('int shmget(int, size_t, int)');
export const msgctl = systemCall<[number, number, bigint]>('int msgctl(int, int, intptr_t)');
export const shmctl = systemCall<[number, number, bigint]>('int shmctl(int, int, intptr_t)');
export const semctl = systemCall<[number, number, number, bigint]>('int semctl(int, int, int, intptr_t)');
export const msgsnd = systemCall<[number, Buffer, number, number]>('int msgsnd(int, void *, size_t, int)');
export const msgrcv = systemCall<[number, Buffer, number, number, number]>(
  'long msgrcv(int, void *, size_t, long, int)',
);
export const semop = systemCall<[number, Buffer, number]>('int semop(int, void *, size_t)');
export const shmdt = systemCall<[bigint]>('int shmdt(void *)');
export const ftok = systemCall<[Buffer, number]>('int ftok(void *, int)');

const realShmat = nativeFunction<[number, bigint, number], number | bigint>(
  'intptr_t shmat(int, intptr_t, int)',
);

export function shmat(id: number, wanted: bigint, flags: number): bigint | undefined {
  const address = realShmat(id, wanted, flags);
  return address === -1 ? void keepNativeError() : BigInt(address);
}
