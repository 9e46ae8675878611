// Writing to handles.
import { current } from '../io/current-handles.ts';
import { type FileHandle, handleOf } from '../io/file-handle.ts';
import {
  handleGlob,
  openStream,
  outputStream,
  strictHandleGlob,
  warnWrongDirection,
} from '../io/handle-lookup.ts';
import type { Layer } from '../io/layer.ts';
import { writeString } from '../io/output.ts';
import { separators } from '../io/records.ts';
import { Errno, failed } from '../os/errno.ts';
import { writeBytes } from '../os/files.ts';
import { toInteger, toNarrowText, toPerlString } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import type { Glob } from '../runtime/glob.ts';
import { hooks } from '../runtime/hooks.ts';
import { callMethod } from '../runtime/methods.ts';
import { isInteger, plainTextOf } from '../runtime/numbers.ts';
import { state } from '../runtime/state.ts';
import { mainStash } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { sprintf } from './sprintf.ts';
import { defineBuiltin } from './table.ts';
import { unlessTied } from './tied-handles.ts';

const fieldSeparator = mainStash.glob(',');

const outputGlob = (value: Value | null): Glob =>
  value === null ? current.selected : strictHandleGlob(value);

/** Converting a value can run code that closes the handle, so its layer is looked up for each. */
function writeValue(handle: FileHandle, value: Value, name: string): boolean {
  const string = toPerlString(value);
  const layer = handle.output?.top;
  // perl does not notice that an integer went nowhere, unless the layer records an error.
  return layer !== undefined && (writeString(layer, string, name) || (isInteger(value) && layer.error === 0));
}

function writeValues(glob: Glob, values: Value[], ending: Value, name: string): Value {
  const handle = glob.slots.handle as FileHandle | undefined;
  if (handle?.output === undefined) return void outputStream(glob, name);
  for (let index = 0; index < values.length; index++) {
    const separator = index > 0 ? fieldSeparator.slots.scalar.get() : undefined;
    if (separator !== undefined && !writeValue(handle, separator, name)) return undefined;
    if (!writeValue(handle, values[index], name)) return undefined;
  }
  if (ending !== undefined && !writeValue(handle, ending, name)) return undefined;
  return !handle.autoflush || handle.output.top.flush() || undefined;
}

/** The bytes of a list of byte strings and small integers, which converting cannot warn of; else undefined. */
function plainText(values: Value[], ending: Value): string | undefined {
  if (values.length > 1 && fieldSeparator.slots.scalar.value !== undefined) return undefined;
  let text = '';
  for (let index = 0; index < values.length; index++) {
    const piece = plainTextOf(values[index]);
    if (piece === undefined) return undefined;
    text += piece;
  }
  return ending === undefined ? text : typeof ending === 'string' ? text + ending : undefined;
}

/** The failure may have raised `SIGPIPE`. */
const afterFailedWrite = (): undefined => void hooks.dispatchSignals();

function printValues(glob: Glob, values: Value[], ending: Value, name: string): Value {
  const handle = glob.slots.handle as FileHandle | undefined;
  const layer = handle?.output?.top;
  const text =
    layer !== undefined && !layer.isUtf8 && layer.error === 0 && layer.input === '' && layer.access.canWrite
      ? plainText(values, ending)
      : undefined;
  if (text === undefined) return writeValues(glob, values, ending, name) ?? afterFailedWrite();
  return (layer!.write(text) && (!handle!.autoflush || layer!.flush())) || afterFailedWrite();
}

defineBuiltin('print', ['handle?', 'values'], (value, values) => {
  const glob = outputGlob(value);
  const object = glob.slots.handle?.tied;
  return object === undefined
    ? printValues(glob, values, separators.output, 'print')
    : callMethod(object, 'PRINT', values);
});

defineBuiltin('say', ['handle?', 'values'], (value, values) => {
  const glob = outputGlob(value);
  const object = glob.slots.handle?.tied;
  if (object === undefined) return printValues(glob, values, '\n', 'say');
  const { output } = separators;
  separators.output = '\n';
  try {
    return callMethod(object, 'PRINT', values);
  } finally {
    separators.output = output;
  }
});

defineBuiltin('printf', ['handle?', 'values'], (value, values) => {
  const glob = outputGlob(value);
  return unlessTied(glob, 'PRINTF', values, () => {
    if (outputStream(glob, 'printf') === undefined) return undefined;
    const text = values.length === 0 ? '' : sprintf(toPerlString(values[0]), values.slice(1));
    return printValues(glob, [text], undefined, 'printf');
  });
});

/** What `syswrite` or `send` passes to the system. */
export function unbufferedBytes(layer: Layer, data: Value, name: string): string {
  const text = toPerlString(data);
  if (layer.isUtf8) die(`${name}() isn't allowed on :utf8 handles`);
  return toNarrowText(text, name);
}

defineBuiltin('syswrite', ['handle', 'value', 'value?', 'value?'], (value, data, size, at) => {
  const glob = handleGlob(value);
  const handle = handleOf(glob);
  if (handle?.tied !== undefined && size === null) size = toPerlString(data).length;
  return unlessTied(glob, 'WRITE', [data, size, at], () => {
    state.errno = 0;
    const layer = openStream(glob, 'syswrite')?.top;
    if (layer === undefined) return undefined;
    if (handle!.output === undefined) {
      warnWrongDirection(glob, 'input');
      return failed(Errno.EBADF, undefined);
    }
    if (layer.descriptor < 0) return failed(Errno.EBADF, undefined);
    const bytes = unbufferedBytes(layer, data, 'syswrite');
    const length = size === null ? bytes.length : toInteger(size);
    if (length < 0) die('Negative length');
    const offset = at === null ? 0 : toInteger(at);
    if (Math.abs(offset) > bytes.length) die('Offset outside string');
    const count = writeBytes(layer.descriptor, bytes.slice(offset).slice(0, length));
    hooks.dispatchSignals();
    return count < 0 ? undefined : count;
  });
});
