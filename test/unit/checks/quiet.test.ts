import { describe, expect, it } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { projectOf } from '../support/project';
import { fixed, marks, structOf } from './support';

const paths = {
  json: 'encoding/json',
  xml: 'encoding/xml',
  yaml: 'gopkg.in/yaml.v3',
  toml: 'github.com/BurntSushi/toml',
  gorm: 'gorm.io/gorm',
  jsonschema: 'github.com/google/jsonschema-go/jsonschema',
  validator: 'github.com/go-playground/validator/v10',
  govalidator: 'example.com/govalidator',
};
const modules = Object.values(paths)
  .filter((path) => path.includes('.'))
  .map((path) => path.replace(/\/jsonschema$/, ''));

function fileOf(code) {
  const imports = Object.entries(paths)
    .filter(([name]) => new RegExp(`\\b${name}\\.`).test(code))
    .map(([name, path]) => `import ${name} "${path}"\n`);
  return `package main\n${imports.join('')}${code}\n`;
}

/** The findings in `types`, in a program whose other file has `calls`. */
function lint(types, calls = '', requires = modules) {
  const goMod = `module m\n${requires.map((path) => `require ${path} v1.0.0\n`).join('')}`;
  const archive = `-- go.mod --\n${goMod}-- main.go --\n${fileOf(calls)}-- t.go --\n${fileOf(types)}`;
  return findingsIn(projectOf(archive).context('t.go')).map(
    ({ severity, code }) => `${severity} ${code}`,
  );
}

const struct = (name, ...fields) => `type ${name} struct {\n${fields.join('\n')}\n}\n`;
const handing = (call) => `func f(t *T) { ${call} }`;

describe('a struct with the tags of a model', () => {
  const fields = ['Weight int `gorm:"index"`', 'Labels []string'];
  const tagged = ['Labels []string `gorm:"not null"`'];

  it('is one if it names its table', () => {
    const table = 'func (T) TableName() string { return "t" }';
    expect(lint(struct('T', ...fields))).toEqual([]);
    expect(lint(struct('T', ...fields), table)).toEqual(['error unencodable']);
    expect(lint(struct('T', ...tagged))).toEqual(['hint unencodable']);
    expect(lint(struct('T', ...tagged), table)).toEqual(['error unencodable']);
  });

  it('needs a primary key if only an import speaks for it', () => {
    const use = 'var db *gorm.DB\n';
    expect(lint(use + struct('T', ...fields))).toEqual([]);
    expect(lint(use + struct('T', 'ID int', ...fields))).toEqual(['warning unencodable']);
  });

  it('gets hints on its options if it is named as a request is', () => {
    const field = 'Open bool `gorm:"default:true"`';
    expect(lint(struct('Gate', field))).toEqual(['warning option-type']);
    expect(lint(struct('GateRequest', field))).toEqual(['hint option-type']);
  });

  it('is a copy if it is named as a reply is, until a call stores it', () => {
    const types =
      struct('Crate', 'ID int') +
      struct('ShelfDTO', 'ID int', 'Crates []Crate `gorm:"foreignKey:ShelfID"`');
    expect(lint(types)).toEqual([]);
    expect(lint(types, 'func f(db *gorm.DB) { db.Create(&ShelfDTO{}) }')).toEqual([
      'error unknown-field',
    ]);
  });
});

describe('a value in the syntax of another library on the key', () => {
  it('is not held against the one that only go.mod names', () => {
    const types = struct('T', 'Seat string `jsonschema:"example=4A"`');
    expect(lint(types)).toEqual([]);
    expect(lint(`var s jsonschema.Schema\n${types}`)).toEqual(['error invalid-value']);
  });

  it('is left alone where the module has a second validator', () => {
    const types = struct('T', 'Seat string `validate:"seat|required|max:5"`');
    expect(lint(types)).toContain('error mistyped-option');
    expect(lint(types, 'var _ = govalidator.New')).toEqual([]);
  });
});

describe('duplicate-name', () => {
  it('is a hint in a program that does not require the library', () => {
    const types = struct('T', 'A int `yaml:"a"`', 'B int `yaml:"a"`');
    expect(lint(types)).toEqual(['error duplicate-name']);
    expect(lint(types, '', [paths.gorm])).toEqual(['hint duplicate-name']);
  });

  it('lets a field override an embedded one that is only read', () => {
    const types =
      struct('Base', 'User int `toml:"user"`') + struct('T', 'Base', 'User string `toml:"user"`');
    expect(lint(types, 'func f(v any) { toml.Unmarshal(nil, v) }')).toEqual([]);
    expect(lint(types, 'func f(t T) { toml.Marshal(t) }')).toEqual(['warning duplicate-name']);
  });
});

