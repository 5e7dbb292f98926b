import { tagOf, type Context } from '../../context';
import type { Field, Struct } from '../../go/model';
import { lettersOf } from '../../naming/words';
import { isGenerated, writtenName } from '../names';

/** For each other key, on the fields that have both: how often the names agree. */
export type Mirrors = ReadonlyMap<string, Agreement>;

interface Agreement {
  fields: number;
  /** The same words, in whatever case. */
  alike: number;
  same: number;
  /** The same, and of several words: one word is the same in most cases. */
  multiWordMatches: number;
}

/** The names that a field has, by key. protobuf holds two. */
function namesOn(field: Field, context: Context): Map<string, string> {
  const names = new Map<string, string>();
  for (const pair of tagOf(field).pairs) {
    const name = writtenName(pair, context);
    if (name !== undefined && !names.has(pair.key)) names.set(pair.key, name);
    if (!isGenerated(pair.key, context)) continue;
    for (const [, part, written] of pair.value.matchAll(/,(name|json)=([^,]+)/g))
      names.set(`${pair.key} ${part}`, written!);
  }
  return names;
}

export function learnMirrors(structs: readonly Struct[], key: string, context: Context): Mirrors {
  const mirrors = new Map<string, Agreement>();
  for (const field of structs.flatMap(({ fields }) => fields)) {
    const names = namesOn(field, context);
    const own = names.get(key);
    if (own === undefined) continue;
    for (const [other, name] of names) {
      if (other === key) continue;
      const agreement = mirrors.get(other) ?? { fields: 0, alike: 0, same: 0, multiWordMatches: 0 };
      mirrors.set(other, agreement);
      agreement.fields++;
      if (lettersOf(name) === lettersOf(own)) agreement.alike++;
      if (name === own) agreement.same++;
      if (name === own && /.[\p{Lu}_-]/u.test(name)) agreement.multiWordMatches++;
    }
  }
  return mirrors;
}

export function sumMirrors(all: readonly Mirrors[]): Mirrors {
  const sums = new Map<string, Agreement>();
  for (const [other, agreement] of all.flatMap((mirrors) => [...mirrors])) {
    const sum = sums.get(other);
    sums.set(other, {
      fields: agreement.fields + (sum?.fields ?? 0),
      alike: agreement.alike + (sum?.alike ?? 0),
      same: agreement.same + (sum?.same ?? 0),
      multiWordMatches: agreement.multiWordMatches + (sum?.multiWordMatches ?? 0),
    });
  }
  return sums;
}

/** A field's name under another key. Unless `verbatim`, it lends its words but not its case. */
interface Mirrored {
  readonly name: string;
  readonly verbatim: boolean;
}

/**
 * The field's names under the keys that agree with ours on three fields in four, the most faithful
 * first. Of `sources`, the first that knows a key judges it.
 */
export function mirroredNames(
  field: Field,
  sources: readonly (() => Mirrors)[],
  context: Context,
): Mirrored[] {
  return [...namesOn(field, context)]
    .flatMap(([other, name]) => {
      const agreement = sources
        .find((mirrors) => mirrors().has(other))?.()
        .get(other);
      if (!agreement) return [];
      const { fields, alike, same, multiWordMatches } = agreement;
      const verbatim = multiWordMatches > 0 && 4 * same >= 3 * fields;
      return 4 * alike >= 3 * fields ? { name, verbatim, share: same / fields } : [];
    })
    .sort((a, b) => b.share - a.share);
}
