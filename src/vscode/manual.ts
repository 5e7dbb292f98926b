import * as vscode from 'vscode';
import { registerCommand } from './register-command';

/** `page` is the name of a file in docs/, without its ending. The build copies them to dist/manual/. */
export function registerManual(extension: vscode.Uri): vscode.Disposable {
  return registerCommand('openManual', (page) => {
    const name = typeof page === 'string' && /^[a-z-]+$/.test(page) ? page : 'vscode';
    const file = vscode.Uri.joinPath(extension, 'dist/manual', `${name}.md`);
    return vscode.commands.executeCommand('markdown.showPreview', file);
  });
}
