import { describe, expect, it } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { keysToAdd, likelyToAdd } from '../../../src/operations/add-choices';
import { selectStructs } from '../../../src/operations/selection';
import { surveyOf } from '../../../src/operations/survey';
import { usesOf } from '../../../src/usage/uses';
import { sampleOf, shortSample } from '../../../src/wire/print/sample/sample';
import { projectOf } from '../support/project';

const paths = {
  json: 'encoding/json',
  xml: 'encoding/xml',
  yaml: 'gopkg.in/yaml.v3',
  sigs: 'sigs.k8s.io/yaml',
  viper: 'github.com/spf13/viper',
  mapstructure: 'github.com/go-viper/mapstructure/v2',
  envconfig: 'github.com/kelseyhightower/envconfig',
  gin: 'github.com/gin-gonic/gin',
  validator: 'github.com/go-playground/validator/v10',
  echo: 'github.com/labstack/echo/v4',
  gorm: 'gorm.io/gorm',
  firestore: 'cloud.google.com/go/firestore',
  datastore: 'cloud.google.com/go/datastore',
  spanner: 'cloud.google.com/go/spanner',
  dynamodbattribute: 'github.com/aws/aws-sdk-go/service/dynamodb/dynamodbattribute',
  ozzo: 'github.com/go-ozzo/ozzo-validation',
};

/** A program whose main.go has `code`, and whose package `p` has `types`. */
function program(types, code, settings = {}) {
  const imports = Object.entries(paths)
    .filter(([name]) => code.includes(`${name}.`))
    .map(([name, path]) => `import ${name} "${path}"\n`);
  const main = `package main\nimport "m/p"\n${imports.join('')}${code}\n`;
  const archive = `-- go.mod --\nmodule m\nrequire ${paths.validator} v10.0.0\n-- main.go --\n${main}-- p/p.go --\npackage p\n${types}\n`;
  const project = projectOf(archive, settings);
  return {
    ...project,
    uses(name = 'T') {
      const { context, struct } = project.site('p/p.go', name);
      return usesOf(context, struct).map(
        ({ direction, key, certain }) => `${direction} ${key}${certain ? '' : '?'}`,
      );
    },
    findings: (name = 'p/p.go') =>
      findingsIn(project.context(name)).map(({ severity, code }) => `${severity} ${code}`),
  };
}

const struct = (...fields) => `type T struct {\n${fields.join('\n')}\n}\n`;
const plain = struct('MaxSize int');

describe('a cloud database', () => {
  const doc = 'c.Collection("a").Doc("b")';
  const read = `func f(c *firestore.Client, t *p.T) { d, _ := ${doc}.Get(nil); d.DataTo(t) }`;

  it.each([
    ['read firestore', read],
    ['write firestore', `func f(c *firestore.Client, t p.T) { ${doc}.Set(nil, t) }`],
    ['read datastore', 'func f(c *datastore.Client, all []p.T) { c.GetMulti(nil, nil, all) }'],
    ['write datastore', 'func f(tx *datastore.Transaction, t *p.T) { tx.Put(nil, t) }'],
    ['read spanner', 'func f(i *spanner.RowIterator, t *p.T) { r, _ := i.Next(); r.ToStruct(t) }'],
    ['write spanner', 'func f(t p.T) { spanner.InsertStruct("a", t) }'],
    ['write dynamodbav', 'func f(t p.T) { dynamodbattribute.MarshalMap(t) }'],
  ])('is seen to %s', (use, code) => {
    const { uses, findings } = program(plain, code);
    expect([uses(), findings('main.go')]).toEqual([[use], []]);
  });

  it('reads no json names, unless it is version 1 of the AWS SDK', () => {
    const tagged = struct('MaxSize int ´json:"max_size"´');
    expect(program(tagged, read).findings()).toEqual(['warning unread-key']);
    const v1 = 'func f(t *p.T) { dynamodbattribute.UnmarshalMap(nil, t) }';
    expect(program(tagged, v1).findings()).toEqual([]);
  });

  it('may hold what a wrapper wrote', () => {
    const code = `${read}\nfunc put(c *firestore.Client, v any) { ${doc}.Set(nil, v) }`;
    expect(program(struct('MaxSize int ´json:"max_size"´'), code).findings()).toEqual([]);
  });
});

