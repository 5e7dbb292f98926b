import { tagOf } from '../context';
import type { Field } from '../go/model';
import { cases, toCase } from '../naming/cases';
import { isGenerated, writtenName } from '../operations/names';
import { keyOrder } from '../operations/sort';
import { findPair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import type { AtField } from './cursor';

/** The other tagged fields of the struct. An embedded field's tag follows rules of its own. */
function siblingsOf({ struct, field: own }: AtField): Field[] {
  return struct.fields.filter(
    (field) => field !== own && !field.embedded && tagOf(field).pairs.length > 0,
  );
}

export function siblingPairs(at: AtField, key?: string): Pair[] {
  const pairs = siblingsOf(at).flatMap((field) => tagOf(field).pairs);
  return key === undefined ? pairs : pairs.filter((pair) => pair.key === key);
}

/** The keys that at least half of the siblings have, in the order in which they write them. */
export function usualKeys(at: AtField): string[] {
  const tags = siblingsOf(at).map((field) => tagOf(field).pairs);
  const counts = new Map<string, number>();
  for (const pairs of tags) {
    for (const key of new Set(pairs.map(({ key }) => key)))
      counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const fullestFirst = tags.toSorted((a, b) => b.length - a.length);
  return keyOrder(fullestFirst, { ...at.context.options, sortMode: 'first-field' }).filter(
    (key) => counts.get(key)! * 2 >= tags.length && !isGenerated(key, at.context),
  );
}

/** Whether a sibling is named under the key. An unknown key may hold prose, so it must spell a field's name. */
export function namesSiblings(at: AtField, key: string): boolean {
  const { keys, options } = at.context;
  return siblingsOf(at).some((field) => {
    const pair = findPair(tagOf(field).pairs, key);
    const name = pair && writtenName(pair, at.context);
    if (name === undefined) return false;
    return (
      keys.get(key) !== undefined ||
      cases.some((style) => toCase(field.names[0]!.text, style, options.initialisms) === name)
    );
  });
}
