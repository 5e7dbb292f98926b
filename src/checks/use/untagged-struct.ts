import { isExported } from '../../go/model';
import { addTags } from '../../operations/add';
import { infoOf } from '../../usage/reach';
import { usesOf } from '../../usage/uses';
import { defaultNameOf } from '../../wire/names';
import type { Check } from '../check';
import { fieldName, quoted } from '../wording';
import { callOf, takesNames } from './shared';

export const untaggedStruct: Check = {
  code: 'untagged-struct',
  severity: 'hint',
  summary: 'A struct without tags in a tagged field of one that goes to a library.',
  description:
    'Its fields get their Go names, in the middle of a document whose other names come from tags. It is reported once, on the first field.',
  example: [
    ' import "encoding/json"',
    ' type Peg struct {',
    '-\tCode string',
    '+\tCode string `json:"code"`',
    ' }',
    ' type Rack struct {',
    ' \tPegs []Peg `json:"pegs"`',
    ' }',
    ' func write(r Rack) ([]byte, error) { return json.Marshal(r) }',
  ],
  linters: ['musttag'],
  *struct({ struct, context }) {
    if (struct.fields.some(({ tag, broken }) => tag ?? broken)) return;
    const fields = struct.fields.filter((each) => !each.embedded && isExported(fieldName(each)));
    if (fields.length === 0) return;
    for (const use of usesOf(context, struct)) {
      const info = use.certain && use.through?.tagged && infoOf(use, context);
      if (!info || !takesNames(info) || use.direction !== 'write') continue;
      const field = fields[0]!;
      const name = defaultNameOf(
        { field, goName: fieldName(field), site: { struct, context } },
        info,
      );
      if (name === undefined) continue;
      const change = { operation: addTags({ keys: [use.key] }), everyField: true } as const;
      yield {
        span: field.names[0]!,
        message: `${struct.name ?? 'this struct'} has no ${use.key} tags, unlike ${use.through.name} which holds it, so ${callOf(use)} writes ${quoted(name)}`,
        use,
        fixes: [
          {
            title: `Add ${use.key} to this struct`,
            titleForAll: `Add ${use.key} tags`,
            safe: false,
            change,
          },
        ],
      };
      return;
    }
  },
};
