import { describe, expect, test } from 'vitest';
import { wireCodes } from '../../../src/breaking/codes';
import { breakingIn, changesBetween, versionsIn } from '../support/breaking';

const inStruct = (fields, rest = '') => `import "time"\ntype T struct {\n${fields}\n}\n${rest}`;

describe('a field', () => {
  test.each([
    ['-A int ´json:"a"´\n+A int ´json:"b"´', 'error wire-renamed: T.A: json name "a" is now "b"'],
    [
      'X int ´json:"x"´\n-Old int\n+New int',
      'error wire-renamed: T.New: json name "Old" is now "New"',
    ],
    [
      '-UserID int\n+UserID int ´json:"user_id"´',
      'error wire-renamed: T.UserID: json name "UserID" is now "user_id"',
    ],
    [
      '-A int ´json:"a" yaml:"a"´\n+A int ´json:"b" yaml:"b"´',
      'error wire-renamed: T.A: json and yaml name "a" is now "b"',
    ],
    [
      '-A int ´xml:"a"´\n+A int ´xml:"a,attr"´',
      'error wire-renamed: T.A: xml name "a" is now "a,attr"',
    ],
    [
      'ID int ´gorm:"primaryKey"´\n-UserName string\n+Login string',
      'error wire-renamed: T.Login: gorm column "user_name" is now "login"',
    ],
    ['X int ´json:"x"´\n-A int ´json:"a"´', 'error wire-removed: T.A: json name "a" is gone'],
    [
      'X int ´json:"x"´\n-A int ´json:"a,omitempty"´',
      'warning wire-removed: T.A: json name "a" is gone',
    ],
    [
      '-A int ´json:"a"´\n+A int ´json:"-"´',
      'error wire-removed: T.A: json name "a" is now hidden',
    ],
    [
      '-A int ´json:"-"´\n+A int ´json:"a"´',
      'warning wire-exposed: T.A: json name "a" now exposes a field that was hidden',
    ],
    [
      'X int ´json:"x"´\n-secret int\n+Secret int',
      'warning wire-exposed: T.Secret: json name "Secret" now exposes a field that was unexported',
    ],
    [
      '-A int ´json:"a"´\n+A string ´json:"a"´',
      'error wire-type: T.A: json name "a" was int, and is now string',
    ],
    [
      '-A int ´json:"a"´\n+A int ´json:"a,string"´',
      'error wire-type: T.A: json name "a" was int, and is now quoted int',
    ],
    [
      '-A int32 ´json:"a"´\n+A int64 ´json:"a"´',
      'warning wire-type: T.A: json name "a" was int32, and is now int64',
    ],
    [
      '-A []string ´json:"a"´\n+A []time.Time ´json:"a"´',
      'error wire-type: T.A: json name "a" was list of string, and is now list of date-time',
    ],
    [
      '-A dec.Decimal ´json:"a"´\n+A big.Float ´json:"a"´',
      'warning wire-type: T.A: json name "a" was dec.Decimal, and is now big.Float, which may be written differently',
    ],
    [
      '-A int ´json:"a"´\n+A *int ´json:"a"´',
      'error wire-zero: T.A: json name "a" was written for the zero value, and is now null',
    ],
    [
      '-A time.Time ´json:"a,omitempty"´\n+A time.Time ´json:"a,omitzero"´',
      'error wire-zero: T.A: json name "a" was written for the zero value, and is now left out',
    ],
    [
      'X int ´json:"x"´\n+A int ´json:"a" validate:"required"´',
      'error wire-required: T.A: json name "a" is new and required',
    ],
    [
      '-A int ´env:"A"´\n+A int ´env:"A,required"´',
      'error wire-required: T.A: env variable "A" is now required',
    ],
    [
      '-A int ´json:"a" validate:"min=1"´\n+A int ´json:"a" validate:"gte=2"´',
      'warning wire-required: T.A: json name "a" had the rule "min=1", which is now "gte=2"',
    ],
    [
      '-A string ´json:"a" validate:"oneof=x y"´\n+A string ´json:"a" validate:"oneof=x z"´',
      'warning wire-required: T.A: json name "a" had the rule "oneof=x y", which is now "oneof=x z"',
    ],
    [
      '-A string ´json:"a" validate:"noneof=x"´\n+A string ´json:"a" validate:"noneof=x y"´',
      'warning wire-required: T.A: json name "a" had the rule "noneof=x", which is now "noneof=x y"',
    ],
    [
      '-A string ´json:"a" validate:"omitempty,email"´\n+A string ´json:"a" validate:"email"´',
      'warning wire-required: T.A: json name "a" had the rule "omitempty", which is gone',
    ],
    [
      '-A int ´env:"A" envDefault:"1"´\n+A int ´env:"A" envDefault:"2"´',
      'warning wire-default: T.A: env variable "A" had the default "1", and now has the default "2"',
    ],
    [
      'N struct {\n-A int ´json:"a"´\n+A int ´json:"b"´\n} ´json:"n"´',
      'error wire-renamed: T.N.A: json name "a" is now "b"',
    ],
    [
      'X int ´json:"x"´\n-other.Base',
      'warning wire-removed: T: json no longer has the names of the embedded other.Base',
    ],
  ])('breaks: %j', async (fields, expected) => {
    expect(await breakingIn(inStruct(fields))).toEqual([expected]);
  });

  test.each([
    ['reordered', '-A int ´json:"a"´\nB int ´json:"b"´\n+A int ´json:"a"´'],
    ['renamed in Go alone', '-A int ´json:"a"´\n+B int ´json:"a"´'],
    ['tagged with the name that it had', '-A int\n+A int ´json:"A"´'],
    ['new and optional', 'A int ´json:"a"´\n+B int ´json:"b"´'],
    [
      'new and required, with a default',
      'A int ´env:"A"´\n+B int ´env:"B,required" envDefault:"1"´',
    ],
    ['of a named type', '-A string ´json:"a"´\n+A Name ´json:"a"´', 'type Name string'],
    ['int64 for int', '-A int ´json:"a"´\n+A int64 ´json:"a"´'],
    ['pointers in a list', '-A []Name ´json:"a"´\n+A []*Name ´json:"a"´', 'type Name string'],
    [
      'an omitempty that never worked',
      '-A time.Time ´json:"a,omitempty"´\n+A time.Time ´json:"a"´',
    ],
    [
      'a looser rule',
      '-A int ´json:"a" validate:"required,max=5"´\n+A int ´json:"a" validate:"lte=9"´',
    ],
    ['of a type that is being typed', '-A string ´json:"a"´\n+A strin ´json:"a"´'],
    ['beside one that is being typed', '-A int ´json:"a"´\n+A ('],
    ['of one unknown type', '-A dec.Decimal ´json:"a"´\n+B dec.Decimal ´json:"a"´'],
    ['that no library reads', '-A int\n+B string'],
    ['under a key that we do not know', '-A int ´mine:"a"´\n+A int ´mine:"b"´'],
    [
      'of the body, beside one of the path',
      'ID int ´uri:"id" json:"-"´\n-A int ´json:"a"´\n+B int ´json:"a"´',
    ],
    [
      'moved into an embedded struct',
      '-A int ´json:"a"´\n+Base\nB int ´json:"b"´',
      '+type Base struct { A int ´json:"a"´ }',
    ],
    [
      'whose struct got a name',
      '-A struct{ B int } ´json:"a"´\n+A Inner ´json:"a"´',
      '+type Inner struct{ B int }',
    ],
  ])('does not break: %s', async (_, fields, rest) => {
    expect(await breakingIn(inStruct(fields, rest))).toEqual([]);
  });

  test('two that swap names are both renamed', async () => {
    const fields = '-A int ´json:"a"´\n-B int ´json:"b"´\n+A int ´json:"b"´\n+B int ´json:"a"´';
    expect(await breakingIn(inStruct(fields))).toEqual([
      'error wire-renamed: T.A: json name "a" is now "b"',
      'error wire-renamed: T.B: json name "b" is now "a"',
    ]);
  });
});

