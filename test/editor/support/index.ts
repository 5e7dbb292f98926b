// Helpers for the editor suite. They use only the `vscode` API, so they also run in a web worker.
import * as vscode from 'vscode';

export { until } from './until';

let folderCount = 0;
const cleanUps: (() => unknown)[] = [];

export function workspaceRoot(): vscode.Uri {
  return vscode.workspace.workspaceFolders![0]!.uri;
}

export function extension(): vscode.Extension<unknown> {
  return vscode.extensions.all.find(({ packageJSON }) => packageJSON.name === 'go-struct-tags')!;
}

/** Writes files, by relative path, into a folder of the workspace that no other test uses. */
export async function writeFolder(files: Record<string, string>): Promise<vscode.Uri> {
  const folder = vscode.Uri.joinPath(workspaceRoot(), `case${++folderCount}`);
  for (const [name, text] of Object.entries(files)) {
    await writeFile(vscode.Uri.joinPath(folder, name), text);
  }
  return folder;
}

export async function writeFile(uri: vscode.Uri, text: string): Promise<void> {
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
}

export async function readFile(uri: vscode.Uri): Promise<string> {
  const bytes = await vscode.workspace.fs.readFile(uri);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

/**
 * Opens `marked` as a Go file in a fresh folder, beside `siblings`, with the extension active.
 * Each `‸` is a cursor and each `«...»` a selection.
 */
export async function openGo(
  marked: string,
  { name = 'main.go', siblings = {} }: { name?: string; siblings?: Record<string, string> } = {},
): Promise<vscode.TextEditor> {
  const folder = await writeFolder({ ...siblings, [name]: marked.replace(/[‸«»]/g, '') });
  const editor = await vscode.window.showTextDocument(vscode.Uri.joinPath(folder, name));
  await extension().activate();
  const selections = markedSelections(marked.replace(/^\uFEFF/, ''), editor.document);
  if (selections.length > 0) {
    editor.selections = selections;
    // Commands run in the window, which hears of the selections a moment later.
    await editor.edit(() => {});
  }
  return editor;
}

function markedSelections(marked: string, document: vscode.TextDocument): vscode.Selection[] {
  const selections: vscode.Selection[] = [];
  let anchor = document.positionAt(0);
  for (const [marksBefore, mark] of [...marked.matchAll(/[‸«»]/g)].entries()) {
    const position = document.positionAt(mark.index - marksBefore);
    if (mark[0] !== '»') anchor = position;
    if (mark[0] !== '«') selections.push(new vscode.Selection(anchor, position));
  }
  return selections;
}

/** The editor's text, with its cursors and selections marked as `openGo` reads them. */
export function markedText({ document, selections }: vscode.TextEditor): string {
  let text = document.getText();
  for (const selection of selections.toSorted((a, b) => b.start.compareTo(a.start))) {
    const start = document.offsetAt(selection.start);
    const end = document.offsetAt(selection.end);
    const marked = selection.isEmpty ? '‸' : `«${text.slice(start, end)}»`;
    text = text.slice(0, start) + marked + text.slice(end);
  }
  return text;
}

/** Sets a user setting, by its full name, until the end of the test. */
export async function setSetting(name: string, value: unknown): Promise<void> {
  const update = (to: unknown) =>
    vscode.workspace.getConfiguration().update(name, to, vscode.ConfigurationTarget.Global);
  const before = vscode.workspace.getConfiguration().inspect(name)?.globalValue;
  afterTest(() => update(before));
  await update(value);
}

/** Runs `action` when the current test has ended, whether it passed or not. */
export function afterTest(action: () => unknown): void {
  cleanUps.push(action);
}

export async function cleanUp(): Promise<void> {
  await vscode.commands.executeCommand('workbench.action.closeQuickOpen');
  for (const action of cleanUps.splice(0).reverse()) await action();
  const { tabGroups } = vscode.window;
  // One by one, since closing all at once would ask about unsaved changes.
  for (let open = tabGroups.all.flatMap(({ tabs }) => tabs).length; open > 0; open--) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  // A document stays open for minutes after its tab, and gopls holds a whole build for each folder.
  for (const document of vscode.workspace.textDocuments.filter((each) => each.languageId === 'go'))
    await vscode.languages.setTextDocumentLanguage(document, 'plaintext').then(undefined, () => {});
}
