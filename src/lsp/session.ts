// One client's state, and the service's view of that client.
import * as lsp from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Layer } from '../config/layer';
import { nodeGit } from '../node/git/baseline';
import { nodeMachine } from '../node/machine';
import { PolledFileSystem } from '../node/polled-file-system';
import { diagnosticSource, type Diagnostic } from '../service/findings/diagnostic';
import { Service } from '../service/service';
import type { Git } from '../workspace/revisions';
import { Documents, pathOf } from './documents';
import { promptFor } from './prompt';

/** What a request is about. */
export interface Place {
  readonly path: string;
  readonly document: TextDocument;
  /** The client has cancelled the request, or changed the document. */
  readonly isCancelled: () => boolean;
}

const severities = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  information: lsp.DiagnosticSeverity.Information,
  hint: lsp.DiagnosticSeverity.Hint,
};

export class Session {
  readonly documents = new Documents();
  readonly disk: PolledFileSystem;
  readonly service: Service;
  capabilities: lsp.ClientCapabilities = {};
  folders: readonly string[] = [];
  /** The client's settings, weakest first. */
  settings: readonly Layer[] = [];

  constructor(readonly connection: lsp.Connection) {
    this.disk = new PolledFileSystem((path, change) => this.service.noteChange(path, change));
    this.service = new Service({
      fileSystem: this.disk,
      prompt: promptFor(this),
      log: {
        info: (message) => connection.console.info(message),
        error: (error) => connection.console.error((error as Error)?.stack ?? String(error)),
      },
      machine: nodeMachine,
      git: () => watchedGit(this.disk),
      folders: () => this.folders,
      settingsFor: () => this.settings,
      publish: (path, diagnostics) =>
        void connection.sendDiagnostics({
          uri: this.documents.uriOf(path),
          version: this.documents.get(path)?.version,
          diagnostics: diagnostics.map((each) => this.diagnosticOf(each)),
        }),
    });
  }

  /** Makes the handler of a request about a document. One that is not open gets no answer. */
  about<Params extends { textDocument: lsp.TextDocumentIdentifier }, Result>(
    answer: (place: Place, params: Params) => Promise<Result | undefined>,
  ): (params: Params, token: lsp.CancellationToken) => Promise<Result | null> {
    return async (params, token) => {
      const path = pathOf(params.textDocument.uri);
      const document = this.documents.get(path);
      if (!document) return null;
      const { version } = document;
      const isModified = (): boolean =>
        this.documents.get(path) !== document || document.version !== version;
      const isCancelled = (): boolean => token.isCancellationRequested || isModified();
      const result = isCancelled() ? null : await answer({ path, document, isCancelled }, params);
      if (token.isCancellationRequested)
        throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestCancelled, 'It was cancelled.');
      if (isModified())
        throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, 'The text has changed.');
      return result ?? null;
    };
  }

  /** With each open document's version if the client takes one, so that it refuses outdated edits. */
  workspaceEditOf(byPath: Iterable<[string, lsp.TextEdit[]]>): lsp.WorkspaceEdit {
    const { documents } = this;
    const changes = [...byPath].map(([path, edits]) => ({
      textDocument: { uri: documents.uriOf(path), version: documents.get(path)?.version ?? null },
      edits,
    }));
    if (this.capabilities.workspace?.workspaceEdit?.documentChanges)
      return { documentChanges: changes };
    return {
      changes: Object.fromEntries(
        changes.map(({ textDocument, edits }) => [textDocument.uri, edits]),
      ),
    };
  }

  diagnosticOf({ range, severity, code, message, related }: Diagnostic): lsp.Diagnostic {
    return {
      range,
      severity: severities[severity],
      code,
      source: diagnosticSource,
      message,
      relatedInformation: related?.map(({ path, range, message }) => ({
        location: { uri: this.documents.uriOf(path), range },
        message,
      })),
    };
  }
}

/** Has the disk report a commit, a checkout or a fetch in each repository that is asked about. */
function watchedGit(disk: PolledFileSystem): Git {
  const git = nodeGit(nodeMachine());
  return {
    ...git,
    async findRevision(folder, name) {
      const revision = await git.findRevision(folder, name);
      for (const file of ['logs/HEAD', 'FETCH_HEAD']) disk.watch(`${revision.root}/.git/${file}`);
      return revision;
    },
  };
}
