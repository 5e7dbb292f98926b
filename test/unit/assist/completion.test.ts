import { describe, expect, test } from 'vitest';
import { completionsAt } from '../../../src/assist/completion/complete';
import { addTags } from '../../../src/operations/add';
import { contextOf, run } from '../support/edits';
import { unmark } from '../support/go';
import { completions, expectAccepted, fileWith, labels } from './support';

const siblings = `FullName string 'json:"fullName" db:"full_name"'
Email string 'json:"email" db:"email"'\n`;

describe('keys', () => {
  test('the whole tag, then the keys of the siblings, with the name in their style', () => {
    expect(labels(`${siblings}HomeTown string '‸'`).slice(0, 3)).toEqual([
      'json:"homeTown" db:"home_town"',
      'json:"homeTown"',
      'db:"home_town"',
    ]);
  });

  test.each([
    ['json:"age"', `Age int '‸'`, `Age int 'json:"age‸"'`],
    ['json:"age"', `Age int 'js‸'`, `Age int 'json:"age‸"'`],
    ['json:"age"', `Age int 'json:‸'`, `Age int 'json:"age‸"'`],
    ['json:"age"', `Age int 'js‸`, `Age int 'json:"age‸"'`],
    ['json:"age"', `Age int 'js‸ // years`, `Age int 'json:"age‸" // years`],
    ['json:"age"', `Age int "‸"`, `Age int "json:\\"age‸\\""`],
    ['db:"age"', `Age int 'json:"age" ‸'`, `Age int 'json:"age" db:"age‸"'`],
    ['db:"age"', `Age int '‸json:"age"'`, `Age int 'db:"age‸" json:"age"'`],
    ['db:"age"', `Age int 'json:age d‸'`, `Age int 'json:age db:"age‸"'`],
    ['yaml', `Age int 'y‸son:"years"'`, `Age int 'yaml‸:"years"'`],
    ['yaml:"-"', `Secret int 'json:"-" ‸'`, `Secret int 'json:"-" yaml:"-"‸'`],
  ])('%s in %s', (label, before, after) => void expectAccepted(label, before, after));

  test('a key without a name opens the next list', () => {
    const item = expectAccepted('validate:""', `Age int '‸'`, `Age int 'validate:"‸"'`);
    expect(item.continues).toBe(true);
  });

  test('no key that is there, before or after, and none that a generator writes', () => {
    const found = labels(`Age int 'json:"age" ‸ db:"age"'`);
    expect(found).toContain('yaml:"age"');
    expect(found.filter((label) => /^(json|db|protobuf):/.test(label))).toEqual([]);
  });

  test.each([
    ['it is taken', `Years int 'json:"age"'\nAge int '‸'`],
    ['the field is embedded', `time.Time '‸'`],
    ['two fields would share it', `A, B int '‸'`],
  ])('no name if %s', (_, fields) => expect(labels(fields)).toContain('json:""'));

  test('an unknown key gets a name only if its siblings hold names', () => {
    const found = labels(`UserID int 'api:"user-id" note:"Who it is"'\nHomeTown int '‸'`);
    expect(found.slice(0, 2)).toEqual(['api:"home-town"', 'note:""']);
  });

  test('settings decide as they do for Add', () => {
    const keys = { json: { transform: 'lispcase', options: ['omitempty'] } };
    expect(labels(`HomeTown int '‸'`, { keys })[0]).toBe('json:"home-town,omitempty"');
  });
});

