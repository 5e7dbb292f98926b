import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder, testRepository } from '../support/git';
import { project } from './support';

const file = (...fields) =>
  `package p\n\ntype User struct {\n${fields.map((each) => `\t${each}\n`).join('')}}\n`.replaceAll(
    '´',
    '`',
  );
const old = file('ID int ´json:"user_id"´', 'Age int ´json:"age"´');
const renamed = old.replace('user_id', 'userId');

function onBranch(files) {
  const repository = testRepository();
  repository.commit({ 'go.mod': 'module m\n', 'api/user.go': old });
  repository.git('switch', '--create', 'work');
  repository.commit(files);
  return repository;
}

function breaking(folder, ...args) {
  const { root, run } = project();
  return run(['breaking', ...args], { cwd: relative(root, folder) });
}

test('compares with the merge base, and leaves the repository as it is', () => {
  const { root, git, commit } = onBranch({ 'api/user.go': renamed });
  git('switch', 'main');
  commit({ 'api/user.go': old.replace('"age"', '"years"') });
  git('switch', 'work');
  const state = () => git('status', '--porcelain', '--ignored') + git('worktree', 'list');
  const before = state();
  const { code, stdout } = breaking(root);
  expect(code).toBe(1);
  expect(stdout.replaceAll('\\', '/')).toBe(
    'api/user.go:4:2: User.ID: json name "user_id" is now "userId"; if that is meant: //gostructtags:accept user_id->userId REASON (wire-renamed)\n',
  );
  expect(state()).toBe(before);
  expect(breaking(root, '--against', 'HEAD')).toMatchObject({ code: 0, stdout: '' });
});

test('sees what is not committed, and only under the paths that it is given', () => {
  const { root, write } = onBranch({ 'other/o.go': 'package o\n' });
  write({ 'api/user.go': undefined, 'api/moved.go': renamed });
  expect(JSON.parse(breaking(root, '--format', 'json', './...').stdout)).toMatchObject([
    { line: 4, code: 'wire-renamed', severity: 'error' },
  ]);
  expect(breaking(root, 'other').code).toBe(0);
});

test('follows the project file', () => {
  const { root, write } = onBranch({ 'api/user.go': renamed });
  const under = (settings) => {
    write({ '.go-struct-tags.json': JSON.stringify(settings) });
    return breaking(root);
  };
  expect(under({ 'breaking.exclude': ['api'] })).toMatchObject({ code: 0, stdout: '' });
  expect(under({ 'breaking.baseline': 'HEAD' })).toMatchObject({ code: 0, stdout: '' });
  expect(under({ 'breaking.baseline': 'off' }).code).toBe(1);
  expect(under({ checks: { 'wire-renamed': 'hint' } })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('hint: User.ID'),
  });
});

test('gives SARIF a rule for its code', () => {
  const { root } = onBranch({ 'api/user.go': renamed });
  const [{ tool, results }] = JSON.parse(breaking(root, '--format', 'sarif').stdout).runs;
  expect(tool.driver.rules.map(({ id }) => id)).toContain(results[0].ruleId);
});

test("writes a changelog, in which users' text stays text", () => {
  const { root } = onBranch({
    'api/user.go': file(
      'ID int ´json:"userId"´ //gostructtags:accept user_id->userId ask @all, see <b>[v2](x)',
      'Age string ´json:"age"´',
      'Note string ´json:"*note*"´',
    ),
  });
  expect(breaking(root, '--format', 'markdown').stdout.replaceAll('api\\', 'api/')).toBe(
    `## Changes on the wire since the merge base with main

### Breaking

- ´User.Age´ in ´api/user.go´: json name ´age´ was int, and is now string.

### Accepted

- ´User.ID´ in ´api/user.go´: json name ´user_id´ is now ´userId´. Reason: ask \\@all, see \\<b\\>\\[v2\\](x)

### Compatible

- ´User.Note´ in ´api/user.go´: json name ´*note*´ is new.
`.replaceAll('´', '`'),
  );
});

test('says what to run outside git and in a shallow clone', () => {
  expect(breaking(temporaryFolder())).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('git init'),
  });
  const { root } = onBranch({ 'api/user.go': renamed });
  const shallow = testRepository('--depth=1', `file://${root}`);
  shallow.git('remote', 'set-head', 'origin', '--delete');
  expect(breaking(shallow.root)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('git fetch --unshallow'),
  });
});
