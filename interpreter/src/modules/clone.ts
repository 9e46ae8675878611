// The XS half of Clone, which HTTP::Message and many others load.
import { attachTie } from '../builtins/tie.ts';
import { growStack } from '../os/stack.ts';
import { regexOf } from '../regex/regex-object.ts';
import { hole, PerlArray } from '../runtime/array.ts';
import { type Container } from '../runtime/code.ts';
import { toInteger, toPerlString } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { bless } from '../runtime/destructors.ts';
import { protectResult } from '../runtime/frames.ts';
import { PerlHash } from '../runtime/hash.ts';
import { Referent } from '../runtime/referent.ts';
import { newScalar, referenceTo, Scalar, ScalarReference, type Slot } from '../runtime/scalar.ts';
import { state } from '../runtime/state.ts';
import { TiedArray, TiedHash, TiedScalar } from '../runtime/tie.ts';
import { type Value } from '../runtime/value.ts';
import { isWeak, weaken } from '../runtime/weak.ts';
import { type Installer } from './registry.ts';
import { slotOfHash, slotsOfArray } from './slots.ts';

class Cloner {
  private readonly copies = new Map<Container, Container>();
  readonly weakReferences: Scalar[] = [];

  /** Below `depth` levels, references are shared. A negative depth has no end. */
  value(value: Value, depth: number): Value {
    if (!(value instanceof Referent) || depth === 0 || regexOf(value)) return value;
    const original = value instanceof ScalarReference ? value.target : value;
    if (!(original instanceof Scalar || original instanceof PerlArray || original instanceof PerlHash))
      return value;
    const copy = this.copies.get(original) ?? this.container(original, depth);
    const reference = copy instanceof Scalar ? referenceTo(copy) : copy;
    return value.blessing ? bless(reference, value.blessing) : reference;
  }

  private slot(slot: Slot, depth: number): Slot {
    if (!(slot instanceof Scalar)) return this.value(slot, depth);
    return slot === hole ? hole : ((this.copies.get(slot) ?? this.container(slot, depth)) as Scalar);
  }

  private container(original: Container, depth: number): Container {
    const copy = temporary(
      original instanceof Scalar
        ? newScalar()
        : original instanceof PerlArray
          ? new PerlArray()
          : new PerlHash(),
    );
    this.copies.set(original, copy);
    const magic = original instanceof Scalar ? original.value : original.magic;
    if (magic instanceof TiedScalar || magic instanceof TiedArray || magic instanceof TiedHash)
      attachTie(copy, this.value(magic.object, -1));
    else if (original instanceof Scalar) {
      (copy as Scalar).set(this.value(original.get(), depth));
      if (isWeak(original)) this.weakReferences.push(copy as Scalar);
    } else if (original instanceof PerlArray)
      slotsOfArray(original).forEach((slot, index) =>
        (copy as PerlArray).bind(index, this.slot(slot, depth - 1)),
      );
    else
      for (const key of original.keys().map(toPerlString))
        (copy as PerlHash).bind(key, this.slot(slotOfHash(original, key), depth - 1));
    return copy;
  }
}

function clone(value: Value, depth: Value = -1): Value {
  const [cloner, floor] = [new Cloner(), state.temporaries];
  growStack();
  const copy = cloner.value(value, toInteger(depth));
  cloner.weakReferences.forEach(weaken);
  return protectResult(copy, floor);
}

export const installClone: Installer = (module) => module.checked('clone', 'self, depth=-1', clone, '$;$');
