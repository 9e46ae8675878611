// Assigning a reference or another glob to a glob.
import { PerlArray } from './array.ts';
import { Code } from './code.ts';
import { exchange, retain } from './counted.ts';
import { Glob, GlobValue, Imported } from './glob.ts';
import { Handle } from './handle.ts';
import { PerlHash } from './hash.ts';
import { hooks } from './hooks.ts';
import { ObservedArray } from './observed.ts';
import type { Referent } from './referent.ts';
import { newScalar, ScalarReference } from './scalar.ts';
import { currentSite } from './site.ts';
import type { Stash } from './stash.ts';
import { state } from './state.ts';
import { type PerlString, textOf } from './strings.ts';
import { warnByDefault, warnIf } from './warnings.ts';

/** `@ISA` */
export class InheritanceList extends ObservedArray {
  private readonly stash: Stash;

  constructor(stash: Stash) {
    super();
    this.stash = stash;
  }

  protected change<Outcome>(apply: (array: PerlArray) => Outcome): Outcome {
    const outcome = apply(this.backing);
    state.methodEpoch++;
    hooks.checkInheritance(this.stash);
    return outcome;
  }
}

export function assignToGlob(glob: Glob, source: Referent | GlobValue): void {
  const inner = source instanceof ScalarReference ? source.target.value : source;
  const other = inner instanceof GlobValue ? inner.glob : source;
  let sigil: keyof typeof Imported | undefined = '*';
  if (other instanceof Glob) glob.replaceSlots(retain(other.slots));
  else sigil = assignSlot(glob, source as Referent);
  if (sigil !== undefined && currentSite().stash !== glob.stash) glob.imported |= Imported[sigil];
  if (glob.name.endsWith('::')) state.methodEpoch++;
}

function assignSlot(glob: Glob, source: Referent): keyof typeof Imported | undefined {
  const { slots } = glob;
  if (source instanceof PerlArray) {
    if (slots.array?.magic instanceof InheritanceList || glob.name === 'ISA') {
      if (source.magic === undefined) new InheritanceList(glob.stash).attach(source);
      state.methodEpoch++;
    }
    slots.array = exchange(slots.array, source);
    return '@';
  }
  if (source instanceof PerlHash) {
    if (glob.name.endsWith('::') && source.magic === undefined) hooks.makeStash(glob, source);
    slots.hash = exchange(slots.hash, source);
    return '%';
  }
  if (source instanceof Code) return assignCode(glob, source);
  if (source instanceof Handle) return void glob.setHandle(source);
  const scalar = source instanceof ScalarReference ? source.target : newScalar(source.builtinString());
  slots.scalar = exchange(slots.scalar, scalar);
  return '$';
}

function assignCode(glob: Glob, code: Code): '&' | undefined {
  if (code.isFormat) return void (glob.slots.format = exchange(glob.slots.format, code));
  const previous = glob.slots.code;
  if (previous !== undefined && previous !== code) {
    warnOfRedefinition(previous, glob.fullName, code.constant);
    warnOfPrototypeMismatch(previous, glob.fullName, code.prototype);
  }
  glob.setCode(code);
  return '&';
}

export function warnOfRedefinition(previous: Code, name: string, constant: Code['constant']): void {
  if (!previous.isDefined) return;
  if (previous.constant === undefined) return warnIf('redefine', `Subroutine ${name} redefined`);
  const isSameValue = constant?.length === 1 && constant[0] === previous.constant[0];
  (isSameValue ? warnIf : warnByDefault)('redefine', `Constant subroutine ${name} redefined`);
}

export function warnOfPrototypeMismatch(
  previous: Code,
  name: string,
  prototype: PerlString | undefined,
): void {
  if (!previous.isDefined && previous.prototype === undefined) return;
  const [before, after] = [previous.prototype, prototype].map((text) =>
    text === undefined ? text : `(${textOf(text)})`,
  );
  if (before?.replace(/\s/g, '') === after?.replace(/\s/g, '')) return;
  warnByDefault(
    'prototype',
    `Prototype mismatch: sub ${name}${before ? ` ${before}` : ': none'} vs ${after ?? 'none'}`,
  );
}
