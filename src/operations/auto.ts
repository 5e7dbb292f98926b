import { tagOf, type Context } from '../context';
import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import type { Field, Struct } from '../go/model';
import { structsOf, withNested } from '../go/structs';
import { cases, joinWords, type Case } from '../naming/cases';
import { casesOf, countVotes, leadingCases, type Sample, type Votes } from '../naming/convention';
import { splitWords } from '../naming/words';
import { findPair } from '../tag/pairs';
import { optionsOf } from '../tag/values/edit';
import { append, mostCommonFirst } from '../text/lists';
import { once } from '../text/once';
import { holdsName, syntaxOf, writtenName } from './names';

/** What the code around a struct does under one key. Each part is worked out when first needed. */
export interface Convention {
  caseFor(fieldName: string): Case;
  /** Not always the field's name in that case: a field of the same name nearby may show another. */
  nameFor(field: Field, fieldName: string): string;
  /** `omitempty` or `omitzero`, if all the fields that have the key carry it, and two or more do. */
  sharedOptions(): readonly string[];
}

/** Follows the key's style in the struct, then in the file, then the struct's other keys, then the key's custom. */
export function conventionOf(struct: Struct, key: string, context: Context): Convention {
  const { initialisms } = context.options;
  const custom = customCase(key, context);
  const own = once(() => samplesIn(struct, key, context));
  const inFile = (): Evidence => evidenceIn(key, context);
  // Variables and headers have a case of their own, which says nothing of json's, nor json's of theirs.
  const otherKeys = once(() =>
    [
      ...new Set(struct.fields.flatMap((field) => tagOf(field).pairs.map((pair) => pair.key))),
    ].filter((other) => other !== key && context.keys.get(other)?.naming?.case === custom),
  );
  const sources: (() => Votes)[] = [
    once(() => countVotes(own(), initialisms)),
    () => inFile().votes(),
    once(() =>
      countVotes(
        otherKeys().flatMap((other) => samplesIn(struct, other, context)),
        initialisms,
      ),
    ),
  ];

  function casesFor(fieldName: string): readonly Case[] {
    const words = splitWords(fieldName, initialisms);
    let candidates = cases;
    for (const votes of sources) {
      candidates = leadingCases(candidates, votes());
      const first = joinWords(words, candidates[0]!, fieldName);
      if (candidates.every((style) => joinWords(words, style, fieldName) === first)) break;
    }
    return candidates.includes(custom) ? [custom, ...candidates] : candidates;
  }

  function nameUnderOtherKey(field: Field): string | undefined {
    const pairs = field.names.length === 1 ? tagOf(field).pairs : [];
    return pairs
      .flatMap((pair) => (otherKeys().includes(pair.key) ? (writtenName(pair, context) ?? []) : []))
      .find(isPlainName);
  }

  return {
    caseFor: (fieldName) => casesFor(fieldName)[0]!,
    nameFor(field, fieldName) {
      const styles = casesFor(fieldName);
      const fits = (name: string): boolean =>
        casesOf({ field: fieldName, name }, initialisms).some((style) => styles.includes(style));
      const nearby = inFile().namesByField.get(fieldName)?.filter(fits) ?? [];
      const borrowed = inFile().namesByField.size === 0 ? nameUnderOtherKey(field) : undefined;
      return (
        mostCommonFirst(nearby)[0] ??
        borrowed ??
        joinWords(splitWords(fieldName, initialisms), styles[0]!, fieldName)
      );
    },
    sharedOptions: once(() => {
      const lists = struct.fields.flatMap((field) => {
        const pair = field.embedded ? undefined : findPair(tagOf(field).pairs, key);
        return pair && pair.value !== '-' && holdsName(key, context)
          ? [optionsOf(pair.value, syntaxOf(key, context))]
          : [];
      });
      return lists.length < 2
        ? []
        : ['omitempty', 'omitzero'].filter((option) =>
            lists.every((list) => list.includes(option)),
          );
    }),
  };
}

function customCase(key: string, { keys }: Context): Case {
  return keys.get(key)?.naming?.case ?? 'snakecase';
}

/** An XML path or bson's `_id` means nothing under another key. */
const isPlainName = (name: string): boolean => /^\p{L}[\p{L}\p{N}_-]*$/u.test(name);

function samplesIn(struct: Struct, key: string, context: Context): Sample[] {
  return struct.fields.flatMap((field) => {
    const pair = findPair(tagOf(field).pairs, key);
    const name = pair && writtenName(pair, context);
    const fieldName = field.names[0]!.text;
    return name === undefined || fieldName === 'XMLName' ? [] : { field: fieldName, name };
  });
}

interface Evidence {
  readonly namesByField: ReadonlyMap<string, readonly string[]>;
  readonly votes: () => Votes;
}

const evidence = new WeakMap<Context, Map<string, Evidence>>();

function evidenceIn(key: string, context: Context): Evidence {
  const byKey = evidence.get(context) ?? new Map<string, Evidence>();
  evidence.set(context, byKey);
  let found = byKey.get(key);
  if (!found) {
    const samples = mentioning(context.file, key)
      .flatMap(structsOf)
      .flatMap(withNested)
      .flatMap((struct) => samplesIn(struct, key, context));
    const namesByField = new Map<string, string[]>();
    for (const { field, name } of samples) append(namesByField, field, name);
    found = { namesByField, votes: once(() => countVotes(samples, context.options.initialisms)) };
    byKey.set(key, found);
  }
  return found;
}

/** Only these need parsing to learn about a key. */
function mentioning(file: GoFile, key: string): Declaration[] {
  return file.declarations.filter(
    ({ holdsStruct, text }) => holdsStruct && text.includes(`${key}:`),
  );
}
