import * as vscode from 'vscode';
import { editsOnSave } from '../../service/editing/on-save';
import { joinedIfMany, textEditsOf } from '../ranges';
import { placeOf } from '../services';
import { keepCursorsThrough } from './cursors';

/** VS Code gives all listeners 1,500 ms together, and applying the edits takes some of that. */
const timeLimit = 1000;

export function registerOnSave(): vscode.Disposable {
  return vscode.workspace.onWillSaveTextDocument((event) => {
    // A delayed auto-save comes while the user is typing, when text must not move.
    const isAutoSave = event.reason === vscode.TextDocumentSaveReason.AfterDelay;
    if (event.document.languageId === 'go' && !isAutoSave)
      event.waitUntil(editsFor(event.document));
  });
}

async function editsFor(document: vscode.TextDocument): Promise<vscode.TextEdit[]> {
  const { service, path } = placeOf(document.uri);
  const edits = await editsOnSave(service, path, timeLimit);
  keepCursorsThrough(document, edits);
  return textEditsOf(document, joinedIfMany(document, edits));
}
