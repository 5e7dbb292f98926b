import { describe, expect, test } from 'vitest';
import { defaultOptions } from '../../../src/config/options';
import { acceptedName } from '../../../src/config/tagliatelle-names';
import { golangci, load, project } from './helpers';

const enabling = (linter, settings, more = {}) => ({
  version: '2',
  linters: { enable: [linter], settings: { [linter]: settings }, ...more },
});
const withCase = (section, more) => ({
  [golangci]: enabling('tagliatelle', { case: section }, more),
});
const transforms = ({ options }) =>
  Object.fromEntries(Object.entries(options.keys).map(([key, { transform }]) => [key, transform]));

test.each([
  ['linters: { enable: [tagalign] }', true, false],
  ['linters: { disable-all: true, enable: tagliatelle }', false, true],
  ['linters: { enable-all: true }', true, true],
  ['linters: { enable-all: true, disable: [tagalign] }', false, true],
  ['linters: { enable-all: true, fast: true }', true, false],
  ['linters: { presets: [style] }', true, true],
  ['linters: { presets: [format] }', false, false],
  ['linters: { presets: [bugs] }', false, false],
  ['linters-settings: { tagalign: { strict: true } }', false, false],
  ['linters:\n  enable:\n    # - tagalign\n', false, false],
  ['version: "2"\nlinters: { default: all }', true, true],
  ['version: 2\nlinters:\n  default: "all"\n  disable: [tagliatelle]', true, false],
  ['version: "2"\nlinters: { default: fast }', true, false],
  ['version: "2"\nlinters: { default: standard, settings: { tagalign: {} } }', false, false],
  ['x: &on { enable: [tagalign] }\nlinters: { <<: *on }', true, false],
])('%j', async (text, tagalign, tagliatelle) => {
  const { options, messages } = await load({ [golangci]: text });
  expect([options.alignWidth === 'bytes', 'json' in options.keys, messages]).toEqual([
    tagalign,
    tagliatelle,
    [],
  ]);
});

test('.yaml and .json are read', async () => {
  const text = `\uFEFF${JSON.stringify(enabling('tagalign', {}), null, '\t')}`.replaceAll(
    '\n',
    '\r\n',
  );
  for (const name of ['/.golangci.yaml', '/.golangci.json']) {
    expect((await load({ [name]: text })).options.alignWidth).toBe('bytes');
  }
});

test('mistakes have a place', async () => {
  expect((await load({ [golangci]: 'linters:\n\tenable: [tagalign]' })).messages[0]).toMatch(
    /^\/p\/.golangci.yml:2:1: Tabs .* ignored\.$/,
  );
  const text =
    'linters: { enable-all: true }\nlinters-settings:\n  tagliatelle:\n    case:\n      rules: { db: snak }';
  expect((await load({ [golangci]: text })).messages).toEqual([
    `${golangci}:5:20: linters-settings.tagliatelle.case.rules.db cannot be "snak". Did you mean "snake"?`,
  ]);
});

