import { describe, expect, test } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { projectOf } from '../support/project';
import { findings, fixed, structOf } from './support';

const rest = `
type Base struct { Name string ´json:"name" gorm:"size:9"´ }
type base struct { Kind string ´yaml:"kind" gorm:"size:9" bson:"kind"´ }
type Word string
type Tags []string
func (Tags) Value() (any, error)
type Hook func()
func (Hook) MarshalJSON() ([]byte, error)
type Wait struct { Secs int ´json:"secs"´ }
func (*Wait) UnmarshalJSON([]byte) error
type Track struct { XMLName struct{} ´xml:"track"´ }
type Store struct { Addr string ´env:"ADDR"´ }
`;

/** Each finding in T as its severity and code, in a module of that Go version. */
function found(fields, { imports = [], go = '1.26', more = '' } = {}) {
  const text = structOf(fields, { imports, rest: rest + more });
  const project = projectOf(`-- go.mod --\nmodule m\ngo ${go}\n-- a.go --\n${text}`);
  return findingsIn(project.context('a.go'))
    .filter(({ span }) => span.start < text.indexOf('type Base'))
    .map(({ severity, code }) => `${severity} ${code}`)
    .join(', ');
}

const cases = (options, rows) =>
  test.each(rows)('%s', (fields, expected) =>
    expect(found(fields.split(' / '), options)).toBe(expected),
  );

describe('encoding/json', () =>
  cases({ imports: ['encoding/json'] }, [
    ['Done chan int ´json:"done"´', 'error unencodable'],
    ['Run func() ´json:"run,omitempty"´', 'error unencodable'],
    ['Run func() ´json:"run,omitzero"´', 'warning unencodable'],
    ['Runs []func() ´json:"runs"´', 'warning unencodable'],
    ['Hits map[any]int ´json:"hits"´', 'error unencodable'],
    ['Hits map[Word]int ´json:"hits"´', ''],
    ['Hits map[time.Time]int ´json:"hits"´', ''],
    ['Hook Hook ´json:"hook"´', ''],
    ['Done chan int ´json:"-"´ / Run func()', ''],
    ['Age int ´json:"age"´ / Run func()', ''],
    ['time.Time / Note string ´json:"note"´', 'warning promoted-method'],
    ['Wait / Tries int ´json:"tries"´', 'warning promoted-method'],
    ['time.Time ´json:"at"´', ''],
    ['Size Base ´json:",inline"´', 'warning misplaced-option'],
    ['Base ´json:",inline"´', ''],
    ['Plus int ´json:"+"´ / Minus int ´json:"-,omitempty"´', 'hint dash-name'],
    ['Size Base ´json:",embed"´', 'warning unknown-option'],
  ]));

test('a struct with its own method decides for itself', () => {
  const more = 'func (T) MarshalJSON() ([]byte, error)';
  expect(found(['time.Time', 'Done chan int ´json:"done"´'], { more })).toBe('');
});

describe('encoding/json from Go 1.27', () =>
  cases({ imports: ['encoding/json'], go: '1.27' }, [
    ['Size Base ´json:",embed"´', ''],
    ['Size int ´json:"size,case:strict"´', ''],
    ['Price int ´json:"price€"´', ''],
    ['Day time.Time ´json:"day,format:DateOnly"´', 'error unknown-option'],
  ]));

describe('encoding/json/v2', () =>
  cases({ imports: ['encoding/json/v2'], go: '1.27.0' }, [
    ['Wait time.Duration ´json:"wait"´', 'warning unencodable'],
    ['On bool ´json:"on,string"´', 'error option-type'],
    ['A int ´json:"a"´ / B int ´json:"a"´', 'error duplicate-name'],
    ['C int ´json:"c,omitEmpty"´', 'error mistyped-option'],
    ['C int ´json:"c,omitzero,omitzero"´', 'error repeated-option'],
    ['D int ´json:"-,"´', 'error dash-name'],
    ['e int ´json:"e"´', 'error unexported-field'],
    [`F int ´json:"'a b'"´`, 'error invalid-name'],
    ['Word / G int ´json:"g"´', 'error unencodable'],
    ['Word ´json:"word"´', ''],
    ['Base ´json:",omitempty"´', 'error unencodable'],
    ['Rest map[string]any ´json:",unknown"´', 'warning unknown-option'],
    ['Rest map[Word]any ´json:",embed"´', ''],
  ]));

describe.each([
  ['gopkg.in/yaml.v3', 'panics'],
  ['go.yaml.in/yaml/v4', 'returns an error'],
])('%s', (library, outcome) => {
  cases({ imports: [library] }, [
    ['Base ´yaml:",inline"´ / Name string', 'error duplicate-name'],
    ['Rest map[int]string ´yaml:",inline"´', 'error unencodable'],
    ['Rest map[Word]string ´yaml:",inline"´', 'error unencodable'],
    ['A map[string]int ´yaml:",inline"´ / B map[string]any ´yaml:",inline"´', 'error unencodable'],
    ['base ´yaml:"base"´', 'error unencodable'],
    ['base ´yaml:",inline"´', ''],
    ['Tries int ´yaml:"tries,omitzero"´', 'error unknown-option'],
  ]);
  test('says how it fails', () => {
    const [{ message }] = findings(structOf('Run func() ´yaml:"run"´', { imports: [library] }));
    expect(message).toContain(outcome);
  });
});

