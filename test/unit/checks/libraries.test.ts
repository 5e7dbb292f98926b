// What the libraries do with options, rules and values.
import { describe, expect, test } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { projectOf } from '../support/project';
import { allFixed, findings, fixed, marks, structOf } from './support';

const rest = `
type Peg struct { Code string ´validate:"required"´ }
type Cell struct { ID, HiveID uint; Tag string ´gorm:"column:label"´ }
type Queue struct { Addr string ´env:"ADDR"´ }
type Window struct { From int ´env:"FROM"´ }
func (w *Window) UnmarshalText(b []byte) error { return nil }
type ID [16]byte
func (ID) String() string { return "" }
type Wrapped struct { v int }
func (Wrapped) ValidatorValue() any { return 0 }
type Day time.Time
type Level int
func (Level) Value() (any, error) { return "", nil }
`;

/**
 * A faulty case is its fields, the one finding as its code and marked text, and the tag of the last
 * field after the first fix, if there is a fix.
 */
function library(path, faulty, sound) {
  const fileOf = (fields) => structOf(fields, { imports: path ? [path] : [], rest });
  describe(path || 'with no sign of a library', () => {
    test.each(faulty)('finds the fault in %s', (fields, mark, tag) => {
      const text = fileOf(fields);
      expect(marks(text)).toEqual([mark]);
      if (tag === undefined) return;
      const after = fixed(text);
      expect(after).toContain(`\`${tag}\``);
      expect(marks(after)).toEqual([]);
    });
    test.each(sound.map((fields) => [fields]))('finds nothing in %s', (fields) => {
      expect(marks(fileOf(fields))).toEqual([]);
    });
  });
}

