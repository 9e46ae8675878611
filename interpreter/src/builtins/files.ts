// Functions on the names in a file system.
import { descriptorOf } from '../io/file-handle.ts';
import { globIfHandle, warnNotOpen } from '../io/handle-lookup.ts';
import { toPath } from '../io/paths.ts';
import { timeStructures } from '../os/clock.ts';
import { environmentVariable } from '../os/environment.ts';
import { Errno, failed } from '../os/errno.ts';
import * as system from '../os/file-system.ts';
import { fchdir, fchmod, fchown, futimens } from '../os/files.ts';
import { toBytes, toInteger } from '../runtime/convert.ts';
import type { Value } from '../runtime/value.ts';
import { defineBuiltin } from './table.ts';

const succeeded = (result: number): number => Number(result >= 0);

/** How many of the files, each a name or a handle, the change succeeds on. */
function changeEach(
  name: string,
  files: Value[],
  byPath: (path: string) => number,
  byDescriptor?: (descriptor: number) => number,
): number {
  const change = (file: Value): number => {
    const glob = byDescriptor && globIfHandle(file);
    if (glob) return byDescriptor(descriptorOf(glob) ?? -1);
    const path = toPath(file, name);
    return path === undefined ? -1 : byPath(path);
  };
  return files.filter((file) => change(file) === 0).length;
}

/** Sets the times of last access and change, or with no `times`, sets both to now. */
export function touch(files: Value[], times: number[] | undefined): number {
  const structures = times ? timeStructures(times) : null;
  return changeEach(
    'utime',
    files,
    (path) => system.setTimes(path, structures),
    (descriptor) => futimens(descriptor, structures),
  );
}

defineBuiltin('unlink', ['values'], (files) => changeEach('unlink', files, system.unlink));

defineBuiltin('chmod', ['values'], (values) => {
  const mode = values.length > 0 ? toInteger(values[0]) : 0;
  return changeEach(
    'chmod',
    values.slice(1),
    (path) => system.chmod(path, mode),
    (descriptor) => fchmod(descriptor, mode),
  );
});

defineBuiltin('chown', ['values'], (values) => {
  if (values.length < 3) return 0;
  const [user, group] = values.slice(0, 2).map(toInteger);
  return changeEach(
    'chown',
    values.slice(2),
    (path) => system.chown(path, user, group),
    (descriptor) => fchown(descriptor, user, group),
  );
});

defineBuiltin('utime', ['values'], ([accessed, modified, ...files]) => {
  if (files.length === 0) return 0;
  return touch(
    files,
    accessed === undefined && modified === undefined ? undefined : [accessed, modified].map(toInteger),
  );
});

for (const name of ['rename', 'link', 'symlink'] as const) {
  defineBuiltin(name, ['value', 'value'], (from, to) => {
    const target = toBytes(to);
    return succeeded(system[name](toBytes(from), target));
  });
}

defineBuiltin('readlink', ['value'], (path) => system.readlink(toBytes(path)));
defineBuiltin('rmdir', ['value'], (path) => succeeded(system.rmdir(toBytes(path))));
defineBuiltin('chroot', ['value'], (path) => succeeded(system.chroot(toBytes(path))));

defineBuiltin('mkdir', ['value', 'value?'], (path, mode) => {
  const permissions = mode === null ? 0o777 : toInteger(mode);
  return succeeded(system.mkdir(toBytes(path), permissions));
});

defineBuiltin('chdir', ['handle?'], (target) => {
  if (target === null) target = environmentVariable('HOME') ?? environmentVariable('LOGDIR') ?? null;
  if (target === null) return failed(Errno.EINVAL, 0);
  const glob = globIfHandle(target);
  if (glob === undefined) return succeeded(system.chdir(toBytes(target)));
  const descriptor = descriptorOf(glob) ?? -1;
  if (descriptor < 0) warnNotOpen(glob, 'chdir()');
  return succeeded(fchdir(descriptor));
});

defineBuiltin('umask', ['value?'], (mask) => {
  const previous = system.umask(0o022);
  system.umask(mask === null ? previous : toInteger(mask));
  return previous;
});