describe('encoding/xml', () =>
  cases({}, [
    ['Info string ´xml:"info"´ / Year int ´xml:"info>year"´', 'error duplicate-name'],
    ['Day int ´xml:"info>day"´ / Year int ´xml:"info>year"´', ''],
    ['N int ´xml:",comment"´', 'error option-type'],
    ['Opener Track ´xml:"opener"´', 'error invalid-name'],
    ['Track *Track ´xml:"side>track"´', ''],
    ['Openers []Track ´xml:"openers"´', ''],
    ['Sizes map[string]int ´xml:"sizes"´', 'warning unencodable'],
  ]));

describe('gorm', () => {
  cases({ imports: ['gorm.io/gorm', 'database/sql'] }, [
    ['Flags []string ´gorm:"not null"´', 'error unencodable'],
    ['ID int ´gorm:"primaryKey"´ / Extra map[string]any', 'warning unencodable'],
    ['Flags []string ´gorm:"serializer:json"´', ''],
    ['Flags []string ´gorm:"type:text[]"´', ''],
    ['Flags Tags ´gorm:"not null"´', ''],
    ['Flags []other.Flag ´gorm:"not null"´', ''],
    ['Key [16]byte ´gorm:"not null"´', ''],
    ['Bases []Base ´gorm:"column:bases"´', 'error unencodable'],
    ['Nick sql.NullString ´gorm:"column:nick"´', ''],
    ['base / Age int ´gorm:"not null"´', 'warning unexported-field'],
  ]);
  test('the fix adds a serializer', () =>
    expect(fixed(structOf('Flags []string ´gorm:"not null"´'))).toContain(
      '`gorm:"not null;serializer:json"`',
    ));
  test('version 1 passes over such a slice', () =>
    expect(found('Flags []string ´gorm:"not null"´', { imports: ['github.com/jinzhu/gorm'] })).toBe(
      '',
    ));
});

describe('other libraries', () => {
  cases({}, [
    ['A string ´bun:"a"´ / B string ´bun:"a"´', 'warning duplicate-name'],
    ['L []string ´bson:",inline"´', 'error option-type'],
    ['Rest []string ´mapstructure:",remain"´', 'error option-type'],
    ['A int ´spanner:"a"´ / B int ´spanner:"a;readonly"´', 'warning duplicate-name'],
    ['C int ´spanner:"-,omitempty"´', 'error invalid-name'],
    ['Note int ´xorm:"note,notnull"´', 'error value-syntax'],
  ]);
  cases({ imports: ['github.com/goccy/go-yaml'] }, [
    ['Rest map[string]string ´yaml:",inline"´ / L []int ´yaml:"l"´', 'warning unencodable'],
    ['Rest map[string]string ´yaml:",inline"´ / N int ´yaml:"n"´', ''],
    ['Rest map[string]any ´yaml:",inline"´ / L []int ´yaml:"l"´', ''],
  ]);
  cases({ imports: ['cloud.google.com/go/firestore'] }, [
    ['A int ´firestore:"a"´ / B int ´firestore:"a"´', 'warning duplicate-name'],
    ['A []uint64 ´firestore:"a"´', 'warning unencodable'],
    ['A uint32 ´firestore:"a"´ / B []byte ´firestore:"b"´ / C uint ´firestore:"-"´', ''],
    ['A int64 ´firestore:"a,serverTimestamp"´', 'error option-type'],
    ['A *time.Time ´firestore:"a,serverTimestamp"´', ''],
  ]);
  cases({ imports: ['cloud.google.com/go/datastore'] }, [
    ['A int ´datastore:"a"´ / B int ´datastore:"a"´', 'warning duplicate-name'],
    ['A int ´datastore:"first-name"´', 'error invalid-name'],
    ['A int ´datastore:"a..b"´', 'error invalid-name'],
    ['A int ´datastore:"a,"´', 'error stray-comma'],
    ['A string ´datastore:"noindex"´', 'warning option-as-name'],
    ['A map[string]int ´datastore:"a"´', 'warning unencodable'],
    ['A uint8 ´datastore:"a"´', 'warning unencodable'],
    ['A []byte ´datastore:",noindex"´ / K int ´datastore:"a.b"´', ''],
  ]);
  test('an entity that saves itself may hold a map', () =>
    expect(found('A map[string]int ´datastore:"a"´', { more: 'func (*T) Save() {}' })).toBe(''));
  cases({}, [
    ['A int ´dynamodbav:"a"´ / B int ´dynamodbav:"a"´', 'warning duplicate-name'],
    ['A []string ´asn1:"ia5"´', 'error option-type'],
    ['A string ´asn1:"utc"´', 'error option-type'],
    ['A []byte ´asn1:"set"´', 'error option-type'],
    ['A any ´asn1:"ia5"´ / B asn1.RawValue ´asn1:"set"´ / C []int ´asn1:"set"´', ''],
    ['A int ´asn1:"-"´', 'warning unknown-option'],
    ['OnStart func() ´json:"on_start"´', 'hint unencodable'],
    ['A int ´json:",omitempty"´ / B int ´json:",omitempty"´ / DataSource int', ''],
  ]);
  cases({ imports: ['encoding/json'] }, [
    ['OnStart func() ´json:"on_start"´', 'error unencodable'],
  ]);
  cases({ imports: ['encoding/asn1'] }, [['a int ´asn1:"optional"´', 'error unexported-field']]);
  cases({ imports: ['github.com/swaggo/swag'] }, [
    ['A int ´swaggerignore:"1"´', 'warning invalid-value'],
    ['A int ´swaggerignore:"True"´', ''],
    ['A int ´readonly:"t"´', 'warning invalid-value'],
  ]);
  cases({ imports: ['github.com/jinzhu/gorm'] }, [
    ['A int ´gorm:"primary_key:false"´', 'warning invalid-parameter'],
    ['A int ´gorm:"primary_key:true"´', ''],
    ['A []Base ´gorm:"foreignkey:Nope"´', 'warning unknown-field'],
  ]);
  cases({ imports: ['github.com/sethvargo/go-envconfig'] }, [
    [String.raw`A map[string]int ´env:"A, delimiter=\\,, separator=:"´`, ''],
  ]);
  cases({ imports: ['github.com/caarlos0/env/v11'] }, [
    ['Store Store ´env:"STORE"´', 'warning unencodable'],
    ['Store Store ´envPrefix:"STORE_"´', ''],
    ['Start time.Time ´env:"START"´', ''],
  ]);
  cases({ imports: ['github.com/sethvargo/go-envconfig'] }, [
    ['Hosts []string ´env:"HOSTS, default=a,b,,c"´', ''],
    ['Port int ´env:"PORT, required, default=1"´', 'error conflicting-options'],
    ['Port int ´env:"PORT, prefix=A_"´', 'error option-type'],
  ]);
});

