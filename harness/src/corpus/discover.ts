// Finds the files that paths, folders and globs stand for.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { byCodeUnits } from '../compare/results.ts';
import { causeOf, HarnessError } from '../exec/errors.ts';

const neverSearched = /^(\..*|node_modules|fixtures|perlproof-out)$/;

/** Absolute paths, sorted. A folder gives its files that end in `extension`; a file may have any name. */
export function discover(patterns: string[], folder: string, extension: string): string[] {
  const paths = patterns.flatMap((pattern) =>
    expand(pattern, folder).flatMap((path) => (isFolder(path) ? filesBelow(path, extension) : [path])),
  );
  return [...new Set(paths)].sort(byCodeUnits);
}

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function expand(pattern: string, folder: string): string[] {
  const path = resolve(folder, pattern);
  if (pattern && existsSync(path)) return [path];
  if (!pattern || !isDynamicPattern(pattern)) throw new HarnessError(`no such file or folder: ${pattern}`);
  const matches = globSync(pattern, {
    cwd: folder,
    absolute: true,
    onlyFiles: false,
    expandDirectories: false,
  });
  if (matches.length === 0) throw new HarnessError(`no file matches ${pattern}`);
  return matches.map((match) => resolve(match));
}

/** Links to folders are not entered, as they may form a loop. */
function filesBelow(folder: string, extension: string): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new HarnessError(`cannot read the folder ${folder}: ${causeOf(error)}`);
  }
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return neverSearched.test(entry.name) ? [] : filesBelow(path, extension);
    const isFile = entry.isFile() || (entry.isSymbolicLink() && !isFolder(path));
    return isFile && entry.name.endsWith(extension) && !entry.name.startsWith('.') ? [path] : [];
  });
}
