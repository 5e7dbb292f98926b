import { tagOf, type Context } from '../context';
import type { Field, Struct } from '../go/model';
import { printTag } from '../tag/pairs';
import type { TextEdit } from '../text/edits';
import { finish, type Steps } from '../util/steps';
import { alignTags } from './align';
import { isSound, type Draft, type Note, type Operation, type Row } from './draft';
import { layOutSteps, type Literals } from './layout/edits';
import { canSplit, spreadingStructs } from './layout/shape';
import { selectAll, type Selection } from './selection';
import { sortTags } from './sort';
import { printLiteral, spaceTags } from './spacing';
import { blockedNote, twinsOf, type Twins } from './twins';

export interface EditResult {
  /** In order, not overlapping, and referring to the original text. */
  readonly edits: readonly TextEdit[];
  /** Fields that were skipped, and structs that changed along with the selected ones. */
  readonly notes: readonly Note[];
  /** Fields left alone for everyday reasons, such as being unexported or having the key already. */
  readonly quietNotes: readonly Note[];
}

/** A draft, and the structs that are to get its tags. */
interface Job {
  readonly draft: Draft;
  readonly twins: Twins;
}

/** Runs operations one after the other on the selected fields, and gives one set of edits. */
export function runOperations(
  context: Context,
  operations: readonly Operation[],
  selection: Selection = selectAll(context.file),
): EditResult {
  return finish(operationSteps(context, operations, selection));
}

/** The same, one struct at a time. */
export function* operationSteps(
  context: Context,
  operations: readonly Operation[],
  selection: Selection = selectAll(context.file),
): Steps<EditResult> {
  const notes: Note[] = [];
  const quietNotes: Note[] = [];
  const jobs: Job[] = [];
  const seen = new Set<Struct>();
  for (const struct of selection.keys()) {
    if (seen.has(struct)) continue;
    for (const span of struct.unreadable)
      notes.push({ span, message: 'Skipped a line that does not parse as a field.' });
    if (struct.fields.length === 0) continue;
    const twins = twinsOf(struct, context);
    for (const twin of twins.here) seen.add(twin);
    yield;
    const draft = operate(draftOf(twins.here, selection, notes, quietNotes), operations, context);
    keepUnsplittable(draft, twins.here, context.file.text);
    if (!isTouched(draft) || isFreeToChange({ draft, twins }, notes)) jobs.push({ draft, twins });
    yield;
  }
  const literals = yield* literalSteps(jobs, context, selection, notes);
  return {
    edits: yield* layOutSteps(context.file, literals),
    notes: notes.sort((a, b) => a.span.start - b.span.start),
    quietNotes,
  };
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

/** The new literals of each struct that is to be laid out. */
function* literalSteps(
  jobs: readonly Job[],
  context: Context,
  selection: Selection,
  notes: Note[],
): Steps<Map<Struct, Literals>> {
  const { text } = context.file;
  const spreading = spreadingStructs(
    text,
    jobs.flatMap(({ draft, twins }) => (gainsTag(draft) ? twins.here : [])),
  );
  const literals = new Map<Struct, Literals>();
  for (const job of jobs) {
    yield;
    const spaced = spaceTags(job.draft, context, spreading);
    const changes = spaced.some((tag) => tag !== undefined);
    if (changes ? !isFreeToChange(job, notes) : !hasTagsToAlign(job.draft)) continue;
    for (const twin of job.twins.here) {
      if (!changes && !selection.has(twin)) continue;
      literals.set(
        twin,
        fieldsByRow(twin).map(
          (field, row) => spaced[row] && printLiteral(spaced[row], field, text),
        ),
      );
      if (!selection.has(twin))
        notes.push({
          span: twin.span,
          message:
            'Changed this struct too: it is spelled like a selected one, and must stay the same type.',
        });
    }
  }
  return literals;
}

function fieldsByRow(struct: Struct): Field[] {
  return struct.fields.flatMap((field) => field.names.map(() => field));
}

/** One draft serves all twins. It is always made from the same one, so that a second run changes nothing. */
function draftOf(
  twins: readonly Struct[],
  selection: Selection,
  notes: Note[],
  quietNotes: Note[],
): Draft {
  const struct = twins.find(({ defined }) => defined) ?? twins[0]!;
  const rows = struct.fields.flatMap((field) =>
    field.names.map(({ text }): Row => ({ field, name: text, pairs: tagOf(field).pairs })),
  );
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

const isTouched = ({ selected }: Draft): boolean =>
  selected.some(({ field, pairs }) => pairs !== tagOf(field).pairs);

const gainsTag = ({ selected }: Draft): boolean =>
  selected.some(({ field, pairs }) => !field.tag && pairs.length > 0);

/** Align also gives a struct gofmt's columns, when its tags themselves are in order. */
const hasTagsToAlign = ({ align, selected }: Draft): boolean =>
  align && selected.some(({ pairs }) => pairs.length > 0);

function isFreeToChange({ draft, twins }: Job, notes: Note[]): boolean {
  const note = blockedNote(draft.struct, twins);
  if (note) notes.push(note);
  return !note;
}
