// Outlines of much-used packages, for a machine without Go or without the module, and the browser.
import { baseName } from '../util/paths';
import { packageOfOne, type GoPackage } from './packages';
import { Source } from './source';

const marshals = (type: string, ...formats: string[]): string =>
  formats
    .map((each) => `func (${type}) Marshal${each}()\nfunc (${type}) Unmarshal${each}()`)
    .join('\n');

/** Its methods make a type one column. */
const scans = (type: string): string => `func (${type}) Scan()\nfunc (${type}) Value()`;

const nullable = (name: string, type: string): string =>
  `type Null${name} struct { ${name} ${type}; Valid bool }\n${scans(`Null${name}`)}`;

const json = `
  type RawMessage []byte
  ${marshals('RawMessage', 'JSON')}
  type Number string`;

const gorm = (deletedAt: string): string => `
  import ("database/sql"; "time")
  type DeletedAt sql.NullTime
  ${marshals('DeletedAt', 'JSON')}
  ${scans('DeletedAt')}
  type Model struct {
    ID uint \`gorm:"primarykey"\`
    CreatedAt time.Time
    UpdatedAt time.Time
    DeletedAt ${deletedAt}
  }`;

/** Types of other packages that many structs use, cut down to what an encoder can see of them. */
const sources = new Map<string, () => string>([
  [
    'time',
    () => `
      type Time struct{}
      ${marshals('Time', 'JSON', 'Text', 'Binary')}
      type Duration int64
      type Month int
      type Weekday int`,
  ],
  ['encoding/json', () => json],
  ['encoding/json/jsontext', () => `type Value []byte\n${marshals('Value', 'JSON')}`],
  ['encoding/xml', () => 'type Name struct { Space, Local string }'],
  ['context', () => 'type Context interface{}\ntype CancelFunc func()'],
  [
    'sync',
    () =>
      ['Mutex', 'RWMutex', 'Once', 'WaitGroup', 'Map']
        .map((name) => `type ${name} struct{}`)
        .join('\n'),
  ],
  ['net', () => `type IP []byte\n${marshals('IP', 'Text')}`],
  ['net/http', () => 'type Header map[string][]string'],
  ['net/url', () => 'type Values map[string][]string'],
  ['io/fs', () => 'type FileMode uint32'],
  ['os', () => 'type FileMode uint32'],
  [
    'database/sql',
    () => `
      import "time"
      ${['string', 'bool', 'byte', 'int16', 'int32', 'int64', 'float64']
        .map((type) => nullable(type[0]!.toUpperCase() + type.slice(1), type))
        .join('\n')}
      ${nullable('Time', 'time.Time')}
      type Null[T any] struct { V T; Valid bool }
      ${scans('Null[T]')}`,
  ],
  [
    'github.com/google/uuid',
    () => `type UUID [16]byte\n${marshals('UUID', 'Text', 'Binary')}\n${scans('UUID')}`,
  ],
  ['github.com/uptrace/bun', () => 'type BaseModel struct{}'],
  ['gorm.io/gorm', () => gorm('DeletedAt `gorm:"index"`')],
  ['github.com/jinzhu/gorm', () => gorm('*time.Time `sql:"index"`')],
]);

const packages = new Map<string, GoPackage>();

/** Its one file is on no disk, so nothing may point the user to a place in it. */
export function builtInPackage(importPath: string): GoPackage | undefined {
  const outline = sources.get(importPath);
  if (outline && !packages.has(importPath)) {
    const name = baseName(importPath);
    const source = new Source(importPath, `package ${name}\n${outline()}\n`);
    packages.set(importPath, packageOfOne(name, importPath, 'built-in', [source]));
  }
  return packages.get(importPath);
}
