import * as vscode from 'vscode';
import { joinEdits, type TextEdit } from '../text/edits';
import { lineStarts, positionAt } from '../text/lines';
import type { Span } from '../text/span';
import { once } from '../util/once';

/** What turns offsets into positions: an open document, or the text of a closed file. */
export type Positions = Pick<vscode.TextDocument, 'positionAt'>;

/** For the text of a file that may be closed. The editor's positions do not count a BOM. */
export function positionsIn(text: string): Positions {
  const starts = once(() => lineStarts(text));
  return {
    positionAt(offset) {
      const { line, column } = positionAt(starts(), offset);
      const bom = line === 1 && text.startsWith('\uFEFF') ? 1 : 0;
      return new vscode.Position(line - 1, Math.max(0, column - 1 - bom));
    },
  };
}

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
