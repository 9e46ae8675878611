// What a glob's IO slot holds: a file, a directory, and the state of `$.`, `$|` and formats.
import type { Directory } from '../os/directory.ts';
import { Errno, errorText, failed, preservingErrno } from '../os/errno.ts';
import { release, retain } from '../runtime/counted.ts';
import { Glob } from '../runtime/glob.ts';
import { Handle } from '../runtime/handle.ts';
import { hooks } from '../runtime/hooks.ts';
import { state } from '../runtime/state.ts';
import { stashNamed } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { warnByDefault } from '../runtime/warnings.ts';
import { awaitChild, setChildStatus } from './commands.ts';
import type { Stream } from './stream.ts';
import { userCount } from './unix-layer.ts';

/** Work that must be finished or undone when a file is closed, such as an in-place edit. */
export interface Completion {
  /** `wasWritten` says whether the file was closed without error. */
  finish(wasWritten: boolean, isExplicit: boolean): boolean;
  abandon(): void;
}

/** For `$~`, `$^`, `$=`, `$-` and `$%`. */
export class PageState {
  format: { name: string; glob: Glob } | undefined = undefined;
  top: { name: string; glob: Glob } | undefined = undefined;
  length = 60;
  linesLeft = 0;
  number = 0;
}

/** Handles that have a file open, which are closed when the program ends. */
export const openHandles = new Set<FileHandle>();

export class FileHandle extends Handle {
  /** The name of the glob that it was made for. */
  readonly name: string;
  private isSelfTied = false;
  stream: Stream | undefined = undefined;
  /** The same stream, if it can be written. */
  output: Stream | undefined = undefined;
  /** Opened with `>` or `|-`, so reading earns a warning. */
  isWriteOnly = false;
  /** Opened on `-`: the stream is a standard one, which closing this handle leaves open. */
  isBorrowed = false;
  /** Tells "closed" from "unopened" in warnings. */
  wasClosed = false;
  /** The process at the other end of a piped `open`. */
  child: number | undefined = undefined;
  completion: Completion | undefined = undefined;
  directory: Directory | undefined = undefined;
  /** `$.` */
  lineNumber = 0;
  /** A record has been read since `open`, so slurping at the end gives undef rather than "". */
  hasGivenRecord = false;
  /** `$|` */
  autoflush = false;
  /** Reads the files of `@ARGV`: `waiting` before the first and after the last. */
  argvState: 'waiting' | 'reading' | undefined = undefined;
  private pageState: PageState | undefined = undefined;

  constructor(name: string) {
    super();
    this.name = name;
    this.blessing = stashNamed('IO::File');
  }

  get page(): PageState {
    return (this.pageState ??= new PageState());
  }

  get descriptor(): number {
    return this.stream?.descriptor ?? -1;
  }

  attach(stream: Stream, access = stream.top.access): void {
    this.stream = stream;
    this.output = access.canWrite ? stream : undefined;
    this.isWriteOnly = !access.canRead && !access.appends;
    this.hasGivenRecord = false;
    openHandles.add(this);
  }

  /** Lets go of the stream without closing it. */
  detach(): void {
    this.stream = this.output = this.child = undefined;
    this.isBorrowed = this.isWriteOnly = false;
    this.wasClosed = true;
    openHandles.delete(this);
  }

  /** Only an explicit close of a pipe sets `$?`. */
  close(isExplicit: boolean): boolean {
    const { stream, child, isBorrowed, completion } = this;
    if (stream === undefined) return failed(Errno.EBADF, false);
    this.completion = undefined;
    this.detach();
    // While a `<&=` alias keeps the pipe open, the child may never end.
    const isShared = userCount(stream.descriptor) > 1;
    // For a pipe, only the last flush and the command decide.
    if (child !== undefined) stream.top.clearError();
    const isClosed = isBorrowed || stream.close();
    if (completion) return completion.finish(isClosed, isExplicit);
    if (child === undefined) return isClosed;
    const { errno } = state;
    const status = isShared ? 0 : awaitChild(child);
    if (status >= 0) state.errno = isClosed ? 0 : errno;
    if (isExplicit) setChildStatus(isClosed ? status : -1);
    return isClosed && status === 0;
  }

  /** What happens to the file of a handle that is freed, or is still open when the program ends. */
  closeImplicitly(name = ` ${this.name}`): void {
    const mayLoseData = this.output !== undefined && this.child === undefined;
    this.completion?.abandon();
    this.completion = undefined;
    if (this.close(false) || !mayLoseData) return;
    warnByDefault('io', `Warning: unable to close filehandle${name} properly: ${errorText(state.errno)}`);
  }

  /** A handle that is tied to itself or to its own glob holds no count on it, or neither could be freed. */
  tieTo(object: Value): void {
    const counted = this.isSelfTied ? undefined : this.tied;
    this.isSelfTied = object === this || (object instanceof Glob && object.slots.handle === this);
    this.tied = this.isSelfTied ? object : retain(object);
    release(counted);
  }

  protected empty(): void {
    this.tieTo(undefined);
    // Standard output outlives the handles on it.
    if (this.stream && (this.descriptor < 0 || this.descriptor > 2)) this.closeImplicitly();
    else this.detach();
    preservingErrno(() => this.directory?.close());
  }
}

hooks.createHandle = (glob) => {
  const handle = new FileHandle(glob.name);
  if (glob.name === 'ARGV' && glob.stash.name === 'main') handle.argvState = 'waiting';
  return handle;
};

export const handleOf = (glob: Glob | undefined): FileHandle | undefined =>
  glob?.slots.handle as FileHandle | undefined;

/** Of the glob's file or directory; undefined if it has neither open. */
export const descriptorOf = (glob: Glob | undefined): number | undefined =>
  (handleOf(glob)?.directory ?? handleOf(glob)?.stream)?.descriptor;

/** The glob's handle, created if need be. */
export const ensureHandle = (glob: Glob): FileHandle => glob.handle as FileHandle;
