import { pointedTo, resolveType, spellType, type ResolvedType } from '../fields/types';
import type { TypeKind } from '../keys/model';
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

/** Whether the type is one of these kinds or points to one. A type that we cannot see may be. */
export function mayBe(type: ResolvedType, kinds: readonly TypeKind[]): boolean {
  const { kind } = pointedTo(type);
  return kind === 'unknown' || kinds.some((each) => each === kind || each === type.kind);
}

/** The type as it is written beside the field: without the name of its own package. */
export function typeName(type: ResolvedType, { context }: FieldSubject): string {
  const own = `${context.file.packageName ?? 'main'}.`;
  const name = spellType(type).replace(/[\p{L}\p{Nd}_]+\./gu, (each) => (each === own ? '' : each));
  return name === 'struct' ? 'a struct' : name.replace('interface {}', 'any');
}
