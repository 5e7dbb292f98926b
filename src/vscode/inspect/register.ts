import * as vscode from 'vscode';
import { registerEditorCommand } from '../register-command';
import { placeOf } from '../services';
import { registerPaste } from './paste';
import { registerPreview } from './preview';
import { registerShowSettings } from './show-settings';
import { structAtCursor } from './struct';

export function registerInspect(): vscode.Disposable[] {
  let trial: vscode.Disposable | undefined;
  return [
    ...registerPreview(),
    ...registerPaste(),
    ...registerShowSettings(),
    registerEditorCommand('copyAsTable', copyAsTable),
    registerEditorCommand('tryExpressions', async (editor, given) => {
      trial?.dispose();
      trial = await (await import('../tagexpr/try-expressions')).tryExpressions(editor, given);
    }),
    { dispose: () => void trial?.dispose() },
  ];
}

async function copyAsTable(editor: vscode.TextEditor, given: unknown): Promise<void> {
  const struct = structAtCursor(editor);
  if (!struct) return;
  const { prompt } = placeOf(editor.document.uri).service.host;
  const table = await import('../../service/inspect/table');
  await table.copyAsTable(prompt, struct, given, (text) => vscode.env.clipboard.writeText(text));
}
