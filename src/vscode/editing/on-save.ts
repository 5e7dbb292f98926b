import * as vscode from 'vscode';
import { alignTags } from '../../operations/align';
import type { Operation } from '../../operations/draft';
import { tidyOperations } from '../../operations/offers';
import { operationSteps } from '../../operations/run';
import { sortTags } from '../../operations/sort';
import { joinedIfMany, textEditsOf } from '../ranges';
import { configOf } from '../workspace/configuration';
import { querySteps, readStructs } from '../workspace/context';
import { fileOf, goDocuments, refusalOf } from '../workspace/documents';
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
  if (operations.length === 0 || refusalOf(document) || fileOf(document).generated) return [];
  const { edits } = (await querySteps(document.uri, function* (context) {
    yield* readStructs(context.file);
    return yield* operationSteps(context, operations);
  }))!;
  keepCursorsThrough(document, edits);
  return textEditsOf(document, joinedIfMany(document, edits));
}