describe('embedding', () => {
  const base = 'type Base struct { ID int ´json:"id" env:"ID"´ }';

  test.each([
    ['-Base\n+Base ´json:"base"´', 'T.Base.ID: json name "id" is now "base.id"'],
    ['-Base ´yaml:"base"´\n+Base ´yaml:",inline"´', 'T.Base.ID: yaml name "base.id" is now "id"'],
    [
      '-B Base ´envPrefix:"A_"´\n+B Base ´envPrefix:"B_"´\nX int ´env:"X"´',
      'T.B.ID: env variable "A_ID" is now "B_ID"',
    ],
  ])('renames: %j', async (fields, expected) => {
    expect(await breakingIn(inStruct(fields, base))).toEqual([`error wire-renamed: ${expected}`]);
  });

  test('a change inside a slice that the library flattens is reported once', async () => {
    const item = 'type Item struct {\n-A int ´env:"A"´\n+A int ´env:"B"´\n}';
    expect(await breakingIn(inStruct('X int ´env:"X"´\nL []Item ´envPrefix:"L"´', item))).toEqual([
      'error wire-renamed: Item.A: env variable "A" is now "B"',
    ]);
  });

  test('makes a struct without tags count, unless it is of a pointer', async () => {
    const renamed = (embedded) => breakingIn(inStruct(`${embedded}\n-A int\n+B int`, base));
    expect(await renamed('Base')).toEqual(['error wire-renamed: T.B: json name "A" is now "B"']);
    expect(await renamed('*Base')).toEqual([]);
  });

  test('a name that vanishes in a clash is reported where the two meet', async () => {
    const found = await breakingIn(`
      -- a/a.go --
      package a
      type A struct {
        X int ´json:"x"´
        +ID int ´json:"id"´
      }
      -- b/b.go --
      package b
      import "m.test/m/a"
      type B struct { ID int ´json:"id"´ }
      type T struct { a.A; B }`);
    expect(found).toEqual([
      'error wire-removed: T.B.ID: json name "id" is gone, as another field now has that name too',
    ]);
  });

  test('so is one that vanishes beside an inlined struct', async () => {
    const rest = 'type In struct {\nX int ´yaml:"x"´\n+ID int ´yaml:"id"´\n}';
    const fields = 'ID int ´yaml:"id"´\nIn In ´yaml:",inline"´';
    const changes = await changesBetween(versionsIn(inStruct(fields, rest)));
    expect(changes.map(({ subject }) => subject)).toContain('T.ID');
  });

  test('a promoted marshal method takes the place of the fields', async () => {
    expect(await breakingIn(inStruct('+time.Time\nA int ´json:"a"´'))).toEqual([
      'warning wire-method: T: json is now written by MarshalJSON',
      'warning wire-method: T: json is now read by UnmarshalJSON',
    ]);
  });
});

