import type { Case } from './cases';
import type { NameExample } from './convention';
import { lettersOf } from './words';

/** What a struct's names have around their fields' own words, as `APP_` in `APP_PORT`. */
export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

function affixesOf({ field, name }: NameExample): Affixes | undefined {
  const own = lettersOf(field);
  const letters = lettersOf(name);
  const at = letters.length > own.length && own ? letters.lastIndexOf(own) : -1;
  if (at < 0) return undefined;
  const places = Array.from(name.matchAll(/[^_ -]/g), ({ index }) => index);
  const suffix = name.slice(places[at + own.length - 1]! + 1);
  // The end of a word, as in a plural, belongs to that word alone.
  return /^\p{Ll}/u.test(suffix) ? undefined : { prefix: name.slice(0, places[at]), suffix };
}

/** The affixes that two or more of a struct's names have, and two in three of them. */
export function sharedAffixes(samples: readonly NameExample[]): Affixes | undefined {
  const counts = new Map<string, number>();
  for (const sample of samples) {
    const affixes = affixesOf(sample);
    if (!affixes) continue;
    const id = `${affixes.prefix}\n${affixes.suffix}`;
    const count = (counts.get(id) ?? 0) + 1;
    if (count >= 2 && 3 * count >= 2 * samples.length) return affixes;
    counts.set(id, count);
  }
  return undefined;
}

/** After a prefix such as `scsi` in `scsiOffset`, the name's first word is one in the middle. */
export function withAffixes(name: string, { prefix, suffix }: Affixes, style: Case): string {
  const [first = ''] = name;
  const continues = style.endsWith('camelcase') && /[\p{L}\p{N}]$/u.test(prefix);
  return prefix + (continues ? first.toUpperCase() + name.slice(first.length) : name) + suffix;
}
