// Calls into the C library through koffi. Each function is bound when it is first called.
import type * as Koffi from 'koffi';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

/** What a `void *` parameter accepts. */
export type Pointer = ArrayBufferView | bigint | null;

/** The launcher and the bundle each have a copy of this file, and the addon is to be loaded once. */
const shared = process as { koffi?: typeof Koffi };
const libraries = new Map<string | null, Koffi.LibraryHandle>();

/** Loads a package or one of Node's modules now, so that programs that never need it do not pay for it. */
export const load = typeof require === 'function' ? require : createRequire(import.meta.url);

function loadKoffi(): typeof Koffi {
  // The addon alone loads in a fraction of the time that koffi's search for it takes, or even Node's.
  const addon = `@koromix/koffi-linux-${process.arch}/linux_${process.arch}/koffi.node`;
  const path = ['../node_modules', '../..']
    .map((folder) => `${import.meta.dirname}/${folder}/${addon}`)
    .find(existsSync);
  if (path === undefined) return load('koffi');
  const module = { exports: {} as typeof Koffi };
  process.dlopen(module, path);
  return module.exports;
}

export const koffi = (): typeof Koffi => (shared.koffi ??= loadKoffi());

/** Node exports its own zlib and OpenSSL, so a library must be made to prefer the ones it was built with. */
function library(file: string | null): Koffi.LibraryHandle {
  if (!libraries.has(file)) libraries.set(file, koffi().load(file, { deep: file !== null }));
  return libraries.get(file)!;
}

/** The C function with this prototype, from `file` or else from what the process has already loaded. */
export function nativeFunction<Parameters extends unknown[], Result = number>(
  prototype: string,
  file: string | null = null,
): (...parameters: Parameters) => Result {
  let bound: ((...parameters: Parameters) => Result) | undefined;
  return (...parameters) => (bound ??= library(file).func(prototype))(...parameters);
}

/** Binds the functions of a library whose names all start with `prefix`, which their prototypes leave out. */
export function prefixedFunctions(file: string, prefix: string) {
  return <Parameters extends unknown[], Result = number>(prototype: string) =>
    nativeFunction<Parameters, Result>(prototype.replace(/\w+\(/, `${prefix}$&`), file);
}

/** A function of the process, bound at once, for a caller that cannot spare the time of a wrapper. */
export const bindNow = <Call>(prototype: string): Call => library(null).func(prototype) as Call;

export const symbolAddress = (name: string): bigint => library(null).symbol(name);

export function hasSymbol(name: string): boolean {
  try {
    return Boolean(symbolAddress(name));
  } catch {
    return false;
  }
}

export const addressOf = (memory: ArrayBufferView): bigint => koffi().address(memory);

const strlen = nativeFunction<[bigint]>('size_t strlen(void *)');
const memcpy = nativeFunction<[Pointer, Pointer, number], void>('void memcpy(void *, void *, size_t)');

export const cString = (bytes: string): Buffer => Buffer.from(bytes + '\0', 'latin1');

export function readMemory(address: bigint, length: number): Buffer {
  const copy = Buffer.allocUnsafe(length);
  if (length > 0) memcpy(copy, address, length);
  return copy;
}

export const writeMemory = (address: bigint, bytes: Buffer): void => memcpy(address, bytes, bytes.length);
export const readPointer = (address: bigint): bigint => readMemory(address, 8).readBigUInt64LE();
export const readCString = (address: bigint): string =>
  readMemory(address, strlen(address)).toString('latin1');

/** The C string that starts at `offset` in `buffer`. */
export const cStringIn = (buffer: Buffer, offset = 0): string =>
  buffer.toString('latin1', offset, buffer.indexOf(0, offset));

/** The entries of a null-terminated array of pointers. */
export function readPointers(address: bigint): bigint[] {
  const pointers: bigint[] = [];
  for (let pointer; address && (pointer = readPointer(address)); address += 8n) pointers.push(pointer);
  return pointers;
}

/** A null-terminated `char **`, with the strings in the same block so that they live as long as it does. */
export function cStringArray(strings: readonly string[]): Buffer {
  let offset = 8 * (strings.length + 1);
  const block = Buffer.alloc(strings.reduce((size, string) => size + string.length + 1, offset + 64));
  const base = addressOf(block);
  strings.forEach((string, index) => {
    block.writeBigUInt64LE(base + BigInt(offset), 8 * index);
    offset += block.write(string, offset, 'latin1') + 1;
  });
  return block;
}

/** Loads a shared library, or calls `complain` if it is not installed. */
export function requireLibrary(file: string, complain: (reason: string) => never): void {
  try {
    library(file);
  } catch (error) {
    complain((error as Error).message);
  }
}

/** A C function pointer that calls `run`, which must not throw. It lasts as long as the process. */
export function callbackPointer<Parameters extends unknown[]>(
  prototype: string,
  run: (...parameters: Parameters) => unknown,
): bigint {
  return koffi().register(run, koffi().pointer(koffi().proto(prototype)));
}
