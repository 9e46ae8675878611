// The attributes that every DBI handle has, whatever its driver.
import { PerlArray, temporaryArray } from '../../runtime/array.ts';
import { toBoolean, toInteger, toPerlString } from '../../runtime/convert.ts';
import { die, unsupported } from '../../runtime/errors.ts';
import { temporaryHash } from '../../runtime/hash.ts';
import { callMethod } from '../../runtime/methods.ts';
import { makeString, textOf } from '../../runtime/strings.ts';
import { type Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { neat } from './formatting.ts';
import { DbiHandle, flagNames, type Flag } from './handle.ts';

const isFlag = (name: string): name is Flag => (flagNames as readonly string[]).includes(name);

/** Kept in the inner hash. */
// prettier-ignore
const storedAttributes = new Set([
  'CachedKids', 'Callbacks', 'CursorName', 'Database', 'Driver', 'FetchHashKeyName', 'HandleError', 'HandleSetErr',
  'ImplementorClass', 'Name', 'NAME', 'NULLABLE', 'ParamArrays', 'ParamTypes', 'ParamValues', 'PRECISION', 'Profile',
  'ReadOnly', 'RootClass', 'RowCacheSize', 'RowsInCache', 'SCALE', 'Statement', 'TraceLevel', 'TYPE', 'Username',
]);

/** `NAME_lc`, `NAME_uc_hash` and the others. */
function derivedNames(handle: DbiHandle, attribute: string): Value {
  const given = callMethod(handle.inner, 'FETCH', ['NAME']);
  if (!(given instanceof PerlArray)) return undefined;
  const change = (name: string): string =>
    attribute.includes('_lc') ? name.toLowerCase() : attribute.includes('_uc') ? name.toUpperCase() : name;
  const names = given
    .values()
    .map(toPerlString)
    .map((name) => makeString(textOf(name).replace(/[a-z]+/gi, change), typeof name !== 'string'));
  if (!attribute.endsWith('_hash')) return temporaryArray(names);
  const indexes = temporaryHash();
  names.forEach((name, index) => indexes.set(name, index));
  return indexes;
}

const computedAttributes: Record<string, (handle: DbiHandle) => Value> = {
  ActiveKids: ({ activeKids }) => activeKids,
  ChildHandles: ({ kids }) =>
    temporaryArray([...kids].map(({ outer }) => (outer.count > 0 ? outer : undefined))),
  ErrCount: ({ errorCount }) => errorCount,
  Kids: ({ kids }) => kids.size,
  LongReadLen: ({ longReadLength }) => longReadLength,
  NUM_OF_FIELDS: ({ fieldCount }) => fieldCount,
  NUM_OF_PARAMS: ({ parameterCount }) => parameterCount,
  Taint: ({ flags }) => flags.has('TaintIn') && flags.has('TaintOut'),
  Type: ({ type }) => type,
};

export function fetchAttribute(handle: DbiHandle, name: string): Value {
  if (isFlag(name)) return handle.flags.has(name);
  if (Object.hasOwn(computedAttributes, name)) return computedAttributes[name](handle);
  if (/^NAME(_[lu]c|(_[lu]c)?_hash)$/.test(name)) return derivedNames(handle, name);
  if (handle.inner.exists(name) || storedAttributes.has(name) || !/^[A-Z]/.test(name))
    return handle.inner.get(name);
  warn(`Can't get ${neat(handle.outer)}->{${name}}: unrecognised attribute name`);
}

/** How a driver written in Perl says that it has dealt with `AutoCommit` itself. */
const AutoCommitDone = { off: -900, on: -901 } as const;

export function storeAttribute(handle: DbiHandle, name: string, value: Value): void {
  if (name === 'AutoCommit') {
    const code = toInteger(value ?? 0);
    if (code !== AutoCommitDone.on && code !== AutoCommitDone.off)
      die('DBD driver has not implemented the AutoCommit attribute');
    handle.setFlag(name, code === AutoCommitDone.on);
  } else if (isFlag(name)) handle.setFlag(name, toBoolean(value));
  else if (name === 'ErrCount') handle.errorCount = toInteger(value);
  else if (name === 'LongReadLen') handle.longReadLength = toInteger(value);
  else if (name === 'NUM_OF_FIELDS') handle.fieldCount = value === undefined ? undefined : toInteger(value);
  else if (name === 'NUM_OF_PARAMS') handle.parameterCount = toInteger(value);
  else if (name === 'Profile' && toBoolean(value)) unsupported("DBI's profiler");
  else if (storedAttributes.has(name) || /^(private_|dbd_|dbi_)/.test(name)) handle.inner.set(name, value);
  else if (/^[A-Z]/.test(name))
    warn(`Can't set ${neat(handle.outer)}->{${name}}: unrecognised attribute name or invalid value`);
}
