// Edits that would compile, and still change what a program stores, sends or accepts.
import { describe, expect, test } from 'vitest';
import { addTags } from '../../../src/operations/add';
import { casesToAddIn, keysTakingCase, keysToAdd } from '../../../src/operations/add-choices';
import { changeCase } from '../../../src/operations/change-case';
import { copyKey } from '../../../src/operations/copy';
import { onlyKinds } from '../../../src/operations/kinds';
import { notesOn } from '../../../src/operations/name-changes';
import { addOptions, clearOptions, removeOptions } from '../../../src/operations/options';
import { removeTags } from '../../../src/operations/remove';
import { selectAt } from '../../../src/operations/selection';
import { sortTags } from '../../../src/operations/sort';
import { surveyOf } from '../../../src/operations/survey';
import { countReasons, whyUnchanged } from '../../../src/operations/unchanged';
import { contextOf, run } from '../support/edits';
import { unmark } from '../support/go';

const add = (...keys) => addTags({ keys });
const copy = (from, to) => copyKey({ from, to });

/** A file whose struct T has these fields, in which ´ is a backtick. */
function source(fields, { imports = [], rest = '' } = {}) {
  const head = ['time', 'encoding/xml', ...imports].map((path) => `import "${path}"\n`).join('');
  return `package p\n${head}\ntype ‸T struct {\n${fields.join('\n')}\n}\n${rest}\n`.replaceAll(
    '´',
    '`',
  );
}

/** What each field of T has under `key` afterwards, and what the user is told. */
function after(operations, key, fields, around) {
  const result = run(operations, source(fields, around));
  const lines = /type T struct \{\n(.*?)\n\}/s.exec(result.text)[1].split('\n');
  return {
    values: lines.map((line) => new RegExp(`[\` ]${key}:"(.*?)"`).exec(line)?.[1]),
    messages: result.messages,
    changes: notesOn(result.nameChanges).map(({ message }) => message),
    why: whyUnchanged(countReasons(result.quietNotes)),
  };
}

function survey(fields, around) {
  const { text, selections } = unmark(source(fields, around));
  const context = contextOf(text);
  return surveyOf(context, selectAt(context.file, selections));
}

describe('a column or a variable keeps its name', () => {
  const fields = ['KeeperID uint ´json:"keeperId"´', 'OAuthToken string ´json:"token"´'];

  test.each([
    ['gorm', [], ['column:keeper_id', 'column:o_auth_token']],
    ['bun', [], ['keeper_id', 'o_auth_token']],
    ['bson', [], ['keeperid', 'oauthtoken']],
    ['dynamodbav', [], ['KeeperID', 'OAuthToken']],
    ['envconfig', [], ['KEEPERID', 'OAUTHTOKEN']],
    ['db', ['github.com/jmoiron/sqlx'], ['keeperid', 'oauthtoken']],
  ])('under %s', (key, imports, values) =>
    expect(after(add(key), key, fields, { imports })).toMatchObject({ values, changes: [] }),
  );

  test.each([
    [
      'dynamodbav',
      'github.com/aws/aws-sdk-go/service/dynamodb',
      ['KeeperID uint ´json:"owner,omitempty"´', 'Pin string ´json:"-"´', 'Age int'],
      ['owner,omitempty', undefined, 'Age'],
    ],
    [
      'gorm',
      'github.com/jinzhu/gorm',
      ['KeeperID uint ´sql:"column:owner"´', 'Pin string ´sql:"-"´', 'Age int'],
      ['column:owner', undefined, 'column:age'],
    ],
  ])('where version 1 reads another key in place of %s', (key, path, own, values) =>
    expect(after(add(key), key, own, { imports: [path] })).toMatchObject({ values, changes: [] }),
  );

  test.each([
    [
      'around it',
      ['Host string', 'Size int'],
      'type All struct { DB DB; Cache T }',
      [undefined, 'SIZE'],
    ],
    ['inside it', ['Host string', 'DB DB'], '', [undefined, undefined]],
    [
      'under a prefix',
      ['Host string'],
      'type All struct { DB DB; Cache T ´envPrefix:"C_"´ }',
      ['HOST'],
    ],
  ])('and shares no variable with a struct %s', (_, own, outer, values) => {
    const rest = `type DB struct { Host string ´env:"HOST"´ }\n${outer}`;
    const result = after(add('env'), 'env', own, { rest, imports: ['github.com/caarlos0/env'] });
    expect(result.values).toEqual(values);
    expect(result.messages.join().includes('DB.Host already reads the variable HOST')).toBe(
      !values[0],
    );
  });

  test('and gets no variable from its namesake in another struct', () => {
    const rest = 'type DB struct {\nHost string ´env:"DB_HOST"´\nPort int ´env:"PORT"´\n}';
    expect(after(add('env'), 'env', ['Host string'], { rest }).values).toEqual(['HOST']);
  });

  test('and db, whose library is not known, gets its custom case', () =>
    expect(after(add('db'), 'db', fields).values).toEqual(['keeper_id', 'oauth_token']));

  test('beside one column of another style, or a namesake with another name', () => {
    const model = [
      'A int ´gorm:"column:legacyKey"´',
      'UserID int ´gorm:"index"´',
      'TeamID int ´gorm:"index"´',
      'PaidAt int',
    ];
    const rest = 'type U struct {\nPaidAt int ´gorm:"column:paid_on"´\n}';
    expect(after(add('gorm'), 'gorm', model, { rest }).values[3]).toBe('column:paid_at');
  });

  test("unless the key's own names show another style, and then the user is told", () => {
    expect(
      after(add('gorm'), 'gorm', ['UserID int ´gorm:"column:userId"´', 'PaidAt int']),
    ).toMatchObject({
      values: ['column:userId', 'column:paidAt'],
      changes: ['In T, the edit renames 1 column: paid_at to paidAt.'],
    });
  });

  test('and envconfig is not made to read $PATH', () =>
    expect(after(add('envconfig'), 'envconfig', ['Path string', 'Port int'])).toMatchObject({
      values: [undefined, 'PORT'],
      messages: [expect.stringContaining('$PATH')],
    }));
});

