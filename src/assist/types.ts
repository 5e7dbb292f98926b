import { resolveType, type ResolvedType } from '../fields/types';
import type { AtField } from './cursor';

export const typeOf = (at: AtField): ResolvedType => resolveType(at.field.type, at);
