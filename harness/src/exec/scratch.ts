// Lays out the scratch folder for one run: the program in case/, its working folder work/, and tmp/.
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Program } from './observation.ts';

export interface Layout {
  workFolder: string;
  programPath: string;
  env: Record<string, string>;
}

export function layOut(scratch: string, program: Program): Layout {
  const [work, temporary, home] = ['work', 'tmp', 'case'].map((name) => join(scratch, name));
  for (const folder of [scratch, work, temporary]) fs.mkdirSync(folder);
  const env = { PATH: process.env.PATH ?? '', HOME: temporary, TMPDIR: temporary, LANG: 'C', TZ: 'UTC' };
  if (program.suite) {
    const programPath = program.name.startsWith('-') ? `./${program.name}` : program.name;
    return { workFolder: copySuite(program.suite, work), programPath, env };
  }
  const programPath = join(home, program.name);
  if (program.home) {
    fs.symlinkSync(program.home, home);
  } else {
    fs.mkdirSync(home);
    fs.writeFileSync(programPath, program.source, 'latin1');
  }
  for (const { from, to } of program.fixtures ?? []) copyTree(fs.realpathSync(from), join(work, to));
  return { workFolder: work, programPath, env };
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
