import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { generatedFiles } from '../../../scripts/generate.mjs';
import { settings } from '../../../src/config/definition';
import { editorLayers } from '../../../src/config/editor';
import { readLayer } from '../../../src/config/layer';
import { defaultOptions } from '../../../src/config/options';
import { cases, toCase } from '../../../src/naming/cases';
import { load, project } from './helpers';

test('the generated files are current; if not, run `npm run generate`', async () => {
  const files = await generatedFiles();
  expect(files.size).toBe(5);
  for (const [path, text] of files) expect(readFileSync(path, 'utf8'), path).toBe(text);
});

test('the defaults are valid', () => {
  expect(readLayer('', defaultOptions)).toEqual({
    source: '',
    values: defaultOptions,
    problems: [],
  });
});

test('the example of each transform is what it gives', () => {
  const { enum: names, enumDescriptions } = settings.transform;
  for (const name of cases.filter((name) => name !== 'keep')) {
    expect(enumDescriptions[names.indexOf(name)]).toBe(toCase('UserID', name));
  }
});

test("the manual's example works", async () => {
  const [, example] = /```jsonc\n([^`]*)```/.exec(readFileSync('docs/settings.md', 'utf8'));
  const { options, messages } = await load({ [project]: example }, '/p/api/v1/a.go');
  expect([options.keys.json, messages]).toEqual([
    { transform: 'snakecase', options: ['omitempty'] },
    [],
  ]);
});

// One fixture for each release that added a setting. Never edit one that has been released.
describe('what users have stored opens whole', () => {
  const folder = 'test/unit/config/fixtures';
  const stored = readdirSync(folder).map((name) => [
    name,
    JSON.parse(readFileSync(`${folder}/${name}`, 'utf8')),
  ]);

  test.each(stored)('%s', async (_, file) => {
    const values = { ...file };
    delete values.overrides;
    const editor = editorLayers((name) => ({
      globalValue: values[name.replace('goStructTags.', '')],
    }));
    for (const config of [await load({ [project]: file }), await load({}, '/p/a.go', { editor })]) {
      expect(config.messages).toEqual([]);
      expect(config.options).toEqual({ ...defaultOptions, ...values });
    }
  });

  test('every setting is in a fixture', () => {
    const covered = stored.flatMap(([, file]) => Object.keys(file));
    expect(Object.keys(settings).filter((name) => !covered.includes(name))).toEqual([]);
  });
});
