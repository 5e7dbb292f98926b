import * as vscode from 'vscode';
import { applyEdits, offsetAfter, type TextEdit } from '../../text/edits';

/** Gives a function that, after the edits, puts each cursor back by the text that it is at now. */
export function rememberCursors(editor: vscode.TextEditor, edits: readonly TextEdit[]): () => void {
  const { document } = editor;
  const moved = (position: vscode.Position): number =>
    offsetAfter(edits, document.offsetAt(position));
  const offsets = editor.selections.map(
    ({ anchor, active }) => [moved(anchor), moved(active)] as const,
  );
  return () => {
    editor.selections = offsets.map(
      ([anchor, active]) =>
        new vscode.Selection(document.positionAt(anchor), document.positionAt(active)),
    );
  };
}

/** For edits that VS Code is to apply. Where it makes one of many, the cursor would end up after it. */
export function keepCursorsThrough(
  document: vscode.TextDocument,
  edits: readonly TextEdit[],
): void {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document !== document || edits.length < 2) return;
  const before = document.getText();
  const restore = rememberCursors(editor, edits);
  const listener = vscode.workspace.onDidChangeTextDocument((event) => {
    if (event.contentChanges.length === 0) return;
    if (event.document !== document && !document.isClosed) return;
    listener.dispose();
    const isJoined = event.contentChanges.length === 1;
    if (isJoined && document.getText() === applyEdits(before, edits)) restore();
  });
}
