import { describe, expect, test } from 'vitest';
import { allStructs } from '../../../src/go/structs';
import { marshalerOf } from '../../../src/types/methods';
import { resolveType, wellKnownName } from '../../../src/types/resolve';
import { projectOf } from '../support/project';

/** For each field of T: where its type is declared and its kind, or else why it is unknown. */
function typesIn(context) {
  const struct = allStructs(context.file).find(({ name }) => name === 'T');
  return struct.fields.map((field) => {
    const type = resolveType(field.type, { context, struct });
    if (type.kind === 'unknown') return `unknown: ${type.reason}`;
    return `${type.defined?.context.file.path ?? '-'} ${type.kind}`;
  });
}

/** The same from a synchronous file system and from a slow one, which must agree. */
async function resolved(archive, settings = {}, file = 'main.go') {
  const types = typesIn(projectOf(archive, settings).context(file));
  expect(await projectOf(archive, { ...settings, slow: true }).query(file, typesIn)).toEqual(types);
  return types;
}

const usesLib = `
  -- main.go --
  package main
  import "example.com/Lib/ids"
  type T struct { A ids.ID }`;
const requiresLib = `
  -- go.mod --
  module example.com/m
  go 1.22
  require example.com/Lib v1.2.0`;
const inCache = `
  -- /cache/example.com/!lib@v1.2.0/ids/ids.go --
  package ids
  type ID string`;

describe('an import leads', () => {
  test('to a package of the module, by its clause, an alias or a dot', async () =>
    expect(
      await resolved(`
        -- go.mod --
        module example.com/m
        -- main.go --
        package main
        import (
          "example.com/m/go-odd"
          other "example.com/m/b"
          . "example.com/m/c"
        )
        type T struct { A even.N; B other.Same; C Page[other.Same]; D b.Same }
        -- go-odd/a.go --
        package even
        type N int
        -- b/b.go --
        package b
        import "example.com/m/go-odd"
        type Same = even.N
        -- c/c.go --
        package c
        type Page[E any] []E`),
    ).toEqual([
      '/project/go-odd/a.go integer',
      '/project/go-odd/a.go integer',
      '/project/c/c.go slice',
      'unknown: undefined',
    ]));

  test('into the module cache, where capitals are escaped', async () =>
    expect(await resolved(requiresLib + usesLib + inCache)).toEqual([
      '/cache/example.com/!lib@v1.2.0/ids/ids.go string',
    ]));

  test.each([
    ['example.com/Lib => ../lib', '/lib/ids/ids.go bool'],
    [
      'example.com/Lib v1.2.0 => example.com/fork v2.0.0',
      '/cache/example.com/fork@v2.0.0/ids/ids.go float',
    ],
    ['example.com/Lib v1.1.0 => ../lib', '/cache/example.com/!lib@v1.2.0/ids/ids.go string'],
  ])('through replace %s', async (replacement, wanted) =>
    expect(
      await resolved(`${requiresLib}
  replace ${replacement}${usesLib}${inCache}
  -- /lib/go.mod --
  module example.com/Lib
  -- /lib/ids/ids.go --
  package ids
  type ID bool
  -- /cache/example.com/fork@v2.0.0/ids/ids.go --
  package ids
  type ID float64`),
    ).toEqual([wanted]),
  );

  test('into vendor/, unless GOFLAGS says otherwise', async () => {
    const archive = `${requiresLib}${usesLib}${inCache}
  -- vendor/modules.txt --
  # example.com/Lib v1.2.0
  -- vendor/example.com/Lib/ids/ids.go --
  package ids
  type ID int`;
    expect(await resolved(archive)).toEqual(['/project/vendor/example.com/Lib/ids/ids.go integer']);
    expect(await resolved(archive, { env: { GOFLAGS: '-mod=mod' } })).toEqual([
      '/cache/example.com/!lib@v1.2.0/ids/ids.go string',
    ]);
  });

  test('to another module of go.work, unless GOWORK is off', async () => {
    const archive = `${requiresLib}${usesLib}${inCache}
  -- /go.work --
  go 1.22
  use (
    ./project
    ./lib
  )
  -- /lib/go.mod --
  module example.com/Lib
  -- /lib/ids/ids.go --
  package ids
  type ID bool`;
    expect(await resolved(archive)).toEqual(['/lib/ids/ids.go bool']);
    expect((await resolved(archive, { env: { GOWORK: 'off' } }))[0]).toMatch(/^\/cache/);
  });

  test('not into a nested module', async () =>
    expect(
      await resolved(`
        -- go.mod --
        module example.com/m
        -- main.go --
        package main
        import "example.com/m/tools"
        type T struct { A tools.N }
        -- tools/go.mod --
        module example.com/tools
        -- tools/n.go --
        package tools
        type N int`),
    ).toEqual(['unknown: this module has no package example.com/m/tools']));

  test('into GOROOT, or without Go to our outline', async () => {
    const archive = `
      -- main.go --
      package main
      import ("time"; "net/netip")
      type T struct { A time.Time; B netip.Addr }`;
    expect(await resolved(archive)).toEqual([
      'time time',
      expect.stringContaining('Go is not installed'),
    ]);
    expect(
      await resolved(`${archive}
      -- /goroot/src/runtime/a.go --
      package runtime
      -- /goroot/src/time/time.go --
      package time
      type Time struct { wall uint64 }
      -- /goroot/src/net/netip/netip.go --
      package netip
      type Addr struct { z int }`),
    ).toEqual(['/goroot/src/time/time.go time', '/goroot/src/net/netip/netip.go struct']);
  });
});

