// `local`: a stack of things to undo when scopes end.
import { dieNonCreatable, PerlArray } from './array.ts';
import { Code } from './code.ts';
import { toText } from './convert.ts';
import { dispose, release, releaseContent, retain, retainContent } from './counted.ts';
import { InheritanceList } from './glob-assignment.ts';
import { type Glob, GlobSlots } from './glob.ts';
import { type Key, PerlHash } from './hash.ts';
import { ObservedHash } from './observed.ts';
import { Referent } from './referent.ts';
import { Scalar } from './scalar.ts';
import { Special } from './special.ts';
import { state } from './state.ts';
import { assignGlob, mainStash, StashView } from './symbols.ts';
import { TiedArray, TiedHash } from './tie.ts';
import type { Value } from './value.ts';

const undoStack: (() => void)[] = [];

export const localHeight = (): number => undoStack.length;

export function onScopeExit(undo: () => void): void {
  undoStack.push(undo);
}

/** Undoes everything above `height`, even if a step dies. */
export function restoreLocals(height: number): void {
  try {
    while (undoStack.length > height) undoStack.pop()!();
  } finally {
    if (undoStack.length > height) restoreLocals(height);
  }
}

function saveValue(current: Value, restore: (saved: Value) => void): void {
  retain(current);
  onScopeExit(() => {
    restore(current);
    release(current);
  });
}

/** `isAssigned` says that a value follows, so a magical variable is not first set to undef. */
export function localizeScalar(glob: Glob, isAssigned = false): Scalar {
  const { slots } = glob;
  const previous = slots.scalar;
  const held = previous.value;
  if (held instanceof Special && held.saveForLocal && glob.name !== '_') {
    onScopeExit(held.saveForLocal());
    return previous;
  }
  if (held instanceof Special && held.localizesInPlace && slots !== mainStash.globs.get('_')?.slots) {
    const saved = previous.get();
    if (!isAssigned) previous.set(undefined);
    saveValue(saved, (value) => previous.set(value));
    return previous;
  }
  slots.count++;
  onScopeExit(() => {
    const current = slots.scalar;
    slots.scalar = previous;
    if (--current.count === 0) dispose(current);
    if (--slots.count === 0) dispose(slots);
  });
  return (slots.scalar = new Scalar(undefined));
}

function localizeSlot<Name extends 'array' | 'hash'>(glob: Glob, name: Name, fresh: GlobSlots[Name]): void {
  const slots = retain(glob.slots);
  const previous = slots[name];
  slots[name] = fresh;
  onScopeExit(() => {
    const current = slots[name];
    slots[name] = previous;
    if (glob.shapesClasses) state.methodEpoch++;
    release(current);
    release(slots);
  });
}

export function localizeArray(glob: Glob): PerlArray {
  const { magic } = glob.array;
  const fresh = new PerlArray();
  if (magic instanceof InheritanceList) {
    new InheritanceList(glob.stash).attach(fresh);
    state.methodEpoch++;
  } else if (magic !== undefined && !(magic instanceof TiedArray)) {
    fresh.magic = Object.create(magic, { detach: { value: undefined } });
  }
  localizeSlot(glob, 'array', fresh);
  return fresh;
}

export function localizeHash(glob: Glob): PerlHash {
  const { hash } = glob;
  if (hash.magic === undefined || hash.magic instanceof TiedHash || hash.magic instanceof StashView) {
    localizeSlot(glob, 'hash', new PerlHash());
    return glob.hash;
  }
  // %ENV and %SIG stand for the state of the process, so the one hash is emptied and later refilled.
  const saved = hash.pairs().map(retain);
  hash.clear();
  onScopeExit(() => {
    hash.clear();
    for (let index = 0; index < saved.length; index += 2) hash.set(saved[index], saved[index + 1]);
    saved.forEach(release);
  });
  return hash;
}

