import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { afterTest, openGo, setSetting, until, writeFile } from '../support';

const { executeCommand } = vscode.commands;

const struct = (...fields: string[]) =>
  `package p\n\ntype T struct {\n${fields.map((field) => `\t${field}\n`).join('')}}\n`;

const shown = ({ uri }: vscode.TextDocument) =>
  vscode.languages
    .getDiagnostics(uri)
    .filter(({ source }) => source === 'go-struct-tags')
    .map(({ code }) => code.value)
    .join(' ');

const shows = (document: vscode.TextDocument, codes: string) =>
  until(() => shown(document) === codes, `the findings "${codes}"`);

async function quickFixes({ uri }: vscode.TextDocument, line: number) {
  const range = new vscode.Range(line, 1, line, 1);
  const found = await executeCommand<vscode.CodeAction[]>(
    'vscode.executeCodeActionProvider',
    uri,
    range,
    'quickfix',
  );
  // Newer editors add rows of their own, which open a chat.
  return found.filter(({ edit }) => edit);
}

async function type(text: string) {
  for (const letter of text) await executeCommand('type', { text: letter });
}

describe('checks', () => {
  it('marks a mistake, and fixes it', async () => {
    const { document } = await openGo(struct('A int `json:"a,omitempy"`'));
    await shows(document, 'mistyped-option');
    assert.equal(
      document.getText(vscode.languages.getDiagnostics(document.uri)[0]!.range),
      'omitempy',
    );
    const actions = await quickFixes(document, 3);
    assert.deepEqual(
      actions.map(({ title }) => title),
      ['Change to "omitempty"', 'Silence mistyped-option on this line'],
    );
    await vscode.workspace.applyEdit(actions[0]!.edit!);
    assert.equal(document.getText(), struct('A int `json:"a,omitempty"`'));
    await shows(document, '');
  });

  it('spares the tag being typed until the cursor leaves it', async () => {
    const { document } = await openGo(struct('A int `json:"a‸"`', 'B int `json:"ax,omitemp"`'));
    await shows(document, 'mistyped-option');
    // The clash appears on the other field, which shows that the typed text has been checked.
    await type('x,omitemp');
    await shows(document, 'duplicate-name mistyped-option');
    await executeCommand('cursorEnd');
    await shows(document, 'mistyped-option duplicate-name mistyped-option');
  });

  it('shows it on save', async () => {
    const { document } = await openGo(struct('A int `json:"a‸"`', 'B int `json:"ax"`'));
    await type('x,omitemp');
    await shows(document, 'duplicate-name');
    await executeCommand('workbench.action.files.save');
    await shows(document, 'mistyped-option duplicate-name');
  });

  it('follows a renamed field', async () => {
    const fields = (name: string, reference: string) =>
      struct(
        'Passport string',
        `${name} string`,
        `Repeated string \`validate:"eqfield=${reference}"\``,
      );
    const { document } = await openGo(
      fields('«Password»', 'Password') + 'type U struct{ u int `json:"u"` }\n',
    );
    await shows(document, 'unexported-field');
    await type('KeyWords');
    await shows(document, 'unknown-field unexported-field');
    await vscode.workspace.applyEdit((await quickFixes(document, 5))[0]!.edit!);
    assert.equal(document.getText().split('type U')[0], fields('KeyWords', 'KeyWords'));
  });

  const faulty = struct('A int `json: "a, omitempy"`', 'B int `josn:"b"`');
  const mended = struct('A int `json:"a,omitempty"`', 'B int `josn:"b"`');

  it('fixes all that is safe, as one undo step', async () => {
    const { document } = await openGo(faulty);
    await executeCommand('goStructTags.fixAll');
    assert.equal(document.getText(), mended);
    await executeCommand('undo');
    await until(() => document.getText() === faulty);
  });

  it('fixes all on save', async () => {
    await setSetting('editor.codeActionsOnSave', { 'source.fixAll': 'explicit' });
    const { document } = await openGo(`${faulty}‸`);
    await type('\n');
    await executeCommand('workbench.action.files.save');
    await until(() => document.getText() === `${mended}\n`);
  });

  it('checks again when a sibling or a setting changes', async () => {
    const siblings = { 'size.go': 'package p\n\ntype Size []int\n' };
    const { document } = await openGo(struct('A Size `json:"a,string"`', 'b int  `json:"b"`'), {
      siblings,
    });
    await shows(document, 'option-type unexported-field');
    await setSetting('goStructTags.checks', { 'unexported-field': 'off' });
    await shows(document, 'option-type');
    // The watcher takes a moment to start, so write until it notices.
    await until(async () => {
      await writeFile(
        vscode.Uri.joinPath(document.uri, '../size.go'),
        'package p\n\ntype Size int\n',
      );
      await new Promise((resolve) => setTimeout(resolve, 500));
      return shown(document) === '';
    });
  });

  it('shows nothing in generated files and read-only views, nor after closing', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('old', {
      provideTextDocumentContent: () => faulty,
    });
    afterTest(() => provider.dispose());
    const old = await vscode.window.showTextDocument(vscode.Uri.parse('old:/main.go'), {
      preview: false,
    });
    const generated = await openGo(`// Code generated by x. DO NOT EDIT.\n\n${faulty}`);
    await executeCommand('workbench.action.keepEditor');
    const { document } = await openGo(faulty);
    await shows(document, 'malformed-tag mistyped-key');
    assert.deepEqual([shown(old.document), shown(generated.document)], ['', '']);
    await executeCommand('workbench.action.closeActiveEditor');
    await shows(document, '');
  });
});
