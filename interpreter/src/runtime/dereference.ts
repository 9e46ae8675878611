// Following references, hard and symbolic.
import { PerlArray, temporaryArray } from './array.ts';
import { Code } from './code.ts';
import { toPerlString, toText } from './convert.ts';
import { temporary } from './counted.ts';
import { die } from './errors.ts';
import { Glob, GlobValue } from './glob.ts';
import { Handle } from './handle.ts';
import { PerlHash } from './hash.ts';
import { Hint } from './hints.ts';
import { callable, callableInGlob } from './methods.ts';
import { warnUninitialized } from './operations.ts';
import { applyIfOverloaded } from './overload.ts';
import { Referent } from './referent.ts';
import { referenceTo, Scalar, ScalarReference, temporaryScalar, type Slot } from './scalar.ts';
import { currentSite } from './site.ts';
import { state } from './state.ts';
import { isString, textOf } from './strings.ts';
import { declaredCode, findGlob, globNamed, globScalar } from './symbols.ts';
import type { Value } from './value.ts';

const isStrict = (): boolean => currentSite().hints.has(Hint.strictRefs);

const isPlain = ({ blessing }: Referent): boolean =>
  !state.overloadsDereference || blessing === undefined || blessing.cache.overloads === null;

/** Follows an overloaded dereference until it gives something that has none. */
function followOverloads(value: Value, operator: string): Value {
  if (!state.overloadsDereference) return value;
  for (;;) {
    const next = applyIfOverloaded(operator, value);
    if (next === null || next === value) return value;
    if (!(next instanceof Referent || next instanceof GlobValue))
      die('Overloaded dereference did not return a reference');
    value = next;
  }
}

