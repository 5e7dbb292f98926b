import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cli, project } from './support';

/** A copy of the built command that has never run. */
function installation() {
  const { at, run } = project({ 'a.go': 'package p\n\ntype T struct {\n\tA int\n}\n' });
  const filter = (file) => !file.endsWith('.cache');
  fs.cpSync(path.join(path.dirname(cli), 'cli'), at('cli'), { recursive: true, filter });
  fs.copyFileSync(cli, at('cli.js'));
  return {
    run: (args) => run(args, { script: at('cli.js') }),
    caches: () =>
      fs.readdirSync(at('cli')).flatMap((name) => (filter(name) ? [] : at(`cli/${name}`))),
  };
}

const tagged = { code: 0, stdout: expect.stringContaining('A int `json:"a"`'), stderr: '' };

test('the first run that does work keeps its bytecode, and later ones use it', () => {
  const { run, caches } = installation();
  run('add --help');
  expect(caches()).toEqual([]);
  expect(run('add json a.go')).toEqual(tagged);
  const { ino } = fs.statSync(caches()[0]);
  expect(run('add json a.go')).toEqual(tagged);
  expect(caches().map((file) => fs.statSync(file).ino)).toEqual([ino]);
});

test('each subcommand keeps its own bytecode, and a mistyped one none', () => {
  const { run, caches } = installation();
  for (const args of ['add json a.go', 'lint a.go', 'lnit a.go', '../lint a.go']) run(args);
  expect(caches()).toHaveLength(2);
});

test('damaged bytecode is replaced', () => {
  const { run, caches } = installation();
  run('add json a.go');
  fs.truncateSync(caches()[0], 1000);
  expect(run('add json a.go')).toEqual(tagged);
  expect(fs.statSync(caches()[0]).size).toBeGreaterThan(1000);
});