describe('a shared type', () => {
  const holders = `
    -- api/api.go --
    package api
    import "m.test/m/core"
    type A struct { S core.Shared ´json:"s"´; L []*core.Shared ´json:"l"´ }
    type B struct { M map[string]core.Shared ´json:"m"´; Hidden core.Inner ´json:"-"´ }
    -- core/core.go --
    package core`;

  test.each([
    [
      'type Shared struct {\n-Old int\n+New int\n}',
      'error wire-renamed: Shared.New: json name "Old" is now "New"',
    ],
    [
      '-type Shared int\n+type Shared string',
      'error wire-type: Shared: json value was int, and is now string',
    ],
    [
      'type Shared int\n+func (Shared) MarshalText() ([]byte, error)',
      'warning wire-method: Shared: json is now written by MarshalText',
    ],
    [
      'type Shared struct{ Deep }\ntype Deep struct {\n-A int\n+A bool\n}',
      'error wire-type: Deep.A: json name "A" was int, and is now bool',
    ],
    [
      'type Shared Base\ntype Base struct {\n-A int\n+A bool\n}',
      'error wire-type: Base.A: json name "A" was int, and is now bool',
    ],
  ])('is reported once, where it changed: %j', async (change, expected) => {
    expect(await breakingIn(`${holders}\n${change}`)).toEqual([expected]);
  });

  test('does not count where the library never gets to it', async () => {
    const change = 'type Shared int\ntype Inner struct {\n-A int\n+B int\n}';
    expect(await breakingIn(`${holders}\n${change}`)).toEqual([]);
  });

  test('that is generated is reported at the field which holds it', async () => {
    const found = await breakingIn(`
      -- a.go --
      package a
      type T struct { G Gen ´json:"g"´ }
      -- gen.go --
      // Code generated by x. DO NOT EDIT.
      package a
      type Gen struct {
        -A int
        +B int
      }`);
    expect(found).toEqual(['error wire-renamed: T.G.B: json name "A" is now "B"']);
  });

  test('with other type arguments is a change of the field', async () => {
    const fields = '-P Page[int] ´json:"p"´\n+P Page[bool] ´json:"p"´';
    expect(await breakingIn(inStruct(fields, 'type Page[E any] struct{ Items []E }'))).toEqual([
      'error wire-type: T.P: json name "p" held int, and now holds bool',
    ]);
  });

  test('that recurs is compared to the end', async () => {
    const rest = '-type A struct{ Next *A; N int }\n+type B struct{ Next *B; M int }';
    expect(await breakingIn(inStruct('-X A ´json:"x"´\n+X B ´json:"x"´', rest))).toEqual([
      'error wire-renamed: T.X.M: json name "N" is now "M"',
    ]);
  });

  test('of a dependency is compared when go.mod changes its version', async () => {
    const found = await breakingIn(`
      -- go.mod --
      module m.test/m
      -require d.test/d v1.0.0
      +require d.test/d v1.1.0
      -- /cache/d.test/d@v1.0.0/d.go --
      package d
      type D struct { A int ´json:"a"´ }
      -- /cache/d.test/d@v1.1.0/d.go --
      package d
      type D struct { A int ´json:"b"´ }
      -- a.go --
      package a
      import "d.test/d"
      type T struct { D d.D ´json:"d"´ }`);
    expect(found).toEqual(['error wire-renamed: T.D.A: json name "a" is now "b"']);
  });
});

