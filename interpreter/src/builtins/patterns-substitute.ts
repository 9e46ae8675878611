// `s///`.
import type { Finder } from '../regex/finders.ts';
import { Match } from '../regex/match.ts';
import type { Regex } from '../regex/regex.ts';
import { die } from '../runtime/errors.ts';
import { repeatUndefinedName, warnUninitialized } from '../runtime/operations.ts';
import { passSafePoint } from '../runtime/safe-points.ts';
import { dieReadOnly, ReadOnly, Scalar, specialOf } from '../runtime/scalar.ts';
import { Special } from '../runtime/special.ts';
import { state } from '../runtime/state.ts';
import { makeString, type PerlString, textOf } from '../runtime/strings.ts';
import { TextBuilder } from '../runtime/text-builder.ts';
import type { Value } from '../runtime/value.ts';
import { clearPosition, holderOf, subjectOf } from './patterns-position.ts';
import { matchNext, matchOnce } from './patterns.ts';

export type Replacement = PerlString | (() => Value);

/** How many matches the last `replace` replaced. */
let replacedCount = 0;

/** `s///g` with a constant, for a pattern that is simple and never empty. */
function replaceFound(first: Match, finder: Finder, replacement: string): PerlString {
  const { regex, subject } = first;
  const text = textOf(subject);
  let { start, end } = first;
  const result = new TextBuilder();
  result.add(text.slice(0, start), replacement);
  let count = 1;
  for (let next = finder.find(text, end); next >= 0; next = finder.find(text, end), count++) {
    result.add(text.slice(end, next), replacement);
    start = next;
    end = finder.end;
  }
  if (count > 1) state.lastMatch = new Match(regex, subject, start, end, undefined, undefined);
  replacedCount = count;
  return makeString(result.finish(text.slice(end)), typeof subject !== 'string');
}

function replace(
  first: Match,
  global: boolean,
  replacement: Replacement,
  target: Scalar | undefined,
): PerlString {
  const text = textOf(first.subject);
  if (global && typeof replacement === 'string') {
    const { finder, plan } = first.regex.matcherFor(first.subject);
    if (finder !== undefined && plan.minLength > 0) return replaceFound(first, finder, replacement);
  }
  let isCharacters = typeof first.subject !== 'string';
  const result = new TextBuilder();
  let copied = 0;
  let count = 0;
  for (let match: Match | undefined = first; match; match = global ? matchNext(match, target) : undefined) {
    // A \K that was not taken back can keep a match in one place for ever.
    if (count >= 2 * text.length + 10) die('Substitution loop');
    passSafePoint();
    state.lastMatch = match;
    if (typeof replacement === 'function' && global && target?.value instanceof Special) {
      target.value.position = match.indexOf(match.start);
    }
    const piece = subjectOf(typeof replacement === 'function' ? replacement() : replacement);
    state.lastMatch = match;
    isCharacters ||= typeof piece !== 'string';
    result.add(text.slice(copied, match.start), textOf(piece));
    copied = match.end;
    count++;
  }
  replacedCount = count;
  return makeString(result.finish(text.slice(copied)), isCharacters);
}

export function substitute(regex: Regex, target: Scalar, global: boolean, replacement: Replacement): Value {
  if (typeof target.value === 'object') {
    if (target.value instanceof ReadOnly) dieReadOnly();
    target = holderOf(target);
  }
  const value = target.get();
  if (value === undefined) repeatUndefinedName();
  const first = matchOnce(regex, value, target);
  if (first === undefined) return false;
  // perl reads the string again to change it.
  if (value === undefined) warnUninitialized();
  // The replacement can read `pos`.
  if (global && typeof replacement === 'function') specialOf(target);
  const result = replace(first, global, replacement, target);
  const count = replacedCount;
  clearPosition(target);
  target.set(result);
  return count;
}

export function substituteCopy(
  regex: Regex,
  value: Value,
  global: boolean,
  replacement: Replacement,
  holder?: Scalar,
): Value {
  const subject = subjectOf(value);
  const first = matchOnce(regex, subject, holder);
  return first === undefined ? value : replace(first, global, replacement, undefined);
}