describe('an argument is followed', () => {
  it.each([
    ['a literal', 'func f() { json.Marshal(p.T{}) }'],
    ['an address and new', 'func f() { x := new(p.T); json.Marshal(&x) }'],
    ['a parameter', 'func f(all map[string][]*p.T) { json.Marshal(all) }'],
    ['a named result', 'func f() (t p.T) { json.Marshal(t); return }'],
    ['a variable of the package', 'var t p.T\nfunc f() { json.Marshal(t) }'],
    ['a field', 'type S struct{ t p.T }\nfunc (s *S) f() { json.Marshal(s.t) }'],
    ['a result', 'func g() (*p.T, error)\nfunc f() { t, _ := g(); json.Marshal(t) }'],
    ['a range', 'func f(all []p.T) { for _, t := range all { json.Marshal(t) } }'],
    ['an encoder', 'func f(t p.T) { e := json.NewEncoder(nil); e.Encode(t) }'],
    ['a map of anything', 'func f(t p.T) { json.Marshal(map[string]any{"t": t}) }'],
    ['the fields of a struct', 'type S struct{ L []p.T }\nfunc f(s S) { json.Marshal(s) }'],
  ])('through %s', (_, code) => expect(program(plain, code).uses()).toEqual(['write json']));

  it.each([
    ['an interface', 'func f(t p.T) { var x any = t; json.Marshal(x) }'],
    ['a shadowed variable', 'func f(t p.T) { for t := range 3 { json.Marshal(t) } }'],
    ['a shadowed package', 'func f(t p.T, json S) { json.Marshal(t) }'],
    ['a comment', 'func f(t p.T) { /* json.Marshal(t) */ }'],
    ['a hidden field', 'type S struct{ T p.T ´json:"-"´ }\nfunc f(s S) { json.Marshal(s) }'],
    [
      'a type that writes itself',
      'type S struct{ T p.T }\nfunc (S) MarshalJSON() ([]byte, error)\nfunc f(s S) { json.Marshal(s) }',
    ],
  ])('but not through %s', (_, code) => expect(program(plain, code).uses()).toEqual([]));
});

it('follows the wrappers of the settings: functions, methods and those of its own package', () => {
  const types = `${struct('MaxSize int ´json:"max_size"´')}
func Read(name string, into any)
type Loader struct{}
func (*Loader) Save(v any)
func own(t *T) { Read("a", t) }`;
  const wrappers = {
    'm/p.Read': { argument: 1, key: 'yaml', direction: 'read' },
    'm/p.Loader.Save': { direction: 'write' },
  };
  const code = 'func f(l *p.Loader, t p.T) { l.Save(t) }';
  expect(program(types, code).uses()).toEqual([]);
  expect(program(types, code, { wrappers }).uses()).toEqual(['write json', 'read yaml']);
  expect(program(types, '', { wrappers }).findings()).toEqual(['warning unread-key']);
});

describe('a configured tag name', () => {
  const types = struct('MaxSize int ´yaml:"max_size"´');
  const option = (name) => `func(c *mapstructure.DecoderConfig) { c.TagName = ${name} }`;
  it.each([
    ['viper.Unmarshal(t)', ['read mapstructure'], ['warning unread-key']],
    [`viper.Unmarshal(t, ${option('"yaml"')})`, ['read yaml'], []],
    [`viper.Unmarshal(t, ${option('name')})`, [], []],
    [`viper.Unmarshal(t, o) }\nfunc g() { o = ${option('"yaml"')}`, ['read mapstructure?'], []],
    [
      'mapstructure.NewDecoder(&mapstructure.DecoderConfig{Result: t, TagName: "yaml"})',
      ['read yaml'],
      [],
    ],
    ['v := validator.New(); v.SetTagName("rules"); v.Struct(t)', ['validate rules'], []],
  ])('in %s', (code, uses, findings) => {
    const project = program(types, `func f(t *p.T) { ${code} }`);
    expect([project.uses(), project.findings()]).toEqual([uses, findings]);
  });
});

