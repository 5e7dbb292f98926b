import { pointedTo, resolveType, spellType, type ResolvedType } from '../fields/types';
import type { TypeKind } from '../keys/model';
import type { AtField } from './cursor';

export const typeOf = (at: AtField): ResolvedType => resolveType(at.field.type, at);

/** Whether the type is one of these kinds or points to one. A type that we cannot see may be. */
export function mayBe(type: ResolvedType, kinds: readonly TypeKind[] | undefined): boolean {
  const { kind } = pointedTo(type);
  return !kinds || kind === 'unknown' || kinds.some((each) => each === kind || each === type.kind);
}

/** The type as it would be written beside the field: without the name of its own package. */
export function typeName(type: ResolvedType, { context }: AtField): string {
  const own = `${context.file.packageName ?? 'main'}.`;
  return spellType(type).replace(/[\p{L}\p{Nd}_]+\./gu, (prefix) => (prefix === own ? '' : prefix));
}
