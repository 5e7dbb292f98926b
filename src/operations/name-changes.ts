// What an edit does to the names that the outside knows already: the struct's shape before it,
// against the shape after. A renamed column compiles, and fails only when the program runs.
import { tagOf, type Context } from '../context';
import type { Struct } from '../go/model';
import { findPair } from '../tag/pairs';
import { counted, printable, shortened } from '../text/messages';
import { append, runsOf } from '../util/lists';
import { effectiveFieldsAt, type EffectiveFields } from '../wire/effective';
import { routeOf, type Drafted } from '../wire/members';
import { nounOf } from '../wire/names';
import { readerFor } from '../wire/reader';
import { draftedPairs, type Draft, type Note } from './draft';
import { namesAreStored } from './names';
import { keysAround, keysOfFields } from './usual-keys';

export interface NameChange {
  readonly struct: Struct;
  readonly key: string;
  /** What the library calls a name, such as "column". */
  readonly noun: string;
  /** Whether it lives outside the program, as a column or an environment variable does. */
  readonly isStored: boolean;
  /** Absent if its tag hid the field. */
  readonly before: string | undefined;
  /** Absent if the library no longer uses the field. */
  readonly after: string | undefined;
}

export function nameChangesIn(
  draft: Pick<Draft, 'struct' | 'rows'>,
  context: Context,
  isInUse?: (key: string) => boolean,
): NameChange[] {
  const { struct } = draft;
  return keysAtStake(struct, changedKeys(draft.rows), context, isInUse).flatMap((key) => {
    const info = context.keys.get(key)!;
    const fieldsWith = (drafted?: Drafted): EffectiveFields =>
      effectiveFieldsAt({ struct, context }, readerFor(info, context, drafted));
    const old = fieldsWith();
    const now = new Map(
      fieldsWith(draftedPairs(draft)).fields.map((each) => [routeOf(each), each.name]),
    );
    const fold = (name: string | undefined): string | undefined =>
      info.naming?.ignoresCase ? name?.toLowerCase() : name;
    const noun = nounOf(info) === 'name' ? `${key} name` : nounOf(info);
    const isStored = namesAreStored(key, context);
    return [
      ...old.fields.map((each) => ({ before: each.name, after: now.get(routeOf(each)) })),
      ...old.hidden
        .filter(({ why }) => why === 'tag')
        .map((each) => ({ before: undefined, after: now.get(routeOf(each)) })),
    ]
      .filter(({ before, after }) => fold(before) !== fold(after))
      .map((change) => ({ struct, key, noun, isStored, ...change }));
  });
}

function changedKeys(rows: Draft['rows']): Set<string> {
  const changed = new Set<string>();
  for (const { field, pairs } of rows) {
    const old = tagOf(field).pairs;
    if (pairs === old) continue;
    for (const { key } of [...old, ...pairs])
      if (findPair(old, key)?.value !== findPair(pairs, key)?.value) changed.add(key);
  }
  return changed;
}

/**
 * The naming keys in use whose names may depend on the values of the `changed` keys. `isInUse` may
 * know of more than the tags show.
 */
export function keysAtStake(
  struct: Struct,
  changed: ReadonlySet<string>,
  context: Context,
  isInUse?: (key: string) => boolean,
): string[] {
  if (changed.size === 0) return [];
  const present = new Set(keysOfFields(struct.fields));
  return [...new Set([...present, ...changed])].filter((key) => {
    const info = context.keys.get(key);
    if (!info?.naming) return false;
    const readKeys = [
      key,
      info.fallback,
      info.naming.defaultIf?.key,
      info.companions?.prefix,
      info.companions?.skip,
    ];
    if (!readKeys.some((each) => each !== undefined && changed.has(each))) return false;
    // A model needs no tag to have a table.
    return (
      present.has(key) ||
      isInUse?.(key) ||
      (namesAreStored(key, context) &&
        (info.evidence !== undefined || keysAround(context).includes(key)))
    );
  });
}

const verbOf = ({ before, after }: NameChange): string =>
  before === undefined ? 'exposes' : after === undefined ? 'drops' : 'renames';

function groupsOf(changes: readonly NameChange[]): [headline: string, changes: NameChange[]][] {
  const groups = new Map<string, NameChange[]>();
  for (const change of changes) append(groups, `${verbOf(change)} ${change.noun}`, change);
  return [...groups.values()].map((group) => [
    `${verbOf(group[0]!)} ${counted(group.length, group[0]!.noun)}`,
    group,
  ]);
}

/** As in "renames 3 columns". Undefined if there are no changes. */
export function summaryOf(changes: readonly NameChange[]): string | undefined {
  return (
    groupsOf(changes)
      .map(([headline]) => headline)
      .join(', ') || undefined
  );
}

/** For an editor, where a note interrupts: only columns and variables are worth that. */
export const notesOnStored = (changes: readonly NameChange[]): Note[] =>
  notesOn(changes.filter(({ isStored }) => isStored));

const maxListed = 4;

/** A note for each struct and kind of change, with the first few names. */
export function notesOn(changes: readonly NameChange[]): Note[] {
  const spell = ({ before, after }: NameChange): string =>
    [before, after]
      .flatMap((name) => (name === undefined ? [] : printable(shortened(name))))
      .join(' to ');
  return runsOf(changes, (a, b) => a.struct === b.struct)
    .flatMap(groupsOf)
    .map(([headline, group]) => {
      const { name = 'this struct', span } = group[0]!.struct;
      const listed = group.slice(0, maxListed).map(spell).join(', ');
      const more = group.length > maxListed ? `, and ${group.length - maxListed} more` : '';
      return { span, message: `In ${name}, the edit ${headline}: ${listed}${more}.` };
    });
}
