import { describe, expect, test } from 'vitest';
import { defaultOptions, keySettings } from '../../../src/config/options';
import { load, loaderOf, project } from './helpers';

describe('finding the file', () => {
  test('only the nearest one counts', async () => {
    const files = {
      [project]: { sortMode: 'smart', alignStyle: 'key' },
      '/p/sub/.go-struct-tags.json': { sortMode: 'alphabetical' },
    };
    expect((await load(files, '/p/x/y/a.go')).options.sortMode).toBe('smart');
    expect((await load(files, '/p/sub/y/a.go')).options).toEqual({
      ...defaultOptions,
      sortMode: 'alphabetical',
    });
    expect((await load(files, '/q/a.go')).options).toBe(defaultOptions);
  });

  test.each(['', 'C:', 'file://', 'vscode-vfs://host', '//server/share'])(
    'the search ends at the root %j',
    async (root) => {
      const reads: string[] = [];
      const loader = loaderOf({ [`${root}/.go-struct-tags.json`]: { sortMode: 'smart' } }, reads);
      expect((await loader(`${root}/my code/a.go`)).options.sortMode).toBe('smart');
      const folders = new Set(reads.map((path) => path.slice(0, path.lastIndexOf('/'))));
      expect(folders).toEqual(new Set([`${root}/my code`, root]));
    },
  );

  test('nothing is read twice, and the same layers give the same object', async () => {
    const reads: string[] = [];
    const loader = loaderOf(
      { [project]: { overrides: [{ files: 'c.go', sortMode: 'smart' }] } },
      reads,
    );
    const [a, b, c, d] = await Promise.all(
      ['/p/x/a.go', '/p/y/b.go', '/p/x/c.go', '/p/y/c.go'].map((path) => loader(path)),
    );
    expect(a).toBe(b);
    expect(c).toBe(d);
    expect(a).not.toBe(c);
    expect(reads).toEqual([...new Set(reads)]);
  });
});

describe('as people save it', () => {
  test.each([
    '\uFEFF// ours\r\n{\r\n\t"colors.key": "red", /* why */\r\n}',
    '{ "$schema": "x", "goStructTags.colors.key": "red" }',
    '{ "colors": { "key": "red" } }',
    '{ "goStructTags": { "colors": { "key": "red" } } }',
    '{ "goStructTags.colors": { "key": "red" } }',
  ])('%j', async (text) => {
    const { options, messages } = await load({ [project]: text });
    expect([options['colors.key'], messages]).toEqual(['red', []]);
  });

  test.each(['', '// nothing yet\n'])('empty: %j', async (text) => {
    expect(await load({ [project]: text })).toMatchObject({
      options: defaultOptions,
      messages: [],
    });
  });

  test('__proto__ and constructor are ordinary keys', async () => {
    const { options } = await load({
      [project]: `{ "keys": { "__proto__": { "value": "x" } },
        "overrides": [{ "files": "*", "keys": { "__proto__": { "options": ["y"] } } }] }`,
    });
    expect(keySettings(options, '__proto__')).toEqual({ value: 'x', options: ['y'] });
    expect(keySettings(options, 'constructor')).toEqual({});
  });
});

