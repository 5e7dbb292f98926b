import { describe, expect, test } from 'vitest';
import { effectiveFields } from '../../../src/wire/effective';
import { siteOf } from './support';

function effective(key, source, settings?) {
  const { struct, context } = siteOf(source, settings);
  return effectiveFields(struct, key, context);
}

const route = ({ path, goName }) => [...path.map((step) => step.goName), goName].join('.');
const names = (key, source, settings?) =>
  effective(key, source, settings).fields.map((field) => `${field.name}=${route(field)}`);

describe('json', () => {
  test('names, hides and skips as encoding/json does', () =>
    expect(
      names(
        'json',
        `type T struct { A, B int; c int 'json:"c"'; D int 'json:"-"'; E int 'json:"-,"'; F int 'json:"a\\\\b"'; G int 'json:",omitempty"' }`,
      ),
    ).toEqual(['A=A', 'B=B', '-=E', 'F=F', 'G=G']));

  test('promotes embedded structs in place, unless they are named', () =>
    expect(
      names('json', `type T struct { A int; *base; Meta 'json:"meta"'; Count; count; Z int }`, {
        siblings: {
          'b.go':
            'type base struct { ID int }\ntype Meta struct { M int }\ntype (Count int; count int)',
        },
      }),
    ).toEqual(['A=A', 'ID=base.ID', 'meta=Meta', 'Count=Count', 'Z=Z']));

  test('the shallowest wins, then the only tagged one, and otherwise all vanish', () => {
    const { fields, clashes } = effective(
      'json',
      `type T struct { L; R; A int }
       type L struct { A int; B int; C int }
       type R struct { X int 'json:"B"'; C int }`,
    );
    expect(fields.map(route)).toEqual(['R.X', 'A']);
    expect(clashes.map(({ name, depth, dropped }) => [name, depth, dropped.map(route)])).toEqual([
      ['A', 0, ['L.A']],
      ['B', 1, ['L.B']],
      ['C', 1, ['L.C', 'R.C']],
    ]);
  });

  test('a struct reached twice loses its own fields, but not those that it embeds', () =>
    expect(
      names(
        'json',
        'type T struct { L; R }\ntype (L struct { M }; R struct { M }; M struct { A int; N }; N struct { B int })',
      ),
    ).toEqual(['B=L.M.N.B']));

  test('an embedded type that cannot be resolved makes the list incomplete', () => {
    const { fields, unresolved, complete } = effective(
      'json',
      'type T struct { other.Base; A int }',
    );
    expect([fields.map(route), unresolved.map(route), complete]).toEqual([['A'], ['Base'], false]);
  });

  test('a struct may embed itself', () =>
    expect(effective('json', 'type T struct { *T; A int }')).toMatchObject({
      complete: true,
      clashes: [],
    }));
});

test('yaml nests unless inlined, and fails on a duplicate at any depth', () => {
  const source = `
    type T struct { UserID int; Base; In Base 'yaml:",inline"'; Rest map[string]int 'yaml:",inline"' }
    type Base struct { Name string }
    type U struct { Name string; Base 'yaml:",inline"' }`;
  expect(names('yaml', source)).toEqual(['userid=UserID', 'base=Base', 'name=In.Name']);
  expect(effective('yaml', source).nameless.map(route)).toEqual(['Rest']);
  expect(effective('yaml', source, { name: 'U' }).clashes).toMatchObject([
    { name: 'name', fails: true },
  ]);
});

test('goccy reads json where yaml is absent', () =>
  expect(
    names('yaml', `import "github.com/goccy/go-yaml"\ntype T struct { A int 'json:"x"' }`),
  ).toEqual(['x=A']));

test('xml keeps attributes apart from elements', () =>
  expect(
    names(
      'xml',
      `type T struct { XMLName int 'xml:"id"'; A int 'xml:"id,attr"'; B int 'xml:"id"'; C string 'xml:",chardata"' }`,
    ),
  ).toEqual(['id=A', 'id=B']));

test('env walks nested structs and adds up their prefixes', () =>
  expect(
    names(
      'env',
      `type T struct { Untagged int; hidden DB; Main DB 'envPrefix:"MAIN_"'; Copies []DB 'envPrefix:"COPY"' }
       type DB struct { Host string 'env:"HOST"'; TLS struct { On bool 'env:"ON"' } 'envPrefix:"TLS_"' }`,
    ),
  ).toEqual([
    'MAIN_HOST=Main.Host',
    'MAIN_TLS_ON=Main.TLS.On',
    'COPY_0_HOST=Copies.Host',
    'COPY_0_TLS_ON=Copies.TLS.On',
  ]));

test('gorm has its model, its columns and its prefixes', () =>
  expect(
    names(
      'gorm',
      `import "gorm.io/gorm"
       type T struct { gorm.Model; By Who 'gorm:"embedded;embeddedPrefix:by_"'; Name string 'gorm:"column:title"'; X int 'gorm:"-"' }
       type Who struct { Name string }`,
    ).map((each) => each.split('=')[0]),
  ).toEqual(['id', 'created_at', 'updated_at', 'deleted_at', 'by_name', 'title']));

test('inlining that doubles at each level stops at the limit', () => {
  const levels = Array.from(
    { length: 60 },
    (_, i) => `type L${i} struct { A, B L${i + 1} 'yaml:",inline"' }`,
  );
  expect(
    effective('yaml', `${levels.join('\n')}\ntype L60 struct{}`, { name: 'L0' }).complete,
  ).toBe(false);
});
