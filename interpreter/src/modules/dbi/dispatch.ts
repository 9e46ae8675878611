// What DBI does round every method call: checking, clearing errors, callbacks, and reporting errors.
import { processId } from '../../os/identity.ts';
import { callList, callScalar, Code } from '../../runtime/code.ts';
import { toBoolean, toPerlString, toText } from '../../runtime/convert.ts';
import { keepAlive } from '../../runtime/counted.ts';
import { toCallable } from '../../runtime/dereference.ts';
import { die } from '../../runtime/errors.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { findMethod } from '../../runtime/inheritance.ts';
import { localHeight, localizeScalar, restoreLocals } from '../../runtime/local.ts';
import { autoloadMethod, callMethod } from '../../runtime/methods.ts';
import { temporaryScalar, valueOf, type Slot } from '../../runtime/scalar.ts';
import { state } from '../../runtime/state.ts';
import { narrowestString } from '../../runtime/strings.ts';
import { mainStash } from '../../runtime/symbols.ts';
import { Want, type Result, type Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import { joinSorted, neat } from './formatting.ts';
import { DbiHandle, findDbiHandle } from './handle.ts';

/** The bits of `O` in DBI's table of methods. */
// prettier-ignore
const Trait = {
  redirects: 0x2, keepsError: 0x4, keepsErrorIfNested: 0x8, copiesStatement: 0x40, endsWork: 0x80,
  clearsStatement: 0x200, isUnrelatedToStatement: 0x400, mayBeMissing: 0x800, executes: 0x1000, showsStatement: 0x2000,
  hidesParameters: 0x4000, clearsCache: 0x10000,
} as const;

export interface Method {
  readonly name: string;
  readonly traits: number;
  /** The fewest and most arguments, with the handle, and how to show them. A most of 0 is no limit. */
  readonly usage: [fewest: number, most: number, text: string] | undefined;
}

/** What `$DBI::err` and its like describe. */
export const lastUsed: { handle: DbiHandle | undefined } = { handle: undefined };

function checkUsage({ name, usage }: Method, count: number): void {
  if (usage === undefined) return;
  const [fewest, most, text] = usage;
  if (count >= fewest && (most === 0 || count <= most)) return;
  die(
    `DBI ${name}: invalid number of arguments: got handle + ${count - 1}, expected handle + between ${fewest - 1} and ${most - 1}\nUsage: $h->${name}(${text})`,
  );
}

function prepareCall(handle: DbiHandle, traits: number): void {
  const { inner, parent } = handle;
  if (traits & Trait.copiesStatement) parent?.inner.set('Statement', inner.get('Statement'));
  if (traits & Trait.clearsStatement) inner.set('Statement', undefined);
  if (traits & Trait.executes) for (const each of [handle, parent]) each?.setFlag('Executed', true);
  const cache = traits & Trait.clearsCache ? inner.get('CachedKids') : undefined;
  if (cache instanceof PerlHash) cache.clear();
}

/** The callback's result, if it undefined `$_` to stand in for the method. */
function runCallback(handle: DbiHandle, name: string, args: Slot[]): Value[] | undefined {
  const callbacks = handle.inner.get('Callbacks');
  const callback = callbacks instanceof PerlHash ? (callbacks.get(name) ?? callbacks.get('*')) : undefined;
  if (!(callback instanceof Code)) return undefined;
  const height = localHeight();
  try {
    const topic = localizeScalar(mainStash.glob('_'));
    topic.set(name);
    const result = callList(callback, args);
    if (topic.get() === undefined) return result;
    if (result.length > 0)
      die(
        `Callback for ${name} returned ${result.length} values but must not return any (temporary restriction in current version)`,
      );
  } finally {
    restoreLocals(height);
  }
}

function invoke(handle: DbiHandle, { name, traits }: Method, args: Slot[], want: Want): Result {
  const { implementor, inner } = handle;
  const code = findMethod(implementor, name) ?? autoloadMethod(implementor, name);
  if (code === undefined && traits & Trait.mayBeMissing) return [];
  if (code === undefined) die(`Can't locate DBI object method "${name}" via package "${implementor.name}"`);
  handle.depth++;
  try {
    return (
      runCallback(handle, name, args) ??
      code.body([inner, ...args.slice(1)], want === Want.Void ? Want.Scalar : want)
    );
  } finally {
    handle.depth--;
  }
}

function statementNote(handle: DbiHandle, traits: number): string {
  const statement = handle.inner.get('Statement');
  const isRelevant =
    !(traits & Trait.isUnrelatedToStatement) && (handle.type === 'st' || traits & Trait.showsStatement);
  if (!handle.flags.has('ShowErrorStatement') || !isRelevant || statement === undefined) return '';
  const canFetch = handle.type === 'st' && !(traits & Trait.hidesParameters);
  const values = canFetch
    ? callMethod(handle.inner, `${handle.implementor.name}::FETCH`, ['ParamValues'])
    : undefined;
  const parameters =
    values instanceof PerlHash && values.size > 0
      ? ` with ParamValues: ${joinSorted(values, '=', ', ', true)}`
      : '';
  return ` [for Statement "${toText(statement)}"${parameters}]`;
}

/** Gives the method's result, which `HandleError` may have changed. */
function report(handle: DbiHandle, { name, traits }: Method, invocant: Slot, result: Result): Result {
  const { flags, inner, error } = handle;
  const isWarning = !toBoolean(error);
  if (isWarning && toText(error) === '') return result;
  const blamed = name === 'set_err' ? toText(inner.get('dbi_set_err_method') ?? name) : name;
  const description = toText(handle.errorVariable('Errstr').get() ?? error);
  const message = temporaryScalar(
    narrowestString(
      `${handle.implementor.name} ${blamed} ${isWarning ? 'warning' : 'failed'}: ${description}${statementNote(handle, traits)}`,
    ),
  );
  const raises = flags.has(isWarning ? 'RaiseWarn' : 'RaiseError');
  const handler = isWarning && !raises ? undefined : inner.get('HandleError');
  if (handler !== undefined) {
    const first = temporaryScalar(Array.isArray(result) ? result[0] : result);
    const isHandled = toBoolean(callScalar(toCallable(handler), [message, invocant, first]));
    if (!Array.isArray(result) || result.length === 1) result = first.get();
    if (isHandled) return result;
  }
  if (flags.has(isWarning ? 'PrintWarn' : 'PrintError')) warn(toPerlString(message.get()));
  return raises ? die(toPerlString(message.get())) : result;
}

function endWork(handle: DbiHandle): void {
  handle.setFlag('Executed', false);
  if (!handle.flags.delete('BegunWork') || handle.flags.has('AutoCommit')) return;
  callMethod(handle.inner, 'STORE', ['AutoCommit', 1]);
}

export function dispatch(method: Method, args: Slot[], want: Want): Result {
  const handle = findDbiHandle(valueOf(args[0]));
  if (handle === undefined)
    return state.phase === 'DESTRUCT'
      ? []
      : die(`Can't call ${method.name} method on handle ${neat(valueOf(args[0]))}`);
  checkUsage(method, args.length);
  if (method.traits & Trait.redirects)
    [method, args] = [{ ...method, name: toText(valueOf(args.at(-1))) }, args.slice(0, -1)];
  const { traits } = method;
  const isNested = handle.depth > 0 || (handle.parent?.depth ?? 0) > 0;
  const keepsError =
    (traits & Trait.keepsError) !== 0 || (isNested && (traits & Trait.keepsErrorIfNested) !== 0);
  const { errorCount } = handle;
  keepAlive(handle.inner);
  prepareCall(handle, traits);
  if (!keepsError && method.name !== 'set_err' && handle.error !== undefined) handle.clearError();
  lastUsed.handle = handle;
  const result = invoke(handle, method, args, want);
  if (!isNested) lastUsed.handle = handle;
  if (traits & Trait.endsWork) endWork(handle);
  const isReported =
    !isNested && handle.error !== undefined && (!keepsError || handle.errorCount > errorCount);
  return isReported ? report(handle, method, args[0], result) : result;
}

/** The outer hash is freed first and needs nothing; the driver hears when the inner one goes. */
export function destroyHandle(value: Value): void {
  const handle = findDbiHandle(value);
  if (handle === undefined) return;
  prepareCall(handle, Trait.clearsCache);
  if (value !== handle.inner) return;
  const { flags, parent } = handle;
  if (flags.has('AutoInactiveDestroy') && handle.process !== processId()) flags.add('InactiveDestroy');
  if (flags.has('InactiveDestroy')) flags.delete('Active');
  // `connect` reports why it failed after the new handle has gone.
  if (handle.type === 'db' && toBoolean(handle.error))
    for (const name of ['Err', 'Errstr', 'State'] as const)
      parent!.errorVariable(name).set(handle.errorVariable(name).get());
  const last = lastUsed.handle;
  try {
    invoke(handle, { name: 'DESTROY', traits: Trait.mayBeMissing, usage: undefined }, [value], Want.Void);
  } finally {
    lastUsed.handle = last === handle ? parent : last;
    handle.dispose();
  }
}
