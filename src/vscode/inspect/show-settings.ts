import * as vscode from 'vscode';
import { describeConfig } from '../../config/describe';
import { registerEditorCommand } from '../register-command';
import { onDidChangeConfig, placeOf } from '../services';

const scheme = 'go-struct-tags-options';

/** A read-only page of the effective settings for a file, which follows changes to them. */
export function registerShowSettings(): vscode.Disposable[] {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  const refresh = (): void =>
    vscode.workspace.textDocuments.forEach(({ uri }) => uri.scheme === scheme && changed.fire(uri));
  return [
    changed,
    onDidChangeConfig(refresh),
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent: async ({ query }) => {
        const { service, path } = placeOf(vscode.Uri.parse(query));
        return describeConfig(await service.configFor(path));
      },
    }),
    registerEditorCommand('showOptions', ({ document: { uri } }) => {
      const page = vscode.Uri.from({
        scheme,
        path: `Settings for ${uri.path.replace(/.*\//, '')}.txt`,
        query: uri.toString(),
      });
      return vscode.window.showTextDocument(page, {
        viewColumn: vscode.ViewColumn.Beside,
        preview: true,
      });
    }),
  ];
}
