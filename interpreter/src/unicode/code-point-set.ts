// Sets of code points as inversion lists: the sorted points at which membership flips, starting outside.
// A list of odd length runs on without end, as Perl's characters do.

export type CodePointSet = readonly number[];

export const noCodePoints: CodePointSet = [];
export const allCodePoints: CodePointSet = [0];
export const lastUnicodeCodePoint = 0x10ffff;

export const rangeSet = (first: number, last: number = first): CodePointSet => [first, last + 1];

/** How many flips lie at or before `codePoint`. */
export function flipsUpTo(flips: CodePointSet, codePoint: number): number {
  let low = 0;
  let high = flips.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (flips[middle] <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const contains = (set: CodePointSet, codePoint: number): boolean =>
  (flipsUpTo(set, codePoint) & 1) === 1;

export const areEqual = (left: CodePointSet, right: CodePointSet): boolean =>
  left.length === right.length && left.every((flip, index) => flip === right[index]);

export const invert = (set: CodePointSet): CodePointSet => (set[0] === 0 ? set.slice(1) : [0, ...set]);

function combine(
  left: CodePointSet,
  right: CodePointSet,
  keeps: (inLeft: number, inRight: number) => number,
) {
  const flips: number[] = [];
  let leftIndex = 0;
  let rightIndex = 0;
  while (leftIndex < left.length || rightIndex < right.length) {
    const nextLeft = leftIndex < left.length ? left[leftIndex] : Infinity;
    const nextRight = rightIndex < right.length ? right[rightIndex] : Infinity;
    if (nextLeft <= nextRight) leftIndex++;
    if (nextRight <= nextLeft) rightIndex++;
    if ((keeps(leftIndex, rightIndex) ^ flips.length) & 1) flips.push(Math.min(nextLeft, nextRight));
  }
  return flips;
}

export function union(left: CodePointSet, right: CodePointSet): CodePointSet {
  if (left.length === 0) return right;
  return right.length === 0 ? left : combine(left, right, (inLeft, inRight) => inLeft | inRight);
}

export const intersect = (left: CodePointSet, right: CodePointSet): CodePointSet =>
  combine(left, right, (inLeft, inRight) => inLeft & inRight);

export const subtract = (left: CodePointSet, right: CodePointSet): CodePointSet =>
  combine(left, right, (inLeft, inRight) => inLeft & ~inRight);

export const symmetricDifference = (left: CodePointSet, right: CodePointSet): CodePointSet =>
  combine(left, right, (inLeft, inRight) => inLeft ^ inRight);

/** The members that are at most `ceiling`. */
export function upTo(set: CodePointSet, ceiling: number): CodePointSet {
  if (ceiling === Infinity || (set.length % 2 === 0 && !(set[set.length - 1] > ceiling + 1))) return set;
  const flips = set.slice(0, flipsUpTo(set, ceiling));
  if (flips.length % 2 === 1) flips.push(ceiling + 1);
  return flips;
}

/** The set of inclusive ranges that may overlap and come in any order. */
export function fromRanges(ranges: readonly (readonly [number, number])[]): CodePointSet {
  const flips: number[] = [];
  for (const [first, last] of ranges.toSorted((left, right) => left[0] - right[0])) {
    // Past 2^53 `last + 1` would round back to `last`.
    const end = last < 2 ** 53 ? last + 1 : last * (1 + Number.EPSILON);
    if (flips.length === 0 || first > flips[flips.length - 1]) flips.push(first, end);
    else flips[flips.length - 1] = Math.max(flips[flips.length - 1], end);
  }
  return flips;
}

export const fromCodePoints = (codePoints: readonly number[]): CodePointSet =>
  fromRanges(codePoints.map((codePoint) => [codePoint, codePoint]));

/** The only member, if there is exactly one. */
export const soleMember = (set: CodePointSet): number | undefined =>
  set.length === 2 && set[1] === set[0] + 1 ? set[0] : undefined;
