import * as vscode from 'vscode';
import { describeConfig } from '../../config/describe';
import { registerEditorCommand } from '../register-command';
import { configOf, onDidChangeConfig } from './configuration';

const scheme = 'go-struct-tags-options';

/** A read-only page of the options in force for a file, which follows changes to them. */
export function registerShowConfig(): vscode.Disposable[] {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  const refresh = (): void =>
    vscode.workspace.textDocuments.forEach(({ uri }) => uri.scheme === scheme && changed.fire(uri));
  return [
    changed,
    onDidChangeConfig(refresh),
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent: async ({ query }) =>
        describeConfig(await configOf(vscode.Uri.parse(query))),
    }),
    registerEditorCommand('showOptions', ({ document: { uri } }) => {
      const page = vscode.Uri.from({
        scheme,
        path: `Options for ${uri.path.replace(/.*\//, '')}.txt`,
        query: uri.toString(),
      });
      return vscode.window.showTextDocument(page, {
        viewColumn: vscode.ViewColumn.Beside,
        preview: true,
      });
    }),
  ];
}
