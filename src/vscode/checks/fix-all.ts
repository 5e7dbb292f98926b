import * as vscode from 'vscode';
import { findingsIn } from '../../checks/findings';
import { fixAll } from '../../checks/fixing/fix-all';
import type { Context } from '../../context';
import { applyToEditor } from '../editing/apply';
import { placeNotes, showNotes } from '../editing/report';
import { tellQuietly } from '../messages';
import { workspaceEditOf } from '../ranges';
import { registerEditorCommand } from '../register-command';
import { query, refreshAround } from '../workspace/context';
import { goDocuments, refusalOf } from '../workspace/documents';
import { isCheckable } from './watch';

const kind = vscode.CodeActionKind.SourceFixAll.append('goStructTags');

export function registerFixAll(): vscode.Disposable[] {
  return [
    registerEditorCommand('fixAll', runCommand),
    vscode.languages.registerCodeActionsProvider(
      goDocuments,
      { provideCodeActions },
      { providedCodeActionKinds: [kind] },
    ),
  ];
}

async function runCommand(editor: vscode.TextEditor): Promise<void> {
  const { document } = editor;
  await refreshAround(document.uri);
  const { edits, notes, message } = await query(document.uri, (context) => {
    const { edits, notes, after } = fixAll(context);
    return { edits, notes, message: summary(after, edits.length > 0) };
  });
  const placed = placeNotes(document.uri, document, notes);
  if (edits.length > 0) await applyToEditor(editor, edits);
  showNotes(placed);
  tellQuietly(message);
}

function summary(after: Context, changed: boolean): string {
  if (after.file.generated) return 'A generated file is not checked.';
  const left = findingsIn(after).filter(({ severity }) => severity !== 'hint').length;
  if (left === 0) return changed ? 'Fixed all tag problems.' : 'No tag problems in this file.';
  const rest = left === 1 ? '1 tag problem needs' : `${left} tag problems need`;
  return `${changed ? 'Applied the safe fixes. ' : ''}${rest} your choice of a quick fix.`;
}

async function provideCodeActions(
  document: vscode.TextDocument,
  _range: vscode.Range,
  { only }: vscode.CodeActionContext,
): Promise<vscode.CodeAction[]> {
  if (!only?.contains(kind) || !isCheckable(document) || refusalOf(document)) return [];
  const { edits } = await query(document.uri, fixAll);
  const action = new vscode.CodeAction('Fix All Tag Problems', kind);
  action.edit = workspaceEditOf(document, edits);
  return edits.length > 0 ? [action] : [];
}
