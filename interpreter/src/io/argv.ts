// `<>`: reading the files in `@ARGV` one after another.
import { errorText } from '../os/errno.ts';
import { toBytes, toText } from '../runtime/convert.ts';
import { release, retain } from '../runtime/counted.ts';
import type { Glob } from '../runtime/glob.ts';
import { state } from '../runtime/state.ts';
import { mainStash } from '../runtime/symbols.ts';
import { warnByDefault } from '../runtime/warnings.ts';
import { current, selectHandle, stdoutGlob } from './current-handles.ts';
import { ensureHandle, handleOf } from './file-handle.ts';
import { inPlace, startEdit } from './in-place.ts';
import { openGlob } from './open.ts';

/** What was selected before each in-place loop that is under way. */
const selectedBeforeEditing: Glob[] = [];

const editOutput = (): Glob => mainStash.glob('ARGVOUT');

/** Completes the in-place edit that is under way, if any. */
export function finishEdit(): void {
  const output = handleOf(mainStash.globs.get('ARGVOUT'));
  if (output?.completion) output.close(false);
}

function openArgument(glob: Glob, isLiteral: boolean): boolean {
  const name = glob.array.shift();
  glob.scalar.set(name);
  const isEditing = inPlace.extension !== undefined;
  if (!(isLiteral || isEditing ? openGlob(glob, '<', [toBytes(name)]) : openGlob(glob, toBytes(name)))) {
    warnByDefault('inplace', `Can't open ${toText(name ?? '')}: ${errorText(state.errno)}`);
    return false;
  }
  if (!isEditing) return true;
  const handle = ensureHandle(glob);
  if (!startEdit(editOutput(), toBytes(name), handle.descriptor)) {
    handle.close(false);
    return false;
  }
  selectHandle(editOutput());
  return true;
}

/** Moves on to the next file that can be opened. `isLiteral` is for `<<>>`, where a name is only a name. */
export function openNextFile(glob: Glob, isLiteral: boolean): boolean {
  const handle = ensureHandle(glob);
  finishEdit();
  while (glob.array.length > 0) if (openArgument(glob, isLiteral)) return true;
  handle.argvState = 'waiting';
  if (inPlace.extension !== undefined) {
    const previous = selectedBeforeEditing.pop();
    selectHandle(previous ?? stdoutGlob);
    release(previous);
  }
  return false;
}

/** Opens a file for a handle that has none: standard input, if the loop starts with no names. */
export function openFirstFile(glob: Glob, isLiteral: boolean): boolean {
  const handle = ensureHandle(glob);
  if (handle.argvState === 'waiting') {
    handle.argvState = 'reading';
    handle.lineNumber = 0;
    if (glob.array.length === 0) {
      glob.scalar.set('-');
      return openGlob(glob, '-') !== undefined;
    }
    if (inPlace.extension !== undefined) selectedBeforeEditing.push(retain(current.selected));
  }
  return openNextFile(glob, isLiteral);
}
