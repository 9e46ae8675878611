// The run-time side of m//, s///, qr// and pos.
import { binding, lastPattern } from '../regex/code-blocks.ts';
import { type Finder } from '../regex/finders.ts';
import { Match, positionIn } from '../regex/match.ts';
import { newRegexObject } from '../regex/regex-object.ts';
import type { Regex } from '../regex/regex.ts';
import { ElementProxy } from '../runtime/array.ts';
import { checkStringLength } from '../runtime/buffer.ts';
import { toInteger, toPerlString } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { Hint } from '../runtime/hints.ts';
import { repeatUndefinedName, warnUninitialized } from '../runtime/operations.ts';
import { dieReadOnly, Lvalue, Positioned, ReadOnly, Scalar, specialOf } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import { Special } from '../runtime/special.ts';
import type { Stash } from '../runtime/stash.ts';
import { state } from '../runtime/state.ts';
import { CharacterString, makeString, type PerlString, textOf } from '../runtime/strings.ts';
import { encodeUtf8, internalBytes } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import './patterns-variables.ts';
import { defineBuiltin } from './table.ts';

export { PatternSite } from './patterns-site.ts';
export { split } from './patterns-split.ts';

export type Replacement = PerlString | (() => Value);

const usesBytes = (): boolean => currentSite().hints.has(Hint.bytes);

function subjectOf(value: Value): PerlString {
  if (typeof value === 'string') return value;
  const string = toPerlString(value);
  return usesBytes() ? internalBytes(string) : string;
}

/** Where a variable's `pos` is kept: an argument that was a missing element leaves it to that element. */
function holderOf(target: Scalar): Scalar {
  const held = target.value;
  return typeof held === 'object' && held instanceof ElementProxy ? (held.existing?.() ?? target) : target;
}

/** The pattern to run, with its code blocks told which variable they are matching. */
function prepare(regex: Regex, target: Scalar | undefined): Regex {
  if (regex.meansLastPattern) regex = lastPattern() ?? regex;
  if (regex.blocks.length > 0) binding.target = target;
  return regex;
}

function matchOnce(written: Regex, value: Value, holder: Scalar | undefined): Match | undefined {
  const isPlain = typeof value === 'string' && written.isOrdinary && typeof holder?.value !== 'object';
  const match = isPlain
    ? written.search(value, 0, 0, 0)
    : searchInGeneral(written, value, holder && holderOf(holder));
  if (match !== undefined) state.lastMatch = match;
  return match;
}

function searchInGeneral(written: Regex, value: Value, holder: Scalar | undefined): Match | undefined {
  const subject = subjectOf(value);
  return prepare(written, holder).search(subject, 0, positionIn(subject, holder), 0);
}

function addGroups(match: Match, list: Value[]): Value[] {
  for (let group = 1; group <= match.regex.groupCount; group++) list.push(match.group(group));
  return list;
}

const spentByStash = new WeakMap<Stash, Set<unknown>>();

/** The `m?…?` operators of a package that have matched. `reset` clears the set. */
export function spentMatches(stash: Stash): Set<unknown> {
  if (!spentByStash.has(stash)) spentByStash.set(stash, new Set());
  return spentByStash.get(stash)!;
}

export function quoteRegex(regex: Regex): Value {
  if (regex.isOrdinary) return newRegexObject(regex);
  return newRegexObject(regex.withBlocks(regex.blocks.map((block) => ({ ...block, isQuoted: true }))));
}

export function matchScalar(regex: Regex, subject: Value, holder?: Scalar): boolean {
  return matchOnce(regex, subject, holder) !== undefined;
}

export function matchList(regex: Regex, subject: Value, holder?: Scalar): Value[] {
  const match = matchOnce(regex, subject, holder);
  if (match === undefined) return [];
  return match.regex.groupCount === 0 ? [true] : addGroups(match, []);
}

function matchFromPosition(regex: Regex, subject: PerlString, target: Scalar): Match | undefined {
  const from = positionIn(subject, target);
  const held = target.value;
  const mustAdvance = held instanceof Special && held.matchedEmpty && held.position >= 0;
  return prepare(regex, target).search(subject, from, from, mustAdvance ? from + 1 : from);
}

