// Reading from handles.
import { openFirstFile, openNextFile } from '../io/argv.ts';
import { argvGlob, current, lastReadGlob, stdinGlob } from '../io/current-handles.ts';
import { ensureHandle, type FileHandle, handleOf } from '../io/file-handle.ts';
import { handleGlob, openStream, warnNotOpen, warnWrongDirection } from '../io/handle-lookup.ts';
import type { Layer } from '../io/layer.ts';
import { decodeRecord, readCharacters, readRecord, separators, stringFrom } from '../io/records.ts';
import { Errno, failed, preservingErrno } from '../os/errno.ts';
import { readBytes } from '../os/files.ts';
import { bufferOf, checkStringLength, longestString } from '../runtime/buffer.ts';
import { callList } from '../runtime/code.ts';
import { append } from '../runtime/concatenation.ts';
import { toInteger, toPerlString, toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { Glob } from '../runtime/glob.ts';
import { hooks } from '../runtime/hooks.ts';
import { callable, resolveMethod } from '../runtime/methods.ts';
import { warnUninitialized } from '../runtime/operations.ts';
import { applyIfOverloaded, overloadsOf } from '../runtime/overload.ts';
import { keepableFromNoted } from '../runtime/parts.ts';
import { Referent } from '../runtime/referent.ts';
import type { Scalar } from '../runtime/scalar.ts';
import { state } from '../runtime/state.ts';
import {
  CharacterString,
  concatenate,
  makeString,
  type PerlString,
  sliceString,
} from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { defineBuiltin } from './table.ts';
import { unlessTied } from './tied-handles.ts';

/** The record as the program gets it, now counted in `$.`. */
function deliver(handle: FileHandle, layer: Layer, bytes: string): PerlString {
  handle.lineNumber++;
  handle.hasGivenRecord = true;
  const record = keepableFromNoted(bytes, layer.input);
  return layer.isUtf8 ? decodeRecord(record) : record;
}

interface Reading {
  /** For `<<>>`. */
  readonly isLiteral: boolean;
  /** In scalar context, slurping an empty file gives "" once. */
  readonly isScalar: boolean;
}

function nextRecord(
  glob: Glob,
  handle: FileHandle,
  { isLiteral, isScalar }: Reading,
): PerlString | undefined {
  while (handle.stream !== undefined) {
    const layer = handle.stream.top;
    const bytes = readRecord(layer);
    if (bytes === '' && separators.inputText !== '' && !(separators.input instanceof Referent))
      layer.reachEnd();
    const isEmptyFile =
      isScalar && separators.input === undefined && !handle.hasGivenRecord && layer.error === 0;
    if (bytes !== '' || isEmptyFile) return deliver(handle, layer, bytes);

    if (handle.argvState === undefined) break;
    if (!openNextFile(glob, isLiteral) && handle.stream) handle.close(false);
  }
  return undefined;
}

/** The handle, if it has a file to read. */
function readyHandle(glob: Glob | undefined, isLiteral: boolean): FileHandle | undefined {
  const handle = handleOf(glob);
  if (handle?.isWriteOnly) warnWrongDirection(glob, 'output');
  if (handle?.stream) return handle;
  if (handle?.argvState !== undefined) return openFirstFile(glob!, isLiteral) ? handle : undefined;
  warnNotOpen(glob, 'readline()');
}

function inputGlob(value: Value | null): Glob | undefined {
  if (value === undefined) {
    current.lastRead = undefined;
    warnUninitialized();
  }
  const glob = value === null ? argvGlob : value === undefined ? undefined : handleGlob(value);
  // `local *ARGV` leaves it without a handle.
  if (glob === argvGlob) ensureHandle(glob);
  return (current.lastRead = glob);
}

export function readLine(value: Value | null, isLiteral: boolean): Value {
  const overloaded = value === null ? null : applyIfOverloaded('<>', value);
  if (overloaded !== null) return overloaded;
  const glob = inputGlob(value);
  return unlessTied(glob, 'READLINE', [], () => {
    const handle = readyHandle(glob, isLiteral);
    return handle && nextRecord(glob!, handle, { isLiteral, isScalar: true });
  });
}

/** Takes a line that is already in the buffer of a plain handle, and leaves all else to `readLine`. */
function readLineQuickly(value: Value | null): Value {
  if (value instanceof Glob && value.blessing === undefined && separators.inputText === '\n') {
    const handle = value.slots.handle as FileHandle | undefined;
    if (handle?.stream !== undefined && handle.tied === undefined && !handle.isWriteOnly) {
      const layer = handle.stream.top;
      layer.beginRead();
      const { input, offset } = layer;
      const end = input.indexOf('\n', offset) + 1;
      if (end > 0) {
        current.lastRead = value;
        return deliver(handle, layer, input.slice(offset, (layer.offset = end)));
      }
    }
  }
  return readLine(value, false);
}

export function readLines(value: Value | null, isLiteral: boolean): Value[] {
  const overloaded = value === null ? undefined : overloadsOf(value)?.method('<>');
  if (overloaded) return callList(callable(overloaded), [value!, undefined, false]);
  const glob = inputGlob(value);
  const object = handleOf(glob)?.tied;
  if (object !== undefined) return callList(resolveMethod(object, 'READLINE'), [object]);
  const handle = readyHandle(glob, isLiteral);
  const reading = { isLiteral, isScalar: false };
  const lines: Value[] = [];
  for (let line; handle && (line = nextRecord(glob!, handle, reading)) !== undefined;) lines.push(line);
  return lines;
}

defineBuiltin('readline', ['handle?'], readLineQuickly, {
  list: (value) => readLines(value, false),
  description: '<HANDLE>',
});

defineBuiltin('safeReadline', ['handle?'], (value) => readLine(value, true), {
  list: (value) => readLines(value, true),
  description: '<HANDLE>',
});

/** For `$text .= <FH>`, which makes characters of the text even if a `:utf8` handle has nothing to add. */
const appendedLine = (value: Value): Value =>
  readLineQuickly(value) ?? makeString('', handleOf(current.lastRead)?.stream?.top.isUtf8 === true);

defineBuiltin('appendedLine', ['handle'], appendedLine, { description: '<HANDLE>' });

function isAtEnd(glob: Glob | undefined): boolean {
  const handle = handleOf(glob);
  if (handle?.isWriteOnly) warnWrongDirection(glob, 'output');
  return !handle?.stream?.top.hasMore();
}

defineBuiltin('eof', ['handle?'], (value) => {
  const glob = value === null ? lastReadGlob() : (current.lastRead = handleGlob(value));
  return unlessTied(glob, 'EOF', [value === null ? 0 : 1], () => isAtEnd(glob));
});

defineBuiltin('eofArgv', [], () => {
  const glob = inputGlob(null)!;
  return unlessTied(glob, 'EOF', [2], () => {
    const handle = handleOf(glob);
    if (handle === undefined || !(handle.stream || openFirstFile(glob, false))) return true;
    while (isAtEnd(glob)) if (!openNextFile(glob, false)) return true;
    return false;
  });
});

defineBuiltin('getc', ['handle?'], (value) => {
  const glob = value === null ? stdinGlob : handleGlob(value);
  return unlessTied(glob, 'GETC', [], () => {
    const layer = openStream(glob, 'getc')?.top;
    if (layer === undefined || isAtEnd(glob)) return failed(Errno.EBADF, undefined);
    // A last CR under `:crlf` passes for input and then cannot be read, and perl gives C's `EOF` as a byte.
    return stringFrom(layer, readCharacters(layer, 1) || '\xff');
  });
});

/** Puts `data` in the variable at `offset`, in place of everything from there on. */
function storeAt(variable: Scalar, offset: number, data: PerlString, content: PerlString): void {
  if (offset === 0 && typeof content === 'string') return variable.set(data);
  checkStringLength(offset + data.length);
  if (offset === content.length && typeof data === 'string' && variable.value === content)
    return append(variable, data);
  const kept =
    offset <= content.length
      ? sliceString(content, 0, offset)
      : concatenate(content, '\0'.repeat(offset - content.length));
  variable.set(concatenate(kept, data));
}

/** `read` from a plain handle into a plain variable, and null for any other. */
function readQuickly(value: Value, variable: Scalar, size: Value): number | undefined | null {
  const handle =
    value instanceof Glob && value.blessing === undefined
      ? (value.slots.handle as FileHandle | undefined)
      : undefined;
  const layer = handle?.tied === undefined ? handle?.stream?.top : undefined;
  if (layer === undefined || layer.isUtf8 || !layer.access.canRead || typeof variable.value === 'object')
    return null;
  if (typeof size !== 'number' || (size | 0) !== size || size <= 0 || size > longestString) return null;
  state.errno = 0;
  const bytes = keepableFromNoted(layer.read(size), layer.input);
  const hasFailed = bytes === '' && layer.error !== 0;
  if (!hasFailed || variable.value === undefined) variable.set(bytes);
  return hasFailed ? undefined : bytes.length;
}

/** `fetch` gives undefined if reading fails. */
function defineRead(name: string, fetch: (layer: Layer, length: number) => PerlString | undefined): void {
  defineBuiltin(name, ['handle', 'scalar', 'value', 'value?'], (value, variable, size, at) => {
    const count = name === 'read' && at === null ? readQuickly(value, variable, size) : null;
    if (count !== null) return count;
    const glob = handleGlob(value);
    return unlessTied(glob, 'READ', [variable, size, at], () => {
      const buffer = bufferOf(variable, Infinity);
      const held = buffer ? '' : variable.get();
      if (held === undefined) variable.set('');
      const content = toPerlString(held ?? '');
      const length = toInteger(size);
      if (length < 0) die('Negative length');
      state.errno = 0;
      const layer = openStream(glob, name)?.top;
      if (layer === undefined) return undefined;
      if (name === 'sysread' && layer.isUtf8) die("sysread() isn't allowed on :utf8 handles");
      let offset = at === null ? 0 : toInteger(at);
      if (offset < 0 && (offset += (buffer ?? content).length) < 0) die('Offset outside string');
      const data = fetch(layer, Math.min(length, longestString));
      if (data === undefined && handleOf(glob)!.isWriteOnly)
        preservingErrno(() => warnWrongDirection(glob, 'output'));
      if (data === undefined && layer.isUtf8) variable.set(new CharacterString(toText(variable.get())));
      // Bytes for a character string are read apart, and it has been cut in readiness for them.
      else if (data === undefined && typeof content !== 'string') storeAt(variable, offset, '', content);
      if (typeof data === 'string' && offset > 0 && offset === buffer?.length && variable.value === buffer)
        buffer.append(data);
      else if (data !== undefined)
        storeAt(variable, offset, data, buffer && offset > 0 ? buffer.get() : content);
      return data?.length;
    });
  });
}

defineRead('read', (layer, length) => {
  if (!layer.access.canRead) layer.fill(length);
  const bytes = readCharacters(layer, length);
  return bytes === '' && layer.error !== 0 ? undefined : stringFrom(layer, bytes);
});

defineRead('sysread', (layer, length) => {
  const bytes = readBytes(layer.descriptor, length);
  hooks.dispatchSignals();
  return bytes;
});
