import { describe, expect, test } from 'vitest';
import { go } from '../support/go';
import { project } from './support';

/** A file with one struct, whose fields are as given. */
const user = (...fields) =>
  go(`package p\n\ntype User struct {\n${fields.map((field) => `  ${field}\n`).join('')}}`);

const bare = user('UserID int');
const tagged = user(`UserID int 'json:"user_id"'`);
const done = (stdout = '') => ({ code: 0, stdout, stderr: '' });

const taggedAlready = 'Nothing to change: the fields are tagged with json already.\n';
const renames = (...what) =>
  what.map((each) => `<stdin>:3:11: In User, the edit renames 1 ${each}.\n`).join('');

describe('operations', () => {
  test.each([
    ['add json', '', 'json:"user_id"'],
    ['add json,db --transform camelcase', '', 'json:"userID" db:"userID"'],
    ['add json --options omitempty --options string', '', 'json:"user_id,omitempty,string"'],
    ['add env --template APP_{field} --transform constcase', '', 'env:"APP_USER_ID"'],
    ['add validate:gt=1,json', '', 'validate:"gt=1" json:"user_id"'],
    ['add validate --options required,min=1', '', 'validate:"required,min=1"'],
    ['add route:/a/b.go', '', 'route:"/a/b.go"'],
    ['add json', 'json:"old"', 'json:"old"', taggedAlready],
    [
      'add json --override --transform lispcase',
      'json:"old,string"',
      'json:"user-id,string"',
      renames('json name: old to user-id'),
    ],
    [
      'remove xml,db',
      'db:"a" json:"b" xml:"c"',
      'json:"b"',
      renames('column: a to userid', 'xml name: c to UserID'),
    ],
    [
      'remove --all',
      'db:"a" json:"b"',
      '',
      renames('column: a to userid', 'json name: b to UserID'),
    ],
    ['fmt --sort-mode alphabetical', 'xml:"a"   db:"b"', 'db:"b" xml:"a"'],
    ['fmt --sort-priority xml,db', 'json:"a" db:"b" xml:"c"', 'xml:"c" db:"b" json:"a"'],
    ['add-options json,yaml omitempty', 'json:"a" db:"b"', 'json:"a,omitempty" db:"b"'],
    ['add-options gorm size:64', 'gorm:"column:a"', 'gorm:"column:a;size:64"'],
    ['remove-options validate min', 'validate:"required,min=1"', 'validate:"required"'],
    ['clear-options json', 'json:"a,string" yaml:"a,flow"', 'json:"a" yaml:"a,flow"'],
    ['clear-options --all', 'json:"a,string" yaml:"a,flow"', 'json:"a" yaml:"a"'],
    [
      'case json --transform camelcase',
      'json:"user_id,string"',
      'json:"userID,string"',
      renames('json name: user_id to userID'),
    ],
    ['copy json yaml,toml', 'json:"a,string"', 'json:"a,string" yaml:"a" toml:"a"'],
    [
      'copy json yaml --override',
      'json:"a" yaml:"b"',
      'json:"a" yaml:"a"',
      renames('yaml name: b to a'),
    ],
  ])('%s on `%s`', (call, before, after, stderr = '') => {
    const withTag = (tag) => user(tag ? `UserID int '${tag}'` : 'UserID int');
    expect(project().run(call, { input: withTag(before) })).toEqual({
      ...done(withTag(after)),
      stderr,
    });
  });

  test('fmt sorts and aligns, or does the one that is asked for', () => {
    const { run } = project({
      'a.go': user(`A int 'json:"a" db:"a"'`, `B int 'db:"bbb" json:"bbb"'`),
    });
    expect(run('fmt a.go').stdout).toBe(
      user(`A int 'json:"a"   db:"a"'`, `B int 'json:"bbb" db:"bbb"'`),
    );
    expect(run('fmt --sort a.go').stdout).toBe(
      user(`A int 'json:"a" db:"a"'`, `B int 'json:"bbb" db:"bbb"'`),
    );
    expect(run('fmt --align a.go').stdout).toContain('`db:"bbb" json:"bbb"`');
  });

  test('a skipped field is named with its place, and the exit code stays 0', () => {
    const { code, stdout, stderr } = project({ 'a.go': user(`A int 'json:a'`, 'B int') }).run(
      'add db a.go',
    );
    expect(stderr).toMatch(/^a\.go:4:\d+: Skipped A: .+\n$/);
    expect(stdout).toBe(user(`A int 'json:a'`, `B int 'db:"b"'`));
    expect(code).toBe(0);
  });
});

