// `-i` and `$^I`. Output goes to a work file, which replaces the original only once it is complete.
import { errorText, preservingErrno } from '../os/errno.ts';
import { currentDirectory, FileType, fstat, link, rename, unlink } from '../os/file-system.ts';
import { fchmod, fchown } from '../os/files.ts';
import { processId } from '../os/identity.ts';
import { die } from '../runtime/errors.ts';
import type { Glob } from '../runtime/glob.ts';
import { state } from '../runtime/state.ts';
import { warnByDefault } from '../runtime/warnings.ts';
import { type Completion, ensureHandle } from './file-handle.ts';
import { defaultLayers, writeOnly } from './open-mode.ts';
import { createUniqueFile, openHandle } from './open.ts';
import { Stream } from './stream.ts';

export const inPlace: { /** `$^I` */ extension: string | undefined } = { extension: undefined };

class Edit implements Completion {
  private readonly path: string;
  private readonly workPath: string;
  private readonly backupPath: string | undefined;
  /** The program may change directory, or fork, before the edit is over. */
  private readonly directory = currentDirectory();
  private readonly owner = processId();

  constructor(path: string, workPath: string, extension: string) {
    this.path = path;
    this.workPath = workPath;
    const backupPath = extension.includes('*') ? extension.replaceAll('*', () => path) : path + extension;
    this.backupPath = backupPath === path ? undefined : backupPath;
  }

  private resolve(path: string): string {
    return path.startsWith('/') || this.directory === undefined ? path : `${this.directory}/${path}`;
  }

  /** What went wrong, if anything. */
  private commit(): string | undefined {
    const { path, workPath, backupPath } = this;
    const move = (from: string, to: string, how = rename): boolean =>
      how(this.resolve(from), this.resolve(to)) === 0;
    if (backupPath !== undefined && !move(path, backupPath, link) && !move(path, backupPath)) {
      return `Can't rename ${path} to ${backupPath}: ${errorText(state.errno)}, skipping file`;
    }
    if (move(workPath, path)) return undefined;
    return `Cannot complete in-place edit of ${path}: failed to rename work file '${workPath}' to '${path}': ${errorText(state.errno)}\n`;
  }

  private discard(): void {
    preservingErrno(() => unlink(this.resolve(this.workPath)));
  }

  finish(wasWritten: boolean, isExplicit: boolean): boolean {
    if (processId() !== this.owner) return wasWritten;
    const problem = wasWritten
      ? this.commit()
      : `Failed to close in-place work file ${this.workPath}: ${errorText(state.errno)}`;
    if (problem === undefined) return true;
    this.discard();
    return !isExplicit && die(problem);
  }

  abandon(): void {
    if (processId() === this.owner) this.discard();
  }
}

/** Opens `output` on a work file for `path`, which is open on `source`. Warns if it cannot. */
export function startEdit(output: Glob, path: string, source: number): boolean {
  const status = fstat(source);
  if (status?.type !== FileType.regular) {
    warnByDefault('inplace', `Can't do inplace edit: ${path} is not a regular file`);
    return false;
  }
  const { descriptor, path: workPath } = createUniqueFile(path.slice(0, path.lastIndexOf('/') + 1));
  if (descriptor < 0) {
    warnByDefault('inplace', `Cannot make temp name: ${errorText(state.errno)}`);
    return false;
  }
  preservingErrno(() => fchown(descriptor, status.user, status.group));
  fchmod(descriptor, status.mode & ~FileType.mask);
  const stream = Stream.onDescriptor(descriptor, writeOnly, defaultLayers(writeOnly));
  openHandle(output, () => stream && { stream });
  ensureHandle(output).completion = new Edit(path, workPath, inPlace.extension ?? '');
  state.errno = 0;
  return true;
}
