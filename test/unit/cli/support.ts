import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** The built command; see support/build.mjs. */
export const cli = path.join(repository, 'dist', 'cli.js');

/** A test must not depend on the Go, or the modules, that this machine happens to have. */
const nowhere = path.join(repository, 'no-go');
export const withoutGo = {
  GOROOT: nowhere,
  GOMODCACHE: nowhere,
  GOENV: 'off',
  GOFLAGS: '',
  GOWORK: '',
};

/**
 * A temporary folder that holds `files` (text or bytes, by path) and goes when the test ends.
 * `run('fmt -w a.go')` or `run([...], { input, cwd, env, script })` gives `{ code, stdout, stderr }`.
 */
export function project(files = {}) {
  const root = fs.realpathSync.native(fs.mkdtempSync(path.join(tmpdir(), 'go-struct-tags-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const at = (name) => path.join(root, name);
  const write = (name, content) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  function run(args, { input = '', cwd = '.', env = {}, script = cli } = {}) {
    const list = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
    const { status, stdout, stderr, error } = spawnSync(process.execPath, [script, ...list], {
      cwd: at(cwd),
      input,
      env: { ...process.env, ...withoutGo, ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
      timeout: 100_000,
    });
    // A command that refuses its call does not read its input.
    if (error && error.code !== 'EPIPE' && error.code !== 'EOF') throw error;
    return { code: status, stdout, stderr };
  }

  return { root, at, write, run, read: (name) => fs.readFileSync(at(name), 'utf8') };
}