describe('no name goes on', () => {
  const rest = `type Hive struct{ ID uint }
type Money struct{ Cents int }
func (Money) Value() (any, error) { return nil, nil }
func (*Money) Scan(any) error { return nil }
type Track struct{ XMLName xml.Name ´xml:"track"´ }`;

  test.each([add('gorm'), copy('json', 'gorm')])('an association (%#)', (operation) => {
    const fields = ['A []Hive', 'B *Hive', 'C time.Time', 'D Money'].map(
      (field) => `${field} ´json:"${field[0].toLowerCase()}"´`,
    );
    expect(after(operation, 'gorm', fields, { rest }).values).toEqual([
      undefined,
      undefined,
      'column:c',
      'column:d',
    ]);
  });

  test('a type that may be an association, with a word on it', () =>
    expect(after(add('gorm'), 'gorm', ['Owner users.User'])).toMatchObject({
      values: [undefined],
      messages: [expect.stringContaining('not known')],
    }));

  test('a nested group of variables', () =>
    expect(
      after(add('env'), 'env', ['Port int', 'Store Hive ´envPrefix:"S_"´'], { rest }).values,
    ).toEqual(['PORT', undefined]));

  test('a field that its type names', () =>
    expect(after(add('xml'), 'xml', ['Opener Track', 'Year int'], { rest }).values).toEqual([
      undefined,
      'year',
    ]));

  test('a field whose name the library would read as an option', () => {
    expect(after(add('bson'), 'bson', ['Inline bool']).values).toEqual([undefined]);
    expect(after(add('xorm'), 'xorm', ['Version int', 'Text string']).values).toEqual([
      "'version'",
      "'text'",
    ]);
  });
});

