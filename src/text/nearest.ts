/** The candidate that `word` most likely misspells, if one is at most `limit` slips away. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  limit: number,
): string | undefined {
  let best: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const slips = slipsBetween(word.toLowerCase(), candidate.toLowerCase());
    if (slips > limit) continue;
    best = candidate;
    limit = slips - 1;
  }
  return best;
}

/** Edit distance, in which swapping two neighbours is one slip. */
function slipsBetween(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = swapped ? twoBack[j - 2]! + 1 : Infinity;
      row.push(Math.min(previous[j]! + 1, row[j - 1]! + 1, replace, swap));
    }
    twoBack = previous;
    previous = row;
  }
  return previous[b.length]!;
}
