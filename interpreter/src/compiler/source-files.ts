// Finding and reading a file along `@INC`, hooks included.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { builtins } from '../builtins/table.ts';
import { toPath } from '../io/paths.ts';
import { Errno, errorText, failed } from '../os/errno.ts';
import { PerlArray } from '../runtime/array.ts';
import { callList, callScalar, Code } from '../runtime/code.ts';
import { toBytes, toDouble } from '../runtime/convert.ts';
import { keepAlive } from '../runtime/counted.ts';
import { asGlob, toCallable } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import { localHeight, localizeScalar, restoreLocals } from '../runtime/local.ts';
import { resolveMethod } from '../runtime/methods.ts';
import { overloadsOf } from '../runtime/overload.ts';
import { Referent } from '../runtime/referent.ts';
import { ScalarReference } from '../runtime/scalar.ts';
import { state } from '../runtime/state.ts';
import { mainStash } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { topicGlob } from './arguments.ts';

export const includeGlob = mainStash.glob('INC');

export interface FoundSource {
  readonly path: string;
  /** Bytes. Read when the file is compiled, so that an error in a hook's filter is an error of the compilation. */
  readonly text: () => string;
}

export const isExplicitPath = (name: string): boolean => /^\.{0,2}\//.test(name);

function readSource(path: string): string | undefined {
  const name = Buffer.from(path, 'latin1');
  try {
    // Most candidates do not exist, and this way of learning so throws no costly error.
    if (statSync(name, { throwIfNoEntry: false }) === undefined) return failed(Errno.ENOENT, undefined);
    return readFileSync(name, 'latin1');
  } catch (error) {
    state.errno = -((error as NodeJS.ErrnoException).errno ?? -Errno.ENOENT);
    return undefined;
  }
}

/** Runs a hook's generator or filter over the lines of its handle, until it returns false. */
function filteredText(nextLine: () => Value, filter: Code, filterState: Value[]): string {
  const height = localHeight();
  let text = '';
  try {
    for (let isMore = true; isMore;) {
      const line = nextLine();
      // Afresh each time, as the filter may tie or replace it.
      restoreLocals(height);
      localizeScalar(topicGlob).set(line ?? '');
      const status = toDouble(callScalar(filter, [0, ...filterState]) ?? 0);
      const produced = toBytes(topicGlob.scalar.get() ?? '');
      text += produced;
      isMore = status > 0 || (status === 0 && line !== undefined && produced !== '');
    }
  } finally {
    restoreLocals(height);
  }
  return text;
}

/** The source that an `@INC` hook supplies: see `perldoc -f require`. */
function askHook(hook: Referent, name: Value): FoundSource['text'] | undefined {
  const code = hook.blessing
    ? resolveMethod(hook, 'INC')
    : toCallable(hook instanceof PerlArray ? hook.get(0) : hook);
  const answer = callList(code, [hook, name]);
  const prefix =
    answer[0] instanceof ScalarReference && !asGlob(answer[0])
      ? (answer.shift() as ScalarReference)
      : undefined;
  const glob = asGlob(answer[0]);
  if (glob !== undefined) answer.shift();
  const [filter, ...filterState] = answer;
  const handle = glob?.slots.handle && glob;
  if (!prefix && !handle && !(filter instanceof Code)) return undefined;
  const nextLine = (): Value => handle && builtins.get('readline')!.scalar(handle);
  return () => {
    let text = prefix ? toBytes(prefix.target.get() ?? '') : '';
    if (filter instanceof Code) return text + filteredText(nextLine, filter, filterState.slice(0, 1));
    for (let line = nextLine(); line !== undefined; line = nextLine()) text += toBytes(line);
    return text;
  };
}

function found(name: string, path: string, text: FoundSource['text'], origin: Value = path): FoundSource {
  if (typeof origin === 'string' || includeGlob.hash.get(name) === undefined)
    includeGlob.hash.set(name, origin);
  state.errno = 0;
  return { path, text };
}

/** Where perl would have found a module that tsperl has built in. Programs look there for its manual or version. */
export function installedPath(name: string): string | undefined {
  const folders = includeGlob.array.values().filter((folder) => typeof folder === 'string');
  return folders.map((folder) => `${folder}/${name}`).find(existsSync);
}

/** Records the file in `%INC`. With `isRequired`, a file that may not be read is an error. */
export function findSource(
  name: string,
  isRequired: boolean,
  written: Value = name,
): FoundSource | undefined {
  const folders = includeGlob.array;
  const isExplicit = isExplicitPath(name);
  // Index -1 stands for the path itself. If that is missing, the hooks are still asked.
  for (let index = isExplicit ? -1 : 0; index < folders.length; index++) {
    const entry = index < 0 ? '' : (folders.get(index) ?? '');
    if (entry instanceof Referent && !overloadsOf(entry)?.method('""')) {
      const text = askHook(keepAlive(entry), written);
      if (text === undefined) continue;
      const claimed = includeGlob.hash.get(name);
      return found(
        name,
        typeof claimed === 'string' ? claimed : `/loader/0x${entry.address.toString(16)}/${name}`,
        text,
        entry,
      );
    }
    if (isExplicit && index >= 0) continue;
    const folder = toPath(entry, isRequired ? 'require' : 'do', '@INC entry');
    if (folder === undefined) continue;
    const path = isExplicit ? name : `${folder.replace(/\/$/, '')}/${name}`.replace(/^\.\/+/, '');
    const text = (path.endsWith('.pm') ? readSource(`${path}c`) : undefined) ?? readSource(path);
    if (text !== undefined) return found(name, path, () => text);
    if (state.errno !== Errno.EACCES) continue;
    return isRequired ? die(`Can't locate ${name}:   ${path}: ${errorText(state.errno)}`) : undefined;
  }
  return undefined;
}
