// The XS half of Cwd, which also holds that of File::Spec::Unix.
import { Errno, failed } from '../os/errno.ts';
import { currentDirectory, readlink, resolvePath } from '../os/file-system.ts';
import { toBytes, toPerlString } from '../runtime/convert.ts';
import { callMethod } from '../runtime/methods.ts';
import { state } from '../runtime/state.ts';
import { concatenate, makeString, type PerlString, textOf } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { type Installer, NativePackage } from './registry.ts';

/** Unlike realpath(3), this allows the last part of the name not to exist. */
function absolutePath(path: string): string | undefined {
  const resolved = resolvePath(path || '.');
  if (resolved !== undefined || state.errno !== Errno.ENOENT) return resolved;
  const [, parent, name] = /^(.*\/)?([^/]*)\/*$/s.exec(path)!;
  const directory = resolvePath(parent ?? '.')?.replace(/\/$/, '');
  if (directory === undefined || name === '') return failed(Errno.ENOENT, undefined);
  const target = readlink(path);
  return target === undefined
    ? `${directory}/${name}`
    : absolutePath(target.startsWith('/') ? target : `${directory}/${target}`);
}

function canonicalPath(value: Value): Value {
  if (value === undefined) return undefined;
  const path = toPerlString(value);
  const text = textOf(path);
  const parts = text.split('/').filter((part) => part !== '' && part !== '.');
  const isAbsolute = text.startsWith('/');
  while (isAbsolute && parts[0] === '..') parts.shift();
  return makeString(
    isAbsolute ? `/${parts.join('/')}` : parts.join('/') || (text && '.'),
    typeof path !== 'string',
  );
}

/** Each part with a slash after it. */
const joinDirectories = (parts: Value[]): PerlString =>
  parts.reduce<PerlString>((path, part) => concatenate(concatenate(path, toPerlString(part)), '/'), '');

function joinFile(
  parts: Value[],
  canonical: (path: Value) => Value,
  directory: (parts: Value[]) => Value,
): Value {
  const file = canonical(parts.at(-1));
  if (parts.length <= 1) return file;
  const start = toPerlString(directory(parts.slice(0, -1)));
  return concatenate(textOf(start).endsWith('/') ? start : concatenate(start, '/'), toPerlString(file));
}

function defineFileSpec(module: NativePackage): void {
  const canonicalDirectory = (parts: Value[]): Value => canonicalPath(joinDirectories(parts));
  module.sub('_fn_canonpath', ([path]) => canonicalPath(path));
  module.sub('_fn_catdir', canonicalDirectory);
  module.sub('_fn_catfile', (parts) => joinFile(parts, canonicalPath, canonicalDirectory));
  module.sub('canonpath', ([, path]) => canonicalPath(path));
  module.sub('catdir', ([self, ...parts]) => callMethod(self, 'canonpath', [joinDirectories(parts)]));
  module.sub('catfile', ([self, ...parts]) =>
    joinFile(
      parts,
      (path) => callMethod(self, 'canonpath', [path]),
      (directories) => callMethod(self, 'catdir', directories),
    ),
  );
}

export const installCwd: Installer = (module) => {
  module.sub('getcwd', currentDirectory).sub('fastcwd', currentDirectory);
  module.sub('abs_path', ([path]) => absolutePath(toBytes(path ?? '.')));
  defineFileSpec(new NativePackage('File::Spec::Unix'));
};