library(
  'github.com/go-playground/validator/v10',
  [
    ['A []string ´validate:"url"´', 'option-type url', 'validate:"dive,url"'],
    [
      'A []string ´validate:"required,email,max=3"´',
      'option-type email',
      'validate:"required,max=3,dive,email"',
    ],
    [
      'A []string ´validate:"email,dive,min=3"´',
      'option-type email',
      'validate:"dive,min=3,email"',
    ],
    ['A string ´validate:"port"´', 'option-type port'],
    ['A int ´validate:"ssn"´', 'option-type ssn'],
    ['A time.Time ´validate:"eq=1"´', 'option-type eq=1'],
    ['A Peg ´validate:"required,dive"´', 'option-type dive', 'validate:"required"'],
    ['A Peg ´validate:"url"´', 'option-type url'],
    ['A []Peg ´validate:"dive,min=1"´', 'option-type min=1', 'validate:"min=1,dive"'],
    ['A []string ´validate:"dive,keys,min=1,endkeys"´', 'option-type keys'],
    ['A bool ´validate:"required"´', 'option-type required'],
    ['A map[string]int ´validate:"dive,min=1,endkeys,required"´', 'misplaced-option endkeys'],
    ['A map[string]int ´validate:"dive,keys"´', 'misplaced-option keys'],
    ['A []Peg ´validate:"required"´', 'missing-option required', 'validate:"required,dive"'],
    ['A map[int][]*Peg ´validate:"dive"´', 'missing-option dive', 'validate:"dive,dive"'],
    [
      ['B int ´json:"b" validate:"min=1"´', 'A []Peg ´json:"a"´'],
      'missing-option A',
      'json:"a" validate:"dive"',
    ],
    [
      ['B string', 'A *int ´validate:"excluded_if=B x,max=9"´'],
      'missing-option max=9',
      'validate:"excluded_if=B x,omitempty,max=9"',
    ],
    ['A string ´validate:"required,unique"´', 'invalid-parameter unique'],
    ['A []Cell ´validate:"unique=HiveId"´', 'unknown-field HiveId', 'validate:"unique=HiveID"'],
    ['A []string ´validate:"unique=Name"´', 'option-type unique=Name', 'validate:"unique"'],
    ['A bool ´validate:"eq=yes"´', 'invalid-parameter yes', 'validate:"eq=true"'],
    ['A int ´validate:"ne=x"´', 'invalid-parameter x'],
    ['A int ´validate:"oneof=low high"´', 'invalid-parameter low'],
    ['A int ´validate:"required=false"´', 'invalid-parameter required=false'],
    ['A int ´validate:"omitempty=true,min=1"´', 'invalid-parameter omitempty=true'],
    [
      'A string ´validate:"datetime=YYYY-MM-DD HH:mm:ss"´',
      'invalid-parameter YYYY-MM-DD HH:mm:ss',
      'validate:"datetime=2006-01-02 15:04:05"',
    ],
    [
      'A string ´validate:"datetime=%d.%m.%Y"´',
      'invalid-parameter %d.%m.%Y',
      'validate:"datetime=02.01.2006"',
    ],
    [
      'A string ´validate:"datetime=2024-12-31"´',
      'invalid-parameter 2024-12-31',
      'validate:"datetime=2006-01-02"',
    ],
    [
      'A string ´validate:"datetime=RFC3339"´',
      'invalid-parameter RFC3339',
      'validate:"datetime=2006-01-02T15:04:05Z07:00"',
    ],
    [['B string', 'A int ´validate:"required_if=B x B y"´'], 'invalid-parameter B'],
    [['B int', 'A int ´validate:"required_if=B x"´'], 'invalid-parameter x'],
    [['B bool', 'A int ´validate:"required_if=B True"´'], 'invalid-parameter True'],
    [['B int64', 'A int ´validate:"gtfield=B"´'], 'invalid-parameter gtfield=B'],
    [['B int', 'A int ´validate:"excluded_without=B Bogus"´'], 'unknown-field Bogus'],
    [
      'A string ´validate:"required;oneof=s l"´',
      'mistyped-option required;oneof=s l',
      'validate:"required,oneof=s l"',
    ],
    ['A string ´validate:"min=1 max=4"´', 'mistyped-option min=1 max=4', 'validate:"min=1,max=4"'],
  ],
  [
    'A ID ´validate:"uuid4"´',
    'A Wrapped ´validate:"min=1"´',
    'A Day ´validate:"gt"´',
    'A any ´validate:"url,min=1"´',
    'A []byte ´validate:"json"´',
    'A string ´validate:"eq=,excludesall=;:,uuid7,hostname_label,datetime=Jan 2 06"´',
    'A time.Duration ´validate:"duration,ne=1s"´',
    'A []Peg ´validate:"-"´',
    'A []Peg ´validate:"required,dive"´',
    'A []Peg ´validate:"allpegs"´',
    'A []Cell ´validate:"required,unique=ID"´',
    'A bool ´validate:"required,eq=true"´',
    'A *bool ´validate:"required"´',
    ['B string', 'A string ´validate:"unique=B"´'],
    ['B *int', 'A *int ´validate:"required_if=B nil,omitempty,gtfield=B"´'],
  ],
);

