import type { Context } from '../../context';
import type { Field, Struct } from '../../go/model';
import { structsAround } from '../../navigation/around';
import type { Note, Operation, Row } from '../../operations/draft';
import { runOperations } from '../../operations/run';
import { twinsInFile } from '../../operations/twins/in-file';
import type { TextEdit } from '../../text/edits';
import type { Span } from '../../text/span';
import { append } from '../../util/lists';
import { indexAt } from '../../util/sorted';
import type { Change, Finding, Fix } from '../check';
import { editStructs, replaceLiterals } from './repairs';
import { advance, begin, type FixState } from './steps';

export interface Fixed {
  /** In order, not overlapping, and referring to the original text. */
  readonly edits: readonly TextEdit[];
  /** What was skipped and why, and the structs that changed along with another. */
  readonly notes: readonly Note[];
}

/** A change, and where its finding stands. */
export interface Planned {
  readonly span: Span;
  readonly change: Change;
}

/** The edits for one fix of a finding. */
export function applyFix(context: Context, { span }: Finding, { change }: Fix): Fixed {
  const notes: Note[] = [];
  return { edits: applyChanges(begin(context), [{ span, change }], notes).edits, notes };
}

/**
 * Makes the changes that can be made together: those of one kind, and one for each field. The others
 * must be found again in the new text.
 */
export function applyChanges(progress: FixState, all: readonly Planned[], notes: Note[]): FixState {
  const { context } = progress;
  const texts: TextEdit[] = [];
  const structs = new Set<Struct>();
  const literals = new Map<Struct, Map<number, string>>();
  const operations = new Map<Struct, Map<number, Operation>>();

  for (const { span, change } of all) {
    const struct = structsAround(context.file, span.start)[0]?.struct;
    if ('text' in change) {
      texts.push({ ...span, text: change.text });
      if (struct) structs.add(struct);
    }
    if (!struct || 'text' in change) continue;
    // One of a set of twins speaks for all.
    const first = twinsInFile(struct, context.file)[0]!;
    const at = indexAt(struct.fields, span.start, (field) => field.span.start);
    if ('literal' in change) setOnce(literals, first, at, change.literal);
    else setOnce(operations, first, change.everyField ? everyField : at, change.operation);
  }

  if (texts.length > 0) return editStructs(progress, texts, [...structs]);
  const repaired = replaceLiterals(progress, literals, notes);
  return repaired === progress ? operate(progress, operations, notes) : repaired;
}

const everyField = -1;

function setOnce<T>(all: Map<Struct, Map<number, T>>, struct: Struct, at: number, value: T): void {
  const own = all.get(struct) ?? new Map<number, T>();
  if (!own.has(at)) all.set(struct, own.set(at, value));
}

function operate(
  progress: FixState,
  operations: ReadonlyMap<Struct, ReadonlyMap<number, Operation>>,
  notes: Note[],
): FixState {
  const { context } = progress;
  const selection = new Map<Struct, readonly Field[]>();
  for (const [struct, own] of operations) {
    const fields = struct.fields.filter((_, at) => own.has(everyField) || own.has(at));
    selection.set(struct, fields);
  }
  const eachItsOwn: Operation = (draft) => {
    const rows = new Map<Field, Row[]>();
    for (const row of draft.selected) append(rows, row.field, row);
    for (const [at, operation] of operations.get(twinsInFile(draft.struct, context.file)[0]!)!) {
      const selected = at === everyField ? draft.selected : rows.get(draft.struct.fields[at]!);
      operation({ ...draft, selected: selected ?? [] }, context);
    }
  };
  const outcome = runOperations(context, [eachItsOwn], selection);
  for (const note of outcome.notes) notes.push(note);
  return advance(progress, outcome.edits);
}
