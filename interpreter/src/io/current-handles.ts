// The standard handles, the selected one, and the one last read.
import { keepErrorsIn, preservingErrno } from '../os/errno.ts';
import { toPerlString } from '../runtime/convert.ts';
import { exchange, retain } from '../runtime/counted.ts';
import type { Glob } from '../runtime/glob.ts';
import { hooks } from '../runtime/hooks.ts';
import { callMethod } from '../runtime/methods.ts';
import { state } from '../runtime/state.ts';
import { mainStash } from '../runtime/symbols.ts';
import { type Value } from '../runtime/value.ts';
import type { BufferLayer } from './buffer-layer.ts';
import { ensureHandle, handleOf } from './file-handle.ts';
import { writeString } from './output.ts';
import { separators } from './records.ts';
import { standardStreams, Stream } from './stream.ts';

keepErrorsIn(state);

function openStandardHandle(name: string, descriptor: number): Glob {
  const glob = retain(mainStash.glob(name));
  const access = { canRead: descriptor === 0, canWrite: descriptor > 0, appends: false };
  ensureHandle(glob).attach(preservingErrno(() => Stream.onDescriptor(descriptor, access)!));
  mainStash.glob(name.toLowerCase()).setHandle(glob.handle);
  return glob;
}

export const [stdinGlob, stdoutGlob, stderrGlob] = ['STDIN', 'STDOUT', 'STDERR'].map(openStandardHandle);
(standardStreams[2]!.top as BufferLayer).isUnbuffered = true;

export const argvGlob = retain(mainStash.glob('ARGV'));
ensureHandle(argvGlob);

export const current: {
  /** Where `print` writes by default. Holds a count. */
  selected: Glob;
  /** What `$.` and `eof` refer to. It holds no count, so use `lastReadGlob`. */
  lastRead: Glob | undefined;
} = { selected: retain(stdoutGlob), lastRead: undefined };

export function selectHandle(glob: Glob): void {
  ensureHandle(glob);
  current.selected = exchange(current.selected, glob);
}

export const lastReadGlob = (): Glob | undefined => (current.lastRead?.count ? current.lastRead : undefined);

hooks.inputLocation = () => {
  const glob = lastReadGlob();
  const lineNumber = handleOf(glob)?.lineNumber;
  if (!lineNumber) return '';
  return `, <${glob === argvGlob ? '' : glob!.name}> ${separators.inputText === '\n' ? 'line' : 'chunk'} ${lineNumber}`;
};

/** While a tied `STDERR` prints a message, its own warnings and errors go to the real standard error. */
let isPrintingThroughTie = false;

function printThroughTie(object: Value, message: Value): void {
  isPrintingThroughTie = true;
  try {
    callMethod(object, 'PRINT', [message]);
  } finally {
    isPrintingThroughTie = false;
  }
}

hooks.printError = (message, ignoresTie) => {
  const handle = handleOf(stderrGlob);
  if (handle?.tied !== undefined && !isPrintingThroughTie && !ignoresTie)
    return printThroughTie(handle.tied, message);
  const layer = (handle?.output ?? standardStreams[2])?.top;
  if (layer === undefined) return;
  writeString(layer, toPerlString(message));
  layer.flush();
};
