// Resolving a method call or a call of an undefined sub, with `AUTOLOAD` and perl's errors.
import { Code } from './code.ts';
import { toText } from './convert.ts';
import { die } from './errors.ts';
import { Glob, GlobValue } from './glob.ts';
import { hooks } from './hooks.ts';
import { findMethod, findMethodGlob } from './inheritance.ts';
import { callApart } from './jumps.ts';
import { Referent } from './referent.ts';
import { Scalar, type Slot, valueOf } from './scalar.ts';
import { currentSite } from './site.ts';
import type { Stash } from './stash.ts';
import { state } from './state.ts';
import { narrowestString } from './strings.ts';
import { findGlob, findStash, mainStash, splitName, stashNamed } from './symbols.ts';
import { type Value, Want } from './value.ts';

/** What `import` and `unimport` resolve to in a class that has none. */
const doNothing = new Code(mainStash, '__ANON__', (_args, want) => (want === Want.List ? [] : undefined));

/** How many times `AUTOLOAD` has been chosen. */
let autoloads = 0;

function prepareAutoload(autoload: Code | undefined, fullName: string): Code | undefined {
  if (!autoload?.isDefined) return undefined;
  autoloads++;
  (autoload.stash ?? autoload.template?.stash ?? mainStash)
    .glob('AUTOLOAD')
    .scalar.set(narrowestString(fullName));
  return autoload;
}

export function autoloadMethod(stash: Stash, name: string): Code | undefined {
  return prepareAutoload(findMethod(stash, 'AUTOLOAD'), `${stash.name}::${name}`);
}

function autoloadFunction(stash: Stash, name: string): Code {
  const fullName = `${stash.name}::${name}`;
  const glob = findMethodGlob(stash, 'AUTOLOAD');
  if (glob?.slots.code?.isDefined && glob.stash !== stash && stash.globs.get('AUTOLOAD') !== glob) {
    die(`Use of inherited AUTOLOAD for non-method ${fullName}() is no longer allowed`);
  }
  return prepareAutoload(glob?.slots.code, fullName) ?? die(`Undefined subroutine &${fullName} called`);
}

/** What runs when `code` is called: itself, or for a mere declaration its definition or `AUTOLOAD`. */
export function callable(code: Code): Code {
  if (code.isDefined || code.stash === undefined || code.name === '__ANON__') return code;
  const current = code.stash.globs.get(code.name)?.slots.code;
  return current?.isDefined ? current : autoloadFunction(code.stash, code.name);
}

/** What runs when the glob's sub is called. */
export function callableInGlob(glob: Glob): Code {
  const { code } = glob.slots;
  return code === undefined ? autoloadFunction(glob.stash, glob.name) : callable(code);
}

function handleClass(glob: Glob | undefined, args: Slot[]): Stash | undefined {
  const handle = glob?.slots.handle;
  if (handle === undefined) return undefined;
  if (!(valueOf(args[0]) instanceof Referent)) args[0] = glob;
  return handle.blessing;
}

/** The invocant's class, or its name if there is no such package. A handle's name in `args` becomes its glob. */
function classOf(invocant: Value, name: string, args: Slot[]): Stash | string {
  if (args.length === 0) die(`Can't call method "${name}" without a package or object reference`);
  if (invocant === undefined) die(`Can't call method "${name}" on an undefined value`);
  if (invocant instanceof Referent || invocant instanceof GlobValue) {
    if (invocant instanceof Referent && invocant.blessing) return invocant.blessing;
    const inner =
      invocant instanceof Referent && invocant.typeName === 'GLOB' ? globBehind(invocant) : invocant;
    const glob = inner instanceof GlobValue ? inner.glob : inner instanceof Glob ? inner : undefined;
    const problem =
      invocant instanceof Referent ? 'on unblessed reference' : 'without a package or object reference';
    return handleClass(glob, args) ?? die(`Can't call method "${name}" ${problem}`);
  }
  const className = toText(invocant);
  if (className === '') die(`Can't call method "${name}" without a package or object reference`);
  return handleClass(findGlob(className, currentSite().stash), args) ?? findStash(className) ?? className;
}

function globBehind(reference: Referent): Value {
  return 'target' in reference ? valueOf(reference.target as Slot) : reference;
}

function dieOfMissingMethod(stash: Stash | string, name: string): never {
  if (typeof stash !== 'string' && stash.isNameless)
    die("Can't use anonymous symbol table for method lookup");
  const className = typeof stash === 'string' ? stash : stash.name;
  const hint = typeof stash === 'string' ? ` (perhaps you forgot to load "${className}"?)` : '';
  die(`Can't locate object method "${name}" via package "${className}"${hint}`);
}