describe('the whole tag', () => {
  const tag = 'json:"homeTown" db:"home_town"';

  test.each([
    [`HomeTown string ‸`, `HomeTown string '${tag}'‸`],
    [`HomeTown string ‸// born`, `HomeTown string '${tag}' ‸// born`],
    [`HomeTown string '‸'`, `HomeTown string '${tag}‸'`],
  ])('%s', (before, after) => void expectAccepted(tag, siblings + before, siblings + after));

  test('has the rules that all share, but no rare key and no guess', () => {
    const fields = `
      A int 'json:"a" binding:"required" validate:"min=1" gorm:"index"'
      B int 'json:"b" binding:"required" validate:"min=2" gorm:"unique" xml:"b"'
      C int 'json:"c" binding:"required" validate:"min=3" gorm:"index"'
      D int ‸`;
    expect(labels(fields)).toEqual(['json:"d" binding:"required"']);
  });

  test.each([
    'Age ‸',
    'Age int‸',
    'age int ‸',
    'Run func() ‸',
    'Age int // so ‸',
    'Age int\n‸',
    `Age int ‸'json:"age"'`,
    `Age int 'json:"age"' ‸`,
  ])('not at %j', (field) => expect(labels(siblings + field)).toEqual([]));

  test('not for a space that is merely typed, as Enter may follow', () =>
    expect(labels(`${siblings}Age int ‸`, { trigger: ' ' })).toEqual([]));
});

describe('names', () => {
  test('the convention, then other cases, then the dash', () => {
    const found = labels(`${siblings}HomeTown string 'json:"‸"'`);
    expect(found.slice(0, 3)).toEqual(['homeTown', 'home_town', 'home-town']);
    expect(found.at(-1)).toBe('-');
  });

  test('what is typed so far is no convention', () =>
    expect(labels(`${siblings}HomeTown string 'json:"ho‸"'`)[0]).toBe('homeTown'));

  test('never a taken one, even if promoted or by default', () => {
    const rest = 'type Base struct { X int `json:"home-town"` }';
    const found = labels(`Base\nHOMETOWN int\nA int 'json:"home_town"'\nHomeTown int 'json:"‸"'`, {
      rest,
    });
    expect(found).toContain('homeTown');
    for (const taken of ['home_town', 'home-town', 'HOMETOWN']) expect(found).not.toContain(taken);
  });

  test('a hidden field stays hidden first', () =>
    expect(labels(`Key int 'json:"-" yaml:"‸"'`)[0]).toBe('-'));

  test('an embedded field is offered the option that inlines it', () =>
    expect(labels(`time.Time 'mapstructure:"‸"'`)[0]).toBe(',squash'));

  test.each([
    [`UserID int 'json:"u‸id,string"'`, `UserID int 'json:"user_id‸,string"'`],
    [`UserID int 'json:"u‸'`, `UserID int 'json:"user_id‸"'`],
    [`UserID int 'json:"u‸ // who`, `UserID int 'json:"user_id‸ // who`],
    [`UserID int 'json:"‸ db:"x"'`, `UserID int 'json:"user_id‸" db:"x"'`],
    [`UserID int 'json:"a db:"‸"'`, `UserID int 'json:"a db:"user_id‸"'`],
    [`UserID int "json:\\"u‸\\""`, `UserID int "json:\\"user_id‸\\""`],
    [`UserID int 'gorm:"index;column:‸"'`, `UserID int 'gorm:"index;column:user_id‸"'`],
  ])('%s', (before, after) => void expectAccepted('user_id', before, after));
});

