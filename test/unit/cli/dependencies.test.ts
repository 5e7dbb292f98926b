import fs from 'node:fs';
import { expect, test } from 'vitest';
import { filesOf } from '../support/project';
import { project } from './support';

const files = filesOf(`
  -- m/go.mod --
  module m
  go 1.22
  require example.com/lib v1.0.0
  -- m/a.go --
  package m

  import "example.com/lib"

  type T struct {
  	Size lib.Size ´json:"size,string"´
  }
  -- cache/example.com/lib@v1.0.0/lib.go --
  package lib

  type Size struct {
  	Bytes int ´json:"bytes,omitempy"´
  }`);
const dependency = 'cache/example.com/lib@v1.0.0';

function withCache() {
  const folder = project(files);
  const env = { GOMODCACHE: folder.at('cache') };
  return { ...folder, run: (call) => folder.run(call, { env }) };
}

test('a type is read from the module cache', () => {
  const { run } = withCache();
  expect(run('lint m').stdout).toContain('option-type');
  expect(JSON.parse(run('sample m/a.go').stdout).size).toHaveProperty('bytes');
});

test('a module that is not on disk is named once, and draws no finding', () => {
  expect(project(files).run('lint m')).toMatchObject({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/^Not on disk.*: example.com\/lib\. Run go mod download\.\n/),
  });
});

test('nothing in the module cache is written', () => {
  const { run, read } = withCache();
  const { code, stderr } = run(`lint --fix ${dependency}`);
  expect([code, stderr]).toEqual([2, expect.stringContaining("it is in Go's module cache")]);
  expect(read(`${dependency}/lib.go`)).toBe(files[`${dependency}/lib.go`]);
});

test('a dependency that cannot be read gives a note', () => {
  const { run, write } = withCache();
  write(`${dependency}/lib.go`, Buffer.from([0x0a, 0xff]));
  expect(run('lint m')).toMatchObject({ code: 0, stderr: expect.stringContaining('lib.go:2') });
});

test.skipIf(process.platform === 'win32')('links in a circle end the search', () => {
  const { run, at } = withCache();
  fs.rmSync(at(dependency), { recursive: true });
  fs.symlinkSync(at(dependency), at(dependency));
  fs.symlinkSync(at('m'), at('m/again'));
  expect(run('lint m')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('example.com/lib'),
  });
  expect(run('add yaml -l m').stdout).toBe('m/a.go\n');
});

test('./... leaves out names that start with an underscore, unless they are named', () => {
  const bare = 'package p\n\ntype T struct {\n\tA int\n}\n';
  const { run } = project({ 'a.go': bare, '_b.go': bare, '_old/c.go': bare });
  expect(run('add json -l ./...').stdout).toBe('a.go\n');
  expect(run('add json -l _old').stdout.replace('\\', '/')).toBe('_old/c.go\n');
});
