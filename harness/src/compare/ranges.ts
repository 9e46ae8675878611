// Sets of assertion numbers, written as "3,7-9".

/** `numbers` must be in ascending order. */
export function formatRanges(numbers: number[]): string {
  const ranges: [number, number][] = [];
  for (const number of numbers) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  return formatPairs(ranges);
}

function formatPairs(ranges: [number, number][]): string {
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(',');
}

function parsePairs(text: string): [number, number][] {
  return (text ? text.split(',') : [])
    .map((range): [number, number] => {
      const [first, last = first] = range.split('-').map(Number);
      return [first, last];
    })
    .sort((a, b) => a[0] - b[0]);
}

/** The numbers of `from` that are not in `without`. */
export function subtractRanges(from: string, without: string): string {
  const holes = parsePairs(without);
  const left: [number, number][] = [];
  let at = 0;
  for (const [first, last] of parsePairs(from)) {
    let next = first;
    for (; at < holes.length && holes[at][0] <= last; at++) {
      if (holes[at][0] > next) left.push([next, holes[at][0] - 1]);
      next = Math.max(next, holes[at][1] + 1);
      if (holes[at][1] > last) break;
    }
    if (next <= last) left.push([next, last]);
  }
  return formatPairs(left);
}

/** How a file's failing assertions changed, in words; empty if they did not. */
export function describeRangeChange(before: string, after: string): string {
  const [broken, fixed] = [subtractRanges(after, before), subtractRanges(before, after)];
  return [broken && `now failing: ${broken}`, fixed && `now passing: ${fixed}`].filter(Boolean).join('; ');
}
