// The arguments and the environment as bytes. Node's own copies are decoded as UTF-8, which loses some.
import { readFileSync } from 'node:fs';
import { cString, nativeFunction, readCString, readPointer, readPointers, symbolAddress } from './native.ts';

const getenv = nativeFunction<[Buffer], bigint | null>('void *getenv(void *)');
const setenv = nativeFunction<[Buffer, Buffer, number]>('int setenv(void *, void *, int)');
const unsetenv = nativeFunction<[Buffer]>('int unsetenv(void *)');

export const clearEnvironment = nativeFunction<[]>('int clearenv()');
export const environmentBlock = (): bigint => readPointer(symbolAddress('environ'));

/** The bytes of a string that Node decoded. */
export const bytesOfNodeString = (text: string): string => Buffer.from(text).toString('latin1');

/** The arguments after the name of the executable. */
export function commandLineArguments(): string[] {
  const decoded = process.argv.slice(2);
  if (!decoded.some((argument) => argument.includes('\ufffd'))) return decoded.map(bytesOfNodeString);
  return readFileSync('/proc/self/cmdline', 'latin1')
    .split('\0')
    .slice(-decoded.length - 1, -1);
}

export function environmentEntries(): [name: string, value: string][] {
  return readPointers(environmentBlock()).flatMap((pointer) => {
    const entry = readCString(pointer);
    const equals = entry.indexOf('=');
    return equals > 0 ? [[entry.slice(0, equals), entry.slice(equals + 1)] as [string, string]] : [];
  });
}

export function environmentVariable(name: string): string | undefined {
  const value = getenv(cString(name));
  return value ? readCString(value) : undefined;
}

export function setEnvironmentVariable(name: string, value: string | undefined): void {
  if (value === undefined) unsetenv(cString(name));
  else setenv(cString(name), cString(value), 1);
}

/** The variables that the executable's `#!` line changes for Node's sake, and where it keeps their values. */
const hiddenVariables = { NODE_EXTRA_CA_CERTS: 'TSPERL_C', GLIBC_TUNABLES: 'TSPERL_G' };

export function restoreHiddenVariables(): void {
  for (const [name, keeper] of Object.entries(hiddenVariables)) {
    const value = environmentVariable(keeper);
    if (value === undefined) continue;
    setEnvironmentVariable(name, value || undefined);
    setEnvironmentVariable(keeper, undefined);
  }
}
