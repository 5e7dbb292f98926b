import * as vscode from 'vscode';
import { UserError } from '../util/errors';
import { tellQuietly, warn } from './messages';
import { refusalOf } from './workspace/documents';

/** Registers `goStructTags.<name>`. A refusal by the engine, such as a file past a limit, becomes a message. */
export function registerCommand(
  name: string,
  run: (...args: unknown[]) => unknown,
): vscode.Disposable {
  return vscode.commands.registerCommand(`goStructTags.${name}`, async (...args: unknown[]) => {
    try {
      await run(...args);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      warn(error.message);
    }
  });
}

/** The same for a command that acts on the Go file in the active editor. */
export function registerEditorCommand(
  name: string,
  run: (editor: vscode.TextEditor, argument: unknown) => unknown,
): vscode.Disposable {
  return registerCommand(name, (argument) => {
    const editor = vscode.window.activeTextEditor;
    if (editor?.document.languageId !== 'go') return tellQuietly('Open a Go file first.');
    const refusal = refusalOf(editor.document);
    if (refusal) throw refusal;
    // A menu passes the file's URI, which says nothing new.
    return run(editor, argument instanceof vscode.Uri ? undefined : argument);
  });
}