describe('a whole struct', () => {
  const fields = (last) =>
    `A int ´json:"a"´; B int ´json:"b"´; C int ´json:"c"´; D int ´json:"${last}"´`;
  const moves = {
    'to another file': (last) =>
      `-- a.go --\npackage a\n-type T struct{ ${fields('d')} }\n-- b.go --\n+package a\n+type T struct{ ${fields(last)} }`,
    'to another package': (last) =>
      `-- a.go --\n-package a\n-type T struct{ ${fields('d')} }\n-- b/b.go --\n+package b\n+type T struct{ ${fields(last)} }`,
    'behind an alias': (last) =>
      `-- a.go --\npackage a\n-type T struct{ ${fields('d')} }\n+import "m.test/m/b"\n+type T = b.T\n-- b/b.go --\n+package b\n+type T struct{ ${fields(last)} }`,
    'from another name': (last) =>
      `-type Old struct{ ${fields('d')} }\n+type T struct{ ${fields(last)} }`,
  };

  test.each(Object.entries(moves))('may move %s, and is still compared', async (_, diff) => {
    expect(await breakingIn(diff('d'))).toEqual([]);
    expect(await breakingIn(diff('e'))).toEqual([
      'error wire-renamed: T.D: json name "d" is now "e"',
    ]);
  });

  test('may take the name of another', async () => {
    const diff = `-type Old struct{ ${fields('d')} }\n-type T struct{ Engine int ´json:"engine"´ }\n+type T struct{ ${fields('e')} }`;
    expect(await breakingIn(diff)).toEqual(['error wire-renamed: T.D: json name "d" is now "e"']);
  });

  test('without tags counts by the method that it had', async () => {
    expect(await breakingIn('type T struct{ A int }\n-func (T) MarshalJSON() {}')).toEqual([
      'warning wire-method: T: json is no longer written by MarshalJSON',
    ]);
  });

  test('may leave a field to its method', async () => {
    const method = 'func (t T) MarshalJSON() {\ntype plain T\n}';
    expect(await breakingIn(inStruct('-A int ´json:"a"´\n+A int ´json:"-"´', method))).toEqual([]);
    expect(await breakingIn(inStruct('-A int ´json:"a"´\n+A int ´json:"b"´', method))).toHaveLength(
      1,
    );
  });

  test('exposes a field that only its unmarshal method had', async () => {
    const method = 'func (t *T) UnmarshalJSON() {\ntype plain T\n}';
    expect(await breakingIn(inStruct('-A int ´json:"-"´\n+A int ´json:"a"´', method))).toEqual([
      'warning wire-exposed: T.A: json name "a" now exposes a field that was hidden',
    ]);
  });

  test('may lose a field to a method that reads all names', async () => {
    const lost = (line) =>
      breakingIn(
        inStruct(
          'X int ´json:"x"´\n-A int ´json:"a"´',
          `func (t *T) UnmarshalJSON() {\ntype plain T\n${line}\n}`,
        ),
      );
    expect(await lost('var all map[string]any')).toEqual([]);
    expect(await lost('t.setDefaults()')).toHaveLength(1);
  });

  test('may come and go', async () => {
    const diff = `-type A struct{ ${fields('d')} }\n+type B struct{ X int ´json:"x" binding:"required"´ }`;
    expect(await breakingIn(diff)).toEqual([]);
  });

  test('in a function is compared with its namesake there', async () => {
    const diff = `func handle() {
      +var query struct{ Q int ´form:"q"´ }
      -var body struct{ A int ´json:"a"´ }
      +var body struct{ A int ´json:"b"´ }
    }`;
    expect(await breakingIn(diff)).toEqual([
      'error wire-renamed: body.A: json name "a" is now "b"',
    ]);
  });

  test('in a test does not count', async () => {
    const diff = '-- a_test.go --\npackage a\n-type T struct{ A int ´json:"a"´ }\n+type T struct{}';
    expect(await breakingIn(diff)).toEqual([]);
  });

  test('that writes itself is not judged by its fields', async () => {
    const methods = 'func (T) MarshalJSON() {}\nfunc (*T) UnmarshalJSON() {}';
    expect(await breakingIn(inStruct('-A int ´json:"a"´\n+B int ´json:"b"´', methods))).toEqual([]);
  });
});

