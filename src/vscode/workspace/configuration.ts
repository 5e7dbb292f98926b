import * as vscode from 'vscode';
import { editorLayers, editorSections } from '../../config/editor';
import type { Layer } from '../../config/layer';
import { configFileNames, createConfigLoader, type ConfigLoader } from '../../config/loader';
import type { Config } from '../../config/merge';
import { describeProblem, type ConfigProblem } from '../../config/problems';
import { warn } from '../messages';
import { readBytes } from './documents';

/** By file system, and by workspace folder. Both are emptied when anything that they rest on changes. */
const loaders = new Map<string, ConfigLoader>();
const settings = new Map<string | undefined, Layer[]>();
const reported = new Set<string>();

const changed = new vscode.EventEmitter<void>();

/** Fires when a setting or a configuration file has changed. */
export const onDidChangeConfig = changed.event;

export function watchConfiguration(): vscode.Disposable[] {
  const reload = (): void => {
    loaders.clear();
    settings.clear();
    changed.fire();
  };
  const watcher = vscode.workspace.createFileSystemWatcher(`**/{${configFileNames.join(',')}}`);
  return [
    watcher,
    watcher.onDidChange(reload),
    watcher.onDidCreate(reload),
    watcher.onDidDelete(reload),
    // The watcher does not see files above the workspace.
    vscode.workspace.onDidSaveTextDocument(
      ({ uri }) => configFileNames.includes(uri.path.replace(/.*\//, '')) && reload(),
    ),
    vscode.workspace.onDidChangeWorkspaceFolders(reload),
    vscode.workspace.onDidChangeConfiguration(
      (event) => editorSections.some((section) => event.affectsConfiguration(section)) && reload(),
    ),
  ];
}

/** The options in force for a file. Each mistake in them is told once. */
export async function configOf(uri: vscode.Uri): Promise<Config> {
  const config = await loaderFor(uri)(uri.scheme === 'untitled' ? undefined : uri.path, {
    editor: settingsFor(uri),
  });
  for (const problem of config.problems) report(problem, uri);
  return config;
}

function loaderFor(uri: vscode.Uri): ConfigLoader {
  const id = `${uri.scheme}://${uri.authority}`;
  if (!loaders.has(id))
    loaders.set(
      id,
      createConfigLoader((path) => readBytes(uri.with({ path, query: '' }))),
    );
  return loaders.get(id)!;
}

function settingsFor(uri: vscode.Uri): Layer[] {
  const id = vscode.workspace.getWorkspaceFolder(uri)?.uri.toString();
  if (!settings.has(id)) {
    const written = vscode.workspace.getConfiguration(undefined, { uri, languageId: 'go' });
    settings.set(
      id,
      editorLayers((name) => written.inspect(name)),
    );
  }
  return settings.get(id)!;
}

function report(problem: ConfigProblem, near: vscode.Uri): void {
  const { source, line, column = 1 } = problem;
  const file = line === undefined ? undefined : near.with({ path: source });
  const message = describeProblem(
    file ? { ...problem, source: vscode.workspace.asRelativePath(file) } : problem,
  );
  if (reported.has(message)) return;
  reported.add(message);
  const at = new vscode.Position((line ?? 1) - 1, column - 1);
  warn(
    message,
    file
      ? {
          'Open File': () =>
            vscode.window.showTextDocument(file, { selection: new vscode.Range(at, at) }),
        }
      : {
          'Open Settings': () =>
            vscode.commands.executeCommand('workbench.action.openSettings', 'goStructTags'),
        },
  );
}
