// Names that would compile and still break the program: a column on an association, a variable on a
// nested group, a request parameter on a hidden field.
import { optionOf } from '../keys/lookup';
import { findPair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import type { StructInstance } from '../types/resolve';
import { treatmentOf } from '../wire/treatment';
import type { Refusal, Row } from './draft';
import { carriesDash, hidingKey } from './hidden';
import { namesAreStored, writtenName } from './names';

const reasonsByTreatment = {
  'named-by-type': 'named by their type',
  promoted: 'inlined',
  group: 'groups of other fields',
  association: 'associations',
} as const;

/** Why a field should get no name under this key, though it could under another. */
export function refusalToName(
  { field, name, pairs }: Row,
  key: string,
  site: StructInstance,
): Refusal | undefined {
  const { context } = site;
  const info = context.keys.get(key);
  if (!info?.naming) return undefined;
  const hiding = findPair(pairs, key) ? undefined : hidingKey(pairs, key, context);
  if (hiding !== undefined && !carriesDash(hiding, key, context)) {
    const risk = info.role === 'request' ? 'let a request set it' : 'expose it';
    return { reason: `it is hidden from ${hiding}, and a ${key} name would ${risk}`, warns: true };
  }
  const treatment = treatmentOf({ field, goName: name, site }, info, pairs);
  if (treatment === 'value') return undefined;
  if (treatment === 'hidden') return { reason: `hidden from ${key}` };
  if (treatment !== 'unknown') return { reason: reasonsByTreatment[treatment] };
  // To the other libraries, the name of a group is only a prefix.
  return info.associations || (namesAreStored(key, context) && info.nesting?.named === 'value')
    ? {
        reason: `its type is not known, and ${key} must not name it if it is a struct`,
        warns: true,
      }
    : undefined;
}

/** Variables that nearly every process has. */
const systemVariable =
  /^(PATH|HOME|USER|USERNAME|SHELL|LANG|LANGUAGE|TERM|PWD|HOSTNAME|TMP|TEMP|TMPDIR|OS|EDITOR|DISPLAY|MAIL|LOGNAME|TZ)$/i;

/** Why a value that we made up should not be written. */
export function refusalOfValue(
  row: Row,
  pair: Pick<Pair, 'key' | 'value'>,
  site: StructInstance,
): Refusal | undefined {
  const { key } = pair;
  const info = site.context.keys.get(key);
  const name = writtenName(pair, site.context);
  if (!info || name === undefined) return undefined;
  if (info.naming?.pattern?.test(name) === false)
    return { reason: `${key} does not accept the name "${name}"`, warns: true };
  if (info.nameIsOption && optionOf(info, name))
    return { reason: `${key} would read the name "${name}" as an option`, warns: true };
  if (info.naming?.readWithoutPrefix && systemVariable.test(name))
    return {
      reason: `with a tag, ${key} would also fill it from $${name.toUpperCase()}`,
      warns: true,
    };
  return refusalToName(row, key, site);
}
