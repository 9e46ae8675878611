// From the value that names a handle to its glob, with the warnings for one that cannot be used.
import { Errno, failed } from '../os/errno.ts';
import { toText } from '../runtime/convert.ts';
import { asGlob, toGlob } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import { Glob, GlobValue } from '../runtime/glob.ts';
import { Handle } from '../runtime/handle.ts';
import { Hint } from '../runtime/hints.ts';
import { warnUninitialized } from '../runtime/operations.ts';
import { Referent } from '../runtime/referent.ts';
import { currentSite } from '../runtime/site.ts';
import { findGlob } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { handleOf } from './file-handle.ts';
import type { Stream } from './stream.ts';

/** A copy such as `*$fh` dies with its statement, so take the original while it has the same handle. */
function lastingGlob({ glob, origin }: GlobValue): Glob {
  return origin.slots === glob.slots ? origin : glob;
}

/** For `print` and for functions that create a handle, where `strict refs` forbids a name. */
export function strictHandleGlob(value: Value): Glob {
  if (value instanceof Glob && value.blessing === undefined) return value;
  if (value === undefined) refuseUndefinedHandle();
  return value instanceof GlobValue ? lastingGlob(value) : toGlob(value);
}

/** Other functions take a name even under `strict`, and do not create it. */
export function handleGlob(value: Value): Glob | undefined {
  if (value instanceof Referent || value instanceof GlobValue) return strictHandleGlob(value);
  return value === undefined ? undefined : findGlob(toText(value).replace(/^\*/, ''), currentSite().stash);
}

const refuseUndefinedHandle = (): never => die("Can't use an undefined value as a symbol reference");

export function meetUndefinedHandle(): void {
  if (currentSite().hints.has(Hint.strictRefs)) refuseUndefinedHandle();
  warnUninitialized();
}

/** For functions that take a handle or a file name: the glob, if it is a handle. */
export function globIfHandle(value: Value): Glob | undefined {
  if (value instanceof GlobValue) return lastingGlob(value);
  return value instanceof Handle ? toGlob(value) : asGlob(value);
}

/** The name with a space before it, or nothing. */
export const spacedName = (glob: Glob | undefined): string => (glob?.name ? ` ${glob.name}` : '');

/** `operation` is as the message shows it: `print()`, `-f`. */
export function warnNotOpen(glob: Glob | undefined, operation: string, kind = 'filehandle'): void {
  const handle = handleOf(glob);
  const category = handle?.wasClosed ? 'closed' : 'unopened';
  warnIf(category, `${operation} on ${category} ${kind}${spacedName(glob)}`);
  if (handle?.directory)
    warnIf(category, `\t(Are you trying to call ${operation} on dirhandle${spacedName(glob)}?)\n`);
}

export function warnWrongDirection(glob: Glob | undefined, openedFor: 'input' | 'output'): void {
  warnIf('io', `Filehandle${spacedName(glob)} opened only for ${openedFor}`);
}

/** The glob's stream; if there is none, this warns and sets `$!`. */
export function openStream(glob: Glob | undefined, name: string, kind?: string): Stream | undefined {
  const stream = handleOf(glob)?.stream;
  if (stream !== undefined) return stream;
  warnNotOpen(glob, `${name}()`, kind);
  return failed(Errno.EBADF, undefined);
}

/** The same for a stream that can be written. */
export function outputStream(glob: Glob | undefined, name: string): Stream | undefined {
  const output = handleOf(glob)?.output;
  if (output !== undefined || openStream(glob, name) === undefined) return output;
  warnWrongDirection(glob, 'input');
  return failed(Errno.EBADF, undefined);
}
