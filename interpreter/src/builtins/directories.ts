// Directory handles and `glob`.
import { ensureHandle, type FileHandle, handleOf } from '../io/file-handle.ts';
import { handleGlob, strictHandleGlob } from '../io/handle-lookup.ts';
import { toPath } from '../io/paths.ts';
import { cshFlags, expandPattern, splitPatterns } from '../io/wildcards.ts';
import { Directory } from '../os/directory.ts';
import { Errno, failed, preservingErrno } from '../os/errno.ts';
import { toBytes, toInteger, toIV } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { fromBigInt } from '../runtime/numbers.ts';
import { applyIfOverloaded } from '../runtime/overload.ts';
import { state } from '../runtime/state.ts';
import { findGlob } from '../runtime/symbols.ts';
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

export function defaultGlobFlags(): number {
  const flags = findGlob('File::Glob::DEFAULT_FLAGS')?.scalar.get();
  return flags === undefined ? cshFlags : toInteger(flags);
}

export function expandWords(line: Value): string[] {
  const patterns = toPath(line, 'glob', 'pattern');
  if (patterns === undefined) return [];
  return preservingErrno(() =>
    splitPatterns(patterns).flatMap((pattern) => expandPattern(pattern, defaultGlobFlags())),
  );
}

/** For each `glob` that is part of the way through its names: the rest, last first. */
const remainingNames = new Map<Value, string[]>();

/** `call` tells one `glob` in the program from another. */
export function nextName(call: Value, expand: () => string[]): Value {
  const names = remainingNames.get(call) ?? expand().reverse();
  if (names.length > 0) remainingNames.set(call, names);
  else remainingNames.delete(call);
  return names.pop();
}

export function allNames(call: Value, expand: () => string[]): Value[] {
  const names = remainingNames.get(call)?.reverse() ?? expand();
  remainingNames.delete(call);
  return names;
}

// The parser adds the second argument, which is different for each `glob` in the source.
defineBuiltin(
  'glob',
  ['value', 'value?'],
  (line, call) => {
    const overloaded = applyIfOverloaded('<>', line);
    return overloaded === null ? nextName(call ?? state.site, () => expandWords(line)) : overloaded;
  },
  {
    list: (line, call) => {
      const overloaded = applyIfOverloaded('<>', line);
      return overloaded === null ? allNames(call ?? state.site, () => expandWords(line)) : [overloaded];
    },
  },
);
