// The native modules for files, processes and time.
import { defineMagicHash } from '../runtime/special-variables.ts';
import { installCwd } from './cwd.ts';
import { ErrorTests } from './errno.ts';
import { installFcntl } from './fcntl.ts';
import { installFileGlob } from './file-glob.ts';
import { installIo } from './io.ts';
import { installEncodingLayer, installPerlIo } from './perlio.ts';
import { installPosix, systemNames } from './posix.ts';
import type { Installer } from './registry.ts';
import { installSocket } from './socket.ts';
import { installTimeHiRes } from './time-hires.ts';

export const systemXsHalves: Record<string, Installer> = {
  Cwd: installCwd,
  'File::Glob': installFileGlob,
  IO: installIo,
  'PerlIO::encoding': installEncodingLayer,
  // The layer is built in.
  'PerlIO::scalar': () => {},
  POSIX: installPosix,
  Socket: installSocket,
  'Sys::Hostname': (module) => module.sub('ghname', () => systemNames()[1]),
  'Time::HiRes': installTimeHiRes,
};

export const systemWholeModules: Record<string, Installer> = { Fcntl: installFcntl };

export const systemAlwaysPresent: Record<string, Installer> = {
  PerlIO: installPerlIo,
  main: () => defineMagicHash('!', () => new ErrorTests()),
};
