import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { libraries } from '../../../src/keys/libraries';
import { keysFor, optionOf } from '../../../src/keys/lookup';
import { otherKeys } from '../../../src/keys/other-keys';

const key = (name, ...imports) => keysFor({ file: imports }, {}).get(name);

test('imports decide between libraries, through versions and subpackages', () => {
  expect(key('yaml', 'gopkg.in/yaml.v3').options.has('omitzero')).toBe(false);
  expect(key('yaml', 'github.com/goccy/go-yaml/ast').onUnknownOption).toBe('ignored');
  expect(key('form', 'github.com/labstack/echo/v4').syntax).toBe('name');
  expect(key('json', 'encoding/json/v2').libraries).toEqual(['encoding/json/v2']);
  expect(key('default', 'github.com/jessevdk/go-flags').repeats).toBe(true);
  expect(key('default', 'github.com/creasty/defaults').repeats).toBe(false);
});

test('with no evidence, what any library accepts is accepted', () => {
  expect(key('yaml').options.get('omitzero').onlyIn).toEqual(['github.com/goccy/go-yaml']);
  expect(key('yaml').options.get('omitempty').onlyIn).toBeUndefined();
  expect(key('yaml').onUnknownOption).toBe('panic');
  expect(key('json').options.get('embed')).toMatchObject({ unlisted: true, effect: undefined });
  expect(key('json').options.get('omitempty').types).not.toContain('time');
  expect(key('query').syntax).toBe('options');
});

test('a key that undescribed libraries use too is a guess until ours is imported', () => {
  expect(key('env')).toMatchObject({ guessed: true, open: true });
  expect(key('env', 'github.com/caarlos0/env/v11')).toMatchObject({ guessed: false, open: false });
});

test('options are matched as the library matches them', () => {
  expect(optionOf(key('gorm'), ' PRIMARYKEY').name).toBe('primaryKey');
  expect(optionOf(key('json'), 'omitEmpty')).toBeUndefined();
  expect(optionOf(key('json'), 'constructor')).toBeUndefined();
  expect(key('__proto__')).toBeUndefined();
});

test('files that use the same libraries share their keys', () => {
  expect(keysFor({ file: ['fmt', 'encoding/xml'] }, {})).toBe(
    keysFor({ file: ['encoding/xml', 'os'] }, {}),
  );
});

test('the output formats are these six', () => {
  const outputs = keysFor({ file: [] }, {})
    .all()
    .filter((info) => info.role === 'output');
  expect(outputs.map((info) => info.key).sort()).toEqual([
    'cbor',
    'json',
    'msgpack',
    'toml',
    'xml',
    'yaml',
  ]);
});

test('the data is consistent', () => {
  for (const library of libraries) {
    for (const name of Object.keys(library.keys)) {
      const info = key(name, ...library.imports);
      if (library.onlyIfImported) expect(otherKeys.has(name), name).toBe(true);
      for (const { description } of [info, ...info.options.values()])
        expect(description).toMatch(/^[A-Z].*\.$/);
      for (const { conflicts = [], otherwise, follows } of info.options.values()) {
        for (const other of [...conflicts, otherwise, follows].filter(Boolean)) {
          expect(info.options.has(other), `${name} ${other}`).toBe(true);
        }
      }
    }
  }
});

const page = readFileSync(new URL('../../../docs/keys.md', import.meta.url), 'utf8');

test("the page's example describes a new key and extends a built-in one", () => {
  const keys = keysFor(
    [],
    JSON.parse(/```json\n(.*?)```/s.exec(page)[1])['goStructTags.customKeys'],
  );
  expect(keys.get('audit')).toMatchObject({
    syntax: 'options',
    open: false,
    naming: { case: 'snakecase' },
  });
  expect(keys.get('audit').options.get('mask')).toMatchObject({
    parameter: { kind: 'choice', values: ['all', 'last4'] },
    types: ['string'],
  });
  expect([...keys.get('validate').options.keys()]).toEqual(expect.arrayContaining(['sku', 'min']));
  expect(key('validate').options.has('sku')).toBe(false);
});

test('the page lists every library and its keys', () => {
  const rows = [...page.matchAll(/^\| ([^`\s]+) +\| (`.*?) +\|$/gm)].map(([, path, keys]) => [
    path,
    keys,
  ]);
  expect(rows).toEqual(
    // A library that differs by Go version has one row.
    libraries
      .filter(({ go }) => !go?.before)
      .map(({ imports, keys, addedOptions }) => [
        imports[0] ?? '(proposed)',
        Object.keys({ ...keys, ...addedOptions })
          .map((name) => `\`${name}\``)
          .join(' '),
      ]),
  );
});
