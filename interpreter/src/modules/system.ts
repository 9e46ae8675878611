// Registers the native modules that belong to the system and need no installed library.
import { currentDirectory } from '../os/file-system.ts';
import { defineMagicHash } from '../runtime/special-variables.ts';
import { ErrorTests } from './errno.ts';
import { installFcntl } from './fcntl.ts';
import { installPerlIo } from './perlio.ts';
import type { Installer } from './registry.ts';

export const systemWholeModules: Record<string, Installer> = {
  Fcntl: installFcntl,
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
