// Tells the checker what only an editor knows: the tabs, the cursor, and what others report.
import * as vscode from 'vscode';
import { diagnosticCollection } from './diagnostic';
import { pathOf } from './file-system';
import { allServices, isEditable, placeOf } from './services';

export function watchDocuments(): vscode.Disposable[] {
  const noteCursor = (): void => allServices().forEach(({ checker }) => checker.noteCursor());
  syncWithTabs();
  return [
    diagnosticCollection(),
    // A document closes long after its tab does, and other extensions open many that nobody sees.
    vscode.window.tabGroups.onDidChangeTabs(syncWithTabs),
    vscode.workspace.onDidOpenTextDocument(syncWithTabs),
    vscode.window.onDidChangeTextEditorSelection(noteCursor),
    vscode.window.onDidChangeActiveTextEditor(noteCursor),
    vscode.workspace.onWillSaveTextDocument(({ document, reason }) => {
      // A delayed auto-save comes in mid-word.
      if (document.languageId !== 'go' || reason === vscode.TextDocumentSaveReason.AfterDelay)
        return;
      const { service, path } = placeOf(document.uri);
      service.checker.noteSave(path);
    }),
    vscode.languages.onDidChangeDiagnostics(({ uris }) => {
      for (const uri of uris)
        if (uri.path.endsWith('.go')) placeOf(uri).service.checker.noteOthers(pathOf(uri));
    }),
  ];
}

function syncWithTabs(): void {
  const inTabs = new Set(
    vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .flatMap(({ input }) => (input instanceof vscode.TabInputText ? input.uri.toString() : [])),
  );
  for (const document of vscode.workspace.textDocuments) {
    if (document.languageId !== 'go' || !isEditable(document)) continue;
    const { service, path } = placeOf(document.uri);
    if (!inTabs.has(document.uri.toString())) service.checker.unwatch(path);
    else service.checker.watch(path);
  }
}
