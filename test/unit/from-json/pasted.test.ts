import { expect, test } from 'vitest';
import { jsonToStruct } from '../../../src/from-json/convert';
import { readPasted } from '../../../src/from-json/pasted';
import { project } from '../cli/support';
import { gofmt } from '../support/generate';
import { go } from '../support/go';

async function typesOf(text, choices) {
  const pasted = await readPasted(text);
  if (pasted.error) return `${pasted.error.line}: ${pasted.error.message}`;
  const { code } = jsonToStruct(pasted, 'T', choices);
  expect(gofmt(`package p\n\n${code}`)).toBe(`package p\n\n${code}`);
  return code;
}

const clean = '{\n  "seats": 3,\n  "rows": ["a // b"]\n}';

test.each([
  ['trailing commas', '{"seats": 3, "rows": ["a",],},'],
  ['no-break spaces', clean.replaceAll('  ', '\u00a0\u00a0')],
  ['a fence', `\`\`\`json\n${clean}\n\`\`\`\n`],
  ['an indented fence', `  \`\`\`json\n${clean}\n  \`\`\`\n`],
  ['a fence in prose', `It gives:\r\n\r\n~~~\r\n${clean}\r\n~~~\r\nAny idea?`],
  ['headers', `HTTP/1.1 100 Continue\r\n\r\nHTTP/2 200 \r\nserver: x\r\n\r\n${clean}`],
  ['headers in a fence', `\`\`\`http\nHTTP/2 200\netag: "1"\n\n${clean}\n\`\`\``],
  ['JSON Lines', '{"seats":1,"rows":[]}\n\n{"seats":2,"rows":["a"]}\n'],
])('%s: the same types', async (_, text) => expect(await typesOf(text)).toBe(await typesOf(clean)));

test('comments stay on their fields', async () => {
  const text = `// about the call
  {
    "id": 1, // never 0
    /**
     * Left to sell.
     * +build x
     */
    "seatsLeft": 3,
    "hall": { // where\0
      "name": "A" /* short */
      // no field follows
    },
    "at": "2024-01-01T10:00:00.000Z" // local
  }`;
  expect(await typesOf(text)).toBe(
    go(`
      type T struct {
        ID int 'json:"id"' // never 0
        // Left to sell.
        // + build x
        SeatsLeft int    'json:"seatsLeft"'
        Hall      Hall   'json:"hall"' // where
        At        string 'json:"at"'   // local; a time that time.Time would respell
      }

      type Hall struct {
        Name string 'json:"name"' // short
      }`),
  );
});

test('YAML gives yaml tags, and its documents are merged', async () => {
  const text = `base: &base
  # In seconds.
  wait: 2.0
pool:
  <<: *base
  size: 0x10 # at most
tags: []
---
base: { wait: .inf }
pool: { wait: 1, size: 1 }
note: null
`;
  expect(await typesOf(text)).toBe(
    go(`
      type T struct {
        Base Base  'yaml:"base"'
        Pool Pool  'yaml:"pool"'
        Tags []any 'yaml:"tags,omitempty"'
        Note any   'yaml:"note,omitempty"'
      }

      type Base struct {
        // In seconds.
        Wait float64 'yaml:"wait"'
      }

      type Pool struct {
        // In seconds.
        Wait float64 'yaml:"wait"'
        Size int     'yaml:"size"' // at most
      }`),
  );
});

test.each([
  ['a: 1\n b: 2', /^1: This is neither JSON nor YAML/],
  ['a: &a [*a]', /^1: This is neither/],
  ['a: *b', /^1: This is neither/],
  ['Response: {"a": 1}', /^1: Unexpected text/],
  ['{a: 1}', /^1: Unexpected text/],
  ['"a": 1,\n"b": 2', /^1: .* need \{ \}/],
  ['a: 1,\nb: 2', /^1: Unexpected text/],
  ['not found', /^1: Unexpected text/],
])('%j is not taken for YAML', async (text, message) =>
  expect(await typesOf(text)).toMatch(message),
);

