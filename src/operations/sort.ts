import type { Options } from '../config/options';
import type { Pair } from '../tag/parse';
import { byteCount, codePointCount } from '../text/width';
import type { Operation } from './draft';

/** Puts the keys of each tag in one order. Repeats of a key keep theirs, so `reflect` reads the same. */
export function sortTags(): Operation {
  return ({ rows, selected }, { options }) => {
    if (selected.every(({ pairs }) => pairs.length < 2)) return;
    const rank = new Map(
      keyOrder(
        rows.map(({ pairs }) => pairs),
        options,
      ).map((key, i) => [key, i]),
    );
    for (const row of selected) {
      const sorted = row.pairs.toSorted((a, b) => rank.get(a.key)! - rank.get(b.key)!);
      if (sorted.some((pair, i) => pair !== row.pairs[i])) row.pairs = sorted;
    }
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
