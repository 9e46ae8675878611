// Handing attributes to the `attributes` module, and through it to `MODIFY_…_ATTRIBUTES`.
import { Code } from '../runtime/code.ts';
import { hooks } from '../runtime/hooks.ts';
import { callMethod } from '../runtime/methods.ts';
import type { Referent } from '../runtime/referent.ts';
import { referenceTo, Scalar } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import { Stash } from '../runtime/stash.ts';
import { narrowestString } from '../runtime/strings.ts';
import { runPhaseBlock } from './phases.ts';

export function applyVariableAttributes(
  target: Scalar | Referent,
  attributes: string[],
  stash = currentSite().stash,
): void {
  if (attributes.length === 0) return;
  const names = [stash.name, ...attributes].map(narrowestString);
  hooks.requireFile('attributes.pm');
  callMethod('attributes', 'import', [
    names[0],
    target instanceof Scalar ? referenceTo(target) : target,
    ...names.slice(1),
  ]);
}

/** Perl does this in a `BEGIN` block of its own, which shows in errors. */
export function applyWhileCompiling(target: Scalar | Referent, attributes: string[], stash?: Stash): void {
  if (attributes.length === 0) return;
  runPhaseBlock(
    new Code(currentSite().stash, 'BEGIN', () => void applyVariableAttributes(target, attributes, stash)),
  );
}

/** The compiler itself deals with the built-in attributes of subs. */
export function applySubAttributes(code: Code, attributes: string[], stash?: Stash): void {
  const others = attributes.filter((attribute) => !['lvalue', 'method', 'const'].includes(attribute));
  applyWhileCompiling(code, others, stash);
}
