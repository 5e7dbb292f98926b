import { describe, expect, test } from 'vitest';
import { makePair } from '../../../../src/tag/pairs';
import { readBool, readFloat, readInteger } from '../../../../src/tag/typed-values';
import { listFields } from '../../../../src/wire/print/table/list';
import { csvRows, markdownTable, textTable } from '../../../../src/wire/print/table/print';
import { hasFieldUnder, nameUnder } from '../../../../src/wire/queries';
import { siteOf } from '../support';

const { context, struct } = siteOf(`
  type T struct {
    Base
    // A and B count.
    //nolint:lll
    A, B int 'json:"a,omitempty" db:"-"'
    C string 'json:"-" yaml:"c,omitempty"' // Hidden.
    d struct { E bool 'env:"E"' }
    F struct { G bool 'env:"G"' } 'envPrefix:"F_"'
  }
  type Base struct { ID int 'json:"id" xml:"id"' }`);

const listed = (filter) =>
  listFields(context, filter)
    .flatMap((table) => table.fields.map(({ name }) => `${table.struct}.${name}`))
    .join(' ');

describe('listFields', () => {
  test.each([
    [{}, 'T.Base T.A T.B T.C T.d T.F T.d.E T.F.G Base.ID'],
    [{ struct: (name) => name === 'Base' }, 'Base.ID'],
    [{ has: ['json', 'db'] }, 'T.A T.B'],
    [{ hasAny: ['yaml', 'xml'] }, 'T.C Base.ID'],
    [{ tagged: false }, 'T.Base T.d'],
    [{ key: 'json', field: (name) => name !== 'B' }, 'T.A T.C Base.ID'],
    [{ ignored: true }, 'T.A T.B T.C'],
    [{ key: 'json', ignored: true }, 'T.C'],
    [{ key: 'yaml', omitEmpty: true }, 'T.C'],
    [{ effective: 'env' }, 'T.F.G T.d.E'],
  ])('%j', (filter, expected) => expect(listed(filter)).toBe(expected));

  test('gives the place, the comment and the parsed tags', () =>
    expect(listFields(context, { key: 'json' })[0].fields[0]).toEqual({
      name: 'A',
      type: 'int',
      file: '/main.go',
      line: 7,
      embedded: false,
      exported: true,
      doc: 'A and B count.',
      tags: [
        {
          key: 'json',
          value: 'a,omitempty',
          name: 'a',
          options: ['omitempty'],
          ignored: false,
          omitEmpty: true,
        },
      ],
    }));

  test('effective fields have their full names, and a clash is told', () => {
    expect(listFields(context, { effective: 'env' })[0].fields[0].tags[0].value).toBe('F_G');
    expect(listFields(context, { effective: 'json' })[0].caveats).toEqual([
      'left out: A and B are both named "a"',
    ]);
  });
});

describe("users' text stays text", () => {
  const [table] = listFields(
    siteOf(`
      type T struct {
        A int 'x:"=SUM(1,2)" __proto__:"a|b"' // [go](command:x) <b> *y* snake_case
        B int 'x:"\\x1b[2J\\x60"'
      }`).context,
  );

  test('in Markdown', () =>
    expect(markdownTable(table).replace(/ +/g, ' ').replace(/-+/g, '-').split('\n')).toEqual([
      '| Field | Type | x | \\_\\_proto\\_\\_ | Description |',
      '| - | - | - | - | - |',
      '| `A` | `int` | `=SUM(1,2)` | `a\\|b` | \\[go\\](command:x) \\<b\\> \\*y\\* snake_case |',
      '| `B` | `int` | \\\\u001b\\[2J\\` | | |',
      '',
    ]));

  test('in CSV', () =>
    expect(csvRows(table)).toContain(`main.go,4,T,A,int,x,"'=SUM(1,2)",'=SUM(1,2),`));

  test('in a terminal', () =>
    expect(textTable(table).split('\n')).toEqual([
      '/main.go:3: T',
      '  Field  Type  x           __proto__',
      '  A      int   =SUM(1,2)   a|b',
      '  B      int   \\u001b[2J`',
      '',
    ]));
});

test('rare keys share a column once there are many', () => {
  const fields = Array.from({ length: 14 }, (_, i) => `F${i} int 'k${i}:"v"'`).join('\n');
  const rows = textTable(listFields(siteOf(`type T struct {\n${fields}\n}`).context)[0]).split(
    '\n',
  );
  expect(rows[1]).toMatch(/k11 +Other$/);
  expect(rows.at(-2)).toMatch(/F13 +int +k13:"v"$/);
});

test('finds a name under a key, and whether any field has one', () => {
  const name = (field, key) => nameUnder(struct, field, key, context);
  expect([name('ID', 'json'), name('F.G', 'env'), name('A', 'yaml'), name('C', 'json')]).toEqual([
    'id',
    'F_G',
    'a',
    undefined,
  ]);
  expect(['xml', 'env', 'db', 'toml'].map((key) => hasFieldUnder(struct, key, context))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

describe('values by the rules of strconv', () => {
  test.each([
    [readBool, 'T', true],
    [readBool, 'False', false],
    [readInteger, '+010', 10],
    [readInteger, '-9223372036854775808', -(2n ** 63n)],
    [readFloat, '1_0.5e1', 105],
    [readFloat, '.5', 0.5],
    [readFloat, '-0x1.8p1', -3],
    [readFloat, '0x1p-1074', 5e-324],
    [readFloat, '-Infinity', -Infinity],
    [readFloat, 'nan', NaN],
  ])('%o reads %s', (read, text, expected) =>
    expect(read([makePair('k', text)], 'k')).toBe(expected),
  );

  test.each([
    [readBool, 'yes'],
    [readBool, ''],
    [readInteger, ' 1'],
    [readInteger, '0x10'],
    [readInteger, '9223372036854775808'],
    [readFloat, '1e999'],
    [readFloat, '0x10'],
    [readFloat, '+nan'],
    [readFloat, '1__0'],
  ])('%o refuses %s', (read, text) =>
    expect(() => read([makePair('k', text)], 'k')).toThrow(RangeError),
  );

  test('an absent key is undefined', () =>
    expect([readBool, readInteger, readFloat].map((read) => read([], 'k'))).toEqual([
      undefined,
      undefined,
      undefined,
    ]));
});
