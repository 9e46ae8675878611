// The variables that describe the last match: $1, $&, @-, %+ and the rest (perlvar).
import { temporaryArray } from '../runtime/array.ts';
import { toText } from '../runtime/convert.ts';
import type { Key } from '../runtime/hash.ts';
import { ComputedArray, ComputedHash } from '../runtime/observed.ts';
import { Computed } from '../runtime/scalar.ts';
import {
  controlName,
  defineMagicArray,
  defineMagicHash,
  defineMagicScalar,
} from '../runtime/special-variables.ts';
import { state } from '../runtime/state.ts';
import { narrowestString } from '../runtime/strings.ts';
import { onCaptureGlobCreated } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import type { Match } from '../regex/match.ts';

export const lastMatch = (): Match | undefined => state.lastMatch as Match | undefined;

/** `$1`, or `$&` for group 0. */
export const captured = (group: number): Value => lastMatch()?.group(group);

onCaptureGlobCreated((glob) => {
  const group = Number(glob.name);
  glob.scalar.replace(new Computed(() => captured(group)));
});

function defineMatchScalar(names: string[], get: (match: Match) => Value): void {
  for (const name of names) defineMagicScalar(name, () => state.lastMatch && get(lastMatch()!));
}

const groupUnlessZero = (match: Match, group: number): Value =>
  group === 0 ? undefined : match.group(group);

defineMatchScalar(['&', controlName('MATCH')], (match) => match.group(0));
defineMatchScalar(['`', controlName('PREMATCH')], (match) => match.slice(0, match.start));
defineMatchScalar(["'", controlName('POSTMATCH')], (match) => match.slice(match.end));
defineMatchScalar(['+'], (match) => groupUnlessZero(match, match.highestGroup));
defineMatchScalar([controlName('N')], (match) => groupUnlessZero(match, match.lastClosedGroup));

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

/** `%+`, or with `showsAll` `%-`, which has every name and a list for each. */
export class NamedCaptures extends ComputedHash {
  private readonly showsAll: boolean;

  constructor(showsAll: boolean) {
    super();
    this.showsAll = showsAll;
  }

  listKeys(): Value[] {
    return [...(lastMatch()?.regex.names.keys() ?? [])]
      .filter((name) => this.exists(name))
      .map(narrowestString);
  }

  get(key: Key): Value {
    if (!this.showsAll) return lastMatch()?.named(toText(key));
    const groups = lastMatch()?.regex.names.get(toText(key));
    return groups && temporaryArray(groups.map(captured));
  }

  exists(key: Key): boolean {
    return this.get(key) !== undefined;
  }
}

for (const name of ['+', controlName('CAPTURE')]) defineMagicHash(name, () => new NamedCaptures(false));
for (const name of ['-', controlName('CAPTURE_ALL')]) defineMagicHash(name, () => new NamedCaptures(true));
