import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { escapeText } from '../../../../src/tag/quote';
import { formatsInUse, sampleOf, shortSample } from '../../../../src/wire/print/sample/sample';
import { siteOf } from '../support';

function sample(format, source, options?) {
  const { struct, context } = siteOf(source);
  return sampleOf(struct, format, context, options);
}

const json = (source) => JSON.parse(sample('json', source).text);
const lines = (format, source) =>
  sample(format, source, { comments: true }).text.trimEnd().split('\n');
const imports = 'import ("encoding/json"; "time")\n';

describe('JSON', () => {
  test.each([
    ['bool', '', false],
    ['**uint8', '', 0],
    ['float32', '', 0.5],
    ['[]byte', '', 'Ynl0ZXM='],
    ['[2]byte', '', [0, 0]],
    ['map[int]string', '', { 0: 'string' }],
    ['any', '', null],
    ['time.Time', '', '2006-01-02T15:04:05Z'],
    ['json.Number', '', 0],
    ['*int', 'json:",string"', '0'],
    ['**int', 'json:",string"', 0],
    ['string', 'json:",string"', '"string"'],
    ['[]int', 'json:",string"', [0]],
    ['int', 'example:"7" default:"8"', 7],
    ['int', 'default:"0x10"', 16],
    ['int8', 'example:"300"', 0],
    ['bool', 'default:"T"', true],
    ['string', 'default:"-"', 'string'],
    ['string', 'jsonschema:"title=x,example=y"', 'y'],
    ['time.Duration', 'default:"1m30s"', 9e10],
    ['[]float64', 'example:"1.5,2"', [1.5, 2]],
    ['[]string', 'default:"[\\"a,b\\"]"', ['a,b']],
    ['map[string]int', 'example:"a:1,b:2"', { a: 1, b: 2 }],
  ])('%s %s', (type, tag, expected) =>
    expect(json(`${imports}type T struct { A ${type} '${tag}' }`)).toEqual({ A: expected }),
  );

  test('marks what is optional, unknown or lost', () =>
    expect(
      lines(
        'json',
        `${imports}type T struct {
          other.Base
          A int 'json:"a,omitempty"'
          B time.Time 'json:"b,omitempty"'
          C Money 'json:"c,omitzero" example:"1"'
          D other.Thing
          E, F int 'json:"e"'
          G func()
        }
        type Money int
        func (Money) MarshalJSON() ([]byte, error)`,
      ),
    ).toEqual([
      '{',
      '  "a": 0, // optional',
      '  "b": "2006-01-02T15:04:05Z",',
      '  "c": null, // optional; unknown: Money has its own MarshalJSON',
      '  "D": null, // unknown: other.Thing cannot be resolved',
      '  "G": null // encoding fails: G holds a func',
      '  // unknown: the fields of other.Base',
      '  // left out: E and F are both named "e"',
      '}',
    ]));

  test('a struct that embeds a marshaler is unknown as a whole', () =>
    expect(sample('json', `${imports}type T struct { time.Time; A int }`)).toEqual({
      text: 'null\n',
      caveats: ['unknown: T has its own MarshalJSON'],
    }));

  test('recursive types end', () =>
    expect(
      json('type T struct { Up *T; Kids []T; ByName map[string]*T; L L }\ntype L []L'),
    ).toEqual({
      Up: null,
      Kids: [],
      ByName: {},
      L: [],
    }));

  test.each([
    Array.from({ length: 40 }, (_, i) => `type L${i} struct { A, B L${i + 1} }`).join('\n'),
    `type L0 ${'[8]'.repeat(40)}int`,
    'type L0 G[int]\ntype G[E any] struct { A *G[G[E]]; B *G[[]E] }',
  ])('a vast value is cut, and the outermost fields all stay (%#)', (types) => {
    const { text, caveats } = sample('json', `type T struct { Vast L0; Last int }\n${types}`);
    expect(JSON.parse(text).Last).toBe(0);
    expect(text.split('\n').length).toBeLessThan(12_000);
    expect(caveats).toContain('left out: the sample is too large');
  });
});

test('YAML nests, inlines and flows', () =>
  expect(
    lines(
      'yaml',
      `${imports}type T struct {
        Base
        Rows [][]Base 'yaml:",omitempty"'
        Wait time.Duration 'default:"5s"'
        At []time.Time 'yaml:"no,flow"'
        Rest map[string]bool 'yaml:",inline"'
      }
      type Base struct { A, B int }`,
    ),
  ).toEqual([
    'base:',
    '  a: 0',
    '  b: 0',
    'rows: # optional',
    '  - - a: 0',
    '      b: 0',
    'wait: 5s',
    '"no": ["2006-01-02T15:04:05Z"]',
    'key: false # optional',
  ]));

test('any example comes back from JSON and YAML as the same text, with no control characters', () =>
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.string(),
        fc.constantFrom('No', '1e3', 'a #b', '~', 'a '),
      ),
      (text) => {
        const escaped = escapeText(text).replaceAll("'", '\\x27');
        const source = `type T struct { A string 'json:"a" example:"${escaped}"' }`;
        const [asJson, asYaml] = [sample('json', source).text, sample('yaml', source).text];
        expect([JSON.parse(asJson), parseYaml(asYaml, { version: '1.1' })]).toEqual([
          { a: text },
          { a: text },
        ]);
        expect((asJson + asYaml).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
      },
    ),
  ));

test('a .env template has prefixes, defaults and comments, and nothing for a shell to run', () =>
  expect(
    lines(
      'env',
      `type T struct {
        // Port is where
        // to listen.
        Port int 'env:"PORT" envDefault:"80" example:"1"'
        DB DB 'envPrefix:"DB_"'
        Odd string 'env:"$(x)"'
      }
      type DB struct { URL string 'env:"URL,required" default:"a $(b)"' }`,
    ),
  ).toEqual([
    '# Port is where to listen.',
    '# int, optional',
    'PORT=80',
    '',
    '# string, required',
    "DB_URL='a $(b)'",
    '',
    '# string, optional',
    '# $(x)=',
  ]));

test('the formats in use include those of promoted and nested fields', () => {
  const { struct, context } = siteOf(
    `type T struct { B; C C }\ntype B struct { X int 'json:"x"' }\ntype C struct { Y int 'env:"Y"' }`,
  );
  expect(formatsInUse(struct, context)).toEqual(['json', 'env']);
});

test('a short sample has at most twenty lines, and none without a field to show', () => {
  const short = (fields) => {
    const { struct, context } = siteOf(`type T struct { ${fields} }`);
    return shortSample(struct, context)?.text.split('\n');
  };
  const many = short(Array.from({ length: 50 }, (_, i) => `F${i} int`).join('; '));
  expect([many.length, many.at(-1)]).toEqual([20, '…']);
  expect(short('hidden int')).toBeUndefined();
});

test('a large first field does not crowd the others out of a short sample', () => {
  const many = Array.from({ length: 30 }, (_, i) => `F${i} int`).join('; ');
  const { struct, context } = siteOf(`type T struct { A struct { ${many} }; B []int }`);
  expect(shortSample(struct, context).text).toBe('{\n  "A": …,\n  "B": [0]\n}');
});
