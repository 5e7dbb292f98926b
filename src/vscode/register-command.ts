import * as vscode from 'vscode';
import { UserError } from '../util/errors';
import { log } from './log';
import { tellQuietly, warn } from './prompt/messages';
import { placeOf } from './services';

/** Registers `goStructTags.<name>`. A UserError becomes a warning, and any other goes to the log. */
export function registerCommand(
  name: string,
  run: (...args: unknown[]) => unknown,
): vscode.Disposable {
  return vscode.commands.registerCommand(`goStructTags.${name}`, async (...args: unknown[]) => {
    try {
      await run(...args);
    } catch (error) {
      if (error instanceof UserError) return warn(error.message);
      log.error(error);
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
    const { service, path } = placeOf(editor.document.uri);
    const refusal = service.refusalOf(path);
    if (refusal) throw refusal;
    // A menu passes the file's URI, which says nothing new.
    return run(editor, argument instanceof vscode.Uri ? undefined : argument);
  });
}
