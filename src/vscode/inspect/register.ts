import type * as vscode from 'vscode';
import { registerCommonTag } from '../editing/common-tag';
import { registerEditorCommand } from '../register-command';
import { registerSampleHover } from './hover';
import { registerPreview } from './preview';

export function registerInspect(): vscode.Disposable[] {
  let trial: vscode.Disposable | undefined;
  return [
    ...registerPreview(),
    registerSampleHover(),
    ...registerCommonTag(),
    registerEditorCommand('copyAsTable', async (editor, given) =>
      (await import('./copy-table')).copyAsTable(editor, given),
    ),
    registerEditorCommand('pasteJsonAsStruct', async (editor, given) =>
      (await import('./paste')).pasteJson(editor, given),
    ),
    registerEditorCommand('tryExpressions', async (editor, given) => {
      trial?.dispose();
      trial = await (await import('../tagexpr/try-expressions')).tryExpressions(editor, given);
    }),
    { dispose: () => void trial?.dispose() },
  ];
}
