import { describe, expect, test } from 'vitest';
import { describeConfig } from '../../../src/config/describe';
import { editorLayers } from '../../../src/config/editor';
import { readLayer } from '../../../src/config/layer';
import { defaultOptions } from '../../../src/config/options';
import { golangci, load, loaderOf, project } from './helpers';

const editorWith = (written) => editorLayers((name) => written[name]);
const tagliatelle = 'linters: { enable: [tagliatelle] }';

test('each layer beats the next', async () => {
  const json = (transform) => ({ json: { transform } });
  const written = {
    'go.addTags': { globalValue: { transform: 'lispcase' } },
    'goStructTags.keys': { globalValue: json('uppercase'), workspaceValue: json('lowercase') },
  };
  const files = { [golangci]: tagliatelle, [project]: { keys: json('keep') } };
  let flags = readLayer('flags', { transform: 'constcase' });
  const inForce = async () => {
    const { options } = await load(files, '/p/a.go', { editor: editorWith(written), flags });
    return options.keys.json?.transform ?? options.transform;
  };
  expect(await inForce()).toBe('constcase');
  flags = undefined;
  expect(await inForce()).toBe('keep');
  delete files[project];
  expect(await inForce()).toBe('plaincamelcase');
  delete files[golangci];
  expect(await inForce()).toBe('lowercase');
  delete written['goStructTags.keys'].workspaceValue;
  expect(await inForce()).toBe('uppercase');
  delete written['goStructTags.keys'];
  expect(await inForce()).toBe('lispcase');
  delete written['go.addTags'];
  expect(await inForce()).toBe('auto');
});

test('records merge by key and member, and lists are replaced', async () => {
  const keys = {
    json: { options: ['a'], transform: 'keep' },
    db: { value: 'x' },
    env: { value: 'X' },
  };
  const editor = [readLayer('mine', { keys })];
  const files = { [project]: { keys: { json: { options: ['b'] }, env: { template: '{field}' } } } };
  const { options, sources } = await load(files, '/p/a.go', { editor });
  expect(options.keys).toEqual({
    json: { options: ['b'], transform: 'keep' },
    db: { value: 'x' },
    env: { template: '{field}' },
  });
  expect(Object.fromEntries(sources)).toEqual({
    'keys.json.options': project,
    'keys.json.transform': 'mine',
    'keys.db.value': 'mine',
    'keys.env.template': project,
  });
});

test("within a layer, a key's own setting beats the general one", async () => {
  const written = { transform: 'keep', keys: { json: { transform: 'lispcase' } } };
  expect((await load({ [project]: written })).options).toMatchObject(written);
});

test('a bad setting is named, and the weaker layer serves', async () => {
  const editor = editorWith({
    'goStructTags.sortMode': { globalValue: 'smart', workspaceValue: 'smrat' },
  });
  const flags = readLayer('flags', { transform: 'x', template: undefined }, (name) => `--${name}`);
  const { options, messages } = await load({}, '/p/a.go', { editor, flags });
  expect(options).toEqual({ ...defaultOptions, sortMode: 'smart' });
  expect(messages).toEqual([
    'workspace settings: goStructTags.sortMode cannot be "smrat". Did you mean "smart"?',
    expect.stringMatching(/^flags: --transform cannot be "x". Use one of: auto, snakecase, /),
  ]);
});

test('equal editor settings give the same object, with or without a path', async () => {
  const loader = loaderOf({});
  const given = () => ({ editor: editorWith({ 'goStructTags.addKeys': { globalValue: ['db'] } }) });
  const untitled = await loader(undefined, given());
  expect(untitled.options.addKeys).toEqual(['db']);
  expect(await loader('/p/a.go', given())).toBe(untitled);
});

describe('go.addTags', () => {
  const loadWith = (inspected) =>
    load({}, '/p/a.go', { editor: editorWith({ 'go.addTags': inspected }) });

  test.each([
    [
      { tags: 'json', options: 'json=omitempty' },
      { addKeys: ['json'], keys: { json: { options: ['omitempty'] } } },
    ],
    [{ tags: 'json, xml', promptForTags: true }, {}],
    [{ tags: '', options: '', template: '', transform: '' }, {}],
    [
      { tags: 'db,gorm:type:text' },
      { addKeys: ['db', 'gorm'], keys: { gorm: { value: 'type:text' } } },
    ],
    [{ options: 'a=min=1,a=b' }, { keys: { a: { options: ['min=1', 'b'] } } }],
    [
      { transform: 'camelcase', template: 'x_$field' },
      { transform: 'camelcase', template: 'x_{field}' },
    ],
  ])('%j', async (globalValue, expected) => {
    const { options, messages } = await loadWith({ globalValue });
    expect([options, messages]).toEqual([{ ...defaultOptions, ...expected }, []]);
  });

  test('its defaults do not count', async () => {
    expect((await loadWith({ defaultValue: { tags: 'json' } })).options).toBe(defaultOptions);
  });

  test('a mistake is named', async () => {
    const { messages } = await loadWith({ globalValue: { tags: ['json'] } });
    expect(messages).toEqual(['go.addTags: tags must be a string, not a list.']);
  });
});

test('the options in force are listed with their sources', async () => {
  const config = await load({
    [golangci]: tagliatelle,
    [project]: { addKeys: ['db'], sortMod: 1 },
  });
  const lines = describeConfig(config)
    .split('\n')
    .map((line) => line.split(/ {2,}/));
  expect(lines).toContainEqual(['addKeys', '["db"]', project]);
  expect(lines).toContainEqual(['checks', '{}', 'default']);
  expect(lines.filter(([name]) => name.startsWith('keys.json'))).toEqual([
    ['keys.json.transform', '"plaincamelcase"', `${golangci} (tagliatelle)`],
  ]);
  expect(lines.at(-2)).toEqual(config.messages);
});
