// Operations in, edits out: draft each struct, see what its twins allow, space the tags, lay out.
import type { Context } from '../context';
import type { Struct } from '../go/model';
import { allStructs } from '../go/structs';
import type { TextEdit } from '../text/edits';
import { once } from '../util/once';
import { finish, type Steps } from '../util/steps';
import type { Draft, Note, Operation } from './draft';
import { drafted, fieldsByRow, isTouched } from './drafting';
import { layOutSteps, type Literals } from './layout/edits';
import { spreadingStructs } from './layout/shape';
import { nameChangesIn, type NameChange } from './name-changes';
import { selectAll, type Selection } from './selection';
import { printLiteral, spaceTags } from './spacing';
import type { Twins } from './twins/elsewhere';
import { twinsInFile } from './twins/in-file';
import { decidedTags, markDone, verdictOn, type Run, type Tags, type Verdict } from './twins/run';

export interface EditResult {
  /** In order, not overlapping, and referring to the original text. */
  readonly edits: readonly TextEdit[];
  /** Fields that were skipped, and structs that changed along with the selected ones. */
  readonly notes: readonly Note[];
  /** Fields left alone for everyday reasons, such as being unexported or having the key already. */
  readonly quietNotes: readonly Note[];
  /** Names in use that the edits change, such as columns. */
  readonly nameChanges: readonly NameChange[];
}

/** A draft, and the structs of the file that are to get its tags. */
interface Job {
  readonly draft: Draft;
  readonly structs: readonly Struct[];
  /** Asked only if the tags change, since it searches the module. */
  readonly verdict: () => Verdict;
  /** Those that twins in other files get. */
  readonly tags: Tags | undefined;
}

/** Runs operations one after the other on the selected fields, and gives one set of edits. */
export function runOperations(
  context: Context,
  operations: readonly Operation[],
  selection?: Selection,
  run?: Run,
): EditResult {
  return finish(operationSteps(context, operations, selection, run));
}

/** Whether they would change anything, if no other file stood in the way. Cheap enough for an offer. */
export function wouldEdit(
  context: Context,
  operations: readonly Operation[],
  selection: Selection,
): boolean {
  return finish(editSteps(context, operations, selection, undefined, () => ({}))).edits.length > 0;
}

/** `runOperations`, one struct at a time. */
export function* operationSteps(
  context: Context,
  operations: readonly Operation[],
  selection: Selection = selectAll(context.file),
  run?: Run,
): Steps<EditResult> {
  const decide = (group: Twins[]): Tags => sharedTags(group, operations, run?.select ?? selectAll);
  const result = yield* editSteps(context, operations, selection, run, (twins) =>
    verdictOn(twins, run, decide),
  );
  if (run) markDone(context, run);
  return result;
}

function* editSteps(
  context: Context,
  operations: readonly Operation[],
  selection: Selection,
  run: Run | undefined,
  judge: (twins: Twins) => Verdict,
): Steps<EditResult> {
  const notes: Note[] = [];
  const quietNotes: Note[] = [];
  const jobs: Job[] = [];
  const seen = new Set<Struct>();
  // A struct that is not selected may be the twin of one that is, in another file of the run.
  for (const struct of run?.select ? allStructs(context.file) : selection.keys()) {
    if (seen.has(struct)) continue;
    for (const span of selection.has(struct) ? struct.unreadable : [])
      notes.push({ span, message: 'Skipped a line that does not parse as a field.' });
    if (struct.fields.length === 0) continue;
    const twins = { context, structs: twinsInFile(struct, context.file) };
    for (const twin of twins.structs) seen.add(twin);
    yield;
    const draft = drafted([twins], operations, selection, { notes, quietNotes });
    const verdict = once(() => judge(twins));
    const decided = run && decidedTags(twins, run);
    const { tags, blocked }: Verdict =
      decided || !(isTouched(draft) || run?.select) ? { tags: decided } : verdict();
    if (blocked && isTouched(draft)) notes.push(blocked);
    else jobs.push({ draft, structs: twins.structs, verdict, tags });
    yield;
  }
  const literals = yield* literalSteps(jobs, context, selection, notes);
  const nameChanges: NameChange[] = [];
  for (const { draft, structs } of jobs) {
    if (!isTouched(draft) || !structs.some((struct) => literals.has(struct))) continue;
    for (const change of nameChangesIn(draft, context)) nameChanges.push(change);
    yield;
  }
  return {
    edits: yield* layOutSteps(context.file, literals),
    notes: notes.sort((a, b) => a.span.start - b.span.start),
    quietNotes,
    nameChanges,
  };
}

/** The tags for twins in several files. Each file's own pass says what is skipped. */
function sharedTags(
  group: readonly Twins[],
  operations: readonly Operation[],
  select: NonNullable<Run['select']>,
): Tags {
  const selection = new Map(group.flatMap(({ context }) => [...select(context.file)]));
  const draft = drafted(group, operations, selection, { notes: [], quietNotes: [] });
  const { context, structs } = group[0]!;
  const spreading = spreadingStructs(context.file.text, gainsTag({ draft }) ? structs : []);
  return spaceTags(draft, context, spreading);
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
    jobs.flatMap((job) => (gainsTag(job) ? job.structs : [])),
  );
  const literals = new Map<Struct, Literals>();
  for (const job of jobs) {
    yield;
    const own = job.tags ?? spaceTags(job.draft, context, spreading);
    const { tags = own, blocked }: Verdict = !job.tags && hasChange(own) ? job.verdict() : {};
    if (blocked) notes.push(blocked);
    if (blocked || !(hasChange(tags) || hasTagsToAlign(job.draft))) continue;
    for (const twin of job.structs) {
      if (!hasChange(tags) && !selection.has(twin)) continue;
      literals.set(
        twin,
        fieldsByRow(twin).map((field, row) => tags[row] && printLiteral(tags[row], field, text)),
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

const hasChange = (tags: Tags): boolean => tags.some((tag) => tag !== undefined);

const gainsTag = ({ draft, tags }: { draft: Draft; tags?: Tags }): boolean =>
  tags
    ? draft.rows.some(({ field }, row) => !field.tag && tags[row])
    : draft.selected.some(({ field, pairs }) => !field.tag && pairs.length > 0);

/** Align also gives a struct gofmt's columns, when its tags themselves are in order. */
const hasTagsToAlign = ({ align, selected }: Draft): boolean =>
  align && selected.some(({ pairs }) => pairs.length > 0);
