import { expect, test } from 'vitest';
import { cli, project } from './support';

const before = 'package p\n\ntype Lamp struct {\n\tLampID int\n}\n';
const after = before.replace('int', 'int `json:"lamp_id"`');

test('its flags are enough, and the project file does not count', () => {
  const { run, read } = project({
    'a.go': before,
    '.go-struct-tags.json': '{ "transform": "camelcase" }',
  });
  expect(run('-file a.go -struct Lamp -add-tags json -w')).toEqual({
    code: 0,
    stdout: `${after}\n`,
    stderr: '',
  });
  expect(read('a.go')).toBe(after);
});

test('under its name, it prints its usage when called with nothing', () => {
  const { run, at, write } = project();
  write('gomodifytags.js', `require(${JSON.stringify(cli)})`);
  expect(run('', { script: at('gomodifytags.js') })).toEqual({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/^Usage of gomodifytags:/),
  });
});

test('an editor can send an unsaved file that has a drive letter', () => {
  const path = 'C:\\My Code\\lamp.go';
  const args = [
    '-format',
    'json',
    '-file',
    path,
    '-modified',
    '-offset',
    '31',
    '-add-tags',
    'json',
  ];
  const { stdout } = project().run(args, { input: `${path}\n${before.length}\n${before}` });
  expect(JSON.parse(stdout)).toEqual({ start: 3, end: 5, lines: after.split('\n').slice(2, 5) });
});

test.each([
  ['no.go', 'open no.go: no such file or directory\n'],
  ['-', 'open -: no such file or directory\n'],
  ['.', 'read .: is a directory\n'],
])('-file %s fails as in gomodifytags', (file, stderr) =>
  expect(project().run(`-file ${file} -all -clear-tags`)).toEqual({ code: 1, stdout: '', stderr }),
);
