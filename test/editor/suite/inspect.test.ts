import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { openGo, until } from '../support';

const run = (name, argument?) => vscode.commands.executeCommand(`goStructTags.${name}`, argument);
const inPackage = (code) => `package p\n\n${code.replaceAll("'", '`')}\n`;

const shown = (test) =>
  vscode.window.visibleTextEditors.find(({ document }) => test(document))?.document;
const preview = () => shown(({ uri }) => uri.scheme === 'go-struct-tags-preview');

function replace(document, from, to) {
  const start = document.getText().indexOf(from);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(start), document.positionAt(start + from.length)),
    to,
  );
  return vscode.workspace.applyEdit(edit);
}

/** Takes the first row of the command's prompt. */
async function accepting(command) {
  let done = false;
  const running = command.then(() => (done = true));
  await until(async () => {
    await vscode.commands.executeCommand('workbench.action.acceptSelectedQuickOpenItem');
    return done;
  });
  await running;
}

describe('the preview', () => {
  it('opens beside the struct and follows typing, through a rename', async () => {
    const editor = await openGo(
      inPackage(`type User struct {\n\t‸Age int 'json:"age,omitempty"'\n}`),
    );
    await run('showPreview');
    await until(() => preview()?.getText() === '{\n  "age": 0 // optional\n}\n');
    assert.equal(preview().languageId, 'jsonc');
    assert.equal(vscode.window.activeTextEditor.document, editor.document);

    await replace(editor.document, 'User', 'Person');
    await replace(editor.document, 'age,omitempty', 'years');
    await until(() => preview().getText() === '{\n  "years": 0\n}\n');
    await replace(editor.document, 'struct', 'interface');
    await until(() => preview().getText() === '// The struct is no longer there.\n');
  });

  it('follows the unsaved text of another file', async () => {
    const { document } = await openGo(inPackage('type User struct {\n\t‸ID ID\n}'), {
      siblings: { 'id.go': inPackage('type ID int') },
    });
    await run('showPreview', { key: 'yaml' });
    await until(() => preview()?.getText() === 'id: 0\n');
    const other = await vscode.window.showTextDocument(
      vscode.Uri.joinPath(document.uri, '../id.go'),
    );
    await replace(other.document, 'int', 'bool');
    await until(() => preview().getText() === 'id: false\n');
  });

  it('asks for the format when the tags have several', async () => {
    await openGo(inPackage(`type C struct {\n\t‸Port int 'env:"PORT" yaml:"port"'\n}`));
    await accepting(run('showPreview'));
    await until(() => preview()?.getText() === 'port: 0\n');
    await run('showPreview', { key: 'env' });
    await until(() => preview()?.getText() === '# int, optional\nPORT=\n');
    assert.notEqual(preview().languageId, 'plaintext');
  });

  it('shows a schema and TypeScript, which follow typing too', async () => {
    const { document } = await openGo(
      inPackage(`type User struct {\n\t‸Age *int 'json:"age" validate:"omitnil,min=18"'\n}`),
    );
    await accepting(run('showSchema'));
    await until(() => preview()?.getText().includes('"minimum": 18'));
    assert.equal(preview().languageId, 'json');
    await run('showPreview', { format: 'typescript' });
    await until(() => preview()?.getText().includes('age: number | null;'));
    assert.equal(preview().languageId, 'typescript');
    await replace(document, '"age"', '"age,omitempty"');
    await until(() => preview().getText().includes('age?: number;'));
  });

  it('is short on the struct keyword, and absent from the name', async () => {
    const { document } = await openGo(inPackage(`type User struct {\n\tAge int 'json:"age"'\n}`));
    const hoversAt = async (column) => {
      const hovers = await vscode.commands.executeCommand<vscode.Hover[]>(
        'vscode.executeHoverProvider',
        document.uri,
        new vscode.Position(2, column),
      );
      return hovers
        .flatMap(({ contents }) => contents.map((each) => each.value.trim()))
        .filter((text) => text.startsWith('```jsonc'));
    };
    assert.deepEqual(await hoversAt(12), ['```jsonc\n{\n  "age": 0\n}\n```']);
    assert.deepEqual(await hoversAt(6), []);
  });
});

describe('Copy Struct as Markdown Table', () => {
  const source = inPackage(
    `type C struct {\n\t‸DB DB 'envPrefix:"DB_"'\n}\n\ntype DB struct {\n\tURL string 'env:"URL"' // Where.\n}`,
  );
  const row = async () =>
    (await vscode.env.clipboard.readText()).split('\n')[2].replace(/ +/g, ' ');

  it('offers the fields that a library uses, or those declared', async () => {
    await openGo(source);
    await accepting(run('copyAsTable'));
    assert.equal(await row(), '| `DB.URL` | `string` | `DB_URL` | Where. |');
    await run('copyAsTable', { key: '' });
    assert.equal(await row(), '| `DB` | `DB` | `DB_` |');
  });
});

describe('Paste JSON as Struct', () => {
  it('takes the clipboard, and imports what the types need', async () => {
    const { document } = await openGo('package p\n‸');
    await vscode.env.clipboard.writeText('{"seen_at": "2020-01-02T03:04:05Z"}');
    await run('pasteJsonAsStruct', { name: 'Ping' });
    assert.equal(
      document.getText(),
      inPackage(`import "time"\n\ntype Ping struct {\n\tSeenAt time.Time 'json:"seen_at"'\n}`),
    );
  });

  it('replaces selected JSON, and asks for a name', async () => {
    const { document } = await openGo(inPackage('«{"id": 1}»'));
    await accepting(run('pasteJsonAsStruct'));
    assert.equal(document.getText(), inPackage(`type Root struct {\n\tID int 'json:"id"'\n}`));
  });

  it('changes nothing if the clipboard is not JSON', async () => {
    const { document } = await openGo('package p\n‸');
    await vscode.env.clipboard.writeText('{id: 1}');
    await run('pasteJsonAsStruct', { name: 'Ping' });
    assert.equal(document.isDirty, false);
  });
});

// The results are decorations, which only the UI tests can see.
describe('Try Expressions on Sample Data', () => {
  it('opens a sample to edit, and marks what is wrong with it', async () => {
    await openGo(inPackage(`type User struct {\n\t‸Age int 'vd:"$>17"'\n}`));
    await run('tryExpressions');
    const sample = shown(({ languageId }) => languageId === 'json');
    assert.deepEqual(JSON.parse(sample.getText()), { Age: 0 });
    await replace(sample, 'Age', 'age');
    await until(() =>
      vscode.languages
        .getDiagnostics(sample.uri)
        .some(({ message }) => message.includes('did you mean Age?')),
    );
  });
});

describe('the common tag', () => {
  it('expands and collapses', async () => {
    const source = inPackage(`type T struct {\n\tA int 'marshal:"a,omitempty" json:",string"'\n}`);
    const { document } = await openGo(source.replace('A int', '‸A int'));
    await run('expandCommonTag');
    assert.match(
      document.getText(),
      /`json:"a,omitempty,string" yaml:"a,omitempty" toml:"a,omitempty"`/,
    );
    await run('collapseCommonTag');
    assert.equal(document.getText(), source);
    await run('expandCommonTag', { keys: ['json', 'xml'] });
    assert.match(document.getText(), /`json:"a,omitempty,string" xml:"a,omitempty"`/);
  });
});
