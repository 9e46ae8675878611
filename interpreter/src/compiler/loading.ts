// `require` and `do FILE`.
import { defineBuiltin } from '../builtins/table.ts';
import { toPath } from '../io/paths.ts';
import { Errno, errorText } from '../os/errno.ts';
import { stat } from '../os/file-system.ts';
import type { Code } from '../runtime/code.ts';
import { isNumber, toBoolean, toPerlString, toText } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { die, PerlError } from '../runtime/errors.ts';
import { enterEval, leaveFrame } from '../runtime/frames.ts';
import { defaultHints } from '../runtime/hints.ts';
import { hooks } from '../runtime/hooks.ts';
import { currentSite } from '../runtime/site.ts';
import { state } from '../runtime/state.ts';
import { concatenate } from '../runtime/strings.ts';
import { internalBytes } from '../runtime/utf8.ts';
import { type Result, type Value, VersionString, Want } from '../runtime/value.ts';
import { warnByDefault } from '../runtime/warnings.ts';
import { versionProblem } from '../syntax/perl-version.ts';
import { clearError } from './catching.ts';
import { compileSource } from './host.ts';
import { asArray } from './list-builder.ts';
import { findSource, type FoundSource, includeGlob, installedPath, isExplicitPath } from './source-files.ts';
import { runCatching } from './string-eval.ts';

/** By path, such as `strict.pm`: modules that are written in TypeScript. */
export const nativeLoaders = new Map<string, () => void>();

/** By path: what to do once an installed file has been loaded. */
export const afterLoading = new Map<string, () => void>();

function compileFile({ text, path }: FoundSource): Code {
  return compileSource(
    { kind: 'file', text: text(), isCharacters: false, file: path, firstLine: 1 },
    // A file starts in the package that loads it, though with none of its pragmas.
    currentSite().stash,
    defaultHints,
  );
}

function adviceFor(name: string): string {
  if (name.endsWith('.h')) return ' (change .h to .ph maybe?) (did you run h2ph?)';
  if (name.endsWith('.ph')) return ' (did you run h2ph?)';
  const isModule = /^(?!\d)[\w\x80-\xff]+(?:\/[\w\x80-\xff]+)*\.pm$/.test(name);
  return isModule ? ` (you may need to install the ${name.slice(0, -3).replaceAll('/', '::')} module)` : '';
}

function dieOfMissingFile(name: string): never {
  if (isExplicitPath(name)) die(`Can't locate ${name}`);
  const folders = includeGlob.array
    .values()
    .map((folder) => ` ${folder === undefined ? '' : toText(folder)}`);
  die(`Can't locate ${name} in @INC${adviceFor(name)} (@INC contains:${folders.join('')})`);
}

function runInFrame(name: string, source: FoundSource): Value {
  const frame = enterEval({ text: name, isRequire: true, catches: false }, Want.Scalar);
  try {
    const code = compileFile(source);
    clearError();
    return code.body([], Want.Scalar) as Value;
  } finally {
    leaveFrame(frame);
  }
}

function runRequired(name: string, source: FoundSource): Value {
  const loaded = includeGlob.hash;
  let result: Value;
  try {
    result = runInFrame(name, source);
  } catch (thrown) {
    if (!(thrown instanceof PerlError)) throw thrown;
    loaded.set(name, undefined);
    die(concatenate(toPerlString(temporary(thrown.value)), 'Compilation failed in require'));
  }
  if (toBoolean(result)) return result;
  loaded.delete(name);
  die(`${name} did not return a true value`);
}

function requireFile(name: string, written: Value = name): Value {
  const loaded = includeGlob.hash;
  if (loaded.exists(name)) {
    return loaded.get(name) === undefined
      ? die(`Attempt to reload ${name} aborted.\nCompilation failed in require`)
      : true;
  }
  const native = nativeLoaders.get(name);
  if (native !== undefined) {
    loaded.set(name, installedPath(name) ?? `/tsperl/${name}`);
    native();
    // As after any file that was found.
    state.errno = 0;
    return 1;
  }
  if (toPath(name, 'require') === undefined)
    die(`Can't locate ${name.replaceAll('\0', '\\0')}:   ${errorText((state.errno = Errno.ENOENT))}`);
  const source = findSource(name, true, written) ?? dieOfMissingFile(name);
  const result = runRequired(name, source);
  afterLoading.get(name)?.();
  return result;
}

hooks.requireFile = requireFile;

export function requireValue(value: Value): Value {
  if (isNumber(value) || value instanceof VersionString) {
    const problem = versionProblem(value instanceof VersionString ? value.literal : toText(value), true);
    return problem === undefined || die(problem);
  }
  const name = value === undefined ? '' : internalBytes(toPerlString(value));
  return name === '' ? die('Missing or undefined argument to require') : requireFile(name, value);
}

function doFile(value: Value, want: Want): Result {
  const name = value === undefined ? '' : internalBytes(toPerlString(value));
  if (name === '') die('Missing or undefined argument to do FILE');
  if (toPath(name, 'do') === undefined) return void clearError();
  const source = findSource(name, false, value);
  if (source !== undefined)
    return runCatching({ text: name, isRequire: true, catches: true }, want, () => compileFile(source));
  const { errno } = state;
  clearError();
  if (!isExplicitPath(name) && errno === Errno.ENOENT && stat(name) !== undefined) {
    warnByDefault(
      'deprecated',
      `do "${name}" failed, '.' is no longer in @INC; did you mean do "./${name}"?`,
    );
  }
  state.errno = errno;
  return undefined;
}

defineBuiltin('doFile', ['maybeUndefined'], (name) => doFile(name, Want.Scalar) as Value, {
  list: (name) => asArray(doFile(name, Want.List)) as Value[],
  void: (name) => void doFile(name, Want.Void),
});
