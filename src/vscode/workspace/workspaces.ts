// One `Workspace` for each of VS Code's file systems, kept in step with its documents and files.
import * as vscode from 'vscode';
import { nodeMachine } from '../../node/machine';
import type { Machine } from '../../workspace/file-system';
import { memoryFileSystem } from '../../workspace/memory-file-system';
import { configFileNames } from '../../config/loader';
import { baseName } from '../../util/paths';
import { Workspace } from '../../workspace/workspace';
import { fileSystemOf, pathOf } from './file-system';

/** A file, and the workspace that knows it. */
export interface Place {
  readonly workspace: Workspace;
  readonly path: string;
}

const workspaces = new Map<string, Workspace>();
/** The documents that lie in no folder, by URI. Each has a workspace to itself. */
const alone = new Map<string, Place>();

const changed = new vscode.EventEmitter<{ readonly isConfig: boolean }>();

/** Fires when a file that we may rest on has changed, saved or not. */
export const onDidChangeFiles = changed.event;

export function placeOf(uri: vscode.Uri): Place {
  // A query names another version of a file, as git's do.
  if (uri.scheme === 'untitled' || uri.query) {
    const id = uri.toString();
    if (!alone.has(id)) {
      const workspace = new Workspace({ fileSystem: memoryFileSystem() });
      alone.set(id, { workspace, path: `/${baseName(uri.path)}` });
    }
    return alone.get(id)!;
  }
  const isLocal = uri.scheme === 'file';
  const id = isLocal ? uri.scheme : `${uri.scheme}://${uri.authority}`;
  if (!workspaces.has(id)) {
    const machine = isLocal ? goMachine() : undefined;
    workspaces.set(id, new Workspace({ fileSystem: fileSystemOf(uri), machine }));
  }
  return { workspace: workspaces.get(id)!, path: pathOf(uri) };
}

/** The Go extension's settings come before the environment, as they do for gopls. */
function goMachine(): Machine {
  const go = vscode.workspace.getConfiguration('go');
  const set = { GOROOT: go.get<unknown>('goroot'), GOPATH: go.get<unknown>('gopath') };
  const given = Object.entries({ ...go.get<object>('toolsEnvVars'), ...set }).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string' && entry[1] !== '',
  );
  return nodeMachine({ ...nodeMachine().env, ...Object.fromEntries(given) });
}

/** Register it first, so that every other listener finds the workspaces up to date. */
export function watchWorkspaces(): vscode.Disposable[] {
  const watcher = vscode.workspace.createFileSystemWatcher('**/*');
  vscode.workspace.textDocuments.forEach(noteText);
  return [
    watcher,
    watcher.onDidChange((uri) => noteChange(uri, 'content')),
    watcher.onDidCreate((uri) => noteChange(uri, 'replaced')),
    watcher.onDidDelete((uri) => noteChange(uri, 'replaced')),
    // The watcher does not see files outside the workspace folders.
    vscode.workspace.onDidSaveTextDocument(({ uri }) => noteChange(uri, 'content')),
    vscode.workspace.onDidOpenTextDocument(noteText),
    vscode.workspace.onDidChangeTextDocument(
      ({ document, contentChanges }) => contentChanges.length > 0 && noteText(document),
    ),
    vscode.workspace.onDidCloseTextDocument(({ uri, languageId }) => {
      if (languageId !== 'go' || alone.delete(uri.toString())) return;
      const { workspace, path } = placeOf(uri);
      workspace.setText(path, undefined);
      changed.fire({ isConfig: false });
    }),
    vscode.window.onDidChangeWindowState(({ focused }) => {
      const retried = [...workspaces.values()].filter(
        (each) => focused && each.retryMissingModules(),
      );
      if (retried.length > 0) changed.fire({ isConfig: false });
    }),
  ];
}

function noteText(document: vscode.TextDocument): void {
  if (document.languageId !== 'go') return;
  const { workspace, path } = placeOf(document.uri);
  workspace.setText(path, () => document.getText());
  changed.fire({ isConfig: false });
}

export function noteChange(uri: vscode.Uri, change: 'content' | 'replaced'): void {
  const { workspace, path } = placeOf(uri);
  if (workspace.noteChange(path, change))
    changed.fire({ isConfig: configFileNames.includes(baseName(path)) });
}
