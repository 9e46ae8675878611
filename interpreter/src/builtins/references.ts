// `ref`, `bless`, `prototype`, `undef` and `reset`.
import { PerlArray } from '../runtime/array.ts';
import { Code } from '../runtime/code.ts';
import { toText } from '../runtime/convert.ts';
import { findCode } from '../runtime/dereference.ts';
import { bless } from '../runtime/destructors.ts';
import { die } from '../runtime/errors.ts';
import { InheritanceList } from '../runtime/glob-assignment.ts';
import { Glob, GlobSlots } from '../runtime/glob.ts';
import { PerlHash } from '../runtime/hash.ts';
import { overloadsOf } from '../runtime/overload.ts';
import { Referent } from '../runtime/referent.ts';
import { dieReadOnly, ReadOnly, ScalarReference } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import type { Stash } from '../runtime/stash.ts';
import { state } from '../runtime/state.ts';
import { isString, textOf } from '../runtime/strings.ts';
import { GlobAlias, stashNamed, stashOfHash } from '../runtime/symbols.ts';
import { TiedArray } from '../runtime/tie.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { corePrototype, isKeyword } from '../syntax/keywords.ts';
import { spentMatches } from './patterns.ts';
import { defineBuiltin } from './table.ts';

export function referenceType(value: Value): Value {
  if (typeof value !== 'object' || !(value instanceof Referent)) return '';
  return value.blessing === undefined ? value.typeName : value.blessing.nameValue;
}

defineBuiltin('ref', ['maybeUndefined'], referenceType);

function classNamed(name: Value): Stash {
  if (name instanceof Referent && !overloadsOf(name)) die('Attempt to bless into a reference');
  const text = toText(name);
  if (text === '') warnIf('misc', "Explicit blessing to '' (assuming package main)");
  return stashNamed(text);
}

defineBuiltin('bless', ['maybeUndefined', 'value?'], (reference, name) => {
  const stash = name === null ? currentSite().stash : classNamed(name);
  if (!(reference instanceof Referent)) die("Can't bless non-reference value");
  if (reference instanceof ScalarReference && reference.target.value instanceof ReadOnly) dieReadOnly();
  if (reference instanceof PerlHash && reference.magic?.isReadOnly) dieReadOnly();
  return bless(reference, stash);
});

defineBuiltin('prototype', ['value'], (sub) => {
  const keyword = isString(sub) ? /^CORE::(?!GLOBAL::)(.*)$/s.exec(textOf(sub))?.[1] : undefined;
  if (keyword === undefined) return findCode(sub)?.prototype;
  return isKeyword(keyword) ? corePrototype(keyword) : die(`Can't find an opnumber for '${keyword}'`);
});

function undefineCode(code: Code): void {
  if (code.depth > 0) die("Can't undef active subroutine");
  if (code.constant)
    warnIf('misc', `Constant subroutine ${code.name === '__ANON__' ? '(anonymous)' : code.name} undefined`);
  code.undefine();
  state.methodEpoch++;
}

/** `undef` of anything but a scalar. */
export function undefineContainer(target: PerlArray | PerlHash | Glob | Code | undefined): void {
  if (target instanceof Glob) target.replaceSlots(new GlobSlots());
  else if (target instanceof Code) undefineCode(target);
  else if (target instanceof PerlHash) undefineHash(target);
  else if (target !== undefined) {
    if (target.magic instanceof TiedArray) target.resize(0);
    target.assign([]);
  }
  if (target instanceof Glob && target.name === 'ISA') new InheritanceList(target.stash).attach(target.array);
}

function undefineHash(hash: PerlHash): void {
  if (hash.magic?.isReadOnly) dieReadOnly();
  const stash = stashOfHash(hash);
  if (stash === undefined) return hash.magic ? hash.clear() : hash.undefine();
  hash.clear();
  stash.rename('__ANON__');
  state.methodEpoch++;
}

defineBuiltin('reset', ['value?'], (letters) => {
  const { stash } = currentSite();
  const ranges = [...(letters === null ? '' : toText(letters)).matchAll(/(.)(?:-(.))?/gs)];
  if (letters === null) spentMatches(stash).clear();
  for (const [name, { slots }] of stash.globs) {
    if (name.endsWith('::') || !ranges.some(([, from, to = from]) => name[0] >= from && name[0] <= to))
      continue;
    if (!(slots.scalar.value instanceof ReadOnly || slots.scalar.value instanceof GlobAlias))
      slots.scalar.set(undefined);
    slots.array?.assign([]);
    slots.hash?.clear();
  }
  return true;
});
