import * as vscode from 'vscode';
import { offsetAfter } from '../../text/edits';
import { applyToEditor } from '../editing/apply';
import { plain } from '../prompt/messages';
import { spanOf, workspaceEditOf } from '../ranges';
import { registerEditorCommand } from '../register-command';
import { goDocuments, placeOf } from '../services';

const pasteKind = vscode.DocumentDropOrPasteEditKind.Empty.append('go', 'struct');

export function registerPaste(): vscode.Disposable[] {
  return [
    registerEditorCommand('pasteJsonAsStruct', pasteJson),
    vscode.languages.registerDocumentPasteEditProvider(
      goDocuments,
      { provideDocumentPasteEdits },
      { providedPasteEditKinds: [pasteKind], pasteMimeTypes: ['text/plain'] },
    ),
  ];
}

async function pasteJson(editor: vscode.TextEditor, given: unknown): Promise<void> {
  const { document } = editor;
  const { service, path } = placeOf(document.uri);
  const { planPaste, defaultTypeName } = await import('../../service/inspect/paste');
  const sources = {
    selection: spanOf(document, editor.selection),
    clipboard: () => vscode.env.clipboard.readText(),
    askName: () => askName(defaultTypeName),
  };
  const edits = await planPaste(service, path, sources, given);
  if (!edits) return;
  await applyToEditor(editor, edits);
  // The types go after the declaration at the cursor, which may end far below.
  const position = document.positionAt(offsetAfter(edits.slice(0, -1), edits.at(-1)!.start));
  editor.revealRange(
    new vscode.Range(position, position),
    vscode.TextEditorRevealType.InCenterIfOutsideViewport,
  );
}

async function askName(value: string): Promise<string | undefined> {
  const { typeNameError } = await import('../../from-json/names');
  const name = await vscode.window.showInputBox({
    title: 'Paste JSON as Struct',
    prompt: 'The name of the type',
    value,
    validateInput: (typed) => plain(typeNameError(typed.trim()) ?? ''),
  });
  return name?.trim();
}

/** An option of the widget that follows a paste. The plain text stays the default. */
async function provideDocumentPasteEdits(
  document: vscode.TextDocument,
  [range, another]: readonly vscode.Range[],
  data: vscode.DataTransfer,
): Promise<vscode.DocumentPasteEdit[]> {
  if (!range?.isEmpty || another || !document.lineAt(range.start).isEmptyOrWhitespace) return [];
  const json = (await data.get('text/plain')?.asString()) ?? '';
  if (!/^\s*[[{]/.test(json)) return [];
  const { service, path } = placeOf(document.uri);
  const { pasteAlternative } = await import('../../service/inspect/paste');
  const edits = await pasteAlternative(service, path, document.offsetAt(range.start), json);
  if (!edits) return [];
  const paste = new vscode.DocumentPasteEdit('', 'Paste JSON as Struct', pasteKind);
  paste.additionalEdit = workspaceEditOf(document, edits);
  paste.yieldTo = [vscode.DocumentDropOrPasteEditKind.Text];
  return [paste];
}
