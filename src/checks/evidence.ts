// How sure it is that a library meets a struct. Tags get copied to structs that never reach their
// library, and forks and frameworks read the same keys, so a finding that rests on less is a hint.
import type { Context } from '../context';
import type { KeyInfo } from '../keys/lookup';
import { usesOf } from '../usage/uses';
import type { StructSubject } from './check';

/** Whether some call in the module hands the struct to a library that reads this key. */
export function isHandedTo(key: KeyInfo, { context, struct }: StructSubject): boolean {
  return usesOf(context, struct).some((use) => use.key === key.key);
}

/** What a finding needs if the tags are sound in themselves: a call, or an import in the struct's file. */
export function isKnownToMeet(key: KeyInfo, subject: StructSubject): boolean {
  return key.evidence === 'file' || isHandedTo(key, subject);
}

/** Many libraries share the key, and go.mod lists dependencies but none of those that we describe. */
export function hasOtherReader(key: KeyInfo, { build }: Context): boolean {
  return key.guessed && !key.evidence && build.directRequirements.length > 0;
}
