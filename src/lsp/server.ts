// The language server is an adapter: it reports what the client says to src/service, and translates
// what that returns. It is made to run beside gopls, so it counts in UTF-16 as gopls does, and
// offers no formatting: a client would run ours in place of gofmt, or after it.
import * as lsp from 'vscode-languageserver/node';
import { name, version } from '../../package.json';
import { startParser } from '../go/parser';
import { serveAssist } from './assist';
import { serveCodeActions } from './code-actions';
import { serveCommands } from './commands';
import { RecoveringReader } from './reader';
import { serveSemanticTokens } from './semantic-tokens';
import { Session } from './session';
import { syncDocuments, syncSettings, textDocumentSync } from './sync';

/** Serves on standard input and output. The process ends when the client says so, or has gone. */
export async function serve(): Promise<void> {
  await startParser();
  const reader = new RecoveringReader(process.stdin);
  const writer = new lsp.StreamMessageWriter(process.stdout);
  const connection = lsp.createConnection(reader, writer);
  const session = new Session(connection);

  reader.onError(({ message }) => {
    const error = { code: lsp.ErrorCodes.ParseError, message: `Unreadable message: ${message}` };
    const response: lsp.ResponseMessage = { jsonrpc: '2.0', id: null, error };
    void writer.write(response);
  });
  process.stdout.on('error', () => process.exit(1));
  process.on('unhandledRejection', (error) => session.service.host.log.error(error));

  connection.onInitialize((params) => {
    session.capabilities = params.capabilities ?? {};
    const loadSettings = syncSettings(session, params);
    connection.onInitialized(() => void loadSettings());
    syncDocuments(session);
    refreshOnChange(session);
    return {
      serverInfo: { name, version },
      capabilities: {
        positionEncoding: lsp.PositionEncodingKind.UTF16,
        textDocumentSync,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        ...serveAssist(session),
        ...serveCodeActions(session),
        ...serveCommands(session),
        ...serveSemanticTokens(session),
      },
    };
  });
  connection.onShutdown(() => session.service.dispose());
  connection.listen();
}

/** A client asks anew by itself only when a document's text changes. */
function refreshOnChange({ connection, service, capabilities: { workspace } }: Session): void {
  service.onDidChange((kind) => {
    if (kind !== 'config') return;
    if (workspace?.codeLens?.refreshSupport)
      void connection.sendRequest(lsp.CodeLensRefreshRequest.type);
    if (workspace?.semanticTokens?.refreshSupport)
      void connection.languages.semanticTokens.refresh();
  });
}