library(
  'gorm.io/gorm',
  [
    ['A string ´gorm:"screen_name"´', 'mistyped-option screen_name', 'gorm:"column:screen_name"'],
    [
      'A string ´gorm:"column:a;varchar(24);not null"´',
      'mistyped-option varchar(24)',
      'gorm:"column:a;type:varchar(24);not null"',
    ],
    [
      'A float64 ´gorm:"decimal(10,2)"´',
      'mistyped-option decimal(10,2)',
      'gorm:"type:decimal(10,2)"',
    ],
    ['A string ´gorm:"mediumtext"´', 'mistyped-option mediumtext', 'gorm:"type:mediumtext"'],
    [
      'A int ´gorm:"not null; default 0"´',
      'mistyped-option default 0',
      'gorm:"not null; default:0"',
    ],
    ['A int ´gorm:"primary"´', 'mistyped-option primary', 'gorm:"primaryKey"'],
    ['A int ´gorm:"column:a;unsigned"´', 'unknown-option unsigned', 'gorm:"column:a"'],
    [
      'A string ´gorm:"type:varchar(40),not null"´',
      'value-syntax type:varchar(40),not null',
      'gorm:"type:varchar(40);not null"',
    ],
    ['A int ´gorm:"default:0,index"´', 'value-syntax default:0,index', 'gorm:"default:0;index"'],
    ['A int ´gorm:"default:\'3\'"´', "invalid-parameter '3'", 'gorm:"default:3"'],
    ['A *bool ´gorm:"default:yes"´', 'invalid-parameter yes', 'gorm:"default:true"'],
    ['A bool ´gorm:"default:true"´', 'option-type default:true'],
    ['A string ´gorm:"column: nick"´', 'stray-space column: nick', 'gorm:"column:nick"'],
    ['A []int ´gorm:"serializer:json "´', 'stray-space serializer:json ', 'gorm:"serializer:json"'],
    ['A Cell ´gorm:"embedded:false"´', 'invalid-parameter embedded:false'],
    ['A uint ´gorm:"foreignKey:ID"´', 'option-type foreignKey:ID'],
    ['A []Cell ´gorm:"foreignKey:CombID"´', 'unknown-field CombID', 'gorm:"foreignKey:HiveID"'],
    [['CombID uint', 'A []Cell ´gorm:"foreignKey:CombID"´'], 'unknown-field CombID'],
    ['A []Cell ´gorm:"foreignKey:HiveID;references:Tag"´', 'unknown-field Tag'],
    ['A []Cell ´gorm:"many2many:j;foreignKey:HiveID"´', 'unknown-field HiveID'],
    ['A *Cell ´gorm:"foreignKey:ID,Nope"´', 'unknown-field Nope'],
    [
      'A []Cell ´gorm:"constraint:OnUpdate:CASCADE;OnDelete:CASCADE"´',
      'misplaced-option OnDelete:CASCADE',
      'gorm:"constraint:OnUpdate:CASCADE,OnDelete:CASCADE"',
    ],
    [
      'A []Cell ´gorm:"OnDelete:CASCADE"´',
      'misplaced-option OnDelete:CASCADE',
      'gorm:"constraint:OnDelete:CASCADE"',
    ],
    ['A int ´gorm:"index;sort:desc"´', 'misplaced-option sort:desc', 'gorm:"index:,sort:desc"'],
  ],
  [
    "A string ´gorm:\"column:text;comment:varchar(24), once;type:enum('a','index')\"´",
    'A int ´gorm:"index:i,unique,type:btree;default: 1;softDelete:flag;<-:create,update"´',
    'A int ´gorm:"default:(-);-: migration"´',
    'A *int ´gorm:"default:NULL"´',
    ['Cell ´gorm:"embedded"´', 'A []string ´json:"a"´'],
    ['ID string ´gorm:"primaryKey"´', 'A, B, C []string'],
    'A Level ´gorm:"default:low"´',
    'A bool ´gorm:"default:false"´',
    'A *bool ´gorm:"default:true"´',
    'A []Cell ´gorm:"foreignKey: HiveId"´',
    'A []Cell ´gorm:"foreignKey:label"´',
    'A []other.Cell ´gorm:"foreignKey:Any"´',
    ['CellID uint', 'A Cell ´gorm:"foreignKey:cell_id;references:ID"´'],
  ],
);

library(
  'github.com/jinzhu/gorm',
  [['A string ´gorm:"varchar(9)"´', 'mistyped-option varchar(9)', 'gorm:"type:varchar(9)"']],
  ['A int ´gorm:"default:\'3\';auto_increment"´'],
);

library(
  'github.com/gin-gonic/gin',
  [
    ['A int ´form:"a,default=first"´', 'invalid-parameter first'],
    ['A []int ´form:"a,default=1;x"´', 'invalid-parameter 1;x'],
    [
      'A time.Time ´form:"a" time_format:"yyyy/MM/dd"´',
      'invalid-value yyyy/MM/dd',
      'form:"a" time_format:"2006/01/02"',
    ],
    [
      'A []int ´form:"a" collection_format:"CSV"´',
      'invalid-value CSV',
      'form:"a" collection_format:"csv"',
    ],
    ['A string ´binding:"optional"´', 'mistyped-option optional', 'binding:"omitempty"'],
  ],
  ['A []int ´form:"a,omitempty,default=1;2"´', 'A time.Time ´form:"a" time_format:"UnixMilli"´'],
);

library(
  'github.com/labstack/echo/v4',
  [['A int ´query:"a,omitempty"´', 'unknown-option ,omitempty', 'query:"a"']],
  ['A int ´query:"a,b"´'],
);

