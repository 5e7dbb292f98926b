import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { grammar } from '../../../syntaxes/grammar.mjs';
import { injection, loadGo } from './tokenizer';

const go = await loadGo();
const plainGo = await loadGo({ injected: false });

const inStruct = (...fields) => `type T struct {\n${fields.map((f) => `\t${f}\n`).join('')}}`;

/** The coloured parts in order, as `role(text)`; separators and operators stand bare. */
function parts(source) {
  return go
    .tokenize(source)
    .flat()
    .flatMap(({ text, scopes }) => {
      const scope = scopes.at(-1);
      if (!scope.includes('struct-tag') || scope.startsWith('meta')) return [];
      const role = /struct-tag\.(\w+)\.go|constant\.(\w+)/.exec(scope);
      return role ? `${role[1] ?? role[2]}(${text})` : text;
    })
    .join(' ');
}

test('the committed grammar is what its source generates', () => {
  expect(injection).toEqual(grammar);
});

describe('values', () => {
  test.each([
    ['json:"id,omitempty"', 'key(json) : name(id) , option(omitempty)'],
    ['json:",inline"', 'key(json) : , option(inline)'],
    ['json:"-,"', 'key(json) : name(-) ,'],
    ['json:""', 'key(json) :'],
    ['  a:"x"     b-c:"名前" ', 'key(a) : name(x) key(b-c) : name(名前)'],
    ['form:"n,default=5"', 'key(form) : name(n) , option(default) = value(5)'],
    ['bun:"id,type:uuid"', 'key(bun) : name(id) , option(type) : value(uuid)'],
    ['jsonschema:"minimum=1"', 'key(jsonschema) : option(minimum) = value(1)'],
    [
      'a:"x\\"y,z" b:"\\\\" c:"d"',
      'key(a) : name(x\\"y) , option(z) key(b) : name(\\\\) key(c) : name(d)',
    ],
    ['note:"Hello, world"', 'key(note) : name(Hello)'],
    [
      'gorm:"column:id;type:decimal(9,2);not null"',
      'key(gorm) : option(column) : name(id) ; option(type) : value(decimal(9,2)) ; option(not null)',
    ],
    [
      'validate:"required,oneof=a b|len=0"',
      'key(validate) : option(required) , option(oneof) = value(a b) | option(len) = value(0)',
    ],
    ['binding:"datetime=15:04"', 'key(binding) : option(datetime) = value(15:04)'],
    [
      `vd:"len($)>1.5&&(A.B)$!=nil; msg:'a;b>1'"`,
      'key(vd) : option(len) value($) > numeric(1.5) && value((A.B)$) != language(nil) ; option(msg) :',
    ],
    ['tagexpr:"range($,#v>0)"', 'key(tagexpr) : option(range) value($) , value(#v) > numeric(0)'],
    ['mygorm:"a;b"', 'key(mygorm) : name(a;b)'],
  ])('%s', (tag, expected) => {
    expect(parts(inStruct(`A int \`${tag}\``))).toBe(expected);
  });

  test.each(
    'description desc doc comment help usage example default envDefault jsonschema_description'.split(
      ' ',
    ),
  )('%s stays plain in its value', (key) => {
    expect(parts(inStruct(`A int \`${key}:"a,b=c \\"d\\" e:f" db:"g"\``))).toBe(
      `key(${key}) : key(db) : name(g)`,
    );
  });
});

describe('places', () => {
  const tag = '`a:"b,c" d:"e"`';
  test.each([
    inStruct(`Base ${tag}`),
    inStruct(`*pkg.Base ${tag} // note`),
    inStruct(`A, B map[string][]int       ${tag}`),
    inStruct(`A List[int] ${tag}`),
    inStruct(`A func(int) (int, error) ${tag}`),
    inStruct(`A interface{} ${tag}`),
    inStruct(`Größe Maß${tag}`),
    inStruct('A struct {', '\tB int', `} ${tag}`),
    inStruct('A int "a:\\"b,c\\" d:\\"e\\""'),
    `type T struct{ A int ${tag} }`,
    `type T struct{ Base ${tag} }`,
    `type T struct{ Z int; A int ${tag}; B int }`,
    `func f() {\n\tx := []struct {\n\t\tA int ${tag}\n\t}{}\n}`,
  ])('%s', (source) => {
    expect(parts(source)).toBe('key(a) : name(b) , option(c) key(d) : name(e)');
  });

  test('escapes in a double-quoted literal', () => {
    const field = String.raw`A int "a:\"x\\\"y\" b:\"\\\\\" c:\"d\""`;
    expect(parts(inStruct(field))).toBe(
      String.raw`key(a) : name(x\\\"y) key(b) : name(\\\\) key(c) : name(d)`,
    );
  });
});

