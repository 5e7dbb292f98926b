import { describe, expect, test } from 'vitest';
import { makePair } from '../../../src/tag/pairs';
import { withName, withOption, withoutOption } from '../../../src/tag/values/edit';
import { defaultNameOf } from '../../../src/wire/names';
import { sampleOf } from '../../../src/wire/print/sample/sample';
import { shapeOf } from '../../../src/wire/shape';
import { treatmentOf } from '../../../src/wire/treatment';
import { projectOf } from '../support/project';

function site(source, { go = '1.26', requires = [], ...settings } = {}) {
  const module = [`module m`, `go ${go}`, ...requires.map((path) => `require ${path} v1.0.0`)];
  return projectOf(
    `-- go.mod --\n${module.join('\n')}\n-- a.go --\npackage p\n${source}`,
    settings,
  ).site('a.go');
}

function shape(key, source, options?) {
  const { struct, context } = site(source, options);
  return shapeOf(struct, context, key);
}

const names = (key, source, options?) =>
  shape(key, source, options)
    .entries.map(({ name }) => name)
    .join(' ');

describe('default names are those of the library', () =>
  test.each([
    [
      'gorm',
      'OAuthToken HTTPSAddr QuotaMiB FrameIDs PlanB APIURL SKUs S3Bucket',
      'o_auth_token http_s_addr quota_mi_b frame_ids plan_b api_url sk_us s3_bucket',
    ],
    [
      'bun',
      'OAuthToken HTTPSAddr FrameIDs PlanB APIURL',
      'o_auth_token https_addr frame_i_ds planb apiurl',
    ],
    ['xorm', 'UserID FullName', 'user_i_d full_name'],
    ['yaml', 'User_ID', 'user_id'],
  ])('%s', (key, goNames, expected) =>
    expect(names(key, `type T struct { ${goNames.replaceAll(' ', ', ')} int }`)).toBe(expected),
  ));

describe('nested and embedded structs', () => {
  const row = `
    type stamp struct{ By string }
    type Paging struct { Size int ´form:"size" db:"size"´ }
    type T struct {
      stamp ´bson:",inline"´
      Nick string ´bun:"column:screen_name"´
      Paging Paging ´db:"paging"´
    }`;
  test.each([
    ['bun', 'by screen_name paging'],
    ['gorm', 'nick'],
    ['bson', 'nick paging'],
    ['form', 'By Nick size'],
    ['db', 'by nick paging.size'],
    ['xorm', 'nick paging'],
  ])('%s', (key, expected) => expect(names(key, row)).toBe(expected));

  test('envconfig splits words, prefixes groups and skips', () =>
    expect(
      names(
        'envconfig',
        `type Store struct{ Addr string }
         type T struct { MaxHTTPConns int ´split_words:"true"´; Store *Store; Scratch string ´ignored:"true"´; Home string ´envconfig:"dir"´ }`,
      ),
    ).toBe('MAX_HTTP_CONNS STORE_ADDR DIR'));

  test('caarlos0/env leaves a nil pointer alone', () =>
    expect(
      names(
        'env',
        `type Store struct{ Addr string ´env:"ADDR"´ }
         type T struct { A *Store ´envPrefix:"A_"´; B *Store ´env:",init" envPrefix:"B_"´ }`,
      ),
    ).toBe('B_ADDR'));
});

test.each([
  [
    'github.com/sethvargo/go-envconfig',
    'env:"ADDR, required"',
    'env:"PORT, default=80,81"',
    'env:", prefix=STORE_"',
  ],
  [
    'github.com/ilyakaznacheev/cleanenv',
    'env:"ADDR,HOST" env-required:""',
    'env:"PORT" env-default:"80,81"',
    'env-prefix:"STORE_"',
  ],
])('the template follows %s, known from go.mod', (library, addr, port, store) => {
  const { struct, context } = site(
    `type Store struct { Addr string ´${addr}´ }\ntype T struct { Port []int ´${port}´; Store Store ´${store}´ }`,
    { requires: [library] },
  );
  expect(sampleOf(struct, 'env', context).text).toBe(
    '# []int, optional\nPORT=80,81\n\n# string, required\nSTORE_ADDR=\n',
  );
});

describe('sigs.k8s.io/yaml', () => {
  const source = `
    type Meta struct { Kind string ´json:"kind"´ }
    type T struct { Meta ´json:",inline"´; MaxRetries int ´json:"maxRetries"´; Token string ´json:"-"´; Zone string ´yaml:"zone_name"´ }`;
  test('goes by the json tags', () =>
    expect(names('yaml', `import "sigs.k8s.io/yaml"${source}`)).toBe('kind maxRetries Zone'));
  test('does not speak where another library may', () =>
    expect(names('yaml', source, { requires: ['sigs.k8s.io/yaml', 'gopkg.in/yaml.v3'] })).toBe(
      'meta maxretries token zone_name',
    ));
  test('can be asked for', () => {
    const { struct, context } = site(source);
    expect(shapeOf(struct, context, context.keys.readBy('sigs.k8s.io/yaml').get('yaml')).key).toBe(
      'json',
    );
  });
});

