// Opening a handle on a file, a variable, another handle or a command.
import { close, dup, dup2, inheritance, pipe, realDescriptor, setCloseOnExec } from '../os/descriptors.ts';
import { environmentVariable } from '../os/environment.ts';
import { Errno, failed, preservingErrno } from '../os/errno.ts';
import { unlink } from '../os/file-system.ts';
import { lseek, O_ACCMODE, O_CREAT, O_EXCL, O_RDWR, O_TRUNC, open, SEEK_END } from '../os/files.ts';
import { fork } from '../os/processes.ts';
import { toBytes, toText } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import type { Glob } from '../runtime/glob.ts';
import { hooks } from '../runtime/hooks.ts';
import { Referent } from '../runtime/referent.ts';
import { Scalar, ScalarReference } from '../runtime/scalar.ts';
import { state } from '../runtime/state.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { commandFrom, startCommand } from './commands.ts';
import { ensureHandle, type FileHandle, handleOf, openHandles } from './file-handle.ts';
import { globIfHandle, handleGlob } from './handle-lookup.ts';
import { parseLayers } from './layer-list.ts';
import type { Access } from './layer.ts';
import { accessOfFlags, defaultLayers, type OpenMode, parseMode, parseModeAndName } from './open-mode.ts';
import { toPath, warnIfNewline } from './paths.ts';
import { contentOf, ScalarLayer } from './scalar-layer.ts';
import { flushAllStreams, type LayerRequest, standardStreams, Stream } from './stream.ts';
import { openThroughClass } from './via-layer.ts';

/** What a way of opening produces. */
export interface Opened {
  readonly stream: Stream;
  /** What the handle was opened for, where the layers of a duplicate say otherwise. */
  readonly access?: Access;
  readonly child?: number;
  readonly isBorrowed?: boolean;
}

/** In the child of `open "-|"`, the handle stays closed. */
type Outcome = Opened | 'in child' | undefined;

const opened = (stream: Stream | undefined): Opened | undefined => stream && { stream };

function streamOn(descriptor: number, access: Access, layers: LayerRequest[]): Stream | undefined {
  if (descriptor < 0) return undefined;
  if (access.appends) preservingErrno(() => lseek(descriptor, 0, SEEK_END));
  return Stream.onDescriptor(descriptor, access, layers);
}

export function openPath(
  path: string,
  flags: number,
  permissions: number,
  layers: LayerRequest[],
): Opened | undefined {
  let descriptor;
  while ((descriptor = open(path, flags, permissions)) < 0 && state.errno === Errno.EINTR)
    hooks.dispatchSignals();
  return opened(streamOn(descriptor, accessOfFlags(flags), layers));
}

/** `sysopen`. */
export function openWithFlags(
  path: string,
  flags: number,
  permissions: number,
  layers: LayerRequest[],
): Opened | undefined {
  const throughClass = openThroughClass(layers, accessOfFlags(flags), 'SYSOPEN', [path, flags, permissions]);
  return throughClass === null ? openPath(path, flags, permissions, layers) : opened(throughClass);
}

/** Creates a file whose name is `prefix` and random letters. */
export function createUniqueFile(prefix: string, flags = 0): { descriptor: number; path: string } {
  for (;;) {
    const path = prefix + Math.random().toString(36).slice(2, 10);
    const descriptor = open(path, O_RDWR | O_CREAT | O_EXCL | flags, 0o600);
    if (descriptor >= 0 || state.errno !== Errno.EEXIST) return { descriptor, path };
  }
}

function openAnonymousFile(flags: number, layers: LayerRequest[]): Opened | undefined {
  for (const directory of [environmentVariable('TMPDIR') || '/tmp', '/tmp', '.']) {
    const { descriptor, path } = createUniqueFile(`${directory}/PerlIO_`, flags & ~(O_TRUNC | O_ACCMODE));
    if (descriptor < 0) continue;
    unlink(path);
    return opened(streamOn(descriptor, { ...accessOfFlags(flags), canRead: true, canWrite: true }, layers));
  }
}

