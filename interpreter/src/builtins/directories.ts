// Directory handles.
import { ensureHandle, type FileHandle, handleOf } from '../io/file-handle.ts';
import { handleGlob, strictHandleGlob } from '../io/handle-lookup.ts';
import { Directory } from '../os/directory.ts';
import { Errno, failed } from '../os/errno.ts';
import { toBytes, toIV } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { fromBigInt } from '../runtime/numbers.ts';
import { state } from '../runtime/state.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

defineBuiltin('opendir', ['newHandle', 'value'], (value, path) => {
  const glob = strictHandleGlob(value);
  const handle = ensureHandle(glob);
  if (handle.stream) die(`Cannot open ${glob.name} as a dirhandle: it is already open as a filehandle`);
  handle.directory?.close();
  handle.directory = Directory.open(toBytes(path));
  return handle.directory && true;
});

/** Gives undef, with a warning, if the handle has no directory open. */
function withDirectory<Result>(
  value: Value,
  name: string,
  use: (directory: Directory, handle: FileHandle) => Result,
): Result | undefined {
  const glob = handleGlob(value) ?? die('Bad symbol for dirhandle');
  const handle = handleOf(glob);
  if (handle?.directory) return use(handle.directory, handle);
  warnIf('io', `${name}() attempted on invalid dirhandle ${glob.name}`);
  return failed(state.errno || Errno.EBADF, undefined);
}

defineBuiltin(
  'readdir',
  ['handle'],
  (value) => withDirectory(value, 'readdir', (directory) => directory.next()),
  {
    list: (value) => withDirectory(value, 'readdir', (directory) => directory.rest()) ?? [],
  },
);

defineBuiltin('telldir', ['handle'], (value) =>
  withDirectory(value, 'telldir', ({ position }) => fromBigInt(position)),
);

function seek(value: Value, name: string, position: bigint): Value {
  return withDirectory(value, name, (directory) => {
    directory.seek(position);
    return true;
  });
}

defineBuiltin('seekdir', ['handle', 'value'], (value, position) => seek(value, 'seekdir', toIV(position)));
defineBuiltin('rewinddir', ['handle'], (value) => seek(value, 'rewinddir', 0n));

defineBuiltin('closedir', ['handle'], (value) =>
  withDirectory(value, 'closedir', (directory, handle) => {
    handle.directory = undefined;
    return directory.close() === 0 || undefined;
  }),
);
