import * as vscode from 'vscode';
import type { TextEdit } from '../text/edits';
import type { Span } from '../text/span';

/** What turns offsets into positions: an open document, or the text of a closed file. */
export type Positions = Pick<vscode.TextDocument, 'positionAt'>;

export function rangeOf(document: Positions, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function spanOf(document: vscode.TextDocument, { start, end }: vscode.Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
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