describe('promoted-method', () => {
  const writing = (receiver, sign) => `${struct('Pod')}
func (p ${receiver}) MarshalJSON() ([]byte, error) {
	return json.Marshal(${sign}struct {
		Kind string \`json:"kind"\`
		Pod
	}{})
}`;

  it("knows that a value does not get the pointer's method", () => {
    expect(lint(writing('*Pod', ''))).toEqual([]);
    expect(lint(writing('*Pod', '&'))).toEqual(['warning promoted-method']);
    expect(lint(writing('Pod', ''))).toEqual(['warning promoted-method']);
  });

  it('gives a hint on the row of a query', () => {
    const types = (tag) => struct('Pod') + struct('T', `Pod ${tag}`, 'Kind string `json:"kind"`');
    const method = 'func (*Pod) UnmarshalJSON([]byte) error { return nil }';
    expect(lint(types(''), method)).toEqual(['warning promoted-method']);
    expect(lint(types('`gorm:"embedded"`'), method)).toEqual(['hint promoted-method']);
  });
});

it.each([
  ['unencodable', 'xml.Marshal(t)', struct('T', 'M map[string]int `json:"m" xml:"m"`')],
  ['unencodable', 'json.Marshal(t)', struct('T', 'N int `json:"n"`', 'Done func()')],
  ['unencodable', 'json.Marshal(t)', struct('T', 'Done func() `json:"done"`')],
  [
    'not-inlined',
    'yaml.Unmarshal(nil, t)',
    struct('Base', 'A int `json:"a" yaml:"a"`') + struct('T', 'Base', 'B int `json:"b" yaml:"b"`'),
  ],
  [
    'wrong-key',
    'yaml.Unmarshal(nil, t)',
    struct(
      'T',
      'A int `json:"a" yaml:"a"`',
      'B int `json:"b" yaml:"b"`',
      'C int `json:"c" bson:"c"`',
    ),
  ],
  [
    'default-name',
    'yaml.Unmarshal(nil, t)',
    struct(
      'T',
      'A int `json:"a" yaml:"a"`',
      'B int `json:"b" yaml:"b"`',
      'C int `json:"c"`',
      'MaxAge int `json:"max_age"`',
    ),
  ],
])('%s waits for %s where the key may be spare', (code, call, types) => {
  expect(lint(types)).toEqual([]);
  expect(lint(types, handing(call))).toEqual([expect.stringContaining(code)]);
});

it('minds an untagged func in a struct that a helper may write', () => {
  const types = struct('T', 'N int `json:"n"`', 'Done func()');
  expect(lint(types, 'func reply(v any) { json.Marshal(v) }')).toEqual(['hint unencodable']);
});

describe('hints from use', () => {
  const write = handing('json.Marshal(t)');
  const holder = struct('T', 'Peg Peg `json:"peg"`');

  it('pass over a type that hides its fields behind methods', () => {
    const types = holder + struct('Peg', 'size int');
    expect(lint(types, write)).toEqual(['hint no-exported-fields']);
    expect(lint(`${types}func (p *Peg) Size() int { return p.size }`, write)).toEqual([]);
  });

  it('pass over an untagged struct among others of its kind', () => {
    const types = holder + struct('Peg', 'PegSize int');
    expect(lint(types, write)).toEqual(['hint untagged-struct']);
    expect(lint(types + struct('Rail', 'Length int'), write)).toEqual([]);
  });

  it('pass over a dump of tags that nothing reads', () => {
    const types = struct('T', 'MaxAge int `yaml:"max_age"`');
    expect(lint(types, write)).toEqual(['hint unread-key']);
    expect(lint(types, write, [paths.gorm])).toEqual([]);
  });

  it('pass over a part of a document whose json tags may serve an API', () => {
    const types = struct('T', 'Peg Peg') + struct('Peg', 'MaxAge int `json:"max_age"`');
    const read = handing('yaml.Unmarshal(nil, t)');
    expect(lint(types, read)).toEqual(['warning unread-key']);
    expect(lint(types, `${read}\nfunc g(v any) { json.Marshal(v) }`)).toEqual([]);
  });
});

it('lets a type that writes itself have the string option', () => {
  const types = `type IDs []int64\n${struct('T', 'Roles IDs `json:"roles,string"`')}`;
  expect(lint(types)).toEqual(['warning option-type']);
  expect(lint(types, 'func (IDs) MarshalJSON() ([]byte, error) { panic(0) }')).toEqual([]);
});

it.each([
  ['dive', 'v10.15.1', []],
  ['dive', 'v10.15.2', ['error']],
  ['min=1', 'v10.14.1', ['warning']],
  ['min=1', 'v10.15.0', ['error']],
])('%s on a struct with the validator at %s', (rule, version, expected) => {
  const types = struct('Peg', 'N int') + struct('T', `Peg *Peg \`validate:"omitempty,${rule}"\``);
  const archive = `-- go.mod --\nmodule m\nrequire ${paths.validator} ${version}\n-- t.go --\n${fileOf(types)}`;
  const found = findingsIn(projectOf(archive).context('t.go'));
  expect(found.map(({ severity }) => severity)).toEqual(expected);
});

