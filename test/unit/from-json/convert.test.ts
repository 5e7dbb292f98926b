import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonToStruct } from '../../../src/from-json/convert';
import { readJson } from '../../../src/text/json';
import { gofmt } from '../support/generate';
import { go } from '../support/go';
import { jsonText } from './generate.mjs';

/** The lines of the first declaration's fields, without alignment and comments. */
function fieldsOf(json) {
  const body = /\{\n([^]*?)\n\}/.exec(jsonToStruct(json, 'T').code)[1];
  return body.split('\n').map((line) =>
    line
      .replace(/ \/\/.*/, '')
      .replace(/\s+/g, ' ')
      .trim(),
  );
}

test('a response becomes named types, outermost first', () => {
  const json = `{"user_id": 7, "avatarUrl": "", "created_at": "2024-05-01T10:00:00Z", "rate": 1.0,
    "addresses": [{"city": "Oslo", "geo": {"lat": 1}}, {"city": "Rome", "zip": "001"}]}`;
  expect(jsonToStruct(json, 'User')).toEqual({
    imports: ['time'],
    code: go(`
      type User struct {
        UserID    int       'json:"user_id"'
        AvatarURL string    'json:"avatarUrl"'
        CreatedAt time.Time 'json:"created_at"'
        Rate      float64   'json:"rate"'
        Addresses []Address 'json:"addresses"'
      }

      type Address struct {
        City string 'json:"city"'
        Geo  *Geo   'json:"geo,omitempty"'
        Zip  string 'json:"zip,omitempty"'
      }

      type Geo struct {
        Lat int 'json:"lat"'
      }`),
  });
});

test.each([
  [['1', '2.5'], 'float64'],
  [['3000000000'], 'int64'],
  [['18446744073709551615'], 'uint64'],
  [['18446744073709551615', '-1'], 'json.Number'],
  [['9007199254740993', '0.5'], 'json.Number'],
  [['1e400'], 'json.Number'],
  [['null'], 'any'],
  [['null', '"a"'], '*string'],
  [['null', '[1]'], '[]int'],
  [['[]'], '[]any'],
  [['[1, null]'], '[]*int'],
  [['{}'], 'map[string]any'],
  [['1', '"a"'], 'any'],
  [['[9007199254740993]', '"a"'], 'json.RawMessage'],
  [['{"a,b": 1, "": 2}'], 'map[string]int'],
  [['"2024-01-01T10:00:00.5+02:00"'], 'time.Time'],
  [['"2024-01-01T10:00:00.000Z"'], 'string'],
  [['"2024-01-01T10:00:00+00:00"'], 'string'],
  [['"2023-02-29T10:00:00Z"'], 'string'],
  [['"2023-13-01T10:00:00Z"'], 'string'],
])('the values %j are a %s', (values, type) =>
  expect(fieldsOf(`[${values.map((value) => `{"a":${value}}`)}]`)).toEqual([
    `A ${type} \`json:"a"\``,
  ]),
);

test.each([
  ['1', 'int', 'omitempty'],
  ['0', '*int', 'omitempty'],
  ['false', '*bool', 'omitempty'],
  ['""', '*string', 'omitempty'],
  ['"2024-01-01T10:00:00Z"', '*time.Time', 'omitempty'],
  ['[1]', '[]int', 'omitempty'],
  ['[]', '[]any', 'omitzero'],
  ['{}', 'map[string]any', 'omitzero'],
  ['null', 'json.RawMessage', 'omitempty'],
])('an optional %s is a %s with %s', (value, type, option) =>
  expect(fieldsOf(`[{"a":${value}},{}]`)).toEqual([`A ${type} \`json:"a,${option}"\``]),
);

test('awkward keys get distinct exported names, in the order written', () => {
  const keys = ['id', 'ID', '2', '1', '名前', '-', '_', 'USER_NAME', 'sha256', 'ids', '__proto__'];
  const fields = fieldsOf(`{${keys.map((key) => `"${key}":1`)}}`);
  expect(fields.map((field) => field.split(' ')[0]).join(' ')).toBe(
    'ID ID2 X2 X1 X名前 Field Field2 UserName SHA256 IDs Proto',
  );
  expect(fields[5]).toContain('json:"-,"');
});

test('equal structs share a type, and clashing ones do not', () => {
  const json = '{"a":{"geo":{"x":1}},"b":{"geo":{"x":2}},"c":{"geo":{"y":1}},"root":{"z":1}}';
  const { code } = jsonToStruct(json, 'Root', { taken: ['A'] });
  expect(code.match(/(?<=^type )\w+/gm)).toEqual(['Root', 'RootA', 'Geo', 'C', 'CGeo', 'RootRoot']);
});

test.each([
  ['[{"a":1}]', 'type Users []User'],
  ['{}', 'type Users struct{}'],
  ['\uFEFF1.5', 'type Users float64'],
  ['"2024-01-01T10:00:00Z"', 'type Users = time.Time'],
])('%s at the top is %s', (json, line) =>
  expect(jsonToStruct(json, 'Users').code.split('\n')[0]).toBe(line),
);

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', 3, 3, /comma/],
  ["{'a': 1}", 1, 2, /double quotes/],
  ['{} x', 1, 4, /follows/],
  ['', 1, 1, /no JSON/],
  ['['.repeat(100_000), 1, 201, /deep/],
  ['[},'.repeat(100_000), 1, 2, /value/],
  ['{"a": [1, 2', 1, 12, /closing \]/],
  ['{"a": NaN}', 1, 7, /no NaN/],
  ['[1, 2, ...]', 1, 8, /left out/],
  ['{"a": 1,\n…}', 2, 1, /left out/],
  ['{"a": None}', 1, 7, /Python/],
  ['{“a”: 1}', 1, 2, /curly/],
  ['{a: 1}', 1, 2, /double quotes/],
  ['{\\"a\\": 1}', 1, 2, /escaped/],
  ['[007]', 1, 2, /number/],
  ['["a\n"]', 1, 2, /never closed/],
  ['{} /* x', 1, 4, /follows/],
  ['HTTP/1.1 502 Bad Gateway\r\n\r\n<html>', 3, 1, /HTML/],
  ['HTTP/2 204\r\nvia: x\r\n\r\n', 1, 1, /no JSON/],
  ['```\n{}\n```\nor\n```\n[]\n```', 1, 1, /several/],
])('bad JSON %# is located', (json, line, column, message) =>
  expect(jsonToStruct(json, 'T')).toEqual({
    error: { line, column, message: expect.stringMatching(message) },
  }),
);

test.each(['', 'a b', 'func', 'string'])('%j cannot name the type', (name) =>
  expect(jsonToStruct('{}', name).error.message).toContain(name),
);

test('the code is as gofmt leaves it', () =>
  fc.assert(
    fc.property(jsonText, (json) => {
      const text = `package p\n\n${jsonToStruct(json, 'T').code}`;
      expect(gofmt(text)).toBe(text);
    }),
  ));

test('whatever is JSON is read, and nothing else that lacks what people add', () =>
  fc.assert(
    fc.property(
      jsonText,
      fc.nat(),
      fc.constantFrom('', ...'{}[],:"\\/0 '),
      (json, place, added) => {
        const at = place % json.length;
        const text = json.slice(0, at) + added + json.slice(at + 1);
        const mayBeLoose = /,\s*(?:[\]}]|$)|\/[/*]/.test(text);
        const { roots } = readJson(text);
        if (!roots) expect(() => JSON.parse(text)).toThrow();
        else if (!mayBeLoose && roots.length === 1) expect(() => JSON.parse(text)).not.toThrow();
      },
    ),
  ));
