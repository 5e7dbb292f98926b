// How sure it is that a library meets a struct. Tags get copied to structs that never reach their
// library, and forks and frameworks read the same keys, so a finding that rests on less is a hint.
import type { Context } from '../context';
import type { KeyInfo } from '../keys/lookup';
import { hasOrInherits } from '../types/methods';
import { typeOfStruct } from '../types/resolve';
import { isProgram } from '../usage/registrations';
import { hasCertainUse, hasUntracedUse, usesOf } from '../usage/uses';
import type { StructSubject } from './check';
import { moduleMatches } from './module-text';

/** Whether some call in the module hands the struct to a library that reads this key. */
export function isHandedTo(key: KeyInfo, { context, struct }: StructSubject): boolean {
  return usesOf(context, struct).some((use) => use.key === key.key);
}

/** What a finding needs if the tags are sound in themselves: a call, or an import in the struct's file. */
export function isKnownToMeet(key: KeyInfo, subject: StructSubject): boolean {
  return key.evidence === 'file' || isHandedTo(key, subject);
}

/** Many libraries share the key, and go.mod lists dependencies but none of those that we describe. */
function hasOtherReader(key: KeyInfo, { build }: Context): boolean {
  return key.guessed && !key.evidence && build.directRequirements.length > 0;
}

/** The same, or the module is a program that does not require the key's library at all. */
export function hasNoReader(key: KeyInfo, context: Context): boolean {
  if (key.evidence || context.build.directRequirements.length === 0) return false;
  const isStandard = key.libraries.some((path) => !path.includes('.'));
  return !isStandard && (key.guessed || (key.libraries.length > 0 && isProgram(context)));
}

/** The module tells its validator to read another key, and nothing shows a second one on this struct. */
export function isRenamedAway(key: KeyInfo, subject: StructSubject): boolean {
  const method = key.registration?.renames;
  if (!method || key.evidence === 'file') return false;
  const { context, struct } = subject;
  return (
    moduleMatches(context, new RegExp(`\\.${method}\\("(?!${key.key}")`)) &&
    !hasCertainUse(context, struct, key.key)
  );
}

/** Whether what would be wrong with a value is no more than a hint. */
export function isDoubtful(key: KeyInfo, subject: StructSubject): boolean {
  return (
    hasOtherReader(key, subject.context) ||
    isCopyOfModel(key, subject) ||
    isRenamedAway(key, subject)
  );
}

/** Whether the module only reads the struct by this key or, if no call leads to it, any struct. */
export function isOnlyRead({ key }: KeyInfo, { context, struct }: StructSubject): boolean {
  const uses = usesOf(context, struct).filter((use) => use.key === key);
  if (uses.length > 0) return uses.every((use) => use.direction === 'read');
  return hasUntracedUse(context, key, 'read') && !hasUntracedUse(context, key, 'write');
}

/** A struct in a model's field may be stored whole, through a serializer, so that does not count. */
export function isKnownModel(key: KeyInfo, subject: StructSubject): boolean {
  const uses = usesOf(subject.context, subject.struct);
  return (
    uses.some((use) => use.key === key.key && !use.through) ||
    hasOrInherits(typeOfStruct(subject), 'TableName')
  );
}

const transferName = /[a-z](?:DTO|Dto|VO|Req|Request|Res|Resp|Rsp|Response|Form)$/;
const transferFolder = /\/(?:dtos?|vo|requests?|responses?)$/;

/** A request or a reply often starts as a copy of a model, and keeps the ORM's tags. */
export function isCopyOfModel(key: KeyInfo, subject: StructSubject): boolean {
  if (!key.relations && !key.associations) return false;
  const { struct, context } = subject;
  return (
    (transferName.test(struct.name ?? '') || transferFolder.test(context.package.folder)) &&
    !isHandedTo(key, subject) &&
    !isKnownModel(key, subject)
  );
}
