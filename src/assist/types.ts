import { resolveType, type ResolvedType } from '../types/resolve';
import type { AtField } from './cursor';

export const typeOf = (at: AtField): ResolvedType => resolveType(at.field.type, at);
