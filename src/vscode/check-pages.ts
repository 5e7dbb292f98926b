// A diagnostic's code is a link to the check's page in the manual.
import * as vscode from 'vscode';
import { checkPage } from '../service/findings/check-page';

const scheme = 'go-struct-tags-check';
const command = '_goStructTags.explainCheck';

/** A link to the page itself would show its Markdown as source. */
export function linkToCheck(code: string): vscode.Uri {
  return vscode.Uri.from({ scheme: 'command', path: command, query: JSON.stringify([code]) });
}

export function registerCheckPages(): vscode.Disposable[] {
  return [
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      provideTextDocumentContent: ({ path }) => checkPage(path.replace(/^\/|\.md$/g, '')),
    }),
    vscode.commands.registerCommand(command, showPage),
  ];
}

async function showPage(code: string): Promise<void> {
  const page = vscode.Uri.from({ scheme, path: `/${code}.md` });
  try {
    await vscode.commands.executeCommand('markdown.showPreviewToSide', page);
  } catch {
    // The built-in Markdown extension can be turned off.
    await vscode.window.showTextDocument(page, { viewColumn: vscode.ViewColumn.Beside });
  }
}
