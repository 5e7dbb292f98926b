import { describe, expect, test } from 'vitest';
import { addTags } from '../../../src/operations/add';
import { expectEdit, expectFields, run } from '../support/edits';

const addJson = addTags({ keys: ['json'] });

test.each([
  ['a second key joins the literal', `Slot int 'db:"slot"'`, `Slot int 'db:"slot" json:"slot"'`],
  [
    'the tag goes before a trailing comment',
    `Size int // in mm`,
    `Size int 'json:"size"' // in mm`,
  ],
  ['an existing value stays', `Size int 'json:"sz"'`, `Size int 'json:"sz"'`],
  ['an empty literal is filled', `Size int ''`, `Size int 'json:"size"'`],
  [
    'a double-quoted literal stays one',
    `Size int "db:\\"\\u0073\\""`,
    `Size int "db:\\"\\u0073\\" json:\\"s\\""`,
  ],
  [
    'a field hidden from yaml stays hidden',
    `Key string 'yaml:"-"'`,
    `Key string 'yaml:"-" json:"-"'`,
  ],
  ['a field hidden from db is named', `Key string 'db:"-"'`, `Key string 'db:"-" json:"key"'`],
  ['XMLName gets no name', `XMLName xml.Name`, `XMLName xml.Name`],
])('%s', (_, before, after) => {
  expectFields(addJson, before, after);
});

test('a field hidden from json is named under a storage key', () => {
  expectFields(
    addTags({ keys: ['db'] }),
    `Hash string 'json:"-"'`,
    `Hash string 'json:"-" db:"hash"'`,
  );
});

test('unexported, blank, embedded, func and chan fields are left alone', () => {
  const text =
    'package p\ntype T struct {\n\tn int\n\t_ int\n\tFrame\n\t*p.Base\n\tF func()\n\tC []chan int\n\tH Hook\n}\n';
  const { edits, quietNotes } = run(addJson, text, {
    siblings: { 'hook.go': 'package p\ntype Hook func()\n' },
  });
  expect(edits).toEqual([]);
  expect(new Set(quietNotes.map(({ message }) => message))).toEqual(
    new Set(['unexported', 'embedded', 'a func or chan']),
  );
});

test('a malformed tag is reported where it is, and blocks no other field', () => {
  const { notes } = expectFields(
    addJson,
    `Lid int 'json:"lid'\nRim int`,
    `Lid int 'json:"lid'\nRim int 'json:"rim"'`,
  );
  expect(notes).toEqual([
    {
      message: 'Skipped Lid: the value of json has no closing quote.',
      span: { start: 31, end: 35 },
    },
  ]);
});

test('names that share a field are split, as far as they must be', () => {
  expectFields(
    addJson,
    `X, Y, a, b int // position`,
    `X    int 'json:"x"'\nY    int 'json:"y"'\na, b int // position`,
  );
});

test('a field with a comment among its names is skipped', () => {
  const { messages } = expectFields(addJson, `X, // across\nY int`);
  expect(messages).toEqual([expect.stringContaining('Skipped X')]);
});

describe('a name that is taken', () => {
  test('is not given twice', () => {
    const { messages } = expectFields(
      addJson,
      `URL string\nUrl string`,
      `URL string 'json:"url"'\nUrl string`,
    );
    expect(messages).toEqual(['Skipped Url: URL already has the json name "url".']);
  });

  test('may be held by a field that is not selected, or by its default name', () => {
    expectFields(addJson, `«Name» string\nOld  string 'json:"name"'`);
    expectFields(addTags({ keys: ['yaml'] }), `«URL» string\nUrl string`);
  });

  test('may be held by a promoted field', () => {
    const { messages } = expectEdit(
      addJson,
      `
      type T struct {‸
        Base
        Key string
      }
      type Base struct {
        ID string 'json:"key"'
      }`,
    );
    expect(messages).toEqual(['Skipped Key: Base.ID already has the json name "key".']);
  });
});

test('override renames, keeps options and exposes nothing', () => {
  expectFields(
    addTags({ keys: ['json'], transform: 'camelcase', override: true }),
    `TopSpeed int 'json:"top_speed,omitempty"'\nPassword int 'json:"-"'`,
    `TopSpeed int 'json:"topSpeed,omitempty"'\nPassword int 'json:"-"'`,
  );
});

test('each key follows its own settings', () => {
  const keys = {
    json: { transform: 'plaincamelcase', options: ['omitempty'] },
    db: { transform: 'snakecase' },
    env: { template: '{struct}_{field}' },
    validate: { value: 'required' },
  };
  expectFields(
    addTags({ keys: ['json', 'db', 'env', 'validate', 'gorm', 'x:a:b'] }),
    `IconURL string`,
    `IconURL string 'json:"iconUrl,omitempty" db:"icon_url" env:"T_ICON_URL" validate:"required" gorm:"column:icon_url" x:"a:b"'`,
    { keys },
  );
});

test('a template fills the whole value', () => {
  expectFields(
    addTags({ keys: ['gorm'], template: 'column:{field}' }),
    `BinSize int`,
    `BinSize int 'gorm:"column:bin_size"'`,
  );
});

test('what a user types stays text in the tag', () => {
  const { text } = run(addTags({ keys: ['doc:a "b" `c` $& \\'] }), 'type T struct {\n\tA int\n}');
  expect(text).toContain('A int `doc:"a \\"b\\" \\u0060c\\u0060 $& \\\\"`');
  expect(() => addTags({ keys: ['a b'] })).toThrow('"a b" cannot be the key of a tag');
});

test('protobuf is never written', () => {
  expect(expectFields(addTags({ keys: ['protobuf'] }), `A int`).messages).toHaveLength(1);
});

test('a new key borrows names in one style, and none that another field needs', () => {
  expectFields(
    addTags({ keys: ['toml'] }),
    `FullName string 'json:"fullName" db:"full_name" yaml:"full_name"'\nAlias    string 'db:"full_name"'`,
    `FullName string 'json:"fullName" db:"full_name" yaml:"full_name" toml:"full_name"'\nAlias    string 'db:"full_name" toml:"alias"'`,
  );
});

test('a new key follows the keys that do the same job', () => {
  const tag = 'json:"firstName" db:"first_name"';
  expectFields(
    addTags({ keys: ['gorm', 'yaml'] }),
    `FirstName string '${tag}'`,
    `FirstName string '${tag} gorm:"column:first_name" yaml:"firstName"'`,
  );
});