test.each([
  'const probe = `mode:"fast"`',
  'func f() string { return `a:"b"` }',
  'func f() string {\n\treturn   `a:"b"`\n}',
  'func f() string {\n\treturn "a:\\"b\\""\n}',
  'func f() {\n\tswitch s {\n\tcase `a:"b"`, `c:"d"`:\n\t}\n}',
  'func f() {\n\tfor range `a:"b"` {\n\t}\n\tif `a:"b"` == s {\n\t}\n}',
  'var x = f(`a:"b"`, m[`a:"b"`], T{`a:"b"`}, T{K: `a:"b"`}, s+`a:"b"`)',
  'var q = `\nSELECT a:"b"\nFROM t` + `a:"b"`',
  'func f() string {\n\treturn `\nName string\n}\n// text\n`\n}',
  'var s = "A int `a:\\"b\\"`"',
  '// A int `a:"b"`\n/*\nA int `a:"b"`\n*/',
  'import alias "a/b"',
])('no tag: %s', (source) => {
  expect(go.tokenize(source)).toEqual(plainGo.tokenize(source));
});

describe('the lines below', () => {
  const below = (tokenizer, field, next) =>
    tokenizer.tokenize(`${inStruct(field, ...next)}\n\nvar s = \`a:"b"\`\nvar n = 1`).slice(2);

  test.each([
    [[]],
    [['B string']],
    [['b, c []item']],
    [['B time.Time // when']],
    [['B kind `json:"b"`']],
    [['B struct {', '}']],
    [['sync.Mutex']],
    [['// B is next.', 'B int']],
  ])('keep their colours at each keystroke of a tag, before %j', (next) => {
    const expected = below(go, 'A int', next);
    const tag = 'json:"a,omitempty" re:"\\"" vd:"$==\'x\'" gorm:"size:1"';
    for (let length = 0; length <= tag.length; length++) {
      for (const end of ['`', '']) {
        const field = `A int \`${tag.slice(0, length)}${end}`;
        expect(below(go, field, next), field).toEqual(expected);
      }
    }
  });

  test('keep their colours whatever a tag holds', () => {
    const piece = fc.constantFrom('json', 'gorm', 'vd', 'validate', ':"', ...':"\\\',;=|( a');
    const expected = below(go, 'A int', ['B int']);
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), fc.constantFrom('`', ''), (pieces, end) => {
        expect(below(go, `A int \`${pieces.join('')}${end}`, ['B int'])).toEqual(expected);
      }),
    );
  });

  test.each([
    'A int `json:"a"\n\t\tdb:"a"`',
    'A int `\n\t\tjson:"a"\n\t\tdefault:"{\n}\nName string\n"\n\t`',
    'A int `help:"The first line\nand the second\nTwo words\n"`',
    'A *B `  @@\n\t| "x" @Ident`',
  ])('a tag that really spans lines stays one string: %j', (field) => {
    const inString = (tokenizer) =>
      tokenizer
        .tokenize(inStruct(field, 'B int'))
        .map((line) => line.filter(({ scopes }) => scopes.includes('string.quoted.raw.go')))
        .map((line) => line.map(({ text }) => text).join(''));
    expect(inString(go)).toEqual(inString(plainGo));
  });
});

// Go's own grammar is not linear, so the injection stands alone here. At this length,
// quadratic work would not finish.
describe('long hostile lines', async () => {
  const alone = await loadGo({ host: { scopeName: 'source.go', patterns: [] } });
  test.each([
    ['A int `', 'a'],
    ['A int `', ' '],
    ['A int `', 'a:'],
    ['A int `', 'long_key:"long name" '],
    ['A int `a:"', 'some_option,'],
    ['A int `a:"', '\\"'],
    ['A int `gorm:"', 'setting:value;'],
    ['A int `validate:"', '='],
    ['A int `vd:"', '(aaaaaaa'],
    ['A int `vd:"', 'a'],
    ['A int `vd:"', '1a'],
    ['A int "a:\\"', '\\\\'],
    ['A int `\n', 'a, '],
    ['A int `\n', ' '],
    ['', '{ a'],
    ['', '=       `'],
    ['', 'a       "'],
    ['{', ' '],
  ])('%j and then %j over and over', (start, piece) => {
    const lines = alone.tokenize(`${start}${piece.repeat(300_000 / piece.length)}\n}`);
    expect(lines.at(-1)).toEqual([{ text: '}', scopes: ['source.go'] }]);
  });
});
