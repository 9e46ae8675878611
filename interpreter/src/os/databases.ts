// The C library's databases of users, groups, hosts, networks, protocols and services.
import { findInherited } from './descriptors.ts';
import {
  cString,
  nativeFunction,
  type Pointer,
  readCString,
  readMemory,
  readPointer,
  readPointers,
} from './native.ts';

/** A C structure that a look-up returned, such as a `struct passwd`. Fields are named by their offsets. */
export class Entry {
  private readonly address: bigint;

  constructor(address: bigint) {
    this.address = address;
  }

  private pointer(offset: number): bigint {
    return readPointer(this.address + BigInt(offset));
  }

  string(offset: number): string {
    return this.pointer(offset) ? readCString(this.pointer(offset)) : '';
  }

  number(offset: number): number {
    return readMemory(this.address + BigInt(offset), 4).readUInt32LE();
  }

  /** The items of a `char **`: C strings, or blocks of `length` bytes. */
  list(offset: number, length?: number): string[] {
    const read = (item: bigint) =>
      length === undefined ? readCString(item) : readMemory(item, length).toString('latin1');
    return readPointers(this.pointer(offset)).map(read);
  }
}

/** Calls a function such as getpwnam(3). Null stands for a null pointer. */
export function lookUp(name: string, keys: (string | number | null)[]): Entry | undefined {
  findInherited();
  const types = keys.map((key) => (typeof key === 'number' ? 'uint32_t' : 'void *'));
  const call = nativeFunction<(Pointer | number)[], bigint | null>(`void *${name}(${types.join(', ')})`);
  const address = call(...keys.map((key) => (typeof key === 'string' ? cString(key) : key)));
  return address ? new Entry(address) : undefined;
}

/** Calls a function such as setpwent(3) or endpwent(3). */
export function control(name: string, staysOpen = 0): void {
  findInherited();
  nativeFunction<[number], void>(`void ${name}(int)`)(staysOpen);
}

const getlogin = nativeFunction<[], bigint | null>('void *getlogin()');

export function loginName(): string | undefined {
  const name = getlogin();
  return name ? readCString(name) : undefined;
}

export const homeDirectory = (user: string | number): string | undefined =>
  lookUp(typeof user === 'string' ? 'getpwnam' : 'getpwuid', [user])?.string(32);
