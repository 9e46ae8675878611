// Turns a command line into something that can be started from any folder.
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { HarnessError } from './errors.ts';
import { tsperlPath } from './installation.ts';
import { splitWords } from './shell-words.ts';

export interface Implementation {
  /** What the user called it: a name from the config file, or the command line itself. */
  name: string;
  command: string;
  argv: string[];
  env: Record<string, string>;
}

export type Role = 'oracle' | 'subject';

const assignment = /^([A-Za-z_]\w*)=(.*)$/s;

/** Relative paths in `command` are taken from `folder`, because programs run somewhere else. */
export function resolveImplementation(
  role: Role,
  name: string,
  command: string,
  folder: string,
): Implementation {
  const words = splitWords(command);
  const env: Record<string, string> = {};
  for (let match; (match = assignment.exec(words[0] ?? '')); words.shift()) env[match[1]] = match[2];
  const [first, ...rest] = words;
  if (!first) throw new HarnessError(`the ${role} is an empty command; give one with --${role}`);
  const executable = first === 'tsperl' ? tsperlPath : findExecutable(first, folder);
  if (!executable) {
    throw new HarnessError(
      `the ${role} '${first}' was not found or is not executable; install it, or name another with --${role}`,
    );
  }
  return {
    name,
    command,
    env,
    argv: [executable, ...rest.map((word, at) => anchor(word, words[at], folder))],
  };
}

export function findExecutable(name: string, folder = process.cwd()): string | undefined {
  const folders = name.includes('/') ? [folder] : (process.env.PATH ?? '').split(delimiter);
  return folders.map((each) => resolve(each, name)).find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Makes `adapter.js`, `build/perl.jar` and `-Ilib` absolute, but not a subcommand such as `run`. */
function anchor(word: string, previous: string, folder: string): string {
  const include = word.startsWith('-I') ? '-I' : '';
  const path = word.slice(include.length);
  const looksLikePath = include !== '' || previous === '-I' || /[./]/.test(path);
  return path && looksLikePath && existsSync(resolve(folder, path)) ? include + resolve(folder, path) : word;
}