describe('options', () => {
  test.each([
    [`A int 'json:"a,‸"'`, ['omitempty', 'omitzero', 'string']],
    [`A []int 'json:"a,‸"'`, ['omitempty', 'omitzero']],
    [`A time.Time 'json:"a,‸"'`, ['omitzero']],
    [`A *time.Time 'json:"a,‸"'`, ['omitempty', 'omitzero']],
    [`A other.Thing 'json:"a,‸"'`, ['omitempty', 'omitzero', 'string']],
    [`A int 'json:"a,‸,omitempty"'`, ['omitzero', 'string']],
    [`A int 'json:"a,omitempty,‸`, ['omitzero', 'string']],
    [`A int 'json:"-,‸"'`, []],
    [`A int 'yaml:"a,‸"'`, ['omitempty']],
    [`A string 'xml:"a,‸"'`, ['omitempty', 'attr']],
    [`A string 'xml:",omitempty,‸"'`, ['attr', 'any']],
    [`B int 'json:"b,string"'\nA int 'json:"a,‸"'`, ['string', 'omitempty', 'omitzero']],
    [`B int 'api:"b,wide"'\nA int 'api:"a,‸"'`, ['wide']],
  ])('%s', (fields, expected) => expect(labels(fields)).toEqual(expected));

  test('a type of another file counts', () => {
    const siblings = { 'b.go': 'package p\n\ntype Box struct{ N int }\n' };
    expect(labels(`A Box 'json:"a,‸"'`, { siblings })).toEqual(['omitzero']);
  });

  test.each([
    ['omitempty', `A int 'json:"a,om‸it"'`, `A int 'json:"a,omitempty‸"'`],
    ['string', `A int 'json:"a,‸omitempty"'`, `A int 'json:"a,string‸,omitempty"'`],
    ['min=', `A int 'validate:"required,m‸"'`, `A int 'validate:"required,min=‸"'`],
    ['max', `A int 'validate:"m‸in=3"'`, `A int 'validate:"max‸=3"'`],
    ['gt', `A time.Time 'validate:"‸"'`, `A time.Time 'validate:"gt‸"'`],
    ['size:', `A int 'gorm:"index;‸"'`, `A int 'gorm:"index;size:‸"'`],
    ['not null', `A int 'gorm:"not ‸"'`, `A int 'gorm:"not null‸"'`],
    ['unique', `A int 'gorm:"‸index"'`, `A int 'gorm:"unique‸;index"'`],
    ['json', `A int 'gorm:"serializer:‸"'`, `A int 'gorm:"serializer:json‸"'`],
    ['has-many', `A int 'bun:"rel:has-‸"'`, `A int 'bun:"rel:has-many‸"'`],
    ['true', `A bool 'default:"‸"'`, `A bool 'default:"true‸"'`],
  ])('%s in %s', (label, before, after) => void expectAccepted(label, before, after));

  test.each([
    [`A string 'validate:"‸"'`, ['required', 'omitempty', 'email'], ['dive', 'keys', 'endkeys']],
    [`A int 'validate:"required,‸"'`, ['min='], ['required', 'omitempty', 'email']],
    [`A []string 'validate:"min=1,‸"'`, ['dive', 'max='], ['email', 'min=']],
    [`A []string 'validate:"min=1,dive,‸"'`, ['email', 'min=', 'omitempty'], ['dive', 'keys']],
    [`A []string 'validate:"‸,dive,required"'`, ['required', 'omitempty'], ['email']],
    [`A map[string]int 'validate:"dive,‸"'`, ['keys'], ['email', 'endkeys']],
    [`A map[string]int 'validate:"dive,keys,‸"'`, ['email', 'endkeys'], ['keys']],
    [`A map[string]int 'validate:"dive,keys,url,endkeys,‸"'`, ['min='], ['email', 'endkeys']],
    [`A map[[2]int]string 'validate:"dive,keys,dive,gt=0,‸"'`, ['endkeys'], ['email']],
    [`A map[[2]int]string 'validate:"dive,keys,dive,gt=0,endkeys,‸"'`, ['email'], ['endkeys']],
    [`A []int 'validate:"eq=1|‸"'`, ['eq='], ['dive']],
    [`A int 'gorm:"PRIMARYKEY;‸"'`, ['column:', 'index'], ['primaryKey', 'primary_key']],
  ])('%s', (fields, offered, withheld) => {
    const found = labels(fields);
    expect(offered.filter((label) => !found.includes(label))).toEqual([]);
    expect(withheld.filter((label) => found.includes(label))).toEqual([]);
  });
});

