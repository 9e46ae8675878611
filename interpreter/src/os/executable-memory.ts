// Memory for the few routines that must run where JavaScript cannot: in a signal handler, or inside V8.
import { nativeFunction, writeMemory } from './native.ts';

const PROT_READ_WRITE = 3;
const PROT_READ_EXECUTE = 5;
const MAP_PRIVATE_ANONYMOUS_NORESERVE = 0x4022;

const mmap = nativeFunction<[null, number, number, number, number, number], number | bigint>(
  'intptr_t mmap(void *, size_t, int, int, int, long)',
);
const mprotect = nativeFunction<[bigint, number, number]>('int mprotect(void *, size_t, int)');

/** Writable memory that costs nothing until it is touched. Undefined if the system refuses. */
export function reserveMemory(size: number): bigint | undefined {
  const address = BigInt(mmap(null, size, PROT_READ_WRITE, MAP_PRIVATE_ANONYMOUS_NORESERVE, -1, 0));
  return address === -1n ? undefined : address;
}

/** The address of an executable copy of `code`. Undefined if the system refuses. */
export function installCode(code: Buffer): bigint | undefined {
  const address = reserveMemory(code.length);
  if (address === undefined) return undefined;
  writeMemory(address, code);
  return mprotect(address, code.length, PROT_READ_EXECUTE) < 0 ? undefined : address;
}
