import * as vscode from 'vscode';
import { contextFor } from '../../context';
import { alignTags } from '../../operations/align';
import type { Operation } from '../../operations/draft';
import { tidyOperations } from '../../operations/offers';
import { runOperations } from '../../operations/run';
import { sortTags } from '../../operations/sort';
import { textEditsOf } from '../ranges';
import { configOf } from '../workspace/configuration';
import { prepareContext } from '../workspace/context';
import { fileOf, goDocuments } from '../workspace/documents';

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
  const file = fileOf(document);
  // All listeners share 1.5 seconds, so the package is read only if something would change.
  if (file.generated || runOperations(contextFor(file, options), operations).edits.length === 0)
    return [];
  const contextNow = await prepareContext(document, { fresh: true });
  return textEditsOf(document, runOperations(contextNow(), operations).edits);
}
