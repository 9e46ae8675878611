// The tree of packages, and finding globs by name. Names are text: see `strings.ts`.
import { PerlArray } from './array.ts';
import { Code, constantCode } from './code.ts';
import { keepAlive, release, retain, temporary } from './counted.ts';
import { assignToGlob, InheritanceList } from './glob-assignment.ts';
import { Glob, GlobValue, globValue } from './glob.ts';
import type { Key, PerlHash } from './hash.ts';
import { hooks } from './hooks.ts';
import { memoized } from './memoized.ts';
import { ComputedHash } from './observed.ts';
import { Referent } from './referent.ts';
import { Computed, readOnlyScalar, referenceTo, Scalar, ScalarReference } from './scalar.ts';
import { currentSite } from './site.ts';
import { Special } from './special.ts';
import { Stash } from './stash.ts';
import { state } from './state.ts';
import { isString, narrowestString, type PerlString, textOf } from './strings.ts';
import { Dual, type Value } from './value.ts';
import { warnIf } from './warnings.ts';

const nameOf = (key: Key): string => textOf(key as PerlString);

/** A stash seen as a hash of globs. */
export class StashView extends ComputedHash {
  readonly stash: Stash;

  constructor(stash: Stash) {
    super();
    this.stash = stash;
  }

  protected listKeys(): Value[] {
    return Array.from(this.stash.globs.keys(), narrowestString);
  }

  get(key: Key): Value {
    const glob = this.stash.globs.get(nameOf(key));
    const constant = glob?.isBareConstant ? glob.slots.code?.constant : undefined;
    return constant ? referenceTo(temporary(readOnlyScalar(constant[0]))) : glob && globValue(glob);
  }

  exists(key: Key): boolean {
    return this.stash.globs.has(nameOf(key));
  }

  element(key: Key): Scalar {
    const glob = this.stash.globs.get(nameOf(key));
    if (glob !== undefined) return globScalar(glob);
    const get = (): Value => this.get(key);
    return temporary(new Scalar(new Computed(get, (value) => this.set(key, value))));
  }

  override set(key: Key, value: Value): void {
    const isNew = !this.exists(key);
    const glob = this.stash.glob(nameOf(key));
    glob.isBareConstant = isNew && value instanceof ScalarReference;
    // Stored under a new name, a reference is a constant sub and a string is a declaration's prototype.
    if (isNew && value instanceof Glob) this.declareConstant(glob, [globValue(value)]);
    else if (isNew && value instanceof ScalarReference) this.declareConstant(glob, [value.target.get()]);
    else if (isNew && value instanceof PerlArray) this.declareConstant(glob, value.values());
    else if (isNew && isString(value)) declaredCode(glob).prototype = value;
    else if (isNew && typeof value === 'number') declaredCode(glob);
    else if (value !== undefined) assignGlob(glob, value);
  }

  private declareConstant(glob: Glob, values: Value[]): void {
    glob.setCode(temporary(constantCode(this.stash, glob.name, values)));
  }

  override delete(key: Key): Value {
    const glob = this.stash.globs.get(nameOf(key));
    if (glob === undefined) return undefined;
    this.stash.globs.delete(glob.name);
    state.methodEpoch++;
    const value = globValue(keepAlive(glob));
    release(glob);
    return value;
  }

  override clear(): void {
    for (const name of this.listKeys()) this.delete(name);
  }
}

export function stashOfHash(hash: PerlHash | undefined): Stash | undefined {
  return hash?.magic instanceof StashView ? hash.magic.stash : undefined;
}

type GlobInitializer = (glob: Glob) => void;
const initializers = new Map<string, GlobInitializer[]>();
let initializeCapture: GlobInitializer | undefined;
let initializeCore: GlobInitializer | undefined;

/** Runs `initialize` on `main::name` when the program first mentions it, or now if it has. */
export function onGlobCreated(name: string, initialize: GlobInitializer): void {
  const glob = mainStash.globs.get(name);
  if (glob !== undefined) initialize(glob);
  else initializers.set(name, [...(initializers.get(name) ?? []), initialize]);
}