test('YAML may have lone CRs and no-break spaces', async () =>
  expect(await typesOf('# c\ra:\r\u00a0\u00a0b:\u00a01')).toBe(await typesOf('# c\na:\n  b: 1')));

const many = Array.from({ length: 20 }, (_, i) => `pair${String.fromCharCode(65 + i)}`);

test.each([
  [['1001'], true],
  [['1', '2'], true],
  [['2024-01-31', '2024-02-01T10:00:00Z'], true],
  [['6f1c2a9e-0b7d-4c35-9a41-d2e8f07b5c13'], true],
  [['SKU-1042', 'SKU-77310'], true],
  [many, true],
  [many.slice(1), false],
  [['1'], false],
  [['1001', 'total'], false],
  [['line1', 'line2'], false],
  [['1h', '24h'], false],
])('keys %j make a map: %s', async (keys, isMap) => {
  const code = await typesOf(`{"stock":{${keys.map((key) => `"${key}":{"n":1}`)}}}`);
  expect(code.includes('Stock map[string]StockItem')).toBe(isMap);
  expect(code.match(/^type/gm)).toHaveLength(isMap ? 2 : 3);
});

test('a map can be the outermost type', async () =>
  expect(await typesOf('{"1001": 1.5}')).toBe('type T map[string]float64\n'));

test('a shared type is named by the words that its fields end in', async () => {
  const code = await typesOf('{"homeAddress":{"a":1,"b":2},"workAddresses":[{"b":3,"a":4}]}');
  expect(code).toMatch(/HomeAddress +Address .*\n\tWorkAddresses \[\]Address /);
});

test('more keys get only the options that they know, and floats lose no digits', async () => {
  const text = '{"n":1,"id":9007199254740993,"list":[]}\n{"n":2,"id":1}';
  expect(await typesOf(text, { keys: ['yaml', 'db'], floats: true })).toBe(
    go(`
      type T struct {
        N    float64 'json:"n" yaml:"n" db:"n"'
        ID   int64   'json:"id" yaml:"id" db:"id"' // float64 would round it
        List []any   'json:"list,omitzero" yaml:"list,omitempty" db:"list"'
      }`),
  );
});

test('the command reads UTF-16, and checks its keys', () => {
  const little = Buffer.from(`\uFEFF${clean}`, 'utf16le');
  const { run } = project({ clean, little, big: Buffer.from(little).swap16() });
  const expected = run('struct clean --floats --keys toml');
  expect(expected.stdout).toContain('Seats float64  `json:"seats" toml:"seats"`');
  for (const name of ['little', 'big'])
    expect(run(`struct ${name} --floats --keys toml`)).toEqual(expected);
  expect(run('struct clean --keys a:b').stderr).toContain('--keys cannot be "a:b"');
});

test('eval takes the same forms, but one record only', () => {
  const { run } = project({ 'a.go': 'package p\n\ntype T struct {\n\tN int `vd:"$>1"`\n}\n' });
  const input = 'HTTP/2 200\n\n{"N": 2, // two\n}';
  expect(JSON.parse(run('eval a.go', { input }).stdout)).toEqual({ N: true });
  expect(run('eval a.go', { input: '{"N":0}\n{"N":2}' }).stderr).toMatch(
    /^<stdin>:2:1: .*a second/,
  );
});

test.each([
  ['no config', {}],
  [
    'tagliatelle and golines',
    {
      '.golangci.yml':
        'version: "2"\nlinters: { enable: [tagliatelle] }\nformatters: { enable: [golines] }',
    },
  ],
])('with %s, what the command writes passes lint', (_, files) => {
  const { run, write } = project(files);
  const input = '{"-":1, // minus\n" a":1,"omitempty":2,"user_id":3,"b":{"-":1}}\n{"user_id":3}';
  const { stdout } = run('struct --keys yaml', { input });
  write('a.go', stdout);
  expect(gofmt(stdout)).toBe(stdout);
  expect(stdout).toContain('// minus //gostructtags:ignore dash-name');
  expect(stdout.includes('//nolint:tagliatelle')).toBe('.golangci.yml' in files);
  expect(run('lint a.go').code).toBe(0);
});