function openVariable(variable: Scalar, flags: number, layers: LayerRequest[]): Opened | undefined {
  const access = accessOfFlags(flags);
  const value = variable.get();
  if (access.canWrite) variable.set(flags & O_TRUNC && value !== undefined ? '' : value);
  const content = contentOf(variable);
  if (content === undefined) return undefined;
  return opened(
    new Stream(new ScalarLayer(access, variable, access.appends ? content.length : 0)).withLayers(layers),
  );
}

function openFile({ flags, targets }: OpenMode, layers: LayerRequest[]): Opened | undefined {
  const [target] = targets;
  if (targets.length > 1) die("More than one argument to open(,':perlio')");
  const throughClass = openThroughClass(layers, accessOfFlags(flags), 'OPEN', targets);
  if (throughClass !== null) return opened(throughClass);
  if (target instanceof ScalarReference && (!target.blessing || layers[0]?.name === 'scalar')) {
    return openVariable(target.target, flags, layers);
  }
  if (layers[0]?.name === 'scalar') return openVariable(temporary(new Scalar(undefined)), flags, layers);
  if (targets.length === 0) return openAnonymousFile(flags, layers);
  const path = toPath(target, 'open');
  return path === undefined ? undefined : openPath(path, flags, 0o666, layers);
}

function openDuplicate(
  { kind, flags, targets }: OpenMode,
  layers: LayerRequest[],
  hasMode: boolean,
): Opened | undefined {
  const access = accessOfFlags(flags);
  const [target] = targets;
  if (targets.length > 1) die(`More than one argument to '${access.canWrite ? '>' : '<'}&' open`);
  if (target === undefined) die("Can't use an undefined value as filehandle reference");
  const name = globIfHandle(target)?.name ?? (target instanceof Referent ? '' : toText(target));
  if (typeof target !== 'object' && /^\d+$/.test(name)) {
    if (realDescriptor(Number(name)) < 0) return failed(Errno.EBADF, undefined);
    if (kind === 'alias') setCloseOnExec(Number(name), Number(name) > inheritance.highestSystemDescriptor);
    return opened(streamOn(kind === 'alias' ? Number(name) : dup(Number(name)), access, layers));
  }
  const handle = handleOf(handleGlob(target));
  if (handle === undefined) return hasMode ? die(`Bad filehandle: ${name}`) : failed(Errno.EINVAL, undefined);
  const source = handle.stream;
  if (source === undefined) return failed(Errno.EBADF, undefined);
  source.top.flush();
  if (kind === 'alias' || source.descriptor < 0) {
    const stream = source.duplicate(source.descriptor);
    const [bottom] = stream.layers;
    if (kind !== 'alias' && bottom instanceof ScalarLayer) bottom.moveToCopy();
    return { stream, access };
  }
  const descriptor = dup(source.descriptor);
  return descriptor < 0 ? undefined : { stream: source.duplicate(descriptor), access };
}

function forkWith(childEnd: number, target: number): number {
  flushAllStreams();
  const child = fork();
  if (child === 0 && childEnd !== target) dup2(childEnd, target);
  return child;
}

/** `words` are a command, or undefined to fork. */
export function openPipe(words: string[] | undefined, access: Access, layers: LayerRequest[]): Outcome {
  const ends = pipe();
  if (ends === undefined) return undefined;
  const target = access.canWrite ? 0 : 1;
  const [childEnd, ownEnd] = [ends[target], ends[1 - target]];
  const child = words ? startCommand(commandFrom(words), [[target, childEnd]]) : forkWith(childEnd, target);
  preservingErrno(() => {
    if (child !== 0 || childEnd !== target) close(childEnd);
    if (child < 0 || (child === 0 && ownEnd !== target)) close(ownEnd);
  });
  if (child === 0) return 'in child';
  const stream = child < 0 ? undefined : Stream.onDescriptor(ownEnd, access, layers);
  return stream && { stream, child };
}

function openCommand({ flags, targets }: OpenMode, layers: LayerRequest[]): Outcome {
  const words = targets.map(toBytes);
  if (words[0] !== '')
    return openPipe(words.length === 1 && words[0] === '-' ? undefined : words, accessOfFlags(flags), layers);
  warnIf('pipe', 'Missing command in piped open');
  return failed(Errno.EPIPE, undefined);
}