export function localizeGlob(glob: Glob): Glob {
  const previous = retain(glob.slots);
  retain(glob).replaceSlots(new GlobSlots());
  if (glob.name === 'ISA') new InheritanceList(glob.stash).attach(glob.array);
  onScopeExit(() => {
    glob.replaceSlots(previous);
    release(glob);
  });
  return glob;
}

function saveSlot<Name extends 'scalar' | 'array' | 'hash' | 'code' | 'handle' | 'format'>(
  slots: GlobSlots,
  name: Name,
): void {
  const previous = retain(retain(slots)[name]);
  onScopeExit(() => {
    const current = slots[name];
    slots[name] = previous;
    if (name !== 'scalar' && name !== 'handle' && (name === 'code' || slots.origin?.shapesClasses))
      state.methodEpoch++;
    release(current);
    release(slots);
  });
}

const slotsByType: Record<string, Parameters<typeof saveSlot>[1]> = {
  ARRAY: 'array',
  HASH: 'hash',
  CODE: 'code',
  IO: 'handle',
  FORMAT: 'format',
};

/** `local *name = VALUE`. A reference takes the place of its own slot alone: `local *_ = \$x` keeps `@_`. */
export function assignLocalGlob(glob: Glob, value: Value): void {
  if (value instanceof Referent && value.typeName !== 'GLOB')
    saveSlot(glob.slots, slotsByType[value.typeName] ?? 'scalar');
  else localizeGlob(glob);
  // Only a constant is warned about when it is replaced for a while.
  if (value instanceof Code && !value.isFormat && !glob.slots.code?.constant) glob.setCode(undefined);
  assignGlob(glob, value);
}

interface Elements<Index> {
  readonly magic: unknown;
  exists(index: Index): boolean;
  get(index: Index): Value;
  set(index: Index, value: Value): void;
  delete(index: Index): Value;
  element(index: Index): Scalar;
  bind(index: Index, slot: Scalar | undefined): void;
}

/** Arranges for the element to be put back as it is now. */
function saveElement<Index extends Value>(
  container: Elements<Index> & (PerlArray | PerlHash),
  index: Index,
): void {
  const elements: Elements<Index> = container;
  const { magic } = container;
  const isKnowable = !(magic instanceof TiedHash || magic instanceof TiedArray) || magic.canDelete();
  const exists = !isKnowable || elements.exists(index);
  const previous = exists
    ? retainContent(magic === undefined ? elements.element(index) : elements.get(index))
    : undefined;
  retainContent(container);
  onScopeExit(() => {
    try {
      if (!exists) elements.delete(index);
      else if (magic === undefined) elements.bind(index, previous as Scalar);
      else elements.set(index, previous as Value);
    } finally {
      releaseContent(previous);
      releaseContent(container);
    }
  });
  if (exists && magic === undefined) elements.bind(index, undefined);
}

export function localizeHashElement(hash: PerlHash, key: Key, isAssigned = false): Scalar {
  const { magic } = hash;
  if (magic instanceof StashView && hash.exists(key)) localizeGlob(magic.stash.glob(toText(key)));
  else saveElement<Key>(hash, key);
  if (magic !== undefined && !isAssigned && !(magic instanceof TiedHash || magic instanceof StashView)) {
    // A key that is new is not announced: after `local $ENV{NEW}`, a child still finds no such variable.
    const isNew = !hash.exists(key);
    (isNew && magic instanceof ObservedHash ? magic.backing : hash).set(key, undefined);
  }
  return hash.element(key);
}

export function localizeArrayElement(array: PerlArray, index: number): Scalar {
  const at = array.normalize(index) ?? dieNonCreatable(index);
  saveElement<number>(array, at);
  return array.element(at);
}

/** `delete local` */
export function deleteLocal<Index extends Value>(
  container: Elements<Index> & (PerlArray | PerlHash),
  index: Index,
): Value {
  const elements: Elements<Index> = container;
  const value = elements.magic === undefined ? elements.get(index) : undefined;
  saveElement(container, index);
  return elements.delete(index) ?? value;
}
