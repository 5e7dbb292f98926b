import { typeName } from '../types/describe';
import { hasOrInherits } from '../types/methods';
import { resolveType, type ResolvedType } from '../types/resolve';
import { typeOfPart, type RuleTarget } from '../wire/targets';
import type { FieldSubject } from './check';

/** The type of the field or, after `dive` and `keys`, of its elements or keys. */
export function typeAt(subject: FieldSubject, target: RuleTarget = []): ResolvedType {
  return target.reduce(typeOfPart, resolveType(subject.field.type, subject));
}

const textReaders = [
  'UnmarshalText',
  'UnmarshalJSON',
  'UnmarshalFlag',
  'UnmarshalParam',
  'UnmarshalCSV',
  'Decode',
  'Set',
];

/** Whether the type has a method with which some library lets it read text in its own way. */
export function readsText(type: ResolvedType): boolean {
  return textReaders.some((method) => hasOrInherits(type, method));
}

/** The type's name, for the middle of a sentence. */
export function typePhrase(type: ResolvedType, subject: FieldSubject): string {
  const name = typeName(type, subject);
  return name === 'struct' ? 'a struct' : name;
}
