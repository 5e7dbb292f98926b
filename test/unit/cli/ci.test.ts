// The command beside git, golangci-lint's config, GitHub Actions and a pre-commit hook.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { lineHashes } from '../../../src/cli/lint/fingerprints';
import { cli, project } from './support';

const file = (...fields) =>
  `package p\n\ntype T struct {\n${fields.map((each) => `\t${each}\n`).join('')}}\n`;
const malformed = file('A int `json: "a"`');
const untidy = file('A int `json:"a" db:"a"`', 'B int `json:"bb" db:"b"`');
const isWindows = process.platform === 'win32';

/** Under a git hook, the GIT_ variables would point git at the real repository. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')),
);

function repository(files, ...init) {
  const made = project(files);
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  const git = (args, input) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args.split(' ')], {
      cwd: made.root,
      env,
      input,
      stdio: 'pipe',
    });
  git(['init', ...init].join(' '));
  git('add --all --force');
  return { ...made, git };
}

describe.skipIf(spawnSync('git', ['--version']).status !== 0)('beside git', () => {
  const files = {
    '.gitignore': 'app\n*_gen.go\n',
    'cmd/app/main.go': malformed,
    'a_gen.go': malformed,
  };
  const listed = ({ stdout }) => stdout.match(/^[^:]+/gm).map((name) => name.replaceAll('\\', '/'));

  test.each([
    ['status'],
    ['update-index --index-version=4'],
    ['update-index --split-index'],
    ['status', '--object-format=sha256'],
  ])('no ignore rule hides a tracked file: %s %s', (command, ...init) => {
    const { run, write, git } = repository(files, ...init);
    git(command);
    for (const name of ['cmd/app/new.go', 'b_gen.go']) write(name, malformed);
    expect(listed(run('lint ./...'))).toEqual(['a_gen.go', 'cmd/app/main.go']);
    expect(listed(run('lint ./cmd/...'))).toEqual(['cmd/app/main.go']);
  });

  test("a worktree has its own index, and the main one's excludes", () => {
    const { run, write, git } = repository(files);
    git('commit --no-verify --message=all');
    git('worktree add linked');
    write('.git/info/exclude', 'mine.go\n??.go\n');
    for (const name of ['linked/mine.go', 'linked/é.go']) write(name, malformed);
    expect(listed(run('lint ./...', { cwd: 'linked' }))).toEqual(['a_gen.go', 'cmd/app/main.go']);
  });

  test('a damaged index is a note', () => {
    const { run, write, read } = repository({ ...files, 'b.go': malformed });
    write('.git/index', read('.git/index').slice(0, 40));
    expect(run('lint ./...')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('index cannot be read'),
    });
  });

  test.skipIf(isWindows)('the diff for a link applies to its target', () => {
    const { run, at, git, read } = repository({ 'sub/target.txt': file('A int') });
    fs.symlinkSync('sub/target.txt', at('link.go'));
    git('apply', run('add json -d ./...').stdout);
    expect(read('sub/target.txt')).toBe(file('A int `json:"a"`'));
  });

  test('a diff that holds a workflow command pauses them, and still applies', () => {
    const text = untidy.replace('type T', '/*\n::error::x */\ntype T');
    const { run, git, read } = repository({ 'a.go': text });
    const { stdout } = run('fmt --check --diff a.go', { env: { GITHUB_ACTIONS: 'true' } });
    expect(stdout).toMatch(/^::stop-commands::(\S+)\n[^]* ::error::x[^]*\n::\1::\n$/);
    git('apply', stdout);
    expect(read('a.go')).toContain('`json:"a"  db:"a"`');
  });

  test.skipIf(isWindows)("the manual's hook judges the staged tree as CI would", () => {
    const page = fs.readFileSync(new URL('../../../docs/command-line.md', import.meta.url), 'utf8');
    const [hook] = /^#!\/bin\/sh\n[^]*?(?=^```)/m.exec(page);
    const { root, write, git } = repository({
      '.gitignore': 'app',
      '.hidden/a.go': untidy,
      '-x.go': file('A int'),
      'vendor/v/a.go': untidy,
    });
    const script = `go_struct_tags() { "${process.execPath}" "${cli}" "$@"; }\n${hook.replace(/^go-struct-tags/gm, 'go_struct_tags')}`;
    const passes = () => spawnSync('sh', ['-c', script], { cwd: root, env }).status === 0;
    write('app/q"b.go', untidy);
    expect(passes()).toBe(true);
    git('add --force app');
    write('app/q"b.go', file('A int'));
    expect(passes()).toBe(false);
  });
});

