import * as vscode from 'vscode';
import { hasMatchingCompletion } from '../../service/assist/requests';
import { registerCommand } from '../register-command';
import { placeOf } from '../services';

/** Opens the list at the cursor, if a tag has something to offer there. */
export const suggestCommand = 'goStructTags._suggest';

/**
 * By default the editor suggests nothing as letters are typed in a string, and it disregards
 * letters as trigger characters. This does for tags alone what it does for code.
 */
export function suggestOnLetters(): vscode.Disposable[] {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return [
    registerCommand('_suggest', suggest),
    vscode.workspace.onDidChangeTextDocument((event) => {
      if (event.contentChanges.length === 0 || event.document.languageId !== 'go') return;
      clearTimeout(timer);
      // The cursor's new place arrives after the change.
      if (isLetterTyped(event) && suggestsInCodeOnly(event.document))
        timer = setTimeout(() => void suggestAfter(event), 50);
    }),
    { dispose: () => clearTimeout(timer) },
  ];
}

function isLetterTyped({
  document,
  contentChanges,
  reason,
}: vscode.TextDocumentChangeEvent): boolean {
  const { text, range } = contentChanges[0]!;
  const before = document.lineAt(range.start).text.slice(0, range.start.character);
  return reason === undefined && /^[\p{L}_]$/u.test(text) && /[`"]/.test(before);
}

function suggestsInCodeOnly(document: vscode.TextDocument): boolean {
  const setting = vscode.workspace
    .getConfiguration('editor', document)
    .get<{ other?: unknown; strings?: unknown } | null>('quickSuggestions');
  const isOn = (value: unknown): boolean => value === true || value === 'on';
  return isOn(setting?.other) && !isOn(setting?.strings);
}

async function suggestAfter({
  document,
  contentChanges,
}: vscode.TextDocumentChangeEvent): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const cursor = contentChanges.at(-1)!.range.start.translate(0, 1);
  if (
    editor?.document === document &&
    editor.selections.some(({ active }) => active.isEqual(cursor))
  )
    await suggest();
}

/** Asked when we have nothing, the editor would list every word of the file. */
async function suggest(): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document.languageId !== 'go') return;
  const { document, selection } = editor;
  const { service, path } = placeOf(document.uri);
  if (await hasMatchingCompletion(service, path, document.offsetAt(selection.active)))
    await vscode.commands.executeCommand('editor.action.triggerSuggest', { auto: true });
}