library(
  'github.com/zeromicro/go-zero/rest',
  [
    ['A int ´json:",range=1:5"´', 'invalid-parameter 1:5'],
    ['A int ´json:",default=many"´', 'invalid-parameter many'],
    ['A int ´json:",default:4"´', 'mistyped-option default:4', 'json:",default=4"'],
    ['A int ´form:"a,optinal"´', 'mistyped-option optinal', 'form:"a,optional"'],
  ],
  [
    'A int ´json:",default=4,range=(0:64],env=A,inherit"´',
    'A string ´json:",optional=!b,options=[number,strings,bools]"´',
    'A []string ´json:",default=[a,b]"´',
    'A string ´path:"a,options=x|y" header:"A,optional"´',
  ],
);

library(
  'github.com/gofiber/fiber/v3',
  [['A int ´query:"a,default=1"´', 'mistyped-option default=1', 'query:"a,default:1"']],
  ['A []int ´query:"a,required" form:"a,default:1|2"´'],
);

library(
  'github.com/alecthomas/kong',
  [
    ['A string ´enum:"a,b" help:"A."´', 'missing-option enum'],
    ['A string ´required:"" optional:""´', 'conflicting-options required'],
    ['A string ´negatable:""´', 'option-type negatable'],
    ['A string ´short:"ab"´', 'invalid-value ab'],
  ],
  [
    'A string ´env:"A,B" env:"OLD" xor:"x" xor:"y" enum:"a,b" default:"a" help:"A."´',
    'A Queue ´embed:"" envprefix:"A_"´',
    'A int ´type:"bytes" default:"1MB"´',
  ],
);

library(
  'github.com/danielgtaylor/huma/v2',
  [
    ['A string ´json:"a" readOnly:"yes"´', 'invalid-value yes', 'json:"a" readOnly:"true"'],
    ['A int ´json:"a" maximum:"ten"´', 'invalid-value ten'],
    ['A int ´json:"a" enum:"1,two"´', 'invalid-value 1,two'],
  ],
  [
    'A []int ´query:"a,explode" default:"[1,2]" example:"[1]"´',
    'A time.Time ´json:"a" timeFormat:"2006-01-02"´',
  ],
);

library(
  'github.com/modelcontextprotocol/go-sdk/mcp',
  [
    ['A int ´json:"a" jsonschema:"required,minimum=1"´', 'invalid-value required,minimum=1'],
    ['A int ´json:"a" jsonschema:""´', 'invalid-value jsonschema:""'],
  ],
  ['A int ´json:"a" jsonschema:"Title"´', 'A int ´json:"a" jsonschema:"the size, as in n=3"´'],
);

library(
  'github.com/ilyakaznacheev/cleanenv',
  [
    ['A []int ´env:"A" env-default:"first"´', 'invalid-value first'],
    [
      'A time.Time ´env:"A" env-layout:"YYYY-MM-DD"´',
      'invalid-value YYYY-MM-DD',
      'env:"A" env-layout:"2006-01-02"',
    ],
  ],
  ['A []int ´env:"A" env-default:"1 2" env-separator:" "´'],
);

library(
  'github.com/fxamacker/cbor/v2',
  [['A int ´cbor:"a,keyasint"´', 'conflicting-options keyasint', 'cbor:"a"']],
  ['A int ´cbor:"-2,keyasint"´'],
);

library(
  'github.com/hashicorp/hcl/v2',
  [['A string ´hcl:"a,block"´', 'option-type block', 'hcl:"a"']],
  ['A []*Cell ´hcl:"a,block"´', 'A *Cell ´hcl:"a,block"´'],
);

library(
  'github.com/invopop/jsonschema',
  [
    [
      'A string ´jsonschema:"description=Red, or green,required"´',
      'value-syntax , or green',
      String.raw`jsonschema:"description=Red\\, or green,required"`,
    ],
    [
      'A string ´jsonschema:"enum=red,green"´',
      'value-syntax ,green',
      'jsonschema:"enum=red,enum=green"',
    ],
    ['A string ´jsonschema:"title=A,requried"´', 'mistyped-option requried'],
  ],
  ['A string ´jsonschema:"example=tray=2"´'],
);

