import { describe, expect, it } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { projectOf } from '../support/project';
import { findings } from './support';

const paths = {
  json: 'encoding/json',
  yaml: 'gopkg.in/yaml.v3',
  echo: 'github.com/labstack/echo/v4',
  gorm: 'gorm.io/gorm',
  koanf: 'github.com/knadh/koanf/v2',
  mapstructure: 'github.com/go-viper/mapstructure/v2',
  validator: 'github.com/go-playground/validator/v10',
};

/** The findings of `type T struct { fields }`, in a program whose other file has `code`. */
function lint(fields, code = '', { requires = Object.values(paths).slice(1), settings = {} } = {}) {
  const imports = Object.entries(paths)
    .filter(([name]) => code.includes(`${name}.`))
    .map(([name, path]) => `import ${name} "${path}"\n`);
  const goMod = `module m\n${requires.map((path) => `require ${path} v1.0.0\n`).join('')}`;
  const types = `package main\ntype T struct {\n${fields.join('\n')}\n}\n`;
  const main = `package main\n${imports.join('')}${code}\n`;
  const archive = `-- go.mod --\n${goMod}-- main.go --\n${main}-- t.go --\n${types}`;
  return findingsIn(projectOf(archive, settings).context('t.go')).map(
    ({ severity, code }) => `${severity} ${code}`,
  );
}

describe('a finding is a hint until the library is known to meet the struct', () => {
  it.each([
    [
      'error unencodable',
      ['ID int `gorm:"primaryKey"`', 'Tags []string'],
      '',
      'func f(db *gorm.DB, t *T) { db.Create(t) }',
    ],
    [
      'warning not-inlined',
      ['Base', 'Depot string `yaml:"depot"`'],
      'type Base struct { Tries int `yaml:"tries"` }\n',
      'func f(t *T) { yaml.Unmarshal(nil, t) }',
    ],
    [
      'warning unregistered-rule',
      ['Cabin string `validate:"cabin"`'],
      'func g(v any) { validator.New().Struct(v) }\n',
      'func f(t *T) { validator.New().Struct(t) }',
    ],
  ])('%s', (finding, fields, code, call) => {
    expect(lint(fields, code)).toEqual([finding.replace(/^\w+/, 'hint')]);
    expect(lint(fields, code + call)).toEqual([finding]);
  });
});

describe('tags that may serve something else', () => {
  const fields = ['MaxSize int `json:"max_size"`', 'MinSize int `json:"min_size"`'];
  const read = 'func f(t *T) { yaml.Unmarshal(nil, t) }\n';

  it('get one hint in place of a warning on each field', () => {
    expect(lint(fields, read)).toEqual(['warning unread-key', 'warning unread-key']);
    expect(lint(fields, `${read}func g(v any) { json.Marshal(v) }`)).toEqual(['hint unread-key']);
    const generic =
      'type R[V any] struct { Data V }\nfunc g[V any](v V) { json.Marshal(R[V]{Data: v}) }';
    expect(lint(fields, read + generic)).toEqual(['hint unread-key']);
  });

  it('are not taken for unread where koanf gets the DecoderConfig', () => {
    const config = '&mapstructure.DecoderConfig{Result: t}';
    const tagged = ['MaxSize int `koanf:"max_size"`'];
    expect(lint(tagged, `func f(t *T) { _ = ${config} }`)).toEqual(['warning unread-key']);
    const code = `func f(t *T) { _ = koanf.UnmarshalConf{DecoderConfig: ${config}} }`;
    expect(lint(tagged, code)).toEqual([]);
  });
});

describe('a shared key whose library go.mod does not list', () => {
  const fields = ['Seat string `validate:"omitempty;max=4"`'];
  const requires = ['example.com/checker'];

  it('gets hints', () => {
    expect(lint(fields)).toEqual(['error mistyped-option']);
    expect(lint(fields, '', { requires })).toEqual(['hint mistyped-option']);
  });

  it('gets the severity that the user has set', () => {
    const settings = { checks: { 'mistyped-option': 'error' } };
    expect(lint(fields, '', { requires, settings })).toEqual(['error mistyped-option']);
  });

  it('is not read by pgx only because that is the driver', () => {
    const driver = { requires: ['github.com/jackc/pgx/v5'] };
    expect(lint(['id int `db:"id"`'], '', driver)).toEqual(['hint unexported-field']);
  });
});

it.each([
  ['N int64 `gorm:"bigint"`', 'hint'],
  ['N string `gorm:"bigint"`', 'warning'],
  ['N int `gorm:"primary_key;AUTO_INCREMENT"`', 'hint'],
  ['N int `gorm:"AUTO_INCREMENT"`', 'warning'],
])('an ignored option is a hint where gorm does the same anyway: %s', (field, severity) => {
  expect(lint([field])).toEqual([`${severity} mistyped-option`]);
});

it('takes a field that no form can hold to come in the body, if it has a key for that', () => {
  const bind = 'func f(c echo.Context, t *T) { c.Bind(t) }';
  expect(lint(['M map[string]any `form:"m"`'], bind)).toEqual(['warning unencodable']);
  expect(lint(['M map[string]any `json:"m" form:"m"`'], bind)).toEqual([]);
});

it.each([
  ['UnmarshalJSON([]byte) error', []],
  ['MarshalJSON() ([]byte, error)', [{ code: 'promoted-method', severity: 'warning' }]],
])('a literal that is written and gets %s', (method, expected) => {
  const text = `package p
import "encoding/json"
type Base struct{}
func (Base) ${method} { panic(0) }
func f() {
	json.Marshal(struct {
		Base
		Gate string \`json:"gate"\`
	}{})
}`;
  expect(findings(text)).toMatchObject(expected);
});

it('does not take a struct for a model because a model holds it', () => {
  const code = `type M struct { T T \`gorm:"serializer:json[aes]"\` }
func f(db *gorm.DB, m *M) { db.Create(m) }`;
  expect(lint(['At int `gorm:"primaryKey"`', 'Tags []string'], code)).toEqual(['hint unencodable']);
});
