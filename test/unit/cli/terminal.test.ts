import { expect, test } from 'vitest';
import { project } from './support';

const source = 'package p\n\ntype T struct {\n\tA int // \x1b[2J\n}\n';

/** Makes the command take its pipes for a terminal, on which each file lasts half a second. */
const pretend = `
  const fs = require('node:fs');
  const { fstatSync } = fs;
  for (const name of ['stdin', 'stdout', 'stderr']) process[name].isTTY = true;
  fs.fstatSync = (fd) => (fd > 2 ? fstatSync(fd) : { isCharacterDevice: () => true });
  let now = 0;
  Date.now = () => (now += 500);`;

function onTerminal(args, env = {}) {
  const { run } = project({ 'a.go': source, 'b.go': 'package p\n', 'pretend.cjs': pretend });
  return run(args, {
    env: { NODE_OPTIONS: '-r ./pretend.cjs', TERM: 'xterm', NO_COLOR: '', ...env },
  });
}

test('a diff is coloured on a terminal, unless NO_COLOR is set', () => {
  expect(onTerminal('add json -d a.go').stdout).toContain('\x1b[32m+\tA int `json:"a"`');
  expect(onTerminal('add json -d a.go', { NO_COLOR: '1' }).stdout).not.toContain('\x1b');
});

test("a file's escape codes reach a pipe, but not a terminal", () => {
  expect(project({ 'a.go': source }).run('fmt a.go').stdout).toBe(source);
  expect(onTerminal('fmt a.go').stdout).toBe(source.replace('\x1b', '\\u001b'));
});

test('escape codes in a path are spelt out in messages', () => {
  expect(project().run(['fmt', '\x1b[2J.go']).stderr).toMatch(/^\\u001b\[2J\.go: /);
});

test('a long run shows progress, wipes it, and ends with a summary', () => {
  expect(onTerminal('add json -w .').stderr).toBe(
    '50% of 2 files\r\x1b[K100% of 2 files\r\x1b[K1 of 2 files changed.\n',
  );
});

test('with no PATH, the command does not wait for typing', () => {
  expect(onTerminal('fmt')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Name a file or a folder'),
  });
});
