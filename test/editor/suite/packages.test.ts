import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { openGo, setSetting, until, writeFile, writeFolder } from '../support';
import { run } from '../support/go';

const { executeCommand } = vscode.commands;

const order = `package p

import "m/geo"

type Order struct {
	‸Home geo.Place \`json:"home"\`
	Size geo.Size  \`json:"size,string"\`
	Zip  string    \`json:"zip" validate:"eqcsfield=Home.Code"\`
}
`;
const geo = (size, name) =>
  `package geo\n\ntype Size ${size}\n\ntype Place struct {\n\tCode string \`json:"${name}"\`\n}\n`;
const siblings = { 'go.mod': 'module m\n\ngo 1.24\n', 'geo/geo.go': geo('int', 'code') };

const shown = (uri) =>
  vscode.languages
    .getDiagnostics(uri)
    .filter(({ source }) => source === 'go-struct-tags')
    .map(({ code }) => code.value)
    .join(' ');

/** The watcher takes a moment to start in a new folder, so this writes until it notices. */
const writeUntil = (uri, text, isNoticed) =>
  until(async () => {
    await writeFile(uri, text);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return isNoticed();
  }, String(isNoticed));

describe('across packages', () => {
  it('findings and the preview follow a type and go.mod on disk', async () => {
    const { document } = await openGo(order, { siblings });
    await run('showPreview', { key: 'json' });
    const preview = () =>
      vscode.window.visibleTextEditors
        .find((editor) => editor.document.uri.scheme === 'go-struct-tags-preview')
        .document.getText();
    await until(() => preview().includes('"code":'));
    const file = (name) => vscode.Uri.joinPath(document.uri, '..', name);

    await writeUntil(
      file('geo/geo.go'),
      geo('[]int', 'postcode'),
      () => shown(document.uri) === 'option-type',
    );
    await until(() => preview().includes('"postcode":'));
    await writeUntil(file('go.mod'), 'module renamed\n', () => shown(document.uri) === '');
    await until(() => preview().includes('"home": null'));
  });

  it('Go to Definition leads from a tag into another package', async () => {
    const { document } = await openGo(order, { siblings });
    const position = document.positionAt(document.getText().indexOf('Code'));
    const [link] = await executeCommand('vscode.executeDefinitionProvider', document.uri, position);
    assert.match(link.targetUri.path, /\/geo\/geo\.go$/);
    assert.equal(link.targetSelectionRange.start.line, 5);
  });

  it('a file of the module cache gets no lenses, findings or fixes', async () => {
    const faulty = 'package d\n\ntype T struct {\n\tA int `json: "a"`\n}\n';
    const cache = await writeFolder({ 'example.com/d@v1.0.0/d.go': faulty });
    await setSetting('go.toolsEnvVars', { GOMODCACHE: cache.fsPath });
    const uri = vscode.Uri.joinPath(cache, 'example.com/d@v1.0.0/d.go');
    const own = await openGo(faulty);
    await executeCommand('workbench.action.keepEditor');
    const { document } = await vscode.window.showTextDocument(uri);
    await until(() => shown(own.document.uri) === 'malformed-tag');
    await run('fixAll');
    const lenses = await executeCommand('vscode.executeCodeLensProvider', uri);
    assert.deepEqual([lenses, shown(uri), document.getText()], [[], '', faulty]);
  });
});