/** Likewise for `$1`, `$2` and so on. */
export function onCaptureGlobCreated(initialize: GlobInitializer): void {
  initializeCapture = initialize;
}

/** Likewise for the names in `CORE::`. */
export function onCoreGlobCreated(initialize: GlobInitializer): void {
  initializeCore = initialize;
}

function prepareGlob(glob: Glob): void {
  const { name, stash } = glob;
  if (name.endsWith('::')) {
    glob.slots.hash = createStash(packageOf(glob)).hash;
  } else if (name === 'ISA') {
    new InheritanceList(stash).attach(glob.array);
  } else if (name[0] === '(' && name.endsWith('{}')) {
    state.overloadsDereference = true;
  } else if (stash.name === 'CORE') {
    initializeCore?.(glob);
  } else if (stash === mainStash) {
    if (/^[1-9]\d*$/.test(name)) initializeCapture?.(glob);
    initializers.get(name)?.forEach((initialize) => initialize(glob));
  }
}

const packageOf = ({ stash, name }: Glob): string =>
  (stash === mainStash ? '' : `${stash.name}::`) + name.slice(0, -2);

function createStash(name: string, hash?: PerlHash): Stash {
  const stash = new Stash(name, prepareGlob, hash);
  stash.hash.magic = new StashView(stash);
  // Blessed objects and compiled code use a stash without counting, so it is never freed.
  retain(stash.hash);
  state.methodEpoch++;
  return stash;
}

hooks.makeStash = (glob, hash) => {
  const entries = temporary(hash.takeEntries());
  createStash(packageOf(glob), hash);
  for (const key of entries.keys()) hash.set(key, entries.get(key));
};

export const mainStash = createStash('main');
mainStash.globs.set('main::', new Glob(mainStash, 'main::'));
mainStash.glob('main::').slots.hash = mainStash.hash;

const stashesByName = new Map<string, Stash>();
let stashesEpoch = 0;
const lastNamed = { name: '', stash: mainStash, epoch: 0 };

