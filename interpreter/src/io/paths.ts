// File names as system calls get them.
import { Errno, failed, preservingErrno } from '../os/errno.ts';
import { toBytes } from '../runtime/convert.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';

/** The name's bytes. One with a NUL inside would name another file, so it fails, with a warning. */
export function toPath(value: Value, operation: string, what = 'pathname'): string | undefined {
  const path = toBytes(value);
  const nul = path.indexOf('\0');
  if (nul < 0) return path;
  if (nul === path.length - 1) return path.slice(0, -1);
  warnIf('syscalls', `Invalid \\0 character in ${what} for ${operation}: ${path.split('\0', 2).join('\\0')}`);
  return failed(Errno.ENOENT, undefined);
}

/** After a failure: the likely cause is a missing `chomp`. */
export function warnIfNewline(path: string, operation: string): void {
  if (path.endsWith('\n'))
    preservingErrno(() => warnIf('newline', `Unsuccessful ${operation} on filename containing newline`));
}
