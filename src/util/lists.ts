/** Adds an item to the list that a map holds for a key. */
export function append<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Cuts a list wherever `together` denies that an item belongs with the one before it. */
export function runsOf<T>(
  items: readonly T[],
  together: (previous: T, next: T, index: number) => boolean,
): T[][] {
  const runs: T[][] = [];
  items.forEach((item, index) => {
    if (index > 0 && together(items[index - 1]!, item, index)) runs.at(-1)!.push(item);
    else runs.push([item]);
  });
  return runs;
}

/** The distinct items, by how often they occur, then as first met. */
export function mostCommonFirst<T>(items: Iterable<T>): T[] {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([item]) => item);
}

/** Adds up counts, item by item. */
export function sumCounts<T>(all: Iterable<ReadonlyMap<T, number>>): Map<T, number> {
  const sums = new Map<T, number>();
  for (const counts of all)
    for (const [item, count] of counts) sums.set(item, (sums.get(item) ?? 0) + count);
  return sums;
}
