// The native modules for files, processes and time.
import { currentDirectory } from '../os/file-system.ts';
import { defineMagicHash } from '../runtime/special-variables.ts';
import { installDeparse } from './b/b.ts';
import { installCwd } from './cwd.ts';
import { ErrorTests } from './errno.ts';
import { installFcntl } from './fcntl.ts';
import { installFileGlob } from './file-glob.ts';
import { installIo } from './io.ts';
import { installNdbm } from './ndbm.ts';
import { installEncodingLayer, installPerlIo } from './perlio.ts';
import { installPosix, systemNames } from './posix.ts';
import type { Installer } from './registry.ts';
import { installSocket } from './socket.ts';
import { installSyslog } from './syslog.ts';
import { installSystemV } from './system-v.ts';
import { installTimeHiRes } from './time-hires.ts';

export const systemXsHalves: Record<string, Installer> = {
  Cwd: installCwd,
  'File::Glob': installFileGlob,
  IO: installIo,
  'PerlIO::encoding': installEncodingLayer,
  // These two layers are built in.
  'PerlIO::scalar': () => {},
  'PerlIO::via': () => {},
  'IPC::SysV': installSystemV,
  NDBM_File: installNdbm,
  POSIX: installPosix,
  Socket: installSocket,
  'Sys::Hostname': (module) => module.sub('ghname', () => systemNames()[1]),
  'Sys::Syslog': installSyslog,
  'Time::HiRes': installTimeHiRes,
};

export const systemWholeModules: Record<string, Installer> = {
  Fcntl: installFcntl,
  'B::Deparse': installDeparse,
};

/** What Config asks of the interpreter: the options that affect compatibility, the others, and a date. */
const buildOptions = [
  ' HAS_TIMES PERLIO_LAYERS USE_64_BIT_ALL USE_64_BIT_INT USE_LARGE_FILES USE_PERLIO',
  ' PERL_PRESERVE_IVUV',
  undefined,
];

export const systemAlwaysPresent: Record<string, Installer> = {
  PerlIO: installPerlIo,
  Internals: (module) => module.sub('V', () => [...buildOptions]).sub('getcwd', currentDirectory),
  main: () => defineMagicHash('!', () => new ErrorTests()),
};