describe('the checks', () => {
  const bind = 'func f(c *gin.Context, t *p.T) { c.ShouldBindJSON(t) }';
  const write = 'func f(t p.T) { json.Marshal(t) }';
  const holder = (key, ...more) =>
    `type S struct {\nT p.T ´${key}:"t"´\n${more.join('\n')}\n}\nfunc f(s S) { ${key}.Marshal(s) }`;
  const load = 'func f(t *p.T) { yaml.Unmarshal(nil, t) }';
  const named = 'MaxSize int ´json:"max_size"´';
  const checks = (type, more = '') =>
    `func f(x ${type}) { v := validator.New(); v.Struct(x); ${more} }`;
  const cabin = 'A string ´validate:"cabin"´';
  it.each([
    [
      'MaxSize int ´json:"max_size"´',
      'func f(t *p.T) { xml.Unmarshal(nil, t) }',
      'warning unread-key',
    ],
    [
      'MaxSize int ´yaml:"max_size"´',
      'func f(t *p.T) { sigs.Unmarshal(nil, t) }',
      'warning unread-key',
    ],
    [named, load, 'warning unread-key'],
    [named, `${load}\nfunc save(v any) { yaml.Marshal(v) }`, undefined],
    [named, `${load}\nfunc reply(t p.T) { json.Marshal(t) }`, undefined],
    ['MaxSize int ´json:"max_size" gorm:"index"´', load, undefined],
    [
      'MaxSize int ´yaml:"max_size"´',
      'func f(t *p.T) { viper.Unmarshal(t); yaml.Marshal(t) }',
      'warning unread-key',
    ],
    [
      named,
      'type S struct { T p.T ´json:"t" yaml:"t"´ }\nfunc f(s *S) { json.Unmarshal(nil, s); yaml.Unmarshal(nil, s) }',
      'warning unread-key',
    ],
    [named, 'func f(t p.T) { yaml.Marshal(t) }', 'hint unread-key'],
    [named, 'func f(t p.T, v any) { yaml.Marshal(t); json.Marshal(v) }', undefined],
    ['Size int', `${holder('json')}\nfunc g(s *S) { json.Unmarshal(nil, s) }`, undefined],
    ['Size int ´json:"size"´', 'func f(t *p.T) { yaml.Unmarshal(nil, t) }', undefined],
    [
      'MaxSize int ´json:"max_size"´',
      'func f(t *p.T) { yaml.Unmarshal(nil, t); yaml.Marshal(t) }',
      undefined,
    ],
    ['A int ´json:"a" validate:"required"´', bind, 'warning unchecked-rules'],
    ['A int ´json:"a" validate:"optional"´', bind, undefined],
    ['A int ´json:"a" validate:"required"´', `${bind}\nvar v = validator.New()`, undefined],
    ['A int ´json:"a" validate:"required"´', `${bind}\nvar r = ozzo.Required`, undefined],
    [cabin, 'var v = validator.New()', undefined],
    [cabin, checks('p.T'), 'warning unregistered-rule'],
    [cabin, checks('any'), 'hint unregistered-rule'],
    [cabin, `${checks('any')}\nvar r = ozzo.Required`, undefined],
    [cabin, checks('p.T', 'v.RegisterValidation("cabin", nil)'), undefined],
    [cabin, checks('p.T', 'v.RegisterValidation(name, nil)'), undefined],
    ['a int', write, 'warning no-exported-fields'],
    ['Done chan int', write, 'warning unencodable'],
    ['Done chan int', 'func f(t *p.T) { json.Unmarshal(nil, t) }', undefined],
    ['Done chan int ´json:"done"´', write, 'error unencodable'],
    ['Done chan int ´json:"-"´', write, undefined],
    ['Size int', holder('json'), 'hint untagged-struct'],
    ['Size int', holder('json', 'A int', 'B int'), undefined],
    ['Size int', holder('yaml'), undefined],
    [
      'Size int',
      holder('json', 'A struct{ B int } ´json:"a"´', 'C struct{ D int } ´json:"c"´'),
      undefined,
    ],
    ['MaxSize int', holder('yaml'), 'hint untagged-struct'],
  ])('on %s with %s', (field, code, finding) =>
    expect(program(struct(field), code).findings()).toEqual(finding ? [finding] : []),
  );

  it.each([
    ['func f(t p.T) { json.Unmarshal(nil, t) }', 'error non-pointer'],
    ['func f(t *p.T, x any) { json.Unmarshal(nil, t); json.Unmarshal(nil, x) }', undefined],
    ['func f(c chan p.T) { json.Marshal(c) }', 'error unencodable'],
    ['func f(c chan p.T) { json.Marshal(<-c) }', undefined],
    ['func f(m map[p.T]int) { json.Marshal(m) }', 'error unencodable'],
    ['func f(m map[string]int) { xml.Marshal(m) }', 'error unencodable'],
    ['func f(m map[int][]p.T) { json.Marshal(m) }', undefined],
  ])('on the call in %s', (code, finding) =>
    expect(program(plain, code).findings('main.go')).toEqual(finding ? [finding] : []),
  );
});