describe('what no library is likely to see is not reported', () => {
  const wrapper = 'type Opt[E any] struct{ v E }\nfunc (Opt[E]) MarshalJSON() {}';
  const own = 'type Own map[string]any\nfunc (Own) Value() {}';
  const file = 'type File struct{ fd int }\ntype Reader interface{ Read() }';

  test.each([
    ['-A string ´json:"a"´\n+A Opt[string] ´json:"a"´', wrapper],
    ['-A *Opt[int] ´json:"a"´\n+A Opt[int] ´json:"a"´', wrapper],
    ['-A string ´db:"a"´\n+A null.String ´db:"a"´', ''],
    ['X int ´db:"x"´\n-InReplyTo string', ''],
    ['-A int ´json:"a"´\n+A int ´json:"a" validate:"optional"´', ''],
    ['-A string ´gorm:"default:x"´\n+A string ´gorm:"default:\'x\'"´', ''],
    [
      '-In In ´json:"in"´\n+In In ´json:"in" yaml:"in"´',
      'type In struct {\n-UserID int ´json:"id"´\n+UserID int ´json:"id" yaml:"id"´\n}',
    ],
    [
      'Page\nIn In',
      'type Page struct{ N int ´url:"n"´ }\ntype In struct {\n-A int ´json:"a"´\n+B int ´json:"a"´\n}',
    ],
    ['Page\n-A int ´json:"a"´\n+A int ´url:"A"´', 'type Page struct{ N int ´url:"n"´ }'],
    ['-A *Own ´db:"a"´\n+A Own ´db:"a"´', own],
    ['-F *File ´json:"f"´\n+F Reader ´json:"f"´', file],
    ['X int ´json:"x"´\n-F *File\n-R Reader\n-Done func()', file],
    ['-A int ´db:"a"´\n+A int ´db:"a" validate:"required,min=2"´', ''],
    ['-UserID int ´json:"user_id"´\n+UserID int ´json:"user_id" yaml:"user_id"´', ''],
    ['-UserID int ´yaml:"user_id"´\n+UserID int ´koanf:"user_id"´', ''],
    ['-UserID int ´json:"user_id"´\n+UserID int ´backup:"user_id"´', ''],
    ['X int ´env:"X"´\n-D DB\n+D *DB', 'type DB struct{ Host string ´env:"HOST"´ }'],
  ])('%j', async (fields, rest) => {
    expect(await breakingIn(inStruct(fields, rest))).toEqual([]);
  });

  test('tags of a format that only a config loader reads', async () => {
    const found = await breakingIn(`import "github.com/spf13/viper"
      type T struct {
        -Port int ´mapstructure:"port" toml:"port"´
        +Port int ´mapstructure:"listen" toml:"listen"´
        +Host string
      }
      func f(t T) { viper.Unmarshal(&t) }`);
    expect(found).toEqual(['error wire-renamed: T.Port: mapstructure key "port" is now "listen"']);
  });

  test('the fields of a type that reads itself, unless a call writes it', async () => {
    const rest = 'type C struct {\n-Hue int\n+H int\n}\nfunc (*C) UnmarshalJSON() {}';
    const diff = inStruct('C C ´json:"c"´', rest);
    expect(await breakingIn(diff)).toEqual([]);
    const written = `import "encoding/json"\n${diff}\nfunc f(t T) { json.Marshal(t) }`;
    expect(await breakingIn(written)).toHaveLength(1);
  });

  test('a rule of the program that replaces others, though one beside them is', async () => {
    const setUp = 'func f(v *validator.Validate) { v.RegisterValidation("amount", nil) }';
    const withRules = (rules) =>
      breakingIn(`import "github.com/go-playground/validator/v10"
        type T struct {
          -A int ´json:"a" validate:"max=9"´
          +A int ´json:"a" validate:"${rules}"´
        }
        ${setUp}`);
    expect(await withRules('amount')).toEqual([]);
    expect(await withRules('max=9,amount')).toHaveLength(1);
  });

  test('a wrapper of another type is', async () => {
    const fields = '-A string ´json:"a"´\n+A Opt[int] ´json:"a"´';
    expect(await breakingIn(inStruct(fields, wrapper))).toHaveLength(1);
  });

  test('a new key that comes with its call', async () => {
    const found = await breakingIn(`import "gopkg.in/yaml.v3"
      type T struct {
        -UserID int ´json:"user_id"´
        +UserID int ´yaml:"user_id"´
      }
      +func f(t T) { yaml.Marshal(t) }`);
    expect(found).toEqual([]);
  });

  test('a new key is, if a call used it before', async () => {
    const found = await breakingIn(`import "gopkg.in/yaml.v3"
      type T struct {
        -UserID int ´json:"user_id"´
        +UserID int ´json:"user_id" yaml:"user_id"´
      }
      func f(t T) { yaml.Marshal(t) }`);
    expect(found).toEqual(['error wire-renamed: T.UserID: yaml name "userid" is now "user_id"']);
  });

  test('a method of a type that its holder did not hold', async () => {
    const rest = 'type Meta struct{ A int }\n+func (Meta) Value() {}';
    expect(await breakingIn(inStruct('X int ´gorm:"index"´\n+M Meta', rest))).toEqual([]);
  });

  test('a generated method, which follows the tags', async () => {
    const found = await breakingIn(`
      -- a.go --
      package a
      type T struct {
        -A int ´json:"a"´
        +A int ´json:"b"´
      }
      -- a_easyjson.go --
      -// Code generated by easyjson for marshaling/unmarshaling. DO NOT EDIT.
      -package a
      -func (T) MarshalJSON() {}
      -func (*T) UnmarshalJSON() {}`);
    expect(found).toEqual(['error wire-renamed: T.A: json name "a" is now "b"']);
  });
});

