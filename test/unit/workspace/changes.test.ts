import { expect, test } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { marshalerOf } from '../../../src/types/methods';
import { resolveType } from '../../../src/types/resolve';
import { tracked } from '../../../src/workspace/tracked';
import { pathOf, projectOf } from '../support/project';

const archive = `
  -- go.mod --
  module m
  go 1.22
  require example.com/lib v1.0.0
  -- main.go --
  package main
  import ("m/a"; "example.com/lib")
  type T struct { A a.Far; B Missing; C Near; D lib.ID }
  type Near int
  var x = 1
  -- other.go --
  package main
  var y = 1
  -- a/a.go --
  package a
  import "time"
  type Far time.Duration
  var z = 1
  -- b/b.go --
  package b
  type Far int
  -- /cache/example.com/lib@v1.0.0/lib.go --
  package lib
  type ID int
  -- /cache/example.com/lib@v1.1.0/lib.go --
  package lib
  type ID string`;

function trackedTypes(project) {
  const { context, struct } = project.site('main.go');
  return tracked(context, (context) =>
    struct.fields.map(({ type }) => {
      const resolved = resolveType(type, { context, struct });
      return marshalerOf(resolved, context.keys.get('json')) ?? resolved.kind;
    }),
  );
}

test.each([
  ['main.go', 'var x = 1', 'var x = 22', true],
  ['other.go', 'var y = 1', 'type Unused int', true],
  ['a/a.go', 'var z = 1', 'var z = 22', true],
  ['b/b.go', 'Far int', 'Far bool', true],
  ['go.mod', 'module m', 'module m // ours', true],
  ['main.go', 'Near int', 'Near string', false],
  ['other.go', 'var y = 1', 'type Missing int', false],
  ['a/a.go', 'time.Duration', 'bool', false],
  ['a/a.go', '"time"', 'time "other"', false],
  ['a/a.go', 'var z = 1', 'func (Far) MarshalText()', false],
  ['go.mod', 'v1.0.0', 'v1.1.0', false],
])('after %s changes %s to %s, a result holds: %s', (name, from, to, holds) => {
  const project = projectOf(archive);
  const before = trackedTypes(project);
  project.edit(name, from, to);
  expect(before.holdsIn(project.context('main.go'))).toBe(holds);
  expect(trackedTypes(project).value.join() === before.value.join()).toBe(holds);
});

test('a finding follows a type of another file that stops being a struct, and starts again', () => {
  const project = projectOf(`
    -- go.mod --
    module m
    -- main.go --
    package main
    import "encoding/json"
    type T struct { Hook *Hook \`json:"hook"\` }
    var _, _ = json.Marshal(T{})
    -- hook.go --
    package main
    type Hook struct { ID int }`);
  const codes = () => findingsIn(project.context('main.go')).map(({ code }) => code);
  expect(codes()).toEqual([]);
  project.edit('hook.go', 'struct { ID int }', 'func()');
  expect(codes()).toEqual(['unencodable']);
  project.edit('hook.go', 'func()', 'struct { Name string }');
  expect(codes()).toEqual([]);
});

test.each([
  'type Missing bool',
  'type (\n\tMissing bool\n)',
  'type(Missing bool)',
  'type /* new */ Missing bool',
  '// It is a type\ntype Missing bool',
  'var _ = 1; type Missing bool',
])('a file that was never parsed is seen to declare %j', (declaration) => {
  const project = projectOf(archive);
  project.write('new.go', `package main\nvar first = 1\n${declaration}\n`);
  expect(trackedTypes(project).value[1]).toBe('bool');
});

test('a file that comes or goes is noticed', () => {
  const project = projectOf(archive);
  expect(trackedTypes(project).value[1]).toBe('unknown');
  project.write('new.go', 'package main\ntype Missing bool\n');
  expect(trackedTypes(project).value[1]).toBe('bool');
  project.write('new.go', undefined);
  expect(trackedTypes(project).value[1]).toBe('unknown');
});

test('unsaved text outranks the disk until it is dropped', () => {
  const project = projectOf(archive);
  project.workspace.setText(pathOf('a/a.go'), () => 'package a\ntype Far string\n');
  project.edit('a/a.go', 'time.Duration', 'bool');
  expect(trackedTypes(project).value[0]).toBe('string');
  project.workspace.setText(pathOf('a/a.go'), undefined);
  expect(trackedTypes(project).value[0]).toBe('bool');
});

test('a file that changes while it loads is loaded again', async () => {
  const project = projectOf(archive, { slow: true });
  const pending = project.query('a/a.go', ({ file }) => file.text);
  project.edit('a/a.go', 'var z = 1', 'var z = 2');
  expect(await pending).toContain('var z = 2');
});
