// One `Service` for each of VS Code's file systems, kept in step with its documents and files.
import * as vscode from 'vscode';
import { editorSections } from '../config/editor';
import { Service, type ChangeKind } from '../service/service';
import { isLoose, pathOf } from './file-system';
import { createHost, forgetSettings, machineSettings } from './host';
import { editOf } from './ranges';

export const goDocuments: vscode.DocumentSelector = { language: 'go' };

/** A file, and the service that knows it. */
export interface Place {
  readonly service: Service;
  readonly path: string;
}

/** By scheme and authority. */
const services = new Map<string, Service>();

const changed = new vscode.EventEmitter<ChangeKind>();

/** Fires when a document, a file or a setting has changed that some result may rest on. */
export const onDidChangeAnything = changed.event;

export const onDidChangeConfig: vscode.Event<void> = (listener) =>
  changed.event((kind) => void (kind === 'config' && listener()));

export function allServices(): Service[] {
  return [...services.values()];
}

export function placeOf(uri: vscode.Uri): Place {
  const root =
    uri.scheme === 'file' || isLoose(uri)
      ? vscode.Uri.file('/')
      : uri.with({ path: '/', fragment: '' });
  let service = services.get(root.toString());
  if (!service) {
    services.set(root.toString(), (service = new Service(createHost(root))));
    service.onDidChange((kind) => changed.fire(kind));
  }
  return { service, path: pathOf(uri) };
}

/** Not an old version from git, nor any other text that cannot be changed. */
export function isEditable({ uri: { scheme } }: vscode.TextDocument): boolean {
  return (
    scheme === 'file' ||
    scheme === 'untitled' ||
    vscode.workspace.fs.isWritableFileSystem(scheme) === true
  );
}

/** Register it first, so that every other listener finds the services up to date. */
export function syncServices(): vscode.Disposable[] {
  const { workspace } = vscode;
  const watcher = workspace.createFileSystemWatcher('**/*');
  const noteSettings = (): void => {
    forgetSettings();
    for (const service of services.values()) service.noteSettings();
  };
  workspace.textDocuments.forEach(open);
  return [
    watcher,
    watcher.onDidChange((uri) => noteChange(uri, 'content')),
    watcher.onDidCreate((uri) => noteChange(uri, 'replaced')),
    watcher.onDidDelete((uri) => noteChange(uri, 'replaced')),
    // The watcher does not see files outside the workspace folders.
    workspace.onDidSaveTextDocument(({ uri }) => noteChange(uri, 'content')),
    workspace.onDidOpenTextDocument(open),
    workspace.onDidChangeTextDocument(change),
    workspace.onDidCloseTextDocument(({ uri, languageId }) => {
      if (languageId === 'go') placeOf(uri).service.close(pathOf(uri));
    }),
    workspace.onDidChangeWorkspaceFolders(noteSettings),
    workspace.onDidGrantWorkspaceTrust(noteSettings),
    workspace.onDidChangeConfiguration((event) => {
      const affects = (section: string): boolean => event.affectsConfiguration(section);
      if (editorSections.some(affects)) noteSettings();
      if (machineSettings.some(affects))
        for (const service of services.values()) service.noteMachine();
    }),
    vscode.window.onDidChangeWindowState(({ focused }) => {
      if (focused) for (const service of services.values()) service.retryMissingModules();
    }),
    new vscode.Disposable(() => services.forEach((service) => service.dispose())),
  ];
}

function open(document: vscode.TextDocument): void {
  if (document.languageId === 'go')
    placeOf(document.uri).service.open(pathOf(document.uri), document);
}

function change({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
  if (document.languageId !== 'go' || contentChanges.length === 0) return;
  const { service, path } = placeOf(document.uri);
  service.change(path, contentChanges.map(editOf), reason === undefined);
}

function noteChange(uri: vscode.Uri, kind: 'content' | 'replaced'): void {
  const { service, path } = placeOf(uri);
  service.noteChange(path, kind);
}