describe('fields', () => {
  const rest = 'type Base struct { ID int }\ntype Place struct { Zip string; On bool }';
  const others = 'Base\nCount int\nPassword string\nHome *Place\nAll []Place\n';
  const offered = (tag) => labels(`${others}Confirm string '${tag}'`, { rest });

  test.each([
    ['validate:"eqfield=‸"', ['Password', 'Base', 'Count', 'Home', 'All', 'ID']],
    ['validate:"eqfield=Home.‸"', ['Zip', 'On']],
    ['validate:"eqfield=All[0].Z‸"', ['Zip', 'On']],
    ['validate:"eqfield=Count.‸"', []],
    ['validate:"eqfield=Count ‸"', []],
    ['validate:"required_with=Base Count Home ‸"', ['Password', 'All', 'ID']],
    ['validate:"required_if=Count ‸"', []],
    ['validate:"required_if=Home.On ‸"', ['true', 'false']],
    ['validate:"required_if=Count 1 Home.‸"', ['Zip', 'On']],
    ['vd:"$==(‸)$"', ['Password', 'Base', 'Count', 'Home', 'All']],
    ['vd:"$==(Home.‸)$"', ['Zip', 'On']],
  ])('%s', (tag, expected) => expect(offered(tag)).toEqual(expected));

  test.each([
    [`All []Cell 'gorm:"foreignKey:‸"'`, ['HiveID', 'Row']],
    [`All []Cell 'gorm:"foreignKey:HiveID,R‸"'`, ['Row']],
    [`Code string\nID int\nAll []Cell 'gorm:"references:‸"'`, ['ID', 'Code']],
    [`CellID int\nOne *Cell 'gorm:"foreignKey:‸"'`, ['CellID', 'HiveID', 'Row']],
    [`All []Cell 'validate:"unique=‸"'`, ['HiveID', 'Row']],
    [`All []other.Cell 'gorm:"foreignKey:‸"'`, []],
  ])('of a relation: %s', (fields, expected) => {
    const rest = 'type Cell struct { Row, HiveID, seen int }';
    expect(labels(fields, { rest })).toEqual(expected);
  });

  test.each([
    ['Min', '$>(‸', '$>(Min)$‸'],
    ['Min', '$>(M‸)', '$>(Min)$‸'],
    ['Min', '$>(M‸)$', '$>(Min‸)$'],
    ['(Min)$', '$>M‸', '$>(Min)$‸'],
    ['(Min)$', 'len(‸)', 'len((Min)$‸)'],
    ['len', '$>0 && l‸', '$>0 && len(‸)'],
    ['mblen', 'm‸len($)', 'mblen‸($)'],
  ])('%s in the expression %s', (label, before, after) => {
    expectAccepted(label, `Min int\nMax int 'vd:"${before}"'`, `Min int\nMax int 'vd:"${after}"'`);
  });

  test('only vd has the functions of the validator', () => {
    expect(offered('vd:"‸"')).toContain('email');
    expect(offered('tagexpr:"‸"')).not.toContain('email');
  });
});

describe('custom keys', () => {
  const options = {
    wide: 'Takes the row.',
    align: { values: ['left', 'a"$1'] },
    digits: { types: ['integer'] },
  };
  const withSyntax = (syntax) => ({
    customKeys: { ui: { syntax, options }, validate: { rules: { slug: 'A slug.' } } },
  });
  const settings = withSyntax('options');

  test('get keys, names, options and values', () => {
    expect(labels(`Age string '‸'`, settings)[0]).toBe('ui:"age"');
    expect(labels(`Age string 'ui:"‸"'`, settings)[0]).toBe('age');
    expect(labels(`Age string 'ui:"age,‸"'`, settings)).toEqual(['wide', 'align=']);
    expect(completions(`Age string 'ui:"age,‸"'`, settings)[0].description).toBe('Takes the row.');
    expect(labels(`Age string 'validate:"‸"'`, settings)).toContain('slug');
    expectAccepted('a"$1', `A int 'ui:",align=‸"'`, `A int 'ui:",align=a\\"$1‸"'`, settings);
  });

  test.each([
    ['flags', 'align=', 'wide,‸', 'wide,align=‸'],
    ['calls', 'align()', 'wide;‸', 'wide;align(‸)'],
    ['calls', 'left', 'align(‸)', 'align(left‸)'],
    ['assignments', 'wide=', 'align=left ‸', 'align=left wide=‸'],
    ['definitions', 'align=', 'wide,‸', 'wide,align=‸'],
    ['definitions', 'left', 'align=‸', 'align=left‸'],
    ['labels', 'align:', '‸', 'align:‸'],
    ['labels', 'left', 'align:‸', 'align:left‸'],
  ])('in %s: %s', (syntax, label, before, after) => {
    expectAccepted(label, `A int 'ui:"${before}"'`, `A int 'ui:"${after}"'`, withSyntax(syntax));
  });
});

