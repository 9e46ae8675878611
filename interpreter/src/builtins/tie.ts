// `tie`, `tied` and `untie`.
import { ensureHandle } from '../io/file-handle.ts';
import { PerlArray } from '../runtime/array.ts';
import { callScalar, type Container } from '../runtime/code.ts';
import { toText } from '../runtime/convert.ts';
import { keepAlive, retain } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { Glob, GlobValue } from '../runtime/glob.ts';
import { PerlHash } from '../runtime/hash.ts';
import { findMethod } from '../runtime/inheritance.ts';
import { autoloadMethod, callable, callMethod } from '../runtime/methods.ts';
import { Referent } from '../runtime/referent.ts';
import { dieReadOnly, ReadOnly, Scalar, type Slot, valueOf } from '../runtime/scalar.ts';
import { Special } from '../runtime/special.ts';
import { findStash, GlobAlias } from '../runtime/symbols.ts';
import { hasMethod, TiedArray, TiedHash, TiedScalar } from '../runtime/tie.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

type Tieable = Container | Glob;

const resolved = (target: Tieable): Tieable =>
  target instanceof Scalar && target.value instanceof GlobAlias
    ? target.value.glob
    : target instanceof PerlHash
      ? (target.magic?.inner ?? target)
      : target;

function construct(name: string, [first, ...args]: Slot[]): Value {
  const className = valueOf(first);
  const isReference = className instanceof Referent;
  const text =
    className === undefined
      ? 'main'
      : className instanceof GlobValue
        ? className.glob.name
        : toText(className) || 'main';
  const stash = isReference ? className.blessing : findStash(text);
  const method = stash && (findMethod(stash, name) ?? autoloadMethod(stash, name));
  if (method) return callScalar(callable(method), [className, ...args]);
  const advice =
    stash || isReference || className instanceof GlobValue ? '' : ` (perhaps you forgot to load "${text}"?)`;
  die(`Can't locate object method "${name}" via package "${stash?.name ?? text}"${advice}`);
}

export function tied(container: Tieable): Value {
  const target = resolved(container);
  if (target instanceof Glob) return target.slots.handle?.tied;
  const magic = target instanceof Scalar ? target.value : target.magic;
  return magic instanceof TiedScalar || magic instanceof TiedArray || magic instanceof TiedHash
    ? magic.object
    : undefined;
}

function detach(target: Tieable): void {
  if (tied(target) === undefined) return;
  if (target instanceof Glob) ensureHandle(target).tieTo(undefined);
  else if (target instanceof Scalar) target.replace(retain((target.value as TiedScalar).last));
  else target.magic!.detach!();
}

export function attachTie(target: Tieable, object: Value): void {
  if (target instanceof Glob) {
    ensureHandle(target).tieTo(object);
  } else if (target instanceof Scalar) {
    target.replace(
      new TiedScalar(object, target.value instanceof Special ? target.value.peek() : target.value, target),
    );
  } else if (target instanceof PerlArray) {
    const { items, start, magic } = target;
    Object.assign(target, {
      items: [],
      start: 0,
      magic: new TiedArray(object, () => Object.assign(target, { items, start, magic })),
    });
  } else {
    const [hidden, { magic }] = [target.takeEntries(), target];
    hidden.resetIterator();
    target.magic = new TiedHash(object, () => {
      target.magic = magic;
      target.adoptEntries(hidden);
    });
  }
}

defineBuiltin('tie', ['container', 'scalars'], (container, args) => {
  const target = resolved(container);
  if (target instanceof Scalar && target.value instanceof ReadOnly) dieReadOnly();
  const kind =
    target instanceof Glob
      ? 'HANDLE'
      : target instanceof PerlHash
        ? 'HASH'
        : target instanceof PerlArray
          ? 'ARRAY'
          : 'SCALAR';
  const object = keepAlive(construct(`TIE${kind}`, args));
  if (!(object instanceof Referent) || object.blessing === undefined) return object;
  if (object === target && !(target instanceof Glob)) die('Self-ties of arrays and hashes are not supported');
  detach(target);
  attachTie(target, object);
  return object;
});

defineBuiltin('tied', ['container'], tied);

export function untie(container: Tieable): true {
  const object = tied(container);
  if (!(object instanceof Referent)) return true;
  const others = object.count - 1;
  if (hasMethod(object, 'UNTIE')) callMethod(object, 'UNTIE', others > 0 ? [others] : []);
  else if (others > 0) warnIf('untie', `untie attempted while ${others} inner references still exist`);
  detach(resolved(container));
  return true;
}

defineBuiltin('untie', ['container'], untie);
