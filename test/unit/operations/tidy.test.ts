import { describe, test } from 'vitest';
import { addTags } from '../../../src/operations/add';
import { alignTags } from '../../../src/operations/align';
import { removeTags } from '../../../src/operations/remove';
import { sortTags } from '../../../src/operations/sort';
import { expectFields } from '../support/edits';

describe('sort', () => {
  const fields = `A int 'yaml:"a" db:"a"'\nB int 'db:"b" xml:"long" z:"" yaml:"b"'\nC int 'db:"c"'`;

  test.each([
    [{}, `yaml:"a" db:"a"`, `yaml:"b" db:"b" xml:"long" z:""`],
    [{ sortMode: 'alphabetical' }, `db:"a" yaml:"a"`, `db:"b" xml:"long" yaml:"b" z:""`],
    [{ sortMode: 'smart' }, `db:"a" yaml:"a"`, `db:"b" yaml:"b" z:"" xml:"long"`],
    [{ sortPriority: ['z', 'db'] }, `db:"a" yaml:"a"`, `z:"" db:"b" yaml:"b" xml:"long"`],
  ])('with %j', (settings, a, b) => {
    expectFields(sortTags(), fields, `A int '${a}'\nB int '${b}'\nC int 'db:"c"'`, settings);
  });

  test.each([
    [`re:"^\\\\d+\\"$" sep:"\\n" db:"pin"`, `db:"pin" re:"^\\\\d+\\"$" sep:"\\n"`],
    [`long:"fan" choice:"on" choice:"auto"`, `choice:"on" choice:"auto" long:"fan"`],
    [`json:"-," __proto__:"" constructor:""`, `__proto__:"" constructor:"" json:"-,"`],
  ])('keeps every byte and repeat of %s', (before, after) => {
    expectFields(sortTags(), `A int '${before}'`, `A int '${after}'`, { sortMode: 'alphabetical' });
  });
});

describe('align', () => {
  test('passes over a malformed tag', () => {
    expectFields(
      alignTags(),
      `A int 'env:"A" doc:"x"'\nB int 'env:"B" doc:"y'\nC int 'env:"CCC" doc:"z"'`,
      `A int 'env:"A"   doc:"x"'\nB int 'env:"B" doc:"y'\nC int 'env:"CCC" doc:"z"'`,
    );
  });

  test('takes the padding from fields that stand alone', () => {
    expectFields(
      alignTags(),
      `A int 'json:"a"     db:"a"'\n\n// B stands alone.\nB int '   db:"b"'`,
      `A int 'json:"a" db:"a"'\n\n// B stands alone.\nB int 'db:"b"'`,
    );
  });

  test.each([
    ['codepoints', ' '],
    // tagalign sizes a column in bytes, and then fills it in code points.
    ['bytes', '     '],
  ])('measures in %s', (alignWidth, gap) => {
    expectFields(
      alignTags(),
      `A int 'a:"é𝒳" b:""'\nB int 'a:"xy"  b:""'`,
      `A int 'a:"é𝒳"${gap}b:""'\nB int 'a:"xy"${gap}b:""'`,
      { alignWidth },
    );
  });

  test('by key, puts like under like', () => {
    expectFields(
      [sortTags(), alignTags()],
      `A int 'db:"a" json:"a" xml:"a"'\nB int 'db:"b" xml:"b"'\nC int 'json:"c"'`,
      `A int 'db:"a" json:"a" xml:"a"'\nB int 'db:"b"          xml:"b"'\nC int '       json:"c"'`,
      { alignStyle: 'key' },
    );
  });

  test('by key, gives a rare key no column, and closes a wide gap', () => {
    const fields = (gap) =>
      `A int 'db:"a" doc:"a long text" xml:"a"'\nB int 'db:"b"${gap}xml:"b"'\nC int 'db:"c" note:"c"'`;
    expectFields(alignTags(), fields('  '), fields(' '.repeat(19)), { alignStyle: 'key' });
    expectFields(alignTags(), fields('  '), fields(' '), {
      alignStyle: 'key',
      alignMaxColumnGap: 18,
    });
  });

  test("gives gofmt's columns to tags that need no padding", () => {
    expectFields(
      alignTags(),
      `A int 'db:"a"'\nLong string 'db:"b"'`,
      `A    int    'db:"a"'\nLong string 'db:"b"'`,
    );
  });
});

describe('after another operation', () => {
  const aligned = `A   int 'db:"a"   xml:"a"'\nBcd int 'db:"bcd" xml:"bcd"'`;

  test('an aligned struct stays aligned', () => {
    expectFields(
      addTags({ keys: ['json'] }),
      aligned,
      `A   int 'db:"a"   xml:"a"   json:"a"'\nBcd int 'db:"bcd" xml:"bcd" json:"bcd"'`,
    );
  });

  test('also in the fields that were not selected', () => {
    expectFields(
      removeTags(),
      aligned.replace('Bcd', '«Bcd»'),
      `A   int 'db:"a" xml:"a"'\nBcd int`,
    );
  });

  test('in any other, only a touched tag gets single spaces', () => {
    expectFields(
      removeTags({ keys: ['x'] }),
      `A int 'a:""   x:""  b:""'\nB int 'a:""  b:""'`,
      `A int 'a:"" b:""'\nB int 'a:""  b:""'`,
    );
  });

  test('a team that runs tagalign gets sorted and aligned tags', () => {
    expectFields(addTags({ keys: ['db'] }), `A   int 'xml:"a"'\nBcd int 'xml:"bcd"'`, aligned, {
      sortMode: 'alphabetical',
      sortAfterEdit: true,
      alignAfterEdit: true,
    });
  });
});