function openStandard({ flags }: OpenMode): Opened | undefined {
  const stream = standardStreams[accessOfFlags(flags).canWrite ? 1 : 0];
  stream?.top.clearError();
  return stream ? { stream, isBorrowed: true } : failed(Errno.EBADF, undefined);
}

function openAs(mode: OpenMode, hasMode: boolean): Outcome {
  const layers = mode.layers.trim() ? parseLayers(mode.layers) : defaultLayers(accessOfFlags(mode.flags));
  if (layers === undefined) return undefined;
  switch (mode.kind) {
    case 'file':
      return openFile(mode, layers);
    case 'standard':
      return openStandard(mode);
    case 'duplicate':
    case 'alias':
      return openDuplicate(mode, layers, hasMode);
    case 'pipe':
      return openCommand(mode, layers);
  }
}

function warnOfReversedStandardHandle(glob: Glob, stream: Stream): void {
  const { canRead, canWrite } = stream.top.access;
  const standard = ['STDIN', 'STDOUT', 'STDERR'][standardStreams.indexOf(stream)];
  if (standard === undefined || (standard === 'STDIN' ? canRead : canWrite)) return;
  warnIf('io', `Filehandle ${standard} reopened as ${glob.name} only for ${canRead ? 'input' : 'output'}`);
}

/** A handle on a system descriptor keeps its number and its layers when it is reopened. */
function moveOnto(
  handle: FileHandle,
  { stream, access = stream.top.access, child, isBorrowed }: Opened,
): boolean {
  const kept = handle.stream!;
  if (stream === kept) return true;
  const { descriptor } = stream;
  kept.top.flush();
  const isMoved = dup2(descriptor, kept.descriptor) >= 0;
  if (!isBorrowed) preservingErrno(() => stream.close());
  if (!isMoved) return false;
  // Closing a pipe that this handle now shares must not wait for its command.
  for (const other of openHandles) if (other.descriptor === descriptor) other.child = undefined;
  preservingErrno(() => kept.restart(access));
  handle.attach(kept);
  handle.child = child;
  return true;
}

/** Closes what the glob has open, and gives it what `create` opens. Gives what `open` returns. */
export function openHandle(glob: Glob, create: () => Outcome): Value {
  const handle = ensureHandle(glob);
  if (handle.directory) die(`Cannot open ${glob.name} as a filehandle: it is already open as a dirhandle`);
  const { descriptor } = handle;
  const isSystem = !handle.isBorrowed && descriptor >= 0 && descriptor <= inheritance.highestSystemDescriptor;
  if (handle.stream && !isSystem) {
    const mayLoseData = handle.output !== undefined && handle.child === undefined;
    // Only a failure of the last flush counts here.
    handle.stream.top.clearError();
    if (!handle.close(false) && mayLoseData)
      hooks.printError(`Warning: unable to close filehandle ${glob.name} properly.\n`);
  }
  const result = create();
  handle.wasClosed = typeof result !== 'object';
  if (result === 'in child') return 0;
  if (result === undefined) return undefined;
  if (isSystem) return moveOnto(handle, result) ? (result.child ?? 1) : undefined;
  handle.attach(result.stream, result.access);
  handle.child = result.child;
  handle.isBorrowed = result.isBorrowed ?? false;
  warnOfReversedStandardHandle(glob, result.stream);
  return result.child ?? 1;
}

/** `targets` is undefined for the two-argument form, and empty for an anonymous file. */
export function openGlob(glob: Glob, mode: string, targets?: Value[]): Value {
  return openHandle(glob, () => {
    const parsed = targets ? parseMode(mode, targets) : parseModeAndName(mode);
    const outcome = openAs(parsed, targets !== undefined);
    if (outcome === undefined && parsed.kind === 'file' && !accessOfFlags(parsed.flags).canWrite)
      warnIfNewline(mode, 'open');
    return outcome;
  });
}
