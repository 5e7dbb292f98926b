import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { afterTest, openGo, readFile, setSetting, until } from '../support';
import { struct } from '../support/go';

const { executeCommand } = vscode.commands;
const siblings = { 'go.mod': 'module m\n\ngo 1.24\n' };

const reported = ({ uri }, isOurs) =>
  vscode.languages
    .getDiagnostics(uri)
    .filter(({ source }) => (source === 'go-struct-tags') === isOurs);
const ours = (document) =>
  reported(document, true)
    .map(({ code }) => code.value)
    .join(' ');

/** Two faults that gopls reports too, and one that it does not. The cursor is in a comment. */
async function openFaulty() {
  // A running gopls keeps the last value of a setting that is removed.
  await setSetting('gopls', { 'ui.diagnostic.analyses': { structtag: true, SA5008: true } });
  const fields = [`A int 'json: "a"'`, `B int 'json:"b,omitempy"'`, `C int 'yaml:"c,omitempy"'`];
  const { document } = await openGo(struct(...fields).replace('type', '// ‸\ntype'), { siblings });
  await until(() => {
    const sources = reported(document, false).map(({ source }) => source);
    assert.deepEqual(
      [sources.sort(), ours(document)],
      [['SA5008', 'structtag'], 'mistyped-option'],
    );
    return true;
  });
  return document;
}

describe('beside gopls', () => {
  it('our findings stay as they are while gopls withdraws and publishes its own', async () => {
    const document = await openFaulty();
    const seen = new Set();
    let withdrawals = 0;
    const listener = vscode.languages.onDidChangeDiagnostics(() => {
      seen.add(ours(document));
      if (reported(document, false).length === 0) withdrawals++;
    });
    afterTest(() => listener.dispose());
    for (const text of ['a', '\n// b', '\n// c']) {
      const before = withdrawals;
      await executeCommand('type', { text });
      await until(() => withdrawals > before);
      await until(() => reported(document, false).length === 2);
    }
    assert.deepEqual([...seen], ['mistyped-option']);
  });

  it('our fix is offered for what gopls reports, but no Silence', async () => {
    const document = await openFaulty();
    const titles = async (line) => {
      const range = new vscode.Range(line, 1, line, 1);
      const found = await executeCommand(
        'vscode.executeCodeActionProvider',
        document.uri,
        range,
        'quickfix',
      );
      return found.map(({ title }) => title).join('\n');
    };
    assert.match(await titles(5), /Change to "omitempty"/);
    assert.doesNotMatch(await titles(5), /Silence mistyped-option/);
    assert.match(await titles(6), /Silence mistyped-option/);
  });

  for (const [how, settings] of Object.entries({
    settings: {
      'editor.codeActionsOnSave': { 'source.fixAll.goStructTags': 'explicit' },
      'goStructTags.autoSortOnSave': true,
      'goStructTags.autoAlignOnSave': true,
    },
    'source actions': {
      'editor.codeActionsOnSave': {
        'source.sortAndAlignStructTags': 'explicit',
        'source.fixAll': 'explicit',
      },
    },
  })) {
    it(`one save fixes, sorts, aligns and formats, by ${how}`, async () => {
      await setSetting('editor.formatOnSave', true);
      for (const [name, value] of Object.entries(settings)) await setSetting(name, value);
      const before = struct(`A int 'json:"a" db:"a"'`, `Bcd int 'db:"bcd" json: "bcd"'`);
      const { document } = await openGo(`${before}\nvar  v =  1‸\n`, { siblings });
      await until(() => executeCommand('vscode.executeFormatDocumentProvider', document.uri, {}));
      await executeCommand('type', { text: '0' });
      await executeCommand('workbench.action.files.save');
      const after = struct(`A   int 'json:"a"   db:"a"'`, `Bcd int 'json:"bcd" db:"bcd"'`);
      assert.equal(await readFile(document.uri), `${after}\nvar v = 10\n`);
    });
  }
});
