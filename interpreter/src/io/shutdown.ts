// What happens to open files when the program ends.
import { errorText } from '../os/errno.ts';
import { hooks } from '../runtime/hooks.ts';
import { state } from '../runtime/state.ts';
import { finishEdit } from './argv.ts';
import { openHandles } from './file-handle.ts';
import { flushAllStreams, standardStreams } from './stream.ts';

/** Flushes and closes everything, waits for piped commands, and gives the exit status. */
export function closeAllFiles(status: number): number {
  if (standardStreams[1]?.top.flush() === false) {
    hooks.printError(`Unable to flush stdout: ${errorText(state.errno)}\n`);
    status ||= 1;
  }
  // An edit that the program left by failing keeps the original file.
  if (status === 0) finishEdit();
  // Newest first: a forked child holds the older pipes open, and would keep their readers waiting.
  for (const handle of [...openHandles].reverse()) {
    if (handle.child !== undefined || !standardStreams.includes(handle.stream)) handle.closeImplicitly('');
  }
  flushAllStreams();
  return status;
}