library(
  'github.com/caarlos0/env/v11',
  [
    ['A Queue ´env:"MAIL"´', 'unencodable env:"MAIL"', 'envPrefix:"MAIL_"'],
    ['A []int ´env:"A" envDefault:"1,two"´', 'invalid-value 1,two'],
    ['A []int ´env:"A" envDefault:"1,2" envSeparator:";"´', 'invalid-value 1,2'],
  ],
  [
    'A []int ´env:"A" envDefault:"1;2" envSeparator:";"´',
    'A Window ´env:"A"´',
    'A *Queue ´env:",init" envPrefix:"A_"´',
  ],
);

library(
  '',
  [
    [
      'A string ´validate:"omitempty;max=4"´',
      'mistyped-option omitempty;max=4',
      'validate:"omitempty,max=4"',
    ],
    [
      'A string ´jsonschema:"title=enum=a,enum=b"´',
      'invalid-parameter title=enum=a',
      'jsonschema:"enum=a,enum=b"',
    ],
    [
      'A string ´jsonschema:"enum=enum=a,enum=b"´',
      'invalid-parameter enum=enum=a',
      'jsonschema:"enum=a,enum=b"',
    ],
    [['B Queue ´envPrefix:"B_"´', 'A Queue ´env:"A"´'], 'unencodable env:"A"', 'envPrefix:"A_"'],
    ['A string ´xorm:"varchar(max)"´', 'invalid-parameter max'],
    ['A string ´xorm:"a vachar(9)"´', 'mistyped-option vachar', 'xorm:"a varchar(9)"'],
    ['Version string ´xorm:"version"´', 'option-type version', `xorm:"'version'"`],
    ['Deleted bool ´xorm:"notnull deleted"´', 'option-type deleted', `xorm:"'deleted' notnull"`],
    ['ID int ´bun:"pk"´', 'option-as-name pk', 'bun:",pk"'],
    ['A bool ´bun:",default:true"´', 'option-type default:true'],
    ['A int ´example:"ten"´', 'invalid-value ten'],
    ['A []int ´enums:"low,high"´', 'invalid-value low,high'],
    ['A []int ´swaggertype:"array"´', 'invalid-value array'],
    ['A int ´json:"a,optional"´', 'unknown-option optional'],
  ],
  [
    'A int ´json:"a,!omitempty,nocopy,omitnil"´',
    'A string ´validate:"required|alphaNum"´',
    'A string ´validate:"alphaNum"´',
    'A string ´jsonschema:"Title"´',
    'A string ´readOnly:"true" timeFormat:"2006" envprefix:"A" collectionFormat:"csv"´',
    'A []Peg ´validate:"required"´',
    'A int ´json:"a,string" example:"ten"´',
    'A int ´swaggertype:"primitive,string" example:"ten"´',
    'A Level ´example:"low"´',
    'Version int ´xorm:"version"´',
  ],
);

describe('a fix needs a click', () => {
  test.each([
    ['A int ´json:"a,_omitempty"´'],
    ['A int ´json:"a,nomitempty"´'],
    ['A int ´json:"a,strings"´'],
    ['A int ´xml:"a,atr"´'],
    ['A int ´yaml:"a,omitzer"´'],
    ['A Cell ´bson:"a,inlin"´'],
    ['A int ´gorm:"column=b"´'],
    ['A string ´gorm:"size: 10"´'],
    ['A int ´validate:"omitempty;max=4"´'],
  ])('in %s', (field) => {
    const text = structOf(field, { rest });
    expect(findings(text)).toHaveLength(1);
    expect(allFixed(text)).toBe(text);
  });
});

test('a space in an xml option starts a name', () => {
  const [{ message }] = findings(structOf('A int ´xml:"note, omitempty"´'));
  expect(message).toContain('reads "note," as a namespace');
});

