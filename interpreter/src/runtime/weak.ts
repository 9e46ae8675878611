// Weak references.
import { retain } from './counted.ts';
import { die } from './errors.ts';
import { Referent, type WeakHolder } from './referent.ts';
import { dieReadOnly, ReadOnly, referenceTo, type Scalar, ScalarReference } from './scalar.ts';
import { Special } from './special.ts';
import type { Value } from './value.ts';
import { warnIf } from './warnings.ts';

class WeakReference extends Special implements WeakHolder {
  private readonly holder: Scalar;
  private readonly target: Referent;

  constructor(holder: Scalar, target: Referent) {
    super();
    this.holder = holder;
    this.target = target;
    target.weakHolders.add(this);
  }

  get(): Value {
    // A variable outlives its last counted reference, which then has to be revived.
    return this.target instanceof ScalarReference ? referenceTo(this.target.target) : this.target;
  }

  override peek(): Value {
    return this.target;
  }

  set(value: Value): void {
    this.holder.replace(retain(value));
  }

  forget(): void {
    this.holder.value = undefined;
  }

  override free(): void {
    this.target.weakHolders.delete(this);
  }
}

export const isWeak = (scalar: Scalar): boolean => scalar.value instanceof WeakReference;

export function weaken(scalar: Scalar): void {
  if (isWeak(scalar)) return warnIf('misc', 'Reference is already weak');
  const target = scalar.get();
  if (target === undefined) return;
  if (!(target instanceof Referent)) die("Can't weaken a nonreference");
  if (scalar.value instanceof ReadOnly) dieReadOnly();
  if (scalar.value === target) scalar.replace(new WeakReference(scalar, target));
}

export function unweaken(scalar: Scalar): void {
  const target = scalar.get();
  if (isWeak(scalar)) scalar.set(target);
  else if (target instanceof Referent) warnIf('misc', 'Reference is not weak');
  else if (target !== undefined) die("Can't unweaken a nonreference");
}