/** The match after `previous`, which may not be empty where an empty one ended. */
function matchNext(previous: Match, target: Scalar | undefined): Match | undefined {
  const { regex, subject, end } = previous;
  if (regex.blocks.length > 0) binding.target = target;
  const next = regex.search(subject, end, end, previous.isEmpty ? end + 1 : end);
  // Text before a \G could otherwise be matched again for ever.
  return next !== undefined && regex.matcherFor(subject).plan.positionDistance > 0 && next.start < end
    ? undefined
    : next;
}

function setPosition(target: Scalar, match: Match): void {
  const special = specialOf(target);
  special.position = match.indexOf(match.end);
  special.matchedEmpty = match.isEmpty;
}

export function clearPosition({ value }: Scalar): void {
  if (value instanceof Special) value.position = -1;
}

export function matchGlobalScalar(regex: Regex, target: Scalar, keepPosition: boolean): boolean {
  const held = target.value;
  // The usual turn of a loop or a tokeniser: a byte string that already has a position.
  if (
    held instanceof Positioned &&
    typeof held.value === 'string' &&
    regex.isOrdinary &&
    !held.matchedEmpty
  ) {
    const from = Math.max(held.position, 0);
    const found = regex.search(held.value, from, from, from);
    if (found !== undefined) {
      state.lastMatch = found;
      held.position = found.end;
      held.matchedEmpty = found.isEmpty;
    } else if (!keepPosition) held.position = -1;
    return found !== undefined;
  }
  return matchGlobalInGeneral(regex, holderOf(target), keepPosition);
}

function matchGlobalInGeneral(regex: Regex, target: Scalar, keepPosition: boolean): boolean {
  const match = matchFromPosition(regex, subjectOf(target.get()), target);
  if (match !== undefined) setPosition(target, (state.lastMatch = match));
  else if (!keepPosition) clearPosition(target);
  return match !== undefined;
}

export function matchGlobalList(regex: Regex, target: Scalar, keepPosition: boolean): Value[] {
  target = holderOf(target);
  const list: Value[] = [];
  let last: Match | undefined;
  for (
    let match = matchFromPosition(regex, subjectOf(target.get()), target);
    match;
    match = matchNext(match, target)
  ) {
    state.lastMatch = last = match;
    if (match.regex.groupCount === 0) list.push(match.group(0));
    else addGroups(match, list);
  }
  if (!keepPosition) clearPosition(target);
  else if (last) setPosition(target, last);
  return list;
}

/** How many matches the last `replace` replaced. */
let replacedCount = 0;

/** `s///g` with a constant, for a pattern that is simple and never empty. */
function replaceFound(first: Match, finder: Finder, replacement: string): PerlString {
  const { regex, subject } = first;
  const text = textOf(subject);
  let { start, end } = first;
  let result = text.slice(0, start) + replacement;
  let count = 1;
  for (let next = finder.find(text, end); next >= 0; next = finder.find(text, end), count++) {
    checkStringLength(result.length + replacement.length + text.length - end);
    result += text.slice(end, next) + replacement;
    start = next;
    end = finder.end;
  }
  if (count > 1) state.lastMatch = new Match(regex, subject, start, end, undefined, undefined);
  replacedCount = count;
  return makeString(result + text.slice(end), typeof subject !== 'string');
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
  let result = '';
  let copied = 0;
  let count = 0;
  for (let match: Match | undefined = first; match; match = global ? matchNext(match, target) : undefined) {
    state.lastMatch = match;
    if (typeof replacement === 'function' && global && target?.value instanceof Special) {
      target.value.position = match.indexOf(match.start);
    }
    const piece = subjectOf(typeof replacement === 'function' ? replacement() : replacement);
    state.lastMatch = match;
    isCharacters ||= typeof piece !== 'string';
    checkStringLength(result.length + textOf(piece).length + text.length - copied);
    result += text.slice(copied, match.start) + textOf(piece);
    copied = match.end;
    count++;
  }
  replacedCount = count;
  return makeString(result + text.slice(copied), isCharacters);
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
