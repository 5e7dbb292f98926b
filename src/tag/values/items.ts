import type { Item, Literal } from './model';

/** Picks items by a predicate, or by a name, a value or both. */
export type ItemQuery =
  ((item: Item) => boolean) | { readonly name?: string; readonly value?: string | number | bigint };

export function findItems(items: readonly Item[], query: ItemQuery): Item[] {
  return items.filter((item) => matches(item, query));
}

export function removeItems(items: readonly Item[], query: ItemQuery): Item[] {
  return items.filter((item) => !matches(item, query));
}

/** A stable sort into a new list; by name unless `compare` is given. */
export function sortItems(
  items: readonly Item[],
  compare: (a: Item, b: Item) => number = byName,
): Item[] {
  return items.toSorted(compare);
}

function byName(a: Item, b: Item): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

function matches(item: Item, query: ItemQuery): boolean {
  if (typeof query === 'function') return query(item);
  if (query.name !== undefined && item.name !== query.name) return false;
  if (query.value === undefined) return true;
  const wanted = String(query.value);
  return item.parameter?.text === wanted || item.values.some(({ value }) => holds(value, wanted));
}

/** Compares as text, so that 3 and '3' find the same items. */
function holds(value: Literal, wanted: string): boolean {
  if (typeof value !== 'object') return String(value) === wanted;
  return value.some((element) => holds(element, wanted));
}