const symbolName = (value: Value): string => toText(value).replace(/^\*(?=[\w:'\x80-\uffff])/, '');

/** The glob that a string names, whatever `strict` says. */
export const symbolicGlob = (name: Value): Glob => globNamed(symbolName(name), currentSite().stash);

/** The glob that a non-reference stands for. Undefined only for undef, where that is allowed. */
function globOf(value: Value, what: string): Glob | undefined {
  if (value instanceof GlobValue) return value.glob;
  if (value instanceof Referent) die(`Not ${what === 'a symbol' ? 'a GLOB' : what} reference`);
  if (value === undefined) {
    if (isStrict()) die(`Can't use an undefined value as ${what} reference`);
    return void warnUninitialized();
  }
  if (!isStrict()) return symbolicGlob(value);
  const text = textOf(toPerlString(value));
  die(
    `Can't use string ("${text.slice(0, 32)}"${text.length > 32 ? '...' : ''}) as ${what} ref while "strict refs" in use`,
  );
}

export function toArray(value: Value): PerlArray {
  return value instanceof PerlArray && isPlain(value) ? value : unusualToArray(value);
}

/** For an array that is wanted itself, but not made. */
export const toExistingArray = (value: Value): PerlArray =>
  toArray(value ?? die("Can't use an undefined value as an ARRAY reference"));

function unusualToArray(value: Value): PerlArray {
  const target = followOverloads(value, '@{}');
  return target instanceof PerlArray ? target : (globOf(target, 'an ARRAY')?.array ?? temporaryArray());
}

export function toHash(value: Value): PerlHash {
  return value instanceof PerlHash && isPlain(value) ? value : unusualToHash(value);
}

function unusualToHash(value: Value): PerlHash {
  const target = followOverloads(value, '%{}');
  return target instanceof PerlHash ? target : (globOf(target, 'a HASH')?.hash ?? temporary(new PerlHash()));
}

export function toScalar(value: Value): Scalar {
  if (value instanceof ScalarReference && isPlain(value)) return value.target;
  const target = followOverloads(value, '${}');
  if (target instanceof ScalarReference) return target.target;
  if (target instanceof Glob) return globScalar(target);
  const scalarLike = target instanceof Referent ? target.asScalar() : undefined;
  return scalarLike ?? globOf(target, 'a SCALAR')?.scalar ?? temporaryScalar(undefined);
}

/** The glob behind `*name`, `\*name` or a reference to a scalar that holds a glob. */
export function asGlob(value: Value): Glob | undefined {
  if (value instanceof Glob) return value;
  const inner = value instanceof ScalarReference ? value.target.get() : value;
  return inner instanceof GlobValue ? inner.glob : undefined;
}

export function toGlob(value: Value): Glob {
  const target = followOverloads(value, '*{}');
  if (target instanceof Handle) {
    const glob = temporary(new Glob(currentSite().stash, '__ANONIO__'));
    glob.setHandle(target);
    return glob;
  }
  return (
    asGlob(target) ?? globOf(target, 'a symbol') ?? die("Can't use an undefined value as a symbol reference")
  );
}

/** The sub that `&$value` names, without creating anything. `strict` allows names here. */
export function findCode(value: Value): Code | undefined {
  const target = followOverloads(value, '&{}');
  if (target instanceof Code) return target;
  const glob = asGlob(target);
  if (glob === undefined && target instanceof Referent) die('Not a CODE reference');
  return (glob ?? findGlob(symbolName(target), currentSite().stash))?.slots.code;
}

/** `\&$value` */
export function toCode(value: Value): Code {
  // Undef is warned of only once.
  value ??= toText(value);
  return findCode(value) ?? declaredCode(asGlob(value) ?? symbolicGlob(value));
}

/** What `$value->()` runs. */
export function toCallable(value: Value): Code {
  if (value instanceof Code && isPlain(value) && value.template !== undefined && !value.isFormat)
    return value;
  const target = followOverloads(value, '&{}');
  if (target instanceof Code && !target.isFormat) return callable(target);
  if (target === undefined) die("Can't use an undefined value as a subroutine reference");
  if (target instanceof Referent && !asGlob(target)?.slots.code) die('Not a CODE reference');
  return callableInGlob(asGlob(target) ?? globOf(target, 'a subroutine')!);
}

/** The new referent that an undefined scalar gets when it is dereferenced for writing. */
export function vivified(sigil: '$' | '@' | '%'): Referent {
  if (sigil === '$') return referenceTo(temporaryScalar(undefined));
  return sigil === '@' ? temporaryArray() : temporary(new PerlHash());
}

/** The scalar's value, after giving it a new referent if it was undefined. */
export function vivify(scalar: Scalar, sigil: '$' | '@' | '%'): Value {
  const value = scalar.get();
  if (value !== undefined) return value;
  scalar.set(vivified(sigil));
  return scalar.get();
}

/** The array that a variable refers to, which is made if the variable is an undefined `Scalar`. */
export function arrayIn(slot: Slot): PerlArray {
  if (slot instanceof PerlArray && isPlain(slot)) return slot;
  return toArray(slot instanceof Scalar ? vivify(slot, '@') : slot);
}

export function hashIn(slot: Slot): PerlHash {
  if (slot instanceof PerlHash && isPlain(slot)) return slot;
  return toHash(slot instanceof Scalar ? vivify(slot, '%') : slot);
}

export const scalarIn = (slot: Slot): Scalar => toScalar(slot instanceof Scalar ? vivify(slot, '$') : slot);

/** Gives an element that was found undefined a new referent, and reads it again. */
export function vivifyElement(aggregate: PerlArray | PerlHash, key: never, sigil: '$' | '@' | '%'): Value {
  aggregate.set(key, vivified(sigil));
  return aggregate.get(key);
}

/** For `open my $fh`: gives an undefined scalar a new glob, named after the variable. */
export function vivifyGlob(scalar: Scalar, name: string): Value {
  const value = scalar.get();
  if (value !== undefined) return value;
  const glob = temporary(new Glob(currentSite().stash, name));
  scalar.set(glob);
  return glob;
}

/** `defined $$value`, which gives an undefined `$value` a referent, but creates no variable for a name. */
export function isScalarDefined(slot: Slot): boolean {
  const value = slot instanceof Scalar ? vivify(slot, '$') : slot;
  return (!isString(value) || isStrict() || globExists(value)) && toScalar(value).get() !== undefined;
}

/** `defined *$value`, which creates nothing and which `strict` allows. */
export function globExists(value: Value): boolean {
  if (value instanceof Referent || value instanceof GlobValue) return toGlob(value) !== undefined;
  return value !== undefined && findGlob(symbolName(value), currentSite().stash) !== undefined;
}
