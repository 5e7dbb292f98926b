/** The index of the last item that starts at or before `offset`, or -1. The items are in order. */
export function indexAt<T>(
  items: ArrayLike<T>,
  offset: number,
  startOf: (item: T) => number,
): number {
  let low = -1;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startOf(items[middle]!) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
