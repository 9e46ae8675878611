// System calls on open descriptors. Each gives -1 and sets `$!` when it fails.
import { constants } from 'node:fs';
import { newDescriptor, O_CLOEXEC, realDescriptor, realPath } from './descriptors.ts';
import { keepNativeError, systemCall } from './errno.ts';
import { cString, nativeFunction, type Pointer } from './native.ts';

export const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND, O_NONBLOCK } = constants;
export const O_ACCMODE = 3;
export const SEEK_SET = 0;
export const SEEK_CUR = 1;
export const SEEK_END = 2;

/** A system call whose first parameter is one of the program's descriptors. */
export function descriptorCall<Rest extends unknown[]>(prototype: string) {
  const call = systemCall<[number, ...Rest]>(prototype);
  return (descriptor: number, ...rest: Rest): number => call(realDescriptor(descriptor), ...rest);
}

export const cPath = (path: string): Buffer => cString(realPath(path));

const realOpen = systemCall<[Buffer, number, number]>('int open(void *, int, int)');
const realIsatty = nativeFunction<[number]>('int isatty(int)');

export const open = (path: string, flags: number, mode = 0o666): number =>
  newDescriptor(() => realOpen(cPath(path), flags | O_CLOEXEC, mode));

export const read = descriptorCall<[into: Buffer, length: number]>('long read(int, void *, size_t)');
export const write = descriptorCall<[from: Buffer, length: number]>('long write(int, void *, size_t)');
export const lseek = descriptorCall<[offset: number, whence: number]>('int64_t lseek(int, int64_t, int)');
export const ftruncate = descriptorCall<[length: number]>('int ftruncate(int, int64_t)');
export const flock = descriptorCall<[operation: number]>('int flock(int, int)');
export const fsync = descriptorCall<[]>('int fsync(int)');
export const fchdir = descriptorCall<[]>('int fchdir(int)');
export const fchmod = descriptorCall<[mode: number]>('int fchmod(int, int)');
export const fchown = descriptorCall<[user: number, group: number]>('int fchown(int, int, int)');
export const futimens = descriptorCall<[times: Pointer]>('int futimens(int, void *)');

const ioctlWithNumber = descriptorCall<[number, number]>('int ioctl(int, unsigned long, long)');
const ioctlWithBuffer = descriptorCall<[number, Buffer]>('int ioctl(int, unsigned long, void *)');

export const ioctl = (descriptor: number, request: number, argument: number | Buffer): number =>
  typeof argument === 'number'
    ? ioctlWithNumber(descriptor, request, argument)
    : ioctlWithBuffer(descriptor, request, argument);

/** Like isatty(3), this sets `$!` when the answer is no. */
export function isTerminal(descriptor: number): boolean {
  if (realIsatty(realDescriptor(descriptor))) return true;
  keepNativeError();
  return false;
}
