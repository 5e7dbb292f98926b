import type { SplitExample } from './convention';
import { splitWords } from './words';

/**
 * Words of fields that an author replaces or leaves out, as `Timestamp` becomes `ts` or `ExpiryString`
 * `expiry`. The keys are words in lower case; `^` and `$` tie left-out ones to the start or the end.
 */
export type Rewordings = ReadonlyMap<string, readonly string[]>;

const maxRunLength = 3;

/** Every short run of words, with the keys that it may have. */
function* runsIn(words: readonly string[]): Generator<[key: string, from: number, to: number]> {
  for (let from = 0; from < words.length; from++) {
    for (let to = Math.min(words.length, from + maxRunLength); to > from; to--) {
      const key = words.slice(from, to).join(' ').toLowerCase();
      if (from === 0 && to < words.length) yield [`^${key}`, from, to];
      if (from > 0 && to === words.length) yield [`${key}$`, from, to];
      yield [key, from, to];
    }
  }
}

/** The one stretch of a field's words that its name changes, and what stands for it. */
function rewordingOf({ words, name }: SplitExample): [key: string, words: string[]] | undefined {
  const own = words.map((word) => word.toLowerCase());
  const written = splitWords(name);
  const given = written.map((word) => word.toLowerCase());
  if (own.join('') === given.join('')) return undefined;
  const most = Math.min(own.length, given.length);
  let head = 0;
  let tail = 0;
  while (head < most && own[head] === given[head]) head++;
  while (head + tail < most && own.at(-1 - tail) === given.at(-1 - tail)) tail++;
  const key = own.slice(head, own.length - tail).join(' ');
  const replacement = written.slice(head, given.length - tail);
  if (replacement.length > 0) return key ? [key, replacement] : undefined;
  return head === 0 ? [`^${key}`, []] : tail === 0 ? [`${key}$`, []] : undefined;
}

/**
 * Learns from one struct. A rewording counts if most fields with its words show it. One field is
 * enough to leave words out or to shorten one; any other change takes two.
 */
export function learnRewordings(samples: readonly SplitExample[]): Rewordings {
  const shown = new Map<string, { key: string; words: string[]; count: number }>();
  for (const sample of samples) {
    const [key, words] = rewordingOf(sample) ?? [];
    if (!key || !words) continue;
    const id = `${key}=${words.join(' ').toLowerCase()}`;
    shown.set(id, { key, words, count: (shown.get(id)?.count ?? 0) + 1 });
  }
  const credible = [...shown.values()].filter(
    ({ key, words, count }) => count >= 2 || words.length === 0 || shortens(key, words),
  );
  if (credible.length === 0) return new Map();

  const uses = new Map<string, number>();
  for (const { words } of samples)
    for (const [key] of runsIn(words)) uses.set(key, (uses.get(key) ?? 0) + 1);
  return new Map(
    credible.flatMap(({ key, words, count }) =>
      2 * count > (uses.get(key) ?? Infinity) ? [[key, words]] : [],
    ),
  );
}

/** Whether one word is the key with letters left out, as `ts` is `timestamp`. A singular is not. */
function shortens(key: string, words: readonly string[]): boolean {
  const short = words.length === 1 ? words[0]!.toLowerCase() : '';
  let found = 0;
  for (const letter of key) if (letter === short[found]) found++;
  return short.length > 1 && short[0] === key[0] && found === short.length && key !== `${short}s`;
}

/** Applies the first rewording that fits. */
export function reword(words: readonly string[], rewordings: Rewordings): readonly string[] {
  if (rewordings.size === 0) return words;
  for (const [key, from, to] of runsIn(words)) {
    const replacement = rewordings.get(key);
    if (replacement) return words.toSpliced(from, to - from, ...replacement);
  }
  return words;
}
