// A DBI handle. A program holds the outer hash, which is tied to the inner one that the driver works on.
import { processId } from '../../os/identity.ts';
import { PerlArray } from '../../runtime/array.ts';
import { toBoolean, toText } from '../../runtime/convert.ts';
import { exchange } from '../../runtime/counted.ts';
import { toScalar } from '../../runtime/dereference.ts';
import { die } from '../../runtime/errors.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { Scalar } from '../../runtime/scalar.ts';
import { Stash } from '../../runtime/stash.ts';
import { narrowestString } from '../../runtime/strings.ts';
import { TiedHash } from '../../runtime/tie.ts';
import { type Value } from '../../runtime/value.ts';
import { neat } from './formatting.ts';

export type HandleType = 'dr' | 'db' | 'st';

/** The attributes that are true or false. */
// prettier-ignore
export const flagNames = [
  'Active', 'AutoCommit', 'AutoInactiveDestroy', 'BegunWork', 'ChopBlanks', 'CompatMode', 'Executed', 'InactiveDestroy',
  'LongTruncOk', 'MultiThread', 'PrintError', 'PrintWarn', 'RaiseError', 'RaiseWarn', 'ShowErrorStatement', 'TaintIn',
  'TaintOut', 'Warn',
] as const;
export type Flag = (typeof flagNames)[number];

const uninheritedFlags: readonly Flag[] = ['Active', 'BegunWork', 'Executed', 'InactiveDestroy'];
const inheritedAttributes = [
  'Err',
  'Errstr',
  'State',
  'TraceLevel',
  'FetchHashKeyName',
  'HandleError',
  'HandleSetErr',
  'ReadOnly',
  'Profile',
];

const handles = new WeakMap<PerlHash, DbiHandle>();

export class DbiHandle {
  readonly inner: PerlHash;
  /** Holds no count. */
  outer: PerlHash;
  readonly implementor: Stash;
  readonly parent: DbiHandle | undefined;
  readonly type: HandleType;
  readonly flags: Set<Flag>;
  readonly kids = new Set<DbiHandle>();
  readonly process = processId();
  /** What a driver written in Perl asked to have kept. */
  driverData: Value = undefined;
  /** How many method calls on it are running. */
  depth = 0;
  errorCount = 0;
  longReadLength: number;
  fieldCount: number | undefined = undefined;
  parameterCount = 0;
  rowCount = -1;
  private rowBuffer: PerlArray | undefined = undefined;

  constructor(outer: PerlHash, inner: PerlHash, implementor: Stash, parent: DbiHandle | undefined) {
    this.outer = outer;
    this.inner = inner;
    this.implementor = implementor;
    this.parent = parent;
    this.type = parent === undefined ? 'dr' : parent.type === 'dr' ? 'db' : 'st';
    this.flags = new Set<Flag>(
      parent
        ? [...parent.flags].filter((flag) => !uninheritedFlags.includes(flag))
        : ['Active', 'AutoCommit', 'PrintWarn', 'Warn'],
    );
    this.longReadLength = parent?.longReadLength ?? 80;
    handles.set(inner, this);
    inner.set('ImplementorClass', implementor.nameValue);
    if (parent) this.join(parent);
  }

  private join(parent: DbiHandle): void {
    const { inner } = this;
    for (const name of inheritedAttributes)
      if (inner.get(name) === undefined && parent.inner.get(name) !== undefined)
        inner.set(name, parent.inner.get(name));
    inner.set(this.type === 'db' ? 'Driver' : 'Database', parent.inner);
    if (this.type === 'st') parent.inner.set('Statement', inner.get('Statement'));
    const callbacks = parent.inner.get('Callbacks');
    if (callbacks instanceof PerlHash && callbacks.exists('ChildCallbacks'))
      inner.set('Callbacks', callbacks.get('ChildCallbacks'));
    parent.kids.add(this);
  }

  setFlag(flag: Flag, isOn: boolean): void {
    this.flags[isOn ? 'add' : 'delete'](flag);
  }

  get activeKids(): number {
    return [...this.kids].filter(({ flags }) => flags.has('Active')).length;
  }

  /** A statement shares these with its database. */
  errorVariable(name: 'Err' | 'Errstr' | 'State'): Scalar {
    return toScalar(this.inner.get(name));
  }

  get error(): Value {
    return this.errorVariable('Err').get();
  }

  get sqlState(): Value {
    const state = this.errorVariable('State').get();
    if (toBoolean(state)) return toText(state) === '00000' ? '' : state;
    return toBoolean(this.error) ? 'S1000' : '';
  }

  clearError(): void {
    for (const name of ['Err', 'Errstr', 'State'] as const) this.errorVariable(name).set(undefined);
  }

  /** An error replaces a warning, and a warning information; the messages add up. Gives undefined. */
  setError(code: Value, message: Value, sqlState: Value = undefined): undefined {
    if (code === undefined) return void this.clearError();
    const previous = this.error;
    this.addMessage(code, message ?? code, sqlState);
    if (!toBoolean(code) && previous !== undefined && toText(code).length <= toText(previous).length) return;
    this.errorVariable('Err').set(code);
    if (toBoolean(code)) this.errorCount++;
    this.errorVariable('State').set(toBoolean(sqlState) ? sqlState : undefined);
  }

  private addMessage(code: Value, message: Value, sqlState: Value): void {
    const variable = this.errorVariable('Errstr');
    if (!toBoolean(variable.get())) return variable.set(message);
    const change = (what: string, from: Value, to: Value): string =>
      toBoolean(from) && toBoolean(to) && toText(from) !== toText(to)
        ? ` [${what} was ${toText(from)} now ${toText(to)}]`
        : '';
    const text =
      toText(variable.get()) +
      change('err', this.error, code) +
      change('state', this.errorVariable('State').get(), sqlState);
    variable.set(narrowestString(text === toText(message) ? text : `${text}\n${toText(message)}`));
  }

  /** The one array that every fetch fills. Bound variables are its elements. */
  get row(): PerlArray {
    const row = (this.rowBuffer ??= new PerlArray());
    while (row.length < (this.fieldCount ?? 0)) row.push(undefined);
    if (row.length > (this.fieldCount ?? 0)) row.resize(this.fieldCount ?? 0);
    return row;
  }

  fillRow(values: Value[]): PerlArray {
    const { row } = this;
    values.forEach((value, index) => row.set(index, value));
    this.rowCount = Math.max(this.rowCount, 0) + 1;
    return row;
  }

  dispose(): void {
    this.parent?.kids.delete(this);
    this.driverData = exchange(this.driverData, undefined);
    this.rowBuffer = exchange(this.rowBuffer, undefined);
    handles.delete(this.inner);
  }
}

export function findDbiHandle(value: Value): DbiHandle | undefined {
  if (!(value instanceof PerlHash)) return undefined;
  return handles.get(value.magic instanceof TiedHash ? (value.magic.object as PerlHash) : value);
}

export const dbiHandle = (value: Value): DbiHandle =>
  findDbiHandle(value) ?? die(`${neat(value)} is not a DBI handle`);
