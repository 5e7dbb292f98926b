import { isExported, type Field } from '../../go/model';
import { splitWords } from '../../naming/words';
import { addTags } from '../../operations/add';
import { infoOf } from '../../usage/reach';
import { usesOf } from '../../usage/uses';
import { defaultNameOf, isStored, takesNames } from '../../wire/names';
import type { Check } from '../check';
import { isMostlyTagged } from '../file-facts';
import { fieldName, quoted } from '../wording';
import { callOf } from './shared';

/** This many untagged structs side by side are no oversight. */
const habit = 3;

export const untaggedStruct: Check = {
  code: 'untagged-struct',
  severity: 'hint',
  summary: 'A struct without tags in a tagged field of one that goes to a library.',
  description:
    'Its fields get their Go names, in the middle of a document whose other names come from tags. It is reported once, on the first field whose name shows it, and only where the module writes the struct and does not read it back. Most other structs of its file must have the key, and three such structs side by side count as a habit.',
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
    const uses = usesOf(context, struct);
    for (const use of uses) {
      const info = use.certain && use.through?.tagged && infoOf(use, context);
      if (!info || !takesNames(info) || use.direction !== 'write') continue;
      if (use.through.untaggedStructs >= habit || !isMostlyTagged(context, use.key)) continue;
      // In data that the program reads back, any name will do.
      if (isStored(info) || uses.some((each) => each.key === use.key && each.direction === 'read'))
        continue;
      const nameOf = (field: Field): string | undefined =>
        defaultNameOf({ field, goName: fieldName(field), site: { struct, context } }, info);
      const field = fields.find((each) => standsOut(nameOf(each), fieldName(each)));
      if (!field) continue;
      const change = { operation: addTags({ keys: [use.key] }), everyField: true } as const;
      yield {
        span: field.names[0]!,
        message: `${struct.name ?? 'this struct'} has no ${use.key} tags, unlike ${use.through.name} which holds it, so ${callOf(use)} writes ${quoted(nameOf(field)!)}`,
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

/** One word in lower case is what a tag would have said too. */
function standsOut(name: string | undefined, goName: string): boolean {
  return name !== undefined && (name !== name.toLowerCase() || splitWords(goName).length > 1);
}
