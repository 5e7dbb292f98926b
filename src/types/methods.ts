import type { Struct } from '../go/model';
import type { KeyInfo } from '../keys/lookup';
import { hasMethod } from '../workspace/lookup';
import { pointedTo, resolveType, type ResolvedType } from './resolve';

/**
 * The method with which a type takes over its own encoding for a key, such as `MarshalJSON`. It
 * may be the type's own, or come from a type that it embeds.
 */
export function marshalerOf(type: ResolvedType, key: KeyInfo | undefined): string | undefined {
  return key?.marshalers?.find((method) => hasOrInherits(pointedTo(type), method));
}

/** By Go's rule: the shallowest method wins, unless another is as shallow. */
export function hasOrInherits(type: ResolvedType, method: string): boolean {
  const seen = new Set<Struct>();
  for (let level = [type]; level.length > 0;) {
    const owners = level.filter(
      ({ defined }) =>
        defined && !defined.local && hasMethod(defined.context, defined.name, method),
    );
    if (owners.length > 0) return owners.length === 1;
    level = level.flatMap((each) => {
      if (!('site' in each) || seen.has(each.site.struct)) return [];
      seen.add(each.site.struct);
      return each.site.struct.fields
        .filter(({ embedded }) => embedded)
        .map((field) => pointedTo(resolveType(field.type, each.site)));
    });
  }
  return false;
}