test('aliases that multiply are refused', async () => {
  const levels = Array.from(
    { length: 30 },
    (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`,
  );
  const { messages } = await load({ [golangci]: ['a0: &a0 tagalign', ...levels].join('\n') });
  expect(messages).toEqual([expect.stringContaining('Excessive alias count')]);
});

test.each([
  [{ '/p/.golangci.toml': 'enable = [tagalign' }, /^\/p\/.golangci.toml:1:\d+: .* ignored\.$/],
  [
    withCase({}, { exclusions: { rules: [{ linters: ['tagliatelle'], text: 'x' }] } }),
    /by text or source/,
  ],
  [
    { '/go.mod': 'module m', '/.golangci.yml': '', ...withCase({}) },
    /^\/p\/.* not used, .* reads \.\.\/.golangci.yml\.$/,
  ],
])('what we cannot follow is one note: %#', async (files, message) => {
  const { messages, problems } = await load(files);
  expect(messages).toEqual([expect.stringMatching(message)]);
  expect(problems[0].isNote).toBe(true);
});

test.each([
  [{}, 'golines', ['golines']],
  [{ settings: { golines: { 'reformat-tags': false } } }, 'position', undefined],
  [{ exclusions: { paths: ['a.go'] } }, 'position', []],
])('golines with %j', async (more, style, linters) => {
  const { options } = await load({
    [golangci]: { version: '2', formatters: { enable: ['golines'], ...more } },
  });
  expect([options.alignStyle, options.layoutLinters]).toEqual([style, linters]);
});

describe('tagalign', () => {
  const sorted = { sortMode: 'alphabetical', sortAfterEdit: true };
  const aligned = { alignWidth: 'bytes', alignAfterEdit: true };
  const strict = { alignStyle: 'key', alignColumnThreshold: 0, alignMaxColumnGap: 0 };

  test.each([
    [null, { ...sorted, ...aligned }],
    [{ strict: true }, { ...sorted, ...aligned, ...strict }],
    [{ strict: true, sort: false }, aligned],
    [{ strict: true, align: false }, sorted],
    [
      { sort: false, order: ['json', 'db'] },
      { ...sorted, ...aligned, sortPriority: ['json', 'db'] },
    ],
  ])('%j', async (tagalign, expected) => {
    const version1 = { linters: { enable: ['tagalign'] }, 'linters-settings': { tagalign } };
    for (const config of [version1, enabling('tagalign', tagalign)]) {
      expect((await load({ [golangci]: config })).options).toEqual({
        ...defaultOptions,
        layoutLinters: ['tagalign'],
        ...expected,
      });
    }
  });
});

describe('tagliatelle', () => {
  test('rules lie over its defaults, and extended rules over both', async () => {
    const files = withCase({
      rules: { yaml: '', db: 'snake', env: 'lower' },
      'extended-rules': { env: { case: 'upperSnake' } },
    });
    expect(transforms(await load(files))).toEqual({
      json: 'plaincamelcase',
      header: 'headercase',
      db: 'snakecase',
      env: 'constcase',
    });
  });

  test.each([
    ['a.go', 'pascalcase'],
    ['api/a.go', 'snakecase'],
    ['apiv2/x/a.go', 'snakecase'],
    ['api/old/a.go', undefined],
  ])('overrides go by package within the module: %s', async (path, expected) => {
    const overrides = [
      { pkg: 'api/old', ignore: true },
      { pkg: 'api', rules: { json: 'snake' } },
      { pkg: 'shop', rules: { json: 'goPascal' } },
    ];
    const files = {
      ...withCase({ overrides }),
      '/p/m/go.mod': '// ours\nmodule example.com/shop\n',
    };
    expect(transforms(await load(files, `/p/m/${path}`)).json).toBe(expected);
  });

  test.each([
    [{ rules: [{ path: '_test\\.go', linters: ['tagliatelle'] }] }, false],
    [{ rules: [{ 'path-except': '^api/', linters: ['tagliatelle'] }] }, false],
    [{ paths: ['(', '^gen/'] }, false],
    [{ paths: ['^other/'] }, true],
    [{ rules: [{ path: '_test\\.go', linters: ['lll'] }] }, true],
    [{ rules: [{ path: '_test\\.go', linters: ['tagliatelle'], text: 'yaml' }] }, true],
  ])('exclusions: %j', async (exclusions, applies) => {
    const { options } = await load(withCase({}, { exclusions }), '/p/gen/a_test.go');
    expect('json' in options.keys).toBe(applies);
  });

  test("version 1's excluded folders", async () => {
    const files = { [golangci]: 'linters: { enable-all: true }\nissues: { exclude-dirs: [gen$] }' };
    expect(transforms(await load(files, '/p/gen/a.go'))).toEqual({});
    expect(transforms(await load(files, '/p/a.go'))).toHaveProperty('json');
  });

  const rule = (json, more = {}) => ({ rules: { json }, ...more });
  const byField = { 'use-field-name': true };
  const extended = {
    case: 'goCamel',
    'extra-initialisms': true,
    'initialism-overrides': { url: false },
  };

  test.each([
    [rule('camel'), 'Peer', 'anythingCamel', 'anythingCamel'],
    [rule('camel'), 'PeerID', 'peerID', 'peerId'],
    [rule('camel'), 'X_Y_Z', 'xYZ', 'xYz'],
    [rule('camel'), 'Peer', '-', '-'],
    [rule('camel', { 'ignored-fields': ['Peer'] }), 'Peer', 'PEER_X', 'PEER_X'],
    [rule('camel', byField), 'PeerID', 'other', 'peerId'],
    [rule('goCamel'), 'UserDB', 'userDB', 'userDb'],
    [rule('goCamel'), 'UserId', 'userId', 'userID'],
    [rule('goSnake'), 'IDValue', 'id_value', 'ID_value'],
    [rule('snake', byField), 'CrateIDs', 'crate_ids', 'crate_i_ds'],
    [rule('snake', byField), 'SHA1Sum', '', ''],
    [rule('snake'), 'V', 'v1.2', 'v1.2'],
    [rule('upperSnake'), 'K8sName', 'K8S_NAME', 'K8_S_NAME'],
    [rule('lower'), 'PeerID', 'peer_id', 'peer_id'],
    [{ 'extended-rules': { json: extended }, ...byField }, 'MainDbURL', 'x', 'mainDBUrl'],
  ])('%j: %s named %j', async (section, field, name, expected) => {
    expect(acceptedName((await load(withCase(section))).options, 'json', field, name)).toBe(
      expected,
    );
  });

  test('its spelling holds until a stronger layer chooses another case', async () => {
    const named = async (transform) => {
      const { options } = await load({
        ...withCase(rule('goCamel')),
        [project]: { keys: { json: { transform } } },
      });
      return acceptedName(options, 'json', 'UserDB', 'userDB');
    };
    expect([await named('camelcase'), await named('keep')]).toEqual(['userDb', 'userDB']);
  });
});
