import { describe, expect, test } from 'vitest';
import { createConfigLoader } from '../../../src/config/loader';
import { findings, fixed, marks, structOf } from './support';

const validator = { imports: ['github.com/go-playground/validator/v10'] };

test.each([
  ['A int ´json:"a"db:"a"´', 'malformed-tag db'],
  ['A int ´re:"\\d"´', 'malformed-tag \\d'],
  ['A int ´JSON:"a"´', 'mistyped-key JSON'],
  ['A int ´yml:"a"´', 'mistyped-key yml'],
  ['A int ´valdiate:"required"´', 'mistyped-key valdiate'],
  ['A int ´own:"a" own:"b"´', 'repeated-key own:"b"'],
  ['A int ´json:"a,omitEmpty"´', 'mistyped-option omitEmpty'],
  ['A int ´json:"a,omit empty"´', 'mistyped-option omit empty'],
  ['A int ´gorm:"size=10"´', 'mistyped-option size=10'],
  ['A int ´gorm:"not_null"´', 'mistyped-option not_null'],
  ['A int ´asn1:"tag=1"´', 'mistyped-option tag=1'],
  ['A string ´validate:"emial"´', 'mistyped-option emial'],
  ['A int ´asn1:"tag: 1"´', 'stray-space tag: 1'],
  ['A int ´xml:"id, attr"´', 'stray-space  attr'],
  ['A int ´json:"a "´', 'stray-space a '],
  ['A int ´validate:"required, min=1"´', 'stray-space  min=1'],
  ['A int ´validate:"required,,min=1"´', 'stray-comma ,'],
  ['A int ´xml:"a,chardata"´', 'conflicting-options chardata'],
  ['A int ´xml:"a>b,attr"´', 'invalid-name a>b'],
  ['A int ´json:"a;omitempty"´', 'option-as-name a;omitempty'],
  ['A int ´yaml:"a omitempty"´', 'option-as-name a omitempty'],
  ['T ´yaml:"inline"´', 'option-as-name inline'],
  ['A int ´xml:"chardata"´', 'option-as-name chardata'],
  ['A **int ´json:"a,string"´', 'option-type string'],
  ['A int ´validate:"dive"´', 'option-type dive'],
  ['A []int ´validate:"dive,dive"´', 'option-type dive'],
  ['A bool ´validate:"min=1"´', 'option-type min=1'],
  ['A int ´validate:"min"´', 'invalid-parameter min'],
  ['A int ´validate:"min=x"´', 'invalid-parameter x'],
  ['A string ´validate:"max=1.5"´', 'invalid-parameter 1.5'],
  ['A int ´json:"a,omitempty=true"´', 'invalid-parameter omitempty=true'],
  ['A int ´validate:"required_if=A"´', 'invalid-parameter required_if=A'],
  ['A map[int]int ´validate:"keys,min=1,endkeys"´', 'misplaced-option keys'],
  ['A time.Duration ´validate:"min=1m,max=5s"´', 'empty-range min=1m,max=5s'],
  ['A uint8 ´default:"300"´', 'invalid-value 300'],
  ['A *bool ´envDefault:"yes"´', 'invalid-value yes'],
  ['A int ´default:"5s"´', 'invalid-value 5s'],
  ['A int ´vd:"$>1 & $<3"´', 'value-syntax & $<3'],
  ['A int ´vd:"$>(B)$"´', 'unknown-field B'],
  ['A struct{ X int } ´validate:"eqcsfield=A.Y"´', 'unknown-field Y'],
  ['A, B int ´json:"a"´', 'duplicate-name B'],
  ['A int "json:\\"a,omitempy\\""', 'mistyped-option omitempy'],
])('finds the fault in %s', (field, mark) => {
  expect(marks(structOf(field))).toEqual([mark]);
});

