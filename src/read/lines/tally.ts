export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const itemKey = key(item);
    const group = groups.get(itemKey);
    if (group) group.push(item);
    else groups.set(itemKey, [item]);
  }
  return groups;
}

export function count<T>(items: readonly T[], test: (item: T, i: number) => unknown): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) if (test(items[i] as T, i)) sum++;
  return sum;
}

/** From 0 to 1; 0 of nothing. */
export function share<T>(items: readonly T[], test: (item: T, i: number) => unknown): number {
  return count(items, test) / (items.length || 1);
}

/** Whether `share` would give at least a value. It stops as soon as the rest cannot change the answer. */
export function reachesShare<T>(
  items: readonly T[],
  least: number,
  test: (item: T, i: number) => unknown,
): boolean {
  const whole = items.length || 1;
  let passed = 0;
  for (let i = 0; passed / whole < least; i++) {
    if ((passed + items.length - i) / whole < least) return false;
    if (test(items[i] as T, i)) passed++;
  }
  return true;
}

/** The groups of equal keys, the largest first. */
export function largestGroups<T, K>(items: Iterable<T>, key: (item: T) => K): T[][] {
  return [...groupBy(items, key).values()].sort((a, b) => b.length - a.length);
}

/** As `flatMap` with lists, which is many times slower. */
export function concatMap<T, U>(items: readonly T[], listOf: (item: T, i: number) => readonly U[]): U[] {
  const all: U[] = [];
  for (let i = 0; i < items.length; i++) {
    const list = listOf(items[i] as T, i);
    for (let at = 0; at < list.length; at++) all.push(list[at] as U);
  }
  return all;
}

/** What a function finds in each item, where it finds anything. */
export function findEach<T, U>(items: readonly T[], find: (item: T, i: number) => U | undefined): U[] {
  const all: U[] = [];
  for (let i = 0; i < items.length; i++) {
    const found = find(items[i] as T, i);
    if (found !== undefined) all.push(found);
  }
  return all;
}

export function without<T>(items: readonly T[], left: ReadonlySet<T>): readonly T[] {
  return left.size === 0 ? items : items.filter((item) => !left.has(item));
}

export function indexOrEnd<T>(items: readonly T[], test: (item: T, i: number) => unknown): number {
  const at = items.findIndex(test);
  return at < 0 ? items.length : at;
}

/** How many of some ascending numbers are less than a value. */
export function rankOf(sorted: readonly number[], value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
