import { cases, joinWords, type Case } from './cases';
import { recase } from './recase';
import { splitWords } from './words';

/** A field, and the name that its author gave it under some key. */
export interface Sample {
  readonly field: string;
  readonly name: string;
}

/** For each case, how many samples are written in it. */
export type Votes = ReadonlyMap<Case, number>;

/** The cases that make the name from the field or, for a name chosen freely, that leave it as it is. */
export function casesOf({ field, name }: Sample, initialisms: readonly string[]): Case[] {
  const words = splitWords(field, initialisms);
  const exact = cases.filter((style) => joinWords(words, style, field) === name);
  return exact.length > 0
    ? exact
    : cases.filter((style) => recase(name, field, style, initialisms) === name);
}

export function countVotes(samples: readonly Sample[], initialisms: readonly string[]): Votes {
  const votes = new Map<Case, number>();
  for (const sample of samples) {
    for (const style of casesOf(sample, initialisms)) votes.set(style, (votes.get(style) ?? 0) + 1);
  }
  return votes;
}

/** Of `candidates`, those with the most votes: all of them if none has any. */
export function leadingCases(candidates: readonly Case[], votes: Votes): readonly Case[] {
  const most = Math.max(...candidates.map((style) => votes.get(style) ?? 0));
  return candidates.filter((style) => (votes.get(style) ?? 0) === most);
}
