// The XS half of DBI: making handles, and the methods that every driver inherits.
import { attachTie } from '../../builtins/tie.ts';
import { PerlArray } from '../../runtime/array.ts';
import { callList, callScalar } from '../../runtime/code.ts';
import { looksLikeNumber, toBoolean, toInteger, toPerlString, toText } from '../../runtime/convert.ts';
import { retain } from '../../runtime/counted.ts';
import { toArray, toCallable, toHash, toScalar } from '../../runtime/dereference.ts';
import { bless } from '../../runtime/destructors.ts';
import { die } from '../../runtime/errors.ts';
import { PerlHash, temporaryHash } from '../../runtime/hash.ts';
import { findMethod } from '../../runtime/inheritance.ts';
import { callMethod, resolveMethod } from '../../runtime/methods.ts';
import { Referent } from '../../runtime/referent.ts';
import { Scalar, ScalarReference, temporaryScalar, valuesOf } from '../../runtime/scalar.ts';
import { narrowestString } from '../../runtime/strings.ts';
import { splitName, stashNamed } from '../../runtime/symbols.ts';
import { TiedHash } from '../../runtime/tie.ts';
import { Want, type Result, type Value } from '../../runtime/value.ts';
import { defineConstants } from '../constants.ts';
import { NativePackage, type Installer } from '../registry.ts';
import { fetchAttribute, storeAttribute } from './attributes.ts';
import { dbiFlags, SqlType } from './constants.ts';
import { destroyHandle, dispatch, lastUsed, type Method } from './dispatch.ts';
import { rowResult } from './driver.ts';
import { joinSorted, neat } from './formatting.ts';
import { DbiHandle, dbiHandle, findDbiHandle } from './handle.ts';

function installMethod(_class: Value, fullName: Value, _file: Value, description: Value): Value {
  const [packageName, name] = splitName(toText(fullName));
  const field = (key: string): Value => (description instanceof PerlHash ? description.get(key) : undefined);
  const [fewest, most, text] = field('U') === undefined ? [] : toArray(field('U')).values();
  const method: Method = {
    name,
    traits: toInteger(field('O') ?? 0),
    usage: fewest === undefined ? undefined : [toInteger(fewest), toInteger(most), toText(text ?? '')],
  };
  const module = new NativePackage(packageName!);
  if (name === 'DESTROY') module.sub(name, ([handle]) => void destroyHandle(handle));
  else if (name === 'can') module.sub(name, ([handle, wanted]) => implementedMethod(handle, toText(wanted)));
  else module.raw(name, (args, want) => dispatch(method, args, want));
  return true;
}

/** A method of DBI's counts only if the driver has it. */
function implementedMethod(invocant: Value, name: string): Value {
  const handle = findDbiHandle(invocant);
  const code = findMethod(handle ? (invocant as Referent).blessing! : stashNamed(toText(invocant)), name);
  return code && (code.template || !handle || findMethod(handle.implementor, name)) ? code : false;
}

function setUpHandle(outer: Value, implementor: Value, parent: Value, driverData: Value): DbiHandle {
  const hash = toHash(outer);
  const inner = hash.magic instanceof TiedHash ? toHash(hash.magic.object) : hash;
  const handle = new DbiHandle(hash, inner, stashNamed(toText(implementor)), findDbiHandle(parent));
  handle.driverData = retain(driverData);
  return (lastUsed.handle = handle);
}

const bothHashes = ({ outer, inner }: DbiHandle, want: Want): Result =>
  want === Want.List ? [outer, inner] : outer;

function newHandle([className, parent, attributes, driverData, implementor]: Value[], want: Want): Result {
  const stash = stashNamed(toText(className));
  const outer = bless(temporaryHash(), stash);
  attachTie(outer, bless(toHash(attributes), stash));
  return bothHashes(setUpHandle(outer, implementor, parent, driverData), want);
}

function setError([invocant, ...details]: Value[]): Value {
  const handle = dbiHandle(invocant);
  const variables = [0, 1, 2, 3].map((index) => temporaryScalar(details[index]));
  const hook = handle.inner.get('HandleSetErr');
  if (hook !== undefined && toBoolean(callScalar(toCallable(hook), [invocant, ...variables])))
    return undefined;
  const [code, message, sqlState, method] = valuesOf(variables);
  handle.setError(code, message, sqlState);
  handle.inner.set('dbi_set_err_method', method);
  return details[4];
}

/** Tracing is not built in, so the level is only remembered. */
function changeTraceLevel(level: Scalar, wanted: Value): Value {
  const previous = level.get() ?? 0;
  if (wanted !== undefined) level.set(wanted);
  return previous;
}

const handleMethodDefiner =
  (module: NativePackage) => (name: string, run: (handle: DbiHandle, ...rest: Value[]) => Result) =>
    module.sub(name, ([handle, ...rest]) => run(dbiHandle(handle), ...rest));