describe('"-"', () => {
  const secret = ['Admin bool ´json:"-"´'];

  test.each(['gorm', 'bson', 'db', 'env', 'form'])('is not copied from json to %s', (key) =>
    expect(after(copy('json', key), key, secret)).toMatchObject({
      values: [undefined],
      messages: [`Skipped Admin: "-" under json means nothing to ${key}.`],
    }),
  );

  test('is copied within a role', () => {
    expect(after(copy('json', 'yaml'), 'yaml', secret).values).toEqual(['-']);
    expect(after(copy('db', 'bson'), 'bson', ['A int ´db:"-"´']).values).toEqual(['-']);
  });

  test.each(['form', 'query', 'uri', 'header', 'param'])(
    'keeps a request from setting the field by %s',
    (key) => {
      const skipped = {
        values: [undefined],
        messages: [expect.stringContaining('let a request set it')],
      };
      expect(after(add(key), key, secret)).toMatchObject(skipped);
      expect(after(copy('db', key), key, ['Admin bool ´json:"-" db:"admin"´'])).toMatchObject(
        skipped,
      );
    },
  );

  test('is carried from one request key to the next, if that one has it', () => {
    expect(after(add('uri'), 'uri', ['A int ´form:"-"´']).values).toEqual(['-']);
    const around = { imports: ['github.com/labstack/echo/v4'] };
    expect(after(add('query'), 'query', ['A int ´uri:"-"´'], around).values).toEqual([undefined]);
  });
});

describe('an embedded struct keeps its shape', () => {
  const rest = 'type Base struct{ CreatedAt int }\ntype Count int';
  const port = 'Port int ´json:"port"´';
  const first = (operation, key, field) => after(operation, key, [field, port], { rest }).values[0];

  test.each([
    ['yaml', ',inline'],
    ['bson', ',inline'],
    ['mapstructure', ',squash'],
    ['toml', undefined],
    ['gorm', undefined],
  ])('under %s', (key, value) => {
    for (const field of ['Base', '*Base', 'Base ´json:",inline"´'])
      for (const operation of [add(key), copy('json', key)])
        expect(first(operation, key, field)).toBe(value);
  });

  test('from yaml to mapstructure, on a named field too', () => {
    expect(first(copy('yaml', 'mapstructure'), 'mapstructure', 'B Base ´yaml:",inline"´')).toBe(
      ',squash',
    );
    expect(
      after(copy('yaml', 'mapstructure'), 'mapstructure', ['Base', 'A int ´yaml:"a"´'], { rest })
        .values,
    ).toEqual([undefined, 'a']);
  });

  test('if json names or hides it', () => {
    expect(first(add('yaml'), 'yaml', 'Base ´json:"meta"´')).toBe('meta');
    expect(first(add('yaml'), 'yaml', 'Base ´json:"-"´')).toBe('-');
  });

  test.each(['Count', 'time.Time'])('but %s is not inlined', (field) =>
    expect(first(add('yaml'), 'yaml', field)).toBeUndefined(),
  );

  test('a type that we cannot see is inlined only if its tag says so', () => {
    expect(first(add('yaml'), 'yaml', 'meta.Type ´json:",inline"´')).toBe(',inline');
    expect(after(add('yaml'), 'yaml', ['meta.Type', port])).toMatchObject({
      values: [undefined, 'port'],
      messages: [expect.stringContaining('a struct needs yaml:",inline"')],
    });
  });

  test('unless a shadowed field would make yaml panic', () =>
    expect(
      after(add('yaml'), 'yaml', ['Base', 'CreatedAt int ´json:"created_at"´'], { rest }),
    ).toMatchObject({
      values: [undefined, 'created_at'],
      messages: ['Skipped Base: inlining it under yaml would bring a second CreatedAt.'],
    }));
});

describe('Add Tags', () => {
  const ticked = (...given) =>
    keysToAdd(survey(...given)).flatMap(({ value, likely }) => (likely ? value : []));

  test('ticks only the keys that most fields spell a name under', () => {
    const model = [
      'ID uint ´json:"id" gorm:"primaryKey"´',
      'AvatarURL string ´json:"avatarUrl" gorm:"size:200" form:"avatar"´',
      'Name string ´json:"name" gorm:"not null"´',
      'PhoneNumber string',
    ];
    expect(ticked(model)).toEqual(['json']);
  });

  test('does not hold a group against the key that its fields have', () => {
    const fields = ['Port int ´env:"PORT" yaml:"port"´', 'DB D ´yaml:"db"´', 'Mode string'];
    expect(ticked(fields, { rest: 'type D struct{ Addr string }' })).toEqual(['yaml', 'env']);
  });

  test('warns of what each case would rename, and spares columns beside a json name', () => {
    const rows = survey(['ID uint ´gorm:"primaryKey"´', 'PaidAt int']);
    expect(keysTakingCase(rows, ['json', 'gorm', 'validate'])).toEqual(['json']);
    expect(casesToAddIn(rows, ['gorm']).slice(0, 2)).toEqual([
      { value: 'snakecase', preview: 'gorm:"column:paid_at"', warning: undefined },
      { value: 'camelcase', preview: 'gorm:"column:paidAt"', warning: 'renames 1 column' },
    ]);
  });
});

