// Who gets a say on the case of a key's names, and in what order.
import { keysInTags, type Context } from '../../context';
import type { Struct } from '../../go/model';
import type { Case } from '../../naming/cases';
import { countVotes, type SplitExample, type Votes } from '../../naming/convention';
import type { StructInstance } from '../../types/resolve';
import { sumCounts } from '../../util/lists';
import { once } from '../../util/once';
import { namesAreStored } from '../names';
import { keysAround } from '../usual-keys';
import { circlesAround, samplesIn } from './evidence';

interface VoteSource {
  /** For the user, after the name of the case. */
  readonly basis: string;
  readonly votes: () => Votes;
}

/** The key's own names from the struct outwards, then those of the keys that it follows. */
export function voteSources(
  { struct, context }: StructInstance,
  key: string,
  inStruct: () => { readonly votes: () => Votes },
  otherKeys: () => readonly string[],
): VoteSource[] {
  const circles = circlesAround(key, context);
  const basis = 'as under other keys';
  const otherSamples = (): SplitExample[] =>
    otherKeys().flatMap((other) => samplesIn(struct, other, context));
  return [
    { basis: 'as in this struct', votes: () => inStruct().votes() },
    ...circles.map(({ scope, evidence }) => ({
      basis: `as in this ${scope}`,
      votes: () => evidence().votes(),
    })),
    { basis, votes: once(() => countVotes(otherSamples(), context.options.initialisms)) },
    ...circles.map((_, distance) => ({
      basis,
      votes: once(() =>
        sumCounts(
          otherKeys().map((other) => circlesAround(other, context)[distance]!.evidence().votes()),
        ),
      ),
    })),
  ];
}

/**
 * The other naming keys in use here and nearby: those that do the same job if there are any, as
 * json for yaml. A column or a variable follows no other key.
 */
export function keysToFollow(struct: Struct, key: string, context: Context): string[] {
  if (namesAreStored(key, context)) return [];
  const present = new Set([...keysInTags(struct.fields), ...keysAround(context)]);
  const naming = [...present].filter((other) => mayLead(other, key, context));
  const alike = naming.filter((other) => isAlike(other, key, context));
  return alike.length > 0 ? alike : naming;
}

/** Variables and headers have a case of their own, which says nothing of json's, nor json's of theirs. */
function mayLead(other: string, key: string, context: Context): boolean {
  return other !== key && context.keys.get(other)?.naming?.case === defaultCase(key, context);
}

/** Whether `key` follows `other` wherever that is in use, so that no look around is needed. */
export function isAlike(other: string, key: string, context: Context): boolean {
  const { keys } = context;
  return (
    keys.get(other)?.role === keys.get(key)?.role &&
    mayLead(other, key, context) &&
    !namesAreStored(key, context)
  );
}

export function defaultCase(key: string, { keys }: Context): Case {
  return keys.get(key)?.naming?.case ?? 'snakecase';
}
