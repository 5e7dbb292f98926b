import type { Options } from '../config/options';
import type { Pair } from '../tag/parse';
import { codePointCount } from '../text/width';
import type { Operation } from './draft';
import { keyOrder, pairWidth } from './sort';

/** Lines pairs up in columns, within each group of consecutive fields. */
export function alignTags(): Operation {
  return (draft) => {
    draft.align = true;
  };
}

type Pairs = readonly Pair[];

export function singleSpaces(pairs: Pairs): number[] {
  return pairs.map((_, i) => (i === 0 ? 0 : 1));
}

/** For each tag of a group, the spaces to put before each of its pairs. */
export function alignGroup(tags: readonly Pairs[], options: Options): number[][] {
  if (tags.length < 2) return tags.map(singleSpaces);
  return options.alignStyle === 'key' ? byKey(tags, options) : byPosition(tags, options);
}

/** The nth pairs share a column, whatever their keys. */
function byPosition(tags: readonly Pairs[], options: Options): number[][] {
  const widest: number[] = [];
  for (const pairs of tags)
    pairs.forEach((pair, i) => (widest[i] = Math.max(widest[i] ?? 0, pairWidth(pair, options))));
  // tagalign sizes a column in bytes, but fills it in code points.
  return tags.map((pairs) =>
    pairs.map((_, i) => (i === 0 ? 0 : widest[i - 1]! - codePointCount(pairs[i - 1]!.text) + 1)),
  );
}

/** Each common key has a column. Other pairs, and those out of order, follow after one space. */
function byKey(tags: readonly Pairs[], options: Options): number[][] {
  const columns = columnKeys(tags, options);
  const rank = new Map(columns.map((key, i) => [key, i]));
  const rows = tags.map((pairs) => ({ pairs, gaps: singleSpaces(pairs), next: 0, end: 0 }));
  let columnStart = 0;

  columns.forEach((key, column) => {
    const members = rows.filter((row) => {
      while (row.next < row.pairs.length && (rank.get(row.pairs[row.next]!.key) ?? -1) < column) {
        row.end += row.gaps[row.next]! + codePointCount(row.pairs[row.next++]!.text);
      }
      return row.pairs[row.next]?.key === key;
    });
    const start = members.reduce(
      (least, row) => Math.max(least, row.end + row.gaps[row.next]!),
      columnStart,
    );
    for (const row of members) {
      const gap = start - row.end;
      if (gap <= options.alignMaxColumnGap || options.alignMaxColumnGap === 0)
        row.gaps[row.next] = gap;
      const pair = row.pairs[row.next]!;
      row.end += row.gaps[row.next++]!;
      columnStart = Math.max(columnStart, row.end + pairWidth(pair, options) + 1);
      row.end += codePointCount(pair.text);
    }
  });
  return rows.map(({ gaps }) => gaps);
}

/** The keys that get a column, in the order that the tags have them; where they differ, in Sort's. */
function columnKeys(tags: readonly Pairs[], options: Options): string[] {
  const keysByTag = tags.map((pairs) => [...new Set(pairs.map(({ key }) => key))]);
  const counts = new Map<string, number>();
  for (const key of keysByTag.flat()) counts.set(key, (counts.get(key) ?? 0) + 1);
  const isCommon = (key: string): boolean =>
    counts.get(key)! / tags.length >= options.alignColumnThreshold;

  const before = new Map(
    keyOrder(tags, options)
      .filter(isCommon)
      .map((key) => [key, new Set<string>()]),
  );
  for (const keys of keysByTag) {
    keys
      .filter(isCommon)
      .forEach((key, i, common) => i > 0 && before.get(key)!.add(common[i - 1]!));
  }
  const columns: string[] = [];
  while (before.size > 0) {
    const waiting = [...before.keys()];
    const key =
      waiting.find((each) => [...before.get(each)!].every((earlier) => !before.has(earlier))) ??
      waiting[0]!;
    columns.push(key);
    before.delete(key);
  }
  return columns;
}
