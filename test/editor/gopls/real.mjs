// Starts the real gopls, and passes it the `gopls` setting, as the Go extension does.
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';

export function activate() {
  const settings = () => vscode.workspace.getConfiguration().get('gopls');
  const client = new LanguageClient(
    'gopls',
    { command: process.env.GOPLS },
    {
      documentSelector: [{ language: 'go', scheme: 'file' }],
      initializationOptions: settings(),
      synchronize: { configurationSection: 'gopls' },
    },
  );
  return client.start();
}
