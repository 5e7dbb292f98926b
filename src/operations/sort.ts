import type { Options } from '../config/options';
import type { Pair } from '../tag/parse';
import { byteCount, codePointCount } from '../text/width';
import type { Operation, Row } from './draft';
import { nolintedRows } from './nolinted';

/** Puts the keys of each tag in one order. Repeats of a key keep theirs, so `reflect` reads the same. */
export function sortTags(): Operation {
  return (draft, context) => {
    if (draft.selected.every(({ pairs }) => pairs.length < 2)) return;
    const sorted = sorterFor(draft.rows, context.options);
    const nolinted = nolintedRows(draft, context, 'sort');
    for (const row of draft.selected) {
      if (nolinted.has(row)) draft.skipQuietly(row, 'A //nolint comment keeps this order.');
      else row.pairs = sorted(row.pairs);
    }
  };
}

/** Sorts the pairs of one of these rows. Those that are in order come back as the same array. */
export function sorterFor(
  rows: readonly Row[],
  options: Options,
): (pairs: readonly Pair[]) => readonly Pair[] {
  const order = keyOrder(
    rows.map(({ pairs }) => pairs),
    options,
  );
  const rank = new Map(order.map((key, i) => [key, i]));
  return (pairs) => {
    const sorted = pairs.toSorted((a, b) => rank.get(a.key)! - rank.get(b.key)!);
    return sorted.some((pair, i) => pair !== pairs[i]) ? sorted : pairs;
  };
}

interface Usage {
  readonly key: string;
  count: number;
  width: number;
}

const comparisons: Record<Options['sortMode'], (a: Usage, b: Usage) => number> = {
  'first-field': () => 0,
  alphabetical: (a, b) => (a.key < b.key ? -1 : 1),
  smart: (a, b) => b.count - a.count || a.width - b.width,
};

/** The keys of these tags, sorted. Those that compare equal stay as first met. */
export function keyOrder(tags: readonly (readonly Pair[])[], options: Options): string[] {
  const usages = new Map<string, Usage>();
  for (const pairs of tags) {
    const counted = new Set<string>();
    for (const pair of pairs) {
      const usage = usages.get(pair.key) ?? { key: pair.key, count: 0, width: 0 };
      if (!counted.has(pair.key)) usage.count++;
      usage.width = Math.max(usage.width, pairWidth(pair, options));
      usages.set(pair.key, usage);
      counted.add(pair.key);
    }
  }
  const sorted = [...usages.values()].sort(comparisons[options.sortMode]).map(({ key }) => key);
  return [...new Set([...options.sortPriority.filter((key) => usages.has(key)), ...sorted])];
}

export function pairWidth({ text }: Pair, { alignWidth }: Options): number {
  return alignWidth === 'bytes' ? byteCount(text) : codePointCount(text);
}
