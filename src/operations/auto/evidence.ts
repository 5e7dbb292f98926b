// What the code around a struct shows about one key, in four widening circles: the struct, its file,
// its package and its module. Each circle, and each part of it, is worked out when first needed.
// Another file's evidence is kept for as long as its text stays the same.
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
import { sumCounts } from '../../util/lists';
import { once } from '../../util/once';
import type { Steps } from '../../util/steps';
import { storedName, writtenName } from '../names';
import { learnMirrors, sumMirrors, type Mirrors } from './mirrors';
import { keptPerNeighbour, neighbourhoodsOf, type Neighbour } from './neighbours';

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

/** The evidence of one file or of several. */
export interface WiderEvidence extends Evidence {
  /** How many names there are under the key. */
  readonly size: number;
  /** How often fields with this Go name have each name. */
  namesOf(field: string): ReadonlyMap<string, number>;
}

/** Where a habit was found. */
export type Scope = 'struct' | 'file' | 'package' | 'module';

export interface Circle {
  readonly scope: Scope;
  readonly evidence: () => WiderEvidence;
}

export function samplesIn(struct: Struct, key: string, context: Context): SplitExample[] {
  const samples: SplitExample[] = [];
  for (const each of struct.fields) {
    const pair = findPair(tagOf(each).pairs, key);
    if (!pair) continue;
    const field = each.names[0]!.text;
    // `gorm:"not null"` shows that its author relies on the library's own names.
    const name =
      pair.value !== '-' && !each.embedded
        ? (writtenName(pair, context) ?? storedName(each, field, key, { struct, context }))
        : writtenName(pair, context);
    if (name === undefined || field === 'XMLName') continue;
    samples.push({ field, name, words: splitWords(field, context.options.initialisms) });
  }
  return samples;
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

const circles = new WeakMap<Context, Map<string, readonly Circle[]>>();

/** The file, the package and the module, in that order. */
export function circlesAround(key: string, context: Context): readonly Circle[] {
  let byKey = circles.get(context);
  if (!byKey) circles.set(context, (byKey = new Map<string, readonly Circle[]>()));
  if (!byKey.has(key)) {
    byKey.set(key, [
      { scope: 'file', evidence: once(() => ownFileEvidence(key, context)) },
      ...neighbourhoodsOf(context).map(({ scope, neighbours }) => ({
        scope,
        evidence: once(() => evidenceOfAll(neighbours(), key, context)),
      })),
    ]);
  }
  return byKey.get(key)!;
}

/** With this many names nearer by, farther code adds nothing but cost to the finer habits. */
const enoughNames = 60;

/** The same circles for habits of wording: each is empty if those inside it show enough. */
export function nearCircles(key: string, context: Context): Circle[] {
  return circlesAround(key, context).map(({ scope, evidence }, distance, all) => ({
    scope,
    evidence: once(() => {
      let names = 0;
      const isFar = all
        .slice(0, distance)
        .some((each) => (names += each.evidence().size) >= enoughNames);
      return isFar ? evidenceOfAll([], key, context) : evidence();
    }),
  }));
}

/** Works out the evidence of the file, which is by far the largest. */
export function* precomputeEvidence(keys: readonly string[], context: Context): Steps<void> {
  for (const key of keys) {
    const { votes, boundaries, mirrors } = circlesAround(key, context)[0]!.evidence();
    for (const part of [votes, boundaries, mirrors]) {
      yield;
      part();
    }
    yield;
  }
}

/** More of a file would change no habit, and all that teach stay in memory. */
const maxDeclarations = 5000;

function ownFileEvidence(key: string, context: Context): WiderEvidence {
  // Only the declarations that mention the key need parsing.
  const structs = context.file.declarations
    .filter(({ holdsStruct, text }) => holdsStruct && text.includes(`${key}:`))
    .slice(0, maxDeclarations)
    .flatMap(structsOf)
    .flatMap(withNested);
  return evidenceOfStructs(structs, key, context);
}

function evidenceOfAll(
  neighbours: readonly Neighbour[],
  key: string,
  context: Context,
): WiderEvidence {
  const all = neighbours
    .filter(({ keys }) => keys.has(key))
    .map((neighbour) => evidenceOfNeighbour(neighbour, context)(key));
  return {
    size: all.reduce((sum, { size }) => sum + size, 0),
    votes: once(() => sumCounts(all.map(asOneVote))),
    boundaries: once(() => ({
      cuts: sumCounts(all.map(({ boundaries }) => boundaries().cuts)),
      capitals: sumCounts(all.map(({ boundaries }) => boundaries().capitals)),
    })),
    mirrors: once(() => sumMirrors(all.map(({ mirrors }) => mirrors()))),
    namesOf: (field) => sumCounts(all.map((each) => each.namesOf(field))),
  };
}

/** Each file has one vote: a large one often mirrors another program's API, in that program's case. */
function asOneVote({ votes, size }: WiderEvidence): Votes {
  return new Map([...votes()].map(([style, count]) => [style, count / size]));
}

const evidenceOfNeighbour = keptPerNeighbour((structs, context) => {
  const byKey = new Map<string, WiderEvidence>();
  return (key: string): WiderEvidence => {
    if (!byKey.has(key)) byKey.set(key, evidenceOfStructs(structs, key, context));
    return byKey.get(key)!;
  };
});

const noNames: ReadonlyMap<string, number> = new Map();

function evidenceOfStructs(
  structs: readonly Struct[],
  key: string,
  context: Context,
): WiderEvidence {
  const byStruct = structs.map((struct) => samplesIn(struct, key, context));
  const samples = byStruct.flat();
  // `DB_HOST` belongs to its struct, and is no name for the Host of another.
  const names = once(() => countNames(byStruct.filter((own) => !sharedAffixes(own)).flat()));
  return {
    size: samples.length,
    votes: once(() => countVotes(samples, context.options.initialisms)),
    boundaries: once(() => learnWordBoundaries(byStruct.flatMap(showingBoundaries))),
    mirrors: once(() => learnMirrors(structs, key, context)),
    namesOf: (field) => names().get(field) ?? noNames,
  };
}

/** A field with more names than these has no usual one, and trying each would cost time. */
const maxNames = 8;

function countNames(samples: readonly NameExample[]): Map<string, Map<string, number>> {
  const byField = new Map<string, Map<string, number>>();
  for (const { field, name } of samples) {
    const counts = byField.get(field) ?? new Map<string, number>();
    byField.set(field, counts.set(name, (counts.get(name) ?? 0) + 1));
  }
  for (const [field, counts] of byField) {
    if (counts.size > maxNames)
      byField.set(field, new Map([...counts].sort((a, b) => b[1] - a[1]).slice(0, maxNames)));
  }
  return byField;
}
