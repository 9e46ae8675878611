// Reads, measures and removes what a program left behind, without ever following a link.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import type { Bytes, TreeEntry } from './observation.ts';

const largestKeptFile = 2 ** 20;
const mostKeptBytes = 16 * 2 ** 20;
/** A sparse file can be far larger than the disk, so only its start is read. */
const mostDigestedBytes = 256 * 2 ** 20;

const pathIn = (root: string, path: Bytes) =>
  Buffer.concat([Buffer.from(root), Buffer.from(`/${path}`, 'latin1')]);

function attempt<T>(action: () => T, otherwise: T): T {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

/** Yields each entry before it lists it, so that the caller can make a folder readable first. */
function* walk(root: string, folder: Bytes = ''): Generator<[Bytes, fs.Stats]> {
  for (const name of attempt(() => fs.readdirSync(pathIn(root, folder), 'latin1'), []).sort()) {
    const stats = attempt(() => fs.lstatSync(pathIn(root, folder + name)), undefined);
    if (!stats) continue;
    yield [folder + name, stats];
    if (stats.isDirectory()) yield* walk(root, `${folder}${name}/`);
  }
}

const isFolder = (path: string) => attempt(() => fs.lstatSync(path).isDirectory(), false);

export function snapshot(root: string): TreeEntry[] {
  if (!isFolder(root)) return [{ path: '.', type: 'special', mode: 0, content: '' }];
  attempt(() => unlock(root, fs.lstatSync(root)), undefined);
  const entries: TreeEntry[] = [];
  let room = mostKeptBytes;
  for (const [path, stats] of walk(root)) {
    const keep = stats.size <= Math.min(room, largestKeptFile);
    const content = attempt(() => contentOf(pathIn(root, path), stats, keep), '<unreadable>');
    room -= content.length;
    entries.push({ path, type: typeOf(stats), mode: stats.mode & 0o7777, content });
  }
  return entries;
}

function unlock(folder: fs.PathLike, stats: fs.Stats): void {
  if ((stats.mode & 0o700) !== 0o700) fs.chmodSync(folder, 0o700);
}

function typeOf(stats: fs.Stats): TreeEntry['type'] {
  if (stats.isSymbolicLink()) return 'link';
  if (stats.isDirectory()) return 'directory';
  return stats.isFile() ? 'file' : 'special';
}

function contentOf(path: Buffer, stats: fs.Stats, keep: boolean): Bytes {
  if (stats.isSymbolicLink()) return fs.readlinkSync(path, 'latin1');
  if (stats.isDirectory()) unlock(path, stats);
  if (!stats.isFile()) return '';
  const read = () =>
    keep ? fs.readFileSync(path, 'latin1') : `<${stats.size} bytes, SHA-256 ${digestOf(path)}>`;
  if (stats.mode & 0o400) return read();
  // The mode goes back afterwards, as another link to the file may share it.
  fs.chmodSync(path, 0o400);
  const content = attempt(read, '<unreadable>');
  fs.chmodSync(path, stats.mode);
  return content;
}

function digestOf(path: Buffer): string {
  const hash = createHash('sha256');
  const chunk = Buffer.allocUnsafe(2 ** 20);
  const descriptor = fs.openSync(path, 'r');
  for (
    let total = 0, count;
    total < mostDigestedBytes && (count = fs.readSync(descriptor, chunk));
    total += count
  ) {
    hash.update(chunk.subarray(0, count));
  }
  fs.closeSync(descriptor);
  return hash.digest('hex');
}

/** Every entry counts as at least one block, so that a flood of empty files meets the limit too. */
export function diskUsage(root: string): number {
  let total = 0;
  for (const [, stats] of walk(root)) total += Math.max(stats.blocks * 512, 4096);
  return total;
}

export function removeTree(root: string): void {
  try {
    fs.rmSync(root, { recursive: true, force: true });
  } catch {
    // Locked folders, and paths longer than PATH_MAX. Neither command follows a link below `root`.
    if (isFolder(root)) spawnSync('chmod', ['-R', 'u+rwx', root]);
    spawnSync('rm', ['-rf', root]);
  }
}
