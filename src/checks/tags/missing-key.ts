import { tagOf } from '../../context';
import { isExported, type Field } from '../../go/model';
import { addTags } from '../../operations/add';
import { whyNotTaggable } from '../../operations/taggable';
import { findPair } from '../../tag/pairs';
import type { Check } from '../check';
import { fieldName } from '../wording';

/** The one field without a key is most often the one that was added last. */
export const missingKey: Check = {
  code: 'missing-key',
  severity: 'hint',
  linters: ['musttag'],
  *struct({ struct, context }) {
    const fields = struct.fields.filter(mayHaveName);
    if (fields.length < 3) return;
    // If only one field lacks a key, one of the first two has it.
    const keys = new Set(fields.slice(0, 2).flatMap((f) => tagOf(f).pairs.map(({ key }) => key)));
    for (const key of keys) {
      if (!context.keys.get(key)?.naming || context.keys.get(key)?.syntax === 'gorm') continue;
      const [field, another] = fields.filter((each) => !findPair(tagOf(each).pairs, key));
      if (!field || another || field.broken || tagOf(field).error) continue;
      if (whyNotTaggable({ field, name: fieldName(field) }, context)) continue;
      const change = { operation: addTags({ keys: [key] }) };
      yield {
        span: field.names[0]!,
        message: `${fieldName(field)} has no ${key} key, unlike the other fields`,
        fixes: [{ title: `Add ${key}`, safe: false, change }],
      };
    }
  },
};

function mayHaveName(field: Field): boolean {
  return !field.embedded && isExported(fieldName(field)) && fieldName(field) !== 'XMLName';
}
