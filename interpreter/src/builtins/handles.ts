// Opening, closing, positioning and controlling file handles.
import { current, lastReadGlob } from '../io/current-handles.ts';
import { descriptorOf, ensureHandle, handleOf } from '../io/file-handle.ts';
import { globIfHandle, handleGlob, openStream, strictHandleGlob, warnNotOpen } from '../io/handle-lookup.ts';
import { parseLayers } from '../io/layer-list.ts';
import type { Access } from '../io/layer.ts';
import { accessOfFlags, defaultLayers, readOnly, writeOnly } from '../io/open-mode.ts';
import { openGlob, openHandle, openWithFlags } from '../io/open.ts';
import { toPath, warnIfNewline } from '../io/paths.ts';
import { Stream } from '../io/stream.ts';
import { fcntl, pipe } from '../os/descriptors.ts';
import { Errno, failed } from '../os/errno.ts';
import { truncate } from '../os/file-system.ts';
import { exactPosition, flock, ftruncate, ioctl, lseek } from '../os/files.ts';
import { isNumber, toBytes, toInteger, toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import type { Glob } from '../runtime/glob.ts';
import { hooks } from '../runtime/hooks.ts';
import { fromBigInt, fromInteger } from '../runtime/numbers.ts';
import type { Value } from '../runtime/value.ts';
import { defineBuiltin } from './table.ts';
import { unlessTied } from './tied-handles.ts';

/** How a system call's result is given where 0 is a success. */
export const systemResult = (result: number): Value =>
  result === -1 ? undefined : result === 0 ? '0 but true' : fromInteger(result);

defineBuiltin('open', ['newHandle', 'value?', 'values'], (handle, mode, targets) => {
  const glob = strictHandleGlob(handle);
  return unlessTied(glob, 'OPEN', [mode, ...targets], () =>
    openGlob(
      glob,
      toBytes(mode === null ? glob.scalar.get() : mode),
      targets.length > 0 ? targets : undefined,
    ),
  );
});

// `open FH, MODE, undef`, with a literal `undef`.
defineBuiltin(
  'openAnonymous',
  ['newHandle', 'value'],
  (handle, mode) => {
    const glob = strictHandleGlob(handle);
    return unlessTied(glob, 'OPEN', [mode, undefined], () => openGlob(glob, toBytes(mode), []));
  },
  { description: 'open' },
);

defineBuiltin('sysopen', ['newHandle', 'value', 'value', 'value?'], (handle, name, mode, permissions) => {
  const flags = toInteger(mode);
  const glob = strictHandleGlob(handle);
  const result = openHandle(glob, () => {
    const path = toPath(name, 'open');
    const layers = defaultLayers(accessOfFlags(flags));
    return path === undefined
      ? undefined
      : layers && openWithFlags(path, flags, permissions === null ? 0o666 : toInteger(permissions), layers);
  });
  // Unlike `open`, this restarts `$.`, and appending still counts as opening only for output.
  if (result)
    Object.assign(ensureHandle(glob), { isWriteOnly: !accessOfFlags(flags).canRead, lineNumber: 0 });
  else if (!accessOfFlags(flags).canWrite) warnIfNewline(toBytes(name ?? ''), 'open');
  return result;
});

/** Opens a handle on a descriptor that was made for it. */
export function adoptDescriptor(glob: Glob, descriptor: number, access: Access): void {
  openHandle(glob, () => {
    const stream = Stream.onDescriptor(descriptor, access, defaultLayers(access));
    return stream && { stream };
  });
}

/** The glob, with any file that it had open closed. */
export function vacatedGlob(handle: Value): Glob {
  const glob = strictHandleGlob(handle);
  if (handleOf(glob)?.stream) handleOf(glob)!.close(false);
  return glob;
}

defineBuiltin('pipe', ['newHandle', 'newHandle'], (...handles) => {
  const [reader, writer] = handles.map(vacatedGlob);
  const ends = pipe();
  if (ends === undefined) return undefined;
  adoptDescriptor(reader, ends[0], readOnly);
  adoptDescriptor(writer, ends[1], writeOnly);
  return true;
});

defineBuiltin('close', ['handle?'], (value) => {
  const glob = value === null ? current.selected : handleGlob(value);
  return unlessTied(glob, 'CLOSE', [], () => {
    const handle = handleOf(glob);
    if (glob && !handle) warnNotOpen(glob, 'close()');
    if (handle === undefined) return failed(Errno.EBADF, false);
    handle.wasClosed = true;
    const isClosed = handle.close(true);
    handle.lineNumber = handle.page.number = 0;
    handle.page.linesLeft = handle.page.length;
    hooks.dispatchSignals();
    return isClosed;
  });
});

defineBuiltin('binmode', ['handle', 'value?'], (value, layers) => {
  const glob = handleGlob(value);
  return unlessTied(glob, 'BINMODE', [layers], () => {
    const stream = openStream(glob, 'binmode');
    const requests = stream && parseLayers(layers === null ? ':raw' : toText(layers));
    return (requests && stream.apply(requests)) || undefined;
  });
});

defineBuiltin('fileno', ['handle'], (value) => {
  const glob = handleGlob(value);
  return unlessTied(glob, 'FILENO', [], () => descriptorOf(glob));
});

const positionValue = (descriptor: number, position: number): Value =>
  fromBigInt(BigInt(descriptor < 0 ? position : exactPosition(descriptor, position)));

defineBuiltin('tell', ['handle?'], (value) => {
  const glob = value === null ? lastReadGlob() : (current.lastRead = handleGlob(value));
  if (value === null && glob === undefined) return failed(Errno.EBADF, -1);
  return unlessTied(glob, 'TELL', [], () => {
    const stream = openStream(glob, 'tell');
    return stream ? positionValue(stream.descriptor, stream.top.tell()) : -1;
  });
});

defineBuiltin('seek', ['handle', 'value', 'value'], (value, offset, whence) => {
  const glob = (current.lastRead = handleGlob(value));
  const [distance, origin] = [toInteger(offset), toInteger(whence)];
  return unlessTied(
    glob,
    'SEEK',
    [distance, origin],
    () => (openStream(glob, 'seek')?.top.seek(distance, origin) ?? -1) >= 0,
  );
});

defineBuiltin('sysseek', ['handle', 'value', 'value'], (value, offset, whence) => {
  const glob = (current.lastRead = handleGlob(value));
  const [distance, origin] = [toInteger(offset), toInteger(whence)];
  return unlessTied(glob, 'SEEK', [distance, origin], () => {
    const stream = openStream(glob, 'sysseek');
    if (stream && stream.descriptor < 0) return failed(Errno.EINVAL, undefined);
    const position = stream ? lseek(stream.descriptor, distance, origin) : -1;
    return position > 0 ? positionValue(stream!.descriptor, position) : systemResult(position);
  });
});

defineBuiltin('truncate', ['handle', 'value'], (target, size) => {
  const length = toInteger(size);
  const glob = globIfHandle(target);
  if (glob === undefined) return truncate(toBytes(target), length) === 0 || undefined;
  const stream = handleOf(glob)?.stream;
  if (stream === undefined || stream.descriptor < 0) return failed(Errno.EBADF, undefined);
  if (length >= 0) stream.top.flush();
  return ftruncate(stream.descriptor, length) === 0 || undefined;
});

defineBuiltin('flock', ['handle', 'value'], (value, operation) => {
  const stream = openStream(handleGlob(value), 'flock');
  stream?.top.flush();
  const isLocked = stream !== undefined && flock(stream.descriptor, toInteger(operation)) === 0;
  hooks.dispatchSignals();
  return Number(isLocked);
});

function defineControl(
  name: string,
  call: (descriptor: number, request: number, argument: number | Buffer) => number,
): void {
  defineBuiltin(name, ['handle', 'value', 'scalar'], (value, request, argument) => {
    const glob = handleGlob(value) ?? die('Bad symbol for filehandle');
    ensureHandle(glob);
    const stream = openStream(glob, name);
    if (stream === undefined) return undefined;
    const [code, given] = [toInteger(request), argument.get()];
    if (isNumber(given)) return systemResult(call(stream.descriptor, code, toInteger(given)));
    const bytes = toBytes(given ?? '');
    // The call may store a structure, whose size an ioctl's request holds in these bits.
    const buffer = Buffer.alloc(Math.max(bytes.length, 256, (code >>> 16) & 0x3fff));
    buffer.write(bytes, 'latin1');
    const result = call(stream.descriptor, code, buffer);
    argument.set(buffer.toString('latin1'));
    return systemResult(result);
  });
}

defineControl('fcntl', fcntl);
defineControl('ioctl', ioctl);
