import { describe, expect, test } from 'vitest';
import { addTags } from '../../../src/operations/add';
import { alignTags } from '../../../src/operations/align';
import { expectEdit, run } from '../support/edits';
import { go } from '../support/go';

const addJson = addTags({ keys: ['json'] });

describe('selection', () => {
  const source = go(`
    // Lamp is lit.
    type Lamp struct {
      Hue  int
      Pump struct {
        Rate int
      }
    }

    var reply struct {
      Code int
    }`);
  const tagged = (marked) =>
    [...run(addJson, marked).text.matchAll(/json:"(\w+)"/g)].map((match) => match[1]).join(' ');

  test.each([
    ['is lit', 'is‸ lit', 'hue rate pump'],
    ['type Lamp', 'type La‸mp', 'hue rate pump'],
    ['type Lamp', 'type «Lamp»', 'hue rate pump'],
    ['Pump', 'Pu‸mp', 'hue rate pump'],
    ['Rate', 'Ra‸te', 'rate'],
    ['Rate', '«Rate»', 'rate'],
    ['Hue', '«H»ue', 'hue'],
    ['Code', '‸Code', 'code'],
    ['}\n\nvar', '}\n‸\nvar', ''],
    [/Rate|Code/g, '‸$&', 'rate code'],
  ])('%s as %j', (plain, marked, names) => {
    expect(tagged(source.replace(plain, marked))).toBe(names);
  });
});

test('a one-line struct that gains a tag is spread, and so is the one around it', () => {
  expectEdit(
    addJson,
    `
    func f() {
      x := struct{ in struct{ A, B int } }{}
    }`,
    `
    func f() {
      x := struct {
        in struct {
          A int 'json:"a"'
          B int 'json:"b"'
        }
      }{}
    }`,
  );
});

test('indentation and mixed line ends stay, and nothing outside the struct changes', () => {
  const { text } = run(
    addJson,
    'var  x=1\r\ntype T struct {\n    A, B int\r\n    Long string // c\n}\nvar y struct{ C int }',
  );
  expect(text).toBe(
    'var  x=1\r\ntype T struct {\n    A    int    `json:"a"`\r\n    B    int    `json:"b"`\r\n    Long string `json:"long"` // c\n}\nvar y struct {\n    C int `json:"c"`\n}',
  );
});

test('a file that does not parse is edited where it is sound', () => {
  const { messages } = expectEdit(
    addJson,
    `
    func broken( {
    type T struct {
      A int
      B map[
      C int 'db:"c"
      D int
    }
    type U struct {
      E int
      Long string
    }`,
    `
    func broken( {
    type T struct {
      A int 'json:"a"'
      B map[
      C int 'db:"c"
      D int
    }
    type U struct {
      E    int    'json:"e"'
      Long string 'json:"long"'
    }`,
  );
  expect(messages).toEqual([
    'Skipped a line that does not parse as a field.',
    'Skipped C: the tag has no closing backtick.',
    'Skipped D: the code at or above it does not parse.',
  ]);
});

test('edits are as small as they can be', () => {
  const { edits } = run(
    alignTags(),
    'type T struct {\n\tA int `a:"" b:"" c:""`\n\tB int `a:"1" b:"2" c:""`\n}',
  );
  expect(edits.map(({ start, end, text }) => [end - start, text])).toEqual([
    [0, ' '],
    [0, ' '],
  ]);
});

describe('structs of one spelling', () => {
  const call = 'package p\nfunc f(p struct {\n\t‸A any\n}) {}\n';

  test('change together', () => {
    const { text, messages } = run(
      addJson,
      `${call}var v = struct{ A interface{} }{}\nvar w struct{ A int }\n`,
    );
    expect(text.match(/json:"a"/g)).toHaveLength(2);
    expect(text).toContain('var w struct{ A int }');
    expect(messages).toEqual([expect.stringContaining('Changed this struct too')]);
  });

  test('get the same padding, wherever their blank lines are', () => {
    const fields = (between) =>
      `struct {\n\tA int \`a:"" b:""\`\n${between}\tB int \`a:"long" b:""\`\n}\n`;
    const { text } = run(alignTags(), `var x ${fields('')}var y ${fields('\n')}`);
    expect(text.match(/a:"" {5}b:""/g)).toHaveLength(2);
  });

  test('are independent when both are defined types', () => {
    expect(run(addJson, 'type A struct{ ‸N int }\ntype B struct{ N int }\n').text).toContain(
      'type B struct{ N int }',
    );
  });

  test.each(['var v struct{ A any }', 'type T struct{ A any }'])(
    'are left alone when another file has %s',
    (twin) => {
      const { edits, messages } = run(addJson, call, {
        siblings: { 'other.go': `package p\n${twin}\n` },
      });
      expect(edits).toEqual([]);
      expect(messages).toEqual([expect.stringContaining('other.go has one spelled the same')]);
    },
  );

  test('in another package do not count', () => {
    expect(
      run(addJson, call, { siblings: { 'other.go': 'package q\nvar v struct{ A any }\n' } }).edits,
    ).toHaveLength(1);
  });
});
