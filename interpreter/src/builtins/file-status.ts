// `stat` and `lstat`, and the result that they and the file tests leave for `_`.
import { descriptorOf, handleOf } from '../io/file-handle.ts';
import { globIfHandle, spacedName, warnNotOpen } from '../io/handle-lookup.ts';
import { toPath, warnIfNewline } from '../io/paths.ts';
import { Errno, failed } from '../os/errno.ts';
import { type FileStatus, fstat, lstat, stat } from '../os/file-system.ts';
import { die } from '../runtime/errors.ts';
import type { Glob } from '../runtime/glob.ts';
import { Handle } from '../runtime/handle.ts';
import { fromBigInt } from '../runtime/numbers.ts';
import { mainStash } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

export const lastStat: {
  status: FileStatus | undefined;
  wasLstat: boolean;
  /** What was asked about, which `-T _` reads. Holds no count. */
  subject: string | Glob | Handle | undefined;
} = { status: undefined, wasLstat: false, subject: undefined };

export const isUnderscore = (glob: Glob | undefined): boolean =>
  glob?.name === '_' && glob.stash === mainStash;

function remember(
  subject: typeof lastStat.subject,
  status: FileStatus | undefined,
  wasLstat = false,
): FileStatus | undefined {
  lastStat.subject = subject;
  lastStat.status = status;
  lastStat.wasLstat = wasLstat;
  return status;
}

export function statPath(operand: Value, operation: string, isLstat: boolean): FileStatus | undefined {
  const path = toPath(operand, operation);
  const status = remember(path, path === undefined ? undefined : (isLstat ? lstat : stat)(path), isLstat);
  if (status === undefined && path !== undefined)
    warnIfNewline(path, operation === 'ftlink' ? 'lstat' : 'stat');
  return status;
}

/** `operation` is as a warning shows it. */
export function statHandle(glob: Glob, operation: string): FileStatus | undefined {
  if (isUnderscore(glob)) return lastStat.status ?? failed(Errno.EBADF, undefined);
  const handle = handleOf(glob);
  const descriptor = descriptorOf(glob) ?? -1;
  const status = remember(glob.name === '__ANONIO__' ? handle : glob, fstat(descriptor));
  if (descriptor >= 0) return status;
  if (!(handle?.stream && operation.startsWith('-'))) warnNotOpen(glob, operation);
  return failed(Errno.EBADF, undefined);
}

export function statusOf(operand: Value, name: 'stat' | 'lstat'): FileStatus | undefined {
  const glob = globIfHandle(operand);
  if (glob === undefined) return statPath(operand, name, name === 'lstat');
  if (name === 'lstat') {
    if (!isUnderscore(glob))
      warnIf('io', `lstat() on filehandle${operand instanceof Handle ? '' : spacedName(glob)}`);
    else if (!lastStat.wasLstat) die("The stat preceding lstat() wasn't an lstat");
  }
  return statHandle(glob, `${name}()`);
}

export const fileTimes = ['accessed', 'modified', 'changed'] as const;

export function statusFields(status: FileStatus | undefined): Value[] {
  if (status === undefined) return [];
  const { device, inode, mode, links, user, group, specialDevice, size, blockSize, blocks } = status;
  const times = fileTimes.map((time) => status.seconds(time));
  return [
    device,
    fromBigInt(inode),
    mode,
    links,
    user,
    group,
    specialDevice,
    size,
    ...times,
    blockSize,
    blocks,
  ];
}

for (const name of ['stat', 'lstat'] as const) {
  defineBuiltin(name, ['handle'], (operand) => statusOf(operand, name) !== undefined, {
    list: (operand) => statusFields(statusOf(operand, name)),
  });
}