describe('a package is what Go would compile', () => {
  const method = 'package main\nfunc (ID) MarshalJSON() ([]byte, error)';
  const marshals = (name, head = '', from = 'main.go') => {
    const site = projectOf(
      `-- ${from} --\npackage main\ntype T struct { A ID }\ntype ID int\n-- ${name} --\n${head}${method}`,
    ).site(from);
    const type = resolveType(site.struct.fields[0].type, site);
    return marshalerOf(type, site.context.keys.get('json')) !== undefined;
  };

  test.each([
    ['b.go', '', true],
    ['b_test.go', '', false],
    ['_b.go', '', false],
    ['b_windows.go', '', false],
    ['b_linux_amd64.go', '', true],
    ['b.go', '//go:build ignore\n\n', false],
    ['b.go', '//go:build !windows && (unix || js)\n\n', true],
  ])('%s %j', (name, head, counts) => expect(marshals(name, head)).toBe(counts));

  test('for a test, with the other tests', () =>
    expect(marshals('b_test.go', '', 'a_test.go')).toBe(true));

  test('for a file of another system, with that system', () =>
    expect(marshals('b_windows.go', '', 'a_windows.go')).toBe(true));
});

describe('what cannot be read', () => {
  test('names the module to download, and is found once it is there', async () => {
    const project = projectOf(requiresLib + usesLib);
    expect(typesIn(project.context('main.go'))).toEqual([
      'unknown: module example.com/Lib@v1.2.0 is not on disk; run go mod download',
    ]);
    expect(project.workspace.missingModules()).toEqual(['example.com/Lib']);
    project.write('/cache/example.com/!lib@v1.2.0/ids/ids.go', 'package ids\ntype ID string\n');
    expect(project.workspace.retryMissingModules()).toBe(true);
    expect(typesIn(project.context('main.go'))[0]).toMatch(/ string$/);
  });

  test('a damaged go.mod gives one note, and its other lines count', () => {
    const project = projectOf(`${requiresLib}\n  <<<<<<< HEAD${usesLib}${inCache}`);
    for (let i = 0; i < 2; i++) expect(typesIn(project.context('main.go'))[0]).toMatch(/ string$/);
    expect(project.notes).toMatchObject([{ source: '/project/go.mod', line: 4 }]);
  });

  test('an import cycle gives a note', () => {
    const project = projectOf(`
      -- go.mod --
      module m
      -- a/a.go --
      package a
      import "m/b"
      type T struct { A b.B }
      type A b.B
      -- b/b.go --
      package b
      import "m/a"
      type B a.A`);
    expect(typesIn(project.context('a/a.go'))).toEqual([
      'unknown: its declaration leads back to itself',
    ]);
    expect(project.notes).toMatchObject([{ message: expect.stringContaining('closes a cycle') }]);
  });
});

test('a well-known type is known by its import path', () => {
  const site = projectOf(`
    -- main.go --
    package main
    import j "encoding/json"
    type T struct { A j.Number }`).site('main.go');
  expect(wellKnownName(resolveType(site.struct.fields[0].type, site))).toBe('encoding/json.Number');
});

test('only the packages that a type needs are read', () => {
  const project = projectOf(`
    -- go.mod --
    module m
    -- main.go --
    package main
    import ("m/a"; "m/b")
    type T struct { A a.N }
    -- a/a.go --
    package a
    type N int
    -- b/b.go --
    package b`);
  typesIn(project.context('main.go'));
  expect(project.reads.filter((path) => path.endsWith('.go'))).toEqual([
    '/project/main.go',
    '/project/a/a.go',
  ]);
});
