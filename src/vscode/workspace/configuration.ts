import * as vscode from 'vscode';
import { editorLayers, editorSections } from '../../config/editor';
import type { Layer } from '../../config/layer';
import type { Config } from '../../config/merge';
import { describeProblem, type ConfigProblem } from '../../config/problems';
import { warn } from '../messages';
import { uriOf } from './file-system';
import { onDidChangeFiles, placeOf } from './workspaces';

/** By workspace folder. */
const settings = new Map<string | undefined, Layer[]>();

const changed = new vscode.EventEmitter<void>();

/** Fires when a setting or a configuration file has changed. */
export const onDidChangeConfig = changed.event;

export function watchConfiguration(): vscode.Disposable[] {
  const reload = (): void => {
    settings.clear();
    changed.fire();
  };
  return [
    onDidChangeFiles(({ isConfig }) => isConfig && changed.fire()),
    vscode.workspace.onDidChangeWorkspaceFolders(reload),
    vscode.workspace.onDidChangeConfiguration(
      (event) => editorSections.some((section) => event.affectsConfiguration(section)) && reload(),
    ),
  ];
}

/** The options in force for a file. Each mistake in them is told once. */
export async function configOf(uri: vscode.Uri): Promise<Config> {
  const { workspace, path } = placeOf(uri);
  const config = await workspace.configFor(path, { editor: settingsFor(uri) });
  for (const problem of config.problems) if (workspace.isNews(problem)) report(problem, uri);
  return config;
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
  const file = line === undefined ? undefined : uriOf(source, near);
  const message = describeProblem(
    file ? { ...problem, source: vscode.workspace.asRelativePath(file) } : problem,
  );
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
