// Scalar containers, and references to them.
import {
  type Counted,
  makeRootClass,
  release,
  releaseContent,
  retain,
  retainContent,
  temporary,
} from './counted.ts';
import { die } from './errors.ts';
import { Identity, Referent } from './referent.ts';
import { Special } from './special.ts';
import type { Stash } from './stash.ts';
import { TaggedString, type Value } from './value.ts';

export class Scalar implements Counted {
  /** On the prototype. Emitted code tests it in place of `instanceof`, which V8 cannot tune to each use. */
  declare isScalar: true;
  count = 1;
  /** Use `get` and `set` unless you are a fast path that has checked for a primitive. */
  value: Value | Special;
  reference: ScalarReference | undefined = undefined;

  /** Takes over the caller's count on `value`; `newScalar` does not. */
  constructor(value: Value | Special) {
    this.value = value;
  }

  get(): Value {
    const held = this.value;
    return typeof held === 'object' && held instanceof Special ? held.get() : held;
  }

  set(value: Value): void {
    const held = this.value;
    if (typeof held !== 'object') this.value = retainContent(value);
    else if (held instanceof Special) held.set(value, this);
    else {
      this.value = retainContent(value);
      releaseContent(held);
    }
  }

  /** Drops whatever is held, special or not, and takes over the caller's count on `next`. */
  replace(next: Value | Special): void {
    const held = this.value;
    this.value = next;
    release(held);
  }

  free(): void {
    if (this.reference !== undefined && this.reference.outlivesTarget()) return;
    const held = this.value;
    if (typeof held !== 'object') return;
    this.value = undefined;
    releaseContent(held);
  }
}

Scalar.prototype.isScalar = true;
makeRootClass(Scalar);

export const newScalar = (value: Value = undefined): Scalar => new Scalar(retainContent(value));
export const temporaryScalar = (value: Value): Scalar => temporary(newScalar(value));

/**
 * An element or an argument. It starts as a bare value and becomes a `Scalar` only once something
 * aliases it.
 */
export type Slot = Value | Scalar;

export function valueOf(slot: Slot): Value {
  return typeof slot === 'object' && slot instanceof Scalar ? slot.get() : slot;
}

/** The value, or the `Special` in its place. Unlike `valueOf`, this runs no code. */
export const heldBy = (slot: Slot): Value | Special => (slot instanceof Scalar ? slot.value : slot);

export function scalarOf(slot: Slot): Scalar {
  return slot instanceof Scalar ? slot : temporaryScalar(slot);
}

/** What a slot becomes when it is assigned to. */
export function assignSlot(slot: Slot, value: Value): Slot {
  if (slot instanceof Scalar) {
    slot.set(value);
    return slot;
  }
  retainContent(value);
  releaseContent(slot);
  return value;
}

/** The slot as a container, with a count for the caller. */
export function ownedScalar(slot: Slot): Scalar {
  if (!(slot instanceof Scalar)) return newScalar(slot);
  slot.count++;
  return slot;
}

/** The value of a slot that its container gives up, alive to the end of the statement. */
export function takeValue(slot: Slot): Value {
  return typeof slot === 'object' ? valueOf(temporary(slot)) : slot;
}

/** A plain value that has a `pos`. Assigning drops both. */
export class Positioned extends Special {
  readonly value: Value;

  constructor(value: Value) {
    super();
    this.value = retain(value);
  }

  get(): Value {
    return this.value;
  }

  override peek(): Value {
    return this.value;
  }

  set(value: Value, holder: Scalar): void {
    holder.replace(retain(value));
  }

  override free(): void {
    release(this.value);
  }
}

export const dieReadOnly = (): never => die('Modification of a read-only value attempted');

export class ReadOnly extends Positioned {
  override set(): void {
    dieReadOnly();
  }
}

export const readOnlyScalar = (value: Value): Scalar => new Scalar(new ReadOnly(value));

/** Perl's three immortal scalars, which `\undef` and `\!1` refer to. */
export const undefinedScalar = readOnlyScalar(undefined);
export const falseScalar = readOnlyScalar(false);
export const trueScalar = readOnlyScalar(true);

/** The scalar's `Special`, which is where `pos` lives; a plain scalar is given one. */
export function specialOf(scalar: Scalar): Special {
  if (scalar.value instanceof Special) return scalar.value;
  const special = new Positioned(scalar.value);
  scalar.replace(special);
  return special;
}

/** A scalar whose reads and writes are calls. */
export class Computed extends Special {
  readonly get: () => Value;
  readonly set: (value: Value) => void;

  constructor(get: () => Value, set: (value: Value) => void = dieReadOnly) {
    super();
    this.get = get;
    this.set = set;
  }

  override get localizesInPlace(): boolean {
    return true;
  }
}

/** The result of `substr`, `vec`, `pos` or `keys` as an lvalue. It keeps its target alive. */
export class Lvalue extends Computed {
  private readonly target: Counted;

  constructor(target: Counted, get: () => Value, set: (value: Value) => void) {
    super(get, set);
    this.target = retain(target);
  }

  /** Whether `ref` says `LVALUE`. */
  get isLvalueType(): boolean {
    return true;
  }

  override free(): void {
    release(this.target);
  }
}

/**
 * `\$x`. A scalar has at most one, which carries its blessing and address. It holds one count on the
 * scalar for as long as it is counted itself.
 */
export class ScalarReference extends Referent {
  override count = 1;
  override blessing: Stash | undefined = undefined;
  protected override identity: Identity | undefined = undefined;
  readonly target: Scalar;

  constructor(target: Scalar) {
    super();
    this.target = retain(target);
  }

  get typeName(): string {
    const held = this.target.value;
    if (typeof held !== 'object') return 'SCALAR';
    if (held instanceof Lvalue && held.isLvalueType) return 'LVALUE';
    const value = held instanceof Special ? held.peek() : held;
    if (value instanceof Referent) return 'REF';
    if (value instanceof TaggedString) return value.typeName;
    return typeof value === 'object' && 'glob' in value ? 'GLOB' : 'SCALAR';
  }

  override free(): void {
    this.empty();
  }

  protected empty(): void {
    release(this.target);
  }

  /** Runs the destructor of a blessed scalar that is being freed. True if that stored a reference to it. */
  outlivesTarget(): boolean {
    if (this.blessing !== undefined) {
      this.target.count++;
      if (this.survivesDestructor()) return true;
      this.target.count--;
    }
    this.clearWeakReferences();
    return false;
  }
}

/** A reference to `scalar`, alive to the end of the statement. */
export function referenceTo(scalar: Scalar): ScalarReference {
  const reference = scalar.reference;
  if (reference === undefined) return temporary((scalar.reference = new ScalarReference(scalar)));
  if (reference.count++ === 0) scalar.count++;
  return temporary(reference);
}

/** A loop, because `map` is slow wherever V8 has seen lists of several kinds. */
export function valuesOf(slots: Slot[]): Value[] {
  const values = new Array<Value>(slots.length);
  for (let index = 0; index < slots.length; index++) values[index] = valueOf(slots[index]);
  return values;
}