it('doubts the rules under validate once the validator reads another key', () => {
  const types = struct('T', 'Seat string `validate:"required, max=4"`');
  const naming = (key) => `func f(v *validator.Validate) { v.SetTagName("${key}") }`;
  expect(lint(types, naming('validate'))).toEqual(['error stray-space']);
  expect(lint(types, naming('rules'))).toEqual(['hint stray-space']);
});

it('lets a struct that decodes itself inline a named field', () => {
  const types = struct('T', 'Rest map[string]any `json:",inline"`');
  expect(lint(types)).toEqual(['warning misplaced-option']);
  expect(lint(types, 'func (*T) UnmarshalJSON([]byte) error { return nil }')).toEqual([]);
});

it('minds an omitempty without effect only where a program writes the struct', () => {
  const types = struct('Peg', 'N int') + struct('T', 'Peg Peg `json:"peg,omitempty"`');
  const write = handing('json.Marshal(t)');
  const found = (...args) => lint(...args).includes('hint never-omitted');
  expect(found(types, write)).toBe(true);
  expect(found(types, handing('json.Unmarshal(nil, t)'))).toBe(false);
  expect(found(types)).toBe(false);
  expect(found(`import "time"\n${struct('T', 'At time.Time `json:"at,omitempty"`')}`)).toBe(true);
  expect(found(`import "k8s.io/api/core/v1"\n${types}`, write)).toBe(false);
});

it('lets a blank field have options', () => {
  expect(marks(structOf('_ struct{} ´json:",omitempty"´'))).toEqual([]);
  expect(marks(structOf('_ int ´json:"spare"´'))).toEqual(['unexported-field json:"spare"']);
});

describe('missing-key', () => {
  it('lets the case differ in a struct that is only read', () => {
    const types = struct('T', 'A int `json:"a"`', 'B int `json:"b"`', 'Size int');
    expect(lint(types, handing('json.Marshal(t)'))).toEqual(['hint missing-key']);
    expect(lint(types, handing('json.Unmarshal(nil, t)'))).toEqual([]);
  });

  it('asks for no request key where every field is named for a body', () => {
    const fields = (json) => [
      `A int ´${json('a')}form:"a"´`,
      `B int ´${json('b')}form:"b"´`,
      'Size int ´json:"size"´',
    ];
    expect(marks(structOf(fields(() => '')))).toEqual(['missing-key Size']);
    expect(marks(structOf(fields((name) => `json:"${name}" `)))).toEqual([]);
  });
});

it('takes a dot for a comma only after the name of the field', () => {
  expect(fixed(structOf('Depth float64 ´json:"depth.string"´'))).toContain('"depth,string"');
  expect(marks(structOf('Text string ´json:"value.string"´'))).toEqual([]);
});

describe('names', () => {
  it.each([
    ['IsMoored bool', 'id_moored', 'is_moored'],
    ['CacheTTL int', 'cache_tll', 'cache_ttl'],
    ['SkipSurvey bool', 'skisurvey', 'skipsurvey'],
    ['Strait string', 'string', 'strait'],
    ['RetryDelay int', 'retry_delay_delay', 'retry_delay'],
    ['TotalAmount int', 'total_amunt', 'total_amount'],
    ['Harbour string', 'harbourv', 'harbour'],
    ['Anchored bool', 'anchorored', 'anchored'],
    ['ReviewedBy string', 'reviewer_id', undefined],
    ['StrValue string', 'string', undefined],
    ['Type int', 'typ', undefined],
    ['TypeID int', 'typ_id', undefined],
    ['RowsSeen int', 'row_seen', undefined],
    ['OwnerEmail string', 'owner_mail', undefined],
    ['TotalAmount int', 'TtlAmunt', undefined],
  ])('%s named %s', (field, name, meant) => {
    const text = structOf(`${field} ´json:"${name}"´`);
    expect(marks(text)).toEqual(meant ? [`mistyped-name ${name}`] : []);
    if (meant) expect(fixed(text)).toContain(`json:"${meant}"`);
  });

  it.each([
    ['json:"remarks" yaml:"notes"', ['names-differ notes']],
    ['json:"remarks" yaml:"rem"', []],
    ['json:"remarks" yaml:"notes" toml:"notes"', []],
  ])('a second name, as in %s', (tag, expected) => {
    const third = tag.includes('toml') ? ' toml:"a"' : '';
    const text = structOf([`A int ´json:"a" yaml:"a"${third}´`, `Remarks string ´${tag}´`]);
    expect(marks(text)).toEqual(expected);
  });
});
