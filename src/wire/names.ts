// What a library calls a field that its tag does not name.
import { tagOf } from '../context';
import type { KeyInfo } from '../keys/lookup';
import { upperCase } from '../naming/upper-case';
import type { Pair } from '../tag/parse';
import { pointedTo, resolveType } from '../types/resolve';
import type { FieldAt } from './members';
import { readTag, saysTrue } from './reading';

/** Without any prefix. Undefined if the library uses only the fields that have a name in their tag. */
export function defaultNameOf(
  at: FieldAt,
  info: KeyInfo | undefined,
  pairs: readonly Pair[] = tagOf(at.field).pairs,
): string | undefined {
  const { goName } = at;
  const { default: rule, defaultIf } = info?.naming ?? {};
  if (defaultIf && saysTrue(pairs, defaultIf.key)) return defaultIf.name(goName);
  if (rule === 'lowercase') return goName.toLowerCase();
  if (rule === 'uppercase') return upperCase(goName);
  return nameFromType(at, info) ?? (rule === 'keep' ? goName : rule?.(goName));
}

/** The name that the field's type gives to all its fields, as `XMLName` does. */
export function nameFromType(
  { field, site }: FieldAt,
  info: KeyInfo | undefined,
): string | undefined {
  const special = info?.naming?.typeNameField;
  if (!special) return undefined;
  const type = pointedTo(resolveType(field.type, site));
  const fields = type.kind === 'struct' ? type.site.struct.fields : [];
  const naming = fields.find(({ names }) => names[0]!.text === special);
  return naming && readTag(tagOf(naming).pairs, info.key, info).written;
}

/** What the library's users call a name: `column`, `variable`. */
export function nounOf(info: KeyInfo | undefined): string {
  return info?.naming?.noun ?? 'name';
}

/** Whether data is kept under the key's names, so that a new name leaves it behind. */
export function isStored(info: KeyInfo | undefined): boolean {
  return info?.role === 'storage';
}

/**
 * Whether the library's users are expected to name their fields in tags. An ORM and a reader of
 * variables make good names themselves, or leave out a field without a tag.
 */
export function takesNames(info: KeyInfo): boolean {
  const fallsBackOn = info.naming?.default;
  return !info.taggedOnly && (fallsBackOn === 'keep' || fallsBackOn === 'lowercase');
}
