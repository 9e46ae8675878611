// The run-time side of m// and qr//.
import { binding, lastPattern } from '../regex/code-blocks.ts';
import { Match, positionIn } from '../regex/match.ts';
import { newRegexObject } from '../regex/regex-object.ts';
import type { Regex } from '../regex/regex.ts';
import { keepableString } from '../runtime/parts.ts';
import { Positioned, Scalar } from '../runtime/scalar.ts';
import { Special } from '../runtime/special.ts';
import type { Stash } from '../runtime/stash.ts';
import { state } from '../runtime/state.ts';
import type { PerlString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { clearPosition, holderOf, setPosition, subjectOf } from './patterns-position.ts';
import './patterns-variables.ts';

/** The pattern to run, with its code blocks told which variable they are matching. */
function prepare(regex: Regex, target: Scalar | undefined): Regex {
  if (regex.meansLastPattern) regex = lastPattern() ?? regex;
  if (regex.blocks.length > 0) binding.target = target;
  return regex;
}

export function matchOnce(written: Regex, value: Value, holder: Scalar | undefined): Match | undefined {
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

export const groupOf = (match: Match, group: number): Value =>
  keepableString(match.group(group), match.subject);

function addGroups(match: Match, list: Value[]): Value[] {
  for (let group = 1; group <= match.regex.groupCount; group++) list.push(groupOf(match, group));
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
export function matchNext(previous: Match, target: Scalar | undefined): Match | undefined {
  const { regex, subject, end } = previous;
  if (regex.blocks.length > 0) binding.target = target;
  const next = regex.search(subject, end, end, previous.isEmpty ? end + 1 : end);
  // Text before a \G could otherwise be matched again for ever.
  return next !== undefined && regex.matcherFor(subject).plan.positionDistance > 0 && next.start < end
    ? undefined
    : next;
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
    if (match.regex.groupCount === 0) list.push(groupOf(match, 0));
    else addGroups(match, list);
  }
  if (!keepPosition) clearPosition(target);
  else if (last) setPosition(target, last);
  return list;
}
