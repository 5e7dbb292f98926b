import { describe, expect, test } from 'vitest';
import { compileSchema, typeErrors } from '../../../../scripts/differential/schemas/compare.mjs';
import { defaultFormat, sampleOf } from '../../../../src/wire/print/sample/sample';
import { schemaOf } from '../../../../src/wire/print/schema/schema';
import { projectOf } from '../../support/project';

function printed(body, format, { files = '', settings, ...options } = {}) {
  const archive = `-- go.mod --
module example.com/app
go 1.24
require example.com/money v1.2.0
-- a.go --
package app
import ("time"; "example.com/app/other"; "example.com/money")
${body}
${files}`;
  const { struct, context } = projectOf(archive, settings).site('a.go');
  return format === 'json'
    ? sampleOf(struct, format, context, { comments: true })
    : schemaOf(struct, format, context, options);
}

function schema(body, options) {
  const { text } = printed(body, 'jsonschema', options);
  compileSchema(text);
  return JSON.parse(text);
}

const field = (line, options) =>
  Object.values(schema(`type T struct {\n${line}\n}`, options).properties)[0];
const typeScript = (body, options) => printed(body, 'typescript', options).text;

test.each([
  ['MaxSize int', 'yaml', 'maxsize'],
  ['MaxSize int ´json:"size"´', 'json', 'size'],
])('a schema and a sample go by the tags, and then by use: %s', (line, format, name) => {
  const { struct, context } = projectOf(`-- go.mod --
module example.com/app
-- a.go --
package app
import "gopkg.in/yaml.v3"
type T struct{ ${line} }
func load(t T) { yaml.Unmarshal(nil, &t) }`).site('a.go');
  expect(defaultFormat(struct, context)).toBe(format);
  const { properties } = JSON.parse(schemaOf(struct, 'jsonschema', context).text);
  expect(Object.keys(properties)).toEqual([name]);
});

test('a doc comment keeps its lines and paragraphs', () => {
  const line = '// The id.\n//\n// read only: true\n// example: 5\nID int';
  expect(field(line).description).toBe('The id.\n\nread only: true\nexample: 5');
  expect(typeScript(`type T struct {\n${line}\n}`)).toContain(
    '  /**\n   * The id.\n   *\n   * read only: true\n   * example: 5\n   */\n',
  );
});

describe('JSON Schema', () => {
  test('adds Unchecked to a name only beside the definition with the rules', () => {
    const item = 'type Item struct{ N int ´json:"n" validate:"min=1"´ }';
    const definitions = (fields) => schema(`type T struct {\n${fields}\n}\n${item}`).$defs;
    const alone = definitions('All []Item');
    expect(Object.keys(alone)).toEqual(['Item']);
    expect(alone.Item.properties.n.minimum).toBeUndefined();
    const both = definitions('All []Item\nOne Item');
    expect(both.Item.properties.n.minimum).toBe(1);
    expect(both.ItemUnchecked.properties.n.minimum).toBeUndefined();
  });

  test('has doc comments, typed defaults and examples, and recursion', () =>
    expect(
      schema(`// T is a tree.
type T struct {
  // How many.
  N    []int  ´json:"n,omitempty" default:"1,2" example:"[3]"´
  Bad  int    ´json:"bad" default:"x"´
  Next *T     ´json:"next"´
  Leaf Leaf   ´json:"leaf"´
}
type Leaf struct{ Up *Leaf ´json:"up,omitempty"´ }`),
    ).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      title: 'T',
      description: 'T is a tree.',
      type: 'object',
      properties: {
        n: {
          description: 'How many.',
          type: 'array',
          items: { type: 'integer' },
          default: [1, 2],
          examples: [[3]],
        },
        bad: { type: 'integer' },
        next: { anyOf: [{ $ref: '#' }, { type: 'null' }] },
        leaf: { $ref: '#/$defs/Leaf' },
      },
      required: ['bad', 'next', 'leaf'],
      $defs: { Leaf: { type: 'object', properties: { up: { $ref: '#/$defs/Leaf' } } } },
    }));

  test.each([
    ['F string ´binding:"required,max=5"´', { type: 'string', minLength: 1, maxLength: 5 }],
    ['F string ´validate:"omitempty,oneof=a b"´', { type: 'string', enum: ['', 'a', 'b'] }],
    ['F uint8 ´validate:"lt=10"´', { type: 'integer', minimum: 0, exclusiveMaximum: 10 }],
    ['F any ´validate:"required"´', { not: { type: 'null' } }],
    [
      'F int ´validate:"min=1,gtfield=G,max=x,eq=1|mine"´',
      { type: 'integer', minimum: 1, $comment: 'not checked here: gtfield=G, max=x, eq=1|mine' },
    ],
    // The rule is about the number, and the schema about the text that holds it.
    [
      'F int ´json:",string" validate:"min=10"´',
      { type: 'string', pattern: '^-?[0-9]+$', $comment: 'not checked here: min=10' },
    ],
  ])('%s', (line, wanted) => expect(field(line)).toEqual(wanted));

  test('a config file needs only what a rule needs, in the names that people write', () => {
    const { properties, required } = schema(
      `type T struct {
  Port  int ´validate:"min=1"´
  Host  string ´mapstructure:"hostName" validate:"required" default:"a"´
  Wait  time.Duration
  Level Level
  Rest  map[string]int ´mapstructure:",remain"´
}
type Level int
func (l *Level) UnmarshalText(text []byte) error { return nil }`,
    );
    expect([Object.keys(properties), required]).toEqual([
      ['port', 'hostName', 'wait', 'level'],
      ['port'],
    ]);
    expect(properties.wait.anyOf.map(({ type }) => type)).toEqual(['string', 'integer']);
    expect(properties.level).toEqual({ $comment: 'unknown: Level has its own UnmarshalText' });
  });

  test('types of one name, and instances of a generic one, get names of their own', () =>
    expect(
      Object.keys(
        schema(
          `type T struct { A Größe; B other.Größe; C Page[Größe]; D Page[[]int]; E other.T }
type Größe struct{}
type Page[X any] struct{ X X }`,
          { files: '-- other/b.go --\npackage other\ntype Größe struct{}\ntype T struct{}' },
        ).$defs,
      ),
    ).toEqual(['Größe', 'OtherGröße', 'PageGröße', 'PageListInt', 'OtherT']));

  test.each([
    'type T struct{ A Grow[int] }\ntype Grow[X any] struct{ A *Grow[[]X]; B *Grow[*X] }',
    'type T struct{ A T ´validate:"required"´; B L }\ntype L []L',
    `type T struct{ A L0 }\n${Array.from({ length: 40 }, (_, n) => `type L${n} []struct{ A, B L${n + 1} }`).join('\n')}`,
  ])('a type without end gives a schema that has one (%#)', (body) =>
    expect(JSON.parse(printed(body, 'jsonschema', { direction: 'read' }).text).title).toBe('T'),
  );

  test.each([
    ['gorm', 'The key "gorm" has no schema'],
    ['xml', 'The key "xml" has no schema'],
    ['jsno', 'Did you mean "json"?'],
  ])('the key %s is refused', (key, message) =>
    expect(() => schema('type T struct{}', { key })).toThrow(message),
  );
});

