import * as vscode from 'vscode';
import { offsetAfter, type TextEdit } from '../../text/edits';
import { rangeOf } from '../ranges';

/**
 * Applies edits as one undo step, and keeps each cursor by the text that it was at. Call it in the
 * tick in which the edits were made: VS Code then refuses them if the document changes meanwhile.
 */
export async function applyToEditor(
  editor: vscode.TextEditor,
  edits: readonly TextEdit[],
): Promise<void> {
  const { document } = editor;
  const { version } = document;
  const moved = (position: vscode.Position): number =>
    offsetAfter(edits, document.offsetAt(position));
  const selections = editor.selections.map(
    ({ anchor, active }) => [moved(anchor), moved(active)] as const,
  );

  const applied = await editor.edit((builder) => {
    for (const edit of edits) builder.replace(rangeOf(document, edit), edit.text);
  });
  if (!applied)
    throw new RangeError('Nothing was changed: the file is read-only, or was being edited.');
  if (document.version !== version + 1) return;
  editor.selections = selections.map(
    ([anchor, active]) =>
      new vscode.Selection(document.positionAt(anchor), document.positionAt(active)),
  );
}
