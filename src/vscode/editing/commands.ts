import type * as vscode from 'vscode';
import { operationSteps } from '../../operations/run';
import type { Selection } from '../../operations/selection';
import { surveyOf } from '../../operations/survey';
import { offsetAfter } from '../../text/edits';
import { readArguments } from '../arguments';
import { tellQuietly } from '../messages';
import { registerEditorCommand } from '../register-command';
import { query, querySteps, readStructs, refreshAround } from '../workspace/context';
import { actions, type Action } from './actions';
import { applyToEditor } from './apply';
import { editArguments } from './arguments';
import { explainUnchanged, placeNotes, showNotes } from './report';
import { cursorTarget, fileTarget, type EditTarget } from './target';

const fileActions = ['sortTags', 'alignTags', 'sortAndAlignTags', 'addTags', 'removeTags'] as const;

export function registerCommands(): vscode.Disposable[] {
  return [
    ...Object.entries(actions).map(([name, action]) =>
      registerEditorCommand(name, (editor, given) =>
        runAction(action, cursorTarget(editor), given),
      ),
    ),
    ...fileActions.map((name) =>
      registerEditorCommand(`${name}All`, (editor, given) =>
        runAction(actions[name], fileTarget(editor), given),
      ),
    ),
  ];
}

/** Asks what the action needs to know, applies it to the target, and says what was left undone. */
export async function runAction(
  action: Action,
  { editor, select, missing }: EditTarget,
  given?: unknown,
): Promise<void> {
  const { document } = editor;
  const args = readArguments(given, editArguments);
  const { uri } = document;
  await refreshAround(uri);

  const before = await querySteps(uri, function* ({ file, options }) {
    yield* readStructs(file);
    return { options, isEmpty: select(file).size === 0 };
  });
  if (!before || before.isEmpty) return tellQuietly(missing);
  const operations = await action.plan({
    args,
    options: before.options,
    survey: (read) => query(uri, (context) => read(surveyOf(context, select(context.file)))),
  });
  if (!operations) return;

  const { selection, outcome } = (await querySteps(uri, function* (context) {
    yield* readStructs(context.file);
    const selection = select(context.file);
    for (const { precompute } of operations) if (precompute) yield* precompute(context);
    return { selection, outcome: yield* operationSteps(context, operations, selection) };
  }))!;
  if (selection.size === 0) return tellQuietly(missing);
  const notes = outcome.notes.map((note) => ({
    ...note,
    span: { ...note.span, start: offsetAfter(outcome.edits, note.span.start) },
  }));
  if (outcome.edits.length > 0) await applyToEditor(editor, outcome.edits);
  else if (notes.length === 0)
    explainUnchanged(outcome, hasTags(selection) ? action.unchanged : 'There are no tags here.');
  showNotes(placeNotes(document.uri, document, notes));
}

function hasTags(selection: Selection): boolean {
  return [...selection.values()].some((fields) => fields.some(({ tag }) => tag));
}
