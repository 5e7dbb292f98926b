import { cases, toCase } from '../../naming/cases';
import { staysHidden } from '../../operations/hidden';
import { isSafe } from '../../operations/known-options';
import { writtenName } from '../../operations/names';
import { effectiveFields } from '../../wire/effective';
import { goNameOf, type AtField, type InValue } from '../cursor';
import { habitsAround } from './habits';
import type { Proposal } from './model';

/** Tells whether another field, promoted ones included, has a name under the key. */
export function takenNames(at: AtField, key: string): (name: string) => boolean {
  const { fields, clashes } = effectiveFields(at.struct, key, at.context);
  const fold = (name: string): string =>
    at.context.keys.get(key)?.naming?.ignoresCase ? name.toLowerCase() : name;
  const taken = new Set(
    [...fields, ...clashes.flatMap(({ dropped }) => dropped)]
      .filter((member) => (member.path[0] ?? member).field !== at.field)
      .map(({ name }) => fold(name)),
  );
  return (name) => taken.has(fold(name));
}

/** The name in the convention, then in the other cases. */
export function proposeNames(cursor: InValue): Proposal[] {
  const { context, field, pair, tag } = cursor;
  const key = context.keys.get(pair.key);
  const details = new Map<string, string>();
  const others = tag.entries.flatMap((entry) => (entry.pair !== pair && entry.pair) || []);
  // Hiding the field is proposed below.
  const shown = others.filter(({ value }) => value !== '-');
  const usual = writtenName(habitsAround(cursor, shown).pairFor(pair.key), context);
  if (usual !== undefined) details.set(usual, 'convention');
  for (const style of cases) {
    const name = toCase(goNameOf(cursor), style, context.options.initialisms);
    // A space may end a namespace, or be trimmed.
    if (!details.has(name) && /^\S+$/.test(name)) details.set(name, style);
  }
  const isTaken = takenNames(cursor, pair.key);
  const names = [...details]
    .filter(([name]) => !isTaken(name) && key?.naming?.pattern?.test(name) !== false)
    .map(([label, detail]): Proposal => ({ kind: 'name', label, detail }));

  // Beside anything else in the value, these would mean something else.
  if (!key || !/^[^,:]*$/.test(pair.value)) return names;
  const inlining = [...key.options.values()]
    .filter((option) => field.embedded && option.effect === 'inline' && isSafe(option))
    .map(({ name, description }): Proposal => ({ kind: 'option', label: `,${name}`, description }));
  const skip = key.dashSkips ? [skipping] : [];
  return staysHidden(others, pair.key, context)
    ? [...skip, ...inlining, ...names]
    : [...inlining, ...names, ...skip];
}

export const skipping: Proposal = { kind: 'value', label: '-', detail: 'skip this field' };
