import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readArchive } from '../../../src/compat/gomodifytags/archive';
import { GomodifytagsError } from '../../../src/compat/gomodifytags/flags';
import { runGomodifytags } from '../../../src/compat/gomodifytags/run';
import { go } from '../support/go';

const archiveOf = (name, text) => `${name}\n${Buffer.byteLength(text)}\n${text}`;

/** Runs on a.go, which holds `text`. A list keeps arguments with spaces whole. */
function call(args, text, input = '') {
  const written = new Map();
  const list = typeof args === 'string' ? args.split(' ') : args;
  const result = runGomodifytags(['-file', 'a.go', ...list], {
    read: () => Buffer.from(text),
    readInput: () => Buffer.from(input),
    write: (path, content) => written.set(path, content),
    clean: posix.normalize,
  });
  return { ...result, written };
}

const struct = (...fields) => go(`type T struct {\n  ${fields.join('\n  ')}\n}`);

function expectSource(args, before, after) {
  expect(call(args, before)).toMatchObject({ stdout: `${after}\n`, stderr: '', code: 0 });
}

const jsonOf = (args, text) => JSON.parse(call(`${args} -format json`, text).stdout);

/** The names of the fields that a selection gives a tag. */
const selected = (args, text) =>
  Array.from(
    call(`${args} -add-tags x -transform keep`, text).stdout.matchAll(/x:"(.*?)"/g),
    ([, name]) => name,
  ).join(' ');

describe('changes', () => {
  test.each([
    ['-add-tags json,xml', '', 'json:"top_speed" xml:"top_speed"'],
    ['-add-tags json -transform camelcase', 'json:"old,omitempty"', 'json:"old,omitempty"'],
    [
      '-add-tags json -transform camelcase -override',
      'json:"top_speed,omitempty"',
      'json:"topSpeed,omitempty"',
    ],
    ['-add-tags json -override', 'json:"-"', 'json:"top_speed"'],
    ['-add-tags yaml', 'json:"-"', 'json:"-" yaml:"top_speed"'],
    ['-add-tags v:a:b=c', '', 'v:"a:b=c"'],
    ['-add-tags v: -transform none', '', 'v:""'],
    ['-add-tags gorm -template column:{field}', '', 'gorm:"column:top_speed"'],
    ['-add-tags a -template $field/$field$&', '', 'a:"top_speed/top_speed$&"'],
    ['-add-tags a -template {field}$field', '', 'a:"top_speed$field"'],
    ['-add-options a=x,a=max=3,b=y', 'a:"n,x"', 'a:"n,x,max=3"'],
    ['-add-options gorm=x', 'gorm:"size:1;unique"', 'gorm:"size:1;unique,x"'],
    ['-add-options a=x', 'a:"1" a:"2"', 'a:"1,x" a:"2,x"'],
    ['-remove-options a=x,a=n', 'a:"n,x,y" b:"n,x"', 'a:"n,y" b:"n,x"'],
    ['-clear-options', 'a:"n,x,y"   b:",x"', 'a:"n" b:""'],
    ['-remove-tags a,c', 'a:"1" b:"2" a:"3"', 'b:"2"'],
    ['-clear-tags -add-tags b -add-options b=x', 'a:"1"', 'b:"top_speed,x"'],
    ['-add-tags b -sort', 'c:"1" Z:"2" a:"3"', 'Z:"2" a:"3" b:"top_speed" c:"1"'],
    ['-remove-tags z', 'a:"\\u00e9\\t" b:"n,"', 'a:"é\\t" b:"n"'],
    ['-remove-tags z', 'a:"1",b:"2"', 'a:"1" ,b:"2"'],
    ['-add-options a=x', 'a:"\\xff"', 'a:"\\xff,x"'],
    ['-add-tags __proto__,constructor', '', '__proto__:"top_speed" constructor:"top_speed"'],
  ])('%s on `%s`', (args, before, after) => {
    const field = (tag) => struct(`TopSpeed int${tag && ` '${tag}'`}`);
    expectSource(`-all ${args}`, field(before), field(after));
  });

  test.each([
    ['SHA1', 'snakecase', 'sha_1'],
    ['CrateIDs', 'snakecase', 'crate_i_ds'],
    ['Shelf_Row', 'snakecase', 'shelf_row'],
    ['Shelf_Row', 'lispcase', 'shelf-_-row'],
    ['IconURL', 'camelcase', 'iconURL'],
    ['HTTPServer', 'camelcase', 'httpServer'],
    ['v2name', 'pascalcase', 'V2Name'],
    ['PeerID', 'titlecase', 'Peer ID'],
    ['Peer_ID', 'keep', 'Peer_ID'],
    ['PeerID', 'lowercase', 'peerid'],
    ['PeerID', 'uppercase', 'PEERID'],
    ['Peer_ID2', 'constcase', 'PEER_ID_2'],
    ['ΟΔΟΣ', 'snakecase', 'οδοσ'],
    ['İl', 'camelcase', 'il'],
    ['ßa', 'pascalcase', 'ßa'],
    ['X名前', 'snakecase', 'x_名前'],
    ['_', 'snakecase', ''],
  ])('%s in %s is %s', (field, transform, name) => {
    expectSource(
      `-all -add-tags a -transform ${transform}`,
      struct(`${field} int`),
      struct(`${field} int 'a:"${name}"'`),
    );
  });

  test('a double-quoted literal becomes a raw one', () =>
    expectSource('-all -add-tags b', struct('A int "a:\\"1\\""'), struct(`A int 'a:"1" b:"a"'`)));
});

