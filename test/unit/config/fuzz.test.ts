import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { describeConfig } from '../../../src/config/describe';
import { editorLayers } from '../../../src/config/editor';
import { readLayer, settingNames } from '../../../src/config/layer';
import { golangci, load, project } from './helpers';

const projectText = readFileSync('test/unit/config/fixtures/0.1.0.json', 'utf8');
const golangciText = stringify({
  version: '2',
  linters: {
    default: 'all',
    exclusions: { paths: ['^gen/'], rules: [{ path: '_test\\.go$', linters: ['tagliatelle'] }] },
    settings: {
      tagalign: { strict: true, sort: true },
      tagliatelle: {
        case: {
          rules: { json: 'snake' },
          'extended-rules': { yaml: { case: 'goCamel', 'initialism-overrides': { DB: true } } },
          overrides: [{ pkg: 'api', rules: { json: 'kebab' } }],
        },
      },
    },
  },
});

/** As typing leaves a text: pieces cut out, and others put in. */
const mangled = (text: string) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(12), fc.string({ maxLength: 2 })), { maxLength: 3 })
    .map((slips) =>
      slips.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text),
    );

const word = fc.constantFrom(
  ...settingNames,
  'overrides',
  'files',
  'colors',
  'goStructTags',
  'json',
  'tags',
  'options',
  'value',
  'keep',
  '__proto__',
  'constructor',
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    word,
    fc.jsonValue({ maxDepth: 0 }),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(word, tie('value'), { maxKeys: 4 }),
  ),
}));

/** Whatever came in, the options that come out are valid, and no reader has thrown. */
function expectSound(config) {
  expect(
    readLayer('', config.options).problems.filter(
      ({ message }) => !/(\.tagliatelle|^layoutLinters) is/.test(message),
    ),
  ).toEqual([]);
  expect(config.messages.filter((message) => /cannot be read(?!.*alias)/.test(message))).toEqual(
    [],
  );
  expect(describeConfig(config)).not.toMatch(/[^\P{Cc}\n]/u);
}

test('half-typed files', () =>
  fc.assert(
    fc.asyncProperty(mangled(projectText), mangled(golangciText), async (ours, theirs) =>
      expectSound(
        await load({ [project]: ours, [golangci]: theirs, '/p/go.mod': 'module m' }, '/p/api/a.go'),
      ),
    ),
  ));

test('values of any shape, in every layer', () =>
  fc.assert(
    fc.asyncProperty(value, value, async (written, setting) => {
      const given = {
        editor: editorLayers(() => ({ globalValue: setting })),
        flags: readLayer('flags', written),
      };
      const section = { rules: written, 'extended-rules': setting, overrides: written };
      const files = {
        [project]: JSON.stringify(written),
        [golangci]: {
          linters: { 'enable-all': true },
          'linters-settings': { tagalign: { order: setting }, tagliatelle: { case: section } },
        },
      };
      expectSound(await load(files, '/p/a.go', given));
    }),
  ));

test('any glob', () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...'ab/.*?!{},[]()\\^$+@|:"-') }),
      async (files) =>
        expectSound(await load({ [project]: { overrides: [{ files, sortMode: 'smart' }] } })),
    ),
  ));
