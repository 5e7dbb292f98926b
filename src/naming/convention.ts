import { cases, joinsTo, type Case } from './cases';
import { recase } from './recase';
import { splitWords } from './words';

/** A field, and the name that its author gave it under some key. */
export interface NameExample {
  readonly field: string;
  readonly name: string;
}

/** A sample with the words of its field. */
export interface SplitExample extends NameExample {
  readonly words: readonly string[];
}

/** For each case, how many samples are written in it. */
export type Votes = ReadonlyMap<Case, number>;

/** The cases that make the name from the field or, for a name chosen freely, that leave it as it is. */
export function casesOf({ field, name }: NameExample, initialisms: readonly string[]): Case[] {
  const words = splitWords(field, initialisms);
  const exact = cases.filter((style) => joinsTo(name, words, style, field));
  return exact.length > 0
    ? exact
    : cases.filter((style) => recase(name, field, style, initialisms) === name);
}

export function countVotes(samples: readonly NameExample[], initialisms: readonly string[]): Votes {
  const votes = new Map<Case, number>();
  // A file names the same field in the same way over and over.
  const distinct = new Map<string, { sample: NameExample; count: number }>();
  for (const sample of samples) {
    const id = `${sample.field} ${sample.name}`;
    const known = distinct.get(id);
    if (known) known.count++;
    else distinct.set(id, { sample, count: 1 });
  }
  for (const { sample, count } of distinct.values())
    for (const style of casesOf(sample, initialisms))
      votes.set(style, (votes.get(style) ?? 0) + count);
  return votes;
}

/** Of `candidates`, those with the most votes: all of them if none has any. */
export function leadingCases(candidates: readonly Case[], votes: Votes): readonly Case[] {
  const most = Math.max(...candidates.map((style) => votes.get(style) ?? 0));
  return candidates.filter((style) => (votes.get(style) ?? 0) === most);
}

/** Whether the name is the field's words with nothing between them, as `timestamp` is for TimeStamp. */
export function runsTogether({ words, name }: SplitExample): boolean {
  if (words.length < 2) return false;
  const joined = words.join('');
  return name !== joined && (name === joined.toLowerCase() || name === joined.toUpperCase());
}

/** Whether that is a struct's style: two of its names do so, and most of those that could. */
export function runsAllTogether(samples: readonly SplitExample[]): boolean {
  const together = samples.filter(runsTogether).length;
  return together >= 2 && 2 * together > samples.filter(({ words }) => words.length > 1).length;
}