describe('fields', () => {
  const mixed = struct('Frame', '*Ptr', 'pkg.Far', 'List[int]', 'a, B int', 'c func()', '_ int');

  test('of embedded types only a plain one is tagged, and a list is named after its first', () =>
    expect(selected('-all', mixed)).toBe('Frame a c _'));

  test('-skip-unexported skips embedded types too, and takes the first exported name', () =>
    expect(selected('-all -skip-unexported', mixed)).toBe('B'));

  test('an embedded field has its tag in the type column', () =>
    expectSource(
      '-all -add-tags json -transform camelcase',
      struct('Frame', 'GearCount int'),
      struct(`Frame     'json:"frame"'`, `GearCount int 'json:"gearCount"'`),
    ));
});

describe('selections', () => {
  const text = go(`
    package p

    // Größe is a name.
    type Outer struct {
      A     int
      Inner []*struct {
        B int
      }
      Set map[string]struct{}
    }

    var reply struct {
      C int
    }

    func f(arg struct {
      D int
    }) {
      rows := []struct {
        E int
      }{}
      _ = map[string]struct {
        F int
      }{}
    }`);
  const offsetOf = (code) => `-offset ${Buffer.from(text).indexOf(code)}`;

  test.each([
    ['-all', 'A B Inner Set C D E F'],
    ['-line 5', 'A'],
    ['-line 6,7', 'B Inner'],
    ['-line 7,13,20', 'B'],
    ['-line -3,5 -all', 'A'],
    ['-line 99', ''],
    ['-struct Outer', 'A B Inner Set'],
    ['-struct Inner', 'B Inner'],
    ['-struct reply', 'C'],
    ['-struct arg', 'D'],
    ['-struct Outer -field Inner', 'B Inner'],
    ['-struct Outer -field Set', 'Set'],
    [offsetOf('struct {\n\tA'), 'A B Inner Set'],
    [offsetOf('E int'), 'E'],
    [offsetOf('\n\nfunc'), 'C'],
  ])('%s', (args, names) => expect(selected(args, text)).toBe(names));

  test('an offset in nested structs takes the innermost', () =>
    expect(selected(offsetOf('B int'), text)).toBe('B Inner'));

  test.each(['new(S)', 'make([]S, 1)', 'v.(S)', '(*S)(nil)', 'F[int, S]()', 'make(chan S)'])(
    'the struct in %s is not found by an offset',
    (expression) => {
      const code = `var x = ${expression.replace('S', 'struct{ A int }')}`;
      expect(call(`-clear-tags -offset ${code.indexOf('A')}`, code).code).toBe(1);
      expect(selected('-line 1', code)).toBe('A');
    },
  );

  test('of structs with one name, a type comes first, then the one with the field', () => {
    const twice = go(`
      var T struct {
        A int
      }

      func f() {
        type T struct {
          B int
        }
      }`);
    expect(selected('-struct T', twice)).toBe('B');
    expect(selected('-struct T -field A', twice)).toBe('A');
  });

  test.each([
    ['-struct rows', 'struct name does not exist'],
    ['-struct Set', 'struct name does not exist'],
    ['-struct Outer -field B', `struct "Outer" doesn't have field name "B"`],
    [offsetOf(' struct {\n\tA'), 'offset is not inside a struct'],
    [offsetOf('F int'), 'offset is not inside a struct'],
    ['-offset -1', 'offset is not inside a struct'],
    ['-line 5,4', 'wrong range. start line cannot be larger than end line'],
    ['-line 1,x', 'strconv.Atoi: parsing "x": invalid syntax'],
    [`-line ${'9'.repeat(19)}`, `strconv.Atoi: parsing "${'9'.repeat(19)}": value out of range`],
    ['-line 26 -format json', 'line selection is invalid'],
    ['-line 0 -format json', 'line selection is invalid'],
    ['-all -format xml', 'unknown output mode: xml'],
    ['-all -file=', 'no file is passed'],
    ['-sort', '-line, -offset, -struct or -all is not passed'],
    ['-line 1 -struct T', '-line, -offset or -struct cannot be used together. pick one'],
    ['-all -field A', '-field is requiring -struct'],
    [
      '-all -clear-tags=false -sort',
      'one of [-add-tags, -add-options, -remove-tags, -remove-options, -clear-tags, -clear-options] should be defined',
    ],
  ])('%s is refused', (args, message) =>
    expect(call(`-clear-tags ${args}`, text)).toMatchObject({
      stdout: '',
      stderr: `${message}\n`,
      code: 1,
    }),
  );
});

