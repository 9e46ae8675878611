// The process's own memory: its mappings and its limits.
import { nativeFunction, writeMemory } from './native.ts';

const PROT_READ_WRITE = 3;
const PROT_READ_EXECUTE = 5;
const MAP_PRIVATE_ANONYMOUS_NORESERVE = 0x4022;

const mmap = nativeFunction<[null, number, number, number, number, number], number | bigint>(
  'intptr_t mmap(void *, size_t, int, int, int, long)',
);
const mprotect = nativeFunction<[bigint, number, number]>('int mprotect(void *, size_t, int)');

export const madvise = nativeFunction<[address: bigint, size: bigint, advice: number]>(
  'int madvise(void *, size_t, int)',
);

export const Limit = { data: 2, stack: 3, addressSpace: 9 } as const;
export const unlimited = BigInt.asUintN(64, -1n);

const getrlimit = nativeFunction<[number, BigUint64Array]>('int getrlimit(int, void *)');
export const setLimits = nativeFunction<[number, BigUint64Array]>('int setrlimit(int, void *)');

/** The soft limit and the hard one; both 0 if the system will not say. */
export function limitsOf(resource: number): BigUint64Array {
  const limits = new BigUint64Array(2);
  getrlimit(resource, limits);
  return limits;
}

/** Writable memory that costs nothing until it is touched. Undefined if the system refuses. */
export function reserveMemory(size: number): bigint | undefined {
  const address = BigInt(mmap(null, size, PROT_READ_WRITE, MAP_PRIVATE_ANONYMOUS_NORESERVE, -1, 0));
  return address === -1n ? undefined : address;
}

/**
 * The address of an executable copy of `code`, for a routine that must run where JavaScript cannot: in a signal
 * handler, or inside V8. Undefined if the system refuses.
 */
export function installCode(code: Buffer): bigint | undefined {
  const address = reserveMemory(code.length);
  if (address === undefined) return undefined;
  writeMemory(address, code);
  return mprotect(address, code.length, PROT_READ_EXECUTE) < 0 ? undefined : address;
}
