import { nearest } from '../text/nearest';

const squeezed = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');
const sorted = (word: string): string => [...word].sort().join('');

/** The candidate that differs from `word` only in case, spaces, underscores or hyphens. */
export function respelling(word: string, candidates: readonly string[]): string | undefined {
  const wanted = squeezed(word);
  return wanted ? candidates.find((candidate) => squeezed(candidate) === wanted) : undefined;
}

/** Whether `word`, one slip away from `meant`, has two neighbours swapped. */
export function isSwap(word: string, meant: string): boolean {
  return sorted(word.toLowerCase()) === sorted(meant.toLowerCase());
}

/** What a word misspells, where the candidates are all that there is. */
export function meantAmongAll(word: string, candidates: readonly string[]): string | undefined {
  const slips = word.length < 3 ? 0 : word.length < 7 ? 1 : 2;
  return respelling(word, candidates) ?? nearest(word, candidates, slips);
}

/** The same where programs add words of their own, such as `emails`, `uuid7` or `mix`. */
export function meantAmongSome(word: string, candidates: readonly string[]): string | undefined {
  const meant = respelling(word, candidates);
  if (meant) return meant;
  const near = word.length < 3 ? undefined : nearest(word, candidates, 1);
  if (!near || isSwap(word, near)) return near;
  const isOwnWord =
    near.length < 5 || /\d/.test(word + near) || word === `${near}s` || word.endsWith(near);
  return isOwnWord ? undefined : near;
}