describe('-format json', () => {
  test('is spelt as Go spells it', () =>
    expect(call('-line 2 -add-tags a -format json', struct('C <-chan int // &')).stdout).toBe(
      '{\n  "start": 2,\n  "end": 2,\n  "lines": [\n' +
        '    "\\tC \\u003c-chan int `a:\\"c\\"` // \\u0026"\n  ]\n}\n',
    ));

  test('holds the right lines of an unformatted file', () =>
    expect(jsonOf('-line 3,3 -add-tags json', `package p\n${struct('Depth int')}`)).toEqual({
      start: 3,
      end: 3,
      lines: ['\tDepth int `json:"depth"`'],
    }));

  test.each([
    ['-add-tags b', 'a:"1', 'bad syntax for struct tag value'],
    ['-add-tags b', 'a', 'bad syntax for struct tag pair'],
    ['-add-tags b', 'a:"1", b:"2"', 'bad syntax for struct tag pair'],
    ['-add-tags b', ':"1"', 'bad syntax for struct tag key'],
    ['-add-tags b,', 'a:"1"', 'tag key does not exist'],
    ['-add-tags b -transform x', 'a:"1"', 'unknown transform option "x"'],
    ['-add-options b', 'a:"1"', 'wrong syntax to add an option. i.e key=option'],
    ['-remove-options b', 'a:"1"', 'wrong syntax to remove an option. i.e key=option'],
  ])('%s on `%s` lists an error, with a column in bytes', (args, tag, error) => {
    const line = `type Ü struct{ A int \`${tag}\` }`;
    expect(jsonOf(`-all ${args}`, line)).toEqual({
      start: 1,
      end: 1,
      lines: [line],
      errors: [`a.go:1:17:${error}`],
    });
  });

  test('keeps a one-line struct on its line, as editors replace lines one for one', () => {
    const text = 'var a struct{ A int }\nvar b struct{ B struct{ C int }; D int }\n';
    expect(jsonOf('-all -add-tags x', text).lines).toEqual([
      'var a struct { A int `x:"a"` }',
      'var b struct { B struct { C int `x:"c"` } `x:"b"`; D int `x:"d"` }',
    ]);
  });

  test('keeps doc comments and build constraints, and holds no BOM or CR', () => {
    const lines = ['//go:build linux', '', 'package p', '', '// T is', '// a type.', 'type T int'];
    expect(jsonOf('-all -clear-tags', `\uFEFF${lines.join('\r\n')}\r\n`).lines).toEqual(lines);
  });
});

