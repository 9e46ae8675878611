// The variables that describe the last match: $1, $&, @-, %+ and the rest (perlvar).
import { lastMatch, type Match } from '../regex/match.ts';
import { temporaryArray } from '../runtime/array.ts';
import { toText } from '../runtime/convert.ts';
import { bless } from '../runtime/destructors.ts';
import type { Key } from '../runtime/hash.ts';
import { ComputedArray } from '../runtime/observed.ts';
import { keepableString } from '../runtime/parts.ts';
import { Computed, referenceTo, temporaryScalar } from '../runtime/scalar.ts';
import {
  controlName,
  defineMagicArray,
  defineMagicHash,
  defineMagicScalar,
} from '../runtime/special-variables.ts';
import { state } from '../runtime/state.ts';
import { makeString } from '../runtime/strings.ts';
import { onCaptureGlobCreated, stashNamed } from '../runtime/symbols.ts';
import { TiedHash } from '../runtime/tie.ts';
import type { Value } from '../runtime/value.ts';
import { groupOf } from './patterns.ts';

/** `$1`, or `$&` for group 0. */
export function captured(group: number): Value {
  const match = lastMatch();
  return match && groupOf(match, group);
}

class Capture extends Computed {
  /** `local $1` is allowed, and does nothing. */
  override saveForLocal(): () => void {
    return () => {};
  }
}

onCaptureGlobCreated((glob) => {
  const group = Number(glob.name);
  glob.scalar.replace(new Capture(() => captured(group)));
});

/** The variable with the `longName` needs /p. */
function defineMatchScalar(name: string, get: (match: Match) => Value, longName?: string): void {
  defineMagicScalar(name, () => state.lastMatch && get(lastMatch()!));
  if (longName)
    defineMagicScalar(controlName(longName), () =>
      lastMatch()?.regex.keepsCopy ? get(lastMatch()!) : undefined,
    );
}

const groupUnlessZero = (match: Match, group: number): Value =>
  group === 0 ? undefined : match.group(group);

defineMatchScalar('&', (match) => groupOf(match, 0), 'MATCH');
defineMatchScalar('`', (match) => match.slice(0, match.start), 'PREMATCH');
defineMatchScalar("'", (match) => match.slice(match.end), 'POSTMATCH');
defineMatchScalar('+', (match) => groupUnlessZero(match, match.highestGroup));
defineMatchScalar(controlName('N'), (match) => groupUnlessZero(match, match.lastClosedGroup));

function highestSetGroup(): number {
  const match = lastMatch();
  if (!match) return -1;
  let group = match.highestGroup;
  while (group > 0 && match.group(group) === undefined) group--;
  return group;
}

function groupOffset(group: number, side: 0 | 1): Value {
  const offset = group < 0 ? -1 : (lastMatch()?.offset(group, side) ?? -1);
  return offset < 0 ? undefined : lastMatch()!.indexOf(offset);
}

/** An array whose negative indexes count from its end. */
function matchArray(count: () => number, get: (index: number) => Value): ComputedArray {
  return new ComputedArray(count, (index) => get(index < 0 ? index + count() : index));
}

defineMagicArray('-', () =>
  matchArray(
    () => highestSetGroup() + 1,
    (group) => groupOffset(group, 0),
  ),
);
defineMagicArray('+', () =>
  matchArray(
    () => (lastMatch()?.regex.groupCount ?? -1) + 1,
    (group) => groupOffset(group, 1),
  ),
);
defineMagicArray(controlName('CAPTURE'), () =>
  matchArray(
    () => Math.max(0, highestSetGroup()),
    (index) => (index < 0 ? undefined : captured(index + 1)),
  ),
);

/** An entry of `%+`, or with `showsAll` of `%-`, which has every name and a list for each. */
export function namedCapture(key: Key, showsAll: boolean): Value {
  const match = lastMatch();
  if (!showsAll) return match && keepableString(match.named(toText(key)), match.subject);
  const groups = match?.regex.names.get(toText(key));
  return groups && temporaryArray(groups.map(captured));
}

export function captureNames(showsAll: boolean): Value[] {
  const names = [...(lastMatch()?.regex.names.keys() ?? [])];
  return names
    .filter((name) => showsAll || namedCapture(name, false) !== undefined)
    .map((name) => makeString(name, lastMatch()!.regex.isCharacters));
}

/** What a `Tie::Hash::NamedCapture` object holds to say which of the two hashes it is. */
export const captureHashFlags = { one: 0x100, all: 0x200 };

export function newCaptureHashObject(className: string, showsAll: boolean): Value {
  return bless(
    referenceTo(temporaryScalar(captureHashFlags[showsAll ? 'all' : 'one'])),
    stashNamed(className),
  );
}

/** Tied as in perl, but an entry is fetched without a method call. */
class CaptureHash extends TiedHash {
  private readonly showsAll: boolean;

  constructor(showsAll: boolean) {
    super(newCaptureHashObject('Tie::Hash::NamedCapture', showsAll), () => {});
    this.showsAll = showsAll;
  }

  override get(key: Key): Value {
    return namedCapture(key, this.showsAll);
  }
}

for (const name of ['+', controlName('CAPTURE')]) defineMagicHash(name, () => new CaptureHash(false));
for (const name of ['-', controlName('CAPTURE_ALL')]) defineMagicHash(name, () => new CaptureHash(true));
