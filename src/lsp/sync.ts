// Keeps the service in step with the client's documents, settings and folders.
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readLayer, type Layer } from '../config/layer';
import { isObject } from '../config/validate';
import { editsOnSave } from '../service/editing/on-save';
import { causeOf } from '../text/messages';
import { applyChange, pathOf, textEditsOf } from './documents';
import type { Session } from './session';

const section = 'goStructTags';

/** In milliseconds. Neovim waits for a second. */
const timeLimitOfSave = 800;

export const textDocumentSync: lsp.TextDocumentSyncOptions = {
  openClose: true,
  change: lsp.TextDocumentSyncKind.Incremental,
  willSaveWaitUntil: true,
  save: true,
};

export function syncDocuments(session: Session): void {
  const { connection, documents, service, disk } = session;

  function close(path: string): void {
    service.close(path);
    documents.delete(path);
  }

  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
    if (languageId !== 'go' || typeof text !== 'string') return;
    const path = pathOf(uri);
    const document = TextDocument.create(uri, languageId, version, text);
    close(path);
    documents.set(path, document);
    service.open(path, document);
    service.checker.watch(path);
  });

  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const path = pathOf(uri);
    const document = documents.get(path);
    if (!document) return;
    try {
      const edits = contentChanges.map((change) => applyChange(document, change, version));
      service.change(path, edits);
    } catch (error) {
      // Our text is no longer the client's, so any edit of ours could damage the code.
      close(path);
      service.host.prompt.warn(
        `Go Struct Tags has lost track of ${service.nameOf(path)}: ${causeOf(error)}. Open it again.`,
      );
    }
  });

  connection.onDidCloseTextDocument(({ textDocument }) => close(pathOf(textDocument.uri)));

  connection.onWillSaveTextDocumentWaitUntil(
    session.about(async ({ path, document }, { reason }) => {
      // A delayed auto-save comes while the user is typing, when text must not move.
      if (reason === lsp.TextDocumentSaveReason.AfterDelay) return [];
      disk.pollAround([path]);
      return textEditsOf(document, await editsOnSave(service, path, timeLimitOfSave));
    }),
  );

  connection.onDidSaveTextDocument(({ textDocument }) => {
    disk.pollAround([pathOf(textDocument.uri)]);
    service.retryMissingModules();
  });
}

/** Takes in what the client says at the start, and gives what to run once it is ready for requests. */
export function syncSettings(session: Session, params: lsp.InitializeParams): () => Promise<void> {
  const { connection, service, capabilities } = session;
  const given = params.initializationOptions as unknown;
  const initial = layerOf(isObject(given) && section in given ? given[section] : given);
  const roots = params.workspaceFolders?.map(({ uri }) => uri) ?? [params.rootUri ?? []].flat();
  session.folders = roots.map(pathOf);

  async function update(pushed?: unknown): Promise<void> {
    // A client's other settings are for other servers.
    const written: unknown =
      (isObject(pushed) ? pushed[section] : undefined) ??
      (capabilities.workspace?.configuration
        ? await connection.workspace.getConfiguration(section)
        : undefined);
    const settings = [initial, layerOf(written)];
    if (JSON.stringify(settings) === JSON.stringify(session.settings)) return;
    session.settings = settings;
    service.noteSettings();
  }

  session.settings = [initial, layerOf(undefined)];
  connection.onDidChangeConfiguration(({ settings }) => update(settings));
  return () => {
    if (capabilities.workspace?.workspaceFolders)
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = removed.map(({ uri }) => pathOf(uri));
        const kept = session.folders.filter((folder) => !gone.includes(folder));
        session.folders = [...kept, ...added.map(({ uri }) => pathOf(uri))];
        service.noteSettings();
      });
    return update();
  };
}

function layerOf(written: unknown): Layer {
  // Lua has one value for an empty list and an empty table.
  const isEmpty = written === null || (Array.isArray(written) && written.length === 0);
  return readLayer('editor settings', isEmpty ? {} : (written ?? {}));
}
