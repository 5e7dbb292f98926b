import { tagOf } from '../../context';
import { isExported, type Field } from '../../go/model';
import { addTags } from '../../operations/add';
import { refusalToName } from '../../operations/refusals';
import { whyNotTaggable } from '../../operations/taggable';
import { findPair } from '../../tag/pairs';
import type { Check } from '../check';
import { misplacedKeys } from '../neighbours/wrong-key';
import { fieldName } from '../wording';

export const missingKey: Check = {
  code: 'missing-key',
  severity: 'hint',
  summary: 'The one field without a key that all the others have.',
  description:
    "The field gets the library's default name, which is seldom in the style of the others, or it is left out. This often happens to the field that was added last. At least two other fields must have the key.",
  example: [
    ' Net int `json:"net"`',
    ' Tax int `json:"tax"`',
    '-GrossTotal int',
    '+GrossTotal int `json:"gross_total"`',
  ],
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
      const row = { field, name: fieldName(field), pairs: tagOf(field).pairs };
      if (whyNotTaggable(row, context) || refusalToName(row, key, { struct, context })) continue;
      if (misplacedKeys({ struct, context }).some((each) => each.field === field)) continue;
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
