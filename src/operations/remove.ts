import type { Operation } from './draft';
import { withoutKeys } from './unchanged';

/** Removes keys, or whole tags when `keys` is left out. */
export function removeTags({ keys }: { readonly keys?: readonly string[] } = {}): Operation {
  return (draft, context) => {
    const reason = keys ? withoutKeys(keys, context) : 'untagged';
    for (const row of draft.selected) {
      const kept = row.pairs.filter(({ key }) => keys && !keys.includes(key));
      if (kept.length < row.pairs.length || (!keys && row.field.tag)) row.pairs = kept;
      else draft.skipQuietly(row, reason);
    }
  };
}
