import { tagOf, type Context } from '../../context';
import { isExported, type Field } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import { addTags } from '../../operations/add';
import { conventionOf } from '../../operations/auto';
import { writtenName } from '../../operations/names';
import { refusalToName } from '../../operations/refusals';
import { whyNotTaggable } from '../../operations/taggable';
import { findPair } from '../../tag/pairs';
import type { Pair } from '../../tag/parse';
import { hasCertainUse } from '../../usage/uses';
import { defaultNameOf } from '../../wire/names';
import type { Check, StructSubject } from '../check';
import { isOnlyRead } from '../evidence';
import { misplacedKeys } from '../neighbours/wrong-key';
import { fieldName } from '../wording';

export const missingKey: Check = {
  code: 'missing-key',
  severity: 'hint',
  summary: 'The one field without a key that all the others have.',
  description:
    "The field gets the library's default name, which is seldom in the style of the others, or it is left out. This often happens to the field that was added last. At least two other fields must have the key. It is not reported if the default name fits the others, or if the field comes from another part of a request.",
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
      const info = context.keys.get(key);
      if (!info?.naming || info.syntax === 'gorm') continue;
      const [field, another] = fields.filter((each) => !findPair(tagOf(each).pairs, key));
      if (!field || another || field.broken || tagOf(field).error) continue;
      const row = { field, name: fieldName(field), pairs: tagOf(field).pairs };
      if (whyNotTaggable(row, context) || refusalToName(row, key, { struct, context })) continue;
      if (misplacedKeys({ struct, context }).some((each) => each.field === field)) continue;
      if (
        isBoundElsewhere(field, fields, context) ||
        comesInBody(field, info, fields, { struct, context }) ||
        hasFittingDefault(field, info, { struct, context })
      )
        continue;
      const change = { operation: addTags({ keys: [key] }) };
      yield {
        span: field.names[0]!,
        message: `${fieldName(field)} has no ${key} key, unlike the other fields`,
        fixes: [{ title: `Add ${key}`, safe: false, change }],
      };
    }
  },
};

/** As the one field that comes from the path of a request, beside those of its body. */
function isBoundElsewhere(field: Field, fields: readonly Field[], { keys }: Context): boolean {
  return tagOf(field).pairs.some(
    ({ key }) =>
      keys.get(key)?.role === 'request' && fields.some((each) => !findPair(tagOf(each).pairs, key)),
  );
}

/** All the fields are named for a body, and no call is sure to bind them by the request key. */
function comesInBody(
  field: Field,
  { key, role }: KeyInfo,
  fields: readonly Field[],
  { struct, context }: StructSubject,
): boolean {
  const isBodyKey = (pair: Pair): boolean =>
    context.keys.get(pair.key)?.role === 'output' &&
    fields.every((each) => findPair(tagOf(each).pairs, pair.key));
  return (
    role === 'request' && tagOf(field).pairs.some(isBodyKey) && !hasCertainUse(context, struct, key)
  );
}

/** The key would only spell out the name that the library gives anyway. */
function hasFittingDefault(field: Field, info: KeyInfo, site: StructSubject): boolean {
  const goName = fieldName(field);
  const given = defaultNameOf({ field, goName, site }, info);
  if (given === undefined) return false;
  // The others have the key for its options alone, as with go-zero's `json:",optional"`.
  const pairs = site.struct.fields.flatMap((each) => findPair(tagOf(each).pairs, info.key) ?? []);
  if (pairs.every((pair) => writtenName(pair, site.context) === undefined)) return true;
  const fitting = conventionOf(site.struct, info.key, site.context).nameFor(field, goName);
  // Case still shows in what a library writes.
  if (given === fitting || given.toLowerCase() !== fitting.toLowerCase()) return given === fitting;
  const { ignoresCase, readsAnyCase } = info.naming!;
  return !!(ignoresCase ?? readsAnyCase) && (info.role === 'input' || isOnlyRead(info, site));
}

function mayHaveName(field: Field): boolean {
  return !field.embedded && isExported(fieldName(field)) && fieldName(field) !== 'XMLName';
}
