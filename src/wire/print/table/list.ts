import { tagOf, type Context } from '../../../context';
import type { GoFile } from '../../../go/file';
import { isExported, type Struct } from '../../../go/model';
import { describeStruct } from '../../../navigation/describe';
import { holdsName, valueSyntaxOf } from '../../../operations/names';
import { selectByName } from '../../../operations/selection';
import type { Pair } from '../../../tag/parse';
import { nameOf, optionsOf, withName } from '../../../tag/values/edit';
import { lineStarts, positionAt } from '../../../text/lines';
import { effectiveFields, membersOf, routeOf, type Member } from '../../effective';
import { readValue } from '../../reading';
import { caveatsIn } from '../caveats';
import { docText, inOneLine, typeText } from '../../field-text';

export interface StructTable {
  readonly file: string;
  readonly line: number;
  readonly struct: string;
  readonly fields: readonly FieldRow[];
  /** For effective fields: those that are unknown or lost to a clash. */
  readonly caveats: readonly string[];
}

export interface FieldRow {
  /** The Go name; for a promoted field, its path. */
  readonly name: string;
  readonly type: string;
  /** Where it is declared. A field promoted from a dependency has the place of what embeds it. */
  readonly file: string;
  readonly line: number;
  readonly embedded: boolean;
  readonly exported: boolean;
  readonly doc: string;
  readonly tags: readonly TagCell[];
  /** Why the tag cannot be read to its end. */
  readonly error?: string;
}

export interface TagCell {
  readonly key: string;
  readonly value: string;
  /** Absent if the key's values hold no name. */
  readonly name?: string;
  readonly options: readonly string[];
  /** The library passes over the field. */
  readonly ignored: boolean;
  readonly omitEmpty: boolean;
}

/** A field is listed if it passes all that are given. */
export interface FieldFilter {
  readonly field?: (name: string) => boolean;
  /** It has every one of these keys. */
  readonly has?: readonly string[];
  /** It has at least one of these. */
  readonly hasAny?: readonly string[];
  readonly tagged?: boolean;
  /** It has this key, and no other is shown. `ignored` and `omitEmpty` are then about this key. */
  readonly key?: string;
  readonly ignored?: boolean;
  readonly omitEmpty?: boolean;
  /** List the fields that this key's library uses, with their names there, and not those declared. */
  readonly effective?: string;
}

/** A table for each struct of the file that has a field to list. `struct` tests their names. */
export function listFields(
  context: Context,
  filter: FieldFilter & { readonly struct?: (name: string) => boolean } = {},
): StructTable[] {
  const { effective: key } = filter;
  const structs = new Set(selectByName(context.file, { struct: filter.struct }).keys());
  for (const struct of structs) {
    if (key === undefined || struct.fields.every((field) => field.structs.length === 0)) continue;
    // On its own, a nested struct that is part of this table would lack its prefix.
    for (const { site } of effectiveFields(struct, key, context).fields)
      if (site.struct !== struct && !site.struct.defined) structs.delete(site.struct);
  }
  return Array.from(structs, (struct) => tableOf(struct, context, filter)).filter(
    ({ fields }) => fields.length > 0,
  );
}

export function tableOf(struct: Struct, context: Context, filter: FieldFilter = {}): StructTable {
  const { file } = context;
  const { effective: key } = filter;
  const effective = key === undefined ? undefined : effectiveFields(struct, key, context);
  const rows =
    effective?.fields.map((member) => ({
      member,
      pairs: withEffectiveName(tagOf(member.field).pairs, key!, member.name, context),
    })) ??
    membersOf({ struct, context }).map((member) => ({ member, pairs: tagOf(member.field).pairs }));
  return {
    ...placeOf(file, struct.span.start),
    struct: describeStruct(file, struct),
    fields: rows
      .filter(({ member }) => filter.field?.(member.goName) ?? true)
      .flatMap(({ member, pairs }) => filtered(rowOf(member, pairs, context), filter) ?? []),
    caveats: effective ? caveatsIn(effective) : [],
  };
}

type KeyValue = Pick<Pair, 'key' | 'value'>;

function withEffectiveName(
  pairs: readonly Pair[],
  key: string,
  name: string,
  context: Context,
): KeyValue[] {
  const written = pairs.find((pair) => pair.key === key)?.value ?? '';
  const value = holdsName(key, context)
    ? withName(written, name, valueSyntaxOf(key, context))
    : written;
  return [{ key, value }, ...pairs.filter((pair) => pair.key !== key)];
}

function rowOf(member: Member, pairs: readonly KeyValue[], context: Context): FieldRow {
  const { field, goName, site, path } = member;
  const { text } = site.context.file;
  const steps = [...path, member];
  const ours = steps.findLast((step) => step.site.context.package.owner === 'project') ?? steps[0]!;
  return {
    name: routeOf(member),
    type: typeText(text, field),
    ...placeOf(ours.site.context.file, ours.field.span.start),
    embedded: field.embedded,
    exported: isExported(goName),
    doc: inOneLine(docText(text, field)),
    tags: pairs.map((pair) => cellOf(pair, context)),
    error: tagOf(field).error?.message,
  };
}

function cellOf({ key, value }: KeyValue, context: Context): TagCell {
  const syntax = valueSyntaxOf(key, context);
  const options = optionsOf(value, syntax);
  const { skipped, effects } = readValue(value, context.keys.get(key));
  const omitEmpty =
    effects.has('omit-empty') || (!context.keys.get(key) && options.includes('omitempty'));
  return { key, value, name: nameOf(value, syntax), options, ignored: skipped, omitEmpty };
}

function filtered(row: FieldRow, filter: FieldFilter): FieldRow | undefined {
  const has = (key: string): boolean => row.tags.some((tag) => tag.key === key);
  const tags = row.tags.filter(({ key }) => key === (filter.key ?? key));
  const agrees = (fact: 'ignored' | 'omitEmpty'): boolean =>
    filter[fact] === undefined || filter[fact] === tags.some((tag) => tag[fact]);
  const passes =
    (filter.has?.every(has) ?? true) &&
    (filter.hasAny?.some(has) ?? true) &&
    (filter.key === undefined || tags.length > 0) &&
    (filter.tagged === undefined ||
      filter.tagged === (row.tags.length > 0 || row.error !== undefined)) &&
    agrees('ignored') &&
    agrees('omitEmpty');
  return passes ? { ...row, tags } : undefined;
}

const starts = new WeakMap<GoFile, readonly number[]>();

function placeOf(file: GoFile, offset: number): { file: string; line: number } {
  if (!starts.has(file)) starts.set(file, lineStarts(file.text));
  return { file: file.path, line: positionAt(starts.get(file)!, offset).line };
}

/** The keys whose libraries see promoted or nested fields in the struct, so that their list is another. */
export function keysThatPromote(struct: Struct, context: Context): string[] {
  return context.keys
    .all()
    .filter(({ key, naming }) => {
      const fields = naming ? effectiveFields(struct, key, context).fields : [];
      return (
        fields.some(({ path }) => path.length > 0) && fields.some(({ pair }) => pair?.key === key)
      );
    })
    .map(({ key }) => key);
}
