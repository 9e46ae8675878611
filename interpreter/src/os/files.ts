// System calls on open descriptors. Each gives -1 and sets `$!` when it fails.
import { constants } from 'node:fs';
import { newDescriptor, O_CLOEXEC, realDescriptor, realPath } from './descriptors.ts';
import { keepNativeError, settleOwedCalls, systemCall } from './errno.ts';
import { addressOf, bindNow, cString, nativeFunction, type Pointer } from './native.ts';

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

export const lseek = descriptorCall<[offset: number, whence: number]>('int64_t lseek(int, int64_t, int)');
const exactSeek = nativeFunction<[number, number, number], bigint>('int64_t lseek(int, int64_t, int)');

/** The descriptor's position, of which `rounded` may have lost digits: a folder can end at 2^63 - 1. */
export const exactPosition = (descriptor: number, rounded: number): number | bigint =>
  rounded < 2 ** 53 ? rounded : exactSeek(realDescriptor(descriptor), 0, SEEK_CUR);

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

/** Reads and writes go through this one buffer, whose address need be looked up only once. */
const scratch = Buffer.allocUnsafeSlow(1 << 20);
export const mostBytesAtOnce = scratch.length;

type Transfer = (descriptor: number, address: number, length: number, offset?: number) => number;

function bindTransfers() {
  const bind = (name: string, extra = ''): Transfer => bindNow(`int ${name}(int, uintptr_t, size_t${extra})`);
  return {
    address: Number(addressOf(scratch)),
    read: bind('read'),
    write: bind('write'),
    readAt: bind('pread', ', int64_t'),
  };
}

let transfers: ReturnType<typeof bindTransfers> | undefined;

const readLarge = descriptorCall<[into: Buffer, length: number]>('long read(int, void *, size_t)');
const writeLarge = descriptorCall<[from: Buffer, length: number]>('long write(int, void *, size_t)');

/** One read(2). Undefined if it fails. */
export function readBytes(descriptor: number, length: number): string | undefined {
  if (length > scratch.length) {
    const buffer = Buffer.allocUnsafeSlow(length);
    const count = readLarge(descriptor, buffer, length);
    return count < 0 ? undefined : buffer.toString('latin1', 0, count);
  }
  settleOwedCalls();
  const { read, address } = (transfers ??= bindTransfers());
  const count = read(realDescriptor(descriptor), address, length);
  return count < 0 ? void keepNativeError() : scratch.toString('latin1', 0, count);
}

/** One pread(2), which nothing else can notice. Empty if it fails. */
export function peekBytes(descriptor: number, length: number, offset: number): string {
  const { readAt, address } = (transfers ??= bindTransfers());
  return scratch.toString(
    'latin1',
    0,
    Math.max(readAt(realDescriptor(descriptor), address, length, offset), 0),
  );
}

/** One write(2). */
export function writeBytes(descriptor: number, bytes: string): number {
  if (bytes.length > scratch.length)
    return writeLarge(descriptor, Buffer.from(bytes, 'latin1'), bytes.length);
  settleOwedCalls();
  const { write, address } = (transfers ??= bindTransfers());
  const count = write(realDescriptor(descriptor), address, scratch.write(bytes, 0, 'latin1'));
  return count < 0 ? keepNativeError() : count;
}
