import { spawnSync } from 'node:child_process';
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

test.each([
  ['cut short', (bytes) => bytes.subarray(0, 1000)],
  ['with a block of zeros', (bytes) => bytes.fill(0, 8192, 65536)],
  ['with a tail of zeros', (bytes) => bytes.fill(0, 8192)],
])('bytecode %s is replaced', (_, damage) => {
  const { run, caches } = installation();
  run('add json a.go');
  const damaged = damage(fs.readFileSync(caches()[0]));
  fs.writeFileSync(caches()[0], damaged);
  expect(run('add json a.go')).toEqual(tagged);
  expect(fs.readFileSync(caches()[0]).equals(damaged)).toBe(false);
});

test.runIf(process.platform === 'linux')('the parser starts under a cap on address space', () => {
  const input = 'package p\n\ntype T struct {\n\tA struct {\n\t\tB func(int)\n\t}\n}\n';
  const capped = ['-c', 'ulimit -v 4000000; exec "$@"', 'sh', process.execPath, cli];
  const run = (...args) => spawnSync('sh', [...capped, ...args], { input, encoding: 'utf8' });
  expect(run('add', 'json').stdout).toContain('} `json:"a"`');
  expect(run('add', 'json', '--check').status).toBe(1);
});
