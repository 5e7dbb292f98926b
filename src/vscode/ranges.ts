import * as vscode from 'vscode';
import { joinEdits, type TextEdit } from '../text/edits';
import type { Span } from '../text/span';

/** What turns offsets into positions: an open document, or the text of a closed file. */
export type Positions = Pick<vscode.TextDocument, 'positionAt'>;

export function rangeOf(document: Positions, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function spanOf(document: vscode.TextDocument, { start, end }: vscode.Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

/** VS Code joins a thousand edits or more into one, which takes it longer than a save may last. */
export function joinedIfMany(
  document: vscode.TextDocument,
  edits: readonly TextEdit[],
): readonly TextEdit[] {
  return edits.length < 1000 ? edits : [joinEdits(document.getText(), edits)];
}

export function textEditsOf(document: Positions, edits: readonly TextEdit[]): vscode.TextEdit[] {
  return edits.map((edit) => vscode.TextEdit.replace(rangeOf(document, edit), edit.text));
}

export function workspaceEditOf(
  document: vscode.TextDocument,
  edits: readonly TextEdit[],
): vscode.WorkspaceEdit {
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, textEditsOf(document, edits));
  return edit;
}
