// The `DATA` handle: the rest of a source file after `__DATA__` or `__END__`.
import { ensureHandle } from '../io/file-handle.ts';
import { readOnly } from '../io/open-mode.ts';
import { openHandle } from '../io/open.ts';
import { ScalarLayer } from '../io/scalar-layer.ts';
import { Stream } from '../io/stream.ts';
import { close } from '../os/descriptors.ts';
import { preservingErrno } from '../os/errno.ts';
import { FileType, fstat, stat } from '../os/file-system.ts';
import { O_RDONLY, open, SEEK_SET } from '../os/files.ts';
import type { Glob } from '../runtime/glob.ts';
import { temporaryScalar } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';

/** Programs seek in `DATA` and ask for its descriptor, so it is the file itself where there is one. */
function sourceStream(path: string, size: number): Stream | undefined {
  if (stat(path)?.type !== FileType.regular) return undefined;
  const descriptor = open(path, O_RDONLY);
  if (fstat(descriptor)?.size === size) return Stream.onDescriptor(descriptor, readOnly);
  close(descriptor);
}

/** `rest` is the bytes from `offset` on in the file at `path`. */
export function openData(
  glob: Glob,
  rest: string,
  offset: number,
  isUtf8: boolean,
  path = currentSite().file,
): void {
  preservingErrno(() =>
    openHandle(glob, () => {
      const file = sourceStream(path, offset + rest.length);
      file?.top.seek(offset, SEEK_SET);
      return { stream: file ?? new Stream(new ScalarLayer(readOnly, temporaryScalar(rest))) };
    }),
  );
  ensureHandle(glob).stream!.top.isUtf8 = isUtf8;
}
