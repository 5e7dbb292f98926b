import { typeName } from '../fields/describe';
import { pointedTo, resolveType, type ResolvedType } from '../fields/types';
import type { FieldSubject, Step } from './check';

/** The type of the field or, after `dive` and `keys`, of its elements or keys. */
export function typeAt(subject: FieldSubject, target: readonly Step[] = []): ResolvedType {
  let type = resolveType(subject.field.type, subject);
  for (const step of target) {
    const outer = pointedTo(type);
    if (step === 'keys') type = outer.kind === 'map' ? outer.key() : { kind: 'unknown' };
    else type = 'element' in outer ? outer.element() : { kind: 'unknown' };
  }
  return type;
}

/** The type's name, for the middle of a sentence. */
export function typePhrase(type: ResolvedType, subject: FieldSubject): string {
  const name = typeName(type, subject);
  return name === 'struct' ? 'a struct' : name;
}