describe('the rest of the module', () => {
  const codesWith = (code, field) => {
    const project = projectOf(`
      -- go.mod --
      module m
      require (
        github.com/go-playground/validator/v10 v10.30.0
        github.com/zeromicro/go-zero v1.10.0
      )
      -- a/a.go --
      package a
      import "encoding/json"
      type Money struct{ cents int }
      type T struct {
        ${field}
      }
      -- b/b.go --
      package b
      func init() { start() }
    `);
    const codes = () => findingsIn(project.context('a/a.go')).map((each) => each.code);
    const before = codes();
    project.edit('b/b.go', 'start()', code);
    return [before, codes()];
  };

  test.each([
    ['v.RegisterValidation("port", f)', 'A string ´validate:"port"´', 'option-type'],
    ['v.RegisterValidation(rules["emial"], f)', 'A string ´validate:"emial"´', 'mistyped-option'],
    ['v.RegisterCustomTypeFunc(f, a.Money{})', 'A Money ´validate:"min=1"´', 'option-type'],
    ['New(WithPrivateFieldValidation())', 'a int ´validate:"min=1"´', 'unexported-field'],
  ])('silences a finding with %s', (code, field, found) => {
    expect(codesWith(code, field)).toEqual([[found], []]);
  });

  test('adds options to a key, whatever the file imports', () => {
    expect(codesWith('', 'A int ´json:"a,optional"´')).toEqual([[], []]);
  });
});

test.each([
  ['github.com/alecthomas/kong', '´required help:"A b."´', 'hint', 'required:"" help:"A b."'],
  ['github.com/alecthomas/kong', '´json:"-" optional arg´', 'hint', 'json:"-" optional:"" arg:""'],
  ['github.com/alecthomas/kong', '´arg json:"a"´', 'error', 'arg:"" json:"a"'],
  ['gopkg.in/yaml.v3', '"a,omitempty"', 'hint', 'yaml:"a,omitempty"'],
  ['go.mongodb.org/mongo-driver/v2/bson', '"_id"', 'hint', 'bson:"_id"'],
  ['encoding/json', '"a,omitempty"', 'error', undefined],
  ['encoding/json', '´required´', 'error', undefined],
])('with %s, the tag %s gets a severity of %s', (path, tag, severity, repaired) => {
  const text = structOf(`A int ${tag}`, { imports: [path] });
  expect(findings(text)).toMatchObject([{ code: 'malformed-tag', severity }]);
  expect(allFixed(text)).toBe(text);
  if (repaired) expect(fixed(text)).toContain(`\`${repaired}\``);
});

test('an SQL string may hold an unclosed parenthesis at the end of a bun tag', () => {
  expect(marks(structOf(`A string ´bun:"type:tsrange,default:'(,]'"´`))).toEqual([]);
  expect(marks(structOf(`A string ´bun:"default:'(,]',notnull"´`))).toHaveLength(1);
});

test.each([
  ['A map[string]int ´json:"a" xml:"a"´', ['encoding/xml'], 'warning'],
  ['A int ´json:"a" example:"ten"´', [], 'hint'],
])('%s with the imports %j is a %s', (field, imports, severity) => {
  expect(findings(structOf(field, { imports }))).toMatchObject([{ severity }]);
});

test.each([
  ['A int ´json:"a,required"´', '//easyjson:json\ntype U struct{}'],
  ['A func(U) ´binding:"json"´', 'type U struct{}'],
  ['A U ´hcl:"a,block,optional"´', 'type U struct{}'],
  [['B int', 'A *U ´validate:"required_without=B,omitempty"´'], 'type U struct{}'],
])('finds nothing in %s beside %s', (fields, rest) => {
  expect(marks(structOf(fields, { rest }))).toEqual([]);
});

test('a clash between embedded structs is a hint until the outer one is encoded', () => {
  const rest = 'type U struct { ID int ´json:"id"´ }\ntype V struct { ID int ´json:"id"´ }\n';
  const severities = (more) =>
    findings(structOf(['*U', '*V'], { imports: ['encoding/json'], rest: rest + more })).map(
      ({ severity }) => severity,
    );
  expect(severities('')).toEqual(['hint']);
  expect(severities('func f(t T) { json.Marshal(t) }')).toEqual(['warning']);
});

test('an untagged field that gorm cannot store is a warning until a call stores the struct', () => {
  const fields = ['ID int ´gorm:"primaryKey"´', 'Tags []string'];
  const severities = (more) =>
    findings(structOf(fields, { imports: ['gorm.io/gorm'], rest: more })).map(
      ({ severity }) => severity,
    );
  expect(severities('')).toEqual(['warning']);
  expect(severities('func f(db *gorm.DB, t *T) { db.Create(t) }')).toEqual(['error']);
});