describe('types and zero values', () => {
  const source = (library) => `import ("${library}"; "time")
    type T struct { N int ´json:",omitempty"´; L []int; B [2]byte; D time.Duration; P *T; S struct{ A int } ´json:",omitempty"´ }`;
  const described = (library) =>
    shape('json', source(library), { go: '1.27' }).entries.map(
      ({ type, zero }) => `${type.kind} ${zero}`,
    );
  test('encoding/json', () =>
    expect(described('encoding/json')).toEqual([
      'integer omitted',
      'list null',
      'list written',
      'integer written',
      'object null',
      'object written',
    ]));
  test('encoding/json/v2', () =>
    expect(described('encoding/json/v2')).toEqual([
      'integer written',
      'list written',
      'string written',
      'unsupported written',
      'object null',
      'object written',
    ]));
  test('a type that holds itself has one shape', () => {
    const outer = shape('json', 'type T struct { Next *T }');
    expect(outer.entries[0].type.shape()).toBe(outer);
  });
  test('a module that only requires the experiment still uses encoding/json', () =>
    expect(
      shape('json', 'type T struct { L []int }', {
        requires: ['github.com/go-json-experiment/json'],
      }).entries[0].zero,
    ).toBe('null'));
});

test('an entry has its rules, default, examples and comment', () => {
  const { doc, entries } = shape(
    'json',
    `// T is a crate.
    type T struct {
      // Labels on it.
      Labels []string ´validate:"required,dive,min=2|eq=x" example:"a"´
      Size int ´validate:"omitempty,required" default:"3" description:"In litres."´
    }`,
  );
  expect(doc).toBe('T is a crate.');
  expect(entries).toMatchObject([
    {
      doc: 'Labels on it.',
      required: true,
      examples: ['a'],
      rules: [
        { name: 'required', target: [] },
        { name: 'min', parameter: '2', target: ['elements'], alternative: true },
        { name: 'eq', alternative: true },
      ],
    },
    { doc: 'In litres.', required: false, default: '3' },
  ]);
});

test('wireTypes gives a form to a type with a method, or with no source', () => {
  const { entries } = shape(
    'json',
    `import "example.com/money"
     type Cents int
     func (Cents) MarshalJSON()
     type T struct { A Cents; B money.Amount; C money.Rate }`,
    { wireTypes: { 'p.Cents': 'number', 'example.com/money.Amount': 'string|null' } },
  );
  expect(entries.map(({ type }) => [type.kind, type.nullable])).toEqual([
    ['number', false],
    ['string', true],
    ['unknown', false],
  ]);
});

test('drafted tags stand in for the written ones', () => {
  const { struct, context } = site('type T struct { A, B int ´json:"-"´ }');
  const { entries, hidden } = shapeOf(struct, context, 'json', (_, name) =>
    name === 'B' ? [makePair('json', 'b')] : undefined,
  );
  expect([entries.map(({ name }) => name), hidden.map(({ goName, why }) => [goName, why])]).toEqual(
    [['b'], [['A', 'tag']]],
  );
});

test('only a value takes a name', () => {
  const at = site(`import "time"
    type Lid struct { XMLName int ´xml:"top"´ }
    type T struct { Lid Lid; Lids []*Lid; At time.Time; Far other.Thing }`);
  const fields = at.struct.fields.map((field) => ({
    field,
    goName: field.names[0].text,
    site: at,
  }));
  const under = (key) => fields.map((field) => treatmentOf(field, at.context.keys.get(key)));
  expect(under('gorm')).toEqual(['association', 'association', 'value', 'unknown']);
  expect(under('envconfig')).toEqual(['group', 'value', 'value', 'unknown']);
  expect(under('xml')).toEqual(['named-by-type', 'value', 'value', 'value']);
  expect(defaultNameOf(fields[0], at.context.keys.get('xml'))).toBe('top');
});

test('omitzero is offered from Go 1.24', () => {
  const offered = (go) =>
    !site('', { go }).context.keys.get('json').options.get('omitzero').unlisted;
  expect(['1.23.4', '1.24', '1.27.0'].map(offered)).toEqual([false, true, true]);
});

test("xorm's names are quoted, and outlast changes to the words around them", () => {
  expect(withName('', 'version', 'xorm')).toBe("'version'");
  expect(withName("text old default 'a b'", 'note', 'xorm')).toBe("text 'note' default 'a b'");
  expect(withoutOption("pk 'id' autoincr", 'autoincr', 'xorm')).toBe("pk 'id'");
  expect(withOption("pk 'id'", 'autoincr', 'xorm')).toBe("pk 'id' autoincr");
  expect(
    names(
      'xorm',
      `type T struct { A int ´xorm:"version"´; B int ´xorm:"decimal(9, 2) 'sum' default 0"´ }`,
    ),
  ).toBe('a sum');
});
