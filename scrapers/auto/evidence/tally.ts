export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const itemKey = key(item);
    if (!groups.get(itemKey)?.push(item)) groups.set(itemKey, [item]);
  }
  return groups;
}

export function count<T>(items: readonly T[], test: (item: T, i: number) => unknown): number {
  return items.reduce((sum, item, i) => sum + (test(item, i) ? 1 : 0), 0);
}

/** From 0 to 1; 0 of nothing. */
export function share<T>(items: readonly T[], test: (item: T, i: number) => unknown): number {
  return count(items, test) / (items.length || 1);
}

/** The groups of equal keys, the largest first. */
export function largestGroups<T, K>(items: Iterable<T>, key: (item: T) => K): T[][] {
  return [...groupBy(items, key).values()].sort((a, b) => b.length - a.length);
}

export function indexOrEnd<T>(items: readonly T[], test: (item: T, i: number) => unknown): number {
  const at = items.findIndex(test);
  return at < 0 ? items.length : at;
}

/** How many of some ascending numbers are less than a value. */
export function rankOf(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
