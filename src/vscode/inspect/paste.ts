import * as vscode from 'vscode';
import { members, text } from '../../config/schema';
import { convertSelectedJson, pasteJsonAsStruct } from '../../from-json/insert';
import { typeNameError } from '../../from-json/names';
import { offsetAfter } from '../../text/edits';
import { readJson } from '../../text/json';
import { UserError } from '../../util/errors';
import { readArguments } from '../arguments';
import { applyToEditor } from '../editing/apply';
import { plain, warn } from '../messages';
import { spanOf } from '../ranges';
import { query, refreshAround } from '../workspace/context';

/** Takes the selection if it starts as JSON does, and else the clipboard. */
export async function pasteJson(editor: vscode.TextEditor, given: unknown): Promise<void> {
  const { name } = readArguments(given, members({ name: text }));
  const { document, selection } = editor;
  const { version } = document;
  const selected = document.getText(selection);
  const fromSelection = /^\s*[[{]/.test(selected);
  const json = fromSelection ? selected : await vscode.env.clipboard.readText();
  const read = readJson(json);
  if ('error' in read) {
    const { message, line, column } = read.error;
    const source = fromSelection ? 'selection' : 'clipboard';
    return warn(
      json.trim()
        ? `The ${source} is not JSON. Line ${line}, column ${column}: ${message}.`
        : 'Copy or select some JSON first.',
    );
  }

  const typeName = name ?? (await askName());
  if (typeName === undefined) return;
  await refreshAround(document.uri);
  const pasted = await query(document.uri, (context) => {
    if (document.version !== version)
      throw new UserError('Nothing was pasted: the file has changed meanwhile.');
    const span = spanOf(document, selection);
    const paste = { typeName, initialisms: context.options.initialisms };
    return fromSelection
      ? convertSelectedJson(context, span, paste)
      : pasteJsonAsStruct(context, span.start, { ...paste, json });
  });
  if ('error' in pasted) return warn(`${pasted.error.message}.`);
  await applyToEditor(editor, pasted.edits);
  // The types go after the declaration at the cursor, which may end far below.
  const last = pasted.edits.at(-1)!;
  const position = document.positionAt(offsetAfter(pasted.edits.slice(0, -1), last.start));
  editor.revealRange(
    new vscode.Range(position, position),
    vscode.TextEditorRevealType.InCenterIfOutsideViewport,
  );
}

async function askName(): Promise<string | undefined> {
  const name = await vscode.window.showInputBox({
    title: 'Paste JSON as Struct',
    prompt: 'The name of the type',
    value: 'Root',
    validateInput: (typed) => plain(typeNameError(typed.trim()) ?? ''),
  });
  return name?.trim();
}