describe('what only looks like a change', () => {
  const renamed = (holder) => `
    -type State struct {
    +type Job struct {
      ID int ´json:"id"´
      Owner string ´json:"owner"´
      Done bool ´json:"done"´
    }
    +type State string
    type Reply struct {
      ${holder}
    }`;

  test('a renamed struct whose old name goes to another type', async () => {
    expect(await breakingIn(renamed('-J State ´json:"j"´\n+J Job ´json:"j"´'))).toEqual([]);
  });

  test('but a field that keeps the old name for its type has changed', async () => {
    expect(await breakingIn(renamed('J State ´json:"j"´'))).toEqual([
      expect.stringMatching(/^error wire-type: Reply\.J: /),
    ]);
  });

  test('a method that takes the place of a generated one', async () => {
    const found = await breakingIn(`
      -- a.go --
      package a
      type T struct { A int ´json:"a"´ }
      +func (T) MarshalJSON() {}
      -- a_easyjson.go --
      -// Code generated by easyjson for marshaling/unmarshaling. DO NOT EDIT.
      -package a
      -func (T) MarshalJSON() {}`);
    expect(found).toEqual([]);
  });

  test('a required field that is now required only in some cases', async () => {
    const changed = (before) =>
      breakingIn(`
        import "github.com/go-playground/validator/v10"
        type T struct {
          -A string ´json:"a" validate:"${before}"´
          +A string ´json:"a" validate:"required_without=B"´
          B string ´json:"b"´
        }`);
    expect(await changed('required')).toEqual([]);
    expect(await changed('')).toEqual([expect.stringMatching(/^warning wire-required: T\.A: /)]);
  });
});

