// Delta debugging over a list: drop halves, then quarters, and so on down to single items.

export async function removeChunks<T>(
  items: T[],
  holds: (kept: T[]) => Promise<boolean>,
  mostTries = Infinity,
): Promise<T[]> {
  let kept = items;
  let tries = 0;
  for (let size = Math.ceil(kept.length / 2); kept.length > 0; size = Math.ceil(size / 2)) {
    // From the end, because later items tend to depend on earlier ones.
    for (let end = kept.length; end > 0 && tries < mostTries; end -= size, tries++) {
      const candidate = [...kept.slice(0, Math.max(0, end - size)), ...kept.slice(end)];
      if (await holds(candidate)) kept = candidate;
    }
    if (size === 1) break;
  }
  return kept;
}