// What the real libraries refuse is in ../conformance. These are the forms that must pass.
describe('associations', () => {
  const more = `
type Shelf struct { Code string ´gorm:"primaryKey" bun:",pk"´; Room string }
type Page struct { ID uint; Owner uint ´gorm:"column:t_id" bun:"t_id"´; HolderKind string }
type Far struct { other.Model }
`;
  cases({ imports: ['gorm.io/gorm'], more }, [
    ['ID uint ´gorm:"primaryKey"´ / Shelf Shelf', 'warning unencodable'],
    ['ID uint / Shelf Shelf ´gorm:"constraint:OnDelete:CASCADE"´', 'error unencodable'],
    ['ID uint ´gorm:"primaryKey"´ / Shelf Shelf / ShelfCode string', ''],
    ['ID uint ´gorm:"primaryKey"´ / Pages []Page', ''],
    ['ID uint ´gorm:"primaryKey"´ / Far Far', ''],
    ['other.Model / Name string ´gorm:"size:9"´ / Shelf Shelf', ''],
    ['ID uint / Shelves []Shelf ´gorm:"many2many:t_shelves"´', ''],
    ['ID uint / Pages []Page ´gorm:"polymorphic:Holder"´', 'error unencodable'],
    ['ID uint / Pages []Page ´gorm:"polymorphicType:HolderKind;polymorphicId:Owner"´', ''],
  ]);
  cases({ imports: ['github.com/uptrace/bun'], more }, [
    ['ID uint ´bun:",pk"´ / Pages []Page ´bun:"rel:has-many,join:id=t_id"´', ''],
    ['ID uint ´bun:",pk"´ / Pages []Page ´bun:"rel:has-many,join:id=owner"´', 'error unencodable'],
    ['ID uint ´bun:",pk"´ / Pages []Page ´bun:"m2m:t_pages,join:T=Page"´', ''],
  ]);
});

describe('values that only the program knows', () => {
  const serialized = 'Notes []string ´gorm:"serializer:csv"´';
  cases({ imports: ['gorm.io/gorm'] }, [[serialized, 'warning invalid-parameter']]);
  cases(
    { imports: ['gorm.io/gorm'], more: 'func init() { schema.RegisterSerializer("csv", nil) }' },
    [[serialized, '']],
  );
  cases({ imports: ['github.com/sethvargo/go-envconfig'] }, [
    ['Port int ´env:"PORT, default=http"´', 'error invalid-parameter'],
    ['Port int ´env:"PORT, default=$HTTP_PORT"´', ''],
  ]);
});
