// An editing command on one open document, from its questions to its report.
import type { Fixed } from '../../checks/fixing/apply';
import { tagOf } from '../../context';
import type { GoFile } from '../../go/file';
import { structsOf, withNested } from '../../go/structs';
import { notesOnStored, summaryOf } from '../../operations/name-changes';
import { operationSteps, type EditResult } from '../../operations/run';
import type { Selection } from '../../operations/selection';
import { surveyOf } from '../../operations/survey';
import { countReasons, whyUnchanged } from '../../operations/unchanged';
import { applyEdits, offsetAfter, type TextEdit } from '../../text/edits';
import type { Steps } from '../../util/steps';
import { readArguments } from '../arguments';
import { placeNotes, type PlacedNote } from '../locations';
import type { Service } from '../service';
import { actions, planAction, type ActionName } from './actions';
import { editArguments } from './arguments';
import { selectTarget, whyNothingSelected, type EditTarget } from './target';

/** It survives JSON, so it can be the argument of an editor's command. */
export interface EditRequest {
  readonly action: ActionName;
  readonly path: string;
  readonly target: EditTarget;
  /** See arguments.ts. They are validated. */
  readonly args?: unknown;
}

/** Applies edits to the document as it is now, or throws a UserError. */
export type ApplyEdits = (edits: readonly TextEdit[]) => Promise<void>;

export interface PlannedEdit extends EditResult {
  /** The version that the edits refer to, which is the current one. */
  readonly file: GoFile;
  readonly selection: Selection;
}

/** Asks what the action needs to know, applies it to the target, and says what was left undone. */
export async function runAction(
  service: Service,
  request: EditRequest,
  apply: ApplyEdits,
): Promise<void> {
  const { prompt } = service.host;
  const { unchanged, warning } = actions[request.action];
  // An edit must not rely on a file watcher.
  await service.workspace.refreshAround(request.path);
  const planned = await planEdit(service, request);
  if (!planned) return;
  const { file, selection, edits, quietNotes, nameChanges } = planned;
  const notes = [...notesOnStored(nameChanges), ...planned.notes];
  if (selection.size === 0) return prompt.tell(whyNothingSelected[request.target.kind]);
  await applyAndReport(service, file, { edits, notes }, apply);
  if (nameChanges.length > 0 && notes.length === 0)
    prompt.tell(`The edit ${summaryOf(nameChanges)}.`);
  if (edits.length > 0 && warning) prompt.warn(warning);
  if (edits.length === 0 && notes.length === 0)
    prompt.tell(
      whyUnchanged(countReasons(quietNotes)) ??
        (hasTags(selection) ? unchanged : 'There are no tags here.'),
    );
}

/** The edits alone. Nothing is asked if the arguments leave nothing open. Undefined if the user backs out. */
export async function planEdit(
  service: Service,
  { action, path, target, args: given }: EditRequest,
): Promise<PlannedEdit | undefined> {
  const args = readArguments(given, editArguments);
  const select = (file: GoFile): Selection => selectTarget(service, file, target);
  const before = await service.querySteps(path, function* (context) {
    service.requireUsersCode(context);
    yield* readStructs(context.file);
    return { options: context.options, isEmpty: select(context.file).size === 0 };
  });
  const operations = before?.isEmpty
    ? []
    : await planAction(action, {
        args,
        options: before!.options,
        prompt: service.host.prompt,
        survey: (read) =>
          service.query(path, (context) => read(surveyOf(context, select(context.file)))),
      });
  if (!operations) return undefined;

  // The text may have changed while a prompt was open, so the target is selected anew.
  return service.querySteps(path, function* (context) {
    const { file } = context;
    yield* readStructs(file);
    const selection = select(file);
    for (const { precompute } of operations) if (precompute) yield* precompute(context);
    return { file, selection, ...(yield* operationSteps(context, operations, selection)) };
  });
}

/** Applies the edits, if there are any, and shows the notes where their code stands afterwards. */
export async function applyAndReport(
  { host }: Service,
  file: GoFile,
  fixed: Fixed,
  apply: ApplyEdits,
): Promise<void> {
  if (fixed.edits.length > 0) await apply(fixed.edits);
  if (fixed.notes.length > 0) host.prompt.showNotes(notesAfter(file, fixed));
}

/** The notes, where their code stands once the edits are applied. */
export function notesAfter({ path, text }: GoFile, { edits, notes }: Fixed): PlacedNote[] {
  if (notes.length === 0) return [];
  const moved = notes.map(({ span, message }) => ({
    span: { start: offsetAfter(edits, span.start), end: offsetAfter(edits, span.end) },
    message,
  }));
  return placeNotes(path, applyEdits(text, edits), moved);
}

/** Reads all structs and tags, after which whatever looks at the whole file is quick. */
export function* readStructs(file: GoFile): Steps<void> {
  for (const declaration of file.declarations) {
    if (!declaration.holdsStruct) continue;
    for (const { fields } of structsOf(declaration).flatMap(withNested)) fields.forEach(tagOf);
    yield;
  }
}

function hasTags(selection: Selection): boolean {
  return [...selection.values()].some((fields) => fields.some(({ tag }) => tag));
}