function walkToStash(name: string, create: boolean): Stash | undefined {
  if (stashesEpoch !== state.packageEpoch) {
    stashesByName.clear();
    stashesEpoch = state.packageEpoch;
  }
  let stash = stashesByName.get(name);
  if (stash !== undefined) return stash;
  stash = mainStash;
  const parts = name.split(/::|'(?=.)/s);
  for (const [index, part] of parts.entries()) {
    if (index === 0 && part === '') continue;
    const found: Glob | undefined = stash.globs.get(`${part}::`);
    const isNew: boolean = create && !stashOfHash(found?.slots.hash);
    const glob: Glob | undefined = isNew ? stash.glob(`${part}::`) : found;
    if (glob === undefined) return undefined;
    if (create && !stashOfHash(glob.slots.hash)) prepareGlob(glob);
    stash = stashOfHash(glob.slots.hash);
    if (stash === undefined) return undefined;
    // A package is called what it was first written as, even `main::Name`.
    if (isNew && part !== 'CORE') stash.rename(parts.slice(0, index + 1).join('::'));
  }
  if (stash.isNameless) stash.rename(name);
  stashesByName.set(name, stash);
  return stash;
}

export const findStash = (name: string): Stash | undefined => walkToStash(name, false);

/** The package, created if need be. */
export function stashNamed(name: string): Stash {
  // A constructor blesses into the same class time after time.
  if (name === lastNamed.name && lastNamed.epoch === state.packageEpoch) return lastNamed.stash;
  lastNamed.stash = walkToStash(name, true)!;
  lastNamed.name = name;
  lastNamed.epoch = state.packageEpoch;
  return lastNamed.stash;
}

/** Every package that can be reached from `main`, with the first name found for it. */
export function reachableStashes(
  stash = mainStash,
  path = '',
  found = new Map<Stash, string>(),
): Map<Stash, string> {
  found.set(stash, path.slice(0, -2) || 'main');
  for (const [name, glob] of stash.globs) {
    const inner = name.endsWith('::') ? stashOfHash(glob.slots.hash) : undefined;
    if (inner && !found.has(inner)) reachableStashes(inner, path + name, found);
  }
  return found;
}

/** The name that inheritance goes by: a package that has been moved keeps its old name for all else. */
export function effectiveName(stash: Stash): string {
  if (!stash.isNameless && findStash(stash.name) === stash) return stash.name;
  return reachableStashes().get(stash) ?? stash.name;
}

const alwaysInMain = new Set(['ENV', 'INC', 'ARGV', 'ARGVOUT', 'SIG', 'STDIN', 'STDOUT', 'STDERR', '_']);

/** Whether this unqualified name is in `main` whatever the current package. `$^W` is named "\x17". */
export function isGlobalName(name: string): boolean {
  return !/^[A-Za-z_\x80-\uffff]/.test(name) || alwaysInMain.has(name);
}

/** Splits `A::B::name` or `A'name` into package and name. `A::B::` is the glob `B::` in `A`. */
export function splitName(name: string): [string | undefined, string] {
  if (name.includes("'")) name = name.replace(/'(?=.)/gs, '::');
  if (name === '::') return ['main', 'main::'];
  const separator = name.lastIndexOf('::', name.endsWith('::') ? name.length - 4 : undefined);
  if (separator < 0) return [name.endsWith('::') ? 'main' : undefined, name];
  return [name.slice(0, separator), name.slice(separator + 2)];
}

/** Symbolic references and native subs ask for the same few names time after time. */
const splitKnownName = memoized(splitName);

/** The glob, created if need be. An unqualified name belongs to `current`. */
export function globNamed(name: string, current: Stash = mainStash): Glob {
  const [packageName, bare] = splitKnownName(name);
  if (packageName !== undefined) return stashNamed(packageName).glob(bare);
  return (isGlobalName(bare) ? mainStash : current).glob(bare);
}

export function findGlob(name: string, current: Stash = mainStash): Glob | undefined {
  const [packageName, bare] = splitKnownName(name);
  const stash = packageName !== undefined ? findStash(packageName) : isGlobalName(bare) ? mainStash : current;
  const isMagical = stash === mainStash && (initializers.has(bare) || /^\d+$/.test(bare));
  if (packageName === 'CORE') return stashNamed('CORE').glob(bare);
  return isMagical ? mainStash.glob(bare) : stash?.globs.get(bare);
}

/** The glob's sub, declared without a body if there is none, as `\&name` does. */
export function declaredCode(glob: Glob): Code {
  if (glob.slots.code === undefined) glob.setCode(temporary(new Code(glob.stash, glob.name)));
  return glob.slots.code!;
}

/** `*name = VALUE` */
export function assignGlob(glob: Glob, value: Value): void {
  if (value instanceof Referent || value instanceof GlobValue) return assignToGlob(glob, value);
  if (value === undefined) return warnIf('misc', 'Undefined value assigned to typeglob');
  const name =
    typeof value === 'object' ? textOf(value instanceof Dual ? value.string : value) : String(value);
  assignToGlob(glob, globNamed(name.replace(/^\*/, ''), currentSite().stash));
}

/** `$$glob_reference`, or an element of a stash: assigning to it assigns to the glob. */
export class GlobAlias extends Special {
  readonly glob: Glob;

  constructor(glob: Glob) {
    super();
    this.glob = retain(glob);
  }

  get(): Value {
    return globValue(this.glob);
  }

  set(value: Value): void {
    assignGlob(this.glob, value);
  }

  override free(): void {
    release(this.glob);
  }
}

/** A glob as a scalar container. */
export const globScalar = (glob: Glob): Scalar => temporary(new Scalar(new GlobAlias(glob)));

/** The file that `require` looks for, given a package's name. */
export const moduleFile = (name: string): string => `${name.replace(/::|'/g, '/')}.pm`;
