// Sorts a short list with the same comparisons, in the same order, as perl. Programs can see them in the
// warnings that a comparison gives. A longer list is searched for runs, which is left to V8's own sort.

export const longestShortList = 16;

type Compare<Item> = (left: Item, right: Item) => number;

function merge<Item>(left: Item[], right: Item[], compare: Compare<Item>): Item[] {
  const merged: Item[] = [];
  let [inLeft, inRight] = [0, 0];
  while (inLeft < left.length && inRight < right.length) {
    const [first, second] = [left[inLeft], right[inRight]];
    if (compare(first, second) <= 0) {
      do merged.push(left[inLeft++]);
      while (inLeft < left.length && compare(second, left[inLeft]) >= 0);
      merged.push(right[inRight++]);
    } else {
      do merged.push(right[inRight++]);
      while (inRight < right.length && compare(first, right[inRight]) > 0);
      merged.push(left[inLeft++]);
    }
  }
  while (inLeft < left.length) merged.push(left[inLeft++]);
  while (inRight < right.length) merged.push(right[inRight++]);
  return merged;
}

function mergeAll<Item>(runs: Item[][], compare: Compare<Item>): Item[] {
  if (runs.length <= 1) return runs[0] ?? [];
  const half = (runs.length + 1) >> 1;
  return merge(mergeAll(runs.slice(0, half), compare), mergeAll(runs.slice(half), compare), compare);
}

/** Pairs are put in order first, and then merged. */
export function sortShortList<Item>(items: Item[], compare: Compare<Item>): Item[] {
  const runs: Item[][] = [];
  for (let index = 0; index < items.length; index += 2) {
    const pair = items.slice(index, index + 2);
    runs.push(pair.length > 1 && compare(pair[0], pair[1]) > 0 ? pair.reverse() : pair);
  }
  return mergeAll(runs, compare);
}
