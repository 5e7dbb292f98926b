import * as vscode from 'vscode';
import type { TextEdit } from '../../text/edits';
import { UserError } from '../../util/errors';
import { joinedIfMany, rangeOf } from '../ranges';
import { rememberCursors } from './cursors';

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
  const restoreCursors = rememberCursors(editor, edits);
  const applied = await editor.edit((builder) => {
    for (const edit of joinedIfMany(document, edits))
      builder.replace(rangeOf(document, edit), edit.text);
  });
  if (!applied)
    throw new UserError('Nothing was changed: the file is read-only, or was being edited.');
  if (document.version === version + 1) restoreCursors();
}