test.each(
  [
    'A int ´json:"a,omitempty,string" yaml:"a,omitzero" xml:"ns a,attr"´',
    'A int ´ejson:"a" jsonx:"a" zorm:"a" lang:"a" from:"a" constructor:"a" __proto__:"a"´',
    'A string ´validate:"emails,uuid7,mobile,sha1"´',
    'A string ´validate:"nonzero,regexp=^[a-z]{1,}, $"´',
    'A int ´validate:"gte=0 & lte=9"´',
    'A []string ´validate:"min=5,dive,min=1,max=3"´',
    'A map[string][]int ´validate:"dive,keys,min=2,endkeys,min=1,dive,gt=0"´',
    'A map[[2]int][]int ´validate:"dive,keys,dive,min=2,endkeys,dive,gt=0"´',
    'A string ´validate:"eq=a|eq=b"´',
    'A time.Time ´validate:"gt"´',
    'A other.Type ´json:"a,string,omitempty" validate:"dive" default:"x"´',
    'A *time.Time ´json:"a,omitempty"´',
    'A time.Duration ´default:"1h30m" validate:"min=1s"´',
    'A int ´default:"0x1f" example:"31"´',
    'A float64 ´default:"1_000.5"´',
    'A int ´env:"A, required"´',
    'A int ´gorm:"AUTO_INCREMENT;index:i,unique;type:decimal(10,2)"´',
    'A int ´asn1:"implicit,tag:5"´',
    'A int ´protobuf:"varint,1,opt,name=a, x"´',
    'Omitempty bool ´json:"omitempty"´',
    'Inline bool ´json:"inline"´',
    'a int ´json:"-"´',
    '_ struct{} ´cbor:",toarray"´',
    ['other.Base', 'A int ´validate:"eqfield=B"´'],
    ['A int ´xml:"a"´', 'B int ´xml:"a,attr"´'],
    ['A int ´form:"x"´', 'B int ´form:"x"´'],
  ].map((fields) => [fields]),
)('finds nothing in %s', (fields) => {
  expect(marks(structOf(fields))).toEqual([]);
});

describe('what other linters have wrongly reported', () => {
  test('the repeats of go-flags', () => {
    const field = 'Speed string ´long:"speed" choice:"low" choice:"high"´';
    expect(marks(structOf(field, { imports: ['github.com/jessevdk/go-flags'] }))).toEqual([]);
  });

  test("another validator's capitalised rules", () => {
    const field = 'Title string ´binding:"Required" validate:"Email"´';
    expect(marks(structOf(field))).toEqual([]);
    expect(marks(structOf(field, validator))).toContain('mistyped-option Email');
  });

  test('rules joined by a semicolon, as Macaron takes them', () => {
    const field = 'Mail string ´binding:"Required;Email"´';
    expect(marks(structOf(field))).toEqual([]);
  });

  test('an inline field and an XML path, under a set case', () => {
    const camel = { transform: 'camelcase' };
    const text = structOf(['Meta ´json:",inline"´', 'Twig string ´xml:"branch>twig"´']);
    expect(marks(text, { keys: { json: camel, xml: camel } })).toEqual([]);
  });

  test('the rules of another validator, and rules of the program', () => {
    const fields = ['A int ´validate:"min:1|max:4"´', 'B int ´validate:"omitempty,iseven"´'];
    expect(marks(structOf(fields))).toEqual([]);
    expect(marks(structOf(fields, validator))).toEqual([
      'mistyped-option min:1',
      'mistyped-option max:4',
    ]);
  });

  test('omitempty on a struct is a hint, fixed only on request', () => {
    expect(findings(structOf('At time.Time ´json:"at,omitempty"´'))).toMatchObject([
      {
        severity: 'hint',
        fixes: [{ title: 'Change to omitzero (Go 1.24 or later)', safe: false }, {}],
      },
    ]);
  });
});