describe('output', () => {
  const files = { 'a.go': bare, 'b.go': tagged };
  const diff = `--- a/a.go\n+++ b/a.go\n@@ -1,5 +1,5 @@\n package p\n \n type User struct {\n-\tUserID int\n+\tUserID int \`json:"user_id"\`\n }\n`;

  test.each([
    ['a.go', 0, tagged],
    ['b.go', 0, tagged, taggedAlready],
    ['.', 0, diff],
    ['./...', 0, diff],
    ['a.go b.go', 0, diff],
    ['-d a.go', 0, diff],
    ['-d b.go', 0, '', taggedAlready],
    ['-l .', 0, 'a.go\n'],
    ['-ld .', 0, `a.go\n${diff}`],
    ['--check .', 1, 'a.go\n'],
    ['--check -d .', 1, diff],
    ['--check b.go', 0, ''],
  ])('add json %s exits %i and writes nothing', (args, code, stdout, stderr = '') => {
    const { run, read } = project(files);
    expect(run(`add json ${args}`)).toEqual({ code, stdout, stderr });
    expect(read('a.go')).toBe(bare);
  });

  test('-w writes, and is silent unless asked to list', () => {
    const { run, read } = project({ ...files, 'c.go': bare });
    expect(run('add json -w c.go')).toEqual(done());
    expect(run('add json -wl .')).toEqual(done('a.go\n'));
    expect([read('a.go'), read('c.go')]).toEqual([tagged, tagged]);
  });

  test('a failure outranks --check', () => {
    expect(project(files).run('add json --check gone.go a.go')).toEqual({
      code: 2,
      stdout: 'a.go\n',
      stderr: 'gone.go: The path cannot be read: no such file or directory.\n',
    });
  });

  test('standard input may be empty, large, or a struct alone', () => {
    const { run } = project();
    const padding = '// é\n'.repeat(100_000);
    expect(run('add json -')).toEqual(done());
    expect(run('add json', { input: bare + padding })).toEqual(done(tagged + padding));
    expect(run('add json', { input: bare.slice(11) })).toEqual(done(tagged.slice(11)));
  });

  test('--stdin-path gives the text a name and a config, and leaves that file alone', () => {
    const { run, read } = project({
      'api/.go-struct-tags.json': '{ "transform": "lispcase" }',
      'api/a.go': 'package p\n',
    });
    const { stdout } = run('add json -d --stdin-path api/a.go', { input: bare });
    expect(stdout).toContain('+++ b/api/a.go\n');
    expect(stdout).toContain('json:"user-id"');
    expect(read('api/a.go')).toBe('package p\n');
  });
});

describe('--struct and --field', () => {
  const input = go(`
    package p

    type User struct {
      Name int
      Pass int
    }

    type GetRequest struct {
      Page int
    }`);

  test.each([
    ['--struct User', 'name pass'],
    ['--struct *Request', 'page'],
    ['--struct User,Get* --field P???', 'pass page'],
    ['--field Name --field Page', 'name page'],
    ['--field !Pass', 'name page'],
  ])('%s', (flags, names) => {
    const { code, stdout } = project().run(`add json ${flags}`, { input });
    expect(stdout.match(/(?<=json:")\w+/g).join(' ')).toBe(names);
    expect(code).toBe(0);
  });

  test.each([
    ['--struct Usre --field Name', 'No struct matches "Usre". Did you mean "User"?'],
    ['--struct User,*Reply', 'No struct matches "*Reply".'],
    ['--struct GetRequest --field Name', 'No field matches "Name".'],
  ])('%s says what matches nothing', (flags, message) => {
    expect(project().run(`add json ${flags}`, { input })).toMatchObject({
      code: 2,
      stderr: `go-struct-tags: ${message}\n`,
    });
  });

  test('a match in one file of a tree is enough', () => {
    const { run } = project({ 'a.go': bare, 'b.go': input });
    expect(run('add json -l --struct GetRequest .')).toEqual(done('b.go\n'));
  });
});

describe('the config', () => {
  const files = {
    '.golangci.yml':
      'version: "2"\nlinters:\n  enable: [tagalign]\n  settings:\n    tagalign:\n      order: [yaml, json]\n',
    '.go-struct-tags.json': '{ "keys": { "json": { "transform": "pascalcase" } } }',
    'sub/a.go': bare,
  };

  test('is found above the file, and flags win over it', () => {
    const { run } = project(files);
    expect(run('add json a.go', { cwd: 'sub' }).stdout).toContain('json:"UserID"');
    expect(run('add json --transform lispcase sub/a.go').stdout).toContain('json:"user-id"');
  });

  test('is shown with the source of each value', () => {
    const { code, stdout } = project(files).run('config sub/a.go --align-max-column-gap 3');
    expect(stdout).toMatch(/^keys\.json\.transform +"pascalcase" .*\.go-struct-tags\.json/m);
    expect(stdout).toMatch(/^sortPriority +\["yaml","json"\] .*\.golangci\.yml/m);
    expect(stdout).toMatch(/^alignMaxColumnGap +3 +flags$/m);
    expect(stdout).toMatch(/^template +"" +default$/m);
    expect(code).toBe(0);
  });

  test('with a mistake is reported once, and holds back only the files under it', () => {
    const { run, read } = project({
      'bad/.go-struct-tags.json': '{\n  "transfrom": "camelcase"\n}',
      'bad/a.go': bare,
      'bad/b.go': bare,
      'good/a.go': bare,
    });
    const { code, stderr } = run('add json -w .');
    expect(stderr.match(/\.go-struct-tags\.json:2:3: .*Did you mean "transform"/g)).toHaveLength(1);
    expect([code, read('bad/a.go'), read('good/a.go')]).toEqual([2, bare, tagged]);
    expect(run('config bad').code).toBe(2);
  });
});