describe('names in use that change are told', () => {
  const fields = [
    'UserID int ´json:"user_id" gorm:"column:uid"´',
    'Pin int ´json:"-"´',
    'PaidAt int',
  ];
  const changes = (operation, given = fields, around) =>
    after(operation, 'json', given, around).changes;

  test.each([
    [
      changeCase({ keys: ['json'], transform: 'camelcase' }),
      ['renames 1 json name: user_id to userID'],
    ],
    [add('json'), ['renames 1 json name: PaidAt to paid_at']],
    [removeTags({ keys: ['gorm'] }), ['renames 1 column: uid to user_id']],
    [
      removeTags({ keys: ['json'] }),
      ['renames 1 json name: user_id to UserID', 'exposes 1 json name: Pin'],
    ],
    [add('gorm:-'), ['drops 2 columns: pin, paid_at']],
    [add('yaml'), []],
    [addOptions({ keys: ['json'], options: ['omitempty'] }), []],
    [sortTags(), []],
  ])('%#', (operation, told) =>
    expect(changes(operation)).toEqual(told.map((each) => `In T, the edit ${each}.`)),
  );

  test('also on a model that has no tag of the key', () =>
    expect(
      changes(copy('json', 'gorm'), ['PaidAt int ´json:"paidAt"´'], { imports: ['gorm.io/gorm'] }),
    ).toEqual(['In T, the edit renames 1 column: paid_at to paidAt.']));

  test('also when a prefix goes', () =>
    expect(
      changes(removeTags({ keys: ['envPrefix'] }), ['A int ´env:"A"´', 'DB D ´envPrefix:"DB_"´'], {
        rest: 'type D struct{ Addr string ´env:"ADDR"´ }',
      }),
    ).toEqual(['In T, the edit renames 1 variable: DB_ADDR to ADDR.']));
});

test('when nothing changes, the reason is told', () => {
  expect(after(add('json'), 'json', ['a int']).why).toBe(
    'Nothing to change: the fields are unexported.',
  );
  expect(after(removeTags({ keys: ['jsno'] }), 'json', ['A int ´json:"a"´']).why).toBe(
    'Nothing to change: the fields are without jsno (no known key; did you mean json?).',
  );
});

describe('fields by kind', () => {
  const fields = ['A int', 'B *int', 'C List', 'D []byte', 'E time.Time', 'F any', 'G x.Y'].map(
    (field) => `${field} ´json:"${field[0]}"´`,
  );
  const omit = addOptions({ keys: ['json'], options: ['omitempty'] });

  test.each([
    [['pointer'], 'B'],
    [['nilable'], 'BCDF'],
    [['number', 'time'], 'AE'],
  ])('%j', (kinds, changed) => {
    const { values, messages } = after([onlyKinds(kinds), omit], 'json', fields, {
      rest: 'type List []int',
    });
    expect(values.flatMap((value) => (value.includes(',') ? value[0] : [])).join('')).toBe(changed);
    expect(messages).toEqual(['Skipped G: its type is not known.']);
  });

  test('a kind that does not exist is refused', () =>
    expect(() => onlyKinds(['pointers'])).toThrow('Did you mean "pointer"?'));
});

test.each([removeOptions({ keys: ['json'], options: ['omitempty'] }), clearOptions()])(
  'the last option takes its nameless pair with it (%#)',
  (operation) => {
    const { text } = run(
      operation,
      source(['A int ´json:",omitempty"´', 'B int ´db:"b" json:",omitempty"´']),
    );
    expect(text).toContain('A int\nB int `db:"b"`\n');
  },
);

test('a name that the library would refuse is not written', () => {
  const imports = ['github.com/sethvargo/go-envconfig'];
  const { values, messages } = after(add('env'), 'env', ['Größe int', 'Port int'], { imports });
  expect(values).toEqual([undefined, 'PORT']);
  expect(messages).toEqual(['Skipped Größe: env does not accept the name "GRÖSSE".']);
});
