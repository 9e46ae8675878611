// Lays out the scratch folder for one run: the program in case/, its working folder work/, and tmp/.
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Program } from './observation.ts';
import { removeTree } from './tree.ts';

export interface Layout {
  workFolder: string;
  programPath: string;
  env: Record<string, string>;
}

const folderNames = ['work', 'tmp', 'case'];

export function layOut(scratch: string, program: Program): Layout {
  const [work, temporary, home] = folderNames.map((name) => join(scratch, name));
  const now = new Date();
  for (const folder of [scratch, work, temporary, home]) {
    if (fs.existsSync(folder)) fs.utimesSync(folder, now, now);
    else fs.mkdirSync(folder);
  }
  const env = { PATH: process.env.PATH ?? '', HOME: temporary, TMPDIR: temporary, LANG: 'C', TZ: 'UTC' };
  if (program.suite) {
    const programPath = program.name.startsWith('-') ? `./${program.name}` : program.name;
    return { workFolder: copySuite(program.suite, work), programPath, env };
  }
  const programPath = join(home, program.name);
  if (program.home) {
    fs.rmdirSync(home);
    fs.symlinkSync(program.home, home);
  } else {
    fs.writeFileSync(programPath, program.source, 'latin1');
  }
  for (const { from, to } of program.fixtures ?? []) copyTree(fs.realpathSync(from), join(work, to));
  return { workFolder: work, programPath, env };
}

/**
 * Removes all that a run left, but keeps the folders that are as good as new for the next one. Removing a folder
 * frees a disk block, and on some file systems that takes longer than a small program does.
 */
export function clearOut(scratch: string): void {
  try {
    if (!isAsMade(scratch)) return removeTree(scratch);
    for (const name of fs.readdirSync(scratch)) {
      const path = join(scratch, name);
      if (folderNames.includes(name) && isAsMade(path)) emptyFolder(path);
      else removeTree(path);
    }
    if (fs.readdirSync(scratch).some((name) => !folderNames.includes(name))) removeTree(scratch);
  } catch {
    removeTree(scratch);
  }
}

/** A folder that once held many names stays large, and `-s '.'` would show it. */
function isAsMade(folder: string): boolean {
  const { mode, uid, gid, size } = fs.lstatSync(folder);
  const isOurs = uid === process.getuid?.() && gid === process.getgid?.();
  return mode === (fs.constants.S_IFDIR | 0o755) && isOurs && size <= 4096;
}

function emptyFolder(folder: string): void {
  for (const name of fs.readdirSync(folder, 'buffer'))
    fs.rmSync(Buffer.concat([Buffer.from(`${folder}/`), name]), { recursive: true });
}

/** Tests often say `chdir 't'` and `use lib '../lib'`, so the copy keeps its name and those neighbours. */
function copySuite(suite: string, parent: string): string {
  const copy = join(parent, basename(suite));
  copyTree(suite, copy);
  for (const name of ['lib', 'blib']) {
    const neighbour = join(dirname(suite), name);
    if (neighbour !== suite && fs.existsSync(neighbour)) fs.symlinkSync(neighbour, join(parent, name));
  }
  return copy;
}

/** The last are output and scratch folders: copying the folder that holds the copy would never end. */
const neverCopied = /^(\.git|node_modules|perlproof-(out|\w{6}))$/;

/** Modes are reduced to "executable or not", so that they do not depend on the user's umask. */
function copyTree(from: string, to: string): void {
  fs.mkdirSync(dirname(to), { recursive: true });
  copyEntry(from, to);
}

function copyEntry(from: string, to: string): void {
  const stats = fs.lstatSync(from);
  if (stats.isSymbolicLink()) {
    fs.symlinkSync(fs.readlinkSync(from), to);
  } else if (stats.isFile()) {
    fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
    fs.chmodSync(to, stats.mode & 0o100 ? 0o755 : 0o644);
  } else if (stats.isDirectory()) {
    const names = fs.readdirSync(from).filter((name) => !neverCopied.test(name));
    fs.mkdirSync(to, { recursive: true });
    for (const name of names) copyEntry(join(from, name), join(to, name));
  }
}
