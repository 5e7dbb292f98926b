// The light bulb, and the source actions that `editor.codeActionsOnSave` can name.
import * as vscode from 'vscode';
import { sourceActions } from '../service/editing/on-save';
import { codeActionsAt, type CodeAction } from '../service/light-bulb';
import { diagnosticOf } from './diagnostic';
import { editorCommandFor } from './editing/commands';
import { keepCursorsThrough } from './editing/cursors';
import { uriOf } from './file-system';
import { plain, tellQuietly } from './prompt/messages';
import { joinedIfMany, spanOf, toRange, workspaceEditOf } from './ranges';
import { goDocuments, isEditable, placeOf } from './services';

const { QuickFix, RefactorRewrite, Empty } = vscode.CodeActionKind;

const tellCommand = '_goStructTags.tell';

const bulbKinds = { quickfix: QuickFix, refactor: RefactorRewrite.append('structTags') };
const offered = sourceActions.map((action) => ({ ...action, kind: Empty.append(action.kind) }));

export function registerCodeActions(): vscode.Disposable[] {
  const register = (
    providedCodeActionKinds: vscode.CodeActionKind[],
    provideCodeActions: vscode.CodeActionProvider['provideCodeActions'],
  ): vscode.Disposable =>
    vscode.languages.registerCodeActionsProvider(
      goDocuments,
      { provideCodeActions },
      { providedCodeActionKinds },
    );
  return [
    vscode.commands.registerCommand(tellCommand, tellQuietly),
    register(Object.values(bulbKinds), lightBulb),
    register(
      offered.map(({ kind }) => kind),
      wholeFile,
    ),
  ];
}

async function lightBulb(
  document: vscode.TextDocument,
  range: vscode.Range,
  { only }: vscode.CodeActionContext,
): Promise<vscode.CodeAction[]> {
  if (!isEditable(document)) return [];
  const { service, path } = placeOf(document.uri);
  const kinds = (['quickfix', 'refactor'] as const).filter(
    (kind) => !only || only.intersects(bulbKinds[kind]),
  );
  const actions = await codeActionsAt(service, path, spanOf(document, range), kinds);
  return actions.map((action) => codeActionOf(action, document));
}

function codeActionOf(
  { title, kind, isPreferred, diagnostic, edits, fileEdits, request, disabled }: CodeAction,
  document: vscode.TextDocument,
): vscode.CodeAction {
  const action = new vscode.CodeAction(plain(title), bulbKinds[kind]);
  action.isPreferred = isPreferred;
  action.diagnostics = diagnostic && [diagnosticOf(diagnostic, document.uri)];
  if (disabled !== undefined) action.disabled = { reason: plain(disabled) };
  else if (edits) action.edit = workspaceEditOf(document, edits);
  else if (fileEdits) action.edit = editOfFiles(fileEdits, document.uri);
  else if (request) action.command = editorCommandFor(title, document, request);
  if (fileEdits) action.command = noteOnOtherFiles(fileEdits, document.uri);
  return action;
}

/** With auto save on, nothing else shows that a file out of sight has changed. */
function noteOnOtherFiles(
  edits: NonNullable<CodeAction['fileEdits']>,
  near: vscode.Uri,
): vscode.Command | undefined {
  const { service, path: own } = placeOf(near);
  const paths = [...new Set(edits.map(({ path }) => path))];
  if (paths.every((path) => path === own)) return undefined;
  const names = paths.slice(0, 3).map((path) => service.nameOf(path));
  const more = paths.length > names.length ? ` and ${paths.length - names.length} more` : '';
  return { title: '', command: tellCommand, arguments: [`Changed ${names.join(', ')}${more}.`] };
}

function editOfFiles(
  edits: NonNullable<CodeAction['fileEdits']>,
  near: vscode.Uri,
): vscode.WorkspaceEdit {
  const edit = new vscode.WorkspaceEdit();
  for (const { path, range, text } of edits) edit.replace(uriOf(path, near), toRange(range), text);
  return edit;
}

async function wholeFile(
  document: vscode.TextDocument,
  _range: vscode.Range,
  { only, triggerKind }: vscode.CodeActionContext,
): Promise<vscode.CodeAction[]> {
  if (!only || !isEditable(document)) return [];
  const { service, path } = placeOf(document.uri);
  const onSave = triggerKind === vscode.CodeActionTriggerKind.Automatic;
  const actions: vscode.CodeAction[] = [];
  for (const { kind, title, plan } of offered.filter((each) => only.contains(each.kind))) {
    const edits = await plan(service, path, onSave);
    if (edits.length === 0) continue;
    keepCursorsThrough(document, edits);
    const edit = workspaceEditOf(document, joinedIfMany(document, edits));
    actions.push(Object.assign(new vscode.CodeAction(title, kind), { edit }));
  }
  return actions;
}
