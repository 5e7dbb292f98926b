// The commands and lenses that edit the file in an editor.
import * as vscode from 'vscode';
import { actions, type ActionName } from '../../service/editing/actions';
import { lensesIn } from '../../service/editing/lenses';
import { runAction, type EditRequest } from '../../service/editing/run-action';
import type { EditTarget } from '../../service/editing/target';
import { runFixAll } from '../../service/findings/fix-all';
import { spanOf } from '../ranges';
import { registerCommand, registerEditorCommand } from '../register-command';
import { goDocuments, isEditable, onDidChangeConfig, placeOf } from '../services';
import { applyToEditor } from './apply';

const fileActions = ['sortTags', 'alignTags', 'sortAndAlignTags', 'addTags', 'removeTags'] as const;

export function registerEditing(): vscode.Disposable[] {
  return [
    ...(Object.keys(actions) as ActionName[]).map((action) =>
      registerEditorCommand(action, (editor, args) =>
        run(editor, { action, target: selectionsOf(editor), args }),
      ),
    ),
    ...fileActions.map((action) =>
      registerEditorCommand(`${action}All`, (editor, args) =>
        run(editor, { action, target: { kind: 'file' }, args }),
      ),
    ),
    registerEditorCommand('fixAll', (editor) => {
      const { service, path } = placeOf(editor.document.uri);
      return runFixAll(service, path, (edits) => applyToEditor(editor, edits));
    }),
    registerCommand('_run', async (uri, request) =>
      run(await editorOf(uri as string), request as EditRequest),
    ),
    vscode.languages.registerCodeLensProvider(goDocuments, {
      onDidChangeCodeLenses: onDidChangeConfig,
      provideCodeLenses,
    }),
  ];
}

/** What a lens or a row of the light bulb runs. */
export function editorCommandFor(
  title: string,
  { uri }: vscode.TextDocument,
  request: EditRequest,
): vscode.Command {
  return { title, command: 'goStructTags._run', arguments: [uri.toString(), request] };
}

function run(editor: vscode.TextEditor, request: Omit<EditRequest, 'path'>): Promise<void> {
  const { service, path } = placeOf(editor.document.uri);
  return runAction(service, { ...request, path }, (edits) => applyToEditor(editor, edits));
}

function selectionsOf({ document, selections }: vscode.TextEditor): EditTarget {
  const spans = selections.map((selection) => spanOf(document, selection));
  return { kind: 'selections', version: document.version, spans };
}

async function editorOf(uri: string): Promise<vscode.TextEditor> {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return (
    [activeTextEditor, ...visibleTextEditors].find(
      (editor) => editor?.document.uri.toString() === uri,
    ) ?? vscode.window.showTextDocument(vscode.Uri.parse(uri))
  );
}

async function provideCodeLenses(
  document: vscode.TextDocument,
  token: vscode.CancellationToken,
): Promise<vscode.CodeLens[]> {
  if (!isEditable(document)) return [];
  const { service, path } = placeOf(document.uri);
  const lenses = await lensesIn(service, path, () => token.isCancellationRequested);
  return lenses.map(({ offset, title, request }) => {
    const position = document.positionAt(offset);
    return new vscode.CodeLens(
      new vscode.Range(position, position),
      editorCommandFor(title, document, request),
    );
  });
}
