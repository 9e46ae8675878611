// Typeglobs.
import { PerlArray } from './array.ts';
import type { Code } from './code.ts';
import { type Counted, dispose, exchange, release, retain, temporary } from './counted.ts';
import type { Handle } from './handle.ts';
import { PerlHash } from './hash.ts';
import { hooks } from './hooks.ts';
import { Referent } from './referent.ts';
import { ownedScalar, Scalar, type Slot } from './scalar.ts';
import type { Stash } from './stash.ts';
import { state } from './state.ts';

/** The variables of one name. After `*a = *b` two globs share them. Each slot holds a count. */
export class GlobSlots implements Counted {
  count = 1;
  scalar = new Scalar(undefined);
  array: PerlArray | undefined = undefined;
  hash: PerlHash | undefined = undefined;
  code: Code | undefined = undefined;
  handle: Handle | undefined = undefined;
  format: Code | undefined = undefined;
  /** The glob that had them first. It holds no count. */
  origin: Glob | undefined = undefined;

  free(): void {
    const { code, origin } = this;
    // A sub that outlives the glob that named it has no name left.
    if (origin?.count === 0 && code?.stash === origin.stash && code.name === origin.name)
      code.name = '__ANON__';
    const held = [this.scalar, this.array, this.hash, this.handle, this.code, this.format];
    this.array = this.hash = this.handle = this.code = this.format = undefined;
    held.forEach(release);
  }
}

/** Bits of `Glob.imported`: the slots that another package assigned, which `strict vars` lets pass. */
export const Imported = { $: 1, '@': 2, '%': 4, '&': 8, '*': 15 } as const;

export class Glob extends Referent {
  readonly stash: Stash;
  readonly name: string;
  slots: GlobSlots;
  imported = 0;
  /** Perl stores `sub name () { 1 }` in the stash as a reference to the value, until a glob is needed. */
  isBareConstant = false;

  /** A glob that is in no stash, such as a lexical handle's, unless `Stash.glob` made it. */
  constructor(stash: Stash, name: string, slots = new GlobSlots()) {
    super();
    this.stash = stash;
    this.name = name;
    this.slots = slots;
    slots.origin ??= this;
  }

  get typeName(): string {
    return 'GLOB';
  }

  get fullName(): string {
    return `${this.stash.name}::${this.name}`;
  }

  /** The glob whose name this one goes by: after `*a = *b`, that is `b`. */
  get namesake(): Glob {
    const { origin } = this.slots;
    return origin?.slots === this.slots ? origin : this;
  }

  /** What the glob prints as. */
  get shownName(): string {
    return this.namesake.fullName;
  }

  /** Whether what this holds bears on finding methods. */
  get shapesClasses(): boolean {
    return this.name === 'ISA' || this.name.endsWith('::');
  }

  get scalar(): Scalar {
    return this.slots.scalar;
  }

  /** This and the next two create the slot if it is empty; look in `slots` to avoid that. */
  get array(): PerlArray {
    return (this.slots.array ??= new PerlArray());
  }

  get hash(): PerlHash {
    return (this.slots.hash ??= new PerlHash());
  }

  get handle(): Handle {
    return (this.slots.handle ??= hooks.createHandle(this));
  }

  setCode(code: Code | undefined): void {
    const previous = this.slots.code;
    this.slots.code = retain(code);
    state.noteSubChange();
    release(previous);
  }

  setHandle(handle: Handle | undefined): void {
    this.slots.handle = exchange(this.slots.handle, handle);
  }

  /** Takes over the caller's count on `slots`. */
  replaceSlots(slots: GlobSlots): void {
    const previous = this.slots;
    this.slots = slots;
    slots.origin ??= this;
    if (this.shapesClasses) state.methodEpoch++;
    else if (previous.code !== slots.code) state.noteSubChange();
    release(previous);
  }

  protected empty(): void {
    this.replaceSlots(new GlobSlots());
  }
}

/** `*name` in a scalar: a copy that shares the slots, so `do { local *FH }` keeps its own handle. */
export class GlobValue implements Counted {
  count = 1;
  readonly glob: Glob;
  /** The glob that was copied. */
  readonly origin: Glob;

  constructor(origin: Glob) {
    this.origin = origin;
    this.glob = new Glob(origin.stash, origin.name, retain(origin.slots));
  }

  free(): void {
    release(this.glob);
  }
}

export const globValue = (glob: Glob): GlobValue => temporary(new GlobValue(glob));

/** Makes a global scalar another name for `slot`. */
export function aliasSlots(slots: GlobSlots, slot: Slot): void {
  const previous = slots.scalar;
  if (
    typeof slot !== 'object' &&
    previous.count === 1 &&
    typeof previous.value !== 'object' &&
    !previous.reference
  ) {
    // Nothing kept the last turn's scalar, so it serves again.
    previous.value = slot;
    return;
  }
  slots.scalar = ownedScalar(slot);
  if (--previous.count === 0) dispose(previous);
}