describe('use', () => {
  const used = (call, fields) =>
    breakingIn(`import "encoding/json"\ntype T struct {\n${fields}\n}\nfunc f(t T) { ${call} }`);
  const [read, write] = ['json.Unmarshal(nil, &t)', 'json.Marshal(t)'];

  test('makes a struct without tags count', async () => {
    expect(await used(write, '-A int\n+B int')).toEqual([
      'error wire-renamed: T.B: json name "A" is now "B"',
    ]);
  });

  test('does not hide another change behind a new name', async () => {
    const fields = '-A int ´json:"a"´\n+A int ´json:"b"´\n-C int ´json:"c"´\n+C int ´json:"C"´';
    expect(await used(read, fields)).toEqual(['error wire-renamed: T.A: json name "a" is now "b"']);
  });

  test('that is new does not', async () => {
    expect(await used(`\n+${write}\n`, '-A int\n+B int')).toEqual([]);
  });

  test.each([
    ['-A int ´json:"a"´\n+A int ´json:"a,omitempty"´', write, read],
    ['-A int\n+A int ´json:"a"´', write, read],
    ['X int ´json:"x"´\nY int ´json:"y"´\n-A int\n+A int ´json:"-"´', write, read],
    ['-A int32\n+A int64', write, read],
    ['-A int64\n+A int32', read, write],
    ['-A int\n+A int ´validate:"required"´', read, write],
  ])('gives the direction: %j', async (fields, harmed, unharmed) => {
    expect(await used(harmed, fields)).toHaveLength(1);
    expect(await used(`${harmed}; ${unharmed}`, fields)).toHaveLength(1);
    expect(await used(unharmed, fields)).toEqual([]);
  });
});

describe('the user', () => {
  const renamed = (comment, name = 'b') => `-A int ´json:"a"´\n+A int ´json:"${name}"´ ${comment}`;
  const accept = '//gostructtags:accept a->b clients have moved';

  test('accepts one change on the field or the struct', async () => {
    expect(await breakingIn(inStruct(renamed(accept)))).toEqual([]);
    expect(await breakingIn(inStruct(`+${accept}\n${renamed('')}`))).toEqual([]);
    expect(await breakingIn(`+${accept}\ntype T struct {\n${renamed('')}\n}`)).toEqual([]);
    expect(await breakingIn(`type T struct { ${accept}\n${renamed('')}\n}`)).toEqual([]);
  });

  test('does not accept a later change with it', async () => {
    expect(await breakingIn(inStruct(renamed(accept, 'c')))).toHaveLength(1);
    expect(await breakingIn(inStruct(renamed('//gostructtags:ignore')))).toHaveLength(1);
  });

  test('must give a reason', async () => {
    expect(await breakingIn(inStruct(renamed('//gostructtags:accept a->b')))).toEqual([
      'error wire-renamed: T.A: json name "a" is now "b"; the comment that accepts this needs a reason',
    ]);
  });

  test('sets severities', async () => {
    const under = (severity) =>
      breakingIn(inStruct(renamed('')), { checks: { 'wire-renamed': severity } });
    expect(await under('hint')).toEqual(['hint wire-renamed: T.A: json name "a" is now "b"']);
    expect(await under('off')).toEqual([]);
  });

  test.each([
    ['api', 0],
    ['**/v1alpha*', 0],
    ['m.test/m/api/...', 0],
    ['m', 1],
    ['other', 1],
  ])('leaves out %s', async (glob, count) => {
    const diff = `-- api/v1alpha1/a.go --\npackage a\n${inStruct(renamed(''))}`;
    expect(await breakingIn(diff, { 'breaking.exclude': [glob] })).toHaveLength(count);
  });
});

test.each(wireCodes)('the example of $code draws it', async ({ code, severity, example }) => {
  const [first] = await breakingIn(inStruct(example.join('\n')));
  expect(first).toMatch(`${severity} ${code}:`);
});