function defineCommonMethods(module: NativePackage): void {
  const on = handleMethodDefiner(module);
  on('FETCH', (handle, name) => fetchAttribute(handle, toText(name)));
  on('STORE', (handle, name, value) => (storeAttribute(handle, toText(name), value), true));
  on('DELETE', (handle, name) =>
    toText(name).startsWith('private_')
      ? handle.inner.delete(toText(name))
      : fetchAttribute(handle, toText(name)),
  );
  on('err', ({ error }) => error);
  on(
    'errstr',
    (handle) => handle.errorVariable('Errstr').get() ?? (toBoolean(handle.error) ? handle.error : undefined),
  );
  on('state', ({ sqlState }) => sqlState);
  on('rows', () => -1);
  on('private_data', ({ driverData }) => driverData);
  for (const name of ['trace', 'debug'])
    on(name, ({ inner }, level) => changeTraceLevel(inner.element('TraceLevel'), level));
  module
    .sub('set_err', setError)
    .sub('trace_msg', () => false)
    .sub('DESTROY', () => []);
}

function bindColumn(handle: DbiHandle, column: Value, variable: Value): Value {
  const [index, count] = [toInteger(column), handle.fieldCount ?? 0];
  if (count <= 0)
    die(
      `Statement has no result columns to bind${handle.flags.has('Active') ? '' : ' (perhaps you need to successfully call execute first, or again)'}`,
    );
  if (index < 1 || index > count) die(`bind_col: column ${index} is not a valid column (1..${count})`);
  if (variable instanceof ScalarReference) handle.row.bind(index - 1, variable.target);
  else if (variable !== undefined)
    die(
      `Can't ${neat(handle.outer)}->bind_col(${neat(column)}, ${neat(variable)},...), need a reference to a scalar`,
    );
  return true;
}

function fetchHash({ inner }: DbiHandle, keyAttribute: Value): Value {
  const row = callMethod(inner, 'fetch');
  if (!(row instanceof PerlArray)) return undefined;
  const names = toArray(
    callMethod(inner, 'FETCH', [keyAttribute ?? inner.get('FetchHashKeyName') ?? 'NAME']),
  );
  const hash = temporaryHash();
  names.values().forEach((name, index) => hash.set(toPerlString(name), row.get(index)));
  return hash;
}

/** A driver provides either `fetch` or `fetchrow_array`, and the other is made from it. */
function defineStatementMethods(module: NativePackage): void {
  const on = handleMethodDefiner(module);
  on('_get_fbav', (handle) => handle.fillRow([]));
  on('_set_fbav', (handle, values) => handle.fillRow(toArray(values).values()));
  on('bind_col', bindColumn);
  on('fetchrow_hashref', fetchHash);
  on('finish', (handle) => (handle.setFlag('Active', false), true));
  on('rows', ({ rowCount }) => rowCount);
  for (const name of ['fetch', 'fetchrow_arrayref']) {
    on(name, (handle) => {
      const values = callList(resolveMethod(handle.inner, 'fetchrow'), [handle.inner]);
      return values.length > 0 ? handle.fillRow(values) : undefined;
    });
  }
  for (const name of ['fetchrow', 'fetchrow_array'])
    module.sub(name, ([handle]) => rowResult(callMethod(handle, 'fetch')));
}

/** `$DBI::err` and its like are tied to their own names, after a character that says what kind each is. */
function fetchVariable([object]: Value[]): Value {
  const name = toText(toScalar(object).get()).slice(1);
  const { handle } = lastUsed;
  if (handle === undefined || handle.inner.count === 0) return undefined;
  if (name === 'lasth') return handle.outer.count > 0 ? handle.outer : handle.inner;
  if (name === 'state') return handle.sqlState;
  return name === 'err' ? handle.error : callScalar(findMethod(handle.implementor, name)!, [handle.inner]);
}

function looksLikeNumbers(values: Value[]): Value[] {
  return values.map((value) => (value === undefined || value === '' ? undefined : looksLikeNumber(value)));
}

export const installDbi: Installer = (module) => {
  for (const [name, number] of Object.entries(SqlType)) module.constant(`SQL_${name}`, number);
  defineConstants(module, dbiFlags);
  module
    .checked('_install_method', 'dbi_class, meth_name, file, attribs=Nullsv', installMethod)
    .sub('_new_handle', newHandle)
    .sub(
      '_setup_handle',
      ([outer, implementor, parent, data]) => void setUpHandle(outer, implementor, parent, data),
    )
    .sub('_handles', ([handle], want) => bothHashes(dbiHandle(handle), want))
    .sub('_get_imp_data', ([handle]) => dbiHandle(handle).driverData)
    .sub('_concat_hash_sorted', ([hash, pairing, separator, isNeat, isNumeric]) =>
      hash === undefined
        ? undefined
        : narrowestString(
            joinSorted(
              toHash(hash),
              toText(pairing),
              toText(separator),
              toBoolean(isNeat),
              isNumeric === undefined ? undefined : toBoolean(isNumeric),
            ),
          ),
    )
    .checked('neat', 'sv, maxlen=0', (value, limit) => narrowestString(neat(value, limit)))
    .sub('looks_like_number', looksLikeNumbers)
    .sub('dbi_time', () => Date.now() / 1000)
    .sub('trace', ([, level]) => changeTraceLevel(module.stash.glob('dbi_debug').scalar, level));
  new NativePackage('DBI::var').sub('FETCH', fetchVariable);
  new NativePackage('DBI::st').sub('TIEHASH', ([className, inner]) =>
    bless(toHash(inner), stashNamed(toText(className))),
  );
  new NativePackage('DBD::_::db').sub('connected', () => []);
  defineCommonMethods(new NativePackage('DBD::_::common'));
  defineStatementMethods(new NativePackage('DBD::_::st'));
};