describe('mistakes', () => {
  test.each<[string | Uint8Array | Error, string]>(
    [
      ['{\n  "sortPriorty": []\n}', '2:3: sortPriorty is unknown. Did you mean "sortPriority"?'],
      ['{"overides": []}', '1:2: overides is unknown. Did you mean "overrides"?'],
      ['{"colors": {"kye": ""}}', '1:13: colors.kye is unknown. Did you mean "colors.key"?'],
      [
        '\uFEFF{"transform": "snake"}',
        '1:15: transform cannot be "snake". Did you mean "snakecase"?',
      ],
      [
        '{"transform": "camelCase"}',
        '1:15: transform cannot be "camelCase". Did you mean "camelcase"?',
      ],
      ['{"alignStyle": 3}', '1:16: alignStyle cannot be 3. Use one of: position, key, golines.'],
      ['{"alignColumnThreshold": 50}', '1:26: alignColumnThreshold cannot be 50. The most is 1.'],
      ['{"alignMaxColumnGap": -1}', '1:23: alignMaxColumnGap cannot be -1. The least is 0.'],
      ['{"alignMaxColumnGap": 1.5}', '1:23: alignMaxColumnGap must be a whole number, not 1.5.'],
      ['{"autoSortOnSave": "yes"}', '1:20: autoSortOnSave must be true or false, not "yes".'],
      ['{"addKeys": "json"}', '1:13: addKeys must be a list, not "json".'],
      [
        '{"addKeys": ["db", "json,xml"]}',
        '1:20: addKeys[1] cannot be "json,xml". It must be one tag key such as json, with no space, comma, colon or quote.',
      ],
      [
        '{"checks": {"malformed-tags": "off"}}',
        '1:13: checks.malformed-tags is unknown. Did you mean "malformed-tag"?',
      ],
      ['{"overrides": {}}', '1:15: overrides must be a list, not an object.'],
      [
        '{"overrides": [{"sortMode": "smart"}]}',
        '1:16: overrides[0] needs "files": a glob or a list of globs.',
      ],
      [
        '{"overrides": [{"files": 1}]}',
        '1:26: overrides[0].files must be a string or a list, not 1.',
      ],
      [
        `{"overrides": [{"files": "${'*a'.repeat(30)}"}]}`,
        '1:26: overrides[0].files has a glob that is too long or has over 8 wildcards.',
      ],
      [
        '{"addKeys": ["db"], "addKeys": []}',
        '1:2: "addKeys" is set again below, so this one is ignored.',
      ],
      ['{"sortMode": "smart"\n"addKeys": []}', '2:1: Comma expected.'],
      ['{sortMode: "smart"}', '1:2: This is not JSON: names and strings need double quotes.'],
      [
        `{"overrides": [${'{},'.repeat(1001)}]}`,
        '1:15: overrides has over 1000 entries, and is ignored.',
      ],
      ['[]', '1:1: The settings must be an object, not a list.'],
      [Buffer.from('{}', 'utf16le'), '1:1: The file is UTF-16 LE. Save it as UTF-8.'],
      [
        Buffer.from('{\n// é\n}', 'latin1'),
        '2:1: The file is not UTF-8, perhaps a legacy code page. Save it as UTF-8.',
      ],
      [new Error('permission denied'), '1:1: The file cannot be read: permission denied'],
      ['['.repeat(200_000), '1:1: The file cannot be read: it is nested too deeply.'],
      [' '.repeat(1_000_001), '1:1: The file is over the limit of 1 MB.'],
    ].map(([text, message]) => [message, text]),
  )('%s', async (message, text) => {
    const { options, messages } = await load({ [project]: text });
    expect(messages).toEqual([`${project}:${message}`]);
    expect(options).toEqual(defaultOptions);
  });

  test('the good members beside a bad one apply', async () => {
    const { options, messages } = await load({
      [project]: { keys: { json: { transfrom: 'keep', value: 'x' }, 'a b': {} } },
    });
    expect(options.keys).toEqual({ json: { value: 'x' } });
    expect(messages).toEqual([
      expect.stringContaining('keys.json.transfrom is unknown. Did you mean "transform"?'),
      expect.stringContaining('keys.a b is not a valid name'),
    ]);
  });

  test('a terminal escape stays text', async () => {
    const { messages } = await load({ [project]: { '\x1b[2J': 1, sortMode: '\x9b2J' } });
    expect(messages).toEqual([
      expect.stringContaining('\\u001b[2J'),
      expect.stringContaining('\\u009b2J'),
    ]);
  });
});

describe('overrides', () => {
  test.each([
    ['*_test.go', 'x/y/a_test.go', 'x/a.go'],
    ['api/*.go', 'api/a.go', 'api/v1/a.go'],
    ['api/v1', 'api/v1/x/a.go', 'x/api/v1/a.go'],
    ['api/', 'x/api/a.go', 'apis/a.go'],
    ['./api/**', 'api/.x/a.go', 'x/api/a.go'],
    ['./api/...', 'api/x/a.go', 'x/api/a.go'],
    ['/a.go', 'a.go', 'x/a.go'],
    ['{api,store}/**', 'store/a.go', 'web/a.go'],
    ['c++ (old)/*', 'c++ (old)/a.go', 'c old/a.go'],
    [['api/**', '!*.pb.go'], 'api/a.go', 'api/a.pb.go'],
    ['!gen', 'a.go', 'gen/a.go'],
  ])('%j matches %s, not %s', async (files, yes, no) => {
    const loader = loaderOf({ [project]: { overrides: [{ files, sortMode: 'smart' }] } });
    expect((await loader(`/p/${yes}`)).options.sortMode).toBe('smart');
    expect((await loader(`/p/${no}`)).options.sortMode).toBe('first-field');
  });

  test('all that match apply, in order', async () => {
    const overrides = [
      { files: '*.go', sortMode: 'smart', alignStyle: 'key' },
      { files: './...', sortMode: 'alphabetical' },
    ];
    const { options, sources } = await load({ [project]: { overrides } });
    expect(options).toMatchObject({ sortMode: 'alphabetical', alignStyle: 'key' });
    expect(sources.get('sortMode')).toBe(`${project} (overrides[1])`);
  });
});