describe('silence', () => {
  test.each([
    `A int 'json:"a"‸'`,
    `A int 'json:"a"'‸`,
    `A int 'json:"a",‸'`,
    `A int 'description:"Some words, ‸"'`,
    `A int 'unheard:"Some words,‸"'`,
    `A int 'xml:"space ‸"'`,
    `A int 'gorm:"comment:the age ‸"'`,
    `A int 'validate:"oneof=a ‸"'`,
    `A int 'protobuf:"varint,‸"'`,
    `A int 'vd:"regexp(´(‸´)"'`,
    `A int 'vd:"$>1.‸"'`,
    `A int 'vd:"len($) ‸"'`,
    `A int // 'json:"‸"'`,
  ])('%s', (field) => expect(labels(field)).toEqual([]));

  test.each([
    [' ', `A int 'vd:"$>0 && ‸"'`],
    [' ', `A int 'json:"a" ‸db:"a"'`],
  ])('%j typed in %s', (trigger, field) => expect(labels(field, { trigger })).toEqual([]));

  test.each([
    'var s = `json:"‸"`',
    'func f(a int, ‸) {}',
    'var v = struct{ A string }{A: `‸`}',
    '‸',
  ])('%s', (code) => {
    const { text, selections } = unmark(`package p\n\n${code}`);
    expect(completionsAt(contextOf(text), selections[0].start)).toEqual([]);
  });
});

test('a nested struct has its own siblings, also above an unclosed tag', () => {
  const fields = `Outer int 'xml:"outer"'\nIn struct {\n  AB int '‸\n  C int 'db:"c"'\n} 'xml:"in"'`;
  expect(labels(fields)[0]).toBe('db:"ab"');
});

test('in a big file only the structs nearby are consulted', () => {
  const many = (count, name) =>
    Array.from(
      { length: count },
      (_, i) => `type ${name.replace(/\W/g, '')}${i} struct { FullName int \`json:"${name}"\` }\n`,
    ).join('');
  const rest = many(400, 'full-name') + many(4000, 'fullName');
  expect(labels(`HomeTown int '‸'`, { rest })[0]).toBe('json:"home-town"');
});

test.each([
  `FullName int 'json:"fullName" db:"full_name"'\nPeerID int`,
  `FullName int 'yaml:"full-name,omitempty"'\nB int 'yaml:"b,omitempty"'\nPeerID int`,
  `In struct {\n  PeerID int 'json:"peer"'\n}\nPeerID int`,
  `A int 'json:"a"'\nPeerID int`,
])('each pair is what Add writes: %j', (fields) => {
  const offered = labels(`${fields} '‸'`);
  for (const key of ['json', 'yaml', 'db', 'toml', 'env', 'header', 'gorm']) {
    const { text } = run(addTags({ keys: [key] }), fileWith(fields.replace(/PeerID int$/, '«$&»')));
    expect(offered).toContain(/`(.*)`\n}\n+$/.exec(text)[1]);
  }
});
