import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { markedText, openGo, until } from '../support';

const { executeCommand } = vscode.commands;
const struct = (...fields) =>
  `package p\n\ntype T struct {\n${fields.map((field) => `\t${field.replaceAll("'", '`')}\n`).join('')}}\n`;
const sibling = `FullName string 'json:"fullName" db:"full_name"'`;

const provide = (what, { document, selection }, ...rest) =>
  executeCommand(`vscode.execute${what}Provider`, document.uri, selection.active, ...rest);

async function ours(editor, trigger?) {
  const { items } = await provide('CompletionItem', editor, trigger);
  // gopls's items and the editor's words have plain labels.
  return items.filter(({ label }) => typeof label !== 'string');
}

describe('while typing', () => {
  it('completes a pair, and leaves the cursor where options go', async () => {
    const editor = await openGo(struct(sibling, `HomeTown string '‸'`));
    const [whole, json] = await ours(editor, '`');
    assert.equal(whole.insertText, 'json:"homeTown" db:"home_town"');
    await editor.insertSnippet(json.insertText, json.range);
    await until(() => markedText(editor) === struct(sibling, `HomeTown string 'json:"homeTown‸"'`));
  });

  it('offers the whole tag after a type only when asked', async () => {
    const editor = await openGo(struct(sibling, 'Age int ‸'));
    assert.equal((await ours(editor))[0].insertText, '`json:"age" db:"age"`');
    assert.deepEqual(await ours(editor, ' '), []);
  });

  it('keeps a dollar sign as text in a snippet', async () => {
    const editor = await openGo(struct(`A int 'x$1:"a"'`, `B int '‸'`));
    const [item] = await ours(editor);
    await editor.insertSnippet(item.insertText, item.range);
    await until(() => markedText(editor) === struct(`A int 'x$1:"a"'`, `B int 'x$1:"b‸"'`));
  });

  it('explains a rule', async () => {
    const editor = await openGo(struct(`Tags []string 'validate:"m‸in=3"'`));
    const [{ contents, range }] = await provide('Hover', editor);
    assert.equal(editor.document.getText(range), 'min=3');
    assert.match(contents[0].value, /counts the \*\*elements\*\* of `Tags`/);
    assert.ok(!contents[0].isTrusted);
  });

  it('goes to a field in another file', async () => {
    const siblings = {
      'place.go': 'package p\r\n\r\ntype Place struct {\r\n\tZip string\r\n}\r\n',
    };
    const source = struct('Home Place', `Zip string 'validate:"eqcsfield=Home.Z‸ip"'`);
    const [link] = await provide('Definition', await openGo(source, { siblings }));
    assert.match(link.targetUri.path, /\/place\.go$/);
    const target = await vscode.workspace.openTextDocument(link.targetUri);
    assert.equal(target.getText(link.targetSelectionRange), 'Zip');
  });

  it('changes one field from the light bulb, though the text has moved', async () => {
    const editor = await openGo(struct(`A int 'json:"a"'`, 'B‸ int', 'C int'));
    const { document, selection } = editor;
    const offered = await executeCommand<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      document.uri,
      selection,
      'refactor.rewrite.structTags',
    );
    assert.deepEqual(
      offered.map(({ title }) => title),
      ['Add json tag'],
    );
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), '// Moved down a line.\n'));
    await executeCommand(offered[0].command!.command, ...offered[0].command!.arguments!);
    const expected = struct(`A int 'json:"a"'`, `B int 'json:"b"'`, 'C int');
    assert.equal(document.getText(), `// Moved down a line.\n${expected}`);
  });
});
