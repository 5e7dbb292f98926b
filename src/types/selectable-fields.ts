import type { Field, Struct } from '../go/model';
import { pointedTo, resolveType, type StructInstance } from './resolve';

/** What Go's selectors can reach in a struct. */
export interface SelectableFields {
  readonly fields: ReadonlyMap<string, { readonly field: Field; readonly site: StructInstance }>;
  /** False if a line does not parse, or an embedded type cannot be seen into. */
  readonly complete: boolean;
}

export function selectableFields(root: StructInstance): SelectableFields {
  const fields = new Map<string, { field: Field; site: StructInstance }>();
  const seen = new Set<Struct>([root.struct]);
  const sites = [root];
  let complete = true;
  for (const site of sites) {
    complete &&= site.struct.unreadable.length === 0;
    for (const field of site.struct.fields) {
      for (const { text } of field.names) if (!fields.has(text)) fields.set(text, { field, site });
      const type = field.embedded ? pointedTo(resolveType(field.type, site)) : undefined;
      complete &&= type?.kind !== 'unknown';
      if (type?.kind !== 'struct' || seen.has(type.site.struct)) continue;
      seen.add(type.site.struct);
      sites.push(type.site);
    }
  }
  return { fields, complete };
}
