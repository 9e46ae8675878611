// Reading a flat list as pairs.

/** An odd last item is paired with undef. */
export function pairsOf<Item>(items: readonly Item[]): [Item, Item | undefined][] {
  return Array.from({ length: Math.ceil(items.length / 2) }, (_, index) => [
    items[2 * index],
    items[2 * index + 1],
  ]);
}
