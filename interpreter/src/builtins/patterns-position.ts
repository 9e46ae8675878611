// The subject of a match, and its `pos`.
import { Match } from '../regex/match.ts';
import { ElementProxy } from '../runtime/array.ts';
import { toInteger, toPerlString } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { Hint } from '../runtime/hints.ts';
import { Lvalue, Scalar, specialOf } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import { Special } from '../runtime/special.ts';
import { CharacterString, type PerlString } from '../runtime/strings.ts';
import { encodeUtf8, internalBytes } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import { defineBuiltin } from './table.ts';

const usesBytes = (): boolean => currentSite().hints.has(Hint.bytes);

export function subjectOf(value: Value): PerlString {
  if (typeof value === 'string') return value;
  const string = toPerlString(value);
  return usesBytes() ? internalBytes(string) : string;
}

/** Where a variable's `pos` is kept: an argument that was a missing element leaves it to that element. */
export function holderOf(target: Scalar): Scalar {
  const held = target.value;
  return typeof held === 'object' && held instanceof ElementProxy ? (held.existing?.() ?? target) : target;
}

export function setPosition(target: Scalar, match: Match): void {
  const special = specialOf(target);
  special.position = match.indexOf(match.end);
  special.matchedEmpty = match.isEmpty;
}

export function clearPosition({ value }: Scalar): void {
  if (value instanceof Special) value.position = -1;
}

function getPosition(target: Scalar): Value {
  const { value } = holderOf(target);
  if (!(value instanceof Special) || value.position < 0) return undefined;
  const string = value.peek();
  if (!(string instanceof CharacterString) || !usesBytes()) return value.position;
  return encodeUtf8(string.text.slice(0, string.unitOffset(Math.min(value.position, string.length)))).length;
}

function assignPosition(target: Scalar, value: Value): void {
  target = holderOf(target);
  if (value === undefined) return clearPosition(target);
  const { length } = subjectOf(target.get() ?? '');
  const index = toInteger(value);
  const special = specialOf(target);
  special.position = Math.max(0, Math.min(index < 0 ? index + length : index, length));
  special.matchedEmpty = false;
}

defineBuiltin('pos', ['scalar'], getPosition, {
  description: 'match position',
  assign: (value, target) => assignPosition(target, value),
  lvalue: (target) =>
    temporary(
      new Scalar(
        new Lvalue(
          target,
          () => getPosition(target),
          (value) => assignPosition(target, value),
        ),
      ),
    ),
});
