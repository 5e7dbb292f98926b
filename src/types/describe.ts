import type { TypeKind } from '../keys/model';
import { pointedTo, spellType, type ResolvedType, type StructInstance } from './resolve';

/** Whether the type is one of these kinds or points to one. A type that we cannot see may be. */
export function mayBe(type: ResolvedType, kinds: readonly TypeKind[] | undefined): boolean {
  const { kind } = pointedTo(type);
  return !kinds || kind === 'unknown' || kinds.some((each) => each === kind || each === type.kind);
}

/** The type as it is written beside a field: without the name of its own package. */
export function typeName(type: ResolvedType, { context }: Pick<StructInstance, 'context'>): string {
  const own = `${context.file.packageName ?? 'main'}.`;
  return spellType(type)
    .replace(/[\p{L}\p{Nd}_]+\./gu, (prefix) => (prefix === own ? '' : prefix))
    .replace('interface {}', 'any');
}