describe('an unknown type', () => {
  const body = 'type T struct {\n  money.Base\n  Sum *money.Amount ´json:"sum,omitempty"´\n}';
  const reason = 'module example.com/money@v1.2.0 is not on disk; run go mod download';

  test.each(['json', 'jsonschema', 'typescript'])('is marked in %s, with the reason', (format) => {
    const { text, caveats } = printed(body, format);
    expect(caveats).toEqual([
      `unknown: money.Amount cannot be resolved: ${reason}`,
      `unknown: the fields of money.Base: ${reason}`,
    ]);
    for (const caveat of caveats) expect(text).toContain(caveat);
  });

  test('is left open', () => {
    expect(compileSchema(printed(body, 'jsonschema').text)({ sum: [1], more: 2 })).toBe(true);
    expect(typeScript(body)).toMatch(/sum\?: unknown;.*\n {2}\[key: string]: unknown;/);
  });

  test.each([
    ['json', '"sum": "string" // optional'],
    ['jsonschema', '"sum": { "type": "string" }'],
    ['typescript', 'sum?: string;'],
  ])('takes its form in %s from the wireTypes setting', (format, wanted) =>
    expect(
      printed(body, format, { settings: { wireTypes: { 'money.Amount': 'string' } } }).text,
    ).toContain(wanted),
  );
});

describe('TypeScript', () => {
  test('keeps optional and null apart, and makes oneof a union', () =>
    expect(
      typeScript(`type T struct {
  A *int     ´json:"a"´
  B *int     ´json:"b,omitempty"´
  C **int    ´json:"c,omitempty"´
  D []*T     ´json:"d-d" validate:"dive"´
  // The state.
  E string   ´json:"e,omitempty" validate:"omitempty,oneof=on off" default:"on"´
  F []int    ´json:"f" validate:"required,dive,oneof=1 2"´
  G map[string]bool ´json:"g,omitzero" validate:"dive,keys,oneof=x y,endkeys"´
}`),
    ).toBe(`export interface T {
  a: number | null;
  b?: number;
  c?: number | null;
  "d-d": (T | null)[] | null;
  /**
   * The state.
   * @default "on"
   */
  e?: "on" | "off";
  f: (1 | 2)[];
  g?: { [key in "x" | "y"]?: boolean };
}
`));

  test('odd names and comments stay text', () => {
    const body = `type T struct {
  // ends */ here\u2028alert(1)
  A class  ´json:"__proto__" example:"*/"´
  B string ´json:"a b" example:"*/ x" validate:"oneof=\\" */"´
  C Array
}
type class struct{}
type Array struct{ A []Array }`;
    expect(typeErrors(new Map([['/a.ts', typeScript(body)]])).get('/a.ts')).toEqual([]);
    expect(Object.keys(schema(body).properties)).toEqual(['__proto__', 'a b', 'C']);
  }, 60_000);
});
