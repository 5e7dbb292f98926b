import { describe, expect, test } from 'vitest';
import { project } from '../../cli/support';
import { go } from '../../support/go';

const files = {
  'a.go': go(`
    package p

    type User struct {
      Base
      Age  int 'json:"age,omitempty" vd:"$>17; msg:\\x27too young\\x27"'
      Home other.Place
    }

    type Item struct {
      N int 'marshal:"n"'
    }`),
  'b.go': 'package p\n\ntype Base struct {\n\tID string `json:"id"`\n}\n',
};

describe('inspect', () => {
  test('prints one JSON array for a whole folder, or an empty one', () => {
    const { run } = project(files);
    const tables = JSON.parse(run('inspect . --format json --key json').stdout);
    expect(tables.map(({ file, struct }) => `${file} ${struct}`)).toEqual([
      'a.go User',
      'b.go Base',
    ]);
    expect(run('inspect . --format json --has toml')).toMatchObject({ code: 0, stdout: '[]\n' });
  });

  test('prints CSV with one header', () =>
    expect(project(files).run('inspect . --format csv --has-any json --field !Age').stdout).toBe(
      'file,line,struct,field,type,key,value,name,options,doc\nb.go,4,Base,ID,string,json,id,id,,\n',
    ));

  test('a struct that is not there is a failure', () =>
    expect(project(files).run('inspect . --struct Usre')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('No struct matches "Usre"'),
    }));
});

test('schema prints either format, says apart what it leaves open, and refuses a key of columns', () => {
  const { run } = project(files);
  const { code, stdout, stderr } = run('schema a.go --struct User --direction read');
  expect([code, stderr]).toEqual([0, 'a.go: unknown: other.Place cannot be resolved\n']);
  expect(Object.keys(JSON.parse(stdout).properties)).toEqual(['id', 'age', 'Home']);
  expect(run('schema b.go --format typescript').stdout).toBe(
    'export interface Base {\n  id: string;\n}\n',
  );
  expect(run('schema b.go --key gorm')).toMatchObject({ code: 2, stdout: '' });
});

describe('sample', () => {
  test('prints plain JSON, and says apart what it does not know', () => {
    const { code, stdout, stderr } = project(files).run('sample a.go --struct User --key json');
    expect([code, JSON.parse(stdout)]).toEqual([0, { id: 'string', age: 0, Home: null }]);
    expect(stderr).toBe('a.go: unknown: other.Place cannot be resolved\n');
  });

  test('needs --struct only where there is a choice', () => {
    const { run } = project(files);
    expect(run('sample b.go --key yaml').stdout).toBe('id: string\n');
    expect(run('sample a.go')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('User, Item'),
    });
  });
});

test('struct prints a Go file, or the place of a fault in the JSON', () => {
  const { run } = project();
  expect(
    run('struct --name Ping --package api', { input: '{"at": "2020-01-02T03:04:05Z"}' }).stdout,
  ).toBe('package api\n\nimport "time"\n\ntype Ping struct {\n\tAt time.Time `json:"at"`\n}\n');
  expect(run('struct', { input: '{"a" 1}' })).toMatchObject({
    code: 2,
    stderr: '<stdin>:1:6: A colon must come here.\n',
  });
});

test('eval prints values, and with --validate the failures', () => {
  const { run } = project({ ...files, 'young.json': '{"Age": 3}' });
  const call = 'eval a.go --struct User';
  expect(JSON.parse(run(`${call} --data young.json Age@msg`).stdout)).toEqual({
    'Age@msg': 'too young',
  });
  expect(run(`${call} --data young.json --validate`)).toMatchObject({
    code: 1,
    stdout: 'Age: too young\n',
  });
  expect(run(`${call} --validate`, { input: '{"Age": 30}' })).toMatchObject({
    code: 0,
    stdout: '',
  });
});

test('expand and collapse are inverses, and collapse says that no encoder reads the result', () => {
  const { run, read } = project(files);
  run('expand --keys json,xml -w a.go');
  expect(read('a.go')).toContain('`json:"n" xml:"n"`');
  expect(run('collapse --keys json,xml -w a.go').stderr).toContain(
    'No encoder reads the marshal key',
  );
  expect(read('a.go')).toBe(files['a.go']);
});

test('eval reads both tagexpr and vd', () => {
  const { run } = project({
    'a.go': 'package p\ntype T struct {\n\tA int `tagexpr:"$+1"`\n\tB int `vd:"$>1"`\n}\n',
  });
  expect(JSON.parse(run('eval a.go', { input: '{"A": 1, "B": 2}' }).stdout)).toEqual({
    A: 2,
    B: true,
  });
});