describe('formats', () => {
  const files = {
    '.git/HEAD': '',
    'svc/a.go': malformed,
    'svc/wide.go': Buffer.from(malformed, 'utf16le'),
  };
  const lint = (format, paths = './...', input = '') =>
    project(files).run(`lint --format ${format} ${paths}`, { cwd: 'svc', input });
  const message = 'The file is UTF-16 LE. Save it as UTF-8.';

  test("annotations have paths from the repository's root, and name a file that was not read", () => {
    const [finding, unread] = lint('github').stdout.split('\n');
    expect(finding).toMatch(/^::error file=svc\/a\.go,line=4,/);
    expect(unread).toBe(`::error file=svc/wide.go,line=1,title=not-checked::${message}`);
  });

  test('so does SARIF, which has what GitHub requires', () => {
    const [{ tool, results, invocations }] = JSON.parse(lint('sarif').stdout).runs;
    const uriOf = ({ locations }) => locations[0].physicalLocation.artifactLocation.uri;
    expect(uriOf(results[0])).toBe('svc/a.go');
    expect(results[0].partialFingerprints.primaryLocationLineHash).toBe(lineHashes(malformed)(4));
    expect(invocations[0].executionSuccessful).toBe(false);
    expect(invocations[0].toolExecutionNotifications.map(uriOf)).toEqual(['svc/wide.go']);
    expect(
      tool.driver.rules.filter((rule) => !rule.fullDescription.text || !rule.help.text),
    ).toEqual([]);
  });

  test('JSON lists it, also for standard input', () => {
    const entry = { line: 1, column: 1, code: 'not-checked', severity: 'error', message };
    expect(JSON.parse(lint('json').stdout)[1]).toEqual({ file: 'wide.go', ...entry });
    const { code, stdout } = lint('json', '-', files['svc/wide.go']);
    expect([code, JSON.parse(stdout)]).toEqual([2, [{ file: '<stdin>', ...entry }]]);
  });

  test('a fingerprint survives new lines above and new indentation, and tells repeats apart', () => {
    expect(lineHashes(`// new\r\n${malformed.replace('\t', '  ')}`)(5)).toBe(
      lineHashes(malformed)(4),
    );
    const repeated = lineHashes('x\n'.repeat(200));
    expect(repeated(2)).toBe(repeated(1).replace(':1', ':2'));
  });

  test.skipIf(isWindows)("a file's name starts no workflow command", () => {
    const { run } = project({ '::warning::a.go': malformed, 'b##[error].go': malformed });
    for (const args of ['lint .', 'lint --format json .', 'add db .', 'inspect .']) {
      const { stdout, stderr } = run(args, { env: { GITHUB_ACTIONS: 'true' } });
      expect(stdout + stderr).toContain('warning::a.go');
      expect(stdout + stderr).not.toMatch(/^\s*::|##\[/m);
    }
  });
});

test('fmt leaves out what tagalign does, and a note about its config stops nothing', () => {
  const { run } = project({
    '.golangci.yml': `version: "2"
linters:
  enable: [tagalign]
  exclusions: { paths: [third_party], rules: [{ linters: [tagalign], source: x }] }`,
    'a.go': untidy,
    'b.go': untidy.replace('type T', '//nolint:tagalign\ntype U'),
    'third_party/a.go': untidy,
  });
  expect(run('fmt --check ./...')).toEqual({
    code: 1,
    stdout: 'a.go\n',
    stderr: expect.stringMatching(/^.*not followed here\.\n$/),
  });
  expect(run(['fmt', '--check', path.join('third_party', 'a.go')]).code).toBe(1);
});

test.each([
  ['.golangci.yml', 'linters: { enable: [tagalign] }'],
  ['third_party/.go-struct-tags.json', '{'],
])('a struct stays as it is if %s keeps the run from its twin', (name, config) => {
  const twin = untidy.replace('type T', 'var V');
  const { run, read } = project({
    [name]: config,
    'go.mod': 'module m',
    'a.go': twin.replace('\n', '\n\nimport q "m/third_party"\n') + '\nfunc f() { V = q.V }\n',
    'third_party/a.go': twin,
  });
  const before = read('a.go');
  expect(run('fmt -w ./...').stderr).toMatch(/^a\.go:.*third_party/m);
  expect(read('a.go')).toBe(before);
});
