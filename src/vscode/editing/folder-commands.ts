import * as vscode from 'vscode';
import { actions } from '../../service/editing/actions';
import {
  checkFolders,
  planActionInFolders,
  planFixAllInFolders,
  type FileEdits,
} from '../../service/folders';
import type { Service } from '../../service/service';
import { pathOf, uriOf } from '../file-system';
import { tellQuietly } from '../prompt/messages';
import { toRange } from '../ranges';
import { registerCommand } from '../register-command';
import { placeOf } from '../services';

const folderActions = ['sortAndAlignTags', 'addTags', 'removeTags', 'changeCase'] as const;

/** `near` is one of the roots, all of which the service knows. */
type Run = (service: Service, roots: string[], near: vscode.Uri, args: unknown) => Promise<unknown>;

export function registerFolderCommands(): vscode.Disposable[] {
  return [
    ...folderActions.flatMap((name) =>
      register(`${name}InWorkspace`, `${name}InFolder`, async (service, roots, near, args) =>
        preview(actions[name].title, await planActionInFolders(service, name, roots, args), near),
      ),
    ),
    ...register('fixAllInWorkspace', 'fixAllInFolder', async (service, roots, near) =>
      preview('Fix All Tag Problems', await planFixAllInFolders(service, roots), near),
    ),
    ...register('checkWorkspace', 'checkFolder', async (service, roots) => {
      if (await checkFolders(service, roots))
        await vscode.commands.executeCommand('workbench.panel.markers.view.focus');
    }),
  ];
}

function register(inWorkspace: string, inFolder: string, run: Run): vscode.Disposable[] {
  return [
    registerCommand(inWorkspace, (args) => {
      const roots = vscode.workspace.workspaceFolders?.map(({ uri }) => uri) ?? [];
      return roots.length > 0 ? runIn(roots, run, args) : tellQuietly('Open a folder first.');
    }),
    // The Explorer passes the clicked folder, then all the selected ones.
    registerCommand(inFolder, (folder, more) => {
      if (!(folder instanceof vscode.Uri))
        return tellQuietly('Right-click a folder in the Explorer.');
      return Array.isArray(more) ? runIn(more as vscode.Uri[], run) : runIn([folder], run, more);
    }),
  ];
}

async function runIn(roots: readonly vscode.Uri[], run: Run, args?: unknown): Promise<void> {
  for (const service of new Set(roots.map((root) => placeOf(root).service))) {
    const own = roots.filter((root) => placeOf(root).service === service);
    await run(service, own.map(pathOf), own[0]!, args);
  }
}

/** Opens the refactor preview, with every edit ticked. */
async function preview(
  label: string,
  files: readonly FileEdits[],
  near: vscode.Uri,
): Promise<void> {
  if (!files[0]) return;
  const edit = new vscode.WorkspaceEdit();
  const change = { label, needsConfirmation: false };
  // The row of such an edit shows no difference, so an icon tells what it is.
  const spacing = {
    label: 'Alignment only',
    needsConfirmation: false,
    iconPath: new vscode.ThemeIcon('whitespace'),
  };
  for (const { path, edits } of files) {
    edit.set(
      uriOf(path, near),
      edits.map(
        ({ range, text, isOnlySpacing }): [vscode.TextEdit, vscode.WorkspaceEditEntryMetadata] => [
          vscode.TextEdit.replace(toRange(range), text),
          isOnlySpacing ? spacing : change,
        ],
      ),
    );
  }
  // Only an edit that needs confirmation opens the preview, and there it starts unticked. Creating
  // a file that exists does nothing and gets no row, so it can ask on behalf of all the others.
  edit.createFile(
    uriOf(files[0].path, near),
    { ignoreIfExists: true },
    { label, needsConfirmation: true },
  );
  await vscode.workspace.applyEdit(edit, { isRefactoring: true });
}
