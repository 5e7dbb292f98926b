import { expect, test } from 'vitest';
import { testRepository } from '../support/git';
import { project } from './support';

const struct = (name, ...fields) =>
  `\ntype ${name} struct {\n${fields.map((each) => `\t${each}\n`).join('')}}\n`.replaceAll(
    '´',
    '`',
  );
const file = (...parts) => `package p\n${parts.join('')}`;
const old = 'A int ´json:"a,omitempy"´';
const fresh = 'B int ´json:"b,omitempy"´';

function repositoryWith(files) {
  const repository = testRepository();
  repository.commit({ 'go.mod': 'module m\n', ...files });
  const { run } = project();
  const lint = (...args) => run(['lint', '--new-from', ...args]);
  const places = (revision = 'HEAD') =>
    JSON.parse(lint(revision, '--format', 'json', repository.root).stdout).map(
      ({ file, line, code }) => `${file.replace(/.*[\\/]/, '')}:${line} ${code}`,
    );
  return { ...repository, lint, places };
}

test('an old finding does not fail the run, wherever its line has gone', () => {
  const { root, write, lint, places } = repositoryWith({ 'a.go': file(struct('T', old)) });
  write({ 'a.go': file('\n// T is new here.', struct('T', 'Z int', old)) });
  expect(lint('HEAD', root)).toMatchObject({ code: 0, stdout: '' });

  write({ 'a.go': file(struct('T', fresh, old)), 'b.go': file(struct('U', old)) });
  expect(places()).toEqual(['a.go:4 mistyped-option', 'b.go:4 mistyped-option']);
  expect(lint('HEAD', root).code).toBe(1);
});

test('a finding stays old when its struct is renamed or moved, but not when it is copied', () => {
  const { write, places } = repositoryWith({ 'a.go': file(struct('T', old), struct('U', fresh)) });
  write({ 'a.go': file(struct('Renamed', old)), 'b.go': file(struct('U', fresh)) });
  expect(places()).toEqual([]);
  write({ 'a.go': undefined, 'b.go': file(struct('T', old), struct('Copy', old)) });
  expect(places()).toEqual(['b.go:8 mistyped-option']);
});

test('a new call makes a new finding in a file that has not changed', () => {
  const { write, places } = repositoryWith({
    'a.go': file(struct('T', 'MaxSize int ´json:"max_size"´')),
  });
  write({
    'b.go': file('import "gopkg.in/yaml.v3"\n', 'func load(t *T) { yaml.Unmarshal(nil, t) }\n'),
  });
  expect(places()).toEqual(['a.go:4 unread-key']);
});

test('REV... is where the branch left REV', () => {
  const { git, commit, places } = repositoryWith({ 'a.go': file(struct('T', old)) });
  git('branch', 'work');
  commit({ 'a.go': file() });
  git('switch', 'work');
  commit({ 'b.go': file(struct('U', fresh)) });
  expect(places('main...')).toEqual(['b.go:4 mistyped-option']);
  expect(places('main')).toEqual(['a.go:4 mistyped-option', 'b.go:4 mistyped-option']);
});

test('a wrong revision is an error even where nothing is found, and --fix is refused', () => {
  const { root, lint } = repositoryWith({ 'a.go': file() });
  expect(lint('nowhere', root)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('git has no revision "nowhere"'),
  });
  expect(lint('HEAD', '--fix', root)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('does not go with --new-from'),
  });
});
