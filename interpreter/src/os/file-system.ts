// System calls on names, which are byte strings. Each gives -1 or undefined and sets `$!` when it fails.
import { realDescriptor } from './descriptors.ts';
import { keepNativeError, preservingErrno, systemCall } from './errno.ts';
import { cPath } from './files.ts';
import { cString, cStringIn, nativeFunction, type Pointer, readCString } from './native.ts';

const AT_FDCWD = -100;
const AT_SYMLINK_NOFOLLOW = 0x100;
const AT_EACCESS = 0x200;
const AT_EMPTY_PATH = 0x1000;
const STATX_BASIC_STATS = 0x7ff;
const PATH_MAX = 4096;

function pathCall<Rest extends unknown[]>(prototype: string) {
  const call = systemCall<[Buffer, ...Rest]>(prototype);
  return (path: string, ...rest: Rest): number => call(cPath(path), ...rest);
}

function twoPathCall(name: string) {
  const call = systemCall<[Buffer, Buffer]>(`int ${name}(void *, void *)`);
  return (from: string, to: string): number => call(cString(from), cString(to));
}

export const unlink = pathCall<[]>('int unlink(void *)');
export const rmdir = pathCall<[]>('int rmdir(void *)');
export const chdir = pathCall<[]>('int chdir(void *)');
export const chroot = pathCall<[]>('int chroot(void *)');
export const mkdir = pathCall<[mode: number]>('int mkdir(void *, int)');
export const mkfifo = pathCall<[mode: number]>('int mkfifo(void *, int)');
export const chmod = pathCall<[mode: number]>('int chmod(void *, int)');
export const chown = pathCall<[user: number, group: number]>('int chown(void *, int, int)');
export const lchown = pathCall<[user: number, group: number]>('int lchown(void *, int, int)');
export const truncate = pathCall<[length: number]>('int truncate(void *, int64_t)');
export const rename = twoPathCall('rename');
export const link = twoPathCall('link');
export const symlink = twoPathCall('symlink');
export const umask = nativeFunction<[number]>('int umask(int)');

const faccessat = systemCall<[number, Buffer, number, number]>('int faccessat(int, void *, int, int)');
const utimensat = systemCall<[number, Buffer, Pointer, number]>('int utimensat(int, void *, void *, int)');
const readlinkInto = pathCall<[Buffer, number]>('long readlink(void *, void *, size_t)');
const getcwd = nativeFunction<[Buffer, number], bigint | null>('void *getcwd(void *, size_t)');

export const access = (path: string, mode: number, asEffectiveUser: boolean): number =>
  faccessat(AT_FDCWD, cPath(path), mode, asEffectiveUser ? AT_EACCESS : 0);

/** `times` is two `struct timespec`, or null for now. */
export const setTimes = (path: string, times: Pointer): number => utimensat(AT_FDCWD, cPath(path), times, 0);

export function readlink(path: string): string | undefined {
  const target = Buffer.allocUnsafe(PATH_MAX);
  const length = readlinkInto(path, target, PATH_MAX);
  return length < 0 ? undefined : target.toString('latin1', 0, length);
}

export function currentDirectory(): string | undefined {
  const path = Buffer.allocUnsafe(PATH_MAX);
  if (getcwd(path, PATH_MAX)) return cStringIn(path);
  keepNativeError();
}

export const FileType = {
  mask: 0o170000,
  socket: 0o140000,
  link: 0o120000,
  regular: 0o100000,
  block: 0o060000,
  directory: 0o040000,
  character: 0o020000,
  fifo: 0o010000,
} as const;

/** A `struct statx`, which unlike `struct stat` is laid out alike on every processor. */
export class FileStatus {
  readonly bytes = Buffer.allocUnsafe(256);

  get blockSize(): number {
    return this.bytes.readUInt32LE(4);
  }
  get links(): number {
    return this.bytes.readUInt32LE(16);
  }
  get user(): number {
    return this.bytes.readUInt32LE(20);
  }
  get group(): number {
    return this.bytes.readUInt32LE(24);
  }
  get mode(): number {
    return this.bytes.readUInt16LE(28);
  }
  get type(): number {
    return this.mode & FileType.mask;
  }
  get inode(): bigint {
    return this.bytes.readBigUInt64LE(32);
  }
  get size(): number {
    return Number(this.bytes.readBigUInt64LE(40));
  }
  get blocks(): number {
    return Number(this.bytes.readBigUInt64LE(48));
  }
  get specialDevice(): number {
    return this.deviceAt(128);
  }
  get device(): number {
    return this.deviceAt(136);
  }

  seconds(time: keyof typeof timeOffsets): number {
    return Number(this.bytes.readBigInt64LE(timeOffsets[time]));
  }

  nanoseconds(time: keyof typeof timeOffsets): number {
    return this.bytes.readUInt32LE(timeOffsets[time] + 8);
  }

  /** Joins the major and minor numbers as makedev(3) does. */
  private deviceAt(offset: number): number {
    const [major, minor] = [this.bytes.readUInt32LE(offset), this.bytes.readUInt32LE(offset + 4)];
    return (minor & 0xff) + (major & 0xfff) * 2 ** 8 + (minor >>> 8) * 2 ** 20 + (major >>> 12) * 2 ** 44;
  }
}

const timeOffsets = { accessed: 64, changed: 96, modified: 112 };
const statx = systemCall<[number, Buffer, number, number, Buffer]>(
  'int statx(int, void *, int, int, void *)',
);

function statusOf(directory: number, path: string, flags: number): FileStatus | undefined {
  const status = new FileStatus();
  return statx(directory, cPath(path), flags, STATX_BASIC_STATS, status.bytes) < 0 ? undefined : status;
}

export const stat = (path: string) => statusOf(AT_FDCWD, path, 0);
export const lstat = (path: string) => statusOf(AT_FDCWD, path, AT_SYMLINK_NOFOLLOW);
export const fstat = (descriptor: number) => statusOf(realDescriptor(descriptor), '', AT_EMPTY_PATH);

const realpath = nativeFunction<[Buffer, Buffer], bigint | null>('void *realpath(void *, void *)');

export function resolvePath(path: string): string | undefined {
  const storage = Buffer.allocUnsafe(PATH_MAX);
  const resolved = realpath(cPath(path), storage);
  if (resolved) return readCString(resolved);
  keepNativeError();
}

/** Leaves `$!` as it is. */
export const isRegularFile = (descriptor: number): boolean =>
  preservingErrno(() => fstat(descriptor))?.type === FileType.regular;
