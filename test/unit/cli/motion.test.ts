import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, project } from './support';

const files = {
  'p/b.go': 'package p\nfunc b() {}\n',
  'p/a.go': 'package p\nfunc a() {}\n',
  'p/notes.txt': '',
};

test('-mode makes the command motion', () => {
  const { code, stdout } = project(files).run('-dir p -mode decls -include func');
  expect(code).toBe(0);
  expect(JSON.parse(stdout).decls.map(({ filename }) => filename)).toEqual([
    join('p', 'a.go'),
    join('p', 'b.go'),
  ]);
});

test('so does the name motion', () => {
  const { run, at, write } = project(files);
  write('motion.js', `require(${JSON.stringify(cli)})`);
  expect(run('-file p/a.go', { script: at('motion.js') })).toEqual({
    code: 1,
    stdout: '',
    stderr: 'no mode is passed\n',
  });
});

test.each(['-file', '-dir'])('a missing %s is named', (flag) =>
  expect(project().run(`-mode next ${flag} none`)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^none: .*no such file/),
  }),
);
