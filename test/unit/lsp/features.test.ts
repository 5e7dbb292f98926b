import { describe, expect, test } from 'vitest';
import { eventually, served, withFields } from './support';

const onType = (...fields) => withFields(...fields).replace('T struct', '‸T struct');
const twoKeys = ['UserID int ´json:"user_id" yaml:"u"´', 'Age    int ´yaml:"age" json:"age"´'];
const ofKind = (group) => ({ only: [`refactor.rewrite.structTags.${group}`] });

describe('code actions', () => {
  test('add, sort, align, remove and change the case, each with its edits and none twice', async () => {
    const { actions } = await served(onType(...twoKeys));
    const found = await actions();
    expect(found.map(({ title }) => title.replace(/ \(.*/, ''))).toEqual(
      expect.arrayContaining([
        'Add db tags to T',
        'Sort tags of T',
        'Sort and align tags of T',
        'Remove yaml tags from T',
        'Remove all tags from T',
        'Change json names of T to camelCase',
      ]),
    );
    const edits = found.map(({ edit }) => JSON.stringify(edit));
    expect(edits).not.toContain(undefined);
    expect(new Set(edits).size).toBe(edits.length);
  });

  test('a title warns of the names that it changes', async () => {
    const { titles, choose, main } = await served(onType('UserID int ´json:"user_id"´'));
    expect(await titles()).toContain('Change json names of T to kebab-case (renames 1 json name)');
    await choose(/kebab/);
    expect(main.text()).toBe(withFields('UserID int ´json:"user-id"´'));
  });

  test('a selection limits them to its fields', async () => {
    const { choose, main } = await served(withFields('A int', '«B int»', 'C int'));
    await choose(/^Add json tags to the selected fields/);
    expect(main.text()).toMatch(/A int\n\tB int `json:"b"`\n\tC int\n/);
  });

  test('a selection of one character is a cursor', async () => {
    const { titles } = await served(withFields('A int', '«B» int'));
    expect(await titles()).toContain('Add json tags to T');
  });

  test("a cursor that only passes over a field gets that field's rows alone", async () => {
    const { titles } = await served(withFields('‸A int ´json:"a"´', 'B int ´json:"b"´'));
    expect(await titles({ triggerKind: 2 })).toEqual(['Add omitempty']);
  });

  test('a struct of many fields has them too', async () => {
    const fields = Array.from({ length: 400 }, (_, i) => `F${i} int`);
    const { choose, main } = await served(onType(...fields));
    await choose(/^Add json/, ofKind('add'));
    expect(main.text().match(/json:/g)).toHaveLength(400);
  });

  test('addKeys makes Add one row', async () => {
    const initializationOptions = { addKeys: ['json', 'yaml'] };
    const { titles } = await served(onType('A int'), { initializationOptions });
    expect(await titles(ofKind('add'))).toEqual(['Add json, yaml tags to T']);
  });

  test('a field that was skipped is named after the edit', async () => {
    const { choose, client, main } = await served(onType('A int ´json:a´', 'B int'));
    await choose(/^Add yaml/);
    expect(main.text()).toContain('B int `yaml:"b"`');
    expect(client.messages).toEqual([expect.stringMatching(/^main\.go:4: /)]);
  });

  test('if every field would be skipped, one row says why', async () => {
    const { titles, choose, client } = await served(onType('A int ´json:a´'));
    expect(await titles({ only: ['refactor'] })).toEqual([expect.stringMatching(/show why$/)]);
    await choose(/show why$/);
    expect(client.messages).toEqual([expect.stringMatching(/^main\.go:4: /)]);
  });

  test('a fix in a closed file fits that file as it is on disk now', async () => {
    const conf = 'package conf\n\ntype C struct {\n\tTopSpeed int `yaml:"top_speed"`\n}\n';
    const text = `package p

import (
	"github.com/spf13/viper"
	"m/conf"
)

func load(c *conf.C) error { return viper.Unmarshal(‸c) }
`;
    const { actions, client, disk } = await served(text, { siblings: { 'conf/conf.go': conf } });
    const editedLine = async () => {
      const [{ edit }] = await actions({ only: ['quickfix'] });
      return edit.changes[client.uriOf('conf/conf.go')][0].range.start.line;
    };
    expect(await editedLine()).toBe(3);
    disk.write('conf/conf.go', `// Package conf.\n${conf}`);
    expect(await editedLine()).toBe(4);
  });

  test('edits name their version, if the client takes one', async () => {
    const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
    const { actions, main } = await served(onType('A int'), { capabilities });
    const [{ edit }] = await actions();
    expect(edit.documentChanges[0].textDocument).toEqual({ uri: main.uri, version: 1 });
  });

  test('a client that can be asked gets a list of the other keys', async () => {
    const capabilities = { window: { showMessage: {} } };
    const { client, choose, main } = await served(onType('A int'), { capabilities });
    client.connection.onRequest('window/showMessageRequest', ({ actions }) =>
      actions.find(({ title }) => title.startsWith('toml')),
    );
    await choose(/^Add other tags/);
    expect(main.text()).toContain('A int `toml:"');
  });

  test('generated code has none', async () => {
    const { titles } = await served(`// Code generated by x. DO NOT EDIT.\n\n${onType('A int')}`);
    expect(await titles()).toEqual([]);
  });
});

test('a lens follows its struct through later edits, and says so if the client refuses', async () => {
  const { client, main, run } = await served(withFields(...twoKeys));
  const { command } = (await main.request('codeLens')).find((each) =>
    each.command.title.startsWith('Sort'),
  );
  const top = main.positionAt('package p\n'.length);
  await main.edit([{ range: { start: top, end: top }, newText: '\ntype U struct{}\n' }]);
  client.connection.onRequest('workspace/applyEdit', () => ({ applied: false }));
  await run(command);
  expect(client.messages).toEqual([expect.stringContaining('Nothing was changed')]);
  client.connection.onRequest('workspace/applyEdit', ({ edit }) => client.applyEdit(edit));
  await run(command);
  expect(main.text()).toMatch(/Age +int `json:"age" +yaml:"age"`/);
});

test('a save sorts if the settings say so, unless it is a delayed one', async () => {
  const initializationOptions = { goStructTags: { autoSortOnSave: true } };
  const { main } = await served(withFields(...twoKeys), { initializationOptions });
  expect(await main.request('willSaveWaitUntil', { reason: 2 })).toEqual([]);
  // On a busy machine, a save may run out of time.
  await eventually(async () => {
    await main.edit(await main.request('willSaveWaitUntil', { reason: 1 }));
    expect(main.text()).toContain('`json:"age" yaml:"age"`');
  });
});

test.each([
  [true, 'validate:"$0"'],
  [false, 'validate:""'],
])('with snippetSupport %s, a key is completed to %s', async (snippetSupport, expected) => {
  const capabilities = { textDocument: { completion: { completionItem: { snippetSupport } } } };
  const { main, position } = await served(withFields('A int ´vali‸´'), { capabilities });
  const items = await main.request('completion', { position });
  expect(items.map(({ textEdit }) => textEdit.newText)).toContain(expected);
});

test('semantic tokens cover the parts of tags and nothing else', async () => {
  const text = `${withFields('Größe int ´x:"😀" json:"a,omitempty"´')}var s = \`json:"b"\`\n`;
  const { client, main } = await served(text);
  const { tokenTypes } = client.capabilities.semanticTokensProvider.legend;
  const { data } = await main.request('semanticTokens/full');
  const tokens = [];
  for (let i = 0, line = 0, column = 0; i < data.length; i += 5) {
    line += data[i];
    column = data[i + 1] + (data[i] > 0 ? 0 : column);
    const covered = text.split('\n')[line].slice(column, column + data[i + 2]);
    tokens.push(`${tokenTypes[data[i + 3]]} ${covered}`);
  }
  expect(tokens.slice(-5)).toEqual([
    'property json',
    'operator :',
    'string a',
    'operator ,',
    'keyword omitempty',
  ]);
  const range = { start: main.positionAt(0), end: main.positionAt(5) };
  expect(await main.request('semanticTokens/range', { range })).toEqual({ data: [] });
});
