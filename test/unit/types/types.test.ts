import { describe, expect, test } from 'vitest';
import { marshalerOf } from '../../../src/types/methods';
import { resolveType, spellType } from '../../../src/types/resolve';
import { siteOf } from '../wire/support';

function typesOf(source, settings?) {
  const site = siteOf(source, settings);
  return site.struct.fields.map((field) => resolveType(field.type, site));
}

const kinds = (source, settings?) =>
  typesOf(source, settings)
    .map(({ kind }) => kind)
    .join(' ');

describe('resolveType', () => {
  test('gives the kind of every form of type', () =>
    expect(
      kinds(`type T struct { A bool; B rune; C float32; D string; E []byte; F []int; G [2]int; H map[int]int
        I struct{}; J any; K *int; L func(); M chan int; N Missing; O other.Thing; P complex64 }`),
    ).toBe(
      'bool integer float string bytes slice array map struct interface pointer func chan unknown unknown complex',
    ));

  test('follows names and aliases into other files, with their imports', () =>
    expect(
      kinds('type T struct { A Stamp; B Day; C Wait; D Blob; E Raw }', {
        siblings: {
          'b.go': `
            import (clock "time"; "encoding/json")
            type Stamp = clock.Time
            type (
              Day clock.Time
              Wait clock.Duration
              Blob []Octet
              Octet = byte
              Raw = json.RawMessage
            )`,
        },
      }),
    ).toBe('time struct integer bytes bytes'));

  test('knows a package by its import path, not by its name', () =>
    expect(
      kinds(`
        import ("example.com/time"; real "time")
        type T struct { A time.Time; B real.Duration }`),
    ).toBe('unknown duration'));

  test('does not choose between two files that declare one name', () =>
    expect(
      kinds('type T struct { A ID }', {
        siblings: { 'a.go': 'type ID int', 'b.go': 'type ID string' },
      }),
    ).toBe('unknown'));

  test('prefers the unsaved text of the file when another file refers back to it', () =>
    expect(
      kinds('type T struct { A Far }\ntype Near string', {
        siblings: { 'main.go': 'type Near int', 'b.go': 'type Far Near' },
      }),
    ).toBe('string'));

  test.each([
    'type ID int\ntype T[ID any] struct { A ID }',
    'type ID int\ntype (\nU int\nT[K comparable, ID any] struct { A ID }\n)',
    'type ID int\nfunc f[K interface{ a | b }, ID any]() { type T struct { A ID } }',
    'type ID int\nfunc (b *Box[ID]) f() { var T struct { A ID } }',
  ])('a type parameter hides the type of the package: %s', (source) =>
    expect(kinds(source)).toBe('unknown'),
  );

  test('a local type counts from its declaration to the end of its block', () =>
    expect(
      kinds(`
        type (A int; B int; C int; D int)
        func f() {
          type A string
          if true { type B string }
          switch {
          case true:
            type C string
          default:
            type T struct { W A; X B; Y C; Z D }
            type D string
          }
        }`),
    ).toBe('string integer integer integer'));

  test('instantiates generic types', () => {
    const [page] = typesOf(`
      type T struct { A Page[List[bool]] }
      type Page[E any] struct { Items E }
      type List[E any] []E`);
    const items = resolveType(page.site.struct.fields[0].type, page.site);
    expect([items.kind, items.element().kind]).toEqual(['slice', 'bool']);
    expect(spellType(page)).toBe('p.Page[p.List[bool]]');
  });

  test('ends on recursive types', () =>
    expect(
      kinds(
        'type (A B; B A; L []L; P *P; G[E any] G[G[E]])\ntype T struct { A A; L L; P P; G G[int] }',
      ),
    ).toBe('unknown slice pointer unknown'));
});

test('a marshal method is declared, aliased or promoted, but not inherited by a definition', () => {
  const source = `
    import "time"
    type T struct { A Own; B *Own; C Alias; D Fresh; E Embeds; F Both; G time.Time }
    type Own int
    type Alias = Own
    type Fresh Own
    type Embeds struct { *Own }
    type Other struct{}
    type Both struct { Own; Other }
    func (Other) MarshalJSON() ([]byte, error)`;
  const siblings = { 'b.go': 'func (o *Own) MarshalJSON() ([]byte, error)' };
  const json = siteOf(source).context.keys.get('json');
  const found = typesOf(source, { siblings }).map((type) => marshalerOf(type, json) !== undefined);
  expect(found).toEqual([true, true, true, false, true, false, true]);
});
