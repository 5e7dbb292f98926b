import { tagOf, type Context } from '../context';
import { isExported, type Field } from '../go/model';
import { findPair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { nameOf, optionsOf } from '../tag/values/edit';
import type { Syntax } from '../tag/values/syntax';
import type { StructInstance } from '../types/resolve';
import { effectiveFields } from '../wire/effective';
import { defaultNameOf, isStored, nounOf } from '../wire/names';
import type { Draft, Row } from './draft';
import { infoOn } from './known-options';
import { takenVariables } from './variables';

/** A key that we know nothing of is taken to follow json's example. */
export function valueSyntaxOf(key: string, { keys }: Context): Syntax {
  return keys.get(key)?.syntax ?? 'options';
}

export function holdsName(key: string, { keys }: Context): boolean {
  const info = keys.get(key);
  return !info || info.naming !== undefined;
}

export function isGenerated(key: string, { keys }: Context): boolean {
  return keys.get(key)?.role === 'generated';
}

/** The name that a pair spells out: none if it is empty, or `-`. */
export function writtenName(
  { key, value }: Pick<Pair, 'key' | 'value'>,
  context: Context,
): string | undefined {
  const name = holdsName(key, context) ? nameOf(value, valueSyntaxOf(key, context)) : undefined;
  return name === '' || name === '-' ? undefined : name;
}

/** An XML path or bson's `_id` means nothing under another key. */
export const isPlainName = (name: string): boolean =>
  /^[a-z][\w-]*$/i.test(name) || /^\p{L}[\p{L}\p{N}_-]*$/u.test(name);

export function namesAreVariables(key: string, { keys }: Context): boolean {
  return nounOf(keys.get(key)) === 'variable';
}

/** Whether the key's names live outside the program, as columns and environment variables do. */
export function namesAreStored(key: string, context: Context): boolean {
  const info = context.keys.get(key);
  return info?.naming !== undefined && (isStored(info) || namesAreVariables(key, context));
}

/** The pair of another key by which a field is stored for as long as it lacks this one. */
export function storedFallback(
  pairs: readonly Pair[],
  key: string,
  { keys }: Context,
): Pair | undefined {
  const info = keys.get(key);
  return info?.fallback && isStored(info) && !findPair(pairs, key)
    ? findPair(pairs, info.fallback)
    : undefined;
}

/** The column or variable that a field has while its tag names none. */
export function storedName(
  field: Field,
  goName: string,
  key: string,
  site: StructInstance,
): string | undefined {
  const info = site.context.keys.get(key);
  // Many database libraries read one key, each with its own default, so we must know which it is.
  if (!namesAreStored(key, site.context) || (info?.guessed && isStored(info))) return undefined;
  const value = storedFallback(tagOf(field).pairs, key, site.context)?.value ?? '';
  return writtenName({ key, value }, site.context) ?? defaultNameOf({ field, goName, site }, info);
}

/** What may not be on two fields. An XML attribute does not clash with an element. */
function claimOf(pair: Pair | undefined, context: Context): string | undefined {
  const name = pair && writtenName(pair, context);
  if (!pair || name === undefined) return undefined;
  const info = context.keys.get(pair.key);
  const isAttribute =
    pair.value !== name &&
    optionsOf(pair.value, valueSyntaxOf(pair.key, context)).some(
      (option) => infoOn(info, option)?.effect === 'attribute',
    );
  return isAttribute ? `@${name}` : name;
}

/** The name that the library gives a field whose tag spells out none. */
function defaultName(
  { struct }: Draft,
  { field, name, pairs }: Row,
  key: string,
  context: Context,
): string | undefined {
  if (field.embedded || !isExported(name) || findPair(pairs, key)?.value === '-') return undefined;
  return defaultNameOf(
    { field, goName: name, site: { struct, context } },
    context.keys.get(key),
    pairs,
  );
}

/** The names that embedded structs bring, with their fields. A field that Go's own rules shadow holds none. */
function promotedNames(
  { struct, rows }: Draft,
  key: string,
  context: Context,
): Map<string, string> {
  if (!struct.fields.some(({ embedded }) => embedded)) return new Map();
  const own = new Set(rows.map(({ name }) => name));
  const promoted = effectiveFields(struct, key, context).fields.filter(
    ({ path, goName }) => path.length > 0 && !own.has(goName),
  );
  return new Map(
    promoted.map(({ name, effects, path, goName }) => [
      effects.has('attribute') ? `@${name}` : name,
      `${path.at(-1)!.goName}.${goName}`,
    ]),
  );
}

/**
 * Gives rows their new pairs, but skips a row whose new name under `key` another field has: an
 * encoder would drop one of them, or both.
 */
export function assignUnlessTaken(
  draft: Draft,
  key: string,
  wanted: ReadonlyMap<Row, readonly Pair[]>,
  context: Context,
): void {
  const claim = (pairs: readonly Pair[]): string | undefined =>
    claimOf(findPair(pairs, key), context);
  const owners = promotedNames(draft, key, context);
  const waiting = new Map<Row, string>();
  const taken = namesAreVariables(key, context)
    ? takenVariables(draft, key, wanted, context)
    : undefined;
  for (const row of draft.rows) {
    const now = claim(row.pairs);
    const next = wanted.has(row) ? claim(wanted.get(row)!) : now;
    if (next !== undefined && next !== now) waiting.set(row, next);
    else row.pairs = wanted.get(row) ?? row.pairs;
    const held = now ?? (waiting.has(row) ? undefined : defaultName(draft, row, key, context));
    if (held !== undefined && !owners.has(held)) owners.set(held, row.name);
  }

  // A row that takes its new name frees its old one, perhaps for a row above it.
  for (let before = Infinity; waiting.size < before;) {
    before = waiting.size;
    for (const [row, name] of waiting) {
      if (owners.has(name) || taken?.has(row)) continue;
      const old = claim(row.pairs);
      if (old !== undefined && owners.get(old) === row.name) owners.delete(old);
      owners.set(name, row.name);
      row.pairs = wanted.get(row)!;
      waiting.delete(row);
    }
  }
  for (const [row, name] of waiting)
    draft.skipWithWarning(
      row,
      taken?.get(row) ??
        `${owners.get(name)} already has the ${key} name "${name.replace(/^@/, '')}"`,
    );
}
