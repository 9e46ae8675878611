// `glob`.
import { toPath } from '../io/paths.ts';
import { cshFlags, expandPattern, splitPatterns } from '../io/wildcards.ts';
import { preservingErrno } from '../os/errno.ts';
import { toInteger } from '../runtime/convert.ts';
import { applyIfOverloaded } from '../runtime/overload.ts';
import { state } from '../runtime/state.ts';
import { findGlob } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { defineBuiltin } from './table.ts';

export function defaultGlobFlags(): number {
  const flags = findGlob('File::Glob::DEFAULT_FLAGS')?.scalar.get();
  return flags === undefined ? cshFlags : toInteger(flags);
}

export function expandWords(line: Value): string[] {
  const patterns = toPath(line, 'glob', 'pattern');
  if (patterns === undefined) return [];
  return preservingErrno(() =>
    splitPatterns(patterns).flatMap((pattern) => expandPattern(pattern, defaultGlobFlags())),
  );
}

/** For each `glob` that is part of the way through its names: the rest, last first. */
const remainingNames = new Map<Value, string[]>();

/** `call` tells one `glob` in the program from another. */
export function nextName(call: Value, expand: () => string[]): Value {
  const names = remainingNames.get(call) ?? expand().reverse();
  if (names.length > 0) remainingNames.set(call, names);
  else remainingNames.delete(call);
  return names.pop();
}

export function allNames(call: Value, expand: () => string[]): Value[] {
  const names = remainingNames.get(call)?.reverse() ?? expand();
  remainingNames.delete(call);
  return names;
}

// The parser adds the second argument, which is different for each `glob` in the source.
defineBuiltin(
  'glob',
  ['value', 'value?'],
  (line, call) => {
    const overloaded = applyIfOverloaded('<>', line);
    return overloaded === null ? nextName(call ?? state.site, () => expandWords(line)) : overloaded;
  },
  {
    list: (line, call) => {
      const overloaded = applyIfOverloaded('<>', line);
      return overloaded === null ? allNames(call ?? state.site, () => expandWords(line)) : [overloaded];
    },
  },
);
