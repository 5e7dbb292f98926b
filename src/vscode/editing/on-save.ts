import * as vscode from 'vscode';
import { contextFor, type Context } from '../../context';
import { allStructs } from '../../go/structs';
import { alignTags } from '../../operations/align';
import type { Operation } from '../../operations/draft';
import { tidyOperations } from '../../operations/offers';
import { operationSteps } from '../../operations/run';
import { sortTags } from '../../operations/sort';
import { twinsOf } from '../../operations/twins';
import { joinedIfMany, textEditsOf } from '../ranges';
import { configOf } from '../workspace/configuration';
import { prepareContext } from '../workspace/context';
import { fileOf, goDocuments } from '../workspace/documents';
import { onLatest, readStructs } from '../workspace/slices';
import { keepCursorsThrough } from './cursors';

const sourceKind = vscode.CodeActionKind.Source.append('sortAndAlignStructTags');

export function registerOnSave(): vscode.Disposable[] {
  return [
    vscode.workspace.onWillSaveTextDocument((event) => {
      // A delayed auto-save comes while the user is typing, when text must not move.
      if (
        event.document.languageId !== 'go' ||
        event.reason === vscode.TextDocumentSaveReason.AfterDelay
      )
        return;
      event.waitUntil(editsOnSave(event.document));
    }),
    vscode.languages.registerCodeActionsProvider(
      goDocuments,
      { provideCodeActions },
      { providedCodeActionKinds: [sourceKind] },
    ),
  ];
}

async function editsOnSave(document: vscode.TextDocument): Promise<vscode.TextEdit[]> {
  const { autoSortOnSave, autoAlignOnSave } = (await configOf(document.uri)).options;
  return tidyEdits(document, [
    ...(autoSortOnSave ? [sortTags()] : []),
    ...(autoAlignOnSave ? [alignTags()] : []),
  ]);
}

async function provideCodeActions(
  document: vscode.TextDocument,
  _range: vscode.Range,
  { only }: vscode.CodeActionContext,
): Promise<vscode.CodeAction[]> {
  const edits = only?.contains(sourceKind)
    ? await tidyEdits(document, tidyOperations.sortAndAlign)
    : [];
  if (edits.length === 0) return [];
  const action = new vscode.CodeAction('Sort & Align Struct Tags', sourceKind);
  action.edit = new vscode.WorkspaceEdit();
  action.edit.set(document.uri, edits);
  return [action];
}

async function tidyEdits(
  document: vscode.TextDocument,
  operations: readonly Operation[],
): Promise<vscode.TextEdit[]> {
  if (operations.length === 0) return [];
  const { options } = await configOf(document.uri);
  if (fileOf(document).generated) return [];
  // All listeners share 1.5 seconds, so the package is read only if something would change.
  const alone = await onLatest(document, function* () {
    yield* readStructs(document);
    const file = fileOf(document);
    return { file, ...(yield* operationSteps(contextFor(file, options), operations)) };
  });
  if (alone.edits.length === 0) return [];
  const contextNow = await prepareContext(document, { fresh: true });
  const { edits } = await onLatest(document, function* () {
    const context = contextNow();
    // All that the package can do is forbid a change to a struct that has a twin there.
    const stands = context.file === alone.file && !hasTwinsElsewhere(context);
    return stands ? alone : yield* operationSteps(context, operations);
  });
  keepCursorsThrough(document, edits);
  return textEditsOf(document, joinedIfMany(document, edits));
}

function hasTwinsElsewhere(context: Context): boolean {
  return allStructs(context.file).some(
    (struct) => struct.fields.length > 0 && twinsOf(struct, context).elsewhere(),
  );
}
