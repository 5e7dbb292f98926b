// A small client of `go-struct-tags lsp`, for the tests and the benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { root as repository } from '../editor/cache.mjs';

/** Starts the built server in a folder. `params` go into the initialize request. */
export async function startServer(folder, { env, ...params } = {}) {
  const child = spawn(process.execPath, [path.join(repository, 'dist/cli.js'), 'lsp'], {
    cwd: folder,
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const documents = new Map();
  const diagnostics = new Map();
  let opening;
  const uriOf = (name) => pathToFileURL(path.resolve(folder, name)).href;
  const client = {
    child,
    connection,
    uriOf,
    exitCode: once(child, 'exit').then(([code]) => code),
    /** What the user was shown, and what went to the log. */
    messages: [],
    log: [],
    diagnosticsOf: (name) => diagnostics.get(uriOf(name)),
    open,
    applyEdit,
    stop,
  };

  function open(name, text, uri = uriOf(name)) {
    const copy = TextDocument.create(uri, 'go', 1, text);
    const textDocument = { uri };
    const document = {
      uri,
      text: () => copy.getText(),
      positionAt: (offset) => copy.positionAt(offset),
      request: (method, more, ...token) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument, ...more }, ...token),
      /** The protocol's edits, which all refer to the present text. */
      edit(edits) {
        const version = copy.version + 1;
        const contentChanges = edits
          .map(({ range, newText }) => ({ range, text: newText }))
          .sort((a, b) => copy.offsetAt(a.range.start) - copy.offsetAt(b.range.start))
          .reverse();
        TextDocument.update(copy, contentChanges, version);
        const changed = { textDocument: { uri, version }, contentChanges };
        return connection.sendNotification('textDocument/didChange', changed);
      },
      close: () => connection.sendNotification('textDocument/didClose', { textDocument }),
    };
    documents.set(uri, document);
    const opened = { textDocument: { uri, languageId: 'go', version: 1, text } };
    opening = connection.sendNotification('textDocument/didOpen', opened);
    return document;
  }

  /** Ends the server's input, and gives its exit code. */
  async function stop() {
    await opening;
    child.stdin.end();
    return client.exitCode.finally(() => connection.dispose());
  }

  async function applyEdit({ changes = {}, documentChanges = [] }) {
    for (const [uri, edits] of Object.entries(changes)) await documents.get(uri).edit(edits);
    for (const { textDocument, edits } of documentChanges)
      await documents.get(textDocument.uri).edit(edits);
    return { applied: true };
  }

  connection.onRequest('workspace/applyEdit', ({ edit }) => applyEdit(edit));
  connection.onNotification('window/showMessage', ({ message }) => client.messages.push(message));
  connection.onNotification('window/logMessage', ({ message }) => client.log.push(message));
  connection.onNotification('textDocument/publishDiagnostics', (published) =>
    diagnostics.set(published.uri, published.diagnostics),
  );
  connection.listen();
  const start = { processId: process.pid, rootUri: uriOf('.'), capabilities: {}, ...params };
  client.capabilities = (await connection.sendRequest('initialize', start)).capabilities;
  await connection.sendNotification('initialized', {});
  return client;
}