it.each([
  ['', '', ['warning unregistered-rule']],
  ['require example.com/frame v1.0.0', '', []],
  ['require example.com/frame v1.0.0', 'var server = gin.New()', ['warning unregistered-rule']],
])('a dependency that starts gin may add rules: "%s", "%s"', (requirement, code, findings) => {
  const project = program(
    struct('A string ´binding:"cabin"´'),
    `func f(c *gin.Context, t *p.T) { c.ShouldBind(t) }\n${code}`,
  );
  project.write('go.mod', `module m\nrequire ${paths.gin} v1.10.0\n${requirement}\n`);
  expect(project.findings()).toEqual(findings);
});

it.each([
  ['', []],
  ['func f(c echo.Context, t *p.T) { c.Bind(t) }', ['warning unencodable']],
])('a request key that only go.mod explains needs a call: "%s"', (code, findings) => {
  const types = struct('A []In ´query:"a"´', 'B []In ´query:"-"´') + 'type In struct{ C int }';
  const project = program(types, code);
  project.write('go.mod', `module m\nrequire ${paths.echo} v4.13.0\n`);
  expect(project.findings()).toEqual(findings);
});

it('gives after each change what a fresh look gives, also over a slow file system', async () => {
  const types = `${struct('In In ´json:"in"´')}type In struct{ MaxSize int ´json:"max_size"´ }`;
  const code = 'func g() *p.T\nfunc f() { yaml.Unmarshal(nil, g()) }';
  const project = program(types, code, { slow: true });
  const count = () => project.query('p/p.go', (context) => findingsIn(context).length);
  expect(await count()).toBe(1);
  project.edit('main.go', 'g() *p.T', 'g() any');
  expect(await count()).toBe(0);
  project.edit('main.go', 'g() any', 'g() *p.T');
  expect(await count()).toBe(1);
  project.edit('p/p.go', 'In In', 'In int');
  expect(await count()).toBe(0);
  project.write(
    'more.go',
    project.text('main.go').replace(/func[^]*/, 'var _ = yaml.Unmarshal(nil, &p.In{})'),
  );
  expect(await count()).toBe(1);
  project.write('more.go', undefined);
  expect(await count()).toBe(0);
});

it.each([
  ['MaxSize int', 'viper.Unmarshal(t)', ['mapstructure']],
  ['MaxSize int', 'yaml.Marshal(t)', ['yaml']],
  ['MaxSize int', 'sigs.Marshal(t)', ['json']],
  ['MaxSize int', 'var db *gorm.DB; db.Create(t)', ['json']],
  ['MaxSize int ´json:"max_size"´', 'viper.Unmarshal(t)', ['json', 'mapstructure']],
  ['MaxSize int ´json:"max_size"´', 'yaml.Marshal(t)', ['json']],
])('Add Tags on %s, which goes to %s, ticks %s', (field, call, keys) => {
  const site = program(struct(field), `func f(t *p.T) { ${call} }`).site('p/p.go');
  expect(likelyToAdd(surveyOf(site.context, selectStructs([site.struct])))).toEqual(keys);
});

it('Add Tags says that it renames what a call reads, though no tag has the key', () => {
  const site = program(plain, 'func f(t *p.T) { viper.Unmarshal(t) }').site('p/p.go');
  const choices = keysToAdd(surveyOf(site.context, selectStructs([site.struct])));
  expect(choices.flatMap(({ warning }) => warning ?? [])).toEqual(['renames 1 key']);
});

it('of two formats in use, the short sample has the one that the struct is tagged for', () => {
  const code = 'func f(t *p.T) { json.Marshal(t); yaml.Marshal(t) }';
  const site = program(struct('A int ´yaml:"ya"´'), code).site('p/p.go');
  expect(shortSample(site.struct, site.context)).toEqual({ format: 'yaml', text: 'ya: 0' });
});

it.each([
  ['yaml.Marshal(t)', 'yaml', 'ya: 0'],
  ['sigs.Marshal(t)', 'yaml', 'ja: 0'],
  ['viper.Unmarshal(t)', 'yaml', 'ma: 0'],
  ['envconfig.Process("", t)', 'env', 'EA='],
])(
  'the sample of a struct that goes to %s has the names that count there',
  (call, format, line) => {
    const field = 'A int ´json:"ja" yaml:"ya" mapstructure:"ma" envconfig:"EA"´';
    const site = program(struct(field), `func f(t *p.T) { ${call} }`).site('p/p.go');
    expect(shortSample(site.struct, site.context)).toEqual({ format, text: line });
    expect(sampleOf(site.struct, format, site.context).text).toContain(line);
  },
);
