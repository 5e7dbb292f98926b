// VS Code, as the service sees it.
import * as vscode from 'vscode';
import { editorLayers } from '../config/editor';
import type { Layer } from '../config/layer';
import { nodeGit } from '../node/git/baseline';
import { nodeMachine } from '../node/machine';
import { diagnosticSource } from '../service/findings/diagnostic';
import type { Host } from '../service/host';
import { machineWithoutGo, type Machine } from '../workspace/file-system';
import { diagnosticOf, diagnosticCollection } from './diagnostic';
import { fileSystemOf, pathOf, uriOf } from './file-system';
import { log } from './log';
import { promptFor } from './prompt/prompt';

const yielded = new vscode.EventEmitter<void>();

/** Fires when one of our findings is left out because gopls reports the same fault. */
export const onDidYieldToGopls = yielded.event;

/** `root` is that of a file system. */
export function createHost(root: vscode.Uri): Host {
  const isLocal = root.scheme === 'file';
  const isOwn = ({ scheme, authority }: vscode.Uri): boolean =>
    scheme === root.scheme && (isLocal || authority === root.authority);
  return {
    fileSystem: fileSystemOf(root),
    prompt: promptFor(root),
    log,
    machine: () => (isLocal ? goMachine() : machineWithoutGo),
    git: () => (isLocal && vscode.workspace.isTrusted ? nodeGit(goMachine()) : undefined),
    folders: () =>
      (vscode.workspace.workspaceFolders ?? [])
        .map(({ uri }) => uri)
        .filter(isOwn)
        .map(pathOf),
    settingsFor: (path) => settingsFor(uriOf(path, root)),
    publish(path, diagnostics) {
      const shown = diagnostics.map((each) => diagnosticOf(each, root));
      diagnosticCollection().set(uriOf(path, root), shown.length > 0 ? shown : undefined);
    },
    cursorIn(path) {
      const editor = vscode.window.activeTextEditor;
      if (!editor || pathOf(editor.document.uri) !== path) return undefined;
      return editor.document.offsetAt(editor.selection.active);
    },
    othersIn: (path) =>
      vscode.languages
        .getDiagnostics(uriOf(path, root))
        .filter(({ source }) => source !== diagnosticSource)
        .map(({ range, message, severity }) => ({
          line: range.start.line,
          message,
          isError: severity === vscode.DiagnosticSeverity.Error,
        })),
    onYieldToGopls: () => yielded.fire(),
  };
}

/** The Go extension's settings that say where Go and its modules are. */
export const machineSettings = ['go.goroot', 'go.gopath', 'go.toolsEnvVars'];

/** They come before the environment, as they do for gopls. */
function goMachine(): Machine {
  const go = vscode.workspace.getConfiguration('go');
  const written = [
    ...Object.entries(go.get<object>('toolsEnvVars') ?? {}),
    ['GOROOT', go.get('goroot')],
    ['GOPATH', go.get('gopath')],
  ];
  // The Go extension expands variables and ~, which we do not.
  const given = written.filter(
    (entry): entry is [string, string] =>
      typeof entry[1] === 'string' && !/^$|^~|\$\{/.test(entry[1]),
  );
  return nodeMachine({ ...nodeMachine().env, ...Object.fromEntries(given) });
}

/** By workspace folder. */
const settings = new Map<string | undefined, Layer[]>();

export function forgetSettings(): void {
  settings.clear();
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
