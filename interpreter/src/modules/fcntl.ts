// Fcntl: the constants of fcntl.h and the file-mode macros.
import { constants } from 'node:fs';
import { FileType } from '../os/file-system.ts';
import { toInteger } from '../runtime/convert.ts';
import { defineConstants, refuseMissingConstants } from './constants.ts';
import { defineExports } from './exports.ts';
import type { Installer, NativePackage } from './registry.ts';

// prettier-ignore
const numbers = {
  DN_ACCESS: 1, DN_ATTRIB: 32, DN_CREATE: 4, DN_DELETE: 8, DN_MODIFY: 2, DN_MULTISHOT: 2147483648,
  DN_RENAME: 16, FAPPEND: 1024, FASYNC: 8192, FD_CLOEXEC: 1, FNDELAY: 2048, FNONBLOCK: 2048, F_DUPFD: 0,
  F_EXLCK: 4, F_GETFD: 1, F_GETFL: 3, F_GETLEASE: 1025, F_GETLK: 5, F_GETLK64: 5, F_GETOWN: 9,
  F_GETPIPE_SZ: 1032, F_GETSIG: 11, F_NOTIFY: 1026, F_RDLCK: 0, F_SETFD: 2, F_SETFL: 4, F_SETLEASE: 1024,
  F_SETLK: 6, F_SETLK64: 6, F_SETLKW: 7, F_SETLKW64: 7, F_SETOWN: 8, F_SETPIPE_SZ: 1031, F_SETSIG: 10,
  F_SHLCK: 8, F_UNLCK: 2, F_WRLCK: 1, LOCK_EX: 2, LOCK_MAND: 32, LOCK_NB: 4, LOCK_READ: 64, LOCK_RW: 192,
  LOCK_SH: 1, LOCK_UN: 8, LOCK_WRITE: 128, O_ACCMODE: 3, O_APPEND: 1024, O_ASYNC: 8192, O_BINARY: 0,
  O_CREAT: 64, O_DSYNC: 4096, O_EXCL: 128, O_LARGEFILE: 0, O_NDELAY: 2048, O_NOATIME: 262144, O_NOCTTY: 256,
  O_NONBLOCK: 2048, O_RDONLY: 0, O_RDWR: 2, O_RSYNC: 1052672, O_SYNC: 1052672, O_TEXT: 0, O_TRUNC: 512,
  O_WRONLY: 1, SEEK_CUR: 1, SEEK_END: 2, SEEK_SET: 0, S_IEXEC: 64, S_IFBLK: 24576, S_IFCHR: 8192,
  S_IFDIR: 16384, S_IFIFO: 4096, S_IFLNK: 40960, S_IFREG: 32768, S_IFSOCK: 49152, S_IREAD: 256, S_IRGRP: 32,
  S_IROTH: 4, S_IRUSR: 256, S_IRWXG: 56, S_IRWXO: 7, S_IRWXU: 448, S_ISGID: 1024, S_ISUID: 2048, S_ISVTX: 512,
  S_IWGRP: 16, S_IWOTH: 2, S_IWRITE: 128, S_IWUSR: 128, S_IXGRP: 8, S_IXOTH: 1, S_IXUSR: 64, _S_IFMT: 61440,
  O_DIRECT: constants.O_DIRECT, O_DIRECTORY: constants.O_DIRECTORY, O_NOFOLLOW: constants.O_NOFOLLOW,
};

const typeMacros = {
  S_ISREG: FileType.regular,
  S_ISDIR: FileType.directory,
  S_ISLNK: FileType.link,
  S_ISSOCK: FileType.socket,
  S_ISBLK: FileType.block,
  S_ISCHR: FileType.character,
  S_ISFIFO: FileType.fifo,
};

function defineMacros(module: NativePackage): void {
  for (const [name, type] of Object.entries(typeMacros)) {
    module.sub(name, ([mode]) => (toInteger(mode) & FileType.mask) === type);
  }
  module.sub('S_IFMT', (values) =>
    values.length > 0 ? toInteger(values[0]) & FileType.mask : FileType.mask,
  );
  module.sub('S_IMODE', ([mode]) => toInteger(mode) & 0o7777);
}

const words = (list: string): string[] => list.trim().split(/\s+/);

/** Names from other systems, which can be imported but not used. */
const foreignDefaults = `F_ALLOCSP F_ALLOCSP64 F_COMPAT F_DUP2FD F_FREESP F_FREESP64 F_FSYNC F_FSYNC64 F_NODNY F_POSIX
  F_RDACC F_RDDNY F_RWACC F_RWDNY F_SHARE F_UNSHARE F_WRACC F_WRDNY O_ALIAS O_DEFER O_EXLOCK O_NOINHERIT O_RANDOM
  O_RAW O_RSRC O_SEQUENTIAL O_SHLOCK O_TEMPORARY`;
const foreignOptions = `O_ALT_IO O_EVTONLY O_IGNORE_CTTY O_NOLINK O_NOSIGPIPE O_NOTRANS O_SYMLINK O_TTY_INIT FCREAT FDEFER
  FDSYNC FEXCL FLARGEFILE FRSYNC FSYNC FTRUNC S_ISTXT S_IFWHT S_ENFMT S_ISWHT S_ISENFMT`;

function exportNames(module: NativePackage): void {
  const own = [...Object.keys(numbers), ...Object.keys(typeMacros), 'S_IFMT', 'S_IMODE'];
  const isDefault = (name: string): boolean =>
    /^(FD|F|O)_/.test(name) && !/LEASE|PIPE|SIG|NOTIFY|NOATIME/.test(name);
  const optional = [...own.filter((name) => !isDefault(name)), ...words(foreignOptions)];
  const matching = (pattern: RegExp): string[] => optional.filter((name) => pattern.test(name));
  defineExports(module, {
    byDefault: [...own.filter(isDefault), ...words(foreignDefaults)].sort(),
    optional,
    tags: {
      flock: matching(/^LOCK_..(?<!RW)$/),
      Fcompat: matching(/^F[A-Z]/),
      seek: matching(/^SEEK_/),
      mode: matching(/^_?S_/),
    },
  });
}

export const installFcntl: Installer = (module) => {
  defineConstants(module, numbers);
  defineMacros(module);
  exportNames(module.scalar('VERSION', '1.15'));
  refuseMissingConstants(module);
};
