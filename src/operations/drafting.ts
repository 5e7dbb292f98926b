// From structs to a draft of their new tags. Twins share one draft.
import { tagOf, type Context } from '../context';
import type { Field, Struct } from '../go/model';
import { printTag } from '../tag/pairs';
import { alignTags } from './align';
import { isSound, rowsOf, type Draft, type Note, type Operation, type Row } from './draft';
import { canSplit } from './layout/shape';
import type { Selection } from './selection';
import { sortTags } from './sort';
import type { Twins } from './twins/elsewhere';

/** Where a draft says what it skips. */
export interface Notes {
  readonly notes: Note[];
  readonly quietNotes: Note[];
}

/** Runs the operations in the context of the first of `group`. */
export function drafted(
  group: readonly Twins[],
  operations: readonly Operation[],
  selection: Selection,
  notes: Notes,
): Draft {
  const structs = group.flatMap((twins) => twins.structs);
  const draft = operate(draftOf(structs, selection, notes), operations, group[0]!.context);
  for (const { context, structs } of group) keepUnsplittable(draft, structs, context.file.text);
  return draft;
}

/** Runs the operations, and on a struct that they changed, those that the settings add to every edit. */
function operate(draft: Draft, operations: readonly Operation[], context: Context): Draft {
  for (const operation of operations) operation(draft, context);
  const { sortAfterEdit, alignAfterEdit } = context.options;
  if (!(sortAfterEdit || alignAfterEdit) || !isTouched(draft)) return draft;
  const whole = { ...draft, selected: draft.rows.filter(({ field }) => isSound(field)) };
  if (sortAfterEdit) sortTags()(whole, context);
  if (alignAfterEdit) alignTags()(whole, context);
  return whole;
}

export function fieldsByRow(struct: Struct): Field[] {
  const fields: Field[] = [];
  for (const field of struct.fields)
    for (let i = 0; i < field.names.length; i++) fields.push(field);
  return fields;
}

/** One draft serves all twins. It is always made from the same one, so that a second run changes nothing. */
function draftOf(
  twins: readonly Struct[],
  selection: Selection,
  { notes, quietNotes }: Notes,
): Draft {
  const struct = twins.find(({ defined }) => defined) ?? twins[0]!;
  const rows = rowsOf(struct.fields);
  const chosen = new Set<Row>();
  const unsafe = new Set<Row>();
  for (const twin of twins) {
    const fields = new Set(selection.get(twin));
    fieldsByRow(twin).forEach((field, index) => {
      const row = rows[index]!;
      const { error } = tagOf(field);
      if (fields.has(field)) chosen.add(row);
      if (isSound(field)) return;
      unsafe.add(row);
      if (fields.has(field))
        notes.push({
          span: error?.span ?? field.span,
          message: `Skipped ${row.name}: ${error?.message ?? 'the code at or above it does not parse'}.`,
        });
    });
  }
  return {
    struct,
    rows,
    selected: rows.filter((row) => chosen.has(row) && !unsafe.has(row)),
    align: false,
    skipWithWarning: ({ field, name }, reason) =>
      notes.push({ span: field.span, message: `Skipped ${name}: ${reason}.` }),
    skipQuietly: ({ field }, reason) => quietNotes.push({ span: field.span, message: reason }),
  };
}

/** Undoes the changes that would split a field with comments among its names. */
function keepUnsplittable(draft: Draft, twins: readonly Struct[], text: string): void {
  for (const twin of twins) {
    let next = 0;
    for (const field of twin.fields) {
      const rows = draft.rows.slice(next, (next += field.names.length));
      if (canSplit(field, text) || new Set(rows.map(({ pairs }) => printTag(pairs))).size === 1)
        continue;
      for (const row of rows) row.pairs = tagOf(row.field).pairs;
      draft.skipWithWarning(
        rows[0]!,
        'each of its names needs a tag of its own, and a comment stands between them',
      );
    }
  }
}

export const isTouched = ({ selected }: Draft): boolean =>
  selected.some(({ field, pairs }) => pairs !== tagOf(field).pairs);