test('it is an error where the library fails', () => {
  const severity = (field, more) => findings(structOf(field, more)).map((each) => each.severity);
  expect(severity('A int ´yaml:"a,string"´')).toEqual(['error']);
  expect(severity('A int ´yaml:"a,string"´', { imports: ['github.com/goccy/go-yaml'] })).toEqual([
    'warning',
  ]);
  expect(severity('A int ´validate:"min=x"´', validator)).toEqual(['error']);
  expect(severity('A int ´json:"-,"´')).toEqual(['hint']);
});

test('the imports tell the versions of GORM apart', () => {
  const field = 'A int ´gorm:"auto_increment"´';
  expect(marks(structOf(field, { imports: ['github.com/jinzhu/gorm'] }))).toEqual([]);
  expect(fixed(structOf(field, { imports: ['gorm.io/gorm'] }))).toContain('"autoIncrement"');
});

test('required is a json option only under the binder that has it', () => {
  const field = 'A int ´json:"a,required"´';
  expect(marks(structOf(field, { imports: ['github.com/cloudwego/hertz/pkg/app'] }))).toEqual([]);
  expect(marks(structOf(field))).toEqual(['unknown-option required']);
});

test('a doubtful key is mistyped when it is the odd one out', () => {
  expect(marks(structOf(['A int ´form:"a"´', 'B int ´from:"b"´']))).toEqual(['mistyped-key from']);
});

test('severity is set by code', () => {
  const text = structOf('a int ´json:"a"´');
  expect(findings(text, { checks: { 'unexported-field': 'error' } })[0].severity).toBe('error');
  expect(findings(text, { checks: { 'unexported-field': 'off' } })).toEqual([]);
});

test("the user's keys are checked too", () => {
  const customKeys = { audit: { options: { mask: '', level: { values: ['low', 'high'] } } } };
  const text = structOf('A int ´audit:"a,maks,level=hihg,other"´');
  expect(marks(text, { customKeys })).toEqual([
    'mistyped-option maks',
    'invalid-parameter hihg',
    'unknown-option other',
  ]);
});

test('a generated file has no findings', () => {
  expect(marks(`// Code generated by x. DO NOT EDIT.\n\n${structOf('a int ´json:"a"´')}`)).toEqual(
    [],
  );
});

describe('one name on two fields', () => {
  const base = (name) =>
    `type ${name} struct {\n\tID int ´json:"id" yaml:"id"´\n}\n`.replaceAll('´', '`');
  const siblings = { 'base.go': `package p\n${base('Left')}${base('Right')}` };

  test('through embedded structs of another file', () => {
    expect(findings(structOf(['Left', '*Right']), { siblings })).toMatchObject([
      { message: 'Left.ID and Right.ID both have the json name "id", so encoding/json drops both' },
    ]);
  });

  test('hiding a deeper field is fine, unless the library panics', () => {
    expect(marks(structOf(['Left', 'Key int ´json:"id"´']), { siblings })).toEqual([]);
    const inlined = structOf(['Left ´yaml:",inline"´', 'Key int ´yaml:"id"´']);
    expect(findings(inlined, { siblings })).toMatchObject([
      { code: 'duplicate-name', severity: 'error' },
    ]);
  });

  test('is reported once, in the struct that has both', () => {
    const text = structOf(['A int ´json:"a"´', 'B int ´json:"a"´'], {
      rest: 'type U struct {\n\tT\n}\n',
    });
    expect(marks(text)).toEqual(['duplicate-name a']);
  });
});

test('with a tagliatelle rule, the names that it accepts pass', async () => {
  const yaml = 'version: "2"\nlinters:\n  enable: [tagliatelle]\n';
  const load = createConfigLoader(async (path) =>
    path === '/p/.golangci.yml' ? new TextEncoder().encode(yaml) : undefined,
  );
  const { options } = await load('/p/main.go', {});
  const text = structOf(['UserID int ´json:"userID"´', 'PeerID int ´json:"peerId"´']);
  expect(marks(text, options)).toEqual(['name-case userID']);
  expect(fixed(text, options)).toContain('"userId"');
});
