// Words for why an operation changed nothing.
import type { Context } from '../context';
import { otherKeys } from '../keys/other-keys';
import { nearest } from '../text/nearest';
import type { Note } from './draft';

/** Adds quiet notes to the counts of their reasons. */
export function countReasons(
  quietNotes: readonly Note[],
  counts = new Map<string, number>(),
): Map<string, number> {
  for (const { message } of quietNotes) counts.set(message, (counts.get(message) ?? 0) + 1);
  return counts;
}

/** From how many fields gave each quiet reason. Undefined if none gave one. */
export function whyUnchanged(counts: ReadonlyMap<string, number>): string | undefined {
  const commonest = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 3)
    .map(([reason]) => reason);
  return commonest.length > 0
    ? `Nothing to change: the fields are ${commonest.join(', or ')}.`
    : undefined;
}

/** The reason of a field that has none of the keys, with a word on those that may be mistyped. */
export function withoutKeys(wanted: readonly string[], { keys }: Context): string {
  const described = wanted.map((key) => {
    if (keys.get(key) || otherKeys.has(key)) return key;
    const known = keys.all().map((each) => each.key);
    const meant = nearest(key, known, key.length < 3 ? 0 : 1);
    return `${key} (no known key${meant ? `; did you mean ${meant}?` : ''})`;
  });
  return `without ${described.join(' or ')}`;
}
