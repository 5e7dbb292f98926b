import * as vscode from 'vscode';
import { TypedClosers } from '../../service/assist/typed-closers';
import { editOf, rangeOf } from '../ranges';
import { placeOf } from '../services';

/** Makes a typed quote, backtick or Tab step over the closer that a tag has already. */
export function stepOverClosers(): vscode.Disposable {
  const byDocument = new WeakMap<vscode.TextDocument, TypedClosers>();
  return vscode.workspace.onDidChangeTextDocument(({ document, contentChanges, reason }) => {
    if (document.languageId !== 'go' || contentChanges.length === 0) return;
    const editor = vscode.window.activeTextEditor;
    const overtype = vscode.workspace
      .getConfiguration('editor', document)
      .get('autoClosingOvertype');
    if (editor?.document !== document || reason !== undefined || overtype === 'never')
      return void byDocument.delete(document);

    const closers = byDocument.get(document) ?? new TypedClosers();
    byDocument.set(document, closers);
    const { service, path } = placeOf(document.uri);
    closers.noteEdits(contentChanges.map(editOf), () => service.fileOf(path));
    if (closers.pending.length === 0) return;
    // VS Code refuses this if another key comes first. That key's event then tries again.
    void editor.edit(
      (builder) =>
        closers.pending.forEach((edit) => builder.replace(rangeOf(document, edit), edit.text)),
      { undoStopBefore: false, undoStopAfter: false },
    );
  });
}
