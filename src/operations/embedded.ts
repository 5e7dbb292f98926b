// Carries the shape of an embedded struct from one key to another. json promotes its fields unasked,
// where yaml, bson and mapstructure nest them under its name unless an option says otherwise.
//
//   Base `json:",inline"`   becomes   Base `json:",inline" yaml:",inline"`
import type { Context } from '../context';
import type { KeyInfo } from '../keys/lookup';
import { findPair, setPair } from '../tag/pairs';
import { optionsOf, withName, withOption } from '../tag/values/edit';
import { marshalerOf } from '../types/methods';
import { pointedTo, resolveType, type ResolvedType } from '../types/resolve';
import { effectiveFieldsAt } from '../wire/effective';
import { readerFor } from '../wire/reader';
import { treatmentOf } from '../wire/treatment';
import { draftedPairs, type Draft, type Row } from './draft';
import { staysHidden } from './hidden';
import { isSafe } from './known-options';
import { isPlainName, namesAreStored, writtenName } from './names';

/**
 * The rows that one of the `sources` promotes, and that `key` would nest. With no source, and `key`
 * new to the struct, Go's own rule counts: an embedded struct is promoted.
 */
export function rowsToInline(
  draft: Draft,
  rows: readonly Row[],
  key: string,
  sources: readonly string[],
  context: Context,
): Row[] {
  const info = context.keys.get(key);
  if (info?.embedding !== 'nested' || !inliningOption(info)) return [];
  if (sources.length === 0 && draft.rows.some(({ pairs }) => findPair(pairs, key))) return [];
  const infos = [info, ...sources.map((source) => context.keys.get(source))];
  return rows.filter((row) => {
    if (findPair(row.pairs, key) || !isPromoted(draft, row, sources, context)) return false;
    const type = typeOf(draft, row, context);
    return (
      type.kind === 'unknown' ||
      (type.kind === 'struct' && !infos.some((each) => marshalerOf(type, each)))
    );
  });
}

/** Inlines one of `rowsToInline`, or says why not. The other rows must have their names by now. */
export function inline(
  draft: Draft,
  row: Row,
  key: string,
  sources: readonly string[],
  context: Context,
): void {
  const info = context.keys.get(key)!;
  const value = withOption('', inliningOption(info)!, info.syntax);
  if (typeOf(draft, row, context).kind === 'unknown' && !saysInline(row, sources, context))
    return draft.skipWithWarning(row, `its type is not known; a struct needs ${key}:"${value}"`);
  const before = row.pairs;
  row.pairs = setPair(before, key, value);
  const twice = fieldBroughtTwice(draft, row, key, context);
  if (twice === undefined) return;
  row.pairs = before;
  draft.skipWithWarning(row, `inlining it under ${key} would bring a second ${twice}`);
}

/** What an embedded field that is not inlined takes over: `"-"`, or its name where `key` nests it too. */
export function carriedValue(
  row: Row,
  key: string,
  sources: readonly string[],
  context: Context,
): string | undefined {
  const { field, pairs } = row;
  if (!field.embedded || findPair(pairs, key)) return undefined;
  if (staysHidden(pairs, key, context)) return '-';
  const info = context.keys.get(key);
  if (info?.embedding !== 'nested' || namesAreStored(key, context)) return undefined;
  const [name] = pairs.flatMap(
    (pair) => (sources.includes(pair.key) && writtenName(pair, context)) || [],
  );
  return name !== undefined && isPlainName(name) ? withName('', name, info.syntax) : undefined;
}

const typeOf = ({ struct }: Draft, { field }: Row, context: Context): ResolvedType =>
  pointedTo(resolveType(field.type, { struct, context }));

function inliningOption({ options }: KeyInfo): string | undefined {
  return [...options.values()].find((each) => each.effect === 'inline' && isSafe(each))?.name;
}

function isPromoted(
  { struct }: Draft,
  row: Row,
  sources: readonly string[],
  context: Context,
): boolean {
  const { field, name, pairs } = row;
  // A key on the field itself says more than one that only its siblings have.
  const own = sources.filter((source) => findPair(pairs, source));
  if (!field.embedded && !own.some((source) => findPair(pairs, source)!.value.includes(',')))
    return false;
  if (sources.length === 0) return true;
  const member = { field, goName: name, site: { struct, context } };
  return (own.length > 0 ? own : sources).some((source) => {
    const info = context.keys.get(source);
    const pair = findPair(pairs, source);
    const treatment = treatmentOf(member, info, pairs);
    if (treatment !== 'unknown') return treatment === 'promoted';
    return info?.embedding === 'nested' || !field.embedded
      ? saysInline(row, [source], context)
      : !pair || writtenName(pair, context) === undefined;
  });
}

/** A tag with options and no name, as in `json:",inline"`, is written for a struct. */
function saysInline({ pairs }: Row, sources: readonly string[], context: Context): boolean {
  return pairs.some(
    (pair) =>
      sources.includes(pair.key) &&
      writtenName(pair, context) === undefined &&
      optionsOf(pair.value, 'options').some((option) => /^(inline|squash|embed)$/.test(option)),
  );
}

/** Go and json let an outer field shadow a promoted one, where yaml panics. */
function fieldBroughtTwice(
  draft: Draft,
  row: Row,
  key: string,
  context: Context,
): string | undefined {
  const reader = readerFor(key, context, draftedPairs(draft));
  const { fields, clashes } = effectiveFieldsAt({ struct: draft.struct, context }, reader);
  const all = [...fields, ...clashes.flatMap(({ dropped }) => dropped)];
  const brought = all.filter(({ path }) => path[0]?.field === row.field);
  const others = all.filter(({ path }) => path[0]?.field !== row.field);
  // The promoted fields may be about to get their names too, so their Go names count as well.
  const taken = new Set(others.flatMap(({ name, goName }) => [`"${name}"`, goName]));
  return brought
    .flatMap(({ name, goName }) => [goName, `"${name}"`])
    .find((each) => taken.has(each));
}
