// `Internals::`: read-only variables, restricted hashes and reference counts.
import { PerlArray, retainAll } from '../../runtime/array.ts';
import { toBoolean, toText } from '../../runtime/convert.ts';
import { retain } from '../../runtime/counted.ts';
import { die } from '../../runtime/errors.ts';
import { type Key, PerlHash } from '../../runtime/hash.ts';
import { ObservedHash, ReadOnlyArray } from '../../runtime/observed.ts';
import { Referent } from '../../runtime/referent.ts';
import {
  dieReadOnly,
  falseScalar,
  ReadOnly,
  Scalar,
  ScalarReference,
  trueScalar,
  undefinedScalar,
} from '../../runtime/scalar.ts';
import { narrowestString, type PerlString } from '../../runtime/strings.ts';
import type { Value } from '../../runtime/value.ts';
import type { Installer } from '../registry.ts';

/** A hash with a fixed set of keys. A deleted key stays allowed. */
export class RestrictedHash extends ObservedHash {
  readonly isReadOnly = true;
  readonly allowed = new Set<string>();

  constructor(hash: PerlHash) {
    super();
    moveEntries(hash, this.backing);
    this.forgetDeletedKeys();
    hash.magic = this;
  }

  forgetDeletedKeys(): void {
    this.allowed.clear();
    for (const key of this.backing.keys()) this.allowed.add(toText(key));
  }

  override get(key: Key): Value {
    return super.get(this.checked(key));
  }

  override set(key: Key, value: Value): void {
    super.set(this.checked(key), value);
  }

  element(key: Key): Scalar {
    return this.backing.element(this.checked(key));
  }

  override delete(key: Key): Value {
    if (!this.allowed.has(toText(key)))
      die(`Attempt to delete disallowed key '${toText(key)}' from a restricted hash`);
    if (this.isLocked(key)) die(`Attempt to delete readonly key '${toText(key)}' from a restricted hash`);
    return super.delete(key);
  }

  private isLocked(key: Key): boolean {
    return this.backing.exists(key) && this.backing.element(key).value instanceof ReadOnly;
  }

  private checked(key: Key): Key {
    return this.allowed.has(toText(key))
      ? key
      : die(`Attempt to access disallowed key '${toText(key)}' in a restricted hash`);
  }
}

/** An array that can neither grow nor shrink. Each element is read-only or not by itself. */
class FixedArray extends ReadOnlyArray {
  override set(index: number, value: Value): void {
    this.element(index).set(value);
  }

  element(index: number): Scalar {
    return index < this.length ? this.backing.element(index) : dieReadOnly();
  }
}

/** The keys that a restricted hash allows but does not have. */
export function hiddenKeys(hash: PerlHash): PerlString[] {
  const allowed = hash.magic instanceof RestrictedHash ? [...hash.magic.allowed] : [];
  return allowed.map(narrowestString).filter((key) => !hash.exists(key));
}

function moveEntries(from: PerlHash, to: PerlHash): void {
  for (const key of from.keys()) to.bind(key, from.element(key));
  from.clear();
}

function isReadOnly(target: Referent): boolean {
  if (target instanceof ScalarReference) return target.target.value instanceof ReadOnly;
  if (target instanceof PerlHash) return target.magic instanceof RestrictedHash;
  return target instanceof PerlArray && target.magic instanceof ReadOnlyArray;
}

export function protect(target: Referent): void {
  if (target instanceof ScalarReference) target.target.replace(new ReadOnly(target.target.get()));
  else if (target instanceof PerlHash && !target.magic) new RestrictedHash(target);
  else if (target instanceof PerlArray && !target.magic) new FixedArray().attach(target);
}

function unprotect(target: Referent): void {
  if (target instanceof ScalarReference && [undefinedScalar, trueScalar, falseScalar].includes(target.target))
    return;
  if (target instanceof ScalarReference) return target.target.replace(retain(target.target.get()));
  if (target instanceof PerlHash && target.magic instanceof RestrictedHash) {
    const restriction = target.magic;
    target.magic = undefined;
    moveEntries(restriction.backing, target);
    restriction.detach();
  } else if (target instanceof PerlArray && target.magic instanceof FixedArray) {
    const [elements, restriction] = [target.aliases(), target.magic];
    target.magic = undefined;
    target.replaceItems(retainAll(elements));
    restriction?.detach?.();
  }
}

function readOnly(values: Value[]): Value {
  const [target, wanted] = values;
  if (!(target instanceof Referent)) die('Usage: Internals::SvREADONLY(SCALAR[, ON])');
  if (values.length > 1 && toBoolean(wanted) !== isReadOnly(target))
    (isReadOnly(target) ? unprotect : protect)(target);
  return isReadOnly(target);
}

/** How many references and names hold a variable. All references to a scalar share one of its counts. */
export function referenceCount(target: Referent): number {
  return target instanceof ScalarReference ? target.target.count + target.count - 1 : target.count;
}

/** For what a prototype passes by reference. That of a scalar is itself counted. */
export const countOfArgument = (target: Value): number | undefined =>
  target instanceof Referent ? referenceCount(target) - Number(target instanceof ScalarReference) : undefined;

export const installInternals: Installer = (module) =>
  module
    .sub('SvREADONLY', readOnly, '\\[$%@];$')
    .sub(
      'SvREFCNT',
      ([target]) => countOfArgument(target) ?? die('Usage: Internals::SvREFCNT(SCALAR[, REFCOUNT])'),
      '\\[$%@];$',
    )
    .sub(
      'hv_clear_placeholders',
      ([hash]) => {
        if (!(hash instanceof PerlHash)) die('Usage: Internals::hv_clear_placeholders(hv)');
        if (hash.magic instanceof RestrictedHash) hash.magic.forgetDeletedKeys();
        return [];
      },
      '\\%',
    );