describe('the faults of gomodifytags', () => {
  test('a fixed value stays with its key', () =>
    expectSource(
      '-all -add-tags validate:gt=1,json',
      struct('A int'),
      struct(`A int 'validate:"gt=1" json:"a"'`),
    ));

  test('the name "-" keeps its comma', () =>
    expectSource(
      '-all -clear-options -add-tags b',
      struct(`A int 'json:"-,"'`),
      struct(`A int 'json:"-," b:"a"'`),
    ));

  test('a tag with a backtick is double-quoted', () =>
    expectSource(
      '-all -add-tags b',
      struct(`A int "a:\\"'\\""`),
      struct(`A int "a:\\"'\\" b:\\"a\\""`),
    ));

  test('removing the last key leaves no blank', () =>
    expectSource(
      '-all -remove-tags a',
      struct(`A int 'a:"1"' // one`, `B int ' '`, 'C int'),
      struct('A int // one', 'B int', 'C int'),
    ));

  test('other code keeps its bytes, and a syntax error blocks only its own line', () => {
    const file = (field) => `var  x=(\r\ntype T struct {\r\n\t${field}\r\n\tB = 1\r\n}`;
    expect(call('-all -add-tags a', file('A int'))).toMatchObject({
      stdout: `${file('A int `a:"a"`')}\n`,
      stderr: 'a.go:4:2:the code at or above this field does not parse\n',
      code: 0,
    });
  });
});

describe('input and output', () => {
  const [before, after] = [struct('Ü int'), struct(`Ü int 'a:"ü"'`)];

  test('-w writes a changed file, but not with -format json', () => {
    const result = call('-all -add-tags a -w -quiet', before);
    expect(result).toEqual({
      stdout: '',
      stderr: '',
      code: 0,
      written: new Map([['a.go', after]]),
    });
    expect(call('-all -add-tags a -w', after).written.size).toBe(0);
    expect(call('-all -add-tags a -w -format json', before).written.size).toBe(0);
  });

  test('-modified takes the file from the archive', () => {
    const input = archiveOf('b.go', 'ü\n') + archiveOf(' ./a.go\r', before);
    expect(call('-all -add-tags a -modified', 'stale', input).stdout).toBe(`${after}\n`);
    expect(call('-all -add-tags a -modified -file ./a.go', '', input).stdout).toBe(`${after}\n`);
  });

  test.each([
    ['', "couldn't find a.go in archive"],
    ['a.go\n1', 'reading size of archive file a.go: EOF'],
    ['a.go\n-1\n', 'archive file a.go: strconv.ParseUint: parsing "-1": invalid syntax'],
    ['a.go\n4294967296\n', 'parsing "4294967296": value out of range'],
    ['a.go\n5\n', 'failed to parse -modified archive: reading archive file a.go: EOF'],
    ['a.go\n4294967295\nab', 'reading archive file a.go: unexpected EOF'],
  ])('the archive %j is refused', (input, message) =>
    expect(call('-all -clear-tags -modified', before, input)).toMatchObject({
      stderr: expect.stringContaining(`${message}\n`),
      code: 1,
    }),
  );

  test('a file that is not UTF-8 is refused', () =>
    expect(call('-all -clear-tags -w', Buffer.from('// \n// é', 'latin1'))).toMatchObject({
      stderr: expect.stringMatching(/^a\.go:2: .*UTF-8/),
      code: 1,
      written: new Map(),
    }));

  test('a wrong flag gives the usage and 2, -h the usage and 0', () => {
    const usage = expect.stringContaining('Usage of gomodifytags:\n  -add-options string\n');
    expect(call('-tags', '')).toMatchObject({ stdout: '', stderr: usage, code: 2 });
    expect(call('-h', '')).toMatchObject({ stdout: '', stderr: usage, code: 0 });
  });
});

describe('the archive reader', () => {
  const entries = fc.array(fc.tuple(fc.stringMatching(/^[\w/é]+$/), fc.uint8Array()));
  const pack = (files) =>
    Uint8Array.from(
      files.flatMap(([name, bytes]) => [...Buffer.from(`${name}\n${bytes.length}\n`), ...bytes]),
    );

  test('gives back what was packed', () =>
    fc.assert(
      fc.property(entries, (files) => {
        expect(readArchive(pack(files), String)).toEqual(new Map(files));
      }),
    ));

  test('reads or refuses a damaged archive, and gives no more than it holds', () =>
    fc.assert(
      fc.property(entries, fc.nat(60), fc.nat(9), fc.uint8Array(), (files, at, cut, noise) => {
        const bytes = Uint8Array.from([...pack(files)].toSpliced(at, cut, ...noise));
        let read;
        try {
          read = [...readArchive(bytes, String).values()];
        } catch (error) {
          return error instanceof GomodifytagsError;
        }
        return read.reduce((sum, { length }) => sum + length, 0) <= bytes.length;
      }),
    ));
});
