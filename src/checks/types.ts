import { typeName } from '../types/describe';
import { resolveType, type ResolvedType } from '../types/resolve';
import { typeOfPart, type RuleTarget } from '../wire/targets';
import type { FieldSubject } from './check';

/** The type of the field or, after `dive` and `keys`, of its elements or keys. */
export function typeAt(subject: FieldSubject, target: RuleTarget = []): ResolvedType {
  return target.reduce(typeOfPart, resolveType(subject.field.type, subject));
}

/** The type's name, for the middle of a sentence. */
export function typePhrase(type: ResolvedType, subject: FieldSubject): string {
  const name = typeName(type, subject);
  return name === 'struct' ? 'a struct' : name;
}
