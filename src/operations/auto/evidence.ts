import { tagOf, type Context } from '../../context';
import type { Struct } from '../../go/model';
import { structsOf, withNested } from '../../go/structs';
import { sharedAffixes, type Affixes } from '../../naming/affixes';
import {
  countVotes,
  runsAllTogether,
  runsTogether,
  type NameExample,
  type SplitExample,
  type Votes,
} from '../../naming/convention';
import { learnRewordings, type Rewordings } from '../../naming/rewordings';
import { learnWordBoundaries, type WordBoundaries } from '../../naming/word-boundaries';
import { splitWords } from '../../naming/words';
import { findPair } from '../../tag/pairs';
import { once } from '../../util/once';
import type { Steps } from '../../util/steps';
import { writtenName } from '../names';
import { learnMirrors, type Mirrors } from './mirrors';

/** What some structs show about one key. Each part is worked out when first needed. */
interface Evidence {
  readonly votes: () => Votes;
  readonly boundaries: () => WordBoundaries;
  readonly mirrors: () => Mirrors;
}

interface StructEvidence extends Evidence {
  readonly samples: readonly NameExample[];
  readonly affixes: () => Affixes | undefined;
  readonly rewordings: () => Rewordings;
}

interface FileEvidence extends Evidence {
  readonly isEmpty: boolean;
  /** The names that fields called so have, the most used first, and how often. */
  namesOf(field: string): readonly (readonly [name: string, count: number])[];
}

export function samplesIn(struct: Struct, key: string, context: Context): SplitExample[] {
  return struct.fields.flatMap((each) => {
    const pair = findPair(tagOf(each).pairs, key);
    const name = pair && writtenName(pair, context);
    const field = each.names[0]!.text;
    if (name === undefined || field === 'XMLName') return [];
    return { field, name, words: splitWords(field, context.options.initialisms) };
  });
}

export function structEvidence(struct: Struct, key: string, context: Context): StructEvidence {
  const samples = samplesIn(struct, key, context);
  return {
    samples,
    affixes: once(() => sharedAffixes(samples)),
    // One `timestamp` or `username` is a word of its own more often than a style, so the file decides.
    votes: once(() =>
      countVotes(
        runsAllTogether(samples) ? samples : samples.filter((sample) => !runsTogether(sample)),
        context.options.initialisms,
      ),
    ),
    boundaries: once(() => learnWordBoundaries(showingBoundaries(samples))),
    rewordings: once(() => learnRewordings(samples)),
    mirrors: once(() => learnMirrors([struct], key, context)),
  };
}

/** A struct that joins all words says nothing about any two of them. */
const showingBoundaries = (samples: readonly SplitExample[]): readonly SplitExample[] =>
  runsAllTogether(samples) ? [] : samples;

const known = new WeakMap<Context, Map<string, FileEvidence>>();

export function fileEvidence(key: string, context: Context): FileEvidence {
  const byKey = known.get(context) ?? new Map<string, FileEvidence>();
  known.set(context, byKey);
  if (!byKey.has(key)) byKey.set(key, readFile(key, context));
  return byKey.get(key)!;
}

export function* precomputeEvidence(keys: readonly string[], context: Context): Steps<void> {
  for (const key of keys) {
    const { votes, boundaries, mirrors } = fileEvidence(key, context);
    for (const part of [votes, boundaries, mirrors]) {
      yield;
      part();
    }
    yield;
  }
}

function readFile(key: string, context: Context): FileEvidence {
  // Only the declarations that mention the key need parsing.
  const structs = context.file.declarations
    .filter(({ holdsStruct, text }) => holdsStruct && text.includes(`${key}:`))
    .flatMap(structsOf)
    .flatMap(withNested);
  const byStruct = structs.map((struct) => samplesIn(struct, key, context));
  const samples = byStruct.flat();
  // `DB_HOST` belongs to its struct, and is no name for the Host of another.
  const names = once(() => countNames(byStruct.filter((own) => !sharedAffixes(own)).flat()));
  return {
    isEmpty: samples.length === 0,
    votes: once(() => countVotes(samples, context.options.initialisms)),
    boundaries: once(() => learnWordBoundaries(byStruct.flatMap(showingBoundaries))),
    mirrors: once(() => learnMirrors(structs, key, context)),
    namesOf: (field) => names().get(field) ?? [],
  };
}

/** A field with more names than these has no usual one, and trying each would cost time. */
const maxNames = 8;

function countNames(samples: readonly NameExample[]): Map<string, [string, number][]> {
  const byField = new Map<string, Map<string, number>>();
  for (const { field, name } of samples) {
    const counts = byField.get(field) ?? new Map<string, number>();
    byField.set(field, counts.set(name, (counts.get(name) ?? 0) + 1));
  }
  return new Map(
    [...byField].map(([field, counts]) => [
      field,
      [...counts].sort((a, b) => b[1] - a[1]).slice(0, maxNames),
    ]),
  );
}
