import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cli, project } from './support';

const bare = 'package p\n\n// Größe\ntype T struct {\n\tA int\n}\n';
const tagged = bare.replace('A int', 'A int `json:"a"`');
const onWindows = process.platform === 'win32';

test('an unchanged file is not touched', () => {
  const { run, at } = project({ 'a.go': tagged });
  const { ino, mtimeMs } = fs.statSync(at('a.go'));
  expect(run('add json -w .').code).toBe(0);
  expect(fs.statSync(at('a.go'))).toMatchObject({ ino, mtimeMs });
});

test.skipIf(onWindows)('the mode and a link are kept', () => {
  const { run, at, read } = project({ 'real/a.go': bare });
  fs.chmodSync(at('real/a.go'), 0o766);
  fs.symlinkSync('real/a.go', at('link.go'));
  expect(run('add json -w link.go').code).toBe(0);
  expect(read('real/a.go')).toBe(tagged);
  expect(fs.readlinkSync(at('link.go'))).toBe('real/a.go');
  expect(fs.statSync(at('real/a.go')).mode & 0o777).toBe(0o766);
  expect(fs.readdirSync(at('real'))).toEqual(['a.go']);
});

test('a BOM, CRLF and a missing final newline are kept', () => {
  const saved = (text) => `\uFEFF${text.trimEnd().replaceAll('\n', '\r\n')}`;
  const { run, read } = project({ 'a.go': saved(bare) });
  run('add json -w a.go');
  expect(read('a.go')).toBe(saved(tagged));
});

describe('a bad file is reported and left as it is, and the rest go on', () => {
  test.each([
    ['UTF-16', Buffer.from(`\uFEFF${bare}`, 'utf16le'), /^a\.go:1: The file is UTF-16 LE\./],
    ['Latin-1', Buffer.from(bare, 'latin1'), /^a\.go:3: The file is not UTF-8/],
    ['CR alone', Buffer.from(bare.replaceAll('\n', '\r')), /^a\.go:1: The lines end in CR/],
    ['too large', Buffer.alloc(2 ** 25 + 1, ' '), /^a\.go: .* larger than the limit of 32 MB/],
    ['read-only', Buffer.from(bare), /^a\.go: The file was not written: it is read-only\.\n$/],
  ])('%s', (kind, bytes, message) => {
    const { run, at, read } = project({ 'a.go': bytes, 'b.go': bare });
    if (kind === 'read-only') fs.chmodSync(at('a.go'), 0o444);
    expect(run('add json -wl .')).toEqual({
      code: 2,
      stdout: 'b.go\n',
      stderr: expect.stringMatching(message),
    });
    expect(fs.readFileSync(at('a.go')).equals(bytes)).toBe(true);
    expect(read('b.go')).toBe(tagged);
  });

  test.skipIf(onWindows)('no room to write it', () => {
    const large = bare + '// padding\n'.repeat(1000);
    const { root, read } = project({ 'a.go': large, 'b.go': bare });
    const args = ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, cli];
    const { status, stderr } = spawnSync('sh', [...args, 'add', 'json', '-w', '.'], { cwd: root });
    expect(String(stderr)).toBe('a.go: The file was not written: file too large.\n');
    expect([status, read('a.go'), read('b.go')]).toEqual([2, large, tagged]);
    expect(fs.readdirSync(root)).toEqual(['a.go', 'b.go']);
  });

  test('changed by someone else since it was read', () => {
    // Saves the file just when the command opens its draft.
    const { run, root, read } = project({
      'a.go': bare,
      'save.cjs': `
        const fs = require('node:fs');
        const { openSync } = fs;
        fs.openSync = (path, ...rest) => {
          if (String(path).endsWith('.tmp')) fs.appendFileSync('a.go', '// saved');
          return openSync(path, ...rest);
        };`,
    });
    expect(run('add json -w a.go', { env: { NODE_OPTIONS: '-r ./save.cjs' } })).toMatchObject({
      code: 2,
      stderr: 'a.go: The file was not written: it has changed since it was read.\n',
    });
    expect(read('a.go')).toBe(`${bare}// saved`);
    expect(fs.readdirSync(root)).toEqual(['a.go', 'save.cjs']);
  });
});

test.skipIf(!fs.existsSync('/dev/full'))('output that cannot be written is a failure', () => {
  const full = fs.openSync('/dev/full', 'w');
  const { status, stderr } = spawnSync(process.execPath, [cli, 'fmt'], {
    input: bare,
    stdio: ['pipe', full, 'pipe'],
  });
  fs.closeSync(full);
  expect(String(stderr)).toContain('The output cannot be written');
  expect(status).toBe(2);
});

describe('a run that is cut short', () => {
  // Long names fill the pipe, so the command cannot finish before the test has acted.
  const names = Array.from({ length: 1500 }, (_, i) => `${'n'.repeat(200)}${i}.go`);

  async function start(...args) {
    const tree = project(Object.fromEntries(names.map((name) => [name, bare])));
    const child = spawn(process.execPath, [cli, 'add', 'json', ...args, '.'], { cwd: tree.root });
    const errors = child.stderr.toArray().then((chunks) => chunks.join(''));
    const ended = once(child, 'exit');
    await once(child.stdout, 'readable');
    return { ...tree, child, errors, ended, texts: () => new Set(names.map(tree.read)) };
  }

  test.skipIf(onWindows).each(['SIGINT', 'SIGTERM', 'SIGKILL'])(
    'by %s leaves each file whole',
    async (signal) => {
      const { child, ended, texts, root } = await start('-wl');
      child.kill(signal);
      child.stdout.on('data', () => {});
      expect(await ended).toEqual([null, signal]);
      expect(texts()).toEqual(new Set([bare, tagged]));
      const drafts = fs.readdirSync(root).length - names.length;
      expect(drafts).toBeLessThanOrEqual(signal === 'SIGKILL' ? 1 : 0);
    },
  );

  test('by a closed pipe ends quietly', async () => {
    const { child, ended, errors } = await start('-d');
    child.stdout.destroy();
    expect([await ended, await errors]).toEqual([[0, null], '']);
  });

  test('by a closed pipe still writes every file', async () => {
    const { child, ended, texts } = await start('-wl');
    child.stdout.destroy();
    expect([await ended, texts()]).toEqual([[0, null], new Set([tagged])]);
  });
});