function lookUp(stash: Stash | string, name: string, isSuper: boolean): Code {
  const start = typeof stash === 'string' ? stashNamed('UNIVERSAL') : stash;
  const find = (wanted: string): Code | undefined =>
    isSuper ? findMethodGlob(start, wanted, 1)?.slots.code : findMethod(start, wanted, wanted === name);
  const method = find(name);
  if (method?.isDefined) return method;
  if (method === undefined && (name === 'import' || name === 'unimport')) return doNothing;
  const owner =
    method?.stash?.name ?? (typeof stash === 'string' ? stash : stash.name) + (isSuper ? '::SUPER' : '');
  const autoload = (method?.stash && findMethod(method.stash, 'AUTOLOAD')) ?? find('AUTOLOAD');
  const loaded = prepareAutoload(autoload, `${owner}::${name}`);
  if (loaded) return loaded;
  if (method) return callable(method);
  if (start.name === 'IO::File' && !mainStash.glob('INC').hash.exists('IO/File.pm')) {
    hooks.requireFile('IO/File.pm');
    return lookUp(stash, name, isSuper);
  }
  return dieOfMissingMethod(stash, name);
}

/** `args[0]` is the invocant, whose value is `invocant`. The name may be qualified, or start with `SUPER::`. */
export function resolveMethod(
  invocant: Value,
  name: string,
  args: Slot[] = [invocant],
  isComputed = false,
): Code {
  const [qualifier, bare] = /[:']/.test(name) ? splitName(name) : [undefined, name];
  const stash = classOf(invocant, isComputed ? name : bare, args);
  if (qualifier === undefined) return lookUp(stash, name, false);
  if (qualifier === 'SUPER') return lookUp(currentSite().stash, bare, true);
  const base = qualifier.replace(/::SUPER$/, '');
  return lookUp(findStash(base) ?? base, bare, base !== qualifier);
}

/** `$object->$method`, where the method is a code reference or a name. */
export function resolveDynamicMethod(invocant: Value, method: Value, args: Slot[]): Code {
  return method instanceof Code ? callable(method) : resolveMethod(invocant, toText(method), args, true);
}

/** One method call in the source, which remembers what it found for each class. */
export class MethodCache {
  private readonly name: string;
  /** By the stash of an object, or the name of a class. */
  private readonly methods = new Map<Stash | string, Code>();
  private epoch = 0;
  private lastKey: Stash | string | null = null;
  private lastCode = doNothing;
  private earlierKey: Stash | string | null = null;
  private earlierCode = doNothing;

  constructor(name: string) {
    this.name = name;
  }

  /** The method, if it is known without running any code. */
  peek(slot: Slot): Code | undefined {
    const invocant = typeof slot === 'object' && slot instanceof Scalar ? slot.value : slot;
    const key = typeof invocant === 'object' ? (invocant as Referent).blessing : invocant;
    if (this.epoch !== state.methodEpoch) return undefined;
    if (key === this.lastKey) return this.lastCode;
    return key === this.earlierKey ? this.earlierCode : this.methods.get(key as Stash | string);
  }

  resolve(args: Slot[]): Code {
    return this.peek(args[0]) ?? this.resolveOther(valueOf(args[0]), args);
  }

  private resolveOther(invocant: Value, args: Slot[]): Code {
    const key =
      typeof invocant === 'string' ? invocant : invocant instanceof Referent ? invocant.blessing : undefined;
    if (key === undefined) return resolveMethod(invocant, this.name, args);
    if (this.epoch !== state.methodEpoch) {
      this.methods.clear();
      this.lastKey = this.earlierKey = null;
      this.epoch = state.methodEpoch;
    }
    let code = this.methods.get(key);
    if (code === undefined) {
      const [first, before] = [args[0], autoloads];
      code = resolveMethod(invocant, this.name, args);
      // `$AUTOLOAD` must be set, and a handle's name replaced, for every call.
      if (autoloads !== before || first !== args[0]) return code;
      this.methods.set(key, code);
    }
    this.earlierKey = this.lastKey;
    this.earlierCode = this.lastCode;
    this.lastKey = key;
    return (this.lastCode = code);
  }
}

/** Calls a method in scalar context, as the interpreter does for `tie`. */
export function callMethod(invocant: Value, name: string, args: Slot[] = []): Value {
  const { operation } = state;
  const all = [invocant, ...args];
  const result = callApart(resolveMethod(invocant, name, all), all, Want.Scalar) as Value;
  state.operation = operation;
  return result;
}
